# Box sections, and the steel that lets flanges share a torque.
fields:
  box_wall:
    symbol: tw
    title: {en: Side wall of a box beam, zh: 箱形截面侧壁厚度}
    note: {en: "`b` is then the whole width. The top and bottom are as thick, unless `hf_top` and `hf_bottom` are given.", zh: 此时 b 填箱形全宽。未填“上翼缘厚度”、“下翼缘厚度”时，顶板和底板与侧壁同厚。}
    unit: mm
    min: 20
    max: 3000
  flange_stirrups:
    type: bars
    title: {en: Closed stirrups in the flanges, zh: 翼缘受扭箍筋}
    note: {en: "By spacing. With them, the flanges share the torque.", zh: 按间距填写。填写后翼缘参与受扭。}
    choices: [A, B, C, D]
    min: 3
    max: 32
  flange_bars:
    type: bars
    title: {en: Torsion bars in each flange, zh: 每个翼缘的受扭纵筋}
    note: {en: Besides the top and bottom bars., zh: 不含在上、下部纵筋之内。}
    choices: [A, B, C, D]
    min: 3
    max: 50
  compatibility_torsion:
    type: flag
    title: {en: The stirrups are for compatibility torsion, zh: 按协调扭转配箍}
    default: "false"

quantities:
  boxed:
    type: flag
    title: {en: A box section, zh: 箱形截面}
    value: given(box_wall)
  b_outer:
    symbol: b
    title: {en: "Width of the web, or of the whole box", zh: 腹板宽度或箱形全宽}
    unit: mm
    alias: true
    cases:
      - {when: boxed, value: b}
      - {value: bw}

input_rules:
  box_without_void:
    columns: [box_wall]
    when: given(cell) and (kind != "beam" or given(diameter) or hollow or 2 * cell >= b or hf_top + hf_bottom >= h)
    message:
      en: It is for a rectangular beam whose walls leave a void. `b` is the whole width.
      zh: 此项仅用于壁厚之间留有空腔的矩形梁，b 应填箱形全宽。

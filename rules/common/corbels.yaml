# Corbels. `h` is the depth at the column, `bars_top` the main bars, `stirrups` the horizontal hoops, and `V` and `Vk` the
# vertical force.
fields:
  Fh:
    title: {en: Design horizontal pull on a corbel, zh: 牛腿水平拉力设计值}
    question: {en: "What horizontal pull acts on the corbel? Write 0 if none.", zh: 牛腿承受的水平拉力是多少？没有则填 0。}
    unit: kN
    min: 0
    max: 1e5
    otherwise:
      # A lower roof always pulls on its corbel in an earthquake.
      - when: >
          not (given(Fhk) and typed(Fhk) > 0)
          and not (given(carries_low_roof) and carries_low_roof and given(seismic_grade) and graded and not other_combination)
        case: {en: none is given, zh: 未给出，按无水平力}
        value: 0
        assumed: true
  Fhk:
    title: {en: Characteristic horizontal pull on a corbel, zh: 牛腿水平拉力标准值}
    unit: kN
    min: 0
    max: 1e5
    otherwise:
      - {when: not (given(Fh) and typed(Fh) > 0), case: {en: none is given, zh: 未给出，按无水平力}, value: 0, assumed: true}
  load_offset:
    title: {en: Load on a corbel from the face of the lower column, zh: 竖向力至下柱边缘的距离}
    note: {en: "As drawn; negative within the column. `shear_span` serves too.", zh: 按图纸尺寸填写，位于下柱截面以内时为负。也可填“剪跨”。}
    question: {en: "How far from the column's face does the load stand?", zh: 竖向力作用点距下柱边缘多远？}
    unit: mm
    min: -3000
    max: 5000
    otherwise:
      - {when: given(shear_span), value: shear_span}
  placing_error:
    title: {en: Allowance for placing the load, zh: 安装偏差}
    note: {en: 0 if the distance already includes it., zh: 所填距离已含安装偏差时填 0。}
    unit: mm
    min: 0
    max: 200
  corbel_length:
    symbol: c
    title: {en: Length of the corbel from the lower column, zh: 牛腿挑出长度}
    unit: mm
    min: 20
    max: 5000
  edge_depth:
    symbol: h1
    title: {en: Depth of the corbel's outer edge, zh: 牛腿外边缘高度}
    unit: mm
    min: 20
    max: 10000
  carries_crane:
    type: flag
    title: {en: The corbel carries a crane beam, zh: 牛腿支承吊车梁}
    question: {en: "Which corbels carry a crane beam?", zh: 哪些牛腿支承吊车梁？}
    otherwise:
      - {when: given(use), value: crane_beam}
    default: "false"
    might_be: ["true"]
  carries_low_roof:
    type: flag
    title: {en: The corbel carries the roof of a lower bay, zh: 牛腿支承低跨屋盖}
    question: {en: "Which corbels carry the roof of a lower bay?", zh: 哪些牛腿支承不等高厂房的低跨屋盖？}
    otherwise:
      - {when: given(carries_crane) and carries_crane or given(use) and crane_beam, value: "false"}
    default: "false"
    might_be: ["true"]
  anchor_bars:
    type: bars
    title: {en: Anchor bars for the horizontal pull, zh: 承受水平拉力的锚筋}
    note: {en: "Besides `bars_top`.", zh: 不含在“上部纵筋”之内。}
    choices: [A, B, C, D]
    min: 3
    max: 50
  corbel_tail:
    drawn: true
    title: {en: Length of a corbel's bars within the lower column, zh: 牛腿纵筋伸入下柱的长度}
    wants_check: true
    unit: mm
    min: 0
    max: 5000
  bent_crossing:
    drawn: true
    title: {en: Share of the strut above a corbel's bent bars, zh: 牛腿弯起钢筋交点的相对位置}
    note:
      en: Along the line from the load to the foot of the slope.
      zh: 沿荷载作用点至斜边下端点的连线量取，填交点以上长度与连线全长之比。
    wants_check: true
    min: 0
    max: 1

quantities:
  is_corbel:
    type: flag
    title: {en: A corbel, zh: 牛腿}
    value: given(kind) and kind_text == "corbel"

input_rules:
  edge_deeper_than_root:
    columns: [edge_depth]
    when: given(cell) and given(h) and cell > h
    message: {en: "It exceeds `h`, the depth at the column.", zh: 外边缘高度大于牛腿根部高度 h。}

moves:
  corbel_bars:
    fields: [bars_top]
    when: is_corbel
    forms: ["4{}", "5{}", "6{}", "7{}", "8{}"]
    sizes: [12, 14, 16, 18, 20, 22, 25, 28]
    clears: [As_top, a_top]
    keeps: [As_top]
    fits: gap_top >= layer_gap(bars_bottom = bars_top)
  corbel_hoops:
    fields: [stirrups]
    when: is_corbel and (given(stirrups) or none(stirrups))
    forms: ["{}@150(2)", "{}@100(2)", "{}@100(4)"]
    sizes: [8, 10, 12]
    clears: [legs]
    keeps: [legs * Asv1 / s_wide]

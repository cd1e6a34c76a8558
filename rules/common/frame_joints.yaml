# Beam-column joints. A row is one direction of one joint: `h` is the column's size along the beams, and `b` across them.
# `N` is the force at the foot of the column above, `V` the shear of the core, and `stirrups` its hoops.
fields:
  beam_b:
    symbol: bb
    title: {en: Width of the beams at the joint, zh: 节点处梁截面宽度}
    question: {en: "How wide are the beams at these joints?", zh: 节点验算方向的梁宽是多少？}
    unit: mm
    min: 100
    max: 5000
    otherwise:
      - {when: beams_at_joint > 0, value: least(b of members where beam_row)}
  beam_h:
    symbol: hb
    title: {en: Depth of the beams at the joint, zh: 节点处梁截面高度}
    note: {en: "Where the two differ, their mean.", zh: 两侧梁高不同时填平均值。}
    question: {en: "How deep are the beams at these joints?", zh: 节点验算方向的梁高是多少？}
    unit: mm
    min: 150
    max: 5000
    otherwise:
      - {when: beams_at_joint > 0, value: sum(h of members where beam_row) / beams_at_joint}
  beam_a:
    symbol: as′
    title: {en: Face of the beams to the centroid of their bars, zh: 节点处梁纵筋合力点至近边的距离}
    unit: mm
    min: 15
    max: 500
    otherwise:
      - {when: beams_at_joint > 0, value: sum(a_faces_mean of members where beam_row) / beams_at_joint}
      - case: {en: one layer of bars, zh: 按一层钢筋}
        value: 40 mm
        assumed: true
        might_be: [65 mm]
  beam_offset:
    symbol: e0
    title: {en: Distance between the axes of beam and column, zh: 梁柱中线的偏心距}
    unit: mm
    min: 0
    max: 3000
    default: 0 mm
  joint_confined:
    type: flag
    title: {en: Beams confine the joint on four sides, zh: 节点四侧受梁约束}
    note:
      en: >-
        The slab is cast in place, the axes meet, each beam is at least half as wide as the column,
        and the cross beams have three quarters of the depth.
      zh: 楼板现浇，梁柱中线重合，四侧梁宽均不小于该侧柱宽的 1/2，且正交梁高不小于较高框架梁高的 3/4。
    question: {en: "Which joints have wide beams on all four sides?", zh: 哪些节点四侧均有满足约束条件的梁？}
    otherwise:
      - when: beam_offset > 0 or given(end_joint) and end_joint or beams_at_joint == 1 or narrow_beams
        value: "false"
      # A design program knows the beams. Where it objects to a joint, they do not save it.
      - {when: given(program_objects) and program_objects, value: "false", assumed: true}
    default: "false"
    might_be: ["true"]
    failure_waits: true
  beam_bars_top:
    type: bars
    face: top
    title: {en: Top bars of the beams at the joint, zh: 节点处梁上部纵筋}
    choices: [A, B, C, D]
    min: 3
    max: 50
  beam_bars_bottom:
    type: bars
    face: bottom
    title: {en: Bottom bars of the beams at the joint, zh: 节点处梁下部纵筋}
    choices: [A, B, C, D]
    min: 3
    max: 50
  end_joint:
    type: flag
    title: {en: The joint has a beam on one side only, zh: 端节点}
    question: {en: "Which joints have a beam on one side only?", zh: 哪些节点是端节点（仅一侧有梁）？}
    otherwise:
      - {when: beams_at_joint > 0, value: beams_at_joint == 1}
      - {when: given(joint_confined) and typed(joint_confined), value: "false"}
    default: "false"
    might_be: ["true"]
    failure_waits: true
  contraflexure_distance:
    symbol: Hc
    title: {en: Distance between the points of zero moment above and below, zh: 节点上、下柱反弯点之间的距离}
    question: {en: "How far apart are the columns' points of zero moment?", zh: 节点上、下柱反弯点之间的距离是多少？}
    unit: mm
    min: 1000
    max: 50000
  rho_v_columns:
    symbol: ρv_c
    title: {en: Hoop volume of the column ends at the joint, zh: 节点上、下柱端体积配箍率的较大值}
    unit: "%"
    min: 0
    max: 10
  corner_lap:
    type: choice
    title: {en: Where the bars of a roof corner are lapped, zh: 顶层端节点的搭接方式}
    question: {en: "Are the bars of the roof corners lapped in the beam or in the column?", zh: 顶层端节点的钢筋是弯折搭接还是直线搭接？}
    choices:
      beam: {en: bent into the beam's top, zh: 梁端顶部弯折搭接}
      column: {en: straight down the column's outer face, zh: 柱外侧直线搭接}
    spellings: {弯折搭接: beam, 柱包梁: beam, 直线搭接: column, 梁包柱: column}
    default: '"beam"'
    might_be: ['"column"']

quantities:
  beam_row:
    type: flag
    title: {en: A beam, zh: 梁}
    value: kind == "beam"
  seismic_column_row:
    type: flag
    title: {en: A column in a seismic combination, zh: 柱的地震组合}
    value: kind == "column" and not other_combination
  beams_at_joint:
    symbol: nb
    title: {en: Beams that name the joint, zh: 注明位于本节点的梁数}
    cases:
      - when: count(beam_row of members) > 2
        out_of_scope:
          en: More than two beams name this joint. Give each direction a joint of its own.
          zh: 注明位于本节点的梁多于两根。请按两个方向各列一个节点。
      - value: count(beam_row of members)
  columns_at_joint:
    symbol: nc
    title: {en: Column ends that name the joint, zh: 注明位于本节点的柱端数}
    cases:
      - when: count(seismic_column_row of members) > 2
        out_of_scope:
          en: More than two column sections name this joint. Name it only at the two ends, in the plane of its beams.
          zh: 注明位于本节点的柱截面多于两个。请仅在节点上、下柱端且与梁同一平面的截面填写。
      - value: count(seismic_column_row of members)
  a_faces_mean:
    symbol: as
    title: {en: Mean distance from a face to its bars, zh: 上下纵筋合力点至近边距离的平均值}
    unit: mm
    value: (a_top + a_bottom) / 2
  b_column:
    symbol: bc
    title: {en: Width or diameter of the column, zh: 柱截面宽度或直径}
    unit: mm
    alias: true
    cases:
      - {when: given(diameter), value: diameter}
      - {value: b}
  narrow_beams:
    type: flag
    title: {en: The beams are under half as wide as the column, zh: 梁宽小于柱宽的一半}
    value: known(beam_b) and beam_b < b_column / 2
  b_beams_least:
    symbol: bb
    title: {en: Least width that the beams may have, zh: 梁截面可能的最小宽度}
    unit: mm
    alias: true
    cases:
      - {when: known(beam_b), value: beam_b}
      - case: {en: the narrowest frame beam, zh: 按最窄的框架梁}
        value: min(200 mm, b_column / 2)
        assumed: true
  b_beams:
    symbol: bb
    title: {en: Width of the beams, zh: 梁截面宽度}
    unit: mm
    alias: true
    cases:
      - {when: given(beam_b) or beams_at_joint > 0, value: beam_b}
      - when: given(joint_confined) and joint_confined
        case: {en: half the column at least, zh: 不小于柱宽的一半}
        value: b_column / 2
      - when: given(program_objects) and program_objects
        case: {en: "the design program objects, so the narrowest beams", zh: 设计软件提示超限，按最窄的梁}
        value: b_beams_least
        assumed: true
      - case: {en: taken as half the column, zh: 按柱宽的一半}
        value: b_column / 2
        assumed: true
        might_be: [b_beams_least]
        asks: beam_b
  z_beams:
    symbol: zb
    title: {en: Lever arm of the beams' bars, zh: 梁上下纵筋合力点之间的距离}
    unit: mm
    value: beam_h - 2 * beam_a
  beam_bars_known:
    type: flag
    title: {en: The bars of the beams are given, zh: 给出了节点处梁的纵筋}
    value: given(beam_bars_top) or given(beam_bars_bottom) or beams_at_joint > 0
  d_beam_largest:
    symbol: d
    title: {en: Largest bar of the beam, zh: 梁纵筋最大直径}
    unit: mm
    alias: true
    cases:
      - when: given(bars_left) and given(bars_right)
        value: max(d_faces_max, bars_left.d_max, bars_right.d_max)
      - {when: given(bars_left), value: "max(d_faces_max, bars_left.d_max)"}
      - {when: given(bars_right), value: "max(d_faces_max, bars_right.d_max)"}
      - {value: d_faces_max}
  d_joint_bars:
    symbol: d
    title: {en: Largest beam bar in the joint, zh: 节点内梁纵筋的最大直径}
    unit: mm
    cases:
      - when: given(beam_bars_top) or given(beam_bars_bottom)
        value: max(beam_bars_top.d_max, beam_bars_bottom.d_max)
      - value: greatest(d_beam_largest of members where beam_row)
  As_joint_top:
    symbol: As
    title: {en: Top steel of the beams at the joint, zh: 节点处梁上部纵筋面积}
    unit: mm²
    cases:
      - {when: given(beam_bars_top) or beams_at_joint == 0, value: beam_bars_top.area}
      - {value: greatest(As_top_at_joint of members where beam_row)}
  As_top_at_joint:
    symbol: As
    title: {en: Top steel at the beam's end, zh: 梁端上部纵筋面积}
    unit: mm²
    alias: true
    value: As_end(beam_end = true)
  As_joint_bottom:
    symbol: As′
    title: {en: Bottom steel of the beams at the joint, zh: 节点处梁下部纵筋面积}
    unit: mm²
    cases:
      - {when: given(beam_bars_bottom) or beams_at_joint == 0, value: beam_bars_bottom.area}
      - {value: greatest(As_bottom of members where beam_row)}

input_rules:
  joint_bars_by_spacing:
    columns: [beam_bars_top, beam_bars_bottom]
    when: cell.spaced
    message: {en: "Give a number of bars here, like 4C20, not a spacing.", zh: 此处应填根数（如 4C20），而非间距。}
  beam_bars_beyond_depth:
    columns: [beam_a]
    when: given(cell) and given(beam_h) and 2 * cell >= beam_h
    message: {en: The bars lie beyond the middle of the beams. Measure from the nearer face., zh: 钢筋越过了梁高的中点，应从较近的边缘量起。}
  contraflexure_in_joint:
    columns: [contraflexure_distance]
    when: given(cell) and given(beam_h) and cell <= 2 * beam_h
    message:
      en: It is at most twice the depth of the beams. It should be about the height of a storey, in mm.
      zh: 此值不大于梁高的 2 倍。它应接近层高，以 mm 计。
  confinement_denied:
    columns: [joint_confined]
    when: given(cell) and cell and (beam_offset > 0 or given(end_joint) and end_joint or given(beam_b) and narrow_beams)
    severity: warning
    message:
      en: A joint with a narrow or offset beam, or with a beam on one side only, is not confined. It is checked as unconfined.
      zh: 梁宽小于柱宽的一半、梁柱偏心或仅一侧有梁的节点不满足约束条件，已按无约束验算。
  joint_not_listed:
    columns: [joint]
    severity: warning
    when: given(cell) and not exists(joint)
    message: {en: No row of the kind `joint` has this name., zh: 没有此编号的节点（“构件类型”为节点的行）。}

headers:
  beam_b: {names: [节点梁宽, beam width]}
  beam_h: {names: [节点梁高, beam depth]}
  beam_offset: {names: [梁柱偏心距, 梁偏心距]}
  joint_confined: {names: [正交梁约束, 四侧约束]}
  beam_bars_top: {names: [节点梁上部筋]}
  beam_bars_bottom: {names: [节点梁下部筋]}
  contraflexure_distance: {names: [Hc, 反弯点间距]}
  rho_v_columns: {names: [柱端体积配箍率]}

# Rings, the bars along a column's side faces, and the forces in its other plane.
fields:
  inner_diameter:
    symbol: d1
    title: {en: Inner diameter of a ring section, zh: 环形截面内径}
    unit: mm
    min: 20
    max: 10000
  M1_across:
    symbol: M1′
    title: {en: Design moment about the other axis at the other end, zh: 柱另一端另一方向的弯矩设计值}
    unit: kN·m
    min: -1e6
    max: 1e6
  M_across_stations:
    symbol: M′
    title: {en: Greatest moment about the other axis at a column's stations, zh: 柱各测站另一方向弯矩的最大值}
    note: {en: Taken from the rows of the same combination., zh: 取自同一组合的各行。}
    unit: kN·m
    min: 0
    max: 1e6
    from_rows:
      take: greatest
      of: abs(M_across)
      when: kind == "column" and given(M_across) and given(V_across)
      same: [id, storey, case, seismic, V_across]

headers:
  inner_diameter: {names: [内径, inner diameter]}
  M1_across: {names: [My1]}

quantities:
  ring:
    type: flag
    title: {en: A ring section, zh: 环形截面}
    value: given(inner_diameter)
  # Programs print moments and shears to the nearest 1, and leave rounding noise in place of 0.
  bent_across:
    type: flag
    title: {en: A moment acts about the other axis, zh: 另一方向有弯矩}
    value: given(M_across) and abs(M_across) >= 0.5 kN·m
  sheared_across:
    type: flag
    title: {en: A shear acts along b, zh: 沿 b 方向有剪力}
    value: given(V_across) and abs(V_across) >= 0.5 kN
  plane_by_plane:
    type: flag
    title: {en: A design program's column that is no corner column, zh: 设计软件输出的非角柱}
    value: given(steel_program) and not (given(position) and typed(position) == "corner")

  # An edition that holds the method restates the flag, and checks those members in a part of its own.
  round_formulas:
    type: flag
    title: {en: The formulas for round and ring sections apply, zh: 按圆形或环形截面的公式验算}
    value: "false"
  flanges_counted:
    type: flag
    title: {en: The flanges of the column are counted, zh: 计入柱的翼缘}
    value: "false"
  side_bars_decide:
    type: flag
    title: {en: "The two faces alone are not enough, so the side bars are counted", zh: 仅计两对边纵筋不满足，计入侧面纵筋}
    value: "false"
  spiral_counted:
    type: flag
    title: {en: The spiral is counted in the strength, zh: 承载力计入间接钢筋}
    value: "false"

input_rules:
  ring_without_wall:
    columns: [inner_diameter]
    when: given(cell) and not (given(diameter) and cell < diameter)
    message: {en: "A ring needs a greater outer diameter, `diameter`.", zh: 环形截面应在“圆形截面直径”列填写外径，且外径应大于内径。}
  ring_wall_too_thin:
    columns: [inner_diameter]
    when: given(cell) and cell < diameter and diameter - 2 * c_centre <= cell
    message: {en: "With this cover, the bars lie outside the wall of the ring.", zh: 按此保护层，纵筋已不在环形截面的壁厚内。}
  end_moments_across_swapped:
    columns: [M1_across]
    when: given(cell) and not (given(M_across) and abs(cell) <= abs(M_across))
    message: {en: "Give the larger end moment as `M_across`.", zh: “另一方向的弯矩设计值”应填绝对值较大的端弯矩。}

# The bars and hoops of a boundary element. A straight one has one closed hoop, and the others one in each leg.
quantities:
  straight_boundary:
    type: flag
    title: {en: A straight boundary element, zh: 暗柱}
    value: not (given(bf_top) or given(hf_top)) and boundary_shape == "straight"

  # With two sizes, the number and the summed diameters tell how many bars there are of each.
  two_bar_sizes:
    type: flag
    title: {en: The bars are of one or two sizes, zh: 纵筋直径不多于两种}
    value: >
      (bars_all.d_min + bars_all.d_max) * bars_all.sum_d
      == bars_all.sum_d2 + bars_all.count * bars_all.d_min * bars_all.d_max
  n_boundary_bars:
    symbol: n
    title: {en: Number of vertical bars, zh: 纵筋根数}
    cases:
      - {when: none(bars_all), value: 0}
      - {value: bars_all.count}
  As_boundary:
    symbol: As
    title: {en: Area of the vertical bars, zh: 纵筋面积}
    unit: mm²
    cases:
      - {when: none(bars_all), value: 0}
      - {value: bars_all.area}
  n_largest_bars:
    symbol: n_max
    title: {en: Number of bars of the largest size, zh: 最大直径纵筋的根数}
    cases:
      - when: bars_all.d_max == bars_all.d_min
        value: bars_all.count
      - when: two_bar_sizes
        value: (bars_all.sum_d - bars_all.count * bars_all.d_min) / (bars_all.d_max - bars_all.d_min)
      - out_of_scope:
          en: Bars of three sizes are not counted by size. Leave out those that only hold ties.
          zh: 纵筋有三种以上直径，无法按直径分别计数。请略去仅用于架立拉筋的钢筋。

  d_cross_tie:
    symbol: dt
    title: {en: Diameter of the ties, zh: 拉筋直径}
    unit: mm
    cases:
      - {when: given(web_ties), value: web_ties.d_min}
      - {case: {en: as the hoops, zh: 与箍筋相同}, value: d_v, assumed: true}
  s_cross_tie:
    symbol: st
    title: {en: Vertical spacing of the ties, zh: 拉筋竖向间距}
    unit: mm
    cases:
      - {when: given(web_ties), value: web_ties.spacing}
      - {case: {en: as the hoops, zh: 与箍筋相同}, value: s_wide, assumed: true}
  d_boundary_hoop:
    symbol: dv
    title: {en: Smaller diameter of the hoops and ties, zh: 箍筋、拉筋直径的较小值}
    unit: mm
    alias: true
    cases:
      - {when: given(web_ties), value: "min(d_v, d_cross_tie)"}
      - {value: d_v}
  s_boundary_hoop:
    symbol: s
    title: {en: Wider spacing of the hoops and ties, zh: 箍筋、拉筋竖向间距的较大值}
    unit: mm
    alias: true
    cases:
      - {when: given(web_ties), value: "max(s_wide, s_cross_tie)"}
      - {value: s_wide}

  c_boundary:
    symbol: c_bar
    title: {en: Cover to the vertical bars, zh: 纵筋保护层厚度}
    unit: mm
    alias: true
    cases:
      - when: known(cover_bar)
        value: cover_bar
      - case: {en: "the least cover of a wall, which gives the least hoop volume", zh: 取墙的最小保护层，所得体积配箍率最小}
        value: 15 mm + d_v
        assumed: true
        might_be: [30 mm + d_v]
        failure_waits: true
        asks: cover
  A_boundary_core:
    symbol: Acor
    title: {en: Area inside the hoops, zh: 箍筋内表面范围内的核心面积}
    unit: mm²
    cases:
      - when: straight_boundary
        value: (b - 2 * c_boundary) * (h - 2 * c_boundary)
      - value: (b - 2 * c_boundary) * (h - hf_top) + (bf_top - 2 * c_boundary) * (hf_top - 2 * c_boundary)
  hoop_inset:
    symbol: 2av
    title: {en: A side of the section less the leg along it, zh: 截面边长与箍筋肢中心线长度之差}
    unit: mm
    value: 2 * c_boundary - d_v
  l_closed_hoops:
    symbol: l_h
    title: {en: Length of the closed hoops, zh: 封闭箍的长度}
    unit: mm
    reading:
      en: Legs are measured along their centre lines, and where two hoops overlap only one counts.
      zh: 肢长按中心线计，两个箍筋重叠的部分只计一次。
    cases:
      - when: straight_boundary
        value: 2 * (b + h - 2 * hoop_inset)
      - when: boundary_shape == "flange"
        value: 2 * (h + bf_top + hf_top) + b - 7 * hoop_inset
      - when: boundary_shape == "corner"
        value: 2 * (h + bf_top) + b + hf_top - 6 * hoop_inset
      - case: {en: the web's hoop counts up to the column's, zh: 墙内箍筋计至端柱箍筋处}
        value: 2 * (h + bf_top) + b - 5 * hoop_inset
  l_cross_tie:
    symbol: l_t
    title: {en: Length of one tie, zh: 一根拉筋的长度}
    unit: mm
    cases:
      - {when: straight_boundary, value: b - hoop_inset}
      - {case: {en: across the thinner leg, zh: 按较薄的一肢计}, value: "min(b, hf_top) - hoop_inset"}
  # Each pair of bars beyond the four corners can hold one tie.
  l_cross_ties:
    symbol: Σlt
    title: {en: Length of the ties in one set, zh: 每道拉筋的总长度}
    unit: mm
    cases:
      - when: not straight_boundary and boundary_shape == "end_column"
        case: {en: the column's inner legs are not known, zh: 端柱的内部肢未知，不予计入}
        value: 0
        assumed: true
        might_be: ["max(floor(n_boundary_bars / 2) - 2, 0) * (max(bf_top, hf_top) - hoop_inset)"]
        failure_waits: true
        asks: hoop_length
      - when: known(cross_ties)
        value: cross_ties * l_cross_tie
      - case: {en: no ties are given, zh: 未给出拉筋，不予计入}
        value: 0
        assumed: true
        might_be: ["max(floor(n_boundary_bars / 2) - 2, 0) * l_cross_tie"]
        failure_waits: true
        asks: cross_ties
  rho_web_as_hoops:
    symbol: ρv_sh
    title: {en: Volume ratio of the two outer curtains' horizontal bars, zh: 两侧水平分布筋的体积配箍率}
    unit: "%"
    cases:
      - when: straight_boundary
        value: 2 * web_horizontal.area / (web_horizontal.spacing * (b - 2 * c_boundary))
      - case: {en: only those along `h`, zh: 仅计沿 h 方向的水平分布筋}
        value: 2 * web_horizontal.area * (h - 2 * c_boundary) / (web_horizontal.spacing * A_boundary_core)

  # A bay is a length of wall between two legs of the closed hoops.
  boundary_bays:
    symbol: m
    title: {en: Number of bays, zh: 封闭箍分隔出的区格数}
    cases:
      - {when: straight_boundary, value: 1}
      - {when: boundary_shape == "corner", value: 2}
      - {value: 3}
  l_boundary_bays:
    symbol: Σl_m
    title: {en: Length of all the bays, zh: 各区格长度之和}
    unit: mm
    cases:
      - {when: straight_boundary, value: h - hoop_inset}
      - {value: h - hf_top + bf_top - b}
  l_longest_bay:
    symbol: l_m
    title: {en: Length of the longest bay, zh: 最长区格的长度}
    unit: mm
    cases:
      - {when: straight_boundary, value: l_boundary_bays}
      - {when: boundary_shape == "corner", value: "max(h - hf_top, bf_top - b)"}
      - {value: "max(h - hf_top, (bf_top - b) / 2)"}
  s_boundary_legs:
    symbol: s_leg
    title: {en: Distance between the legs, zh: 箍筋、拉筋的肢距}
    unit: mm
    cases:
      - when: given(leg_distance) or not straight_boundary and boundary_shape == "end_column"
        value: leg_distance
      - case: {en: the legs are evenly spaced, zh: 各肢均匀布置}
        value: l_boundary_bays / (cross_ties + boundary_bays)
        assumed: true
        might_be: [l_longest_bay / (floor(cross_ties * (l_longest_bay / l_boundary_bays)) + 1)]
        asks: leg_distance
  s_boundary_bars:
    symbol: s_bar
    title: {en: Mean spacing of the vertical bars, zh: 纵筋的平均间距}
    unit: mm
    cases:
      - when: straight_boundary
        value: l_boundary_bays / max(floor(n_boundary_bars / 2) - 1, 1)
      - when: boundary_shape == "end_column"
        case: {en: evenly round the outline, zh: 沿周边均匀布置}
        value: 2 * (h + bf_top - 2 * hoop_inset) / n_boundary_bars
        assumed: true
      - case: {en: "four bars where the legs meet, and the rest in pairs", zh: 相交处四根，其余成对布置}
        value: l_boundary_bays / max(floor(n_boundary_bars / 2) - 2, boundary_bays)
        assumed: true

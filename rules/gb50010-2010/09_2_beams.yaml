# 9.2 Beams. 梁
quantities:
  gap_top_min:
    symbol: s_min
    title: {en: Least clear distance between top bars, zh: 上部纵筋最小净间距}
    unit: mm
    clause: 9.2.1
    evidence: text
    value: max(30 mm, 1.5 * bars_top.d_max)
  layer_gap:
    from: common
    clause: 9.2.1
    evidence: text
    value: max(25 mm, bars_bottom.d_max)

  l_unstressed:
    symbol: las
    title: {en: Anchorage of bottom bars whose strength is not used, zh: 不利用其强度的下部纵筋的锚固长度}
    unit: mm
    clause: 9.2.2
    evidence: text
    cases:
      - {when: plain_bars, value: 15 * bar_diameter}
      - {value: 12 * bar_diameter}
  l_least_bearing:
    symbol: las
    title: {en: Anchorage of bottom bars under low shear, zh: 剪力较小时下部纵筋的锚固长度}
    unit: mm
    clause: 9.2.2
    evidence: text
    value: 5 * bar_diameter

  rho_tl_min:
    symbol: ρtl_min
    title: {en: Least ratio of torsion bars, zh: 受扭纵筋最小配筋率}
    unit: "%"
    clause: 9.2.5
    evidence: text
    cases:
      - {when: abs(T) >= 2 * abs(V) * b_outer, value: 0.6 * sqrt(2) * ft / fy}
      - {value: 0.6 * sqrt(abs(T) / (abs(V) * b_outer)) * ft / fy}

  compression_bars_needed:
    type: flag
    title: {en: Strength relies on the compression bars, zh: 配有计算需要的受压钢筋}
    clause: none
    value: kind == "beam" and given(M) and not prestressed and doubly and abs(M) > Mu_design(doubly = false)
  high_shear:
    type: flag
    title: {en: The shear exceeds what the concrete alone carries, zh: 剪力大于混凝土的受剪承载力}
    clause: 9.2.9
    evidence: text
    value: abs(V) > 0.7 * ft * bw * h0
  rho_sv_min:
    symbol: ρsv_min
    title: {en: Least stirrup ratio, zh: 最小配箍率}
    unit: "%"
    clause: 9.2.9
    evidence: text
    value: 0.24 * ft / fyv

checks:
  bar_diameter:
    title: {en: Size of the main bars, zh: 纵筋直径}
    clause: 9.2.1
    evidence: text
    force: shall
    unit: mm
    where: {top_in_tension: top_pulled}
    asked_by: [bars_bottom, bars_top]
    exempt:
      - when: kind != "beam"
        why: {en: It concerns beams only., zh: 仅适用于梁。}
      - when: tension_face_bare
        why: {en: The face in tension has no bars., zh: 受拉一侧未配钢筋。}
    cases:
      - {when: h >= 300 mm, require: d_tension_min >= 10 mm}
      - {require: d_tension_min >= 8 mm}
  clear_spacing:
    title: {en: Clear spacing of the bars, zh: 纵筋净间距}
    clause: 9.2.1
    evidence: text
    force: shall
    unit: mm
    asked_by: [bars_bottom]
    exempt:
      - when: kind != "beam" or given(bars_bottom) and not bars_bottom.spaced and bars_bottom.most_in_layer < 2
        why: {en: "It concerns columns, and beams with bars side by side.", zh: 仅适用于柱及同层有多根纵筋的梁。}
      - when: bottom_bare or not given(bars_bottom) and top_pulled
        why: {en: There are no bottom bars to space., zh: 没有需验算净间距的下部纵筋。}
    require: gap_bottom >= max(25 mm, bars_bottom.d_max)
  clear_spacing_top:
    part_of: clear_spacing
    title: {en: Clear spacing of the top bars, zh: 上部纵筋净间距}
    clause: 9.2.1
    evidence: text
    force: shall
    unit: mm
    asked_by: [bars_top]
    exempt:
      - when: kind != "beam" or given(bars_top) and not bars_top.spaced and bars_top.most_in_layer < 2
        why: {en: It concerns beams with top bars side by side., zh: 仅适用于同层有多根上部纵筋的梁。}
      - when: top_bare or not given(bars_top) and not top_pulled
        why: {en: There are no top bars to space., zh: 没有需验算净间距的上部纵筋。}
    require: gap_top >= gap_top_min
  clear_spacing_left:
    part_of: clear_spacing
    title: {en: Clear spacing over the left support, zh: 左支座筋净间距}
    clause: 9.2.1
    evidence: text
    force: shall
    unit: mm
    asked_by: [bars_left]
    exempt:
      - when: kind != "beam" or none(bars_left) or given(bars_left) and not bars_left.spaced and bars_left.most_in_layer < 2
        why: {en: It concerns beams with top bars side by side., zh: 仅适用于同层有多根上部纵筋的梁。}
      - when: given(bars_left) and gap_checked_at_end(bars_top = bars_left)
        why: {en: The support's own section checks these bars., zh: 已在支座截面验算。}
    require: gap_top(bars_top = bars_left) >= gap_top_min(bars_top = bars_left)
  clear_spacing_right:
    part_of: clear_spacing
    title: {en: Clear spacing over the right support, zh: 右支座筋净间距}
    clause: 9.2.1
    evidence: text
    force: shall
    unit: mm
    asked_by: [bars_right]
    exempt:
      - when: kind != "beam" or none(bars_right) or given(bars_right) and not bars_right.spaced and bars_right.most_in_layer < 2
        why: {en: It concerns beams with top bars side by side., zh: 仅适用于同层有多根上部纵筋的梁。}
      - when: given(bars_right) and gap_checked_at_end(bars_top = bars_right)
        why: {en: The support's own section checks these bars., zh: 已在支座截面验算。}
    require: gap_top(bars_top = bars_right) >= gap_top_min(bars_top = bars_right)
  beam_bar_count:
    part_of: bar_count
    title: {en: Bars that reach a beam's supports, zh: 伸入梁支座的纵筋根数}
    clause: 9.2.1
    evidence: text
    force: shall
    asked_by: [bars_bottom]
    exempt:
      - when: kind != "beam" or given(bars_bottom) and bars_bottom.spaced
        why: {en: It concerns beams whose bars are given by number., zh: 仅适用于按根数标注纵筋的梁。}
      - when: not given(bars_bottom) and (cantilever or top_pulled and not bottom_bare)
        why: {en: The bottom bars are not those of a span between supports., zh: 本截面不涉及伸入支座的下部纵筋。}
    cases:
      - when: bottom_bare
        broken: {en: The beam has no bottom bars., zh: 梁未配下部纵筋。}
      - require: bars_bottom.count >= 2

  anchorage_simple_support:
    part_of: anchorage
    title: {en: Anchorage of a beam's bottom bars in a simple support, zh: 梁简支端下部纵筋的锚固长度}
    clause: 9.2.2
    evidence: text
    force: shall
    unit: mm
    where: {bar_diameter: d_anchored}
    asked_by: [anchorage]
    exempt:
      - when: not (kind == "beam" and unstressed_anchorage and anchored_in == "simple_support")
        why: {en: It concerns the bottom bars at a beam's simple supports., zh: 仅适用于梁简支端的下部纵筋。}
    cases:
      - when: not given(V) and anchorage >= l_unstressed
        case: {en: long enough for any shear, zh: 对任何剪力均满足}
        require: anchorage >= l_unstressed
      - when: not given(V) and anchorage < l_least_bearing
        case: {en: too short for any shear, zh: 对任何剪力均不满足}
        require: anchorage >= l_least_bearing
      - when: not high_shear and given(location) and location == "midspan" and anchorage >= l_least_bearing and anchorage < l_unstressed
        out_of_scope:
          en: The length depends on the shear at the support. Give it on the support's row.
          zh: 锚固长度取决于支座剪力，请填写在支座截面所在的行。
      - {when: not high_shear, require: anchorage >= l_least_bearing}
      - when: anchorage_end != "straight" and not plain_bars and anchorage >= 0.6 * l_unstressed and anchorage < l_unstressed
        out_of_scope:
          en: A hook or an anchor may make up for a short length, but the clause does not say by how much.
          zh: 锚固长度不足时可采取弯钩或机械锚固措施，但条文未明确相应的长度。
      - require: anchorage >= l_unstressed
  anchorage_near_point_load:
    part_of: anchorage
    title: {en: Anchorage in a simple support beside a point load, zh: 支座附近有集中荷载时简支端的锚固长度}
    clause: 9.2.2 note
    evidence: text
    force: should
    unit: mm
    where: {bar_diameter: d_anchored}
    asked_by: [anchorage]
    exempt:
      - when: >
          not (kind == "beam" and given(shear_span) and given(V) and unstressed_anchorage and anchored_in == "simple_support"
          and fcu <= 25 MPa and shear_span <= 1.5 * h and high_shear and anchorage_end == "straight")
        why:
          en: It concerns straight bars in concrete up to C25, under high shear from a load within 1.5h of a simple support.
          zh: 仅适用于 C25 及以下、距简支端 1.5h 内有集中荷载且剪力较大时的直锚钢筋。
    require: anchorage >= 15 * bar_diameter

  torsion_steel:
    title: {en: Least torsion bars, zh: 受扭纵筋最小配筋率}
    clause: 9.2.5
    evidence: text
    force: shall
    unit: mm²
    where: {top_in_tension: top_in_shear}
    asked_by: [T]
    asked_with: [bars_bottom, bars_top, bars_all, As_bottom, As_top]
    exempt:
      - when: kind != "beam" or given(T) and not torqued
        why: {en: It concerns beams with a torque that cannot be ignored., zh: 仅适用于扭矩不可忽略的梁。}
    require: Astl >= rho_tl_min * b_outer * h
  torsion_bar_spacing:
    part_of: bar_spacing
    title: {en: Spacing of torsion bars, zh: 受扭纵筋间距}
    clause: 9.2.5
    evidence: text
    force: shall
    unit: mm
    asked_by: [bars_bottom, bars_top]
    exempt:
      - when: kind != "beam" or not torqued
        why: {en: It concerns beams with a torque that cannot be ignored., zh: 仅适用于扭矩不可忽略的梁。}
    cases:
      - when: bottom_bare or top_bare
        broken: {en: Torsion needs a bar in each corner., zh: 截面四角应设置受扭纵筋。}
      - when: side_bars_idle
        case: {en: bars for detailing are no torsion bars, zh: 构造筋不作为受扭纵筋}
        require: max(s_face, s_side(n_side = 2)) <= min(200 mm, b_short(bw = b_outer))
      - require: max(s_face, s_side) <= min(200 mm, b_short(bw = b_outer))

  stirrup_diameter:
    title: {en: Size of the stirrups, zh: 箍筋直径}
    clause: 9.2.9
    evidence: text
    force: should
    unit: mm
    asked_by: [stirrups]
    exempt:
      - when: meshed_deep_beam
        why: {en: The meshes of a deep beam have rules of their own., zh: 深梁的分布钢筋网按其专门规定验算。}
      - when: kind != "beam"
        why: {en: It concerns beams only., zh: 仅适用于梁。}
      - when: none(stirrups)
        why: {en: There are no stirrups., zh: 未配箍筋。}
    cases:
      - {when: h > 800 mm, require: d_v >= 8 mm}
      - {require: d_v >= 6 mm}
  stirrup_diameter_compression:
    part_of: stirrup_diameter
    title: {en: Size of stirrups that hold compression bars, zh: 约束受压钢筋的箍筋直径}
    clause: 9.2.9
    evidence: text
    force: shall
    unit: mm
    where: {top_in_tension: top_under_M}
    asked_by: [stirrups]
    exempt:
      - when: not compression_bars_needed
        why: {en: It concerns beams whose strength relies on compression bars., zh: 仅适用于配有计算需要的受压钢筋的梁。}
      - when: none(stirrups)
        why: {en: There are no stirrups., zh: 未配箍筋。}
    require: d_v >= d_comp_max / 4
  stirrup_spacing:
    title: {en: Spacing of the stirrups, zh: 箍筋间距}
    clause: 9.2.9
    evidence: text
    force: should
    unit: mm
    asked_by: [stirrups]
    exempt:
      - when: meshed_deep_beam
        why: {en: The meshes of a deep beam have rules of their own., zh: 深梁的分布钢筋网按其专门规定验算。}
      - when: kind != "beam" or h <= 150 mm
        why: {en: It concerns beams over 150 mm deep., zh: 仅适用于高度大于 150 mm 的梁。}
      - when: none(stirrups)
        why: {en: There are no stirrups., zh: 未配箍筋。}
    require: s_wide <= stirrup_spacings.low_shear[h]
  stirrups_present:
    part_of: stirrup_spacing
    title: {en: A beam must have stirrups, zh: 梁应设置箍筋}
    clause: 9.2.9
    evidence: text
    force: shall
    unit: mm
    exempt:
      - when: kind != "beam" or not none(stirrups) or h < 150 mm
        why: {en: It concerns beams of 150 mm or deeper that have no stirrups., zh: 仅适用于高度不小于 150 mm 且未配箍筋的梁。}
      - when: h <= 300 mm and given(location) and location == "midspan" and not (point_loaded or given(shear_span))
        why:
          en: The middle half of a beam up to 300 mm deep needs none, unless a point load stands there.
          zh: 高度不大于 300 mm 的梁，跨中 l0/2 范围内无集中荷载时可不设箍筋。
    cases:
      - broken: {en: The beam has no stirrups., zh: 梁未配箍筋。}
  stirrup_spacing_shear:
    part_of: stirrup_spacing
    title: {en: Spacing of the stirrups under high shear, zh: 剪力较大时的箍筋间距}
    clause: 9.2.9
    evidence: text
    force: should
    unit: mm
    where: {top_in_tension: top_under_M}
    asked_by: [stirrups]
    exempt:
      - when: meshed_deep_beam
        why: {en: The meshes of a deep beam have rules of their own., zh: 深梁的分布钢筋网按其专门规定验算。}
      - when: kind != "beam" or h <= 150 mm or not high_shear
        why: {en: It concerns beams whose shear exceeds the concrete's share., zh: 仅适用于剪力大于混凝土受剪承载力的梁。}
      - when: not given(V) and s_v <= stirrup_spacings.high_shear[h]
        why: {en: The spacing suits any shear., zh: 此间距在任何剪力下均满足要求。}
      - when: none(stirrups)
        why: {en: There are no stirrups., zh: 未配箍筋。}
    require: s_v <= stirrup_spacings.high_shear[h]
  stirrup_spacing_compression:
    part_of: stirrup_spacing
    title: {en: Spacing of stirrups that hold compression bars, zh: 约束受压钢筋的箍筋间距}
    clause: 9.2.9
    evidence: text
    force: shall
    unit: mm
    where: {top_in_tension: top_under_M}
    asked_by: [stirrups]
    exempt:
      - when: not compression_bars_needed
        why: {en: It concerns beams whose strength relies on compression bars., zh: 仅适用于配有计算需要的受压钢筋的梁。}
    cases:
      - when: none(stirrups)
        broken: {en: No stirrups hold the compression bars., zh: 受压钢筋没有箍筋约束。}
      - {when: n_comp > 5 and d_comp_max > 18 mm, require: "s_v <= min(10 * d_comp_min, 400 mm)"}
      - {require: "s_v <= min(15 * d_comp_min, 400 mm)"}
  stirrup_ratio:
    title: {en: Least stirrup ratio, zh: 最小配箍率}
    clause: 9.2.9
    evidence: text
    force: shall
    unit: "%"
    where: {top_in_tension: top_under_M}
    asked_by: [stirrups]
    asked_with: [V]
    exempt:
      - when: meshed_deep_beam
        why: {en: The meshes of a deep beam have rules of their own., zh: 深梁的分布钢筋网按其专门规定验算。}
      - when: kind != "beam" or not high_shear
        why: {en: It concerns beams whose shear exceeds the concrete's share., zh: 仅适用于剪力大于混凝土受剪承载力的梁。}
    cases:
      - when: none(stirrups)
        broken: {en: The beam has no stirrups., zh: 梁未配箍筋。}
      - require: rho_sv >= rho_sv_min
  beam_stirrup_legs:
    part_of: stirrup_legs
    title: {en: Compound stirrups around compression bars, zh: 约束受压钢筋的复合箍筋}
    clause: 9.2.9
    evidence: text
    force: shall
    where: {top_in_tension: top_under_M}
    asked_by: [stirrups]
    exempt:
      - when: not compression_bars_needed or n_comp <= n_single_tie(b_short = bw)
        why: {en: It concerns beams that rely on a wide layer of compression bars., zh: 仅适用于一层内计算需要的受压钢筋较多的梁。}
      - when: none(stirrups)
        why: {en: There are no stirrups., zh: 未配箍筋。}
    require: n_v >= 3

  stirrup_ratio_torsion:
    part_of: stirrup_ratio
    title: {en: Least stirrup ratio in torsion, zh: 弯剪扭构件的最小配箍率}
    clause: 9.2.10
    evidence: text
    force: shall
    unit: "%"
    asked_by: [stirrups]
    exempt:
      - when: kind != "beam" or not torqued
        why: {en: It concerns beams with a torque that cannot be ignored., zh: 仅适用于扭矩不可忽略的梁。}
    cases:
      - when: none(stirrups)
        broken: {en: The beam has no stirrups., zh: 梁未配箍筋。}
      - require: rho_sv >= 0.28 * ft / fyv
  stirrup_spacing_torsion:
    part_of: stirrup_spacing
    title: {en: Spacing of the stirrups in torsion, zh: 弯剪扭构件的箍筋间距}
    clause: 9.2.10
    evidence: text
    force: shall
    unit: mm
    where: {top_in_tension: top_in_shear}
    asked_by: [stirrups]
    exempt:
      - when: kind != "beam" or h <= 150 mm or not torqued
        why: {en: It concerns beams with a torque that cannot be ignored., zh: 仅适用于扭矩不可忽略的梁。}
    cases:
      - {when: known(high_shear) and high_shear, require: "s_v <= stirrup_spacings.high_shear[h]"}
      - {require: "s_v <= stirrup_spacings.low_shear[h]"}

  side_bars:
    title: {en: Side bars of a beam, zh: 梁侧面纵筋}
    clause: 9.2.13
    evidence: text
    force: shall
    unit: mm²
    where: {top_in_tension: top_pulled}
    asked_by: [bars_side, web_horizontal]
    exempt:
      - when: kind != "beam" or h <= 450 mm or h_web < 450 mm
        why: {en: It concerns beams with a web of 450 mm or more., zh: 仅适用于腹板高度不小于 450 mm 的梁。}
    cases:
      - {when: side_from_wall, require: web_horizontal.area * h_web / web_horizontal.spacing >= 0.1 % * bw * h_web}
      - {require: As_side / 2 >= 0.1 % * bw * h_web}
  side_bar_spacing:
    part_of: bar_spacing
    title: {en: Spacing of a beam's side bars, zh: 梁侧面纵筋间距}
    clause: 9.2.13
    evidence: text
    force: should
    unit: mm
    where: {top_in_tension: top_pulled}
    asked_by: [bars_side, web_horizontal]
    exempt:
      - when: kind != "beam" or h <= 450 mm or h_web < 450 mm
        why: {en: It concerns beams with a web of 450 mm or more., zh: 仅适用于腹板高度不小于 450 mm 的梁。}
      - when: none(bars_side)
        why: {en: There are no side bars., zh: 未配侧面纵筋。}
    require: s_coupling_side <= 200 mm

# 9.3 Columns and joints. 柱、梁柱节点
quantities:
  n_single_tie:
    symbol: n1
    title: {en: Most bars on a face that a single tie may hold, zh: 不设复合箍筋时每边纵筋的最多根数}
    clause: 9.3.2
    evidence: text
    cases:
      - {when: b_short > 400 mm, value: 3}
      - {value: 4}
  b_tie:
    symbol: bmin
    title: {en: Short side of the outline, zh: 截面外轮廓的短边}
    unit: mm
    clause: none
    alias: true
    cases:
      - when: top_flanged and bottom_flanged
        reading: {en: "The short side of an I section is its narrower flange, not its web.", zh: I 形截面的短边取较窄的翼缘宽度，不取腹板厚度。}
        value: min(bf_top, bf_bottom, h)
      - value: b_short

  l_joint:
    symbol: lh
    title: {en: Horizontal length of a bent bar in a joint, zh: 节点内弯锚的水平投影长度}
    unit: mm
    clause: 9.3.4
    evidence: text
    value: 0.4 * l_basic

checks:
  column_bar_diameter:
    part_of: bar_diameter
    title: {en: Size of a column's bars, zh: 柱纵筋直径}
    clause: 9.3.1
    evidence: text
    force: should
    unit: mm
    asked_by: [bars_bottom, bars_top, bars_all]
    exempt:
      - when: kind != "column"
        why: {en: It concerns columns only., zh: 仅适用于柱。}
      - when: bottom_bare or top_bare
        why: {en: "A face has no bars, which the least steel reports.", zh: 有一侧未配纵筋，见最小配筋率验算。}
    require: d_smallest >= 12 mm
  bar_count:
    title: {en: Number of main bars, zh: 纵筋根数}
    clause: 9.3.1
    evidence: text
    force: should
    asked_by: [bars_all]
    exempt:
      - when: kind != "column" or not given(diameter)
        why: {en: It concerns round columns only., zh: 仅适用于圆柱。}
    cases:
      - when: all_bare
        force: shall
        broken: {en: The column has no bars., zh: 柱未配纵筋。}
      - {when: bars_all.count < 6, force: shall, require: bars_all.count >= 6}
      - {require: bars_all.count >= 8}
  clear_spacing_column:
    part_of: clear_spacing
    title: {en: Clear spacing of a column's bars, zh: 柱纵筋净间距}
    clause: 9.3.1
    evidence: text
    force: shall
    unit: mm
    asked_by: [bars_bottom, bars_top, bars_all]
    exempt:
      - when: kind != "column"
        why: {en: It concerns columns only., zh: 仅适用于柱。}
      - when: bottom_bare or top_bare
        why: {en: "A face has no bars, which the least steel reports.", zh: 有一侧未配纵筋，见最小配筋率验算。}
    require: gap_column >= 50 mm
  column_side_bars:
    title: {en: Side bars of a deep column, zh: 柱侧面纵筋}
    clause: 9.3.1
    evidence: text
    force: shall
    unit: mm
    reading: {en: Every column is taken to be eccentric in some combination., zh: 各柱均按可能偏心受压考虑。}
    asked_by: [bars_side, bars_all]
    exempt:
      - when: kind != "column" or given(diameter) or h < 600 mm
        why: {en: It concerns rectangular columns 600 mm deep or more., zh: 仅适用于截面高度不小于 600 mm 的矩形柱。}
    cases:
      - when: all_bare or n_side <= 2
        broken: {en: The side faces have no bars between the corners., zh: 柱侧面除角筋外未设纵筋。}
      - when: given(bars_side)
        require: bars_side.d_min >= 10 mm
      - require: bars_all.d_min >= 10 mm
  bar_spacing:
    title: {en: Greatest spacing of the bars, zh: 纵筋最大间距}
    clause: 9.3.1
    evidence: text
    force: should
    unit: mm
    asked_by: [bars_bottom, bars_top, bars_all]
    exempt:
      - when: kind != "column"
        why: {en: It concerns columns only., zh: 仅适用于柱。}
      - when: bottom_bare or top_bare
        why: {en: "A face has no bars, which the least steel reports.", zh: 有一侧未配纵筋，见最小配筋率验算。}
    cases:
      - when: given(M) and M != 0 and not given(diameter)
        case: {en: "centres across the plane of bending, clear distance along it", zh: 垂直于弯矩作用平面的侧面按中距，其余按净距}
        require: max(s_face, s_side - d_smallest) <= 300 mm
      - require: max(s_face, s_side) <= 300 mm
  max_reinforcement:
    title: {en: Greatest reinforcement, zh: 最大配筋率}
    clause: 9.3.1
    evidence: text
    force: should
    unit: "%"
    asked_by: [bars_bottom, bars_top, bars_all, As_bottom, As_top]
    exempt:
      - when: kind != "column"
        why: {en: It concerns columns and seismic frame beams only., zh: 仅适用于柱和抗震框架梁。}
    require: rho_all <= 5 %
  # Steel that a design program requires is a lower bound on what will be drawn.
  # Above the greatest ratio, no drawing will do.
  required_steel_ratio:
    title: {en: Steel that the program requires against the greatest ratio, zh: 计算配筋率不超过最大配筋率}
    clause: 9.3.1
    evidence: text
    force: should
    unit: "%"
    exempt:
      - when: not (given(rho_required) or (given(As_top_required) or given(design_failed)) and kind == "beam" and seismic_beam and beam_end)
        why: {en: It concerns the steel required of columns and at the ends of seismic frame beams., zh: 仅适用于柱和抗震框架梁端的计算配筋。}
    cases:
      - when: given(design_failed) and design_failed
        broken: {en: The program found no steel that would do., zh: 设计软件未能配筋（超筋）。}
      - {when: not given(rho_required), clause: 11.3.7, require: As_top_required / (bw * (h - a_top)) <= 2.5 %}
      - {when: earthquake_design and seismic_column, clause: 11.4.13, force: shall, require: rho_required <= 5 %}
      - {require: rho_required <= 5 %}

  tie_diameter:
    part_of: stirrup_diameter
    title: {en: Size of a column's ties, zh: 柱箍筋直径}
    clause: 9.3.2
    evidence: text
    force: shall
    unit: mm
    asked_by: [stirrups]
    exempt:
      - when: kind != "column"
        why: {en: It concerns columns only., zh: 仅适用于柱。}
      - when: none(stirrups)
        why: {en: There are no stirrups., zh: 未配箍筋。}
    cases:
      - {when: rho_all > 3 %, require: "d_v >= max(d_largest / 4, 8 mm)"}
      - {require: "d_v >= max(d_largest / 4, 6 mm)"}
  tie_spacing:
    part_of: stirrup_spacing
    title: {en: Spacing of a column's ties, zh: 柱箍筋间距}
    clause: 9.3.2
    evidence: text
    force: shall
    unit: mm
    asked_by: [stirrups]
    exempt:
      - when: kind != "column"
        why: {en: It concerns columns only., zh: 仅适用于柱。}
    cases:
      - when: none(stirrups)
        broken: {en: The column has no ties., zh: 柱未配箍筋。}
      - {when: rho_all > 3 %, require: "s_wide <= min(10 * d_smallest, 200 mm, b_tie)"}
      - {require: "s_wide <= min(15 * d_smallest, 400 mm, b_tie)"}
  stirrup_legs:
    title: {en: Compound stirrups, zh: 复合箍筋}
    clause: 9.3.2
    evidence: text
    force: shall
    asked_by: [stirrups]
    exempt:
      - when: kind != "column" or given(diameter) or known(n_face_most) and max(n_face_most, n_side) <= n_single_tie
        why: {en: It concerns faces with too many bars for a single closed tie., zh: 仅适用于一边纵筋较多、需设复合箍筋的构件。}
      - when: none(stirrups)
        why: {en: There are no stirrups., zh: 未配箍筋。}
    cases:
      - when: not known(n_face_most) and min(legs, legs_across(legs_zone = legs)) >= 3
        case: {en: "compound both ways, however the bars lie", zh: 两个方向均为复合箍，与纵筋布置无关}
        require: legs >= 3
      - when: n_face_most > n_single_tie and (n_side <= n_single_tie or legs < 3)
        require: legs >= 3
      - require: legs_across(legs_zone = legs) >= 3
  hook_tail:
    title: {en: Tail of the stirrup hooks, zh: 箍筋弯钩平直段长度}
    clause: 9.3.2
    evidence: recalled
    force: shall
    unit: mm
    asked_by: [hook_tail]
    exempt:
      - when: kind != "column" or rho_all <= 3 %
        why: {en: No clause sets a tail for this member., zh: 规范未规定此构件的弯钩平直段长度。}
    require: hook_tail >= 10 * d_smallest

  anchorage_past_centre:
    part_of: anchorage
    title: {en: Reach past the centre of the support, zh: 伸过支座中心线的长度}
    clause: 9.3.4
    evidence: text
    force: should
    unit: mm
    where: {bar_diameter: d_anchored}
    asked_by: [anchorage]
    exempt:
      - when: not (given(support_width) and (kind == "slab" and unstressed_anchorage or beam_in_joint))
        why:
          en: It concerns a slab's bottom bars and a beam's bars in a joint, where `support_width` is given.
          zh: 仅适用于给出了“支座宽度”的板下部纵筋及框架节点内的梁纵筋。
    cases:
      - {when: kind == "slab", clause: 9.1.4, require: anchorage >= support_width / 2}
      - {when: anchorage < support_width / 2, force: shall, require: anchorage >= support_width / 2}
      - {require: anchorage >= support_width / 2 + 5 * bar_diameter}
  anchorage_bend:
    title: {en: Bend of an anchored bar, zh: 锚固钢筋的弯折段长度}
    clause: 9.3.4
    evidence: text
    force: shall
    unit: mm
    where: {bar_diameter: d_anchored}
    asked_by: [anchorage_bend]
    cases:
      - {when: kind == "wall" and wall_return, clause: 9.4.6, require: anchorage_bend >= 15 * bars_distribution.d_max}
      - {when: kind == "wall", clause: 9.4.6, require: anchorage_bend >= 10 * bars_distribution.d_max}
      - when: kind == "column" and anchored_in == "column_top"
        clause: 9.3.6
        force: should
        require: anchorage_bend >= 12 * bar_diameter
      - when: beam_in_joint and anchorage_bend >= 15 * bar_diameter and turned_down_in_joint
        clause: 9.3.7
        out_of_scope:
          en: The top bars of a roof or transfer beam turn down at least to its underside. That is not covered.
          zh: 屋面框架梁、框支梁的上部纵筋至少应弯至梁底，不在验算范围内。
      - {when: beam_in_joint, require: anchorage_bend >= 15 * bar_diameter}
      - clause: Table 8.3.3
        reading:
          en: A 90° hook, whose tail of 12d and inner diameter of 4d project 15d.
          zh: 按 90° 弯钩考虑：弯后直段 12d、弯钩内径 4d，投影长度为 15d。
        require: anchorage_bend >= 15 * bar_diameter

  anchorage_middle_support:
    part_of: anchorage
    title: {en: Anchorage of a beam's bottom bars in a middle support, zh: 梁下部纵筋在中间支座的锚固长度}
    clause: 9.3.5
    evidence: text
    force: shall
    unit: mm
    reading:
      en: The design does not count on the bars at the support. If it does in compression, give `anchorage_compression`.
      zh: 按计算中不利用支座处下部纵筋的强度考虑；利用其抗压强度时请填写“受压钢筋实际锚固长度”。
    where: {bar_diameter: d_anchored}
    asked_by: [anchorage]
    exempt:
      - when: not (kind == "beam" and unstressed_anchorage and anchored_in == "middle_support")
        why: {en: It concerns bottom bars that a middle support does not stress., zh: 仅适用于中间支座处不利用其强度的下部纵筋。}
    require: anchorage >= l_unstressed

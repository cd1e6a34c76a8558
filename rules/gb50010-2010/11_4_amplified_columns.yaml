# 11.4.1 to 11.4.5: strong column and weak beam, and the design forces of columns. 强柱弱梁；框架柱的内力设计值
quantities:
  M_actual_excess:
    symbol: ΔMbua
    title: {en: Hogging less sagging resistance, zh: 负弯矩与正弯矩实配承载力之差}
    unit: kN·m
    clause: none
    value: M_actual_hogging - M_actual_sagging
  sum_M_actual:
    symbol: ΣMbua
    title: {en: Sum of the moments that the beams' bars resist, zh: 节点左右梁端实配抗震受弯承载力之和}
    unit: kN·m
    clause: 11.4.1
    evidence: text
    alias: true
    cases:
      - {when: given(M_beams_actual), value: M_beams_actual}
      - when: beams_at_joint == 1
        value: >
          max(greatest(M_actual_hogging of members where beam_row), greatest(M_actual_sagging of members where beam_row))
      - when: beams_at_joint == 2
        case: {en: one beam hogs while the other sags, zh: 一侧梁端为负弯矩，另一侧为正弯矩}
        value: sum(M_actual_sagging of members where beam_row) + greatest(M_actual_excess of members where beam_row)
      - {when: kind != "joint", value: M_beams_actual}
      - {when: end_joint, value: "fyk * max(As_joint_top + As_slab, As_joint_bottom) * z_beams / gamma_M"}
      - {value: fyk * (As_joint_top + As_slab + As_joint_bottom) * z_beams / gamma_M}
  eta_c:
    symbol: ηc
    title: {en: Factor on the columns' moments, zh: 柱端弯矩增大系数}
    clause: none
    cases:
      - {when: system == "frame", value: "special_grade_factor * capacity_factors.column_moment_frame[table_grade]"}
      - {value: "special_grade_factor * capacity_factors.column_moment[table_grade]"}
  M_columns_needed:
    symbol: ΣMc
    title: {en: Sum of the columns' design moments, zh: 节点上下柱端弯矩设计值之和}
    unit: kN·m
    clause: 11.4.1
    evidence: text
    cases:
      - when: from_bars_provided and given(joint) and not given(M_beams_actual)
        value: special_grade_factor * 1.2 * sum_M_actual of joint
      - {when: from_bars_provided, value: special_grade_factor * 1.2 * sum_M_actual}
      - {when: given(joint) and not given(M_beams), value: eta_c * M_beams of joint}
      - {value: eta_c * M_beams}
  Mu_column_end:
    symbol: Mcu
    title: {en: Moment that the column resists beside its accidental eccentricity, zh: 柱端扣除附加偏心距后的抗震受弯承载力}
    unit: kN·m
    clause: none
    cases:
      - when: round_formulas
        value: Mu_round_design(seismic = true) - max(N_c, 0) * e_a(h = diameter)
      - when: unlike_faces
        case: {en: the weaker of the two senses, zh: 取两个方向的较小值}
        value: min(Mu_N_design(seismic = true), Mu_other(seismic = true)) - max(N_c, 0) * e_a
      - value: Mu_N_design(seismic = true) - max(N_c, 0) * e_a
  Mu_column_negated:
    symbol: Mcu_neg
    title: {en: "That moment with a minus, so that a sum takes each column's least", zh: 柱端受弯承载力的负值（求和时取各组合的最小承载力）}
    unit: kN·m
    clause: none
    value: -Mu_column_end
  M_columns_provided:
    symbol: ΣMcu
    title: {en: Sum of the moments that the columns resist, zh: 节点上下柱端受弯承载力之和}
    unit: kN·m
    clause: none
    alias: true
    cases:
      - {when: given(M_columns), value: M_columns}
      - {when: columns_at_joint == 2, value: -sum(Mu_column_negated of members where seismic_column_row)}
      - when: -sum(Mu_column_negated of members where seismic_column_row) >= M_columns_needed
        case: {en: the one column that is given is enough, zh: 仅计已给出的一根柱即已满足}
        value: -sum(Mu_column_negated of members where seismic_column_row)
      - value: M_columns
  light_columns:
    type: flag
    title: {en: The axial ratio is under 0.15, zh: 柱轴压比小于 0.15}
    clause: 11.4.1
    evidence: text
    reading: {en: The column's greatest seismic compression decides., zh: 按该柱地震组合的最大轴压力判别。}
    cases:
      - {when: given(N_seismic), value: n_axial(N_c = N_seismic) < 0.15}
      - {when: given(N_unamplified_most), value: n_axial(N_c = N_unamplified_most) < 0.15}
      - {when: kind == "column", value: n_axial < 0.15}
      - {when: columns_at_joint > 0, value: greatest(n_axial of members where seismic_column_row) < 0.15}
      - when: given(N) and n_axial < 0.15
        case: {en: a joint's N is the least compression and not the greatest, zh: 节点的 N 为最小轴压力，而非最大值}
        value: "false"
        assumed: true
        might_be: ["true"]
        failure_waits: true
        asks: N_seismic
      - value: "false"

  joint_described:
    type: flag
    title: {en: The beams at this end are given, zh: 给出了本端节点的梁}
    clause: none
    value: given(joint) or given(M_beams) or given(M_beams_actual)
  eta_column_end:
    symbol: ηM
    title: {en: Factor on the moment at this end, zh: 本端弯矩的增大系数}
    clause: 11.4.1
    evidence: text
    cases:
      - when: wall_supporting
        clause: 11.4.4
        out_of_scope:
          en: The forces of a wall-supporting column are not amplified here. Give its design forces.
          zh: 框支柱的内力调整不在验算范围内，请给出调整后的设计值。
      - when: not joint_described and system == "frame" and column_base
        clause: 11.4.2
        value: capacity_factors.column_base_frame[table_grade]
      - when: not joint_described and given(column_base) and column_base
        clause: 11.4.2
        case: {en: the foot of a column among walls, zh: 非框架结构的底层柱下端}
        value: 1
      - when: light_columns or at_roof or given(joint) and at_roof of joint
        case: {en: a lightly loaded column or the top storey, zh: 轴压比小于 0.15 或位于顶层}
        value: 1
      - when: joint_described or from_bars_provided
        case: {en: the columns share the sum as in the analysis, zh: 按弹性分析的弯矩比分配}
        value: max(M_columns_needed / M_columns, 1)
      - reading:
          en: The beams are not given. A joint is in balance, so their moments are taken to equal the columns'.
          zh: 未给出节点处的梁。按节点平衡，取梁端弯矩之和等于柱端弯矩之和。
        value: eta_c
  eta_corner:
    symbol: ηa
    title: {en: Factor for a corner column, zh: 角柱的增大系数}
    clause: 11.4.5
    evidence: text
    cases:
      - {when: position == "corner", value: 1.1}
      - {value: 1}
  eta_column_moment:
    symbol: η
    title: {en: Factor on the column's moment, zh: 柱弯矩的总增大系数}
    clause: none
    value: eta_column_end * eta_corner

  M_column_actual:
    symbol: Mcua
    title: {en: Moment that the column's bars resist, zh: 柱端实配抗震受弯承载力}
    unit: kN·m
    clause: 11.4.3
    evidence: text
    cases:
      - {when: given(N_gravity), value: M_column_characteristic(N = N_gravity)}
      - case: {en: at the axial force of this combination, zh: 按本组合的轴力}
        value: M_column_characteristic
        assumed: true
  M_column_characteristic:
    symbol: Mcua
    title: {en: Resistance with characteristic strengths, zh: 按材料强度标准值的抗震受弯承载力}
    unit: kN·m
    clause: none
    cases:
      - when: round_formulas
        value: Mu_round_design(fy = fyk, fc = fck, gamma_N = gamma_N)
      - when: side_bars_placed
        case: {en: with the side bars, zh: 计入侧面纵筋}
        value: Mu_side_bars(side_bars_decide = side_bars_placed, fy = fyk, fy_c = fyk, fc = fck, gamma_N = gamma_N)
      - when: unlike_faces
        case: {en: the stronger of the two senses, zh: 取两个方向的较大值}
        value: >
          max(Mu_N_design(fy = fyk, fy_c = fyk, fc = fck, gamma_N = gamma_N),
          Mu_other(fy = fyk, fy_c = fyk, fc = fck, gamma_N = gamma_N))
      - value: Mu_N_design(fy = fyk, fy_c = fyk, fc = fck, gamma_N = gamma_N)
  eta_vc:
    symbol: ηvc
    title: {en: Factor on a column's shear, zh: 柱剪力增大系数}
    clause: none
    cases:
      - {when: system == "frame", value: "special_grade_factor * capacity_factors.column_shear_frame[table_grade]"}
      - {value: "special_grade_factor * capacity_factors.column_shear[table_grade]"}
  eta_both_ends:
    symbol: ηM
    title: {en: Factor on the moments of both ends, zh: 柱两端弯矩的增大系数}
    clause: 11.4.3
    evidence: text
    reading:
      en: Both ends take the greater of this end's factor and ηc, since the other end's joint is not known here.
      zh: 另一端节点的情况未知，两端均取本端增大系数与 ηc 的较大值。
    alias: true
    cases:
      - {when: light_columns, value: eta_column_end}
      - {value: "max(eta_column_end, eta_c)"}
  V_column_amplified:
    symbol: Vc
    title: {en: Amplified shear of the column, zh: 调整后的柱剪力设计值}
    unit: kN
    clause: 11.4.3
    evidence: text
    cases:
      - when: from_bars_provided and not wall_supporting
        value: eta_corner * special_grade_factor * 1.2 * 2 * M_column_actual / clear_length
      - when: given(M1) and given(clear_length)
        value: eta_corner * eta_vc * eta_both_ends * abs(M - M1) / clear_length
      - case: {en: the shear is the sum of the end moments over the height, zh: 剪力即两端弯矩之和除以净高}
        value: eta_corner * eta_vc * eta_both_ends * abs(V)
  amplified_column:
    type: flag
    title: {en: A frame column whose forces are to be amplified, zh: 内力有待调整的框架柱}
    clause: none
    value: to_amplify and seismic_column and seismic

checks:
  strong_column:
    title: {en: Strong column and weak beam, zh: 强柱弱梁}
    clause: 11.4.1
    evidence: text
    force: shall
    unit: kN·m
    kinds: [joint]
    exempt:
      - when: not given(M_columns) and columns_at_joint == 0
        why: {en: "No column names this joint, and `M_columns` is not given.", zh: 没有柱注明位于本节点，也未给出“节点上下柱端弯矩之和”。}
      - when: not graded or at_roof or given(wall_supporting) and wall_supporting or light_columns
        why:
          en: It concerns seismic frames, but not their roofs, transfer joints or columns with an axial ratio under 0.15.
          zh: 仅适用于抗震框架；顶层节点、框支梁与框支柱的节点及轴压比小于 0.15 的柱除外。
    require: M_columns_needed <= M_columns_provided

  # These two replace M, so `asked_by` would skip a column whose factor is unknown. `moment_given` asks instead.
  amplified_column_moment:
    part_of: eccentric_compression
    title: {en: A column under its amplified moment, zh: 柱按调整后弯矩的偏心受压承载力}
    clause: 11.4.1
    evidence: text
    force: shall
    unit: kN·m
    where: {top_in_tension: top_under_M, M: eta_column_moment * M, M1: eta_column_moment * M1, end_ratio: end_ratio,
            moment_given: given(M)}
    exempt:
      - when: forces_amplified
        why: {en: "The input holds design forces, which are not amplified again.", zh: 输入为已调整的内力设计值，不再重复放大。}
      - when: not (moment_given and amplified_column and compressed) or round_formulas
        why: {en: It concerns frame columns in compression in a seismic combination., zh: 仅适用于地震组合下受压的框架柱。}
    cases:
      - when: flanges_counted and not unlike_faces
        case: {en: with the flanges, zh: 计入翼缘}
        require: M_e <= Mu_flanged
      - when: side_bars_decide
        case: {en: with the side bars, zh: 计入侧面纵筋}
        require: M_e <= Mu_side_bars
      - when: other_way_fails
        case: {en: the other face in tension, zh: 另一侧受拉}
        require: M_other <= Mu_other
      - require: M_e <= Mu_N_design
  amplified_column_tension:
    part_of: eccentric_tension
    title: {en: A column in tension under its amplified moment, zh: 柱按调整后弯矩的偏心受拉承载力}
    clause: 11.4.2
    evidence: text
    force: shall
    unit: kN·m
    where: {top_in_tension: top_under_M, M: eta_column_moment * M, moment_given: given(M)}
    exempt:
      - when: forces_amplified
        why: {en: "The input holds design forces, which are not amplified again.", zh: 输入为已调整的内力设计值，不再重复放大。}
      - when: not (moment_given and amplified_column and not compressed) or round_formulas
        why: {en: It concerns frame columns with no compression in a seismic combination., zh: 仅适用于地震组合下不受压的框架柱。}
    reading: {en: The lighter face is taken for both., zh: 两侧均按配筋较少的一侧计算。}
    require: M_about_face <= M_lever(As = As_weaker) / gamma_N
  amplified_column_shear:
    part_of: shear
    title: {en: Amplified shear of a column, zh: 柱按调整后剪力的受剪承载力}
    clause: 11.4.3
    evidence: text
    force: shall
    unit: kN
    where: {top_in_tension: top_in_shear}
    asked_by: [V]
    exempt:
      - when: forces_amplified
        why: {en: "The input holds design forces, which are not amplified again.", zh: 输入为已调整的内力设计值，不再重复放大。}
      - when: not amplified_column
        why: {en: It concerns frame columns in a seismic combination., zh: 仅适用于地震组合下的框架柱。}
    require: V_column_amplified <= Vu
  amplified_column_section:
    part_of: shear_section
    title: {en: Section limit of a column under its amplified shear, zh: 柱按调整后剪力的受剪截面限制条件}
    clause: 11.4.3
    evidence: text
    force: shall
    unit: kN
    where: {top_in_tension: top_in_shear, shear_stress_ratio: shear_stress_ratio(V = V_column_amplified)}
    asked_by: [V]
    exempt:
      - when: forces_amplified
        why: {en: "The input holds design forces, which are not amplified again.", zh: 输入为已调整的内力设计值，不再重复放大。}
      - when: not amplified_column
        why: {en: It concerns frame columns in a seismic combination., zh: 仅适用于地震组合下的框架柱。}
    require: V_column_amplified <= V_limit

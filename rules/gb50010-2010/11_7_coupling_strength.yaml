# 11.7.7 to 11.7.10, with 6.3.23: strength of coupling beams. 连梁的承载力
quantities:
  fyd:
    title: {en: Design strength of the diagonal bars, zh: 对角斜筋抗拉强度设计值}
    unit: MPa
    clause: none
    alias: true
    cases:
      - when: known(diagonal_letter) and not (known(steel) and diagonal_letter == steel_grades.letter[steel])
        value: fy(steel = grade_letters.grade[diagonal_letter])
      - value: fy
  M_faces:
    symbol: Ms
    title: {en: Moment resisted by the top and bottom bars, zh: 上下纵筋的受弯承载力}
    unit: kN·m
    clause: 11.7.7
    evidence: text
    alias: true
    cases:
      - when: not (seismic or stretched)
        clause: 6.2.10
        reading:
          en: The clause is for seismic combinations. In the others the section resists as that of any beam.
          zh: 条文针对地震组合；其他组合按一般受弯构件计算。
        value: Mu
      - when: As > As_c
        reading:
          en: The clause is for like faces. With more steel in tension, 6.2.10 must hold as well.
          zh: 条文针对对称配筋；受拉一侧钢筋较多时，尚按第 6.2.10 条计算并取较小值。
        value: min(M_lever, Mu)
      - value: M_lever
  M_diagonal:
    symbol: Msd
    title: {en: Moment resisted by the diagonal bars, zh: 对角斜筋的受弯承载力}
    unit: kN·m
    clause: 11.7.7
    evidence: text
    value: fyd * As_diagonal * z_diagonal * sqrt(1 - sin_diagonal^2)
  M_coupling_bars:
    symbol: Mu0
    title: {en: Moment resisted by the bars, zh: 钢筋的受弯承载力}
    unit: kN·m
    clause: 11.7.7
    evidence: text
    alias: true
    cases:
      - {when: diagonal_bars and known(M_diagonal), value: M_faces + M_diagonal}
      - when: diagonal_bars and M_about_face * gamma_coupling > M_faces
        case: {en: it needs its diagonal bars, zh: 须计入对角斜筋}
        value: M_faces + M_diagonal
      - value: M_faces
  gamma_coupling:
    symbol: γRE
    title: {en: Seismic adjustment, zh: 承载力抗震调整系数}
    clause: none
    alias: true
    cases:
      - when: not seismic
        case: {en: not a seismic combination, zh: 非地震组合}
        value: 1
      - {when: stretched, value: gamma_N}
      - {value: gamma_M}
  M_about_face:
    symbol: M
    title: {en: Moment about the bars of the other face, zh: 对另一侧纵筋合力点的弯矩}
    unit: kN·m
    clause: none
    cases:
      - {when: given(N) and N < 0, value: abs(M) + N_pull * z_faces / 2}
      - {value: abs(M)}
  M_coupling_other:
    symbol: Mu0′
    title: {en: Moment resisted with the other face in tension, zh: 另一侧受拉时钢筋的受弯承载力}
    unit: kN·m
    clause: none
    value: M_coupling_bars(M = M1, top_in_tension = not top_in_tension)
  other_end_governs:
    type: flag
    title: {en: The other end is nearer to failing, zh: 由另一端控制}
    clause: none
    value: given(M1) and M1 * M < 0 and abs(M1) * M_coupling_bars > abs(M) * M_coupling_other
  coupling_compressed:
    type: flag
    title: {en: The compression is too great to leave out, zh: 轴压力较大，不能忽略}
    clause: none
    reading:
      en: A compression of up to 0.1·fc·A adds to the moment resisted, and is left out.
      zh: 轴压力不大于 0.1·fc·A 时对受弯有利，不予计入。
    value: compressed and n_axial > 0.1

  V_coupling_hoops:
    symbol: Vu
    title: {en: Shear resisted by the concrete and the hoops, zh: 混凝土和箍筋的受剪承载力}
    unit: kN
    clause: 11.7.9
    evidence: text
    cases:
      - {when: not seismic, clause: 6.3.23, value: 0.7 * ft * b_v * h_v + V_s}
      - when: stocky_in_shear
        case: {en: the span is at most 2.5 times the depth, zh: 跨高比不大于 2.5}
        value: (0.38 * ft * b_v * h_v + 0.9 * V_s) / gamma_V
      - case: {en: the span is over 2.5 times the depth, zh: 跨高比大于 2.5}
        value: (0.42 * ft * b_v * h_v + V_s) / gamma_V
  eta_diagonal:
    symbol: η
    title: {en: Strength of the hoops over that of the diagonal bars, zh: 箍筋与对角斜筋的配筋强度比}
    clause: 11.7.10
    evidence: text
    value: clamp(V_s / (fyd * As_diagonal), 0.6, 1.2)
  V_diagonals:
    symbol: Vsd
    title: {en: Shear resisted by both diagonals, zh: 两向对角斜筋的受剪承载力}
    unit: kN
    clause: 11.7.10
    evidence: text
    value: 2 * fyd * As_diagonal * sin_diagonal
  V_coupling_diagonal:
    symbol: Vu
    title: {en: Shear resistance with diagonal bars, zh: 配斜筋连梁的受剪承载力}
    unit: kN
    clause: 11.7.10
    evidence: text
    cases:
      - when: not seismic
        clause: 6.3.5
        reading:
          en: The code has no static formula for diagonal bars. They count as bent-up bars, or carry the whole shear alone.
          zh: 规范没有非地震组合下斜筋连梁的公式。斜筋按弯起钢筋计入，或单独承担全部剪力，取较大值。
        value: max(V_coupling_hoops + 0.8 * min(fyd, 360 MPa) * As_diagonal * sin_diagonal, V_diagonals)
      - when: diagonal_form == "crossed"
        value: (0.4 * ft * b_v * h_v + V_diagonals + 0.6 * eta_diagonal * fyd * As_diagonal) / gamma_V
      - value: V_diagonals / gamma_V
  b_diagonal_least:
    symbol: b_min
    title: {en: Least width for this form of diagonal bars, zh: 该斜筋形式要求的最小梁宽}
    unit: mm
    clause: 11.7.10
    evidence: text
    cases:
      - {when: diagonal_form == "crossed", value: 250 mm}
      - {value: 400 mm}
  diagonals_in_range:
    type: flag
    title: {en: The span and width suit the formulas for diagonal bars, zh: 跨高比和梁宽符合斜筋连梁公式的适用条件}
    clause: 11.7.10
    evidence: text
    reading: {en: The clause names grades 1 and 2. It is used for every grade., zh: 条文针对一、二级；其他抗震等级同样采用。}
    value: span_depth <= 2.5 and (bw >= 400 mm or bw >= b_diagonal_least)
  V_hoops_alone:
    symbol: Vu
    title: {en: Shear that the beam may carry without its diagonal bars, zh: 不计斜筋时连梁可承受的剪力}
    unit: kN
    clause: 11.7.9
    evidence: text
    reading:
      en: The design shear of a beam with diagonal bars lacks ηvb, so the resistance is divided by it.
      zh: 配斜筋连梁的剪力设计值未乘 ηvb，故将承载力除以该系数。
    cases:
      - {when: seismic, value: "min(V_coupling_hoops, V_limit) / capacity_factors.coupling_shear[table_grade]"}
      - {clause: 6.3.23, evidence: text, value: V_coupling_hoops}
  diagonals_unneeded:
    type: flag
    title: {en: The hoops suffice without the diagonal bars, zh: 不计斜筋，仅箍筋即可满足受剪要求}
    clause: none
    value: known(V_hoops_alone) and given(V) and abs(V) <= V_hoops_alone
  V_coupling:
    symbol: Vu
    title: {en: Shear resistance of the coupling beam, zh: 连梁的受剪承载力}
    unit: kN
    clause: none
    alias: true
    cases:
      - when: not diagonal_bars or not (seismic and diagonals_in_range) and abs(V) <= V_coupling_hoops
        value: V_coupling_hoops
      - when: diagonals_unneeded and seismic and known(V_coupling_diagonal) and V_coupling_diagonal < V_hoops_alone
        case: {en: the hoops alone resist more, zh: 仅计箍筋时承载力更大}
        value: V_hoops_alone
      - {when: not seismic or diagonals_in_range, value: V_coupling_diagonal}
      - when: abs(V) > V_coupling_diagonal
        case: {en: it fails by either formula, zh: 按两种公式均不满足}
        value: max(V_coupling_hoops, V_coupling_diagonal)
      - out_of_scope:
          en: It needs its diagonal bars, but is too slender or too narrow for their formula.
          zh: 须计入斜筋才能满足，但跨高比或梁宽不符合斜筋连梁公式的适用条件。
  Vu_coupling:
    symbol: Vu
    title: {en: Shear resistance of the coupling beam, zh: 连梁的受剪承载力}
    unit: kN
    clause: none
    alias: true
    cases:
      - when: (stretched or shear_with_torsion) and diagonal_bars and abs(V) > Vu and abs(V) <= V_coupling
        out_of_scope:
          en: The formulas for diagonal bars allow for neither tension nor torsion.
          zh: 斜筋连梁的公式未考虑轴向拉力和扭矩。
      - when: (stretched or shear_with_torsion) and not diagonal_bars
        reading:
          en: The formulas allow for neither tension nor torsion, so those of an ordinary beam must hold as well.
          zh: 连梁公式未考虑轴向拉力和扭矩，故尚按普通梁计算并取较小值。
        value: min(V_coupling, Vu)
      - value: V_coupling
  V_limit_coupling:
    symbol: Vmax
    title: {en: Limit of the section in shear, zh: 受剪截面限值}
    unit: kN
    clause: none
    alias: true
    cases:
      - {when: not (seismic and diagonal_bars), value: V_limit}
      - when: shear_stress_ratio > 0.25 or diagonals_in_range
        clause: 11.7.10
        evidence: text
        value: V_limit(k_vE = 0.25)
      - {when: abs(V) <= V_limit, value: V_limit}
      - out_of_scope:
          en: It needs the higher limit of a beam with diagonal bars, but is too slender or too narrow for it.
          zh: 须采用斜筋连梁较高的截面限值，但跨高比或梁宽不符合其适用条件。

checks:
  coupling_flexure:
    part_of: flexure
    title: {en: Flexural strength of a coupling beam, zh: 连梁正截面受弯承载力}
    clause: 11.7.7
    evidence: text
    force: shall
    unit: kN·m
    where: {top_in_tension: top_under_M}
    asked_by: [M]
    exempt:
      - when: not coupling_beam
        why: {en: It concerns coupling beams only., zh: 仅适用于连梁。}
      - when: stretched or coupling_compressed
        why: {en: There is an axial force; see the checks for compression and tension., zh: 构件承受轴力，见受压或受拉承载力验算。}
    cases:
      - when: other_end_governs
        case: {en: "the other end, where the other face is in tension", zh: 另一端，对侧受拉}
        require: M_about_face(M = M1) <= M_coupling_other / gamma_coupling
      - {when: seismic, require: M_about_face <= M_coupling_bars / gamma_coupling}
      - {clause: 6.2.10, require: M_about_face <= M_coupling_bars}
  coupling_tension:
    part_of: eccentric_tension
    title: {en: Eccentric tension of a coupling beam, zh: 连梁的偏心受拉承载力}
    clause: 6.2.23
    evidence: text
    force: shall
    unit: kN·m
    where: {top_in_tension: top_under_M}
    asked_by: [M, N]
    exempt:
      - when: not (coupling_beam and stretched)
        why: {en: It concerns coupling beams in tension only., zh: 仅适用于受拉的连梁。}
    cases:
      - when: As > As_c and M_about_face * gamma_coupling <= M_coupling_bars and (small_tension or given(M1))
        case: {en: the lighter face may govern; it is taken for both, zh: 可能由配筋较少的一侧控制，两侧均按其计算}
        require: M_about_face <= M_coupling_bars(As = As_c) / gamma_coupling
      - require: M_about_face <= M_coupling_bars / gamma_coupling
  coupling_compression:
    part_of: eccentric_compression
    title: {en: Eccentric compression of a coupling beam, zh: 连梁的偏心受压承载力}
    clause: 11.7.7
    evidence: text
    force: shall
    unit: kN·m
    asked_by: [M]
    exempt:
      - when: not (coupling_beam and coupling_compressed)
        why: {en: It concerns coupling beams under a large compression., zh: 仅适用于轴压力较大的连梁。}
    cases:
      - out_of_scope:
          en: The formula for coupling beams does not allow for so large a compression.
          zh: 连梁的受弯公式未考虑较大的轴压力。

  coupling_shear_section:
    part_of: shear_section
    title: {en: Section limit of a coupling beam, zh: 连梁受剪截面限制条件}
    clause: 11.7.9
    evidence: text
    force: shall
    unit: kN
    where: {top_in_tension: top_in_shear}
    asked_by: [V]
    exempt:
      - when: not coupling_beam
        why: {en: It concerns coupling beams only., zh: 仅适用于连梁。}
    cases:
      - {when: not seismic, clause: 6.3.23, require: abs(V) <= V_limit_coupling}
      - {when: diagonal_bars, clause: 11.7.10, require: abs(V) <= V_limit_coupling}
      - {require: abs(V) <= V_limit_coupling}
  coupling_shear:
    part_of: shear
    title: {en: Shear strength of a coupling beam, zh: 连梁斜截面受剪承载力}
    clause: 11.7.9
    evidence: text
    force: shall
    unit: kN
    where: {top_in_tension: top_in_shear, n_v: n_shear(top_in_tension = top_in_shear)}
    asked_by: [V]
    exempt:
      - when: not coupling_beam
        why: {en: It concerns coupling beams only., zh: 仅适用于连梁。}
    cases:
      - {when: not seismic, clause: 6.3.23, require: abs(V) <= Vu_coupling}
      - when: diagonal_bars
        clause: 11.7.10
        reading:
          en: V is a design force, already amplified, unless `forces_amplified` is no.
          zh: 除“地震组合内力已作调整”填“否”外，V 均按已调整的设计值取用，不再重复放大。
        require: abs(V) <= Vu_coupling
      - reading:
          en: V is a design force, already amplified, unless `forces_amplified` is no.
          zh: 除“地震组合内力已作调整”填“否”外，V 均按已调整的设计值取用，不再重复放大。
        require: abs(V) <= Vu_coupling

# 6.2 Normal sections: tension. 正截面承载力计算：受拉
# The block under a large eccentricity is that of 06_2_compression.yaml, with a negative force.
quantities:
  gamma_t:
    symbol: γRE
    title: {en: Seismic adjustment, zh: 承载力抗震调整系数}
    clause: none
    cases:
      - when: seismic
        value: gamma_N
      - case: {en: not a seismic combination, zh: 非地震组合}
        value: 1
  e_t:
    symbol: e
    title: {en: Axial tension to the tension bars, zh: 轴向拉力至受拉钢筋合力点的距离}
    unit: mm
    clause: 6.2.23
    evidence: text
    value: abs(e0_u - y_s)
  e_t_c:
    symbol: e′
    title: {en: Axial tension to the bars of the other face, zh: 轴向拉力至另一侧钢筋合力点的距离}
    unit: mm
    clause: 6.2.23
    evidence: text
    value: e0_u + y_c - a_c
  Mu_t_near:
    symbol: Mu
    title: {en: Moment of the nearer bars about the others, zh: 近侧钢筋对远侧钢筋的力矩}
    unit: kN·m
    clause: 6.2.23
    evidence: text
    value: M_lever(fy = fy_t)
  Mu_t_far:
    symbol: Mu′
    title: {en: Moment of the farther bars about the others, zh: 远侧钢筋对近侧钢筋的力矩}
    unit: kN·m
    clause: 6.2.23
    evidence: text
    value: M_lever(fy = fy_t, As = As_c)

checks:
  axial_tension:
    title: {en: Axial tension, zh: 轴心受拉承载力}
    clause: 6.2.22
    evidence: text
    force: shall
    unit: kN
    reading: {en: "The code lists no γRE for it, so none is used.", zh: 规范未列其 γRE，故不作调整。}
    asked_by: [N]
    exempt:
      - when: not stretched
        why: {en: There is no axial tension., zh: 构件不承受轴向拉力。}
    require: N_pull <= fy * As_long

  eccentric_tension:
    title: {en: Eccentric tension, zh: 偏心受拉承载力}
    clause: 6.2.23
    evidence: text
    force: shall
    unit: kN·m
    where: {top_in_tension: top_under_M}
    asked_by: [N, M]
    exempt:
      - when: not stretched
        why: {en: There is no axial tension., zh: 构件不承受轴向拉力。}
      - when: coupling_beam
        why: {en: A coupling beam has a formula of its own., zh: 连梁按其专门公式验算。}
      - when: axial_member and (not given(M) or M == 0) and not (uneven_faces or (has_top or has_bottom) and not (has_top and has_bottom or given(bars_all)))
        why: {en: There is no moment; see axial_tension., zh: 没有弯矩，见轴心受拉承载力验算。}
      - when: round_formulas or side_bars_decide
        why: {en: A round section and side bars have formulas of their own., zh: 圆形截面和侧面纵筋按各自的公式验算。}
    cases:
      - when: prestressed or in_plane_wall
        out_of_scope:
          en: The strength of prestressed members, and of walls in their own plane, is not covered.
          zh: 预应力构件的承载力及墙的平面内承载力不在验算范围内。
      - when: small_tension and given(M) and As_c == 0 and not given(bars_all) and known(As)
        broken: {en: "Both faces are in tension, but only one has bars.", zh: 全截面受拉，但仅一侧配有钢筋。}
      - when: small_tension and e_t * As > e_t_c * As_c
        case: {en: small eccentricity; the farther bars govern, zh: 小偏心受拉，由远侧钢筋控制}
        require: N_pull * e_t <= Mu_t_far / gamma_t
      - when: small_tension
        case: {en: small eccentricity, zh: 小偏心受拉}
        require: N_pull * e_t_c <= Mu_t_near / gamma_t
      - when: short_beam
        out_of_scope:
          en: "The span is under five times the depth: a deep member, with rules of its own."
          zh: 跨高比小于 5，属于深受弯构件，另有专门规定。
      - when: doubly and x_large < 2 * a_c
        case: {en: large eccentricity; moments about the compression bars, zh: 大偏心受拉，对受压钢筋合力点取矩}
        require: N_pull * e_t_c <= M_about_other_bars / gamma_t
      - when: compression_flanged and N_pull * e_t > M_about_bars / gamma_t and N_pull * e_t <= M_about_bars(b_u = bf_u) / gamma_t
        out_of_scope:
          en: The web alone is not enough, and flanges are not counted under an axial force.
          zh: 仅计腹板时承载力不足；有轴力时翼缘的作用不在验算范围内。
      - case: {en: large eccentricity, zh: 大偏心受拉}
        require: N_pull * e_t <= M_about_bars / gamma_t
  other_end_tension:
    part_of: eccentric_tension
    title: {en: Eccentric tension at the other end, zh: 另一端的偏心受拉承载力}
    clause: 6.2.23
    evidence: text
    force: shall
    unit: kN·m
    where: {top_in_tension: top_under_M}
    exempt:
      - when: not (given(M1) and given(M) and M1 != M and stretched and unlike_faces and (M1 * M < 0 or small_tension(M = M1)))
        why:
          en: It concerns unlike faces in tension, where the other end pulls harder on the other face.
          zh: 仅适用于两侧不对称、且另一端对侧钢筋拉力更大的受拉构件。
    cases:
      - out_of_scope:
          en: The faces differ, and the other end pulls harder on the other face. Give each end a row of its own.
          zh: 两侧不对称，且另一端对侧钢筋的拉力更大，请将两端各列一行。

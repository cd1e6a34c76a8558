# 6.2 Normal sections: compression. 正截面承载力计算：受压
quantities:
  n_axial:
    symbol: n
    title: {en: Axial ratio, zh: 轴压比}
    clause: none
    value: N_c / (fc * A)
  stocky:
    type: flag
    title: {en: Second-order effects may be ignored, zh: 可不考虑二阶效应}
    clause: 6.2.3
    evidence: text
    value: symmetric_outline and end_ratio <= 0.9 and n_axial <= 0.9 and l0 / i_r <= 34 - 12 * end_ratio

  zeta_c:
    symbol: ζc
    title: {en: Curvature factor, zh: 截面曲率修正系数}
    clause: 6.2.4
    evidence: text
    value: min(0.5 * fc * A / N_c, 1)
  C_m:
    symbol: Cm
    title: {en: End-moment factor, zh: 构件端截面偏心距调节系数}
    clause: 6.2.4
    evidence: text
    value: max(0.7 + 0.3 * end_ratio, 0.7)
  eta_ns:
    symbol: ηns
    title: {en: Moment magnifier, zh: 弯矩增大系数}
    clause: 6.2.4
    evidence: text
    value: 1 + (l0 / h)^2 * zeta_c / (1300 * (e0_u + e_a) / h0)
  M_2nd:
    symbol: M_II
    title: {en: Moment with second-order effects, zh: 考虑二阶效应的弯矩设计值}
    unit: kN·m
    clause: 6.2.4
    evidence: text
    cases:
      - when: cantilever
        out_of_scope:
          en: A cantilever follows Appendix B. For a bent-frame column, give `column_type` instead of `support`.
          zh: 悬臂柱应按附录 B 计算二阶效应。排架柱请填写“柱的类别”，不填“支承条件”。
      - when: l0 / h > 50
        out_of_scope: {en: The member is more slender than the code allows for., zh: 构件长细比超出规范的适用范围。}
      - when: bent_column
        clause: 5.3.4
        value: eta_bent * abs(M)
      - when: stocky
        clause: 6.2.3
        value: abs(M)
      - value: max(C_m * eta_ns, 1) * abs(M)

  e_a:
    symbol: ea
    title: {en: Accidental eccentricity, zh: 附加偏心距}
    unit: mm
    clause: 6.2.5
    evidence: text
    value: max(20 mm, h / 30)

  N_u:
    symbol: γRE·N
    title: {en: Axial force that the section must balance, zh: 截面须平衡的轴力}
    unit: kN
    clause: none
    alias: true
    cases:
      - {when: seismic, value: gamma_N * N_c}
      - {value: N_c}
  x_small:
    symbol: x2
    title: {en: Depth of the block with σs = fy(ξ − β1)/(ξb − β1), zh: 按 σs = fy(ξ − β1)/(ξb − β1) 求得的受压区高度}
    unit: mm
    clause: 6.2.8
    evidence: text
    value: (N_u - C_s + fy * As * beta_1 / (beta_1 - xi_b)) / (f_block * b_u + fy * As / ((beta_1 - xi_b) * h0))
  x_crushed:
    symbol: x3
    title: {en: Depth of the block if the far bars yield in compression, zh: 远侧钢筋受压屈服时的受压区高度}
    unit: mm
    clause: 6.2.8
    evidence: text
    value: (N_u - C_s - fy_c * As) / (f_block * b_u)

  x_single:
    symbol: x0
    title: {en: Depth of the block without the compression bars, zh: 不计受压钢筋时的受压区高度}
    unit: mm
    clause: none
    value: x_N(doubly = false)
  M_about_other_bars:
    symbol: Mu_s′
    title: {en: Moment resisted about the compression bars, zh: 截面对受压钢筋的抵抗力矩}
    unit: kN·m
    clause: 6.2.14
    evidence: text
    alias: true
    cases:
      - when: x_single > 0 and x_single < 2 * a_c
        reading:
          en: The compression bars may be counted or left out; the better result is taken.
          zh: 受压钢筋可计入或不计入，取承载力较大者。
        value: M_lever + f_block * b_u * x_single * (a_c - x_single / 2)
      - value: M_lever

  slenderness:
    symbol: l0/b
    title: {en: "Slenderness, in the worse direction", zh: 长细比（取两个方向的较大值）}
    clause: none
    cases:
      - when: given(diameter)
        value: max(l_e, l0_out) / diameter
      - when: strip
        value: l_e / h
      - when: flanged
        reading:
          en: In the plane, a flanged section counts as no deeper than a rectangle of its radius of gyration. Out of it, the web alone counts.
          zh: 带翼缘截面在平面内的高度不大于回转半径相同的矩形；平面外仅计腹板宽度。
        value: max(l_e / min(h, sqrt(12) * i_r), l0_out / bw)
      - value: max(l_e / h, l0_out / bw)
  N_section:
    symbol: N0
    title: {en: Axial strength of the section, zh: 截面轴心受压承载力}
    unit: kN
    clause: 6.2.15
    evidence: text
    cases:
      - when: As_long / A > 3 %
        value: fc * (A - As_long) + fy_c_axial * As_long
      - value: fc * A + fy_c_axial * As_long
  phi:
    symbol: φ
    title: {en: Stability factor, zh: 稳定系数}
    clause: none
    cases:
      - {when: ring, value: "stability_gyration.phi[max(l_e, l0_out) / i_r]"}
      - {when: flanges_counted, value: "stability_gyration.phi[max(l_e / i_r, l0_out / i_least)]"}
      - {when: given(diameter), value: "stability_round.phi[slenderness]"}
      - {value: "stability.phi[slenderness]"}
  Nu:
    title: {en: Resistance to axial compression, zh: 轴心受压承载力}
    unit: kN
    clause: 6.2.15
    evidence: text
    value: 0.9 * phi * N_section

  x_large:
    symbol: x1
    title: {en: Depth of the block if the tension bars yield, zh: 受拉钢筋屈服时的受压区高度}
    unit: mm
    clause: 6.2.17
    evidence: text
    value: (N_u - C_s + fy * As) / (f_block * b_u)
  x_N:
    symbol: x
    title: {en: Depth of the compression block, zh: 混凝土受压区高度}
    unit: mm
    clause: 6.2.17
    evidence: text
    cases:
      - when: x_large <= xi_b * h0
        case: {en: large eccentricity, zh: 大偏心}
        value: max(x_large, 0)
      - when: stretched
        case: {en: steel beyond the balanced amount is not counted, zh: 不计超出界限配筋的受拉钢筋}
        value: xi_b * h0
      - case: {en: small eccentricity, zh: 小偏心}
        value: min(max(x_small, x_crushed), h)
  N_squash:
    symbol: Nmax
    title: {en: Force that crushes the whole section, zh: 全截面受压时的轴力}
    unit: kN
    clause: 6.2.17
    evidence: text
    value: f_block * b_u * h + C_s + fy_c * As
  M_about_bars:
    symbol: Mu_s
    title: {en: Moment resisted about the tension bars, zh: 截面对受拉钢筋的抵抗力矩}
    unit: kN·m
    clause: 6.2.17
    evidence: text
    reading: {en: Only the web is counted; flanges move the centroid and add nothing., zh: 仅计入腹板；翼缘只影响重心位置，不计其承载力。}
    value: f_block * b_u * x_N * (h0 - x_N / 2) + M_cs
  Mu_N:
    symbol: Mu
    title: {en: Moment resisted about the centroid at this axial force, zh: 此轴力下截面对重心的受弯承载力}
    unit: kN·m
    clause: 6.2.17
    evidence: text
    cases:
      - when: N_u > N_squash
        case: {en: the axial force alone crushes the section, zh: 轴力已超过全截面受压承载力}
        value: 0
      - when: doubly and x_large < 2 * a_c
        case: {en: moments about the compression bars, zh: 对受压钢筋合力点取矩}
        value: M_about_other_bars + N_u * (y_c - a_c)
      - value: max(M_about_bars - N_u * y_s, 0)
  Mu_N_best:
    symbol: Mu
    title: {en: Moment resisted with the compression bars that yield, zh: 计入能屈服的受压钢筋后的受弯承载力}
    unit: kN·m
    clause: none
    alias: true
    cases:
      - when: not doubly and As_c > 0 and known(a_c) and x_N(doubly = true) >= 2 * a_c
        case: {en: "a thin section, whose compression bars yield only under this axial force", zh: 截面较薄，受压钢筋在此轴力下才能屈服}
        value: Mu_N(doubly = true)
      - value: Mu_N
  Mu_N_design:
    symbol: Mu/γRE
    title: {en: Resistance in this combination, zh: 本组合下的受弯承载力}
    unit: kN·m
    clause: none
    alias: true
    cases:
      - {when: seismic, value: Mu_N_best / gamma_N}
      - {value: Mu_N_best}
  M_e:
    symbol: N·ei
    title: {en: Moment about the centroid, zh: 对截面重心的弯矩设计值}
    unit: kN·m
    clause: 6.2.17
    evidence: text
    value: M_2nd + N_c * e_a
  M_other:
    symbol: M′
    title: {en: Moment that may act the other way, zh: 可能反向作用的弯矩}
    unit: kN·m
    clause: none
    reading:
      en: The accidental eccentricity is turned the other way at the end with the smaller moment. Second-order effects are included.
      zh: 在弯矩较小的一端，附加偏心距按反方向取用，并计入二阶效应。
    cases:
      - when: end_ratio <= 0
        value: M_e(M = M1, end_ratio = end_ratio, top_in_tension = not top_in_tension)
      - value: (N_c * e_a - end_ratio * abs(M)) * M_e / (N_c * e_a + abs(M))
  Mu_other:
    symbol: Mu′
    title: {en: Resistance with the other face in tension, zh: 另一侧受拉时的受弯承载力}
    unit: kN·m
    clause: none
    value: Mu_N_design(top_in_tension = not top_in_tension)
  other_way_fails:
    type: flag
    title: {en: Unlike faces fail the other way, zh: 不对称截面反向承载力不足}
    clause: none
    value: unlike_faces and M_other > 0 and M_e <= Mu_N_design and M_other > Mu_other
  e0_least:
    symbol: e0′
    title: {en: Least eccentricity along the member, zh: 沿构件长度的最小偏心距}
    unit: mm
    clause: none
    value: max(end_ratio, 0) * e0_u
  M_far:
    symbol: N·e′
    title: {en: Moment of the force about the nearer bars, zh: 轴向压力对近侧钢筋的力矩}
    unit: kN·m
    clause: 6.2.17
    evidence: text
    value: N_u * (y_c - a_c - (e0_least - e_a(e0_u = e0_least)))
  Mu_far:
    symbol: Mu′
    title: {en: Moment resisted about the nearer bars, zh: 全截面受压时对近侧钢筋的抵抗力矩}
    unit: kN·m
    clause: 6.2.17
    evidence: text
    value: fc * b_u * h * (h / 2 - a_c) + fy_c * As * (h0 - a_c)
  # Plain statics: the far bars and the whole section can carry no more than this.
  far_face_crushes:
    type: flag
    title: {en: The far face of an unsymmetric section crushes first, zh: 非对称配筋时远侧先压坏}
    clause: none
    value: unlike_faces and As_c > 0 and N_u > fc * b_u * h and M_e <= Mu_N_design and M_far > Mu_far
  flanges_decide:
    type: flag
    title: {en: "The web alone fails, but the flanges might serve", zh: 仅计腹板不满足，计入翼缘可能满足}
    clause: none
    value: >
      flanged and (M_e > Mu_N_design or far_face_crushes or other_way_fails)
      and M_e <= Mu_N_design(b_u = max(width_top, width_bottom))

checks:
  axial_compression:
    title: {en: Axial compression, zh: 轴心受压承载力}
    clause: 6.2.15
    evidence: text
    force: shall
    unit: kN
    reading:
      en: It also serves as the out-of-plane check of an eccentric member. The code lists no γRE for it, so none is used.
      zh: 亦作为偏心受压构件弯矩作用平面外的验算。规范未列其 γRE，故不作调整。
    asked_by: [N]
    exempt:
      - when: not compressed
        why: {en: There is no axial compression., zh: 构件不承受轴向压力。}
      - when: flexural and not known(phi) and not given(l0) and N_c <= 0.1 * fc * A
        why:
          en: So small a compression cannot buckle a beam or slab of any slenderness in the table.
          zh: 轴压力很小，按表中最大的长细比也不会失稳。
      - when: spiral_counted
        why: {en: The spiral is counted., zh: 按计入间接钢筋验算。}
    cases:
      - when: flanged and not flanges_counted and N_c > Nu and N_c <= Nu(phi = 1)
        out_of_scope:
          en: It buckles as its web alone; the stability factor of a flanged section is not covered.
          zh: 仅按腹板计算稳定系数时不满足；带翼缘截面的稳定系数不在验算范围内。
      - require: N_c <= Nu

  eccentric_compression:
    title: {en: Eccentric compression, zh: 偏心受压承载力}
    clause: 6.2.17
    evidence: text
    force: shall
    unit: kN·m
    where: {top_in_tension: top_under_M}
    asked_by: [M, M1]
    exempt:
      - when: not compressed
        why: {en: There is no axial compression., zh: 构件不承受轴向压力。}
      - when: coupling_beam
        why: {en: A coupling beam has a formula of its own., zh: 连梁按其专门公式验算。}
      - when: bending_decides
        why: {en: The compression cannot change the verdict; see flexure., zh: 轴压力不影响结论，见受弯承载力验算。}
      - when: given(diameter) and M == 0
        why: {en: There is no moment; see axial_compression., zh: 没有弯矩，见轴心受压承载力验算。}
      - when: round_formulas or flanges_counted or side_bars_decide
        why: {en: "A round section, flanges and side bars have formulas of their own.", zh: 圆形截面、翼缘和侧面纵筋按各自的公式验算。}
    cases:
      - when: short_beam and M_e <= Mu_N_design
        out_of_scope:
          en: "The span is under five times the depth: a deep member, with rules of its own."
          zh: 跨高比小于 5，属于深受弯构件，另有专门规定。
      - when: flanges_decide
        out_of_scope:
          en: The web alone is not enough, and flanges are not counted under an axial force.
          zh: 仅计腹板时承载力不足；有轴力时翼缘的作用不在验算范围内。
      - when: far_face_crushes
        case: {en: the far face crushes first; moments about the nearer bars, zh: 远侧先压坏，对近侧钢筋合力点取矩}
        require: M_far <= Mu_far
      - when: other_way_fails
        case: {en: the other face in tension, zh: 另一侧受拉}
        require: M_other <= Mu_other
      - require: M_e <= Mu_N_design

curves:
  interaction:
    title: {en: Axial force and moment, zh: N–M 相关曲线}
    when: kind == "column" and given(N) and given(M)
    x: {en: M, zh: M}
    y: {en: N, zh: N}
    x_unit: kN·m
    y_unit: kN
    where: {top_in_tension: top_under_M}
    checks: [eccentric_compression]
    sweep: N
    start: N_squash / 1000
    stop: 1.001 * N_squash
    lines:
      - title: {en: Resistance, zh: 承载力}
        x: Mu_N(seismic = false)
        y: N
      - title: {en: "Combinations, times γRE if seismic", zh: 各组合（地震组合已乘 γRE）}
        x: M_e * N_u / N_c
        y: N_u
        swept: false
        joined: false

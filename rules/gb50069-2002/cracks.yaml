# Crack width and crack resistance. The edition's sigma_s, psi and combination stay as they are, for its deflections.
quantities:
  wholly_in_tension:
    type: flag
    title: {en: Axial or small-eccentric tension, zh: 轴心受拉或小偏心受拉}
    clause: none
    reading: {en: The eccentricity is small where the force lies between the two faces' bars., zh: 轴向拉力位于两侧钢筋之间时为小偏心。}
    value: action == "axial_tension" or action == "eccentric_tension" and e0 <= y_s
  tension_k:
    type: flag
    title: {en: Wholly in tension under the characteristic combination, zh: 标准组合下全截面受拉}
    clause: none
    value: given(Nk) and wholly_in_tension(combination = "characteristic")
  tension_q:
    type: flag
    title: {en: Wholly in tension under the quasi-permanent combination, zh: 准永久组合下全截面受拉}
    clause: none
    value: given(Nq) and wholly_in_tension(combination = "quasi_permanent")
  tension_unstated:
    type: flag
    title: {en: "Wholly in tension under the design forces, with Nk empty or 0", zh: 内力设计值下全截面受拉，而 Nk 为空或为 0}
    clause: none
    value: >
      (not given(Nk) or Nk == 0) and given(N) and stretched and not seismic
      and small_tension(top_in_tension = top_under_M)

  sigma_sq:
    symbol: σsq
    title: {en: Quasi-permanent stress in the tension bars, zh: 准永久组合下的受拉钢筋应力}
    unit: MPa
    clause: Appendix A
    evidence: recalled
    cases:
      - when: action == "bending"
        value: abs(Mq) / (0.87 * As * h0)
      - when: action == "eccentric_compression"
        reading:
          en: The formula for large eccentricity serves wherever it leaves the bars in tension.
          zh: 凡按大偏心受压公式算得钢筋受拉者，均按该公式验算。
        value: (abs(Mq) - 0.35 * abs(Nq) * (h0 - 0.3 * abs(Mq / Nq))) / (0.87 * As * h0)
      - case: {en: large-eccentric tension, zh: 大偏心受拉}
        value: (abs(Mq) + 0.5 * abs(Nq) * (h0 - a_c)) / (As * (h0 - a_c))
  alpha_w1:
    symbol: α1
    title: {en: Factor on the width for axial force, zh: 轴力对裂缝宽度的影响系数}
    clause: Appendix A
    evidence: recalled
    cases:
      - {when: action == "eccentric_tension", value: 0.28 / (1 + 2 * e0 / h0)}
      - {value: 0}
  alpha_w2:
    symbol: α2
    title: {en: Factor on the strain for axial force, zh: 轴力对钢筋应变的影响系数}
    clause: Appendix A
    evidence: recalled
    cases:
      - {when: action == "bending", value: 1}
      - {when: action == "eccentric_compression", value: 1 - 0.2 * h0 / e0}
      - {value: 1 + 0.35 * h0 / e0}
  rho_w:
    symbol: ρte
    title: {en: Steel ratio of the effective area, zh: 按有效受拉面积计算的配筋率}
    clause: Appendix A
    evidence: recalled
    reading: {en: GB 50010's floor of 0.01 is not applied., zh: 不采用 GB 50010 中 0.01 的下限。}
    value: As / (0.5 * bw * h)
  psi_w:
    symbol: ψ
    title: {en: Steel strain distribution factor, zh: 钢筋应变不均匀系数}
    clause: Appendix A
    evidence: recalled
    value: clamp(1.1 - 0.65 * ftk / (rho_w * sigma_sq * alpha_w2), 0.4, 1.0)
  nu_w:
    symbol: ν
    title: {en: Surface factor of the bars, zh: 钢筋表面特征系数}
    clause: Appendix A
    evidence: recalled
    cases:
      - when: coated
        out_of_scope: {en: No surface factor for coated bars is held for this code., zh: 本规范的规则未收录涂层钢筋的表面特征系数。}
      - when: plain_bars
        case: {en: plain bars, zh: 光圆钢筋}
        value: 1.0
      - case: {en: ribbed bars, zh: 带肋钢筋}
        value: 0.7
  d_w:
    symbol: d
    title: {en: "Diameter of the tension bars, 4As/u", zh: 受拉钢筋直径（4As/u）}
    unit: mm
    clause: Appendix A
    evidence: recalled
    alias: true
    cases:
      - when: given(d_eq)
        case: {en: GB 50010's bond factor is taken out again, zh: 扣除 GB 50010 的相对粘结特性系数}
        value: d_eq * nu
      - when: four_like_faces
        value: bars_all.d_max
      - value: d_s
  w:
    replaces: true
    symbol: wmax
    title: {en: Crack width, zh: 裂缝宽度}
    unit: mm
    clause: Appendix A
    evidence: recalled
    cases:
      - when: prestressed
        out_of_scope: {en: Prestressed water structures are not covered., zh: 预应力构筑物不在验算范围内。}
      - when: given(diameter) or tension_flanged or flanged and action != "bending"
        reading: {en: "In bending, a compression flange is left out.", zh: 受弯时不计受压翼缘。}
        out_of_scope: {en: The formula is for rectangular sections., zh: 该公式仅适用于矩形截面。}
      - when: deep_beam or in_plane_wall
        out_of_scope:
          en: The formula is not for deep beams, or walls in their own plane. For a strip, `h` is the thickness.
          zh: 该公式不适用于深梁及平面内受力的墙。按墙带验算时，h 应填壁厚。
      - when: wholly_in_tension
        out_of_scope: {en: A section wholly in tension must not crack; see crack_control., zh: 全截面受拉时不允许开裂，见抗裂验算。}
      - when: (action == "bending" or kind != "column") and given(Mk) and Mk != 0 and Mq == 0
        out_of_scope: {en: "Mq is 0 although Mk is not, which leaves out the permanent loads.", zh: Mk 不为 0 而 Mq 为 0，未计入永久作用。}
      - when: sigma_sq <= 0
        case: {en: the bars carry no tension, zh: 钢筋未受拉}
        value: 0
      - value: 1.8 * psi_w * sigma_sq / Es * (1.5 * cover_bar + 0.11 * d_w / rho_w) * (1 + alpha_w1) * nu_w
  w_max:
    replaces: true
    symbol: wmax
    title: {en: Greatest crack width, zh: 最大裂缝宽度}
    unit: mm
    clause: "5.3"
    evidence: text
    alias: true
    cases:
      - {when: quasi_permanent, value: w}
      - case: {en: always under the quasi-permanent combination, zh: 一律按准永久组合}
        value: w(combination = "quasi_permanent")

  w_code:
    replaces: true
    symbol: wlim
    title: {en: The code's limit for crack width, zh: 规范的最大裂缝宽度限值}
    unit: mm
    clause: none
    value: water_crack_limits.w_lim[water_structure]
  w_laxest:
    symbol: wlim
    title: {en: The widest crack that the code ever allows, zh: 规范中最宽的裂缝宽度限值}
    unit: mm
    clause: none
    value: water_crack_limits.w_lim["clear_water_tank"]
  w_strictest:
    symbol: wlim
    title: {en: The code's narrowest limit for crack width, zh: 规范中最严的裂缝宽度限值}
    unit: mm
    clause: none
    value: water_crack_limits.w_lim["sewage_tank"]
  w_allowed:
    replaces: true
    symbol: wlim
    title: {en: Limit for crack width, zh: 最大裂缝宽度限值}
    unit: mm
    clause: none
    alias: true
    cases:
      - when: not given(w_lim)
        value: w_code
      - when: not given(water_structure) and (w_lim <= w_strictest or w_max > min(w_laxest, w_lim))
        case: {en: "no type of structure is given, and none would change the verdict", zh: 未给出构筑物类别，且类别不影响结论}
        value: min(w_laxest, w_lim)
        assumed: true
      - case: {en: the stricter of the code's limit and the project's, zh: 取规范限值与工程限值的较严者}
        value: min(w_code, w_lim)

  sigma_te:
    symbol: σte
    title: {en: Tension at the edge under a small eccentricity, zh: 小偏心受拉的边缘拉应力}
    unit: MPa
    clause: 5.3.8
    evidence: recalled
    value: N_t * (e0 / (1.75 * W0) + 1 / A0)
  e_shifted:
    symbol: e0′
    title: {en: Eccentricity from the centroid of the transformed section, zh: 对换算截面重心的偏心距}
    unit: mm
    clause: none
    value: M_s / N_t - dy0
  sigma_tk:
    symbol: σtk
    title: {en: Tension in the uncracked concrete, zh: 未开裂截面的混凝土拉应力}
    alias: true
    unit: MPa
    clause: 5.3.7
    evidence: recalled
    reading: {en: "The bars count (αE − 1) times, which is on the safe side.", zh: 钢筋面积按（αE − 1）倍换算，偏于安全。}
    cases:
      - when: prestressed
        out_of_scope: {en: Prestressed water structures are not covered., zh: 预应力构筑物不在验算范围内。}
      - when: given(Nq) and N_t < N_t(combination = "quasi_permanent")
        out_of_scope: {en: "Nq pulls harder than Nk, so the two may be swapped.", zh: Nq 的拉力大于 Nk，两者可能填反。}
      - when: Nk == 0 and tension_unstated
        out_of_scope: {en: Nk is 0 although N puts the whole section in tension., zh: N 使全截面受拉，而 Nk 为 0。}
      - when: action == "axial_tension"
        value: N_t / A0
      - when: given(diameter) or flanged
        clause: 5.3.8
        out_of_scope: {en: The plasticity factor is held for rectangles only., zh: 仅收录了矩形截面的塑性影响系数。}
      - when: abs(dy0) > 0.01 mm
        clause: 5.3.8
        case: {en: unlike faces shift the centroid; the worse stress governs, zh: 两侧配筋不同使重心偏移，取较大的拉应力}
        value: max(sigma_te, sigma_te(e0 = abs(e_shifted), top_in_tension = e_shifted < 0))
      - {clause: 5.3.8, value: sigma_te}
  sigma_t_lim:
    symbol: αct·ftk
    title: {en: Limit for tension in the concrete, zh: 混凝土拉应力限值}
    unit: MPa
    clause: 5.3.7
    evidence: recalled
    value: 0.87 * ftk

input_rules:
  lax_project_limit:
    replaces: true
    columns: [w_lim]
    severity: warning
    when: cell > w_laxest
    message: {en: "This is above every limit of GB 50069, so it is not used.", zh: 此值大于 GB 50069 的任何限值，未予采用。}
  ring_tension_sign:
    columns: [Nk, Nq]
    severity: warning
    when: kind == "wall" and cell > 0 and (round_plan or not (given(Mk) and Mk != 0 or given(Mq) and Mq != 0))
    message:
      en: This is read as compression. In a wall, tension such as ring tension is negative.
      zh: 此值按受压处理。池壁的拉力（如环向拉力）应填负值。

checks:
  crack_width:
    replaces: true
    title: {en: Crack width, zh: 裂缝宽度}
    clause: 5.3.4
    evidence: recalled
    force: mandatory
    unit: mm
    where: {combination: '"quasi_permanent"'}
    asked_by: [Mk, Mq, Nk, Nq, gk, qk, Pgk, Pqk]
    exempt:
      - when: tension_q or not (given(Nq) or given(Mq) and Mq != 0) and tension_k
        clause: "5.3"
        evidence: text
        why: {en: A section wholly in tension must not crack; see crack_control., zh: 全截面受拉时不允许开裂，见抗裂验算。}
    cases:
      - when: w_max <= w_allowed and sigma_sq > fyk
        out_of_scope:
          en: The bars yield under the service load, so the formula does not hold.
          zh: 正常使用荷载下钢筋已屈服，公式不再适用。
      - require: w_max <= w_allowed

  crack_control:
    title: {en: Crack resistance in tension, zh: 受拉构件的抗裂度}
    note: {en: "Clauses 5.3.1 to 5.3.3 ask for it, and 5.3.7 and 5.3.8 give its formulas.", zh: 第 5.3.1～5.3.3 条要求验算，公式见第 5.3.7、5.3.8 条。}
    clause: "5.3"
    evidence: text
    force: mandatory
    unit: MPa
    reading:
      en: It is asked of a section that is wholly in tension under either service combination.
      zh: 标准组合或准永久组合下全截面受拉者，均作抗裂度验算。
    where: {combination: '"characteristic"'}
    asked_by: [Nk, Nq]
    exempt:
      - when: not (tension_k or tension_q or tension_unstated) and (given(Nk) or given(Nq) or not pulled)
        why: {en: No service force puts the whole section in tension; see crack_width., zh: 未给出使全截面受拉的正常使用内力，见裂缝宽度验算。}
    require: sigma_tk <= sigma_t_lim

  deflection:
    title: {en: Deflection under a motor floor, zh: 电机层楼面支承梁的挠度}
    clause: 5.3.5
    evidence: recalled
    force: shall
    unit: mm
    reading: {en: "The deflection is GB 50010's, and a cantilever's length is not doubled.", zh: 挠度按 GB 50010 计算；悬臂长度不加倍。}
    exempt:
      - when: not motor_floor or kind != "beam"
        why: {en: It concerns beams that carry a motor floor., zh: 仅适用于电机层楼面的支承梁。}
      - when: at_support
        why: {en: This section is over a support; the span's row carries the check., zh: 此为支座截面，挠度在跨中截面所在行验算。}
    require: f_net <= l0 / 750

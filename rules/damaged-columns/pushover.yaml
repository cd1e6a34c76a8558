# The column as a cantilever of length `shear_span`, pushed one way under a constant axial load.
quantities:
  direction_given:
    type: flag
    title: {en: The sign of the moment gives the direction, zh: 由弯矩的正负确定方向}
    clause: none
    value: given(M) and M != 0
  top_in_tension:
    from: common
    clause: none
    cases:
      - {when: direction_given, value: M < 0}
      - when: kind == "column" and has_top and has_bottom and As_top != As_bottom
        case: {en: the face with less steel, zh: 取配筋较少的一侧受拉}
        value: As_top < As_bottom
        assumed: true
      - value: "false"
  N_axial:
    symbol: N
    title: {en: Axial load, zh: 轴力}
    unit: kN
    clause: none
    alias: true
    value: N
  d_bar:
    symbol: d
    title: {en: Diameter of the tension bars, zh: 受拉钢筋直径}
    unit: mm
    clause: none
    alias: true
    cases:
      - {when: known(d_s), value: d_s}
      - {value: bar_diameter}
  As_between:
    symbol: As_side
    title: {en: Area of the bars between the two faces, zh: 中间各排纵筋面积}
    unit: mm²
    clause: none
    cases:
      - {when: As_all > As + As_c, value: As_all - As - As_c}
      - {value: "0"}
  side_layers:
    symbol: n_side
    title: {en: "Layers of those bars, evenly spaced", zh: 中间纵筋的排数（等间距）}
    clause: none
    cases:
      - {when: As_between > 0, value: "max(n_side - 2, 1)"}
      - {value: "0"}

  phi_y:
    symbol: φy
    title: {en: Yield curvature, zh: 屈服曲率}
    unit: 1/mm
    clause: (14)
    evidence: text
    value: 1.957 * eps_y / h
  Delta_y:
    symbol: Δy
    title: {en: Flexural displacement at yield, zh: 屈服时的弯曲变形}
    unit: mm
    clause: (14)
    evidence: text
    reading: {en: The paper leaves it undefined; this value makes the curvature continuous., zh: 原文未给出定义，按曲率连续的条件确定。}
    value: phi_y * shear_span^2 / 3
  L_p:
    symbol: Lp
    title: {en: Length of the plastic hinge, zh: 塑性铰长度}
    unit: mm
    clause: (14)
    evidence: text
    expects: {shear_span: mm, fy_measured: MPa, d_bar: mm}
    value: 0.08 * shear_span + 0.022 * fy_measured * d_bar

  alpha_c:
    symbol: αc
    title: {en: Factor for the concrete's shear, zh: 混凝土受剪承载力系数}
    clause: (2)
    evidence: text
    cases:
      - when: kind == "beam" and not point_shear and (given(load_shape) or loaded)
        case: {en: uniform load, zh: 均布荷载}
        value: "0.7"
      - when: kind == "beam" and not point_shear
        case: {en: uniform load, zh: 按均布荷载}
        value: "0.7"
        assumed: true
        might_be: [1.75 / 4]
        asks: load_shape
      - value: 1.75 / (clamp(shear_span / h0, 1.5, 3) + 1)
  V_c:
    symbol: Vc
    title: {en: Shear at diagonal cracking, zh: 斜裂缝出现时的剪力}
    unit: kN
    clause: (2)
    evidence: text
    cases:
      - when: given(N) and N < 0
        out_of_scope: {en: The method is not for a member in tension., zh: 本方法不适用于受拉构件。}
      - value: alpha_c * ft * bw * h0
  K1:
    title: {en: Shear stiffness before cracking, zh: 开裂前的剪切刚度}
    unit: kN
    clause: (23)
    evidence: text
    value: 0.42 * Ec * 5 * b * h / 6
  mu_s:
    symbol: μs
    title: {en: Ratio of shear steel, zh: 抗剪配筋率}
    unit: "%"
    clause: (25)
    evidence: text
    value: rho_sv / sin(stirrup_angle)
  K2:
    title: {en: Shear stiffness after cracking, zh: 开裂后的剪切刚度}
    unit: kN
    clause: (24)
    evidence: text
    reading:
      en: The jump from K1 is bridged by a plateau at Vc, along which the diagonal crack opens evenly.
      zh: 刚度由 K1 突变处以 V = Vc 的水平段过渡，斜裂缝沿该段均匀张开。
    value: >
      0.9 * h0 * b * (cos(stirrup_angle) / sin(stirrup_angle) + 1 / tan(crack_angle))^2
      / (1 / (Ec * sin(crack_angle)^4) + 1 / (Es * mu_s * sin(stirrup_angle)^4))

  pushover:
    type: fibre_cantilever
    title: {en: "Load against displacement, by a fibre section", zh: 按条带法求荷载－位移曲线}
    clause: (14)–(21)
    evidence: text
    reading:
      en: h is the overall depth. Concrete takes no tension, and the steel's law holds for both signs.
      zh: h 取截面全高。混凝土不承受拉力，钢筋拉压本构相同。
    cases:
      - when: kind != "column" or given(diameter) or flanged or prestressed
        out_of_scope:
          en: The method is for solid rectangular columns without prestress.
          zh: 本方法仅适用于非预应力实心矩形截面柱。
      - when: N_axial < 0
        out_of_scope: {en: The method is not for a column in tension., zh: 本方法不适用于受拉的柱。}
      - when: L_p > shear_span
        out_of_scope:
          en: The plastic hinge would be longer than `shear_span`. The method is not for so short a column.
          zh: 塑性铰长度大于“剪跨”，本方法不适用于如此短的柱。
      - value: >
          solve fibre_cantilever(
          width = b, depth = h, length = shear_span, axial_load = N_axial,
          tension_area = As, tension_depth = h0, compression_area = As_c, compression_depth = a_c,
          side_area = As_between, side_layers = side_layers,
          concrete_strength = fc_measured, peak_strain = eps_p, softening = softening, residual = residual,
          steel_strength = fy_measured, steel_modulus = Es, hardening = hardening,
          yield_curvature = phi_y, yield_displacement = Delta_y, hinge_length = L_p,
          travel = 0.06 * shear_span, steps = 240, strips = 200,
          cracking_load = V_c, uncracked_stiffness = K1, cracked_stiffness = K2,
          displacement = Delta, crack_width = w_sought,
          flexural_width = w_f_law, diagonal_width = w_d_law,
          each_load = V_crack, each_strain = eps_crack, each_opening = opening, each_past_peak = past_peak)
    refusals:
      no_equilibrium:
        en: "No equilibrium: the section cannot carry its axial load this far. Check `N`; the column may be near collapse."
        zh: 截面无法平衡：在此变形下已不能承受所给轴力。请核对 N；该柱可能濒临倒塌。
      beyond_travel:
        en: The drift is beyond the method's range, which ends at a flexural drift of 6 %.
        zh: 位移角超出本方法的适用范围（弯曲变形的位移角不大于 6%）。
      width_not_reached:
        en: The calculated crack does not grow so wide within the method's range.
        zh: 在本方法的适用范围内，计算裂缝达不到此宽度。

  V_push:
    symbol: Vu
    title: {en: Greatest load on the curve, zh: 曲线上的最大荷载}
    unit: kN
    clause: none
    value: pushover.peak_load
  V_peak:
    symbol: Vu
    title: {en: Peak lateral load, zh: 极限水平荷载}
    unit: kN
    clause: none
    alias: true
    cases:
      - when: known(V_push) and not direction_given and (As_top != As_bottom or a_top != a_bottom)
        case: {en: the weaker direction, zh: 取较弱的方向}
        value: min(V_push, V_push(top_in_tension = not top_in_tension))
      - value: V_push
  V_yield:
    symbol: Vy
    title: {en: Yield load, zh: 屈服荷载}
    unit: kN
    clause: none
    reading: {en: The paper does not define it; it is read at the yield curvature., zh: 原文未给出定义，取达到屈服曲率时的荷载。}
    value: pushover.yield_load
  Delta_peak:
    symbol: Δt
    title: {en: Displacement at the peak load, zh: 极限荷载对应的位移}
    unit: mm
    clause: none
    value: pushover.displacement_at_peak
  Delta_end:
    symbol: Δmax
    title: {en: End of the method's range, zh: 本方法适用的最大位移}
    unit: mm
    clause: none
    cases:
      - {when: given(drift_severe), value: "min(pushover.last_displacement, drift_severe * shear_span)"}
      - {value: pushover.last_displacement}

  # At the displacement that was measured.
  V_lateral:
    symbol: VΔ
    title: {en: Lateral load at this displacement, zh: 此位移下的水平荷载}
    unit: kN
    clause: none
    value: pushover.load
  V_reached:
    symbol: Vtop
    title: {en: Greatest load up to this displacement, zh: 达到此位移之前的最大荷载}
    unit: kN
    clause: none
    value: pushover.largest_load
  Delta_f:
    symbol: Δf
    title: {en: Flexural part of the displacement, zh: 弯曲变形}
    unit: mm
    clause: none
    value: pushover.flexural_part
  Delta_v:
    symbol: Δv
    title: {en: Shear part of the displacement, zh: 剪切变形}
    unit: mm
    clause: "3"
    evidence: text
    value: Delta - Delta_f
  eps_t:
    symbol: εt
    title: {en: Strain of the tension bars at the base, zh: 柱端受拉钢筋应变}
    clause: none
    value: pushover.strain
  opened:
    symbol: r
    title: {en: Share of the plateau at Vc that is passed, zh: 斜裂缝张开的程度（Vc 水平段已完成的比例）}
    clause: none
    value: pushover.opening
  Delta_past:
    symbol: Δp
    title: {en: Displacement past the peak, zh: 超过极限荷载点的位移}
    unit: mm
    clause: none
    cases:
      - {when: Delta > Delta_peak, value: Delta - Delta_peak}
      - {value: "0"}

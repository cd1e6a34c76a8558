# 7.1 Crack control. 裂缝控制验算
fields:
  d_eq:
    from: common
    clause: 7.1.2
    evidence: text
    otherwise:
      - when: action == "axial_tension"
        value: d_all / nu
      - value: d_s / nu

quantities:
  both_faces_crack:
    type: flag
    title: {en: Unlike faces are both in tension, zh: 两侧均受拉且不对称}
    clause: none
    value: action == "eccentric_tension" and e0 < y_s and not mirror_faces
  w_allowed:
    symbol: wlim
    title: {en: Limit for crack width, zh: 最大裂缝宽度限值}
    unit: mm
    clause: none
    alias: true
    cases:
      - when: not given(w_lim)
        value: w_code
      - when: not given(exposure)
        case: {en: "no exposure class is given, so the project's limit serves alone", zh: 未给出环境类别，仅按工程限值验算}
        value: w_lim
        assumed: true
      - when: exposure in ["4", "5"]
        case: {en: "the code has no limit for this exposure, so the project's serves alone", zh: 规范未规定此环境的限值，按工程限值验算}
        value: w_lim
      - case: {en: the stricter of the code's limit and the project's, zh: 取规范限值与工程限值的较严者}
        value: min(w_code, w_lim)
  control_grade:
    symbol: G
    title: {en: Crack-control grade, zh: 裂缝控制等级}
    clause: none
    alias: true
    cases:
      - when: given(crack_grade) and (not prestressed or crack_grade == 1 or given(exposure) and exposure in ["4", "5"])
        value: crack_grade
      - when: given(crack_grade) and not given(exposure)
        case: {en: "no exposure class is given, so the project's grade serves alone", zh: 未给出环境类别，仅按工程要求的等级验算}
        value: crack_grade
        assumed: true
      - when: given(crack_grade)
        case: {en: the stricter of the code's grade and the project's, zh: 取规范要求与工程要求的较严者}
        value: min(code_grade, crack_grade)
      - when: prestressed
        value: code_grade
      - case: {en: reinforced concrete may crack, zh: 钢筋混凝土构件允许出现裂缝}
        value: 3
  must_not_crack:
    type: flag
    title: {en: Must not crack, zh: 要求不出现裂缝}
    clause: none
    value: (prestressed or given(crack_grade)) and control_grade < 3
  bars_yield:
    type: flag
    title: {en: The bars yield in service, zh: 正常使用时钢筋已屈服}
    clause: none
    value: not prestressed and sigma_s > fyk

  A_te:
    symbol: Ate
    title: {en: Effective area of concrete in tension, zh: 有效受拉混凝土截面面积}
    unit: mm²
    clause: 7.1.2
    evidence: text
    cases:
      - when: action == "axial_tension"
        value: A
      - when: tension_flanged
        value: 0.5 * bw * h + Af
      - value: 0.5 * bw * h
  As_te:
    symbol: As
    title: {en: Area of the bars in tension, zh: 受拉钢筋面积}
    unit: mm²
    clause: 7.1.2
    evidence: text
    alias: true
    cases:
      - {when: action == "axial_tension", value: As_all}
      - {value: As}
  rho_te:
    symbol: ρte
    title: {en: Steel ratio of the effective area, zh: 按有效受拉面积计算的配筋率}
    clause: 7.1.2
    evidence: text
    value: max(As_te / A_te, 0.01)
  psi:
    symbol: ψ
    title: {en: Steel strain distribution factor, zh: 钢筋应变不均匀系数}
    clause: 7.1.2
    evidence: text
    cases:
      - when: crane_beam or repeated_load
        case: {en: "directly repeated load, as on any crane beam", zh: 直接承受重复荷载（含吊车梁）}
        value: 1.0
      - when: sigma_s <= 0
        case: {en: the bars carry no tension, zh: 钢筋未受拉}
        value: 0.2
      - value: clamp(1.1 - 0.65 * ftk / (rho_te * sigma_s), 0.2, 1.0)
  c_s:
    symbol: cs
    title: {en: Cover to the tension bars, zh: 受拉钢筋外边缘至受拉边缘的距离}
    unit: mm
    clause: 7.1.2
    evidence: text
    value: clamp(cover_bar, 20 mm, 65 mm)
  alpha_cr:
    symbol: αcr
    title: {en: Crack factor, zh: 构件受力特征系数}
    clause: none
    value: crack_factor.alpha_cr[action]
  w:
    title: {en: Crack width, zh: 裂缝宽度}
    symbol: wmax
    unit: mm
    clause: 7.1.2
    evidence: text
    cases:
      - when: prestressed
        out_of_scope:
          en: The crack width of a prestressed member needs its tendon forces, which are not covered.
          zh: 预应力构件的裂缝宽度需用到预加力，不在验算范围内。
      - when: given(diameter)
        out_of_scope: {en: The formula is not for round sections., zh: 该公式不适用于圆形截面。}
      - when: deep_beam
        clause: none
        out_of_scope: {en: "A deep beam or a corbel has rules of its own.", zh: 深梁和牛腿另有专门规定。}
      - when: known(sigma_s) and sigma_s < 0
        case: {en: the bars carry no tension, zh: 钢筋未受拉}
        value: 0
      - value: alpha_cr * psi * sigma_s / Es * (1.9 * c_s + 0.08 * d_eq / rho_te)
  w_other:
    symbol: w′
    title: {en: Crack width on the other face, zh: 另一侧的裂缝宽度}
    unit: mm
    clause: none
    value: w(top_in_tension = not top_in_tension, e0 = -e0)
  w_faces:
    symbol: w
    title: {en: Crack width on the worse face, zh: 两侧裂缝宽度的较大值}
    unit: mm
    clause: none
    alias: true
    cases:
      - when: both_faces_crack
        reading:
          en: The force lies between the bars of two unlike faces, so both are worked out and the wider crack governs.
          zh: 轴向拉力位于不对称的两侧钢筋之间，两侧分别计算并取较大值。
        value: max(w, w_other)
      - value: w
  nu:
    symbol: ν
    title: {en: Relative bond of the bars, zh: 钢筋的相对粘结特性系数}
    clause: Table 7.1.2-2
    evidence: text
    cases:
      - when: plain_bars and coated
        out_of_scope: {en: The code has no bond factor for coated plain bars., zh: 规范未给出涂层光圆钢筋的粘结特性系数。}
      - when: plain_bars
        case: {en: plain bars, zh: 光圆钢筋}
        value: 0.7
      - when: coated
        case: {en: epoxy-coated ribbed bars, zh: 环氧树脂涂层带肋钢筋}
        value: 0.8 * 1.0
      - case: {en: ribbed bars, zh: 带肋钢筋}
        value: 1.0
  w_meshed:
    symbol: wmax″
    title: {en: Crack width with a surface mesh, zh: 配置表层钢筋网片后的裂缝宽度}
    unit: mm
    clause: 7.1.2 note 2
    evidence: text
    alias: true
    cases:
      # The note is for meshes under 9.2.15, which concerns covers over 50 mm.
      - when: kind == "beam" and surface_mesh and cover_bar > 50 mm
        value: 0.7 * w_faces
      - value: w_faces
  w_max:
    symbol: wmax′
    title: {en: Greatest crack width, zh: 最大裂缝宽度}
    unit: mm
    clause: 7.1.2 note 1
    evidence: text
    alias: true
    cases:
      - when: crane_beam and action == "bending" and not fatigue
        case: {en: crane beam that needs no fatigue check, zh: 不需作疲劳验算的吊车梁}
        value: 0.85 * w_meshed
      - value: w_meshed

  gamma_f_c:
    symbol: γf′
    title: {en: Compression flange ratio, zh: 受压翼缘面积与腹板有效面积的比值}
    clause: 7.1.4
    evidence: text
    cases:
      - when: compression_flanged
        value: (bf_c - bw) * min(hf_c, 0.2 * h0) / (bw * h0)
      - case: {en: no compression flange, zh: 无受压翼缘}
        value: 0
  eta_s:
    symbol: ηs
    title: {en: Magnifier of the eccentricity in service, zh: 使用阶段的偏心距增大系数}
    clause: 7.1.4
    evidence: text
    cases:
      - when: l0 / h <= 14
        value: 1.0
      - value: 1 + (l0 / h)^2 / (4000 * e0 / h0)
  e:
    title: {en: Axial force to the tension bars, zh: 轴向压力至受拉钢筋合力点的距离}
    unit: mm
    clause: 7.1.4
    evidence: text
    value: eta_s * e0 + y_s
  z:
    title: {en: Lever arm, zh: 内力臂}
    unit: mm
    clause: 7.1.4
    evidence: text
    value: min(0.87 - 0.12 * (1 - gamma_f_c) * (h0 / e)^2, 0.87) * h0
  e_c:
    symbol: e′
    title: {en: Axial force to the bars of the other face, zh: 轴向拉力至另一侧钢筋合力点的距离}
    unit: mm
    clause: 7.1.4
    evidence: text
    value: e0 + y_c - a_c
  sigma_s:
    symbol: σs
    title: {en: Stress in the tension bars, zh: 纵向受拉钢筋应力}
    unit: MPa
    clause: 7.1.4
    evidence: text
    cases:
      - when: action == "bending"
        value: abs(M_s) / (0.87 * h0 * As)
      - when: action == "axial_tension"
        value: N_t / As_all
      - when: action == "eccentric_tension"
        value: N_t * e_c / (As * (h0 - a_c))
      - when: z <= 0
        out_of_scope: {en: The eccentricity is too small for the lever-arm formula., zh: 偏心距过小，内力臂公式不适用。}
      - case: {en: eccentric compression, zh: 偏心受压}
        value: abs(N_s) * (e - z) / (As * z)

  sigma_c: {from: common, clause: 7.1.5, evidence: text}

input_rules:
  lax_project_limit:
    columns: [w_lim]
    severity: warning
    when: not given(exposure) and cell > crack_limits.w_lim_dry["1"]
    message:
      en: This is above every limit of the code, and serves alone. Give `exposure` so that the code's limit applies.
      zh: 此值大于规范的任何限值，且仅按此值验算。请填写“环境类别”，使规范限值生效。

checks:
  crack_width:
    title: {en: Crack width, zh: 裂缝宽度}
    clause: 7.1.1
    force: shall
    evidence: text
    unit: mm
    asked_by: [Mk, Mq, Nk, Nq, gk, qk, Pgk, Pqk]
    exempt:
      - when: must_not_crack
        why: {en: The member must not crack at all; see crack_control., zh: 构件要求不出现裂缝，见抗裂验算。}
      - when: action == "eccentric_compression" and e0 / h0 <= 0.55
        clause: 7.1.2 note 3
        why: {en: Compression at so small an eccentricity needs no crack check., zh: 偏心距较小的偏心受压构件可不验算裂缝宽度。}
    cases:
      - when: >
          w_max <= w_allowed and (bars_yield
          or both_faces_crack and bars_yield(top_in_tension = not top_in_tension, e0 = -e0))
        out_of_scope:
          en: The bars yield under the service load, so the formula does not hold.
          zh: 正常使用荷载下钢筋已屈服，公式不再适用。
      # Table 3.4.5 note 5.
      - when: wall_panel and panel_load == "water" and w_max > 0 and w_max <= w_allowed and (ring_section or not given(w_lim))
        out_of_scope:
          en: Cracks under liquid pressure are left to special codes. Add `gb50069-2002` to the codes.
          zh: 处于液体压力下的结构，其裂缝控制应按专门标准；请在所用规范中加上 gb50069-2002。
      - require: w_max <= w_allowed
  crack_control:
    title: {en: Crack resistance, zh: 抗裂性}
    clause: 7.1.1
    force: shall
    evidence: text
    unit: MPa
    asked_by: [crack_grade, sigma_pc, tendon, fptk]
    exempt:
      - when: not must_not_crack
        why: {en: The member may crack; see crack_width., zh: 构件允许出现裂缝，见裂缝宽度验算。}
    cases:
      - when: control_grade == 1
        case: {en: grade 1, zh: 一级}
        require: sigma_ck <= sigma_pc
      - case: {en: grade 2, zh: 二级}
        require: sigma_ck - sigma_pc <= ftk
  crack_control_quasi:
    title: {en: Long-term crack resistance, zh: 准永久组合下的抗裂性}
    clause: 7.1.1
    force: shall
    evidence: text
    unit: MPa
    asked_by: [crack_grade, sigma_pc, tendon, fptk]
    exempt:
      - when: not prestressed or must_not_crack or not as_exposure_2a
        why:
          en: It concerns prestressed members of crack-control grade 3 in exposure 2a only.
          zh: 仅适用于二a类环境中三级裂缝控制等级的预应力构件。
    require: sigma_cq - sigma_pc <= ftk

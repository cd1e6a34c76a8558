# 6.3 Shear. 斜截面承载力计算
quantities:
  beta_c:
    symbol: βc
    title: {en: Effect of the concrete's strength, zh: 混凝土强度影响系数}
    clause: none
    value: strength_effect.beta_c[fcu]
  web_ratio:
    symbol: hw/b
    title: {en: Slenderness of the web, zh: 腹板高宽比}
    clause: none
    cases:
      - {when: given(diameter), value: h_v / b_v}
      - {value: h_w / b_u}
  k_v:
    symbol: k
    title: {en: Factor of the section limit, zh: 受剪截面限制系数}
    clause: none
    value: shear_limit.k[web_ratio]
  seismic_shear:
    type: flag
    title: {en: The seismic shear formulas apply, zh: 按抗震受剪公式验算}
    clause: none
    value: seismic and not strip
  shear_stress_ratio:
    symbol: γRE·V/(βc·fc·b·h0)
    title: {en: Shear over the strength of the section, zh: 剪压比}
    clause: none
    value: gamma_V * abs(V) / (beta_c * fc * b_v * h_v)
  k_vE:
    symbol: k
    title: {en: Factor of the seismic section limit, zh: 抗震受剪截面限制系数}
    clause: none
    cases:
      - when: not known(stocky_in_shear) and shear_stress_ratio <= 0.15
        case: {en: "the length is not given, and even the lower limit is met", zh: 未给出净跨或剪跨，按较低限值已满足}
        value: 0.15
        assumed: true
      - when: not known(stocky_in_shear) and shear_stress_ratio > 0.20
        case: {en: "the length is not given, and even the higher limit is exceeded", zh: 未给出净跨或剪跨，按较高限值仍不满足}
        value: 0.20
        assumed: true
      - {when: stocky_in_shear, value: 0.15}
      - {value: 0.20}
  V_limit:
    symbol: Vmax
    title: {en: Limit of the section in shear, zh: 受剪截面限值}
    unit: kN
    clause: none
    cases:
      - when: seismic_shear
        value: k_vE * beta_c * fc * b_v * h_v / gamma_V
      - value: k_v * beta_c * fc * b_v * h_v

  beta_h:
    symbol: βh
    title: {en: Size effect in a slab, zh: 截面高度影响系数}
    clause: 6.3.3
    evidence: text
    value: (800 mm / clamp(h0, 800 mm, 2000 mm))^(1 / 4)

  by_shear_span:
    type: flag
    title: {en: The shear span matters, zh: 需考虑剪跨比}
    clause: none
    value: axial_member or point_shear or axial_force
  no_shear_steel:
    type: flag
    title: {en: A slab or wall without stirrups, zh: 不配箍筋的板或墙}
    clause: none
    value: strip and not given(stirrups)
  lambda_v:
    symbol: λ
    title: {en: Shear-span ratio, zh: 计算剪跨比}
    clause: 6.3.4
    evidence: text
    cases:
      - when: kind == "column" and frame
        clause: 6.3.12
        value: clamp(l_v / h_v, 1, 3)
      - when: kind == "column"
        clause: 6.3.12
        value: clamp(l_v / h_v, 1.5, 3)
      - when: point_shear
        clause: 6.3.4
        reading:
          en: The clause names isolated beams. It is applied to any member whose shear comes from point loads.
          zh: 条文针对独立梁；此处对剪力以集中荷载为主的各类构件均按此计算。
        value: clamp(l_v / h_v, 1.5, 3)
      - case: {en: distributed load, zh: 均布荷载}
        clause: 6.3.12
        value: 1.5
  alpha_cv:
    symbol: αcv
    title: {en: Shear factor of the concrete, zh: 斜截面混凝土受剪承载力系数}
    clause: 6.3.4
    evidence: text
    cases:
      - when: by_shear_span
        value: 1.75 / (lambda_v + 1)
      - value: 0.7
  V_c0:
    symbol: Vc
    title: {en: Share of the concrete, zh: 混凝土的受剪承载力}
    unit: kN
    clause: 6.3.4
    evidence: text
    value: alpha_cv * ft * b_v * h_v
  V_c:
    symbol: Vc
    title: {en: Share of the concrete, zh: 混凝土的受剪承载力}
    unit: kN
    clause: none
    alias: true
    value: V_c0
  torsion_unchecked:
    type: flag
    title: {en: There is a torque that this edition cannot check, zh: 存在本版规则无法验算的扭矩}
    clause: none
    value: given(T) and T != 0 and torsion_uncovered
  shear_with_torsion:
    type: flag
    title: {en: Torsion lowers the concrete's share of shear, zh: 扭矩使混凝土的受剪承载力降低}
    clause: none
    value: not torsion_unchecked and twisted
  V_s0:
    symbol: Vsv
    title: {en: Force in the stirrups, zh: 箍筋的受剪承载力}
    unit: kN
    clause: 6.3.4
    evidence: text
    cases:
      - {when: none(stirrups), value: 0}
      - {value: fyv * Asv / s_v * h_v}
  V_s:
    symbol: Vs
    title: {en: Share of the stirrups, zh: 箍筋项}
    unit: kN
    clause: none
    alias: true
    value: V_s0
  Vu_static:
    symbol: Vu
    title: {en: Shear resistance, zh: 斜截面受剪承载力}
    unit: kN
    clause: 6.3.4
    evidence: text
    cases:
      - when: no_shear_steel and stretched
        out_of_scope: {en: The formula for slabs without stirrups does not allow for tension., zh: 无腹筋板的受剪公式未考虑轴向拉力。}
      - when: no_shear_steel
        clause: 6.3.3
        value: beta_h * V_c
      - when: stretched
        clause: 6.3.14
        value: max(V_c + V_s - 0.2 * N_pull, V_s)
      - when: compressed
        clause: 6.3.12
        value: V_c + V_s + 0.07 * N_v
      - when: given(bent_bars)
        clause: 6.3.5
        value: V_c + V_s + V_b
      - value: V_c + V_s
  Vu:
    title: {en: Shear resistance, zh: 斜截面受剪承载力}
    unit: kN
    clause: none
    alias: true
    cases:
      - {when: shear_with_torsion, clause: 6.4.8, evidence: text, value: V_ct + V_st}
      - {when: seismic_shear, value: Vu_seismic}
      - {value: Vu_static}
  n_shear:
    symbol: n
    title: {en: Legs counted in shear, zh: 受剪计算取用的箍筋肢数}
    clause: none
    alias: true
    cases:
      - when: given(stirrups) and not known(n_v) and not stretched and abs(V) <= Vu(n_v = 2)
        case: {en: "the legs are not given, and the outer tie is enough", zh: 未注明肢数，仅计外围箍筋已满足}
        value: 2
        assumed: true
      - value: n_v
  too_few_stirrups:
    type: flag
    title: {en: "Strong enough, but the stirrups' share is under its floor", zh: 承载力满足，但箍筋项低于下限}
    clause: none
    value: stretched and V != 0 and abs(V) <= Vu and V_s < V_s_least

  V_b:
    symbol: Vsb
    title: {en: Share of the bent-up bars, zh: 弯起钢筋的受剪承载力}
    unit: kN
    clause: 6.3.5
    evidence: text
    reading: {en: "Bent-up bars are transverse steel, so 4.2.3 holds them to 360 MPa.", zh: 弯起钢筋属横向钢筋，按第 4.2.3 条其强度不大于 360 MPa。}
    value: 0.8 * min(fy, 360 MPa) * bent_bars.area * sin(bent_angle)

  N_v:
    symbol: N
    title: {en: Compression that helps in shear, zh: 受剪计算取用的轴向压力}
    unit: kN
    clause: 6.3.12
    evidence: text
    value: min(N_c, 0.3 * fc * A)

  V_s_least:
    symbol: Vs_min
    title: {en: Least share of the stirrups under tension, zh: 偏心受拉时箍筋项的下限}
    unit: kN
    clause: 6.3.14
    evidence: text
    reading:
      en: It shares a sentence with the floor on the resistance; it is applied wherever there is tension and shear.
      zh: 此要求与承载力下限写在同一句中；对所有同时受拉、受剪的构件均予验算。
    value: 0.36 * ft * b_v * h_v

  b_v:
    symbol: b
    title: {en: Width in shear, zh: 受剪计算宽度}
    unit: mm
    clause: none
    alias: true
    cases:
      - when: ring
        out_of_scope: {en: The code has no formula for the shear of a ring section., zh: 规范没有环形截面的受剪公式。}
      - {when: given(diameter) and not prestressed, clause: 6.3.15, evidence: text, value: 1.76 * diameter / 2}
      - {value: b_u}
  h_v:
    symbol: h0
    title: {en: Effective depth in shear, zh: 受剪计算的有效高度}
    unit: mm
    clause: none
    alias: true
    cases:
      - {when: given(diameter), clause: 6.3.15, evidence: text, value: 1.6 * diameter / 2}
      - {value: h0}

checks:
  shear_section:
    title: {en: Section limit in shear, zh: 受剪截面限制条件}
    clause: 6.3.1
    evidence: text
    force: shall
    unit: kN
    where: {top_in_tension: top_in_shear}
    asked_by: [V]
    exempt:
      - when: coupling_beam
        why: {en: A coupling beam has a formula of its own., zh: 连梁按其专门公式验算。}
      - when: deep_member and not seismic_shear
        why: {en: A deep member has a formula of its own., zh: 深受弯构件按其专门公式验算。}
    cases:
      - {when: seismic_shear and kind == "beam", clause: 11.3.3, require: abs(V) <= V_limit}
      - {when: seismic_shear, clause: 11.4.6, require: abs(V) <= V_limit}
      - when: corbel and abs(V) <= V_limit
        out_of_scope:
          en: "So short a cantilever is a corbel, with rules of its own. Give it the kind `corbel`."
          zh: 悬臂很短，属于牛腿，另有专门规定。类型请填“牛腿”。
      - require: abs(V) <= V_limit

  shear:
    title: {en: Shear strength, zh: 斜截面受剪承载力}
    clause: 6.3.4
    evidence: text
    force: shall
    unit: kN
    where: {top_in_tension: top_in_shear, n_v: n_shear(top_in_tension = top_in_shear)}
    asked_by: [V]
    exempt:
      - when: coupling_beam
        why: {en: A coupling beam has a formula of its own., zh: 连梁按其专门公式验算。}
      - when: haunched
        why: {en: A sloping tension face has a formula of its own., zh: 受拉边倾斜时按其专门公式验算。}
      - when: deep_shear_alone
        why: {en: A deep member has a formula of its own., zh: 深受弯构件按其专门公式验算。}
    cases:
      - when: corbel and (not seismic or not known(Vu) or abs(V) <= Vu)
        out_of_scope:
          en: "So short a cantilever is a corbel, with rules of its own. Give it the kind `corbel`."
          zh: 悬臂很短，属于牛腿，另有专门规定。类型请填“牛腿”。
      - when: torsion_unchecked and abs(V) <= Vu
        out_of_scope: {en: Shear with torsion is not covered for this kind of member., zh: 此类构件的剪扭承载力不在验算范围内。}
      - when: too_few_stirrups and seismic_shear
        clause: 11.4.8
        broken:
          en: Under tension the stirrups alone must carry 0.36·ft·b·h0, and these do not.
          zh: 偏心受拉时箍筋项不应小于 0.36·ft·b·h0，实配箍筋不足。
      - when: too_few_stirrups
        clause: 6.3.14
        broken:
          en: Under tension the stirrups alone must carry 0.36·ft·b·h0, and these do not.
          zh: 偏心受拉时箍筋项不应小于 0.36·ft·b·h0，实配箍筋不足。
      - {when: seismic_shear and stretched, clause: 11.4.8, require: abs(V) <= Vu}
      - when: seismic_shear and kind == "column"
        clause: 11.4.7
        reading:
          en: V is a design force, already amplified, unless `forces_amplified` is no.
          zh: 除“地震组合内力已作调整”填“否”外，V 均按已调整的设计值取用，不再重复放大。
        require: abs(V) <= Vu
      - when: seismic_shear
        clause: 11.3.4
        reading:
          en: V is a design force, already amplified, unless `forces_amplified` is no.
          zh: 除“地震组合内力已作调整”填“否”外，V 均按已调整的设计值取用，不再重复放大。
        require: abs(V) <= Vu
      - {when: no_shear_steel, clause: 6.3.3, require: abs(V) <= Vu}
      - {when: shear_with_torsion and stretched, clause: 6.4.17, require: abs(V) <= Vu}
      - {when: shear_with_torsion and compressed, clause: 6.4.14, require: abs(V) <= Vu}
      - {when: shear_with_torsion, clause: 6.4.8, require: abs(V) <= Vu}
      - {when: stretched, clause: 6.3.14, require: abs(V) <= Vu}
      - {when: compressed, clause: 6.3.12, require: abs(V) <= Vu}
      - {when: given(bent_bars), clause: 6.3.5, require: abs(V) <= Vu}
      - {require: abs(V) <= Vu}

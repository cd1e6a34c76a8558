# 6.6 and D.5 Local bearing. 局部受压承载力计算
quantities:
  beta_l:
    symbol: βl
    title: {en: Gain in strength under a bearing, zh: 局部受压强度提高系数}
    clause: 6.6.1
    evidence: text
    cases:
      - when: A_b > 9 * A_l
        clause: 6.6.2
        evidence: recalled
        out_of_scope:
          en: "`A_b` is over nine times `A_l`, more than a concentric base area can be."
          zh: “局部受压的计算底面积”大于“局部受压面积”的 9 倍，超出按同心对称原则可取的范围。
      - value: sqrt(A_b / A_l)

  beta_cor:
    symbol: βcor
    title: {en: Gain within the confining steel, zh: 配置间接钢筋的局部受压承载力提高系数}
    clause: 6.6.3
    evidence: text
    cases:
      - {when: A_confined <= 1.25 * A_l, value: 1}
      - {value: "sqrt(min(A_confined, A_b) / A_l)"}
  F_bearing_u:
    symbol: Flu
    title: {en: Bearing resistance, zh: 局部受压承载力}
    unit: kN
    clause: 6.6.3
    evidence: text
    value: 0.9 * (beta_c * beta_l * fc + 2 * confinement_effect.alpha[fcu] * rho_confining * beta_cor * fy_hoop) * A_ln

  omega_l:
    symbol: ω
    title: {en: Effect of the load's distribution, zh: 荷载分布的影响系数}
    clause: D.5.1
    evidence: text
    cases:
      - {when: uniform_bearing, value: 1}
      - {value: 0.75}
  F_bearing_plain:
    symbol: Flu
    title: {en: Bearing resistance without confining steel, zh: 不配间接钢筋的局部受压承载力}
    unit: kN
    clause: D.5.1
    evidence: text
    reading: {en: "The strength of plain concrete is 0.85·fc (D.2.1). The net area is taken.", zh: 素混凝土抗压强度取 0.85·fc（第 D.2.1 条），面积取净面积。}
    value: omega_l * beta_l * max(0.85 * fc - sigma_bearing, 0) * A_ln

checks:
  bearing_section:
    title: {en: Size of a local bearing, zh: 局部受压区截面尺寸}
    clause: 6.6.1
    evidence: text
    force: shall
    unit: kN
    asked_by: [F_bearing]
    exempt:
      - when: given(rho_confining) and rho_confining == 0
        why: {en: It concerns bearings with confining steel., zh: 仅适用于配置间接钢筋的局部受压区。}
    require: abs(F_bearing) <= 1.35 * beta_c * beta_l * fc * A_ln

  bearing:
    title: {en: Local bearing strength, zh: 局部受压承载力}
    clause: 6.6.3
    evidence: text
    force: shall
    unit: kN
    asked_by: [F_bearing]
    cases:
      - when: not given(rho_confining) and abs(F_bearing) <= F_bearing_plain or rho_confining == 0
        clause: D.5.1
        case: {en: no confining steel is counted, zh: 不计间接钢筋}
        require: abs(F_bearing) <= F_bearing_plain
      - require: abs(F_bearing) <= F_bearing_u

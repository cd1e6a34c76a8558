# N is positive in compression. A positive moment compresses the top face, which in a T is the flange.
quantities:
  e:
    title: {en: Eccentricity of the axial force, zh: 轴向力的偏心距}
    unit: mm
    clause: 5.1.5
    evidence: secondary
    value: abs(M / N)
  y_pressed:
    symbol: "y"
    title: {en: Centroid to the more compressed edge, zh: 截面重心至受压较大边缘的距离}
    unit: mm
    clause: none
    alias: true
    cases:
      - {when: top_flanged and M < 0, value: h - y_top}
      - {value: y_top}
  e_allowed:
    symbol: elim
    title: {en: Limit for the eccentricity, zh: 偏心距限值}
    unit: mm
    clause: 5.1.5
    evidence: secondary
    value: 0.6 * y_pressed
  beta_u:
    symbol: β
    title: {en: Height-to-thickness ratio for strength, zh: 计算影响系数的高厚比}
    clause: 5.1.2
    evidence: recalled
    reading: {en: "γβ is 1.0 for fired brick, the only unit whose strength is held.", zh: 仅收录烧结砖的强度，其 γβ 为 1.0。}
    value: 1.0 * beta_in
  phi_0:
    symbol: φ0
    title: {en: Stability factor under axial load, zh: 轴心受压构件的稳定系数}
    clause: D.0.1
    evidence: text
    value: 1 / (1 + mortar_buckling.alpha[mortar] * beta_u^2)
  phi_in:
    symbol: φ
    title: {en: Factor for slenderness and eccentricity, zh: 高厚比和偏心距的影响系数}
    clause: D.0.1
    evidence: recalled
    cases:
      - {when: beta_u <= 3, value: 1 / (1 + 12 * (e / h_T)^2)}
      - {value: 1 / (1 + 12 * (e / h_T + sqrt((1 / phi_0 - 1) / 12))^2)}
  phi:
    symbol: φ
    title: {en: Factor on the compressive strength, zh: 受压承载力的影响系数}
    clause: none
    alias: true
    cases:
      - when: either_way
        reading: {en: Along b the member is checked under axial load., zh: 沿 b 方向按轴心受压验算。}
        value: min(phi_in, phi_in(beta_in = beta_out, e = 0 mm))
      - value: phi_in
  Nu:
    title: {en: Resistance in compression, zh: 受压承载力}
    unit: kN
    clause: 5.1.1
    evidence: secondary
    value: phi * f * A
  Ntu:
    title: {en: Resistance in tension, zh: 轴心受拉承载力}
    unit: kN
    clause: 5.3.1
    evidence: text
    value: ft * A
  W:
    title: {en: Section modulus at the tension edge, zh: 受拉边缘的截面抵抗矩}
    unit: mm³
    clause: none
    value: I / (h - y_pressed)
  Mu:
    title: {en: Resistance in bending, zh: 受弯承载力}
    unit: kN·m
    clause: 5.4.1
    evidence: recalled
    value: ftm * W
  spans_sideways:
    type: flag
    title: {en: The moment opens toothed joints, zh: 弯矩使砌体沿齿缝受拉}
    clause: none
    value: given(failure_joint) and failure_joint == "toothed" and given(M) and M != 0

  clamped:
    type: flag
    title: {en: Compression helps the joint in shear, zh: 计入压应力对受剪的有利作用}
    clause: none
    reading:
      en: A member that bends without compression, or has no σ0, takes the lower strength of a flexural member.
      zh: 无轴向压力的受弯构件及未给出 σ0 的构件，按受弯构件的受剪承载力（较低）验算。
    value: given(sigma_0) and sigma_0 > 0 and (given(N) and N > 0 and not spans_sideways or not (given(N) or given(M) and M != 0))
  mu_v:
    symbol: μ
    title: {en: Factor for shear with compression, zh: 剪压复合受力影响系数}
    clause: 5.5.1
    evidence: recalled
    value: shear_with_compression.mu_0[gamma_G] - shear_with_compression.slope[gamma_G] * sigma_0 / f
  Vu:
    title: {en: Resistance in shear, zh: 受剪承载力}
    unit: kN
    clause: 5.4.2
    evidence: recalled
    cases:
      - when: clamped
        clause: 5.5.1
        value: (fv + shear_with_compression.alpha[gamma_G] * mu_v * sigma_0) * A
      - when: top_flanged
        out_of_scope: {en: The lever arm is held for rectangles only., zh: 仅收录了矩形截面的内力臂。}
      - value: fv * b * 2 * h / 3

checks:
  axial_compression:
    title: {en: Compression, zh: 受压承载力}
    clause: 5.1.1
    evidence: secondary
    force: shall
    unit: kN
    asked_by: [N]
    exempt:
      - when: N <= 0
        why: {en: The member is not in compression., zh: 构件未受压。}
    cases:
      - when: N <= Nu and e > e_allowed
        out_of_scope: {en: The formula does not hold at this eccentricity; see eccentricity., zh: 偏心距超限，公式不适用，见偏心距验算。}
      - require: N <= Nu
  eccentricity:
    title: {en: Eccentricity, zh: 轴向力的偏心距}
    clause: 5.1.5
    evidence: secondary
    force: shall
    unit: mm
    asked_by: [N]
    exempt:
      - when: N <= 0
        why: {en: The member is not in compression., zh: 构件未受压。}
    require: e <= e_allowed
  axial_tension:
    title: {en: Axial tension, zh: 轴心受拉承载力}
    clause: 5.3.1
    evidence: text
    force: shall
    unit: kN
    asked_by: [N]
    exempt:
      - when: N >= 0
        why: {en: The member is not in tension., zh: 构件未受拉。}
    cases:
      - when: N_pull <= Ntu and M != 0
        out_of_scope: {en: Tension together with bending is not covered., zh: 偏心受拉不在验算范围内。}
      - require: N_pull <= Ntu
  flexure:
    title: {en: Flexural strength, zh: 受弯承载力}
    clause: 5.4.1
    evidence: recalled
    force: shall
    unit: kN·m
    asked_by: [M]
    exempt:
      - when: given(N) and N > 0 and not spans_sideways or M == 0
        why: {en: "There is no moment, or it is checked with the compression.", zh: 无弯矩，或弯矩已计入受压验算。}
    cases:
      - when: given(N) and N < 0 and abs(M) <= Mu
        out_of_scope: {en: Tension together with bending is not covered., zh: 偏心受拉不在验算范围内。}
      - when: given(N) and N > 0 and abs(M) > Mu
        out_of_scope:
          en: "Compression does not close a toothed joint. If M is that of an eccentric N, `failure_joint` is `bed`."
          zh: 竖向压力不能抵消沿齿缝的弯曲拉应力。若 M 由 N 的偏心引起，“受拉破坏截面”应填沿通缝。
      - require: abs(M) <= Mu
  shear:
    title: {en: Shear strength, zh: 受剪承载力}
    clause: 5.4.2
    evidence: recalled
    force: shall
    unit: kN
    asked_by: [V]
    exempt:
      - when: V == 0
        why: {en: There is no shear., zh: 无剪力。}
    cases:
      - when: clamped and sigma_0 > 0.8 * f
        clause: 5.5.1
        broken: {en: σ0 exceeds 0.8 f., zh: σ0 大于 0.8 f。}
      - when: clamped and given(N) and sigma_0 * A > N and abs(V) <= Vu and abs(V) > Vu(sigma_0 = N / A)
        clause: 5.5.1
        out_of_scope:
          en: The joint holds only with a σ0 that is more than N gives over the section.
          zh: 仅当 σ0 大于 N 除以截面面积时，受剪承载力才满足。
      - {when: clamped, clause: 5.5.1, require: abs(V) <= Vu}
      - when: given(N) and N < 0 and abs(V) <= Vu
        out_of_scope: {en: Shear together with tension is not covered., zh: 同时受拉和受剪不在验算范围内。}
      - require: abs(V) <= Vu
  biaxial_bending:
    from: common
    clause: Mx+My
    evidence: text
    asked_by: [M_across, V_across]
    # What a concrete member can ignore may break a small pier.
    exempt:
      - when: not (given(M_across) and M_across != 0 or given(V_across) and V_across != 0)
        why: {en: No force acts in the other plane., zh: 另一方向没有内力。}

groups:
  strength:
    title: {en: Strength, zh: 承载力}
    checks: [axial_compression, eccentricity, biaxial_bending, axial_tension, flexure, shear, bearing]
  sizes:
    title: {en: Sizes, zh: 构造}
    checks: [height_to_thickness]

# 9.6.2 Precast members in handling, and 9.7.6 lifting loops. 预制构件的施工阶段验算、吊环
fields:
  lift_dynamic_factor:
    from: common
    clause: 9.6.2
    evidence: text
    otherwise:
      - {when: lift_stage == "fixing", value: 1.2}
      - {value: 1.5}

quantities:
  fcu_lifted:
    symbol: fcu″
    title: {en: Cube strength counted in lifting, zh: 吊装验算取用的立方体抗压强度}
    unit: MPa
    clause: 9.6.2
    evidence: text
    value: min(lift_fcu, fcu)
  grade_step_share:
    symbol: t
    title: {en: Place of that strength between two grades, zh: 该强度在相邻两等级间的内插系数}
    clause: none
    value: (fcu_lifted - concrete_grades.fcu[grades_around.lower[fcu_lifted]]) / (5 MPa)
  fc_lifted:
    symbol: fc′
    title: {en: Design compressive strength at lifting, zh: 起吊时的轴心抗压强度设计值}
    unit: MPa
    clause: none
    value: >
      (1 - grade_step_share) * concrete.fc[grades_around.lower[fcu_lifted]]
      + grade_step_share * concrete.fc[grades_around.upper[fcu_lifted]]
  ftk_lifted:
    symbol: ftk′
    title: {en: Characteristic tensile strength at lifting, zh: 起吊时的轴心抗拉强度标准值}
    unit: MPa
    clause: none
    value: >
      (1 - grade_step_share) * concrete.ftk[grades_around.lower[fcu_lifted]]
      + grade_step_share * concrete.ftk[grades_around.upper[fcu_lifted]]
  Mu_lifted:
    symbol: Mu′
    title: {en: Flexural resistance at lifting, zh: 起吊时的受弯承载力}
    unit: kN·m
    clause: none
    cases:
      - when: tension_face_bare and sigma_lifted <= ftk_lifted
        out_of_scope:
          en: This face has no bars, but does not crack. The strength of such a face is not covered.
          zh: 该侧未配钢筋，但吊装时不开裂；其承载力不在验算范围内。
      - value: Mu(fc = fc_lifted)
  d_lifted:
    symbol: d
    title: {en: Diameter of the bars that lifting stretches, zh: 吊装时受拉钢筋的直径}
    unit: mm
    clause: none
    alias: true
    cases:
      - {when: four_like_faces, value: bars_all.d_max}
      - {value: d_s}
  sigma_lifted:
    symbol: σct
    title: {en: Edge tension in lifting, zh: 吊装时的边缘混凝土拉应力}
    unit: MPa
    clause: none
    cases:
      - when: prestressed or given(diameter)
        out_of_scope: {en: Prestressed and round members are not covered in lifting., zh: 预应力构件和圆形截面构件的吊装不在验算范围内。}
      - value: M_lift / W0
  w_lifted:
    symbol: wmax
    title: {en: Crack width in lifting, zh: 吊装裂缝宽度}
    unit: mm
    clause: none
    cases:
      - when: sigma_lifted <= ftk_lifted
        case: {en: this face does not crack, zh: 该侧不开裂}
        value: 0
      - when: sigma_s(M_s = M_lift, action = "bending") > fyk
        out_of_scope: {en: "The bars yield in lifting, so the formula does not hold.", zh: 吊装时钢筋已屈服，公式不再适用。}
      - reading:
          en: The formula of 7.1.2 is used as it stands, with its allowance for lasting load, which is on the safe side.
          zh: 直接采用第 7.1.2 条的公式，未扣除长期作用的扩大系数，偏于安全。
        value: w(M_s = M_lift, action = "bending", ftk = ftk_lifted, d_s = d_lifted)
  w_lifted_allowed:
    symbol: wlim
    title: {en: Limit for crack width in lifting, zh: 吊装裂缝宽度限值}
    unit: mm
    clause: none
    alias: true
    cases:
      - {when: given(lift_w_lim) or not (given(exposure) or given(w_lim)), value: lift_w_lim}
      - reading:
          en: The code sets no limit for lifting, so the limit in service is taken.
          zh: 规范未规定吊装阶段的限值，按使用阶段的限值验算。
        value: w_allowed

  loop_force:
    symbol: Fk
    title: {en: Weight on one lifting loop, zh: 每个吊环承受的自重标准值}
    unit: kN
    clause: 9.7.6
    evidence: text
    reading:
      en: The low stress allowed in a loop already covers the dynamic factor and the slope of the slings.
      zh: 吊环的应力限值已考虑动力系数和吊索角度，不再另乘。
    cases:
      - when: loops == 4
        case: {en: three of four loops are counted, zh: 4 个吊环按 3 个计算}
        value: lift_weight / 3
      - when: loops >= 3 and given(lift_points) and lift_points == 3 and not lift_equalised
        case: {en: the most loaded of three lifting points, zh: 三个吊点中受力最大者}
        value: max(lift_end_share, 1 - 2 * lift_end_share) * lift_weight * 3 / loops
      - when: loops > 4 and not lift_equalised
        out_of_scope: {en: The code does not say how more than four loops share the load., zh: 规范未规定多于 4 个吊环时的受力分配。}
      - value: lift_weight / loops
  loop_stress_allowed:
    symbol: "[σ]"
    title: {en: Stress allowed in a lifting loop, zh: 吊环应力限值}
    unit: MPa
    clause: 9.7.6
    evidence: recalled
    cases:
      - {when: loop_steel == "HPB300", value: 65 MPa}
      - out_of_scope: {en: The code gives no stress for loops of this steel., zh: 规范未给出此种材料吊环的应力限值。}
  loop_capacity:
    symbol: "[F]"
    title: {en: Weight that one loop may carry, zh: 每个吊环可承受的自重标准值}
    unit: kN
    clause: 9.7.6
    evidence: text
    value: 2 * pi * loop_diameter^2 / 4 * loop_stress_allowed

checks:
  lifting_flexure:
    title: {en: Flexural strength in lifting, zh: 吊装受弯承载力}
    clause: 9.6.2
    evidence: text
    force: shall
    unit: kN·m
    where: {top_in_tension: "false"}
    asked_by: [lift_points, lift_overhang]
    exempt:
      - when: known(M_lift) and M_lift == 0
        why: {en: Lifting does not stretch this face., zh: 吊装时该侧不受拉。}
    require: lift_load_factor * M_lift <= Mu_lifted
  lifting_flexure_top:
    part_of: lifting_flexure
    title: {en: Flexural strength over the lifting points, zh: 吊点处的受弯承载力}
    clause: 9.6.2
    evidence: text
    force: shall
    unit: kN·m
    where: {top_in_tension: "true"}
    asked_by: [lift_points, lift_overhang]
    exempt:
      - when: known(M_lift) and M_lift == 0
        why: {en: Lifting does not stretch this face., zh: 吊装时该侧不受拉。}
    require: lift_load_factor * M_lift <= Mu_lifted
  lifting_crack_width:
    title: {en: Crack width in lifting, zh: 吊装裂缝宽度}
    clause: 9.6.2
    evidence: text
    force: should
    unit: mm
    asked_by: [lift_points, lift_overhang]
    exempt:
      - when: lift_uncracked
        why: {en: The member must not crack at all; see lifting_crack_control., zh: 吊装时不允许开裂，见吊装抗裂验算。}
    require: max(w_lifted(top_in_tension = false), w_lifted(top_in_tension = true)) <= w_lifted_allowed
  lifting_crack_control:
    title: {en: Crack resistance in lifting, zh: 吊装抗裂性}
    clause: 9.6.2
    evidence: text
    force: shall
    unit: MPa
    reading:
      en: The code sets no limit for lifting. The edge tension is held to the tensile strength, as for grade 2 in 7.1.1.
      zh: 规范未规定吊装阶段的限值；参照第 7.1.1 条二级裂缝控制，边缘拉应力不大于抗拉强度标准值。
    asked_by: [lift_uncracked]
    exempt:
      - when: not lift_uncracked
        why: {en: The member may crack; see lifting_crack_width., zh: 吊装时允许开裂，见吊装裂缝宽度验算。}
    require: max(sigma_lifted(top_in_tension = false), sigma_lifted(top_in_tension = true)) <= ftk_lifted

  lifting_loop:
    title: {en: Strength of the lifting loops, zh: 吊环承载力}
    clause: 9.7.6
    evidence: recalled
    force: shall
    unit: kN
    asked_by: [loop_diameter, loops]
    cases:
      - when: loop_steel != "HPB300"
        broken: {en: The loops are not of HPB300., zh: 吊环未采用 HPB300 钢筋。}
      - require: loop_force <= loop_capacity
  loop_embedment:
    title: {en: Embedment of the lifting loops, zh: 吊环锚入深度}
    clause: 9.7.6
    evidence: text
    force: shall
    unit: mm
    asked_by: [loop_embedment]
    require: loop_embedment >= 30 * loop_diameter

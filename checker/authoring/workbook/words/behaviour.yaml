# What is worked out from forces, and the indices of a building. vocabulary.py describes the keys.
editions: [gb50010-2010]  # the examples are worked for this edition and its amendments
# A row may limit any other field that is a number, except these: none makes a member by itself.
unlimited_fields: [inner_diameter, As_diagonal, crack_grade, span_x, span_y, panel_diameter]
quantities:
  axial_ratio:
    title: {en: Axial load ratio, zh: 轴压比}
    names: [axial ratio]
    about: {en: "A column's under earthquakes, a pier's under gravity", zh: 柱按地震组合，墙肢按重力荷载代表值}
    role: calculated
    min: 0.1
    max: 1.1
    bound: most
    sample: "0.7"
    forms:
      # 14.3 MPa × 500 × 500 is 3575 kN.
      - kinds: [column]
        value: n_axial
        where: {N_c: N_ratio}
        asked_by: [N, N_seismic]
        exempt:
          - when: seismic_elsewhere or not compressed
            why: {en: It concerns compression under earthquakes., zh: 仅适用于地震组合下的轴向压力。}
        example: {b: 500, h: 500, concrete: C30}
        varied: {N: "{value}"}
        times: 3575
      - {kinds: [pier], value: pier_axial_ratio, asked_by: [N_gravity, wall_axial_ratio], varied: {wall_axial_ratio: "{value}"}}
  # The two examples below have As = 2010.6 mm², h0 = 262 mm and ψ = 1, so each figure is in proportion to the moment.
  crack_width:
    title: {en: Crack width, zh: 裂缝宽度}
    names: [裂缝, 最大裂缝宽度, 计算裂缝宽度]
    role: calculated
    unit: mm
    min: 0.05
    max: 0.5
    bound: most
    sample: "0.2"
    forms:
      # w = 1.9 σs / 200000 × (57 + 95.49), and M = 0.87 × 262 × 2010.6 σs.
      - kinds: [beam, slab, wall]
        value: w_max
        like: crack_width
        in_place_of: w_allowed
        example: {b: 1000, h: 300, concrete: C30, bars_bottom: 10C16, cover_bar: 30, repeated_load: "yes", support: simple, use: general}
        varied: {Mq: "{value}"}
        times: 316.36
  deflection:
    title: {en: Deflection, zh: 挠度}
    names: [挠跨比, 长期挠度]
    about: {en: As a share of the span; of twice a cantilever's length, zh: 与计算跨度之比；悬臂按 2 倍长度}
    role: calculated
    reciprocal: true
    min: 0.0005
    max: 0.01
    bound: most
    sample: 1/300
    forms:
      # B = 200000 × 2010.6 × 262² / 1.657 / 2, and f / l0 = 5 / 48 × M × 6000 / B.
      - kinds: [beam, slab]
        value: f_net
        share_of: l_limit
        like: deflection
        in_place_of: f_allowed
        example: {b: 1000, h: 300, concrete: C30, bars_bottom: 10C16, cover_bar: 30, repeated_load: "yes", support: simple, use: general,
                  l0: 6000, slab_type: one_way}
        varied: {Mq: "{value}"}
        times: 13327
  drift:
    title: {en: Storey drift, zh: 层间位移角}
    names: [drift, 位移角, 弹性层间位移角, 最大层间位移角]
    about: {en: Under earthquakes and under wind, zh: 地震作用和风荷载}
    role: calculated
    reciprocal: true
    min: 0.0002
    max: 0.01
    bound: most
    sample: 1/800
    forms:
      - kinds: [storey]
        value: earthquake_drift
        asked_by: [seismic_drift, seismic_drift_inverse, oblique_drift, oblique_drift_inverse, program]
        exempt: [{when: unlisted_basement, why: {en: No drift is listed for this basement., zh: 该地下室楼层未列出层间位移角。}}]
        varied: {seismic_drift: "{value}"}
      - {kinds: [storey], value: wind_drift, asked_by: [wind_drift, wind_drift_inverse]}
  torsion_ratio:
    title: {en: Torsion ratio, zh: 扭转位移比}
    names: [位移比]
    about: {en: Above the basement, zh: 地上各层}
    role: calculated
    min: 1.05
    max: 2
    bound: most
    sample: "1.4"
    forms:
      - kinds: [storey]
        value: torsion_found
        asked_by: [displacement_ratio, drift_ratio, program]
        exempt: [{when: known(basement) and basement, why: {en: It is a basement., zh: 地下室楼层。}}]
        varied: {displacement_ratio: "{value}"}
  shear_weight:
    title: {en: Shear-weight ratio, zh: 剪重比}
    names: [楼层剪重比]
    about: {en: "Above the basement, before any adjustment", zh: 地上各层，调整前}
    role: calculated
    unit: "%"
    min: 0.3
    max: 10
    bound: least
    sample: 1.6%
    forms:
      - kinds: [storey]
        value: shear_weight_found
        asked_by: [storey_shear, shear_weight, program]
        exempt: [{when: known(basement) and basement, why: {en: It is a basement., zh: 地下室楼层。}}]
        varied: {shear_weight: "{value}"}
  period_ratio:
    title: {en: Period ratio, zh: 周期比}
    names: [扭转周期比]
    role: calculated
    min: 0.5
    max: 1
    bound: most
    sample: "0.85"
    forms:
      - kinds: [building]
        value: torsion_over_first_period
        asked_by: [torsion_period, torsion_over_first_period, program]
        exempt: [{when: repeated_row, why: {en: It is checked in the row of X., zh: 已在X向一行验算。}}]
        varied: {torsion_over_first_period: "{value}"}
  participating_mass:
    title: {en: Participating mass, zh: 有效质量系数}
    names: [振型参与质量, 质量参与系数, 振型参与质量系数]
    role: calculated
    unit: "%"
    min: 50
    max: 99
    bound: least
    sample: 95%
    forms:
      - {kinds: [building], value: mass_participation, asked_by: [mass_participation, program], varied: {mass_participation: "{value}"}}

# Which of two fixes is the smaller.
rankings:
  material:
    by: material
    # A fix that alters one figure of the drawing comes before one that alters two and saves a little steel.
    figures:
      [bars_bottom.count, bars_bottom.d_max, bars_bottom.spacing, bars_bottom.layers,
       bars_top.count, bars_top.d_max, bars_top.spacing, bars_top.layers,
       bars_side.count, bars_side.d_max, bars_all.count, bars_all.d_max, bars_distribution.d_max,
       bars_distribution.spacing, web_vertical.d_max, web_vertical.spacing, web_horizontal.d_max, web_horizontal.spacing,
       stirrups.d, s_zone, second_spacing, legs_zone]
    per_figure: 15 % * steel_mass
    shows: [steel_mass, concrete_volume]

quantities:
  second_spacing:
    title: {en: "Spacing of the stirrups between the end zones, where it differs", zh: 与加密区不同的非加密区箍筋间距}
    unit: mm
    cases:
      - {when: s_wide > s_zone, value: s_wide}
      - {value: 0}
  stirrup_mass:
    title: {en: Stirrups, zh: 箍筋}
    unit: kg/m
    cases:
      - when: known(stirrup_length)
        case: {en: a third of the length lies in the end zones, zh: 加密区按全长的三分之一计}
        value: 7850 kg/m³ * (Asv1_zone * stirrup_length(legs = legs_zone) / s_zone + 2 * Asv1 * stirrup_length / s_wide) / 3
      - value: 0
  stirrup_length:
    title: {en: Length of one set of stirrups, zh: 一道箍筋的总长}
    unit: mm
    cases:
      - {when: given(diameter), value: pi * diameter}
      - {when: axial_member or is_joint, value: legs * (b + h)}
      - {when: is_boundary and known(cross_ties), value: l_closed_hoops + cross_ties * l_cross_tie}
      - {when: is_boundary, value: l_closed_hoops}
      - {value: 2 * b + legs * h}
  vertical_web_volume:
    title: {en: Vertical web bars in a unit height, zh: 单位高度的竖向分布筋体积}
    unit: mm²
    cases:
      - {when: known(rho_web_vertical), value: rho_web_vertical * b * h}
      - {value: 0}
  horizontal_web_volume:
    title: {en: Horizontal web bars in a unit height, zh: 单位高度的水平分布筋体积}
    unit: mm²
    value: vertical_web_volume(rho_web_vertical = rho_web_horizontal)
  tie_mass:
    title: {en: Ties, zh: 拉筋}
    unit: kg/m
    cases:
      - {when: given(web_ties), value: 7850 kg/m³ * web_ties.area * b * h / web_ties.spacing^2}
      - {value: 0}
  bar_mass:
    title: {en: Bars, zh: 纵筋}
    unit: kg/m
    cases:
      - when: is_pier
        value: 7850 kg/m³ * (As_bottom_any + As_top_any + vertical_web_volume + horizontal_web_volume) + tie_mass
      - {when: given(bars_all), value: 7850 kg/m³ * As_all}
      - when: given(bars_distribution)
        value: 7850 kg/m³ * (As_bottom_any + As_top_any + As_distribution)
      - value: 7850 kg/m³ * (As_bottom_any + As_top_any + As_side)
  steel_mass:
    title: {en: Steel, zh: 钢筋}
    unit: kg/m
    value: bar_mass + stirrup_mass + diagonal_mass + hanger_mass
  concrete_volume:
    title: {en: Concrete, zh: 混凝土}
    unit: m³/m
    value: A
  material:
    title: {en: "Material, as an equal mass of steel", zh: 折算为钢筋的材料用量}
    note:
      en: >-
        For ranking only. A cubic metre of C30 with its formwork counts as 200 kg of steel, each MPa more as 1 % more,
        steel in proportion to the root of its strength, and a little is added for each bar and layer.
      zh: 仅用于排序。每立方米 C30 混凝土连同模板折合 200 kg 钢筋，强度每增加 1 MPa 增加 1%；钢筋按其强度的平方根折算；另按根数和层数略加人工。
    unit: kg/m
    value: steel_mass * steel_premium + placing + 200 kg/m³ * concrete_volume * concrete_premium
  placing:
    title: {en: Allowance for placing the bars, zh: 钢筋安装的折算用量}
    unit: kg/m
    value: placing_bottom + placing_bottom(bars_bottom = bars_top) + placing_bottom(bars_bottom = bars_all)
  placing_bottom:
    title: {en: Allowance for placing one face's bars, zh: 一面钢筋安装的折算用量}
    unit: kg/m
    cases:
      - {when: not given(bars_bottom), value: 0}
      - {when: bars_bottom.spaced, value: 0.15 kg/m * 1 m / bars_bottom.spacing}
      - {value: 0.4 kg/m * bars_bottom.count + 1 kg/m * (bars_bottom.layers - 1)}
  steel_premium:
    title: {en: Factor for the grade of steel, zh: 钢筋牌号的折算系数}
    cases:
      - {when: known(steel_class), value: sqrt(steel_class / 400 MPa)}
      - {value: 1}
  concrete_premium:
    title: {en: Factor for the grade of concrete, zh: 混凝土强度等级的折算系数}
    cases:
      - {when: known(fcu), value: 1 + (fcu - 30 MPa) / 100 MPa}
      - {value: 1}

# Chapter 2 of the booklet. `calc` assumes the standard state for a condition that is not given; a check does not.
fields:
  cement_type:
    type: choice
    title: {en: Type of cement, zh: 水泥品种}
    choices:
      ordinary: {en: ordinary, zh: 普通水泥}
      slag: {en: slag, zh: 矿渣水泥}
      rapid: {en: rapid-hardening, zh: 快硬水泥}
      low_heat: {en: low-heat, zh: 低热水泥}
      lime_slag: {en: lime-slag, zh: 石灰矿渣水泥}
      pozzolanic: {en: pozzolanic, zh: 火山灰水泥}
      sulphate_resisting: {en: sulphate-resisting, zh: 抗硫酸盐水泥}
      aluminous: {en: aluminous, zh: 矾土水泥}
    spellings: {普通硅酸盐水泥: ordinary, P.O: ordinary, 矿渣硅酸盐水泥: slag, P.S: slag}
    calc_default: '"ordinary"'
  fineness:
    title: {en: Fineness of the cement, zh: 水泥细度}
    unit: m²/kg
    min: 100
    max: 1000
    hint: {en: "For 3000 cm²/g, write 300.", zh: 3000 cm²/g 应填 300。}
    calc_default: 300 m²/kg
  aggregate:
    type: choice
    title: {en: Coarse aggregate, zh: 骨料}
    choices:
      granite: {en: granite, zh: 花岗岩}
      basalt: {en: basalt, zh: 玄武岩}
      limestone: {en: limestone, zh: 石灰岩}
      gravel: {en: gravel, zh: 砾砂}
      none: {en: none, zh: 无粗骨料}
      quartzite: {en: quartzite, zh: 石英岩}
      dolomite: {en: dolomite, zh: 白云岩}
      sandstone: {en: sandstone, zh: 砂岩}
    spellings: {卵石: gravel}
    calc_default: '"granite"'
  water_binder: {from: common, wants_check: false, calc_default: "0.4"}
  paste:
    title: {en: Paste content, zh: 胶浆量}
    unit: "%"
    min: 5
    max: 70
    calc_default: 20 %
  curing_days:
    symbol: τw
    title: {en: Moist curing, zh: 保湿养护时间}
    unit: days
    min: 0
    max: 365
    calc_default: 7 days
  humidity:
    symbol: W
    title: {en: Relative humidity of the air, zh: 环境相对湿度}
    unit: "%"
    min: 5
    max: 100
    calc_default: 50 %
  perimeter_ratio:
    symbol: r
    title: {en: Perimeter/area of the section, zh: 水力半径的倒数}
    note: {en: "In cm⁻¹, not m⁻¹: a prism of 20 × 20 cm has 0.2.", zh: 以 cm⁻¹ 计，不是 m⁻¹：20 cm×20 cm 的试件为 0.2。}
    unit: cm/cm²
    min: 0
    max: 1
    hint: {en: "For 1.2 m⁻¹, write 0.012.", zh: 1.2 m⁻¹ 应填 0.012。}
    otherwise:
      - {when: given(h) and given(pour_width), value: 2 * (pour_width + h) / (pour_width * h)}
      - {when: given(h) and given(pour_height), value: 2 * (pour_height + h) / (pour_height * h)}
      - when: given(h)
        case: {en: "a wide plate, drying on both faces", zh: 按两面干燥的宽板计}
        value: 2 / h
        assumed: true
        might_be: [2.5 / h]  # four thicknesses wide
    question:
      en: What is the section's perimeter over its area? `pour_width` or `pour_height` settles it too.
      zh: 水力半径的倒数是多少？也可填写“浇筑宽度”或“墙高”。
    calc_default: 0.2 cm/cm²
  working:
    type: choice
    title: {en: Compaction and curing method, zh: 操作方法}
    choices:
      vibrated: {en: vibrated, zh: 机械振捣}
      hand_tamped: {en: hand-tamped, zh: 手工捣固}
      steam_cured: {en: steam-cured, zh: 蒸汽养护}
      autoclaved: {en: autoclaved, zh: 高压釜处理}
    default: '"vibrated"'
  shrinkage_factor:
    symbol: ΠM
    title: {en: Product of the shrinkage corrections, zh: 收缩修正系数之积}
    min: 0.1
    max: 10
    otherwise:
      - value: M_cement * M_fineness * M_aggregate * M_water * M_paste * M_curing * M_humidity * M_size * M_working * M_steel
        clause: Yan (2)
        evidence: secondary
  stolyarov_final:
    symbol: S0
    title: {en: Final shrinkage in Stolyarov's formula, zh: 斯托里亚罗夫公式的最终收缩}
    min: 3e-4
    max: 4.5e-4
  stolyarov_rate:
    symbol: s
    title: {en: "Rate in Stolyarov's formula, per day", zh: 斯托里亚罗夫公式的系数（每天）}
    note: {en: "The booklet prints 0.085 to 0.01, perhaps for 0.0085.", zh: 原书印作 0.085～0.01，前者疑为 0.0085。}
    min: 0.0085
    max: 0.085

quantities:
  M_cement:
    symbol: M1
    title: {en: Correction for the type of cement, zh: 水泥品种修正系数}
    clause: none
    value: by_cement.M[cement_type]
  M_fineness:
    symbol: M2
    title: {en: Correction for fineness, zh: 水泥细度修正系数}
    clause: none
    value: by_fineness.M[fineness]
  M_aggregate:
    symbol: M3
    title: {en: Correction for the aggregate, zh: 骨料修正系数}
    clause: none
    value: by_aggregate.M[aggregate]
  M_water:
    symbol: M4
    title: {en: Correction for the water/binder ratio, zh: 水胶比修正系数}
    clause: none
    value: by_water.M[water_binder]
  M_paste:
    symbol: M5
    title: {en: Correction for the paste content, zh: 胶浆量修正系数}
    clause: none
    value: by_paste.M[paste]
  M_curing:
    symbol: M6
    title: {en: Correction for moist curing, zh: 养护时间修正系数}
    clause: none
    value: by_curing.M[curing_days]
  M_humidity:
    symbol: M7
    title: {en: Correction for humidity, zh: 环境相对湿度修正系数}
    clause: none
    value: by_humidity.M[humidity]
  M_size:
    symbol: M8
    title: {en: Correction for size, zh: 截面尺寸修正系数}
    clause: none
    value: by_size.M[perimeter_ratio]
  M_working:
    symbol: M9
    title: {en: Correction for compaction and curing method, zh: 操作方法修正系数}
    clause: none
    value: by_working.M[working]
  M_steel:
    symbol: M10
    title: {en: Correction for reinforcement, zh: 配筋修正系数}
    clause: none
    value: by_steel.M[steel_stiffness]
  steel_stiffness:
    symbol: ns
    title: {en: Stiffness of the steel over that of the concrete, zh: 钢筋与混凝土的轴向刚度比}
    clause: none
    cases:
      - {when: steel_ratio == 0, value: 0}
      - value: steel_ratio * Es / E0

  standard_shrinkage:
    symbol: εy0
    title: {en: Final shrinkage in the standard state, zh: 标准状态下的最终收缩}
    clause: Yan (1)
    evidence: secondary
    value: 3.24e-4
  final_shrinkage:
    symbol: εy_max
    title: {en: Final shrinkage, zh: 最终收缩}
    clause: Yan (2)
    evidence: secondary
    value: standard_shrinkage * shrinkage_factor
  shrinkage:
    symbol: εy
    title: {en: Shrinkage at this age, zh: 该龄期的收缩}
    clause: Yan (6)
    evidence: secondary
    value: final_shrinkage * (1 - exp(-0.01 * age / 1 days))
  equivalent_temperature:
    symbol: Ty
    title: {en: Temperature equivalent to the shrinkage, zh: 收缩当量温度}
    clause: GB 50496 B.2
    evidence: secondary
    unit: °C
    value: shrinkage / alpha_c

  early_shrinkage:
    symbol: εc
    title: {en: Early shrinkage by Yan's rule of thumb, zh: 早期收缩（颜耀经验公式）}
    clause: Yan (7)
    evidence: secondary
    reading:
      en: For ordinary cement and gravel, marks 200 to 300, up to 28 days.
      zh: 适用于普通硅酸盐水泥、卵石骨料的 200～300 号混凝土，龄期 28 天以内。
    value: 350e-6 * (1 - exp(-0.01 * early_days))
  early_days:
    symbol: n
    title: {en: Age in days, zh: 龄期天数}
    clause: none
    cases:
      - {when: age <= 28 days, value: age / 1 days}
      - case: {en: the formula is extrapolated past its 28 days, zh: 已超出公式适用的 28 天，属外推}
        value: age / 1 days
        assumed: true
  stolyarov_shrinkage:
    symbol: Sn
    title: {en: Shrinkage by Stolyarov's empirical formula, zh: 收缩（斯托里亚罗夫经验公式）}
    clause: Yan (3)
    evidence: secondary
    reading: {en: The booklet holds it unfit for early ages., zh: 原书认为不适用于早期。}
    value: stolyarov_final * (1 - exp(-stolyarov_rate * age / 1 days))
  age_in_years:
    symbol: ty
    title: {en: Age in years, zh: 龄期年数}
    clause: none
    value: age / 365 days
  yakobson_shrinkage:
    symbol: Sna
    title: {en: Long-term shrinkage by Yakobson's empirical formula, zh: 长期收缩（雅可布松经验公式）}
    clause: Yan (4)
    evidence: secondary
    reading:
      en: Unfit for early ages. Wang holds it true only of well-cured concrete with much steel.
      zh: 不适用于早期。王铁梦认为仅适用于配筋率较高、养护正常的情况。
    value: 6 / (1 / age_in_years + 4) * 1e-4
  long_term_shrinkage:
    symbol: εy_long
    title: {en: Long-term shrinkage by Wang's empirical formula, zh: 长期收缩（王铁梦经验公式）}
    clause: Yan (5)
    evidence: secondary
    value: 9 / (1 / age_in_years + 4) * 1e-4

headers:
  paste: {names: [水泥浆量]}
  water_binder: {names: [水灰比]}
  curing_days: {names: [养护时间, 养护天数, 养护时间(d), 养护时间(天)]}
  humidity: {names: [相对湿度, 湿度]}

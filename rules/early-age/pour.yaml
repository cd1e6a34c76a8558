# The pour, its concrete and what it stands on.
fields:
  kind:
    from: common
    choices:
      raft: {en: raft, zh: 筏板}
      mass: {en: mass pour, zh: 大体积浇筑体}
      slab: {en: slab, zh: 板}
      wall: {en: wall, zh: 墙}
      beam: {en: beam, zh: 梁}
      column: {en: column, zh: 柱}
      tie: {en: tie, zh: 拉杆}
    spellings: {底板: raft, 筏基: raft, 承台: mass, 长墙: wall}
    calc_default: '"raft"'
  h:
    from: common
    title: {en: Thickness, zh: 厚度}
    note: {en: "Of a wall too; its height is `pour_height`.", zh: 墙也填厚度，高度另填在“墙高”列。}
  pour_length:
    symbol: L
    title: {en: Length between joints, zh: 浇筑长度}
    note: {en: The longer side in plan., zh: 取平面的长边。}
    unit: mm
    min: 1000
    max: 1e6
  pour_width:
    symbol: B
    title: {en: Width of the pour, zh: 浇筑宽度}
    unit: mm
    min: 200
    max: 1e6
  pour_height:
    symbol: hw
    title: {en: Height of the wall, zh: 墙高}
    unit: mm
    min: 200
    max: 50000
  steel_ratio:
    symbol: p
    title: {en: Steel ratio along the pour, zh: 纵向配筋率}
    unit: "%"
    min: 0
    max: 6
    default: 0 %
  base:
    type: choice
    title: {en: What it is cast on, zh: 外约束介质}
    choices:
      soft_clay: {en: soft clay, zh: 软黏土}
      sandy_clay: {en: sandy clay, zh: 砂质黏土}
      hard_clay: {en: hard clay, zh: 硬黏土}
      weathered_rock: {en: weathered rock, zh: 风化岩}
      rock: {en: sound rock, zh: 岩石}
      plain_concrete: {en: low-grade plain concrete, zh: 低强度等级素混凝土}
      reinforced_concrete: {en: reinforced concrete, zh: 配筋混凝土}
    spellings: {软粘土: soft_clay, 砂质粘土: sandy_clay, 硬粘土: hard_clay, 素混凝土: plain_concrete, 钢筋混凝土: reinforced_concrete}
  Cx:
    title: {en: Horizontal stiffness of the base, zh: 外约束介质的水平变形刚度}
    unit: N/mm³
    min: 0.005
    max: 2
    hint: {en: "The standard prints it in 0.01 N/mm³: for its 6, write 0.06.", zh: 规范表中的单位为 0.01 N/mm³，表中的 6 应填 0.06。}
    otherwise:
      - case: {en: the upper end of the range for this base, zh: 取该介质取值范围的上限}
        value: bases.most[base]
        assumed: true
  alpha_c:
    symbol: α
    title: {en: Thermal expansion of the concrete, zh: 混凝土线膨胀系数}
    unit: mm/mm/°C
    min: 4e-6
    max: 2e-5
    hint: {en: Write it like 1e-5., zh: 应写成 1e-5 的形式。}
    default: 1e-5 mm/mm/°C

  E0:
    title: {en: Modulus at 28 days, zh: 28 天弹性模量}
    unit: MPa
    min: 10000
    max: 60000
    otherwise:
      - value: hardened.E0[concrete]
  ftk:
    title: {en: Tensile strength at 28 days, zh: 28 天抗拉强度标准值}
    unit: MPa
    min: 0.5
    max: 4
    otherwise:
      - value: hardened.ftk[concrete]
  modulus_factor:
    symbol: β
    title: {en: Effect of admixtures on the modulus, zh: 掺合料对弹性模量的修正系数}
    min: 0.7
    max: 1.3
    default: "1"
  modulus:
    symbol: Et
    title: {en: Modulus at this age, zh: 该龄期的弹性模量}
    unit: MPa
    min: 100
    max: 60000
    clause: GB 50496 B.3
    evidence: secondary
    otherwise:
      - value: modulus_factor * E0 * (1 - exp(-0.09 * age / 1 days))
  tensile_strength:
    symbol: ftk_t
    title: {en: Tensile strength at this age, zh: 该龄期的抗拉强度}
    unit: MPa
    min: 0.01
    max: 4
    clause: GB 50496 B.7
    evidence: recalled
    otherwise:
      - value: ftk * (1 - exp(-0.3 * age / 1 days))

quantities:
  Ec: {from: common, clause: none, value: E0, alias: true}
  Es: {from: common, clause: GB 50010 Table 4.2.5, evidence: text, value: 200000 MPa}

input_rules:
  width_beyond_length:
    columns: [pour_width]
    when: given(pour_length) and cell > pour_length
    message: {en: "The length is the longer side: exchange the two.", zh: 浇筑长度应取长边，请将两者对调。}

headers:
  id: {from: common, names: [编号, 构件号, 构件名称, 名称, 浇筑体, 浇筑块, 浇筑段, name, member, pour], guesses: []}
  section: {from: common, names: [截面, 位置, 测点, 测点编号, 测位, point, sensor]}
  h: {from: common, names: [筏板厚度, 底板厚度, 墙厚]}
  slab_depth: {from: common, gives: {}}
  b: {from: common, names: []}
  pour_length: {names: [长度, length]}
  pour_width: {names: [宽度, width]}
  pour_height: {names: [高度, height]}
  steel_ratio: {names: [配筋率]}
  base: {names: [地基, 地基类型]}
  # So that one file serves both rulebooks.
  other_rulebook:
    ignored: true
    names: [heat_3, heat_7, cement_heat, binder_heat, specific_heat, density, heat_rate,
            cooling_rate, insulation_removed, sliding_layer, fly_ash, slag, mixing_water, T_placing,
            water_reducer, tension_factor, insulation_thickness, T_final, 混凝土质量密度, 水化速率系数, 降温速率,
            此时拆除保温, 设有滑动层, 粉煤灰掺量, 矿渣粉掺量, 拌合水用量, 入模温度, 掺减水剂, 掺合料对抗拉强度的影响系数, 保温层换算的混凝土虚拟厚度, 最终稳定温度]
    say: {en: "Not read: only gb50496-2018 uses it.", zh: 此列仅用于 gb50496-2018，未予读取。}

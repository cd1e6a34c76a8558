# What a water structure is, and where it stands.
fields:
  water_structure:
    type: choice
    title: {en: Type of water structure, zh: 构筑物类别}
    choices:
      clear_water_tank: {en: clear-water or purification tank, zh: 清水池或给水净化构筑物}
      sewage_tank: {en: sewage-treatment structure, zh: 污水处理构筑物}
      water_tower: {en: tank of a water tower, zh: 水塔的水柜}
      wet_well: {en: wet well or screen chamber, zh: 泵房贮水间或格栅间}
      pump_house: {en: other part of a pump house below ground, zh: 泵房其他地下部分}
      intake_submerged: {en: intake head below normal water level, zh: 取水头部常水位以下}
      intake_above: {en: intake head above normal water level, zh: 取水头部常水位以上}
      caisson: {en: caisson while it is built, zh: 施工阶段的沉井}
    spellings: {清水池: clear_water_tank, 给水净化构筑物: clear_water_tank, 污水池: sewage_tank, 水塔: water_tower,
                水柜: water_tower, 贮水间: wet_well, 格栅间: wet_well, 沉井: caisson}
  sewage:
    type: flag
    title: {en: Touched by sewage or its vapour, zh: 接触污水或其水气}
    otherwise:
      - when: given(water_structure) and water_structure == "sewage_tank"
        value: "true"
      - when: given(water_structure) and water_structure in ["clear_water_tank", "water_tower", "intake_submerged", "intake_above"]
        case: {en: a structure for clean water, zh: 给水构筑物}
        value: "false"
        assumed: true
  round_plan:
    type: flag
    title: {en: The structure is round in plan, zh: 圆形构筑物}
    default: "false"
  elevated:
    type: flag
    title: {en: An elevated tank or a trough, zh: 架空水柜或水槽}
    otherwise:
      - {when: given(water_structure) and water_structure == "water_tower", value: "true"}
    default: "false"
  precast_monolithic:
    type: flag
    title: {en: Precast and joined by cast concrete, zh: 装配整体式}
    default: "false"
  motor_floor:
    type: flag
    title: {en: The beam carries a motor floor, zh: 电机层楼面的支承梁}
    question: {en: "Which beams carry a motor floor?", zh: 哪些梁支承电机层楼面？}
    otherwise:
      - when: given(l0) and given(water_structure) and water_structure in ["wet_well", "pump_house"]
        value: "false"
        assumed: true
        might_be: ["true"]
    default: "false"

  water_head:
    symbol: Hw
    title: {en: Greatest head of water, zh: 最大作用水头}
    unit: m
    min: 0
    max: 200
  impermeability:
    type: choice
    title: {en: Impermeability grade, zh: 抗渗等级}
    choices: [S4, S6, S8, S10, S12]
    spellings: {P4: S4, P6: S6, P8: S8, P10: S10, P12: S12}
  coldest_month:
    symbol: Tc
    title: {en: Mean temperature of the coldest month, zh: 最冷月平均气温}
    unit: °C
    min: -50
    max: 35
  frost_zone:
    type: choice
    title: {en: Exposure to frost, zh: 受冻部位}
    choices:
      intake: {en: intake head up to high water, zh: 取水头部水位涨落区及以下}
      exposed: {en: other exposed concrete, zh: 其他外露混凝土}
      sheltered: {en: not exposed, zh: 不外露}
  freeze_cycles:
    title: {en: Number of freeze-thaw cycles, zh: 冻融循环总次数}
    min: 1
    max: 10000
    whole: true
  frost_grade:
    type: choice
    title: {en: Frost grade, zh: 抗冻等级}
    choices: [F50, F100, F150, F200, F250, F300, F350, F400]
  chloride_admixture:
    type: flag
    title: {en: Chloride salt as antifreeze or accelerator, zh: 采用氯盐作防冻或早强掺合料}
  pozzolanic_cement:
    type: flag
    title: {en: Pozzolanic or fly-ash cement, zh: 采用火山灰质或粉煤灰硅酸盐水泥}

  subgrade:
    type: choice
    title: {en: Ground under the structure, zh: 地基类别}
    choices:
      rock: {en: rock, zh: 岩基}
      soil: {en: soil, zh: 土基}
  sliding_layer:
    type: flag
    title: {en: Has a sliding layer under the base, zh: 底板下设滑动层}
  expansion_joint_width:
    title: {en: Width of the expansion joints, zh: 伸缩缝宽度}
    unit: mm
    min: 1
    max: 500
  settlement_joint_width:
    title: {en: Width of the settlement joints, zh: 沉降缝宽度}
    unit: mm
    min: 1
    max: 500
  holding_weight:
    symbol: Gk
    title: {en: Permanent weight that resists uplift, zh: 抗浮永久作用标准值}
    note: {en: "Characteristic, with the tank empty and no side friction.", zh: 按空池计，不计侧壁摩阻力。}
    unit: kN
    min: 0
    max: 1e8
  uplift:
    symbol: Fk
    title: {en: Characteristic uplift, zh: 浮托力标准值}
    unit: kN
    min: 0.001
    max: 1e8
    hint: {en: "Give it as a positive force. With no uplift, leave it and `holding_weight` empty.", zh: 应填正值。无浮托力时，此项和“抗浮永久作用标准值”均留空。}

quantities:
  base_slab:
    type: flag
    title: {en: A foundation or a base slab, zh: 基础或底板}
    clause: none
    cases:
      - when: >
          given(foundation) and foundation != "none"
          or kind == "slab" and (given(uplift) or given(slab_type) and slab_type == "on_ground")
        value: "true"
      # A thinner slab, or one with a span of its own, is taken as a cover or a walkway.
      - when: >
          kind == "slab" and not (given(foundation) or given(support) or given(use) and use != "basement_floor" or elevated)
          and given(h) and h >= 200 mm
        value: "false"
        assumed: true
        might_be: ["true"]
        asks: foundation
      - value: "false"

input_rules:
  dry_sewage_tank:
    columns: [sewage]
    severity: warning
    when: given(cell) and not cell and given(water_structure) and water_structure == "sewage_tank"
    message:
      en: This is a sewage structure, yet the thinner cover for clean water is asked.
      zh: 此为污水处理构筑物，但保护层按不接触污水的较小值验算。

headers:
  water_structure: {names: [构筑物类型, 构筑物, 水池类别, 水池类型]}
  sewage: {names: [接触污水, 污水]}
  water_head: {names: [水头, 作用水头, 最大水头, head]}
  impermeability: {names: [抗渗标号, 混凝土抗渗等级]}
  frost_grade: {names: [抗冻标号, 混凝土抗冻等级]}
  coldest_month: {names: [最冷月气温, 最冷月平均温度]}
  freeze_cycles: {names: [冻融次数, 冻融循环次数]}
  subgrade: {names: [地基, 地基类型]}
  holding_weight: {names: [抗浮力, 抗浮重量]}
  uplift: {names: [浮力, 浮托力, 水浮力]}
  tank_wall: {field: h, names: [壁厚, 池壁厚度], gives: {kind: wall}}
  tank_cover: {field: cover_bar, names: [受力钢筋保护层, 受力筋保护层, 主筋保护层]}
  tank_horizontal_bars: {field: bars_distribution, names: [水平构造筋]}
  tank_open_air: {field: open_air, names: [露天]}

templates:
  sections:
    title: {en: Water structure, zh: 构筑物截面表}
    example: {id: CB1, section: foot, kind: wall, water_structure: clear_water_tank, sewage: "no", b: null, h: 300,
              concrete: C30, steel: HRB400, bars_bottom: C16@150, bars_top: C14@150, bars_distribution: C12@150,
              cover_bar: 40, exposure: 2a, seismic_grade: none, foundation: none, M: 80, V: 70, N: null, Mk: 63, Mq: 60,
              Nk: null, Nq: null, water_head: 4, impermeability: S6, coldest_month: -5, frost_zone: exposed,
              frost_grade: F150, joint_spacing: 18, subgrade: soil, open_air: "yes", holding_weight: null, uplift: null,
              note: null}

groups:
  water_concrete:
    title: {en: Concrete of water structures, zh: 构筑物的混凝土}
    checks: [impermeability, frost_grade, frost_cement, chloride_admixture]
  water_detailing:
    title: {en: Detailing of water structures, zh: 构筑物的构造}
    checks: [horizontal_steel, joint_width, sliding_layer]
  stability:
    title: {en: Stability, zh: 整体稳定}
    checks: [flotation]

moves:
  impermeability:
    fields: [impermeability]
    when: given(impermeability)
    values: [S4, S6, S8]
  frost_grade:
    fields: [frost_grade]
    when: given(frost_grade)
    values: [F50, F100, F150, F200, F250, F300]
  expansion_joint_width:
    fields: [expansion_joint_width]
    steps: [5, 10, 15, 20]
  settlement_joint_width:
    fields: [settlement_joint_width]
    steps: [5, 10, 15, 20, 25, 30]

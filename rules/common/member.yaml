# What a member is, and what it is made of. `min` and `max` are not limits of any code: they catch a slip of the unit.
fields:
  id:
    type: text
    title: {en: Member name, zh: 构件编号}
  storey:
    type: text
    title: {en: Storey, zh: 楼层}
  section:
    type: text
    title: {en: Section label, zh: 截面位置}
  note:
    type: text
    title: {en: Remark, zh: 备注}
  kind:
    type: choice
    title: {en: Kind of member, zh: 构件类型}
    choices:
      beam: {en: beam, zh: 梁}
      slab: {en: slab, zh: 板}
      column: {en: column, zh: 柱}
      tie: {en: tie, zh: 拉杆}
      wall: {en: wall, zh: 墙}
      pier: {en: wall pier, zh: 墙肢}
      coupling_beam: {en: coupling beam, zh: 连梁}
      boundary: {en: boundary element, zh: 边缘构件}
      joint: {en: joint, zh: 节点}
      corbel: {en: corbel, zh: 牛腿}
      panel: {en: panel, zh: 板块}
      storey: {en: storey, zh: 楼层}
      building: {en: building, zh: 整体结构}
    only_where_named: [pier, boundary, joint, corbel, storey, building]
    # In formulas and for `kinds`, a coupling beam is a beam. The flag `coupling` tells it from the others.
    counts_as: {panel: slab, coupling_beam: beam}
    calc_default: '"beam"'
  use:
    type: choice
    title: {en: Use, zh: 构件用途}
    choices:
      general: {en: general, zh: 一般构件}
      roof_beam: {en: roof beam, zh: 屋面梁}
      transfer_beam: {en: transfer beam, zh: 托梁}
      truss: {en: roof truss or truss girder, zh: 屋架或托架}
      two_way_slab: {en: two-way slab, zh: 双向板}
      roof_slab: {en: roof slab, zh: 屋面板}
      industrial_floor: {en: industrial floor, zh: 工业建筑楼板}
      driveway: {en: slab under a driveway, zh: 行车道下的楼板}
      crane_manual: {en: beam for a hand crane, zh: 手动吊车梁}
      crane_electric: {en: beam for an electric crane, zh: 电动吊车梁}
      basement_wall: {en: basement wall, zh: 地下室外墙}
      basement_roof: {en: basement roof, zh: 地下室顶板}
      basement_floor: {en: basement bottom slab, zh: 地下室底板}
      stair: {en: stair, zh: 楼梯}
    spellings: {地下室侧墙: basement_wall, 地下室侧壁: basement_wall, 地库外墙: basement_wall, 地库顶板: basement_roof,
                地库底板: basement_floor, 楼梯板: stair, 梯板: stair, 梯段板: stair, 梯梁: stair, 楼梯梁: stair, 梯柱: stair,
                屋顶板: roof_slab, 楼面板: general, 楼层板: general, 楼板: general, 楼面梁: general, 框架梁: general,
                框架柱: general, 剪力墙: general, 内墙: general, 一般: general, 普通: general}
    question: {en: "Which beams and slabs are at the roof?", zh: 哪些是屋面梁、屋面板？}
    otherwise:
      - {when: kind == "slab" and at_roof, value: '"roof_slab"'}
      - {when: kind == "beam" and at_roof, value: '"roof_beam"'}
      # In a dry climate a floor beam may have wider cracks than a roof beam.
      - when: kind == "beam" and dry_climate and not given(mark_class)
        value: '"general"'
        assumed: true
        might_be: ['"roof_beam"']
    default: '"general"'
  roof:
    type: flag
    title: {en: A member of the roof, zh: 屋面构件}
    note: {en: Read from a name such as WKL1 or WB2., zh: 由 WKL1、WB2 等编号读出。}
    question: {en: "Which frame beams are at the roof?", zh: 哪些框架梁是屋面框架梁？}
    otherwise:
      - {when: 'at_roof or given(use) and typed(use) in ["roof_beam", "roof_slab"]', value: "true"}
      - {when: given(mark_class), value: "false"}
    default: "false"
    might_be: ["true"]
  fatigue:
    type: flag
    title: {en: Crane beam needs a fatigue check, zh: 吊车梁需作疲劳验算}
  repeated_load:
    type: flag
    title: {en: Directly carries repeated load, zh: 直接承受重复荷载}
    default: "false"

  concrete:
    type: choice
    title: {en: Concrete grade, zh: 混凝土强度等级}
    choices: [C7.5, C10, C15, C20, C25, C30, C35, C40, C45, C50, C55, C60, C65, C70, C75, C80]
  steel:
    type: choice
    title: {en: Grade of the main bars, zh: 纵筋牌号}
    choices: [HPB235, HPB300, HRB335, HRB335E, HRBF335, HRB400, HRB400E, HRBF400, HRBF400E, RRB400,
              HRB500, HRB500E, HRBF500, HRBF500E, I, II, III, IV]
  stirrup_steel:
    type: choice
    title: {en: Grade of the stirrups, zh: 箍筋牌号}
    choices: [HPB235, HPB300, HRB335, HRB335E, HRBF335, HRB400, HRB400E, HRBF400, HRBF400E, RRB400,
              HRB500, HRB500E, HRBF500, HRBF500E, I, II, III, IV]
  coated:
    type: flag
    title: {en: Epoxy-coated bars, zh: 环氧树脂涂层钢筋}
    default: "false"
  surface_mesh:
    type: flag
    title: {en: Surface mesh in the cover, zh: 配置表层钢筋网片}
    default: "false"
  sigma_pc:
    symbol: σpc
    title: {en: Precompression of the tension edge after all losses, zh: 扣除全部损失后受拉边缘的预压应力}
    unit: MPa
    min: 0
    max: 50
  cracked_at_transfer:
    type: flag
    title: {en: Cracked when it was prestressed, zh: 预压时预拉区出现裂缝}
    default: "false"

  exposure:
    type: choice
    title: {en: Exposure class, zh: 环境类别}
    choices:
      "1": {en: "1", zh: 一类}
      2a: {en: 2a, zh: 二a类}
      2b: {en: 2b, zh: 二b类}
      "3": {en: "3", zh: 三类}
      3a: {en: 3a, zh: 三a类}
      3b: {en: 3b, zh: 三b类}
      "4": {en: "4", zh: 四类}
      "5": {en: "5", zh: 五类}
    spellings: {一: "1", 二a: 2a, 二b: 2b, 三: "3", 三a: 3a, 三b: 3b, 四: "4", 五: "5"}
  dry_climate:
    type: flag
    title: {en: Mean annual humidity below 60 %, zh: 年平均相对湿度小于60%}
    default: "false"
  life:
    title: {en: Design life, zh: 设计使用年限}
    unit: years
    min: 1
    max: 200
    default: 50 years
  seismic_grade:
    type: choice
    title: {en: Seismic grade, zh: 抗震等级}
    question: {en: "What is the seismic grade, or is there none?", zh: 抗震等级是几级，还是非抗震？}
    expected_if_listed: true
    choices:
      "0": {en: special, zh: 特一级}
      "1": {en: "1", zh: 一级}
      "2": {en: "2", zh: 二级}
      "3": {en: "3", zh: 三级}
      "4": {en: "4", zh: 四级}
      none: {en: none, zh: 非抗震}
  system:
    type: choice
    title: {en: Structural system, zh: 结构体系}
    question: {en: What is the structural system?, zh: 结构体系是哪一种？}
    choices:
      frame: {en: frame, zh: 框架}
      frame_wall: {en: frame and wall, zh: 框架-剪力墙}
      wall: {en: shear wall, zh: 剪力墙}
      tube: {en: tube, zh: 筒体}
      frame_supported_wall: {en: frame-supported wall, zh: 部分框支剪力墙}
    inherited: true

  w_lim:
    title: {en: Project limit for crack width, zh: 裂缝限值}
    unit: mm
    min: 0.01
    max: 1
  span_ratio_lim:
    title: {en: Project limit for span/deflection, zh: 挠度限值（跨度/挠度）}
    min: 50
    max: 5000
    hint: {en: "For l0/200, write 200.", zh: 限值为 l0/200 时填 200。}
  strict_deflection:
    type: flag
    title: {en: Use is sensitive to deflection, zh: 对挠度有较高要求}
    default: "false"
  crack_grade:
    title: {en: Crack-control grade asked by the project, zh: 裂缝控制等级}
    min: 1
    max: 3
    whole: true
  camber:
    title: {en: "Camber, built in or from prestress", zh: 起拱值（含预加力反拱）}
    unit: mm
    min: 0
    max: 500

quantities:
  flexural:
    type: flag
    title: {en: A beam or a slab, zh: 梁或板}
    value: kind in ["beam", "slab"]
  strip:
    type: flag
    title: {en: A strip of slab or wall, zh: 板带或墙带}
    value: kind in ["slab", "wall"]
  axial_member:
    type: flag
    title: {en: A column or a tie, zh: 柱或拉杆}
    value: kind in ["column", "tie"]
  at_roof:
    type: flag
    title: {en: Its mark or its storey names the roof, zh: 编号或楼层表明位于屋面}
    cases:
      - {when: given(roof), value: typed(roof)}
      - value: given(storey) and storey in ["屋面", "屋面层", "屋顶", "屋顶层", "大屋面", "小屋面", "RF", "roof", "Roof", "ROOF"]
  crane_beam:
    type: flag
    title: {en: A crane beam, zh: 吊车梁}
    value: use in ["crane_manual", "crane_electric"]
  prestressed:
    type: flag
    title: {en: Prestressed, zh: 预应力构件}
    value: given(sigma_pc) and sigma_pc > 0 or given(tendon) or given(fptk)
  fcu:
    symbol: fcu_k
    title: {en: Cube strength, zh: 立方体抗压强度标准值}
    unit: MPa
    value: concrete_grades.fcu[concrete]
  steel_class:
    symbol: fy_class
    title: {en: Strength class of the main bars, zh: 纵筋强度级别}
    unit: MPa
    value: steel_grades.strength[steel]
  alpha_E:
    symbol: αE
    title: {en: Modular ratio, zh: 弹性模量比}
    value: Es / Ec
  Es:
    title: {en: Modulus of the bars, zh: 钢筋弹性模量}
    unit: MPa
    left_to_edition: true
  Ec:
    title: {en: Modulus of the concrete, zh: 混凝土弹性模量}
    unit: MPa
    left_to_edition: true

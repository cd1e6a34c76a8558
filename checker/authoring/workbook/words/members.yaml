# The words of the column 构件. Each stands for some kinds of row, narrowed by entries of conditions.yaml.
members:
  beam: {title: {en: beam, zh: 梁}, names: [beams, 混凝土梁, 现浇梁], kinds: [beam]}
  frame_beam: {title: {en: frame beam, zh: 框架梁}, names: [frame beams], kinds: [beam], conditions: [in_frame, not_coupling]}
  secondary_beam: {title: {en: secondary beam, zh: 次梁}, names: [非框架梁], kinds: [beam], conditions: [not_in_frame, not_coupling]}
  roof_beam: {title: {en: roof beam, zh: 屋面梁}, kinds: [beam], conditions: [roof]}
  roof_frame_beam: {title: {en: roof frame beam, zh: 屋面框架梁}, kinds: [beam], conditions: [in_frame, not_coupling, roof]}
  cantilever_beam: {title: {en: cantilever beam, zh: 悬挑梁}, names: [悬臂梁, 挑梁], kinds: [beam], conditions: [cantilever]}
  coupling_beam: {title: {en: coupling beam, zh: 连梁}, names: [剪力墙连梁], kinds: [beam], conditions: [coupling]}
  transfer_beam: {title: {en: transfer beam, zh: 转换梁}, names: [框支梁], kinds: [beam], conditions: [transfer]}
  stair_beam: {title: {en: stair beam, zh: 梯梁}, names: [楼梯梁], kinds: [beam], conditions: [stair]}
  column: {title: {en: column, zh: 柱}, names: [columns, 柱子, 混凝土柱], kinds: [column]}
  frame_column: {title: {en: frame column, zh: 框架柱}, names: [frame columns], kinds: [column], conditions: [in_frame]}
  corner_column: {title: {en: corner column, zh: 角柱}, names: [框架角柱], kinds: [column], conditions: [corner]}
  transfer_column: {title: {en: transfer column, zh: 转换柱}, names: [框支柱], kinds: [column], conditions: [transfer]}
  stair_column: {title: {en: stair column, zh: 梯柱}, names: [楼梯柱], kinds: [column], conditions: [stair]}
  frame_member:
    title: {en: frame beam or column, zh: 框架梁柱}
    names: [框架梁、柱]
    kinds: [beam, column]
    conditions: [in_frame, not_coupling]
  slab: {title: {en: slab, zh: 板}, names: [slabs, 楼板, 现浇板, 现浇楼板, 楼屋面板], kinds: [slab]}
  floor_slab: {title: {en: floor slab, zh: 楼面板}, names: [楼层板], kinds: [slab], conditions: [not_roof]}
  roof_slab: {title: {en: roof slab, zh: 屋面板}, names: [屋顶板, 屋面楼板], kinds: [slab], conditions: [roof]}
  cantilever_slab: {title: {en: cantilever slab, zh: 悬挑板}, names: [悬臂板, 挑板], kinds: [slab], conditions: [cantilever]}
  one_way_slab: {title: {en: one-way slab, zh: 单向板}, kinds: [slab], conditions: [one_way]}
  two_way_slab: {title: {en: two-way slab, zh: 双向板}, kinds: [slab], conditions: [two_way]}
  stair_slab: {title: {en: stair slab, zh: 楼梯板}, names: [梯板, 梯段板], kinds: [slab], conditions: [stair]}
  basement_roof: {title: {en: basement roof slab, zh: 地下室顶板}, names: [地库顶板], kinds: [slab], conditions: [basement_roof]}
  basement_floor: {title: {en: basement bottom slab, zh: 地下室底板}, names: [地库底板], kinds: [slab], conditions: [basement_floor]}
  wall: {title: {en: wall, zh: 墙}, names: [walls, 墙体, 混凝土墙], kinds: [wall, pier]}
  shear_wall:
    title: {en: shear wall, zh: 剪力墙}
    names: [shear walls, 抗震墙, 墙肢, 墙身, 剪力墙墙肢, 剪力墙墙身]
    kinds: [wall, pier]
    conditions: [not_basement_wall]
  basement_wall:
    title: {en: basement wall, zh: 地下室外墙}
    names: [basement walls, 地下室侧墙, 地下室侧壁, 地库外墙]
    kinds: [wall, pier]
    conditions: [basement_wall]
  boundary: {title: {en: boundary element, zh: 边缘构件}, names: [剪力墙边缘构件], kinds: [boundary]}
  constrained_boundary: {title: {en: constrained boundary element, zh: 约束边缘构件}, kinds: [boundary], conditions: [constrained]}
  ordinary_boundary: {title: {en: ordinary boundary element, zh: 构造边缘构件}, kinds: [boundary], conditions: [not_constrained]}
  joint: {title: {en: joint, zh: 节点}, names: [框架节点, 梁柱节点, 节点核心区], kinds: [joint]}
  any_member:
    title: {en: any member, zh: 全部构件}
    names: [all, all members, 全部, 所有构件, 各类构件, 构件]
    kinds: [beam, column, slab, wall, pier, boundary, joint, corbel, tie]
  building:
    title: {en: building, zh: 整体结构}
    names: [storey, storeys, 楼层, 各楼层, 结构, 整体, 全楼, 整体指标]
    kinds: [storey, building]

# The words that narrow a row's members. Each holds where `field` has one of `values`.
# `column` is the column that lists it; an entry with none is used only by members.yaml.
# `outside` and `known` replace the usual tests where the field's own default would be a guess.
conditions:
  basement_wall:
    title: {en: basement wall, zh: 地下室外墙}
    names: [地下室侧墙, 地下室侧壁, 地库外墙]
    column: use
    kinds: [wall, pier]
    field: basement_wall
    values: ["yes"]
    excludes: [above_ground, upper_storey]
  basement_roof:
    title: {en: basement roof, zh: 地下室顶板}
    names: [地库顶板]
    column: use
    kinds: [slab, beam]
    field: basement_roof
    values: ["yes"]
    excludes: [upper_storey, stair, basement_floor]
  basement_floor:
    title: {en: basement bottom slab, zh: 地下室底板}
    names: [地库底板]
    column: use
    kinds: [slab]
    field: basement_floor
    values: ["yes"]
    excludes: [above_ground, upper_storey, roof, stair]
  roof:
    title: {en: roof, zh: 屋面}
    names: [屋顶, 屋面层, 屋盖]
    column: use
    kinds: [slab, beam]
    field: roof_member
    values: ["yes"]
    excludes: [stair, below_ground]
  not_roof: {title: {en: floor, zh: 楼面}, names: [楼盖], column: use, kinds: [slab, beam], field: roof_member, values: ["no"]}
  stair: {title: {en: stair, zh: 楼梯}, names: [stairs], column: use, kinds: [slab, beam, column], field: stair, values: ["yes"]}
  crane:
    title: {en: crane beam, zh: 吊车梁}
    column: use
    kinds: [beam]
    field: use
    values: [crane_electric, crane_manual]
  driveway: {title: {en: driveway, zh: 行车道}, names: [车道, 行车道下的楼板], column: use, kinds: [slab], field: use, values: [driveway],
             known: given(use) or use_is_ordinary, outside: use_is_ordinary or typed(use) != "driveway"}

  special_grade: {title: {en: special grade, zh: 特一级}, names: [special, 特一, "0"], column: grade, field: seismic_grade, values: ["0"]}
  # A member of the special grade must also meet what grade 1 asks.
  grade_1: {title: {en: grade 1, zh: 一级}, names: [一, "1", 1级], column: grade, field: seismic_grade, values: ["1", "0"]}
  grade_2: {title: {en: grade 2, zh: 二级}, names: [二, "2", 2级], column: grade, field: seismic_grade, values: ["2"]}
  grade_3: {title: {en: grade 3, zh: 三级}, names: [三, "3", 3级], column: grade, field: seismic_grade, values: ["3"]}
  grade_4: {title: {en: grade 4, zh: 四级}, names: [四, "4", 4级], column: grade, field: seismic_grade, values: ["4"]}
  seismic: {title: {en: seismic, zh: 抗震}, names: [抗震设计], column: grade, field: seismic_grade, values: ["2", "0", "1", "3", "4"]}
  not_seismic: {title: {en: non-seismic, zh: 非抗震}, names: [none], column: grade, field: seismic_grade, values: [none]}

  exposure_1: {title: {en: class 1, zh: 一类}, names: [一, "1", 一类环境], column: exposure, field: exposure, values: ["1"]}
  exposure_2a: {title: {en: class 2a, zh: 二a类}, names: [二a, 2a, 二a类环境], column: exposure, field: exposure, values: [2a]}
  exposure_2b: {title: {en: class 2b, zh: 二b类}, names: [二b, 2b, 二b类环境], column: exposure, field: exposure, values: [2b]}
  exposure_3a: {title: {en: class 3a, zh: 三a类}, names: [三a, 3a, 三a类环境], column: exposure, field: exposure, values: [3a]}
  exposure_3b: {title: {en: class 3b, zh: 三b类}, names: [三b, 3b, 三b类环境], column: exposure, field: exposure, values: [3b]}
  exposure_4: {title: {en: class 4, zh: 四类}, names: [四, "4", 四类环境], column: exposure, field: exposure, values: ["4"]}
  exposure_5: {title: {en: class 5, zh: 五类}, names: [五, "5", 五类环境], column: exposure, field: exposure, values: ["5"]}
  exposure_2: {title: {en: class 2, zh: 二类}, names: [二, "2", 二类环境], column: exposure, field: exposure, values: [2a, 2b]}
  exposure_3: {title: {en: class 3, zh: 三类}, names: [三, "3", 三类环境], column: exposure, field: exposure, values: [3a, 3b, "3"]}

  below_ground:
    title: {en: basement, zh: 地下室}
    names: [地下, 地下部分, below ground]
    column: place
    kinds: [beam, column, slab, wall, pier, boundary, joint]
    field: below_ground
    values: ["yes"]
    excludes: [ground_storey, upper_storey]
  above_ground:
    title: {en: above ground, zh: 地上}
    names: [地上部分, 上部结构]
    column: place
    kinds: [beam, column, slab, wall, pier, boundary, joint]
    field: below_ground
    values: ["no"]
  ground_storey:
    title: {en: ground storey, zh: 底层}
    names: [首层, 一层, 1层]
    column: place
    field: storey_place
    values: [ground]
    known: known(storey_place) or given(below_ground) and typed(below_ground) or at_roof
    outside: given(below_ground) and typed(below_ground) or not known(storey_place) and at_roof or storey_place != "ground"
  upper_storey:
    title: {en: above the ground storey, zh: 底层以上}
    names: [二层及以上, 首层以上]
    column: place
    field: storey_place
    values: [upper]
    known: known(storey_place) or given(below_ground) and typed(below_ground) or at_roof
    outside: given(below_ground) and typed(below_ground) or not at_roof and storey_place != "upper"
  strengthened:
    title: {en: strengthened base, zh: 底部加强部位}
    names: [底部加强区, 加强区, 加强部位]
    column: place
    kinds: [beam, column, wall, pier, boundary]
    field: strengthened_zone
    values: ["yes"]
  not_strengthened:
    title: {en: above the strengthened base, zh: 非底部加强部位}
    names: [非底部加强区, 非加强区, 非加强部位]
    column: place
    kinds: [beam, column, wall, pier, boundary]
    field: strengthened_zone
    values: ["no"]

  frame_system: {title: {en: frame structure, zh: 框架结构}, column: other, field: system, values: [frame]}
  frame_wall_system: {title: {en: frame-wall structure, zh: 框架-剪力墙结构}, names: [框剪, 框剪结构, 框架-剪力墙], column: other, field: system, values: [frame_wall]}
  wall_system: {title: {en: shear wall structure, zh: 剪力墙结构}, column: other, field: system, values: [wall]}
  tube_system: {title: {en: tube structure, zh: 筒体结构}, column: other, field: system, values: [tube]}
  supported_system: {title: {en: frame-supported wall structure, zh: 部分框支剪力墙结构}, column: other, field: system, values: [frame_supported_wall]}
  tall:
    title: {en: high-rise, zh: 高层建筑}
    names: [高层]
    column: other
    field: high_rise
    values: ["yes"]
    known: given(high_rise) or known(building_height) or tall_building
    outside: not tall_building and (known(building_height) or not high_rise)
  not_tall:
    title: {en: not high-rise, zh: 多层建筑}
    names: [多层]
    column: other
    field: high_rise
    values: ["no"]
    known: given(high_rise) or known(building_height) or tall_building
    outside: tall_building or not known(building_height) and high_rise
  intensity_6: {title: {en: intensity 6, zh: 6度}, column: other, field: intensity, values: ["6"]}
  intensity_7: {title: {en: intensity 7, zh: 7度}, column: other, field: intensity, values: ["7"]}
  intensity_8: {title: {en: intensity 8, zh: 8度}, column: other, field: intensity, values: ["8"]}
  intensity_9: {title: {en: intensity 9, zh: 9度}, column: other, field: intensity, values: ["9"]}

  in_frame: {title: {en: frame, zh: 框架}, field: frame, values: ["yes"]}
  not_in_frame: {title: {en: not of a frame, zh: 非框架}, field: frame, values: ["no"]}
  coupling: {title: {en: coupling beam, zh: 连梁}, field: coupling, values: ["yes"]}
  not_coupling: {title: {en: not a coupling beam, zh: 非连梁}, field: coupling, values: ["no"]}
  not_basement_wall: {title: {en: not a basement wall, zh: 非地下室外墙}, field: basement_wall, values: ["no"]}
  cantilever: {title: {en: cantilever, zh: 悬挑}, field: support, values: [cantilever], known: given(support), outside: typed(support) != "cantilever"}
  transfer: {title: {en: transfer member, zh: 转换构件}, field: wall_supporting, values: ["yes"]}
  corner: {title: {en: corner column, zh: 角柱}, field: position, values: [corner]}
  constrained: {title: {en: constrained, zh: 约束}, field: boundary_type, values: [constrained]}
  not_constrained: {title: {en: ordinary, zh: 构造}, field: boundary_type, values: [ordinary]}
  one_way:
    title: {en: one-way, zh: 单向}
    field: slab_type
    values: [one_way]
    known: given(slab_type) or use == "two_way_slab"
    outside: use == "two_way_slab" or typed(slab_type) != "one_way"
  two_way:
    title: {en: two-way, zh: 双向}
    field: slab_type
    values: [two_way]
    known: given(slab_type) or use == "two_way_slab"
    outside: use != "two_way_slab" and typed(slab_type) != "two_way"

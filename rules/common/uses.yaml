# Members that an office's standard tells apart by their use or their place. No national rule reads these flags.
# Each is true if the row says so, false if the row rules it out, and otherwise asked where a verdict depends on it.
fields:
  uses_listed:
    type: flag
    title: {en: Some members of this kind have their use stated, zh: 输入中有同类构件注明了用途}
    note: {en: Taken from the other rows., zh: 取自其他各行。}
    from_rows: {take: any, of: "true", when: use_tells_place and typed(use) != "general", same: [kind]}
  roofs_listed:
    type: flag
    title: {en: Some members of this kind are said to be at the roof, zh: 输入中有同类构件注明位于屋面}
    note: {en: Taken from the other rows., zh: 取自其他各行。}
    from_rows: {take: any, of: "true", when: at_roof, same: [kind]}
  below_ground:
    type: flag
    title: {en: A member of the basement, zh: 地下室构件}
    note: {en: "Read from a storey such as B1 or -1.", zh: 由 B1、-1、地下一层等楼层写法读出。}
    question: {en: Which members are in the basement?, zh: 哪些构件位于地下室？}
    otherwise:
      - {when: 'given(use) and typed(use) in ["basement_wall", "basement_roof", "basement_floor"]', value: "true"}
      - {when: given(basement_wall) and typed(basement_wall), value: "true"}
      - {when: said_above_ground, value: "false"}
      - {when: given(basement) or known(basement of storey), value: "true"}
    default: "false"
    might_be: ["true"]
  basement_wall:
    type: flag
    title: {en: An outer wall of the basement, zh: 地下室外墙}
    note: {en: Read from a name such as DWQ1., zh: 由 DWQ1 等编号读出。}
    question: {en: Which walls are outer walls of the basement?, zh: 哪些墙是地下室外墙？}
    otherwise:
      - {when: given(use), value: typed(use) == "basement_wall"}
      - {when: given(panel_load) and panel_load == "soil" and not given(water_depth), value: "true"}
      - {when: use_is_ordinary or said_above_ground, value: "false", assumed: true}
    default: "false"
    might_be: ["true"]
  basement_roof:
    type: flag
    title: {en: A member of the basement's roof, zh: 地下室顶板构件}
    question: {en: Which slabs and beams are in the roof of the basement?, zh: 哪些板、梁属于地下室顶板？}
    otherwise:
      - {when: use_tells_place, value: typed(use) == "basement_roof"}
      - {when: known(level of storey) and known(basement_storeys of storey), value: level of storey == basement_storeys of storey}
      # The roof of the basement is also the floor of the ground storey.
      - when: use_is_ordinary or at_roof or said_above_ground and given(storey_place) and storey_place == "upper"
        value: "false"
        assumed: true
    default: "false"
    might_be: ["true"]
  basement_floor:
    type: flag
    title: {en: The bottom slab of the basement, zh: 地下室底板}
    question: {en: Which slabs are the bottom slab of the basement?, zh: 哪些板是地下室底板？}
    otherwise:
      - {when: use_tells_place, value: typed(use) == "basement_floor"}
      - {when: use_is_ordinary or said_above_ground or given(mark_class), value: "false", assumed: true}
    default: "false"
    might_be: ["true"]
  stair:
    type: flag
    title: {en: A member of a stair, zh: 楼梯构件}
    note: {en: "Read from a name such as AT1, TB1, TL1 or TZ1.", zh: 由 AT1、TB1、TL1、TZ1 等编号读出。}
    question: {en: Which members belong to a stair?, zh: 哪些构件是楼梯构件（梯板、梯梁、梯柱）？}
    otherwise:
      - {when: use_tells_place, value: typed(use) == "stair"}
      - {when: use_is_ordinary or given(mark_class) or given(undrawn) and undrawn, value: "false", assumed: true}
    default: "false"
    might_be: ["true"]
  roof_member:
    type: flag
    title: {en: A slab or beam of the roof, zh: 屋面板或屋面梁}
    question: {en: Which slabs and beams are at the roof?, zh: 哪些板、梁是屋面板、屋面梁？}
    otherwise:
      - {when: 'given(use) and typed(use) in ["roof_slab", "roof_beam"]', value: "true"}
      - {when: given(stair) and typed(stair) or given(use) and typed(use) == "stair", value: "false"}
      - {when: at_roof, value: "true"}
      - {when: given(roof) or use_tells_place or given(below_ground) and typed(below_ground), value: "false"}
      - {when: use_is_ordinary or given(roofs_listed) and roofs_listed, value: "false", assumed: true}
      # KL is a floor beam and LB a floor slab, but L and XB may be anywhere.
      - {when: 'given(mark_class) and mark_class in ["frame_beam", "slab"]', value: "false", assumed: true}
      - {when: known(below_next_floor of storey) and below_next_floor of storey, value: "false", assumed: true}
    default: "false"
    might_be: ["true"]

quantities:
  use_tells_place:
    type: flag
    title: {en: The use that is stated says where the member is, zh: 所注用途表明了构件的部位}
    value: given(use) and not typed(use) in ["two_way_slab", "transfer_beam"]
  use_is_ordinary:
    type: flag
    title: {en: Other members have their use stated and this has none, zh: 其他构件注明了用途而本构件没有}
    value: not given(use) and given(uses_listed) and uses_listed
  # The share is no limit of a code. A storey that is much smaller than the one below leaves a roof there.
  below_next_floor:
    type: flag
    title: {en: The storey above covers this one, zh: 上一层基本覆盖本层}
    value: exists(storey above) and floor_area of storey above >= 0.9 * floor_area
  said_above_ground:
    type: flag
    title: {en: The storey is known to be above the ground, zh: 已知所在楼层位于地上}
    cases:
      - {when: given(below_ground), value: not typed(below_ground)}
      - {when: given(basement), value: not basement}
      - {when: known(basement of storey), value: not basement of storey}
      # A design program counts its storeys from the lowest basement.
      - {value: at_roof or given(storey_place) and not (given(undrawn) and undrawn)}
  member_span:
    symbol: l
    title: {en: "Span, or a panel's shorter span", zh: 跨度（板块取短跨）}
    unit: mm
    alias: true
    cases:
      - {when: given(span_x) and given(span_y), value: "min(span_x, span_y)"}
      - case: {en: only the clear span is given, zh: 仅给出净跨}
        when: given(clear_length) and not (known(l0) or given(segment) and segment)
        value: clear_length
        assumed: true
        might_be: [1.15 * clear_length]
        asks: l0
      - {value: l0}

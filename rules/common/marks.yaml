# What a member's mark says of it, and the cells that contradict it. headers.yaml reads the marks.
fields:
  mark_class:
    type: choice
    title: {en: What the mark stands for, zh: 编号所示的构件类别}
    note: {en: "Read from a name such as KL1 or KZZ2.", zh: 由 KL1、KZZ2 等编号读出。}
    choices:
      frame_beam: {en: frame beam, zh: 框架梁}
      secondary_beam: {en: secondary beam, zh: 非框架梁}
      cantilever_beam: {en: cantilever beam, zh: 悬挑梁}
      transfer_beam: {en: transfer beam, zh: 转换梁}
      coupling_beam: {en: coupling beam, zh: 连梁}
      frame_column: {en: frame column, zh: 框架柱}
      transfer_column: {en: transfer column, zh: 转换柱}
      slab: {en: slab, zh: 板}
      cantilever_slab: {en: cantilever slab, zh: 悬挑板}

quantities:
  marked_column:
    type: flag
    title: {en: The mark is that of a column, zh: 编号为柱的代号}
    value: mark_class in ["frame_column", "transfer_column"]
  marked_slab:
    type: flag
    title: {en: The mark is that of a slab, zh: 编号为板的代号}
    value: mark_class in ["slab", "cantilever_slab"]
  marked_transfer:
    type: flag
    title: {en: The mark is that of a transfer member, zh: 编号为转换构件的代号}
    value: mark_class in ["transfer_beam", "transfer_column"]

# An office may have marks of its own, so these are warnings.
input_rules:
  kind_against_mark:
    columns: [kind]
    severity: warning
    when: >
      marked_column and kind != "column" or marked_slab and kind != "slab"
      or not (marked_column or marked_slab) and kind != "beam"
    message:
      en: The mark is that of another kind of member. It is checked as `kind` says. Correct one of the two.
      zh: 编号的代号属于另一类构件。已按“构件类型”所填类型验算，请改正其一。
  support_against_mark:
    columns: [support]
    severity: warning
    when: mark_class in ["cantilever_beam", "cantilever_slab"] and support != "cantilever"
    message:
      en: The mark is that of a cantilever, but `support` is not. It is checked as `support` says. Correct one of the two.
      zh: 编号为悬挑构件的代号，但“支承条件”不是悬臂。已按“支承条件”所填验算，请改正其一。
  cantilever_against_mark:
    columns: [support]
    severity: warning
    when: mark_class == "coupling_beam" and support == "cantilever"
    message:
      en: The mark is that of a coupling beam, which is held at both ends. Correct the mark or `support`.
      zh: 编号为连梁的代号，连梁两端均有支承。请改正编号或“支承条件”。
  transfer_against_mark:
    columns: [wall_supporting]
    severity: warning
    when: given(cell) and cell != marked_transfer
    message:
      en: The mark and `wall_supporting` disagree on whether this is a transfer member. It is checked as `wall_supporting` says.
      zh: 是否为转换构件，编号与“框支梁或框支柱（转换构件）”不一致。已按“框支梁或框支柱（转换构件）”所填验算。
  use_against_mark:
    columns: [use]
    severity: warning
    when: >
      given(cell) and (use == "transfer_beam" and mark_class != "transfer_beam"
        or marked_transfer and not use in ["transfer_beam", "general"])
    message:
      en: The mark and `use` disagree. If either says so, it is a transfer member, unless `wall_supporting` is no.
      zh: 编号与“构件用途”不一致。二者之一为转换构件即按转换构件验算，除非“框支梁或框支柱（转换构件）”填“否”。
  transfer_against_use:
    columns: [wall_supporting]
    severity: warning
    when: use == "transfer_beam" and not cell
    message:
      en: "`use` is a transfer beam, but `wall_supporting` is no. The rules for transfer members are not applied."
      zh: “构件用途”为托梁，但“框支梁或框支柱（转换构件）”为“否”，未按转换构件验算。
  use_against_kind:
    columns: [use]
    severity: warning
    when: >
      (crane_beam or use in ["roof_beam", "transfer_beam"]) and kind in ["slab", "column", "wall"]
      or use in ["two_way_slab", "roof_slab", "industrial_floor", "driveway"] and kind in ["column", "wall"]
    message:
      en: This use belongs to another kind of member. Correct `use` or `kind`.
      zh: 此用途属于另一类构件，请改正“构件用途”或“构件类型”。
  frame_against_mark:
    columns: [frame]
    severity: warning
    when: >
      given(cell) and (cell and mark_class == "secondary_beam"
        or not cell and (marked_column or mark_class in ["frame_beam", "transfer_beam"]))
    message:
      en: The mark and `frame` disagree on whether this is a member of a frame. It is checked as `frame` says.
      zh: 是否为框架构件，编号与“框架梁或框架柱”不一致。已按“框架梁或框架柱”所填验算。
  coupling_against_mark:
    columns: [coupling]
    severity: warning
    when: not cell and mark_class == "coupling_beam"
    message:
      en: The mark is that of a coupling beam, but `coupling` is no. It is checked as an ordinary beam.
      zh: 编号为连梁的代号，但“剪力墙连梁”为“否”，已按普通梁验算。

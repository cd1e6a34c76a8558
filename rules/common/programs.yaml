# What SATWE and YJK print of a member besides its size, forces and steel, and their own over-limit notes.
fields:
  program_note:
    type: text
    title: {en: The design program's over-limit note, zh: 设计软件的超限信息}
  program_note_check:
    type: text
    title: {en: Check that the program's note corresponds to, zh: 超限信息对应的验算项}
  design_failed:
    type: flag
    title: {en: The program found no steel that would do, zh: 设计软件未能配筋（超筋）}
  seismic_grade_forces:
    type: choice
    title: {en: Seismic grade by which the program amplified the forces, zh: 内力调整所用的抗震等级}
    note: {en: "`seismic_grade` is the grade for detailing, where the program prints both.", zh: 软件同时输出两者时，“抗震等级”取抗震构造措施的抗震等级。}
    choices:
      "0": {en: special, zh: 特一级}
      "1": {en: "1", zh: 一级}
      "2": {en: "2", zh: 二级}
      "3": {en: "3", zh: 三级}
      "4": {en: "4", zh: 四级}
      none: {en: none, zh: 非抗震}
  lambda_program:
    symbol: λ
    title: {en: Shear-span ratio that the program prints for a column, zh: 设计软件输出的柱剪跨比}
    min: 0
    max: 100000
  segment:
    type: flag
    title: {en: "A segment between two nodes, maybe not a whole span", zh: 节点之间的梁段（未必是整跨）}
  undrawn:
    type: flag
    title: {en: "Known from the program alone, with no row in a schedule", zh: 仅见于计算结果，构件表中没有}
  program_objects:
    type: flag
    title: {en: The program printed a warning for this member, zh: 设计软件对此构件有超限提示}
    from_rows: {take: any, of: "true", when: given(program_note), same: [id, storey]}

quantities:
  length_of_segment:
    type: flag
    title: {en: The clear span is only the printed length of a segment, zh: 净跨仅为设计软件输出的梁段长度}
    value: given(segment) and segment and given(model_length) and given(clear_length) and clear_length == model_length
  cover_of_analysis:
    type: flag
    title: {en: The cover is only a setting of the program, zh: 保护层厚度仅为设计软件的计算参数}
    note: {en: The drawings state the exposure and the cover to be built., zh: 环境类别和实际保护层厚度见施工图。}
    value: given(undrawn) and undrawn and not given(exposure)

# No code states this, so it cites the programs in place of a clause.
checks:
  program_limits:
    title: {en: The design program's own limits, zh: 设计软件超限信息}
    clause: SATWE/YJK
    evidence: text
    force: shall
    kinds: [ordinary, pier, joint]
    asked_by: [program_note]
    exempt:
      - when: not given(program_note)
        why: {en: No design program's note is given., zh: 没有设计软件的超限信息。}
    cases:
      - broken: {en: The program reports a limit exceeded., zh: 设计软件报告超限。}

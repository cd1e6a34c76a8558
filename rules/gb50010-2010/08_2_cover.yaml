# 8.2 Cover. 混凝土保护层
quantities:
  c_table:
    symbol: c0
    title: {en: Cover in the table, zh: 表列保护层厚度}
    unit: mm
    clause: none
    cases:
      - {when: strip or kind == "pier" or within_wall, value: "covers.slab[exposure_class]"}
      - {value: "covers.beam[exposure_class]"}
  c_50:
    symbol: c
    title: {en: Least cover for 50 years, zh: 设计使用年限 50 年的最小保护层厚度}
    unit: mm
    clause: Table 8.2.1 note 1
    evidence: text
    alias: true
    cases:
      - {when: fcu <= 25 MPa, value: c_table + 5 mm}
      - {value: c_table}
  c_min:
    symbol: c_min
    title: {en: Least cover to the outermost steel, zh: 最外层钢筋的最小保护层厚度}
    unit: mm
    clause: 8.2.1
    evidence: text
    alias: true
    cases:
      - when: long_life
        reading: {en: Any life over 50 years is held to the cover for 100., zh: 超过 50 年的，均按 100 年的要求验算。}
        value: 1.4 * c_50
      - value: c_50

checks:
  cover:
    kinds: [ordinary, pier, boundary, corbel]
    title: {en: Concrete cover, zh: 混凝土保护层厚度}
    clause: 8.2.1
    evidence: text
    force: shall
    unit: mm
    asked_by: [cover, cover_bar]
    exempt:
      - when: cover_of_analysis and cover >= c_min(exposure = "1")
        why:
          en: The program's cover would do indoors. The exposure and the cover to be built are on the drawings.
          zh: 软件中的保护层厚度满足一类环境的要求；环境类别和实际保护层厚度见施工图。
    cases:
      - when: cover_of_analysis and not (precast or protected)
        case: {en: too little even for the mildest exposure, zh: 按一类环境也不满足}
        require: cover >= c_min(exposure = "1")
      - when: not given(exposure) and cover < c_min(exposure = "1") and not (precast or protected)
        case: {en: too little even for the mildest exposure, zh: 按一类环境也不满足}
        require: cover >= c_min(exposure = "1")
      - when: cover < c_min and (precast or protected)
        clause: 8.2.2
        out_of_scope:
          en: The cover is below the table's. Precasting or protection may earn a reduction, but the code gives no amount.
          zh: 保护层小于表列值。工厂预制或有防护措施时可适当减小，但规范未给出数值。
      - require: cover >= c_min
  cover_diameter:
    part_of: cover
    title: {en: Cover against the size of the bars, zh: 保护层厚度不小于钢筋直径}
    clause: 8.2.1
    evidence: text
    force: shall
    unit: mm
    asked_by: [cover, cover_bar]
    asked_with: [bars_bottom, bars_top, bars_all, bar_diameter, d_eq]
    cases:
      - when: known(cover) and known(cover_bar)
        case: {en: the stirrups make up part of the main bars' cover, zh: 箍筋直径计入纵筋的保护层}
        require: cover >= d_main - (cover_bar - cover)
      - require: cover_bar >= d_main
  cover_web_bars:
    part_of: cover
    kinds: [pier]
    title: {en: Cover against the size of a pier's horizontal bars, zh: 保护层厚度不小于水平分布筋直径}
    clause: 8.2.1
    evidence: text
    force: shall
    unit: mm
    asked_by: [cover, cover_bar]
    exempt:
      - when: not given(web_horizontal)
        why: {en: No horizontal bars are given., zh: 未给出水平分布筋。}
    require: cover >= web_horizontal.d_max
  cover_foundation:
    part_of: cover
    title: {en: Cover in a foundation, zh: 基础的保护层厚度}
    clause: Table 8.2.1 note 2
    evidence: text
    force: shall
    unit: mm
    asked_by: [cover, cover_bar]
    exempt:
      - when: not foundation_face
        why: {en: It concerns foundations only., zh: 仅适用于基础。}
    cases:
      - when: foundation == "on_soil" and cover >= 40 mm
        out_of_scope: {en: The code gives no cover for a foundation without blinding., zh: 规范未规定无垫层基础的保护层厚度。}
      - require: cover >= 40 mm
  thick_cover:
    title: {en: Measures in a thick cover, zh: 厚保护层的构造措施}
    clause: 8.2.3
    evidence: text
    force: shall
    unit: mm
    asked_by: [cover_mesh_cover, surface_mesh]
    exempt:
      - when: not given(cover_mesh_cover) and (surface_mesh or kind == "slab" or not known(cover_bar) or cover_bar <= 50 mm)
        why: {en: "No cover to a mesh is given, and no mesh is lacking.", zh: 未给出网片的保护层厚度，也不缺少网片。}
    cases:
      - when: not given(cover_mesh_cover)
        force: should
        broken: {en: The cover is over 50 mm and has no mesh. It needs some measure against spalling., zh: 保护层厚度大于 50 mm 且未配网片，宜采取有效的构造措施。}
      - require: cover_mesh_cover >= 25 mm

# Sizes and materials that a row can limit. vocabulary.py describes the keys.
quantities:
  slab_thickness:
    title: {en: Slab thickness, zh: 板厚}
    names: [thickness, 厚度, 板厚度, 楼板厚度, 板的厚度]
    about: {en: "Of a ribbed floor, the slab over the ribs", zh: 密肋楼盖取面板厚度}
    unit: mm
    min: 40
    max: 4000
    sample: "120"
    forms:
      - kinds: [slab]
        value: h
        exempt: [{when: with_ribs, why: {en: The slab over the ribs is judged., zh: 密肋楼盖按面板厚度验算。}}]
        varied: {h: "{value}"}
      - kinds: [slab]
        value: hf_top
        exempt: [{when: not with_ribs, why: {en: It has no ribs., zh: 不是密肋楼盖。}}]
  wall_thickness:
    title: {en: Wall thickness, zh: 墙厚}
    names: [thickness, 厚度, 墙厚度, 墙体厚度, 截面厚度, 墙肢厚度]
    unit: mm
    min: 80
    max: 2000
    sample: "250"
    forms:
      - {kinds: [wall], value: t_wall, example: {b: 3000}, varied: {h: "{value}"}}
      - {kinds: [pier], value: t_wall, varied: {b: "{value}"}}
      - {kinds: [boundary], value: b, varied: {b: "{value}"}}
  width:
    title: {en: Section width, zh: 截面宽度}
    names: [width, 梁宽, 宽度, 柱宽, 梁截面宽度]
    about: {en: "Of a column, the shorter side", zh: 柱取短边或直径}
    unit: mm
    min: 100
    max: 4000
    sample: "250"
    forms:
      - {kinds: [beam], value: b, varied: {b: "{value}"}}
      - {kinds: [column], value: b_short, varied: {b: "{value}", h: "{value}"}}
  depth:
    title: {en: Section depth, zh: 截面高度}
    names: [depth, 梁高, 高度, 梁截面高度]
    unit: mm
    min: 100
    max: 6000
    sample: "400"
    forms:
      - {kinds: [beam], value: h, varied: {h: "{value}"}}
  column_side:
    title: {en: Side of the section, zh: 截面边长}
    names: [section size, 截面尺寸, 柱截面尺寸, 边长, 柱边长, 截面短边, 短边, 短边尺寸]
    about: {en: "The shorter side, or the diameter", zh: 短边或直径}
    unit: mm
    min: 100
    max: 4000
    sample: "400"
    forms:
      - {kinds: [column], value: b_short, varied: {b: "{value}", h: "{value}"}}
  span:
    title: {en: Span, zh: 跨度}
    names: [计算跨度, 板跨, 梁跨, 短跨, 短边跨度]
    about: {en: "Of a panel, the shorter span", zh: 板块取短跨}
    unit: mm
    min: 500
    max: 50000
    sample: 4.5m
    forms:
      - {kinds: [beam, slab], value: member_span, varied: {l0: "{value}"}}
  cover:
    title: {en: Cover, zh: 保护层厚度}
    names: [保护层, 混凝土保护层厚度, 钢筋保护层厚度, 最外层钢筋保护层厚度]
    about: {en: To the outermost steel, zh: 算至最外层钢筋}
    unit: mm
    min: 10
    max: 100
    sample: "25"
    forms:
      - kinds: [beam, column, slab, wall, pier, boundary, corbel, tie]
        value: cover
        exempt:
          - when: cover_of_analysis and {holds}
            why: {en: The cover is only a setting of the design program., zh: 保护层厚度仅为设计软件的计算参数。}
        varied: {cover: "{value}"}
  concrete:
    title: {en: Concrete grade, zh: 混凝土强度等级}
    names: [concrete, 混凝土, 混凝土等级, 混凝土强度, 砼, 砼等级, 砼强度等级, 强度等级, 混凝土标号]
    unit: MPa
    min: 20
    max: 75
    sample: C30
    grades: {C15: 15, C20: 20, C25: 25, C30: 30, C35: 35, C40: 40, C45: 45, C50: 50, C55: 55, C60: 60, C65: 65, C70: 70, C75: 75, C80: 80}
    forms:
      - {kinds: [beam, column, slab, wall, pier, boundary, joint, corbel, tie], value: fcu, varied: {concrete: "{value}"}}
  steel:
    title: {en: Grade of the main bars, zh: 纵筋牌号}
    names: [steel, steel grade, 钢筋牌号, 钢筋级别, 纵筋级别, 钢筋强度等级, 纵筋强度等级]
    unit: MPa
    min: 300
    max: 500
    bound: least
    sample: HRB400
    grades: {HPB235: 235, HPB300: 300, HRB335: 335, HRB400: 400, HRB500: 500}
    forms:
      - {kinds: [beam, column, slab, wall, boundary], value: steel_class, varied: {steel: "{value}"}}

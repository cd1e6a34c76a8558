# A pier is a wall in its own plane: `b` is its thickness and `h` its length. "Bottom" and "top" are its two ends, so
# `bars_bottom`, `a_bottom` and `bf_bottom` are the bars, their centroid and the flange or end column of one end.
fields:
  web_vertical:
    type: bars
    title: {en: Vertical web bars, zh: 墙身竖向分布筋}
    note: {en: "One curtain, by spacing.", zh: 按间距填写一排。}
    choices: [A, B, C, D]
    min: 3
    max: 50
    expected_if_listed: true
  web_horizontal:
    type: bars
    title: {en: Horizontal web bars, zh: 墙身水平分布筋}
    note: {en: "One curtain, by spacing.", zh: 按间距填写一排。}
    choices: [A, B, C, D]
    min: 3
    max: 50
    expected_if_listed: true
  web_ties:
    type: bars
    title: {en: Ties between the curtains, zh: 墙身拉筋}
    note: {en: "By their wider spacing, like A6@600.", zh: 按较大的间距填写，如 A6@600。}
    choices: [A, B, C, D]
    min: 3
    max: 50
  curtains:
    symbol: n
    title: {en: Curtains of bars, zh: 分布筋排数}
    min: 1
    max: 8
    whole: true
    otherwise:
      - {when: kind == "wall" and has_bottom and has_top, value: 2}
      - when: kind == "wall"
        case: {en: bars are given for one face only, zh: 仅给出一侧钢筋}
        value: 1
        assumed: true
    default: 2
  web_steel:
    type: choice
    title: {en: Grade of the vertical web bars, zh: 竖向分布筋牌号}
    note: {en: That of the horizontal bars is `stirrup_steel`., zh: 水平分布筋的牌号填在“箍筋牌号”列。}
    choices: [HPB235, HPB300, HRB335, HRB335E, HRBF335, HRB400, HRB400E, HRBF400, HRBF400E, RRB400,
              HRB500, HRB500E, HRBF500, HRBF500E, I, II, III, IV]
  rho_web_vertical:
    drawn: true
    symbol: ρw
    title: {en: Ratio of vertical web steel, zh: 墙身竖向分布筋配筋率}
    unit: "%"
    min: 0
    max: 10
    otherwise:
      - {when: none(web_vertical), value: 0}
      - value: curtains * web_vertical.area / (b * web_vertical.spacing)
  rho_web_horizontal:
    drawn: true
    symbol: ρsh
    title: {en: Ratio of horizontal web steel, zh: 墙身水平分布筋配筋率}
    unit: "%"
    min: 0
    max: 10
    otherwise:
      - {when: none(web_horizontal), value: 0}
      - value: curtains * web_horizontal.area / (b * web_horizontal.spacing)
  As_dowels:
    symbol: Asd
    title: {en: Extra dowels across a construction joint, zh: 施工缝附加插筋面积}
    unit: mm²
    min: 0
    max: 500000
    default: 0 mm²

  N_gravity:
    symbol: NG
    title: {en: Factored gravity load on a pier, zh: 重力荷载代表值下的轴力设计值}
    note: {en: "The gravity representative load times its factor, with no earthquake.", zh: 已乘分项系数，不与地震作用组合。}
    wants_check: true
    unit: kN
    min: -1e6
    max: 1e6
  wall_axial_ratio:
    symbol: μN
    title: {en: Axial ratio of the whole wall, zh: 组合墙肢轴压比}
    note:
      en: For a pier that is one leg of a larger section. It is used where it differs from what `N_gravity` gives.
      zh: 用于组合截面中的一肢；与按“重力荷载代表值下的轴力设计值”算得的值不同时，以此值为准。
    min: -5
    max: 5
  shear_span_ratio:
    symbol: λ
    title: {en: Shear-span ratio of a pier, zh: 墙肢剪跨比}
    note: {en: "M/(V·h0) before amplification. It is used in place of `shear_span`.", zh: 按未经调整的内力取 M/(V·h0)；给出时不再按“剪跨”计算。}
    min: 0
    max: 100000
  combined_section:
    type: flag
    title: {en: The forces are those of a larger wall section, zh: 内力为组合墙截面的内力}
    note: {en: As where YJK designs a web and its flange walls together., zh: 如 YJK 的双偏压腹板墙、翼缘墙。}
    default: "false"
  leg_depth:
    symbol: h0
    title: {en: Effective depth of one leg of a combined section, zh: 组合墙中本肢的截面有效高度}
    note: {en: "For shear, where `b` and `h` describe the whole section.", zh: b、h 为组合截面的尺寸时，用于本肢的受剪验算。}
    unit: mm
    min: 1
    max: 1000000
  leg_thickness:
    symbol: bw
    title: {en: Thickness of a leg that is the flange of a combined section, zh: 组合墙中翼缘墙肢的厚度}
    unit: mm
    min: 20
    max: 3000

  pier_height:
    symbol: H
    title: {en: Height of a pier in its storey, zh: 墙肢所在楼层的层高}
    question: {en: How high is each pier's storey?, zh: 墙肢所在楼层的层高是多少？}
    unit: mm
    min: 100
    max: 100000
    otherwise:
      - {when: given(storey_height), value: storey_height}
      - {when: given(l0), value: l0}
      - {when: given(clear_length), value: clear_length}
    default: 3000 mm
    might_be: [6000 mm]
    failure_waits: true
  unsupported_length:
    title: {en: Length of wall between cross walls, zh: 无支长度}
    question: {en: How far apart are the cross walls of each long pier?, zh: 长墙肢的无支长度（相邻翼墙的间距）是多少？}
    unit: mm
    min: 100
    max: 200000
  held_ends:
    title: {en: Ends of a pier that a cross wall holds, zh: 有翼墙的墙端数}
    note: {en: "0 for a straight, isolated pier; 1 for a T or an L; 2 for a channel or an I.", zh: 一字形独立墙填 0，T 形、L 形填 1，槽形、工字形填 2。}
    question: {en: "At how many ends does a cross wall hold each pier: 0, 1 or 2?", zh: 墙肢有几端与翼墙相连（0、1 或 2）？}
    min: 0
    max: 2
    whole: true
    otherwise:
      - {when: cross_walls == 2, value: 2}
      # A program's file shows only the flanges that its design counted.
      - {when: given(steel_program) and (cross_walls == 1 or shares_gravity_load), value: 1, assumed: true, might_be: [2], failure_waits: true}
      - {when: cross_walls == 1, value: 1, assumed: true}
    default: 0
    might_be: [2]
    failure_waits: true
  short_leg:
    type: flag
    title: {en: A short-leg wall, zh: 短肢剪力墙}
    note: {en: "Where it is empty, JGJ 3 judges it from the section given.", zh: 未填时按高规由所给截面判断。}
  designed_as_column:
    type: flag
    title: {en: A pier that is designed as a column, zh: 按柱设计的墙肢}
  thermal_wall:
    type: flag
    title: {en: A wall with high thermal stress, zh: 温度应力较大部位的墙}
    note:
      en: Top-storey walls, gables, end-bay longitudinal walls, and the stair and lift walls of a long building.
      zh: 顶层墙、端山墙、端开间纵墙，以及长矩形平面房屋的楼梯间和电梯间墙。
    question:
      en: Is it a top-storey wall, a gable, an end-bay wall, or a stair or lift wall of a long building?
      zh: 是否为顶层墙、端山墙、端开间纵墙，或长矩形平面房屋的楼梯间、电梯间墙？
    otherwise:
      - {when: given(roof) and typed(roof), value: "true"}
      - {when: given(web_vertical) or given(web_horizontal), value: "false", assumed: true, might_be: ["true"]}
    default: "false"
  grounded_wall:
    type: flag
    title: {en: The wall reaches the ground, zh: 落地剪力墙}
    note: {en: For partly frame-supported buildings. No for a wall on a transfer beam., zh: 用于部分框支剪力墙结构；框支梁上的墙填“否”。}
    question: {en: "Does the wall reach the ground, or stand on a transfer beam?", zh: 该墙是否为落地剪力墙？}
    default: "true"
    might_be: ["false"]
    failure_waits: true

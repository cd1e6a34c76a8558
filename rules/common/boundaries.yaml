# A boundary element is the shaded area at the end of a pier. `b` is the wall's thickness and `h` the element's whole
# length along the wall. `bf_top` and `hf_top` are the width and thickness of its flange or end column.
fields:
  boundary_type:
    type: choice
    title: {en: Type of boundary element, zh: 边缘构件类别}
    note: {en: "Read from a mark such as YBZ1 or GBZ2. For a pier, that of its ends.", zh: 由 YBZ1、GBZ2 等编号读出；墙肢填其端部边缘构件的类别。}
    drawn: true
    choices:
      constrained: {en: constrained, zh: 约束边缘构件}
      ordinary: {en: ordinary, zh: 构造边缘构件}
    spellings: {约束: constrained, 构造: ordinary, confined: constrained, YBZ: constrained, GBZ: ordinary}
  boundary_shape:
    type: choice
    title: {en: Shape of a boundary element, zh: 边缘构件形状}
    question:
      en: Is each boundary element straight, a T, an L or an end column?
      zh: 边缘构件是暗柱、翼墙、转角墙还是端柱？
    choices:
      straight: {en: straight, zh: 暗柱}
      flange: {en: T, zh: 翼墙}
      corner: {en: L, zh: 转角墙}
      end_column: {en: end column, zh: 端柱}
    spellings: {一字形: straight, 一字型: straight, T形: flange, T型: flange, 翼柱: flange, L形: corner, L型: corner, 转角: corner,
                AZ: straight, YZ: flange, JZ: corner, DZ: end_column}
    otherwise:
      - when: not (given(bf_top) or given(hf_top))
        case: {en: no flange is given, zh: 未给出翼缘}
        value: '"straight"'
        assumed: true
  shaded_area:
    symbol: Ac
    title: {en: Shaded area of a boundary element, zh: 边缘构件阴影区面积}
    note: {en: As drawn. It is used in place of the sizes., zh: 按图纸填写；给出时不再按截面尺寸计算。}
    question:
      en: What is the shaded area of each boundary element? Its sizes `b` and `h` serve as well.
      zh: 边缘构件的阴影区面积是多少？也可填写截面尺寸 b、h。
    unit: mm²
    min: 10000
    max: 5e7
    hint: {en: "Give the area in mm², or write its unit, like 0.12 m².", zh: 面积应以 mm² 计，或注明单位，如 0.12 m²。}
  boundary_length:
    symbol: lc
    title: {en: Length of a constrained boundary element, zh: 约束边缘构件沿墙肢的长度}
    note: {en: The shaded and the unshaded part together., zh: 含阴影区和非阴影区。}
    question: {en: "How long is lc on the wall plan?", zh: 平面图上约束边缘构件的 lc 是多少？}
    drawn: true
    unit: mm
    min: 100
    max: 20000
    otherwise:
      - when: given(h)
        case: {en: the shaded part alone, zh: 仅计阴影区长度}
        value: h
        assumed: true
        might_be: ["max(h, pier_length / 2)"]
        failure_waits: true
  pier_length:
    symbol: hw
    title: {en: Length of the pier, zh: 墙肢长度}
    question: {en: "How long is the pier of each constrained boundary element?", zh: 约束边缘构件所在的墙肢有多长？}
    unit: mm
    min: 100
    max: 100000
  flange_wall_length:
    title: {en: Whole length of the flange wall, zh: 翼墙总长度}
    question: {en: "How long is the whole flange wall at each T or L?", zh: 翼墙、转角墙处与墙肢垂直的墙总长是多少？}
    unit: mm
    min: 100
    max: 100000

  cross_ties:
    title: {en: Ties across the thickness in each set of hoops, zh: 每道箍筋的拉筋根数}
    note: {en: Besides the closed hoops. An inner hoop counts as two., zh: 不含外圈封闭箍；一个内箍按两根计。}
    question: {en: "How many ties has each set of a boundary element's hoops?", zh: 边缘构件阴影区每道箍筋另有几根拉筋？}
    drawn: true
    min: 0
    max: 100
    whole: true
    otherwise:
      - when: given(legs_across) and boundary_shape == "straight"
        value: max(legs_across - 2, 0)
      - when: known(legs_written) and boundary_shape == "straight"
        case: {en: the legs in the notation cross the thickness, zh: 标注的肢数按垂直于墙面的肢数计}
        value: max(legs_written - 2, 0)
        assumed: true
  outer_ties:
    title: {en: Ties of the unshaded part in each set, zh: 非阴影区每道拉筋根数}
    drawn: true
    min: 0
    max: 100
    whole: true
  hoop_length:
    symbol: Σl
    title: {en: Length of all legs in one set of hoops, zh: 每道箍筋和拉筋的总长度}
    note: {en: "Along their centre lines, with overlaps counted once.", zh: 按中心线计，重叠部分只计一次。}
    question: {en: "How long are all the legs of one set of hoops together?", zh: 每道箍筋和拉筋各肢的总长度是多少？}
    drawn: true
    unit: mm
    min: 200
    max: 200000
  leg_distance:
    title: {en: Greatest distance between hoop legs, zh: 箍筋、拉筋的最大肢距}
    question: {en: "How far apart are the legs of a boundary element's hoops at most?", zh: 边缘构件箍筋、拉筋的最大肢距是多少？}
    drawn: true
    unit: mm
    min: 30
    max: 5000
  web_bars_as_hoops:
    type: flag
    title: {en: The horizontal web bars count as hoops, zh: 体积配箍率计入水平分布筋}
    note: {en: Only if they are anchored round the bars at the wall's end., zh: 仅当水平分布筋在墙端有可靠锚固时。}
    default: "false"

  base_axial_ratio:
    symbol: μN0
    title: {en: Axial ratio at the foot of the wall, zh: 底层墙肢底截面的轴压比}
    question:
      en: What is the axial ratio of each wall at the foot of the bottom storey?
      zh: 底层墙肢底截面的轴压比是多少？
    min: -5
    max: 5
  above_strengthened_zone:
    type: flag
    title: {en: In the storey just above the strengthened base, zh: 位于底部加强部位的相邻上一层}
    question:
      en: Which boundary elements are in the storey just above the strengthened base?
      zh: 哪些边缘构件位于底部加强部位的相邻上一层？
    inherited: true
    otherwise:
      - when: exists(storey) and known(stated_strengthened_zone of storey below)
        value: stated_strengthened_zone of storey below
    default: "false"
    might_be: ["true"]
  core_corner:
    type: flag
    title: {en: At a corner of the core of a frame-core building, zh: 位于框架-核心筒结构的核心筒角部}
    question: {en: "Which boundary elements are at the corners of the core?", zh: 哪些边缘构件位于核心筒角部？}
    otherwise:
      - when: given(system) and system == "tube" and not (given(boundary_shape) and boundary_shape != "corner")
        value: "false"
        assumed: true
        might_be: ["true"]
    default: "false"
  beside_outrigger:
    type: flag
    title: {en: A core wall in or next to an outrigger storey, zh: 加强层及其相邻层的核心筒墙}
    default: "false"
  beside_link:
    type: flag
    title: {en: A wall at a link between towers or a storey from it, zh: 连接体高度范围及其上下层与连接体相连的墙}
    default: "false"
  carries_point_load:
    type: flag
    title: {en: An end column that carries a point load, zh: 端柱承受集中荷载}
    question: {en: "Which end columns carry a beam or another point load?", zh: 哪些端柱承受梁传来的或其他集中荷载？}
    default: "false"
    might_be: ["true"]

quantities:
  is_boundary:
    type: flag
    title: {en: A boundary element, zh: 边缘构件}
    value: given(kind) and kind_text == "boundary"
  within_wall:
    type: flag
    title: {en: A boundary element that is no end column, zh: 端柱以外的边缘构件}
    value: is_boundary and not (given(boundary_shape) and boundary_shape == "end_column")
  stated_strengthened_zone:
    type: flag
    title: {en: Said to be in the strengthened base, zh: 已注明位于底部加强部位}
    value: typed(strengthened_zone)

headers:
  boundary_type: {names: [边缘构件类型]}
  boundary_shape: {names: [形状, 截面形状, 截面形式]}
  shaded_area: {names: [Ac, 阴影区面积, 阴影面积, 阴影部分面积]}
  boundary_length: {names: [lc]}
  pier_length: {names: [墙长, 墙肢长, hw]}
  cross_ties: {names: [拉筋根数, 拉筋数量]}
  hoop_length: {names: [箍筋总长, 箍筋总长度]}
  base_axial_ratio: {names: [底层轴压比, 底层墙肢轴压比]}
  above_strengthened_zone: {names: [加强部位上一层, 加强区上一层]}
  core_corner: {names: [核心筒角部]}

input_rules:
  length_below_shaded:
    columns: [boundary_length]
    kinds: [boundary]
    when: given(cell) and cell < h
    message: {en: "lc includes the shaded part, so it cannot be less than `h`.", zh: lc 包含阴影区，不能小于 h。}
  element_longer_than_pier:
    columns: [pier_length]
    kinds: [boundary]
    severity: warning
    when: given(cell) and h > cell
    message: {en: "The element is longer than its pier. `h` is the length of the shaded part.", zh: 边缘构件比墙肢还长。h 应填阴影区沿墙肢的长度。}
  straight_with_flange:
    columns: [bf_top, hf_top]
    kinds: [boundary]
    when: given(cell) and boundary_shape == "straight"
    message: {en: A straight boundary element has no flange. Correct its shape or its sizes., zh: 暗柱没有翼缘，请改正形状或尺寸。}
  flange_at_the_bottom:
    columns: [bf_bottom, hf_bottom]
    kinds: [boundary]
    when: given(cell)
    message: {en: "Give a boundary element's flange as `bf_top` and `hf_top`.", zh: 边缘构件的翼缘请填在“上翼缘计算宽度”、“上翼缘厚度”列。}
  shaded_area_below_sizes:
    columns: [shaded_area]
    kinds: [boundary]
    severity: warning
    when: given(cell) and cell < 0.95 * A
    message: {en: "It is less than the sizes give, and is used in their place.", zh: 此面积小于按截面尺寸算得的面积，验算按此面积进行。}

checks:
  required_boundary_steel:
    part_of: required_steel
    title: {en: Bars of a boundary element against those required, zh: 边缘构件实配纵筋不少于计算值}
    clause: SATWE/YJK
    evidence: text
    force: shall
    unit: mm²
    kinds: [boundary]
    reading:
      en: The element is held to the heavier end of each pier that it names, one pier at a time.
      zh: 按所列各墙肢配筋较大的一端逐一比较，不作叠加。
    asked_by: [bars_all]
    exempt:
      - when: not (given(As_end_required) or given(design_failed) and design_failed)
        why: {en: No required area is given., zh: 未给出计算配筋面积。}
    cases:
      - when: given(design_failed) and design_failed
        broken: {en: The program found no steel that would do., zh: 设计软件未能配筋（超筋）。}
      - when: other_steel
        out_of_scope: {en: The program designed with another grade of bar., zh: 设计软件采用的纵筋牌号与实配不同。}
      - require: As_end_required <= As_boundary

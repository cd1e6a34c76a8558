# A panel: a slab or a wall that is described as a whole. A layout (panel_tables.yaml) makes a section of each span and
# each kind of edge. In a wall, x is level, y is upright, the bottom bars are the inner face and the top bars the outer.
fields:
  panel_section:
    type: choice
    title: {en: Section of the panel, zh: 板块的计算截面}
    note: {en: Filled in when a panel's row is read., zh: 读取板块所在行时自动生成。}
    choices:
      x_span: {en: span along X, zh: X向跨中}
      y_span: {en: span along Y, zh: Y向跨中}
      x_support: {en: supports of the X span, zh: X向支座}
      y_support: {en: supports of the Y span, zh: Y向支座}
      foot: {en: foot of a wall, zh: 底端}
      head: {en: head of a wall, zh: 顶端}
  panel_load:
    type: choice
    title: {en: What loads the panel, zh: 板块的荷载工况}
    note: {en: Filled in when a panel's row is read., zh: 读取板块所在行时自动生成。}
    choices:
      floor: {en: floor loads, zh: 楼面荷载}
      water: {en: water inside, zh: 池内有水}
      soil: {en: soil outside, zh: 墙外有土}
  span_x:
    symbol: lx
    title: {en: Span along X, zh: X向跨度}
    note: {en: "Of a wall, its length between the side supports.", zh: 墙填两侧支承之间的长度。}
    unit: mm
    min: 100
    max: 100000
  span_y:
    symbol: ly
    title: {en: Span along Y, zh: Y向跨度}
    note: {en: "Of a wall, its height.", zh: 墙填计算高度。}
    unit: mm
    min: 100
    max: 100000
  panel_diameter:
    symbol: D
    title: {en: Diameter of a round slab or tank, zh: 圆板或圆池的计算直径}
    note: {en: To the middle of the wall., zh: 量至池壁中心线。}
    unit: mm
    min: 300
    max: 200000
  edge_left:
    type: choice
    title: {en: Left edge, zh: 左边支承}
    question:
      en: Is each edge of the panel fixed, simply supported or free? A column `edges` can give all four at once.
      zh: 板块各边是固定、简支还是自由？可用“边界条件”一列同时给出四边。
    choices:
      fixed: {en: fixed, zh: 固定}
      simple: {en: simply supported, zh: 简支}
      free: {en: free, zh: 自由}
    spellings: {固支: fixed, 固端: fixed, 嵌固: fixed, 连续: fixed, continuous: fixed, 铰支: simple, 铰接: simple, pinned: simple}
  edge_right:
    type: choice
    title: {en: Right edge, zh: 右边支承}
    choices:
      fixed: {en: fixed, zh: 固定}
      simple: {en: simply supported, zh: 简支}
      free: {en: free, zh: 自由}
    spellings: {固支: fixed, 固端: fixed, 嵌固: fixed, 连续: fixed, continuous: fixed, 铰支: simple, 铰接: simple, pinned: simple}
  edge_bottom:
    type: choice
    title: {en: Lower edge, zh: 下边支承}
    choices:
      fixed: {en: fixed, zh: 固定}
      simple: {en: simply supported, zh: 简支}
      free: {en: free, zh: 自由}
    spellings: {固支: fixed, 固端: fixed, 嵌固: fixed, 连续: fixed, continuous: fixed, 铰支: simple, 铰接: simple, pinned: simple}
  edge_top:
    type: choice
    title: {en: Upper edge, zh: 上边支承}
    choices:
      fixed: {en: fixed, zh: 固定}
      simple: {en: simply supported, zh: 简支}
      free: {en: free, zh: 自由}
    spellings: {固支: fixed, 固端: fixed, 嵌固: fixed, 连续: fixed, continuous: fixed, 铰支: simple, 铰接: simple, pinned: simple}
  panel_design:
    type: choice
    title: {en: How the panel was designed, zh: 板块的设计假定}
    note: {en: Read from `slab_type`., zh: 由“板的类别”读出。}
    choices:
      one_way: {en: as one-way, zh: 按单向板}
      two_way: {en: as two-way, zh: 按双向板}
      other: {en: as another type of slab, zh: 按其他类别的板}
  direction_unnamed:
    type: flag
    title: {en: A force is given without its direction, zh: 内力未注明方向}
    note: {en: Filled in when a panel's row is read., zh: 读取板块所在行时自动生成。}
  two_ends_named:
    type: flag
    title: {en: Supports are given for two ends only, zh: 仅注明了两端的支承}
    note: {en: Filled in when a panel's row is read., zh: 读取板块所在行时自动生成。}

quantities:
  # Some rulebooks have no such kind, so the editions that have it supply the formula.
  named_panel:
    type: flag
    title: {en: The kind of member is given as panel, zh: 构件类型填为板块}
    value: "false"
  floor_panel:
    type: flag
    title: {en: A section of a slab panel, zh: 楼板板块的截面}
    value: given(panel_section) and not wall_panel
  wall_panel:
    type: flag
    title: {en: A section of a wall under soil or water, zh: 承受水土压力的墙板截面}
    value: given(panel_load) and panel_load != "floor"
  along_x:
    type: flag
    title: {en: The section's bars run along X, zh: 本截面的钢筋沿X向}
    value: panel_section in ["x_span", "x_support"]
  in_panel_span:
    type: flag
    title: {en: The section lies in a span, zh: 本截面位于跨中}
    value: panel_section in ["x_span", "y_span"]
  free_edges_x:
    symbol: nx
    title: {en: Free edges at the ends of the X span, zh: X向跨度两端的自由边数}
    cases:
      - when: not (given(edge_left) and given(edge_right))
        case: {en: the edges are not given, zh: 未给出支承条件}
        value: 0
        assumed: true
      - value: edge_restraints.free[edge_left] + edge_restraints.free[edge_right]
  free_edges_y:
    symbol: ny
    title: {en: Free edges at the ends of the Y span, zh: Y向跨度两端的自由边数}
    cases:
      - when: not (given(edge_bottom) and given(edge_top))
        case: {en: the edges are not given, zh: 未给出支承条件}
        value: 0
        assumed: true
      - value: edge_restraints.free[edge_bottom] + edge_restraints.free[edge_top]
  four_edges_held:
    type: flag
    title: {en: A rectangular slab on four edges, zh: 四边支承的矩形板}
    value: floor_panel and given(span_x) and given(span_y) and free_edges_x == 0 and free_edges_y == 0
  side_ratio:
    symbol: λ
    title: {en: Long side over short side, zh: 长边与短边之比}
    value: max(span_x, span_y) / min(span_x, span_y)
  long_panel:
    type: flag
    title: {en: Taken to span its short way only, zh: 按沿短边受力的单向板计算}
    cases:
      - {when: not four_edges_held, value: "false"}
      - {when: given(panel_design), value: panel_design == "one_way"}
      - {value: side_ratio >= 3}
  spans_x_only:
    type: flag
    title: {en: The panel spans along X only, zh: 仅沿X向受力}
    cases:
      - {when: given(panel_diameter), value: "false"}
      - {when: not given(span_y), value: floor_panel and (given(span_x) or given(panel_design) and panel_design == "one_way")}
      - {when: long_panel, value: span_x <= span_y}
      - {value: given(span_x) and free_edges_y == 2}
  spans_y_only:
    type: flag
    title: {en: The panel spans along Y only, zh: 仅沿Y向受力}
    cases:
      - {when: given(panel_diameter) or spans_x_only, value: "false"}
      - {when: not given(span_x), value: wall_panel or given(span_y)}
      - {value: long_panel or free_edges_x == 2}
  main_along_x:
    type: flag
    title: {en: The main span lies along X, zh: 主要受力方向为X向}
    cases:
      - {when: spans_x_only or spans_y_only or wall_panel, value: spans_x_only}
      - {when: not (given(span_x) and given(span_y)), value: "true"}
      - {when: free_edges_x != free_edges_y, value: free_edges_x < free_edges_y}
      - {value: span_x <= span_y}
  in_main_direction:
    type: flag
    title: {en: The section lies along the main span, zh: 本截面位于主要受力方向}
    value: along_x and main_along_x or not (along_x or main_along_x)
  panel_span_given:
    type: flag
    title: {en: A slab panel whose size is given, zh: 给出了尺寸的楼板板块}
    value: floor_panel and (given(span_x) or given(span_y) or given(panel_diameter))
  main_span:
    symbol: l
    title: {en: Main span of the panel, zh: 板块主要受力方向的跨度}
    unit: mm
    alias: true
    cases:
      - {when: floor_panel and given(panel_diameter), value: panel_diameter}
      - {when: main_along_x, value: span_x}
      - {value: span_y}
  cantilever_panel:
    type: flag
    title: {en: The panel is a cantilever, zh: 悬臂板块}
    value: spans_x_only and free_edges_x == 1 or spans_y_only and free_edges_y == 1
  partly_cantilevered:
    type: flag
    title: {en: A long free edge lies opposite a fixed one, zh: 长的自由边与固定边相对}
    cases:
      - {when: not (floor_panel and given(span_x) and given(span_y)) or spans_x_only or spans_y_only, value: "false"}
      - {when: free_edges_x == 1 and span_y > span_x, value: edge_left == "fixed" or edge_right == "fixed"}
      - {value: free_edges_y == 1 and span_x > span_y and (edge_bottom == "fixed" or edge_top == "fixed")}
  inner_layer:
    type: flag
    title: {en: The bars lie inside those that cross them, zh: 本截面的钢筋位于内层}
    value: given(panel_section) and given(bars_distribution) and not in_main_direction and (in_panel_span or wall_panel)

  pinned_both_ends:
    type: flag
    title: {en: Neither edge of this span is fixed, zh: 本方向两端均非固定边}
    cases:
      - {when: along_x, value: given(edge_left) and given(edge_right) and edge_left != "fixed" and edge_right != "fixed"}
      - {value: given(edge_bottom) and given(edge_top) and edge_bottom != "fixed" and edge_top != "fixed"}

  section_idle:
    type: flag
    title: {en: The panel carries no load through this section, zh: 本截面不是板块的受力截面}
    cases:
      - {when: along_x and spans_y_only or not along_x and spans_x_only, value: "true"}
      - {when: in_panel_span and cantilever_panel, value: "true"}
      - when: given(panel_diameter) and wall_panel and along_x
        value: panel_section == "x_support" or panel_load == "soil"
      - {when: panel_section == "x_support", value: free_edges_x == 2}
      - {when: panel_section == "y_support", value: given(panel_diameter)}
      - {when: panel_section == "foot", value: given(edge_bottom) and edge_bottom == "free"}
      - {value: panel_section == "head" and given(edge_top) and edge_top == "free"}
  section_left_out:
    type: flag
    title: {en: "An idle section, for which no force was typed", zh: 非受力截面，且未填写内力}
    value: given(panel_section) and section_idle and not (given(M) or given(V) or given(N) or given(Mk) or given(Mq))

input_rules:
  panel_force_without_direction:
    columns: [direction_unnamed]
    when: given(cell) and given(panel_section) and (wall_panel or not main_along_x)
    message:
      en: A force without a direction is read only for a slab that spans mainly along X. Name its direction, or leave it out.
      zh: 未注明方向的内力仅适用于主要沿X向受力的楼板。请在表头注明方向，或删去此内力。
  panel_ends_unclear:
    columns: [two_ends_named]
    when: given(cell) and given(span_x) and given(span_y)
    message:
      en: Two spans are given, so it is unclear which ends are supported. Name all four edges, or give only the span that carries the load.
      zh: 填写了两个方向的跨度，无法确定支承的是哪两端。请按左、右、下、上写明四边（如“简支/简支/自由/自由”），或只填受力方向的跨度。
  panel_projects_its_long_way:
    columns: [span_x]
    severity: warning
    when: given(cell) and given(span_y) and floor_panel and cantilever_panel and spans_x_only and cell > span_y
    message:
      en: The cantilever is taken to project by this, its longer side. If it projects along Y, name its four edges.
      zh: 已按沿X向（较长边）悬挑计算。若沿Y向悬挑，请在“边界条件”中写明四边。
  panel_with_a_width:
    columns: [b]
    when: given(cell) and given(panel_section) and cell != 1 m
    message:
      en: A panel is checked on strips of one metre. Leave the width empty.
      zh: 板块按 1 m 宽的板带验算，请将截面宽度留空。
  panel_round_and_square:
    columns: [panel_diameter]
    when: given(cell) and (given(span_x) or given(span_y) and not wall_panel)
    message:
      en: A round slab has no spans, and a round wall only its height.
      zh: 圆板不应填写跨度，圆形池壁只需填写高度。

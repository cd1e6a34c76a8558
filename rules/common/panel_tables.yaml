# Schedules with one row for a slab panel (板配筋表) or for a wall under soil or water (池壁、地下室外墙).
headers:
  span_x: {names: [X向跨长, X向计算跨度, lx], metres_below: 100}
  span_y: {names: [Y向跨长, Y向计算跨度, ly], metres_below: 100}
  short_span:
    field: span_x
    names: [短跨, 短边, 短向跨度, 短跨跨度, 短边长度, short span]
    say:
      en: The short span is taken to lie along X, so the X bars are the bars of the short span.
      zh: 已将短跨方向取为X向，即X向钢筋为短跨方向的钢筋。
  long_span: {field: span_y, names: [长跨, 长边, 长向跨度, 长跨跨度, 长边长度, long span]}
  panel_diameter: {names: [圆板直径, 圆池直径, 水池直径, 池径, tank diameter, plate diameter]}
  slab_type: {names: [板类型]}
  edge_left: {names: [左边, 左侧支承]}
  edge_right: {names: [右边, 右侧支承]}
  edge_bottom: {names: [下边, 底端支承, 下端支承, 底边支承, foot edge]}
  edge_top: {names: [上边, 顶端支承, 上端支承, 顶边支承, head edge]}
  edges:
    title: {en: Edges of the panel, zh: 边界条件}
    layout: panel_schedule
    names: [四边支承, 周边支承, 板边支承]
    yields: true
    splits:
      - pattern: '两端(固定|固支|嵌固|连续|简支|铰支|铰接)'
        gives: {edge_left: $1, edge_right: $1, edge_bottom: $1, edge_top: $1, two_ends_named: "yes"}
      - pattern: '(?:四边|周边)?(固定|固支|嵌固|连续|简支|铰支|铰接)|(?i)(?:all )?(fixed|simple)'
        gives: {edge_left: $1$2, edge_right: $1$2, edge_bottom: $1$2, edge_top: $1$2}
      - pattern: '三边(固定|固支|简支|铰支|铰接)[,、; ]*[上顶][端边部]?(固定|简支|铰支|铰接|自由)'
        gives: {edge_left: $1, edge_right: $1, edge_bottom: $1, edge_top: $2}
      - pattern: '[下底][端边部]?(固定|固支|简支|铰支|铰接)[,、; ]*[上顶][端边部]?(固定|简支|铰支|铰接|自由)'
        gives: {edge_bottom: $1, edge_top: $2}
      - pattern: '(\w+) *[,、/ ] *(\w+) *[,、/ ] *(\w+) *[,、/ ] *(\w+)'
        gives: {edge_left: $1, edge_right: $2, edge_bottom: $3, edge_top: $4}
    hint:
      en: "write fixed or simple for all edges, or four words for the left, right, lower and upper edges, like fixed/fixed/fixed/free."
      zh: 应写成“四边固定”“四边简支”“三边固定顶端自由”“下端固定上端铰支”，或按左、右、下、上的次序写成“固定/固定/固定/简支”。

  bars_x:
    title: {en: Bottom bars along X, zh: 板底X向钢筋}
    names: [X向底筋, X向板底筋, X向板底钢筋, 底筋X向, 板底X向, 板底钢筋X向, 下部钢筋X向, X向下部钢筋]
  bars_y:
    title: {en: Bottom bars along Y, zh: 板底Y向钢筋}
    names: [Y向底筋, Y向板底筋, Y向板底钢筋, 底筋Y向, 板底Y向, 板底钢筋Y向, 下部钢筋Y向, Y向下部钢筋]
  bars_both_ways: {title: {en: Bottom bars both ways, zh: 板底双向钢筋}, names: [双向底筋]}
  bars_support:
    title: {en: Top bars at the panel's edges, zh: 板支座负筋}
    needs: [span_x, span_y, panel_diameter, bars_x, bars_y, bars_both_ways]
    layout: panel_schedule
    names: [板支座钢筋, 支座负筋, 支座钢筋, 支座筋, support bars]
  bars_support_x:
    title: {en: Top bars along X, zh: X向支座负筋}
    layout: panel_schedule
    names: [X向支座钢筋, X向负筋, X向面筋, 板面X向钢筋, 板顶X向钢筋, 支座负筋X向]
  bars_support_y:
    title: {en: Top bars along Y, zh: Y向支座负筋}
    layout: panel_schedule
    names: [Y向支座钢筋, Y向负筋, Y向面筋, 板面Y向钢筋, 板顶Y向钢筋, 支座负筋Y向]
  M_span_x:
    title: {en: Span moment along X, zh: X向跨中弯矩}
    layout: panel_schedule
    names: [跨中弯矩X向]
    unit: kN·m
  M_span_y:
    title: {en: Span moment along Y, zh: Y向跨中弯矩}
    layout: panel_schedule
    names: [跨中弯矩Y向]
    unit: kN·m
  # The short span is read as X. These say so, for the case that the spans show otherwise.
  bars_x_by_span: {field: bars_x, names: [短跨底筋, 短向底筋, 板底短向钢筋, 短跨方向底筋], gives: {bars_by_span: "yes"}}
  bars_y_by_span: {field: bars_y, names: [长跨底筋, 长向底筋, 板底长向钢筋, 长跨方向底筋], gives: {bars_by_span: "yes"}}
  bars_support_x_by_span: {field: bars_support_x, names: [短跨支座负筋, 短向支座负筋], gives: {bars_by_span: "yes"}}
  bars_support_y_by_span: {field: bars_support_y, names: [长跨支座负筋, 长向支座负筋], gives: {bars_by_span: "yes"}}
  M_span_x_by_span: {field: M_span_x, names: [短跨跨中弯矩, 短向跨中弯矩], gives: {moments_by_span: "yes"}}
  M_span_y_by_span: {field: M_span_y, names: [长跨跨中弯矩, 长向跨中弯矩], gives: {moments_by_span: "yes"}}
  M_support_x_by_span: {field: M_support_x, names: [短跨支座弯矩, 短向支座弯矩], gives: {moments_by_span: "yes"}}
  M_support_y_by_span: {field: M_support_y, names: [长跨支座弯矩, 长向支座弯矩], gives: {moments_by_span: "yes"}}
  Mx_of_panel: {field: M_span_x, names: [Mx], beside: [span_x, bars_x], only_if: '\S'}
  My_of_panel: {field: M_span_y, names: [My], beside: [span_y, bars_y], only_if: '\S'}
  M_support:
    title: {en: Support moment, zh: 支座弯矩}
    needs: [span_x, span_y, panel_diameter, bars_x, bars_y, bars_both_ways]
    layout: panel_schedule
    names: [支座弯矩设计值, 支座负弯矩]
    unit: kN·m
  M_support_x:
    title: {en: Support moment along X, zh: X向支座弯矩}
    layout: panel_schedule
    names: [支座弯矩X向]
    unit: kN·m
  M_support_y:
    title: {en: Support moment along Y, zh: Y向支座弯矩}
    layout: panel_schedule
    names: [支座弯矩Y向]
    unit: kN·m
  Mq_span_x:
    title: {en: Quasi-permanent span moment along X, zh: X向跨中准永久弯矩}
    layout: panel_schedule
    unit: kN·m
  Mq_span_y:
    title: {en: Quasi-permanent span moment along Y, zh: Y向跨中准永久弯矩}
    layout: panel_schedule
    unit: kN·m
  Mq_support_x:
    title: {en: Quasi-permanent support moment along X, zh: X向支座准永久弯矩}
    layout: panel_schedule
    unit: kN·m
  Mq_support_y:
    title: {en: Quasi-permanent support moment along Y, zh: Y向支座准永久弯矩}
    layout: panel_schedule
    unit: kN·m

  panel_wall_width:
    title: {en: Length of the wall between its sides, zh: 池壁长度}
    names: [壁板长度, 壁板宽度]
    unit: mm
    layout: panel_schedule
  panel_wall_height:
    title: {en: Height of the tank or basement wall, zh: 池壁高度}
    names: [壁板高度, 外墙高度, 外墙计算高度]
    unit: mm
    layout: panel_schedule
  inner_upright:
    title: {en: Upright bars of the inner face, zh: 内侧竖向钢筋}
    names: [内侧竖向筋, 内侧竖筋]
    needs: [water_depth, soil_depth]
  outer_upright:
    title: {en: Upright bars of the outer face, zh: 外侧竖向钢筋}
    names: [外侧竖向筋, 外侧竖筋]
    needs: [water_depth, soil_depth]
  inner_level:
    title: {en: Level bars of the inner face, zh: 内侧水平钢筋}
    layout: panel_schedule
    names: [内侧水平筋, 内侧环向钢筋, 内侧环筋]
  outer_level:
    title: {en: Level bars of the outer face, zh: 外侧水平钢筋}
    layout: panel_schedule
    names: [外侧水平筋, 外侧环向钢筋, 外侧环筋]
  adjoining_wall_length: {names: [相邻壁板长度]}
  water_depth: {names: [水深, 设计水深]}
  soil_depth: {names: [填土高度, 挡土高度]}
  groundwater_depth: {names: [地下水高度]}
  surcharge: {names: [地面活荷载, 地面超载, 地面荷载]}
  soil_weight: {names: [土重度, 填土重度]}
  saturated_weight: {names: [饱和重度]}
  earth_coefficient: {names: [静止土压力系数, 主动土压力系数, 侧压力系数, K0, Ka]}

layouts:
  panel_schedule:
    title:
      en: "A schedule of panels: each row gives a section for each span and each kind of edge, on a strip of one metre."
      zh: 板块表：每行按各向跨中和支座生成截面，均取 1 m 宽的板带。
    needs_any: [span_x, span_y, panel_diameter, bars_x, bars_y, bars_both_ways, inner_upright, outer_upright]
    lacks: [panel_section]
    under_any_header: true
    per_metre: true
    leaves_out: section_left_out
    lookups:
      filled: {"*": "yes"}
      design: {one_way: one_way, one-way: one_way, 单向板: one_way, two_way: two_way, two-way: two_way, 双向板: two_way, "*": other}
      # What `support` says of the edges. A cantilever spans along X. “Continuous” does not say which edges are.
      root: {cantilever: fixed, 悬臂: fixed, 悬挑: fixed, simple: simple, 简支: simple, fixed: fixed, 两端固定: fixed, "*": ""}
      far_end: {cantilever: free, 悬臂: free, 悬挑: free, simple: simple, 简支: simple, fixed: fixed, 两端固定: fixed, "*": ""}
      two_ends: {两端固定: "yes", "*": ""}
    takes:
      from_schedule: "{h|filled}"
      two_ends_named: ["{two_ends_named}", "{support|two_ends}"]
      h: ["{h}", "{thickness_of_wall}"]
      span_x: ["{span_x}", "{panel_wall_width}"]
      span_y: ["{span_y}", "{panel_wall_height}"]
      edge_left: ["{edge_left}", "{support|root}"]
      edge_right: ["{edge_right}", "{support|far_end}"]
      edge_bottom: ["{edge_bottom}", "{support|far_end}"]
      edge_top: ["{edge_top}", "{support|far_end}"]
      panel_design: "{slab_type|design}"
      direction_unnamed: ["{M|filled}", "{M_support|filled}", "{V|filled}", "{Mk|filled}", "{Mq|filled}"]
    parts:
      - label: x_span
        title: {en: X span, zh: X向跨中}
        when_any: [span_x, span_y, panel_diameter, bars_x, bars_y, bars_both_ways]
        lacks: [water_depth, soil_depth]
        takes:
          panel_section: x_span
          kind: panel
          support: []
          location: midspan
          cover: ["{cover}", "{cover_bar}"]
          cover_bar: []
          bars_bottom: ["{bars_x}", "{bars_both_ways}", "{bars_bottom}"]
          bars_top: []
          bars_distribution: ["{bars_y}", "{bars_both_ways}", "{bars_distribution}"]
          bars_edge: ["{bars_support_x}", "{bars_support}", "{bars_top}"]
          bars_edge_across: ["{bars_support_y}", "{bars_support}", "{bars_top}"]
          M: ["{M_span_x}", "{M}"]
          Mq: ["{Mq_span_x}", "{Mq}"]
          V: []
      - label: y_span
        title: {en: Y span, zh: Y向跨中}
        when_any: [span_x, span_y, panel_diameter, bars_x, bars_y, bars_both_ways]
        lacks: [water_depth, soil_depth]
        takes:
          panel_section: y_span
          kind: panel
          support: []
          location: midspan
          cover: ["{cover}", "{cover_bar}"]
          cover_bar: []
          bars_bottom: ["{bars_y}", "{bars_both_ways}"]
          bars_top: []
          bars_distribution: ["{bars_x}", "{bars_both_ways}", "{bars_bottom}", "{bars_distribution}"]
          bars_edge: ["{bars_support_y}", "{bars_support}", "{bars_top}"]
          bars_edge_across: ["{bars_support_x}", "{bars_support}", "{bars_top}"]
          M: "{M_span_y}"
          Mq: "{Mq_span_y}"
          Mk: []
          V: []
      - label: x_support
        title: {en: X supports, zh: X向支座}
        when_any: [span_x, span_y, panel_diameter, bars_x, bars_y, bars_both_ways]
        lacks: [water_depth, soil_depth]
        needs_any: [bars_top, M, V, Mk, Mq, gk, qk]
        takes:
          panel_section: x_support
          kind: panel
          support: []
          location: support
          bars_bottom: ["{bars_x}", "{bars_both_ways}", "{bars_bottom}"]
          bars_top: ["{bars_support_x}", "{bars_support}", "{bars_top}"]
          M: ["{M_support_x|negative}", "{M_support|negative}"]
          Mq: "{Mq_support_x|negative}"
          Mk: []
      - label: y_support
        title: {en: Y supports, zh: Y向支座}
        when_any: [span_x, span_y, panel_diameter, bars_x, bars_y, bars_both_ways]
        lacks: [water_depth, soil_depth]
        needs_any: [bars_top, M, V, Mk, Mq, gk, qk]
        takes:
          panel_section: y_support
          kind: panel
          support: []
          location: support
          bars_bottom: ["{bars_y}", "{bars_both_ways}"]
          bars_top: ["{bars_support_y}", "{bars_support}", "{bars_top}"]
          M: "{M_support_y|negative}"
          Mq: "{Mq_support_y|negative}"
          Mk: []
          V: []
      - label: water_foot
        title: {en: "foot, water inside", zh: 底端（池内有水）}
        when: [water_depth]
        takes: {kind: wall, panel_load: water, panel_section: foot, support: [], bars_distribution: "{outer_level}",
                bars_bottom: "{inner_upright}", bars_top: "{outer_upright}"}
      - label: water_y_span
        title: {en: "upright span, water inside", zh: 竖向跨中（池内有水）}
        when: [water_depth]
        takes: {kind: wall, panel_load: water, panel_section: y_span, support: [], bars_distribution: "{inner_level}",
                bars_bottom: "{inner_upright}", bars_top: "{outer_upright}"}
      - label: water_head
        title: {en: "head, water inside", zh: 顶端（池内有水）}
        when: [water_depth]
        takes: {kind: wall, panel_load: water, panel_section: head, support: [], bars_distribution: "{inner_level}",
                bars_bottom: "{inner_upright}", bars_top: "{outer_upright}"}
      - label: water_x_span
        title: {en: "level span, water inside", zh: 水平跨中（池内有水）}
        when: [water_depth]
        takes: {kind: wall, panel_load: water, panel_section: x_span, support: [], bars_distribution: "{inner_upright}",
                bars_bottom: "{inner_level}", bars_top: "{outer_level}",
                N: [], Nk: [], Nq: [], cover: ["{cover}", "{cover_bar}"], cover_bar: []}
      - label: water_x_support
        title: {en: "sides, water inside", zh: 侧边（池内有水）}
        when: [water_depth]
        takes: {kind: wall, panel_load: water, panel_section: x_support, support: [], bars_distribution: "{outer_upright}",
                bars_bottom: "{inner_level}", bars_top: "{outer_level}",
                N: [], Nk: [], Nq: [], cover: ["{cover}", "{cover_bar}"], cover_bar: []}
      - label: soil_foot
        title: {en: "foot, soil outside", zh: 底端（墙外有土）}
        when: [soil_depth]
        takes: {kind: wall, panel_load: soil, panel_section: foot, support: [], bars_distribution: "{outer_level}",
                bars_bottom: "{inner_upright}", bars_top: "{outer_upright}"}
      - label: soil_y_span
        title: {en: "upright span, soil outside", zh: 竖向跨中（墙外有土）}
        when: [soil_depth]
        takes: {kind: wall, panel_load: soil, panel_section: y_span, support: [], bars_distribution: "{inner_level}",
                bars_bottom: "{inner_upright}", bars_top: "{outer_upright}"}
      - label: soil_head
        title: {en: "head, soil outside", zh: 顶端（墙外有土）}
        when: [soil_depth]
        takes: {kind: wall, panel_load: soil, panel_section: head, support: [], bars_distribution: "{inner_level}",
                bars_bottom: "{inner_upright}", bars_top: "{outer_upright}"}
      - label: soil_x_span
        title: {en: "level span, soil outside", zh: 水平跨中（墙外有土）}
        when: [soil_depth]
        takes: {kind: wall, panel_load: soil, panel_section: x_span, support: [], bars_distribution: "{inner_upright}",
                bars_bottom: "{inner_level}", bars_top: "{outer_level}",
                N: [], Nk: [], Nq: [], cover: ["{cover}", "{cover_bar}"], cover_bar: []}
      - label: soil_x_support
        title: {en: "sides, soil outside", zh: 侧边（墙外有土）}
        when: [soil_depth]
        takes: {kind: wall, panel_load: soil, panel_section: x_support, support: [], bars_distribution: "{outer_upright}",
                bars_bottom: "{inner_level}", bars_top: "{outer_level}",
                N: [], Nk: [], Nq: [], cover: ["{cover}", "{cover_bar}"], cover_bar: []}
      - lacks: [span_x, span_y, panel_diameter, bars_x, bars_y, bars_both_ways, water_depth, soil_depth]

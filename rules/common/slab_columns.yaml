# Where a slab meets a column: unbalanced moments, openings, punching steel, capitals and hidden beams. Also footings.
fields:
  M_unbalanced:
    symbol: Munb,c
    title: {en: Unbalanced moment in the plane of load_h, zh: 沿 load_h 方向的不平衡弯矩设计值}
    note:
      en: >-
        About the column's centre. At an edge, `load_h` then runs at right angles to the free edge. The moment is positive
        where it adds to the shear on the inner side, as the slab's weight does.
      zh: 对柱截面重心。此时边柱的 load_h 为垂直于自由边的边长。使内侧剪应力增大者（同楼板自重的作用）为正。
    unit: kN·m
    min: -1e5
    max: 1e5
  M_unbalanced_b:
    symbol: Munb,c′
    title: {en: Unbalanced moment in the plane of load_b, zh: 沿 load_b 方向的不平衡弯矩设计值}
    unit: kN·m
    min: -1e5
    max: 1e5
  Fl_outer:
    symbol: Fl′
    title: {en: Punching force beyond the punching steel, zh: 配筋区以外截面的冲切力设计值}
    unit: kN
    min: -1e6
    max: 1e6
    default: Fl
  slab_opening_distance:
    title: {en: Loaded area to the slab's opening, zh: 板洞至荷载作用面边缘的距离}
    unit: mm
    min: 0
    max: 50000
  slab_opening_width:
    symbol: l2
    title: {en: Side of the opening that faces the load, zh: 板洞正对荷载作用面的边长}
    unit: mm
    min: 20
    max: 20000
  slab_opening_length:
    symbol: l1
    title: {en: Side of the opening that runs away from the load, zh: 板洞沿径向的边长}
    unit: mm
    min: 20
    max: 20000
  slab_opening_offset:
    title: {en: Opening's centre to the axis of the loaded area, zh: 板洞中心偏离荷载作用面轴线的距离}
    unit: mm
    min: 0
    max: 50000
    default: 0 mm

  punching_stirrup_diameter:
    title: {en: Diameter of the punching stirrups, zh: 抗冲切箍筋直径}
    unit: mm
    min: 3
    max: 32
  punching_stirrup_spacing:
    title: {en: Spacing of the punching stirrups, zh: 抗冲切箍筋间距}
    unit: mm
    min: 20
    max: 1000
  punching_reach:
    title: {en: Loaded area to the outermost punching stirrup, zh: 最外排抗冲切箍筋至荷载作用面边缘的距离}
    unit: mm
    min: 20
    max: 20000
  As_punching_bent:
    symbol: Asbu
    title: {en: Area of the bent bars that cross the punching cone, zh: 与冲切锥面相交的弯起钢筋面积}
    note: {en: Their grade is `steel`., zh: 其牌号同“纵筋牌号”。}
    unit: mm²
    min: 0
    max: 500000
  punching_bent_angle:
    symbol: α
    title: {en: Slope of the bent punching bars, zh: 抗冲切弯起钢筋的弯起角度}
    unit: °
    min: 10
    max: 80
  punching_bent_bars:
    type: bars
    title: {en: Bent punching bars in each direction, zh: 每一方向的抗冲切弯起钢筋}
    choices: [A, B, C, D]
    min: 3
    max: 50
  punching_bent_crossing:
    title: {en: Loaded area to where the bent bars cross the cone, zh: 弯起钢筋与冲切锥面交点至荷载作用面边缘的距离}
    unit: mm
    min: 10
    max: 5000

  capital:
    type: choice
    title: {en: Capital or drop panel, zh: 柱帽形式}
    choices:
      capital: {en: capital, zh: 柱帽}
      drop: {en: drop panel, zh: 托板}
  capital_depth:
    title: {en: Depth of the capital or drop below the slab, zh: 柱帽或托板在板底以下的高度}
    unit: mm
    min: 10
    max: 5000
  capital_projection:
    title: {en: Least reach of the capital or drop past the column, zh: 柱帽或托板伸出柱边的最小长度}
    unit: mm
    min: 10
    max: 10000
  capital_column_bar:
    symbol: d
    title: {en: Largest bar of the column under the capital, zh: 柱帽下柱的纵筋最大直径}
    unit: mm
    min: 6
    max: 50

  hidden_beam_width:
    title: {en: Width of the hidden beam, zh: 板带暗梁宽度}
    unit: mm
    min: 100
    max: 10000
  hidden_beam_stirrups:
    type: stirrups
    title: {en: Stirrups of the hidden beam, zh: 板带暗梁箍筋}
    choices: [A, B, C, D]
    min: 3
    max: 32
  hidden_beam_zone:
    title: {en: Length of the hidden beam's end zone, zh: 板带暗梁箍筋加密区长度}
    unit: mm
    min: 50
    max: 10000
  As_hidden_top:
    title: {en: Top steel of the hidden beam at the support, zh: 板带暗梁支座上部纵筋面积}
    unit: mm²
    min: 0
    max: 500000
  As_hidden_bottom:
    title: {en: Bottom steel of the hidden beam, zh: 板带暗梁下部纵筋面积}
    unit: mm²
    min: 0
    max: 500000
  As_column_strip:
    title: {en: Top steel of the whole column strip, zh: 柱上板带支座纵筋总面积}
    unit: mm²
    min: 0
    max: 500000
  As_integrity:
    symbol: As
    title: {en: Bottom steel through the column in both directions, zh: 两个方向贯通柱截面的板底钢筋总面积}
    note: {en: A bar that ends in a hook at the column's far side counts half., zh: 一端在柱对边弯折锚固的钢筋按一半计。}
    unit: mm²
    min: 0
    max: 500000
  N_floor_gravity:
    symbol: NG
    title: {en: Design column force from this floor's gravity load, zh: 本层楼板重力荷载代表值下的柱轴压力设计值}
    unit: kN
    min: 0
    max: 1e6
  integrity_splice_distance:
    title: {en: Column face to the splices of the through bars, zh: 板底贯通钢筋接头至柱面的距离}
    unit: mm
    min: 0
    max: 20000

  footing_pressure:
    symbol: ps
    title: {en: Greatest net design pressure under the footing, zh: 基底最大净反力设计值}
    wants_check: true
    unit: kPa
    min: 1
    max: 20000
  footing_b:
    title: {en: Side of the footing along load_b, zh: 基础沿 load_b 方向的边长}
    unit: mm
    min: 300
    max: 50000
  footing_h:
    title: {en: Side of the footing along load_h, zh: 基础沿 load_h 方向的边长}
    unit: mm
    min: 300
    max: 50000

input_rules:
  footing_within_column:
    columns: [footing_b, footing_h]
    when: given(cell) and (footing_b < load_b or footing_h < load_h)
    message: {en: The footing is smaller than the column or step on it., zh: 基础底面小于其上的柱或台阶。}

# Details of a beam that only some drawings give. Each asks for its own check.
fields:
  top_bar_extent:
    drawn: true
    title: {en: Support face to where top bars stop, zh: 支座筋伸出长度}
    note: {en: "On the support's row, for the bars that stop first.", zh: 填在支座截面所在的行，取最先截断的一批。}
    wants_check: true
    unit: mm
    min: 50
    max: 50000
  not_needed_at:
    title: {en: Support face to where those bars are not needed, zh: 支座边至不需要该钢筋截面的距离}
    question: {en: "How far from the support does bending no longer need the bars that stop?", zh: 按受弯计算不需要该钢筋的截面距支座边多远？}
    unit: mm
    min: 0
    max: 50000
  cut_in_tension:
    type: flag
    title: {en: The top is still in tension where they would stop, zh: 截断点仍位于负弯矩受拉区}
    question: {en: "Is the top still in tension where the support bars would stop?", zh: 支座筋的截断点是否仍位于负弯矩受拉区？}
    default: "false"
    might_be: ["true"]
  tip_bend:
    drawn: true
    title: {en: Length that top bars turn down at a cantilever's tip, zh: 悬臂端上部纵筋下弯长度}
    wants_check: true
    unit: mm
    min: 0
    max: 5000
  pinned_end:
    type: flag
    title: {en: The end was calculated as pinned, zh: 梁端按简支计算}
    otherwise:
      - value: >
          simply_supported and not (given(M) and M < 0)
          and (support_bars_given or given(top_bar_extent) or given(location) and location == "support")
          or given(location) and location == "support" and given(M) and M == 0 and given(frame) and not frame and not cantilever
  end_restrained:
    type: flag
    title: {en: The pinned end is partly restrained, zh: 简支端实际受到部分约束}
    question: {en: "Are the pinned ends cast into a beam, a column or a wall?", zh: 简支端是否与梁、柱或墙整浇而受到部分约束？}
    otherwise:
      - {when: given(mark_class) and mark_class == "secondary_beam", value: "true", assumed: true}
    default: "true"
    might_be: ["false"]
    failure_waits: true
  M_span:
    title: {en: Greatest design moment in the span, zh: 本跨跨中弯矩设计值}
    note: {en: "When empty, it is taken from the span's other rows.", zh: 留空时取自本跨的其他各行。}
    unit: kN·m
    min: 0
    max: 1e6
    from_rows: {take: greatest, of: M, when: given(M) and M > 0 and has_bottom, same: [id, storey, span_label]}
  upper_layer_bars:
    drawn: true
    title: {en: Bottom bars in one layer above the second, zh: 下部两层以上每层纵筋根数}
    question: {en: "How many bottom bars stand in the third layer?", zh: 下部第三层有几根纵筋？}
    min: 1
    max: 100
    whole: true
    otherwise:
      # With bars of one size, gaps × count is the second layer and twice the third.
      - when: bars_bottom.layers == 3 and bars_bottom.d_min == bars_bottom.d_max
        value: floor((bars_bottom.gaps - 1) * bars_bottom.count + bars_bottom.most_in_layer + 0.5)
      - case: {en: the two lowest layers are full, zh: 按最下两层排满}
        value: max((bars_bottom.count - 2 * bars_bottom.most_in_layer) / (bars_bottom.layers - 2), 1)
        assumed: true
        might_be: [floor(bars_bottom.count / bars_bottom.layers)]
  masonry_stirrups:
    type: bars
    title: {en: Stirrups within a masonry support, zh: 砌体支座锚固范围内的箍筋}
    note: {en: "By spacing, like A6@100.", zh: 按间距填写，如 A6@100。}
    choices: [A, B, C, D]
    min: 3
    max: 32
  side_anchorage:
    drawn: true
    title: {en: Anchorage length of the side bars, zh: 侧面纵筋锚固长度}
    wants_check: true
    unit: mm
    min: 20
    max: 10000
  first_hoop:
    drawn: true
    title: {en: Joint face to the first hoop, zh: 首个箍筋至节点边缘的距离}
    wants_check: true
    unit: mm
    min: 0
    max: 2000

  bent_tail:
    drawn: true
    title: {en: Level tail of the bent-up bars, zh: 弯起钢筋弯终点外的锚固长度}
    wants_check: true
    unit: mm
    min: 0
    max: 20000
  tail_in_tension:
    type: flag
    title: {en: The tail lies in the tension zone, zh: 弯起钢筋或吊筋的水平段位于受拉区}
    question: {en: "Do the tails of the bent bars lie in the tension zone?", zh: 弯起钢筋或吊筋的水平段是否位于受拉区？}
    default: "true"
    might_be: ["false"]
    failure_waits: true
  bend_start:
    drawn: true
    title: {en: Start of a bend from where the bar is fully used, zh: 弯起点至充分利用截面的距离}
    wants_check: true
    unit: mm
    min: 0
    max: 50000
  bend_crossing:
    drawn: true
    title: {en: Fully used section to where the bent bar crosses mid-depth, zh: 充分利用截面至弯起钢筋与梁中心线交点的距离}
    wants_check: true
    unit: mm
    min: 0
    max: 50000
  bend_needed_to:
    title: {en: Fully used section to where the bent bar is not needed, zh: 充分利用截面至不需要该弯起钢筋截面的距离}
    unit: mm
    min: 0
    max: 50000
  bent_row_gap:
    drawn: true
    title: {en: Gap between rows of bent-up bars, zh: 前排弯起点至后排弯终点的距离}
    wants_check: true
    unit: mm
    min: 0
    max: 5000

  thin_web:
    type: flag
    title: {en: A thin-webbed beam, zh: 薄腹梁}
    default: "false"
  lower_side_bars:
    type: bars
    title: {en: Side bars in the lower half of the web, zh: 下部 1/2 梁高内的侧面纵筋}
    note: {en: "One face, by spacing. When empty, `bars_side` is evenly spaced.", zh: 按间距填写一侧。留空时按“侧面纵筋”均匀布置。}
    choices: [A, B, C, D]
    min: 3
    max: 50
  mesh_bars:
    type: bars
    title: {en: Bars of the surface mesh, zh: 表层钢筋网片}
    note: {en: "By spacing, in the lighter direction.", zh: 按间距填写，取较少的方向。}
    choices: [A, B, C, D]
    min: 3
    max: 50
  mesh_height:
    drawn: true
    title: {en: Height that the surface mesh reaches, zh: 梁侧表层钢筋网片高度}
    unit: mm
    min: 20
    max: 20000

  redistribution:
    title: {en: Share by which the support moment was lowered, zh: 负弯矩调幅幅度}
    note: {en: "For a factor of 0.85, write 15.", zh: 调幅系数为 0.85 时填 15。}
    wants_check: true
    unit: "%"
    min: 0
    max: 60
  tension_slope:
    symbol: β
    title: {en: Slope of the tension face, zh: 受拉边倾角}
    note:
      en: Where the depth grows with the moment. Give `h` at the shallow end of the inclined section, and `M` at its deep end.
      zh: 用于梁高随弯矩增大的梁段。h 填斜截面受拉区始端的梁高，M 填斜截面受压区末端的弯矩。
    unit: °
    min: 0
    max: 45

input_rules:
  detail_bars_by_spacing:
    columns: [masonry_stirrups, lower_side_bars, mesh_bars, hung_load_bars, flange_stirrups]
    when: not cell.spaced
    message: {en: "Give these by spacing, like A8@150.", zh: 此项应按间距填写，如 A8@150。}
  redistribution_as_factor:
    columns: [redistribution]
    when: given(cell) and cell > 0 and cell <= 1 %
    message: {en: "This is a percentage. For a factor of 0.85, type 15.", zh: 此项为百分率。调幅系数为 0.85 时请填 15。}

moves:
  top_bar_extent:
    fields: [top_bar_extent]
    steps: [50, 100, 150, 200, 250, 300, 400, 500, 600, 800, 1000]
    local: true
  side_anchorage:
    fields: [side_anchorage]
    steps: [50, 100, 150, 200, 250, 300, 400, 500]
    local: true

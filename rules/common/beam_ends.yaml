# A frame beam's ends: the row's own section, or the support bars that a row for the span names.
fields:
  As_top_ends:
    drawn: true
    title: {en: Top steel at the heavier end of the span, zh: 本跨两端上部纵筋面积的较大值}
    note: {en: "When empty, it is taken from the rows for the supports.", zh: 留空时取自该构件的支座截面各行。}
    question: {en: How much top steel have the beams at their ends?, zh: 梁端配有多少上部纵筋？}
    unit: mm²
    min: 0
    max: 500000
    from_rows: {take: greatest, of: As_top, when: row_at_end and known(As_top), same: [id, storey, span_label]}
  As_bottom_ends:
    drawn: true
    title: {en: Bottom steel at the heavier end of the span, zh: 本跨两端下部纵筋面积的较大值}
    note: {en: "When empty, it is taken from the rows for the supports.", zh: 留空时取自该构件的支座截面各行。}
    unit: mm²
    min: 0
    max: 500000
    from_rows: {take: greatest, of: As_bottom, when: row_at_end and known(As_bottom), same: [id, storey, span_label]}
  hoop_spacing_ends:
    drawn: true
    title: {en: Closest hoop spacing at the ends of the span, zh: 本跨梁端加密区箍筋间距的较小值}
    note: {en: "When empty, it is taken from the rows for the supports.", zh: 留空时取自该构件的支座截面各行。}
    unit: mm
    min: 30
    max: 1000
    from_rows: {take: least, of: s_zone, when: row_at_end and given(stirrups), same: [id, storey, span_label]}
  gap_ends_least:
    drawn: true
    title: {en: Smaller clear gap of the top bars at the ends of the span, zh: 本跨梁端上部纵筋净间距的较小值}
    note: {en: "When empty, it is taken from the rows for the supports.", zh: 留空时取自该构件的支座截面各行。}
    unit: mm
    min: -5000
    max: 10000
    from_rows: {take: least, of: gap_top, when: end_bars_side_by_side, same: [id, storey, span_label]}
  gap_ends_greatest:
    drawn: true
    title: {en: Larger clear gap of the top bars at the ends of the span, zh: 本跨梁端上部纵筋净间距的较大值}
    note: {en: "When empty, it is taken from the rows for the supports.", zh: 留空时取自该构件的支座截面各行。}
    unit: mm
    min: -5000
    max: 10000
    from_rows: {take: greatest, of: gap_top, when: end_bars_side_by_side, same: [id, storey, span_label]}

quantities:
  end_bars_side_by_side:
    type: flag
    title: {en: The row is for a beam's support with top bars side by side, zh: 本行为同层有多根上部纵筋的梁支座截面}
    value: kind == "beam" and row_at_end and given(bars_top) and not bars_top.spaced and bars_top.most_in_layer >= 2
  # The gaps are compared, so that support bars which were changed in the span's row alone are still checked there.
  gap_checked_at_end:
    type: flag
    title: {en: A support's row has the same gap between its top bars, zh: 支座截面的上部纵筋净间距与此相同}
    cases:
      - when: given(from_schedule) and from_schedule and given(gap_ends_least) and given(gap_ends_greatest)
        value: gap_top == gap_ends_least or gap_top == gap_ends_greatest
      - value: false
  row_at_end:
    type: flag
    title: {en: The row is for a support, zh: 本行为支座截面}
    cases:
      - when: given(location)
        value: location == "support"
      - value: given(M) and M < 0 or given(Mk) and Mk < 0 or given(Mq) and Mq < 0
  beam_end:
    type: flag
    title: {en: The section is at the beam's end, zh: 梁端截面}
    cases:
      - when: given(location)
        value: location == "support"
      - when: not (top_under_M or top_in_tension or support_bars_given) and has_bottom and As_top_any > As_bottom
        case: {en: "no location is given; the span is taken, though the top steel is the heavier", zh: 未给出截面部位；上部纵筋较多，仍按跨中考虑}
        value: "false"
        assumed: true
        might_be: ["true"]
        asks: location
      - case: {en: no location is given; a hogging moment marks an end, zh: 未给出截面部位，负弯矩处按梁端考虑}
        value: top_under_M or top_in_tension
        assumed: true
  support_bars_given:
    type: flag
    title: {en: The support bars are given, zh: 给出了支座筋}
    value: given(bars_left) or given(bars_right) or none(bars_left) or none(bars_right)
  within_span:
    type: flag
    title: {en: The row says nothing of the beam's ends, zh: 本行不涉及梁端截面}
    value: (given(location) or moment_given) and not (beam_end or support_bars_given)
  top_heavy_throughout:
    type: flag
    title: {en: "The row stands for the whole beam, whose top steel is the heavier", zh: 本行代表整根梁，且上部纵筋较多}
    value: not (given(location) or moment_given or support_bars_given) and has_top and bottom_stated and As_top > As_bottom
  hoops_on_end_rows:
    type: flag
    title: {en: Other rows give the hoops of the end zones, zh: 加密区箍筋由支座截面各行给出}
    value: within_span and given(hoop_spacing_ends) and given(stirrups) and s_zone == s_wide and s_wide > hoop_spacing_ends
  s_ends:
    symbol: s
    title: {en: Hoop spacing in the end zone, zh: 加密区箍筋间距}
    unit: mm
    alias: true
    cases:
      - {when: hoops_on_end_rows, value: hoop_spacing_ends}
      - {value: s_zone}
  left_heaviest:
    type: flag
    title: {en: The left support has the most top steel, zh: 左支座上部纵筋最多}
    value: >
      given(bars_left) and bars_left.area >= As_top_any
      and not (given(bars_right) and bars_right.area > bars_left.area)
  right_heaviest:
    type: flag
    title: {en: The right support has the most top steel, zh: 右支座上部纵筋最多}
    value: given(bars_right) and bars_right.area >= As_top_any and not left_heaviest
  As_end:
    symbol: As_end
    title: {en: Top steel at the heavier end, zh: 梁端上部纵筋面积（取较大者）}
    unit: mm²
    alias: true
    cases:
      - when: prestressed
        out_of_scope: {en: The tendons at a prestressed beam's end are not counted., zh: 未计入预应力梁端的预应力筋，不作验算。}
      - {when: left_heaviest, value: bars_left.area}
      - {when: right_heaviest, value: bars_right.area}
      - {when: beam_end or support_bars_given, value: As_top}
      - when: within_span and not given(As_top_ends)
        case: {en: the ends are not given; this section stands for them, zh: 未给出梁端截面，此处按本截面取用}
        value: As_top_any
        assumed: true
        might_be: [2 * As_bottom_any]
        asks: As_top_ends
      - case: {en: the ends have rows of their own, zh: 梁端截面另列一行，此处按本截面取用}
        value: As_top_any
        assumed: true
  a_end:
    symbol: as
    title: {en: Top face to the centroid of that steel, zh: 梁端上部纵筋合力点至顶面的距离}
    unit: mm
    alias: true
    cases:
      - {when: left_heaviest, value: "a_top(bars_top = bars_left, a_top = empty)"}
      - {when: right_heaviest, value: "a_top(bars_top = bars_right, a_top = empty)"}
      - {value: a_top}
  As_support_least:
    symbol: As
    title: {en: Top steel at the lighter end, zh: 支座筋面积（取较小者）}
    unit: mm²
    cases:
      - {when: not support_bars_given, value: As_top}
      - when: none(bars_left) or none(bars_right)
        case: {en: one support has only the top bars of the span, zh: 一端无支座筋，仅有跨中的上部纵筋}
        value: As_top
      - {when: given(bars_left) and given(bars_right), value: "min(bars_left.area, bars_right.area)"}
      - {when: given(bars_left), value: bars_left.area}
      - {value: bars_right.area}
  sagging_end:
    type: flag
    title: {en: "The end sags, and its bottom steel is the heavier", zh: 梁端承受正弯矩且下部纵筋较多}
    value: moment_given and beam_end and not top_under_M and As_bottom_any > As_end
  rho_end:
    symbol: ρend
    title: {en: Ratio of tension steel at the beam's ends, zh: 梁端纵向受拉钢筋配筋率}
    unit: "%"
    reading: {en: The code does not name the area. b·h0 gives the higher ratio., zh: 规范未指明计算面积；按 b·h0 计算，所得配筋率较大。}
    cases:
      - {when: sagging_end, value: As_bottom / (bw * (h - a_bottom))}
      - when: within_span and given(As_top_ends)
        case: {en: the depth is that of this section, zh: 有效高度按本截面取用}
        value: As_top_ends / (bw * h0)
        assumed: true
      - {when: has_top or support_bars_given, value: As_end / (bw * (h - a_end))}
      - {value: As_end / (bw * h0)}

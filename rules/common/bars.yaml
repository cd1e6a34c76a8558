# The reinforcement, face by face.
fields:
  bars_bottom:
    type: bars
    face: bottom
    title: {en: Bottom bars, zh: 下部纵筋}
    question: {en: "Which bars has the bottom face? Write none if it has none.", zh: 下部配有哪些纵筋？没有则填“无”。}
    choices: [A, B, C, D]
    min: 3
    max: 50
    expected_if_listed: true
  bars_top:
    type: bars
    face: top
    title: {en: Top bars, zh: 上部纵筋}
    question: {en: "Which bars has the top face? Write none if it has none.", zh: 上部配有哪些纵筋？没有则填“无”。}
    choices: [A, B, C, D]
    min: 3
    max: 50
    expected_if_listed: true
  bars_side:
    type: bars
    title: {en: Bars on both side faces, zh: 侧面纵筋}
    question: {en: "Which side bars are there? Write none if there are none.", zh: 配有哪些侧面纵筋？没有则填“无”。}
    choices: [A, B, C, D]
    prefixes: [G, N]
    min: 3
    max: 50
    expected_if_listed: true
  bars_all:
    type: bars
    title: {en: All longitudinal bars, zh: 全部纵筋}
    choices: [A, B, C, D]
    min: 3
    max: 50
    expected_if_listed: true
  bars_left:
    type: bars
    face: top
    title: {en: Top bars over the left support, zh: 左支座筋}
    choices: [A, B, C, D]
    min: 3
    max: 50
  bars_right:
    type: bars
    face: top
    title: {en: Top bars over the right support, zh: 右支座筋}
    choices: [A, B, C, D]
    min: 3
    max: 50
  bars_through:
    type: bars
    face: top
    title: {en: Top bars that run the whole span, zh: 上部通长筋}
    choices: [A, B, C, D]
    min: 3
    max: 50
  bars_distribution:
    type: bars
    title: {en: Distribution bars, zh: 分布筋}
    note: {en: "By spacing. In a wall, the horizontal bars of one curtain.", zh: 按间距填写。墙填一排水平分布筋。}
    choices: [A, B, C, D]
    min: 3
    max: 50
    expected_if_listed: true

  As_bottom:
    drawn: true
    title: {en: Area of the bottom bars, zh: 下部纵筋面积}
    unit: mm²
    min: 0
    max: 500000
    otherwise:
      - when: bottom_bare
        case: {en: there are no such bars, zh: 未配此钢筋}
        value: 0
      - when: four_like_faces
        case: {en: the same number of bars on each face, zh: 各边根数相同}
        value: n_like_face * pi * bars_all.d_min^2 / 4
        assumed: true
      - when: bars_bottom.spaced
        value: bars_bottom.area * b / bars_bottom.spacing
      - value: bars_bottom.area
  As_top:
    drawn: true
    title: {en: Area of the top bars, zh: 上部纵筋面积}
    unit: mm²
    min: 0
    max: 500000
    otherwise:
      - when: top_bare
        case: {en: there are no such bars, zh: 未配此钢筋}
        value: 0
      - when: four_like_faces
        case: {en: the same number of bars on each face, zh: 各边根数相同}
        value: n_like_face * pi * bars_all.d_min^2 / 4
        assumed: true
      - when: bars_top.spaced
        value: bars_top.area * b / bars_top.spacing
      - value: bars_top.area
  d_eq:
    drawn: true
    symbol: deq
    title: {en: Equivalent diameter of the tension bars, zh: 受拉钢筋等效直径}
    note: {en: "As the code defines it: the bond factor is already in it.", zh: 按规范定义填写，已计入相对粘结特性系数。}
    unit: mm
    min: 3
    max: 100

  cover:
    symbol: c
    title: {en: Clear cover to the outermost steel, zh: 最外层钢筋保护层厚度}
    question: {en: "What is the cover, to the outermost steel?", zh: 保护层厚度（至最外层钢筋）是多少？}
    unit: mm
    min: 5
    max: 200
    otherwise:
      - when: given(cover_bar) and kind == "wall" and given(bars_distribution) and not given(stirrups)
        case: {en: the horizontal bars are outermost, zh: 水平分布筋位于最外层}
        value: typed(cover_bar) - bars_distribution.d_max
        assumed: true
      - when: given(cover_bar) and is_pier and not given(stirrups)
        case: {en: the horizontal bars are outermost, zh: 水平分布筋位于最外层}
        value: typed(cover_bar) - web_horizontal.d_max
        assumed: true
      - when: given(cover_bar) and (strip or none(stirrups)) and not given(stirrups)
        case: {en: the main bars are outermost, zh: 受力筋位于最外层}
        value: typed(cover_bar)
        assumed: true
      - when: given(cover_bar) and known(end_d_written)
        value: typed(cover_bar) - end_d_written
      - when: given(cover_bar)
        value: typed(cover_bar) - stirrups.d
      # A thick slab or wall may be in the ground, where drawings give 50 mm.
      - when: cover_left_out and strip and known(h) and h >= 250 mm
        case: {en: "the schedule gives no cover, so the least that is usual", zh: 表中未给出保护层厚度，按常用的最小值}
        value: 15 mm
        assumed: true
        might_be: [10 mm, 50 mm]
        failure_waits: true
      - when: cover_left_out and strip
        case: {en: "the schedule gives no cover, so the least that is usual", zh: 表中未给出保护层厚度，按常用的最小值}
        value: 15 mm
        assumed: true
        might_be: [10 mm, 40 mm]
        failure_waits: true
      - when: cover_left_out
        case: {en: "the schedule gives no cover, so the least that is usual", zh: 表中未给出保护层厚度，按常用的最小值}
        value: 20 mm
        assumed: true
        might_be: [15 mm, 50 mm]
        failure_waits: true
  cover_bar:
    symbol: c_bar
    title: {en: Clear cover to the main bars, zh: 纵筋保护层厚度}
    unit: mm
    min: 5
    max: 200
    otherwise:
      - when: given(cover) and is_pier and not given(stirrups)
        case: {en: the horizontal bars are outermost, zh: 水平分布筋位于最外层}
        value: typed(cover) + web_horizontal.d_max
        assumed: true
      - when: given(cover) and inner_layer
        case: {en: the bars of the panel's main span are outermost, zh: 板块主要受力方向的钢筋位于最外层}
        value: typed(cover) + bars_distribution.d_max
        assumed: true
      - when: given(cover) and given(web_vertical) and kind == "beam" and not given(stirrups)
        case: {en: the vertical mesh takes the place of stirrups, zh: 竖向分布筋代替箍筋}
        value: typed(cover) + web_vertical.d_max
        assumed: true
      - when: given(cover) and (strip or none(stirrups)) and not given(stirrups)
        case: {en: the main bars are outermost, zh: 受力筋位于最外层}
        value: typed(cover)
        assumed: true
      - when: given(cover) and known(end_d_written)
        value: typed(cover) + end_d_written
      - when: given(cover)
        value: typed(cover) + stirrups.d
      - {when: cover_left_out and inner_layer, value: cover + bars_distribution.d_max}
      - {when: cover_left_out and (strip or none(stirrups)) and not given(stirrups), value: cover}
      - {when: cover_left_out and known(end_d_written), value: cover + end_d_written}
      - {when: cover_left_out, value: cover + stirrups.d}
  a_bottom:
    title: {en: Bottom face to the centroid of its bars, zh: 下部纵筋合力点至底面的距离}
    unit: mm
    min: 5
    max: 2000
    otherwise:
      - when: is_pier
        case: {en: the middle of the usual boundary element, zh: 取一般边缘构件的中心}
        value: a_pier
        assumed: true
      - when: bottom_bare
        case: {en: "there are no such bars, so the cover alone", zh: 未配此钢筋，仅计保护层}
        value: cover_bar
      - when: given(bars_bottom) and bars_bottom.layers > 1
        case: {en: layers at the least clear distance, zh: 各层钢筋取最小净距}
        value: cover_bar + bars_bottom.centroid + bars_bottom.gaps * layer_gap
        assumed: true
      - when: given(bars_bottom) or not given(As_bottom) and not given(bars_all)
        value: cover_bar + bars_bottom.centroid
      - when: overfull_layer
        case: {en: "one layer, though the bars hardly fit in it", zh: 一层难以排下，仍按一层钢筋}
        value: a_one_layer
        assumed: true
        might_be: [a_one_layer + (typed(d_eq) + 25 mm) / 2]
      - when: given(bars_all) or given(d_eq)
        case: {en: one layer, zh: 按一层钢筋}
        value: a_one_layer
        assumed: true
  a_top:
    title: {en: Top face to the centroid of its bars, zh: 上部纵筋合力点至顶面的距离}
    unit: mm
    min: 5
    max: 2000
    otherwise:
      - when: is_pier
        case: {en: the middle of the usual boundary element, zh: 取一般边缘构件的中心}
        value: a_pier(yf_bottom = yf_top)
        assumed: true
      - when: top_bare
        case: {en: "there are no such bars, so the cover alone", zh: 未配此钢筋，仅计保护层}
        value: cover_bar
      - when: given(bars_top) and bars_top.layers > 1
        case: {en: layers at the least clear distance, zh: 各层钢筋取最小净距}
        value: cover_bar + bars_top.centroid + bars_top.gaps * layer_gap(bars_bottom = bars_top)
        assumed: true
      - when: given(bars_top) or not given(As_top) and not given(bars_all)
        value: cover_bar + bars_top.centroid
      - when: overfull_layer(As_bottom = As_top, b_bars = b)
        case: {en: "one layer, though the bars hardly fit in it", zh: 一层难以排下，仍按一层钢筋}
        value: a_one_layer
        assumed: true
        might_be: [a_one_layer + (typed(d_eq) + 25 mm) / 2]
      - when: given(bars_all) or given(d_eq)
        case: {en: one layer, zh: 按一层钢筋}
        value: a_one_layer
        assumed: true

quantities:
  layer_gap:
    symbol: sv
    title: {en: Least clear distance between layers, zh: 各层钢筋之间的最小净距}
    unit: mm
    left_to_edition: true
  a_one_layer:
    symbol: a1
    title: {en: Face to the centre of one layer of bars, zh: 单层钢筋中心至截面边缘的距离}
    unit: mm
    cases:
      - when: given(bars_all)
        value: cover_bar + bars_all.d_max / 2
      - value: cover_bar + typed(d_eq) / 2
  overfull_layer:
    type: flag
    title: {en: The area given needs more bars than one layer holds, zh: 所给面积的钢筋一层排不下}
    value: >
      kind == "beam" and given(d_eq) and not given(bars_all)
      and As_bottom / (pi * typed(d_eq)^2 / 4) * (typed(d_eq) + 25 mm) > b_bars - 2 * cover_bar + 25 mm

  four_like_faces:
    type: flag
    title: {en: A column given by a total that four faces can share, zh: 仅给出全部纵筋且可由四边均分的柱}
    value: >
      given(bars_all) and kind == "column" and not given(diameter)
      and not (given(bars_bottom) or given(bars_top) or given(As_bottom) or given(As_top) or given(bars_side))
      and 4 * floor(bars_all.count / 4) == bars_all.count
  n_like_face:
    symbol: n
    title: {en: "Bars on one face, corners included", zh: 每边根数（含角筋）}
    value: bars_all.count / 4 + 1
  all_bare:
    type: flag
    title: {en: Said to have no longitudinal bars at all, zh: 已注明没有任何纵筋}
    value: none(bars_all) and not (given(bars_bottom) or given(bars_top) or given(As_bottom) or given(As_top))
  bottom_bare:
    type: flag
    title: {en: Said to have no bottom bars, zh: 已注明无下部纵筋}
    value: none(bars_bottom) and not (given(As_bottom) or given(bars_all)) or all_bare
  top_bare:
    type: flag
    title: {en: Said to have no top bars, zh: 已注明无上部纵筋}
    value: none(bars_top) and not (given(As_top) or given(bars_all)) or all_bare
  tension_face_bare:
    type: flag
    title: {en: Said to have no bars on the face in tension, zh: 已注明受拉一侧无纵筋}
    value: top_bare and top_in_tension or bottom_bare and not top_in_tension
  bottom_stated:
    type: flag
    title: {en: "The bottom bars are stated, if only as none", zh: 已注明下部纵筋（含“无”）}
    value: given(bars_bottom) or given(As_bottom) or bottom_bare
  top_stated:
    type: flag
    title: {en: "The top bars are stated, if only as none", zh: 已注明上部纵筋（含“无”）}
    value: given(bars_top) or given(As_top) or top_bare
  has_bottom:
    type: flag
    title: {en: Has bottom bars, zh: 配有下部纵筋}
    value: (given(bars_bottom) or given(As_bottom)) and As_bottom > 0
  has_top:
    type: flag
    title: {en: Has top bars, zh: 配有上部纵筋}
    value: (given(bars_top) or given(As_top)) and As_top > 0
  As_bottom_any:
    symbol: As_bottom
    title: {en: Area of the bottom bars, zh: 下部纵筋面积}
    unit: mm²
    alias: true
    cases:
      - when: bottom_stated or four_like_faces
        value: As_bottom
      - when: kind == "column" and has_top and not given(bars_all)
        case: {en: none is given, zh: 未给出，按无此钢筋计}
        value: 0
        assumed: true
        might_be: [As_top]
        failure_waits: true
        asks: bars_bottom
      - case: {en: none is given, zh: 未给出，按无此钢筋计}
        value: 0
        assumed: true
  As_top_any:
    symbol: As_top
    title: {en: Area of the top bars, zh: 上部纵筋面积}
    unit: mm²
    alias: true
    cases:
      - when: top_stated or four_like_faces
        value: As_top
      - when: kind == "column" and has_bottom and not given(bars_all)
        case: {en: none is given, zh: 未给出，按无此钢筋计}
        value: 0
        assumed: true
        might_be: [As_bottom]
        failure_waits: true
        asks: bars_top
      - case: {en: none is given, zh: 未给出，按无此钢筋计}
        value: 0
        assumed: true
  side_bars_idle:
    type: flag
    title: {en: The side bars are for detailing only, zh: 侧面纵筋仅为构造筋}
    value: given(bars_side) and bars_side.prefix == "G"
  side_bars_expected:
    type: flag
    title: {en: A column so deep that it would have side bars, zh: 截面较高、通常配有侧面纵筋的柱}
    value: kind == "column" and given(h) and h >= 600 mm and not given(bars_all) and (given(bars_bottom) or given(bars_top))
  As_side:
    symbol: As_side
    title: {en: Area of the side bars, zh: 侧面纵筋面积}
    unit: mm²
    cases:
      - when: given(bars_side)
        value: bars_side.area
      - when: none(bars_side)
        value: 0
      - when: side_bars_expected
        case: {en: none is given, zh: 未给出，按无此钢筋计}
        value: 0
        assumed: true
        might_be: ["max(As_bottom_any, As_top_any)"]
        asks: bars_side
      - case: {en: none is given, zh: 未给出，按无此钢筋计}
        value: 0
        assumed: true
  As_all:
    symbol: As_all
    title: {en: Area of all longitudinal bars, zh: 全部纵筋面积}
    unit: mm²
    cases:
      - when: given(bars_all) or not (has_bottom or has_top or bottom_bare and top_bare)
        value: bars_all.area
      - when: side_bars_idle
        case: {en: the side bars carry no load, zh: 侧面构造筋不计}
        value: As_bottom_any + As_top_any
      - value: As_bottom_any + As_top_any + As_side

  d_bottom:
    symbol: d_bottom
    title: {en: Mean diameter of the bottom bars, zh: 下部纵筋折算直径}
    unit: mm
    value: bars_bottom.sum_d2 / bars_bottom.sum_d
  d_top:
    symbol: d_top
    title: {en: Mean diameter of the top bars, zh: 上部纵筋折算直径}
    unit: mm
    value: bars_top.sum_d2 / bars_top.sum_d
  u_bottom:
    symbol: u_bottom
    title: {en: Perimeter of the bottom bars, zh: 下部纵筋周长}
    unit: mm
    cases:
      - when: has_bottom
        value: 4 * As_bottom / d_bottom
      - value: 0
  u_top:
    symbol: u_top
    title: {en: Perimeter of the top bars, zh: 上部纵筋周长}
    unit: mm
    cases:
      - when: has_top
        value: 4 * As_top / d_top
      - value: 0
  u_side:
    symbol: u_side
    title: {en: Perimeter of the side bars, zh: 侧面纵筋周长}
    unit: mm
    cases:
      - when: given(bars_side) and not side_bars_idle
        value: pi * bars_side.sum_d
      - value: 0
  d_all:
    symbol: d_all
    title: {en: Mean diameter of all bars, zh: 全部纵筋折算直径}
    unit: mm
    cases:
      - when: given(bars_all) or not (has_bottom or has_top)
        value: bars_all.sum_d2 / bars_all.sum_d
      - value: 4 * As_all / (u_bottom + u_top + u_side)

  bar_letter:
    type: text
    title: {en: Grade letter in the bar notation, zh: 配筋标注中的级别代号}
    cases:
      - when: given(beam_bars_top)
        value: beam_bars_top.letter
      - when: known(letter_bottom)
        value: bars_bottom.letter
      - when: known(letter_top)
        value: bars_top.letter
      - value: bars_all.letter
  letter_bottom:
    type: text
    title: {en: Grade letter of the bottom bars, zh: 下部纵筋级别代号}
    value: bars_bottom.letter
  letter_top:
    type: text
    title: {en: Grade letter of the top bars, zh: 上部纵筋级别代号}
    value: bars_top.letter
  plain_bars:
    type: flag
    title: {en: Plain bars, zh: 光圆钢筋}
    value: steel_grades.surface[steel] == "plain"

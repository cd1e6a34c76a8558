# Reinforcement that a row can limit. vocabulary.py describes the keys.
quantities:
  bar_diameter:
    title: {en: Main bar diameter, zh: 纵筋直径}
    names: [bar diameter, 钢筋直径, 主筋直径, 受力钢筋直径, 受力筋直径, 纵向钢筋直径, 纵向受力钢筋直径]
    about: {en: Every main bar; not a beam's side bars or erection bars, zh: 每根纵筋；不含梁的腰筋和架立筋}
    unit: mm
    min: 6
    max: 40
    sample: "16"
    steps: [5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 50]
    forms:
      - {kinds: [beam], value: d_beam_min, greatest: d_beam_largest, varied: {bars_bottom: "3C{value}", bars_top: "3C{value}"}}
      - {kinds: [column], value: d_smallest, greatest: d_largest, varied: {bars_all: "12C{value}"}}
      - {kinds: [slab], value: d_faces_min, greatest: d_faces_max, varied: {bars_bottom: "C{value}@200"}}
      - {kinds: [boundary], value: bars_all.d_min, greatest: bars_all.d_max, varied: {bars_all: "8C{value}"}}
  bar_spacing:
    title: {en: Main bar spacing, zh: 受力钢筋间距}
    names: [bar spacing, 钢筋间距, 受力筋间距, 板筋间距, 纵筋间距]
    about: {en: At the bottom and at the top, zh: 板底和板面}
    unit: mm
    min: 70
    max: 400
    bound: most
    whole: true
    sample: "200"
    forms:
      - kinds: [slab]
        value: s_bottom
        exempt: [{when: given(bars_top) and not given(bars_bottom), why: {en: It has only top bars., zh: 仅有板面钢筋。}}]
        varied: {bars_bottom: "C10@{value}"}
      - kinds: [slab]
        value: s_bottom(bars_bottom = bars_top)
        exempt: [{when: not given(bars_top), why: {en: No top bars are given., zh: 未给出板面钢筋。}}]
  least_steel:
    title: {en: Steel ratio, zh: 配筋率}
    names: [reinforcement ratio, 纵筋配筋率, 受拉钢筋配筋率, 纵向钢筋配筋率, 纵向受拉钢筋配筋率]
    about: {en: "As a least value: the tension bars, over b·h", zh: 用作下限时：受拉钢筋，按 b·h 计}
    unit: "%"
    min: 0.05
    max: 3
    bound: least
    sample: 0.25%
    forms:
      # 1 % of 1000 × 300 is 3000 mm².
      - kinds: [beam, slab]
        value: As / A_min
        where: {top_in_tension: top_leaner}
        example: {b: 1000, h: 300, location: midspan}
        varied: {As_bottom: "{value}", As_top: "{value}"}
        times: 3000
      - kinds: [beam, slab]
        value: As_support_least / A_min
        where: {top_in_tension: "true", top_over_supports: top_over_supports}
        exempt: [{when: not top_over_supports, why: {en: The row has no bars over a support., zh: 本行没有支座负筋。}}]
  most_steel:
    title: {en: Steel ratio, zh: 配筋率}
    names: [reinforcement ratio, 纵筋配筋率, 受拉钢筋配筋率, 纵向钢筋配筋率, 纵向受拉钢筋配筋率]
    about: {en: "As a greatest value: each face, over b·h0", zh: 用作上限时：上、下部纵筋分别按 b·h0 计}
    unit: "%"
    min: 0.3
    max: 4
    bound: most
    sample: 2%
    forms:
      # 1 % of 1000 × 250 is 2500 mm².
      - kinds: [beam, slab]
        value: As_bottom / (bw * (h - a_bottom))
        exempt: [{when: not has_bottom and (has_top or support_bars_given), why: {en: It has only top bars., zh: 仅有上部纵筋。}}]
        example: {b: 1000, h: 300, a_bottom: 50}
        varied: {As_bottom: "{value}"}
        times: 2500
      - kinds: [beam, slab]
        value: As_top / (bw * (h - a_top))
        exempt: [{when: not has_top, why: {en: No top bars are given., zh: 未给出上部纵筋。}}]
      - kinds: [beam]
        value: rho_end
        exempt: [{when: not support_bars_given, why: {en: The row has no bars over a support., zh: 本行没有支座负筋。}}]
  total_steel:
    title: {en: Ratio of all main bars, zh: 全部纵筋配筋率}
    names: [steel ratio, reinforcement ratio, 配筋率, 纵筋配筋率, 总配筋率, 纵筋总配筋率, 全截面配筋率, 纵向钢筋配筋率, 全部纵向钢筋配筋率]
    about: {en: "Of a boundary element, over its shaded area", zh: 边缘构件按阴影区面积计}
    unit: "%"
    min: 0.3
    max: 5.5
    sample: 0.8%
    forms:
      # 1 % of 500 × 500 is 1250 mm² on each of two faces.
      - {kinds: [column], value: rho_all, example: {b: 500, h: 500}, varied: {As_bottom: "{value}", As_top: "{value}"}, times: 1250}
      # 12C20 is 3769.9 mm², which is 1 % of 376991 mm².
      - {kinds: [boundary], value: As_boundary / A_shaded, example: {bars_all: 12C20}, varied: {shaded_area: "{value}"}, over: 376991}
  stirrup_diameter:
    title: {en: Stirrup diameter, zh: 箍筋直径}
    names: [hoop diameter]
    unit: mm
    min: 6
    max: 20
    bound: least
    sample: "8"
    steps: [5, 6, 8, 10, 12, 14, 16, 18, 20]
    forms:
      - {kinds: [beam, column, joint], value: d_v, varied: {stirrups: "C{value}@100"}}
      - {kinds: [boundary], value: d_boundary_hoop, varied: {stirrups: "C{value}@100"}}
  zone_diameter:
    title: {en: Stirrup diameter in the end zones, zh: 加密区箍筋直径}
    names: [箍筋加密区直径]
    unit: mm
    min: 6
    max: 20
    bound: least
    sample: "10"
    steps: [5, 6, 8, 10, 12, 14, 16, 18, 20]
    forms:
      - kinds: [beam, column]
        value: d_zone
        exempt: [{when: hoops_on_end_rows, why: {en: It is checked in the rows of the supports., zh: 在支座截面各行验算。}}]
        varied: {stirrups: "C{value}@100/200"}
  stirrup_spacing:
    title: {en: Stirrup spacing, zh: 箍筋间距}
    names: [hoop spacing, 非加密区箍筋间距, 箍筋非加密区间距]
    about: {en: "The widest, so that outside the end zones", zh: 取最大间距，即非加密区的间距}
    unit: mm
    min: 50
    max: 400
    bound: most
    whole: true
    sample: "200"
    forms:
      - {kinds: [beam, column, joint], value: s_wide, varied: {stirrups: "C10@{value}"}}
      - {kinds: [boundary], value: s_boundary_hoop, varied: {stirrups: "C10@{value}"}}
  zone_spacing:
    title: {en: Stirrup spacing in the end zones, zh: 加密区箍筋间距}
    names: [箍筋加密区间距]
    unit: mm
    min: 50
    max: 250
    bound: most
    whole: true
    sample: "100"
    forms:
      - {kinds: [beam, column], value: s_ends, varied: {stirrups: "C10@{value}/300"}}
  hoop_volume:
    title: {en: Volume ratio of the hoops, zh: 体积配箍率}
    names: [加密区体积配箍率, 箍筋体积配箍率]
    about: {en: In the end zones, zh: 加密区}
    unit: "%"
    min: 0.3
    max: 2.5
    bound: least
    sample: 0.8%
    forms:
      # 4 × 201.06 / (560 × s) is 1 % at s = 143.6 mm.
      - {kinds: [column], value: "rho_v(V_confined = V_hoops)", example: {diameter: 640, cover_bar: 40}, varied: {stirrups: "C16@{value}"}, over: 143.6}
  web_diameter:
    title: {en: Distributed bar diameter, zh: 分布筋直径}
    names: [bar diameter, 钢筋直径, 分布钢筋直径, 墙身钢筋直径]
    about: {en: "Of a wall, both the vertical and the horizontal bars", zh: 墙含竖向和水平分布筋}
    unit: mm
    min: 6
    max: 25
    bound: least
    sample: "10"
    steps: [5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 25]
    forms:
      - {kinds: [wall], value: "min(d_vertical, bars_distribution.d_min)", varied: {bars_bottom: "C{value}@200", bars_distribution: "C{value}@200"}}
      - {kinds: [pier], value: "min(d_vertical, web_horizontal.d_min)", varied: {web_vertical: "C{value}@200", web_horizontal: "C{value}@200"}}
      - {kinds: [slab], value: bars_distribution.d_min, asked_by: [bars_distribution], varied: {bars_distribution: "C{value}@200"}}
  web_spacing:
    title: {en: Distributed bar spacing, zh: 分布筋间距}
    names: [bar spacing, 钢筋间距, 分布钢筋间距, 墙身钢筋间距]
    about: {en: "Of a wall, both the vertical and the horizontal bars", zh: 墙含竖向和水平分布筋}
    unit: mm
    min: 70
    max: 400
    bound: most
    whole: true
    sample: "200"
    forms:
      - {kinds: [wall], value: "max(s_vertical, bars_distribution.spacing)", varied: {bars_bottom: "C10@{value}", bars_distribution: "C10@{value}"}}
      - {kinds: [pier], value: "max(s_vertical, web_horizontal.spacing)", varied: {web_vertical: "C10@{value}", web_horizontal: "C10@{value}"}}
      - {kinds: [slab], value: bars_distribution.spacing, asked_by: [bars_distribution], varied: {bars_distribution: "C8@{value}"}}
  # In the examples of a wall, two curtains of C12 in 200 mm give 1 % at a spacing of 113.1 mm.
  web_steel:
    title: {en: Distributed steel ratio, zh: 分布筋配筋率}
    names: [steel ratio, reinforcement ratio, 配筋率, 分布钢筋配筋率, 墙身配筋率]
    about: {en: "The lesser of the two directions, all curtains together", zh: 竖向、水平取较小者，各排合计}
    unit: "%"
    min: 0.15
    max: 1.5
    bound: least
    sample: 0.25%
    forms:
      - kinds: [wall]
        value: min(rho_vertical, rho_horizontal)
        example: {h: 200}
        varied: {bars_bottom: "C12@{value}", bars_top: "C12@{value}", bars_distribution: "C12@{value}"}
        over: 113.1
      - kinds: [pier]
        value: min(rho_vertical, rho_horizontal)
        varied: {rho_web_vertical: "{value}", rho_web_horizontal: "{value}"}
  vertical_steel:
    title: {en: Vertical distributed steel ratio, zh: 竖向分布筋配筋率}
    names: [竖向分布钢筋配筋率, 竖向配筋率, 竖向钢筋配筋率]
    about: {en: All curtains together, zh: 各排合计}
    unit: "%"
    min: 0.15
    max: 1.5
    bound: least
    sample: 0.3%
    forms:
      - {kinds: [wall], value: rho_vertical, example: {h: 200}, varied: {bars_bottom: "C12@{value}", bars_top: "C12@{value}"}, over: 113.1}
      - {kinds: [pier], value: rho_vertical, varied: {rho_web_vertical: "{value}"}}
  horizontal_steel:
    title: {en: Horizontal distributed steel ratio, zh: 水平分布筋配筋率}
    names: [水平分布钢筋配筋率, 水平配筋率, 水平钢筋配筋率]
    about: {en: All curtains together, zh: 各排合计}
    unit: "%"
    min: 0.15
    max: 1.5
    bound: least
    sample: 0.3%
    forms:
      - {kinds: [wall], value: rho_horizontal, example: {h: 200, curtains: 2}, varied: {bars_distribution: "C12@{value}"}, over: 113.1}
      - {kinds: [pier], value: rho_horizontal, varied: {rho_web_horizontal: "{value}"}}

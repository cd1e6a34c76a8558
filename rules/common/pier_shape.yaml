# What follows from a pier's fields under any code: its ends, its lengths and its steel.
quantities:
  # The kind is compared as text, because an edition for another material has kinds of its own, and no pier among them.
  kind_text:
    type: text
    title: {en: Kind of member, zh: 构件类型}
    alias: true
    value: kind
  is_pier:
    type: flag
    title: {en: A wall pier, zh: 墙肢}
    value: given(kind) and kind_text == "pier"

  # No code gives this. It is the middle of the usual boundary element, and near what the design programs take.
  a_pier:
    symbol: a
    title: {en: End of a pier to the middle of its boundary element, zh: 墙端至边缘构件中心的距离}
    unit: mm
    value: min(max(200 mm, b / 2, h / 20, yf_bottom), h / 4)
  h0_pier:
    symbol: h0
    title: {en: Effective depth of a pier in shear, zh: 墙肢受剪的截面有效高度}
    unit: mm
    cases:
      - {when: given(leg_thickness), value: "min(leg_depth, max(width_top, width_bottom))"}
      - {when: given(leg_depth), value: "min(leg_depth, h - max(a_bottom, a_top))"}
      - {value: "h - max(a_bottom, a_top)"}
  b_leg:
    symbol: bw
    title: {en: Thickness of the leg that carries the shear, zh: 受剪墙肢的厚度}
    unit: mm
    alias: true
    cases:
      - {when: given(leg_thickness), value: leg_thickness}
      - {value: b}
  shares_gravity_load:
    type: flag
    title: {en: The axial ratio given is that of a larger section, zh: 所给轴压比属于更大的组合截面}
    value: "false"
  shear_factor_held:
    title: {en: Factor in V that the shear-span ratio leaves out, zh: 计算剪跨比时应从 V 中扣除的增大系数}
    note: {en: A code that takes the ratio from unamplified forces gives it., zh: 由按未调整内力计算剪跨比的规范给出。}
    value: 1
  lambda_pier:
    symbol: λ
    title: {en: Shear-span ratio of a pier, zh: 墙肢剪跨比}
    alias: true
    cases:
      - {when: given(shear_span_ratio), value: shear_span_ratio}
      - {when: given(shear_span), value: shear_span / h0_pier}
      - when: given(M) and M != 0 and V != 0
        case: {en: from this combination's M and V, zh: 按本组合的 M 和 V}
        value: abs(M / V) / h0_pier
        assumed: true
        might_be: [shear_factor_held * abs(M / V) / h0_pier]
        asks: shear_span_ratio
      # The concrete's share is least from 2.2 on, and the section limit is lowest up to 2.5.
      - case: {en: neither M nor the shear span is given, zh: 未给出 M 和剪跨}
        value: 2.2
        assumed: true
        might_be: [1, 3]
        failure_waits: true
        asks: shear_span

  web_letter:
    type: text
    title: {en: Grade letter of the vertical web bars, zh: 竖向分布筋级别代号}
    value: web_vertical.letter
  web_horizontal_letter:
    type: text
    title: {en: Grade letter of the horizontal web bars, zh: 墙身水平分布筋级别代号}
    value: web_horizontal.letter
  As_far:
    symbol: As′
    title: {en: Area of the bars at the other end, zh: 另一端纵筋面积}
    unit: mm²
    alias: true
    cases:
      - {when: top_in_tension, value: As_bottom}
      - {value: As_top}
  As_web:
    symbol: Asw
    title: {en: Vertical web bars between the boundary elements, zh: 两端边缘构件之间的竖向分布筋面积}
    unit: mm²
    value: rho_web_vertical * b * max(h - 2 * (a_bottom + a_top), 0)
  As_pier:
    symbol: As_all
    title: {en: Area of all a pier's vertical bars, zh: 墙肢全部竖向钢筋面积}
    unit: mm²
    value: As_bottom + As_top + As_web

  # A flange shorter than three times its thickness, or an end column under twice the wall's, does not count.
  cross_wall_bottom:
    title: {en: Cross walls at the bottom end, zh: 下端的翼墙数}
    cases:
      - {when: bottom_flanged and bf_bottom >= 3 * hf_bottom, value: 1}
      - {value: 0}
  cross_walls:
    title: {en: Ends that are drawn with a cross wall, zh: 给出翼墙的墙端数}
    value: cross_wall_bottom + cross_wall_bottom(bottom_flanged = top_flanged, bf_bottom = bf_top, hf_bottom = hf_top)
  end_column:
    type: flag
    title: {en: The pier has an end column, zh: 墙肢有端柱}
    value: >
      bottom_flanged and min(bf_bottom, hf_bottom) >= 2 * b or top_flanged and min(bf_top, hf_top) >= 2 * b
  bare_ends:
    type: flag
    title: {en: Neither end has a cross wall or an end column, zh: 墙端无翼墙和端柱}
    value: not end_column and held_ends == 0
  lone_pier:
    type: flag
    title: {en: The pier is not a leg of a larger wall, zh: 墙肢不是较大墙体中的一肢}
    cases:
      - {when: given(designed_as_column) and designed_as_column, value: "true"}
      - {when: flanged or combined_section, value: "false"}
      - {when: given(held_ends), value: held_ends == 0}
      - when: given(steel_program)
        case: {en: the design program names the piers that it takes as columns, zh: 设计软件会注明按柱设计的墙肢}
        value: "false"
        assumed: true
      - case: {en: no flange is given, zh: 未给出翼缘}
        value: "true"
        assumed: true
  pier_below_ground:
    type: flag
    title: {en: The pier stands in a basement, zh: 墙肢位于地下室}
    cases:
      - {when: given(basement), value: basement}
      - {when: known(basement of storey), value: basement of storey}
      - {value: "false", assumed: true}
  pier_free_length:
    symbol: L
    title: {en: Storey height or unsupported length, zh: 层高或无支长度}
    unit: mm
    alias: true
    reading: {en: The smaller of the two is taken., zh: 取两者的较小值。}
    cases:
      - {when: given(unsupported_length), value: "min(pier_height, unsupported_length)"}
      - {when: h < pier_height and held_ends == 2, value: h}
      - when: h > pier_height and given(steel_program)
        case: {en: a program's long pier may be crossed by other walls, zh: 设计软件中的长墙肢，其中部可能有翼墙}
        value: pier_height
        assumed: true
        might_be: [pier_height / 2]
        failure_waits: true
        asks: unsupported_length
      - {value: pier_height}
  pier_aspect:
    symbol: hw/bw
    title: {en: Length of a pier over its thickness, zh: 墙肢截面高厚比}
    value: h / b
  low_grade:
    type: flag
    title: {en: Seismic grade 3 or 4, zh: 抗震等级为三、四级}
    value: seismic_grade in ["3", "4"]
  dual_system:
    type: flag
    title: {en: A frame-wall or tube structure, zh: 框架-剪力墙或筒体结构}
    cases:
      - {when: given(system), value: 'system in ["frame_wall", "tube"]'}
      - case: {en: the structural system is not given, zh: 未给出结构体系}
        value: "false"
        assumed: true
        might_be: ["true"]
        asks: system

input_rules:
  web_bars_by_number:
    kinds: [pier]
    columns: [web_vertical, web_horizontal, web_ties]
    when: not cell.spaced
    message: {en: "Give a spacing here, like C10@200, not a number of bars.", zh: 此处应填间距（如 C10@200），而非根数。}
  web_bars_too_close:
    kinds: [pier]
    columns: [web_vertical, web_horizontal]
    when: cell.spaced and cell.spacing < cell.d_max + 25 mm
    message: {en: "Bars cannot stand so close. Give the spacing in mm, like C10@200.", zh: 钢筋间距过小。间距应以 mm 计，如 C10@200。}
  web_letter_conflict:
    kinds: [pier]
    columns: [web_vertical]
    when: given(web_steel) and cell.letter != steel_grades.letter[web_steel]
    message: {en: The grade letter disagrees with `web_steel`., zh: 级别代号与“竖向分布筋牌号”列不一致。}
  end_bars_by_spacing:
    kinds: [pier]
    columns: [bars_bottom, bars_top]
    when: cell.spaced
    message:
      en: These are the bars of a pier's end, like 8C16. Its web bars go in `web_vertical`.
      zh: 此处应填墙肢端部纵筋（如 8C16）；竖向分布筋请填在“墙身竖向分布筋”列。
  pier_gravity_sign:
    kinds: [pier]
    columns: [N_gravity]
    severity: warning
    when: cell < 0
    message: {en: Compression is positive here. This gravity load is read as tension., zh: 轴力以压为正，此重力荷载按受拉处理。}

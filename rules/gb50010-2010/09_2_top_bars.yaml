# 9.2.3, 9.2.4 and 9.2.6 Where top bars stop; cantilevers, pinned ends and erection bars. 梁的上部纵筋
quantities:
  l_past_full_use:
    symbol: l1
    title: {en: Length past the section of full use, zh: 自充分利用截面伸出的长度}
    unit: mm
    clause: 9.2.3
    evidence: text
    reading:
      en: The bars are fully used at the face of the support.
      zh: 充分利用截面取支座边缘。
    cases:
      - when: cut_in_tension
        value: 1.2 * la + 1.7 * h0
      - when: high_shear
        value: 1.2 * la + h0
      - value: 1.2 * la
  l_past_need:
    symbol: l2
    title: {en: Length past the section that does not need the bars, zh: 自不需要该钢筋的截面伸出的长度}
    unit: mm
    clause: 9.2.3
    evidence: text
    cases:
      - when: cut_in_tension
        value: max(1.3 * h0, 20 * bar_diameter)
      - when: high_shear
        value: max(h0, 20 * bar_diameter)
      - value: 20 * bar_diameter
  As_span_needed:
    symbol: As_cal
    title: {en: Bottom steel that the span needs, zh: 跨中下部纵筋计算所需面积}
    unit: mm²
    clause: 6.2.10
    evidence: text
    value: f_block * b_span * (h0 - sqrt(max(h0^2 - 2 * M_span / (f_block * b_span), 0))) / fy
  b_span:
    symbol: b
    title: {en: Width of the compression block in the span, zh: 跨中受压区宽度}
    unit: mm
    clause: none
    alias: true
    cases:
      - when: compression_flanged and M_span <= f_block * bf_u * hf_c * (h0 - hf_c / 2)
        value: bf_u
      - value: b_u
  As_pinned_end:
    symbol: As
    title: {en: Top steel at the pinned end, zh: 简支端上部纵筋面积}
    unit: mm²
    clause: none
    alias: true
    value: As_support_least
  n_pinned_end:
    symbol: n
    title: {en: Top bars at the pinned end, zh: 简支端上部纵筋根数}
    clause: none
    cases:
      - when: given(bars_left) and given(bars_right)
        value: min(bars_left.count, bars_right.count)
      - value: bars_top.most_in_layer
  d_erection:
    symbol: d
    title: {en: Diameter of the top bars in the span, zh: 架立筋直径}
    unit: mm
    clause: none
    cases:
      - when: bars_top.layers == 1 and bars_top.most_in_layer > bars_top.count
        case: {en: some stand in brackets, zh: 含括号内的架立筋}
        value: min(bars_top.d_min, (bars_top.widest_layer - bars_top.sum_d) / (bars_top.most_in_layer - bars_top.count))
      - value: bars_top.d_min

checks:
  curtailment:
    title: {en: Where top bars stop, zh: 支座上部纵筋的截断位置}
    clause: 9.2.3
    evidence: text
    force: shall
    unit: mm
    where: {top_in_tension: "true"}
    asked_by: [top_bar_extent]
    exempt:
      - when: not given(top_bar_extent) or kind != "beam" or cantilever or pinned_end or detailed_as_deep
        why: {en: It concerns the top bars of an ordinary beam over a support that hogs., zh: 仅适用于一般梁承受负弯矩的支座上部纵筋。}
    cases:
      - when: top_bar_extent < l_past_full_use
        require: top_bar_extent >= l_past_full_use
      - require: top_bar_extent >= max(l_past_full_use, not_needed_at + l_past_need)
  deep_curtailment:
    part_of: curtailment
    title: {en: Where a deep beam's added top bars stop, zh: 深梁支座附加水平钢筋的延伸长度}
    clause: G.0.8
    evidence: text
    force: should
    unit: mm
    asked_by: [top_bar_extent]
    exempt:
      - when: not given(top_bar_extent) or pinned_end or not detailed_as_deep
        why: {en: It concerns the inner supports of deep beams., zh: 仅适用于连续深梁的中间支座。}
    require: top_bar_extent >= 0.4 * l_effective

  cantilever_bar_count:
    part_of: bar_count
    title: {en: Top bars that reach a cantilever's tip, zh: 伸至悬臂端的上部纵筋根数}
    clause: 9.2.4
    evidence: text
    force: shall
    asked_by: [bars_top]
    exempt:
      - when: kind != "beam" or not cantilever or not given(bars_top) or bars_top.spaced
        why: {en: It concerns cantilever beams whose top bars are given by number., zh: 仅适用于按根数标注上部纵筋的悬臂梁。}
    cases:
      - when: given(bars_through)
        require: bars_through.count >= 2
      - require: bars_top.count - bars_top.curtailed >= 2
  cantilever_curtailment:
    part_of: curtailment
    title: {en: Top bars of a cantilever, zh: 悬臂梁上部纵筋不应截断}
    clause: 9.2.4
    evidence: text
    force: shall
    unit: mm
    asked_by: [top_bar_extent]
    exempt:
      - when: not given(top_bar_extent) or kind != "beam" or not cantilever
        why: {en: It concerns cantilever beams only., zh: 仅适用于悬臂梁。}
    cases:
      - reading: {en: "Bars that do not reach the tip must be bent down; give those as `bent_bars`. A bar within 100 mm of the tip reaches it.", zh: 未伸至外端的钢筋应向下弯折，按“同一弯起平面内的弯起钢筋”填写。距外端 100 mm 以内视为伸至外端。}
        require: top_bar_extent >= l_clear - 100 mm
  cantilever_tip_bend:
    part_of: anchorage_bend
    title: {en: Bend at a cantilever's tip, zh: 悬臂端上部纵筋的下弯长度}
    clause: 9.2.4
    evidence: text
    force: shall
    unit: mm
    asked_by: [tip_bend]
    exempt:
      - when: not given(tip_bend)
        why: {en: This detail is not given., zh: 未给出此项构造。}
    require: tip_bend >= 12 * bars_top.d_corner

  pinned_end_steel:
    title: {en: Top steel at a pinned end, zh: 简支端上部构造钢筋}
    clause: 9.2.6
    evidence: text
    force: shall
    unit: mm²
    where: {top_in_tension: "false"}
    asked_by: [bars_top, As_top, bars_left, bars_right]
    exempt:
      - when: kind != "beam" or not pinned_end or not end_restrained
        why: {en: It concerns pinned ends that are partly restrained., zh: 仅适用于按简支计算但受到部分约束的梁端。}
    cases:
      - when: not known(As_span_needed) and As_pinned_end >= As_bottom / 4
        case: {en: enough for all the bottom steel, zh: 按下部实配钢筋已满足}
        require: As_pinned_end >= As_bottom / 4
      - require: As_pinned_end >= As_span_needed / 4
  pinned_end_count:
    part_of: bar_count
    title: {en: Top bars at a pinned end, zh: 简支端上部构造钢筋根数}
    clause: 9.2.6
    evidence: text
    force: shall
    asked_by: [bars_top]
    exempt:
      - when: kind != "beam" or not pinned_end or not given(bars_top) or bars_top.spaced or not end_restrained
        why: {en: It concerns pinned ends that are partly restrained., zh: 仅适用于按简支计算但受到部分约束的梁端。}
    require: n_pinned_end >= 2
  pinned_end_extent:
    part_of: curtailment
    title: {en: Where the top bars of a pinned end stop, zh: 简支端上部构造钢筋的伸出长度}
    clause: 9.2.6
    evidence: text
    force: shall
    unit: mm
    asked_by: [top_bar_extent]
    exempt:
      - when: kind != "beam" or not pinned_end or not given(top_bar_extent) or not end_restrained
        why: {en: It concerns pinned ends that are partly restrained., zh: 仅适用于按简支计算但受到部分约束的梁端。}
    require: top_bar_extent >= l_effective / 5
  erection_bar_diameter:
    part_of: bar_diameter
    title: {en: Size of the erection bars, zh: 架立筋直径}
    clause: 9.2.6
    evidence: text
    force: should
    unit: mm
    asked_by: [bars_top]
    exempt:
      - when: kind != "beam" or not given(bars_top) or bars_top.spaced or cantilever or not span_given or row_at_end
        why: {en: "It concerns the top bars in a beam's span, where its length is given.", zh: 仅适用于已给出跨度的梁跨中上部纵筋。}
    cases:
      - when: d_erection >= 12 mm or l_effective > 6 m
        require: d_erection >= 12 mm
      - when: l_effective >= 4 m
        force: shall
        require: d_erection >= 10 mm
      - require: d_erection >= 8 mm

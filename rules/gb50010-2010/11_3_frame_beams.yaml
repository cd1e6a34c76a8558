# 11.3 Seismic design: frame beams. 抗震设计：框架梁
quantities:
  Vu_seismic:
    symbol: Vu
    title: {en: Seismic shear resistance, zh: 抗震受剪承载力}
    note: {en: The 1.05/(λ + 1) of 11.4.7 and 11.4.8 is 0.6 times αcv., zh: 第 11.4.7、11.4.8 条的 1.05/(λ + 1) 即 0.6αcv。}
    unit: kN
    clause: 11.3.4
    evidence: text
    cases:
      - when: stretched
        clause: 11.4.8
        value: max(0.6 * V_c + V_s - 0.2 * N_pull, V_s) / gamma_V
      - when: kind == "column"
        clause: 11.4.7
        value: (0.6 * V_c + V_s + 0.056 * N_v) / gamma_V
      - value: (0.6 * V_c + V_s) / gamma_V

  rho_min_seismic:
    symbol: ρmin
    title: {en: Least tension steel of a seismic frame beam, zh: 框架梁纵向受拉钢筋最小配筋率}
    unit: "%"
    clause: none
    cases:
      - when: beam_end
        case: {en: at a support, zh: 支座}
        value: max(frame_beams.rho_end[table_grade], frame_beams.k_end[table_grade] * ft / fy)
      - case: {en: in the span, zh: 跨中}
        value: max(frame_beams.rho_span[table_grade], frame_beams.k_span[table_grade] * ft / fy)
  s_beam_cap:
    symbol: s_cap
    title: {en: Greatest hoop spacing for the grade, zh: 该抗震等级的箍筋间距上限}
    unit: mm
    clause: none
    cases:
      - when: table_grade in ["1", "2"] and d_zone > 12 mm and legs_zone >= 4 and s_legs <= 150 mm
        clause: Table 11.3.6-2 note
        evidence: text
        reading:
          en: The note eases the 100 mm only, not the limits by bar size and depth.
          zh: 此注仅放宽 100 mm 一项，纵筋直径和梁高的限制不变。
        value: 150 mm
      - value: beam_zones.spacing[table_grade]
  s_beam_zone:
    symbol: s_max
    title: {en: Greatest hoop spacing in a beam's end zone, zh: 梁端加密区箍筋最大间距}
    unit: mm
    clause: Table 11.3.6-2
    evidence: text
    reading: {en: "With bars of several sizes, the smallest sets the spacing.", zh: 纵筋直径不同时，按最小直径确定间距。}
    value: min(beam_zones.diameters[table_grade] * d_beam_min, h / 4, s_beam_cap)
  d_beam_hoop:
    symbol: dv_min
    title: {en: Least hoop size in a beam's end zone, zh: 梁端加密区箍筋最小直径}
    unit: mm
    clause: 11.3.6
    evidence: text
    cases:
      - {when: rho_end > 2 %, value: "beam_zones.d_hoop[table_grade] + 2 mm"}
      - {value: "beam_zones.d_hoop[table_grade]"}
  s_legs_beam:
    symbol: s_leg_max
    title: {en: Greatest distance between a beam's hoop legs, zh: 梁加密区箍筋最大肢距}
    unit: mm
    clause: 11.3.8
    evidence: text
    cases:
      - {when: 'seismic_grade in ["0", "1"]', value: "clamp(20 * d_zone, 200 mm, 300 mm)"}
      - {when: 'seismic_grade in ["2", "3"]', value: "clamp(20 * d_zone, 250 mm, 300 mm)"}
      - {value: 300 mm}

  d_through:
    symbol: d2
    title: {en: "Second largest continuous bar, on the weaker face", zh: 通长纵筋中第二大的直径（取上下较小者）}
    unit: mm
    clause: none
    cases:
      - {when: given(bars_through), value: "min(bars_through.d_second, bars_bottom.d_second)"}
      - {value: "min(bars_top.d_second, bars_bottom.d_second)"}
  As_through:
    title: {en: Area of the continuous top bars, zh: 上部通长筋面积}
    unit: mm²
    clause: none
    cases:
      - {when: none(bars_through), value: 0}
      - {when: given(bars_through) or beam_end, value: bars_through.area}
      - {value: As_top}

checks:
  end_compression_depth:
    title: {en: Compression depth at a beam's end, zh: 梁端相对受压区高度}
    clause: 11.3.1
    evidence: text
    force: mandatory
    where: {top_in_tension: not sagging_end, As_top: As_end, a_top: a_end, within_span: within_span}
    asked_by: [seismic_grade]
    asked_with: [location, M, Mk, Mq, bars_left, bars_right]
    exempt:
      - when: not seismic_beam or seismic_grade == "4" or within_span
        why: {en: It concerns the ends of frame beams of grades 1 to 3., zh: 仅适用于一、二、三级框架梁的梁端截面。}
    cases:
      # A frame beam has bottom bars, so a depth that is too great without them waits for them.
      - when: not bottom_stated and x / h0 > frame_beams.x_limit[table_grade]
        require: x(As_bottom_any = As_bottom) / h0 <= frame_beams.x_limit[table_grade]
      - require: max(x, 0) / h0 <= frame_beams.x_limit[table_grade]
  end_depth_throughout:
    part_of: end_compression_depth
    title: {en: Compression depth of a beam with the same bars throughout, zh: 全长配筋相同时的梁端相对受压区高度}
    clause: 11.3.1
    evidence: text
    force: mandatory
    where: {top_in_tension: "true", top_heavy_throughout: top_heavy_throughout}
    asked_by: [seismic_grade]
    exempt:
      - when: not top_heavy_throughout or not seismic_beam or seismic_grade == "4"
        why:
          en: It concerns frame beams of grades 1 to 3 with no location, no moment and more top steel than bottom.
          zh: 仅适用于未给出截面部位和弯矩、且上部纵筋多于下部的一、二、三级框架梁。
    require: max(x, 0) / h0 <= frame_beams.x_limit[table_grade]

  least_size:
    title: {en: Least size of the section, zh: 截面最小尺寸}
    clause: 11.3.5
    evidence: text
    force: should
    unit: mm
    asked_by: [seismic_grade]
    exempt:
      - when: coupling_beam
        why: {en: The wall and its opening set the size of a coupling beam., zh: 连梁的尺寸由墙厚和洞口确定。}
      - when: not seismic_beam
        why: {en: It concerns beams and columns of seismic frames only., zh: 仅适用于抗震框架梁和框架柱。}
    require: bw >= 200 mm
  proportions:
    title: {en: Proportions of the member, zh: 构件的尺寸比例}
    clause: 11.3.5
    evidence: text
    force: should
    asked_by: [seismic_grade]
    exempt:
      - when: coupling_beam
        why: {en: The wall and its opening set the size of a coupling beam., zh: 连梁的尺寸由墙厚和洞口确定。}
      - when: not seismic_beam
        why: {en: It concerns beams and columns of seismic frames only., zh: 仅适用于抗震框架梁和框架柱。}
    require: h / bw <= 4
  beam_slenderness:
    part_of: proportions
    title: {en: Clear span over depth, zh: 净跨与截面高度之比}
    clause: 11.3.5
    evidence: text
    force: should
    asked_by: [seismic_grade]
    asked_with: [clear_length, l0]
    exempt:
      - when: coupling_beam
        why: {en: The wall and its opening set the size of a coupling beam., zh: 连梁的尺寸由墙厚和洞口确定。}
      - when: not seismic_beam
        why: {en: It concerns beams of seismic frames only., zh: 仅适用于抗震框架梁。}
      - when: given(segment) and segment
        why: {en: Only the length of a segment is known., zh: 仅知梁段长度。}
      - when: cantilever
        why: {en: A cantilever has no clear span between two supports., zh: 悬臂梁没有两支座之间的净跨。}
        reading:
          en: The clause does not name cantilevers. Its clear span is taken as that of a beam held at both ends.
          zh: 条文未提及悬臂梁。此处的净跨按两端有支座的梁理解。
    require: l_clear / h >= 4

  min_steel_frame_beam:
    part_of: min_reinforcement
    title: {en: Least tension steel of a seismic frame beam, zh: 框架梁纵向受拉钢筋最小配筋率}
    clause: 11.3.6
    evidence: text
    force: mandatory
    unit: mm²
    where: {top_in_tension: top_leaner}
    asked_by: [seismic_grade]
    asked_with: [bars_bottom, bars_top, bars_all, As_bottom, As_top]
    exempt:
      - when: not seismic_beam
        why: {en: It concerns beams of seismic frames only., zh: 仅适用于抗震框架梁。}
    require: As >= rho_min_seismic * A_min
  min_steel_supports:
    part_of: min_reinforcement
    title: {en: Least support steel of a seismic frame beam, zh: 框架梁支座筋最小配筋率}
    clause: 11.3.6
    evidence: text
    force: mandatory
    unit: mm²
    where: {top_in_tension: "true", beam_end: "true", top_over_supports: top_over_supports}
    asked_by: [seismic_grade]
    asked_with: [bars_left, bars_right, bars_top, As_top]
    exempt:
      - when: coupling_beam
        why: {en: A coupling beam has the same bars throughout., zh: 连梁纵筋沿全长不变。}
      - when: not seismic_beam
        why: {en: It concerns beams of seismic frames only., zh: 仅适用于抗震框架梁。}
      - when: not (support_bars_given or top_over_supports)
        why: {en: The row gives no bars for a support elsewhere., zh: 本行未给出其他支座处的上部纵筋。}
    require: As_support_least >= rho_min_seismic * A_min
  end_steel_ratio:
    title: {en: Bottom against top steel at a beam's end, zh: 梁端底面与顶面纵筋之比}
    clause: 11.3.6
    evidence: text
    force: mandatory
    asked_by: [seismic_grade]
    asked_with: [location, M, Mk, Mq, bars_left, bars_right]
    exempt:
      - when: not seismic_beam or seismic_grade == "4" or within_span
        why: {en: It concerns the ends of frame beams of grades 1 to 3., zh: 仅适用于一、二、三级框架梁的梁端截面。}
    require: As_bottom / As_end >= frame_beams.bottom_share[table_grade]
  end_ratio_throughout:
    part_of: end_steel_ratio
    title: {en: Bottom against top steel of a beam with the same bars throughout, zh: 全长配筋相同时的梁端底面与顶面纵筋之比}
    clause: 11.3.6
    evidence: text
    force: mandatory
    asked_by: [seismic_grade]
    exempt:
      - when: not top_heavy_throughout or not seismic_beam or seismic_grade == "4"
        why:
          en: It concerns frame beams of grades 1 to 3 with no location, no moment and more top steel than bottom.
          zh: 仅适用于未给出截面部位和弯矩、且上部纵筋多于下部的一、二、三级框架梁。
    require: As_bottom / As_top >= frame_beams.bottom_share[table_grade]
  hoop_spacing:
    title: {en: Hoop spacing in seismic frames, zh: 抗震箍筋间距}
    clause: 11.3.6
    evidence: text
    force: mandatory
    unit: mm
    reading: {en: "A single spacing holds for the whole beam, its ends included.", zh: 仅标注一种间距时，按全长（含梁端）均为此间距。}
    asked_by: [seismic_grade]
    asked_with: [stirrups]
    exempt:
      - when: not seismic_beam
        why: {en: It concerns beams and columns of seismic frames only., zh: 仅适用于抗震框架梁和框架柱。}
      - when: hoops_on_end_rows
        why: {en: It is checked on the rows for the supports., zh: 在支座截面各行验算。}
    cases:
      - when: none(stirrups)
        broken: {en: The beam has no hoops., zh: 梁未配箍筋。}
      - require: s_zone <= s_beam_zone
  hoop_diameter:
    title: {en: Hoop size in seismic frames, zh: 加密区箍筋直径}
    clause: 11.3.6
    evidence: text
    force: mandatory
    unit: mm
    asked_by: [seismic_grade]
    asked_with: [stirrups]
    exempt:
      - when: not seismic_beam
        why: {en: It concerns beams and columns of seismic frames only., zh: 仅适用于抗震框架梁和框架柱。}
      - when: hoops_on_end_rows
        why: {en: It is checked on the rows for the supports., zh: 在支座截面各行验算。}
    require: d_zone >= d_beam_hoop
  zone_length:
    title: {en: Length of the end zone, zh: 箍筋加密区长度}
    clause: 11.3.6
    evidence: text
    force: mandatory
    unit: mm
    asked_by: [zone_length]
    exempt:
      - when: not seismic_beam
        why: {en: It concerns beams and columns of seismic frames only., zh: 仅适用于抗震框架梁和框架柱。}
    require: zone_length >= max(beam_zones.depths[table_grade] * h, 500 mm)

  max_steel_frame_beam:
    part_of: max_reinforcement
    title: {en: Greatest tension steel at a frame beam's end, zh: 框架梁端纵向受拉钢筋最大配筋率}
    clause: 11.3.7
    evidence: text
    force: should
    unit: "%"
    asked_by: [seismic_grade]
    asked_with: [bars_top, As_top, bars_left, bars_right]
    exempt:
      - when: not seismic_beam or within_span
        why: {en: It concerns the ends of seismic frame beams only., zh: 仅适用于抗震框架梁的梁端截面。}
    require: rho_end <= 2.5 %
  through_bars:
    title: {en: "Two continuous bars, top and bottom", zh: 顶面和底面的通长纵筋直径}
    clause: 11.3.7
    evidence: text
    force: shall
    unit: mm
    asked_by: [seismic_grade]
    asked_with: [bars_top, bars_through]
    exempt:
      - when: not seismic_beam
        why: {en: It concerns beams of seismic frames only., zh: 仅适用于抗震框架梁。}
    cases:
      - when: none(bars_through) or none(bars_bottom) or none(bars_top) and not given(bars_through)
        broken: {en: The top or the bottom has no continuous bars., zh: 顶面或底面未配通长纵筋。}
      - require: d_through >= frame_beams.d_through[table_grade]
  through_steel:
    title: {en: Continuous top steel, zh: 上部通长筋面积}
    clause: 11.3.7
    evidence: text
    force: shall
    unit: mm²
    asked_by: [seismic_grade]
    asked_with: [bars_through, bars_left, bars_right]
    exempt:
      - when: not seismic_beam or seismic_grade in ["3", "4"]
        why: {en: It concerns frame beams of grades 1 and 2., zh: 仅适用于一、二级框架梁。}
      - when: given(bars_through) and (within_span or not (beam_end or has_top or support_bars_given))
        why: {en: It is checked on the row that gives the steel at the ends., zh: 应在给出梁端纵筋的一行验算。}
    require: As_through >= As_end / 4
  through_steel_span:
    part_of: through_steel
    title: {en: Top steel in the span against that at the ends, zh: 跨中上部纵筋与梁端上部纵筋之比}
    clause: 11.3.7
    evidence: text
    force: shall
    unit: mm²
    asked_by: [seismic_grade]
    asked_with: [As_top_ends]
    exempt:
      - when: not seismic_beam or seismic_grade in ["3", "4"] or row_at_end or support_bars_given
        why:
          en: It concerns the span of a frame beam of grade 1 or 2 whose ends have rows of their own.
          zh: 仅适用于梁端另列一行的一、二级框架梁的跨中截面。
    require: As_through(beam_end = false) >= As_top_ends / 4
  through_steel_bottom:
    part_of: through_steel
    title: {en: Bottom steel in the span against that at the ends, zh: 跨中下部纵筋与梁端下部纵筋之比}
    clause: 11.3.7
    evidence: text
    force: shall
    unit: mm²
    asked_by: [seismic_grade]
    asked_with: [As_bottom_ends]
    exempt:
      - when: not seismic_beam or seismic_grade in ["3", "4"] or row_at_end or given(As_bottom_ends) and As_bottom >= As_bottom_ends
        why:
          en: It concerns the span of a frame beam of grade 1 or 2 that has more bottom steel at an end.
          zh: 仅适用于梁端下部纵筋多于跨中的一、二级框架梁的跨中截面。
    require: As_bottom >= As_bottom_ends / 4

  leg_spacing:
    title: {en: Distance between hoop legs, zh: 加密区箍筋肢距}
    clause: 11.3.8
    evidence: text
    force: should
    unit: mm
    asked_by: [seismic_grade]
    asked_with: [stirrups]
    exempt:
      - when: not seismic_beam
        why: {en: It concerns beams and rectangular columns of seismic frames only., zh: 仅适用于抗震框架梁和矩形框架柱。}
      - when: hoops_on_end_rows
        why: {en: It is checked on the rows for the supports., zh: 在支座截面各行验算。}
      - when: none(stirrups)
        why: {en: There are no stirrups., zh: 未配箍筋。}
    require: s_legs <= s_legs_beam

  stirrup_ratio_seismic:
    part_of: stirrup_ratio
    title: {en: Stirrup ratio along a seismic frame beam, zh: 框架梁沿全长的配箍率}
    clause: 11.3.9
    evidence: text
    force: shall
    unit: "%"
    where: {in_end_zone: "false"}
    asked_by: [seismic_grade]
    asked_with: [stirrups]
    exempt:
      - when: not seismic_beam
        why: {en: It concerns beams of seismic frames only., zh: 仅适用于抗震框架梁。}
    cases:
      - when: none(stirrups)
        broken: {en: The beam has no stirrups., zh: 梁未配箍筋。}
      - require: rho_sv >= frame_beams.k_stirrups[table_grade] * ft / fyv
  beam_span_spacing:
    part_of: hoop_spacing
    title: {en: Stirrup spacing outside a beam's end zone, zh: 梁非加密区箍筋间距}
    clause: 11.3.9
    evidence: text
    force: should
    unit: mm
    asked_by: [seismic_grade]
    asked_with: [stirrups]
    exempt:
      - when: not seismic_beam or none(stirrups) or s_wide <= 2 * s_ends
        why:
          en: It concerns frame beams whose spacing more than doubles outside the end zone.
          zh: 仅适用于非加密区间距超过加密区 2 倍的框架梁。
    cases:
      - broken: {en: Outside the end zone the spacing should be at most twice that inside., zh: 非加密区箍筋间距不宜大于加密区的 2 倍。}

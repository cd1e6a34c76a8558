# 9.1 Slabs. 板
quantities:
  named_panel: {from: common, clause: none, value: given(kind) and typed(kind) == "panel"}
  long_panel: {from: common, clause: 9.1.1, evidence: text}
  slab_row:
    type: text
    title: {en: The slab's row in the table, zh: 板在表中的类别}
    clause: none
    cases:
      - {when: hollow or given(box_width), value: '"voided"'}
      - {when: 'slab_type in ["two_way", "flat", "flat_capitals", "ribbed"]', value: slab_type}
      - {when: 'use in ["roof_slab", "industrial_floor", "driveway"]', value: use}
      - when: not given(slab_type) and not cantilever
        case: {en: the type of slab is not stated, zh: 未注明板的类别}
        value: '"floor"'
        assumed: true
        might_be: ['"two_way"']
        asks: slab_type
      - {value: '"floor"'}
  cantilever_slab:
    type: flag
    title: {en: A cantilever slab, zh: 悬臂板}
    clause: none
    cases:
      - when: not given(support) and (top_under_M or has_top and not has_bottom)
        case: {en: "no support is given, though the top is in tension", zh: 上部受拉，但未给出支承条件}
        value: "false"
        assumed: true
        might_be: ["true"]
        asks: support
      - value: cantilever
  h_slab_min:
    symbol: hmin
    title: {en: Least thickness, zh: 最小板厚}
    unit: mm
    clause: none
    cases:
      - when: not cantilever_slab
        value: slab_thicknesses.h[slab_row]
      # The length is asked for only where the verdict turns on it.
      - when: (given(l0) or h < slab_thicknesses.h["cantilever"]) and l0 <= 500 mm
        value: max(slab_thicknesses.h[slab_row], slab_thicknesses.h["short_cantilever"])
      - reading:
          en: The table has two lengths of cantilever. Any over 500 mm takes the greater thickness.
          zh: 表中悬臂长度仅有两档；大于 500 mm 者均取较大的厚度。
        value: max(slab_thicknesses.h[slab_row], slab_thicknesses.h["cantilever"])
  with_ribs:
    type: flag
    title: {en: A ribbed floor given with its ribs, zh: 连同肋一起给出的密肋楼盖}
    clause: none
    value: (given(hf_top) or given(b) and b <= h) and slab_type == "ribbed"

  t_void:
    symbol: t
    title: {en: Concrete above and below a void, zh: 孔顶、孔底板厚}
    unit: mm
    clause: none
    value: (h - void_diameter) / 2

  one_way_slab:
    type: flag
    title: {en: The slab spans one way, zh: 单向板}
    clause: none
    cases:
      - when: none(bars_distribution) and not given(slab_type) and slab_type == "one_way" and not cantilever
        case: {en: the type of slab is not stated, zh: 未注明板的类别}
        value: "true"
        assumed: true
        might_be: ["false"]
        failure_waits: true
        asks: slab_type
      - value: slab_type == "one_way"

checks:
  slab_spanning:
    title: {en: One-way or two-way design, zh: 单向板与双向板的划分}
    clause: 9.1.1
    evidence: text
    force: shall
    reading:
      en: A long panel that is designed as two-way is accepted, since its bars are checked both ways.
      zh: 狭长板按双向板设计时两个方向均已验算，不作为问题。
    exempt:
      - when: not (floor_panel and given(panel_design) and panel_design == "one_way" and four_edges_held)
        why: {en: It concerns panels on four edges that are designed as one-way., zh: 仅适用于按单向板设计的四边支承板。}
    cases:
      - {when: side_ratio <= 2, broken: {en: A panel of these proportions spans two ways., zh: 长边与短边之比不大于 2，应按双向板计算。}}
      - {force: should, require: side_ratio >= 3}
  slab_thickness:
    title: {en: Thickness of a slab, zh: 板厚}
    clause: 9.1.2
    evidence: text
    force: shall
    unit: mm
    reading:
      en: The item says “shall” under a lead-in that says “should”. It is taken as “shall”.
      zh: 该款用“应”而引导语用“宜”，按“应”考虑。
    exempt:
      - when: kind != "slab" or precast
        why: {en: It concerns slabs cast in place only., zh: 仅适用于现浇板。}
    cases:
      - when: with_ribs and hf_top >= h_slab_min
        require: h >= slab_thicknesses.h["rib"]
      - when: with_ribs
        require: hf_top >= h_slab_min
      - require: h >= h_slab_min
  slab_span:
    title: {en: Span over thickness of a slab, zh: 板的跨厚比}
    clause: 9.1.2
    evidence: text
    force: should
    asked_by: [l0]
    exempt:
      - when: kind != "slab" or precast or prestressed or cantilever or slab_type in ["ribbed", "on_ground"]
        why: {en: It concerns reinforced slabs cast in place that span between supports., zh: 仅适用于两端支承的现浇钢筋混凝土板。}
      - when: partly_cantilevered
        why: {en: The panel acts partly as a cantilever., zh: 此板块部分按悬臂受力。}
    require: l0 / h <= slab_spans.ratio[slab_type]

  slab_bar_spacing:
    part_of: bar_spacing
    title: {en: Spacing of a slab's main bars, zh: 板受力钢筋间距}
    clause: 9.1.3
    evidence: text
    force: should
    unit: mm
    where: {top_in_tension: top_pulled, top_over_supports: top_over_supports}
    asked_by: [bars_bottom, bars_top]
    exempt:
      - when: kind != "slab"
        why: {en: It concerns slabs only., zh: 仅适用于板。}
      - when: tension_face_bare
        why: {en: The face in tension has no bars., zh: 受拉一侧未配钢筋。}
    cases:
      - {when: h <= 150 mm, require: s_slab <= 200 mm}
      - {require: "s_slab <= min(1.5 * h, 250 mm)"}

  anchorage_slab:
    part_of: anchorage
    title: {en: Anchorage of a slab's bottom bars, zh: 板下部纵筋伸入支座的锚固长度}
    clause: 9.1.4
    evidence: text
    force: shall
    unit: mm
    reading:
      en: The bars should also pass the centre of the support, which is checked if `support_width` is given.
      zh: 钢筋尚宜伸过支座中心线；填写“支座宽度”后予以验算。
    where: {bar_diameter: d_anchored}
    asked_by: [anchorage]
    exempt:
      - when: not (kind == "slab" and unstressed_anchorage)
        why: {en: It concerns the bottom bars of simple and continuous slabs., zh: 仅适用于简支板和连续板的下部纵筋。}
    require: anchorage >= 5 * bar_diameter

  void_cover:
    part_of: slab_thickness
    title: {en: Concrete above and below the voids, zh: 空心板孔顶、孔底板厚}
    clause: 9.1.5
    evidence: text
    force: shall
    unit: mm
    exempt:
      - when: kind != "slab" or not hollow or precast
        why: {en: It concerns voided slabs cast in place only., zh: 仅适用于现浇空心板。}
    require: t_void >= 40 mm

  distribution_steel:
    title: {en: Distribution steel of a slab, zh: 板的分布筋}
    clause: 9.1.7
    evidence: text
    force: should
    unit: mm²
    where: {top_in_tension: top_pulled}
    asked_by: [bars_distribution]
    exempt:
      - when: kind != "slab" or not one_way_slab
        why: {en: It concerns one-way slabs only., zh: 仅适用于单向板。}
    cases:
      - when: none(bars_distribution)
        force: shall
        broken: {en: A one-way slab must have distribution bars., zh: 单向板应布置分布钢筋。}
      - require: As_distribution >= max(15 % * As, 0.15 % * b * h)
  distribution_spacing:
    part_of: bar_spacing
    title: {en: Spacing of distribution bars, zh: 分布筋间距}
    clause: 9.1.7
    evidence: text
    force: should
    unit: mm
    asked_by: [bars_distribution]
    exempt:
      - when: kind != "slab" or slab_type != "one_way"
        why: {en: It concerns one-way slabs only., zh: 仅适用于单向板。}
      - when: none(bars_distribution)
        why: {en: There are no distribution bars., zh: 未配分布筋。}
    cases:
      - when: point_loaded or given(shear_span)
        case: {en: point loads, zh: 有集中荷载}
        require: bars_distribution.spacing <= 200 mm
      - require: bars_distribution.spacing <= 250 mm
  distribution_diameter:
    part_of: bar_diameter
    title: {en: Size of distribution bars, zh: 分布筋直径}
    clause: 9.1.7
    evidence: text
    force: should
    unit: mm
    asked_by: [bars_distribution]
    exempt:
      - when: kind != "slab" or slab_type != "one_way"
        why: {en: It concerns one-way slabs only., zh: 仅适用于单向板。}
      - when: none(bars_distribution)
        why: {en: There are no distribution bars., zh: 未配分布筋。}
    require: bars_distribution.d_min >= 6 mm

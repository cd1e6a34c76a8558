# How a failing member may be changed. In a form, {} stands for the grade letter and each of the sizes in turn.
# Of forms that cost the same the first is proposed, so those with a fuller outer layer come first.
moves:
  beam_bottom:
    fields: [bars_bottom]
    when: kind == "beam"
    first_for: [clear_spacing]
    forms: ["2{}", "3{}", "4{}", "5{}", "6{}", "7{}", "8{}", "4{} 2/2", "5{} 2/3", "6{} 2/4", "6{} 3/3", "7{} 2/5",
            "7{} 3/4", "8{} 3/5", "8{} 4/4", "10{} 4/6", "10{} 5/5", "12{} 6/6"]
    sizes: [12, 14, 16, 18, 20, 22, 25, 28, 32]
    clears: [As_bottom, a_bottom, d_eq, bar_diameter]
    keeps: [As_bottom * kept_depth_bottom]
    fits: gap_bottom >= layer_gap
  beam_top:
    fields: [bars_top]
    when: kind == "beam"
    first_for: [clear_spacing]
    forms: ["2{}", "3{}", "4{}", "5{}", "6{}", "7{}", "8{}", "4{} 2/2", "5{} 3/2", "6{} 4/2", "6{} 3/3", "7{} 5/2",
            "7{} 4/3", "8{} 5/3", "8{} 4/4", "10{} 6/4", "10{} 5/5", "12{} 6/6"]
    sizes: [12, 14, 16, 18, 20, 22, 25, 28, 32]
    clears: [As_top, a_top, d_eq, bar_diameter]
    keeps: [As_top * kept_depth_top]
    fits: gap_top >= layer_gap(bars_bottom = bars_top)
    local: true
  beam_sides:
    fields: [bars_side]
    when: kind == "beam" and (side_bars_idle or not given(bars_side))
    first_for: [side_bars, side_bar_spacing, coupling_side_spacing, tall_coupling_side_spacing, thin_web_spacing]
    forms: ["G2{}", "G4{}", "G6{}", "G8{}", "G10{}"]
    sizes: [10, 12, 14, 16]
    keeps: [As_side]
  beam_sides_in_torsion:
    fields: [bars_side]
    when: kind == "beam" and (given(T) or given(bars_side) and not side_bars_idle)
    first_for: [side_bars, side_bar_spacing, coupling_side_spacing, tall_coupling_side_spacing, thin_web_spacing]
    forms: ["N2{}", "N4{}", "N6{}", "N8{}", "N10{}"]
    sizes: [12, 14, 16, 18, 20]
    keeps: [As_side]
  beam_stirrups:
    fields: [stirrups]
    when: kind == "beam" and not coupling_beam and (given(stirrups) or none(stirrups))
    first_for: [hoop_spacing, hoop_diameter, hoop_volume, leg_spacing, stirrup_spacing, stirrup_diameter, stirrup_ratio]
    forms: ["{}@200(2)", "{}@150(2)", "{}@150/200(2)", "{}@100/200(2)", "{}@100/150(2)", "{}@100(2)",
            "{}@80/150(2)", "{}@200(4)", "{}@150(4)", "{}@150/200(4)", "{}@100/200(4)", "{}@100/150(4)",
            "{}@100(4)", "{}@80/150(4)"]
    sizes: [6, 8, 10, 12, 14]
    clears: [legs]
    keeps: [legs_zone, 1 / s_zone, legs * Asv1 / s_wide, legs_zone * Asv1_zone / s_zone]
    fits: legs_zone <= 2 or legs_zone <= bars_bottom.most_in_layer

  strip_bottom:
    fields: [bars_bottom]
    when: strip and bottom_stated
    forms: ["{}@200", "{}@180", "{}@150", "{}@125", "{}@100"]
    sizes: [6, 8, 10, 12, 14, 16, 18, 20, 22, 25]
    clears: [As_bottom, a_bottom, d_eq, bar_diameter]
    keeps: [As_bottom]
  strip_top:
    fields: [bars_top]
    when: strip and (top_stated or kind == "wall")
    forms: ["{}@200", "{}@180", "{}@150", "{}@125", "{}@100"]
    sizes: [6, 8, 10, 12, 14, 16, 18, 20, 22, 25]
    clears: [As_top, a_top, d_eq, bar_diameter]
    keeps: [As_top]
    local: true
  distribution:
    fields: [bars_distribution]
    when: given(bars_distribution) or none(bars_distribution)
    forms: ["{}@250", "{}@200", "{}@180", "{}@150", "{}@125", "{}@100"]
    sizes: [6, 8, 10, 12, 14, 16]
    keeps: [As_distribution]

  all_bars:
    fields: [bars_all]
    when: given(bars_all) and not (has_bottom or has_top or is_boundary)
    forms: ["4{}", "8{}", "12{}", "16{}", "20{}", "24{}", "28{}"]
    sizes: [12, 14, 16, 18, 20, 22, 25, 28, 32]
    clears: [a_bottom, a_top, d_eq, bar_diameter]
    keeps: [As_all]
    fits: gap_column(kind = "column") >= layer_gap(bars_bottom = bars_all)
  both_faces:
    fields: [bars_bottom, bars_top]
    when: axial_member and (has_bottom or has_top)
    forms: ["2{}", "3{}", "4{}", "5{}", "6{}", "7{}", "8{}"]
    sizes: [12, 14, 16, 18, 20, 22, 25, 28, 32]
    clears: [As_bottom, As_top, a_bottom, a_top, bars_all, d_eq, bar_diameter]
    keeps: [As_bottom, As_top, As_all]
    fits: gap_bottom >= layer_gap
    local: true
  column_sides:
    fields: [bars_side]
    when: axial_member and (has_bottom or has_top)
    forms: ["2{}", "4{}", "6{}", "8{}", "10{}"]
    sizes: [12, 14, 16, 18, 20, 22, 25, 28]
    clears: [bars_all]
    keeps: [As_all]
    local: true
  column_hoops:
    fields: [stirrups]
    when: axial_member and (given(stirrups) or none(stirrups)) and not (given(diameter) or given(legs))
    first_for: [hoop_spacing, hoop_diameter, hoop_volume, leg_spacing, stirrup_spacing, stirrup_diameter, stirrup_ratio]
    forms: ["{}@200(2)", "{}@150(2)", "{}@100/200(2)", "{}@100/150(2)", "{}@100(2)", "{}@80(2)", "{}@200(3)",
            "{}@150(3)", "{}@100/200(3)", "{}@100/150(3)", "{}@100(3)", "{}@80(3)", "{}@200(4)", "{}@150(4)",
            "{}@100/200(4)", "{}@100/150(4)", "{}@100(4)", "{}@80(4)", "{}@200(5)", "{}@150(5)", "{}@100/200(5)",
            "{}@100/150(5)", "{}@100(5)", "{}@80(5)", "{}@200(6)", "{}@150(6)", "{}@100/200(6)", "{}@100/150(6)",
            "{}@100(6)", "{}@80(6)"]
    sizes: [6, 8, 10, 12, 14]
    keeps: [legs_zone, 1 / s_zone, legs * Asv1 / s_wide, legs_zone * Asv1_zone / s_zone]
    fits: legs_zone <= 2 or legs_zone <= n_face_least
  # A column schedule gives the legs apart, as the type of hoop.
  column_hoops_of_type:
    fields: [stirrups]
    when: axial_member and (given(stirrups) or none(stirrups)) and given(legs) and not given(diameter)
    first_for: [hoop_spacing, hoop_diameter, hoop_volume, stirrup_spacing, stirrup_diameter, stirrup_ratio]
    forms: ["{}@200", "{}@150", "{}@100/200", "{}@100/150", "{}@100", "{}@80"]
    sizes: [6, 8, 10, 12, 14]
    keeps: [1 / s_zone, Asv1 / s_wide, Asv1_zone / s_zone]
  column_legs:
    fields: [legs]
    when: axial_member and given(legs) and not given(diameter)
    first_for: [leg_spacing, stirrup_legs]
    steps: [1, 2]
    fits: legs <= n_face_least
  column_legs_across:
    fields: [legs_across]
    when: axial_member and given(legs_across) and not given(diameter)
    first_for: [leg_spacing, stirrup_legs]
    steps: [1, 2]
    fits: legs_across <= n_side
  column_legs_both_ways:
    fields: [legs, legs_across]
    when: axial_member and given(legs) and given(legs_across) and not given(diameter)
    first_for: [leg_spacing, stirrup_legs, hoop_volume]
    steps: [1, 2]
    fits: legs <= n_face_least and legs_across <= n_side
  round_hoops:
    fields: [stirrups]
    when: (given(stirrups) or none(stirrups)) and given(diameter)
    first_for: [hoop_spacing, hoop_diameter, hoop_volume, leg_spacing, stirrup_spacing, stirrup_diameter, stirrup_ratio]
    forms: ["{}@200", "{}@150", "{}@100/200", "{}@100/150", "{}@100", "{}@80"]
    sizes: [6, 8, 10, 12, 14, 16]
    keeps: [Asv1 / s_wide, Asv1_zone / s_zone]

  pier_ends:
    fields: [bars_bottom, bars_top]
    when: is_pier and (bottom_stated or top_stated)
    forms: ["4{}", "6{}", "8{}", "10{}", "12{}", "14{}", "16{}", "20{}"]
    sizes: [12, 14, 16, 18, 20, 22, 25, 28]
    clears: [As_bottom, As_top]
    keeps: [As_bottom, As_top]
    fits: As_bottom <= 5 % * b * 2 * a_bottom + 5 % * Af_bottom or As_bottom <= 2.5 % * A and pier_aspect <= 4
    local: true
  pier_vertical:
    fields: [web_vertical]
    when: given(web_vertical) or none(web_vertical)
    forms: ["{}@250", "{}@200", "{}@150", "{}@125", "{}@100"]
    sizes: [8, 10, 12, 14, 16]
    clears: [rho_web_vertical]
    keeps: [rho_web_vertical]
  pier_horizontal:
    fields: [web_horizontal]
    when: given(web_horizontal) or none(web_horizontal)
    forms: ["{}@250", "{}@200", "{}@150", "{}@125", "{}@100"]
    sizes: [8, 10, 12, 14, 16, 18, 20]
    clears: [rho_web_horizontal]
    keeps: [rho_web_horizontal]
  pier_ties:
    fields: [web_ties]
    when: (given(web_ties) or none(web_ties)) and not is_boundary
    forms: ["{}@600", "{}@450", "{}@400"]
    sizes: [6, 8]
    keeps: [tie_mass]
  pier_curtains:
    fields: [curtains]
    when: is_pier
    only_for: [wall_curtains]
    steps: [1, 2]

  # A pier's length is the architect's.
  beam_depth:
    fields: [h]
    when: not (strip or is_pier or is_boundary)
    last_resort: true
    steps: [50, 100, 150, 200, 250, 300]
    caveat: {en: The forces are those of the old size; analyse again., zh: 内力仍为原截面的，应重新分析。}
  shallower_beam:
    fields: [h]
    when: kind == "beam" and given(M) and given(V)
    only_for: [proportions]
    last_resort: true
    steps: [-50, -100, -150]
    caveat: {en: The forces are those of the old size; analyse again., zh: 内力仍为原截面的，应重新分析。}
  width:
    fields: [b]
    when: not (strip or is_boundary)
    last_resort: true
    steps: [20, 50, 100, 150, 200]
    fits: b == 50 mm * floor(b / 50 mm)
    caveat: {en: The forces are those of the old size; analyse again., zh: 内力仍为原截面的，应重新分析。}
  both_sides:
    fields: [b, h]
    when: axial_member
    last_resort: true
    steps: [50, 100, 150, 200, 250, 300]
    caveat: {en: The forces are those of the old size; analyse again., zh: 内力仍为原截面的，应重新分析。}
  diameter:
    fields: [diameter]
    last_resort: true
    steps: [50, 100, 150, 200, 250, 300]
    caveat: {en: The forces are those of the old size; analyse again., zh: 内力仍为原截面的，应重新分析。}
  thickness:
    fields: [h]
    when: strip
    last_resort: true
    steps: [10, 20, 30, 40, 50, 60, 80, 100]
    caveat: {en: The forces are those of the old size; analyse again., zh: 内力仍为原截面的，应重新分析。}
  concrete:
    fields: [concrete]
    when: given(concrete)
    last_resort: true
    values: [C20, C25, C30, C35, C40, C45, C50, C55, C60]
    keeps: [fcu]
  steel:
    fields: [steel]
    when: given(steel)
    last_resort: true
    values: [HRB400, HRB500]
    keeps: [steel_class]

  cover:
    fields: [cover]
    only_for: [cover]
    steps: [5, 10, 15, 20, 25, 30, 35]
    clears: [cover_bar, a_bottom, a_top]
  cover_bar:
    fields: [cover_bar]
    only_for: [cover]
    when: not given(cover)
    steps: [5, 10, 15, 20, 25, 30, 35]
    clears: [a_bottom, a_top]
  anchorage:
    fields: [anchorage]
    first_for: [anchorage]
    steps: [50, 100, 150, 200, 250, 300, 400, 500, 600, 800, 1000]
    local: true
  anchorage_compression:
    fields: [anchorage_compression]
    first_for: [anchorage_compression]
    steps: [50, 100, 150, 200, 250, 300, 400, 500, 600, 800, 1000]
    local: true
  lap:
    fields: [lap]
    first_for: [lap]
    steps: [50, 100, 150, 200, 250, 300, 400, 500, 600, 800, 1000]
    local: true
  lap_compression:
    fields: [lap_compression]
    first_for: [lap_compression]
    steps: [50, 100, 150, 200, 250, 300, 400, 500, 600, 800, 1000]
    local: true
  zone_length:
    fields: [zone_length]
    first_for: [zone_length]
    steps: [50, 100, 150, 200, 250, 300, 400, 500, 600, 800, 1000]
    local: true

quantities:
  # Where the design moment on a face is given, the checks prove its strength, so its bars may go into more layers.
  kept_depth_bottom:
    title: {en: Depth at which a change must keep the bottom steel, zh: 修改下部纵筋时须保持的有效高度}
    unit: mm
    cases:
      - {when: given(M) and M > 0, value: h}
      - {value: h - a_bottom}
  kept_depth_top:
    title: {en: Depth at which a change must keep the top steel, zh: 修改上部纵筋时须保持的有效高度}
    unit: mm
    cases:
      - {when: given(M) and M < 0, value: h}
      - {value: h - a_top}

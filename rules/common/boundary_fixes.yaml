# How a failing boundary element may be changed. fixes.yaml describes the forms.
moves:
  boundary_bars:
    fields: [bars_all]
    when: is_boundary and (given(bars_all) or none(bars_all))
    forms: ["4{}", "6{}", "8{}", "10{}", "12{}", "14{}", "16{}", "18{}", "20{}", "24{}", "28{}"]
    sizes: [12, 14, 16, 18, 20, 22, 25, 28]
    keeps: [As_boundary, n_boundary_bars]
    fits: not known(s_boundary_bars) or s_boundary_bars >= bars_all.d_max + 50 mm
  boundary_hoops:
    fields: [stirrups]
    when: is_boundary and (given(stirrups) or none(stirrups)) and not known(legs_written)
    first_for: [hoop_spacing, hoop_diameter, hoop_volume, leg_spacing, stirrup_spacing, stirrup_diameter, stirrup_ratio]
    forms: ["{}@250", "{}@200", "{}@150", "{}@125", "{}@100", "{}@80"]
    sizes: [6, 8, 10, 12, 14]
    keeps: [Asv1 / s_wide]
  boundary_hoops_with_legs:
    fields: [stirrups]
    when: is_boundary and known(legs_written)
    first_for: [hoop_spacing, hoop_diameter, hoop_volume, leg_spacing, stirrup_spacing, stirrup_diameter, stirrup_ratio]
    forms: ["{}@200(2)", "{}@150(2)", "{}@100(2)", "{}@200(3)", "{}@150(3)", "{}@100(3)", "{}@200(4)", "{}@150(4)", "{}@100(4)",
            "{}@150(5)", "{}@100(5)", "{}@150(6)", "{}@100(6)"]
    sizes: [6, 8, 10, 12, 14]
    keeps: [Asv1 / s_wide, legs_written]
    fits: legs_written <= n_boundary_bars / 2
  boundary_tie_size:
    fields: [web_ties]
    when: is_boundary and given(web_ties)
    first_for: [hoop_spacing, hoop_diameter, hoop_volume, leg_spacing, stirrup_spacing, stirrup_diameter, stirrup_ratio]
    forms: ["{}@250", "{}@200", "{}@150", "{}@125", "{}@100"]
    sizes: [6, 8, 10, 12, 14]
    keeps: [web_ties.area / web_ties.spacing]
  boundary_ties:
    fields: [cross_ties]
    when: is_boundary and given(cross_ties)
    first_for: [hoop_volume, leg_spacing]
    steps: [1, 2, 3, 4]
    fits: cross_ties <= n_boundary_bars / 2 - 1 - boundary_bays
  boundary_outer_ties:
    fields: [outer_ties]
    when: is_boundary and given(outer_ties)
    steps: [1, 2, 3, 4]
    fits: (boundary_length - h) / outer_ties >= 100 mm
  shaded_length:
    fields: [h]
    when: is_boundary
    only_for: [shaded_extent]
    steps: [50, 100, 150, 200, 250, 300, 400]
    clears: [shaded_area]
    fits: not given(hoop_length)
  shaded_width:
    fields: [bf_top]
    when: is_boundary and given(bf_top)
    only_for: [shaded_extent]
    steps: [50, 100, 150, 200, 300, 400]
    clears: [shaded_area]
    fits: not given(hoop_length)
  boundary_length:
    fields: [boundary_length]
    when: is_boundary and given(boundary_length)
    only_for: [boundary_extent]
    steps: [50, 100, 150, 200, 250, 300, 400, 500, 600, 800]
  boundary_type:
    fields: [boundary_type]
    when: given(boundary_type)
    only_for: [boundary_type_needed]
    values: [ordinary, constrained]
    caveat: {en: "Change the mark, and draw lc and the unshaded part.", zh: 应相应修改编号，并画出 lc 和非阴影区。}

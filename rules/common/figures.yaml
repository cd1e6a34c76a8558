# What the figure that a requirement judges is. The nouns are in figure_titles.yaml. Nothing here changes a result.
figures:
  sizes:
    role: provided
    of: [b, h, bw, diameter, b_short, hf_top, hf_bottom, bf_top, box_wall, t_wall, topping, t_void, void_rib, void_share,
         capital_depth, capital_projection, edge_depth, boundary_length, hidden_beam_width, joint_spacing, camber,
         expansion_joint_width, settlement_joint_width, sliding_layers]
  covers:
    role: provided
    of: [cover, cover_bar, cover_mesh_cover, coupler_cover]
  materials:
    role: provided
    of: [fcu, steel_class, fptk, S_provided, F_provided]
  main_bars:
    role: provided
    of: [As, As_c, As_top, As_bottom, As_all, As_long, As_weaker, As_support_least, As_through, As_side_face, As_pinned_end,
         As_provided_torsion, Astl, As_corbel_main, As_boundary, As_pier, As_diagonal, As_hidden_top, As_hidden_bottom,
         rho_all, rho_end, rho_coupling_most, d_anchored, d_main, d_smallest, d_largest, d_tension_min, d_faces_min,
         d_erection, d_through, d_joint_bars, d_counted_bars, n_pinned_end, n_boundary_bars, n_metre_least, n_metre_most,
         bundle_size, upper_layer_bars, s_face, s_slab, gap_bottom, gap_top, gap_column, bottom_bars_reach,
         "max(s_face, s_side)", "max(s_face, s_side - d_smallest)"]
  distributed_bars:
    role: provided
    of: [As_distribution, edge_bars_area, s_web, d_lower_side, s_coupling_side, d_coupling_side, mesh_height, curtains,
         s_wall, d_wall, d_vertical, d_wall_largest, rho_vertical, rho_horizontal, rho_web_vertical, rho_web_horizontal,
         rho_sh_deep, rho_sv_deep, rho_face]
  stirrups:
    role: provided
    of: [d_v, d_v_largest, d_zone, d_confined, d_boundary_hoop, s_v, s_wide, s_zone, s_ends, s_legs, s_boundary_hoop,
         s_boundary_legs, n_v, legs, legs_across, legs_zone, rho_sv, rho_v, V_hoops, rho_v_joint, rho_v_boundary,
         rho_v_unshaded, Asv_in_basis, Ash_corbel, zone_length, floor_zone_length, first_hoop, hook_tail, hoop_lap,
         stirrup_hook_angle, confining_spacing, hanger_spread, punching_reach, punching_stirrup_diameter,
         punching_stirrup_spacing, hidden_beam_zone, hidden_end_leg_gap, hidden_leg_gap]
  anchorages_and_splices:
    role: provided
    of: [anchorage, anchorage_bend, anchorage_compression, side_anchorage, tendon_anchorage, deep_anchorage_given,
         l_in_column, anchorage_tie_diameter, anchorage_tie_spacing, anchor_bend_diameter, anchor_head_gap, anchor_size,
         end_plate_thickness, lap, lap_compression, lap_horizontal, lap_percent, lap_tie_diameter, lap_tie_spacing,
         lap_stagger, splice_stagger, splice_percent, coupler_gap, free_edge_lap, integrity_splice_distance, top_bar_reach,
         top_bar_extent, tip_bend, hanger_tail, corbel_tail, bent_angle, bent_tail, bend_start, bend_crossing,
         bent_row_gap, bent_crossing, punching_bent_crossing]
  embedded_parts:
    role: provided
    of: [loop_embedment, head_plate_length, embed_area, embed_thickness, embed_weld, d_embed, embed_row_spacing,
         embed_bar_spacing, embed_edge_along, embed_edge_across, embed_plate_margin, embed_hoop, embed_length,
         embed_bent_length]
  formulas_of_what_is_drawn:
    role: provided
    rules: [flanged_column_size, shrinkage_steel, slab_span, torsion_bar_spacing, side_bars, kink_zone, cantilever_bar_count,
            corbel_most_steel, corbel_steel, pier_end_bars, stubby_pier_steel, base_zone, proportions, beam_slenderness,
            end_steel_ratio, end_ratio_throughout, column_proportions, max_steel_short_column, roof_corner_steel,
            coupling_side_steel, integrity_steel, deep_beam_slenderness, column_symmetry, wide_beam, wide_beam_depth,
            beam_eccentricity, heavy_end_compression_steel, slab_spanning, confining_layout, middle_mesh_spacing, topping,
            tall_shaded_extent, capital_seismic]

  program_steel:
    role: required
    of: [As_bottom_required, As_top_required, As_all_required, As_end_required, As_corner_required, As_torsion_required,
         As_diagonal_required, Asv_required, Asv_zone_required, Ast1_required, rho_required, (rho_required - 0.005 %) * A,
         rho_vertical_required * A_web_metre, (rho_horizontal_required - 0.005 %) * A_web_metre]

  effects:
    role: effect
    of: [M, M1, M_skew, M_far, M_other, M_e, M_wall, M_pier, M_pier_far, M_pier_pulled, M_about_face, M_round, M_e_round,
         M_columns_needed, N, N_c, N_pull, N_kink, N_bearing, V, Vk, V_wall, V_skew, V_along_b, V_column_amplified, V_joint,
         V_crack, T, Fl_eq, F_bearing, F_hanger, loop_force, q_wall]
  formulas_of_effects:
    role: effect
    rules: [pier_compression_reversed, eccentric_tension, tension_beside_torsion, torsion_section, top_flange_torsion,
            bottom_flange_torsion, footing_punching, footing_punching_across, punching_outer, hung_load_steel,
            lifting_flexure, lifting_flexure_top, whole_wall_stability]

  utilisations:
    role: calculated
    utilisation: true
    of: [w_max, delta_f_max, f_net, f_tip, n_axial, pier_axial_ratio, sigma_ck, sigma_cq, sigma_tk, sigma_ck - sigma_pc,
         sigma_cq - sigma_pc, Kf, K_float, restraint_stress, self_restraint_stress, w_shear, w_total, w_band_high,
         stirrup_stress, stirrup_stress_reached, drift_estimated]
  formulas_of_utilisations:
    role: calculated
    utilisation: true
    rules: [lifting_crack_width, lifting_crack_control, height_to_thickness]
  indices:
    role: calculated
    of: [earthquake_drift, wind_drift, torsion_found, stiffness_step, stiffness_step_three, stiffness_step_corrected,
         shear_stiffness_step, transfer_stiffness, strength_step, mass_step, gravity_moment_share, seismic_zero_stress,
         mass_participation, shear_weight_found, shear_weight_adjusted, base_overturning_share, frame_shear_adjusted,
         height_over_width, torsion_over_first_period, top_acceleration_found, least_stiffness_weight,
         storey_stiffness_weight, floor_frequency, foot_axial_ratio, diagonal_share, temperature_rise, core_to_surface,
         cooling_rate, surface_to_air]
  formulas_of_indices:
    role: calculated
    rules: [redistributed_depth, end_compression_depth, end_depth_throughout, required_steel_ratio, required_steel_tall_beam,
            stubby_pier_required, coupling_required_ratio, tube_frame_shear, eccentricity]

  design_choices:
    role: adopted
    of: [alpha_max, alpha_max_rare, characteristic_period / (1 s), gravity_factor, earthquake_factor, dead_factor, live_factor,
         wind_factor, weak_storey_factor, modes, governing_grade_used, member_grade, detailing_raised, redistribution,
         water_binder, water_binder * binder_per_cement, cement, chloride, chloride * binder_per_cement,
         chloride * binder_per_counted, alkali, mixing_water, elongation, tendon_elongation, T_placing, curing_days, pour_length]
  measured:
    role: found
    of: [theta, w_graded, fy_measured / fyk, fst_measured / fy_measured, building_height]

  drifts: {of: [earthquake_drift, wind_drift], reciprocal: true, utilisation: true}
  concrete_grades: {of: [fcu], grade: C, title: {en: Concrete grade, zh: 混凝土强度等级}}
  impermeability_grades: {of: [S_provided], grade: S, title: {en: Impermeability grade, zh: 抗渗等级}}
  frost_grades: {of: [F_provided], grade: F, title: {en: Frost grade, zh: 抗冻等级}}
  seismic_grades:
    of: [governing_grade_used, member_grade]
    title: {en: Seismic grade, zh: 抗震等级}
    grades:
      "0": {en: special, zh: 特一级}
      "1": {en: "1", zh: 一级}
      "2": {en: "2", zh: 二级}
      "3": {en: "3", zh: 三级}
      "4": {en: "4", zh: 四级}
      "5": {en: none, zh: 非抗震}
  characteristic_period: {of: [characteristic_period / (1 s)], unit: s, title: {en: Characteristic period, zh: 特征周期}}

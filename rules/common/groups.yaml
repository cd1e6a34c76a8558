# The order in which checks are listed. An edition need not have them all; a check in no group comes last.
groups:
  whole_building:
    title: {en: The building as a whole, zh: 整体指标}
    checks: [height_limit, height_width_ratio, least_seismic_grade, detailing_grade, spectrum, load_factors, period_ratio,
             participating_mass, mode_count, stability_ratio, overturning_share, zero_stress_area, top_acceleration]
  storeys:
    title: {en: Storeys, zh: 楼层指标}
    checks: [storey_drift, torsion_ratio, shear_weight_ratio, stiffness_ratio, storey_strength_ratio, mass_ratio,
             weak_storey_shear, transfer_stiffness_ratio, base_stiffness_ratio, frame_shear_share, tube_frame_shear,
             second_order_effects]
  strength:
    title: {en: Strength, zh: 承载力}
    routine: [flexure, shear, axial_compression, eccentric_compression]
    checks: [flexure, shear, shear_section, axial_compression, eccentric_compression, biaxial_bending,
             axial_tension,
             eccentric_tension, torsion, torsion_section, punching, bearing, bearing_section, confining_layout]
  required:
    title: {en: Against the design program, zh: 与计算软件结果的比较}
    checks: [program_limits, required_steel, required_stirrups, required_steel_ratio, program_size]
  serviceability:
    title: {en: Cracks and deflection, zh: 裂缝和挠度}
    routine: [crack_width, deflection]
    checks: [crack_width, diagonal_cracking, crack_control, crack_control_quasi, deflection, overhang_deflection, camber, floor_frequency]
  materials:
    title: {en: Materials, zh: 材料}
    checks: [concrete_grade, concrete_grade_limit, bar_grade, bar_listed, bar_elongation, seismic_steel,
             tendon_listed, tendon_elongation]
  durability:
    title: {en: Durability, zh: 耐久性}
    routine: [cover]
    checks: [cover, thick_cover, water_binder, cement_content, chloride, alkali, long_life_measures, joint_spacing]
  anchorage:
    title: {en: Anchorage and laps, zh: 锚固和搭接}
    routine: [anchorage]
    checks: [anchorage, anchorage_bend, anchorage_compression, tendon_anchorage, lap, lap_compression, lap_horizontal,
             lap_share, lap_diameter, anchorage_ties, anchor_shape, welded_bar_ends, lap_ties, splice_stagger,
             splice_share, splice_place, coupler_room]
  bars:
    title: {en: Longitudinal bars, zh: 纵筋构造}
    routine: [min_reinforcement]
    checks: [min_reinforcement, max_reinforcement, bar_diameter, bar_count, bundles, clear_spacing, bar_spacing, side_bars,
             column_side_bars, torsion_steel, distribution_steel, edge_steel, shrinkage_steel, diagonal_steel]
  stirrups:
    title: {en: Stirrups, zh: 箍筋构造}
    checks: [stirrup_diameter, stirrup_spacing, stirrup_ratio, stirrup_legs, hook_tail, hook_angle]
  beam_details:
    title: {en: Details of beams, zh: 梁的局部构造}
    checks: [hanger_steel, added_stirrup_zone, kink_steel, curtailment, pinned_end_steel, bent_bar_angle, bend_position,
             mesh_steel, mesh_extent, redistribution_limit, redistributed_depth]
  corbels:
    title: {en: Corbels, zh: 牛腿}
    checks: [corbel_cracking, corbel_steel, corbel_hoops, corbel_bent_bars, corbel_bent_position]
  sizes:
    title: {en: Sizes, zh: 截面尺寸}
    checks: [least_size, proportions, slab_thickness, slab_span, slab_spanning, void_ratio, topping]
  seismic:
    title: {en: Seismic frames, zh: 框架抗震构造}
    routine: [axial_ratio, hoop_spacing]
    checks: [axial_ratio, end_compression_depth, end_steel_ratio, through_bars, through_steel, column_side_steel,
             column_tension_steel, column_symmetry, hoop_spacing, hoop_diameter, hoop_volume, leg_spacing, zone_length]
  joints:
    title: {en: Joints, zh: 框架节点}
    checks: [strong_column, joint_bar_size]
  boundaries:
    title: {en: Boundary elements, zh: 边缘构件}
    checks: [boundary_type_needed, boundary_extent, shaded_extent, unshaded_hoop_volume, loaded_end_column]
  walls:
    title: {en: Walls, zh: 墙}
    checks: [wall_thickness, wall_vertical_steel, wall_horizontal_steel, wall_curtains, wall_ties, wall_sliding,
             wall_stability, pier_shape, pier_length, base_zone]
  lifting:
    title: {en: Lifting, zh: 吊装}
    checks: [lifting_flexure, lifting_crack_width, lifting_crack_control, lifting_loop, loop_embedment]
  flat_slabs:
    title: {en: Slabs on columns, zh: 板柱节点}
    checks: [punching_outer, footing_punching, punching_details, capital_size, hidden_beam_steel, hidden_beam_stirrups,
             integrity_steel, integrity_splice]
  embedded_plates:
    title: {en: Embedded plates, zh: 预埋件}
    checks: [embed_strength, embed_details, embed_anchorage]

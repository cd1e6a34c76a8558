# The nouns of reviewers' sentences, where the title of the value that is judged, or of its limit, does not serve.
figures:
  named_by_rule:
    titled_by_rule: true
    rules: [slab_span, torsion_bar_spacing, kink_zone, cantilever_bar_count, beam_slenderness, deep_beam_slenderness,
            wide_beam, wide_beam_depth, beam_eccentricity, pier_length, base_pier_thickness, short_leg_thickness,
            coupling_width, deep_beam_width, corbel_hoop_spacing, corbel_hoop_size, corbel_bar_count, corbel_bar_size,
            corbel_anchorage, corbel_bend, deep_vertical_spacing, deep_vertical_size, deep_horizontal_spacing,
            deep_horizontal_size, coupling_leg_spacing, stirrup_spacing_compression, stirrup_diameter_compression,
            anchorage_slab, anchorage_simple_support, anchorage_middle_support, cover_foundation,
            cover_base_slab, cover_outer_steel, lifting_crack_width, second_order_effects, tube_frame_shear, lap_diameter,
            lap_horizontal, tendon_anchorage, column_bar_diameter, stirrup_ratio_seismic, bundle_crack_width]
  symmetry:
    rules: [column_symmetry]
    title: {en: Area of the bars of the weaker face, zh: 配筋较少一侧的纵筋面积}
    limit_title: {en: that of the other, zh: 另一侧的}

  # By the value.
  largest_bar_spacing:
    of: ["max(s_face, s_side)", "max(s_face, s_side - d_smallest)"]
    title: {en: Largest spacing of the main bars, zh: 纵筋最大间距}
  other_end_moment: {of: [M1], title: {en: Design moment at the other end, zh: 另一端弯矩设计值}}
  design_moment: {of: [M_e, M_pier, M_round, M_e_round], title: {en: Design moment, zh: 弯矩设计值}}
  axial_force: {of: [N_c], title: {en: Design axial force, zh: 轴向压力设计值}}
  deflection: {of: [f_net], title: {en: Deflection, zh: 挠度}}
  section_width: {of: [bw], title: {en: Section width, zh: 截面宽度}}
  outer_cover: {of: [cover], title: {en: Cover, zh: 保护层厚度}}
  anchorage: {of: [anchorage], title: {en: Anchorage length, zh: 锚固长度}}
  anchorage_bend: {of: [anchorage_bend], title: {en: Length of the bend, zh: 锚固弯折段长度}}
  compression_anchorage: {of: [anchorage_compression], title: {en: Anchorage of compression bars, zh: 受压钢筋锚固长度}}
  lap: {of: [lap], title: {en: Lap length, zh: 搭接长度}}
  compression_lap: {of: [lap_compression], title: {en: Lap of compression bars, zh: 受压钢筋搭接长度}}
  stirrup_spacing: {of: [s_v], title: {en: Stirrup spacing, zh: 箍筋间距}}
  stirrup_legs: {of: [n_v], title: {en: Stirrup legs, zh: 箍筋肢数}}
  hoop_legs: {of: [legs_zone], title: {en: Hoop legs in the end zones, zh: 加密区箍筋肢数}}
  zone_length: {of: [zone_length], title: {en: Length of the end zone, zh: 箍筋加密区长度}}
  through_bars: {of: [d_through], title: {en: Diameter of the through bars, zh: 通长纵筋直径}}
  support_bars: {of: [As_support_least], title: {en: Area of the support bars, zh: 支座上部纵筋面积}}
  one_face: {of: [As_weaker], title: {en: Area of the bars of one face, zh: 单侧纵筋面积}}
  slab_bar_spacing: {of: [s_slab], title: {en: Spacing of the slab's main bars, zh: 板受力钢筋间距}}
  edge_bars: {of: [edge_bars_area], title: {en: Area of the top bars at the edge, zh: 板边上部构造钢筋面积}}
  distribution_bars: {of: [As_distribution], title: {en: Area of the distribution bars, zh: 分布筋面积}}
  boundary_bars: {of: [As_boundary], title: {en: Area of the boundary element's bars, zh: 边缘构件纵筋面积}}
  boundary_bar_count: {of: [n_boundary_bars], title: {en: Number of the boundary element's bars, zh: 边缘构件纵筋根数}}
  boundary_bar_size: {of: [d_counted_bars], title: {en: Diameter of the boundary element's bars, zh: 边缘构件纵筋直径}}
  boundary_hoop_spacing:
    of: [s_boundary_hoop]
    title: {en: Vertical spacing of the boundary element's hoops, zh: 边缘构件箍筋、拉筋竖向间距}
  boundary_hoop_size:
    of: [d_boundary_hoop]
    title: {en: Diameter of the boundary element's hoops, zh: 边缘构件箍筋、拉筋直径}
  boundary_hoop_volume:
    of: [rho_v_boundary]
    title: {en: Hoop volume ratio of the boundary element, zh: 边缘构件体积配箍率}
  stiffness_weight: {of: [least_stiffness_weight], title: {en: Stiffness-weight ratio, zh: 刚重比}}
  net_tension:
    of: [sigma_ck - sigma_pc]
    title: {en: "Net tensile stress, characteristic combination", zh: 标准组合下的混凝土拉应力}
  net_lasting_tension:
    of: [sigma_cq - sigma_pc]
    title: {en: "Net tensile stress, quasi-permanent combination", zh: 准永久组合下的混凝土拉应力}
  yield_ratio: {of: [fy_measured / fyk], title: {en: Measured over nominal yield strength, zh: 屈服强度实测值与标准值之比}}
  hardening_ratio:
    of: [fst_measured / fy_measured]
    title: {en: Measured tensile over yield strength, zh: 抗拉强度与屈服强度实测值之比}
  chloride:
    of: [chloride, chloride * binder_per_cement, chloride * binder_per_counted]
    title: {en: Chloride content, zh: 氯离子含量}
  water_cement: {of: [water_binder * binder_per_cement], title: {en: Water-cement ratio, zh: 水灰比}}
  confined_height:
    of: [(confining_layers - 1) * confining_spacing]
    title: {en: Height over which the confining steel lies, zh: 间接钢筋的配置高度}
  mesh_layers: {of: [h / (middle_meshes + 1)], title: {en: Distance between layers of mesh, zh: 各层钢筋网之间的距离}}
  topping_and_plank:
    of: ["min(topping, h - topping)"]
    title: {en: Thinner of the topping and the precast plank, zh: 叠合层与预制底板厚度的较小值}
  capital_root:
    of: [h + capital_depth]
    title: {en: Depth at the root of the capital or drop panel, zh: 柱帽或托板根部的厚度}

  # By the rule.
  slab_thickness: {rules: [slab_thickness], of: [h, hf_top], title: {en: Slab thickness, zh: 板厚}}
  punched_slab:
    rules: [punching_details, punching_bent_details]
    of: [h]
    title: {en: Thickness of a slab with punching steel, zh: 配置抗冲切钢筋的板厚}
  wall_thickness:
    rules: [pier_slenderness, seismic_pier_slenderness, slab_column_pier_thickness, tall_pier_thickness]
    title: {en: Wall thickness, zh: 墙厚}
  hollow_top: {rules: [box_plates], of: [hf_top], title: {en: Thickness over the void, zh: 箱形内孔顶板厚度}}
  hollow_bottom: {rules: [box_plates], of: [hf_bottom], title: {en: Thickness under the void, zh: 箱形内孔底板厚度}}
  flanged_web: {rules: [flanged_column_size], of: [bw], title: {en: Web thickness, zh: 腹板厚度}}
  flanged_flange:
    rules: [flanged_column_size]
    of: ["min(hf_top, hf_bottom)"]
    title: {en: Flange thickness, zh: 翼缘厚度}
  shaded_length: {rules: [shaded_extent], title: {en: Length of the shaded zone, zh: 边缘构件阴影区长度}}
  shaded_flange:
    rules: [shaded_flange_extent]
    title: {en: Length of the shaded zone along the flange, zh: 阴影区沿翼墙的长度}
  shaded_projection:
    rules: [tall_shaded_extent]
    title: {en: Projection of the shaded zone past the flange, zh: 阴影区伸出翼墙或转角的长度}
  ordinary_boundary:
    rules: [boundary_type_needed]
    title: {en: Axial ratio at the foot of a pier with ordinary boundary elements, zh: 未设约束边缘构件的墙肢底截面轴压比}
  above_base_zone:
    rules: [base_zone]
    title: {en: Level of the foot of a pier that is not in the base zone, zh: 未按底部加强部位设计的墙肢底标高}
  one_way_slab:
    rules: [slab_spanning]
    title: {en: Ratio of the sides of a one-way slab, zh: 按单向板计算的板的长短边之比}
  beam_shape: {rules: [proportions], title: {en: Depth over width, zh: 截面高宽比}}
  column_shape: {rules: [column_proportions], title: {en: Long side over short side, zh: 柱截面长边与短边之比}}
  compression_steel:
    rules: [heavy_end_compression_steel]
    title: {en: Compression over tension steel at the beam's end, zh: 梁端受压与受拉钢筋面积之比}
  end_steel:
    rules: [end_steel_ratio, end_ratio_throughout]
    title: {en: Bottom over top steel at the beam's end, zh: 梁端底面与顶面纵筋面积之比}
  compression_depth:
    rules: [redistributed_depth, end_compression_depth, end_depth_throughout]
    title: {en: Relative depth of compression at the beam's end, zh: 梁端相对受压区高度}
  side_bars: {rules: [side_bars], title: {en: Area of the side bars on each face, zh: 梁每侧腰筋面积}}
  coupling_side_bars:
    rules: [coupling_side_steel]
    title: {en: Area of the side bars of both faces, zh: 连梁两侧腰筋总面积}
  shrinkage_steel: {rules: [shrinkage_steel], title: {en: Ratio of shrinkage steel, zh: 温度收缩钢筋配筋率}}
  corbel_ratio: {rules: [corbel_most_steel], title: {en: Steel ratio of the corbel, zh: 牛腿纵筋配筋率}}
  corbel_area: {rules: [corbel_steel], title: {en: Area of the corbel's main bars, zh: 牛腿纵向受力钢筋面积}}
  pier_end_bars: {rules: [pier_end_bars], title: {en: Area of the bars at the pier's end, zh: 墙肢端部竖向钢筋面积}}
  stubby_pier: {rules: [stubby_pier_steel], title: {en: Steel ratio of the column-like pier, zh: 柱状墙肢的配筋率}}
  short_column:
    rules: [max_steel_short_column]
    title: {en: Steel ratio of one face of a grade 1 short column, zh: 一级短柱每侧纵筋配筋率}
  roof_corner:
    rules: [roof_corner_steel]
    title: {en: Ratio of the beam's top steel at the roof corner, zh: 顶层端节点梁上部纵筋配筋率}
  integrity_steel:
    rules: [integrity_steel]
    title: {en: Tensile strength of the bottom bars through the column, zh: 贯通柱截面的板底钢筋受拉承载力}
  whole_length_stirrups:
    rules: [coupling_stirrup_spacing, coupling_hoop_spacing, tall_coupling_hoop_spacing, core_coupling_hoop_spacing]
    title: {en: Stirrup spacing along the whole coupling beam, zh: 连梁全长的箍筋间距}
  full_height_hoops:
    rules: [full_height_spacing, corner_hoop_spacing, stub_column_spacing]
    title: {en: Hoop spacing at mid-height of a column that needs close hoops throughout, zh: 箍筋需全高加密的柱，其中部箍筋间距}
  joint_hoop_spacing:
    rules: [joint_tie_spacing, joint_hoop_spacing]
    title: {en: Hoop spacing in the joint, zh: 节点区箍筋间距}
  joint_hoop_size:
    rules: [joint_tie_diameter, joint_hoop_diameter]
    title: {en: Hoop diameter in the joint, zh: 节点区箍筋直径}
  spiral_pitch: {rules: [spiral_pitch], title: {en: Pitch of the spiral, zh: 间接钢筋间距}}
  left_support_gap:
    rules: [clear_spacing_left]
    title: {en: Clear gap of the bars at the left support, zh: 左支座筋净间距}
  right_support_gap:
    rules: [clear_spacing_right]
    title: {en: Clear gap of the bars at the right support, zh: 右支座筋净间距}
  bottom_gap: {rules: [clear_spacing], title: {en: Clear gap of the bottom bars, zh: 下部纵筋净间距}}
  pier_end_steel:
    rules: [required_bottom_end, required_top_end]
    title: {en: Area of the bars at the pier's end, zh: 墙肢端部纵筋面积}
  corner_bar: {rules: [required_corner_bar], title: {en: Area of a corner bar, zh: 单根角筋面积}}
  stirrup_area: {rules: [required_stirrups], title: {en: Stirrup area, zh: 箍筋面积}}
  hoop_area: {rules: [required_hoops], title: {en: Hoop area in the end zones, zh: 加密区箍筋面积}}
  outer_leg: {rules: [required_outer_leg], title: {en: Area of one leg of the outer stirrup, zh: 外圈箍筋单肢面积}}
  vertical_web: {rules: [required_web_steel], title: {en: Vertical web steel in a metre, zh: 每米竖向分布筋面积}}
  horizontal_web: {rules: [required_horizontal_steel], title: {en: Horizontal web steel in a metre, zh: 每米水平分布筋面积}}
  diagonal_area: {rules: [required_diagonal_steel], title: {en: Area of the diagonal bars, zh: 对角斜筋面积}}
  program_ratio:
    rules: [required_steel_ratio, required_steel_tall_beam, stubby_pier_required, coupling_required_ratio]
    title: {en: Ratio of the steel that the program requires, zh: 计算配筋率}
  tension_moment:
    rules: [eccentric_tension, tension_beside_torsion]
    title: {en: Moment of the tension about the bars, zh: 轴向拉力对纵筋合力点的力矩}
  reversed_moment:
    rules: [pier_compression_reversed]
    title: {en: "Moment of the added eccentricity, reversed", zh: 反向附加偏心弯矩}
  flange_torque:
    rules: [top_flange_torsion, bottom_flange_torsion]
    title: {en: Torque on the flange, zh: 翼缘承受的扭矩设计值}
  shear_and_torsion: {rules: [torsion_section], title: {en: Stress from shear and torsion, zh: 剪扭作用下的截面应力}}
  punching_force:
    rules: [punching_outer, footing_punching, footing_punching_across]
    title: {en: Design punching force, zh: 冲切力设计值}
  hung_load: {rules: [hung_load_steel], title: {en: Load on each hanger, zh: 每道吊筋承受的荷载}}
  whole_wall_load: {rules: [whole_wall_stability], title: {en: Vertical load along the wall, zh: 墙顶竖向均布荷载}}
  lifting_moment: {rules: [lifting_flexure, lifting_flexure_top], title: {en: Design moment in lifting, zh: 吊装弯矩设计值}}
  lifting_stress: {rules: [lifting_crack_control], title: {en: Tensile stress in lifting, zh: 吊装时的混凝土拉应力}}

  # Limits.
  bending_resistance:
    of: [M, M1, M_skew, M_other, M_e, M_wall, M_pier, M_pier_pulled, M_about_face, M_round, M_e_round]
    limit_title: {en: the bending resistance, zh: 受弯承载力}
  shear_resistance:
    of: [V, V_wall, V_skew, V_along_b, V_column_amplified, V_joint]
    limit_title: {en: the shear resistance, zh: 受剪承载力}
  tension_resistance: {of: [N_pull], limit_title: {en: the tensile resistance, zh: 受拉承载力}}
  compression_resistance: {of: [N_c], limit_title: {en: the compressive resistance, zh: 受压承载力}}
  resisting_moment:
    rules: [eccentric_tension, tension_beside_torsion, pier_compression_reversed]
    limit_title: {en: the resisting moment, zh: 抵抗力矩}
  punching_resistance:
    rules: [punching, punching_outer, footing_punching, footing_punching_across]
    limit_title: {en: the punching resistance, zh: 受冲切承载力}
  bearing_resistance: {rules: [bearing, corbel_bearing], limit_title: {en: the bearing resistance, zh: 局部受压承载力}}
  sliding_resistance:
    rules: [wall_sliding]
    limit_title: {en: the sliding resistance of the construction joint, zh: 水平施工缝受剪承载力}
  stability_resistance:
    rules: [wall_stability, whole_wall_stability]
    limit_title: {en: the buckling resistance, zh: 稳定承载力}
  cracking_shear: {rules: [diagonal_cracking], limit_title: {en: the limit against diagonal cracks, zh: 斜截面抗裂限值}}
  section_limit:
    rules: [shear_section, pier_shear_section, two_way_shear_section, shear_section_across, amplified_beam_section,
            amplified_column_section, joint_shear_section, coupling_shear_section, deep_shear_section,
            grounded_pier_section, shear_section_supporting_beam, shear_section_transfer, torsion_section, bearing_section]
    limit_title: {en: the limit of the section, zh: 截面限值}
  least_steel:
    rules: [min_reinforcement, min_steel_top, min_steel_column, min_steel_face, corbel_least_steel, min_steel_frame_beam,
            min_steel_supports, min_steel_frame_column, min_steel_coupling, deep_main_ratio, min_steel_special_column,
            min_steel_tall_coupling, short_leg_steel, min_steel_transfer, min_steel_transfer_column, column_side_steel]
    limit_title: {en: the minimum steel, zh: 最小配筋面积}
  model_size: {rules: [program_size], limit_title: {en: that of the model, zh: 计算模型中的}}
  level_a: {rules: [level_b_study], limit_title: {en: the limit of level A, zh: A 级高度限值}}
  floor_load: {rules: [integrity_steel], limit_title: {en: the floor's load on the column, zh: 楼板传给柱的轴压力}}
  past_centre:
    rules: [anchorage_past_centre]
    limit_title: {en: "what passes the centre of the support,", zh: 伸过支座中心线所需的}

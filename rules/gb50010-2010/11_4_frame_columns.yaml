# 11.4 Seismic design: frame columns and wall-supporting columns. 抗震设计：框架柱及框支柱
quantities:
  stocky_in_shear:
    type: flag
    title: {en: Held to the lower seismic section limit, zh: 抗震受剪截面按较低限值}
    clause: 11.4.6
    evidence: text
    cases:
      # The program knows the whole span. Where it has no objection, a short segment may belong to a long beam.
      - when: kind == "beam" and length_of_segment and not given(program_objects)
        clause: 11.3.3
        case: {en: the segment is taken as the whole span, zh: 按梁段即为整跨}
        value: span_depth <= 2.5
        assumed: true
        might_be: ["false"]
        failure_waits: true
        asks: clear_length
      - {when: kind == "beam", clause: 11.3.3, value: span_depth <= 2.5}
      - when: >
          kind == "column" and not (given(shear_span) or given(clear_length) or cantilever or given(M) and M != 0)
          and not wall_supporting and l_shear > 2 * h_v and l_shear < 4 * h_v
        case: {en: the effective length overstates the shear span, zh: 按计算长度求得的剪跨偏大}
        value: shear_span / h_v <= 2
      - value: wall_supporting or l_shear / h_v <= 2

  short_column:
    type: flag
    title: {en: The shear-span ratio is 2 or less, zh: 剪跨比不大于 2}
    clause: none
    cases:
      - when: known(l_shear)
        value: lambda_least <= 2
      - case: {en: no length is given, zh: 未给出柱的长度}
        value: "false"
        assumed: true
        might_be: ["true"]
        asks: clear_length
  small_frame:
    type: flag
    title: {en: "Grade 4, or at most two storeys", zh: 四级或层数不超过 2 层}
    clause: none
    cases:
      - when: seismic_grade == "4" or given(storeys)
        value: seismic_grade == "4" or storeys <= 2
      - case: {en: no number of storeys is given, zh: 未给出房屋层数}
        value: "false"
        assumed: true

  As_side_face:
    symbol: As_h
    title: {en: "Steel along one side face, corners included", zh: h 边一侧纵筋面积（含角筋）}
    unit: mm²
    clause: none
    cases:
      - when: four_like_faces
        value: As_bottom
      - case: {en: the corner bars are the largest of their faces, zh: 角筋取所在边的最大直径}
        value: (As_all - As_bottom - As_top) / 2 + pi * (bars_bottom.d_max^2 + bars_top.d_max^2) / 4
        assumed: true
  corner_throughout:
    type: flag
    title: {en: A corner column of grade 1 or 2, zh: 一、二级框架的角柱}
    clause: none
    value: not seismic_grade in ["3", "4", "none"] and position == "corner"
  d_confined:
    symbol: dv
    title: {en: Diameter of the hoops that must confine the column, zh: 柱加密区箍筋直径}
    unit: mm
    clause: none
    alias: true
    cases:
      # Where the full height must be confined, the smaller of two sizes counts.
      - when: known(end_d_written) and not (corner_throughout or short_column or wall_supporting)
        value: d_zone
      - {value: d_v}
  rho_site:
    symbol: Δρ_site
    title: {en: Addition for tall buildings on class IV sites, zh: Ⅳ类场地较高高层建筑的增加值}
    unit: "%"
    clause: 11.4.12
    evidence: text
    cases:
      - {when: tall_on_site_iv, value: 0.1 %}
      - {value: 0}
  s_column_table:
    symbol: s0
    title: {en: Hoop spacing in the table, zh: 表列加密区箍筋最大间距}
    unit: mm
    clause: Table 11.4.12-2
    evidence: text
    reading: {en: "With bars of several sizes, the smallest sets the spacing.", zh: 纵筋直径不同时，按最小直径确定间距。}
    cases:
      - when: column_base
        value: min(column_zones.diameters[table_grade] * d_smallest, column_zones.spacing_base[table_grade])
      - value: min(column_zones.diameters[table_grade] * d_smallest, column_zones.spacing[table_grade])
  rho_column_table:
    symbol: ρ0
    title: {en: Least column steel in the table, zh: 表列柱最小配筋率}
    unit: "%"
    clause: none
    cases:
      - when: wall_supporting or position == "corner"
        case: {en: corner or wall-supporting column, zh: 角柱或框支柱}
        value: column_steel.corner[table_grade]
      - when: not given(system)
        case: {en: the structural system is not given, zh: 未给出结构体系}
        value: column_steel.inner[table_grade]
        assumed: true
        might_be: ["column_steel.inner_frame[table_grade]"]
        failure_waits: true
        asks: system
      - when: system == "frame"
        value: column_steel.inner_frame[table_grade]
      - value: column_steel.inner[table_grade]
  rho_weaker_bars:
    symbol: Δρ_s
    title: {en: Addition for bars under 500 MPa, zh: 钢筋强度低于 500 MPa 时的增加值}
    unit: "%"
    clause: Table 11.4.12-1 note
    evidence: text
    cases:
      - {when: fyk >= 500 MPa, value: 0}
      - {when: fyk >= 400 MPa, value: 0.05 %}
      - {when: fyk >= 335 MPa, value: 0.1 %}
      - out_of_scope: {en: The table makes no allowance for bars of 300 MPa., zh: 表中未规定采用 300 MPa 级钢筋时的增加值。}
  rho_column_min:
    symbol: ρmin
    title: {en: Least total steel of a seismic frame column, zh: 框架柱全部纵筋最小配筋率}
    unit: "%"
    clause: 11.4.12
    evidence: text
    value: rho_column_table + rho_weaker_bars + rho_high_strength + rho_site
  confined_throughout:
    type: flag
    title: {en: Confined over the full height at the spacing of grade 1, zh: 应按一级的间距全高加密}
    clause: none
    value: wall_supporting or short_column
  wide_spacing_allowed:
    type: flag
    title: {en: Stout hoops with close legs may stand further apart, zh: 箍筋直径较大且肢距较小，间距可放宽}
    clause: 11.4.12
    evidence: text
    value: >
      not column_base and (
        table_grade == "1" and d_confined > 12 mm and s_legs <= 150 mm
        or seismic_grade == "2" and d_confined >= 10 mm and s_legs <= 200 mm)
  s_column_zone:
    symbol: s_max
    title: {en: Greatest hoop spacing in a column's end zone, zh: 柱端加密区箍筋最大间距}
    unit: mm
    clause: 11.4.12
    evidence: text
    alias: true
    cases:
      - when: confined_throughout and table_grade != "0"
        case: {en: "a short or wall-supporting column, as in grade 1", zh: 短柱或框支柱，按一级取用}
        value: s_column_table(seismic_grade = "1")
      - when: s_zone > s_column_table and wide_spacing_allowed
        reading: {en: "The clause allows 150 mm outright, whatever the size of the bars.", zh: 条文直接允许采用 150 mm，不再按纵筋直径限制。}
        value: 150 mm
      - value: s_column_table
  d_column_hoop:
    symbol: dv_min
    title: {en: Least hoop size in a column's end zone, zh: 柱端加密区箍筋最小直径}
    unit: mm
    clause: none
    cases:
      - {when: seismic_grade == "4" and short_column, clause: 11.4.12, evidence: text, value: 8 mm}
      - {when: column_base, value: "column_zones.d_hoop_base[table_grade]"}
      - {value: "column_zones.d_hoop[table_grade]"}

  As_face_most:
    symbol: As
    title: {en: Steel on the fullest face, zh: 配筋最多一侧的纵筋面积}
    unit: mm²
    clause: none
    cases:
      - when: four_like_faces
        case: {en: the corner bars are the largest, zh: 角筋取最大直径}
        value: As_all / 4 + pi * bars_all.d_max^2 / 4
        assumed: true
      - {when: given(bars_side) or given(bars_all), value: "max(As_bottom, As_top, As_side_face)"}
      - {value: "max(As_bottom, As_top)"}
  As_pulled_outer:
    symbol: 1.25·As_cal
    title: {en: Steel of an edge or corner column in tension, zh: 小偏心受拉的边柱、角柱所需纵筋面积}
    unit: mm²
    clause: 11.4.13
    evidence: text
    value: 1.25 * As_pulled

  l_column_zone:
    symbol: l_zone
    title: {en: Length of a column's end zone, zh: 柱端加密区长度}
    unit: mm
    clause: 11.4.14
    evidence: text
    cases:
      - {when: column_base, value: "max(b_long, clear_length / 3, 500 mm)"}
      - {value: "max(b_long, clear_length / 6, 500 mm)"}

  n_table:
    symbol: n0
    title: {en: Limit in the table, zh: 表列轴压比限值}
    clause: none
    cases:
      - when: not given(system) and table_grade in ["1", "2"]
        case: {en: "the structural system is not given, so the most lenient", zh: 未给出结构体系，按限值最宽者}
        value: axial_limits.limit["frame_wall", table_grade]
        assumed: true
        might_be: ['axial_limits.limit["frame_supported_wall", table_grade]']
        failure_waits: true
        asks: system
      - when: not given(system) and not wall_supporting
        case: {en: "the structural system is not given, so the most lenient", zh: 未给出结构体系，按限值最宽者}
        value: axial_limits.limit["frame_wall", table_grade]
        assumed: true
        might_be: ['axial_limits.limit["frame", table_grade]']
        failure_waits: true
        asks: system
      - when: system == "wall" or system == "frame_supported_wall" and seismic_grade in ["3", "4"] and not wall_supporting
        reading:
          en: The table has no value for this column. It stands among walls, so the row of frame-wall buildings is taken.
          zh: 表中没有此类柱的限值。因其与剪力墙共同工作，按框架-剪力墙结构取用。
        value: axial_limits.limit["frame_wall", table_grade]
      - value: axial_limits.limit[system, table_grade]
  close_hoops:
    type: flag
    title: {en: Close compound hoops over the full height, zh: 沿柱全高采用加强的复合箍}
    clause: Table 11.4.16 note 4
    evidence: text
    cases:
      - when: hoop_type in ["grid", "compound_spiral"]
        clause: Table 11.4.16 note 4
        value: s_wide <= 100 mm and d_v >= 12 mm and s_legs(legs_zone = legs) <= 200 mm
      - when: hoop_type == "continuous_spiral"
        clause: Table 11.4.16 note 4
        value: s_wide - d_v <= 80 mm and d_v >= 10 mm and s_legs(legs_zone = legs) <= 200 mm
      - value: "false"
  dn_hoops:
    symbol: Δn_v
    title: {en: Increase for close hoops, zh: 加强箍筋的提高值}
    clause: none
    cases:
      - {when: close_hoops, value: 0.10}
      - {value: 0}
  dn_concrete:
    symbol: Δn_c
    title: {en: Reduction for strong concrete, zh: 高强混凝土的降低值}
    clause: Table 11.4.16 note 2
    evidence: text
    cases:
      - {when: fcu > 70 MPa, clause: Table 11.4.16 note 2, value: 0.10}
      - {when: fcu > 60 MPa, clause: Table 11.4.16 note 2, value: 0.05}
      - {value: 0}
  dn_short:
    symbol: Δn_λ
    title: {en: Reduction for a short column, zh: 短柱的降低值}
    clause: Table 11.4.16 note 3
    evidence: text
    cases:
      - {when: short_column, clause: Table 11.4.16 note 3, value: 0.05}
      - {value: 0}
  dn_core:
    symbol: Δn_k
    title: {en: Increase for a core cage, zh: 芯柱的提高值}
    clause: Table 11.4.16 note 5
    evidence: text
    cases:
      - {when: given(core_steel) and core_steel >= 0.8 % * A, clause: Table 11.4.16 note 5, value: 0.05}
      - {value: 0}
  n_limit:
    symbol: n_lim
    title: {en: Limit on the axial ratio, zh: 轴压比限值}
    clause: 11.4.16
    evidence: text
    value: min(n_table - dn_concrete - dn_short + dn_hoops + dn_core, 1.05)

  spirals:
    type: flag
    title: {en: Some form of spiral, zh: 各类螺旋箍}
    clause: none
    value: hoop_type in ["spiral", "compound_spiral", "continuous_spiral"]
  lambda_table:
    symbol: λv0
    title: {en: Characteristic value in the table, zh: 表列最小配箍特征值}
    clause: none
    cases:
      - when: table_grade == "0"
        out_of_scope: {en: The table has no value for this seismic grade., zh: 表中没有此抗震等级的数值。}
      - {when: table_grade == "1" and spirals, value: "spiral_demand.grade_1[n_axial]"}
      - {when: seismic_grade == "2" and spirals, value: "spiral_demand.grade_2[n_axial]"}
      - {when: spirals, value: "spiral_demand.grade_3[n_axial]"}
      - {when: table_grade == "1", value: "hoop_demand.grade_1[n_axial]"}
      - {when: seismic_grade == "2", value: "hoop_demand.grade_2[n_axial]"}
      - {value: "hoop_demand.grade_3[n_axial]"}
  lambda_hoops:
    symbol: λv
    title: {en: Least characteristic value of the hoops, zh: 最小配箍特征值}
    clause: 11.4.17
    evidence: text
    alias: true
    cases:
      - {when: wall_supporting, value: lambda_table + 0.02}
      - {value: lambda_table}
  rho_v_axial:
    symbol: ρv_min
    title: {en: Hoop volume that the axial ratio asks, zh: 轴压比要求的体积配箍率}
    unit: "%"
    clause: 11.4.17
    evidence: text
    value: lambda_hoops * max(fc, concrete.fc["C35"]) / fy_hoop
  V_confined:
    symbol: ρv
    title: {en: Volume of hoops in the confined length, zh: 加密区的箍筋体积比}
    unit: "%"
    clause: none
    alias: true
    cases:
      - when: confined_throughout or corner_throughout
        case: {en: "confined over the full height, so the widest spacing counts", zh: 全高加密，按最大间距计算}
        value: V_hoops(s_zone = s_wide, legs_zone = legs)
      - value: V_hoops
  rho_v:
    symbol: ρv
    title: {en: Volume ratio of the hoops, zh: 体积配箍率}
    unit: "%"
    clause: none
    alias: true
    cases:
      - when: hoop_type == "compound_spiral"
        clause: 11.4.17
        evidence: text
        reading:
          en: Hoops within a compound spiral count 0.8. The notation does not tell them from the spiral, so all do.
          zh: 复合螺旋箍中的非螺旋箍应乘以 0.8；标注无法区分，故全部乘以 0.8。
        value: 0.8 * V_confined
      - value: V_confined
  rho_v_floor:
    symbol: ρv_min
    title: {en: Least hoop volume, zh: 体积配箍率下限}
    unit: "%"
    clause: 11.4.17
    evidence: text
    cases:
      - when: wall_supporting
        value: 1.5 %
      # The intensity is asked for only where the verdict turns on it.
      - when: short_column and table_grade == "1" and (given(intensity) or rho_v >= 1.2 % and rho_v < 1.5 %) and intensity == 9
        value: 1.5 %
      - when: short_column
        value: 1.2 %
      - value: column_zones.rho_v[table_grade]

checks:
  column_proportions:
    part_of: proportions
    title: {en: Proportions of a seismic frame column, zh: 框架柱的尺寸比例}
    clause: 11.4.11
    evidence: text
    force: should
    asked_by: [seismic_grade]
    exempt:
      - when: not seismic_column
        why: {en: It concerns columns of seismic frames only., zh: 仅适用于抗震框架柱。}
    cases:
      - when: short_column
        broken: {en: The shear-span ratio should exceed 2., zh: 剪跨比宜大于 2。}
      - require: b_long / b_short <= 3
  column_size:
    part_of: least_size
    title: {en: Least size of a seismic frame column, zh: 框架柱最小截面尺寸}
    clause: 11.4.11
    evidence: text
    force: should
    unit: mm
    asked_by: [seismic_grade]
    exempt:
      - when: not seismic_column
        why: {en: It concerns columns of seismic frames only., zh: 仅适用于抗震框架柱。}
    cases:
      - {when: given(diameter) and small_frame, require: diameter >= 350 mm}
      - {when: given(diameter), require: diameter >= 450 mm}
      - {when: small_frame, require: b_short >= 300 mm}
      - {require: b_short >= 400 mm}

  min_steel_frame_column:
    part_of: min_reinforcement
    title: {en: Least total steel of a seismic frame column, zh: 框架柱全部纵筋最小配筋率}
    clause: 11.4.12
    evidence: text
    force: mandatory
    unit: mm²
    asked_by: [seismic_grade]
    asked_with: [bars_bottom, bars_top, bars_all, As_bottom, As_top]
    exempt:
      - when: not seismic_column
        why: {en: It concerns columns of seismic frames only., zh: 仅适用于抗震框架柱。}
    require: As_all >= rho_column_min * A
  column_side_steel:
    title: {en: Steel along the side faces of a seismic column, zh: 框架柱 h 边一侧的配筋率}
    clause: 11.4.12
    evidence: text
    force: mandatory
    unit: mm²
    asked_by: [seismic_grade]
    asked_with: [bars_bottom, bars_top, bars_all]
    exempt:
      - when: not seismic_column or given(diameter)
        why: {en: It concerns rectangular columns of seismic frames only., zh: 仅适用于矩形截面的抗震框架柱。}
    require: As_side_face >= 0.2 % * A
  column_hoop_spacing:
    part_of: hoop_spacing
    title: {en: Hoop spacing in a column's end zone, zh: 柱端加密区箍筋间距}
    clause: 11.4.12
    evidence: text
    force: mandatory
    unit: mm
    asked_by: [seismic_grade]
    asked_with: [stirrups]
    exempt:
      - when: not seismic_column
        why: {en: It concerns columns of seismic frames only., zh: 仅适用于抗震框架柱。}
    cases:
      - when: none(stirrups)
        broken: {en: The column has no hoops., zh: 柱未配箍筋。}
      - require: s_zone <= s_column_zone
  column_hoop_diameter:
    part_of: hoop_diameter
    title: {en: Hoop size in a column's end zone, zh: 柱端加密区箍筋直径}
    clause: 11.4.12
    evidence: text
    force: mandatory
    unit: mm
    asked_by: [seismic_grade]
    asked_with: [stirrups]
    exempt:
      - when: not seismic_column
        why: {en: It concerns columns of seismic frames only., zh: 仅适用于抗震框架柱。}
    require: d_confined >= d_column_hoop
  full_height_spacing:
    part_of: hoop_spacing
    title: {en: Hoops over the full height of a short or wall-supporting column, zh: 短柱、框支柱箍筋全高加密}
    clause: 11.4.12
    evidence: text
    force: mandatory
    unit: mm
    asked_by: [seismic_grade]
    asked_with: [stirrups]
    exempt:
      - when: not seismic_column or not confined_throughout
        why: {en: It concerns short and wall-supporting columns of seismic frames., zh: 仅适用于剪跨比不大于 2 的框架柱和框支柱。}
    require: s_wide <= s_column_zone

  max_steel_frame_column:
    part_of: max_reinforcement
    title: {en: Greatest total steel of a seismic frame column, zh: 框架柱全部纵筋最大配筋率}
    clause: 11.4.13
    evidence: text
    force: shall
    unit: "%"
    asked_by: [seismic_grade]
    asked_with: [bars_bottom, bars_top, bars_all, As_bottom, As_top]
    exempt:
      - when: not seismic_column
        why: {en: It concerns columns of seismic frames only., zh: 仅适用于抗震框架柱。}
    require: rho_all <= 5 %
  max_steel_short_column:
    part_of: max_reinforcement
    title: {en: Greatest steel on one side of a short column, zh: 一级短柱每侧纵筋的最大配筋率}
    clause: 11.4.13
    evidence: text
    force: should
    unit: "%"
    asked_by: [seismic_grade]
    asked_with: [bars_bottom, bars_top, bars_all, As_bottom, As_top]
    exempt:
      - when: not seismic_column or not seismic_grade in ["0", "1"] or given(diameter) or not short_column
        why: {en: It concerns short rectangular columns of grade 1., zh: 仅适用于一级且剪跨比不大于 2 的矩形柱。}
    require: As_face_most / A <= 1.2 %
  column_tension_steel:
    title: {en: Extra steel of an edge or corner column in tension, zh: 边柱、角柱小偏心受拉时增加的纵筋}
    clause: 11.4.13
    evidence: text
    force: shall
    unit: mm²
    reading: {en: "A wall's end column is checked by a row of its own, as an edge column.", zh: 剪力墙端柱请另列一行，按边柱验算。}
    where: {top_in_tension: top_under_M}
    asked_by: [N]
    asked_with: [bars_bottom, bars_top, bars_all, As_bottom, As_top]
    exempt:
      - when: not (kind == "column" and small_tension and seismic and frame) or given(position) and position == "interior"
        why:
          en: It concerns edge and corner columns of frames, in small eccentric tension in a seismic combination.
          zh: 仅适用于地震组合下处于小偏心受拉的框架边柱、角柱。
    cases:
      # A table that marks only its corner columns does not tell the edge ones from the inner ones.
      - when: As_all < As_pulled_outer and typed(position) != "interior"
        require: As_all >= As_pulled_outer
      - case: {en: enough wherever the column stands, zh: 无论柱位于何处均满足}
        require: As_all >= As_pulled_outer
  seismic_bar_spacing:
    part_of: bar_spacing
    title: {en: Spacing of the bars in a seismic column, zh: 框架柱纵筋间距}
    clause: 11.4.13
    evidence: text
    force: should
    unit: mm
    reading: {en: "Where either side exceeds 400 mm, all four faces are held to it.", zh: 任一边大于 400 mm 时，四边均按此要求。}
    asked_by: [seismic_grade]
    asked_with: [bars_bottom, bars_top, bars_all]
    exempt:
      - when: not seismic_column or b_long <= 400 mm
        why: {en: It concerns seismic frame columns over 400 mm across., zh: 仅适用于截面尺寸大于 400 mm 的抗震框架柱。}
    require: max(s_face, s_side) <= 200 mm

  corner_hoop_spacing:
    part_of: hoop_spacing
    title: {en: Hoops over the full height of a corner column, zh: 角柱箍筋全高加密}
    clause: 11.4.14
    evidence: text
    force: shall
    unit: mm
    asked_by: [seismic_grade]
    asked_with: [stirrups]
    exempt:
      - when: not seismic_column or not corner_throughout
        why: {en: It concerns corner columns of grades 1 and 2., zh: 仅适用于一、二级框架的角柱。}
    require: s_wide <= s_column_zone
  column_zone_length:
    part_of: zone_length
    title: {en: Length of a column's end zone, zh: 柱端加密区长度}
    clause: 11.4.14
    evidence: text
    force: shall
    unit: mm
    asked_by: [zone_length]
    exempt:
      - when: not seismic_column
        why: {en: It concerns columns of seismic frames only., zh: 仅适用于抗震框架柱。}
    require: zone_length >= l_column_zone

  column_leg_spacing:
    part_of: leg_spacing
    title: {en: Distance between the legs of a column's hoops, zh: 柱加密区箍筋肢距}
    clause: 11.4.15
    evidence: text
    force: should
    unit: mm
    asked_by: [seismic_grade]
    asked_with: [stirrups]
    exempt:
      - when: not seismic_column or given(diameter)
        why: {en: It concerns rectangular columns of seismic frames only., zh: 仅适用于矩形截面的抗震框架柱。}
      - when: none(stirrups)
        why: {en: There are no stirrups., zh: 未配箍筋。}
    cases:
      - {when: 'seismic_grade in ["0", "1"]', require: s_legs <= 200 mm}
      - {when: 'seismic_grade in ["2", "3"]', require: "s_legs <= max(250 mm, 20 * d_confined)"}
      - {require: s_legs <= 300 mm}
  column_bars_held:
    part_of: stirrup_legs
    title: {en: Every other bar is held by a leg, zh: 纵筋每隔一根有箍筋或拉筋约束}
    clause: 11.4.15
    evidence: text
    force: should
    asked_by: [seismic_grade]
    asked_with: [stirrups]
    exempt:
      - when: none(stirrups)
        why: {en: There are no stirrups., zh: 未配箍筋。}
      - when: not seismic_column or not faces_counted
        why: {en: It concerns rectangular seismic columns whose bars are known face by face., zh: 仅适用于各边纵筋根数已知的矩形抗震框架柱。}
    cases:
      - when: 2 * legs_zone > n_face_most and (given(legs_across) or b == h) and 2 * legs_across <= n_side
        require: legs_across >= floor(n_side / 2) + 1
      - require: legs_zone >= floor(n_face_most / 2) + 1

  axial_ratio:
    title: {en: Axial ratio, zh: 轴压比}
    clause: 11.4.16
    evidence: text
    force: should
    reading:
      en: >-
        N is taken to come from a seismic combination unless the row says that it does not.
        A column with no seismic combination is judged on the others.
      zh: 除注明为非地震组合者外，N 均按地震组合的轴力考虑。没有地震组合的柱按其他组合判断。
    where: {N_c: N_ratio}
    asked_by: [seismic_grade]
    asked_with: [N, N_seismic]
    exempt:
      - when: not seismic_column
        why: {en: It concerns columns of seismic frames only., zh: 仅适用于抗震框架柱。}
      - when: seismic_elsewhere or not compressed
        why: {en: It concerns compression in a seismic combination., zh: 仅适用于地震组合下的轴向压力。}
    cases:
      - when: known(l_shear) and short_column and lambda_least < 1.5 and n_axial <= n_limit
        clause: Table 11.4.16 note 3
        out_of_scope:
          en: With a shear-span ratio under 1.5 the limit needs a special study.
          zh: 剪跨比小于 1.5，轴压比限值应专门研究。
      - when: tall_on_site_iv and n_axial <= n_limit
        out_of_scope:
          en: On a class IV site the limit must be lowered, and the code gives no amount.
          zh: Ⅳ类场地上较高的高层建筑，限值应适当减小，规范未给出数值。
      - require: n_axial <= n_limit

  hoop_volume:
    title: {en: Hoop volume, zh: 体积配箍率}
    clause: 11.4.17
    evidence: text
    force: shall
    unit: "%"
    asked_by: [seismic_grade]
    asked_with: [stirrups]
    exempt:
      - when: not seismic_column
        why: {en: It concerns columns of seismic frames only., zh: 仅适用于抗震框架柱。}
    require: rho_v >= rho_v_floor
  hoop_volume_axial:
    part_of: hoop_volume
    title: {en: Hoop volume for the axial ratio, zh: 按轴压比要求的体积配箍率}
    clause: 11.4.17
    evidence: text
    force: shall
    unit: "%"
    where: {N_c: N_ratio}
    asked_by: [seismic_grade]
    asked_with: [stirrups]
    exempt:
      - when: not seismic_column or seismic_elsewhere
        why: {en: It concerns frame columns in a seismic combination., zh: 仅适用于地震组合下的框架柱。}
    require: rho_v >= rho_v_axial
  hoop_volume_strong:
    part_of: hoop_volume
    title: {en: Hoop volume in concrete above C60, zh: 混凝土高于 C60 时的体积配箍率}
    clause: Table 11.4.17 note
    evidence: text
    force: should
    unit: "%"
    where: {N_c: N_ratio}
    asked_by: [seismic_grade]
    asked_with: [stirrups]
    exempt:
      - when: not seismic_column or seismic_elsewhere or fcu <= 60 MPa
        why: {en: It concerns frame columns above C60 in a seismic combination., zh: 仅适用于地震组合下混凝土高于 C60 的框架柱。}
    cases:
      - {when: n_axial <= 0.6, require: rho_v >= rho_v_axial(lambda_hoops = lambda_hoops + 0.02)}
      - {require: rho_v >= rho_v_axial(lambda_hoops = lambda_hoops + 0.03)}

  column_span_spacing:
    part_of: hoop_spacing
    title: {en: Hoop spacing outside a column's end zone, zh: 柱非加密区箍筋间距}
    clause: 11.4.18
    evidence: text
    force: shall
    unit: mm
    asked_by: [seismic_grade]
    asked_with: [stirrups]
    exempt:
      - when: not seismic_column
        why: {en: It concerns columns of seismic frames only., zh: 仅适用于抗震框架柱。}
    cases:
      - {when: 'seismic_grade in ["3", "4"]', require: s_wide <= 15 * d_smallest}
      - {require: s_wide <= 10 * d_smallest}
  hoop_volume_outside:
    part_of: hoop_volume
    title: {en: Hoop volume outside the end zone, zh: 非加密区的体积配箍率}
    clause: 11.4.18
    evidence: text
    force: should
    unit: "%"
    asked_by: [seismic_grade]
    asked_with: [stirrups]
    exempt:
      - when: not seismic_column or rho_v(s_zone = s_wide, legs_zone = legs) >= rho_v / 2
        why: {en: It concerns frame columns whose hoops thin out by more than half., zh: 仅适用于非加密区配箍少于加密区一半的框架柱。}
    cases:
      - broken:
          en: Outside the end zone the hoop volume should be at least half that inside.
          zh: 非加密区的体积配箍率不宜小于加密区的一半。

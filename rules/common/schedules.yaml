# Tables whose rows are not yet sections in our fields, and how forces find their sections.
fields:
  span_label:
    type: text
    title: {en: Span of the beam, zh: 所在跨}
  model_id:
    type: text
    title: {en: Name in the analysis model, zh: 计算模型中的编号}
    note: {en: "B-3+B-4 are segments, from the left; C-1, C-2 are members alike.", zh: B-3+B-4 表示自左至右的各段；C-1、C-2 表示配筋相同的多个构件。}
  station:
    title: {en: Distance from the left end, zh: 距左端的距离}
    unit: mm
    min: 0
    max: 200000
  station_share:
    title: {en: Share of the length from the left end, zh: 距左端的相对距离}
    min: 0
    max: 1
  model_length:
    title: {en: Length in the analysis model, zh: 计算模型中的长度}
    unit: mm
    min: 0
    max: 200000
  unfactored:
    type: flag
    title: {en: "A load case, not a combination", zh: 单工况（非组合）}
  both_planes:
    type: flag
    title: {en: The other plane has a section of its own, zh: 另一方向已另列截面}
  from_schedule:
    type: flag
    title: {en: "A row of a beam, column or slab schedule", zh: 取自梁表、柱表或板表}
  bars_by_span:
    type: flag
    title: {en: The bars are headed by short and long span, zh: 钢筋按短向、长向列出}
  moments_by_span:
    type: flag
    title: {en: The moments are headed by short and long span, zh: 弯矩按短向、长向列出}
  titled_storey:
    type: text
    title: {en: Storey in the table's title, zh: 表名所注的楼层}
    note: {en: Reports name it where the row has no storey. No check reads it., zh: 该行未填楼层时，报告中以此称呼；不参与验算。}
  M_across:
    symbol: M′
    title: {en: Design moment about the other axis, zh: 另一方向的弯矩设计值}
    unit: kN·m
    min: -1e6
    max: 1e6
  V_across:
    symbol: V′
    title: {en: Design shear along b, zh: 沿 b 方向的剪力设计值}
    unit: kN
    min: -1e5
    max: 1e5

quantities:
  cover_left_out:
    type: flag
    title: {en: The schedule leaves the cover to the general notes, zh: 构件表未列保护层厚度}
    value: given(from_schedule) and from_schedule
  trace_across:
    type: flag
    title: {en: The forces across the beam are a mere trace, zh: 梁的平面外内力可忽略}
    reading:
      en: >-
        An analysis leaves a trace of sideways force in most beams. Up to a bending stress of fcu/100 in the web, and a
        shear stress of fcu/1000, it is taken as none.
      zh: 整体分析得到的梁大多带有微小的平面外内力；腹板弯曲应力不大于 fcu/100 且平均剪应力不大于 fcu/1000 时不予考虑。
    cases:
      - {when: kind != "beam" or not (given(b) and given(h) and given(concrete)), value: "false"}
      - {when: given(M_across) and abs(M_across) > fcu / 100 * h * bw^2 / 6, value: "false"}
      - {value: not (given(V_across) and abs(V_across) > fcu / 1000 * h * bw)}

checks:
  biaxial_bending:
    kinds: [ordinary, pier]
    title: {en: Bending about both axes, zh: 双向受力}
    clause: Mx+My
    evidence: text
    force: shall
    exempt:
      - when: not (bent_across or sheared_across and not given(both_planes))
        why: {en: No force acts in the other plane., zh: 另一方向没有内力。}
      - when: given(both_planes) and not (given(M) and abs(M) >= 0.5 kN·m)
        why: {en: "It bends in the other plane only, which has its own section.", zh: 仅在另一方向受弯，该方向已另列截面。}
      - when: trace_across
        why: {en: The forces in the other plane are a mere trace., zh: 另一方向的内力微小，可忽略。}
    asked_by: [bars_bottom, bars_top, bars_all, As_bottom, As_top]
    cases:
      - when: given(both_planes)
        out_of_scope:
          en: Each plane is checked by itself. Their interaction is not covered.
          zh: 两个方向已分别验算，双向受力的相互影响不在验算范围内。
      - out_of_scope:
          en: Only the forces in the plane of `h` are checked. Those in the other plane are not.
          zh: 仅验算了 h 所在平面内的内力，另一方向的内力未作验算。

input_rules:
  curtailed_at_support:
    columns: [bars_bottom]
    when: given(location) and location == "support" and cell.curtailed > 0
    message: {en: "At a support, give only the bars that reach it.", zh: 支座截面只应填写伸入支座的钢筋。}
  percent_as_fraction:
    columns: [lap_percent]
    when: given(cell) and cell <= 1 %
    message: {en: "This is a percentage. For all the bars, type 100 or 100%.", zh: 此项为百分率。全部搭接时请填写 100 或 100%。}

layouts:
  column_schedule:
    title:
      en: "A column schedule: each row gives section x, bending in the plane of h, and section y, in the plane of b."
      zh: 柱表：每行生成两个截面，x 为 h 所在平面，y 为 b 所在平面。
    needs_any: [corner_bars, middle_bars_b, middle_bars_h, tie_type]
    takes:
      kind: ["{kind}", column]
      both_planes: "yes"
      from_schedule: "yes"
    parts:
      - label: x
        takes:
          bars_top: ["{corner_bars}+{middle_bars_b|present}", "{corner_bars}", "{bars_top}"]
          bars_bottom: ["{corner_bars}+{middle_bars_b|present}", "{corner_bars}", "{bars_bottom}"]
          bars_side: ["{middle_bars_h|present}+{middle_bars_h}", "{bars_side}", "{middle_bars_h}"]
          both_planes: "{b|rectangular}"
      - label: "y"
        needs_any: [b]
        takes:
          b: "{h}"
          h: "{b}"
          bars_top: ["{corner_bars}+{middle_bars_h|present}", "{corner_bars}"]
          bars_bottom: ["{corner_bars}+{middle_bars_h|present}", "{corner_bars}"]
          bars_side: ["{middle_bars_b|present}+{middle_bars_b}", "{middle_bars_b}"]
          legs: "{legs_across}"
          legs_across: "{legs}"
          l0: ["{l0_out}", "{l0}"]
          l0_out: []
          M: "{M_across}"
          V: "{V_across}"
          M_across: []
          V_across: []
          M1: "{M1_across}"
          M1_across: []
          Mk: []
          Mq: []
          Nk: []
          Nq: []
          As_top: []
          As_bottom: []
          a_top: []
          a_bottom: []
          d_eq: []
    lookups:
      rectangular: {"*": "yes"}

  beam_schedule:
    title:
      en: "A beam schedule: each row gives the left support, the span and the right support."
      zh: 梁表：每行生成左支座、跨中、右支座三个截面。
    needs_any: [bars_left, bars_right, bars_supports, M_left, M_right, M_supports, V_left, V_right, V_mid]
    lacks: [section, location]
    takes:
      kind: ["{kind}", beam]
      from_schedule: "yes"
    parts:
      - label: left
        needs_any: [bars_top, M, Mk, Mq]
        takes:
          bars_top: ["{bars_left|present}", "{bars_through|present}", "{bars_top}", "{bars_through}", "{bars_left}"]
          bars_bottom: "{bars_bottom|at_support}"
          M: "{M_left}"
          V: ["{V_left}", "{V}"]
          Mk: "{Mk_left|nonzero}"
          Mq: "{Mq_left|nonzero}"
          As_top_required: ["{As_top_required_left}", "{As_top_required}"]
          As_bottom_required: ["{As_bottom_required_left}", "{As_bottom_required}"]
          Asv_required: ["{Asv_required_left}", "{Asv_required}"]
          As_top: []
          As_bottom: []
          d_eq: []
          bars_left: []
          bars_right: []
      - label: mid
        takes:
          bars_top: ["{bars_top}", "{bars_through|present}+({erection_bars|present})", "{bars_through|present}",
                     "({erection_bars|present})", "{bars_through}"]
          V: ["{V_mid}", "{V}"]
      - label: right
        needs_any: [bars_top, M, Mk, Mq]
        takes:
          bars_top: ["{bars_right|present}", "{bars_through|present}", "{bars_top}", "{bars_through}", "{bars_right}"]
          bars_bottom: "{bars_bottom|at_support}"
          M: "{M_right}"
          V: ["{V_right}", "{V}"]
          Mk: "{Mk_right|nonzero}"
          Mq: "{Mq_right|nonzero}"
          As_top_required: ["{As_top_required_right}", "{As_top_required}"]
          As_bottom_required: ["{As_bottom_required_right}", "{As_bottom_required}"]
          Asv_required: ["{Asv_required_right}", "{Asv_required}"]
          As_top: []
          As_bottom: []
          d_eq: []
          bars_left: []
          bars_right: []

  # Where there is no support column, a row stays one section.
  top_bars_apart:
    title: {en: Top bars are the continuous bars and the erection bars., zh: 上部纵筋取通长筋加架立筋。}
    needs_any: [erection_bars, bars_through]
    takes:
      bars_top: ["{bars_top}", "{bars_through|present}+({erection_bars|present})", "{bars_through|present}",
                 "({erection_bars|present})", "{bars_through}"]

  etabs:
    title: {en: "ETABS or SAP2000 element forces: M3 and V2 act in the plane of h; tension is positive.", zh: ETABS 或 SAP2000 单元内力：M3、V2 作用于 h 所在平面，轴力以拉为正。}
    role: forces
    columns:
      id: [Beam, Column, Brace, Frame, 梁, 柱, 支撑, 框架]
      storey: [Story, 楼层]
      case: [Output Case, Load Case/Combo, Load, Combo, Load Combo, 输出工况, 组合]
      case_type: [Case Type, 工况类型]
      Station: [Station, Loc, 测站]
      P: [P]
      V2: [V2]
      V3: [V3]
      T: [T]
      M2: [M2]
      M3: [M3]
    needs: [V2, M3]
    units: {Station: m, P: kN, V2: kN, V3: kN, T: kN·m, M2: kN·m, M3: kN·m}
    lookups:
      load_case: {Combination: "no", Combo: "no", 组合: "no", "*": "yes"}
    takes:
      id: "{id}"
      storey: "{storey}"
      case: "{case}"
      unfactored: "{case_type|load_case}"
      station: "{Station}"
      N: "{P|negated}"
      V: "{V2}"
      M: "{M3}"
      T: "{T|nonzero}"
      M_across: "{M2}"
      V_across: "{V3}"
      from_analysis: "yes"

  midas:
    title: {en: "Midas beam forces: Moment-y and Shear-z act in the plane of h; tension is positive.", zh: Midas 梁单元内力：弯矩-y、剪力-z 作用于 h 所在平面，轴力以拉为正。}
    role: forces
    columns:
      id: [Elem, 单元]
      case: [Load, 荷载]
      Part: [Part, 位置]
      Axial: [Axial, 轴向]
      Shear-y: [Shear-y, 剪力-y]
      Shear-z: [Shear-z, 剪力-z]
      Torsion: [Torsion, 扭矩]
      Moment-y: [Moment-y, 弯矩-y]
      Moment-z: [Moment-z, 弯矩-z]
    needs: [Shear-z, Moment-y]
    units: {Axial: kN, Shear-y: kN, Shear-z: kN, Torsion: kN·m, Moment-y: kN·m, Moment-z: kN·m}
    lookups:
      share: {I: "0", 1/4: "0.25", 2/4: "0.5", 1/2: "0.5", 3/4: "0.75", J: "1"}
    takes:
      id: "{id}"
      case: "{case}"
      station_share: "{Part|share}"
      N: "{Axial|negated}"
      V: "{Shear-z}"
      M: "{Moment-y}"
      T: "{Torsion|nonzero}"
      M_across: "{Moment-z}"
      V_across: "{Shear-y}"
      from_analysis: "yes"

joining:
  forces:
    sheets: [Forces, 内力, 内力表]
    places:
      left: {title: {en: left, zh: 左支座}, names: [左, 左端, I, I端, left support], up_to: 0.25, gives: {location: support}}
      mid: {title: {en: mid, zh: 跨中}, names: [中, midspan, middle], up_to: 0.75, gives: {location: midspan}}
      right: {title: {en: right, zh: 右支座}, names: [右, 右端, J, J端, right support], gives: {location: support}}
    # The shortest end zone of any seismic grade.
    end_zone:
      depth: h
      depths: 1.5
      forces: [V, T, Asv_required]
      bending: [M, Mk, Mq]
      with_moment: [T]
    planes: [x, "y"]
    across: [M_across, V_across]
    turned: {M: M_across, M1: M1_across, V: V_across, N: N, T: T}
    combinations:
      design: {names: [基本, 基本组合], forces: [M, M1, V, N, T, M_across, M1_across, V_across], flag: false}
      seismic: {names: [地震, 地震组合], forces: [M, M1, V, N, T, M_across, M1_across, V_across], flag: true}
      characteristic: {names: [标准, 标准组合], forces: [Mk, Nk], takes: {Mk: M, Nk: N}, pairs_with: quasi_permanent}
      quasi_permanent: {names: [准永久, 准永久组合], forces: [Mq, Nq], takes: {Mq: M, Nq: N}, pairs_with: characteristic}
      # N_gravity is no force that combinations vary, so the schedule may give it for them all.
      gravity: {names: [重力, 重力荷载代表值], forces: [], takes: {N_gravity: N}}
    flag: seismic
    expected: [M, V, N, Mk, Mq]
    unless_given: [gk]
    axial: [N, Nk, Nq]
    tension_positive: {kind: tie}
    agree: [kind, b, h, concrete, seismic_grade]
    alike: {kind: {coupling_beam: beam}}
    alone_only: [a_top, a_bottom, clear_length, segment, undrawn, steel, stirrup_steel, web_steel]
    member_parts:
      boundary:
        of: pier
        shares: [concrete, seismic_grade, cover, strengthened_zone, wall_axial_ratio, steel_program, design_failed]
        takes: {pier_length: [h], As_end_required: [As_end_required, As_top_required, As_bottom_required]}

templates:
  sections:
    title: {en: Sections, zh: 截面表}
    example: {id: KL1, storey: "2", section: mid, kind: beam, location: midspan, b: 250, h: 600, concrete: C30, steel: HRB400,
              stirrup_steel: HRB400, bars_bottom: 4C20, bars_top: 2C20, bars_side: G4C12, bars_all: null, stirrups: C8@100/200(2),
              cover: 20, exposure: "1", seismic_grade: none, frame: "yes", system: null, l0: 6000, clear_length: 5500, support: simple,
              M: 180, V: 120, N: null, seismic: "no", Mk: 135, Mq: 110, Nk: null, Nq: null, note: null}
  beams:
    title: {en: Beams, zh: 梁表}
    example: {id: KL1(3), storey: "2", span_label: "1", size: 250×600, concrete: C30, bars_through: 2C20, erection_bars: null,
              bars_left: 4C20, bars_right: 4C20, bars_bottom: 4C20, bars_side: G4C12, stirrups: C8@100/200(2), cover: 20,
              exposure: "1", seismic_grade: "2", l0: 6000, clear_length: 5500, support: continuous, M_left: -180, M: 150,
              M_right: -180, V_left: 150, V_mid: 110, V_right: 150, Mq_left: -100, Mq: 90, Mq_right: -100, model_id: null, note: null}
  columns:
    title: {en: Columns, zh: 柱表}
    example: {id: KZ1, storey: 1~3, size: 600×600, concrete: C35, bars_all: null, corner_bars: 4C25, middle_bars_b: 2C22,
              middle_bars_h: 2C22, tie_type: 1(4×4), stirrups: C10@100/200, cover: 20, exposure: "1", seismic_grade: "2",
              system: frame, position: interior, l0: 4500, clear_length: 3000, N: 2800, M: 220, V: 140, M_across: null,
              V_across: null, seismic: "yes", model_id: null, note: null}
  forces:
    title: {en: Forces, zh: 内力表}
    example: {id: KL1, storey: "2", section: mid, case: 1.3D+1.5L, seismic: "no", M: 150, V: 100, N: null, T: null,
              M_across: null, V_across: null, Mk: null, Nk: null, Mq: null, Nq: null}
  storeys:
    title: {en: Storeys, zh: 楼层表}
    example: {storey: "1", tower: null, storey_height: 4500, storey_mass: 1200, seismic_drift: 1/1250, wind_drift: 1/3000,
              displacement_ratio: 1.12, drift_ratio: 1.14, storey_shear: 3600, shear_factor: 1, storey_stiffness: 1500000,
              shear_capacity: 18000, frame_shear: null, frame_overturning_share: null}
    example_y: {seismic_drift: 1/1100, wind_drift: 1/2200, displacement_ratio: 1.18, drift_ratio: 1.19, storey_shear: 3450,
                shear_factor: 1, storey_stiffness: 1300000, shear_capacity: 17000, frame_shear: null, frame_overturning_share: null}

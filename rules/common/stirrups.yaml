# Stirrups and hoops. The end zone is the confined length (加密区).
fields:
  stirrups:
    type: stirrups
    title: {en: Stirrups, zh: 箍筋}
    choices: [A, B, C, D]
    min: 3
    max: 32
    expected_if_listed: true
  legs:
    drawn: true
    symbol: n
    title: {en: Stirrup legs that run along h, zh: 箍筋肢数（沿 h 方向）}
    min: 1
    max: 40
    whole: true
    otherwise:
      - when: known(legs_written) or not given(stirrups)
        value: legs_written
      - when: kind != "column" or given(diameter)
        case: {en: one closed stirrup, zh: 按双肢箍}
        value: 2
        assumed: true
  legs_across:
    drawn: true
    symbol: n′
    title: {en: Hoop legs that run along b, zh: 箍筋肢数（沿 b 方向）}
    min: 1
    max: 40
    whole: true
    question: {en: How many hoop legs run along b?, zh: 沿 b 方向的箍筋有几肢？}
    otherwise:
      - when: known(legs_across_most) and legs_alike > legs_across_most
        case: {en: "as along h, though there are too few bars for them", zh: 按沿 h 方向的肢数推定，但纵筋根数不足}
        value: legs_alike
        assumed: true
        might_be: [legs_across_most]
      - {value: legs_alike, assumed: true}
  count_free_legs:
    type: flag
    title: {en: Hoop legs that hold no bar count, zh: 计入未勾住纵筋的箍筋肢}
    question:
      en: Some columns have more hoop legs than bars for them to hold. Do those legs count?
      zh: 部分柱的箍筋肢数多于可勾住的纵筋根数，多出的肢是否计入？
    default: "false"
    might_be: ["true"]
    failure_waits: true
  hoop_type:
    drawn: true
    type: choice
    title: {en: Form of a column's hoops, zh: 柱箍筋形式}
    choices:
      ordinary: {en: simple or compound hoops, zh: 普通箍或复合箍}
      grid: {en: grid hoops, zh: 井字复合箍}
      spiral: {en: spiral, zh: 螺旋箍}
      compound_spiral: {en: compound spiral, zh: 复合螺旋箍}
      continuous_spiral: {en: continuous compound rectangular spiral, zh: 连续复合矩形螺旋箍}
    default: '"ordinary"'
  zone_length:
    drawn: true
    title: {en: Length of the end zone, zh: 加密区长度}
    wants_check: true
    unit: mm
    min: 100
    max: 20000
  hook_tail:
    drawn: true
    title: {en: Straight tail of the stirrup hooks, zh: 箍筋弯钩平直段长度}
    wants_check: true
    unit: mm
    min: 10
    max: 1000
  bent_bars:
    type: bars
    title: {en: Bent-up bars in one plane, zh: 同一弯起平面内的弯起钢筋}
    choices: [A, B, C, D]
    min: 3
    max: 50
  bent_angle:
    symbol: αs
    title: {en: Slope of the bent-up bars, zh: 弯起角}
    unit: °
    min: 30
    max: 60
    default: 45°

quantities:
  legs_written:
    symbol: n
    title: {en: Legs in the notation, zh: 标注的肢数}
    value: stirrups.legs
  end_legs_written:
    symbol: n
    title: {en: Legs of the end zone in the notation, zh: 标注的加密区肢数}
    value: stirrups.end_legs
  legs_zone:
    symbol: n
    title: {en: Legs in the end zone, zh: 加密区肢数}
    alias: true
    cases:
      - {when: not given(legs) and known(end_legs_written), value: end_legs_written}
      - {value: legs}
  legs_alike:
    symbol: n′
    title: {en: "Legs along b, judged by those along h", zh: 按沿 h 方向的肢数推定的沿 b 方向肢数}
    alias: true
    cases:
      - when: h >= b
        case: {en: as many as along h, zh: 与沿 h 方向的肢数相同}
        value: legs_zone
      - case: {en: no closer than those along h, zh: 肢距不小于沿 h 方向各肢的肢距}
        value: max(1 + floor((legs_zone - 1) * h / b), 2)
  faces_counted:
    type: flag
    title: {en: The bars of each face of the column are known, zh: 柱各边的纵筋根数已知}
    value: >
      kind == "column" and not given(diameter) and known(n_face_least) and known(n_side)
      and not (four_like_faces and b != h)
  # With only the total, n by n′ legs need 2n + 2n′ − 4 bars.
  legs_most:
    symbol: n_max
    title: {en: Legs along h that can hold a bar, zh: 沿 h 方向可勾住纵筋的肢数}
    cases:
      - {when: faces_counted, value: "max(n_face_least, 2)"}
      - {when: kind == "column" and not given(diameter), value: "max(floor(bars_all.count / 2), 2)"}
      - out_of_scope: {en: Only the legs of rectangular columns are counted., zh: 仅核对矩形柱的箍筋肢数。}
  legs_across_most:
    symbol: n′_max
    title: {en: Legs along b that can hold a bar, zh: 沿 b 方向可勾住纵筋的肢数}
    cases:
      - {when: faces_counted, value: n_side}
      - {value: "max(legs_most + 2 - legs_zone, 2)"}
  legs_held:
    symbol: n
    title: {en: Legs along h that count, zh: 沿 h 方向计入的肢数}
    alias: true
    cases:
      - when: known(legs_most) and legs_zone > legs_most and not count_free_legs
        case: {en: legs that hold no bar are left out, zh: 不计未勾住纵筋的肢}
        value: legs_most
      - value: legs_zone
  legs_across_held:
    symbol: n′
    title: {en: Legs along b that count, zh: 沿 b 方向计入的肢数}
    alias: true
    cases:
      - when: given(legs_across) and known(legs_across_most) and legs_across > legs_across_most and not count_free_legs
        case: {en: legs that hold no bar are left out, zh: 不计未勾住纵筋的肢}
        value: legs_across_most
      - value: legs_across
  d_v:
    symbol: dv
    title: {en: Diameter of the stirrups, zh: 箍筋直径}
    unit: mm
    cases:
      - {when: none(stirrups), value: 0}
      - {value: stirrups.d}
  Asv1:
    title: {en: Area of one leg, zh: 单肢箍筋面积}
    unit: mm²
    value: pi * d_v^2 / 4
  end_d_written:
    symbol: dv
    title: {en: Diameter of the end zone in the notation, zh: 标注的加密区箍筋直径}
    unit: mm
    value: stirrups.end_d
  d_v_largest:
    symbol: dv
    title: {en: Diameter of the largest stirrups, zh: 最大箍筋直径}
    unit: mm
    alias: true
    cases:
      - {when: known(end_d_written), value: end_d_written}
      - {value: d_v}
  # Of two sizes, d_v is the smaller. A rule that puts s_wide for s_zone asks about the rest of the member, and gets d_v.
  d_zone:
    symbol: dv
    title: {en: Diameter of the stirrups in the end zone, zh: 加密区箍筋直径}
    unit: mm
    alias: true
    cases:
      - {when: known(end_d_written) and s_zone < s_wide, value: end_d_written}
      - {value: d_v}
  Asv1_zone:
    symbol: Asv1
    title: {en: Area of one leg in the end zone, zh: 加密区单肢箍筋面积}
    unit: mm²
    alias: true
    cases:
      - {when: known(end_d_written), value: Asv1(d_v = d_zone)}
      - {value: Asv1}
  Asv1_here:
    symbol: Asv1
    title: {en: Area of one leg at this section, zh: 本截面的单肢箍筋面积}
    unit: mm²
    alias: true
    cases:
      - {when: known(end_d_written) and in_end_zone, value: Asv1_zone}
      - {value: Asv1}
  s_zone:
    symbol: s
    title: {en: Hoop spacing in the end zone, zh: 加密区箍筋间距}
    unit: mm
    value: stirrups.end_spacing
  s_wide:
    symbol: s
    title: {en: Widest spacing of the stirrups, zh: 非加密区箍筋间距}
    unit: mm
    cases:
      - {when: stirrups.spacing >= stirrups.end_spacing, value: stirrups.spacing}
      - {value: stirrups.end_spacing}
  # A column's shear is the same all the way up, so its wider spacing always governs.
  in_end_zone:
    type: flag
    title: {en: The section lies in a beam's end zone, zh: 截面位于梁端加密区}
    value: kind == "beam" and given(location) and location == "support"
  s_v:
    symbol: s
    title: {en: Stirrup spacing at this section, zh: 本截面的箍筋间距}
    unit: mm
    alias: true
    cases:
      - {when: in_end_zone, value: s_zone}
      - {value: s_wide}
  n_v:
    symbol: n
    title: {en: Legs at this section, zh: 本截面的箍筋肢数}
    alias: true
    cases:
      - {when: in_end_zone, value: legs_zone}
      - {when: known(legs_most) and legs > legs_most, value: legs_held(legs_zone = legs)}
      - {value: legs}
  Asv:
    title: {en: Area of all legs, zh: 箍筋各肢面积之和}
    unit: mm²
    value: n_v * Asv1_here
  rho_sv:
    symbol: ρsv
    title: {en: Stirrup ratio, zh: 面积配箍率}
    unit: "%"
    cases:
      - {when: none(stirrups), value: 0}
      - {value: Asv / (bw * s_v)}

  b_cor:
    symbol: bcor
    title: {en: Width inside the stirrups, zh: 箍筋内表面范围内的宽度}
    unit: mm
    cases:
      - {when: given(diameter), value: diameter - 2 * cover_bar}
      - {value: b_outer - 2 * cover_bar}
  h_cor:
    symbol: hcor
    title: {en: Depth inside the stirrups, zh: 箍筋内表面范围内的高度}
    unit: mm
    value: h - 2 * cover_bar
  s_legs:
    symbol: s_leg
    title: {en: Distance between hoop legs in the end zone, zh: 加密区箍筋肢距}
    unit: mm
    cases:
      - when: given(diameter)
        case: {en: cross-ties of a round column are not counted, zh: 圆柱不计内部拉筋}
        value: b_cor + d_v
      - when: kind == "column"
        value: max((b_cor + d_v) / max(legs_held - 1, 1), (h_cor + d_v) / max(legs_across_held - 1, 1))
      - value: (b_cor + d_v) / max(legs_zone - 1, 1)
  V_hoops:
    symbol: ρv
    title: {en: Volume of hoops over that of the core, zh: 箍筋体积与核心区体积之比}
    unit: "%"
    cases:
      - {when: none(stirrups), value: 0}
      - when: given(diameter)
        value: 4 * Asv1_zone / (b_cor * s_zone)
      - case: {en: "legs along their centre lines, overlaps counted once", zh: 肢长按中心线计，重叠部分只计一次}
        value: Asv1_zone * (legs_held * (h_cor + d_v) + legs_across_held * (b_cor + d_v)) / (b_cor * h_cor * s_zone)

input_rules:
  stirrups_too_close:
    columns: [stirrups]
    when: min(cell.spacing, cell.end_spacing) < 30 mm
    message: {en: "Stirrups cannot stand so close. Give the spacing in mm, like A8@200.", zh: 箍筋间距过小。间距应以 mm 计，如 A8@200。}
  legs_without_bars:
    columns: [stirrups]
    severity: warning
    when: (legs_zone > legs_most or given(legs_across) and legs_across > legs_across_most) and not given(count_free_legs)
    message:
      en: The hoops have more legs than the column has bars for them to hold. Check the legs and the bars.
      zh: 箍筋肢数多于可勾住的纵筋根数，请核对肢数和纵筋。
  generous_legs:
    columns: [legs]
    severity: warning
    when: given(cell) and cell > legs_written
    message: {en: "It is more than `stirrups` shows, and is used in its place.", zh: 此肢数多于“箍筋”所注，验算按此肢数进行。}

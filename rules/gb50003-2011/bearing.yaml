quantities:
  a0:
    title: {en: Effective length of the bearing, zh: 梁端有效支承长度}
    unit: mm
    clause: 5.2.4
    evidence: recalled
    expects: {beam_depth: mm, f: MPa, bearing_length: mm}
    value: min(10 * sqrt(beam_depth / f), bearing_length)
  a_loaded:
    symbol: a
    title: {en: Length that is loaded, zh: 局部受压面的长度}
    unit: mm
    clause: none
    alias: true
    cases:
      - {when: bearing_type == "uniform", value: bearing_length}
      - {value: a0}
  A_loaded:
    symbol: Al
    title: {en: Area that is loaded, zh: 局部受压面积}
    unit: mm²
    clause: none
    value: a_loaded * bearing_width
  A_spread:
    symbol: A0′
    title: {en: Area over which the load spreads in a long wall, zh: 按长墙求得的计算面积}
    unit: mm²
    clause: 5.2.3
    evidence: recalled
    cases:
      - when: top_flanged
        out_of_scope:
          en: Bearing on a pilaster is not covered. Give the rectangle under the bearing a row of its own.
          zh: 壁柱的局部受压不在验算范围内。可将支承面下的矩形部分另列一行验算。
      - when: bearing_position == "inside"
        reading: {en: The load spreads by no more than the thickness., zh: c 大于墙厚时取墙厚。}
        value: (a_loaded + min(edge_distance, b_short) + b_short) * b_short
      - when: bearing_position == "edge" and given(edge_distance) and edge_distance < b_short
        reading: {en: The load spreads no further than the end of the wall., zh: 计算面积不超出墙端。}
        value: (bearing_width + edge_distance + b_short) * b_short
      - when: bearing_position == "edge"
        value: (bearing_width + 2 * b_short) * b_short
      - when: bearing_position == "corner"
        value: (a_loaded + b_short) * b_short + (bearing_width + return_thickness - b_short) * return_thickness
      - evidence: secondary
        value: (a_loaded + b_short) * b_short
  A_effective:
    symbol: A0
    title: {en: Area that adds to the bearing strength, zh: 影响局部抗压强度的计算面积}
    unit: mm²
    clause: none
    alias: true
    cases:
      - when: given(b) or pier
        case: {en: within the member's own section, zh: 不超出构件截面}
        value: max(min(A_spread, A), A_loaded)
      - value: A_spread
  gamma_cap:
    symbol: γmax
    title: {en: Greatest factor on the bearing strength, zh: 局部抗压强度提高系数的上限}
    clause: none
    cases:
      - when: bearing_position in ["inside", "edge"] and given(edge_distance) and edge_distance == 0
        case: {en: the bearing reaches the end of the wall, zh: 局部受压面位于墙端}
        value: bearing_caps.gamma["end"]
      - value: bearing_caps.gamma[bearing_position]
  gamma_l:
    symbol: γ
    title: {en: Factor on the bearing strength, zh: 局部抗压强度提高系数}
    clause: 5.2.2
    evidence: recalled
    cases:
      - when: masonry_unit == "perforated_brick" or given(void_ratio)
        reading: {en: "The factor is held for solid brick, so perforated brick gets none.", zh: 仅收录了实心砖的提高系数，多孔砖不予提高。}
        value: 1
      - value: min(1 + 0.35 * sqrt(A_effective / A_loaded - 1), gamma_cap)
  psi:
    symbol: ψ
    title: {en: Share of the load from above that reaches the bearing, zh: 上部荷载的折减系数}
    clause: 5.2.4
    evidence: recalled
    value: max(1.5 - 0.5 * A_effective / A_loaded, 0)
  N_bearing:
    symbol: Nb
    title: {en: Force on the bearing, zh: 局部受压面上的压力}
    unit: kN
    clause: none
    alias: true
    cases:
      - {when: bearing_type == "uniform" or psi == 0, value: abs(F_bearing)}
      - {clause: 5.2.4, evidence: recalled, value: psi * sigma_above * A_loaded + abs(F_bearing)}
  Nlu:
    title: {en: Resistance of the bearing, zh: 局部受压承载力}
    unit: kN
    clause: 5.2.4
    evidence: recalled
    cases:
      - {when: bearing_type == "uniform", clause: 5.2.1, value: gamma_l * f * A_loaded}
      - {when: bearing_type == "lintel", value: 1.0 * gamma_l * f * A_loaded}
      - {value: 0.7 * gamma_l * f * A_loaded}

input_rules:
  load_from_above_left_out:
    columns: [sigma_above]
    severity: warning
    when: cell > 0 and bearing_type == "uniform"
    message: {en: "Under uniform pressure it is not used: `F_bearing` is the whole force.", zh: 局部均匀受压时不采用此值，“局部压力设计值”应为全部压力。}

checks:
  bearing:
    title: {en: Local bearing strength, zh: 局部受压承载力}
    clause: 5.2.4
    evidence: recalled
    force: shall
    unit: kN
    asked_by: [F_bearing, bearing_type]
    cases:
      - {when: bearing_type == "uniform", clause: 5.2.1, require: N_bearing <= Nlu}
      - {require: N_bearing <= Nlu}

# How a failing joint or coupling beam may be changed, besides the moves that it shares with other members.
moves:
  joint_hoops:
    fields: [stirrups]
    when: is_joint and (given(stirrups) or none(stirrups)) and not given(diameter)
    first_for: [hoop_spacing, hoop_diameter, hoop_volume, leg_spacing, stirrup_spacing, stirrup_diameter, stirrup_ratio]
    forms: ["{}@150(4)", "{}@100(3)", "{}@100(4)", "{}@80(4)", "{}@100(5)", "{}@80(5)", "{}@100(6)", "{}@80(6)"]
    sizes: [8, 10, 12, 14, 16]
    clears: [legs]
    keeps: [legs_zone, legs_zone * Asv1_zone / s_zone]
    fits: (b - 100 mm) / (legs_zone - 1) >= 100 mm
  coupling_hoops:
    fields: [stirrups]
    when: coupling_beam and (given(stirrups) or none(stirrups))
    first_for: [hoop_spacing, hoop_diameter, hoop_volume, leg_spacing, stirrup_spacing, stirrup_diameter, stirrup_ratio]
    forms: ["{}@100(2)", "{}@150(2)", "{}@80(2)", "{}@100(3)", "{}@100(4)", "{}@80(4)"]
    sizes: [8, 10, 12, 14, 16]
    clears: [legs]
    keeps: [legs_zone, legs_zone * Asv1_zone / s_zone]
    fits: legs_zone <= 2 or legs_zone <= bars_bottom.most_in_layer
  diagonal_bars:
    fields: [bars_diagonal]
    when: coupling and given(bars_diagonal)
    forms: ["2{}", "4{}", "6{}", "8{}"]
    sizes: [12, 14, 16, 18, 20, 22, 25, 28]
    clears: [As_diagonal]
    keeps: [As_diagonal]

quantities:
  is_joint:
    type: flag
    title: {en: A joint, zh: 节点}
    value: given(kind) and kind_text == "joint"
  diagonal_mass:
    title: {en: Diagonal bars, zh: 斜筋}
    unit: kg/m
    cases:
      - {when: known(As_diagonal), value: 7850 kg/m³ * 2 * As_diagonal}
      - {value: 0}

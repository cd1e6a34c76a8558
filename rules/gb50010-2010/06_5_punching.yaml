# 6.5 Punching. 受冲切承载力计算
quantities:
  a_punching:
    symbol: as
    title: {en: "Face to the bars, on the face where they lie deeper", zh: 钢筋合力点至板面的距离（取较大一侧）}
    unit: mm
    clause: none
    alias: true
    cases:
      - {when: known(a_top) and known(a_bottom), value: "max(a_top, a_bottom)"}
      - {when: known(a_top), value: a_top}
      - {value: a_bottom}
  h0_p:
    symbol: h0m
    title: {en: Mean effective depth of the two directions, zh: 两个方向有效高度的平均值}
    unit: mm
    clause: 6.5.1
    evidence: text
    cases:
      - when: known(d_faces_max)
        case: {en: the other direction's bars lie just inside, zh: 另一方向的钢筋紧靠其内侧}
        value: h - a_punching - d_faces_max / 2
        assumed: true
      - case: {en: the given position is the mean of both directions, zh: 所给钢筋位置为两个方向的平均值}
        value: h - a_punching
        assumed: true
  u_whole:
    symbol: u
    title: {en: Critical perimeter with no opening, zh: 未扣除板洞的计算截面周长}
    unit: mm
    clause: 6.5.1
    evidence: text
    cases:
      - when: given(load_diameter)
        value: pi * (load_diameter + 2 * punching_offset)
      - when: typed(position) == "interior"
        value: 2 * (load_b + load_h) + 4 * u_corner
      - when: position == "edge" and unbalanced
        case: {en: the side load_b is flush with the edge, zh: load_b 边与板边齐平}
        value: 2 * load_h + load_b + 2 * u_corner
        assumed: true
      - when: position == "edge"
        case: {en: the longer side is flush with the edge, zh: 长边与板边齐平}
        value: 2 * min(load_b, load_h) + max(load_b, load_h) + 2 * u_corner
        assumed: true
      - case: {en: both sides are flush with the edges, zh: 两边均与板边齐平}
        value: load_b + load_h + u_corner
        assumed: true
  punching_offset:
    symbol: a
    title: {en: Loaded area to the critical section, zh: 计算截面至荷载作用面边缘的距离}
    unit: mm
    clause: 6.5.1
    evidence: text
    value: h0_p / 2
  u_corner:
    symbol: uc
    title: {en: Perimeter around one corner, zh: 绕过一个角部的周长}
    unit: mm
    clause: none
    value: 2 * punching_offset
  u_m:
    symbol: um
    title: {en: Critical perimeter, zh: 计算截面周长}
    unit: mm
    clause: 6.5.1
    evidence: text
    alias: true
    cases:
      - when: given(punching_perimeter) or given(load_diameter) and typed(position) != "interior"
        value: punching_perimeter
      - when: near_opening and u_opening >= u_whole
        out_of_scope: {en: The opening takes the whole perimeter., zh: 板洞扣除了全部计算截面周长。}
      - when: near_opening
        clause: 6.5.2
        value: u_whole - u_opening
      - value: u_whole
  beta_s:
    symbol: βs
    title: {en: Long over short side of the loaded area, zh: 荷载作用面长边与短边之比}
    clause: 6.5.1
    evidence: text
    cases:
      - {when: given(load_diameter), value: 2}
      - when: max(load_b, load_h) > 4 * min(load_b, load_h)
        out_of_scope: {en: The loaded area is over four times as long as it is wide., zh: 荷载作用面长边与短边之比大于 4。}
      - value: max(max(load_b, load_h) / min(load_b, load_h), 2)
  eta_p:
    symbol: η
    title: {en: Shape and size factor, zh: 荷载作用面形状和周长的影响系数}
    clause: 6.5.1
    evidence: text
    value: min(0.4 + 1.2 / beta_s, 0.5 + punching_position.alpha_s[typed(position)] * h0_p / (4 * u_m))
  F_cone:
    symbol: F0
    title: {en: Tensile strength over the critical section, zh: 计算截面上的抗拉承载力}
    unit: kN
    clause: 6.5.1
    evidence: text
    value: ft * eta_p * u_m * h0_p
  Flu_plain:
    symbol: Flu
    title: {en: Punching resistance without shear steel, zh: 不配抗冲切钢筋的受冲切承载力}
    unit: kN
    clause: 6.5.1
    evidence: text
    value: 0.7 * punching_size.beta_h[h] * F_cone

  punching_steel:
    type: flag
    title: {en: Punching steel is given, zh: 配有抗冲切钢筋}
    clause: none
    value: given(As_punching) or given(As_punching_bent)
  F_punching_steel:
    symbol: Fs
    title: {en: Force in the punching steel, zh: 抗冲切钢筋承担的力}
    unit: kN
    clause: 6.5.3
    evidence: text
    cases:
      - {when: not given(As_punching_bent), value: 0.8 * fyv * As_punching}
      - {when: not given(As_punching), value: 0.8 * fy * As_punching_bent * sin(punching_bent_angle)}
      - {value: 0.8 * fyv * As_punching + 0.8 * fy * As_punching_bent * sin(punching_bent_angle)}
  Flu_reinforced:
    symbol: Flu
    title: {en: Punching resistance with stirrups or bent bars, zh: 配置箍筋或弯起钢筋的受冲切承载力}
    unit: kN
    clause: 6.5.3
    evidence: text
    value: min(0.5 * F_cone + F_punching_steel, 1.2 * F_cone)

  punching_offset_outer:
    symbol: a′
    title: {en: Loaded area to the section beyond the punching steel, zh: 配筋区以外的截面至荷载作用面边缘的距离}
    unit: mm
    clause: 6.5.4
    evidence: text
    cases:
      - {when: seismic_punching, clause: 11.9.4, value: punching_reach + h0_p / 2}
      - {value: h0_p + h0_p / 2}
  u_outer_whole:
    symbol: u′
    title: {en: Outer perimeter with no opening, zh: 未扣除板洞的配筋区以外周长}
    unit: mm
    clause: 6.5.4
    evidence: text
    cases:
      - when: seismic_punching
        clause: 11.9.4
        reading:
          en: The stirrups stand in arms along the column lines, so the perimeter runs straight from one arm's end to the next.
          zh: 箍筋沿柱轴线呈十字形布置，最不利周长取各肢端部的连线。
        value: u_whole(u_corner = sqrt(2) * punching_offset_outer)
      - value: u_whole(punching_offset = punching_offset_outer)
  u_outer:
    symbol: um′
    title: {en: Perimeter beyond the punching steel, zh: 配筋区以外的计算截面周长}
    unit: mm
    clause: 6.5.4
    evidence: text
    alias: true
    cases:
      # A round column at an edge has no derived perimeter, so this waits as `u_m` does.
      - {when: given(load_diameter) and typed(position) != "interior", value: punching_perimeter}
      - {when: near_opening, value: "u_outer_whole - u_opening(h0_p = 2 * punching_offset_outer)"}
      - {value: u_outer_whole}

checks:
  punching:
    title: {en: Punching strength, zh: 受冲切承载力}
    clause: 6.5.1
    evidence: text
    force: shall
    unit: kN
    asked_by: [Fl]
    exempt:
      - when: kind != "slab" and not given(Fl)
        why: {en: It concerns slabs only., zh: 仅适用于板。}
    cases:
      - when: kind != "slab" or hollow
        out_of_scope: {en: Punching is covered for solid slabs., zh: 仅验算实心板的受冲切承载力。}
      - when: seismic_punching and given(As_punching) and h >= 150 mm and Fl_eq > Flu_seismic_plain
        clause: 11.9.4
        require: Fl_eq <= max(Flu_seismic_reinforced, Flu_seismic_plain)
      - when: seismic_punching
        clause: 11.9.4
        reading:
          en: Where no stirrups count, the formula for the section beyond them is used. Bent bars do not count.
          zh: 不计箍筋时，采用配筋区以外截面的公式；弯起钢筋不计入。
        require: Fl_eq <= Flu_seismic_plain
      - when: punching_steel and Fl_eq > Flu_plain and h < 150 mm
        clause: 9.1.11
        case: {en: the slab is too thin for its punching steel to count, zh: 板厚不足，不计抗冲切钢筋}
        require: Fl_eq <= Flu_plain
      - when: punching_steel and Fl_eq > Flu_plain
        clause: 6.5.3
        reading:
          en: Where `punching_perimeter` is given, the section beyond the steel needs a row of its own.
          zh: 填写了“计算截面周长（已扣除洞口）”时，配筋区以外的截面应另列一行验算。
        require: Fl_eq <= max(Flu_reinforced, Flu_plain)
      - require: Fl_eq <= Flu_plain
  punching_outer:
    title: {en: Punching strength beyond the punching steel, zh: 配筋区以外的受冲切承载力}
    clause: 6.5.4
    evidence: text
    force: shall
    unit: kN
    asked_by: [As_punching, As_punching_bent]
    asked_with: [Fl]
    exempt:
      - when: kind != "slab" or given(punching_perimeter)
        why:
          en: It concerns slabs. With a given perimeter, the outer section needs a row of its own.
          zh: 仅适用于板；直接给出周长时，配筋区以外的截面应另列一行。
      - when: seismic_punching and not given(As_punching)
        why: {en: Bent bars do not count in an earthquake., zh: 地震组合下不计弯起钢筋。}
    cases:
      - when: seismic_punching
        clause: 11.9.4
        require: abs(Fl_outer) + Fl_from_moments <= Flu_seismic_plain(u_m = u_outer)
      - require: abs(Fl_outer) + Fl_from_moments <= Flu_plain(u_m = u_outer)

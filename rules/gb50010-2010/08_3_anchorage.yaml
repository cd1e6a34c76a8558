# 8.3 Anchorage. 钢筋的锚固
quantities:
  alpha_bar:
    symbol: α
    title: {en: Shape factor of the bar, zh: 钢筋的外形系数}
    clause: Table 8.3.1
    evidence: text
    cases:
      - when: plain_bars
        case: {en: "plain bars, which must end in a hook", zh: 光圆钢筋，末端应做弯钩}
        value: 0.16
      - case: {en: ribbed bars, zh: 带肋钢筋}
        value: 0.14
  ft_bond:
    symbol: ft
    title: {en: Tensile strength for bond, zh: 计算锚固长度的混凝土抗拉强度}
    unit: MPa
    clause: 8.3.1
    evidence: text
    value: 'min(ft, concrete.ft["C60"])'
  lab:
    title: {en: Basic anchorage length, zh: 基本锚固长度}
    unit: mm
    clause: 8.3.1
    evidence: text
    value: alpha_bar * fy / ft_bond * bar_diameter
  zeta_all:
    symbol: Πζ
    title: {en: Product of the factors, zh: 各修正系数之积}
    clause: none
    value: zeta_size * zeta_coated * zeta_disturbed * zeta_cover * zeta_surplus
  la:
    title: {en: Anchorage length in tension, zh: 受拉钢筋锚固长度}
    unit: mm
    clause: 8.3.1
    evidence: text
    value: max(max(zeta_all, 0.6) * lab, 200 mm)
  anchorage_form:
    type: choice
    choices:
      straight: {en: straight, zh: 直锚}
      wall: {en: a beam's bars in a wall, zh: 梁纵筋锚入墙内}
      joint: {en: bent or headed in a joint, zh: 节点内弯锚或加锚头}
      column_top: {en: bent or headed at a column's top, zh: 柱顶弯锚或加锚头}
      bent: {en: hook or anchor, zh: 弯钩或机械锚固}
    title: {en: Form of the anchorage, zh: 锚固方式}
    clause: none
    cases:
      - {when: kind == "beam" and anchored_in == "wall", value: '"wall"'}
      - {when: anchorage_end == "straight", value: '"straight"'}
      - when: plain_bars
        reading:
          en: A plain bar's hook is already in its shape factor, and earns no reduction.
          zh: 光圆钢筋的弯钩已计入外形系数，不再折减。
        value: '"straight"'
      - {when: beam_in_joint and not turned_down_in_joint, value: '"joint"'}
      - {when: kind == "column" and anchored_in == "column_top", value: '"column_top"'}
      - {value: '"bent"'}
  alpha_tendon:
    symbol: α
    title: {en: Shape factor of the tendon, zh: 预应力筋的外形系数}
    clause: Table 8.3.1
    evidence: text
    cases:
      - {when: tendon == "strand_7", value: 0.17}
      - {when: tendon == "strand_3", value: 0.16}
      - when: tendon == "threaded_bar"
        case: {en: as a ribbed bar, zh: 按带肋钢筋}
        value: 0.14
      - when: spiral_rib
        case: {en: spiral-ribbed wire, zh: 螺旋肋钢丝}
        value: 0.13
      - case: {en: "plain wire, as a plain bar", zh: 光面钢丝，按光圆钢筋}
        value: 0.16
  la_tendon:
    symbol: la
    title: {en: Anchorage length of the tendon, zh: 预应力筋的锚固长度}
    unit: mm
    clause: 8.3.1
    evidence: text
    value: max(lab(alpha_bar = alpha_tendon, fy = fpy, bar_diameter = tendon_diameter), 200 mm)

  zeta_size:
    symbol: ζd
    title: {en: Factor for large bars, zh: 粗直径钢筋的修正系数}
    clause: 8.3.2
    evidence: text
    cases:
      - {when: not plain_bars and bar_diameter > 25 mm, value: 1.1}
      - {value: 1}
  zeta_disturbed:
    symbol: ζs
    title: {en: Factor for disturbed bars, zh: 易受扰动钢筋的修正系数}
    clause: 8.3.2
    evidence: text
    cases:
      - {when: disturbed, value: 1.1}
      - {value: 1}
  zeta_coated:
    symbol: ζe
    title: {en: Factor for coated bars, zh: 涂层钢筋的修正系数}
    clause: 8.3.2
    evidence: text
    cases:
      - when: coated and plain_bars
        out_of_scope: {en: The code has no factor for coated plain bars., zh: 规范未给出涂层光圆钢筋的修正系数。}
      - {when: coated, clause: 8.3.2, value: 1.25}
      - {value: 1}
  zeta_surplus:
    symbol: ζr
    title: {en: Factor for surplus steel, zh: 配筋富余的修正系数}
    clause: 8.3.2
    evidence: text
    cases:
      - when: given(steel_use) and not (earthquake_design or repeated_load or crane_beam)
        clause: 8.3.2
        value: steel_use
      - value: 1
  zeta_cover:
    symbol: ζc
    title: {en: Factor for thick cover, zh: 厚保护层的修正系数}
    clause: none
    cases:
      - when: given(anchorage_cover) and anchorage_cover >= 3 * bar_diameter
        value: cover_factors.zeta[anchorage_cover / bar_diameter]
      - value: 1

  l_straight:
    symbol: la
    title: {en: Straight anchorage length needed, zh: 所需直锚长度}
    unit: mm
    clause: none
    alias: true
    cases:
      - {when: seismic_splices, value: laE}
      - {value: la}
  l_basic:
    symbol: lab
    title: {en: Basic length for a hook or an anchor, zh: 弯钩或机械锚固采用的基本锚固长度}
    unit: mm
    clause: none
    alias: true
    cases:
      - {when: seismic_splices, value: labE}
      - {value: lab}
  l_anchorage:
    symbol: la_req
    title: {en: Anchorage length needed, zh: 所需锚固长度}
    unit: mm
    clause: none
    alias: true
    cases:
      - when: anchorage_form == "wall" and earthquake_design
        clause: 11.7.11
        evidence: text
        value: max(l_straight, 600 mm)
      - {when: 'anchorage_form in ["straight", "wall"]', value: l_straight}
      - {when: anchorage_form == "joint", value: l_joint}
      - {when: anchorage_form == "column_top", clause: 9.3.6, evidence: text, value: 0.5 * l_basic}
      - {clause: 8.3.3, evidence: text, value: 0.6 * l_basic}

  l_compression:
    symbol: la′
    title: {en: Anchorage length needed in compression, zh: 所需受压锚固长度}
    unit: mm
    clause: 8.3.4
    evidence: text
    value: 0.7 * l_straight

checks:
  anchorage:
    title: {en: Anchorage length, zh: 锚固长度}
    clause: 8.3.1
    evidence: text
    force: shall
    unit: mm
    where: {bar_diameter: d_anchored}
    asked_by: [anchorage]
    exempt:
      - when: unstressed_anchorage
        why: {en: The bars are not fully stressed at this support., zh: 钢筋在该支座处不充分利用抗拉强度。}
    cases:
      - when: anchorage < l_anchorage and anchorage >= l_anchorage_g101
        evidence: recalled
        case: {en: "short of the formula, but as the G101 drawings give it in whole diameters", zh: 略小于公式值，但满足 G101 图集取整后的长度}
        require: anchorage >= l_anchorage_g101
      - when: anchorage_form == "bent" and beam_in_joint and anchorage < l_anchorage and anchorage >= l_joint(l_basic = l_basic_g101)
        clause: 9.3.7
        out_of_scope:
          en: In an end joint, the top bars of a roof or transfer beam turn down to be lapped or anchored. That is not covered.
          zh: 屋面框架梁、框支梁的上部纵筋在端节点内应向下弯折后搭接或锚固，不在验算范围内。
      - {when: anchorage_form == "wall" and earthquake_design, clause: 11.7.11, require: anchorage >= l_anchorage}
      - {when: anchorage_form == "wall", clause: 9.4.7, require: anchorage >= l_anchorage}
      - when: anchorage_form == "joint" and earthquake_design
        clause: 11.6.7
        reading:
          en: The bars reach the column's far bars, and a hook is bent by 15d (9.3.4), which `anchorage_bend` checks.
          zh: 钢筋伸至柱外侧纵筋内边；弯锚时弯折 15d（第 9.3.4 条），弯折长度另项验算。
        require: anchorage >= l_anchorage
      - when: anchorage_form == "joint"
        clause: 9.3.4
        reading:
          en: The bars reach the column's far bars, and a hook is bent by 15d, which `anchorage_bend` checks.
          zh: 钢筋伸至柱外侧纵筋内边；弯锚时弯折 15d，弯折长度另项验算。
        require: anchorage >= l_anchorage
      - {when: anchorage_form == "column_top", clause: 9.3.6, require: anchorage >= l_anchorage}
      - {when: anchorage_form == "bent", clause: 8.3.3, require: anchorage >= l_anchorage}
      - {require: anchorage >= l_anchorage}
  tendon_anchorage:
    title: {en: Anchorage length of the tendons, zh: 预应力筋锚固长度}
    clause: 8.3.1
    evidence: text
    force: shall
    unit: mm
    asked_by: [tendon_anchorage]
    exempt:
      - when: not (prestressed or given(tendon_anchorage))
        why: {en: The member is not prestressed., zh: 非预应力构件。}
    require: tendon_anchorage >= la_tendon

  anchorage_compression:
    title: {en: Anchorage length in compression, zh: 受压钢筋锚固长度}
    clause: 8.3.4
    evidence: text
    force: shall
    unit: mm
    reading: {en: "The bars are fully stressed, whatever tension steel is to spare.", zh: 受压钢筋按充分利用考虑，不计受拉钢筋的配筋富余。}
    where: {bar_diameter: d_main, zeta_surplus: 1}
    asked_by: [anchorage_compression]
    cases:
      - when: anchorage_compression < l_compression and anchorage_compression >= l_compression(l_straight = l_straight_g101)
        case: {en: "short of the formula, but as the G101 drawings give it in whole diameters", zh: 略小于公式值，但满足 G101 图集取整后的长度}
        require: anchorage_compression >= l_compression_g101
      - require: anchorage_compression >= l_compression

# What a masonry member is. Its outline and its design forces are the common fields.
fields:
  kind:
    from: common
    choices:
      masonry_wall: {en: masonry wall, zh: 砌体墙}
      masonry_column: {en: masonry column, zh: 砌体柱}
      # The common rules name these. `not_masonry` refuses them.
      beam: {en: concrete beam, zh: 混凝土梁}
      slab: {en: concrete slab, zh: 混凝土板}
      column: {en: concrete column, zh: 混凝土柱}
      tie: {en: concrete tie, zh: 混凝土拉杆}
      wall: {en: concrete wall, zh: 混凝土墙}
    spellings: {墙: masonry_wall, 砖墙: masonry_wall, 柱: masonry_column, 砖柱: masonry_column}
    calc_default: '"masonry_wall"'
  b:
    from: common
    title: {en: Width of the section, zh: 截面宽度}
    note: {en: "Empty for a metre of continuous wall. With a pilaster, its width.", zh: 取连续墙体的 1 m 时留空；带壁柱时填壁柱宽度。}
    otherwise:
      - when: kind == "masonry_wall" and not (given(bf_top) or given(hf_top))
        case: {en: a metre of continuous wall, zh: 取连续墙体的 1 m}
        value: 1000 mm
        assumed: true

  masonry_unit:
    type: choice
    title: {en: Masonry unit, zh: 块体种类}
    choices:
      fired_brick: {en: fired common brick, zh: 烧结普通砖}
      perforated_brick: {en: fired perforated brick, zh: 烧结多孔砖}
      autoclaved_brick: {en: autoclaved brick, zh: 蒸压砖}
      concrete_unit: {en: concrete brick or block, zh: 混凝土砖或砌块}
      rubble: {en: rubble, zh: 毛石}
    calc_default: '"fired_brick"'
  void_ratio:
    title: {en: Voids in a perforated brick, zh: 孔洞率}
    unit: "%"
    min: 5
    max: 60
    hint: {en: "For 28 %, write 28.", zh: 孔洞率为 28% 时填 28。}
  brick:
    type: choice
    title: {en: Brick grade, zh: 砖强度等级}
    choices: [MU10, MU15, MU20, MU25, MU30]
  mortar:
    type: choice
    title: {en: Mortar grade, zh: 砂浆强度等级}
    note: {en: M0 is mortar that has not set., zh: 砂浆尚未硬化时填 M0。}
    choices: [M0, M2.5, M5, M7.5, M10, M15]
  cement_mortar:
    type: flag
    title: {en: Cement mortar without lime, zh: 水泥砂浆}
  workmanship:
    type: choice
    title: {en: Workmanship class, zh: 施工质量控制等级}
    choices: [A, B, C]
    spellings: {A级: A, B级: B, C级: C}
    default: '"B"'

  H0:
    title: {en: Effective height, zh: 计算高度}
    note: {en: "With a free top, twice the height.", zh: 上端为自由端时为构件高度的两倍。}
    unit: mm
    min: 100
    max: 50000
    clause: 5.1.3
    evidence: recalled
    otherwise:
      - when: given(member_height) and free_top
        case: {en: free top, zh: 上端为自由端}
        value: 2 * member_height
  H0_out:
    symbol: H0b
    title: {en: Effective height for buckling along b, zh: 沿 b 方向的计算高度}
    unit: mm
    min: 100
    max: 50000
    otherwise:
      - case: {en: the same in both directions, zh: 两个方向相同}
        value: H0
        assumed: true
  member_height:
    symbol: H
    title: {en: Height of a member with a free top, zh: 上端自由构件的高度}
    unit: mm
    min: 100
    max: 25000
  free_top:
    type: flag
    title: {en: The top is free, zh: 上端为自由端}
    default: "false"
  self_supporting:
    type: flag
    title: {en: Carries its own weight only, zh: 自承重墙}
    default: "false"
  opening_width:
    symbol: bs
    title: {en: Width of the openings in a bay, zh: 门窗洞口总宽度}
    note: {en: 0 for a wall without openings., zh: 无洞口时填 0。}
    unit: mm
    min: 0
    max: 100000
  bay_width:
    symbol: s
    title: {en: Width of the bay between cross walls or pilasters, zh: 相邻横墙或壁柱之间的距离}
    unit: mm
    min: 300
    max: 100000
    otherwise:
      - {when: given(cross_wall_spacing), value: cross_wall_spacing}
  cross_wall_spacing:
    symbol: sw
    title: {en: Spacing of the cross walls bonded to it, zh: 与墙连接的相邻横墙间距}
    unit: mm
    min: 300
    max: 100000

  failure_joint:
    type: choice
    title: {en: Joint that tension would open, zh: 受拉破坏截面}
    note: {en: A wall that spans upwards opens its bed joints., zh: 竖向受弯的墙沿通缝破坏。}
    choices:
      toothed: {en: toothed joint, zh: 沿齿缝}
      bed: {en: bed joint, zh: 沿通缝}
    spellings: {齿缝: toothed, 通缝: bed}
  sigma_0:
    symbol: σ0
    title: {en: Mean compression from the design permanent load, zh: 永久荷载设计值产生的平均压应力}
    unit: MPa
    min: 0
    max: 10
  gamma_G:
    symbol: γG
    title: {en: Factor on the permanent load, zh: 永久荷载分项系数}
    min: 0.9
    max: 1.5

  bearing_type:
    type: choice
    title: {en: What bears on the masonry, zh: 局部受压类型}
    choices:
      uniform: {en: uniform pressure, zh: 局部均匀受压}
      beam_end: {en: end of a beam, zh: 梁端支承}
      lintel: {en: end of a lintel, zh: 过梁支承}
  bearing_position:
    type: choice
    title: {en: Where the bearing lies, zh: 局部受压位置}
    choices:
      inside: {en: inside the section, zh: 截面中部}
      edge: {en: at a face of the wall, zh: 墙边}
      corner: {en: at a corner, zh: 墙角}
      end: {en: at the end of the wall, zh: 墙端}
  bearing_length:
    symbol: a
    title: {en: Length of the bearing, zh: 支承长度}
    note: {en: "At a face, into the wall; elsewhere along it. A beam lies this way.", zh: 位于墙边时沿墙厚方向，其余沿墙长方向；梁沿此方向搁置。}
    unit: mm
    min: 20
    max: 5000
  bearing_width:
    symbol: bl
    title: {en: Width of the bearing, zh: 支承宽度}
    unit: mm
    min: 20
    max: 5000
  edge_distance:
    symbol: c
    title: {en: Bearing to the nearer end of the wall, zh: 局部受压面至墙端的较小距离}
    unit: mm
    min: 0
    max: 20000
  return_thickness:
    symbol: h1
    title: {en: Thickness of the other wall at a corner, zh: 墙角另一侧的墙厚}
    unit: mm
    min: 50
    max: 2000
  beam_depth:
    symbol: hc
    title: {en: Depth of the beam that bears, zh: 所支承梁的截面高度}
    unit: mm
    min: 50
    max: 5000
  sigma_above:
    symbol: σu
    title: {en: Mean design compression from above the bearing, zh: 上部平均压应力设计值}
    unit: MPa
    min: 0
    max: 10

quantities:
  pier:
    type: flag
    title: {en: A masonry column, zh: 砌体柱}
    clause: none
    value: kind == "masonry_column"

input_rules:
  not_masonry:
    columns: [kind]
    when: not cell in ["masonry_wall", "masonry_column"]
    message:
      en: That is a concrete member. This rulebook checks `masonry_wall` and `masonry_column`.
      zh: 此为混凝土构件。本规则库仅验算砌体墙和砌体柱。
  not_a_masonry_outline:
    columns: [diameter, bf_bottom, hf_bottom, voids, void_diameter]
    when: given(cell)
    message:
      en: A masonry section is a rectangle, or a T whose flange is `bf_top` by `hf_top`.
      zh: 砌体截面只能是矩形，或翼缘为“上翼缘计算宽度”×“上翼缘厚度”的 T 形。
  concrete_input:
    columns: [concrete, bars_bottom, bars_top, bars_all, stirrups, l0, l0_out, support, A_l, sigma_bearing, Mk, Mq, Nk, Nq, gk, qk]
    severity: warning
    when: given(cell)
    message:
      en: It is for concrete members, and is not used. Masonry is checked unreinforced, from `H0` and the design forces.
      zh: 此项用于混凝土构件，未予采用。砌体按无筋砌体验算，依据 H0 和内力设计值。
  short_for_a_free_top:
    columns: [H0]
    when: given(cell) and free_top and cell < 2 * member_height
    message: {en: "With a free top, H0 is twice the height.", zh: 上端为自由端时，H0 应为构件高度的两倍。}
  openings_fill_the_bay:
    columns: [opening_width]
    when: cell >= bay_width
    message: {en: The openings take up the whole bay., zh: 洞口总宽度不小于相邻横墙或壁柱的间距。}
  openings_in_metres:
    columns: [opening_width]
    when: cell > 0 and cell < 100 mm
    message: {en: "Give the width in mm, or 0 for none.", zh: 宽度应以 mm 计；无洞口时填 0。}
  bay_beyond_cross_walls:
    columns: [bay_width]
    when: given(cell) and cell > cross_wall_spacing
    message: {en: A bay cannot be wider than the spacing of the cross walls., zh: 此值不应大于横墙间距。}
  loaded_partition:
    columns: [self_supporting]
    when: cell and given(F_bearing) and F_bearing != 0 and bearing_type != "lintel"
    message: {en: A wall under a bearing carries more than its own weight., zh: 承受局部压力的墙不是自承重墙。}
  stress_above_the_force:
    columns: [sigma_0]
    severity: warning
    when: given(N) and N > 0 and cell * A > 1.05 * N
    message: {en: "It is more than N gives over the section, and raises the shear strength.", zh: 此值大于 N 除以截面面积，且会提高受剪承载力。}
  toothed_upright:
    columns: [failure_joint]
    when: cell == "toothed" and (pier or top_flanged)
    message:
      en: A column, or a wall with a pilaster, spans upwards and opens its bed joints.
      zh: 柱和带壁柱墙为竖向受力，应按沿通缝破坏验算。
  bearing_off_the_member:
    columns: [bearing_length]
    when: >
      bearing_position == "edge" and (cell > h or given(b) and bearing_width > b)
      or bearing_position in ["inside", "end"] and (bearing_width > h or given(b) and cell > b)
      or bearing_position == "corner" and bearing_width > h and cell > return_thickness
    message:
      en: The bearing overhangs the masonry. Its length runs along `h` at a face of the wall, and along `b` elsewhere.
      zh: 局部受压面超出了砌体。位于墙边时支承长度沿 h 方向，其余沿 b 方向。
  beam_inside_the_section:
    columns: [bearing_position]
    when: cell == "inside" and bearing_type != "uniform"
    message: {en: "A beam bears at a face, a corner or an end of the wall.", zh: 梁只能支承于墙边、墙角或墙端。}

headers:
  id: {names: [编号, 构件号, 构件名称, 构件, 名称, name, member, member id, mark]}
  wall_name: {field: id, names: [墙号, 墙编号], gives: {kind: masonry_wall}}
  column_name: {field: id, names: [柱号, 柱编号], gives: {kind: masonry_column}}
  # Not 高度 or height, as for a beam: a wall's height must never be read as its thickness.
  h: {names: [墙厚, 壁厚, 厚度, 截面高, thickness]}
  b: {names: [墙段长度, 柱宽, 宽度, 截面宽, width]}
  masonry_unit: {names: [块体, 块体类别, 砌体种类, 砌体类别]}
  brick: {names: [砖, 砖等级, 砖标号, 块体强度等级]}
  mortar: {names: [砂浆, 砂浆等级, 砂浆标号]}
  workmanship: {names: [施工质量等级]}
  self_supporting: {names: [自承重]}
  opening_width: {names: [洞口宽度, 洞宽, bs]}
  bay_width: {names: [壁柱间距]}
  cross_wall_spacing: {names: [横墙间距]}
  failure_joint: {names: [破坏截面, 破坏特征]}
  F_bearing: {names: [梁端支承压力, 支承压力, Nl]}
  beam_depth: {names: [梁高, hc]}
  bearing_width: {names: [梁宽]}

templates:
  sections:
    title: {en: Masonry, zh: 砌体构件表}
    example: {id: Q1, storey: "1", kind: masonry_wall, b: 1800, h: 370, masonry_unit: fired_brick, void_ratio: null,
              brick: MU15, mortar: M7.5, cement_mortar: "no", H0: 3900, self_supporting: "no", opening_width: 1800,
              bay_width: 3600, N: 520, M: 12, V: null, failure_joint: null, sigma_0: null, gamma_G: null, F_bearing: 80,
              bearing_type: beam_end, bearing_position: edge, bearing_length: 240, bearing_width: 250, beam_depth: 550,
              sigma_above: 0.65, note: null}
  forces:
    title: {en: Forces, zh: 内力表}
    example: {id: Q1, storey: "1", section: null, case: 1.2D+1.4L, N: 520, M: 12, V: null}

# The three wall tables of the G101 drawings: wall bodies (墙身表), boundary elements (边缘构件表) and coupling beams (连梁表).
headers:
  wall_body_name: {field: id, names: [墙号, 墙编号, 墙身编号, 墙身号]}
  pier_name: {field: id, names: [墙肢编号, 墙肢号, pier mark], gives: {kind: pier}}
  boundary_name: {field: id, names: [边缘构件编号, 墙柱编号, 暗柱编号], gives: {kind: boundary}}
  coupling_name: {field: id, names: [连梁编号, 连梁号], gives: {kind: coupling_beam}}
  wall_storeys: {field: storey, names: [所在楼层号, 所在层号, 楼层范围, 层号范围]}
  level_offset:
    ignored: true
    names: [梁顶相对标高高差, 梁顶相对标高, 相对标高高差, 梁顶标高高差, 梁顶高差]
  coupling_size: {field: size, names: [梁截面b×h, 连梁截面, 连梁截面b×h]}
  thickness_of_wall:
    title: {en: Wall thickness, zh: 墙厚}
    names: [墙身厚度, 墙体厚度, bw]
    unit: mm
  thickness_beside_web: {field: thickness_of_wall, names: [厚度], beside: [web_vertical], only_if: '\S'}
  length_beside_thickness: {field: pier_length, names: [长度], beside: [web_vertical, thickness_of_wall], only_if: '\S'}
  pier_length_in_metres: {field: pier_length, metres_below: 100}
  wall_height: {field: pier_height, names: [墙高, 墙肢高度], metres_below: 100}
  shaded_length: {field: h, names: [阴影区长度, 阴影长度]}
  flange_leg_width: {field: bf_top, names: [翼缘宽度, 翼缘宽, 翼墙阴影区长度, 端柱宽度]}
  flange_leg_thickness: {field: hf_top, names: [翼墙厚度, 翼墙厚, 端柱高度]}
  web_vertical:
    names: [墙身竖向分布筋, 竖向分布筋, 垂直分布筋, 竖向分布钢筋, 垂直分布钢筋, 竖向筋, Vertical web bars]
    gives: {kind: pier}
    splits:
      - {pattern: '(.+@\d+) *[( ] *(\d) *排\)?', gives: {web_vertical: $1, curtains: $2}}
      - {pattern: '(.+@\d+) *\(?[双两][排层]\)?|[双两][排层] *(.+)|2([^\d.].*@\d+)', gives: {web_vertical: $1$2$3, curtains: "2"}}
  web_horizontal:
    names: [水平分布钢筋, 水平筋]
    splits:
      - {pattern: '(.+@\d+) *[( ] *(\d) *排\)?', gives: {web_horizontal: $1, curtains: $2}}
      - {pattern: '(.+@\d+) *\(?[双两][排层]\)?|[双两][排层] *(.+)|2([^\d.].*@\d+)', gives: {web_horizontal: $1$2$3, curtains: "2"}}
  level_bars_of_pier: {field: web_horizontal, names: [水平分布筋], beside: [web_vertical], only_if: '\S'}
  curtains: {names: [排数, 钢筋排数], splits: [{pattern: '(\d) *排', gives: {curtains: $1}}, {pattern: '[双两]排', gives: {curtains: "2"}}]}
  wall_axial_ratio: {names: [墙肢轴压比]}
  end_bars:
    title: {en: Bars of each end of a pier, zh: 端部纵筋}
    names: [暗柱纵筋, 墙端纵筋, end bars]
  # Other tables have ties too, which no check reads.
  ties_as_drawn:
    title: {en: Ties, zh: 拉筋}
    names: [拉结筋, 拉筋(矩形), 拉筋(梅花), 拉筋(双向), 拉结筋(矩形), 拉结筋(梅花), 拉筋(矩形布置), 拉筋(梅花布置)]
    splits:
      - {pattern: '(.+?) *\(?(?:矩形|梅花形?|双向)(?:布置)?\)?', gives: {ties_as_drawn: $1}}
  hoops_and_ties: {field: stirrups, names: [箍筋/拉筋, 箍筋及拉筋, 箍筋、拉筋, 箍筋(拉筋)]}
  # A coupling beam's side bars are often the wall's horizontal bars.
  side_bars_of_wall:
    field: bars_side
    splits:
      - pattern: '同.*(?:墙|Q\d).*'
  # In G101, ×2 is the other face of crossed bars, but the other direction of bundles and cages. It is never counted.
  diagonal_pairs:
    field: bars_diagonal
    splits:
      - {pattern: '(.+?) *\(?[xX×*] *2\)?', gives: {bars_diagonal: $1}}

layouts:
  wall_table:
    title:
      en: "A wall table: the wall's thickness is b of a pier or a boundary element, and h of a strip. A coupling beam's side bars by spacing are the wall's."
      zh: 剪力墙表：墙厚对墙肢和边缘构件取为 b，对墙带取为 h；连梁按间距注写的侧面纵筋取为墙身水平分布筋。
    needs_any: [web_vertical, thickness_of_wall, pier_length, end_bars, ties_as_drawn, bars_side]
    parts:
      - only: {kind: [pier]}
        takes:
          b: ["{b}", "{thickness_of_wall}"]
          h: ["{h}", "{pier_length}"]
          pier_length: []
          bars_top: ["{bars_top}", "{end_bars}"]
          bars_bottom: ["{bars_bottom}", "{end_bars}"]
          web_horizontal: ["{web_horizontal}", "{bars_distribution}"]
          bars_distribution: []
          web_ties: ["{web_ties|widest_spacing}", "{ties_as_drawn|widest_spacing}"]
      - only: {kind: [boundary]}
        takes:
          b: ["{b}", "{thickness_of_wall}"]
          web_horizontal: ["{web_horizontal}", "{bars_distribution}"]
          bars_distribution: []
          web_ties: ["{web_ties}", "{ties_as_drawn}"]
      - only: {kind: [coupling_beam]}
        takes:
          b: ["{b}", "{thickness_of_wall}"]
          bars_side: "{bars_side|by_count}"
          web_horizontal: ["{web_horizontal}", "{bars_side|by_spacing}", "{bars_distribution}"]
          bars_distribution: []
      - only: {kind: [wall]}
        takes:
          h: ["{h}", "{thickness_of_wall}"]
      - otherwise: true

input_rules:
  web_bars_of_a_strip:
    columns: [web_vertical]
    when: given(cell) and kind == "wall"
    message:
      en: These are the bars of a pier, but the member is a strip of wall. Give `kind` as pier.
      zh: 此列为墙肢的配筋，但该构件是墙带。请将构件类型填为“墙肢”。
  boundary_of_another_kind:
    columns: [boundary_type]
    kinds: [ordinary]
    severity: warning
    when: given(cell) and given(kind)
    message:
      en: This names a boundary element, but the member is of another kind, and is checked as that. Give `kind` as boundary.
      zh: 此处表明是边缘构件，但构件类型不是，已按所填类型验算。请将构件类型填为“边缘构件”。
  boundary_turned:
    columns: [b]
    kinds: [boundary]
    severity: warning
    when: given(cell) and cell > h and h < 400 mm
    message:
      en: "The wall's thickness comes first, and then the length along the wall. Are the two swapped?"
      zh: 应先写墙厚，再写沿墙肢的长度。是否写反？

templates:
  walls:
    title: {en: Walls, zh: 墙身表}
    example: {id: Q1(2排), storey: 1~4, thickness_of_wall: 250, pier_length: null, concrete: C35, web_horizontal: C10@200,
              web_vertical: C10@200, ties_as_drawn: A6@600@600, end_bars: null, cover: 15, exposure: "1", seismic_grade: "2",
              system: wall, strengthened_zone: "yes", model_id: null, note: null}
  boundaries:
    title: {en: Boundary elements, zh: 边缘构件表}
    example: {id: YBZ1, storey: 1~4, boundary_shape: straight, thickness_of_wall: 250, h: 500, bf_top: null, hf_top: null,
              shaded_area: null, concrete: C35, bars_all: 8C16, stirrups: C10@100, cross_ties: 2, boundary_length: 1000,
              outer_ties: 3, pier_length: 5000, wall_axial_ratio: 0.45, cover: 15, exposure: "1", seismic_grade: "2", system: wall,
              strengthened_zone: "yes", above_strengthened_zone: null, model_id: null, note: null}
  coupling_beams:
    title: {en: Coupling beams, zh: 连梁表}
    example: {id: LL1, storey: 2~9, size: 250×600, clear_length: 1800, concrete: C35, bars_top: 3C20, bars_bottom: 3C20,
              bars_side: C10@200, stirrups: C10@100(2), bars_diagonal: null, cover: 20, exposure: "1", seismic_grade: "2",
              model_id: null, note: null}

# The steel that SATWE or YJK requires in piers and diagonal bars, held against the drawing.
# A coupling beam's other bars and a joint's hoops have the rules of beams and columns, in program_steel.yaml.
fields:
  As_end_required:
    title: {en: Steel that the program requires at each end of a pier, zh: 墙肢一端暗柱计算配筋面积}
    unit: mm²
    min: 0
    max: 500000
  As_face_required:
    title: {en: Steel that the program requires along one long face of a pier, zh: 按柱设计的墙肢长边单侧计算配筋面积}
    unit: mm²
    min: 0
    max: 500000
  rho_vertical_required:
    title: {en: Ratio of vertical web steel that the program counts on, zh: 墙身竖向分布筋计算配筋率}
    unit: "%"
    min: 0
    max: 1000
  rho_horizontal_required:
    title: {en: Ratio of horizontal web steel that the program requires, zh: 墙身水平分布筋计算配筋率}
    unit: "%"
    min: 0
    max: 1000
  web_steel_program:
    type: choice
    title: {en: Grade of the vertical web bars in the program, zh: 设计软件采用的竖向分布筋牌号}
    choices: [HPB235, HPB300, HRB335, HRB400, HRB500, other]
  As_diagonal_required:
    title: {en: Diagonal bars of one direction that the program requires, zh: 单向对角斜筋计算面积}
    unit: mm²
    min: 0
    max: 500000

quantities:
  other_web_steel:
    type: flag
    title: {en: The vertical web bars are not of the program's grade, zh: 竖向分布筋牌号与设计软件不同}
    value: given(web_steel_program) and other_steel(steel = web_steel, steel_program = web_steel_program)
  other_horizontal_steel:
    type: flag
    title: {en: The horizontal web bars are not of the program's grade, zh: 水平分布筋牌号与设计软件不同}
    value: >
      given(stirrup_steel_program) and (stirrup_steel_program == "other"
        or known(web_horizontal_letter) and web_horizontal_letter != steel_grades.letter[stirrup_steel_program]
        or given(stirrup_steel) and other_stirrup_steel)
  A_web_metre:
    symbol: Aw
    title: {en: Section of one metre of the wall, zh: 每延米墙体的截面面积}
    unit: mm²
    value: b * 1 m
  As_half_of_pier:
    title: {en: Half of all the vertical bars of a pier, zh: 墙肢全部竖向钢筋的一半}
    unit: mm²
    value: (As_bottom + As_top + rho_web_vertical * b * h) / 2
  other_diagonal_steel:
    type: flag
    title: {en: The diagonal bars are not of the program's grade, zh: 斜筋牌号与设计软件不同}
    value: other_steel or given(steel_program) and known(diagonal_letter) and diagonal_letter != steel_grades.letter[steel]

checks:
  required_bottom_end:
    part_of: required_steel
    title: {en: Bars at one end of a pier against those required, zh: 墙肢一端实配纵筋不少于计算值}
    clause: SATWE/YJK
    evidence: text
    force: shall
    unit: mm²
    kinds: [pier]
    asked_by: [bars_bottom, bars_top, As_bottom, As_top, web_vertical, rho_web_vertical]
    exempt:
      - when: not (given(As_end_required) or given(As_bottom_required) or given(design_failed) and design_failed)
        why: {en: No required area is given., zh: 未给出计算配筋面积。}
    cases:
      - when: given(design_failed) and design_failed
        broken: {en: The program found no steel that would do., zh: 设计软件未能配筋（超筋）。}
      - when: bottom_stated and other_steel
        out_of_scope: {en: The program designed with another grade of bar., zh: 设计软件采用的钢筋牌号与实配不同。}
      - {when: given(As_bottom_required), require: As_bottom_required <= As_bottom}
      - {require: As_end_required <= As_bottom}
  required_top_end:
    part_of: required_steel
    title: {en: Bars at the other end of a pier against those required, zh: 墙肢另一端实配纵筋不少于计算值}
    clause: SATWE/YJK
    evidence: text
    force: shall
    unit: mm²
    kinds: [pier]
    asked_by: [bars_bottom, bars_top, As_bottom, As_top, web_vertical, rho_web_vertical]
    exempt:
      - when: not (given(As_end_required) or given(As_top_required))
        why: {en: No required area is given., zh: 未给出计算配筋面积。}
    cases:
      - when: top_stated and other_steel
        out_of_scope: {en: The program designed with another grade of bar., zh: 设计软件采用的钢筋牌号与实配不同。}
      - {when: given(As_top_required), require: As_top_required <= As_top}
      - {require: As_end_required <= As_top}
  required_web_steel:
    part_of: required_steel
    title: {en: Vertical web bars against those that the program counts on, zh: 实配竖向分布筋不少于计算取值}
    clause: SATWE/YJK
    evidence: text
    force: shall
    unit: mm²
    kinds: [pier]
    asked_by: [bars_bottom, bars_top, As_bottom, As_top, web_vertical, rho_web_vertical]
    exempt:
      - when: not given(rho_vertical_required)
        why: {en: No required area is given., zh: 未给出计算配筋面积。}
    reading: {en: "Areas are those of all curtains in one metre of wall.", zh: 面积按每延米墙体的各排钢筋之和计。}
    cases:
      - when: other_web_steel
        out_of_scope: {en: The program designed with another grade of bar., zh: 设计软件采用的钢筋牌号与实配不同。}
      - require: rho_vertical_required * A_web_metre <= rho_web_vertical * A_web_metre
  required_face_steel:
    part_of: required_steel
    title: {en: Bars along a long face of a pier designed as a column, zh: 按柱设计的墙肢长边实配纵筋不少于计算值}
    clause: SATWE/YJK
    evidence: text
    force: shall
    unit: mm²
    kinds: [pier]
    asked_by: [bars_bottom, bars_top, As_bottom, As_top, web_vertical, rho_web_vertical]
    exempt:
      - when: not given(As_face_required)
        why: {en: No required area is given., zh: 未给出计算配筋面积。}
    cases:
      - when: As_face_required > As_half_of_pier
        broken: {en: Even half of all the vertical bars is too little., zh: 全部竖向钢筋的一半也小于长边的计算面积。}
      - out_of_scope:
          en: It is designed as a column. Check its long faces in a row of the kind `column`.
          zh: 此墙肢按柱设计，其长边配筋请另列一行按柱验算。
  required_horizontal_steel:
    part_of: required_stirrups
    title: {en: Horizontal web bars against those required, zh: 实配水平分布筋不少于计算值}
    clause: SATWE/YJK
    evidence: text
    force: shall
    unit: mm²
    kinds: [pier]
    asked_by: [web_horizontal, rho_web_horizontal]
    exempt:
      - when: not given(rho_horizontal_required)
        why: {en: No required area is given., zh: 未给出计算配筋面积。}
    reading:
      en: Areas are those of all curtains in one metre of wall. The ratio is printed to 0.01 %, so half of that is allowed.
      zh: 面积按每延米墙体的各排钢筋之和计。配筋率只打印到 0.01%，故允许其一半的舍入误差。
    cases:
      - when: other_horizontal_steel
        out_of_scope: {en: The program designed with another grade of bar., zh: 设计软件采用的钢筋牌号与实配不同。}
      - require: (rho_horizontal_required - 0.005 %) * A_web_metre <= rho_web_horizontal * A_web_metre
  required_diagonal_steel:
    part_of: required_steel
    title: {en: Diagonal bars provided against those required, zh: 实配对角斜筋不少于计算值}
    clause: SATWE/YJK
    evidence: text
    force: shall
    unit: mm²
    asked_by: [bars_bottom, bars_top, As_bottom, As_top]
    exempt:
      - when: not given(As_diagonal_required)
        why: {en: No required area is given., zh: 未给出计算配筋面积。}
    cases:
      - {when: none(bars_diagonal), require: As_diagonal_required <= 0}
      - when: other_diagonal_steel
        out_of_scope: {en: The program designed with another grade of bar., zh: 设计软件采用的钢筋牌号与实配不同。}
      - require: As_diagonal_required <= As_diagonal

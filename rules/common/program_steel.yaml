# The steel that SATWE or YJK requires, held against the drawing. It is never taken for steel provided.
fields:
  As_top_required:
    title: {en: Top steel that the program requires, zh: 上部纵筋计算面积}
    unit: mm²
    min: 0
    max: 500000
  As_bottom_required:
    title: {en: Bottom steel that the program requires, zh: 下部纵筋计算面积}
    unit: mm²
    min: 0
    max: 500000
  As_top_envelope:
    title: {en: Most top steel that the program requires in this section, zh: 本截面上部纵筋计算面积的包络值}
    note: {en: Taken from the section's rows., zh: 取自该截面的各行。}
    unit: mm²
    min: 0
    max: 500000
    from_rows: {take: greatest, of: As_top_required, when: given(As_top_required), same: [id, storey, section]}
  As_bottom_envelope:
    title: {en: Most bottom steel that the program requires in this section, zh: 本截面下部纵筋计算面积的包络值}
    note: {en: Taken from the section's rows., zh: 取自该截面的各行。}
    unit: mm²
    min: 0
    max: 500000
    from_rows: {take: greatest, of: As_bottom_required, when: given(As_bottom_required), same: [id, storey, section]}
  As_all_required:
    title: {en: All bars that the program requires in a round column, zh: 圆柱全截面计算配筋面积}
    unit: mm²
    min: 0
    max: 500000
  As_corner_required:
    title: {en: Corner bar that the program requires, zh: 单根角筋计算面积}
    unit: mm²
    min: 0
    max: 50000
  As_torsion_required:
    title: {en: Torsion bars that the program requires, zh: 受扭纵筋计算面积}
    unit: mm²
    min: 0
    max: 500000
  rho_required:
    title: {en: Ratio of all bars that the program requires, zh: 全截面计算配筋率}
    unit: "%"
    min: 0
    max: 1000
  Asv_required:
    title: {en: Stirrup legs that the program requires here, zh: 箍筋计算面积}
    note: {en: All legs within `stirrup_basis`., zh: “设计软件中设定的箍筋间距”范围内各肢面积之和。}
    unit: mm²
    min: 0
    max: 50000
  Asv_zone_required:
    title: {en: Hoop legs that the program requires in a column's end zone, zh: 柱加密区箍筋计算面积}
    note: {en: "For a joint, those of its core.", zh: 对节点为核心区箍筋。}
    unit: mm²
    min: 0
    max: 50000
  Ast1_required:
    title: {en: Outer stirrup leg that the program requires for torsion, zh: 受扭单肢箍筋计算面积}
    unit: mm²
    min: 0
    max: 50000
  As_rounding:
    title: {en: Step to which the required bars are rounded up, zh: 纵筋计算面积的取整步长}
    note: {en: A result plan prints whole cm²., zh: 配筋简图取整到 cm²。}
    unit: mm²
    min: 0
    max: 100
  Asv_rounding:
    title: {en: Step to which the required stirrups are rounded up, zh: 箍筋计算面积的取整步长}
    unit: mm²
    min: 0
    max: 100
  b_program:
    title: {en: Width in the program's model, zh: 计算模型中的截面宽度}
    unit: mm
    min: 50
    max: 10000
  h_program:
    title: {en: Depth in the program's model, zh: 计算模型中的截面高度}
    unit: mm
    min: 50
    max: 10000
  stirrup_basis:
    symbol: s0
    title: {en: Stirrup spacing set in the program, zh: 设计软件中设定的箍筋间距}
    note: {en: "WMASS.OUT states it: SB and SC, or 梁箍筋间距 and 柱箍筋间距.", zh: 见 WMASS.OUT 中的 SB、SC 或“梁箍筋间距”“柱箍筋间距”。}
    unit: mm
    min: 25
    max: 1000
    otherwise:
      - {when: given(column_stirrup_basis) and kind != "beam", value: column_stirrup_basis}
      - {when: given(beam_stirrup_basis) and kind == "beam", value: beam_stirrup_basis}
    default: 100 mm
  steel_program:
    type: choice
    title: {en: Grade of the bars in the program, zh: 设计软件采用的纵筋牌号}
    choices: [HPB235, HPB300, HRB335, HRB400, HRB500, other]
  stirrup_steel_program:
    type: choice
    title: {en: Grade of the stirrups in the program, zh: 设计软件采用的箍筋牌号}
    choices: [HPB235, HPB300, HRB335, HRB400, HRB500, other]

quantities:
  other_steel:
    type: flag
    title: {en: The bars are not of the program's grade, zh: 纵筋牌号与设计软件不同}
    value: >
      given(steel_program) and (steel_program == "other"
        or steel_grades.letter[steel] != steel_grades.letter[steel_program]
        or steel_grades.base[steel] != steel_grades.base[steel_program] and steel_grades.surface[steel] == "plain")
  other_stirrup_steel:
    type: flag
    title: {en: The stirrups are not of the program's grade, zh: 箍筋牌号与设计软件不同}
    value: other_steel(steel = stirrup_steel, steel_program = stirrup_steel_program) and given(stirrup_steel_program)
  As_envelope:
    title: {en: Tension steel that the program requires for bending, zh: 受弯计算配筋的包络值}
    unit: mm²
    alias: true
    cases:
      - {when: top_in_tension and given(As_top_envelope), value: As_top_envelope}
      - {when: not top_in_tension and given(As_bottom_envelope), value: As_bottom_envelope}
      - case: {en: it requires none on this face, zh: 此侧无需计算配筋}
        value: 0
  Asv_in_basis:
    symbol: Asv0
    title: {en: Stirrup legs provided within the program's spacing, zh: 软件设定间距内的实配箍筋面积}
    unit: mm²
    value: Asv * stirrup_basis / s_v
  As_provided_torsion:
    symbol: Astl
    title: {en: Bars provided for torsion, zh: 实配受扭纵筋面积}
    unit: mm²
    cases:
      - {when: given(As_torsion), value: As_torsion}
      - {when: given(bars_side) and bars_side.prefix != "G", value: bars_side.area}
      - {value: 0}

# No code states these. They hold the drawing against the calculation, so they cite the programs in place of a clause.
checks:
  required_steel:
    title: {en: Bars provided against those required, zh: 实配纵筋不少于计算值}
    clause: SATWE/YJK
    evidence: text
    force: shall
    unit: mm²
    asked_by: [bars_bottom, bars_top, bars_all, As_bottom, As_top]
    exempt:
      - when: not (given(As_bottom_required) or given(design_failed) and design_failed)
        why: {en: No required area is given., zh: 未给出计算配筋面积。}
    cases:
      - when: given(design_failed) and design_failed
        broken: {en: The program found no steel that would do., zh: 设计软件未能配筋（超筋）。}
      - when: other_steel
        out_of_scope: {en: The program designed with another grade of bar., zh: 设计软件采用的纵筋牌号与实配不同。}
      - when: given(As_rounding) and As_bottom < As_bottom_required and As_bottom > As_bottom_required - As_rounding
        out_of_scope:
          en: Short of the result plan, but within its rounding. Look up the exact area.
          zh: 实配小于简图数值，但在其取整范围内，请查准确的计算面积。
      - require: As_bottom >= As_bottom_required
  required_top_steel:
    part_of: required_steel
    title: {en: Top bars provided against those required, zh: 实配上部纵筋不少于计算值}
    clause: SATWE/YJK
    evidence: text
    force: shall
    unit: mm²
    asked_by: [bars_bottom, bars_top, bars_all, As_bottom, As_top]
    exempt:
      - when: not given(As_top_required)
        why: {en: No required area is given., zh: 未给出计算配筋面积。}
    cases:
      - when: other_steel
        out_of_scope: {en: The program designed with another grade of bar., zh: 设计软件采用的纵筋牌号与实配不同。}
      - when: given(As_rounding) and As_top < As_top_required and As_top > As_top_required - As_rounding
        out_of_scope:
          en: Short of the result plan, but within its rounding. Look up the exact area.
          zh: 实配小于简图数值，但在其取整范围内，请查准确的计算面积。
      - require: As_top >= As_top_required
  required_total_steel:
    part_of: required_steel
    title: {en: All bars provided against those required, zh: 实配全部纵筋不少于计算值}
    clause: SATWE/YJK
    evidence: text
    force: shall
    unit: mm²
    asked_by: [bars_bottom, bars_top, bars_all, As_bottom, As_top]
    exempt:
      - when: not given(rho_required)
        why: {en: No required area is given., zh: 未给出计算配筋面积。}
    require: (rho_required - 0.005 %) * A <= As_all
    reading: {en: "The ratio is printed to 0.01 %, so half of that is allowed.", zh: 配筋率只打印到 0.01%，故允许其一半的舍入误差。}
  required_round_steel:
    part_of: required_steel
    title: {en: Bars of a round column against those required, zh: 圆柱实配纵筋不少于计算值}
    clause: SATWE/YJK
    evidence: text
    force: shall
    unit: mm²
    asked_by: [bars_bottom, bars_top, bars_all, As_bottom, As_top]
    exempt:
      - when: not given(As_all_required)
        why: {en: No required area is given., zh: 未给出计算配筋面积。}
    cases:
      - when: other_steel
        out_of_scope: {en: The program designed with another grade of bar., zh: 设计软件采用的纵筋牌号与实配不同。}
      - require: As_all_required <= As_all
  required_corner_bar:
    part_of: required_steel
    title: {en: Corner bar provided against that required, zh: 实配角筋不少于计算值}
    clause: SATWE/YJK
    evidence: text
    force: should
    unit: mm²
    note: {en: It binds only where the program designed for biaxial bending., zh: 仅当按双偏压设计时起控制作用。}
    asked_by: [bars_top, bars_all]
    exempt:
      - when: not given(As_corner_required)
        why: {en: No required area is given., zh: 未给出计算配筋面积。}
    cases:
      - {when: given(bars_top), require: As_corner_required <= pi * bars_top.d_corner^2 / 4}
      - {require: As_corner_required <= pi * bars_all.d_corner^2 / 4}
  required_torsion_steel:
    part_of: required_steel
    title: {en: Torsion bars provided against those required, zh: 实配受扭纵筋不少于计算值}
    clause: SATWE/YJK
    evidence: text
    force: shall
    unit: mm²
    asked_by: [bars_bottom, bars_top, bars_all, As_bottom, As_top]
    exempt:
      - when: not given(As_torsion_required)
        why: {en: No required area is given., zh: 未给出计算配筋面积。}
    cases:
      - when: not given(As_torsion) and As_provided_torsion < As_torsion_required
        out_of_scope:
          en: The side bars alone are less than torsion requires. Give `As_torsion` if top and bottom bars make up the rest.
          zh: 仅侧面纵筋少于受扭所需面积。若由上、下部纵筋补足，请填写“受扭纵筋面积”。
      - require: As_torsion_required <= As_provided_torsion

  program_size:
    title: {en: Size drawn against that of the model, zh: 截面尺寸与计算模型一致}
    clause: SATWE/YJK
    evidence: text
    force: shall
    unit: mm
    exempt:
      - when: not (given(b_program) and given(h_program))
        why: {en: The model's size is not given., zh: 未给出计算模型中的截面尺寸。}
    cases:
      - {when: b < b_program, require: b >= b_program}
      - {when: b > b_program, require: b <= b_program}
      - {when: h < h_program, require: h >= h_program}
      - {require: h <= h_program}

  required_stirrups:
    title: {en: Stirrups provided against those required, zh: 实配箍筋不少于计算值}
    clause: SATWE/YJK
    evidence: text
    force: shall
    unit: mm²
    asked_by: [stirrups]
    exempt:
      - when: not given(Asv_required)
        why: {en: No required area is given., zh: 未给出计算配筋面积。}
    cases:
      - {when: none(stirrups), require: Asv_required <= 0}
      - when: other_stirrup_steel
        out_of_scope: {en: The program designed with another grade of stirrup., zh: 设计软件采用的箍筋牌号与实配不同。}
      - when: given(Asv_rounding) and Asv_in_basis < Asv_required and Asv_in_basis > Asv_required - Asv_rounding
        out_of_scope:
          en: Short of the result plan, but within its rounding. Look up the exact area.
          zh: 实配小于简图数值，但在其取整范围内，请查准确的计算面积。
      - require: Asv_in_basis >= Asv_required
  required_hoops:
    part_of: required_stirrups
    title: {en: End-zone hoops provided against those required, zh: 实配加密区箍筋不少于计算值}
    clause: SATWE/YJK
    evidence: text
    force: shall
    unit: mm²
    kinds: [ordinary, joint]
    asked_by: [stirrups]
    exempt:
      - when: not given(Asv_zone_required)
        why: {en: No required area is given., zh: 未给出计算配筋面积。}
    cases:
      - {when: none(stirrups), require: Asv_zone_required <= 0}
      - when: other_stirrup_steel
        out_of_scope: {en: The program designed with another grade of stirrup., zh: 设计软件采用的箍筋牌号与实配不同。}
      - require: Asv_zone_required <= legs_zone * Asv1_zone * stirrup_basis / s_zone
  required_outer_leg:
    part_of: required_stirrups
    title: {en: Outer leg provided against that required for torsion, zh: 实配外圈箍筋不少于受扭计算值}
    clause: SATWE/YJK
    evidence: text
    force: shall
    unit: mm²
    asked_by: [stirrups]
    exempt:
      - when: not given(Ast1_required)
        why: {en: No required area is given., zh: 未给出计算配筋面积。}
    reading: {en: "The file does not say where the torque acts, so the wider spacing is taken.", zh: 文件未给出扭矩的位置，故按非加密区间距取用。}
    require: Asv1 * stirrup_basis / s_wide >= Ast1_required

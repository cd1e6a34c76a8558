# Coupling beams. The kind `coupling_beam` counts as a beam with `coupling`, so it has every field and rule of a beam.
fields:
  diagonal_form:
    type: choice
    title: {en: Form of the diagonal bars, zh: 连梁斜筋形式}
    note: {en: "Read from the marks LL(JX), LL(DX) and LL(JC).", zh: 由 LL(JX)、LL(DX)、LL(JC) 等编号读出。}
    question: {en: "Are the diagonal bars crossed bars, bundles or cages?", zh: 连梁配的是交叉斜筋、集中对角斜筋还是对角暗撑？}
    choices:
      crossed: {en: crossed bars, zh: 交叉斜筋}
      bundled: {en: diagonal bundles, zh: 集中对角斜筋}
      cages: {en: diagonal cages, zh: 对角暗撑}
    spellings: {JX: crossed, DX: bundled, JC: cages, 暗撑: cages, 交叉暗撑: cages}
  bars_diagonal:
    type: bars
    title: {en: Diagonal bars of one direction, zh: 单向对角斜筋}
    note: {en: "Those of both faces together, or one cage.", zh: 填同一方向两侧的总根数；暗撑填一根暗撑的纵筋。}
    question: {en: "Which diagonal bars run in one direction?", zh: 连梁单向配有哪些对角斜筋？}
    choices: [A, B, C, D]
    min: 3
    max: 50
  As_diagonal:
    drawn: true
    symbol: Asd
    title: {en: Area of the diagonal bars of one direction, zh: 单向对角斜筋面积}
    unit: mm²
    min: 1
    max: 500000
    otherwise:
      - value: bars_diagonal.area
  bars_folded:
    type: bars
    title: {en: One group of folded bars, zh: 单组折线筋}
    choices: [A, B, C, D]
    min: 3
    max: 50
  diagonal_angle:
    symbol: α
    title: {en: Slope of the diagonal bars, zh: 对角斜筋与梁纵轴的夹角}
    question: {en: "At what angle to the beam's axis do the diagonal bars run?", zh: 对角斜筋与梁纵轴的夹角是多少？}
    unit: °
    min: 3
    max: 80
  diagonal_lever:
    symbol: zsd
    title: {en: Diagonal bars to the centre of compression, zh: 对角斜筋至受压区合力点的距离}
    question: {en: "How far are the diagonal bars from the centre of compression?", zh: 计算截面处对角斜筋至受压区合力点的距离是多少？}
    unit: mm
    min: 10
    max: 10000

headers:
  bars_diagonal: {names: [对角斜筋, 交叉斜筋, 集中对角斜筋, 暗撑纵筋, 对角暗撑纵筋]}
  As_diagonal: {names: [斜筋面积, Asd]}
  bars_folded: {names: [折线筋]}
  diagonal_form: {names: [斜筋形式]}
  diagonal_angle: {names: [斜筋夹角, 斜筋角度]}

quantities:
  diagonal_letter:
    type: text
    title: {en: Grade letter of the diagonal bars, zh: 对角斜筋级别代号}
    value: bars_diagonal.letter
  seismic_coupling_beam:
    type: flag
    title: {en: A coupling beam with a seismic grade, zh: 抗震设计的连梁}
    value: coupling_beam and graded
  z_faces:
    symbol: z
    title: {en: Distance between the top and bottom bars, zh: 上下纵筋合力点之间的距离}
    unit: mm
    value: h - a_top - a_bottom
  sin_diagonal:
    symbol: sin α
    title: {en: Sine of the slope of the diagonal bars, zh: 对角斜筋夹角的正弦}
    cases:
      - {when: given(diagonal_angle), value: sin(diagonal_angle)}
      # Bundles and cages lie some way inside the main bars.
      - case: {en: from the top bars at one end to the bottom bars at the other, zh: 按一端上部纵筋至另一端下部纵筋的连线}
        value: z_faces / sqrt(z_faces^2 + clear_length^2)
        assumed: true
        might_be: [0.8 * z_faces / sqrt((0.8 * z_faces)^2 + clear_length^2)]
        asks: diagonal_angle
  z_diagonal:
    symbol: zsd
    title: {en: Diagonal bars to the centre of compression, zh: 对角斜筋至受压区合力点的距离}
    unit: mm
    alias: true
    cases:
      - {when: given(diagonal_lever), value: diagonal_lever}
      - case: {en: as where they cross at mid-depth, zh: 按斜筋位于梁高中点}
        value: z_faces / 2
        assumed: true
        might_be: [z_faces]
        failure_waits: true
        asks: diagonal_lever

  side_from_wall:
    type: flag
    title: {en: The wall's horizontal bars are the side bars, zh: 墙身水平分布筋兼作连梁腰筋}
    value: given(web_horizontal) and not given(bars_side)
  no_side_bars:
    type: flag
    title: {en: Said to have no side bars, zh: 已注明无腰筋}
    value: (none(bars_side) or none(web_horizontal)) and not (given(bars_side) or given(web_horizontal))
  d_coupling_side:
    symbol: d
    title: {en: Diameter of the side bars, zh: 腰筋直径}
    unit: mm
    cases:
      - {when: side_from_wall, value: web_horizontal.d_min}
      - {value: bars_side.d_min}
  s_coupling_side:
    symbol: s
    title: {en: Spacing of the side bars, zh: 腰筋间距}
    unit: mm
    alias: true
    cases:
      - {when: side_from_wall, value: web_horizontal.spacing}
      - {value: s_web}
  rho_coupling_side:
    symbol: ρsh
    title: {en: Ratio of the side bars, zh: 腰筋的面积配筋率}
    unit: "%"
    cases:
      - {when: no_side_bars, value: 0}
      - {when: side_from_wall, value: rho_web_horizontal}
      - case: {en: "one pair over its spacing, as in a wall", zh: 与墙相同，按一排腰筋及其间距计算}
        value: As_side / (n_side - 2) / (bw * s_web)

input_rules:
  diagonal_spacing:
    columns: [bars_diagonal, bars_folded]
    when: cell.spaced
    message: {en: "Give a number of bars here, like 4C20, not a spacing.", zh: 此处应填根数（如 4C20），而非间距。}
  diagonals_denied:
    columns: [bars_diagonal, As_diagonal, diagonal_form]
    severity: warning
    when: given(cell) and not (coupling and diagonal_bars)
    message:
      en: Diagonal bars count only in a coupling beam, and only unless `diagonal_bars` is no. These are not counted.
      zh: 斜筋仅在连梁中、且“配有斜筋或暗撑的连梁”不为“否”时计入。此处的斜筋未予计入。
  coupling_denied:
    columns: [coupling]
    # With the mark of a coupling beam, `coupling_against_mark` warns instead.
    when: kind == "beam" and typed(kind) != "beam" and not cell and not (given(mark_class) and mark_class == "coupling_beam")
    message: {en: "`kind` is a coupling beam, but `coupling` is no. Correct one of the two.", zh: “构件类型”为连梁，但“剪力墙连梁”为“否”，请改正其一。}

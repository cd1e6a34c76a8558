# Input that contradicts itself. A row with an error is not checked. `cell` stands for each of `columns` in turn.
input_rules:
  letter_conflict:
    kinds: [ordinary, pier, boundary]
    columns: [bars_bottom, bars_top, bars_all, bars_left, bars_right, bars_through, bent_bars]
    when: cell.letter != steel_grades.letter[steel]
    message:
      en: >-
        The grade letter disagrees with `steel` or with the other bars. Main bars must be of one grade;
        erection bars go in brackets, like 2C25+(2A12).
      zh: 级别代号与“纵筋牌号”列或其他纵筋不一致。纵筋应为同一牌号；架立筋请写在括号内，如 2C25+(2A12)。
  side_letter_conflict:  # here the side bars are main bars
    columns: [bars_side]
    when: axial_member and cell.prefix != "G" and cell.letter != steel_grades.letter[steel]
    message:
      en: All the bars of a column or tie must be of one grade. Bars that carry no load start with G, like G2A12.
      zh: 柱或拉杆的全部纵筋应为同一牌号。不受力的构造筋请以 G 开头，如 G2A12。
  stirrup_letter_conflict:
    columns: [stirrups]
    when: cell.letter != steel_grades.letter[stirrup_steel]
    message: {en: The grade letter disagrees with `stirrup_steel`., zh: 级别代号与“箍筋牌号”列不一致。}
  spacing_without_width:
    columns: [bars_side, bars_all, bent_bars]
    when: cell.spaced
    message: {en: "Give a number of bars here, like 4C12, not a spacing.", zh: 此处应填根数（如 4C12），而非间距。}
  spacing_too_close:
    columns: [bars_bottom, bars_top, bars_left, bars_right]
    when: cell.spaced and cell.spacing < cell.d_max + 25 mm
    message: {en: "Bars cannot stand so close. Give the spacing in mm, like C10@150.", zh: 钢筋间距过小。间距应以 mm 计，如 C10@150。}

  number_without_length:
    columns: [bars_distribution]
    when: not cell.spaced
    message: {en: "Give a spacing here, like C8@200, not a number of bars.", zh: 此处应填间距（如 C8@200），而非根数。}

  deep_as_a_wall:
    kinds: [ordinary, boundary, joint]
    columns: [h]
    when: given(cell) and cell > 10 m
    message: {en: "Only a wall pier may be over 10,000 mm deep. Give `h` in mm.", zh: 只有墙肢的截面高度可大于 10000 mm。h 应以 mm 计。}
  round_and_rectangular:
    kinds: [ordinary, pier, boundary]
    columns: [diameter]
    when: given(diameter) and (given(b) or given(h))
    message: {en: "Give `diameter`, or `b` and `h`, not both.", zh: “圆形截面直径”与 b、h 只能填写其一。}
  narrow_flange:
    kinds: [ordinary, pier, boundary]
    columns: [bf_top, bf_bottom]
    when: given(cell) and cell < bw
    message: {en: The flange is narrower than the web. Give its whole width., zh: 翼缘宽度小于腹板宽度，请填写翼缘全宽。}
  deep_flange:
    kinds: [ordinary, pier, boundary]
    columns: [hf_top, hf_bottom]
    # An end column may be the whole of a boundary element.
    when: given(cell) and (cell >= h or hf_top + hf_bottom >= h) and not (given(boundary_shape) and cell == h)
    message: {en: The flanges take up the whole depth `h`., zh: 翼缘厚度不小于截面高度 h。}
  voids_do_not_fit:
    columns: [void_diameter]
    when: void_diameter >= h or voids * void_diameter >= b
    message: {en: The voids do not fit. For a hollow-core slab `b` is the whole width., zh: 圆孔超出截面。空心板的 b 应填全宽。}

  bars_beyond_depth:
    columns: [a_bottom, a_top]
    when: given(cell) and (cell >= h or a_bottom + a_top >= h)
    message:
      en: The bars lie outside the section, or beyond the other face's bars. Measure from the nearer face, in mm.
      zh: 钢筋位于截面之外或越过了对侧钢筋。应从较近的边缘量起，以 mm 计。
  layers_beyond_depth:
    columns: [bars_bottom]
    when: given(cell) and not given(a_bottom) and (a_bottom >= h or not given(a_top) and a_bottom + a_top >= h)
    message: {en: With this cover the bars lie outside the section. Check `h` and the cover., zh: 按此保护层，钢筋位于截面之外。请核对 h 和保护层厚度。}
  top_layers_beyond_depth:
    columns: [bars_top]
    when: given(cell) and not given(a_top) and a_top >= h
    message: {en: With this cover the bars lie outside the section. Check `h` and the cover., zh: 按此保护层，钢筋位于截面之外。请核对 h 和保护层厚度。}
  cover_beyond_depth:
    kinds: [ordinary, pier, boundary]
    columns: [cover, cover_bar]
    when: given(cell) and (cell >= h or not flexural and (2 * cell >= h or 2 * cell >= b or 2 * cell >= diameter))
    message: {en: This cover leaves no room for bars in the section., zh: 按此保护层，截面内已无法布置钢筋。}
  bars_in_the_cover:
    columns: [a_bottom, a_top]
    when: given(cell) and (cell <= cover_bar or cell <= cover)
    message:
      en: The centre of the bars lies in the cover. It should be at least the cover plus half a bar.
      zh: 钢筋中心位于保护层内，其值至少应为保护层厚度加半个钢筋直径。
  bottom_bars_stick_out:
    columns: [a_bottom]
    when: given(cell) and cell <= bars_bottom.centroid
    message: {en: The bars stick out of the section. Measure to their centroid., zh: 钢筋露出截面，应量至钢筋合力点。}
  top_bars_stick_out:
    columns: [a_top]
    when: given(cell) and cell <= bars_top.centroid
    message: {en: The bars stick out of the section. Measure to their centroid., zh: 钢筋露出截面，应量至钢筋合力点。}
  # Customary values such as 35 and 60 mm may fall a little short.
  bottom_bars_too_shallow:
    kinds: [ordinary]
    columns: [a_bottom]
    when: given(cell) and cell + 20 mm < a_bottom(a_bottom = empty)
    message: {en: The cover and layers put the bars much deeper. Correct it or leave it empty., zh: 按保护层和分层，此值应大得多。请改正或留空。}
  top_bars_too_shallow:
    kinds: [ordinary]
    columns: [a_top]
    when: given(cell) and cell + 20 mm < a_top(a_top = empty)
    message: {en: The cover and layers put the bars much deeper. Correct it or leave it empty., zh: 按保护层和分层，此值应大得多。请改正或留空。}
  bottom_bars_misplaced:
    kinds: [ordinary, boundary, joint]
    columns: [a_bottom]
    severity: warning
    when: given(cell) and given(bars_bottom) and abs(cell - a_bottom(a_bottom = empty)) > 10 mm
    message:
      en: It is over 10 mm from where the cover and layers put the bars. It sets h0, and the cover sets the crack spacing.
      zh: 此值与按保护层和分层算得的位置相差超过 10 mm。h0 按此值计算，cs 按保护层计算。
  top_bars_misplaced:
    kinds: [ordinary, boundary, joint]
    columns: [a_top]
    severity: warning
    when: given(cell) and given(bars_top) and abs(cell - a_top(a_top = empty)) > 10 mm
    message:
      en: It is over 10 mm from where the cover and layers put the bars. It sets h0, and the cover sets the crack spacing.
      zh: 此值与按保护层和分层算得的位置相差超过 10 mm。h0 按此值计算，cs 按保护层计算。
  generous_bottom_area:
    columns: [As_bottom]
    severity: warning
    when: given(cell) and cell > 1.05 * As_bottom(As_bottom = empty)
    message: {en: "It is more than the bars hold, and is used in their place.", zh: 此面积大于所注钢筋的面积，验算按此面积进行。}
  generous_top_area:
    columns: [As_top]
    severity: warning
    when: given(cell) and cell > 1.05 * As_top(As_top = empty)
    message: {en: "It is more than the bars hold, and is used in their place.", zh: 此面积大于所注钢筋的面积，验算按此面积进行。}
  generous_diameter:
    columns: [d_eq]
    severity: warning
    when: given(cell) and cell < 0.95 * d_eq(d_eq = empty)
    message: {en: "It is less than the bars give, and is used in their place.", zh: 此值小于按所注钢筋算得的等效直径，验算按此值进行。}
  # Where `a` is given it may allow for layers that the notation leaves out. `clear_spacing` fails these members.
  bottom_bars_too_wide:
    kinds: [ordinary, boundary, joint]
    columns: [bars_bottom]
    severity: warning
    when: >
      not cell.spaced and not given(diameter) and (
        not given(a_bottom) and cell.widest_layer + 2 * cover_bar > width_bottom
        or cell.sum_d2 > 2 * a_bottom * width_bottom)
    message: {en: "The bars do not fit in the width. Give their layers, like 6C25 2/4.", zh: 钢筋在截面宽度内排不下。请注明分层，如 6C25 2/4。}
  top_bars_too_wide:
    kinds: [ordinary, boundary, joint]
    columns: [bars_top]
    severity: warning
    when: >
      not cell.spaced and not given(diameter) and (
        not given(a_top) and cell.widest_layer + 2 * cover_bar > width_top
        or cell.sum_d2 > 2 * a_top * width_top)
    message: {en: "The bars do not fit in the width. Give their layers, like 6C25 4/2.", zh: 钢筋在截面宽度内排不下。请注明分层，如 6C25 4/2。}
  absurd_area:
    columns: [As_bottom, As_top]
    when: given(cell) and cell > 0.2 * A
    message: {en: That is over a fifth of the section. Give the area in mm²., zh: 钢筋面积超过截面面积的五分之一，应以 mm² 计。}
  absurd_bars:
    columns: [bars_all, bars_side, bars_left, bars_right]
    when: cell.area > 0.2 * A
    message: {en: The bars take up over a fifth of the section., zh: 钢筋面积超过截面面积的五分之一。}
  more_than_all:
    columns: [bars_all]
    when: given(cell) and As_bottom_any + As_top_any + As_side > 1.01 * cell.area
    message: {en: The faces hold more steel than this total., zh: 各边钢筋之和大于全部纵筋。}
  covers_disagree:
    columns: [cover_bar]
    when: given(cell) and (cell < cover or cell < cover + d_v_largest)
    message:
      en: It is less than `cover` plus the stirrup. `cover` is to the outermost steel, `cover_bar` to the main bars.
      zh: 此值量至纵筋，不应小于“最外层钢筋保护层厚度”加箍筋直径。

  no_bars_on_top:
    columns: [Mk, Mq, M]
    when: given(cell) and cell < 0 and no_top_bars and not sizes_only
    message:
      en: A negative moment puts the top in tension, but there are no top bars. Give `bars_top`, or correct the sign.
      zh: 负弯矩使上部受拉，但上部没有钢筋。请填写“上部纵筋”，或改正弯矩的正负号。
  no_bars_at_bottom:
    columns: [Mk, Mq, M]
    when: given(cell) and cell > 0 and no_bottom_bars and not sizes_only
    message:
      en: A positive moment puts the bottom in tension, but there are no bottom bars. Give `bars_bottom`, or correct the sign.
      zh: 正弯矩使下部受拉，但下部没有钢筋。请填写“下部纵筋”，或改正弯矩的正负号。
  loads_on_a_bare_face:
    columns: [gk]
    when: given(cell) and not given(Mk) and (Mk < 0 and no_top_bars or Mk > 0 and no_bottom_bars)
    message:
      en: The loads put a face with no bars in tension. A cantilever or a support needs `bars_top`; a span, `bars_bottom`.
      zh: 荷载使无筋的一侧受拉。悬臂和支座截面需填写“上部纵筋”，跨中截面需填写“下部纵筋”。
  opposite_moments:
    columns: [Mq]
    when: flexural and Mk * Mq < 0
    message:
      en: Mk and Mq have opposite signs. Correct the sign, or give each direction a row of its own.
      zh: Mk 与 Mq 符号相反。请改正符号，或按两个方向各列一行。
  swapped_moments:
    columns: [Mq]
    severity: warning
    when: Mq_exceeds_Mk
    message: {en: Mq exceeds Mk. Are the two swapped?, zh: Mq 大于 Mk，是否填反？}
  zero_lasting_moment:
    columns: [Mq]
    severity: warning
    when: Mq_blank
    message: {en: Mq is 0 although Mk is not. It should include the self-weight., zh: Mk 不为 0 而 Mq 为 0。Mq 应包含自重。}
  swapped_axial_forces:
    columns: [Nq]
    severity: warning
    when: Nq_exceeds_Nk
    message: {en: Nq exceeds Nk. Are the two swapped?, zh: Nq 大于 Nk，是否填反？}
  swapped_end_moments:
    columns: [M1]
    when: given(cell) and abs(cell) > abs(M)
    message: {en: M1 exceeds M. M is the larger end moment., zh: M1 大于 M。M 应填绝对值较大的端弯矩。}
  ungraded_earthquake:
    columns: [seismic]
    severity: warning
    when: cell and not given(seismic_grade)
    message:
      en: There is no `seismic_grade`, so seismic detailing is not checked.
      zh: 未给出“抗震等级”，抗震构造措施未作验算。
  column_in_tension:
    columns: [N]
    severity: warning
    when: kind == "column" and cell < 0 and -cell > 0.1 * fcu * A
    message: {en: Compression is positive here. This large force is read as tension., zh: 轴力以压为正，此较大的轴力按受拉处理。}
  tie_in_compression:
    columns: [N, Nk, Nq]
    severity: warning
    when: kind == "tie" and cell < 0
    message: {en: "In a tie, tension is positive. This is read as compression.", zh: 拉杆的轴力以拉为正，此值按受压处理。}
  unsaid_precompression:
    columns: [crack_grade]
    severity: warning
    when: cell < 3 and not given(sigma_pc)
    message: {en: "This grade needs `sigma_pc`. Write 0 if there is no prestress.", zh: 此等级需填写“扣除全部损失后受拉边缘的预压应力”；无预应力时填 0。}
  sagging_support:
    columns: [Mk, Mq]
    severity: warning
    when: given(cell) and cell > 0 and service_sign_doubted and not (cantilever or given(moments_signed) or no_bottom_bars)
    message:
      en: The moment is positive at a support, so both faces are tried. A hogging moment is negative.
      zh: 支座处弯矩为正，已按上、下部受拉分别验算。支座负弯矩应填负值。
  sagging_cantilever:
    columns: [Mk, Mq]
    severity: warning
    when: given(cell) and cell > 0 and cantilever and not (given(moments_signed) or no_bottom_bars)
    message:
      en: The moment is positive, which puts the bottom in tension. Under downward load a cantilever's is negative.
      zh: 弯矩为正表示下部受拉。悬臂构件在向下荷载作用下应为负弯矩。
  supports_unchecked:
    columns: [support]
    severity: warning
    when: support in ["fixed", "overhanging"] and loaded and not (given(location) or given(Mk) or given(Mq))
    message:
      en: Only the span is checked. Add a row with `location` = support for the support.
      zh: 仅验算了跨中截面。支座截面请另列一行，“截面部位”填支座。

  short_span_along_y:
    columns: [span_x]
    when: given(cell) and given(span_y) and cell > span_y and (given(bars_by_span) or given(moments_by_span))
      and not (given(bars_by_span) and given(moments_by_span))
    message:
      en: Columns headed by the short span are read as X, but X is the longer span here. Head them all by X and Y.
      zh: “短向”各列按X向读取，但此板的X向是长跨。请将钢筋和弯矩的表头统一写成X向、Y向。
  stray_support_moment:
    columns: [Mk_left, Mq_left, Mk_right, Mq_right]
    when: given(cell) and support != "continuous"
    message: {en: Support moments are given for a continuous span only., zh: 仅连续梁需填写支座弯矩。}
  swapped_left_moments:
    columns: [Mq_left]
    severity: warning
    when: given(cell) and given(Mk_left) and cell < Mk_left
    message: {en: Mq_left exceeds Mk_left. Are the two swapped?, zh: “左支座准永久组合弯矩”大于“左支座标准组合弯矩”，是否填反？}
  swapped_right_moments:
    columns: [Mq_right]
    severity: warning
    when: given(cell) and given(Mk_right) and cell < Mk_right
    message: {en: Mq_right exceeds Mk_right. Are the two swapped?, zh: “右支座准永久组合弯矩”大于“右支座标准组合弯矩”，是否填反？}
  support_bars_too_wide:
    columns: [bars_left, bars_right]
    when: not cell.spaced and cell.widest_layer + 2 * cover_bar > width_top
    message: {en: "The bars do not fit in the width. Give their layers, like 6C25 4/2.", zh: 钢筋在截面宽度内排不下。请注明分层，如 6C25 4/2。}
  stray_overhang:
    columns: [overhang]
    when: given(cell) and support != "overhanging"
    message: {en: "With an overhang, `support` must be overhanging.", zh: 有外伸段时，“支承条件”应填外伸。}
  stray_point_load:
    columns: [Pgk, Pqk, load_at]
    when: given(cell) and load_shape == "uniform"
    message: {en: "There is a point load, but `load_shape` is uniform.", zh: 给出了集中荷载，但“荷载形式”为均布荷载。}
  load_beyond_span:
    columns: [load_at]
    when: given(cell) and cell > l0
    message: {en: The point load lies outside the span `l0`., zh: 集中荷载不在跨度 l0 之内。}

quantities:
  width_bottom:
    title: {en: Width at the bottom, zh: 底面宽度}
    unit: mm
    cases:
      - {when: given(bf_bottom), value: bf_bottom}
      - {value: b}
  width_top:
    title: {en: Width at the top, zh: 顶面宽度}
    unit: mm
    cases:
      - {when: given(bf_top), value: bf_top}
      - {value: b}
  # A row with no bars at all is incomplete, not wrong.
  no_top_bars:
    type: flag
    title: {en: The bars given leave the top bare, zh: 上部未配筋}
    value: not (has_top or top_bare or given(bars_all) or prestressed) and (has_bottom or given(As_top))
  no_bottom_bars:
    type: flag
    title: {en: The bars given leave the bottom bare, zh: 下部未配筋}
    value: not (has_bottom or bottom_bare or given(bars_all) or prestressed) and (has_top or given(As_bottom))

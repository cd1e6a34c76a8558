# Downward deflection by structural mechanics. Each stretch of one moment sign has one stiffness, which the edition
# gives at the stretch's largest moment. Places along the span are fractions of l0 from the left.
quantities:
  B:
    title: {en: Long-term stiffness, zh: 考虑长期作用的刚度}
    unit: N·mm²
    left_to_edition: true
  even_stiffness:
    type: flag
    title: {en: The midspan stiffness may serve for the whole span, zh: 可按等刚度构件计算}
    left_to_edition: true

  s_load:
    symbol: s
    title: {en: Deflection coefficient, zh: 挠度系数}
    cases:
      - when: support == "cantilever" and load_shape == "uniform"
        case: {en: "cantilever with a fixed root, uniform load", zh: 根部固定的悬臂，均布荷载}
        value: 1 / 4
      - when: support == "cantilever" and load_shape == "point"
        case: {en: "cantilever with a fixed root, point load", zh: 根部固定的悬臂，集中荷载}
        value: (1 - point_share) / 4 + point_share * alpha_p * (3 - alpha_p) / 6
      - when: support == "cantilever"
        out_of_scope: {en: A cantilever is covered with one point load only., zh: 悬臂构件仅适用于一个集中荷载。}
      - when: load_shape == "uniform"
        case: {en: "simple span, uniform load", zh: 简支，均布荷载}
        value: 5 / 48
      - when: lopsided
        case: {en: "simple span, one point load; the two largest deflections are added", zh: 简支，单个集中荷载，两者的最大挠度相加}
        value: >
          ((1 - point_share) * 5 / 48 + point_share * (1 - alpha_p^2)^1.5 / (9 * sqrt(3) * (1 - alpha_p))) / k_peak
      - case: {en: "simple span, symmetric point loads", zh: 简支，对称集中荷载}
        value: (1 - point_share) * 5 / 48 + s_points
  s_points:
    symbol: sP
    title: {en: Part of the deflection coefficient from point loads, zh: 集中荷载的挠度系数}
    cases:
      - {when: load_shape == "uniform", value: 0}
      - {value: point_share * (3 - 4 * alpha_p^2) / 24}

  # Spans with hogging ends.
  M_left:
    symbol: Ml
    title: {en: Size of the moment at the left support, zh: 左支座弯矩的绝对值}
    unit: kN·m
    cases:
      - {when: quasi_permanent, value: abs(Mq_left)}
      - {value: abs(Mk_left)}
  M_right:
    symbol: Mr
    title: {en: Size of the moment at the right support, zh: 右支座弯矩的绝对值}
    unit: kN·m
    cases:
      - {when: quasi_permanent, value: abs(Mq_right)}
      - {value: abs(Mk_right)}
  M_0:
    symbol: M0
    title: {en: Free moment that gives these span and support moments, zh: 由跨中及支座弯矩反求的简支弯矩}
    reading: {en: The span moment is taken as the largest in the span., zh: 跨内弯矩按跨内最大正弯矩取用。}
    unit: kN·m
    cases:
      - when: load_shape == "uniform"
        value: ((sqrt(M_s + M_left) + sqrt(M_s + M_right)) / 2)^2
      - case: {en: "the span moment is placed at midspan, on the safe side", zh: 偏安全地将跨内弯矩视为跨中弯矩}
        value: M_s + (M_left + M_right) / 2
  B_left:
    symbol: Bl
    title: {en: Stiffness at the left support, zh: 左支座截面刚度}
    unit: N·mm²
    cases:
      - when: M_left == 0
        case: {en: a pinned end, zh: 铰支端}
        value: B
      - when: given(bars_left)
        value: B(Mk = Mk_left, Mq = Mq_left, bars_top = bars_left, As_top = empty, a_top = empty)
      - case: {en: the top bars are those over the support, zh: 支座钢筋取上部纵筋}
        value: B(Mk = Mk_left, Mq = Mq_left)
        assumed: true
  B_right:
    symbol: Br
    title: {en: Stiffness at the right support, zh: 右支座截面刚度}
    unit: N·mm²
    alias: true
    cases:
      - when: support == "fixed" and not (given(bars_left) or given(bars_right))
        value: B_left
      - when: M_right == 0
        case: {en: a pinned end, zh: 铰支端}
        value: B
      - when: given(bars_right)
        value: B(Mk = Mk_right, Mq = Mq_right, bars_top = bars_right, As_top = empty, a_top = empty)
      - case: {en: the top bars are those over the support, zh: 支座钢筋取上部纵筋}
        value: B(Mk = Mk_right, Mq = Mq_right)
        assumed: true
  B_span:
    symbol: Bm
    title: {en: Stiffness of the sagging stretch, zh: 正弯矩区段的刚度}
    unit: N·mm²
    alias: true
    cases:
      - when: support != "overhanging" and min(B_left, B_right) < B / 2
        case: {en: a support is less than half as stiff as the span, zh: 支座刚度小于跨中刚度的一半}
        reading:
          en: So soft a support sheds moment to the span. The least stiffness is taken for the whole span.
          zh: 支座过柔时弯矩向跨中转移，偏安全地全跨取最小刚度。
        value: min(B_left, B_right)
      - value: B
  x_f:
    symbol: ξ
    title: {en: Place of the largest deflection, zh: 最大挠度的相对位置}
    cases:
      - when: M_left == M_right
        value: 0.5
      - value: 0.5 + (M_left - M_right) / (24 * M_s)
  f_even:
    symbol: f0
    title: {en: Deflection with one stiffness throughout, zh: 按等刚度计算的挠度}
    unit: mm
    value: >
      l0^2 / B_span * (M_0 * ((1 - point_share) * x_f * (1 - 2 * x_f^2 + x_f^3) / 3 + s_points)
      - x_f * (1 - x_f) * (M_left * (2 - x_f) + M_right * (1 + x_f)) / 6)
  M_u:
    symbol: M0_q
    title: {en: Free moment of the uniform load, zh: 均布荷载的简支弯矩}
    unit: kN·m
    value: (1 - point_share) * M_0
  V_end:
    symbol: Vl
    title: {en: Shear at the support times the span, zh: 支座剪力与跨度之积}
    unit: kN·m
    cases:
      - {when: load_shape == "uniform", value: 4 * M_u + M_left - M_right}
      - {value: 4 * M_u + point_share * M_0 / alpha_p + M_left - M_right}
  x_hog:
    symbol: ξ0
    title: {en: Length of the hogging stretch, zh: 负弯矩区段的相对长度}
    value: 2 * M_left / (V_end + sqrt(V_end^2 - 16 * M_u * M_left))
  df_left:
    symbol: Δf
    title: {en: Change from the stiffness of the hogging stretch, zh: 负弯矩区段刚度引起的挠度修正}
    unit: mm
    cases:
      - when: M_left == 0
        case: {en: a pinned end, zh: 铰支端}
        value: 0
      - when: support != "overhanging" and B_left <= B_span
        case: {en: the support is no stiffer than the span, zh: 支座刚度不大于跨中刚度}
        reading:
          en: With the moments held, a softer support would lessen the deflection. No such credit is taken.
          zh: 弯矩不变时，支座较柔会使计算挠度减小，此有利影响不予考虑。
        value: 0
      - when: support != "overhanging" and even_stiffness
        case: {en: the midspan stiffness serves for the span, zh: 按等刚度构件计算}
        value: 0
      - when: load_shape != "uniform" and x_hog > alpha_p
        out_of_scope: {en: A point load stands in the hogging stretch., zh: 集中荷载位于负弯矩区段内。}
      - value: >
          l0^2 * (1 - x_f) * (M_left * x_hog^2 / 2 - V_end * x_hog^3 / 3 + M_u * x_hog^4) * (1 / B_span - 1 / B_left)
  df_right:
    symbol: Δf_r
    title: {en: Change from the stiffness at the right end, zh: 右端负弯矩区段刚度引起的挠度修正}
    unit: mm
    value: >
      df_left(M_left = M_right, M_right = M_left, B_left = B_right, x_f = 1 - x_f,
      M_0 = M_0, B_span = B_span, even_stiffness = even_stiffness)
  ends_known:
    type: flag
    title: {en: The support moments are known, zh: 支座弯矩已知}
    value: >
      support == "fixed" or support == "overhanging" and given(gk)
      or given(Mk_left) or given(Mq_left) or given(Mk_right) or given(Mq_right)
  # Past these shares the span sags over so short a stretch that the closed form loses its accuracy.
  mostly_hogging:
    type: flag
    title: {en: The span mostly hogs, zh: 跨内以负弯矩为主}
    value: support != "fixed" and (M_left + M_right > 1.5 * M_0 or max(M_left, M_right) > 1.1 * M_0)

  f_simple:
    symbol: f
    title: {en: Long-term deflection, zh: 长期挠度}
    unit: mm
    value: s_load * abs(M_s) * l0^2 / B
  f:
    title: {en: Long-term deflection, zh: 长期挠度}
    unit: mm
    alias: true
    cases:
      - when: action != "bending"
        out_of_scope: {en: The stiffness formula is for members without axial force., zh: 刚度公式不适用于有轴力的构件。}
      - when: deep_beam
        out_of_scope: {en: "A deep beam or a corbel has rules of its own.", zh: 深梁和牛腿另有专门规定。}
      - when: forces_follow
        value: f_panel
      - when: support in ["simple", "cantilever"] or M_s == 0
        value: f_simple
      - when: M_s < 0
        out_of_scope:
          en: A span with restrained ends is covered under downward load only.
          zh: 端部受约束的构件仅适用于向下的荷载。
      - when: lopsided
        out_of_scope:
          en: A span with restrained ends is covered under symmetric loads only.
          zh: 端部受约束的构件仅适用于对称荷载。
      - when: not ends_known
        case:
          en: "no support moments are given, so the simple-span coefficient serves as an upper bound"
          zh: 未给出支座弯矩，偏安全地采用简支梁的挠度系数
        value: f_simple
        assumed: true
      - when: mostly_hogging
        case:
          en: "the span mostly hogs, so the simple-span coefficient serves as an upper bound"
          zh: 跨内以负弯矩为主，偏安全地采用简支梁的挠度系数
        value: f_simple
      - value: max(f_even + df_left + df_right + df_shift, 0)
  df_shift:
    symbol: Δf_s
    title: {en: Gain from the shift of the lowest point, zh: 最大挠度位置偏移引起的修正}
    unit: mm
    cases:
      - {when: support != "overhanging", value: 0}
      - value: (df_right / x_f)^2 * B_span / (2 * M_s * l0^2)
  f_is_bound:
    type: flag
    title: {en: The deflection is an upper bound, zh: 挠度为上限值}
    value: >
      not (support in ["simple", "cantilever"]) and M_s != 0
      and (not ends_known or mostly_hogging or B_span < B)

  # The tip of an overhang, with the variable load on the overhang alone.
  M_span_g:
    symbol: Mg
    title: {en: Free moment of the span under permanent load, zh: 恒荷载作用下跨内的简支弯矩}
    unit: kN·m
    value: M_q(live_share = 0)
  x_sag:
    symbol: ξs
    title: {en: Length of the sagging stretch, zh: 正弯矩区段的相对长度}
    value: max(1 + M_overhang / (4 * M_span_g), 0)
  Mk_root:
    symbol: Mk_c
    title: {en: Characteristic moment at the root, zh: 外伸段根部的标准组合弯矩}
    unit: kN·m
    value: M_overhang(live_share = 1)
  Mq_root:
    symbol: Mq_c
    title: {en: Quasi-permanent moment at the root, zh: 外伸段根部的准永久组合弯矩}
    unit: kN·m
    value: M_overhang(live_share = psi_q)
  B_root:
    symbol: Bc
    title: {en: Stiffness of the hogging stretch, zh: 负弯矩区段的刚度}
    unit: N·mm²
    value: B_right(Mk_right = Mk_root, Mq_right = Mq_root)
  M_back:
    symbol: Mb
    title: {en: Largest sagging moment behind the overhang, zh: 外伸段满载时跨内的最大正弯矩}
    unit: kN·m
    value: M_span_g * x_sag^2
  B_back:
    symbol: Bg
    title: {en: Stiffness of the sagging stretch, zh: 正弯矩区段的刚度}
    unit: N·mm²
    reading: {en: The sagging moment that is left is taken as wholly lasting., zh: 跨内剩余的正弯矩全部按长期作用计。}
    value: B(Mk = M_back, Mq = M_back)
  rotation:
    symbol: φ
    title: {en: Rotation of the support, zh: 支座转角}
    value: l0 / 3 * ((abs(M_overhang) - M_span_g * (1 - x_sag^4)) / B_root - M_span_g * x_sag^4 / B_back)
  f_tip:
    symbol: f_tip
    title: {en: Long-term deflection of the tip, zh: 外伸端的长期挠度}
    unit: mm
    reading: {en: Upward movement is not checked., zh: 不验算向上的位移。}
    cases:
      - when: prestressed or action != "bending"
        out_of_scope:
          en: An overhang is covered without prestress or axial force only.
          zh: 外伸段仅适用于无预应力、无轴力的情况。
      - when: point_loaded and not given(load_at)
        out_of_scope:
          en: Point loads on the overhang are not covered. For one in the span, give `load_at`.
          zh: 外伸段上的集中荷载不在验算范围内；跨内集中荷载请填写“集中荷载至支座（悬臂根部）的距离”。
      - value: max(abs(M_overhang) * overhang^2 / (4 * B_root) + rotation * overhang, 0)

  f_net:
    symbol: f_net
    title: {en: Deflection less camber, zh: 扣除起拱后的挠度}
    unit: mm
    alias: true
    cases:
      - when: given(camber)
        reading: {en: A camber that leaves the member hogged is held to the same limit., zh: 起拱过大时，上拱值按同一限值控制。}
        value: abs(f - camber)
      - value: f

# Statics of one span under downward loads: a uniform load, and one point load or a symmetric pair.
fields:
  l0:
    title: {en: Effective span or length, zh: 计算跨度}
    note: {en: A cantilever's own length., zh: 悬臂构件填实际悬臂长度。}
    question: {en: "What is the effective span, or a column's effective length?", zh: 计算跨度（柱为计算长度）是多少？}
    unit: mm
    min: 100
    max: 100000
    otherwise:
      - {when: panel_span_given, value: main_span, as_given: true}
  support:
    type: choice
    title: {en: Support condition, zh: 支承条件}
    choices:
      simple: {en: simply supported, zh: 简支}
      cantilever: {en: cantilever, zh: 悬臂}
      fixed: {en: fixed at both ends, zh: 两端固定}
      continuous: {en: continuous, zh: 连续}
      overhanging: {en: overhanging at the right, zh: 外伸}
    otherwise:
      - {when: floor_panel and cantilever_panel, value: '"cantilever"', as_given: true}
      - {when: floor_panel and pinned_both_ends, value: '"simple"', as_given: true}
      - {when: floor_panel, value: '"continuous"', as_given: true}
  overhang:
    title: {en: Length of the overhang, zh: 外伸长度}
    unit: mm
    min: 100
    max: 20000
  location:
    type: choice
    title: {en: Where the section is, zh: 截面部位}
    question: {en: Is the section at a support or in the span?, zh: 截面位于支座还是跨中？}
    choices:
      midspan: {en: midspan, zh: 跨中}
      support: {en: support, zh: 支座}
    otherwise:
      - when: hogging_given and support in ["fixed", "continuous", "overhanging"]
        value: '"support"'
        assumed: true
      # The loads give a moment at either place, and the row has the bars for both.
      - when: >
          loaded and has_top and not (given(Mk) or given(Mq) or given(M))
          and given(support) and support in ["fixed", "overhanging"]
        value: '"midspan"'
        assumed: true
        might_be: ['"support"']
    default: '"midspan"'
  gk:
    title: {en: Uniform permanent load, zh: 均布恒荷载标准值}
    note: {en: Self-weight included., zh: 含自重。}
    unit: kN/m
    min: 0
    max: 5000
  qk:
    title: {en: Uniform variable load, zh: 均布活荷载标准值}
    unit: kN/m
    min: 0
    max: 5000
  psi_q:
    symbol: ψq
    title: {en: Quasi-permanent factor, zh: 准永久值系数}
    min: 0
    max: 1
  Pgk:
    title: {en: Permanent part of each point load, zh: 集中恒荷载标准值}
    unit: kN
    min: 0
    max: 50000
  Pqk:
    title: {en: Variable part of each point load, zh: 集中活荷载标准值}
    unit: kN
    min: 0
    max: 50000
  shear_span:
    title: {en: Distance from the support to the point loads that govern shear, zh: 剪跨}
    question:
      en: >-
        How far from the support are the point loads? If there are none, give `load_shape` as uniform.
        For a column, what is the larger end moment over the shear?
      zh: 集中荷载距支座多远？如无集中荷载，“荷载形式”请填均布荷载。对于柱，较大端弯矩与剪力之比是多少？
    unit: mm
    min: 20
    max: 50000
  load_shape:
    type: choice
    title: {en: Shape of the load, zh: 荷载形式}
    choices:
      uniform: {en: uniform, zh: 均布荷载}
      point: {en: one point load, zh: 一个集中荷载}
      two_points: {en: two symmetric point loads, zh: 两个对称集中荷载}
    otherwise:
      # Point loads with a shear span may be one or a pair, so there the shape must be given.
      - when: point_loaded and not given(shear_span) or support == "cantilever" and (given(shear_span) or given(load_at))
        value: '"point"'
        assumed: true
      # For a given moment, two loads deflect a span more than one.
      - when: not point_loaded and (given(shear_span) or given(load_at))
        value: '"two_points"'
        assumed: true
      - when: not point_loaded
        value: '"uniform"'
        assumed: true
  load_at:
    title: {en: "Point load from a support, or from a cantilever's root", zh: 集中荷载至支座（悬臂根部）的距离}
    unit: mm
    min: 20
    max: 100000
    otherwise:
      - when: given(shear_span)
        value: shear_span
        assumed: true
      - when: support == "cantilever"
        case: {en: at the tip, zh: 作用于悬臂端}
        value: l0
        assumed: true
      - when: load_shape == "point"
        case: {en: at midspan, zh: 作用于跨中}
        value: l0 / 2
        assumed: true

  Mk_left:
    title: {en: Characteristic moment at the left support, zh: 左支座标准组合弯矩}
    note: {en: Under the same loading as the span moment. 0 at a pinned end., zh: 与跨中弯矩取同一荷载布置；铰支端填 0。}
    hint: {en: A hogging moment is negative., zh: 支座负弯矩应填负值。}
    unit: kN·m
    min: -1e6
    max: 0
    otherwise:
      - {when: support == "fixed", value: -fixity(live_share = 1) * Mk}
      - {when: support == "overhanging", value: 0}
  Mq_left:
    title: {en: Quasi-permanent moment at the left support, zh: 左支座准永久组合弯矩}
    hint: {en: A hogging moment is negative., zh: 支座负弯矩应填负值。}
    unit: kN·m
    min: -1e6
    max: 0
    otherwise:
      - {when: support == "fixed", value: -fixity(live_share = psi_q) * Mq}
      - {when: support == "overhanging", value: 0}
  Mk_right:
    title: {en: Characteristic moment at the right support, zh: 右支座标准组合弯矩}
    hint: {en: A hogging moment is negative., zh: 支座负弯矩应填负值。}
    unit: kN·m
    min: -1e6
    max: 0
    otherwise:
      - {when: support == "fixed", value: Mk_left}
      - {when: support == "overhanging", value: M_relief}
  Mq_right:
    title: {en: Quasi-permanent moment at the right support, zh: 右支座准永久组合弯矩}
    hint: {en: A hogging moment is negative., zh: 支座负弯矩应填负值。}
    unit: kN·m
    min: -1e6
    max: 0
    otherwise:
      - {when: support == "fixed", value: Mq_left}
      - {when: support == "overhanging", value: M_relief}

quantities:
  point_loaded:
    type: flag
    title: {en: Point loads are given, zh: 给出了集中荷载}
    value: given(Pgk) or given(Pqk)
  loaded:
    type: flag
    title: {en: Loads are given, zh: 给出了荷载}
    value: given(gk) or given(qk) or point_loaded
  hogging_given:
    type: flag
    title: {en: A negative moment is given, zh: 给出了负弯矩}
    value: given(Mk) and typed(Mk) < 0 or given(Mq) and typed(Mq) < 0
  # The moments of a continuous span depend on its neighbours, so they must be given.
  moments_follow:
    type: flag
    title: {en: Service moments follow from the loads, zh: 弯矩可由荷载求得}
    value: loaded and kind in ["beam", "slab", "wall"] and support != "continuous"
  at_support:
    type: flag
    title: {en: A section over a support of a span, zh: 跨内构件的支座截面}
    value: location == "support" and support != "cantilever"

  live_share:
    symbol: ψL
    title: {en: Share of the variable load that acts, zh: 活荷载的组合系数}
    alias: true
    cases:
      - {when: quasi_permanent, value: psi_q}
      - {value: 1}
  q:
    title: {en: Uniform load, zh: 均布荷载}
    unit: kN/m
    cases:
      - when: given(gk) and gk == 0 and not (given(Pgk) and Pgk > 0)
        out_of_scope: {en: There is no permanent load. `gk` must include the self-weight., zh: 没有恒荷载。gk 应包含自重。}
      - value: gk + live_share * qk
  P:
    title: {en: Each point load, zh: 集中荷载}
    unit: kN
    value: Pgk + live_share * Pqk
  alpha_p:
    symbol: α
    title: {en: Place of the point load in the span, zh: 集中荷载的相对位置}
    cases:
      - when: load_at > l0 or load_at == l0 and support != "cantilever"
        out_of_scope: {en: The point load lies outside the span., zh: 集中荷载不在跨内。}
      - when: support == "cantilever"
        value: load_at / l0
      - value: min(load_at, l0 - load_at) / l0
  lopsided:
    type: flag
    title: {en: One point load away from midspan, zh: 单个集中荷载不在跨中}
    value: load_shape == "point" and support != "cantilever" and alpha_p != 0.5
  M_q:
    symbol: M_udl
    title: {en: Free moment of the uniform load, zh: 均布荷载产生的静定弯矩}
    unit: kN·m
    cases:
      - {when: support == "cantilever", value: q * l0^2 / 2}
      - {value: q * l0^2 / 8}
  M_P:
    symbol: M_point
    title: {en: Free moment of the point loads, zh: 集中荷载产生的静定弯矩}
    unit: kN·m
    cases:
      - when: support == "cantilever" or load_shape == "two_points"
        value: P * alpha_p * l0
      - value: P * alpha_p * (1 - alpha_p) * l0
  point_share:
    symbol: p
    title: {en: Share of the free moment that point loads cause, zh: 集中荷载弯矩所占比例}
    cases:
      - when: load_shape == "uniform"
        value: 0
      - when: loaded
        value: M_P / (M_q + M_P)
      # Where the shape is only inferred, take the worse. The bounds solve α(3 − α)/6 = 1/4 and (3 − 4α²)/24 = 5/48.
      - when: >
          not given(load_shape)
          and (support == "cantilever" and alpha_p < 0.634 or support != "cantilever" and alpha_p > 0.354)
        case: {en: "only the moment is given, and a uniform load deflects more", zh: 仅给出弯矩，按挠度较大的均布荷载计算}
        value: 0
        assumed: true
      - case: {en: only the moment is given, zh: 仅给出弯矩}
        value: 1
        assumed: true
  x_peak:
    symbol: ξm
    title: {en: Place of the largest moment, zh: 最大弯矩的相对位置}
    cases:
      - when: point_share == 1
        value: alpha_p
      - value: max(alpha_p, 0.5 - point_share / (8 * (1 - point_share) * (1 - alpha_p)))
  k_peak:
    symbol: km
    title: {en: Largest moment over the sum of the free moments, zh: 最大弯矩与各静定弯矩之和的比值}
    value: (1 - x_peak) * (4 * (1 - point_share) * x_peak + point_share / (1 - alpha_p))
  fixed_share:
    symbol: kf
    title: {en: Share of the free moment taken by fixed ends, zh: 固端弯矩与静定弯矩的比值}
    cases:
      - when: load_shape == "uniform"
        value: 2 / 3
      - when: lopsided
        out_of_scope: {en: Fixed ends are covered under symmetric loads only., zh: 两端固定的构件仅适用于对称荷载。}
      - value: 2 / 3 * (1 - point_share) + (1 - alpha_p) * point_share
  fixity:
    symbol: rf
    title: {en: Fixed-end moment over midspan moment, zh: 固端弯矩与跨中弯矩的比值}
    value: fixed_share / (1 - fixed_share)
  M_free:
    symbol: M0
    title: {en: Free moment of all loads, zh: 全部荷载产生的静定弯矩}
    unit: kN·m
    alias: true
    cases:
      - {when: load_shape == "uniform", value: M_q}
      - {value: M_q + M_P}
  M_overhang:
    symbol: Mc
    title: {en: Moment at the root of the overhang, zh: 外伸段根部弯矩}
    unit: kN·m
    value: -(q * overhang^2 / 2)
  M_relief:
    symbol: Mc_g
    title: {en: Root moment with no variable load on the overhang, zh: 外伸段不布置活荷载时的根部弯矩}
    unit: kN·m
    value: M_overhang(live_share = 0)
  M_loads:
    symbol: M
    title: {en: Moment at the section, zh: 截面弯矩}
    unit: kN·m
    alias: true
    cases:
      - when: two_way and support != "cantilever"
        out_of_scope:
          en: The moments of a slab that spans two ways do not follow from one span. Give `Mk` and `Mq`.
          zh: 双向板的弯矩不能按单向跨度求得，请直接给出 Mk 和 Mq。
      - when: support == "cantilever" and load_shape == "two_points"
        out_of_scope: {en: A cantilever is covered with one point load only., zh: 悬臂构件仅适用于一个集中荷载。}
      - when: support == "cantilever"
        case: {en: root of a cantilever, zh: 悬臂根部}
        value: -M_free
      - when: support == "simple" and at_support
        case: {en: a simple support, zh: 简支支座}
        value: 0
      - when: support == "simple" and lopsided
        value: k_peak * M_free
      - when: support == "simple"
        value: M_free
      - when: support == "fixed" and at_support
        case: {en: a fixed end, zh: 固定端}
        value: -(fixed_share * M_free)
      - when: support == "fixed"
        case: {en: midspan between fixed ends, zh: 两端固定梁的跨中}
        value: (1 - fixed_share) * M_free
      - when: at_support
        value: M_overhang
      - when: load_shape != "uniform"
        out_of_scope:
          en: An overhanging span with point loads needs its moments given.
          zh: 承受集中荷载的外伸梁需直接给出弯矩。
      - case: {en: span of an overhanging beam, zh: 外伸梁的跨内}
        value: M_q * max(1 + M_relief / (4 * M_q), 0)^2

# Design forces as a section sees them, and the lengths that strength depends on.
fields:
  clear_length:
    symbol: ln
    title: {en: Clear span or clear height, zh: 净跨或净高}
    question: {en: What is the clear span or clear height?, zh: 净跨或柱净高是多少？}
    unit: mm
    min: 100
    max: 100000
    otherwise:
      - when: kind == "column" and given(storey_height) and storey_height >= 2 m
        case: {en: the storey height less a usual beam, zh: 按层高减去常用梁高估计}
        reading:
          en: Beams up to 1.2 m deep are tried, and a column that reaches a footing 2 m further down.
          zh: 试算范围：梁高至 1.2 m；柱下伸至基础顶面 2 m。
        value: storey_height - 600 mm
        assumed: true
        might_be: [storey_height - 1.2 m, storey_height + 2 m]
        failure_waits: true
  l0_out:
    symbol: l0y
    title: {en: Effective length out of the plane of bending, zh: 弯矩作用平面外的计算长度}
    unit: mm
    min: 100
    max: 100000
    otherwise:
      - case: {en: the same as in the plane, zh: 与平面内相同}
        value: l_e
        assumed: true

quantities:
  top_under_M:
    type: flag
    title: {en: The design moment puts the top in tension, zh: 设计弯矩使上部受拉}
    cases:
      - {when: given(M) and M != 0, value: M_hogs}
      - {value: top_in_tension}
  moment_given:
    type: flag
    title: {en: A moment is given, zh: 给出了弯矩}
    value: given(M) or known(Mk) or known(Mq)
  N_c:
    symbol: N
    title: {en: "Design axial force, positive in compression", zh: 轴力设计值（以压为正）}
    unit: kN
    alias: true
    cases:
      - {when: kind == "tie", value: -N}
      - {value: N}
  N_pull:
    symbol: Nt
    title: {en: Design axial tension, zh: 轴向拉力设计值}
    unit: kN
    alias: true
    cases:
      - {when: kind == "tie", value: N}
      - {value: -N}
  N_trace:
    symbol: N0
    title: {en: Greatest axial force that is a mere trace, zh: 可忽略的轴力上限}
    unit: kN
    reading:
      en: An analysis leaves a trace of axial force in most beams. Up to a stress of fcu/1000 it is taken as none.
      zh: 整体分析得到的梁大多带有微小轴力；平均应力不大于 fcu/1000 时按无轴力考虑。
    value: fcu * A / 1000
  axial_force:
    type: flag
    title: {en: There is a design axial force that counts, zh: 有不可忽略的轴力}
    value: given(N) and N != 0 and not (flexural and known(N_trace) and abs(N) <= N_trace)
  # A column or a tie always has an axial force, so there these are unknown until it is given.
  compressed:
    type: flag
    title: {en: Under axial compression, zh: 承受轴向压力}
    value: (axial_force or axial_member) and N_c > 0
  stretched:
    type: flag
    title: {en: Under axial tension, zh: 承受轴向拉力}
    value: (axial_force or axial_member) and N_pull > 0
  pulled:
    type: flag
    title: {en: A tension member, zh: 受拉构件}
    value: kind == "tie" or axial_force and N < 0
  small_tension:
    type: flag
    title: {en: "Axial tension, or tension between the two layers of bars", zh: 轴心受拉或小偏心受拉}
    value: pulled and (not given(M) or M == 0 or not given(N) or abs(M) <= abs(N) * y_s)
  e0_u:
    symbol: e0
    title: {en: Eccentricity of the design force, zh: 轴力设计值的偏心距}
    unit: mm
    value: abs(M / N)
  end_ratio:
    symbol: M1/M2
    title: {en: "Ratio of the end moments, positive in single curvature", zh: 杆端弯矩比（单曲率为正）}
    cases:
      - when: given(M1) and M != 0
        value: M1 / M
      # The programs allow for second-order effects with both end moments, but print only one.
      - when: given(As_top_required) or given(As_all_required)
        case: {en: the program prints no moment of the other end, zh: 软件未输出另一端的弯矩}
        value: 1
        assumed: true
        might_be: ["-1"]
        failure_waits: true
        asks: M1
      - case: {en: equal end moments, zh: 两端弯矩相等}
        value: 1
        assumed: true
  flanged:
    type: flag
    title: {en: Has a flange, zh: 有翼缘}
    value: top_flanged or bottom_flanged
  symmetric_outline:
    type: flag
    title: {en: The outline is symmetric in the plane of bending, zh: 截面在弯矩作用平面内对称}
    cases:
      - {when: flanged, value: Af_top == Af_bottom and yf_top == yf_bottom}
      - {value: "true"}
  unlike_faces:
    type: flag
    title: {en: The two faces differ, zh: 两侧不对称}
    value: As_top_any != As_bottom_any or not symmetric_outline or known(a_top) and known(a_bottom) and a_top != a_bottom

  cantilever:
    type: flag
    title: {en: A cantilever, zh: 悬臂构件}
    value: given(support) and support == "cantilever"
  l_e:
    symbol: l0
    title: {en: Effective length, zh: 计算长度}
    unit: mm
    alias: true
    cases:
      - when: cantilever
        case: {en: a cantilever buckles over twice its length, zh: 悬臂构件取两倍长度}
        value: 2 * l0
      - value: l0
  i_r:
    symbol: i
    title: {en: Radius of gyration, zh: 回转半径}
    unit: mm
    cases:
      - {when: ring, value: sqrt(diameter^2 + inner_diameter^2) / 4}
      - {when: given(diameter), value: diameter / 4}
      - {value: sqrt(I / A)}
  l_clear:
    symbol: ln
    title: {en: Clear span, zh: 净跨}
    unit: mm
    alias: true
    cases:
      - {when: given(clear_length), value: clear_length}
      - case: {en: taken as the effective span, zh: 按计算跨度取用}
        value: l0
        assumed: true
  l_shear:
    symbol: a
    title: {en: Shear span, zh: 剪跨}
    unit: mm
    alias: true
    cases:
      - when: given(shear_span) or kind != "column"
        value: shear_span
      - when: given(clear_length) and not cantilever and (span_from_height or not span_from_forces)
        case: {en: zero moment at mid-height, zh: 反弯点位于柱中}
        value: clear_length / 2
      # The larger end moment is at least V·Hn/2, less what the amplification of a design shear takes away.
      - when: given(clear_length) and not cantilever and l_forces < clear_length / 3
        case: {en: "M is too small for the larger end moment, so zero moment at mid-height", zh: M 过小，不像较大的端弯矩，按反弯点位于柱中}
        value: clear_length / 2
        assumed: true
        might_be: [l_forces]
        asks: shear_span
      - when: given(clear_length) and not cantilever and not given(system)
        case: {en: zero moment at mid-height as in a pure frame, zh: 按框架结构，反弯点位于柱中}
        value: clear_length / 2
        assumed: true
        might_be: [l_forces]
        failure_waits: true
        asks: system
      - when: span_from_forces
        value: l_forces
      - when: given(l0) and cantilever
        case: {en: the length of the cantilever, zh: 取悬臂长度}
        value: l0
        assumed: true
      - when: not given(l0) and given(storey_height) and known(clear_length) and not cantilever
        case: {en: zero moment at mid-height, zh: 反弯点位于柱中}
        value: clear_length / 2
      # The clear height may be as little as 0.6 of the effective length.
      - when: given(l0)
        case: {en: half the effective length, zh: 取计算长度的一半}
        value: l0 / 2
        assumed: true
        might_be: [0.3 * l0]
        asks: clear_length
      - value: shear_span

  in_plane_wall:
    type: flag
    title: {en: A wall loaded in its own plane, zh: 平面内受力的墙}
    value: kind == "wall" and given(b) and h > b
  b_u:
    symbol: b
    title: {en: Web width for strength, zh: 承载力计算的腹板宽度}
    unit: mm
    alias: true
    cases:
      - when: prestressed
        out_of_scope: {en: The strength of a prestressed member is not covered., zh: 预应力构件的承载力不在验算范围内。}
      - when: in_plane_wall
        out_of_scope:
          en: A wall in its own plane is of the kind `pier`. For a strip, `h` is the thickness.
          zh: 验算墙的平面内承载力时，类型请填“墙肢”。按墙带验算时，h 应填墙厚。
      - value: bw
  h_w:
    symbol: hw
    title: {en: Depth of the web, zh: 腹板高度}
    unit: mm
    alias: true
    cases:
      - {when: top_flanged and bottom_flanged, value: h - hf_top - hf_bottom}
      - {when: top_flanged, value: h0 - hf_top}
      - {when: bottom_flanged, value: h0 - hf_bottom}
      - {value: h0}
  As_long:
    symbol: As_all
    title: {en: Area of the bars that carry axial force, zh: 承受轴力的纵筋面积}
    unit: mm²
    alias: true
    cases:
      - when: prestressed or in_plane_wall
        out_of_scope:
          en: The strength of prestressed members, and of walls in their own plane, is not covered.
          zh: 预应力构件的承载力及墙的平面内承载力不在验算范围内。
      - when: axial_member or given(bars_all) or not (given(bars_side) and (has_bottom or has_top))
        value: As_all
      - case: {en: a beam's side bars are not counted, zh: 不计梁的侧面纵筋}
        value: As_bottom_any + As_top_any
  rho_all:
    symbol: ρall
    title: {en: Ratio of all longitudinal bars, zh: 全部纵筋配筋率}
    unit: "%"
    value: As_all / A

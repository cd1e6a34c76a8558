# 6.2 Normal sections: piers in tension, and in axial compression out of their plane. 墙肢的偏心受拉及平面外轴心受压
quantities:
  Nu_pier:
    symbol: Nu
    title: {en: A pier's resistance to axial compression, zh: 墙肢轴心受压承载力}
    unit: kN
    clause: none
    value: Nu(slenderness = l0_pier / b, As_long = As_pier)
  Nu_plain:
    symbol: Nu
    title: {en: Resistance of the pier's concrete alone, zh: 仅计混凝土的轴心受压承载力}
    unit: kN
    clause: none
    value: Nu(slenderness = l0_pier / b, N_section = fc * A)
  l0_pier:
    symbol: l0
    title: {en: Effective length of a pier out of its plane, zh: 墙肢平面外的计算长度}
    unit: mm
    clause: none
    alias: true
    cases:
      - {when: given(l0_out), value: l0_out}
      - case: {en: "the storey's height, with no help from cross walls", zh: 取层高，不计翼墙的约束}
        value: pier_height
        assumed: true

  M_pier_steel:
    symbol: Ms
    title: {en: Moment of all bars about those of the other end, zh: 全部竖向钢筋对另一端纵筋的力矩}
    unit: kN·m
    clause: none
    value: (fy * As + F_sw / 2) * h_sw
  Nu0_pier:
    symbol: Nu0
    title: {en: A pier's resistance to axial tension, zh: 墙肢轴心受拉承载力}
    unit: kN
    clause: 6.2.25
    evidence: text
    reading:
      en: For like ends this is the strength of all bars. Unlike ends are each checked by moments about the other.
      zh: 两端对称时即全部竖向钢筋的承载力；不对称时，两端分别对另一端取矩验算。
    value: M_pier_steel / (y_c - a_c)
  Mu0_pier:
    symbol: Mu
    title: {en: A pier's resistance with no axial force, zh: 轴力为零时墙肢的受弯承载力}
    unit: kN·m
    clause: 6.2.24
    evidence: text
    value: Mu_pier_signed(N_pier = 0)
  M_pier_far:
    symbol: N·e
    title: {en: Moment of the tension about the nearer end's bars, zh: 轴向拉力对近端纵筋的力矩}
    unit: kN·m
    clause: 6.2.23
    evidence: text
    value: N_pull * y_s - M_wall
  Mu_pier_far:
    symbol: Ms′/γRE
    title: {en: Moment resisted about the nearer end's bars, zh: 对近端纵筋的抵抗力矩}
    unit: kN·m
    clause: 6.2.23
    evidence: text
    value: M_pier_steel(top_in_tension = not top_in_tension) / gamma_pier
  M_pier_pulled:
    symbol: M + N·Mu/Nu0
    title: {en: Moment and tension as one moment, zh: 弯矩与轴向拉力的折算弯矩}
    unit: kN·m
    clause: 6.2.25
    evidence: text
    value: M_wall + N_pull * Mu0_pier / Nu0_pier
  Mu_pier_curve:
    symbol: Mu
    title: {en: Moment that a pier resists at this axial force, zh: 此轴力下墙肢的受弯承载力}
    unit: kN·m
    clause: none
    cases:
      - {when: N < 0, value: "max(Mu0_pier * (1 - N_pull / Nu0_pier), 0)"}
      - {value: Mu_pier}

checks:
  pier_axial_compression:
    part_of: axial_compression
    kinds: [pier]
    title: {en: Axial compression of a pier, zh: 墙肢平面外轴心受压承载力}
    clause: 6.2.15
    evidence: text
    force: shall
    unit: kN
    asked_by: [N]
    exempt:
      - when: N <= 0
        why: {en: There is no axial compression., zh: 构件不承受轴向压力。}
      - when: combined_section
        why: {en: The force is that of several walls together., zh: 轴力为组合墙的轴力。}
    cases:
      - when: not known(As_pier) and N <= Nu_plain
        case: {en: the concrete alone suffices, zh: 仅计混凝土即已满足}
        require: N <= Nu_plain
      - when: not given(l0_out) and N > Nu_pier and N <= Nu(phi = 1, As_long = As_pier) and held_ends > 0
        out_of_scope:
          en: Over the storey's height it buckles, but cross walls hold it. Give its effective length, `l0_out`.
          zh: 按层高计算不满足，但有翼墙约束。请填写“弯矩作用平面外的计算长度”。
      - require: N <= Nu_pier

  pier_axial_tension:
    part_of: axial_tension
    kinds: [pier]
    title: {en: Axial tension of a pier, zh: 墙肢轴心受拉承载力}
    clause: 6.2.22
    evidence: text
    force: shall
    unit: kN
    asked_by: [N]
    exempt:
      - when: N >= 0
        why: {en: There is no axial tension., zh: 构件不承受轴向拉力。}
      - when: given(M)
        why: {en: There is a moment; see eccentric_tension., zh: 有弯矩，见偏心受拉承载力验算。}
    require: N_pull <= (fy * (As + As_far) + F_sw) / gamma_pier

  pier_tension:
    part_of: eccentric_tension
    kinds: [pier]
    title: {en: Eccentric tension of a pier, zh: 墙肢偏心受拉承载力}
    clause: 6.2.24
    evidence: text
    force: shall
    unit: kN·m
    where: {top_in_tension: top_under_M}
    asked_by: [M]
    exempt:
      - when: not given(N) or N >= 0
        why: {en: There is no axial tension., zh: 构件不承受轴向拉力。}
    cases:
      - when: combined_section and known(As_far) and known(As)
        out_of_scope:
          en: The forces are those of several walls bent about both axes. Only the steel that the program requires is compared.
          zh: 内力为组合墙的双偏压内力，仅与设计软件的计算配筋比较。
      - when: M_pier_steel == 0
        broken: {en: The end in tension and the web have no bars., zh: 受拉端和墙身均未配竖向钢筋。}
      - when: unlike_faces and M_pier_far * Mu0_pier / gamma_pier > M_pier_pulled * Mu_pier_far
        clause: 6.2.23
        case: {en: the bars of the farther end govern, zh: 由远端纵筋控制}
        require: M_pier_far <= Mu_pier_far
      - require: M_pier_pulled <= Mu0_pier / gamma_pier

curves:
  pier_interaction:
    title: {en: Axial force and moment, zh: N–M 相关曲线}
    when: kind == "pier" and given(N) and given(M) and not combined_section
    x: {en: M, zh: M}
    y: {en: N, zh: N}
    x_unit: kN·m
    y_unit: kN
    where: {top_in_tension: top_under_M}
    checks: [eccentric_compression, eccentric_tension]
    sweep: N
    start: -Nu0_pier(top_in_tension = top_under_M)
    stop: 1.001 * N_pier_squash
    steps: 60
    lines:
      - title: {en: Resistance, zh: 承载力}
        x: Mu_pier_curve(seismic = false)
        y: N
      - title: {en: "Combinations, times γRE if seismic", zh: 各组合（地震组合已乘 γRE）}
        x: gamma_pier * (M_wall + max(N, 0) * e_a)
        y: N_pier
        swept: false
        joined: false

# The two laws of crack width. `pushover` works them at every point of its curve, with the first four quantities
# replaced. As they stand here, they are for a known shear.
fields:
  crack_angle:
    symbol: β
    title: {en: Angle of the diagonal crack to the axis, zh: 斜裂缝与构件轴线的夹角}
    unit: °
    min: 20
    max: 70
    default: 45°
  stirrup_angle:
    symbol: α
    title: {en: Angle of the stirrups to the axis, zh: 箍筋与构件轴线的夹角}
    unit: °
    min: 30
    max: 90
    default: 90°
  bond_stress:
    symbol: τ
    title: {en: Bond stress on the stirrups, zh: 箍筋的粘结应力}
    unit: MPa
    min: 0.2
    max: 20
    otherwise:
      - case: {en: "uncalibrated; the paper's beam suggests less, and so wider diagonal cracks", zh: 未经标定；按原文的梁试验应更小，即斜裂缝更宽}
        value: ft
        assumed: true
  stirrup_law:
    type: choice
    title: {en: Strain of stirrups past yield, zh: 箍筋屈服后的应变}
    choices:
      elastic: {en: not estimated, zh: 不作估计}
      bilinear: {en: bilinear, zh: 双折线}
    default: '"elastic"'
  cyclic_factor:
    symbol: γw
    title: {en: Factor on crack widths for cyclic load, zh: 往复荷载的裂缝宽度放大系数}
    min: 1
    max: 5
    default: "1"

quantities:
  V_crack:
    symbol: V
    title: {en: Shear, zh: 剪力}
    unit: kN
    clause: none
    value: abs(V)
  eps_crack:
    symbol: εs
    title: {en: Strain of the tension bars, zh: 受拉钢筋应变}
    clause: none
    cases:
      - out_of_scope: {en: It follows from a drift; ask for `w_flexural`., zh: 此值由位移角求得，请改求“横向裂缝宽度”。}
  opening:
    symbol: r
    title: {en: Opening of the diagonal crack, zh: 斜裂缝是否张开}
    clause: "1"
    evidence: text
    cases:
      - {when: V_crack < V_c, case: {en: not cracked, zh: 未开裂}, value: "0"}
      - {case: {en: cracked, zh: 已开裂}, value: "1"}
  past_peak:
    symbol: Δp
    title: {en: Displacement past the peak, zh: 超过极限荷载点的位移}
    unit: mm
    clause: none
    value: "0"

  necking_rate:
    symbol: 1/Δs
    title: {en: Loss of steel area for each mm past the peak, zh: 过极限荷载点后单位位移的钢筋面积损失}
    unit: 1/mm
    clause: none
    cases:
      - {when: given(drift_severe), value: 1 / (drift_severe * shear_span)}
      - case: {en: "without `drift_severe`, no necking; late cracks come out too narrow", zh: 未给出“承载力显著退化时的位移角”，不计颈缩；后期裂缝宽度偏小}
        value: "0"
        assumed: true
  k_neck:
    symbol: k
    title: {en: Necking of the steel, zh: 钢筋颈缩系数}
    clause: (27)
    evidence: text
    cases:
      - when: past_peak > 0
        reading: {en: It applies to the main bars and the stirrups alike., zh: 纵筋和箍筋均计入颈缩。}
        value: 1 - past_peak * necking_rate
      - value: "1"
  mean_factor:
    symbol: αw
    title: {en: Factor for the concrete's own stretch, zh: 考虑混凝土自身伸长的系数}
    clause: (13)
    evidence: text
    reading: {en: The paper prints εs/εc = 0.15; only the inverse gives its 0.85., zh: 原文印作 εs/εc = 0.15，应为其倒数才能得到 0.85。}
    value: "0.85"

  # The paper leaves the flexural crack to "existing methods". These are the forms of GB 50010.
  rho_te:
    symbol: ρte
    title: {en: Steel ratio of the tension zone, zh: 有效受拉混凝土截面的配筋率}
    clause: GB 50010
    evidence: recalled
    value: max(As / (0.5 * b * h), 0.01)
  l_f:
    symbol: lf
    title: {en: Spacing of the flexural cracks, zh: 横向裂缝间距}
    unit: mm
    clause: GB 50010
    evidence: recalled
    cases:
      - when: known(steel) and plain_bars
        out_of_scope: {en: The crack widths are calibrated for ribbed main bars only., zh: 裂缝宽度仅按带肋纵筋标定。}
      - value: 1.9 * clamp(cover_bar, 20 mm, 65 mm) + 0.08 * d_bar / rho_te
  sigma_t:
    symbol: σt
    title: {en: Stress of the tension bars, zh: 受拉钢筋应力}
    unit: MPa
    clause: (19)
    evidence: text
    cases:
      - {when: eps_crack <= eps_y, value: Es * eps_crack}
      - {value: fy_measured + hardening * Es * (eps_crack - eps_y)}
  psi_f:
    symbol: ψf
    title: {en: Strain distribution factor of the bars, zh: 纵筋应变不均匀系数}
    clause: GB 50010
    evidence: recalled
    value: clamp(1.1 - 0.65 * ft / (rho_te * sigma_t), 0.2, 1)
  w_f_law:
    symbol: wf
    title: {en: Flexural crack at one point of the curve, zh: 曲线上一点的横向裂缝宽度}
    unit: mm
    clause: none
    reading:
      en: The paper gives no formula. This one, with the factor of equation 13, was chosen with its three tests in view.
      zh: 原文未给出公式。此式借用式（13）的系数，系参照原文三根试件的结果选定。
    cases:
      - {when: eps_crack > 0, value: cyclic_factor * mean_factor * psi_f * eps_crack / k_neck * l_f}
      - {case: {en: the bars are not in tension, zh: 纵筋未受拉}, value: "0"}

  eta:
    symbol: η
    title: {en: Share of Vc that cracked concrete keeps, zh: 混凝土受剪承载力退化系数}
    clause: "1"
    evidence: text
    value: "0.5"
  crossing:
    symbol: m
    title: {en: Stirrup legs that cross the crack, zh: 穿过斜裂缝的箍筋肢数}
    clause: (8)
    evidence: text
    value: n_v * h0 / (s_v * tan(crack_angle))
  sigma_sv:
    symbol: σsv
    title: {en: "Stress of the stirrups, before necking", zh: 箍筋应力（未计颈缩）}
    unit: MPa
    clause: (6)
    evidence: text
    reading: {en: "The printed form takes a moment from a force; this one follows from equations 3 and 5.", zh: 原式量纲有误，此处按式（3）、（5）推得。}
    value: max(V_crack - eta * V_c, 0) / (crossing * Asv1 * sin(stirrup_angle))
  sigma_necked:
    symbol: σ1
    title: {en: Stress of the stirrups, zh: 箍筋应力}
    unit: MPa
    clause: none
    value: sigma_sv / k_neck
  eps_sv:
    symbol: εsv
    title: {en: Strain of the stirrups, zh: 箍筋应变}
    clause: none
    cases:
      - when: stirrup_law == "bilinear" and sigma_necked > fyv_measured
        case: {en: past yield; very sensitive to fyv, zh: 箍筋已屈服，结果对 fyv 十分敏感}
        value: (fyv_measured + (sigma_necked - fyv_measured) / hardening) / Es
      - value: sigma_necked / Es
  l_d:
    symbol: ld
    title: {en: Spacing of the diagonal cracks, zh: 斜裂缝间距}
    unit: mm
    clause: (9)
    evidence: text
    value: (1 - eta) * V_c / (bond_stress * pi * d_v * crossing * sin(stirrup_angle))
  psi_d:
    symbol: ψd
    title: {en: Strain distribution factor of the stirrups, zh: 箍筋应变不均匀系数}
    clause: GB 50010
    evidence: recalled
    reading: {en: The code has no ρte for stirrups; ρsv stands in for it., zh: 规范未规定箍筋的 ρte，以 ρsv 代替。}
    value: clamp(1.1 - 0.65 * ft / (max(rho_sv, 0.01) * sigma_necked), 0.2, 1)
  w_d_law:
    symbol: wd
    title: {en: Diagonal crack at one shear, zh: 某一剪力下的斜裂缝宽度}
    unit: mm
    clause: (13)
    evidence: text
    cases:
      - {when: opening > 0 and sigma_sv > 0, value: cyclic_factor * opening * mean_factor * psi_d * eps_sv * l_d}
      - {case: {en: no diagonal crack is open, zh: 斜裂缝未张开}, value: "0"}
  stirrup_stress:
    symbol: σsv
    title: {en: Stress that the stirrups have reached, zh: 箍筋达到的应力}
    unit: MPa
    clause: none
    alias: true
    cases:
      - {when: opening > 0, value: sigma_sv}
      - {case: {en: no diagonal crack is open, zh: 斜裂缝未张开}, value: "0"}

curves:
  load_displacement:
    title: {en: Load against displacement, zh: 荷载－位移曲线}
    when: kind == "column" and known(Delta_end)
    x: {en: Displacement, zh: 位移}
    y: {en: Load, zh: 荷载}
    x_unit: mm
    y_unit: kN
    always: true
    sweep: displacement
    stop: Delta_end
    steps: 120
    lines:
      - {title: {en: Calculated, zh: 计算值}, x: Delta, y: V_lateral}
      - {title: {en: At the measured drift, zh: 实测位移处}, x: Delta, y: V_lateral, swept: false, joined: false}
  crack_displacement:
    title: {en: Crack width against displacement, zh: 裂缝宽度－位移曲线}
    when: kind == "column" and known(Delta_end)
    x: {en: Displacement, zh: 位移}
    y: {en: Crack width, zh: 裂缝宽度}
    x_unit: mm
    y_unit: mm
    always: true
    sweep: displacement
    stop: Delta_end
    steps: 120
    lines:
      - {title: {en: Total, zh: 总宽度}, x: Delta, y: w_total}
      - {title: {en: "At least, stirrups yielded", zh: 下限（箍筋已屈服）}, x: Delta, y: w_past_yield}
      - {title: {en: Diagonal, zh: 斜裂缝}, x: Delta, y: w_diagonal}
      - {title: {en: N − 20 %, zh: N − 20%}, x: Delta, y: w_lighter}
      - {title: {en: N + 20 %, zh: N + 20%}, x: Delta, y: w_heavier}
      - {title: {en: At the measured drift, zh: 实测位移处}, x: Delta, y: w_least, swept: false, joined: false}
      - {title: {en: Measured crack, zh: 实测裂缝}, x: Delta_surveyed, y: w_measured, swept: false, joined: false}

quantities:
  w_past_yield:
    title: {en: Lower bound of the crack width once the stirrups have yielded, zh: 箍筋屈服后裂缝宽度的下限值}
    unit: mm
    clause: none
    cases:
      - {when: only_a_bound, value: w_least}
      - {out_of_scope: {en: The width is no mere bound; see `w_total`., zh: 裂缝宽度并非下限值，见“裂缝宽度估计值”。}}
  Delta_surveyed:
    title: {en: "Displacement as measured, or else as the crack suggests", zh: 实测位移；未实测时取由裂缝估计的位移}
    unit: mm
    clause: none
    cases:
      - {when: displaced, value: theta * shear_span}
      - {value: Delta_w}

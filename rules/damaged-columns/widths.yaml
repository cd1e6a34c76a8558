# From a shear or a drift to crack widths, and from a crack width back to a drift. Cracks never shrink along the curve.
quantities:
  w_shear:
    symbol: wd
    title: {en: Diagonal crack under the known shear, zh: 已知剪力下的斜裂缝宽度}
    unit: mm
    clause: none
    alias: true
    cases:
      - when: stirrup_law == "elastic" and stirrup_stress > fyv_measured
        out_of_scope:
          en: The stirrups have yielded under this shear, so the diagonal crack is wider than the method can say.
          zh: 箍筋在此剪力下已屈服，斜裂缝宽度超出本方法所能估计的范围。
      - value: w_d_law

  stirrup_stress_reached:
    symbol: σsv_max
    title: {en: Greatest stress of the stirrups up to this displacement, zh: 达到此位移之前箍筋的最大应力}
    unit: MPa
    clause: none
    value: stirrup_stress(V_crack = V_reached, opening = opened)
  only_a_bound:
    type: flag
    title: {en: The stirrups have yielded, zh: 箍筋已屈服}
    clause: none
    value: stirrup_law == "elastic" and stirrup_stress_reached > fyv_measured
  w_flexural:
    symbol: wf
    title: {en: Flexural crack width, zh: 横向裂缝宽度}
    unit: mm
    clause: "2.1"
    evidence: text
    value: max(w_f_law(eps_crack = eps_t, past_peak = Delta_past), pushover.earlier_flexural_width)
  w_diagonal_least:
    symbol: wd
    title: {en: "Diagonal crack width, a lower bound if the stirrups have yielded", zh: 斜裂缝宽度（箍筋屈服后为下限值）}
    unit: mm
    clause: "2.2"
    evidence: text
    value: max(w_d_law(V_crack = V_lateral, opening = opened, past_peak = Delta_past), pushover.earlier_diagonal_width)
  w_least:
    symbol: w
    title: {en: "Crack width, a lower bound if the stirrups have yielded", zh: 裂缝宽度（箍筋屈服后为下限值）}
    unit: mm
    clause: "3"
    evidence: text
    value: w_flexural + w_diagonal_least
  w_diagonal:
    symbol: wd
    title: {en: Diagonal crack width, zh: 斜裂缝宽度}
    unit: mm
    clause: none
    alias: true
    cases:
      - {when: given(V) and not displaced, value: w_shear}
      - when: only_a_bound
        out_of_scope:
          en: The stirrups have yielded at this drift, so the method gives only a lower bound, `w_diagonal_least`.
          zh: 箍筋在此位移角下已屈服，本方法只能给出下限值。
      - value: w_diagonal_least
  w_total:
    symbol: w
    title: {en: Estimated crack width, zh: 裂缝宽度估计值}
    unit: mm
    clause: none
    alias: true
    cases:
      - when: only_a_bound
        out_of_scope:
          en: The stirrups have yielded, so the method gives only a lower bound for the crack width, `w_least`.
          zh: 箍筋已屈服，本方法只能给出裂缝宽度的下限值。
      - value: w_least

  axial_error:
    symbol: δN
    title: {en: Error allowed for in the axial load, zh: 轴力估计值的偏差}
    unit: "%"
    clause: "4"
    evidence: text
    value: 20 %
  N_lighter:
    symbol: N_low
    title: {en: Lighter axial load, zh: 偏小的轴力}
    unit: kN
    clause: none
    value: (1 - axial_error) * N
  N_heavier:
    symbol: N_high
    title: {en: Heavier axial load, zh: 偏大的轴力}
    unit: kN
    clause: none
    value: (1 + axial_error) * N
  w_lighter:
    symbol: w_low
    title: {en: Crack width under the lighter load, zh: 轴力偏小时的裂缝宽度}
    unit: mm
    clause: none
    value: w_total(N_axial = N_lighter)
  w_heavier:
    symbol: w_high
    title: {en: Crack width under the heavier load, zh: 轴力偏大时的裂缝宽度}
    unit: mm
    clause: none
    value: w_total(N_axial = N_heavier)
  w_least_lighter:
    title: {en: Lower bound of the crack width under the lighter load, zh: 轴力偏小时裂缝宽度的下限值}
    unit: mm
    clause: none
    value: w_least(N_axial = N_lighter)
  w_least_heavier:
    title: {en: Lower bound of the crack width under the heavier load, zh: 轴力偏大时裂缝宽度的下限值}
    unit: mm
    clause: none
    value: w_least(N_axial = N_heavier)
  w_band_low:
    symbol: wmin
    title: {en: Narrowest crack of the band, zh: 轴力偏差范围内的最小裂缝宽度}
    unit: mm
    clause: none
    value: min(w_total, w_lighter, w_heavier)
  w_band_high:
    symbol: wmax
    title: {en: Widest crack of the band, zh: 轴力偏差范围内的最大裂缝宽度}
    unit: mm
    clause: none
    value: max(w_total, w_lighter, w_heavier)

  w_sought:
    title: {en: Crack width whose displacement is sought, zh: 反求位移所用的裂缝宽度}
    unit: mm
    clause: none
    alias: true
    value: w_measured
  Delta_w:
    symbol: Δw
    title: {en: Displacement at which the calculated crack is this wide, zh: 计算裂缝达到此宽度时的位移}
    unit: mm
    clause: none
    cases:
      - when: pushover.displacement_at_width > Delta_end
        out_of_scope:
          en: The calculated crack grows so wide only past `drift_severe`, beyond the method's range.
          zh: 位移角大于“承载力显著退化时的位移角”后计算裂缝才达到此宽度，超出本方法的适用范围。
      - value: pushover.displacement_at_width
  drift_at_width:
    symbol: θw
    title: {en: "Drift at this width, an upper bound if the stirrups have yielded", zh: 此裂缝宽度对应的位移角（箍筋屈服后为上限值）}
    clause: none
    reading:
      en: Cracks close when the shaking stops. A width measured afterwards understates the drift that was reached.
      zh: 地震结束后裂缝会部分闭合，按震后实测宽度求得的位移角偏小。
    value: Delta_w / shear_span
  drift_estimated:
    symbol: θw
    title: {en: Drift estimated from the measured crack, zh: 由实测裂缝宽度估计的位移角}
    clause: none
    alias: true
    cases:
      - when: only_a_bound(Delta = Delta_w)
        out_of_scope:
          en: The stirrups yield before the crack is so wide, so the method gives only an upper bound, `drift_at_width`.
          zh: 裂缝达到此宽度之前箍筋已屈服，本方法只能给出位移角的上限值。
      - value: drift_at_width

# What was measured on site.
fields:
  kind: {from: common, default: '"column"', calc_default: '"column"'}
  # Every leg that the survey found crosses the crack.
  count_free_legs: {from: common, default: "true", might_be: [], failure_waits: false}
  V:
    from: common
    title: {en: Lateral load or shear, zh: 水平荷载或剪力}
  N:
    from: common
    title: {en: "Axial load, unfactored", zh: 实际轴力}
  shear_span:
    from: common
    symbol: L
    otherwise:
      - when: given(clear_length) and kind == "column" and cantilever
        case: {en: no moment at the free end, zh: 反弯点位于自由端}
        value: clear_length
      - when: given(clear_length) and kind == "column"
        case: {en: no moment at mid-height, zh: 反弯点位于柱高中点}
        value: clear_length / 2
        assumed: true
  drift:
    symbol: θ
    title: {en: Greatest drift reached, zh: 最大位移角}
    note: {en: "A ratio: 0.02, 2 % or 1/50.", zh: 填比值，如 0.02、2% 或 1/50。}
    min: -0.15
    max: 0.15
    hint: {en: "For a drift of 1.5 %, write 0.015 or 1.5%.", zh: 位移角为 1.5% 时，应填 0.015 或 1.5%。}
  displacement:
    symbol: Δ
    title: {en: Greatest displacement reached, zh: 最大水平位移}
    note: {en: "Over `shear_span`: half the storey's, for a column fixed at both ends.", zh: 指“剪跨”范围内的位移；两端固接的柱取层间位移的一半。}
    unit: mm
    min: -2000
    max: 2000
  w_measured:
    symbol: wm
    title: {en: Widest crack measured, zh: 实测最大裂缝宽度}
    unit: mm
    min: 0
    max: 50
  drift_yield:
    symbol: θ1
    title: {en: Drift at yield, zh: 屈服位移角}
    min: 0.0005
    max: 0.05
    hint: {en: "For 0.85 %, write 0.0085 or 0.85%.", zh: 位移角为 0.85% 时，应填 0.0085 或 0.85%。}
    otherwise:
      - case: {en: where the calculated curve reaches the yield curvature, zh: 取计算曲线达到屈服曲率时的位移角}
        value: pushover.displacement_at_yield / shear_span
        assumed: true
  drift_severe:
    symbol: θ2
    title: {en: Drift at marked loss of strength, zh: 承载力显著退化时的位移角}
    min: 0.002
    max: 0.15
    hint: {en: "For 4.1 %, write 0.041 or 4.1%.", zh: 位移角为 4.1% 时，应填 0.041 或 4.1%。}

headers:
  drift: {names: [位移角, 层间位移角, 实测位移角, drift ratio]}
  displacement: {names: [位移, 水平位移, 侧移]}
  w_measured: {names: [实测裂缝宽度, 裂缝宽度实测值, measured crack width]}
  drift_yield: {names: [θ1, theta1]}
  drift_severe: {names: [θ2, theta2]}

quantities:
  displaced:
    type: flag
    title: {en: A drift or a displacement is given, zh: 给出了位移角或位移}
    clause: none
    value: given(drift) or given(displacement)
  theta:
    symbol: θ
    title: {en: Drift, zh: 位移角}
    unit: "%"
    clause: none
    cases:
      - {when: given(displacement), value: abs(displacement) / shear_span}
      - {value: abs(drift)}
  Delta:
    symbol: Δ
    title: {en: Displacement, zh: 水平总位移}
    unit: mm
    clause: none
    cases:
      - when: given(drift_severe) and theta > drift_severe
        out_of_scope:
          en: The drift is past `drift_severe`, and so beyond the method's range. By drift the damage is severe.
          zh: 位移角大于“承载力显著退化时的位移角”，超出本方法的适用范围。按位移角评定为严重损伤。
      - value: theta * shear_span

input_rules:
  drift_disagrees:
    columns: [displacement]
    when: abs(abs(cell) - abs(drift) * shear_span) > 0.02 * abs(cell)
    message:
      en: It is not `drift` times `shear_span`. Give one of the two.
      zh: 此值与“最大位移角”乘以“剪跨”不符。二者填写其一即可。
  drifts_out_of_order:
    columns: [drift_severe]
    when: given(drift_yield) and cell <= typed(drift_yield)
    message: {en: It must exceed `drift_yield`. Are the two swapped?, zh: 此值应大于“屈服位移角”，是否填反？}
  far_below_grade:
    columns: [fc_measured]
    severity: warning
    when: given(cell) and cell < 0.5 * fcu
    message:
      en: It is far below the grade in `concrete`, and is used in its place. Give the cylinder strength, not a design value.
      zh: 此值远低于“混凝土强度等级”所列的强度等级，计算按此值进行。应填圆柱体抗压强度，而非设计值。

templates:
  sections:
    from: common
    title: {en: Damaged columns, zh: 震损柱}
    example: {id: KZ1, storey: "1", b: 400, h: 400, shear_span: 1600, bars_all: 12C20, stirrups: C10@100(4), cover: 25,
              concrete: C40, fc_measured: null, fy_measured: null, fyv_measured: null, N: 737, V: null, drift: 0.01,
              displacement: null, w_measured: null, drift_yield: 0.0088, drift_severe: 0.0368, note: null}

# 6.5.5 Punching of a stepped footing, at the column or at a step. 阶形基础的受冲切
quantities:
  footing_reach:
    symbol: a
    title: {en: Base of the cone to the footing's end, zh: 冲切锥体底边至基础端部的距离}
    unit: mm
    clause: none
    value: max((footing_h - load_h) / 2 - h0_p, 0)
  footing_margin:
    symbol: c
    title: {en: Base of the cone to the footing's side, zh: 冲切锥体底边至基础侧边的距离}
    unit: mm
    clause: none
    value: (footing_b - load_b) / 2 - h0_p
  A_footing:
    symbol: A
    title: {en: Area of the base that punches one side, zh: 考虑冲切荷载时取用的面积}
    unit: mm²
    clause: 6.5.5
    evidence: text
    cases:
      - when: footing_margin < 0
        out_of_scope:
          en: The cone is wider than the footing. Its shear is a matter for the foundation code.
          zh: 冲切锥体超出基础宽度，应按地基基础规范验算受剪。
      - {when: footing_reach >= footing_margin, value: footing_reach * footing_b - footing_margin^2}
      - {value: footing_reach * (load_b + 2 * h0_p + footing_reach)}
  Flu_footing:
    symbol: Flu
    title: {en: Punching resistance of one side, zh: 一侧斜截面的受冲切承载力}
    unit: kN
    clause: 6.5.5
    evidence: text
    value: 0.7 * punching_size.beta_h[h] * ft * (load_b + h0_p) * h0_p

checks:
  footing_punching:
    title: {en: Punching strength of a footing, zh: 基础受冲切承载力}
    clause: 6.5.5
    evidence: text
    force: shall
    unit: kN
    asked_by: [footing_pressure]
    exempt:
      - when: known(footing_reach) and footing_reach == 0
        why: {en: The footing ends within the cone in this direction., zh: 该方向基础底面位于冲切锥体以内。}
    require: footing_pressure * A_footing <= Flu_footing
  footing_punching_across:
    part_of: footing_punching
    title: {en: Punching strength of a footing along load_b, zh: 基础另一方向的受冲切承载力}
    clause: 6.5.5
    evidence: text
    force: shall
    unit: kN
    where: {load_b: load_h, load_h: load_b, footing_b: footing_h, footing_h: footing_b}
    asked_by: [footing_pressure]
    exempt:
      - when: known(footing_reach) and footing_reach == 0
        why: {en: The footing ends within the cone in this direction., zh: 该方向基础底面位于冲切锥体以内。}
    require: footing_pressure * A_footing <= Flu_footing

# 6.2.20 Effective lengths of columns, and B.0.4 for bent frames. 柱的计算长度；排架柱的二阶效应
fields:
  l0:
    from: common
    otherwise:
      - {when: panel_span_given, value: main_span, as_given: true}
      - when: kind == "column" and given(column_height) and not cantilever
        case: {en: from the column's height, zh: 由柱高求得}
        value: l0_factor * column_height
      - when: kind == "column" and given(storey_height) and not (cantilever or bent_column)
        case: {en: "from the storey height, as in a frame with cast floors", zh: 由层高按现浇楼盖框架估计}
        reading:
          en: A ground-storey column reaches down to its footing, so up to twice the storey height is tried.
          zh: 底层柱高自基础顶面算起，故试算至层高的两倍。
        value: frame_lengths.upper["cast_frame"] * storey_height
        assumed: true
        might_be: [storey_height, 2 * storey_height]
        failure_waits: true
  l0_out:
    from: common
    otherwise:
      - when: bent_column and given(column_height) and not cantilever
        case: {en: from the column's height, zh: 由柱高求得}
        value: l0_out_factor * column_height
      - case: {en: the same as in the plane, zh: 与平面内相同}
        value: l_e
        assumed: true

quantities:
  l0_factor:
    symbol: l0/H
    title: {en: Effective length over height, zh: 计算长度系数}
    clause: 6.2.20
    evidence: text
    cases:
      - when: column_type == "crane_upper" and column_height < 0.3 * lower_column_height
        clause: Table 6.2.20-1 note 3
        value: 2.5
      - when: bent_column
        value: bent_lengths.in_plane[column_type]
      - when: column_base
        value: frame_lengths.ground[column_type]
      - value: frame_lengths.upper[column_type]
  l0_out_factor:
    symbol: l0y/H
    title: {en: Effective length over height across the bent, zh: 垂直排架方向的计算长度系数}
    clause: 6.2.20
    evidence: text
    cases:
      - {when: column_braced, value: "bent_lengths.braced[column_type]"}
      - {value: "bent_lengths.unbraced[column_type]"}
  eta_bent:
    symbol: ηs
    title: {en: Moment magnifier of a bent-frame column, zh: 排架柱的弯矩增大系数}
    clause: 5.3.4
    evidence: text
    reading: {en: The clause leaves the method to Appendix B. This is formula B.0.4-2., zh: 按本条所引附录 B 的式（B.0.4-2）计算。}
    value: 1 + (l0 / h)^2 * zeta_c / (1500 * (e0_u + e_a) / h0)

quantities:
  alpha_bar: {from: gb50010-2010, clause: Table 9.3.1, evidence: secondary}
  ft_bond:
    from: gb50010-2010
    clause: 9.3.1
    evidence: secondary
    value: min(concrete.ft[concrete], concrete.ft["C40"])
  lab:       {from: gb50010-2010, clause: 9.3.1, evidence: secondary}
  zeta_size: {from: gb50010-2010, clause: 9.3.1, evidence: secondary}
  zeta_coated:
    from: gb50010-2010
    clause: none
    renumber:
      8.3.2: {clause: 9.3.1, evidence: recalled}
  zeta_disturbed: {from: gb50010-2010, clause: 9.3.1, evidence: secondary}
  zeta_cover:
    from: gb50010-2010
    clause: none
    cases:
      - when: given(anchorage_cover) and not plain_bars and anchorage_cover > 3 * bar_diameter and given(stirrups)
        clause: 9.3.1
        evidence: recalled
        value: 0.8
      - value: 1
  zeta_surplus:
    from: gb50010-2010
    clause: none
    renumber:
      8.3.2: {clause: 9.3.1, evidence: recalled}
  zeta_all: {from: gb50010-2010, clause: none}
  la:
    from: gb50010-2010
    clause: 9.3.1
    evidence: recalled
    value: max(max(zeta_all, 0.7) * lab, 250 mm)
  zeta_aE:    {from: gb50010-2010, clause: none}
  laE:        {from: gb50010-2010, clause: 11.1.7, evidence: secondary}
  l_straight: {from: gb50010-2010, clause: none}
  zeta_l:
    from: gb50010-2010
    clause: none
    renumber:
      9.4.6: {clause: 10.5.13, evidence: recalled}
  ll: {from: gb50010-2010, clause: 9.4.3, evidence: recalled}
  llE:
    from: gb50010-2010
    clause: 9.4.3
    evidence: recalled
    reading: {en: The lap is worked from the seismic anchorage length., zh: 搭接长度按抗震锚固长度计算。}
  l_lap:           {from: gb50010-2010, clause: none}
  l_unstressed:    {from: gb50010-2010, clause: 10.2.2, evidence: recalled}
  l_least_bearing: {from: gb50010-2010, clause: 10.2.2, evidence: recalled}

checks:
  anchorage:
    from: gb50010-2010
    clause: 9.3.1
    evidence: secondary
    cases:
      - when: anchorage_end == "hook" and not plain_bars and beam_in_joint and not turned_down_in_joint
        clause: 10.4.1
        evidence: recalled
        reading:
          en: The bars reach the far side of the column and are bent by 15d, which `anchorage_bend` checks.
          zh: 钢筋应伸至柱对边并弯折 15d；弯折长度另项验算。
        require: anchorage >= 0.4 * l_straight
      - when: anchorage_end == "mechanical" and not plain_bars
        clause: 9.3.2
        evidence: recalled
        reading:
          en: The reduction for the anchor is not added to those for cover and surplus steel.
          zh: 机械锚固的折减不与保护层厚度、配筋富余的折减连乘。
        require: anchorage >= 0.7 * l_straight(zeta_cover = 1, zeta_surplus = 1)
      - require: anchorage >= l_straight
  anchorage_slab:
    from: gb50010-2010
    clause: 10.1.5
    evidence: recalled
    reading: null
  anchorage_simple_support: {from: gb50010-2010, clause: 10.2.2, evidence: recalled}
  anchorage_middle_support: {from: gb50010-2010, clause: 10.4.2, evidence: recalled}
  anchorage_bend:
    from: gb50010-2010
    clause: 10.4.1
    evidence: recalled
    cases:
      - {when: beam_in_joint and not turned_down_in_joint, require: anchorage_bend >= 15 * bar_diameter}
      - out_of_scope: {en: "For this edition, only the bend in a floor beam's joint is held.", zh: 本版规则仅收录了楼层框架梁节点内的弯折长度。}
  anchorage_compression:
    from: gb50010-2010
    clause: 9.3.3
    evidence: secondary
    require: anchorage_compression >= 0.7 * l_straight
  lap:
    from: gb50010-2010
    clause: 9.4.3
    evidence: recalled
    cases:
      - when: small_tension
        clause: 9.4.2
        broken: {en: Bars in axial or nearly axial tension may not be lapped., zh: 轴心受拉及小偏心受拉杆件不得采用绑扎搭接。}
      - require: lap >= l_lap
  lap_compression:
    from: gb50010-2010
    clause: 9.4.4
    evidence: recalled
    cases:
      - {when: wall_mesh, clause: 10.5.13, evidence: recalled, require: lap_compression >= l_lap}
      - {require: "lap_compression >= max(0.7 * l_lap, 200 mm)"}
  lap_share:
    from: gb50010-2010
    clause: 9.4.3
    evidence: recalled
    exempt:
      - when: wall_mesh
        clause: 10.5.13
        evidence: recalled
        why: {en: A wall's vertical distribution bars may all be lapped at one level., zh: 墙竖向分布筋可在同一高度搭接。}
    cases:
      - when: kind == "beam" and lap_percent > 50 %
        force: shall
        require: lap_percent <= 50 %
      - when: kind == "column"
        require: lap_percent <= 50 %
      - require: lap_percent <= 25 %
  lap_diameter:
    from: gb50010-2010
    clause: 9.4.2
    evidence: recalled
    cases:
      - when: given(lap) and (d_anchored > 28 mm or not given(lap_compression))
        require: d_anchored <= 28 mm
      - require: d_main <= 32 mm

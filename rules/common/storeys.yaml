# The figures of one storey, in one direction. They are given as the analysis prints them, never as its verdicts.
# A ratio to a neighbour is worked out from these figures. The fields for such ratios serve where the figures are absent.
fields:
  storey_height:
    symbol: h
    title: {en: Storey height, zh: 层高}
    unit: mm
    min: 100
    max: 100000
    hint: {en: "Write metres as 3.0m, or head the column 层高(m).", zh: 以米计时请写 3.0m，或将表头写成 层高(m)。}
  floor_area:
    title: {en: Floor area, zh: 楼层面积}
    unit: m²
    min: 0
    max: 1000000
  floor_width:
    title: {en: Least equivalent width of the floor, zh: 楼层最小等效宽度}
    note: {en: BMIN in the programs' table of floor sizes., zh: 即“各楼层等效尺寸”中的 BMIN。}
    unit: m
    min: 0
    max: 2000
  basement:
    type: flag
    title: {en: A basement storey, zh: 地下室楼层}
    otherwise:
      - {value: level <= basement_storeys}
  roof_structure:
    type: flag
    title: {en: A small structure above the main roof, zh: 局部突出屋面的楼层}
    otherwise:
      - {when: known(main_roof_height), value: floor_elevation > main_roof_height}
    default: "false"
  transfer_storey:
    type: flag
    title: {en: A transfer storey, zh: 转换层}
    otherwise:
      - {when: given(transfer_level) or structure_type == "frame_supported_wall", value: level == transfer_level}
      - {value: "false", assumed: true}
  outrigger_storey:
    type: flag
    title: {en: An outrigger storey, zh: 加强层}
    default: "false"

  dead_mass:
    title: {en: Mass of the dead load, zh: 恒载质量}
    unit: t
    min: 0
    max: 5000000
  live_mass:
    title: {en: Mass of the live load that counts in an earthquake, zh: 活载质量}
    note: {en: After its combination factor., zh: 已乘重力荷载代表值的组合值系数。}
    unit: t
    min: 0
    max: 5000000
  full_live_mass:
    title: {en: Mass of the whole live load, zh: 不折减的活载质量}
    unit: t
    min: 0
    max: 5000000
  added_mass:
    title: {en: Added mass, zh: 附加质量}
    unit: t
    min: 0
    max: 5000000
    default: 0 t
  storey_mass:
    symbol: m
    title: {en: Mass of the storey, zh: 楼层质量}
    unit: t
    min: 0
    max: 5000000
    otherwise:
      - {when: given(storey_weight), value: storey_weight / (10 N/kg)}
      - {when: given(dead_mass), value: dead_mass + live_mass + added_mass}
  storey_weight:
    symbol: G
    title: {en: Seismic gravity load of the storey, zh: 楼层重力荷载代表值}
    note: {en: Design programs take one tonne as 10 kN., zh: 设计软件按 1 t = 10 kN 换算。}
    unit: kN
    min: 0
    max: 50000000
  mass_over_below:
    title: {en: Mass over that of the storey below, zh: 与下层的质量比}
    min: 0
    max: 100000

  storey_stiffness:
    symbol: K
    title: {en: Storey shear over storey drift, zh: 楼层侧向刚度}
    note: {en: RJX3 or RJY3., zh: 地震剪力与地震层间位移之比，即 RJX3、RJY3。}
    unit: kN/m
    min: 0
    max: 1.0e+20
    expected_if_listed: true
  shear_stiffness:
    symbol: Ks
    title: {en: Shear stiffness of the storey, zh: 楼层剪切刚度}
    note: {en: RJX1 or RJY1., zh: 即 RJX1、RJY1。}
    unit: kN/m
    min: 0
    max: 1.0e+20
  stiffness_over_above:
    title: {en: Stiffness over that of the storey above, zh: 与上层的侧向刚度比}
    note: {en: "The plain ratio, not divided by its limit as Ratx1 is.", zh: 指比值本身；Ratx1 已除以限值，不能直接填入。}
    min: 0
    max: 100000000
    expected_if_listed: true
  stiffness_over_three_above:
    title: {en: Stiffness over the mean of the three storeys above, zh: 与上三层平均值的侧向刚度比}
    min: 0
    max: 100000000
  shear_capacity:
    symbol: Vy
    title: {en: Shear capacity of the storey, zh: 楼层受剪承载力}
    unit: kN
    min: 0
    max: 1000000000
    expected_if_listed: true
  strength_over_above:
    title: {en: Shear capacity over that of the storey above, zh: 与上层的受剪承载力比}
    min: 0
    max: 100000
    expected_if_listed: true
  frame_stiffness_weight:
    title: {en: Stiffness-weight ratio of a frame's storey, zh: 框架结构楼层刚重比}
    note: {en: "D·h/ΣG, as printed for a pure frame.", zh: 即框架结构的 D·h/ΣG。}
    min: 0
    max: 1000000000000

  seismic_drift:
    symbol: Δu/h
    title: {en: Drift under the frequent earthquake, zh: 地震作用下的层间位移角}
    note:
      en: The worst point of the storey, under the earthquake along this direction alone, without accidental eccentricity.
      zh: 本方向单向多遇地震作用下的楼层最大值，不计偶然偏心。
    min: 0
    max: 0.2
    expected_if_listed: true
    hint: {en: write it like 1/850., zh: 应写成 1/850。}
    otherwise:
      - {when: given(seismic_drift_inverse), value: 1 / seismic_drift_inverse}
  oblique_drift:
    symbol: Δu/h
    title: {en: Drift under an oblique earthquake, zh: 斜向地震作用下的层间位移角}
    note:
      en: The greatest under the added and the worst directions, without accidental eccentricity.
      zh: 斜交抗侧力构件方向及最不利方向地震作用下的最大值，不计偶然偏心。
    min: 0
    max: 0.2
    hint: {en: write it like 1/850., zh: 应写成 1/850。}
    otherwise:
      - {when: given(oblique_drift_inverse), value: 1 / oblique_drift_inverse}
  wind_drift:
    symbol: Δu/h
    title: {en: Drift under wind, zh: 风荷载作用下的层间位移角}
    note: {en: "The greatest of both senses, along and across the wind.", zh: 取正反两个方向及顺风向、横风向的最大值。}
    min: 0
    max: 0.2
    hint: {en: write it like 1/850., zh: 应写成 1/850。}
    otherwise:
      - {when: given(wind_drift_inverse), value: 1 / wind_drift_inverse}
  seismic_drift_inverse:
    symbol: h/Δu
    title: {en: "Drift under the frequent earthquake: n of 1/n", zh: 地震层间位移角的分母}
    min: 5
    max: 1000000000
    expected_if_listed: true
  oblique_drift_inverse:
    symbol: h/Δu
    title: {en: "Drift under an oblique earthquake: n of 1/n", zh: 斜向地震层间位移角的分母}
    min: 5
    max: 1000000000
  wind_drift_inverse:
    symbol: h/Δu
    title: {en: "Drift under wind: n of 1/n", zh: 风荷载层间位移角的分母}
    min: 5
    max: 1000000000
  displacement_ratio:
    title: {en: Greatest over mean displacement, zh: 最大位移与层平均位移的比值}
    note:
      en: The greatest under the specified horizontal forces, with accidental eccentricity either way or none.
      zh: 规定水平力作用下，正、负偶然偏心及无偏心各工况的最大值。
    min: 0
    max: 100
    expected_if_listed: true
  drift_ratio:
    title: {en: Greatest over mean storey drift, zh: 最大层间位移与平均层间位移的比值}
    note: {en: Under the same cases as the ratio of displacements., zh: 工况与位移比相同。}
    min: 0
    max: 100
    expected_if_listed: true
  greatest_torsion:
    title: {en: Greatest torsional displacement ratio of the building, zh: 全楼最大扭转位移比}
    note: {en: "Taken from the storeys above ground, in both directions.", zh: 取自地上各层两个方向的数据。}
    min: 0
    max: 100
    from_rows: {take: greatest, of: torsion_found, when: known(torsion_found) and not basement, same: [building_name]}

  storey_shear:
    symbol: VEk
    title: {en: Seismic shear of the storey, zh: 楼层地震剪力}
    note: {en: "Of the frequent earthquake (CQC), before any adjustment.", zh: 多遇地震（CQC）下调整前的标准值。}
    unit: kN
    min: 0
    max: 100000000
    expected_if_listed: true
  shear_weight:
    title: {en: Shear-weight ratio before adjustment, zh: 调整前的剪重比}
    unit: "%"
    min: 0
    max: 500
    expected_if_listed: true
  shear_factor:
    title: {en: Factor that raises the shear to its minimum, zh: 剪重比调整系数}
    min: 0.1
    max: 1000
    default: "1"
  greatest_shear_factor:
    title: {en: Greatest factor that raises a storey's shear, zh: 全楼最大剪重比调整系数}
    note: {en: Taken from the storeys above ground whose shear was raised., zh: 取自剪力经过放大的地上各层。}
    min: 1
    max: 1000
    from_rows: {take: greatest, of: shear_factor, when: given(shear_factor) and shear_factor > 1 and not basement, same: [building_name]}
  weak_storey_factor:
    title: {en: Factor on a weak storey's seismic shear, zh: 薄弱层地震剪力放大系数}
    min: 1
    max: 10
    default: "1"

  frame_shear:
    symbol: Vf
    title: {en: Seismic shear of the storey's frame, zh: 框架部分的地震剪力}
    note: {en: Before the 0.2V0 adjustment., zh: 0.2V0 调整前的值。}
    unit: kN
    min: -100000000
    max: 100000000
  frame_shear_factor:
    title: {en: Factor of the 0.2V0 adjustment, zh: 0.2V0调整系数}
    min: 0
    max: 100000
    default: "1"
  segment_base_shear:
    symbol: V0
    title: {en: Seismic shear at the base of this segment, zh: 本段底部总剪力}
    note: {en: "V0 itself, not 0.2V0.", zh: 指 V0 本身，而非 0.2V0。}
    unit: kN
    min: 0
    max: 100000000
    otherwise:
      - case: {en: one segment from the ground up, zh: 自首层起不分段}
        value: greatest(storey_shear of storeys where ground_storey)
        assumed: true
  segment_frame_shear:
    symbol: Vf,max
    title: {en: Greatest frame shear in this segment, zh: 本段框架剪力的最大值}
    note: {en: "Vf,max itself, not 1.5Vf,max.", zh: "指 Vf,max 本身，而非 1.5Vf,max。"}
    unit: kN
    min: 0
    max: 100000000
    otherwise:
      - case: {en: one segment from the ground up, zh: 自首层起不分段}
        value: greatest(frame_shear of storeys where ordinary_frame_storey)
        assumed: true
  frame_overturning:
    symbol: Mc
    title: {en: Overturning moment of the frame, zh: 框架部分的地震倾覆力矩}
    note: {en: "Under the specified forces, as ΣΣV·h; not by axial forces.", zh: 规定水平力作用下按抗规方式（ΣΣV·h）计算，而非轴力方式。}
    unit: kN·m
    min: -10000000000
    max: 10000000000
  total_overturning:
    symbol: M0
    title: {en: Whole overturning moment, zh: 总地震倾覆力矩}
    unit: kN·m
    min: -10000000000
    max: 10000000000
  frame_overturning_share:
    title: {en: Frame's share of the overturning moment, zh: 框架倾覆力矩百分比}
    unit: "%"
    min: -1000
    max: 1000
    otherwise:
      - {when: given(frame_overturning), value: frame_overturning / total_overturning}

headers:
  storey_mass: {names: [层质量, mass]}
  storey_weight: {names: [重力荷载代表值]}
  mass_over_below: {names: [质量比, mass ratio]}
  storey_stiffness: {names: [侧向刚度, 侧移刚度, 层刚度, storey stiffness, story stiffness]}
  shear_stiffness: {names: [剪切刚度]}
  shear_capacity: {names: [受剪承载力, 抗剪承载力, 楼层抗剪承载力]}
  shear_capacity_of_member: {ignored: true, names: [受剪承载力, 抗剪承载力], beside: [stirrups], only_if: '\S'}
  strength_over_above: {names: [受剪承载力比, 抗剪承载力比]}
  seismic_drift:
    names: [层间位移角, 地震位移角, 地震层间位移角, storey drift, story drift]
    yields: true
    splits:
      - {pattern: '1 */ *(\d+(?:\.\d+)?)\.?', gives: {seismic_drift_inverse: $1}}
  oblique_drift:
    yields: true
    splits:
      - {pattern: '1 */ *(\d+(?:\.\d+)?)\.?', gives: {oblique_drift_inverse: $1}}
  wind_drift:
    names: [风位移角, 风荷载位移角, 风荷载层间位移角]
    yields: true
    splits:
      - {pattern: '1 */ *(\d+(?:\.\d+)?)\.?', gives: {wind_drift_inverse: $1}}
  displacement_ratio: {names: [位移比, 扭转位移比, torsion ratio]}
  drift_ratio: {names: [层间位移比]}
  storey_shear: {names: [楼层剪力, 层剪力, 地震剪力, story shear]}
  shear_weight: {names: [剪重比, shear-weight ratio]}
  frame_shear: {names: [框架剪力, 框架柱剪力]}

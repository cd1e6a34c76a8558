# Forces on a small area: punching and bearing. Also the steel that is set aside for torsion.
fields:
  Fl:
    title: {en: Design punching force, zh: 冲切力设计值}
    note:
      en: Net of the load inside the cone. It includes any unbalanced moment that `M_unbalanced` does not give.
      zh: 已扣除冲切锥体内的荷载。未填写不平衡弯矩时，应已计入不平衡弯矩的影响。
    wants_check: true
    unit: kN
    min: -1e6
    max: 1e6
  load_b:
    symbol: c1
    title: {en: One side of the loaded area, zh: 荷载作用面的一个边长}
    unit: mm
    min: 20
    max: 20000
  load_h:
    symbol: c2
    title: {en: Other side of the loaded area, zh: 荷载作用面的另一边长}
    unit: mm
    min: 20
    max: 20000
  load_diameter:
    symbol: c
    title: {en: Diameter of a round loaded area, zh: 圆形荷载作用面的直径}
    unit: mm
    min: 20
    max: 20000
  punching_perimeter:
    symbol: um
    title: {en: "Critical perimeter, less any openings", zh: 计算截面周长（已扣除洞口）}
    unit: mm
    min: 100
    max: 200000
  As_punching:
    symbol: Asvu
    title: {en: Area of the stirrups that cross the punching cone, zh: 与冲切锥面相交的箍筋面积}
    unit: mm²
    min: 0
    max: 500000

  F_bearing:
    symbol: Fl
    title: {en: Design bearing force, zh: 局部压力设计值}
    wants_check: true
    unit: kN
    min: -1e6
    max: 1e6
  A_l:
    symbol: Al
    title: {en: Bearing area, zh: 局部受压面积}
    unit: mm²
    min: 400
    max: 1e8
  A_ln:
    symbol: Aln
    title: {en: Bearing area less ducts and recesses, zh: 局部受压净面积}
    unit: mm²
    min: 400
    max: 1e8
    question: {en: "What is the bearing area less the ducts?", zh: 扣除孔道后的局部受压净面积是多少？}
    otherwise:
      - {when: prestressed, value: A_l, assumed: true, might_be: [A_l / 2]}
    default: A_l
  A_b:
    symbol: Ab
    title: {en: Base area under the bearing, zh: 局部受压的计算底面积}
    unit: mm²
    min: 400
    max: 1e9
  A_confined:
    symbol: Acor
    title: {en: Area inside the confining steel, zh: 间接钢筋内表面范围内的核心面积}
    unit: mm²
    min: 400
    max: 1e9
    otherwise:
      - {when: given(confining_core_diameter), value: pi * confining_core_diameter^2 / 4}
      - {when: given(confining_l1), value: confining_l1 * confining_l2}
  rho_confining:
    symbol: ρv
    title: {en: Volume ratio of the confining steel, zh: 间接钢筋体积配筋率}
    note: {en: Its grade is `stirrup_steel`., zh: 其牌号填在“箍筋牌号”列。}
    unit: "%"
    min: 0
    max: 20
  uniform_bearing:
    type: flag
    title: {en: The bearing pressure is uniform, zh: 局部荷载均匀分布}
    note: {en: No under the end of a beam., zh: 梁端支承面填“否”。}
    default: "false"
  sigma_bearing:
    symbol: σ
    title: {en: Compression under the bearing from other loads, zh: 非局部荷载产生的压应力}
    unit: MPa
    min: 0
    max: 50
    question: {en: "What stress do other loads put under the bearing?", zh: 非局部荷载在受压面下产生的压应力是多少？}
    otherwise:
      - {when: 'kind in ["column", "wall"] and given(N) and N > 0 and known(A)', value: 0 MPa, assumed: true, might_be: [N / A]}
    default: 0 MPa

  As_torsion:
    drawn: true
    symbol: Astl
    title: {en: Area of the longitudinal bars set aside for torsion, zh: 受扭纵筋面积}
    note: {en: "Placed symmetrically, over and above what bending needs.", zh: 对称布置，不含受弯所需的钢筋。}
    unit: mm²
    min: 0
    max: 500000

input_rules:
  two_loaded_areas:
    columns: [load_diameter]
    when: given(cell) and (given(load_b) or given(load_h))
    message:
      en: Give `load_diameter`, or `load_b` and `load_h`, not both.
      zh: 荷载作用面的直径与边长只能填写其一。
  base_within_bearing:
    columns: [A_b, A_confined]
    when: given(cell) and cell < A_l
    message: {en: "This area surrounds the bearing area `A_l`, so it cannot be less.", zh: 此面积包含局部受压面积，不应更小。}
  net_above_gross:
    columns: [A_ln]
    when: given(cell) and cell > A_l
    message: {en: The net area exceeds `A_l`., zh: 净面积大于“局部受压面积”。}
  more_torsion_steel_than_bars:
    columns: [As_torsion]
    when: given(cell) and cell > 1.01 * As_all
    message: {en: This is more than all the longitudinal bars., zh: 此值大于全部纵筋面积。}

# The concrete outline.
fields:
  b:
    title: {en: Web width, zh: 截面宽度}
    note: {en: "For a hollow-core slab, the whole width.", zh: 空心板填全宽。}
    unit: mm
    min: 20
    max: 20000
    otherwise:
      - when: strip and not hollow
        case: {en: a strip of slab or wall, zh: 取单位板带或墙带}
        value: 1000 mm
        assumed: true
  h:
    title: {en: Depth in the plane of bending, zh: 截面高度}
    unit: mm
    min: 20
    max: 100000
  diameter:
    title: {en: Diameter of a round section, zh: 圆形截面直径}
    unit: mm
    min: 50
    max: 10000
  bf_top:
    title: {en: Effective width of the top flange, zh: 上翼缘计算宽度}
    unit: mm
    min: 20
    max: 20000
    otherwise:
      - when: hollow
        case: {en: the whole width of a hollow-core slab, zh: 取空心板全宽}
        value: b
      - {when: boxed, value: b}
      - when: given(hf_top) and kind == "beam"
        case: {en: only the slab's depth is given; its width is not counted, zh: 仅给出板厚，不计翼缘宽度}
        value: b
        assumed: true
        might_be: [b + 12 * hf_top]
        failure_waits: true
  hf_top:
    title: {en: Depth of the top flange, zh: 上翼缘厚度}
    question:
      en: How thick is the slab on the beams? For a beam with no slab, give `flange_type` as isolated.
      zh: 梁顶楼板多厚？没有楼板的梁，“带翼缘梁的类别”请填独立梁。
    unit: mm
    min: 10
    max: 3000
    otherwise:
      - when: hollow
        value: hf_hollow
      - when: boxed
        case: {en: as thick as the side walls, zh: 与箱形截面侧壁同厚}
        value: box_wall
        assumed: true
  bf_bottom:
    title: {en: Effective width of the bottom flange, zh: 下翼缘计算宽度}
    unit: mm
    min: 20
    max: 20000
    otherwise:
      - when: hollow
        case: {en: the whole width of a hollow-core slab, zh: 取空心板全宽}
        value: b
      - {when: boxed, value: b}
  hf_bottom:
    title: {en: Depth of the bottom flange, zh: 下翼缘厚度}
    unit: mm
    min: 10
    max: 3000
    otherwise:
      - when: hollow
        value: hf_hollow
      - when: boxed
        case: {en: as thick as the side walls, zh: 与箱形截面侧壁同厚}
        value: box_wall
        assumed: true
  voids:
    title: {en: Number of round voids, zh: 圆孔个数}
    min: 1
    max: 200
    whole: true
  void_diameter:
    title: {en: Diameter of the voids, zh: 圆孔直径}
    unit: mm
    min: 10
    max: 2000

quantities:
  hollow:
    type: flag
    title: {en: Hollow-core, zh: 空心板}
    value: given(voids) or given(void_diameter)
  bw:
    title: {en: Web width, zh: 腹板宽度}
    unit: mm
    alias: true
    cases:
      - when: given(diameter)
        out_of_scope: {en: The formula is not for round sections., zh: 该公式不适用于圆形截面。}
      - when: hollow
        case: {en: each void as a rectangle of equal area and inertia, zh: 圆孔按等面积、等惯性矩折算为矩形孔}
        value: b - voids * 0.907 * void_diameter
      - when: boxed
        case: {en: both walls of a box, zh: 箱形截面取两侧壁总厚度}
        value: 2 * box_wall
      - value: b
  hf_hollow:
    symbol: hf
    title: {en: Flange depth of a hollow-core slab, zh: 空心板折算翼缘厚度}
    unit: mm
    cases:
      - case: {en: voids at mid-depth, zh: 圆孔位于板厚中央}
        value: (h - 0.866 * void_diameter) / 2
        assumed: true

  b_short:
    symbol: bmin
    title: {en: Short side or diameter, zh: 截面短边或直径}
    unit: mm
    alias: true
    cases:
      - {when: given(diameter), value: diameter}
      - {when: bw <= h, value: bw}
      - {value: h}
  b_long:
    symbol: bmax
    title: {en: Long side or diameter, zh: 截面长边或直径}
    unit: mm
    alias: true
    cases:
      - {when: given(diameter), value: diameter}
      - {when: bw <= h, value: h}
      - {value: bw}

  top_flanged:
    type: flag
    title: {en: Has a top flange, zh: 有上翼缘}
    value: (hollow or boxed or given(bf_top) or given(hf_top)) and bf_top > bw
  bottom_flanged:
    type: flag
    title: {en: Has a bottom flange, zh: 有下翼缘}
    value: (hollow or boxed or given(bf_bottom) or given(hf_bottom)) and bf_bottom > bw
  Af_top:
    symbol: Af_top
    title: {en: Area of the top flange beyond the web, zh: 上翼缘挑出面积}
    unit: mm²
    cases:
      - when: top_flanged
        value: (bf_top - bw) * hf_top
      - case: {en: no flange, zh: 无翼缘}
        value: 0
  Af_bottom:
    symbol: Af_bottom
    title: {en: Area of the bottom flange beyond the web, zh: 下翼缘挑出面积}
    unit: mm²
    cases:
      - when: bottom_flanged
        value: (bf_bottom - bw) * hf_bottom
      - case: {en: no flange, zh: 无翼缘}
        value: 0
  yf_top:
    symbol: yf_top
    title: {en: Top face to the middle of its flange, zh: 上翼缘形心至顶面的距离}
    unit: mm
    cases:
      - when: top_flanged
        value: hf_top / 2
      - case: {en: no flange, zh: 无翼缘}
        value: 0
  yf_bottom:
    symbol: yf_bottom
    title: {en: Bottom face to the middle of its flange, zh: 下翼缘形心至底面的距离}
    unit: mm
    cases:
      - when: bottom_flanged
        value: hf_bottom / 2
      - case: {en: no flange, zh: 无翼缘}
        value: 0

  A:
    title: {en: Area of the section, zh: 截面面积}
    unit: mm²
    cases:
      - when: ring
        value: pi * (diameter^2 - inner_diameter^2) / 4
      - when: given(diameter)
        value: pi * diameter^2 / 4
      - when: top_flanged or bottom_flanged
        value: bw * h + Af_top + Af_bottom
      - value: bw * h
  y_top:
    symbol: y_top
    title: {en: Centroid to the top face, zh: 截面重心至顶面的距离}
    unit: mm
    cases:
      - when: top_flanged or bottom_flanged
        value: (bw * h^2 / 2 + Af_top * yf_top + Af_bottom * (h - yf_bottom)) / A
      - value: h / 2
  I:
    title: {en: Second moment of the concrete section, zh: 混凝土截面惯性矩}
    unit: mm⁴
    cases:
      - when: top_flanged or bottom_flanged
        value: >
          bw * h * (h^2 / 12 + (h / 2 - y_top)^2)
          + Af_top * (yf_top^2 / 3 + (y_top - yf_top)^2)
          + Af_bottom * (yf_bottom^2 / 3 + (h - y_top - yf_bottom)^2)
      - value: bw * h^3 / 12

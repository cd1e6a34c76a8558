# The grey rows of a new workbook. Never change or remove one: a workbook whose grey row is not here is refused.
sample_rows:
  - members: {en: basement wall, zh: 地下室外墙}
    quantity: {en: Wall thickness, zh: 墙厚}
    bound: {en: at least, zh: 不小于}
    limit: {en: "250", zh: "250"}
    force: {en: shall, zh: 应}
  - members: {en: frame column, zh: 框架柱}
    grade: {en: "grade 1, grade 2", zh: 一级、二级}
    quantity: {en: Concrete grade, zh: 混凝土强度等级}
    bound: {en: at least, zh: 不小于}
    limit: {en: C35, zh: C35}
    force: {en: should, zh: 宜}
  - members: {en: slab, zh: 板}
    other: {en: span > 4m, zh: 跨度>4m}
    quantity: {en: Steel ratio, zh: 配筋率}
    bound: {en: at least, zh: 不小于}
    limit: {en: 0.25%, zh: 0.25%}
    force: {en: should, zh: 宜}

title: {en: Horizontal stiffness of the base, zh: 外约束介质的水平变形刚度}
clause: GB 50496-2009 B
evidence: text
reading:
  en: The copy that was read had lost the sign of its scale, 10⁻², which is recalled.
  zh: 所见文本中 10⁻² 的负号缺失，凭记忆补回。
keys:
  base: {}
columns:
  least: {unit: N/mm³}
  most: {unit: N/mm³}
rows:
  - [soft_clay,                        0.01, 0.03]
  - [sandy_clay,                       0.03, 0.06]
  - [hard_clay,                        0.06, 0.10]
  - [[weathered_rock, plain_concrete], 0.60, 1.00]
  - [reinforced_concrete,              1.00, 1.50]
outside:
  en: The table has no stiffness for sound rock. Give `Cx`, or a `restraint_factor` of 1.
  zh: 表中没有未风化岩石的刚度。请填写 Cx，或取约束系数“外约束系数”为 1。

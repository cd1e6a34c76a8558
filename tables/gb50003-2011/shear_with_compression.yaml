title: {en: Factors for brickwork in shear with compression, zh: 砖砌体剪压复合受力的系数}
clause: 5.5.1
evidence: recalled
outside:
  en: The code has factors for γG = 1.2 and 1.35 only. Without `sigma_0` the lower strength of 5.4.2 is used.
  zh: 规范仅给出 γG 为 1.2 和 1.35 时的系数。不填“永久荷载设计值产生的平均压应力”则按 5.4.2 条较低的承载力验算。
keys:
  gamma_G: {unit: ""}
columns:
  alpha: {}
  mu_0: {}
  slope: {}
rows:
  - [1.2,  0.60, 0.26, 0.082]
  - [1.35, 0.64, 0.23, 0.065]

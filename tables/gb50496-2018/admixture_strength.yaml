title: {en: Modulus and tensile strength by share of admixture, zh: 不同掺量掺合料弹性模量与抗拉强度调整系数}
clause: B.3
evidence: recalled
keys:
  share: {read: interpolate, unit: "%", below: out_of_scope, above: out_of_scope}
columns:
  beta1: {}  # fly ash
  beta2: {}  # slag
  lambda1: {clause: GB 50496-2009 B.7}
  lambda2: {clause: GB 50496-2009 B.7}
across:
  share:   [0,   20,   30,   40]
  beta1:   [1, 0.99, 0.98, 0.96]
  beta2:   [1, 1.02, 1.03, 1.04]
  lambda1: [1, 1.03, 0.97, 0.92]
  lambda2: [1, 1.13, 1.09, 1.10]
outside:
  en: The table ends at 40 %. Give `modulus_factor` and `tension_factor` from tests.
  zh: 表中掺量最大为 40%。请按试验填写“掺合料对弹性模量的修正系数”和“掺合料对抗拉强度的影响系数”。

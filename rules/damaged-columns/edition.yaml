# Clauses are the paper's sections and, in brackets, its equations. `text` means read in the paper, with the misprints
# corrected as each `reading` says. What the paper leaves open is assumed, and shown so.
id: damaged-columns
name: Cheng–He–Wu–Chen (research)
method: true
title:
  en: "Crack width and damage of earthquake-damaged columns: a research method"
  zh: 震损钢筋混凝土柱的裂缝宽度和损伤评估（研究方法，非规范）
note:
  en: After Cheng, He, Wu and Chen, Beijing University of Technology. It gives advice, never a code failure.
  zh: 依据程时涛、何浩祥、吴山、陈易飞（北京工业大学）的论文。仅给出建议，不作规范符合性判定。
not_covered:
  en: >-
    A research method: not a code check, nor an appraisal of whether a building is safe. Crack widths are calibrated
    estimates for a column while it is displaced, and can err on the unsafe side. Not modelled: shear failure, P-delta,
    cyclic loss of strength, bar buckling, bond and lap failure, joints.
  zh: >-
    本方法为研究方法，不是规范验算，也不能代替房屋安全鉴定。裂缝宽度是柱处于侧移状态时经标定的估计值，可能偏于不安全。未考虑：剪切破坏、P-Δ
    效应、往复荷载下的承载力退化、纵筋压屈、粘结和搭接破坏、节点。
# A column that stands is not held against a design program, nor fixed by changing its drawing.
repeals: [checks.*, moves.*, input_rules.legs_without_bars, headers.seismic_drift]

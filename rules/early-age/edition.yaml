id: early-age
name: Yan 1981 / Wang
method: true
title:
  en: Early-age cracking by the methods of Yan Yao and Wang Tiemeng (advice, not a code)
  zh: 颜耀《控制裂纹技术》与王铁梦方法（经验方法，非规范）
note:
  en: >-
    Shrinkage and heat follow Yan's booklet of 1981. Restraint and joint spacing follow Wang's method as recalled; the
    growth of modulus and strength, and the safety factor, are borrowed from GB 50496.
  zh: 收缩与水化热按颜耀 1981 年的小册子；约束应力与伸缩缝间距按凭记忆整理的王铁梦方法；弹性模量、抗拉强度的增长及安全系数借用 GB 50496。
not_covered:
  en: >-
    These are semi-empirical methods, not a code: a result is advice, and a pass shows no compliance. Temperatures are
    taken as given, and only up to the last age given. Surface cracking from the core-to-surface difference, crack
    widths and strength are not checked.
  zh: 本规则库为半经验方法，不是规范：结果仅为建议，“满足”不表示符合规范。温度按输入值采用，且只算至所给的最后龄期。未验算里表温差引起的表面裂缝、裂缝宽度和承载力。
# What concerns the reinforcement of beams and columns.
repeals: [checks.*, moves.*, rankings.*, joining.forces, templates.beams, templates.columns, templates.forces,
          templates.walls, templates.boundaries, templates.coupling_beams, headers.thickness_of_wall,
          headers.thickness_beside_web, layouts.wall_table,
          quantities.drawn_width]

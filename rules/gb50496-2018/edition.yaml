id: gb50496-2018
name: GB 50496-2018
title: {en: Standard for construction of mass concrete, zh: 大体积混凝土施工标准}
note:
  en: >-
    Clauses 3.0.2, 3.0.4 and the symbols of B.1 were read in the text. The other clause numbers of appendix B are
    recalled, and most witnesses of it follow the 2009 edition. The clauses of four recalled limits are not known.
  zh: 第 3.0.2、3.0.4 条及 B.1 的符号已核对原文。附录 B 的其余条文号凭记忆，其旁证多依据 2009 年版。另有四项凭记忆的限值，条文号未查明。
not_covered:
  en: >-
    This is no thermal analysis, and no check of the structure. Every member given is taken for mass concrete.
    Temperatures are taken as given, and only at the ages given. The stresses of appendix B are estimates, reported as
    advice; they do not replace the trial calculation of 3.0.3. Insulation, materials, placing and the layout of the
    sensors are not checked.
  zh: 本规则库不作温度场分析，也不验算结构。所给构件均按大体积混凝土对待。温度按输入值采用，且仅限所给龄期。附录 B 的应力为估算值，结果按建议给出，不能代替第 3.0.3 条的试算。未验算保温层、原材料、浇筑工艺和测点布置。
in_force_from: 2018-12-01
# What concerns the reinforcement of beams and columns.
repeals: [checks.*, moves.*, rankings.*, joining.forces, templates.beams, templates.columns, templates.forces,
          templates.walls, templates.boundaries, templates.coupling_beams, headers.thickness_of_wall,
          headers.thickness_beside_web, layouts.wall_table,
          quantities.drawn_width]

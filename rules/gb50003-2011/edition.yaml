id: gb50003-2011
name: GB 50003-2011
title: {en: Code for design of masonry structures, zh: 砌体结构设计规范}
note:
  en: Unreinforced walls and columns of fired brick. No complete copy was read, and most values are recalled.
  zh: 仅含烧结砖无筋砌体的墙和柱。未见到完整文本，多数数值凭记忆。
not_covered:
  en: >-
    Not checked: reinforced masonry, the strength of blocks, autoclaved brick and stone, earthquakes, bearing pads,
    ring beams, wall beams, cantilever beams, durability, and detailing other than the height-to-thickness ratio.
  zh: 未验算：配筋砌体，砌块、蒸压砖和石砌体的承载力，抗震，垫块和垫梁，圈梁、墙梁、挑梁，耐久性，以及高厚比以外的构造要求。
in_force_from: 2012-08-01
# What the common rules hold for reinforced concrete alone.
repeals: [
  quantities.f, quantities.f_net,
  checks.*, groups.*, moves.*, rankings.*, templates.*, input_rules.ungraded_earthquake,
  layouts.beam_schedule, layouts.column_schedule, layouts.top_bars_apart, layouts.design_output,
  headers.id, headers.beam_name, headers.column_name, headers.slab_name, headers.slab_depth, headers.effective_depth,
  headers.b, headers.h, headers.wall_body_name, headers.pier_name, headers.thickness_of_wall,
  headers.thickness_beside_web, layouts.wall_table]

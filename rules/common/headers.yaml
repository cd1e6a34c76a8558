# Other ways to head a column and to fill a cell. A field's name and its two titles serve without being listed.
# Case, width, spaces and underscores do not matter.
headers:
  id:
    names: [编号, 构件号, 构件名称, 构件, 名称, name, member, member id, mark]
    # The marks of the G101 drawings, in any case. A building or a storey may stand first: 2KL1, B1-KZ3, 3F-LL2, 二层XL1.
    guess_prefix: '(?is)(?:[^a-z(]|(?:[a-z]F?|roof|store?y|level|floor)[^a-z(])*(?:\dF)?'
    guesses:
      - pattern: '(?:W?KZL|TZL|ZHL|框支梁|转换梁)(?-i:[a-z])?(?:[^a-z].*)?'
        gives: {mark_class: transfer_beam, kind: beam, frame: "yes", wall_supporting: "yes"}
      - pattern: '(?:KZZ|ZHZ|框支柱|转换柱)(?-i:[a-z])?(?:[^a-z].*)?'
        gives: {mark_class: transfer_column, kind: column, wall_supporting: "yes"}
      - pattern: 'W?LL *\(?(JC|JX|DX)\)?(?:[^a-z].*)?'
        gives: {mark_class: coupling_beam, kind: coupling_beam, coupling: "yes", diagonal_bars: "yes", diagonal_form: $1}
      - pattern: '(?:W?LL(?:K|JC|JX|DX)?|连梁)(?-i:[a-z])?(?:[^a-z].*)?'
        gives: {mark_class: coupling_beam, kind: coupling_beam, coupling: "yes"}
      - pattern: '(?:WKB?L|屋面框架梁)(?-i:[a-z])?(?:[^a-z].*)?'
        gives: {mark_class: frame_beam, kind: beam, frame: "yes", roof: "yes"}
      - pattern: '(?:KB?L|框架梁)(?-i:[a-z])?(?:[^a-z].*)?'
        gives: {mark_class: frame_beam, kind: beam, frame: "yes"}
      - pattern: '(?:W?XL|悬?挑梁|悬臂梁)(?-i:[a-z])?(?:[^a-z].*)?'
        gives: {mark_class: cantilever_beam, kind: beam, support: cantilever}
      - pattern: '(?:Y?XB|悬?挑板|悬臂板|挑檐)(?-i:[a-z])?(?:[^a-z].*)?'
        gives: {mark_class: cantilever_slab, kind: slab, support: cantilever}
      - pattern: '(?:KZ|LZ|QZ|框架柱)(?-i:[a-z])?(?:[^a-z].*)?'
        gives: {mark_class: frame_column, kind: column}
      - {pattern: '(?:GZ|构造柱)-?\d.*', gives: {kind: column, frame: "no"}}
      - {pattern: 'LB-?\d.*', gives: {mark_class: slab, kind: slab}}
      - {pattern: 'WB\d.*', gives: {mark_class: slab, kind: slab, roof: "yes"}}
      - {pattern: 'YBZ(?-i:[a-z])?(?:[^a-z].*)?', gives: {kind: boundary, boundary_type: constrained}}
      - {pattern: 'GBZ(?-i:[a-z])?(?:[^a-z].*)?', gives: {kind: boundary, boundary_type: ordinary}}
      # The marks of 03G101 also tell the shape.
      - {pattern: 'Y([ADYJ]Z)-?\d.*', gives: {kind: boundary, boundary_type: constrained, boundary_shape: $1}}
      - {pattern: 'G([ADYJ]Z)-?\d.*', gives: {kind: boundary, boundary_type: ordinary, boundary_shape: $1}}
      - {pattern: 'Q-?\d+[a-z]? *\((\d) *排\)', gives: {kind: wall, curtains: $1}}
      - {pattern: 'Q-?\d+[a-z]? *\(三排\)', gives: {kind: wall, curtains: "3"}}
      - {pattern: 'Q-?\d+[a-z]? *\(四排\)', gives: {kind: wall, curtains: "4"}}
      - {pattern: 'Q-?\d+[a-z]? *\([单一]排\)', gives: {kind: wall, curtains: "1"}}
      - {pattern: 'DWQ-?\d.*', gives: {kind: wall, basement_wall: "yes"}}
      - {pattern: 'Q-?\d.*', gives: {kind: wall}}
      - {pattern: '(?:地下室|地库)(?:外墙|侧墙|侧壁).*', gives: {basement_wall: "yes"}}
      - {pattern: '(?:[A-G]T[a-c]?|P?T[BL]|TZ)-?\d.*', gives: {stair: "yes"}}
      # Only the number of spans shows that L1 is a secondary beam, and not just the first beam of a list.
      - {pattern: '(?:W?L[GN]?|JZL)-?\d+[a-z]? *\(\d+[AB]?\).*|次梁.*', gives: {mark_class: secondary_beam, kind: beam, frame: "no"}}
      - {pattern: '(?:W?L|JZL|AL|BKL)-?\d.*', gives: {kind: beam}}
  beam_name: {field: id, names: [梁号, 梁编号, 梁名, 梁名称, beam, beam mark], gives: {kind: beam}}
  column_name: {field: id, names: [柱号, 柱编号, 柱名, 柱名称, column, column mark], gives: {kind: column}}
  slab_name: {field: id, names: [板号, 板编号, 板名, slab, slab mark], gives: {kind: slab}}
  storey:
    names: [层号, 层, 楼层号, 所在楼层, story, floor]
    # A range counts by where it starts. A basement, a roof or a single level says nothing.
    guess_prefix: '(?i)(?:第|地上|store?y|floor|level|[FL])? *'
    guesses:
      - pattern: '(?:0?1|一|首|底) *[层楼F]?(?: *[-~—–至到,、].+)?|ground(?: floor)?|GF'
        gives: {storey_place: ground}
      - pattern: '(?:[-±+]?0\.\d+|基础顶?面?) *[-~—–至到].+'
        gives: {storey_place: ground}
      - pattern: '(?:0?[2-9]|[1-9]\d{1,2}|[二三四五六七八九]|[二三四五六七八九]?十[一二三四五六七八九]?) *[层楼F]?(?: *[-~—–至到].+)?'
        gives: {storey_place: upper}
      - pattern: '\+?(?:[2-9]|[1-9]\d{1,2})\.\d+ *[-~—–至到] *(?:\+?[1-9]|屋).*'
        gives: {storey_place: upper}
      - pattern: '(?:(?:B|-|负|地下) *[1-6一二三四五六] *[层楼F]?|地下室|basement)(?: *[-~—–至到] *(?:B|-|负|地下) *[1-6一二三四五六] *[层楼F]?)?'
        gives: {below_ground: "yes"}
  level_in_metres:
    field: storey
    names: [标高, 梁顶标高, 柱段标高, 起止标高, 标高范围, 标高(m), 梁顶标高(m), 起止标高(m), level (m)]
    gives_way: true
  storey_height_in_metres: {field: storey_height, names: [柱长], metres_below: 100}
  # 柱高 is the depth of the section or the height of the storey, as the numbers show.
  column_length: {field: storey_height, names: [柱高, 柱高度], only_if: '^(?:\d{1,2}(?:\.\d+)?|[2-9]\d{3})(?: *m)?$'}
  column_depth: {field: h, names: [柱高, 柱高度]}
  span_label:
    names: [跨号, 跨序号, span no, span no., span number]
    guesses:
      - {pattern: '[左右]?悬[挑臂][端段跨]?|(?i)cantilever', gives: {support: cantilever}}
  note:
    names: [说明, 附注, notes, remarks, comment, comments]
    guesses:
      - {pattern: 连梁, gives: {coupling: "yes"}}
      - {pattern: '(?:框支|转换)[梁柱]', gives: {wall_supporting: "yes"}}
      - {pattern: 角柱, gives: {position: corner}}
      - {pattern: 地下室外墙, gives: {basement_wall: "yes"}}
      - {pattern: '屋面[板梁]', gives: {roof_member: "yes"}}
      - {pattern: 悬挑梁|悬臂梁|悬挑板|悬臂板, gives: {support: cantilever}}
      - {pattern: 次梁|非框架梁, gives: {frame: "no"}}
  kind:
    names: [类型, 构件类别, type, member type]
    yields: true
    splits:
      - {pattern: '连梁|(?i)coupling[ _]beam', gives: {kind: coupling_beam, coupling: "yes"}}
      - {pattern: '框支梁|转换梁|(?i)transfer[ _]beam', gives: {kind: beam, frame: "yes", wall_supporting: "yes"}}
      - {pattern: '框支柱|转换柱|(?i)transfer[ _]column', gives: {kind: column, wall_supporting: "yes"}}
      - {pattern: '(?:屋面|楼层)?框架梁', gives: {kind: beam, frame: "yes"}}
      - {pattern: 次梁|非框架梁, gives: {kind: beam, frame: "no"}}
      - {pattern: 悬挑梁|悬臂梁, gives: {kind: beam, support: cantilever}}
      - {pattern: 悬挑板|悬臂板, gives: {kind: slab, support: cantilever}}
      - {pattern: 框架柱, gives: {kind: column}}
      - {pattern: 地下室外墙, gives: {kind: wall, use: basement_wall}}
      - {pattern: '(屋面板|地下室[顶底]板|楼?梯板)', gives: {kind: slab, use: $1}}
      - {pattern: '(?:框架|梁柱)+节点|节点核[心芯]区', gives: {kind: joint}}
      - {pattern: '(?:框架)?([角边中]柱)', gives: {kind: column, position: $1}}
      - {pattern: '主梁|连续梁|楼面梁|屋面梁|边梁|中梁', gives: {kind: beam}}
      - {pattern: '楼板|楼面板|现浇板', gives: {kind: slab}}
      - {pattern: '([单双]向板)', gives: {kind: slab, slab_type: $1}}
      - {pattern: 简支梁, gives: {kind: beam, support: simple}}
      - {pattern: '剪力墙|抗震墙', gives: {kind: pier}}
  kind_of_beam_or_column: {field: kind, names: [梁类型, 梁类别, 柱类型], loose: true, only_if: '[梁柱]'}
  use:
    yields: true
    splits:
      - {pattern: '连梁|(?i)coupling[ _]beam', gives: {coupling: "yes"}}
      - {pattern: '(?:框支|转换)[梁柱]', gives: {wall_supporting: "yes"}}
  # A column 用途 may also list rooms, such as 办公, and is then left unread.
  use_in_short: {field: use, names: [用途], only_if: '屋[面顶][板梁]|地下室[外侧顶底]|地库[外顶底]|^楼梯$|梯[板梁柱段]|吊车梁|托梁|双向板'}
  not_needed:
    ignored: true
    names: [序号, no., b1, b2, h1, h2, b1(mm), b2(mm), h1(mm), h2(mm),
            轴线, 轴线号, 轴号, 轴线位置, 所在轴线, 跨数, 数量, 构件数量, 图号, 日期, 设计人, 校对人, 校核人, 混凝土量, 混凝土用量, 钢筋用量]
  results_of_the_author:
    ignored: true
    names: [结论, 是否满足, 是否满足要求, 验算结果, 验算结论, 复核结果, 复核结论, 校核结果, 判定, 配筋率, 纵筋配筋率, 配箍率, 体积配箍率,
            最小配筋率, 轴压比限值, 剪跨比, 跨高比, 长宽比, 受弯承载力, 抗弯承载力]
  plain_shape: {ignored: true, names: [截面形式], beside: [corner_bars, bars_supports, bars_left], only_if: 矩形}
  service_results:
    ignored: true
    names: [裂缝宽度, 最大裂缝宽度, 挠度]
    say:
      en: Not read, because crack widths and deflections are worked out from the service moments.
      zh: 裂缝宽度和挠度由准永久组合弯矩等算得，此列未予读取。
  zone_length: {names: [箍筋加密区长度]}
  axial_ratio_typed:
    ignored: true
    names: [轴压比]
    say:
      en: Not read, because the axial ratio is worked out from the axial force. Give that force.
      zh: 轴压比由轴力算得，此列未予读取。请填写轴力设计值。
  axial_ratio_of_wall: {field: wall_axial_ratio, names: [轴压比], beside: [web_vertical, thickness_of_wall], only_if: '\S'}
  axial_ratio_beside_force: {ignored: true, names: [轴压比], beside: [N], only_if: '\S'}

  size:
    title: {en: Section size, zh: 截面尺寸}
    names: [b×h, b*h, 截面b×h, 截面尺寸b×h, 梁截面, 柱截面, 断面, 宽×高, b×h(圆柱直径D), b×h(D)]
    unit: mm
    splits:
      - {pattern: '([\d.]+) *[xX×*] *([\d.]+)', gives: {b: $1, h: $2}}
      - {pattern: '([\d.]+) *(mm|cm|m)? *[xX×*] *([\d.]+) *(mm|cm|m)', gives: {b: $1 $4, h: $3 $4}}
      - {pattern: '[DdΦφØ⌀] *=? *([\d.]+ *[a-z]*)', gives: {diameter: $1}}
      - pattern: '[\d.]+ *[xX×*] *[\d.]+ */ *[\d.]+'
        refuse:
          en: a tapered beam has two depths. Give the root and the tip a row each.
          zh: 变截面梁有两个高度。请将根部和端部各列一行。
      - pattern: '[\d.]+ *[xX×*] *[\d.]+ *[GP]?Y.*'
        refuse:
          en: a haunched beam has more than one section. Give each a row, with its own size.
          zh: 加腋梁不止一个截面。请按各截面的尺寸分行填写。
    hint: {en: "write the width first, like 250×500, or D500 for a round section.", zh: 应先写宽度，如 250×500；圆形截面写 D500。}
  size_or_label: {field: size, names: [截面], only_if: '\d *[xX×*] *\d|^[DdΦφ] *=? *\d{3}'}
  section:
    names: [截面, 截面号, 截面编号, 控制截面, 位置, 部位]
    guesses:
      - {pattern: '([角边中]柱)', gives: {position: $1}}
      - {pattern: '(?:底部)?加强(?:区|部位)', gives: {strengthened_zone: "yes"}}
      - {pattern: '非(?:底部)?加强(?:区|部位)|(?:一般|其[他它余])部位', gives: {strengthened_zone: "no"}}
      - pattern: '(?:[左右端边中内]|中间|第?[一二三四五\d]+内?|[A-Z\d]+轴?)?支座(?:[A-Z]|\d+|处|截面|边缘?|[左右]侧?)?|[左右梁]端|根部'
        gives: {location: support}
      - {pattern: '(?i)(?:(?:left|right|end|inner|interior) )?support(?: ?[a-z\d])?|(?:left|right) end|root', gives: {location: support}}
      - {pattern: '[左右]?悬[挑臂][端段跨]?(?:根部)?', gives: {support: cantilever}}
      - {pattern: '(?:第?[一二三四五\d]+跨|[边中]跨)?跨中(?:\d+|截面)?|(?i)mid-?span', gives: {location: midspan}}
  # Beside the columns of a support, 位置 tells where the beam lies, unless it names sections.
  place_on_beam: {field: section, names: [位置, 部位], beside: [bars_left, bars_supports, M_left, M_supports], only_if: '支座|跨中|[左右梁]端|根部|悬'}
  place_on_plan: {field: note, names: [位置, 部位], beside: [bars_left, bars_supports, M_left, M_supports], gives_way: true, only_if: '\S'}
  position: {names: [柱位置, 柱位]}
  is_corner:
    title: {en: Whether it is a corner column, zh: 是否角柱}
    names: [是否为角柱]
    splits:
      - {pattern: '是|√|(?i)y(?:es)?', gives: {position: corner}}
      - {pattern: '否|×|(?i)no?', gives: {position: edge}}  # the stricter of the other two
    hint: {en: write yes or no., zh: 应填“是”或“否”。}
  strengthened_zone: {names: [底部加强区, 底部加强部位, 是否加强区, 是否底部加强区, 是否底部加强部位]}
  b: {names: [梁宽, 柱宽, 板宽, 宽, 宽度, 截面宽, 腹板宽度, width]}
  h: {names: [梁高, 高, 高度, 截面高, 厚度, depth, height, thickness]}
  slab_depth: {field: h, names: [板厚], gives: {kind: slab}}
  slab_on_beam: {field: hf_top, names: [板厚], beside: [size, h], only_if: '\S'}
  diameter: {names: [圆柱直径, 柱直径]}
  l0: {names: [跨度, 跨长, 计算长度, span, effective span], metres_below: 100}
  clear_length: {names: [净跨, 净跨度, 净高, 柱净高, clear span, clear height], metres_below: 100}
  plain_length:
    ignored: true
    names: [长度, 跨]
    say:
      en: Not read, because it may be any length. Head it as the span, the clear span or the storey height.
      zh: 无法确定是哪一种长度，未予读取。请将表头写成“跨度”“净跨”“层高”或“墙肢长度”。
  support:
    names: [支承, 支承方式, 支座条件, 支座形式]
    spellings: {悬挑: cantilever}
  hf_top: {names: [翼缘厚, 翼缘厚度, 梁顶板厚, 梁顶楼板厚度]}

  bars_bottom: {names: [下部筋, 下部钢筋, 底筋, 底部纵筋, 梁底筋, 板底筋, 跨中下部筋, 跨中底筋, 下部通长筋, bottom, bottom steel]}
  tension_bars:
    field: bars_bottom
    names: [受拉钢筋, 实配钢筋, tension bars]
    say:
      en: Read as the bottom bars, `bars_bottom`. For a cantilever or a support, give --map HEADER=bars_top.
      zh: 已按下部纵筋读取。如为悬臂或支座截面，请将表头写成“上部纵筋”。
  working_bars:
    field: bars_bottom
    names: [受力筋, 受力钢筋]
    loose: true
    say:
      en: Read as the bottom bars, `bars_bottom`. For a cantilever or a support, give --map HEADER=bars_top.
      zh: 已按下部纵筋读取。如为悬臂或支座截面，请将表头写成“上部纵筋”。
  bars_top:
    names: [上部筋, 上部钢筋, 面筋, 负筋, 板面筋, 跨中上部筋, top, top steel]
    yields: true
    splits:
      - {pattern: '(B:? *\d+\D.*?) *[;,] *(T.*)', gives: {bars_bottom: $1, bars_top: $2}}
      - {pattern: '([^;,]+)[;,]([^;,]+)', gives: {bars_top: $1, bars_bottom: $2}}
  bars_through:
    names: [通长筋, 贯通筋, 上部贯通筋, through bars, continuous bars, continuous top bars]
    yields: true
    splits:
      - {pattern: '(B:? *\d+\D.*?) *[;,] *(T.*)', gives: {bars_bottom: $1, bars_through: $2}}
      - {pattern: '([^;,]+)[;,]([^;,]+)', gives: {bars_through: $1, bars_bottom: $2}}
  bars_left: {names: [左支座, 左支座上部筋, 左支座负筋, 左支座纵筋, 上部纵筋左支座, 上部筋左支座, 上部纵筋左, 支座筋左, left support, left support bars]}
  bars_right: {names: [右支座, 右支座上部筋, 右支座负筋, 右支座纵筋, 上部纵筋右支座, 上部筋右支座, 上部纵筋右, 支座筋右, right support, right support bars]}
  bars_supports:
    title: {en: Top bars at both supports, zh: 两端支座上部纵筋}
    names: [支座上部纵筋, 支座上部筋, 支座上部钢筋, 支座纵筋, 支座负筋, 支座钢筋, 支座筋, support bars]
    yields: true
    splits:
      - {pattern: '(.+)', gives: {bars_left: $1, bars_right: $1}}
  span_top_bars: {field: bars_top, names: [上部纵筋跨中, 上部筋跨中, midspan top bars]}
  span_bottom_bars: {field: bars_bottom, names: [下部纵筋跨中, 下部筋跨中, midspan bottom bars]}
  erection_bars:
    title: {en: Erection bars, zh: 架立筋}
    splits:
      - {pattern: '\(?([^()]+)\)?', gives: {erection_bars: $1}}
  bars_side: {names: [腰筋, 侧面筋, 侧面钢筋, 构造腰筋, side bars]}
  torsion_bars:
    title: {en: Torsion side bars, zh: 抗扭筋}
    names: [抗扭纵筋, 受扭纵筋, 抗扭腰筋, torsion bars]
    splits:
      - {pattern: '[Nn]?(.+)', gives: {bars_side: 'N$1'}}
  bars_all: {names: [纵筋, all bars, longitudinal bars]}
  bars_distribution: {names: [分布钢筋, 水平分布筋]}
  corner_bars:
    title: {en: Corner bars, zh: 角筋}
    splits:
      - {pattern: '4 *([^\d+/(][^+/(]*)', gives: {corner_bars: '2$1'}}  # those of one face
    hint: {en: "give all four corner bars, like 4C25.", zh: 应填写全部四根角筋，如 4C25。}
  middle_bars_b:
    title: {en: Middle bars of one b side, zh: b边一侧中部筋}
    names: [b边中部筋, b边一侧, b边]
    needs: [corner_bars]
  middle_bars_h:
    title: {en: Middle bars of one h side, zh: h边一侧中部筋}
    names: [h边中部筋, h边一侧, h边]
    needs: [corner_bars]
  tie_type:
    title: {en: Tie type, zh: 箍筋类型号}
    names: [箍筋类型]
    splits:
      - {pattern: '\d? *\(? *(\d+) *[xX×*] *(\d+) *\)?', gives: {legs: $1, legs_across: $2}}
      - {pattern: '\d'}  # says nothing of the legs
    hint: {en: "write the type and its legs, like 1(5×4).", zh: 应写类型号和肢数，如 1(5×4)。}
  stirrups:
    names: [箍筋配置, links, hoops]
    splits:
      - {pattern: '([^()]+?) *\( *(\d+) *[xX×*] *(\d+) *\)', gives: {stirrups: $1, legs: $2, legs_across: $3}}
  end_stirrups:
    title: {en: Stirrups of the end zones, zh: 加密区箍筋}
    needs: [middle_stirrups, middle_spacing]
    splits:
      - {pattern: '([^()]+?) *\( *(\d+) *[xX×*] *(\d+) *\)', gives: {end_stirrups: $1, legs: $2, legs_across: $3}}
    joins: {stirrups: ["{end_stirrups}/{middle_stirrups}", "{end_stirrups}/{middle_spacing}"]}
  middle_stirrups:
    title: {en: Stirrups beyond the end zones, zh: 非加密区箍筋}
    splits:
      - {pattern: '([^()]+?) *\( *(\d+) *[xX×*] *(\d+) *\)', gives: {middle_stirrups: $1, legs: $2, legs_across: $3}}
    joins: {stirrups: ["{end_stirrups}/{middle_stirrups}", "{middle_stirrups}"]}
  stirrup_size:
    title: {en: Size of the stirrups, zh: 箍筋直径}
    unit: mm
    needs: [middle_spacing, stirrup_spacings]
    splits:
      - {pattern: '([\d.]+)', gives: {stirrup_size: Φ$1}}
    joins:
      stirrups: ["{stirrup_size}@{end_spacing}/{middle_spacing}", "{stirrup_size}@{stirrup_spacings}", "{stirrup_size}@{middle_spacing}"]
  stirrup_spacings: {title: {en: Spacings of the stirrups, zh: 箍筋间距}, unit: mm, needs: [stirrup_size]}
  end_spacing: {title: {en: Stirrup spacing in the end zones, zh: 加密区间距}, unit: mm, needs: [middle_spacing]}
  middle_spacing: {title: {en: Stirrup spacing beyond the end zones, zh: 非加密区间距}, unit: mm, needs: [stirrup_size, end_stirrups]}
  legs:
    names: [肢数, 箍筋肢数, stirrup legs]
    splits:
      - {pattern: '(\d+) *[xX×*] *(\d+)', gives: {legs: $1, legs_across: $2}}
      - {pattern: '(\d+) *肢箍?', gives: {legs: $1}}
      - {pattern: '[双两]肢箍?', gives: {legs: "2"}}
      - {pattern: '四肢箍?', gives: {legs: "4"}}
  As_bottom: {names: [底筋面积, 下部钢筋面积]}
  tension_area:
    field: As_bottom
    names: [As, 受拉钢筋面积, 实配面积]
    say:
      en: Read as the area of the bottom bars, `As_bottom`. For a cantilever or a support, give --map HEADER=As_top.
      zh: 已按下部纵筋面积读取。如为悬臂或支座截面，请将表头写成“上部钢筋面积”。
  tension_centroid:
    field: a_bottom
    names: [as, a_s]
    say:
      en: Read as `a_bottom`, to the bottom bars. For a cantilever or a support, give --map HEADER=a_top.
      zh: 已按下部纵筋的 a_bottom 读取。悬臂或支座截面请用 --map 表头=a_top 指定。
  effective_depth:
    ignored: true
    names: [h0, 有效高度, 截面有效高度, effective depth]
    say:
      en: Not read, because h0 is worked out. Give the cover, or h less h0 as `a_bottom` or `a_top`.
      zh: h0 由程序算得，此列未予读取。请填写保护层厚度，或将 h − h0 填入“下部纵筋合力点至底面的距离”或“上部纵筋合力点至顶面的距离”。
  As_top: {names: [面筋面积, 上部钢筋面积]}

  concrete:
    names: [砼强度, 砼级别, 混凝土级别, 砼等级, 砼标号, 砼强度等级, 混凝土, 混凝土等级, 混凝土标号, 混凝土强度, 砼]
    spellings: {"15": C15, "20": C20, "25": C25, "30": C30, "35": C35, "40": C40, "45": C45, "50": C50, "55": C55,
                "60": C60, "65": C65, "70": C70, "75": C75, "80": C80}
  plain_grade: {field: concrete, names: [强度等级], loose: true, only_if: '^ *[Cc]? *\d\d *$'}
  sort_of_steel: {field: steel, names: [钢筋种类, 强度等级], loose: true, only_if: '\d{3}|级钢'}
  steel:
    names: [钢筋强度等级, 主筋等级, 主筋级别, 主筋牌号, 纵筋种类, 纵筋强度等级, 钢筋级别, 钢筋等级, 钢筋牌号, 纵筋级别, 纵筋等级, steel grade]
    spellings: {二级钢: HRB335, 三级钢: HRB400, 四级钢: HRB500}  # 一级钢 changed its strength in 2010
  stirrup_steel:
    names: [箍筋种类, 箍筋强度等级, 箍筋级别, 箍筋等级, stirrup grade]
    spellings: {二级钢: HRB335, 三级钢: HRB400, 四级钢: HRB500}
  plain_cover:
    field: cover
    names: [保护层, 保护层厚度, 混凝土保护层厚度, 混凝土保护层]
    say:
      en: Read as `cover`, to the outermost steel, as this code measures it. If it is to the main bars, head the column cover_bar.
      zh: 已按本规范的定义，读作最外层钢筋的保护层。若量至纵筋，请将表头写成“纵筋保护层厚度”。
    meanings:
      - under: [gbj10-89, gb50010-2002]
        field: cover_bar
        say:
          en: Read as `cover_bar`, to the main bars, as this code measures it. If it is to the stirrups, head the column cover.
          zh: 已按本规范的定义，读作纵筋的保护层。若量至箍筋，请将表头写成“最外层钢筋保护层厚度”。
  exposure:
    names: [环境, 环境等级, environment]
    spellings: {I: "1", I类: "1", 1类: "1", IIa: 2a, IIa类: 2a, 2a类: 2a, 二类a: 2a, IIb: 2b, IIb类: 2b, 2b类: 2b, 二类b: 2b,
                III: "3", III类: "3", 3类: "3", IIIa: 3a, IIIa类: 3a, 3a类: 3a, 三类a: 3a, IIIb: 3b, IIIb类: 3b, 3b类: 3b,
                三类b: 3b, IV: "4", IV类: "4", 4类: "4", V: "5", V类: "5", 5类: "5"}
    splits:
      - pattern: '(?:二|2|II) *类?'
        refuse: {en: "class 2 is either 2a or 2b.", zh: 二类环境应注明是二a还是二b。}
  seismic_grade:
    names: [框架抗震等级]
    spellings: {特一: "0", 一: "1", I: "1", I级: "1", 1级: "1", 二: "2", II: "2", II级: "2", 2级: "2", 三: "3", III: "3",
                III级: "3", 3级: "3", 四: "4", IV: "4", IV级: "4", 4级: "4", 不抗震: none, non-seismic: none}
  intensity:
    names: [设防烈度, 抗震烈度, 烈度]
    splits:
      - {pattern: '(\d) *度半?(?: *\(0\.\d+ *g\))?', gives: {intensity: $1}}
  form_of_structure: {field: system, names: [结构形式, 结构型式], loose: true, only_if: '框|剪力墙|抗震墙|筒'}
  system:
    spellings: {框架剪力墙: frame_wall, 框架剪力墙结构: frame_wall, 框架-抗震墙: frame_wall, 框架-抗震墙结构: frame_wall, 抗震墙: wall,
                抗震墙结构: wall, 纯框架: frame, 框筒结构: tube, 筒中筒结构: tube, 框支剪力墙结构: frame_supported_wall,
                框架结构: frame, 框剪: frame_wall, 框剪结构: frame_wall, 框架-剪力墙结构: frame_wall, 剪力墙结构: wall,
                筒体结构: tube, 框架-核心筒: tube, 框架-核心筒结构: tube, 框筒: tube, 筒中筒: tube,
                框支剪力墙: frame_supported_wall, 部分框支剪力墙结构: frame_supported_wall}
  life: {names: [设计工作年限, 使用年限]}
  w_lim: {names: [裂缝宽度限值, 最大裂缝宽度限值, crack limit]}
  span_ratio_lim: {names: [挠度限值, deflection limit]}

  case: {names: [组合, 组合号, 工况, 荷载工况, 内力组合, combo, load case, combination]}
  M: {names: [弯矩, 设计弯矩, 跨中弯矩, 跨中弯矩设计值, moment, Mx, midspan moment]}
  end_moment: {field: M, names: [柱端弯矩]}
  # Such columns have like faces, so the sign does not matter.
  larger_end_moment:
    field: M
    names: [柱端弯矩]
    beside: [corner_bars, bars_all]
    only_if: '\d'
    takes_larger: true
    say:
      en: The larger of the two end moments is taken to act at both ends.
      zh: 已取柱顶、柱底弯矩的较大者，并按两端弯矩相等验算。
  V: {names: [剪力, 设计剪力, shear, Vy]}
  N: {names: [轴力, 设计轴力, 轴向力设计值, axial force]}
  T: {names: [扭矩, 设计扭矩, torque, torsion]}
  M_across: {names: [My]}
  V_across: {names: [Vx]}
  Mk: {names: [标准组合Mk, 弯矩标准值, 标准组合弯矩值]}
  Mq: {names: [准永久组合Mq, 弯矩准永久值, 准永久弯矩, 准永久组合弯矩值]}
  Nk: {names: [标准组合Nk, 轴力标准值]}
  Nq: {names: [准永久组合Nq, 轴力准永久值]}
  gk: {names: [恒载, 恒荷载, 恒荷载标准值, 恒载标准值, dead load]}
  qk: {names: [活载, 活荷载, 活荷载标准值, 活载标准值, live load]}
  As_top_required_left:
    title: {en: Top steel required at the left support, zh: 左支座上部纵筋计算面积}
    unit: mm²
  As_top_required_right:
    title: {en: Top steel required at the right support, zh: 右支座上部纵筋计算面积}
    unit: mm²
  As_bottom_required_left:
    title: {en: Bottom steel required at the left support, zh: 左支座下部纵筋计算面积}
    unit: mm²
  As_bottom_required_right:
    title: {en: Bottom steel required at the right support, zh: 右支座下部纵筋计算面积}
    unit: mm²
  Asv_required_left:
    title: {en: Stirrup legs required at the left support, zh: 左支座箍筋计算面积}
    unit: mm²
  Asv_required_right:
    title: {en: Stirrup legs required at the right support, zh: 右支座箍筋计算面积}
    unit: mm²
  steel_program:  # a result plan states the design strength
    spellings: {"210": HPB235, "270": HPB300, "300": HRB335, "360": HRB400, "435": HRB500}
  stirrup_steel_program:
    spellings: {"210": HPB235, "270": HPB300, "300": HRB335, "360": HRB400, "435": HRB500}
  M_left:
    title: {en: Design moment at the left support, zh: 左支座弯矩}
    names: [左支座弯矩设计值, 弯矩设计值左支座, 弯矩左, left moment]
    hogs: true
    unit: kN·m
    splits:
      - pattern: '\+?[0.]*[1-9].*'
        refuse:
          en: a hogging moment is negative. Give a sagging one in a table of forces.
          zh: 表中支座弯矩有的带负号，有的不带。支座负弯矩请统一写法；支座正弯矩请列入内力表。
  M_supports:
    title: {en: Hogging design moment at both supports, zh: 两端支座弯矩}
    names: [支座弯矩, 支座弯矩设计值, 支座负弯矩, support moment]
    unit: kN·m
    yields: true
    splits:  # it hogs, whether or not its sign is typed
      - {pattern: '[-+−]?0+(?:\.0*)?', gives: {M_left: "0", M_right: "0"}}
      - {pattern: '[-+−]?(.+)', gives: {M_left: -$1, M_right: -$1}}
  M_right:
    title: {en: Design moment at the right support, zh: 右支座弯矩}
    names: [右支座弯矩设计值, 弯矩设计值右支座, 弯矩右, right moment]
    hogs: true
    unit: kN·m
    splits:
      - pattern: '\+?[0.]*[1-9].*'
        refuse:
          en: a hogging moment is negative. Give a sagging one in a table of forces.
          zh: 表中支座弯矩有的带负号，有的不带。支座负弯矩请统一写法；支座正弯矩请列入内力表。
  Mq_supports:
    title: {en: Hogging quasi-permanent moment at both supports, zh: 支座准永久弯矩}
    unit: kN·m
    yields: true
    splits:
      - {pattern: '[-+−]?0+(?:\.0*)?', gives: {Mq_left: "0", Mq_right: "0"}}
      - {pattern: '[-+−]?(.+)', gives: {Mq_left: -$1, Mq_right: -$1}}
  span_moment: {field: M, names: [弯矩设计值跨中]}
  V_left: {title: {en: Design shear at the left support, zh: 左支座剪力}, names: [剪力设计值左支座, 剪力左, left shear], unit: kN}
  V_right: {title: {en: Design shear at the right support, zh: 右支座剪力}, names: [剪力设计值右支座, 剪力右, right shear], unit: kN}
  V_mid: {title: {en: Design shear beyond the end zones, zh: 非加密区剪力}, names: [跨中剪力, 剪力设计值跨中, midspan shear], unit: kN}
  model_id: {names: [模型编号, 计算编号, 单元号, model name]}

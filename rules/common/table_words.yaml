# How engineers word their own tables. docs/layouts.md describes the keys.
table_words:
  usual_headers:
    fillers: [设计值, 设计, 实配, 实际, 最大, max, 控制, 构件, 配置, 信息, 内力, 基本组合, 参数, 几何, (, ), /, 、, ":"]
    terms:
      name: [编号, 名称, 号, 名, 代号]
      beam: [梁, 框架梁, 框梁]
      column: [柱, 框架柱, 框柱, 柱子]
      slab: [板, 楼板, 现浇板, 板块, 楼面板]
      wall: [墙, 剪力墙, 墙身, 墙体]
      pier: [墙肢]
      storey: [层, 楼层, 所在层, 所在楼层]
      section: [截面, 断面]
      size: [尺寸, b×h, b*h, 宽×高]
      width: [宽, 宽度]
      height: [高, 高度]
      thickness: [厚, 厚度]
      length: [长, 长度]
      b: [b]
      h: [h]
      l: [L, L0, Lo]
      span: [跨, 跨度, 跨长, 计算跨度]
      clear: [净]
      clear_symbol: [Ln, Hn]
      cover: [保护层, 混凝土保护层]
      c: [c]
      left: [左, 左端, 左侧, I端]
      right: [右, 右端, 右侧, J端]
      support: [支座, 梁端, 两端, 端部]
      middle: [跨中, 中, 跨间]
      top: [上部, 顶部, 顶, 面, 顶面, 上铁, 上排]
      bottom: [下部, 底部, 底, 底面, 下铁]
      hogging: [负]
      sagging: [正]
      x: [X, X向, X方向]
      "y": ["Y", Y向, Y方向]
      short: [短向, 短跨, 短边, 短跨方向]
      long: [长向, 长跨, 长边, 长跨方向]
      both_ways: [双向]
      bars: [筋, 钢筋, 配筋]
      main_bars: [纵筋, 主筋, 纵向钢筋, 受力筋, 受力钢筋, 纵向受力钢筋]
      through: [通长, 贯通]
      all: [全部, 总, 全截面]
      corner: [角, 角部, 四角]
      b_side: [b边, b侧, b向]
      h_side: [h边, h侧, h向]
      one_side: [一侧, 单侧, 每侧]
      between: [中部, 中间]
      side: [侧面, 腰, 侧向]
      detailing: [构造]
      twisting: [抗扭, 受扭, 扭]
      stirrups: [箍筋]
      end_zone: [加密区, 加密]
      beyond_zone: [非加密区, 非加密]
      diameter: [直径]
      spacing: [间距]
      legs: [肢数]
      level: [水平, 水平向]
      upright: [竖向, 垂直, 竖直, 竖]
      spread: [分布]
      moment: [弯矩, M]
      mx: [Mx]
      my: [My]
      vx: [Vx]
      vy: [Vy]
      shear: [剪力, V]
      axial: [轴力, 轴压力, 轴向力, 轴向压力, "N"]
      torque: [扭矩, T]
      lasting: [准永久, 准永久值, 准永久组合, Mq]
      gravity: [重力荷载代表值, 重力荷载代表值下, 重力荷载代表值作用下]
    phrases:
      编号: [name]
      梁号: [beam name]
      柱号: [column name]
      板号: [slab name]
      墙号: [wall name]
      墙肢编号: [pier name wall?]
      楼层: [storey name?]
      层高: [storey height h? size?]
      柱高度: [column height h?, column length h? l?]
      截面尺寸: [size section? beam? column?, section beam, section column]
      b: [b section? size? width? beam? column?, width section? size? beam? column?]
      h: [h section size? height? beam? column?, h size height?, height section size? beam? column?, height size, beam height size? h?]
      板厚: [slab thickness h? size?]
      墙厚: [wall thickness b? size? section?, pier thickness b? size? section?]
      厚度: [thickness size? section? h?]
      墙肢长度: [wall length l? h? size? section?, pier length l? h? size? section?]
      跨度: [span l? beam? slab? size?, l size?]
      净跨: [clear span beam? l? clear_symbol? size?, clear height column? h? clear_symbol? size?, clear_symbol]
      短跨: [short span? length? l? x? size?]
      长跨: [long span? length? l? y? size?]
      X向跨长: [x span l? size?, x l size?]
      Y向跨长: [y span l? size?, y l size?]
      保护层: [cover thickness? c?]
      下部纵筋: [bottom bars main_bars? middle? beam? slab? through?, bottom main_bars middle? beam? slab? through?, slab bottom,
                middle bars main_bars?, middle main_bars]
      上部纵筋: [top bars main_bars? middle? beam? slab?, top main_bars middle? beam? slab?, slab top]
      上部通长筋: [through bars main_bars? top? beam?, through main_bars top? beam?]
      支座负筋: [support bars main_bars? top? hogging? slab? beam?, support main_bars top? hogging? slab? beam?]
      左支座筋: [left bars main_bars? support? top? hogging?, left main_bars support top? hogging?, left main_bars top]
      右支座筋: [right bars main_bars? support? top? hogging?, right main_bars support top? hogging?, right main_bars top]
      腰筋: [side bars main_bars? detailing? twisting? beam?, side main_bars detailing? beam?]
      抗扭筋: [twisting bars, twisting main_bars]
      全部纵筋: [main_bars all? column? bars?]
      角筋: [corner bars main_bars? column?, corner main_bars]
      b边一侧中部筋: [b_side bars one_side? between main_bars?, b_side main_bars one_side? between]
      h边一侧中部筋: [h_side bars one_side? between main_bars?, h_side main_bars one_side? between]
      箍筋: [stirrups beam? column? bars?, stirrups end_zone beyond_zone]
      加密区箍筋: [stirrups end_zone bars? support?]
      非加密区箍筋: [stirrups beyond_zone bars? middle?]
      箍筋直径: [stirrups diameter]
      箍筋间距: [stirrups spacing, stirrups? spacing end_zone beyond_zone]
      加密区间距: [end_zone spacing stirrups?]
      非加密区间距: [beyond_zone spacing stirrups?]
      肢数: [legs stirrups?]
      板底X向钢筋: [bottom x slab? bars? main_bars?]
      短向底筋: [bottom short slab? bars? main_bars?]
      板底Y向钢筋: [bottom y slab? bars? main_bars?]
      长向底筋: [bottom long slab? bars? main_bars?]
      板底双向钢筋: [bottom both_ways slab? bars?]
      X向支座负筋: [x bars support top? hogging? slab?, x top slab? bars?, x bars hogging]
      短向支座负筋: [short bars support top? hogging?, short top slab? bars?]
      Y向支座负筋: [y bars support top? hogging? slab?, y top slab? bars?, y bars hogging]
      长向支座负筋: [long bars support top? hogging?, long top slab? bars?]
      水平分布钢筋: [level bars spread wall, level bars wall?, level spread bars]
      竖向分布筋: [upright bars spread? wall?]
      弯矩: [moment middle? sagging?]
      柱端弯矩: [moment column top, moment column bottom]
      Mx: [mx moment?]
      My: [my moment?]
      支座弯矩: [moment support hogging?, moment hogging]
      左支座弯矩: [moment left support? hogging?]
      右支座弯矩: [moment right support? hogging?]
      X向跨中弯矩: [moment middle? x sagging? mx?, mx middle moment?]
      短向跨中弯矩: [moment middle short sagging?]
      Y向跨中弯矩: [moment middle? y sagging? my?, my middle moment?]
      长向跨中弯矩: [moment middle long sagging?]
      X向支座弯矩: [moment support x hogging? mx?, mx support moment?]
      短向支座弯矩: [moment support short hogging?]
      Y向支座弯矩: [moment support y hogging? my?, my support moment?]
      长向支座弯矩: [moment support long hogging?]
      Mq: [lasting moment? middle?]
      支座准永久弯矩: [lasting support moment?]
      剪力: [shear support?]
      Vx: [vx shear?]
      Vy: [vy shear?]
      左支座剪力: [shear left support?]
      右支座剪力: [shear right support?]
      非加密区剪力: [shear middle, shear beyond_zone]
      轴力: [axial column? wall? pier?]
      N_gravity: [axial gravity]
      扭矩: [torque]

    # The first that suits a column holds.
    suspects:
      - {header: '承载力|抗力|\b[MVN]u\b', fields: []}
      - {header: '标准|准永久', cells: '^[-+−]?\d', fields: [Mq, Mk]}
      - {header: '扭矩', cells: '^[-+−]?\d', fields: [T]}
      - {header: '弯矩|(?<![A-Za-z])M(?![A-Za-z]{2})|(?i:kN[·.*-]?m\b)', cells: '^[-+−]?\d', fields: [M]}
      - {header: '剪力(?!墙)|(?<![A-Za-z])V(?![A-Za-z]{2})', cells: '^[-+−]?\d', fields: [V]}
      - {header: '轴向?[压拉]?力', cells: '^[-+−]?\d', fields: ["N"]}
      - {header: '(?i:kN)\)?$', cells: '^[-+−]?\d', fields: [V, "N"]}
      - {header: '节点|核[心芯]区|马凳|拉', fields: []}
      - {header: '(?:箍筋|加密区?)间距', cells: '^\d', fields: [stirrups]}
      - {header: '箍', cells: '\d *@ *\d', fields: [stirrups]}
      - {cells: '^(?:\d{1,2} *[A-DΦφФØ] *\d\d|[A-DΦφФØ] *\d{1,2} *@ *\d)', fields: [bars_bottom, bars_top, bars_all, web_vertical]}

  usual_notes:
    notes:
      general_sheets: '(?:\d+[.、-]?|.*(?:工程|项目|楼))?(?:(?:结构)?(?:设计)?总?说明|(?:工程|项目|结构)(?:概况|信息)|(?:设计|基本|总体?)(?:参数|信息|条件))表?|(?i:general ?notes)'
      separators: '[,;。\n]|(?<=表)[ (]|\(?0\.\d\d? ?g\)?'
      fillers: '(?:除|图中|表中)*(?:特别|特殊|另有)?(?:未注明的?|注明者?外)|说明|附?注|备注|本(?:工程|项目|表|层|楼)|主体结构|主体|结构|材料|构件|钢筋混凝土|现浇|全部|所有|其[余他它]|统一|采用|选用|强度等级|等级|设计|表示|[均为用取按是及和与的级]|mm|[\s:、()=/—-]'
      other_labels: '表$|单位|标高 ?[-+±]?\d|(?:工程|项目)(?:名称|地点|编号)|建设|日期|序号|面积|层数|(?:安全|耐火|防水|抗渗|设计|质量|控制)等级|场地|设防类别|分组|[板墙]厚|层高|(?<!大)跨度|间距|荷载|基准期|地[上下] ?\d+ ?层'
      places: '(?:地下室?|地上|地库|车库|人防|屋面|屋顶|裙房|主楼|塔楼|卫生间|厨房|水池|阳台|雨[篷蓬棚]|室[内外]|标高|[\d一二三四五六七八九十首底顶]+[~至-]?\d*层)(?:部分|以[上下])?'
      exceptions: '除外|不含|不包括|提高|降低|增加|加大|减[小少去\d]|另详|另见|见详图|按原'
      conditions: '^\s*除|用于|仅|[≥≤<>]|直径|[时处者]\s*$|构件\s*$|后浇带|加强带|预制|预应力|作废|原设计'
      annexes: '裙[房楼]|附楼|辅楼|门卫|连廊'
      plain_headings: '^[一二三四五六七八九十]+、|主要|基本|一般|总则|概况|参数|信息|条件|要求|依据|标准|规定|指标|自然|耐久性|建筑|工程|抗震(?![等设墙])|分类|最小|注意事项|如下|以下|下列|配筋|(?i:notes?)'
      storey_in_title: '(?:^|[ \-—_·楼程目])((?:地下|负)?(?:[一二三四五六七八九十]+|\d+)(?:[~至](?:[一二三四五六七八九十]+|\d+))?层|首层|屋面层?)(?:结构|框架|楼)?[梁板柱墙](?:平法)?(?:配筋|钢筋)?表$'
      grade_letter: '(?i)[A-F] ?\d'
      topics:
        concrete:
          gives: [混凝土强度等级]
          label: '(?:(?<!钢筋)混凝土|砼)(?!保护层|结构|环境)(?:的?强度)?(?:等级|标号)?'
          value: '(?<![A-Za-z\d])C ?[1-8][05](?![\d@])'
        steel:
          gives: [纵筋牌号, 箍筋牌号, 竖向分布筋牌号]
          label: '(?<!受力)(?<!纵向)钢筋(?!混凝土|的?保护层)(?:强度)?(?:等级|级别|牌号|种类)?'
          value: '(?:HPB|HRBF?|RRB)\d{3}E?|C[RP]B\d{3}H?|[一二三四]级钢'
          bars:
            纵筋牌号: [bars_bottom, bars_top, bars_all, bars_through, bars_left, bars_right, corner_bars, end_bars, bars_x, bars_y,
                      bars_both_ways, bars_support, bars_support_x, bars_support_y]
            箍筋牌号: [stirrups, web_horizontal]
            竖向分布筋牌号: [web_vertical]
        seismic_grade:
          gives: [抗震等级]
          label: '抗震等级|抗震(?!设防|烈度|墙|构造|措施|设计|钢筋)'
          value: '非抗震|(特?[一二三四]级)(?=框架)'
          plain_value: '(?:特?[一二三四]|[1-4])级(?!钢)'
          not_for_kinds: [slab, panel]
          not_for_marks: '(?:^|[^A-Za-z])(?:W?X?Lg?|JZL|GZ)-?\d'  # secondary beams, cantilevers and tie columns
        exposure:
          gives: [环境类别]
          label: '环境(?:类别|等级)?'
          value: '(?:[二三]|II|III) ?\(?[ab]\)?类?|[二三]类[ab]|[一二三四五]类(?=环境)'
          plain_value: '(?:[一二三四五1]|(?<![A-Za-z])I)类|(?<=[ :])一$'
        cover:
          gives: [保护层]
          label: '(?:混凝土|最外层钢筋的?|钢筋的?)?保护层(?:厚度?)?(?: ?c)?(?: ?\(mm\))?'
          value: '(?!)'
          plain_value: '(?<![\dA-Za-z.])\d\d(?![\d.年层度])'
        system:
          gives: [结构体系]
          label: '结构(?:体系|类型|形式|型式)'
          value: '(?:\d+层|[多高]层)?((?:(?:部分)?框支剪力墙|框架-?(?:剪力墙|抗震墙|核心筒)|框剪|框筒|筒中筒|框架|剪力墙|抗震墙)结构)(?!\w*[楼宅房库馆表])'
          plain_value: '(?:部分)?框支剪力墙|框架-?(?:剪力墙|抗震墙|核心筒)|框剪|框筒|筒中筒|(?:框架|剪力墙)(?=\s*$)'
          whole_building: true
        intensity:
          gives: [抗震设防烈度]
          label: '(?:抗震)?(?:设防)?烈度|抗震设防(?!类别)|设防(?!类别)'
          value: '(?!)'
          plain_value: '(?<![\d.])([6-9]) ?(?:度|$)'
          whole_building: true
        building_height:
          gives: [房屋高度]
          label: '(?:房屋|建筑|结构)总?高度?'
          value: '(?!)'
          plain_value: '(?<![\d.])(\d{1,3}(?:\.\d+)?) ?(?:m(?!m)|米)'
          whole_building: true
        life:
          gives: [设计使用年限]
          label: '(?:设计)?(?:使用|工作)年限'
          value: '(?!)'
          plain_value: '(?<![\d.])(\d{2,3}) ?(?:年|$)'
          whole_building: true
      # Longer words come first, since each is taken out of the clause when it is found.
      subjects:
        - {words: '纵向受力钢筋|纵向钢筋|受力钢筋|纵筋|主筋', gives: [纵筋牌号, 竖向分布筋牌号]}
        - {words: 箍筋, gives: [箍筋牌号]}
        - {words: Φ, sign: Φ}
        - {words: φ, sign: φ}
        - {words: '\b[A-D]\b', sign: '(?!)'}  # bars with a letter need no note
        - {words: '基础垫层|垫层|基础梁|基础|地梁|承台|筏板|桩', marks: '(?:^|[^A-Za-z])(?:JC?L|DK?L|JLL|CT|LPB|BPB|ZXB|KZB)-?\d|基础|承台|筏板'}
        - {words: '构造柱|圈梁|过梁', marks: '(?:^|[^A-Za-z])(?:GZ|QL|GL)-?\d|构造柱|圈梁|过梁'}
        - {words: 楼梯, marks: '(?:^|[^A-Za-z])(?:T[LZB]|[A-E]T|PT[BL])-?\d|梯'}
        - {words: '框支框架|框支[梁柱]|转换[梁柱]', marks: 'KZ[LZ]|ZH[LZ]|TZL|框支|转换'}
        - {words: 连梁, marks: 'LL|连梁'}
        - {words: '剪力墙|抗震墙|墙体|墙', kinds: [pier, wall, boundary, coupling_beam]}
        - {words: 框架梁|梁, kinds: [beam, coupling_beam]}
        - {words: 框架柱|柱, kinds: [column]}
        - {words: 楼板|板, kinds: [slab, panel]}
        - {words: 框架, kinds: [beam, column, joint]}

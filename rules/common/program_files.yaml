# How the member files of SATWE (WPJ1.OUT) and YJK (wpj1.out) are read. docs/layouts.md describes the keys.
layouts:
  design_output:
    title: {en: SATWE or YJK design output, zh: SATWE 或 YJK 配筋输出文件}
    role: program
    program:
      signs:
        SATWE: [SATWE, 配筋、验算输出文件]
        YJK: [盈建科, 设计结果输出文件]
      storey: '^[\s|*]*第\s*(\d+)\s*层'
      tower: '^[\s|*]*(?:第\s*\d+\s*层.*?)?(?:塔号\s*[:：=]?|第)\s*(\d+)\s*(?:塔|[\s|*]*$)'
      rewrites:
        # Sections
        - ['(?:\(\s*1\)|\) )B\*H\(mm\)=\s*(\d+)\*\s*(\d+)\s*(?:Ang=.*)?$', ' B=$1 H=$2']
        - ['(?:\(\s*\d+\)\s*)?Dr\(mm\)=\s*(\d+)\s*(?:Ang=.*)?$', ' Dr=$1']
        - ['B\*H\*Lwc\(m\)=([\s\d.]+)\*([\s\d.]+)\*', ' Bw=$1 Hw=$2 Lwc=']
        - ['B\*H\*U\*T\*D\*F\*Lwc\(m\)=([\s\d.]+)\*([\s\d.]+)\*([\s\d.]+)\*([\s\d.]+)\*([\s\d.]+)\*([\s\d.]+)\*',
           ' Bw=$1 Hw=$2 Uw=$3 Tw=$4 Dw=$5 Fw=$6 Lwc=']
        # Marks
        - ['(?:^|[\s：])(?:混凝土|砼)([梁柱墙])', ' concrete=yes $1']
        - ['非框架梁', ' frame=no ']
        - ['框架梁', ' frame=yes ']
        - ['连梁', ' frame=yes coupling=yes ']
        - ['交叉斜筋', ' crossed=yes ']
        - ['集中对角斜筋', ' bundled=yes ']
        - ['(?:对角|交叉)暗撑', ' cages=yes ']
        - ['角柱', ' corner=yes ']
        - ['框支[梁柱]|转换[梁柱]', ' transfer=yes ']
        - ['墙-柱', ' as_column=yes ']
        - ['一字形', ' straight=yes ']
        - ['短肢', ' short_leg=yes ']
        - ['\s加强区', ' base_zone=yes ']
        - ['双偏压翼缘墙', ' combined=yes leg=1 flange_leg=1 ']
        - ['双偏压腹板墙', ' combined=yes leg=1 ']
        # One name for what the programs, or their kinds of member, spell differently
        - ['_kzgz=', '_gz=']
        - ['\b(L|Nf|Rc)(?:wb|w|b|cx?)(_gz)?=', '$1$2=']
        - ['Tmax/Shear(\(.*?\))=(.*?)/(.*?)Astt=', '$1 T=$2 V=$3 ast=']
        - ['剪扭验算[:：]', '']
        - ['\bAst1=', 'ast1=']
        - ['非加密区箍筋面积[:：]', 'Asvm=']
        - ['λc=', 'RMD=']
        - ['M=\s*(\S+)\s+V=\s*(\S+)\s+λw=', 'M=$1 V=$2 M_span=$1 V_span=$2 λw=']
        - ['λw=', 'Rmdw=']
        # A pier's Nu cites no combination: it is the gravity load.
        - ['^\s*Nu=', ' Ng=']
        - ['(Ng=.*)Uc=', '$1 Uc_wall=']
        # A basement wall's steel for earth pressure, in mm² a metre. SATWE gives both faces together, and YJK each.
        - ['^.*最大弯矩Mv=.*Asv=', '(0) As_both_faces=']
        - ['^\s*(?:Left|Right)-(?:Up|Mid|Dw):.*As=', '(0) As_vertical=']
        - ['^\s*(?:Left|Right)-(?:Left|Right):.*As=', '(0) As_horizontal=']
      blocks:
        B:
          title: {en: beams, zh: 梁}
          needs: [concrete, B]
          expects: [hogging, sagging, shear, Top Ast, Btm Ast, Asv, Cover, Rc, Nf, L]
          otherwise: {en: "beams that are steel, composite or not rectangular", zh: 钢梁、组合梁或非矩形梁}
          key: other_beams
        WB:
          title: {en: wall beams, zh: 墙梁}
          needs: [concrete, B]
          expects: [hogging, sagging, shear, Top Ast, Btm Ast, Asv, Cover, Rc, Nf, L]
          otherwise: {en: wall beams that are not plain concrete rectangles, zh: 非普通混凝土矩形墙梁}
          key: other_wall_beams
        C:
          title: {en: columns, zh: 柱}
          needs: [concrete, B|Dr, B|Ast, B|Asb, B|Asv]
          expects: [Nu, Asxt|Dr, Asyt|Dr, Asxb|Dr, Asyb|Dr, Asvx|Dr, Asvy|Dr, Cover, Rc, Nf]
          ends_with_ruler: true
          otherwise: {en: "columns that are steel, composite or of a special shape", zh: 钢柱、组合柱或异形柱}
          key: other_columns
        WC:
          title: {en: wall piers, zh: 墙柱}
          needs: [concrete, Bw]
          expects: [Ng, Rmdw|Rsh|Rshx, aa, Rc, Nf, Lwc]
          ends_with_ruler: true
          otherwise: {en: wall piers that are not of plain concrete, zh: 非普通混凝土墙柱}
          key: other_piers
        G: {title: {en: braces, zh: 支撑}, key: braces}
      leaders: {-M(kNm): hogging, +M(kNm): sagging, Shear: shear, V(kN): shear, 剪压比: stress, VXJ(kN): diagonal}
      case_row: LoadCase
      failed: "99999"
      whole_block: [M_span, V_span, Rmdw, RMD, Rmdx, Rmdy]
      computed:
        l0_x: Cx * L
        l0_y: Cy * L
        l0_round: max(Cx, Cy, Cmax) * L
        lambda: min(RMD, Rmd, Rmdx, Rmdy)
        M_round: sqrt(Mx^2 + My^2)
        V_round: sqrt(Vx^2 + Vy^2)
        M_size: abs(Mx)
        # YJK prints the size of a combined section for each of its legs. Only λ shows a leg's own effective depth.
        leg_h0: leg * abs(M_span / V_span / Rmdw)
        leg_top: flange_leg * Tw
        leg_bottom: flange_leg * Fw
        # In per cent of the wall's section
        rho_both_faces: As_both_faces / Bw / 10000
        rho_vertical: 2 * As_vertical / Bw / 10000
        rho_horizontal: 2 * As_horizontal / Bw / 10000
        rho_top: AsFTop / (Bw * Hw) / 10000
        rho_bottom: AsFBtm / (Bw * Hw) / 10000
      seismic_columns: '-E$|EX|EY|EV'
      # SATWE prints no table of combinations. Joints are checked in seismic ones only, and these limits hold γRE.
      seismic_lines: ['^\s*\(\s*(\d+)\)\s*N=.*Vjx=', '^\s*\(\s*(\d+)\)\s*N=.*Vjy=', '^\s*\(\s*(\d+)\)V=.*Fv=0\.1[4-8]\*']
      seismic_bound: [N, Nu]
      lever_arms: [[hogging, Top Ast, Fy, H], [sagging, Btm Ast, Fy, H]]
      note: program_note
      note_kinds:
        - {pattern: 节点, check: shear_section, prefix: J}
        - {pattern: 剪扭, check: torsion_section}
        - {pattern: 剪压比|抗剪要求|抗剪截面, check: shear_section}
        - {pattern: '稳定验算.*Ec', check: wall_stability}
        - {pattern: 轴压比, check: axial_ratio}
        - {pattern: 施工缝, check: wall_sliding}
        - {pattern: 配筋率超限|Ast = |\bAs\w* = , check: required_steel_ratio}
      say:
        en: >-
          Where no schedule gives them, a_top and a_bottom of beams and columns are assumed to be the cover + 22.5 mm,
          and clear_length the printed length, which may be that of a segment.
        zh: 构件表未给出时，梁、柱的“上部纵筋合力点至顶面的距离”和“下部纵筋合力点至底面的距离”假定为保护层厚度 + 22.5 mm，“净跨或净高”假定为文件中的长度（可能只是梁段长度）。
    lookups:
      # A strength that is not listed leaves the grade missing.
      grade: {"210": HPB235, "270": HPB300, "300": HRB335, "360": HRB400, "435": HRB500, "*": ""}
      seismic_grade: {"5": none}
      middle: {"0.5": "0.5", "*": ""}
      graded: {"5": "", "*": "yes"}
      # These give one word wherever the value is printed.
      "yes": {"*": "yes"}
      "no": {"*": "no"}
      zero: {"*": "0"}
      corner: {"*": corner}
      other: {"*": other}
      beam: {"*": beam}
      coupling_beam: {"*": coupling_beam}
      column: {"*": column}
      pier: {"*": pier}
      joint: {"*": joint}
      crossed: {"*": crossed}
      bundled: {"*": bundled}
      cages: {"*": cages}
    assumed: [a_top, a_bottom, clear_length]
    takes:
      id: "{id}"
      storey: "{storey}"
      tower: "{tower}"
      case: ["{case|nonzero}", "{LoadCase|nonzero}"]
      seismic: "{seismic}"
      undrawn: "{Rc|yes}"
      forces_amplified: "{Rc|yes}"
      kind: ["{N-J|joint}", "{N-C|column}", "{N-WC|pier}", "{N-WB|coupling_beam}", "{coupling|coupling_beam}", "{N-B|beam}"]
      b: ["{B}", "{Bw} m"]
      h: ["{H}", "{Hw} m"]
      diameter: "{Dr}"
      concrete: C{Rc}
      steel: "{Fy|grade}"
      stirrup_steel: "{Fyv|grade}"
      steel_program: ["{Fy|grade}", "{Fy|other}"]
      stirrup_steel_program: ["{Fyv|grade}", "{Fyv|other}"]
      cover: "{Cover}"
      a_top: ["{aa}", "{Cover|plus 22.5}"]
      a_bottom: ["{aa}", "{Cover|plus 22.5}"]
      seismic_grade: ["{Nf_gz|seismic_grade}", "{Nf|seismic_grade}"]
      seismic_grade_forces: "{Nf|seismic_grade}"
      model_length: "{L} m"
      design_failed: "{failed}"
      # Beams and columns
      frame: "{frame}"
      coupling: ["{coupling}", "{N-WB}"]
      diagonal_form: ["{crossed|crossed}", "{bundled|bundled}", "{cages|cages}"]
      position: "{corner|corner}"
      wall_supporting: "{transfer}"
      clear_length: "{L|at_least 0.1} m"
      segment: "{N-B}"
      station_share: "{share}"
      lambda_program: "{lambda}"
      # Piers. U and T are the flange at the start, which counts as the top.
      pier_height: "{Lwc} m"
      bf_top: "{Uw|nonzero} m"
      hf_top: "{Tw|nonzero} m"
      bf_bottom: "{Dw|nonzero} m"
      hf_bottom: "{Fw|nonzero} m"
      web_steel: "{Fyw|grade}"
      web_steel_program: ["{Fyw|grade}", "{Fyw|other}"]
      N_gravity: "{Ng|negated}"
      shear_span_ratio: "{Rmdw}"
      wall_axial_ratio: "{Uc_wall}"
      leg_depth: "{leg_h0|nonzero} m"
      leg_thickness: ["{leg_top|nonzero} m", "{leg_bottom|nonzero} m"]
      held_ends: "{straight|zero}"
      strengthened_zone: ["{base_zone}", "{N-WC|no}"]
      short_leg: ["{short_leg}", "{N-WC|no}"]
      designed_as_column: ["{as_column}", "{N-WC|no}"]
      combined_section: "{combined}"
    parts:
      - {when: [note], takes: {program_note: "{note}", program_note_check: "{note_check}"}}

      # Beams
      - when: [hogging]
        takes: {M: "{hogging|nonzero}", N: "{N(kN)|negated}", As_top_required: "{Top Ast|nonzero}"}
        needs_any: [M, As_top_required, design_failed]
      - when: [sagging]
        takes: {M: "{sagging|nonzero}", N: "{N(kN)|negated}", As_bottom_required: "{Btm Ast|nonzero}"}
        needs_any: [M, As_bottom_required, design_failed]
      - when: [shear]
        takes: {V: "{shear}", T: "{T(kNm)|nonzero}", N: "{N(kN)|negated}", Asv_required: "{Asv}"}
      - {when: [diagonal], takes: {V: "{diagonal}", As_diagonal_required: "{AsXJ|nonzero}"}}
      # What is printed once for a segment holds all along it.
      - {when: [shear, Asvm], takes: {station_share: "{share|middle}", case: [], seismic: [], Asv_required: "{Asvm}"}, needs_any: [station_share]}
      - when: [ast]
        takes: {V: "{V}", T: "{T|nonzero}", As_torsion_required: "{ast|nonzero}", Ast1_required: "{ast1|nonzero}", Asv_required: "{Astv}", station_share: "0"}
      - when: [ast]
        takes: {V: "{V}", T: "{T|nonzero}", As_torsion_required: "{ast|nonzero}", Ast1_required: "{ast1|nonzero}", Asv_required: "{Astv}", station_share: "1"}

      # Rectangular columns. The axial ratio of a graded column comes from a seismic combination.
      - label: x
        when: [Nu, B]
        takes: {l0: "{l0_y} m", l0_out: "{l0_x} m", both_planes: "yes",
                N: "{Nu|negated}", seismic: ["{seismic}", "{Nf|graded}"], rho_required: "{Rs}", As_corner_required: "{Asc}"}
      - label: "y"
        when: [Nu, B]
        takes: {b: "{H}", h: "{B}", l0: "{l0_x} m", l0_out: "{l0_y} m", both_planes: "yes",
                N: "{Nu|negated}", seismic: ["{seismic}", "{Nf|graded}"]}
      - label: x
        when: [Mx, B]
        takes: {l0: "{l0_y} m", l0_out: "{l0_x} m", both_planes: "yes", N: "{N|negated}", M: "{Mx}", M_across: "{My}",
                As_top_required: ["{Asxt}", "{Asxb}"], As_bottom_required: ["{Asxt}", "{Asxb}"]}
      - label: "y"
        when: [My, B]
        takes: {b: "{H}", h: "{B}", l0: "{l0_x} m", l0_out: "{l0_y} m", both_planes: "yes", N: "{N|negated}", M: "{My}",
                As_top_required: ["{Asyt}", "{Asyb}"], As_bottom_required: ["{Asyt}", "{Asyb}"]}
      # Builds differ on the side to which Asvx belongs, so each plane must hold both.
      - label: x
        when: [Vy, N, B]
        takes: {l0: "{l0_y} m", l0_out: "{l0_x} m", both_planes: "yes", N: "{N|negated}", V: "{Vy}", V_across: "{Vx}",
                Asv_zone_required: ["{Asvx}", "{Asvy}"], Asv_required: ["{Asvx0}", "{Asvy0}"]}
      - label: "y"
        when: [Vx, N, B]
        takes: {b: "{H}", h: "{B}", l0: "{l0_x} m", l0_out: "{l0_y} m", both_planes: "yes", N: "{N|negated}", V: "{Vx}",
                Asv_zone_required: ["{Asvx}", "{Asvy}"], Asv_required: ["{Asvx0}", "{Asvy0}"]}

      # Round columns take the resultant of the two directions.
      - when: [Nu, Dr]
        takes: {l0: "{l0_round} m", N: "{Nu|negated}", seismic: ["{seismic}", "{Nf|graded}"], rho_required: "{Rs}"}
      - when: [M_round, Dr]
        takes: {l0: "{l0_round} m", N: "{N|negated}", M: "{M_round}", As_all_required: ["{Ast}", "{Asb}"]}
      - when: [V_round, N, Dr]
        takes: {l0: "{l0_round} m", N: "{N|negated}", V: "{V_round}", Asv_zone_required: "{Asv}", Asv_required: "{Asv0}"}

      # Joints have the planes of their column: x holds the shear along H. A direction with no beam prints a shear of 0.
      - label: x
        when: [Vjy]
        takes: {id: "J-{number}", kind: joint, seismic: "yes", N: "{N|negated}", V: "{Vjy|nonzero}", Asv_zone_required: "{Asvjy|nonzero}",
                a_top: [], a_bottom: [], clear_length: [], lambda_program: []}
        needs_any: [V, Asv_zone_required]
      - label: "y"
        when: [Vjx]
        takes: {id: "J-{number}", kind: joint, seismic: "yes", N: "{N|negated}", V: "{Vjx|nonzero}", Asv_zone_required: "{Asvjx|nonzero}",
                b: "{H}", h: "{B}", a_top: [], a_bottom: [], clear_length: [], lambda_program: []}
        needs_any: [V, Asv_zone_required]

      # Piers. The line of the shear-span ratio has no axial force, so its row carries only the gravity load.
      - {when: [Bw, M, V], takes: {case: [], seismic: [], rho_vertical_required: "{Rwv|nonzero}"}}
      - {when: [Bw, As], takes: {N: "{N|negated}", M: "{M}", As_end_required: "{As}", rho_vertical_required: "{Rwv|nonzero}"}}
      - {when: [Bw, Rsh], takes: {N: "{N|negated}", V: "{V}", rho_horizontal_required: "{Rsh}"}}
      # SATWE designs a stubby pier as a column. Only its forces in the wall's plane are taken.
      - {when: [Bw, Asx], takes: {N: "{N|negated}", M: "{Mx}", As_end_required: "{Asx}"}}
      - {when: [Bw, Asy], takes: {case: [], seismic: [], As_face_required: "{Asy}"}}
      - {when: [Bw, Rshx], takes: {N: "{N|negated}", V: "{Vx}", rho_horizontal_required: "{Rshx}"}}
      # YJK designs each end of a flanged pier, at its head and its foot.
      - {when: [AsSTop], takes: {N: "{N|negated}", M: "{M_size|negated}", As_top_required: "{AsSTop}"}}
      - {when: [AsSBtm], takes: {N: "{N|negated}", M: "{M_size|negated}", As_top_required: "{AsSBtm}"}}
      - {when: [AsETop], takes: {N: "{N|negated}", M: "{M_size}", As_bottom_required: "{AsETop}"}}
      - {when: [AsEBtm], takes: {N: "{N|negated}", M: "{M_size}", As_bottom_required: "{AsEBtm}"}}
      - when: [Bw, case]
        takes:
          case: []
          seismic: []
          rho_vertical_required: ["{rho_top}", "{rho_bottom}", "{rho_both_faces}", "{rho_vertical}"]
          rho_horizontal_required: "{rho_horizontal}"
        needs_any: [rho_vertical_required, rho_horizontal_required, design_failed]

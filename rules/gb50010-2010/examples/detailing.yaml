# Least and greatest steel, bar layout, slabs and walls. The numbers were calculated from the clauses, apart from the engine.
examples:
  # Least steel of beams, slabs and ties
  detail beam:
    source: 8.5.1, 0.2 % × 250 × 500; 9.2.1, gaps (250 − 56 − 60)/2 and 250 − 56 − 28; 9.2.13, 0.1 % × 250 × 462, (462 − 38)/3.
    member: {kind: beam, b: 250, h: 500, concrete: C30, bars_bottom: 3C20, bars_top: 2C14, bars_side: G4C10,
             cover_bar: 28, M: 100}
    checks:
      min_reinforcement: {status: pass, demand: 250, capacity: 942.48, clause: 8.5.1, force: mandatory, evidence: text}
      max_reinforcement: {status: not_applicable}
      bar_diameter: {status: pass, demand: 10, capacity: 20}
      bar_count: {status: pass, demand: 2, capacity: 3}
      clear_spacing: {status: pass, demand: 25, capacity: 67}
      clear_spacing_top: {status: pass, demand: 30, capacity: 166}
      side_bars: {status: pass, demand: 115.5, capacity: 157.08}
      bar_spacing: {status: pass, demand: 141.33, capacity: 200}
      column_side_bars: {status: not_applicable}
      slab_thickness: {status: not_applicable}
      slab_span: {status: not_applicable}
      topping: {status: not_applicable}
      distribution_steel: {status: not_applicable}
      wall_thickness: {status: not_applicable}
      wall_vertical_steel: {status: not_applicable}
      wall_horizontal_steel: {status: not_applicable}
      wall_curtains: {status: not_applicable}
      min_steel_column: {status: not_applicable}
      min_steel_face: {status: not_applicable}
      column_bar_diameter: {status: not_applicable}
      clear_spacing_column: {status: not_applicable}
      void_cover: {status: not_applicable}
      slab_bar_spacing: {status: not_applicable}
      distribution_spacing: {status: not_applicable}
      distribution_diameter: {status: not_applicable}
      wall_bar_spacing: {status: not_applicable}
      wall_bar_diameter: {status: not_applicable}
      wall_vertical_diameter: {status: not_applicable}
      wall_largest_bar: {status: not_applicable}
  detail beam at the least steel:
    source: 8.5.1, 0.2 % × 250 × 500 = 250, on b·h and not b·h0.
    like: detail beam
    member: {As_bottom: 250}
    checks:
      min_reinforcement: {status: pass, demand: 250, capacity: 250}
  detail beam under the least steel:
    source: 8.5.1, 0.45 × 1.71/360 × 250 × 500 = 267.2.
    like: detail beam
    member: {concrete: C40, As_bottom: 267}
    checks:
      min_reinforcement: {status: fail, demand: 267.19, capacity: 267}
  detail sagging T beam:
    source: Table 8.5.1 note 5 leaves out the compression flange; 9.2.13, hw = 462 − 100 < 450.
    like: detail beam
    member: {bf_top: 1250, hf_top: 100}
    checks:
      min_reinforcement: {status: pass, demand: 250, capacity: 942.48}
      side_bars: {status: not_applicable}
      side_bar_spacing: {status: not_applicable}
  detail hogging T beam:
    source: Table 8.5.1 note 5 counts a tension flange, 0.2 % × (125000 + 100000). M, not Mq, picks the face.
    like: detail sagging T beam
    member: {M: -30, Mq: 10, flange_type: isolated}
    checks:
      min_reinforcement: {status: fail, demand: 450, capacity: 307.88}
      bar_diameter: {status: pass, demand: 10, capacity: 14}
  detail T cantilever without a moment:
    source: A cantilever hogs, so its flange counts, 0.2 % × 225000 (Table 8.5.1 note 5).
    like: detail sagging T beam
    member: {M: null, support: cantilever, flange_type: isolated}
    checks:
      min_reinforcement: {status: fail, demand: 450, capacity: 307.88}
      bar_diameter: {status: pass, demand: 10, capacity: 14}
  detail support without a moment:
    source: 8.5.1 on the leaner face, 2C12 against 250; 9.2.1 on the top bars.
    like: detail beam
    member: {M: null, location: support, bars_bottom: 2C12, bars_top: 3C20}
    checks:
      min_reinforcement: {status: fail, demand: 250, capacity: 226.19}
      bar_diameter: {status: pass, demand: 10, capacity: 20}
  detail minor beam:
    source: 8.5.3, hcr = 1.05 √(20e6/(0.002 × 360 × 250)) = 350, so 350/500 × 250.
    like: detail beam
    member: {oversized: yes, M: 20, bars_bottom: 2C12}
    checks:
      min_reinforcement: {status: pass, demand: 175, capacity: 226.19}
  detail minor beam at half depth:
    source: 8.5.3, hcr = 175 is raised to h/2.
    like: detail minor beam
    member: {M: 5, As_bottom: 124}
    checks:
      min_reinforcement: {status: fail, demand: 125, capacity: 124}
  detail minor beam fully loaded:
    source: 8.5.3, hcr = 700 is held to h.
    like: detail minor beam
    member: {M: 80}
    checks:
      min_reinforcement: {status: fail, demand: 250, capacity: 226.19}
  detail prestressed beam:
    source: 10.1.17 sets the least steel of prestressed beams, and is not covered.
    like: detail beam
    member: {sigma_pc: 3}
    checks:
      min_reinforcement: {status: out_of_scope}
  detail beam without concrete:
    source: 8.5.1 needs ft.
    like: detail beam
    member: {concrete: null}
    checks:
      min_reinforcement: {status: incomplete, missing: [concrete]}
  detail tie:
    source: 8.5.1, 0.45 × 1.71/360 × 300² on each side. Eight bars round four faces put three on one.
    member: {kind: tie, b: 300, h: 300, concrete: C40, bars_all: 8C8, cover_bar: 28, N: 100}
    checks:
      min_reinforcement: {status: fail, demand: 192.38, capacity: 150.8}
      min_steel_column: {status: not_applicable}
      clear_spacing: {status: not_applicable}
      bar_count: {status: not_applicable}
  detail round tie:
    source: 8.5.1, 0.214 % × π × 300²/4 against half the bars.
    like: detail tie
    member: {b: null, h: null, diameter: 300, bars_all: 6C12}
    checks:
      min_reinforcement: {status: pass, demand: 151.09, capacity: 339.29}
      min_steel_face: {status: not_applicable}
  detail tie with a small eccentricity:
    source: Table 8.5.1 note 4, e0 = 50 < 112, so both sides need 0.214 % × 300².
    like: detail tie
    member: {bars_all: null, bars_bottom: 3C20, bars_top: 2C10, M: 5}
    checks:
      min_reinforcement: {status: fail, demand: 192.38, capacity: 157.08}
  detail tie with a large eccentricity:
    source: Table 8.5.1 note 3, the compression side needs 0.2 % × 300².
    like: detail tie with a small eccentricity
    member: {M: 30}
    checks:
      min_reinforcement: {status: pass, demand: 192.38, capacity: 942.48, alone: true}
      min_steel_face: {status: fail, demand: 180, capacity: 157.08}
  detail tie in compression:
    source: 8.5.1, 0.55 % × 300² of all bars.
    like: detail tie
    member: {N: -100}
    warned: N
    checks:
      min_steel_column: {status: fail, demand: 495, capacity: 402.12}

  # Bars of beams
  detail beam 300 deep:
    source: 9.2.1, 10 mm from h = 300; one bar at the bottom is too few.
    like: detail beam
    member: {h: 300, bars_bottom: 1C8, bars_top: 1C10, M: 5}
    checks:
      bar_diameter: {status: fail, demand: 10, capacity: 8, alone: true}
      beam_bar_count: {status: fail, demand: 2, capacity: 1}
      clear_spacing: {status: not_applicable, alone: true}
      clear_spacing_top: {status: not_applicable}
  detail beam under 300 deep:
    source: 9.2.1, 8 mm below h = 300, and two bars.
    like: detail beam
    member: {h: 299, bars_bottom: 2C8, M: 5}
    checks:
      bar_diameter: {status: pass, demand: 8, capacity: 8}
      bar_count: {status: pass, demand: 2, capacity: 2}
  detail beam at the least gaps:
    source: 9.2.1, (231 − 56 − 100)/3 = 25 below; (231 − 56 − 84)/2 = 45.5 against 1.5 × 28 above.
    like: detail beam
    member: {b: 231, bars_bottom: 4C25, bars_top: 3C28}
    checks:
      clear_spacing: {status: pass, demand: 25, capacity: 25}
      clear_spacing_top: {status: pass, demand: 42, capacity: 45.5}
  detail beam with crowded bars:
    source: 9.2.1, (250 − 56 − 112)/3 = 27.3 against d = 28; (250 − 56 − 100)/3 = 31.3 against 37.5.
    like: detail beam
    member: {bars_bottom: 4C28, bars_top: 4C25, bf_top: 1000, hf_top: 100}
    checks:
      clear_spacing: {status: fail, demand: 28, capacity: 27.333, alone: true}
      clear_spacing_top: {status: fail, demand: 37.5, capacity: 31.333}
  detail beam in two layers:
    source: 9.2.1 in the fuller layer, (250 − 56 − 100)/3; over the supports (250 − 56 − 110)/4 and (250 − 56 − 88)/3 against 33.
    like: detail beam
    member: {bars_bottom: 6C25 2/4, bars_left: 5C22, bars_right: 6C22 4/2}
    values: {gap_bottom: 31.333}
    checks:
      clear_spacing: {status: fail, demand: 33, capacity: 21}
      clear_spacing_left: {status: fail, demand: 33, capacity: 21}
      clear_spacing_right: {status: pass, demand: 33, capacity: 35.333}
  detail beam crowded on the right:
    source: 9.2.1, (250 − 56 − 100)/4 against 30; (250 − 56 − 60)/2.
    like: detail beam
    member: {bars_left: 3C20, bars_right: 5C20}
    checks:
      clear_spacing_left: {status: pass, demand: 30, capacity: 67}
      clear_spacing_right: {status: fail, demand: 30, capacity: 23.5}
  detail beam whose supports have their own rows:
    source: 9.2.1; the supports' rows hold the same gaps, (250 − 56 − 100)/4 and (250 − 56 − 60)/2.
    like: detail beam
    member: {bars_left: 3C20, bars_right: 5C20, from_schedule: yes, gap_ends_least: 23.5, gap_ends_greatest: 67}
    checks:
      clear_spacing_left: {status: not_applicable}
      clear_spacing_right: {status: not_applicable}
  detail beam whose support bars differ from those of the supports' rows:
    source: 9.2.1, (250 − 56 − 100)/4 against 30.
    like: detail beam
    member: {bars_left: 3C20, bars_right: 5C20, from_schedule: yes, gap_ends_least: 67, gap_ends_greatest: 67}
    checks:
      clear_spacing_right: {status: fail, demand: 30, capacity: 23.5}
  detail beam with a bottom flange:
    source: 9.2.1, (450 − 56 − 140)/6; 9.2.13, hw = 900 − 100 − 150, 0.1 % × 250 × 650, spacing 650/3.
    like: detail beam
    member: {h: 900, bf_top: 600, hf_top: 100, bf_bottom: 450, hf_bottom: 150, bars_bottom: 7C20}
    checks:
      clear_spacing: {status: pass, demand: 25, capacity: 42.333, alone: true}
      side_bars: {status: fail, demand: 162.5, capacity: 157.08}
      bar_spacing: {status: advisory, demand: 216.67, capacity: 200}
  detail beam with bars by spacing:
    source: 9.2.1, 100 − 20 clear. The number of bars is not known.
    like: detail beam
    member: {b: 1000, bars_bottom: C20@100}
    checks:
      clear_spacing: {status: pass, demand: 25, capacity: 80, alone: true}
      beam_bar_count: {status: not_applicable}
  detail web of 450:
    source: 9.2.13 applies from hw = 488 − 38 = 450; 0.1 % × 250 × 450, and (450 − 38)/2.
    like: detail beam
    member: {h: 488, bars_side: G2C12, flange_type: isolated}
    checks:
      side_bars: {status: pass, demand: 112.5, capacity: 113.1}
      bar_spacing: {status: advisory, demand: 206, capacity: 200}
  detail web under 450:
    source: 9.2.13 does not apply at hw = 449.
    like: detail web of 450
    member: {h: 487}
    checks:
      side_bars: {status: not_applicable}
      bar_spacing: {status: not_applicable}
  detail deep web without side bars:
    source: 9.2.13 is asked for by `bars_side`.
    like: detail beam
    member: {bars_side: null}
    checks:
      side_bars: {status: skipped}
  detail bar sizes of a sagging beam:
    source: Read from the notation. The second spacing is the closer; the legs are not stated.
    like: detail beam
    member: {bars_bottom: 2C22+1C20, bars_top: 2C16+1C14, stirrups: C8@200/100}
    values: {bar_diameter: 22, d_comp_min: 14, d_comp_max: 16, n_comp: 3, s_wide: 200, legs_zone: 2, depth: 500,
             oversized: false, flange_type: ribbed, in_end_zone: false}
  detail bar sizes of a hogging beam:
    source: Read from the notation.
    like: detail bar sizes of a sagging beam
    member: {M: -50}
    values: {bar_diameter: 16, d_comp_min: 20, d_comp_max: 22, n_comp: 3}
  detail bar sizes from top bars alone:
    source: Read from the notation. Table 8.1.1 has a row for frames indoors.
    like: detail beam
    member: {bars_bottom: null, M: -20, system: frame, exposure: 1}
    values: {d_largest: 14, joint_structure: frame, open_air: false}
  detail bar sizes from an area:
    source: One layer of 20 mm bars lies at 28 + 10. Table 8.1.1 has no row for a mixed system.
    like: detail beam
    member: {bars_bottom: null, bars_top: null, steel: HRB400, As_bottom: 942, As_top: 308, d_eq: 20,
             system: frame_wall}
    values: {bar_diameter: 20, a_top: 38, joint_structure: wall}
  detail bar size given apart:
    source: The size is the one typed.
    like: detail bar sizes from an area
    member: {bar_diameter: 22}
    values: {d_largest: 22}

  # Columns
  detail column:
    source: 8.5.1, 0.55 % and 0.2 % of 500²; 9.3.1, centres (500 − 80)/3 = 140, clear 120.
    member: {kind: column, b: 500, h: 500, concrete: C30, bars_all: 12C20, cover_bar: 30, N: 2000}
    checks:
      min_reinforcement: {status: not_applicable, alone: true}
      min_steel_column: {status: pass, demand: 1375, capacity: 3769.9}
      min_steel_face: {status: pass, demand: 500, capacity: 1256.6}
      max_reinforcement: {status: pass, demand: 1.508, capacity: 5}
      bar_diameter: {status: pass, demand: 12, capacity: 20}
      clear_spacing: {status: pass, demand: 50, capacity: 120}
      bar_spacing: {status: pass, demand: 140, capacity: 300}
      bar_count: {status: not_applicable}
      column_side_bars: {status: not_applicable}
      side_bars: {status: not_applicable}
      clear_spacing_top: {status: not_applicable}
      clear_spacing_left: {status: not_applicable}
      clear_spacing_right: {status: not_applicable}
  detail column of C60:
    source: Table 8.5.1 note 1, (0.50 + 0.10) % × 500² for 500 MPa bars; 9.3.1, 12 mm.
    like: detail column
    member: {concrete: C60, bars_all: 12D12}
    checks:
      min_steel_column: {status: fail, demand: 1500, capacity: 1357.2}
      min_steel_face: {status: fail, demand: 500, capacity: 452.39}
      bar_diameter: {status: not_applicable, alone: true}
      column_bar_diameter: {status: pass, demand: 12, capacity: 12}
  detail column of C55:
    source: Table 8.5.1, 0.60 % × 500² for 335 MPa bars, and 0.2 % on a side, both just met.
    like: detail column
    member: {concrete: C55, steel: HRB335, bars_all: null, As_bottom: 1000, As_top: 500}
    checks:
      min_steel_column: {status: pass, demand: 1500, capacity: 1500}
      min_steel_face: {status: pass, demand: 500, capacity: 500}
  detail column of plain bars:
    source: Table 8.5.1, 0.60 % × 500² for 300 MPa bars; 9.3.1, 12 mm.
    like: detail column
    member: {bars_all: 20A10}
    checks:
      min_steel_column: {status: pass, demand: 1500, capacity: 1570.8}
      bar_diameter: {status: advisory, demand: 12, capacity: 10}
  detail column at 5 percent:
    source: 9.3.1, 12500/500².
    like: detail column
    member: {bars_all: null, steel: HRB400, As_bottom: 6250, As_top: 6250}
    checks:
      max_reinforcement: {status: pass, demand: 5, capacity: 5}
  detail crowded column:
    source: 9.3.1, 24C28 is 5.91 %; clear (500 − 88)/6 − 28.
    like: detail column
    member: {bars_all: 24C28}
    checks:
      max_reinforcement: {status: advisory, demand: 5.9112, capacity: 5}
      clear_spacing: {status: fail, demand: 50, capacity: 40.667}
  detail column at the least gap:
    source: 9.3.1, (500 − 80)/6 − 20 = 50.
    like: detail column
    member: {bars_all: 24C20}
    values: {bar_diameter: 20}
    checks:
      clear_spacing: {status: pass, demand: 50, capacity: 50}
  detail column by faces:
    source: 9.3.1, centres (400 − 85)/2 across, clear (700 − 85)/2 − 16 along; (400 − 85)/3 − 25 on the fuller face.
    like: detail column
    member: {b: 400, h: 700, bars_all: null, bars_bottom: 4C25, bars_top: 3C20, bars_side: 2C16, M: 200}
    checks:
      bar_spacing: {status: pass, demand: 291.5, capacity: 300}
      clear_spacing: {status: pass, demand: 50, capacity: 80}
      column_side_bars: {status: pass, demand: 10, capacity: 16}
      bar_diameter: {status: pass, demand: 12, capacity: 16}
      min_steel_column: {status: pass, demand: 1540, capacity: 3308.1}
      min_steel_face: {status: pass, demand: 560, capacity: 942.48}
  detail axial column by faces:
    source: 9.3.1 item 5 holds every face of an axial column, (700 − 85)/2. Bars marked G are not main bars.
    like: detail column by faces
    member: {M: 0, bars_side: G2C8}
    checks:
      bar_spacing: {status: advisory, demand: 307.5, capacity: 300}
      column_side_bars: {status: fail, demand: 10, capacity: 8}
      bar_diameter: {status: pass, demand: 12, capacity: 20}
      min_steel_column: {status: pass, demand: 1540, capacity: 2906}
  detail column with thin side bars:
    source: 9.3.1, side bars that count as main bars should be 12 mm; 10 mm serves item 3 at h = 600.
    like: detail column by faces
    member: {h: 600, bars_side: 2C10}
    checks:
      bar_diameter: {status: advisory, demand: 12, capacity: 10}
      column_side_bars: {status: pass, demand: 10, capacity: 10}
  detail column with bare sides:
    source: 9.3.1, no side bars; clear 700 − 85 − 20.
    like: detail column by faces
    member: {bars_side: null}
    checks:
      bar_spacing: {status: advisory, demand: 595, capacity: 300}
      column_side_bars: {status: skipped}
  detail column whose total leaves none:
    source: 9.3.1 item 3. The two faces use up all eight bars.
    like: detail column by faces
    member: {bars_top: 4C25, bars_side: null, bars_all: 8C25}
    checks:
      column_side_bars: {status: fail}
  detail deep column by its total:
    source: 9.3.1 item 3; centres (680 − 80)/2 = 300.
    like: detail column
    member: {h: 680, bars_all: 8C20}
    checks:
      column_side_bars: {status: pass, demand: 10, capacity: 20}
      bar_spacing: {status: pass, demand: 300, capacity: 300}
  detail round column:
    source: 9.3.1, eight bars, 420 sin(π/8) apart; 8.5.1, 0.55 % × π × 500²/4.
    like: detail column
    member: {b: null, h: null, diameter: 500, bars_all: 8C20}
    checks:
      bar_count: {status: pass, demand: 8, capacity: 8}
      bar_spacing: {status: pass, demand: 160.73, capacity: 300}
      clear_spacing: {status: pass, demand: 50, capacity: 140.73}
      min_reinforcement: {status: pass, demand: 1079.9, capacity: 2513.3}
  detail round column of six:
    source: 9.3.1 item 4, eight should be used.
    like: detail round column
    member: {bars_all: 6C20}
    checks:
      bar_count: {status: advisory, demand: 8, capacity: 6}
  detail round column of five:
    source: 9.3.1 item 4, six shall be used.
    like: detail round column
    member: {bars_all: 5C20}
    checks:
      bar_count: {status: fail, demand: 6, capacity: 5}

  # Slabs
  detail slab:
    source: Table 8.5.1 note 2, 0.45 × 1.43/360 × 120000; 9.1.2, 3600/120; 9.1.3; 9.1.7, 0.15 % × 120000.
    member: {kind: slab, h: 120, concrete: C30, bars_bottom: C8@200, bars_distribution: C8@250, cover: 15, l0: 3600,
             support: simple, M: 8}
    checks:
      min_reinforcement: {status: pass, demand: 214.5, capacity: 251.33}
      slab_thickness: {status: pass, demand: 60, capacity: 120}
      slab_span: {status: pass, demand: 30, capacity: 30}
      slab_bar_spacing: {status: pass, demand: 200, capacity: 200}
      distribution_spacing: {status: pass, demand: 250, capacity: 250}
      distribution_steel: {status: pass, demand: 180, capacity: 201.06}
      bar_diameter: {status: pass, demand: 6, capacity: 8}
      clear_spacing: {status: not_applicable}
  detail slab of strong bars:
    source: Table 8.5.1 note 2, 0.45 × 1.43/435 is under 0.15 %; 9.1.2, 3601/120; 9.1.7, 6 mm, 0.15 %.
    like: detail slab
    member: {bars_bottom: D8@210, bars_distribution: C6@260, l0: 3601}
    checks:
      min_reinforcement: {status: pass, demand: 180, capacity: 239.36}
      slab_span: {status: advisory, demand: 30.008, capacity: 30}
      slab_bar_spacing: {status: advisory, demand: 210, capacity: 200}
      distribution_spacing: {status: advisory, demand: 260, capacity: 250}
      distribution_steel: {status: advisory, demand: 180, capacity: 108.75}
      bar_diameter: {status: pass, demand: 6, capacity: 6}
  detail slab of 335 bars:
    source: Table 8.5.1 gives 335 MPa bars no relief, 0.2 % × 120000; 9.1.7, 15 % of 1539, and 200 under point loads.
    like: detail slab
    member: {concrete: C25, bars_bottom: B14@100, bars_distribution: A5@210, shear_span: 900}
    checks:
      min_reinforcement: {status: pass, demand: 240, capacity: 1539.4}
      distribution_steel: {status: advisory, demand: 230.91, capacity: 93.5}
      distribution_spacing: {status: advisory, demand: 210, capacity: 200}
      bar_diameter: {status: advisory, demand: 6, capacity: 5}
  detail cantilever slab:
    source: Table 8.5.1 note 2 leaves out cantilevers, 0.2 % × 100000; Table 9.1.2, 100 at 1200; 9.1.3 on the top bars.
    like: detail slab
    member: {h: 100, support: cantilever, l0: 1200, bars_top: C8@260, M: null}
    checks:
      min_reinforcement: {status: fail, demand: 200, capacity: 193.33}
      slab_thickness: {status: pass, demand: 100, capacity: 100}
      slab_span: {status: not_applicable}
      slab_bar_spacing: {status: advisory, demand: 260, capacity: 200}
  detail short cantilever slab:
    source: Table 9.1.2, 60 up to 500 mm.
    like: detail cantilever slab
    member: {h: 60, l0: 500}
    checks:
      slab_thickness: {status: pass, demand: 60, capacity: 60}
  detail cantilever slab past 500:
    source: Table 9.1.2 has no row between 500 and 1200; the greater is taken.
    like: detail cantilever slab
    member: {h: 90, l0: 501}
    checks:
      slab_thickness: {status: fail, demand: 100, capacity: 90}
  detail cantilever slab of no length:
    source: Table 9.1.2, 100 mm serves any length.
    like: detail cantilever slab
    member: {l0: null}
    checks:
      slab_thickness: {status: pass, demand: 100, capacity: 100}
  detail slab at a support:
    source: Table 8.5.1 note 2 at the support of a continuous slab, 0.179 % × 120000 on the top bars alone.
    like: detail slab
    member: {support: continuous, location: support, M: null, bars_bottom: null, bars_top: C8@200}
    checks:
      min_reinforcement: {status: pass, demand: 214.5, capacity: 251.33}
      slab_bar_spacing: {status: pass, demand: 200, capacity: 200}
  detail hogging slab:
    source: With no support given it may be a cantilever, 0.2 % × 120000 (Table 8.5.1 note 2).
    like: detail slab
    member: {support: null, M: -5, bars_top: C8@220}
    checks:
      min_reinforcement: {status: fail, demand: 240, capacity: 228.48}
  detail slab on the ground:
    source: 8.5.2, 0.15 % × 400000; 9.1.3, 250.
    like: detail slab
    member: {h: 400, slab_type: on_ground, concrete: C40, bars_bottom: C14@250}
    checks:
      min_reinforcement: {status: pass, demand: 600, capacity: 615.75}
      slab_bar_spacing: {status: pass, demand: 250, capacity: 250}
      slab_span: {status: not_applicable}
      distribution_steel: {status: not_applicable}
      distribution_spacing: {status: not_applicable}
      distribution_diameter: {status: not_applicable}
  detail slab of 160:
    source: 9.1.3, 1.5 × 160 against 1000/4; 9.1.2, a flat slab with capitals, 5600/160 and 150.
    like: detail slab
    member: {h: 160, bars_bottom: 4C12, slab_type: flat_capitals, l0: 5600}
    checks:
      slab_bar_spacing: {status: advisory, demand: 250, capacity: 240}
      slab_span: {status: pass, demand: 35, capacity: 35}
      slab_thickness: {status: pass, demand: 150, capacity: 160}
  detail flat slab:
    source: 9.1.2, 30 and 150 without capitals.
    like: detail slab
    member: {h: 149, slab_type: flat, l0: 4500}
    checks:
      slab_span: {status: advisory, demand: 30.201, capacity: 30}
      slab_thickness: {status: fail, demand: 150, capacity: 149}
  detail two-way slab:
    source: 9.1.2, 40 and 80.
    like: detail slab
    member: {h: 80, use: two_way_slab, l0: 3200}
    checks:
      slab_span: {status: pass, demand: 40, capacity: 40}
      slab_thickness: {status: pass, demand: 80, capacity: 80}
  detail industrial floor:
    source: Table 9.1.2, 70.
    like: detail slab
    member: {h: 69, use: industrial_floor}
    checks:
      slab_thickness: {status: fail, demand: 70, capacity: 69}
  detail ribbed floor:
    source: Table 9.1.2, ribs 250 deep under a topping of 50.
    like: detail slab
    member: {slab_type: ribbed, b: 120, h: 249, bf_top: 700, hf_top: 50, bars_bottom: 2C12}
    checks:
      slab_thickness: {status: fail, demand: 250, capacity: 249}
  detail ribbed floor with a thin topping:
    source: Table 9.1.2, a topping of 50.
    like: detail ribbed floor
    member: {h: 300, hf_top: 45}
    checks:
      slab_thickness: {status: fail, demand: 50, capacity: 45}
  detail rib without its topping:
    source: Table 9.1.2. A rib is no topping, so its depth must not pass for one.
    like: detail ribbed floor
    member: {bf_top: null, hf_top: null}
    checks:
      slab_thickness: {status: incomplete, missing: [hf_top]}
  detail voided slab:
    source: Table 9.1.2, 200; 9.1.5, (200 − 120)/2.
    like: detail slab
    member: {b: 1000, h: 200, voids: 5, void_diameter: 120}
    checks:
      slab_thickness: {status: pass, demand: 200, capacity: 200, alone: true}
      void_cover: {status: pass, demand: 40, capacity: 40}
  detail voided slab with thin flanges:
    source: 9.1.5, (200 − 122)/2.
    like: detail voided slab
    member: {void_diameter: 122}
    checks:
      slab_thickness: {status: fail, demand: 40, capacity: 39}
  detail composite slab:
    source: 9.5.2, 40. Table 9.1.2 is for slabs cast in place.
    like: detail slab
    member: {precast: yes, topping: 40}
    checks:
      topping: {status: pass, demand: 40, capacity: 40}
      slab_thickness: {status: not_applicable}
  detail thin topping:
    source: 9.5.2, 40.
    like: detail slab
    member: {topping: 39}
    checks:
      topping: {status: fail, demand: 40, capacity: 39}

  # Walls
  detail wall:
    source: 11.7.12 to 11.7.15, grade 2; ratios 2 × 78.5/(200 × 200) and 2 × 50.3/(200 × 200).
    member: {kind: wall, h: 200, concrete: C30, bars_bottom: C10@200, bars_top: C10@200, bars_distribution: C8@200,
             cover: 15, seismic_grade: 2, system: wall}
    checks:
      wall_thickness: {status: pass, demand: 160, capacity: 200}
      wall_vertical_steel: {status: pass, demand: 0.25, capacity: 0.3927, force: mandatory}
      wall_horizontal_steel: {status: pass, demand: 0.25, capacity: 0.25133}
      wall_curtains: {status: pass, demand: 2, capacity: 2}
      bar_spacing: {status: pass, demand: 200, capacity: 300}
      wall_bar_diameter: {status: pass, demand: 8, capacity: 8, clause: 11.7.15}
      wall_vertical_diameter: {status: pass, demand: 10, capacity: 10}
      wall_largest_bar: {status: pass, demand: 10, capacity: 20}
      min_reinforcement: {status: not_applicable}
  detail wall of grade 3:
    source: 11.7.12, 140; 11.7.14, 0.25 %; 11.7.15, 300 mm, 8 mm, 10 mm and 140/10.
    like: detail wall
    member: {seismic_grade: 3, h: 140, bars_bottom: C8@300, bars_top: C8@310, bars_distribution: C6@200}
    checks:
      wall_thickness: {status: pass, demand: 140, capacity: 140}
      wall_vertical_steel: {status: fail, demand: 0.25, capacity: 0.2355}
      wall_horizontal_steel: {status: fail, demand: 0.25, capacity: 0.20196}
      wall_curtains: {status: not_applicable}
      bar_spacing: {status: advisory, demand: 310, capacity: 300}
      wall_bar_diameter: {status: fail, demand: 8, capacity: 6}
      wall_vertical_diameter: {status: advisory, demand: 10, capacity: 8}
  detail wall with one curtain:
    source: 11.7.12, 160 beside a frame; 11.7.13, two curtains above 140; 11.7.14, 0.2 %; 11.7.15, 150/10.
    like: detail wall
    member: {seismic_grade: 4, system: frame_wall, h: 150, bars_top: null, bars_bottom: C16@300,
             bars_distribution: null}
    checks:
      wall_thickness: {status: fail, demand: 160, capacity: 150}
      wall_curtains: {status: fail, demand: 2, capacity: 1, clause: 11.7.13}
      wall_vertical_steel: {status: pass, demand: 0.2, capacity: 0.4468}
      wall_largest_bar: {status: advisory, demand: 16, capacity: 15}
      bar_spacing: {status: pass, demand: 300, capacity: 300}
      wall_bar_diameter: {status: pass, demand: 8, capacity: 16}
  detail base of a supported wall:
    source: 11.7.12, 200; 11.7.14, 0.3 %; 11.7.15, 200.
    like: detail wall
    member: {system: frame_supported_wall, strengthened_zone: yes, bars_distribution: C8@210}
    checks:
      wall_thickness: {status: pass, demand: 200, capacity: 200}
      wall_vertical_steel: {status: pass, demand: 0.3, capacity: 0.3927}
      wall_horizontal_steel: {status: fail, demand: 0.3, capacity: 0.23936}
      bar_spacing: {status: advisory, demand: 210, capacity: 200}
  detail lightly loaded wall:
    source: 11.7.14 note, 0.15 % of vertical steel under 24 m. The horizontal steel keeps 0.2 %.
    like: detail wall
    member: {seismic_grade: 4, low_shear: yes, building_height: 23.9, bars_bottom: C8@300, bars_top: C8@300,
             bars_distribution: C8@300}
    checks:
      wall_vertical_steel: {status: pass, demand: 0.15, capacity: 0.16755}
      wall_horizontal_steel: {status: fail, demand: 0.2, capacity: 0.16755}
  detail lightly loaded wall at 24 m:
    source: 11.7.14 note ends at 24 m.
    like: detail lightly loaded wall
    member: {building_height: 24}
    checks:
      wall_vertical_steel: {status: fail, demand: 0.2, capacity: 0.16755}
  detail wall of the special grade:
    source: 11.7.14 has no special grade.
    like: detail wall
    member: {seismic_grade: 0}
    checks:
      wall_vertical_steel: {status: out_of_scope}
  detail low wall:
    source: 9.4.5, 120 mm and 0.15 % at 10 m and three storeys; 9.4.4, 8 mm.
    like: detail wall
    member: {seismic_grade: none, building_height: 10, storeys: 3, h: 120, bars_bottom: null, bars_top: C8@250,
             bars_distribution: C6@200}
    checks:
      wall_thickness: {status: pass, demand: 120, capacity: 120, clause: 9.4.5}
      wall_vertical_steel: {status: pass, demand: 0.15, capacity: 0.16755}
      wall_horizontal_steel: {status: advisory, demand: 0.15, capacity: 0.11781}
      bar_diameter: {status: advisory, demand: 8, capacity: 6}
      bar_spacing: {status: pass, demand: 250, capacity: 300}
  detail low wall of no height:
    source: 9.4.5 asks 120 mm of a wall that may be low, but eases 9.4.4 only for one known to be.
    like: detail low wall
    member: {building_height: null, h: 110, bars_top: C8@260}
    checks:
      wall_thickness: {status: fail, demand: 120, capacity: 110}
      wall_vertical_steel: {status: advisory, demand: 0.2, capacity: 0.17575}
  detail wall of four storeys:
    source: 9.4.4, 0.2 %; 9.4.2, two curtains above 160.
    like: detail low wall
    member: {storeys: 4, h: 161, bars_top: C10@200, bars_distribution: C10@200}
    checks:
      wall_thickness: {status: not_applicable}
      wall_horizontal_steel: {status: pass, demand: 0.2, capacity: 0.24391, clause: 9.4.4}
      wall_curtains: {status: fail, demand: 2, capacity: 1, clause: 9.4.2}
  detail basement wall:
    source: 8.5.1 on a strip in bending, 0.2 % × 250000; 9.4.4, 0.2 % in all.
    like: detail wall
    member: {seismic_grade: null, system: null, h: 250, M: 20}
    checks:
      min_reinforcement: {status: fail, demand: 500, capacity: 392.7}
      wall_vertical_steel: {status: pass, demand: 0.2, capacity: 0.31416}
  detail wall in its own plane:
    source: 11.7.12 reads the short side. Steel ratios are for a strip.
    like: detail wall
    member: {b: 200, h: 3000, M: 500}
    checks:
      wall_thickness: {status: pass, demand: 160, capacity: 200}
      wall_vertical_steel: {status: out_of_scope}
      min_reinforcement: {status: out_of_scope}

  # Input
  detail distribution bars by number:
    source: A number of distribution bars has no length to be spread over.
    like: detail slab
    member: {bars_distribution: 4C8}
    refused: bars_distribution

  # Flanges and wide columns
  steel over a support of an inverted T:
    source: Table 8.5.1 note 5 leaves out the compression flange, so 0.2 % × 250 × 500 = 250.
    member: {kind: beam, b: 250, h: 500, bf_bottom: 600, hf_bottom: 100, concrete: C30, bars_top: 2C14,
             bars_bottom: 8C20, cover_bar: 30, M: -30}
    values: {Af_c: 35000, width_top: 250, width_bottom: 600}
    checks:
      min_reinforcement: {status: pass, demand: 250, capacity: 307.9}
      # The bottom bars spread over the flange: (600 − 60 − 160)/7.
      clear_spacing: {status: pass, demand: 25, capacity: 54.29}
  hoops of a wide column:
    source: Four legs over 600 leave three over 500; (500 − 2 × 30 + 10)/2 = 225 against 250 in 11.4.15.
    member: {kind: column, b: 600, h: 500, concrete: C30, bars_all: 12C20, stirrups: C10@100/200(4), cover: 20,
             seismic_grade: 2}
    values: {legs_across: 3}
    checks: {leg_spacing: {status: pass, demand: 225, capacity: 250}}

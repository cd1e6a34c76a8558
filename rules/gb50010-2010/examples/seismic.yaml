# Seismic detailing of frame beams and columns. The numbers were calculated from the clauses, apart from the engine.
examples:
  # Beams
  frame beam:
    source: 11.3, grade 1. Least steel 80 × 1.71/360 % × 300 × 600; x = 360 × (1963 − 1140)/(19.1 × 300), h0 = 557.5; ρsv ≥ 0.30 × 1.71/360.
    member: {kind: beam, b: 300, h: 600, concrete: C40, bars_top: 4C25, bars_bottom: 3C22, stirrups: C10@100/200(4),
             cover: 20, seismic_grade: 1, location: support, M: -300, zone_length: 1200, clear_length: 6000}
    checks:
      min_reinforcement: {status: pass, demand: 720, capacity: 1963.5, clause: 11.3.6, evidence: text}
      end_compression_depth: {status: pass, demand: 0.092759, capacity: 0.25}
      end_steel_ratio: {status: pass, demand: 0.5, capacity: 0.5808}
      through_bars: {status: pass, demand: 14, capacity: 22}
      hoop_spacing: {status: pass, demand: 100, capacity: 100}
      hoop_diameter: {status: pass, demand: 10, capacity: 10}
      zone_length: {status: pass, demand: 1200, capacity: 1200}
      stirrup_ratio_seismic: {status: pass, demand: 0.1425, capacity: 0.5236}
      max_reinforcement: {status: pass, demand: 1.174, capacity: 2.5}
      least_size: {status: pass, demand: 200, capacity: 300}
      proportions: {status: pass, demand: 2, capacity: 4}
      beam_slenderness: {status: pass, demand: 4, capacity: 10}
      axial_ratio: {status: not_applicable}
      hoop_volume: {status: not_applicable}
      column_side_steel: {status: not_applicable}
      leg_spacing: {status: pass, demand: 83.333, capacity: 200}
  frame beam of grade 2:
    source: 11.3, grade 2. Least steel 65 × 1.71/360 % × 300 × 600; x = 360 × (1963 − 1140)/(19.1 × 300), h0 = 557.5; ρsv ≥ 0.28 × 1.71/360.
    like: frame beam
    member: {seismic_grade: 2}
    checks:
      min_reinforcement: {status: pass, demand: 555.75, capacity: 1963.5, clause: 11.3.6, evidence: text}
      end_compression_depth: {status: pass, demand: 0.092759, capacity: 0.35}
      end_steel_ratio: {status: pass, demand: 0.3, capacity: 0.5808}
      through_bars: {status: pass, demand: 14, capacity: 22}
      hoop_spacing: {status: pass, demand: 100, capacity: 100}
      hoop_diameter: {status: pass, demand: 8, capacity: 10}
      zone_length: {status: pass, demand: 900, capacity: 1200}
      stirrup_ratio_seismic: {status: pass, demand: 0.133, capacity: 0.5236}
      leg_spacing: {status: pass, demand: 83.333, capacity: 250}
  frame beam of grade 3:
    source: 11.3, grade 3. Least steel 55 × 1.71/360 % × 300 × 600; x = 360 × (1963 − 1140)/(19.1 × 300), h0 = 557.5; ρsv ≥ 0.26 × 1.71/360.
    like: frame beam
    member: {seismic_grade: 3}
    checks:
      min_reinforcement: {status: pass, demand: 470.25, capacity: 1963.5, clause: 11.3.6, evidence: text}
      end_compression_depth: {status: pass, demand: 0.092759, capacity: 0.35}
      end_steel_ratio: {status: pass, demand: 0.3, capacity: 0.5808}
      through_bars: {status: pass, demand: 12, capacity: 22}
      hoop_spacing: {status: pass, demand: 100, capacity: 150}
      hoop_diameter: {status: pass, demand: 8, capacity: 10}
      zone_length: {status: pass, demand: 900, capacity: 1200}
      stirrup_ratio_seismic: {status: pass, demand: 0.1235, capacity: 0.5236}
      through_steel: {status: not_applicable}
  frame beam of grade 4:
    source: 11.3, grade 4. Least steel 55 × 1.71/360 % × 300 × 600; ρsv ≥ 0.26 × 1.71/360.
    like: frame beam
    member: {seismic_grade: 4}
    checks:
      min_reinforcement: {status: pass, demand: 470.25, capacity: 1963.5, clause: 11.3.6, evidence: text}
      end_compression_depth: {status: not_applicable}
      end_steel_ratio: {status: not_applicable}
      through_bars: {status: pass, demand: 12, capacity: 22}
      hoop_spacing: {status: pass, demand: 100, capacity: 150}
      hoop_diameter: {status: pass, demand: 6, capacity: 10}
      zone_length: {status: pass, demand: 900, capacity: 1200}
      stirrup_ratio_seismic: {status: pass, demand: 0.1235, capacity: 0.5236}
      leg_spacing: {status: pass, demand: 83.333, capacity: 300}
  frame beam in the span:
    source: Table 11.3.6-1, 65 × 1.71/360 % × 300 × 600. The end checks belong to other rows.
    like: frame beam
    member: {location: midspan, M: 200, bars_top: 2C25, bars_through: 2C25}
    checks:
      min_reinforcement: {status: pass, demand: 555.75, capacity: 1140.4}
      end_compression_depth: {status: not_applicable}
      end_steel_ratio: {status: not_applicable}
      max_reinforcement: {status: not_applicable}
      through_steel: {status: skipped, missing: [As_top_ends]}
      through_bars: {status: pass, demand: 14, capacity: 22}
  frame beam with bottom bars only:
    source: Table 11.3.6-1, 0.25 % × 300 × 600 just met in grade 2 with C30; Table 11.3.6-2, 8 mm.
    like: frame beam in the span
    member: {seismic_grade: 2, concrete: C30, location: null, bars_top: null, bars_through: null, As_bottom: 450}
    checks:
      min_reinforcement: {status: pass, demand: 450, capacity: 450}
      hoop_diameter: {status: pass, demand: 8, capacity: 10}
  frame beam of no location:
    source: Table 11.3.6-1. A hogging moment marks an end, 0.40 % × 300 × 600 with C30.
    like: frame beam
    member: {location: null, concrete: C30, As_top: 719}
    checks:
      min_reinforcement: {status: fail, demand: 720, capacity: 719}
  frame beam with a heavy end:
    source: 11.3.1, x = 360 × (4926 − 1140)/(19.1 × 300), h0 = 528; 11.3.7, 4926/(300 × 528); over 2 % the hoops grow by 2 mm.
    like: frame beam
    member: {bars_top: 8C28 4/4}
    checks:
      end_compression_depth: {status: fail, demand: 0.45045, capacity: 0.25}
      end_steel_ratio: {status: fail, demand: 0.5, capacity: 0.23151}
      max_reinforcement: {status: advisory, demand: 3.1099, capacity: 2.5}
      hoop_diameter: {status: fail, demand: 12, capacity: 10}
  frame beam at 2 percent:
    source: 11.3.6, 3360/(300 × 560) = 2 % keeps the hoops; 1680/3360 = 0.5.
    like: frame beam
    member: {bars_top: null, As_top: 3360, a_top: 40, As_bottom: 1680, bars_bottom: null, steel: HRB400}
    checks:
      hoop_diameter: {status: pass, demand: 10, capacity: 10}
      end_steel_ratio: {status: pass, demand: 0.5, capacity: 0.5}
  frame beam at 2.5 percent:
    source: 11.3.7, 4200/(300 × 560); 11.3.1, 360 × (4200 − 1971.7)/(19.1 × 300 × 560) = 0.25.
    like: frame beam at 2 percent
    member: {As_top: 4200, As_bottom: 1971.7, a_bottom: 40}
    checks:
      max_reinforcement: {status: pass, demand: 2.5, capacity: 2.5}
      end_compression_depth: {status: pass, demand: 0.25, capacity: 0.25}
  frame beam with equal faces:
    source: 11.3.1, the bottom bars balance the top, so x = 0.
    like: frame beam
    member: {bars_bottom: 5C25}
    checks:
      end_compression_depth: {status: pass, demand: 0, capacity: 0.25}
  frame beam with a sagging end:
    source: 11.3.1 and 11.3.7 on the bottom bars, x = 360 × (4926 − 982)/(19.1 × 300), h0 = 528.
    like: frame beam
    member: {seismic: yes, M: 400, bars_bottom: 8C28 4/4, bars_top: 2C25}
    checks:
      end_compression_depth: {status: fail, demand: 0.46933, capacity: 0.25}
      max_reinforcement: {status: advisory, demand: 3.1099, capacity: 2.5}
  frame beam with its support bars:
    source: The left end governs, 7C25 with h0 = 536.1. 11.3.1; 11.3.6, 1140/3436 and 2.14 %; 11.3.7, 3436/4.
    like: frame beam in the span
    member: {bars_left: 7C25 4/3, bars_right: 4C25}
    checks:
      end_compression_depth: {status: fail, demand: 0.26906, capacity: 0.25}
      end_steel_ratio: {status: fail, demand: 0.5, capacity: 0.33189}
      hoop_diameter: {status: fail, demand: 12, capacity: 10}
      max_reinforcement: {status: pass, demand: 2.1366, capacity: 2.5}
      through_steel: {status: pass, demand: 859.03, capacity: 981.75}
      min_steel_supports: {status: pass, demand: 720, capacity: 1963.5}
  frame beam heavier on the right:
    source: The right end governs, 6C25 with h0 = 540.8. 11.3.7, 2945/4 and 14 mm; Table 11.3.6-1 on the left; 6 × 12.
    like: frame beam with its support bars
    member: {bars_left: 3C16, bars_right: 6C25 4/2, bars_top: null, bars_through: 2C12}
    checks:
      max_reinforcement: {status: pass, demand: 1.8152, capacity: 2.5}
      through_steel: {status: fail, demand: 736.31, capacity: 226.19}
      through_bars: {status: fail, demand: 14, capacity: 12}
      min_reinforcement: {status: fail, demand: 720, capacity: 603.19}
      hoop_spacing: {status: fail, demand: 100, capacity: 72}
  frame beam with left bars only:
    source: 11.3.7. The top bars of the span run through, 2C25 against 4C25/4.
    like: frame beam in the span
    member: {bars_through: null, bars_left: 4C25}
    checks:
      through_steel: {status: pass, demand: 490.87, capacity: 981.75}
      min_steel_supports: {status: pass, demand: 720, capacity: 1963.5}
  frame beam with right bars only:
    source: Table 11.3.6-1 counts the flange over a support, 0.40 % × (180000 + 100000); Table 11.3.6-2, 6 × 16.
    like: frame beam in the span
    member: {bars_right: 2C25+2C16, bf_top: 1300, hf_top: 100, flange_type: isolated}
    checks:
      min_steel_supports: {status: pass, demand: 1120, capacity: 1383.9}
      hoop_spacing: {status: fail, demand: 100, capacity: 96}
  frame beam with weak hoops:
    source: Table 11.3.6-2, 2h and 10 mm; 11.3.8, 300 − 40 − 8; 11.3.9, 0.30 × 1.71/360 against 100.5/(300 × 250), and twice 100.
    like: frame beam
    member: {stirrups: C8@100/250(2), zone_length: 1199}
    checks:
      hoop_diameter: {status: fail, demand: 10, capacity: 8}
      zone_length: {status: fail, demand: 1200, capacity: 1199}
      leg_spacing: {status: advisory, demand: 252, capacity: 200}
      stirrup_ratio_seismic: {status: fail, demand: 0.1425, capacity: 0.13404}
      hoop_spacing: {status: advisory, clause: 11.3.9}
  frame beam with stout hoops:
    source: Table 11.3.6-2 note, 150 with 14 mm hoops of four legs; 11.3.8, 20 × 14.
    like: frame beam
    member: {stirrups: C14@150(4), bars_bottom: 3C25}
    checks:
      hoop_spacing: {status: pass, demand: 150, capacity: 150}
      leg_spacing: {status: pass, demand: 82, capacity: 280}
      beam_span_spacing: {status: not_applicable}
  frame beam with hoops of 12:
    source: Table 11.3.6-2 note needs more than 12 mm.
    like: frame beam with stout hoops
    member: {stirrups: C12@150(4)}
    checks:
      hoop_spacing: {status: fail, demand: 150, capacity: 100}
  shallow frame beam:
    source: Table 11.3.6-2, 300/4 and 500; 11.3.5, 200, and 1199/300.
    like: frame beam
    member: {seismic_grade: 3, b: 199, h: 300, bars_top: 2C16, bars_bottom: 2C16, M: -20, zone_length: 500,
             clear_length: 1199}
    checks:
      hoop_spacing: {status: fail, demand: 100, capacity: 75}
      zone_length: {status: pass, demand: 500, capacity: 500}
      least_size: {status: advisory, demand: 200, capacity: 199}
      proportions: {status: advisory, demand: 4, capacity: 3.9967}
  deep frame beam:
    source: 11.3.5, 200, 801/200, and 3204/801.
    like: frame beam
    member: {b: 200, h: 801, bars_top: 3C20, clear_length: 3204}
    checks:
      least_size: {status: pass, demand: 200, capacity: 200}
      proportions: {status: advisory, demand: 4.005, capacity: 4}
      beam_slenderness: {status: pass, demand: 4, capacity: 4}
  cantilever of a frame beam:
    source: 11.3.5. 1800/600 is under 4, but it is no span. The depth over the width, 600/300, still counts.
    like: frame beam
    member: {support: cantilever, frame: yes, clear_length: 1800, l0: 1800}
    checks:
      proportions: {status: pass, demand: 2, capacity: 4}
      beam_slenderness: {status: not_applicable}
  frame beam of the special grade:
    source: 11.3 has no special grade.
    like: frame beam
    member: {seismic_grade: 0}
    checks:
      min_reinforcement: {status: out_of_scope}
      end_compression_depth: {status: out_of_scope}
      hoop_spacing: {status: out_of_scope}
  prestressed frame beam:
    source: 11.8.4 counts the tendons, which a row does not give.
    like: frame beam
    member: {sigma_pc: 3}
    checks:
      max_reinforcement: {status: out_of_scope}
      end_steel_ratio: {status: out_of_scope}
  frame rules on a secondary beam:
    source: 11.3 is for frame beams.
    like: frame beam
    member: {frame: no}
    checks:
      min_steel_frame_beam: {status: not_applicable}
      max_steel_frame_beam: {status: not_applicable}
      min_steel_supports: {status: not_applicable}
      through_bars: {status: not_applicable}
      hoop_spacing: {status: not_applicable}
      hoop_diameter: {status: not_applicable}
      zone_length: {status: not_applicable}
      stirrup_ratio_seismic: {status: not_applicable}
      least_size: {status: not_applicable}
      proportions: {status: not_applicable}
      beam_slenderness: {status: not_applicable}
      leg_spacing: {status: not_applicable}
      min_steel_frame_column: {status: not_applicable}
      max_steel_frame_column: {status: not_applicable}
      column_hoop_spacing: {status: not_applicable}
      corner_hoop_spacing: {status: not_applicable}
      column_hoop_diameter: {status: not_applicable}
      column_zone_length: {status: not_applicable}
      hoop_volume_axial: {status: not_applicable}
      column_size: {status: not_applicable}
      column_proportions: {status: not_applicable}
      max_steel_short_column: {status: not_applicable}
      seismic_bar_spacing: {status: not_applicable}
      full_height_spacing: {status: not_applicable}
      column_span_spacing: {status: not_applicable}
      column_leg_spacing: {status: not_applicable}
      hoop_volume_strong: {status: not_applicable}
  frame rules on a cantilever:
    source: 11.3 is for frame beams, and a cantilever is none.
    like: frame beam
    member: {support: cantilever}
    checks:
      end_compression_depth: {status: not_applicable}

  # Columns
  frame column:
    source: 11.4, grade 1. n = 3782e3/(19.1 × 600²); steel 1.0 + 0.05 %; λv = 0.14; ρv = 78.5 × 8 × 550/(540² × 100).
    member: {kind: column, b: 600, h: 600, concrete: C40, bars_all: 12C25, stirrups: C10@100/200(4), cover: 20,
             seismic_grade: 1, system: frame, N: 3782, clear_length: 3900, zone_length: 650, position: interior,
             column_base: no}
    checks:
      axial_ratio: {status: pass, demand: 0.55003, capacity: 0.65}
      min_steel_frame_column: {status: pass, demand: 3780, capacity: 5890.5}
      hoop_volume: {status: pass, demand: 0.8, capacity: 1.1851, alone: true}
      hoop_volume_axial: {status: pass, demand: 0.74281, capacity: 1.1851}
      column_hoop_spacing: {status: pass, demand: 100, capacity: 100}
      hoop_diameter: {status: pass, demand: 10, capacity: 10}
      leg_spacing: {status: pass, demand: 183.33, capacity: 200}
      column_span_spacing: {status: pass, demand: 200, capacity: 250}
      least_size: {status: pass, demand: 400, capacity: 600}
      column_side_steel: {status: pass, demand: 720, capacity: 1963.5}
      max_steel_frame_column: {status: pass, demand: 1.6362, capacity: 5}
      seismic_bar_spacing: {status: pass, demand: 171.67, capacity: 200}
      zone_length: {status: pass, demand: 650, capacity: 650}
      proportions: {status: pass, demand: 1, capacity: 3}
      hoop_volume_outside: {status: not_applicable}
  frame column of grade 2:
    source: 11.4, grade 2. n = 3782e3/(19.1 × 600²); steel 0.8 + 0.05 %; λv = 0.12; ρv = 78.5 × 8 × 550/(540² × 100).
    like: frame column
    member: {seismic_grade: 2}
    checks:
      axial_ratio: {status: pass, demand: 0.55003, capacity: 0.75}
      min_steel_frame_column: {status: pass, demand: 3060, capacity: 5890.5}
      hoop_volume: {status: pass, demand: 0.6, capacity: 1.1851, alone: true}
      hoop_volume_axial: {status: pass, demand: 0.6367, capacity: 1.1851}
      column_hoop_spacing: {status: pass, demand: 100, capacity: 100}
      hoop_diameter: {status: pass, demand: 8, capacity: 10}
      leg_spacing: {status: pass, demand: 183.33, capacity: 250}
      column_span_spacing: {status: pass, demand: 200, capacity: 250}
      least_size: {status: pass, demand: 400, capacity: 600}
  frame column of grade 3:
    source: 11.4, grade 3. n = 3782e3/(19.1 × 600²); steel 0.7 + 0.05 %; λv = 0.10; ρv = 78.5 × 8 × 550/(540² × 100).
    like: frame column
    member: {seismic_grade: 3}
    checks:
      axial_ratio: {status: pass, demand: 0.55003, capacity: 0.85}
      min_steel_frame_column: {status: pass, demand: 2700, capacity: 5890.5}
      hoop_volume: {status: pass, demand: 0.4, capacity: 1.1851, alone: true}
      hoop_volume_axial: {status: pass, demand: 0.53059, capacity: 1.1851}
      column_hoop_spacing: {status: pass, demand: 100, capacity: 150}
      hoop_diameter: {status: pass, demand: 8, capacity: 10}
      leg_spacing: {status: pass, demand: 183.33, capacity: 250}
      column_span_spacing: {status: pass, demand: 200, capacity: 375}
      least_size: {status: pass, demand: 400, capacity: 600}
  frame column of grade 4:
    source: 11.4, grade 4. n = 3782e3/(19.1 × 600²); steel 0.6 + 0.05 %; λv = 0.10; ρv = 78.5 × 8 × 550/(540² × 100).
    like: frame column
    member: {seismic_grade: 4}
    checks:
      axial_ratio: {status: pass, demand: 0.55003, capacity: 0.9}
      min_steel_frame_column: {status: pass, demand: 2340, capacity: 5890.5}
      hoop_volume: {status: pass, demand: 0.4, capacity: 1.1851, alone: true}
      hoop_volume_axial: {status: pass, demand: 0.53059, capacity: 1.1851}
      column_hoop_spacing: {status: pass, demand: 100, capacity: 150}
      hoop_diameter: {status: pass, demand: 6, capacity: 10}
      leg_spacing: {status: pass, demand: 183.33, capacity: 300}
      column_span_spacing: {status: pass, demand: 200, capacity: 375}
      least_size: {status: pass, demand: 300, capacity: 600}
  frame column at the limit:
    source: 11.4.16, 0.65 × 19.1 × 600² = 4469.4 kN; λv = 0.16.
    like: frame column
    member: {N: 4469.4}
    checks:
      axial_ratio: {status: pass, demand: 0.65, capacity: 0.65, clause: 11.4.16, force: should, evidence: text}
      hoop_volume_axial: {status: pass, demand: 0.84889, capacity: 1.1851}
  frame column past the table:
    source: 11.4.16, n = 0.95. Table 11.4.17 ends at 0.9 in grade 1.
    like: frame column
    member: {N: 6532.2}
    checks:
      axial_ratio: {status: advisory, demand: 0.95, capacity: 0.65}
      hoop_volume: {status: out_of_scope}
  frame column in tension:
    source: 11.4.16 concerns compression. Table 11.4.17 holds 0.10 below 0.3.
    like: frame column
    member: {N: -200}
    checks:
      axial_ratio: {status: not_applicable}
      hoop_volume_axial: {status: pass, demand: 0.53056, capacity: 1.1851}
  frame column under gravity:
    source: Table 11.4.16 note 1, N is that of a seismic combination, which has a row of its own.
    like: frame column
    member: {seismic: no, has_seismic_row: yes}
    checks:
      axial_ratio: {status: not_applicable}
      hoop_volume_axial: {status: not_applicable}
      hoop_volume: {status: pass, demand: 0.8, capacity: 1.1851}
  frame column without a force:
    source: 11.4.17 needs the axial ratio.
    like: frame column
    member: {N: null}
    checks:
      axial_ratio: {status: skipped}
      hoop_volume: {status: incomplete, missing: [N]}
  frame column without a system:
    source: Tables 11.4.12-1 and 11.4.16. n = 0.55 is under the least limit, 0.60; 5890 mm² is over 1.05 % of 600².
    like: frame column
    member: {system: null}
    checks:
      axial_ratio: {status: pass}
      min_reinforcement: {status: pass}
  frame column that fails in every system:
    source: Table 11.4.16, grade 3. n = 6400e3/(19.1 × 600²) is over the greatest limit, 0.90.
    like: frame column
    member: {system: null, seismic_grade: 3, N: 6400}
    checks:
      axial_ratio: {status: advisory, demand: 0.93077, capacity: 0.9}
  frame column whose results depend on the system:
    source: n = 4800e3/(19.1 × 600²) = 0.70 lies between 0.60 and 0.75; 12C20 is 1.047 %, between 0.95 and 1.05 %.
    like: frame column
    member: {system: null, N: 4800, bars_all: 12C20}
    checks:
      axial_ratio: {status: incomplete, missing: [system]}
      min_reinforcement: {status: incomplete, missing: [system]}
  frame column of the special grade:
    source: 11.4 has no special grade.
    like: frame column
    member: {seismic_grade: 0}
    checks:
      axial_ratio: {status: out_of_scope}
      hoop_volume_axial: {status: out_of_scope}
      min_reinforcement: {status: out_of_scope}
  frame column of C30:
    source: 11.4.17 takes fc of C35, 0.17 × 16.7/270; Table 11.4.12-1, 0.9 + 0.1 % beside walls; 11.4.18, 10 × 18.
    like: frame column
    member: {concrete: C30, system: frame_wall, N: 3603.6, bars_all: 12B18, stirrups: A10@100/200(4)}
    checks:
      axial_ratio: {status: pass, demand: 0.7, capacity: 0.75}
      hoop_volume_axial: {status: pass, demand: 1.0515, capacity: 1.1851}
      min_reinforcement: {status: fail, demand: 3600, capacity: 3053.6}
      hoop_spacing: {status: fail, demand: 200, capacity: 180, clause: 11.4.18}
  frame column of C60:
    source: Table 11.4.12-1, 1.0 + 0.1 % with 500 MPa bars; no reduction in 11.4.16; 11.4.17, 0.15 × 27.5/435, fyv not capped.
    like: frame column
    member: {concrete: C60, bars_all: 12D25, stirrups: D10@100/200(4), N: 5940}
    checks:
      min_steel_frame_column: {status: pass, demand: 3960, capacity: 5890.5}
      axial_ratio: {status: pass, demand: 0.6, capacity: 0.65}
      hoop_volume_axial: {status: pass, demand: 0.94828, capacity: 1.1851}
      hoop_volume_strong: {status: not_applicable}
  frame column of C70:
    source: Table 11.4.16 note 2, 0.65 − 0.05; Table 11.4.17 note 3, (0.15 + 0.02) × 31.8/360 at n = 0.6.
    like: frame column
    member: {concrete: C70, N: 6868.8}
    checks:
      axial_ratio: {status: pass, demand: 0.6, capacity: 0.6}
      hoop_volume_strong: {status: advisory, demand: 1.5017, capacity: 1.1851}
      hoop_volume: {status: fail, demand: 1.325, capacity: 1.1851}
  frame column of C75:
    source: Table 11.4.16 note 2, 0.65 − 0.10; Table 11.4.17 note 3, (0.17 + 0.03) × 33.8/360 at n = 0.7.
    like: frame column
    member: {concrete: C75, N: 8517.6, stirrups: C14@100/200(4)}
    checks:
      axial_ratio: {status: advisory, demand: 0.7, capacity: 0.55}
      hoop_volume_strong: {status: pass, demand: 1.8778, capacity: 2.3758}
  frame column on a class IV site:
    source: 11.4.12, 1.0 + 0.05 + 0.1 %; 11.4.16 lowers the limit by no stated amount.
    like: frame column
    member: {tall_on_site_iv: yes}
    checks:
      min_steel_frame_column: {status: pass, demand: 4140, capacity: 5890.5}
      axial_ratio: {status: out_of_scope}
  frame column of plain bars:
    source: Table 11.4.12-1 note 2 has no 300 MPa bars.
    like: frame column
    member: {bars_all: 12A22}
    checks:
      min_steel_frame_column: {status: out_of_scope}
  frame column with grid hoops:
    source: Table 11.4.16 notes 4 and 5, 0.65 + 0.10 + 0.05 with a core of 0.8 % × 600².
    like: frame column
    member: {hoop_type: grid, stirrups: C12@100(4), core_steel: 2880}
    checks:
      axial_ratio: {status: pass, demand: 0.55003, capacity: 0.8}
  frame column with grid hoops at its ends:
    source: Table 11.4.16 note 4 asks for the full height, and note 5 for 2880 mm².
    like: frame column with grid hoops
    member: {stirrups: C12@100/200(4), core_steel: 2879}
    checks:
      axial_ratio: {status: pass, demand: 0.55003, capacity: 0.65}
  frame column at the cap:
    source: Table 11.4.16 note 6, 0.95 + 0.15 is held to 1.05; Table 11.4.17 ends there.
    like: frame column with grid hoops
    member: {seismic_grade: 4, system: tube, N: 7288.6}
    checks:
      axial_ratio: {status: advisory, demand: 1.06, capacity: 1.05}
      hoop_volume: {status: out_of_scope}
  frame column with a compound spiral:
    source: Table 11.4.17, λv = 0.12, and note 2, 0.8 × 113.1 × 8 × 548/(536² × 100); 11.4.16 note 4.
    like: frame column
    member: {hoop_type: compound_spiral, stirrups: C12@100(4)}
    checks:
      axial_ratio: {status: pass, demand: 0.55003, capacity: 0.75}
      hoop_volume_axial: {status: pass, demand: 0.6367, capacity: 1.3806}
  frame column with a continuous spiral:
    source: Table 11.4.16 note 4, a clear pitch of 90 − 10; Table 11.4.17, λv = 0.10.
    like: frame column
    member: {seismic_grade: 2, hoop_type: continuous_spiral, stirrups: C10@90(4)}
    checks:
      axial_ratio: {status: pass, demand: 0.55003, capacity: 0.85}
      hoop_volume_axial: {status: pass, demand: 0.53059, capacity: 1.3168}
  round frame column:
    source: 6.6.3, ρv = 4 × 78.5/(540 × 100); n = 0.5, λv = 0.07; 11.4.11, 450; 11.4.13, 515 sin(π/12).
    like: frame column
    member: {b: null, h: null, diameter: 600, seismic_grade: 3, hoop_type: spiral, stirrups: C10@100, N: 2700}
    values: {s_legs: 550}
    checks:
      axial_ratio: {status: pass, demand: 0.49996, capacity: 0.85}
      hoop_volume_axial: {status: pass, demand: 0.37137, capacity: 0.58178}
      least_size: {status: pass, demand: 450, capacity: 600}
      seismic_bar_spacing: {status: pass, demand: 133.29, capacity: 200}
      leg_spacing: {status: not_applicable}
      column_side_steel: {status: not_applicable}
  round frame column of two storeys:
    source: 11.4.11, 350 up to two storeys.
    like: round frame column
    member: {diameter: 349, storeys: 2, bars_all: 8C16}
    checks:
      least_size: {status: advisory, demand: 350, capacity: 349}
      seismic_bar_spacing: {status: not_applicable}
  slim frame column:
    source: 11.4.11, 400 from three storeys, and 1200/399; 11.4.14, the long side; 11.4.13, (1200 − 85)/3; 11.4.15, 1150/3.
    like: frame column
    member: {b: 399, h: 1200, storeys: 3, clear_length: 6000}
    checks:
      least_size: {status: advisory, demand: 400, capacity: 399}
      proportions: {status: advisory, demand: 3.0075, capacity: 3}
      zone_length: {status: fail, demand: 1200, capacity: 650}
      seismic_bar_spacing: {status: advisory, demand: 371.67, capacity: 200}
      leg_spacing: {status: advisory, demand: 383.33, capacity: 200}
  narrow frame column:
    source: 11.4.13 on the short face too, 350 − 85; 11.4.12, (2 × 78.5 + 2 × 491) along a side.
    like: frame column
    member: {b: 350, bars_all: null, bars_bottom: 2C25, bars_top: 2C25, bars_side: 4C10, legs: 2, legs_across: 4}
    checks:
      seismic_bar_spacing: {status: advisory, demand: 265, capacity: 200}
      column_side_steel: {status: pass, demand: 420, capacity: 1138.8}
  frame column with bare sides:
    source: 11.4.12, two corner bars against 0.2 % × 600².
    like: frame column
    member: {bars_all: null, bars_bottom: 7C20, bars_top: 7C20}
    checks:
      column_side_steel: {status: fail, demand: 720, capacity: 628.32}
  crowded frame column:
    source: 11.4.13, 24C32 is 5.36 %.
    like: frame column
    member: {bars_all: 24C32}
    checks:
      max_reinforcement: {status: fail, demand: 5.3617, capacity: 5}
  frame column at its base:
    source: Table 11.4.12-2, 100 and 8 mm at the base; 11.4.14, 3900/3; 11.4.17, 28.3 × 8 × 554/(548² × 150).
    like: frame column
    member: {seismic_grade: 4, column_base: yes, stirrups: C6@150(4)}
    checks:
      hoop_spacing: {status: fail, demand: 150, capacity: 100}
      hoop_diameter: {status: fail, demand: 8, capacity: 6}
      zone_length: {status: fail, demand: 1300, capacity: 650}
      hoop_volume: {status: fail, demand: 0.4, capacity: 0.27819, alone: true}
  frame column with thin bars:
    source: Table 11.4.12-2, 8 × 16; 11.4.18, the hoops thin out from 150 to 310.
    like: frame column
    member: {seismic_grade: 3, bars_all: 4C25+8C16, stirrups: C10@150/310(4)}
    checks:
      column_hoop_spacing: {status: fail, demand: 150, capacity: 128}
      column_span_spacing: {status: fail, demand: 310, capacity: 240}
      hoop_volume_outside: {status: advisory}
  frame column with stout hoops:
    source: 11.4.12 item 4, 150 in grade 2 with 10 mm hoops and legs 550/3 apart.
    like: frame column
    member: {seismic_grade: 2, stirrups: C10@150(4)}
    checks:
      column_hoop_spacing: {status: pass, demand: 150, capacity: 150}
  frame column of grade 1 with stout hoops:
    source: 11.4.12 item 4, 150 with 14 mm hoops and legs 546/4 apart.
    like: frame column
    member: {bars_all: 16C25, stirrups: C14@150(5)}
    checks:
      column_hoop_spacing: {status: pass, demand: 150, capacity: 150}
  frame column of grade 1 with hoops of 12:
    source: 11.4.12 item 4 needs more than 12 mm.
    like: frame column
    member: {bars_all: 16C25, stirrups: C12@150(5)}
    checks:
      column_hoop_spacing: {status: fail, demand: 150, capacity: 100}
  corner frame column:
    source: Table 11.4.12-1, 1.1 + 0.05 %; 11.4.14, confined throughout, so ρv is that at 200.
    like: frame column
    member: {position: corner}
    checks:
      min_steel_frame_column: {status: pass, demand: 4140, capacity: 5890.5}
      corner_hoop_spacing: {status: fail, demand: 200, capacity: 100}
      hoop_volume: {status: fail, demand: 0.8, capacity: 0.59255, alone: true}
  corner frame column confined throughout:
    source: Table 11.4.12-1, 0.9 + 0.05 %; 11.4.14.
    like: corner frame column
    member: {seismic_grade: 2, stirrups: C10@100(4)}
    checks:
      min_steel_frame_column: {status: pass, demand: 3420, capacity: 5890.5}
      corner_hoop_spacing: {status: pass, demand: 100, capacity: 100}
  short frame column:
    source: λ = 1115/557.5 = 2. Table 11.4.16 note 3, 0.65 − 0.05; 11.4.17, 1.2 %; 11.4.13, 4C25 a side; 11.4.11.
    like: frame column
    member: {clear_length: 2230, stirrups: C12@100(4), cover: 18}
    checks:
      axial_ratio: {status: pass, demand: 0.55003, capacity: 0.6}
      hoop_volume: {status: pass, demand: 1.2, capacity: 1.7127, alone: true}
      full_height_spacing: {status: pass, demand: 100, capacity: 100}
      max_steel_short_column: {status: pass, demand: 0.54542, capacity: 1.2}
      proportions: {status: advisory}
  frame column just not short:
    source: λ = 1116/557.5 > 2.
    like: short frame column
    member: {clear_length: 2232}
    checks:
      axial_ratio: {status: pass, demand: 0.55003, capacity: 0.65}
      proportions: {status: pass, demand: 1, capacity: 3}
  very short frame column:
    source: Table 11.4.16 note 3, λ = 800/557.5 < 1.5; 11.4.17, 1.5 % at intensity 9; 11.4.13, (4 × 1018 + 20 × 491)/4 + 1018 a side.
    like: short frame column
    member: {clear_length: 1600, intensity: 9, bars_all: 4C36+20C25}
    checks:
      axial_ratio: {status: out_of_scope}
      hoop_volume: {status: pass, demand: 1.5, capacity: 1.7127, alone: true}
      max_steel_short_column: {status: advisory, demand: 1.2473, capacity: 1.2}
  short frame column of unknown intensity:
    source: 11.4.17, ρv = 1.32 % turns on the intensity; 11.4.13, the side faces hold 2C25 + 4C32.
    like: short frame column
    member: {stirrups: C10@90(4), cover: 20, bars_all: null, bars_bottom: 4C25, bars_top: 4C25, bars_side: 8C32}
    checks:
      hoop_volume: {status: incomplete, missing: [intensity]}
      max_steel_short_column: {status: pass, demand: 1.1663, capacity: 1.2}
  short frame column with closer ends:
    source: 11.4.12 item 3 confines the full height, so 11.4.17 holds at 100, not 80; 11.4.13, 4C25 a side.
    like: short frame column
    member: {stirrups: C10@80/100(4), cover: 20, bars_all: null, bars_bottom: 4C25, bars_top: 4C25}
    checks:
      hoop_volume: {status: fail, demand: 1.2, capacity: 1.1851}
      max_steel_short_column: {status: pass, demand: 0.54542, capacity: 1.2}
  short frame column of grade 4:
    source: 11.4.12 items 3 and 4, 6 × 16 over the full height, and 8 mm.
    like: short frame column
    member: {seismic_grade: 4, bars_all: 12C16, stirrups: C6@90/150(4)}
    checks:
      hoop_spacing: {status: fail, demand: 150, capacity: 96}
      hoop_diameter: {status: fail, demand: 8, capacity: 6}
  frame column short along b:
    source: Along b, λ = 1400/757.5 = 1.85, so 0.65 − 0.05 (Table 11.4.16 note 3); 11.4.15, 750/4.
    like: frame column
    member: {b: 800, h: 400, clear_length: 2800, stirrups: C10@100(5), legs_across: 3}
    values: {rho_v: 1.2486}
    checks:
      axial_ratio: {status: advisory, demand: 0.61878, capacity: 0.6}
      leg_spacing: {status: pass, demand: 187.5, capacity: 200}
  frame column of no length:
    source: 11.4.16. With no length it is taken not to be short.
    like: frame column
    member: {clear_length: null, zone_length: null}
    checks:
      axial_ratio: {status: pass, demand: 0.55003, capacity: 0.65}
  frame column under a wall:
    source: Table 11.4.16, 0.70; Table 11.4.12-1, 0.9 + 0.05 %; 11.4.17, λv = 0.12 + 0.02, and 1.5 %.
    like: frame column
    member: {system: frame_supported_wall, wall_supporting: yes, seismic_grade: 2, stirrups: C10@100(4)}
    checks:
      axial_ratio: {status: pass, demand: 0.55003, capacity: 0.7}
      min_steel_frame_column: {status: pass, demand: 3420, capacity: 5890.5}
      hoop_volume_axial: {status: pass, demand: 0.74281, capacity: 1.1851}
      hoop_volume: {status: fail, demand: 1.5, capacity: 1.1851}
  frame column without a grade:
    source: Chapter 11 is read by seismic grade, so a seismic combination without one draws a warning.
    like: frame column
    member: {seismic_grade: null, seismic: yes}
    warned: seismic
    checks:
      axial_ratio: {status: skipped}

# What an office's schedules leave to the general notes: cover, exposure and the lengths of columns.
examples:
  scheduled beam that fails under any cover:
    source: 6.2.10. With the least cover, 15 mm, Mu is under 360 × 763 × 568 = 156 kN·m.
    member: {kind: beam, b: 300, h: 600, concrete: C30, bars_bottom: 3C18, stirrups: C8@200(2), from_schedule: yes, M: 230}
    values: {cover: 20, cover_bar: 28}
    checks: {flexure: {status: fail}, cover: {status: skipped}}
  scheduled beam that passes under any cover:
    source: 6.2.10. With 50 mm, Mu = 360 × 763.4 × (533 − 32) = 137.7 kN·m.
    like: scheduled beam that fails under any cover
    member: {M: 135}
    checks: {flexure: {status: pass}}
  scheduled beam whose cover decides:
    source: 6.2.10. Mu is 137.7 kN·m with 50 mm of cover, and 145.9 kN·m with 20 mm.
    like: scheduled beam that fails under any cover
    member: {M: 142}
    checks: {flexure: {status: incomplete, missing: [cover]}}
  scheduled slab without a cover:
    source: The main bars of a slab are outermost.
    member: {kind: slab, h: 120, concrete: C30, bars_bottom: C8@200, from_schedule: yes}
    values: {cover: 15, cover_bar: 15}
  scheduled thick slab whose cover decides:
    source: 6.2.10. 360 × 1340 = 482.5 kN and x = 33.7 mm, so Mu is 113.4 kN·m with 40 mm of cover, and 108.6 with 50 mm.
    member: {kind: slab, h: 300, concrete: C30, bars_bottom: C16@150, from_schedule: yes, M: 111}
    checks: {flexure: {status: incomplete, missing: [cover]}}
  scheduled panel without a cover, across its main span:
    source: The bars of the longer span lie inside those of the shorter, so 15 + 10 = 25 mm.
    member: {kind: panel, panel_section: y_span, span_x: 3600, span_y: 4800, h: 120, concrete: C30, bars_bottom: C8@200,
             bars_distribution: C10@200, from_schedule: yes}
    values: {cover: 15, cover_bar: 25}
  scheduled beam without a cover, with larger hoops at its ends:
    source: The largest hoops are outermost, so 20 + 10 = 30 mm.
    like: scheduled beam that fails under any cover
    member: {stirrups: C10@100/C8@200(2)}
    values: {cover: 20, cover_bar: 30}
  bars headed by the short span where X is the longer:
    source: 4800 is more than 3600, so the short span lies along Y.
    member: {kind: panel, panel_section: x_span, span_x: 4800, span_y: 3600, h: 120, concrete: C30, bars_bottom: C8@200,
             bars_by_span: yes}
    refused: span_x
  cover too thin for any exposure:
    source: Table 8.2.1 asks 20 mm of a beam in the mildest exposure.
    member: {kind: beam, b: 300, h: 600, concrete: C30, bars_bottom: 3C18, stirrups: C8@200(2), cover: 15}
    checks: {cover: {status: fail, demand: 20, capacity: 15}}
  column with only its storey height:
    source: Table 6.2.20-2, 1.25 × 3900. The clear height is 3900 − 600, and the shear span half of it.
    member: {kind: column, b: 500, h: 500, concrete: C30, bars_all: 12C20, storey_height: 3900, N: 1500}
    values: {l0: 4875, clear_length: 3300, l_shear: 1650}
    checks: {axial_compression: {status: pass}}
  column whose length decides:
    source: 6.2.15. 0.9 × (14.3 × 500² + 360 × 3770) = 4439 kN, times 0.98 at 1.25 H and 0.88 at 2 H.
    like: column with only its storey height
    member: {N: 4200}
    checks: {axial_compression: {status: incomplete, missing: [l0]}}

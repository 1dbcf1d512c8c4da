title: "Up to d/3 nothing is reduced or waived"
source: "Composed example"
ruleset: anchor-bolt-shear@de-gelder-2022
inputs:
  size: M24
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 8 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
  N_Ed: 100 kN
  combine_tension: false
expect:
  verdict: pass
  values:
    V_Rd: {value: 135.552, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 542.208, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.110659, unit: "-", rel_tol: 0.0001, origin: recomputed}
    N_Rd: {value: 203.328, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_interaction: {value: 0.198483, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: pass
    steel-interaction: pass
---
title: "Above d/3 the waiver holds"
source: "Composed example"
ruleset: anchor-bolt-shear@de-gelder-2022
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 30 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
  N_Ed: 100 kN
  combine_tension: false
expect:
  verdict: pass
  values:
    V_Rd: {value: 39.984, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 159.936, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.37515, unit: "-", rel_tol: 0.0001, origin: recomputed}
    N_Rd: {value: 141.12, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_interaction: absent
  checks:
    steel-shear: pass
    steel-tension: pass
    steel-interaction: not-applicable
  warnings: [interaction-waived]
---
title: "Anchors in oversize holes count"
source: "Composed example"
ruleset: anchor-bolt-shear@de-gelder-2022
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 30 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
  oversize_holes: true
expect:
  verdict: pass
  values:
    V_Rd: {value: 39.984, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 159.936, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.37515, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "Exactly 3 d and 0.2 b_min"
source: "Composed example"
ruleset: anchor-bolt-shear@de-gelder-2022
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 300 mm
  t_gap: 60 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
expect:
  verdict: pass
  values:
    V_Rd: {value: 39.984, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 159.936, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.37515, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "Above 3 d"
source: "Composed example"
ruleset: anchor-bolt-shear@de-gelder-2022
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 61 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
expect:
  verdict: incomplete
  values:
    V_Rd: {value: 39.984, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 159.936, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.37515, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: out-of-scope
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "M10 is too small"
source: "Composed example"
ruleset: anchor-bolt-shear@de-gelder-2022
inputs:
  size: M10
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 30 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
expect:
  verdict: incomplete
  values:
    V_Rd: {value: 9.4656, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 37.8624, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 1.58469, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: out-of-scope
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "Class 10.9"
source: "Composed example"
ruleset: anchor-bolt-shear@de-gelder-2022
inputs:
  size: M20
  grade: "10.9"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 30 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
expect:
  verdict: incomplete
  values:
    V_Rd: {value: 28.91, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 115.64, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.518852, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: out-of-scope
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "An open gap"
source: "Composed example"
ruleset: anchor-bolt-shear@de-gelder-2022
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 30 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
  fill: open
expect:
  verdict: incomplete
  values:
    V_Rd: {value: 39.984, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 159.936, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.37515, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: out-of-scope
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "Weak grout"
source: "Composed example"
ruleset: anchor-bolt-shear@de-gelder-2022
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 30 mm
  f_grout: 25 MPa
  alpha_M: 2
  V_Ed: 60 kN
expect:
  verdict: incomplete
  values:
    V_Rd: {value: 39.984, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 159.936, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.37515, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: out-of-scope
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "Grout under a part of the plate"
source: "Composed example"
ruleset: anchor-bolt-shear@de-gelder-2022
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 30 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
  grout_full: false
expect:
  verdict: incomplete
  values:
    V_Rd: {value: 39.984, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 159.936, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.37515, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: out-of-scope
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "An absent grout strength goes before a limit"
source: "Composed example"
ruleset: anchor-bolt-shear@de-gelder-2022
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 30 mm
  alpha_M: 2
  V_Ed: 60 kN
  grout_full: false
expect:
  verdict: incomplete
  values:
    V_Rd: {value: 39.984, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 159.936, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.37515, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: not-checked
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "Four packings under a base plate"
source: "Composed example"
ruleset: anchor-bolt-shear@de-gelder-2022
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 30 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
  fill: steel
  n_packs: 4
expect:
  verdict: incomplete
  values:
    V_Rd: {value: 67.7376, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 270.95, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.221443, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: out-of-scope
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "Four packings between steel plates"
source: "Composed example"
ruleset: anchor-bolt-shear@de-gelder-2022
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 30 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
  n_packs: 4
  joint: bolt
  fill: steel
expect:
  verdict: pass
  values:
    V_Rd: {value: 67.7376, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 270.95, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.221443, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "The proposal under too much shear"
source: "Composed example"
ruleset: anchor-bolt-shear@de-gelder-2022
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 30 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 170 kN
expect:
  verdict: fail
  values:
    V_Rd: {value: 39.984, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 159.936, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 1.06293, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: fail
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "Upper bound with both nuts and oversize holes"
source: "Composed example"
ruleset: anchor-bolt-shear@de-gelder-upper-2022
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 30 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
  levelling_nut: true
  clamping_nut: true
  oversize_holes: true
expect:
  verdict: pass
  values:
    V_Rd: {value: 47.9808, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 191.923, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.312625, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
  warnings: [not-for-design]
---
title: "The upper bound never exceeds pure shear"
source: "Composed example"
ruleset: anchor-bolt-shear@de-gelder-upper-2022
inputs:
  size: M20
  grade: "4.6"
  n_x: 6
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 30 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
  levelling_nut: true
  clamping_nut: true
expect:
  verdict: pass
  values:
    V_Rd: {value: 47.04, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 564.48, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.106293, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "The upper bound has no waiver"
source: "Composed example"
ruleset: anchor-bolt-shear@de-gelder-upper-2022
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 30 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
  N_Ed: 100 kN
  combine_tension: false
expect:
  verdict: pass
  values:
    V_Rd: {value: 39.984, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 159.936, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.37515, unit: "-", rel_tol: 0.0001, origin: recomputed}
    N_Rd: {value: 141.12, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_interaction: {value: 0.501689, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: pass
    steel-interaction: pass
---
title: "The upper bound under too much shear"
source: "Composed example"
ruleset: anchor-bolt-shear@de-gelder-upper-2022
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 30 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 170 kN
expect:
  verdict: fail
  values:
    V_Rd: {value: 39.984, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 159.936, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 1.06293, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: fail
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "The upper bound is not for bolts"
source: "Composed example"
ruleset: anchor-bolt-shear@de-gelder-upper-2022
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 30 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
  joint: bolt
  fill: steel
expect:
  verdict: incomplete
  values:
    V_Rd: {value: 39.984, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 159.936, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.37515, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: out-of-scope
    steel-tension: out-of-scope
    steel-interaction: out-of-scope

title: "Cut threads lose 15 % in shear and tension"
source: "Composed example"
ruleset: anchor-bolt-shear@en1993-1-8-2005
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
  cut_thread: true
  N_Ed: 100 kN
  joint: bolt
  fill: steel
expect:
  verdict: pass
  values:
    V_Rd: {value: 57.577, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 230.308, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.260521, unit: "-", rel_tol: 0.0001, origin: recomputed}
    N_Rd: {value: 119.952, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_interaction: {value: 0.40939, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: pass
    steel-interaction: pass
---
title: "The shear plane passes through the shank"
source: "Composed example"
ruleset: anchor-bolt-shear@en1993-1-8-2005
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
  thread_in_shear: false
  joint: bolt
  fill: steel
expect:
  verdict: pass
  values:
    V_Rd: {value: 108.573, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 434.294, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.138155, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "Packings of exactly d/3 cost nothing"
source: "Composed example"
ruleset: anchor-bolt-shear@en1993-1-8-2005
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
  joint: bolt
  fill: steel
expect:
  verdict: pass
  values:
    V_Rd: {value: 135.552, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 542.208, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.110659, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "Bolts through grout"
source: "Composed example"
ruleset: anchor-bolt-shear@en1993-1-8-2005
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
title: "Anchors across an open gap, with tension"
source: "Composed example"
ruleset: anchor-bolt-shear@en1993-1-8-2005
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
  N_Ed: 100 kN
expect:
  verdict: incomplete
  values:
    V_Rd: {value: 38.8864, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 155.546, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.385739, unit: "-", rel_tol: 0.0001, origin: recomputed}
    N_Rd: {value: 141.12, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_interaction: {value: 0.512278, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: out-of-scope
    steel-tension: pass
    steel-interaction: out-of-scope
---
title: "Oversize holes without friction leave no resistance"
source: "Composed example"
ruleset: anchor-bolt-shear@en1993-1-8-2005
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
  verdict: fail
  values:
    V_Rd: {value: 38.8864, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 0, unit: kN, abs_tol: 0.0001, origin: recomputed}
    uc_shear: absent
  checks:
    steel-shear: fail
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "No resistance and no shear"
source: "Composed example"
ruleset: anchor-bolt-shear@en1993-1-8-2005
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
  V_Ed: 0 kN
  oversize_holes: true
expect:
  verdict: pass
  values:
    V_Rd: {value: 38.8864, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 0, unit: kN, abs_tol: 0.0001, origin: recomputed}
    uc_shear: absent
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "Friction acts under a moment"
source: "Composed example"
ruleset: anchor-bolt-shear@en1993-1-8-2005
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
  has_moment: true
  N_Ed: 100 kN
  N_Ed_1: 50 kN
  N_c_Ed: 200 kN
expect:
  verdict: pass
  values:
    V_Rd: {value: 38.8864, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 195.546, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.306834, unit: "-", rel_tol: 0.0001, origin: recomputed}
    N_Rd: {value: 141.12, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_interaction: {value: 0.381657, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: pass
    steel-interaction: pass
---
title: "Too much tension"
source: "Composed example"
ruleset: anchor-bolt-shear@en1993-1-8-2005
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
  N_Ed: 600 kN
expect:
  verdict: fail
  values:
    V_Rd: {value: 38.8864, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 155.546, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.385739, unit: "-", rel_tol: 0.0001, origin: recomputed}
    N_Rd: {value: 141.12, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_interaction: {value: 1.14497, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: fail
    steel-interaction: fail
---
title: "Shear and tension pass alone and fail together"
source: "Composed example"
ruleset: anchor-bolt-shear@en1993-1-8-2005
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
  V_Ed: 140 kN
  N_Ed: 400 kN
expect:
  verdict: fail
  values:
    V_Rd: {value: 38.8864, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 155.546, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.900058, unit: "-", rel_tol: 0.0001, origin: recomputed}
    N_Rd: {value: 141.12, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_interaction: {value: 1.40621, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: pass
    steel-interaction: fail
---
title: "The waiver is claimed"
source: "Composed example"
ruleset: anchor-bolt-shear@en1993-1-8-2005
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
  V_Ed: 140 kN
  N_Ed: 400 kN
  combine_tension: false
expect:
  verdict: pass
  values:
    V_Rd: {value: 38.8864, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 155.546, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.900058, unit: "-", rel_tol: 0.0001, origin: recomputed}
    N_Rd: {value: 141.12, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_interaction: absent
  checks:
    steel-shear: pass
    steel-tension: pass
    steel-interaction: not-applicable
  warnings: [interaction-waived]
---
title: "The waiver does not hold without grout"
source: "Composed example"
ruleset: anchor-bolt-shear@en1993-1-8-2005
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 0 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 140 kN
  N_Ed: 400 kN
  combine_tension: false
expect:
  verdict: fail
  values:
    V_Rd: {value: 38.8864, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 155.546, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.900058, unit: "-", rel_tol: 0.0001, origin: recomputed}
    N_Rd: {value: 141.12, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_interaction: {value: 1.40621, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: pass
    steel-interaction: fail
---
title: "Grout above 3 d is allowed, with a warning"
source: "Composed example"
ruleset: anchor-bolt-shear@en1993-1-8-2005
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 70 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
expect:
  verdict: pass
  values:
    V_Rd: {value: 38.8864, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 155.546, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.385739, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
  warnings: [thick-grout]
---
title: "A yield strength above the tensile strength"
source: "Composed example"
ruleset: anchor-bolt-shear@en1993-1-8-2005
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
  f_ub: 600 MPa
expect:
  verdict: pass
  values:
    V_Rd: {value: 29.1648, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 116.659, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.514319, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
  warnings: [strengths-reversed]

title: "4 M20 8.8 on 30 mm of grout, en1993-1-8-2005"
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
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 120 kN
  alpha_M: 2
  anchor_type: bonded
  h_ef: 200 mm
  dense_rebar: false
  other_edges_far: true
expect:
  verdict: pass
  values:
    V_Rd: {value: 38.8864, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta: {value: 0.413333, unit: "-", rel_tol: 0.001, origin: recomputed}
    beta_ref: {value: 0.413333, unit: "-", rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 0.771478, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "4 M20 8.8 on 30 mm of grout, en1992-4-2018"
source: "Composed example"
ruleset: anchor-bolt-shear@en1992-4-2018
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
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 120 kN
  alpha_M: 2
  anchor_type: bonded
  h_ef: 200 mm
  dense_rebar: false
  other_edges_far: true
expect:
  verdict: fail
  values:
    route: {value: 3, unit: "-", rel_tol: 0.001, origin: recomputed}
    V_Rd: {value: 16.6163, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta: {value: 0.211943, unit: "-", rel_tol: 0.001, origin: recomputed}
    beta_ref: {value: 0.176619, unit: "-", rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 1.80545, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: fail
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: not-checked
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
---
title: "4 M20 8.8 on 30 mm of grout, en1992-4-2018, uncracked"
source: "Composed example"
ruleset: anchor-bolt-shear@en1992-4-2018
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
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 120 kN
  alpha_M: 2
  anchor_type: bonded
  h_ef: 200 mm
  dense_rebar: false
  cracked: false
  other_edges_far: true
expect:
  verdict: incomplete
  values:
    route: {value: 2, unit: "-", rel_tol: 0.001, origin: recomputed}
    V_Rd: {value: 54.88, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta: {value: 0.7, unit: "-", rel_tol: 0.001, origin: recomputed}
    beta_ref: {value: 0.583333, unit: "-", rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 0.546647, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: not-checked
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
---
title: "4 M20 8.8 on 30 mm of grout, etag001-2010"
source: "Composed example"
ruleset: anchor-bolt-shear@etag001-2010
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
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 120 kN
  alpha_M: 2
  anchor_type: bonded
  h_ef: 200 mm
  dense_rebar: false
  other_edges_far: true
expect:
  verdict: fail
  values:
    route: {value: 3, unit: "-", rel_tol: 0.001, origin: recomputed}
    V_Rd: {value: 16.6163, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta: {value: 0.211943, unit: "-", rel_tol: 0.001, origin: recomputed}
    beta_ref: {value: 0.176619, unit: "-", rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 1.80545, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: fail
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: not-checked
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
---
title: "4 M20 8.8 on 30 mm of grout, de-gelder-2022"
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
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 120 kN
  alpha_M: 2
  anchor_type: bonded
  h_ef: 200 mm
  dense_rebar: false
  other_edges_far: true
expect:
  verdict: pass
  values:
    V_Rd: {value: 39.984, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta: {value: 0.425, unit: "-", rel_tol: 0.001, origin: recomputed}
    beta_ref: {value: 0.425, unit: "-", rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 0.7503, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "4 M20 8.8 on 30 mm of grout, de-gelder-upper-2022, levelling nuts"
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
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 120 kN
  alpha_M: 2
  anchor_type: bonded
  h_ef: 200 mm
  dense_rebar: false
  levelling_nut: true
  other_edges_far: true
expect:
  verdict: pass
  values:
    V_Rd: {value: 47.9808, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta: {value: 0.51, unit: "-", rel_tol: 0.001, origin: recomputed}
    beta_ref: {value: 0.51, unit: "-", rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 0.62525, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "4 M20 8.8 on 30 mm of grout, aci318-2019"
source: "Composed example"
ruleset: anchor-bolt-shear@aci318-2019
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
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 120 kN
  alpha_M: 2
  anchor_type: bonded
  h_ef: 200 mm
  dense_rebar: false
  other_edges_far: true
expect:
  verdict: pass
  values:
    V_Rd: {value: 75.264, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta: {value: 0.8, unit: "-", rel_tol: 0.001, origin: recomputed}
    beta_ref: {value: 0.8, unit: "-", rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 0.398597, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "4 M20 8.8 on 30 mm of grout, stevin-1989"
source: "Composed example"
ruleset: anchor-bolt-shear@stevin-1989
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
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 120 kN
  alpha_M: 2
  anchor_type: bonded
  h_ef: 200 mm
  dense_rebar: false
  other_edges_far: true
expect:
  verdict: pass
  values:
    V_Rd: {value: 39.2, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta: {value: 0.416667, unit: "-", rel_tol: 0.001, origin: recomputed}
    beta_ref: {value: 0.416667, unit: "-", rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 0.765306, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "4 M20 8.8 on 30 mm of grout, mallee-2005"
source: "Composed example"
ruleset: anchor-bolt-shear@mallee-2005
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
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 120 kN
  alpha_M: 2
  anchor_type: bonded
  h_ef: 200 mm
  dense_rebar: false
  other_edges_far: true
expect:
  verdict: pass
  values:
    V_Rd: {value: 57.4252, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta: {value: 0.610387, unit: "-", rel_tol: 0.001, origin: recomputed}
    beta_ref: {value: 0.610387, unit: "-", rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 0.522419, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "4 M20 4.6 on 30 mm of grout, en1993-1-8-2005"
source: "Composed example"
ruleset: anchor-bolt-shear@en1993-1-8-2005
inputs:
  size: M20
  grade: "4.6"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 120 kN
  alpha_M: 2
  anchor_type: bonded
  h_ef: 200 mm
  dense_rebar: false
  other_edges_far: true
expect:
  verdict: fail
  values:
    V_Rd: {value: 28.8512, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta: {value: 0.613333, unit: "-", rel_tol: 0.001, origin: recomputed}
    beta_ref: {value: 0.613333, unit: "-", rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 1.03982, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: fail
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "4 M20 4.6 on 30 mm of grout, en1992-4-2018"
source: "Composed example"
ruleset: anchor-bolt-shear@en1992-4-2018
inputs:
  size: M20
  grade: "4.6"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 120 kN
  alpha_M: 2
  anchor_type: bonded
  h_ef: 200 mm
  dense_rebar: false
  other_edges_far: true
expect:
  verdict: fail
  values:
    route: {value: 3, unit: "-", rel_tol: 0.001, origin: recomputed}
    V_Rd: {value: 4.67335, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta: {value: 0.132464, unit: "-", rel_tol: 0.001, origin: recomputed}
    beta_ref: {value: 0.0993483, unit: "-", rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 6.41938, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: fail
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: not-checked
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
---
title: "4 M20 4.6 on 30 mm of grout, en1992-4-2018, uncracked"
source: "Composed example"
ruleset: anchor-bolt-shear@en1992-4-2018
inputs:
  size: M20
  grade: "4.6"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 120 kN
  alpha_M: 2
  anchor_type: bonded
  h_ef: 200 mm
  dense_rebar: false
  cracked: false
  other_edges_far: true
expect:
  verdict: fail
  values:
    route: {value: 2, unit: "-", rel_tol: 0.001, origin: recomputed}
    V_Rd: {value: 24.696, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta: {value: 0.7, unit: "-", rel_tol: 0.001, origin: recomputed}
    beta_ref: {value: 0.525, unit: "-", rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 1.21477, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: fail
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: not-checked
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
---
title: "4 M20 4.6 on 30 mm of grout, etag001-2010"
source: "Composed example"
ruleset: anchor-bolt-shear@etag001-2010
inputs:
  size: M20
  grade: "4.6"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 120 kN
  alpha_M: 2
  anchor_type: bonded
  h_ef: 200 mm
  dense_rebar: false
  other_edges_far: true
expect:
  verdict: fail
  values:
    route: {value: 3, unit: "-", rel_tol: 0.001, origin: recomputed}
    V_Rd: {value: 4.67335, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta: {value: 0.158957, unit: "-", rel_tol: 0.001, origin: recomputed}
    beta_ref: {value: 0.0993483, unit: "-", rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 6.41938, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: fail
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: not-checked
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
---
title: "4 M20 4.6 on 30 mm of grout, de-gelder-2022"
source: "Composed example"
ruleset: anchor-bolt-shear@de-gelder-2022
inputs:
  size: M20
  grade: "4.6"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 120 kN
  alpha_M: 2
  anchor_type: bonded
  h_ef: 200 mm
  dense_rebar: false
  other_edges_far: true
expect:
  verdict: fail
  values:
    V_Rd: {value: 29.4, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta: {value: 0.625, unit: "-", rel_tol: 0.001, origin: recomputed}
    beta_ref: {value: 0.625, unit: "-", rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 1.02041, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: fail
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "4 M20 4.6 on 30 mm of grout, de-gelder-upper-2022, levelling nuts"
source: "Composed example"
ruleset: anchor-bolt-shear@de-gelder-upper-2022
inputs:
  size: M20
  grade: "4.6"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 120 kN
  alpha_M: 2
  anchor_type: bonded
  h_ef: 200 mm
  dense_rebar: false
  levelling_nut: true
  other_edges_far: true
expect:
  verdict: pass
  values:
    V_Rd: {value: 35.28, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta: {value: 0.75, unit: "-", rel_tol: 0.001, origin: recomputed}
    beta_ref: {value: 0.75, unit: "-", rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 0.85034, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "4 M20 4.6 on 30 mm of grout, aci318-2019"
source: "Composed example"
ruleset: anchor-bolt-shear@aci318-2019
inputs:
  size: M20
  grade: "4.6"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 120 kN
  alpha_M: 2
  anchor_type: bonded
  h_ef: 200 mm
  dense_rebar: false
  other_edges_far: true
expect:
  verdict: pass
  values:
    V_Rd: {value: 37.632, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta: {value: 0.8, unit: "-", rel_tol: 0.001, origin: recomputed}
    beta_ref: {value: 0.8, unit: "-", rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 0.797194, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "4 M20 4.6 on 30 mm of grout, stevin-1989"
source: "Composed example"
ruleset: anchor-bolt-shear@stevin-1989
inputs:
  size: M20
  grade: "4.6"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 120 kN
  alpha_M: 2
  anchor_type: bonded
  h_ef: 200 mm
  dense_rebar: false
  other_edges_far: true
expect:
  verdict: fail
  values:
    V_Rd: {value: 29.4, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta: {value: 0.625, unit: "-", rel_tol: 0.001, origin: recomputed}
    beta_ref: {value: 0.625, unit: "-", rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 1.02041, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: fail
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "4 M20 4.6 on 30 mm of grout, mallee-2005"
source: "Composed example"
ruleset: anchor-bolt-shear@mallee-2005
inputs:
  size: M20
  grade: "4.6"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 120 kN
  alpha_M: 2
  anchor_type: bonded
  h_ef: 200 mm
  dense_rebar: false
  other_edges_far: true
expect:
  verdict: fail
  values:
    V_Rd: {value: 27.4145, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta: {value: 0.58279, unit: "-", rel_tol: 0.001, origin: recomputed}
    beta_ref: {value: 0.58279, unit: "-", rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 1.09431, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: fail
    steel-tension: not-applicable
    steel-interaction: not-applicable

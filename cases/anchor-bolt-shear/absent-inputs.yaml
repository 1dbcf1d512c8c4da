title: "Nothing said about the edges"
source: "Composed example"
ruleset: anchor-bolt-shear@en1992-4-2018
inputs:
  size: M24
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 260 mm
  s_y: 200 mm
  t_fix: 25 mm
  b_min: 320 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 80 kN
  concrete: C30/37
  cracked: true
  anchor_type: bonded
  h_ef: 240 mm
  tau_Rk: 7.5 MPa
  tau_Rk_ucr: 15 MPa
expect:
  verdict: incomplete
  values:
    V_Rd: {value: 26.3646, unit: kN, rel_tol: 0.001, origin: recomputed}
    N0_Rk_c: {value: 156.808, unit: kN, rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: not-checked
    pry-out-bond: not-checked
    concrete-cone: not-applicable
    concrete-edge: not-checked
    concrete-tension-other: not-applicable
---
title: "One edge given, three unknown"
source: "Composed example"
ruleset: anchor-bolt-shear@en1992-4-2018
inputs:
  size: M24
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 260 mm
  s_y: 200 mm
  t_fix: 25 mm
  b_min: 320 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 80 kN
  concrete: C30/37
  cracked: true
  anchor_type: bonded
  h_ef: 240 mm
  tau_Rk: 7.5 MPa
  tau_Rk_ucr: 15 MPa
  c_x1: 3000 mm
expect:
  verdict: incomplete
  values:
    V_Rd: {value: 26.3646, unit: kN, rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: not-checked
    pry-out-bond: not-checked
    concrete-cone: not-applicable
    concrete-edge: not-checked
    concrete-tension-other: not-applicable
---
title: "No anchor type"
source: "Composed example"
ruleset: anchor-bolt-shear@en1992-4-2018
inputs:
  size: M24
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 260 mm
  s_y: 200 mm
  t_fix: 25 mm
  b_min: 320 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 80 kN
  concrete: C30/37
  cracked: true
  h_ef: 240 mm
  tau_Rk: 7.5 MPa
  tau_Rk_ucr: 15 MPa
  other_edges_far: true
expect:
  verdict: incomplete
  values:
    V_Rd: {value: 26.3646, unit: kN, rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: not-checked
    pry-out-bond: not-checked
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
---
title: "No anchor type under ETAG 001"
source: "Composed example"
ruleset: anchor-bolt-shear@etag001-2010
inputs:
  size: M24
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 260 mm
  s_y: 200 mm
  t_fix: 25 mm
  b_min: 320 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 80 kN
  concrete: C30/37
  cracked: true
  h_ef: 240 mm
  tau_Rk: 7.5 MPa
  tau_Rk_ucr: 15 MPa
  other_edges_far: true
expect:
  verdict: incomplete
  checks:
    steel-shear: not-checked
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: not-checked
    pry-out-bond: not-checked
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
---
title: "No plate thickness on route 3"
source: "Composed example"
ruleset: anchor-bolt-shear@en1992-4-2018
inputs:
  size: M24
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 260 mm
  s_y: 200 mm
  b_min: 320 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 80 kN
  concrete: C30/37
  cracked: true
  anchor_type: bonded
  h_ef: 240 mm
  tau_Rk: 7.5 MPa
  tau_Rk_ucr: 15 MPa
  other_edges_far: true
expect:
  verdict: incomplete
  values:
    V_Rd_0: {value: 112.96, unit: kN, rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: not-checked
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: pass
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
---
title: "No grout strength for a thin bed"
source: "Composed example"
ruleset: anchor-bolt-shear@en1992-4-2018
inputs:
  size: M24
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 260 mm
  s_y: 200 mm
  t_fix: 25 mm
  b_min: 320 mm
  t_gap: 10 mm
  fill: grout
  alpha_M: 2
  V_Ed: 80 kN
  concrete: C30/37
  cracked: true
  anchor_type: bonded
  h_ef: 240 mm
  tau_Rk: 7.5 MPa
  tau_Rk_ucr: 15 MPa
  other_edges_far: true
expect:
  verdict: incomplete
  values:
    V_Rd_0: {value: 112.96, unit: kN, rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: not-checked
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: pass
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
---
title: "A moment without the anchor tension"
source: "Composed example"
ruleset: anchor-bolt-shear@en1993-1-8-2005
inputs:
  size: M24
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 260 mm
  s_y: 200 mm
  t_fix: 25 mm
  b_min: 320 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 80 kN
  concrete: C30/37
  cracked: true
  anchor_type: bonded
  h_ef: 240 mm
  tau_Rk: 7.5 MPa
  tau_Rk_ucr: 15 MPa
  other_edges_far: true
  has_moment: true
expect:
  verdict: incomplete
  values:
    V_Rd: {value: 56.0282, unit: kN, rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-checked
    steel-interaction: not-checked
---
title: "A moment without the anchor tension, with lever arm"
source: "Composed example"
ruleset: anchor-bolt-shear@en1992-4-2018
inputs:
  size: M24
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 260 mm
  s_y: 200 mm
  t_fix: 25 mm
  b_min: 320 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 80 kN
  concrete: C30/37
  cracked: true
  anchor_type: bonded
  h_ef: 240 mm
  tau_Rk: 7.5 MPa
  tau_Rk_ucr: 15 MPa
  other_edges_far: true
  has_moment: true
expect:
  verdict: incomplete
  values:
    V_Rd_0: {value: 112.96, unit: kN, rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: not-checked
    steel-tension: not-checked
    steel-interaction: not-checked
    pry-out: pass
    pry-out-bond: pass
    concrete-cone: not-checked
    concrete-edge: not-applicable
    concrete-tension-other: not-checked
---
title: "No plate width under the proposal"
source: "Composed example"
ruleset: anchor-bolt-shear@de-gelder-2022
inputs:
  size: M24
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 260 mm
  s_y: 200 mm
  t_fix: 25 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 80 kN
  concrete: C30/37
  cracked: true
  anchor_type: bonded
  h_ef: 240 mm
  tau_Rk: 7.5 MPa
  tau_Rk_ucr: 15 MPa
  other_edges_far: true
  N_Ed: 100 kN
expect:
  verdict: incomplete
  values:
    N_Rd: {value: 203.328, unit: kN, rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: not-checked
    steel-tension: pass
    steel-interaction: not-checked
---
title: "Anchor tension given below the mean; no friction under uplift"
source: "Composed example"
ruleset: anchor-bolt-shear@en1993-1-8-2005
inputs:
  size: M24
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 260 mm
  s_y: 200 mm
  t_fix: 25 mm
  b_min: 320 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 80 kN
  concrete: C30/37
  cracked: true
  anchor_type: bonded
  h_ef: 240 mm
  tau_Rk: 7.5 MPa
  tau_Rk_ucr: 15 MPa
  other_edges_far: true
  N_Ed: 300 kN
  N_Ed_1: 0 kN
  N_c_Ed: 250 kN
expect:
  verdict: pass
  values:
    N_1: {value: 75, unit: kN, rel_tol: 0.001, origin: recomputed}
    F_f_Rd: {value: 0, unit: kN, abs_tol: 0.001, origin: recomputed}
    uc_tension: {value: 0.368862, unit: "-", rel_tol: 0.001, origin: recomputed}
    uc_interaction: {value: 0.620436, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: pass
    steel-interaction: pass
---
title: "Oversize holes under EN 1992-4"
source: "Composed example"
ruleset: anchor-bolt-shear@en1992-4-2018
inputs:
  size: M24
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 260 mm
  s_y: 200 mm
  t_fix: 25 mm
  b_min: 320 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 80 kN
  concrete: C30/37
  cracked: true
  anchor_type: bonded
  h_ef: 240 mm
  tau_Rk: 7.5 MPa
  tau_Rk_ucr: 15 MPa
  other_edges_far: true
  oversize_holes: true
expect:
  verdict: incomplete
  values:
    route: {value: 3, unit: "-", rel_tol: 0.001, origin: recomputed}
    V_Rd: {value: 26.3646, unit: kN, rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: out-of-scope
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: pass
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable

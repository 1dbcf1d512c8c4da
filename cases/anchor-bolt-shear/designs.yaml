title: "Column base on a large slab, bonded anchors, en1993-1-8-2005"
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
expect:
  verdict: pass
  values:
    V_Rd: {value: 56.0282, unit: kN, rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 0.356963, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "Column base on a large slab, bonded anchors, de-gelder-2022"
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
  verdict: pass
  values:
    V_Rd: {value: 57.6096, unit: kN, rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 0.347164, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "Column base on a large slab, bonded anchors, de-gelder-upper-2022"
source: "Composed example"
ruleset: anchor-bolt-shear@de-gelder-upper-2022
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
expect:
  verdict: pass
  values:
    V_Rd: {value: 57.6096, unit: kN, rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 0.347164, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "Column base on a large slab, bonded anchors, en1992-4-2018"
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
expect:
  verdict: pass
  values:
    V_Rd: {value: 26.3646, unit: kN, rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 0.758592, unit: "-", rel_tol: 0.001, origin: recomputed}
    uc_pry_out: {value: 0.220006, unit: "-", rel_tol: 0.001, origin: recomputed}
    uc_pry_out_bond: {value: 0.246863, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: pass
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
---
title: "Column base on a large slab, bonded anchors, etag001-2010"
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
  anchor_type: bonded
  h_ef: 240 mm
  tau_Rk: 7.5 MPa
  tau_Rk_ucr: 15 MPa
  other_edges_far: true
expect:
  verdict: pass
  values:
    V_Rd: {value: 26.3646, unit: kN, rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 0.758592, unit: "-", rel_tol: 0.001, origin: recomputed}
    uc_pry_out: {value: 0.211862, unit: "-", rel_tol: 0.001, origin: recomputed}
    uc_pry_out_bond: {value: 0.246914, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: pass
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
---
title: "Column base on a large slab, bonded anchors, aci318-2019"
source: "Composed example"
ruleset: anchor-bolt-shear@aci318-2019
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
expect:
  verdict: pass
  values:
    V_Rd: {value: 108.442, unit: kN, rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 0.184431, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "Column base on a large slab, bonded anchors, stevin-1989"
source: "Composed example"
ruleset: anchor-bolt-shear@stevin-1989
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
expect:
  verdict: pass
  values:
    V_Rd: {value: 56.48, unit: kN, rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 0.354108, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "Column base on a large slab, bonded anchors, mallee-2005"
source: "Composed example"
ruleset: anchor-bolt-shear@mallee-2005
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
expect:
  verdict: pass
  values:
    V_Rd: {value: 84.6804, unit: kN, rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 0.236182, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "The same base under twice the shear: the lever arm fails"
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
  V_Ed: 160 kN
  concrete: C30/37
  cracked: true
  anchor_type: bonded
  h_ef: 240 mm
  tau_Rk: 7.5 MPa
  tau_Rk_ucr: 15 MPa
  other_edges_far: true
expect:
  verdict: fail
  values:
    V_Rd: {value: 26.3646, unit: kN, rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 1.51718, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: fail
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: pass
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
---
title: "Headed anchors in a pad with uplift: edge and other tension modes stay open"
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
  V_Ed: 60 kN
  concrete: C30/37
  cracked: true
  anchor_type: headed
  h_ef: 300 mm
  N_Ed: 90 kN
  c_x1: 500 mm
  c_x2: 500 mm
  c_y1: 350 mm
  c_y2: 350 mm
expect:
  verdict: incomplete
  values:
    V_Rd: {value: 23.2138, unit: kN, rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 0.646168, unit: "-", rel_tol: 0.001, origin: recomputed}
    A_c_N: {value: 1044000, unit: mm2, rel_tol: 0.001, origin: recomputed}
    psi_s_N: {value: 0.933333, unit: "-", rel_tol: 0.001, origin: recomputed}
    uc_pry_out: {value: 0.147682, unit: "-", rel_tol: 0.001, origin: recomputed}
    uc_cone: {value: 0.443046, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: pass
    steel-interaction: pass
    pry-out: pass
    pry-out-bond: not-applicable
    concrete-cone: pass
    concrete-edge: out-of-scope
    concrete-tension-other: out-of-scope
---
title: "The same pad with those two checked elsewhere"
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
  V_Ed: 60 kN
  concrete: C30/37
  cracked: true
  anchor_type: headed
  h_ef: 300 mm
  N_Ed: 90 kN
  c_x1: 500 mm
  c_x2: 500 mm
  c_y1: 350 mm
  c_y2: 350 mm
elsewhere:
  concrete-edge: "hairpins, foundation calculation, section 5"
  concrete-tension-other: "foundation calculation, section 6"
expect:
  verdict: pass
  values:
    V_Rd: {value: 23.2138, unit: kN, rel_tol: 0.001, origin: recomputed}
    uc_cone: {value: 0.443046, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: pass
    steel-interaction: pass
    pry-out: pass
    pry-out-bond: not-applicable
    concrete-cone: pass
    concrete-edge: out-of-scope
    concrete-tension-other: out-of-scope
---
title: "Elsewhere does not lift a failure"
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
  V_Ed: 120 kN
  concrete: C30/37
  cracked: true
  anchor_type: headed
  h_ef: 300 mm
  N_Ed: 90 kN
  c_x1: 500 mm
  c_x2: 500 mm
  c_y1: 350 mm
  c_y2: 350 mm
elsewhere:
  concrete-edge: "hairpins, foundation calculation, section 5"
  concrete-tension-other: "foundation calculation, section 6"
expect:
  verdict: fail
  values:
    uc_shear: {value: 1.29234, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: fail
    steel-tension: pass
    steel-interaction: pass
    pry-out: pass
    pry-out-bond: not-applicable
    concrete-cone: pass
    concrete-edge: out-of-scope
    concrete-tension-other: out-of-scope

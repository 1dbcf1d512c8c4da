title: "Shallow anchors pry out"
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
  t_gap: 0 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 150 kN
  concrete: C30/37
  anchor_type: bonded
  h_ef: 50 mm
  tau_Rk: 8 MPa
  other_edges_far: true
expect:
  verdict: fail
  values:
    V_Rd_cp: {value: 29.822, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_cp_p: {value: 50.2655, unit: kN, rel_tol: 0.0001, origin: recomputed}
    N_Rd_c: {value: 29.822, unit: kN, rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: fail
    pry-out-bond: fail
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
---
title: "Shallow anchors pry out under ETAG 001"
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
  t_gap: 0 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 150 kN
  concrete: C30/37
  anchor_type: bonded
  h_ef: 50 mm
  tau_Rk: 8 MPa
  other_edges_far: true
expect:
  verdict: fail
  values:
    V_Rd_cp: {value: 30.9684, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_cp_p: {value: 50.2655, unit: kN, rel_tol: 0.0001, origin: recomputed}
    N_Rd_c: {value: 30.9684, unit: kN, rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: fail
    pry-out-bond: fail
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
---
title: "An embedment below 40 mm"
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
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
  concrete: C30/37
  anchor_type: bonded
  h_ef: 35 mm
  tau_Rk: 8 MPa
  other_edges_far: true
expect:
  verdict: incomplete
  values:
    V_Rd_cp: {value: 15.719, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_cp_p: {value: 31.6673, unit: kN, rel_tol: 0.0001, origin: recomputed}
    N_Rd_c: {value: 15.719, unit: kN, rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: out-of-scope
    pry-out-bond: out-of-scope
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
---
title: "Hooked anchors"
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
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
  concrete: C30/37
  anchor_type: hooked
  h_ef: 200 mm
  other_edges_far: true
  N_Ed: 20 kN
expect:
  verdict: incomplete
  values:
    V_Rd_cp: absent
    V_Rd_cp_p: absent
    N_Rd_c: absent
  checks:
    steel-shear: pass
    steel-tension: pass
    steel-interaction: pass
    pry-out: out-of-scope
    pry-out-bond: not-applicable
    concrete-cone: out-of-scope
    concrete-edge: not-applicable
    concrete-tension-other: out-of-scope
---
title: "A corner"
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
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 40 kN
  concrete: C30/37
  anchor_type: bonded
  h_ef: 200 mm
  tau_Rk: 8 MPa
  other_edges_far: true
  c_x1: 150 mm
  c_y1: 120 mm
  tau_Rk_ucr: 12 MPa
expect:
  verdict: incomplete
  values:
    V_Rd_cp: {value: 155.346, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_cp_p: {value: 163.012, unit: kN, rel_tol: 0.0001, origin: recomputed}
    N_Rd_c: {value: 77.6732, unit: kN, rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: pass
    concrete-cone: not-applicable
    concrete-edge: out-of-scope
    concrete-tension-other: not-applicable
  warnings: [edges-far]
---
title: "Three near edges"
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
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
  concrete: C30/37
  anchor_type: bonded
  h_ef: 200 mm
  tau_Rk: 8 MPa
  other_edges_far: true
  c_x1: 150 mm
  c_y1: 120 mm
  c_y2: 120 mm
expect:
  verdict: incomplete
  values:
    V_Rd_cp: {value: 111.655, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_cp_p: {value: 94.0985, unit: kN, rel_tol: 0.0001, origin: recomputed}
    N_Rd_c: {value: 55.8276, unit: kN, rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: out-of-scope
    pry-out-bond: out-of-scope
    concrete-cone: not-applicable
    concrete-edge: out-of-scope
    concrete-tension-other: not-applicable
---
title: "An edge at exactly 10 h_ef"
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
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
  concrete: C30/37
  anchor_type: bonded
  h_ef: 200 mm
  tau_Rk: 8 MPa
  other_edges_far: true
  c_x1: 2000 mm
expect:
  verdict: pass
  values:
    V_Rd_cp: {value: 297.071, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_cp_p: {value: 250.359, unit: kN, rel_tol: 0.0001, origin: recomputed}
    N_Rd_c: {value: 148.536, unit: kN, rel_tol: 0.0001, origin: recomputed}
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
title: "Far edges need no embedment depth"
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
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
  concrete: C30/37
  anchor_type: bonded
  tau_Rk: 8 MPa
  other_edges_far: true
expect:
  verdict: incomplete
  values:
    V_Rd_cp: absent
    V_Rd_cp_p: absent
    N_Rd_c: absent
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
title: "The cone fails, in tension alone"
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
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 0 kN
  concrete: C30/37
  anchor_type: mechanical
  h_ef: 200 mm
  other_edges_far: true
  N_Ed: 160 kN
  gamma_inst: 1.2
expect:
  verdict: fail
  values:
    V_Rd_cp: {value: 297.071, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_cp_p: absent
    N_Rd_c: {value: 123.78, unit: kN, rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: pass
    steel-interaction: not-applicable
    pry-out: not-applicable
    pry-out-bond: not-applicable
    concrete-cone: fail
    concrete-edge: not-applicable
    concrete-tension-other: out-of-scope
---
title: "Eccentric tension"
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
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
  concrete: C30/37
  anchor_type: bonded
  h_ef: 200 mm
  tau_Rk: 8 MPa
  other_edges_far: true
  N_Ed: 40 kN
  N_Ed_1: 20 kN
expect:
  verdict: fail
  values:
    V_Rd_cp: {value: 297.071, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_cp_p: {value: 250.359, unit: kN, rel_tol: 0.0001, origin: recomputed}
    N_Rd_c: {value: 148.536, unit: kN, rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: fail
    steel-tension: pass
    steel-interaction: pass
    pry-out: pass
    pry-out-bond: pass
    concrete-cone: out-of-scope
    concrete-edge: not-applicable
    concrete-tension-other: out-of-scope
---
title: "A product's cone needs no concrete class"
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
  t_gap: 0 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
  anchor_type: bonded
  h_ef: 200 mm
  tau_Rk: 8 MPa
  other_edges_far: true
  N0_Rk_c: 100 kN
expect:
  verdict: pass
  values:
    V_Rd_cp: {value: 249.037, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_cp_p: {value: 250.359, unit: kN, rel_tol: 0.0001, origin: recomputed}
    N_Rd_c: {value: 124.519, unit: kN, rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: pass
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable

title: "A bed of exactly d/2"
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
  t_gap: 10 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
  concrete: C30/37
  anchor_type: bonded
  h_ef: 200 mm
  tau_Rk: 8 MPa
  other_edges_far: true
expect:
  verdict: pass
  values:
    route: {value: 1, unit: "-", rel_tol: 0.0001, origin: recomputed}
    l_a: absent
    V_Rd: {value: 78.4, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 313.6, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.191327, unit: "-", rel_tol: 0.0001, origin: recomputed}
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
title: "A bed of exactly 40 mm"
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
  t_gap: 40 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
  concrete: C30/37
  anchor_type: bonded
  h_ef: 200 mm
  tau_Rk: 8 MPa
  other_edges_far: true
  cracked: false
expect:
  verdict: pass
  values:
    route: {value: 2, unit: "-", rel_tol: 0.0001, origin: recomputed}
    l_a: absent
    V_Rd: {value: 47.04, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 188.16, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.318878, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: pass
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
  warnings: [route-thick-bed]
---
title: "A bed of exactly 5 d"
source: "Composed example"
ruleset: anchor-bolt-shear@en1992-4-2018
inputs:
  size: M6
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
  V_Ed: 10 kN
  concrete: C30/37
  anchor_type: bonded
  h_ef: 200 mm
  tau_Rk: 8 MPa
  other_edges_far: true
  cracked: false
expect:
  verdict: pass
  values:
    route: {value: 2, unit: "-", rel_tol: 0.0001, origin: recomputed}
    l_a: absent
    V_Rd: {value: 4.5024, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 18.0096, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.555259, unit: "-", rel_tol: 0.0001, origin: recomputed}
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
title: "A bed above 40 mm"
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
  t_gap: 41 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
  concrete: C30/37
  anchor_type: bonded
  h_ef: 200 mm
  tau_Rk: 8 MPa
  other_edges_far: true
  cracked: false
expect:
  verdict: fail
  values:
    route: {value: 3, unit: "-", rel_tol: 0.0001, origin: recomputed}
    l_a: {value: 61, unit: mm, rel_tol: 0.0001, origin: recomputed}
    V_Rd: {value: 13.62, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 54.4798, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 1.10133, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: fail
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: pass
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
  warnings: [grout-rule-thickness]
---
title: "A spacing of exactly 10 d"
source: "Composed example"
ruleset: anchor-bolt-shear@en1992-4-2018
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 200 mm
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
  cracked: false
expect:
  verdict: pass
  values:
    route: {value: 3, unit: "-", rel_tol: 0.0001, origin: recomputed}
    l_a: {value: 50, unit: mm, rel_tol: 0.0001, origin: recomputed}
    V_Rd: {value: 16.6163, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 66.4654, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.902726, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: pass
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
  warnings: [grout-rule-spacing]
---
title: "A single row"
source: "Composed example"
ruleset: anchor-bolt-shear@en1992-4-2018
inputs:
  size: M20
  grade: "8.8"
  n_x: 1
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
  cracked: false
expect:
  verdict: fail
  values:
    route: {value: 3, unit: "-", rel_tol: 0.0001, origin: recomputed}
    l_a: {value: 50, unit: mm, rel_tol: 0.0001, origin: recomputed}
    V_Rd: {value: 16.6163, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 33.2327, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 1.80545, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: fail
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: pass
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
  warnings: [grout-rule-one-row]
---
title: "Cracked concrete"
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
expect:
  verdict: pass
  values:
    route: {value: 3, unit: "-", rel_tol: 0.0001, origin: recomputed}
    l_a: {value: 50, unit: mm, rel_tol: 0.0001, origin: recomputed}
    V_Rd: {value: 16.6163, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 66.4654, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.902726, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: pass
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
  warnings: [grout-rule-cracked]
---
title: "The grout rule is declined"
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
  cracked: false
  use_grout_rule: false
expect:
  verdict: pass
  values:
    route: {value: 3, unit: "-", rel_tol: 0.0001, origin: recomputed}
    l_a: {value: 50, unit: mm, rel_tol: 0.0001, origin: recomputed}
    V_Rd: {value: 16.6163, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 66.4654, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.902726, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: pass
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
  warnings: [grout-rule-declined]
---
title: "A moment without tension"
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
  cracked: false
  has_moment: true
  N_Ed_1: 0 kN
expect:
  verdict: pass
  values:
    route: {value: 3, unit: "-", rel_tol: 0.0001, origin: recomputed}
    l_a: {value: 50, unit: mm, rel_tol: 0.0001, origin: recomputed}
    V_Rd: {value: 16.6163, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 66.4654, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.902726, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: pass
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
  warnings: [grout-rule-tension]
---
title: "Grout that is weaker than the concrete"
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
  f_grout: 35 MPa
  alpha_M: 2
  V_Ed: 60 kN
  concrete: C40/50
  anchor_type: bonded
  h_ef: 200 mm
  tau_Rk: 8 MPa
  other_edges_far: true
  cracked: false
expect:
  verdict: pass
  values:
    route: {value: 3, unit: "-", rel_tol: 0.0001, origin: recomputed}
    l_a: {value: 50, unit: mm, rel_tol: 0.0001, origin: recomputed}
    V_Rd: {value: 16.6163, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 66.4654, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.902726, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: pass
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
  warnings: [route-poor-bed]
---
title: "An open gap with a clamping nut"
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
  fill: open
  clamping_nut: true
expect:
  verdict: pass
  values:
    route: {value: 3, unit: "-", rel_tol: 0.0001, origin: recomputed}
    l_a: {value: 40, unit: mm, rel_tol: 0.0001, origin: recomputed}
    V_Rd: {value: 20.7704, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 83.0817, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.722181, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: pass
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
  warnings: [route-no-grout]
---
title: "Tension leaves no bending resistance"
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
  N_Ed: 600 kN
expect:
  verdict: fail
  values:
    route: {value: 3, unit: "-", rel_tol: 0.0001, origin: recomputed}
    l_a: {value: 50, unit: mm, rel_tol: 0.0001, origin: recomputed}
    V_Rd: {value: 0, unit: kN, abs_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 0, unit: kN, abs_tol: 0.0001, origin: recomputed}
    uc_shear: absent
    N_Rd: {value: 130.667, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_interaction: {value: 1.35442, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: fail
    steel-tension: fail
    steel-interaction: fail
    pry-out: pass
    pry-out-bond: pass
    concrete-cone: fail
    concrete-edge: not-applicable
    concrete-tension-other: out-of-scope
---
title: "A single anchor takes no group factor"
source: "Composed example"
ruleset: anchor-bolt-shear@en1992-4-2018
inputs:
  size: M20
  grade: "8.8"
  n_x: 1
  n_y: 1
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 0 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
  concrete: C30/37
  anchor_type: bonded
  h_ef: 200 mm
  tau_Rk: 8 MPa
  other_edges_far: true
  k_7: 0.8
expect:
  verdict: pass
  values:
    route: {value: 1, unit: "-", rel_tol: 0.0001, origin: recomputed}
    l_a: absent
    V_Rd: {value: 78.4, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 78.4, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.765306, unit: "-", rel_tol: 0.0001, origin: recomputed}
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
title: "A group of brittle anchors"
source: "Composed example"
ruleset: anchor-bolt-shear@en1992-4-2018
inputs:
  size: M20
  grade: "10.9"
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
  concrete: C30/37
  anchor_type: bonded
  h_ef: 200 mm
  tau_Rk: 8 MPa
  other_edges_far: true
  k_7: 0.8
expect:
  verdict: pass
  values:
    route: {value: 1, unit: "-", rel_tol: 0.0001, origin: recomputed}
    l_a: absent
    V_Rd: {value: 65.3333, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 261.333, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.229592, unit: "-", rel_tol: 0.0001, origin: recomputed}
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
title: "Steel above 1000 MPa"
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
  f_ub: 1100 MPa
expect:
  verdict: incomplete
  values:
    route: {value: 3, unit: "-", rel_tol: 0.0001, origin: recomputed}
    l_a: {value: 50, unit: mm, rel_tol: 0.0001, origin: recomputed}
    V_Rd: {value: 13.847, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 55.3878, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 1.08327, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: out-of-scope
    steel-tension: out-of-scope
    steel-interaction: out-of-scope
    pry-out: out-of-scope
    pry-out-bond: out-of-scope
    concrete-cone: out-of-scope
    concrete-edge: out-of-scope
    concrete-tension-other: out-of-scope
---
title: "ETAG 001 has no grout rule"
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
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
  concrete: C30/37
  anchor_type: bonded
  h_ef: 200 mm
  tau_Rk: 8 MPa
  other_edges_far: true
  cracked: false
expect:
  verdict: pass
  values:
    route: {value: 3, unit: "-", rel_tol: 0.0001, origin: recomputed}
    l_a: {value: 50, unit: mm, rel_tol: 0.0001, origin: recomputed}
    V_Rd: {value: 16.6163, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 66.4654, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.902726, unit: "-", rel_tol: 0.0001, origin: recomputed}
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
title: "ETAG 001 takes the lever arm for oversize holes"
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
  V_Ed: 60 kN
  concrete: C30/37
  anchor_type: bonded
  h_ef: 200 mm
  tau_Rk: 8 MPa
  other_edges_far: true
  oversize_holes: true
expect:
  verdict: pass
  values:
    route: {value: 3, unit: "-", rel_tol: 0.0001, origin: recomputed}
    l_a: {value: 20, unit: mm, rel_tol: 0.0001, origin: recomputed}
    V_Rd: {value: 41.5409, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 166.163, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.36109, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: pass
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
  warnings: [route-holes]
---
title: "ETAG 001 with tension"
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
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 10 kN
  concrete: C30/37
  anchor_type: bonded
  h_ef: 200 mm
  tau_Rk: 8 MPa
  other_edges_far: true
  N_Ed: 40 kN
expect:
  verdict: incomplete
  values:
    route: {value: 3, unit: "-", rel_tol: 0.0001, origin: recomputed}
    l_a: {value: 50, unit: mm, rel_tol: 0.0001, origin: recomputed}
    V_Rd: {value: 3.7196, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 14.8784, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.672115, unit: "-", rel_tol: 0.0001, origin: recomputed}
    N_Rd: {value: 49, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_interaction: {value: 0.0488801, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: pass
    steel-interaction: out-of-scope
    pry-out: pass
    pry-out-bond: pass
    concrete-cone: pass
    concrete-edge: not-applicable
    concrete-tension-other: out-of-scope
  warnings: [steel-factors]
---
title: "ETAG 001 is not for cast-in anchors"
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
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
  concrete: C30/37
  anchor_type: headed
  h_ef: 200 mm
  tau_Rk: 8 MPa
  other_edges_far: true
expect:
  verdict: incomplete
  values:
    route: {value: 3, unit: "-", rel_tol: 0.0001, origin: recomputed}
    l_a: {value: 50, unit: mm, rel_tol: 0.0001, origin: recomputed}
    V_Rd: {value: 16.6163, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 66.4654, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.902726, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: out-of-scope
    steel-tension: out-of-scope
    steel-interaction: out-of-scope
    pry-out: out-of-scope
    pry-out-bond: out-of-scope
    concrete-cone: out-of-scope
    concrete-edge: out-of-scope
    concrete-tension-other: out-of-scope

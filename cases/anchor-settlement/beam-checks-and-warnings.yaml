# The checks that the published examples all pass, the edges of the soil table, and the warnings.
title: "Thin tube with a fixed head in stiff clay"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 24 m
  beta: 35 deg
  D: 150 mm
  t_wall: 2 mm
  f_y: 235 MPa
  f_u: 360 MPa
  F_0: 100 kN
  spacing: 2.8 m
  layers:
    - {length: 24 m, soil: clay, s_u: 120 kPa}
  profile: decreasing
  u_head: 0.3 m
  head_type: fixed
  R_a: 1300 kN
  all_tested: true
expect:
  verdict: fail
  values:
    V_max: {value: 363.7, unit: kN, rel_tol: 0.0025, origin: recomputed}
    V_pl_Rd: {value: 80.321, unit: kN, rel_tol: 0.0025, origin: recomputed}
    M_max: {value: 222.28, unit: kNm, rel_tol: 0.0025, origin: recomputed}
  checks:
    rod-shear: fail
  warnings: [strength-by-rule-of-thumb]
---
title: "Thin tube of brittle steel, plastic"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 24 m
  beta: 35 deg
  D: 150 mm
  t_wall: 4 mm
  f_y: 500 MPa
  f_u: 700 MPa
  F_0: 450 kN
  spacing: 2.8 m
  layers:
    - {length: 24 m, soil: clay, s_u: 28 kPa}
  profile: decreasing
  u_head: 0.12 m
  head_type: conical-nut
  R_a: 1300 kN
  all_tested: true
  analysis: plastic
  eps_u: 0.005
expect:
  verdict: fail
  values:
    eps_max: {value: 0.015474, unit: "-", rel_tol: 0.0025, origin: recomputed}
    kappa_max: {value: 0.09227, unit: 1/m, rel_tol: 0.0025, origin: recomputed}
    x_M_max: absent
  checks:
    rod-strain: fail
    section-class: fail
  warnings: [hard-point]
---
title: "A tube whose wall fills it is a solid bar"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 24 m
  beta: 35 deg
  D: 82.5 mm
  t_wall: 41.25 mm
  f_y: 500 MPa
  f_u: 700 MPa
  F_0: 450 kN
  spacing: 2.8 m
  layers:
    - {length: 24 m, soil: clay, s_u: 28 kPa}
  profile: decreasing
  u_head: 0.12 m
  head_type: conical-nut
  R_a: 1300 kN
  all_tested: true
  analysis: plastic
expect:
  verdict: pass
  values:
    delta_F: {value: 130.9, unit: kN, rel_tol: 0.0025, origin: recomputed}
  checks:
    section-class: not-applicable
---
title: "Too little room in a sleeve that ends at a layer boundary"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 24 m
  beta: 35 deg
  D: 82.5 mm
  t_wall: 20 mm
  f_y: 500 MPa
  f_u: 700 MPa
  F_0: 450 kN
  spacing: 2.8 m
  layers:
    - {length: 2 m, soil: clay, s_u: 60 kPa}
    - {length: 22 m, soil: clay, s_u: 28 kPa}
  profile: decreasing
  u_head: 0.12 m
  head_type: conical-nut
  R_a: 1300 kN
  all_tested: true
  g_rod: 0.31 kN/m
  L_sleeve: 2 m
  gap_sleeve: 40 mm
expect:
  verdict: fail
  values:
    y_sleeve: {value: 67.229, unit: mm, rel_tol: 0.0025, origin: recomputed}
    q_z_head: {value: 66.825, unit: kN/m, rel_tol: 0.0025, origin: recomputed}
    delta_F: {value: 55.405, unit: kN, rel_tol: 0.0025, origin: recomputed}
  checks:
    sleeve-clearance: fail
  warnings: [hard-point, lowest-force]
---
title: "Too slow to be undrained"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 24 m
  beta: 35 deg
  D: 82.5 mm
  t_wall: 20 mm
  f_y: 500 MPa
  f_u: 700 MPa
  F_0: 450 kN
  spacing: 2.8 m
  layers:
    - {length: 24 m, soil: clay, s_u: 28 kPa}
  profile: decreasing
  u_head: 0.12 m
  head_type: conical-nut
  R_a: 1300 kN
  all_tested: true
  drainage: undrained
  v_settle: 20 mm/year
  c_v: 2e-08 m2/s
expect:
  verdict: incomplete
  values:
    V_norm: {value: 0.0026143, unit: "-", rel_tol: 0.0025, origin: recomputed}
    tau_head: {value: 28, unit: kPa, rel_tol: 0.0025, origin: recomputed}
    delta_F: {value: 67.158, unit: kN, rel_tol: 0.0025, origin: recomputed}
  checks:
    rod-uls: out-of-scope
    failure-order: pass
---
title: "Peat beyond the end of the rod does not count"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 24 m
  beta: 35 deg
  D: 82.5 mm
  t_wall: 20 mm
  f_y: 500 MPa
  f_u: 700 MPa
  F_0: 450 kN
  spacing: 2.8 m
  layers:
    - {length: 23.9995 m, soil: clay, s_u: 28 kPa}
    - {length: 5 m, soil: peat}
  profile: decreasing
  u_head: 0.12 m
  head_type: conical-nut
  R_a: 1300 kN
  all_tested: true
expect:
  verdict: pass
  values:
    q_z_end: {value: 31.185, unit: kN/m, rel_tol: 0.0025, origin: recomputed}
    delta_F: {value: 79.919, unit: kN, rel_tol: 0.0025, origin: recomputed}
  checks:
    rod-uls: pass
---
title: "A layer that is cut off keeps its own stress and settlement lines"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 24 m
  beta: 35 deg
  D: 82.5 mm
  t_wall: 20 mm
  f_y: 500 MPa
  f_u: 700 MPa
  F_0: 450 kN
  spacing: 2.8 m
  layers:
    - {length: 30 m, soil: clay, sigma_v_eff: 90 kPa, gamma_eff: 6 kN/m3, phi: 22 deg, c_eff: 4 kPa, s_u: 60 kPa, u_bot: 0 m}
  profile: decreasing
  u_head: 0.12 m
  head_type: conical-nut
  R_a: 1300 kN
  all_tested: true
expect:
  verdict: pass
  values:
    tau_head: {value: 20.307, unit: kPa, rel_tol: 0.0025, origin: recomputed}
    q_z_end: {value: 38.051, unit: kN/m, rel_tol: 0.0025, origin: recomputed}
    delta_F: {value: 68.655, unit: kN, rel_tol: 0.0025, origin: recomputed}
  warnings: [drained-below-undrained, settlement-at-the-far-end]
---
title: "Peat with its own load and spring, on sand that does not settle"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 24 m
  beta: 35 deg
  D: 82.5 mm
  t_wall: 20 mm
  f_y: 500 MPa
  f_u: 700 MPa
  F_0: 450 kN
  spacing: 2.8 m
  layers:
    - {length: 6 m, soil: peat, q_z: 30 kN/m, w_p: 40 mm, u_bot: 0.4 m}
    - {length: 0.5 m, soil: clay, s_u: 10 kPa, u_bot: 0 m}
    - {length: 17.5 m, soil: sand, sigma_v_eff: 30 kPa, phi: 30 deg, u_bot: 0 m}
  profile: decreasing
  u_head: 0.4 m
  head_type: conical-nut
  R_a: 1300 kN
  all_tested: true
  k_wall: 50000 kN/m
expect:
  verdict: fail
  values:
    bedding_ratio: {value: 4.901, unit: "-", rel_tol: 0.0025, origin: recomputed}
    delta_F: {value: 337.52, unit: kN, rel_tol: 0.0025, origin: recomputed}
    M_max: {value: 13.395, unit: kNm, rel_tol: 0.0025, origin: recomputed}
    V_max: {value: 18.477, unit: kN, rel_tol: 0.0025, origin: recomputed}
    tau_head: absent
  warnings: [bedding-exceeded, sand-not-validated, wall-spring-ignored]
---
title: "A mean settlement above that of the straight line is not used"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 24 m
  beta: 35 deg
  D: 82.5 mm
  t_wall: 20 mm
  f_y: 500 MPa
  f_u: 700 MPa
  F_0: 450 kN
  layers:
    - {length: 24 m, soil: clay, s_u: 28 kPa}
  profile: decreasing
  u_head: 0.12 m
  head_type: conical-nut
  R_a: 1300 kN
  all_tested: true
  u_mean: 0.09 m
expect:
  verdict: pass
  values:
    delta_F: {value: 79.919, unit: kN, rel_tol: 0.0025, origin: recomputed}
    q_waling: absent
  warnings: [straight-settlement]

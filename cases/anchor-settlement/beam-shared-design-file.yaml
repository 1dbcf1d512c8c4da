# grout-body is left out: its utilisation is 0.999.
title: "The design of one-design-three-versions.yaml, unchanged"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 25 m
  beta: 40 deg
  D: 101.6 mm
  g_rod: 0.43 kN/m
  F_0: 134 kN
  spacing: 2.8 m
  layers:
    - {length: 25 m, soil: clay, s_u: 29 kPa}
  alpha_su: 9
  profile: decreasing
  u_head: 0.52 m
  u_mean: 0.35 m
  EI_wall: 138000 kNm2/m
  c_bed: 4500 kN/m3
  cover: 2 m
  t_wall: 22.2 mm
  f_y: 355 MPa
  f_u: 490 MPa
  t_corr: 2 mm
  A_s: 3400 mm2
  R_a: 1420 kN
  all_tested: true
  theta_allow: 10 deg
  head_type: rocker-plate
expect:
  values:
    q_z_head: {value: 39.776, unit: kN/m, rel_tol: 0.005, origin: recomputed}
    q_z_end: {value: 39.776, unit: kN/m, rel_tol: 0.005, origin: recomputed}
    delta_F: {value: 940.75, unit: kN, rel_tol: 0.005, origin: recomputed}
    F_total: {value: 1074.8, unit: kN, rel_tol: 0.005, origin: recomputed}
    y_max: {value: 0.37302, unit: m, rel_tol: 0.005, origin: recomputed}
    M_max: {value: 26.051, unit: kNm, rel_tol: 0.005, origin: recomputed}
    V_max: {value: 29.437, unit: kN, rel_tol: 0.005, origin: recomputed}
    sigma_max: {value: 489, unit: MPa, rel_tol: 0.005, origin: recomputed}
    sigma_max_d: {value: 543.7, unit: MPa, rel_tol: 0.005, origin: recomputed}
    theta_head: {value: 6.9296, unit: deg, rel_tol: 0.005, origin: recomputed}
    R_head: {value: 160.06, unit: kN, rel_tol: 0.005, origin: recomputed}
    P_d_rod: {value: 1343.4, unit: kN, rel_tol: 0.005, origin: recomputed}
    R_t_d: {value: 1199.5, unit: kN, rel_tol: 0.005, origin: recomputed}
    R_a_d: {value: 1183.3, unit: kN, rel_tol: 0.005, origin: recomputed}
    bedding_ratio: {value: 0.00066325, unit: "-", abs_tol: 0.005, origin: recomputed}
    q_waling: {value: 294.04, unit: kN/m, rel_tol: 0.005, origin: recomputed}
    V_wall: {value: 290.52, unit: kN/m, rel_tol: 0.005, origin: recomputed}
    delta_V_wall: {value: 259.76, unit: kN/m, rel_tol: 0.005, origin: recomputed}
  verdict: fail
  checks:
    rod-uls: fail
    rod-sls: pass
    rod-stress: fail
    rod-stress-design: fail
    rod-shear: pass
    failure-order: pass
    head-rotation: pass
    sleeve-clearance: not-applicable
    hinged-head: not-applicable
    rod-strain: not-applicable
    section-class: not-applicable
    yield-limit: not-applicable
---
title: "The same, undrained and plastic"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 25 m
  beta: 40 deg
  D: 101.6 mm
  g_rod: 0.43 kN/m
  F_0: 134 kN
  spacing: 2.8 m
  layers:
    - {length: 25 m, soil: clay, s_u: 29 kPa}
  alpha_su: 9
  profile: decreasing
  u_head: 0.52 m
  u_mean: 0.35 m
  EI_wall: 138000 kNm2/m
  c_bed: 4500 kN/m3
  cover: 2 m
  t_wall: 22.2 mm
  f_y: 355 MPa
  f_u: 490 MPa
  t_corr: 2 mm
  A_s: 3400 mm2
  R_a: 1420 kN
  all_tested: true
  theta_allow: 10 deg
  drainage: undrained
  analysis: plastic
  head_type: rocker-plate
expect:
  values:
    q_z_head: {value: 26.518, unit: kN/m, rel_tol: 0.005, origin: recomputed}
    q_z_end: {value: 26.518, unit: kN/m, rel_tol: 0.005, origin: recomputed}
    delta_F: {value: 846.58, unit: kN, rel_tol: 0.005, origin: recomputed}
    F_total: {value: 980.58, unit: kN, rel_tol: 0.005, origin: recomputed}
    y_max: {value: 0.35891, unit: m, rel_tol: 0.005, origin: recomputed}
    M_max: {value: 0, unit: kNm, abs_tol: 0.001, origin: recomputed}
    V_max: {value: 21.164, unit: kN, rel_tol: 0.005, origin: recomputed}
    sigma_max: {value: 199.64, unit: MPa, rel_tol: 0.005, origin: recomputed}
    sigma_max_d: {value: 249.55, unit: MPa, rel_tol: 0.005, origin: recomputed}
    theta_head: {value: 6.9988, unit: deg, rel_tol: 0.005, origin: recomputed}
    R_head: {value: 120.38, unit: kN, rel_tol: 0.005, origin: recomputed}
    P_d_rod: {value: 1225.7, unit: kN, rel_tol: 0.005, origin: recomputed}
    R_t_d: {value: 1199.5, unit: kN, rel_tol: 0.005, origin: recomputed}
    R_a_d: {value: 1183.3, unit: kN, rel_tol: 0.005, origin: recomputed}
    kappa_max: {value: 0.021052, unit: 1/m, rel_tol: 0.005, origin: recomputed}
    eps_max: {value: 0.0033272, unit: "-", rel_tol: 0.005, origin: recomputed}
    bedding_ratio: {value: 0, unit: "-", abs_tol: 0.005, origin: recomputed}
  verdict: incomplete
  checks:
    rod-uls: not-checked
    rod-sls: not-checked
    rod-stress: not-applicable
    rod-stress-design: not-checked
    rod-shear: not-checked
    grout-body: not-checked
    failure-order: pass
    head-rotation: not-checked
    sleeve-clearance: not-applicable
    hinged-head: pass
    rod-strain: not-checked
    section-class: pass
    yield-limit: pass

# Geometry and soil of the dike example; steel grade, corrosion, A_s, R_a and theta_allow are assumed.
title: "Dike example with a real tube and all checks"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@cur166-2012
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
    alpha_su_used: {value: 9, unit: "-", abs_tol: 0.001, origin: recomputed}
    q_v: {value: 29.464, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    q_perp: {value: 22.9, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    k_eff: {value: 41933, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    beta_F: {value: 39.478, unit: "-", abs_tol: 0.001, origin: recomputed}
    alpha_1: {value: 13.897, unit: "-", rel_tol: 0.002, origin: recomputed}
    y_0: {value: 0.92497, unit: m, rel_tol: 0.002, origin: recomputed}
    n_ratio: {value: 3.4499, unit: "-", rel_tol: 0.002, origin: recomputed}
    load_case: {value: 2, unit: "-", abs_tol: 0.001, origin: recomputed}
    alpha: {value: 3.8148, unit: "-", rel_tol: 0.002, origin: recomputed}
    gamma_zb: {value: 1, unit: "-", abs_tol: 0.001, origin: recomputed}
    delta_F: {value: 511.18, unit: kN, rel_tol: 0.002, origin: recomputed}
    F_total: {value: 645.18, unit: kN, rel_tol: 0.002, origin: recomputed}
    M_max: {value: 44.653, unit: kNm, rel_tol: 0.002, origin: recomputed}
    sigma_max: {value: 594.49, unit: MPa, rel_tol: 0.002, origin: recomputed}
    y_max: {value: 0.26812, unit: m, rel_tol: 0.002, origin: recomputed}
    L_n: {value: 7.652, unit: m, rel_tol: 0.002, origin: recomputed}
    q_perp_n: {value: 22.9, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    R_head: {value: 87.616, unit: kN, rel_tol: 0.002, origin: recomputed}
    theta_head: {value: 7.7336, unit: deg, rel_tol: 0.002, origin: recomputed}
    P_max: {value: 645.18, unit: kN, rel_tol: 0.002, origin: recomputed}
    P_d_rod: {value: 806.47, unit: kN, rel_tol: 0.002, origin: recomputed}
    P_d_grout: {value: 709.69, unit: kN, rel_tol: 0.002, origin: recomputed}
    A_net: {value: 4911.8, unit: mm2, rel_tol: 0.002, origin: recomputed}
    R_t_d: {value: 1199.5, unit: kN, rel_tol: 0.002, origin: recomputed}
    R_t_ser: {value: 1097.3, unit: kN, rel_tol: 0.002, origin: recomputed}
    R_a_d: {value: 1183.3, unit: kN, rel_tol: 0.002, origin: recomputed}
    q_waling: {value: 176.51, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    delta_q_waling: {value: 139.85, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    V_wall: {value: 172.08, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    delta_V_wall: {value: 141.32, unit: kN/m, rel_tol: 0.002, origin: recomputed}
  verdict: fail
  checks:
    rod-uls: pass
    rod-sls: pass
    rod-stress: fail
    grout-body: pass
    head-rotation: pass
    failure-order: pass
    hinged-head: not-applicable
    wall-stiffness: out-of-scope
    wall-model-range: not-applicable
---
title: "Dike example with a real tube and all checks"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@ppl-2020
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
    alpha_su_used: {value: 9, unit: "-", abs_tol: 0.001, origin: recomputed}
    q_v: {value: 29.464, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    q_perp: {value: 22.9, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    k_eff: {value: 41933, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    beta_F: {value: 24, unit: "-", abs_tol: 0.001, origin: recomputed}
    alpha_1: {value: 16.522, unit: "-", rel_tol: 0.002, origin: recomputed}
    y_0: {value: 0.78638, unit: m, rel_tol: 0.002, origin: recomputed}
    n_ratio: {value: 2.933, unit: "-", rel_tol: 0.002, origin: recomputed}
    load_case: {value: 2, unit: "-", abs_tol: 0.001, origin: recomputed}
    alpha: {value: 5.43, unit: "-", rel_tol: 0.002, origin: recomputed}
    gamma_zb: {value: 1.25, unit: "-", abs_tol: 0.001, origin: recomputed}
    delta_F: {value: 909.52, unit: kN, rel_tol: 0.002, origin: recomputed}
    F_total: {value: 1043.5, unit: kN, rel_tol: 0.002, origin: recomputed}
    M_max: {value: 33.436, unit: kNm, rel_tol: 0.002, origin: recomputed}
    sigma_max: {value: 559.25, unit: MPa, rel_tol: 0.002, origin: recomputed}
    y_max: {value: 0.26812, unit: m, rel_tol: 0.002, origin: recomputed}
    L_n: {value: 8.8429, unit: m, rel_tol: 0.002, origin: recomputed}
    q_perp_n: {value: 22.9, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    R_head: {value: 101.25, unit: kN, rel_tol: 0.002, origin: recomputed}
    theta_head: {value: 6.7023, unit: deg, rel_tol: 0.002, origin: recomputed}
    P_max: {value: 1043.5, unit: kN, rel_tol: 0.002, origin: recomputed}
    P_d_rod: {value: 1304.4, unit: kN, rel_tol: 0.002, origin: recomputed}
    P_d_grout: {value: 1147.9, unit: kN, rel_tol: 0.002, origin: recomputed}
    A_net: {value: 4911.8, unit: mm2, rel_tol: 0.002, origin: recomputed}
    R_t_d: {value: 1199.5, unit: kN, rel_tol: 0.002, origin: recomputed}
    R_t_ser: {value: 1097.3, unit: kN, rel_tol: 0.002, origin: recomputed}
    R_a_d: {value: 1183.3, unit: kN, rel_tol: 0.002, origin: recomputed}
    q_waling: {value: 285.49, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    delta_q_waling: {value: 248.83, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    V_wall: {value: 267.26, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    delta_V_wall: {value: 236.5, unit: kN/m, rel_tol: 0.002, origin: recomputed}
  verdict: fail
  checks:
    rod-uls: fail
    rod-sls: pass
    rod-stress: not-applicable
    grout-body: pass
    head-rotation: pass
    failure-order: pass
    hinged-head: pass
    wall-stiffness: out-of-scope
    wall-model-range: not-applicable
---
title: "Dike example with a real tube and all checks"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@povm-2021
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
    alpha_su_used: {value: 9, unit: "-", abs_tol: 0.001, origin: recomputed}
    q_v: {value: 29.464, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    q_perp: {value: 22.9, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    k_eff: {value: 54739, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    beta_F: {value: 24, unit: "-", abs_tol: 0.001, origin: recomputed}
    alpha_1: {value: 14.622, unit: "-", rel_tol: 0.002, origin: recomputed}
    y_0: {value: 0.85466, unit: m, rel_tol: 0.002, origin: recomputed}
    n_ratio: {value: 2.1455, unit: "-", rel_tol: 0.002, origin: recomputed}
    load_case: {value: 2, unit: "-", abs_tol: 0.001, origin: recomputed}
    alpha: {value: 4.6255, unit: "-", rel_tol: 0.002, origin: recomputed}
    gamma_zb: {value: 1.25, unit: "-", abs_tol: 0.001, origin: recomputed}
    delta_F: {value: 774.76, unit: kN, rel_tol: 0.002, origin: recomputed}
    F_total: {value: 908.76, unit: kN, rel_tol: 0.002, origin: recomputed}
    M_max: {value: 30.016, unit: kNm, rel_tol: 0.002, origin: recomputed}
    sigma_max: {value: 496.34, unit: MPa, rel_tol: 0.002, origin: recomputed}
    y_max: {value: 0.39834, unit: m, rel_tol: 0.002, origin: recomputed}
    L_n: {value: 5.121, unit: m, rel_tol: 0.002, origin: recomputed}
    q_perp_n: {value: 22.9, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    R_head: {value: 117.27, unit: kN, rel_tol: 0.002, origin: recomputed}
    theta_head: {value: 8.8427, unit: deg, rel_tol: 0.002, origin: recomputed}
    P_max: {value: 908.76, unit: kN, rel_tol: 0.002, origin: recomputed}
    P_d_rod: {value: 1136, unit: kN, rel_tol: 0.002, origin: recomputed}
    P_d_grout: {value: 999.64, unit: kN, rel_tol: 0.002, origin: recomputed}
    A_net: {value: 4911.8, unit: mm2, rel_tol: 0.002, origin: recomputed}
    R_t_d: {value: 1199.5, unit: kN, rel_tol: 0.002, origin: recomputed}
    R_t_ser: {value: 1097.3, unit: kN, rel_tol: 0.002, origin: recomputed}
    R_a_d: {value: 1183.3, unit: kN, rel_tol: 0.002, origin: recomputed}
    k_req: {value: 27370, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    q_waling: {value: 248.63, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    delta_q_waling: {value: 211.97, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    V_wall: {value: 240.71, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    delta_V_wall: {value: 209.94, unit: kN/m, rel_tol: 0.002, origin: recomputed}
  verdict: pass
  checks:
    rod-uls: pass
    rod-sls: pass
    rod-stress: not-applicable
    grout-body: pass
    head-rotation: pass
    failure-order: pass
    hinged-head: pass
    wall-stiffness: pass
    wall-model-range: not-applicable

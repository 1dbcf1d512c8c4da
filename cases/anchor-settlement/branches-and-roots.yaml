# The step at n_ratio = 1, the choice of root, layers and supports.
title: "Decreasing settlement just below the switch to case 1"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@povm-2021
inputs:
  L: 25 m
  beta: 40 deg
  D: 101.6 mm
  g_rod: 0.83 kN/m
  F_0: 134 kN
  spacing: 2.8 m
  layers:
    - {length: 25 m, soil: clay, s_u: 29 kPa}
  alpha_su: 9
  profile: decreasing
  u_head: 1.04 m
  u_mean: 0.35 m
  EI_wall: 138000 kNm2/m
  c_bed: 4500 kN/m3
  cover: 2 m
expect:
  values:
    load_case: {value: 2, unit: "-", abs_tol: 0.001, origin: recomputed}
    alpha: {value: 13.62, unit: "-", rel_tol: 0.002, origin: recomputed}
    gamma_zb: {value: 1.25, unit: "-", abs_tol: 0.001, origin: recomputed}
    delta_F: {value: 2281.4, unit: kN, rel_tol: 0.002, origin: recomputed}
    F_total: {value: 2415.4, unit: kN, rel_tol: 0.002, origin: recomputed}
    M_max: {value: 13.011, unit: kNm, rel_tol: 0.002, origin: recomputed}
    sigma_max: {value: 424.3, unit: MPa, rel_tol: 0.002, origin: recomputed}
    y_max: {value: 0.79669, unit: m, rel_tol: 0.002, origin: recomputed}
    n_ratio: {value: 1.0137, unit: "-", rel_tol: 0.002, origin: recomputed}
    L_n: {value: 11.598, unit: m, rel_tol: 0.002, origin: recomputed}
---
title: "Decreasing settlement just above the switch to case 1"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@povm-2021
inputs:
  L: 25 m
  beta: 40 deg
  D: 101.6 mm
  g_rod: 0.83 kN/m
  F_0: 134 kN
  spacing: 2.8 m
  layers:
    - {length: 25 m, soil: clay, s_u: 29 kPa}
  alpha_su: 9
  profile: decreasing
  u_head: 1.07 m
  u_mean: 0.35 m
  EI_wall: 138000 kNm2/m
  c_bed: 4500 kN/m3
  cover: 2 m
expect:
  values:
    load_case: {value: 1, unit: "-", abs_tol: 0.001, origin: recomputed}
    alpha: {value: 15.754, unit: "-", rel_tol: 0.002, origin: recomputed}
    gamma_zb: {value: 1, unit: "-", abs_tol: 0.001, origin: recomputed}
    delta_F: {value: 2111, unit: kN, rel_tol: 0.002, origin: recomputed}
    F_total: {value: 2245, unit: kN, rel_tol: 0.002, origin: recomputed}
    M_max: {value: 11.354, unit: kNm, rel_tol: 0.002, origin: recomputed}
    sigma_max: {value: 387.19, unit: MPa, rel_tol: 0.002, origin: recomputed}
    y_max: {value: 0.80756, unit: m, rel_tol: 0.002, origin: recomputed}
    n_ratio: {value: 0.98523, unit: "-", rel_tol: 0.002, origin: recomputed}
    L_n: {value: 25, unit: m, rel_tol: 0.002, origin: recomputed}
---
title: "Short rod: a second, false root lies at L_n = 14.6 m"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@povm-2021
inputs:
  L: 15 m
  beta: 40 deg
  D: 101.6 mm
  g_rod: 0.83 kN/m
  F_0: 134 kN
  spacing: 2.8 m
  layers:
    - {length: 15 m, soil: clay, s_u: 29 kPa}
  alpha_su: 9
  profile: decreasing
  u_head: 0.52 m
  u_mean: 0.35 m
  EI_wall: 138000 kNm2/m
  c_bed: 4500 kN/m3
  cover: 2 m
expect:
  values:
    load_case: {value: 2, unit: "-", abs_tol: 0.001, origin: recomputed}
    alpha: {value: 7.2116, unit: "-", rel_tol: 0.002, origin: recomputed}
    gamma_zb: {value: 1.25, unit: "-", abs_tol: 0.001, origin: recomputed}
    delta_F: {value: 1207.9, unit: kN, rel_tol: 0.002, origin: recomputed}
    F_total: {value: 1341.9, unit: kN, rel_tol: 0.002, origin: recomputed}
    M_max: {value: 23.165, unit: kNm, rel_tol: 0.002, origin: recomputed}
    sigma_max: {value: 390.51, unit: MPa, rel_tol: 0.002, origin: recomputed}
    y_max: {value: 0.39834, unit: m, rel_tol: 0.002, origin: recomputed}
    n_ratio: {value: 1.1261, unit: "-", rel_tol: 0.002, origin: recomputed}
    L_n: {value: 6.1462, unit: m, rel_tol: 0.002, origin: recomputed}
---
title: "Sand, clay and peat at 35 deg; the curved part ends in the third layer"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@cur166-2012
inputs:
  L: 25 m
  beta: 35 deg
  D: 101.6 mm
  g_rod: 0.43 kN/m
  F_0: 134 kN
  spacing: 2.8 m
  layers:
    - {length: 2 m, soil: sand, sigma_v_eff: 45 kPa, phi: 32.5 deg}
    - {length: 1.5 m, soil: clay, s_u: 55 kPa}
    - {length: 12 m, soil: peat, s_u: 18 kPa}
    - {length: 12 m, soil: clay, s_u: 35 kPa}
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
  F_gov: 300 kN
  xi_a: 1.25
  head_type: conical-nut
expect:
  values:
    alpha_su_used: {value: 8, unit: "-", abs_tol: 0.001, origin: recomputed}
    q_v: {value: 23.538, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    q_perp: {value: 19.634, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    k_eff: {value: 41933, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    alpha_1: {value: 12.478, unit: "-", rel_tol: 0.002, origin: recomputed}
    y_0: {value: 0.8765, unit: m, rel_tol: 0.002, origin: recomputed}
    n_ratio: {value: 3.0572, unit: "-", rel_tol: 0.002, origin: recomputed}
    load_case: {value: 2, unit: "-", abs_tol: 0.001, origin: recomputed}
    alpha: {value: 3.8798, unit: "-", rel_tol: 0.002, origin: recomputed}
    gamma_zb: {value: 1, unit: "-", abs_tol: 0.001, origin: recomputed}
    delta_F: {value: 519.89, unit: kN, rel_tol: 0.002, origin: recomputed}
    F_total: {value: 653.89, unit: kN, rel_tol: 0.002, origin: recomputed}
    M_max: {value: 37.774, unit: kNm, rel_tol: 0.002, origin: recomputed}
    sigma_max: {value: 524.91, unit: MPa, rel_tol: 0.002, origin: recomputed}
    y_max: {value: 0.2867, unit: m, rel_tol: 0.002, origin: recomputed}
    L_n: {value: 8.6032, unit: m, rel_tol: 0.002, origin: recomputed}
    q_perp_n: {value: 19.634, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    R_head: {value: 84.457, unit: kN, rel_tol: 0.002, origin: recomputed}
    theta_head: {value: 7.3597, unit: deg, rel_tol: 0.002, origin: recomputed}
    P_max: {value: 819.89, unit: kN, rel_tol: 0.002, origin: recomputed}
    P_d_rod: {value: 1024.9, unit: kN, rel_tol: 0.002, origin: recomputed}
    P_d_grout: {value: 901.88, unit: kN, rel_tol: 0.002, origin: recomputed}
    A_net: {value: 4911.8, unit: mm2, rel_tol: 0.002, origin: recomputed}
    R_t_d: {value: 1199.5, unit: kN, rel_tol: 0.002, origin: recomputed}
    R_t_ser: {value: 1097.3, unit: kN, rel_tol: 0.002, origin: recomputed}
    R_a_d: {value: 841.48, unit: kN, rel_tol: 0.002, origin: recomputed}
    q_waling: {value: 239.86, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    delta_q_waling: {value: 152.1, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    V_wall: {value: 192.66, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    delta_V_wall: {value: 131.21, unit: kN/m, rel_tol: 0.002, origin: recomputed}
  verdict: fail
  checks:
    rod-uls: pass
    rod-sls: pass
    rod-stress: fail
    grout-body: fail
    head-rotation: fail
    failure-order: pass
    hinged-head: not-applicable
    wall-stiffness: out-of-scope
    wall-model-range: not-applicable
---
title: "Sand, clay and peat at 35 deg; the curved part ends in the third layer"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@ppl-2020
inputs:
  L: 25 m
  beta: 35 deg
  D: 101.6 mm
  g_rod: 0.43 kN/m
  F_0: 134 kN
  spacing: 2.8 m
  layers:
    - {length: 2 m, soil: sand, sigma_v_eff: 45 kPa, phi: 32.5 deg}
    - {length: 1.5 m, soil: clay, s_u: 55 kPa}
    - {length: 12 m, soil: peat, s_u: 18 kPa}
    - {length: 12 m, soil: clay, s_u: 35 kPa}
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
  F_gov: 300 kN
  xi_a: 1.25
  head_type: conical-nut
expect:
  values:
    alpha_su_used: {value: 9, unit: "-", abs_tol: 0.001, origin: recomputed}
    q_v: {value: 26.103, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    q_perp: {value: 21.734, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    k_eff: {value: 41933, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    alpha_1: {value: 15.934, unit: "-", rel_tol: 0.002, origin: recomputed}
    y_0: {value: 0.77226, unit: m, rel_tol: 0.002, origin: recomputed}
    n_ratio: {value: 2.6936, unit: "-", rel_tol: 0.002, origin: recomputed}
    load_case: {value: 2, unit: "-", abs_tol: 0.001, origin: recomputed}
    alpha: {value: 5.7213, unit: "-", rel_tol: 0.002, origin: recomputed}
    gamma_zb: {value: 1.4, unit: "-", abs_tol: 0.001, origin: recomputed}
    delta_F: {value: 1073.3, unit: kN, rel_tol: 0.002, origin: recomputed}
    F_total: {value: 1207.3, unit: kN, rel_tol: 0.002, origin: recomputed}
    M_max: {value: 30.359, unit: kNm, rel_tol: 0.002, origin: recomputed}
    sigma_max: {value: 560.67, unit: MPa, rel_tol: 0.002, origin: recomputed}
    y_max: {value: 0.2867, unit: m, rel_tol: 0.002, origin: recomputed}
    L_n: {value: 9.5966, unit: m, rel_tol: 0.002, origin: recomputed}
    q_perp_n: {value: 21.734, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    R_head: {value: 104.29, unit: kN, rel_tol: 0.002, origin: recomputed}
    theta_head: {value: 6.6049, unit: deg, rel_tol: 0.002, origin: recomputed}
    P_max: {value: 1373.3, unit: kN, rel_tol: 0.002, origin: recomputed}
    P_d_rod: {value: 1716.6, unit: kN, rel_tol: 0.002, origin: recomputed}
    P_d_grout: {value: 1510.7, unit: kN, rel_tol: 0.002, origin: recomputed}
    A_net: {value: 4911.8, unit: mm2, rel_tol: 0.002, origin: recomputed}
    R_t_d: {value: 1199.5, unit: kN, rel_tol: 0.002, origin: recomputed}
    R_t_ser: {value: 1097.3, unit: kN, rel_tol: 0.002, origin: recomputed}
    R_a_d: {value: 841.48, unit: kN, rel_tol: 0.002, origin: recomputed}
    q_waling: {value: 401.77, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    delta_q_waling: {value: 314, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    V_wall: {value: 311.83, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    delta_V_wall: {value: 250.38, unit: kN/m, rel_tol: 0.002, origin: recomputed}
  verdict: fail
  checks:
    rod-uls: fail
    rod-sls: fail
    rod-stress: not-applicable
    grout-body: fail
    head-rotation: fail
    failure-order: pass
    hinged-head: pass
    wall-stiffness: out-of-scope
    wall-model-range: not-applicable
---
title: "Sand, clay and peat at 35 deg; the curved part ends in the third layer"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@povm-2021
inputs:
  L: 25 m
  beta: 35 deg
  D: 101.6 mm
  g_rod: 0.43 kN/m
  F_0: 134 kN
  spacing: 2.8 m
  layers:
    - {length: 2 m, soil: sand, sigma_v_eff: 45 kPa, phi: 32.5 deg}
    - {length: 1.5 m, soil: clay, s_u: 55 kPa}
    - {length: 12 m, soil: peat, s_u: 18 kPa}
    - {length: 12 m, soil: clay, s_u: 35 kPa}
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
  F_gov: 300 kN
  xi_a: 1.25
  head_type: conical-nut
expect:
  values:
    alpha_su_used: {value: 9, unit: "-", abs_tol: 0.001, origin: recomputed}
    q_v: {value: 26.103, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    q_perp: {value: 21.734, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    k_eff: {value: 51190, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    alpha_1: {value: 13.946, unit: "-", rel_tol: 0.002, origin: recomputed}
    y_0: {value: 0.84786, unit: m, rel_tol: 0.002, origin: recomputed}
    n_ratio: {value: 1.9905, unit: "-", rel_tol: 0.002, origin: recomputed}
    load_case: {value: 2, unit: "-", abs_tol: 0.001, origin: recomputed}
    alpha: {value: 4.6957, unit: "-", rel_tol: 0.002, origin: recomputed}
    gamma_zb: {value: 1.25, unit: "-", abs_tol: 0.001, origin: recomputed}
    delta_F: {value: 786.52, unit: kN, rel_tol: 0.002, origin: recomputed}
    F_total: {value: 920.52, unit: kN, rel_tol: 0.002, origin: recomputed}
    M_max: {value: 25.641, unit: kNm, rel_tol: 0.002, origin: recomputed}
    sigma_max: {value: 453.35, unit: MPa, rel_tol: 0.002, origin: recomputed}
    y_max: {value: 0.42596, unit: m, rel_tol: 0.002, origin: recomputed}
    L_n: {value: 5.7296, unit: m, rel_tol: 0.002, origin: recomputed}
    q_perp_n: {value: 19.806, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    R_head: {value: 113.48, unit: kN, rel_tol: 0.002, origin: recomputed}
    theta_head: {value: 8.4572, unit: deg, rel_tol: 0.002, origin: recomputed}
    P_max: {value: 1086.5, unit: kN, rel_tol: 0.002, origin: recomputed}
    P_d_rod: {value: 1358.2, unit: kN, rel_tol: 0.002, origin: recomputed}
    P_d_grout: {value: 1195.2, unit: kN, rel_tol: 0.002, origin: recomputed}
    A_net: {value: 4911.8, unit: mm2, rel_tol: 0.002, origin: recomputed}
    R_t_d: {value: 1199.5, unit: kN, rel_tol: 0.002, origin: recomputed}
    R_t_ser: {value: 1097.3, unit: kN, rel_tol: 0.002, origin: recomputed}
    R_a_d: {value: 841.48, unit: kN, rel_tol: 0.002, origin: recomputed}
    k_req: {value: 25595, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    q_waling: {value: 317.87, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    delta_q_waling: {value: 230.1, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    V_wall: {value: 255.77, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    delta_V_wall: {value: 194.32, unit: kN/m, rel_tol: 0.002, origin: recomputed}
  verdict: fail
  checks:
    rod-uls: fail
    rod-sls: pass
    rod-stress: not-applicable
    grout-body: fail
    head-rotation: fail
    failure-order: pass
    hinged-head: pass
    wall-stiffness: pass
    wall-model-range: not-applicable
---
title: "Fixed head"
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
  head_type: fixed
expect:
  verdict: fail
  checks:
    rod-uls: out-of-scope
    rod-sls: out-of-scope
    rod-stress: not-applicable
    grout-body: out-of-scope
    head-rotation: not-applicable
    failure-order: pass
    hinged-head: fail
    wall-stiffness: out-of-scope
    wall-model-range: not-applicable
---
title: "Settling anchor plate (CUR case 3)"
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
  far_end: settling
expect:
  verdict: incomplete
  checks:
    rod-uls: out-of-scope
    rod-sls: out-of-scope
    rod-stress: out-of-scope
    grout-body: out-of-scope
    head-rotation: out-of-scope
    failure-order: pass
    hinged-head: not-applicable
    wall-stiffness: out-of-scope
    wall-model-range: not-applicable

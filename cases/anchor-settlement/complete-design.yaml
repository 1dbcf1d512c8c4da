title: "Quay wall anchor with every input given"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@cur166-2012
inputs:
  L: 24 m
  beta: 35 deg
  D: 82.5 mm
  t_wall: 20 mm
  f_y: 500 MPa
  f_u: 700 MPa
  t_corr: 1.2 mm
  A_s: 3200 mm2
  g_rod: 0.31 kN/m
  F_0: 450 kN
  F_gov: 580 kN
  spacing: 2.8 m
  layers:
    - {length: 6 m, soil: clay, s_u: 32 kPa}
    - {length: 14 m, soil: clay, s_u: 24 kPa}
    - {length: 4 m, soil: sand, sigma_v_eff: 130 kPa, phi: 30 deg}
  profile: decreasing
  u_head: 0.12 m
  u_mean: 0.06 m
  EI_wall: 79000 kNm2/m
  c_bed: 6000 kN/m3
  cover: 4.5 m
  head_type: rocker-plate
  theta_allow: 8 deg
  R_a: 1300 kN
  all_tested: true
expect:
  values:
    beta_F: {value: 39.478, unit: "-", rel_tol: 0.002, origin: recomputed}
    k_eff: {value: 45258, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    alpha: {value: 0.074917, unit: "-", rel_tol: 0.002, origin: recomputed}
    gamma_zb: {value: 1, unit: "-", rel_tol: 0.002, origin: recomputed}
    delta_F: {value: 33.713, unit: kN, rel_tol: 0.002, origin: recomputed}
    F_total: {value: 483.71, unit: kN, rel_tol: 0.002, origin: recomputed}
    sigma_max: {value: 475.74, unit: MPa, rel_tol: 0.002, origin: recomputed}
    theta_head: {value: 3.1574, unit: deg, rel_tol: 0.002, origin: recomputed}
    P_d_rod: {value: 767.14, unit: kN, rel_tol: 0.002, origin: recomputed}
    P_d_grout: {value: 675.08, unit: kN, rel_tol: 0.002, origin: recomputed}
    R_t_d: {value: 1612.8, unit: kN, rel_tol: 0.002, origin: recomputed}
    R_t_ser: {value: 1454.5, unit: kN, rel_tol: 0.002, origin: recomputed}
    R_a_d: {value: 1083.3, unit: kN, rel_tol: 0.002, origin: recomputed}
  verdict: pass
  checks:
    rod-uls: pass
    rod-sls: pass
    rod-stress: pass
    grout-body: pass
    head-rotation: pass
    wall-model-range: not-applicable
    failure-order: pass
    hinged-head: not-applicable
    wall-stiffness: pass
---
title: "Quay wall anchor with every input given"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@ppl-2020
inputs:
  L: 24 m
  beta: 35 deg
  D: 82.5 mm
  t_wall: 20 mm
  f_y: 500 MPa
  f_u: 700 MPa
  t_corr: 1.2 mm
  A_s: 3200 mm2
  g_rod: 0.31 kN/m
  F_0: 450 kN
  F_gov: 580 kN
  spacing: 2.8 m
  layers:
    - {length: 6 m, soil: clay, s_u: 32 kPa}
    - {length: 14 m, soil: clay, s_u: 24 kPa}
    - {length: 4 m, soil: sand, sigma_v_eff: 130 kPa, phi: 30 deg}
  profile: decreasing
  u_head: 0.12 m
  u_mean: 0.06 m
  EI_wall: 79000 kNm2/m
  c_bed: 6000 kN/m3
  cover: 4.5 m
  head_type: rocker-plate
  theta_allow: 8 deg
  R_a: 1300 kN
  all_tested: true
expect:
  values:
    beta_F: {value: 24, unit: "-", rel_tol: 0.002, origin: recomputed}
    k_eff: {value: 45258, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    alpha: {value: 0.12606, unit: "-", rel_tol: 0.002, origin: recomputed}
    gamma_zb: {value: 1.4, unit: "-", rel_tol: 0.002, origin: recomputed}
    delta_F: {value: 79.419, unit: kN, rel_tol: 0.002, origin: recomputed}
    F_total: {value: 529.42, unit: kN, rel_tol: 0.002, origin: recomputed}
    sigma_max: {value: 504.24, unit: MPa, rel_tol: 0.002, origin: recomputed}
    theta_head: {value: 3.2297, unit: deg, rel_tol: 0.002, origin: recomputed}
    P_d_rod: {value: 824.27, unit: kN, rel_tol: 0.002, origin: recomputed}
    P_d_grout: {value: 725.36, unit: kN, rel_tol: 0.002, origin: recomputed}
    R_t_d: {value: 1612.8, unit: kN, rel_tol: 0.002, origin: recomputed}
    R_t_ser: {value: 1454.5, unit: kN, rel_tol: 0.002, origin: recomputed}
    R_a_d: {value: 1083.3, unit: kN, rel_tol: 0.002, origin: recomputed}
  verdict: pass
  checks:
    rod-uls: pass
    rod-sls: pass
    rod-stress: not-applicable
    grout-body: pass
    head-rotation: pass
    wall-model-range: not-applicable
    failure-order: pass
    hinged-head: pass
    wall-stiffness: pass
---
title: "Quay wall anchor with every input given"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@povm-2021
inputs:
  L: 24 m
  beta: 35 deg
  D: 82.5 mm
  t_wall: 20 mm
  f_y: 500 MPa
  f_u: 700 MPa
  t_corr: 1.2 mm
  A_s: 3200 mm2
  g_rod: 0.31 kN/m
  F_0: 450 kN
  F_gov: 580 kN
  spacing: 2.8 m
  layers:
    - {length: 6 m, soil: clay, s_u: 32 kPa}
    - {length: 14 m, soil: clay, s_u: 24 kPa}
    - {length: 4 m, soil: sand, sigma_v_eff: 130 kPa, phi: 30 deg}
  profile: decreasing
  u_head: 0.12 m
  u_mean: 0.06 m
  EI_wall: 79000 kNm2/m
  c_bed: 6000 kN/m3
  cover: 4.5 m
  head_type: rocker-plate
  theta_allow: 8 deg
  R_a: 1300 kN
  all_tested: true
expect:
  values:
    beta_F: {value: 24, unit: "-", rel_tol: 0.002, origin: recomputed}
    k_eff: {value: 55250, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    alpha: {value: 0.15099, unit: "-", rel_tol: 0.002, origin: recomputed}
    gamma_zb: {value: 1.25, unit: "-", rel_tol: 0.002, origin: recomputed}
    delta_F: {value: 84.932, unit: kN, rel_tol: 0.002, origin: recomputed}
    F_total: {value: 534.93, unit: kN, rel_tol: 0.002, origin: recomputed}
    sigma_max: {value: 503.04, unit: MPa, rel_tol: 0.002, origin: recomputed}
    theta_head: {value: 5.207, unit: deg, rel_tol: 0.002, origin: recomputed}
    P_d_rod: {value: 831.16, unit: kN, rel_tol: 0.002, origin: recomputed}
    P_d_grout: {value: 731.42, unit: kN, rel_tol: 0.002, origin: recomputed}
    R_t_d: {value: 1612.8, unit: kN, rel_tol: 0.002, origin: recomputed}
    R_t_ser: {value: 1454.5, unit: kN, rel_tol: 0.002, origin: recomputed}
    R_a_d: {value: 1083.3, unit: kN, rel_tol: 0.002, origin: recomputed}
  verdict: pass
  checks:
    rod-uls: pass
    rod-sls: pass
    rod-stress: not-applicable
    grout-body: pass
    head-rotation: pass
    wall-model-range: not-applicable
    failure-order: pass
    hinged-head: pass
    wall-stiffness: pass

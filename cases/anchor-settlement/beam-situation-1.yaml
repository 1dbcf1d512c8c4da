# ASSUMED: Figures 7.2 and 7.4 are lost. The "slightly parabolic" settlement is taken as u_head*(1 - s)*(1 -
# 0.3*s), s = x/20 m, with 0.3 fitted. Stresses follow from Table I.1 and sheet J.1 (40 kPa surcharge, water at head
# level).
title: "Situation 1: one clay layer"
source: "Dijkstra (2015), 7.2.1, Tables 7.2 and I.1"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 22 m
  beta: 30 deg
  D: 51 mm
  t_wall: 10 mm
  f_y: 550 MPa
  f_u: 720 MPa
  g_rod: 0.1 kN/m
  F_0: 400 kN
  spacing: 2.5 m
  u_head: 0.23 m
  layers:
    - {length: 2 m, soil: clay, sigma_v_eff: 75 kPa, gamma_eff: 6 kN/m3, phi: 20 deg, c_eff: 5 kPa, u_bot: 0.2008 m}
    - {length: 2 m, soil: clay, sigma_v_eff: 81 kPa, gamma_eff: 6 kN/m3, phi: 20 deg, c_eff: 5 kPa, u_bot: 0.173 m}
    - {length: 2 m, soil: clay, sigma_v_eff: 87 kPa, gamma_eff: 6 kN/m3, phi: 20 deg, c_eff: 5 kPa, u_bot: 0.1465 m}
    - {length: 2 m, soil: clay, sigma_v_eff: 93 kPa, gamma_eff: 6 kN/m3, phi: 20 deg, c_eff: 5 kPa, u_bot: 0.1214 m}
    - {length: 4 m, soil: clay, sigma_v_eff: 102 kPa, gamma_eff: 6 kN/m3, phi: 20 deg, c_eff: 5 kPa, u_bot: 0.0754 m}
    - {length: 4 m, soil: clay, sigma_v_eff: 114 kPa, gamma_eff: 6 kN/m3, phi: 20 deg, c_eff: 5 kPa, u_bot: 0.035 m}
    - {length: 4 m, soil: clay, sigma_v_eff: 126 kPa, gamma_eff: 6 kN/m3, phi: 20 deg, c_eff: 5 kPa, u_bot: 0 m}
    - {length: 2 m, soil: sand, sigma_v_eff: 136.5 kPa, gamma_eff: 9 kN/m3, phi: 30 deg, c_eff: 0.1 kPa, u_bot: 0 m}
expect:
  values:
    delta_F: {value: 72.474, unit: kN, rel_tol: 0.005, origin: recomputed, printed: 72}
    y_max: {value: 0.16432, unit: m, rel_tol: 0.005, origin: recomputed, printed: 0.165}
    M_max: {value: 1.6976, unit: kNm, rel_tol: 0.005, origin: recomputed, printed: 1.70}
    V_max: {value: 4.5905, unit: kN, rel_tol: 0.005, origin: recomputed, printed: 4.6}
    sigma_max: {value: 517.77, unit: MPa, rel_tol: 0.005, origin: recomputed, printed: 518}
    FOS: {value: 1.0622, unit: "-", rel_tol: 0.005, origin: recomputed, printed: 1.06}
    F_total: {value: 472.47, unit: kN, rel_tol: 0.005, origin: recomputed}
    theta_head: {value: 4.9314, unit: deg, rel_tol: 0.005, origin: recomputed}
    q_z_head: {value: 14.581, unit: kN/m, rel_tol: 0.005, origin: recomputed}
    q_perp_head: {value: 12.714, unit: kN/m, rel_tol: 0.005, origin: recomputed}
    x_M_max: {value: 2.037, unit: m, abs_tol: 0.1, origin: recomputed}
    x_y_max: {value: 3.7037, unit: m, abs_tol: 0.1, origin: recomputed}
    bedding_ratio: {value: 0.24475, unit: "-", abs_tol: 0.005, origin: recomputed}
    R_head: {value: 45.357, unit: kN, rel_tol: 0.005, origin: recomputed}
    q_waling: {value: 163.67, unit: kN/m, rel_tol: 0.005, origin: recomputed}
    V_wall: {value: 110.21, unit: kN/m, rel_tol: 0.005, origin: recomputed}
  verdict: fail
  checks:
    rod-uls: pass
    rod-sls: pass
    rod-stress: pass
    rod-stress-design: fail
    rod-shear: pass
---
# ASSUMED: as above; gap_sleeve and head_type are added to exercise the checks.
title: "Situation 1 with a 1 m trumpet"
source: "Dijkstra (2015), 8.2.2"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 22 m
  beta: 30 deg
  D: 51 mm
  t_wall: 10 mm
  f_y: 550 MPa
  f_u: 720 MPa
  g_rod: 0.1 kN/m
  F_0: 400 kN
  spacing: 2.5 m
  u_head: 0.23 m
  L_sleeve: 1 m
  gap_sleeve: 80 mm
  head_type: conical-nut
  layers:
    - {length: 2 m, soil: clay, sigma_v_eff: 75 kPa, gamma_eff: 6 kN/m3, phi: 20 deg, c_eff: 5 kPa, u_bot: 0.2008 m}
    - {length: 2 m, soil: clay, sigma_v_eff: 81 kPa, gamma_eff: 6 kN/m3, phi: 20 deg, c_eff: 5 kPa, u_bot: 0.173 m}
    - {length: 2 m, soil: clay, sigma_v_eff: 87 kPa, gamma_eff: 6 kN/m3, phi: 20 deg, c_eff: 5 kPa, u_bot: 0.1465 m}
    - {length: 2 m, soil: clay, sigma_v_eff: 93 kPa, gamma_eff: 6 kN/m3, phi: 20 deg, c_eff: 5 kPa, u_bot: 0.1214 m}
    - {length: 4 m, soil: clay, sigma_v_eff: 102 kPa, gamma_eff: 6 kN/m3, phi: 20 deg, c_eff: 5 kPa, u_bot: 0.0754 m}
    - {length: 4 m, soil: clay, sigma_v_eff: 114 kPa, gamma_eff: 6 kN/m3, phi: 20 deg, c_eff: 5 kPa, u_bot: 0.035 m}
    - {length: 4 m, soil: clay, sigma_v_eff: 126 kPa, gamma_eff: 6 kN/m3, phi: 20 deg, c_eff: 5 kPa, u_bot: 0 m}
    - {length: 2 m, soil: sand, sigma_v_eff: 136.5 kPa, gamma_eff: 9 kN/m3, phi: 30 deg, c_eff: 0.1 kPa, u_bot: 0 m}
expect:
  values:
    y_sleeve: {value: 70.787, unit: mm, rel_tol: 0.005, origin: recomputed, printed: 71}
    delta_F: {value: 67.226, unit: kN, rel_tol: 0.005, origin: recomputed}
    F_total: {value: 467.23, unit: kN, rel_tol: 0.005, origin: recomputed}
    y_max: {value: 0.163, unit: m, rel_tol: 0.005, origin: recomputed}
    M_max: {value: 1.6994, unit: kNm, rel_tol: 0.005, origin: recomputed}
    V_max: {value: 2.3742, unit: kN, rel_tol: 0.005, origin: recomputed}
    sigma_max: {value: 513.86, unit: MPa, rel_tol: 0.005, origin: recomputed}
    theta_head: {value: 4.1193, unit: deg, rel_tol: 0.005, origin: recomputed}
  verdict: fail
  checks:
    rod-uls: pass
    rod-sls: pass
    rod-stress: pass
    rod-stress-design: fail
    rod-shear: pass
    head-rotation: pass
    sleeve-clearance: pass
---
# ASSUMED: as above. Table H.1 suggests other levels than situation 1, in a lost figure.
title: "Situation 1 at 500 kN and 0.22 m"
source: "Dijkstra (2015), Table H.3"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 22 m
  beta: 30 deg
  D: 51 mm
  t_wall: 10 mm
  f_y: 550 MPa
  f_u: 720 MPa
  g_rod: 0.1 kN/m
  F_0: 500 kN
  spacing: 2.5 m
  u_head: 0.22 m
  layers:
    - {length: 2 m, soil: clay, sigma_v_eff: 75 kPa, gamma_eff: 6 kN/m3, phi: 20 deg, c_eff: 5 kPa, u_bot: 0.1921 m}
    - {length: 2 m, soil: clay, sigma_v_eff: 81 kPa, gamma_eff: 6 kN/m3, phi: 20 deg, c_eff: 5 kPa, u_bot: 0.1654 m}
    - {length: 2 m, soil: clay, sigma_v_eff: 87 kPa, gamma_eff: 6 kN/m3, phi: 20 deg, c_eff: 5 kPa, u_bot: 0.1401 m}
    - {length: 2 m, soil: clay, sigma_v_eff: 93 kPa, gamma_eff: 6 kN/m3, phi: 20 deg, c_eff: 5 kPa, u_bot: 0.1162 m}
    - {length: 4 m, soil: clay, sigma_v_eff: 102 kPa, gamma_eff: 6 kN/m3, phi: 20 deg, c_eff: 5 kPa, u_bot: 0.0722 m}
    - {length: 4 m, soil: clay, sigma_v_eff: 114 kPa, gamma_eff: 6 kN/m3, phi: 20 deg, c_eff: 5 kPa, u_bot: 0.0334 m}
    - {length: 4 m, soil: clay, sigma_v_eff: 126 kPa, gamma_eff: 6 kN/m3, phi: 20 deg, c_eff: 5 kPa, u_bot: 0 m}
    - {length: 2 m, soil: sand, sigma_v_eff: 136.5 kPa, gamma_eff: 9 kN/m3, phi: 30 deg, c_eff: 0.1 kPa, u_bot: 0 m}
expect:
  values:
    delta_F: {value: 61.279, unit: kN, rel_tol: 0.005, origin: recomputed, printed: 67}
    y_max: {value: 0.15385, unit: m, rel_tol: 0.005, origin: recomputed, printed: 0.15}
    x_y_max: {value: 3.8889, unit: m, abs_tol: 0.1, origin: recomputed, printed: 3.8}
    M_max: {value: 1.4433, unit: kNm, rel_tol: 0.005, origin: recomputed, printed: 1.5}
    x_M_max: {value: 2.2222, unit: m, abs_tol: 0.1, origin: recomputed, printed: 2.3}
    V_max: {value: 4.208, unit: kN, rel_tol: 0.005, origin: recomputed, printed: 4.2}
    F_total: {value: 561.28, unit: kN, rel_tol: 0.005, origin: recomputed}
    sigma_max: {value: 564.1, unit: MPa, rel_tol: 0.005, origin: recomputed}
    theta_head: {value: 4.4421, unit: deg, rel_tol: 0.005, origin: recomputed}
  verdict: fail
  checks:
    rod-uls: fail
    rod-sls: pass
    rod-stress: fail
    rod-stress-design: fail
    rod-shear: pass

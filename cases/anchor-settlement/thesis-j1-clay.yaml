# The sheet lists 30 deg but applies no cos(beta) anywhere, so it is reproduced with beta = 0.
# It prints the straight length, 12.05 m = L - L_n.
title: "Clay, case 2, as the sheet computes it"
source: "Dijkstra (2015), appendix J.1 and Table 7.2"
ruleset: anchor-settlement@cur166-2012
inputs:
  L: 20 m
  beta: 0 deg
  D: 51 mm
  t_wall: 10 mm
  f_y: 550 MPa
  g_rod: 0.16 kN/m
  F_0: 400 kN
  spacing: 2.5 m
  layers:
    - {length: 20 m, soil: clay, s_u: 29.5 kPa}
  alpha_su: 9
  u_head: 0.23 m
  EI_wall: 173880 kNm2/m
  c_bed: 2000 kN/m3
expect:
  values:
    A: {value: 1288.053, unit: mm2, rel_tol: 0.005, origin: printed}
    W_rod: {value: 11245.2, unit: mm3, rel_tol: 0.005, origin: printed}
    I_rod: {value: 286800, unit: mm4, rel_tol: 0.005, origin: printed}
    EA: {value: 270491.1, unit: kN, rel_tol: 0.005, origin: printed}
    EI_rod: {value: 60.2181, unit: kNm2, rel_tol: 0.005, origin: printed}
    q_v: {value: 15.05, unit: kN/m, rel_tol: 0.005, origin: printed}
    q_perp: {value: 15.21, unit: kN/m, rel_tol: 0.005, origin: printed}
    q_0: {value: 19.36, unit: kN/m, rel_tol: 0.005, origin: printed}
    k_eff: {value: 21592, unit: kN/m, rel_tol: 0.005, origin: printed}
    rhs_1: {value: 9.869, unit: "-", rel_tol: 0.005, origin: printed}
    alpha_1: {value: 1.535, unit: "-", rel_tol: 0.005, origin: printed}
    y_0: {value: 0.77, unit: m, abs_tol: 0.0055, origin: printed}
    n_ratio: {value: 3.36, unit: "-", rel_tol: 0.005, origin: printed}
    rhs_2: {value: 0.1569, unit: "-", rel_tol: 0.005, origin: printed}
    alpha: {value: 0.34203, unit: "-", rel_tol: 0.002, origin: recomputed, printed: 0.341}
    delta_F: {value: 136.81, unit: kN, rel_tol: 0.002, origin: recomputed, printed: 136.4}
    F_total: {value: 536.81, unit: kN, rel_tol: 0.002, origin: recomputed, printed: 536}
    M_max: {value: 2.17, unit: kNm, rel_tol: 0.005, origin: printed}
    sigma_max: {value: 610, unit: MPa, rel_tol: 0.005, origin: printed}
    FOS: {value: 0.90, unit: "-", abs_tol: 0.0055, origin: printed}
    y_max: {value: 0.23, unit: m, abs_tol: 0.0055, origin: printed}
    load_case: {value: 2, unit: "-", abs_tol: 0.001, origin: recomputed}
    L_n: {value: 7.9337, unit: m, rel_tol: 0.002, origin: recomputed}
  verdict: fail
  checks:
    rod-sls: pass
    rod-stress: fail
---
title: "Clay, case 1 block of the sheet (settlement raised so that it governs)"
source: "Dijkstra (2015), appendix J.1"
ruleset: anchor-settlement@cur166-2012
inputs:
  L: 20 m
  beta: 0 deg
  D: 51 mm
  t_wall: 10 mm
  f_y: 550 MPa
  g_rod: 0.16 kN/m
  F_0: 400 kN
  spacing: 2.5 m
  layers:
    - {length: 20 m, soil: clay, s_u: 29.5 kPa}
  alpha_su: 9
  u_head: 1 m
  EI_wall: 173880 kNm2/m
  c_bed: 2000 kN/m3
expect:
  values:
    delta_F: {value: 614.0, unit: kN, rel_tol: 0.005, origin: printed}
    F_total: {value: 1014, unit: kN, rel_tol: 0.005, origin: printed}
    M_max: {value: 1.15, unit: kNm, rel_tol: 0.005, origin: printed}
    sigma_max: {value: 889, unit: MPa, rel_tol: 0.005, origin: printed}
    FOS: {value: 0.62, unit: "-", abs_tol: 0.0055, origin: printed}
    load_case: {value: 1, unit: "-", abs_tol: 0.001, origin: recomputed}
    y_max: {value: 0.77369, unit: m, rel_tol: 0.002, origin: recomputed}
    theta_head: {value: 8.527, unit: deg, rel_tol: 0.002, origin: recomputed}
  verdict: fail
  checks:
    rod-sls: fail
    rod-stress: fail

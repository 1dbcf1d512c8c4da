# The sheet takes 0.136 m as the movement normal to the rod, so u_head = 0.136/cos(30 deg).
# It prints the straight length, 11.51 m = L - L_n.
title: "Sand, case 2, as the sheet computes it"
source: "Dijkstra (2015), appendix K.1 and Table 7.3"
ruleset: anchor-settlement@cur166-2012
inputs:
  L: 20 m
  beta: 30 deg
  D: 51 mm
  t_wall: 10 mm
  f_y: 550 MPa
  g_rod: 0.16 kN/m
  F_0: 400 kN
  spacing: 2.5 m
  layers:
    - {length: 20 m, soil: sand, sigma_v_eff: 121 kPa, phi: 30 deg}
  u_head: 0.15704 m
  EI_wall: 173880 kNm2/m
  c_bed: 10000 kN/m3
expect:
  values:
    q_v: {value: 7.67, unit: kN/m, rel_tol: 0.005, origin: printed}
    q_perp: {value: 6.78, unit: kN/m, rel_tol: 0.005, origin: printed}
    q_0: {value: 8.63, unit: kN/m, rel_tol: 0.005, origin: printed}
    k_eff: {value: 72197, unit: kN/m, rel_tol: 0.005, origin: printed}
    rhs_1: {value: 2.688, unit: "-", rel_tol: 0.005, origin: printed}
    alpha_1: {value: 0.815, unit: "-", rel_tol: 0.005, origin: printed}
    y_0: {value: 0.48, unit: m, abs_tol: 0.0055, origin: printed}
    n_ratio: {value: 3.54, unit: "-", rel_tol: 0.005, origin: printed}
    rhs_2: {value: 0.027154, unit: "-", rel_tol: 0.002, origin: recomputed, printed: 0.0271}
    alpha: {value: 0.153, unit: "-", rel_tol: 0.005, origin: printed}
    delta_F: {value: 61.374, unit: kN, rel_tol: 0.002, origin: recomputed, printed: 61.2}
    F_total: {value: 461, unit: kN, rel_tol: 0.005, origin: printed}
    M_max: {value: 1.13, unit: kNm, rel_tol: 0.005, origin: printed}
    sigma_max: {value: 458, unit: MPa, rel_tol: 0.005, origin: printed}
    FOS: {value: 1.20, unit: "-", rel_tol: 0.005, origin: printed}
    y_max: {value: 0.136, unit: m, rel_tol: 0.005, origin: printed}
    load_case: {value: 2, unit: "-", abs_tol: 0.001, origin: recomputed}
    L_n: {value: 8.4701, unit: m, rel_tol: 0.002, origin: recomputed}
  verdict: incomplete
  checks:
    rod-sls: pass
    rod-stress: pass

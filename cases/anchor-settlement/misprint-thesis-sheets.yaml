# The two sheets run on the inputs they state.
title: "Sheet J.1 with its stated inclination of 30 deg"
source: "Dijkstra (2015), appendix J.1"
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
    - {length: 20 m, soil: clay, s_u: 29.5 kPa}
  alpha_su: 9
  u_head: 0.23 m
  EI_wall: 173880 kNm2/m
  c_bed: 2000 kN/m3
expect:
  values:
    q_perp: {value: 13.168, unit: kN/m, rel_tol: 0.002, origin: recomputed, printed: 15.21}
    delta_F: {value: 105.72, unit: kN, rel_tol: 0.002, origin: recomputed, printed: 136.4}
    sigma_max: {value: 570.15, unit: MPa, rel_tol: 0.002, origin: recomputed, printed: 610}
    load_case: {value: 2, unit: "-", abs_tol: 0.001, origin: recomputed}
    alpha: {value: 0.26429, unit: "-", rel_tol: 0.002, origin: recomputed}
    gamma_zb: {value: 1, unit: "-", abs_tol: 0.001, origin: recomputed}
    F_total: {value: 505.72, unit: kN, rel_tol: 0.002, origin: recomputed}
    M_max: {value: 1.9964, unit: kNm, rel_tol: 0.002, origin: recomputed}
    y_max: {value: 0.19919, unit: m, rel_tol: 0.002, origin: recomputed}
  verdict: fail
  checks:
    rod-sls: pass
    rod-stress: fail
---
title: "Sheet K.1 with 0.136 m as a vertical settlement"
source: "Dijkstra (2015), appendix K.1"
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
  u_head: 0.136 m
  EI_wall: 173880 kNm2/m
  c_bed: 10000 kN/m3
expect:
  values:
    n_ratio: {value: 4.0904, unit: "-", rel_tol: 0.002, origin: recomputed, printed: 3.54}
    delta_F: {value: 50.079, unit: kN, rel_tol: 0.002, origin: recomputed, printed: 61.2}
    load_case: {value: 2, unit: "-", abs_tol: 0.001, origin: recomputed}
    alpha: {value: 0.1252, unit: "-", rel_tol: 0.002, origin: recomputed}
    gamma_zb: {value: 1, unit: "-", abs_tol: 0.001, origin: recomputed}
    F_total: {value: 450.08, unit: kN, rel_tol: 0.002, origin: recomputed}
    M_max: {value: 1.1549, unit: kNm, rel_tol: 0.002, origin: recomputed}
    sigma_max: {value: 452.13, unit: MPa, rel_tol: 0.002, origin: recomputed}
    y_max: {value: 0.11778, unit: m, rel_tol: 0.002, origin: recomputed}
  verdict: incomplete
  checks:
    rod-sls: pass
    rod-stress: pass

# Only the section and the steel come from the source; the rest is filler.
title: "Tube 51 x 10"
source: "Dijkstra (2015), equation (5.4) and Table 7.4"
ruleset: anchor-settlement@cur166-2012
inputs:
  L: 20 m
  beta: 0 deg
  D: 51 mm
  t_wall: 10 mm
  f_y: 550 MPa
  g_rod: 0.16 kN/m
  F_0: 285 kN
  spacing: 2.5 m
  layers:
    - {length: 20 m, soil: clay, s_u: 29.5 kPa}
  alpha_su: 9
  u_head: 0.1 m
  EI_wall: 173880 kNm2/m
  c_bed: 2000 kN/m3
  f_u: 720 MPa
expect:
  values:
    R_t_d: {value: 667.73, unit: kN, rel_tol: 0.002, origin: recomputed, printed: 667}
    R_tt_d: {value: 667.73, unit: kN, rel_tol: 0.002, origin: recomputed}
    R_tg_d: {value: 708.43, unit: kN, rel_tol: 0.002, origin: recomputed}
    R_t_ser: {value: 644.03, unit: kN, rel_tol: 0.002, origin: recomputed}
    P_d_rod: {value: 418.34, unit: kN, rel_tol: 0.002, origin: recomputed}
  verdict: fail
  checks:
    rod-uls: pass
    rod-sls: pass
---
title: "Tube 42.4 x 8"
source: "Dijkstra (2015), Table 7.4"
ruleset: anchor-settlement@cur166-2012
inputs:
  L: 20 m
  beta: 0 deg
  D: 42.4 mm
  t_wall: 8 mm
  f_y: 550 MPa
  g_rod: 0.16 kN/m
  F_0: 285 kN
  spacing: 2.5 m
  layers:
    - {length: 20 m, soil: clay, s_u: 29.5 kPa}
  alpha_su: 9
  u_head: 0.1 m
  EI_wall: 173880 kNm2/m
  c_bed: 2000 kN/m3
  f_u: 720 MPa
expect:
  values:
    A: {value: 865, unit: mm2, rel_tol: 0.005, origin: printed}
    R_t_d: {value: 448, unit: kN, rel_tol: 0.005, origin: printed}
    R_tt_d: {value: 448.19, unit: kN, rel_tol: 0.002, origin: recomputed}
    R_tg_d: {value: 475.51, unit: kN, rel_tol: 0.002, origin: recomputed}
    R_t_ser: {value: 432.28, unit: kN, rel_tol: 0.002, origin: recomputed}
    P_d_rod: {value: 400.75, unit: kN, rel_tol: 0.002, origin: recomputed}
  verdict: fail
  checks:
    rod-uls: pass
    rod-sls: pass

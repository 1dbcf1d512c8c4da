# D, E, D_load and s_u are chosen to give the printed EA = 785400 kN and q = 40 kN/m.
# The printed force does not follow from the formula that it is said to agree with: probably a misprint.
title: "Free sag between rigid supports, 40 kN/m"
source: "POVM knowledge document (2021), C.4.3.2"
ruleset: anchor-settlement@povm-2021
inputs:
  L: 20 m
  beta: 0 deg
  D: 70.711 mm
  D_load: 100 mm
  E: 200000 MPa
  F_0: 100 kN
  spacing: 1 m
  layers:
    - {length: 20 m, soil: clay, s_u: 40 kPa}
  u_head: 2 m
  k_wall: 1000000000000 kN/m
expect:
  values:
    delta_F: {value: 2690.2, unit: kN, rel_tol: 0.002, origin: recomputed, printed: 2890}
    load_case: {value: 1, unit: "-", abs_tol: 0.001, origin: recomputed}
    alpha: {value: 26.902, unit: "-", rel_tol: 0.002, origin: recomputed}
    gamma_zb: {value: 1, unit: "-", abs_tol: 0.001, origin: recomputed}
    F_total: {value: 2790.2, unit: kN, rel_tol: 0.002, origin: recomputed}
    M_max: {value: 3.5186, unit: kNm, rel_tol: 0.002, origin: recomputed}
    sigma_max: {value: 811.89, unit: MPa, rel_tol: 0.002, origin: recomputed}
    y_max: {value: 0.71679, unit: m, rel_tol: 0.002, origin: recomputed}
    q_perp: {value: 40, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    EA: {value: 785410, unit: kN, rel_tol: 0.002, origin: recomputed}

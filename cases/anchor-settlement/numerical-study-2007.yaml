# E gives the printed EA = 1.01e6 kN. The figures give settlements normal to the rod: they are divided by cos(45 deg).
title: "Reference case, uniform settlement, equation (3-9)"
source: "POVM knowledge document (2021), 3.2, Table 3.1, item 1"
ruleset: anchor-settlement@povm-2021
inputs:
  L: 19.8 m
  beta: 45 deg
  D: 80 mm
  E: 201000 MPa
  F_0: 250 kN
  spacing: 1 m
  layers:
    - {length: 19.8 m, soil: clay, s_u: 50 kPa}
  alpha_su: 9
  u_head: 0.35355 m
  EI_wall: 100000 kNm2/m
  c_bed: 4000 kN/m3
expect:
  values:
    alpha: {value: 1.37, unit: "-", rel_tol: 0.005, origin: printed}
    load_case: {value: 2, unit: "-", abs_tol: 0.001, origin: recomputed}
    gamma_zb: {value: 1, unit: "-", abs_tol: 0.001, origin: recomputed}
    delta_F: {value: 341.37, unit: kN, rel_tol: 0.002, origin: recomputed}
    F_total: {value: 591.37, unit: kN, rel_tol: 0.002, origin: recomputed}
    M_max: {value: 19.329, unit: kNm, rel_tol: 0.002, origin: recomputed}
    sigma_max: {value: 502.19, unit: MPa, rel_tol: 0.002, origin: recomputed}
    y_max: {value: 0.25, unit: m, rel_tol: 0.002, origin: recomputed}
    L_n: {value: 6.4665, unit: m, rel_tol: 0.002, origin: recomputed}
    k_eff: {value: 17889, unit: kN/m, rel_tol: 0.002, origin: recomputed}
---
title: "Realistic case, stiff layer on soft layer, equation (3-10)"
source: "POVM knowledge document (2021), 3.2, Table 3.1, item 2"
ruleset: anchor-settlement@povm-2021
inputs:
  L: 19.8 m
  beta: 45 deg
  D: 80 mm
  E: 201000 MPa
  F_0: 250 kN
  spacing: 1 m
  layers:
    - {length: 9.9 m, soil: clay, s_u: 75 kPa}
    - {length: 9.9 m, soil: clay, s_u: 25 kPa}
  alpha_su: 9
  u_head: 0.45962 m
  EI_wall: 100000 kNm2/m
  c_bed: 4000 kN/m3
  profile: decreasing
  u_mean: 0.35355 m
expect:
  values:
    alpha: {value: 1.4, unit: "-", abs_tol: 0.055, origin: printed}
    load_case: {value: 2, unit: "-", abs_tol: 0.001, origin: recomputed}
    gamma_zb: {value: 1.25, unit: "-", abs_tol: 0.001, origin: recomputed}
    delta_F: {value: 436.84, unit: kN, rel_tol: 0.002, origin: recomputed}
    F_total: {value: 686.84, unit: kN, rel_tol: 0.002, origin: recomputed}
    M_max: {value: 28.602, unit: kNm, rel_tol: 0.002, origin: recomputed}
    sigma_max: {value: 705.66, unit: MPa, rel_tol: 0.002, origin: recomputed}
    y_max: {value: 0.325, unit: m, rel_tol: 0.002, origin: recomputed}
    L_n: {value: 3.0306, unit: m, rel_tol: 0.002, origin: recomputed}
    q_v: {value: 40, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    q_perp_n: {value: 42.426, unit: kN/m, rel_tol: 0.002, origin: recomputed}
---
title: "Equation (3-9) with 0.5^(2/3) times the head settlement"
source: "POVM knowledge document (2021), 3.2, footnote 5"
ruleset: anchor-settlement@povm-2021
inputs:
  L: 19.8 m
  beta: 45 deg
  D: 80 mm
  E: 201000 MPa
  F_0: 250 kN
  spacing: 1 m
  layers:
    - {length: 19.8 m, soil: clay, s_u: 75 kPa}
  alpha_su: 9
  u_head: 0.28954 m
  EI_wall: 100000 kNm2/m
  c_bed: 4000 kN/m3
expect:
  values:
    alpha: {value: 1.2663, unit: "-", rel_tol: 0.002, origin: recomputed, printed: 1.23}
---
title: "Reference case with the factor 24 and the sine amplitude"
source: "POVM knowledge document (2021), C.4.3.4"
ruleset: anchor-settlement@ppl-2020
inputs:
  L: 19.8 m
  beta: 45 deg
  D: 80 mm
  E: 201000 MPa
  F_0: 250 kN
  spacing: 1 m
  layers:
    - {length: 19.8 m, soil: clay, s_u: 50 kPa}
  alpha_su: 9
  u_head: 0.35355 m
  EI_wall: 100000 kNm2/m
  c_bed: 4000 kN/m3
expect:
  values:
    alpha: {value: 1.55, unit: "-", rel_tol: 0.005, origin: printed}
    load_case: {value: 2, unit: "-", abs_tol: 0.001, origin: recomputed}
    gamma_zb: {value: 1.25, unit: "-", abs_tol: 0.001, origin: recomputed}
    delta_F: {value: 485.87, unit: kN, rel_tol: 0.002, origin: recomputed}
    F_total: {value: 735.87, unit: kN, rel_tol: 0.002, origin: recomputed}
    M_max: {value: 22.787, unit: kNm, rel_tol: 0.002, origin: recomputed}
    sigma_max: {value: 599.73, unit: MPa, rel_tol: 0.002, origin: recomputed}
    y_max: {value: 0.25, unit: m, rel_tol: 0.002, origin: recomputed}
---
title: "Reference case with the CUR 166 formulas"
source: "POVM knowledge document (2021), C.4.3.4"
ruleset: anchor-settlement@cur166-2012
inputs:
  L: 19.8 m
  beta: 45 deg
  D: 80 mm
  E: 201000 MPa
  F_0: 250 kN
  spacing: 1 m
  layers:
    - {length: 19.8 m, soil: clay, s_u: 50 kPa}
  alpha_su: 9
  u_head: 0.35355 m
  EI_wall: 100000 kNm2/m
  c_bed: 4000 kN/m3
expect:
  values:
    alpha: {value: 1.05, unit: "-", abs_tol: 0.0055, origin: printed}
    load_case: {value: 2, unit: "-", abs_tol: 0.001, origin: recomputed}
    gamma_zb: {value: 1, unit: "-", abs_tol: 0.001, origin: recomputed}
    delta_F: {value: 263.53, unit: kN, rel_tol: 0.002, origin: recomputed}
    F_total: {value: 513.53, unit: kN, rel_tol: 0.002, origin: recomputed}
    M_max: {value: 28.341, unit: kNm, rel_tol: 0.002, origin: recomputed}
    sigma_max: {value: 665.99, unit: MPa, rel_tol: 0.002, origin: recomputed}
    y_max: {value: 0.25, unit: m, rel_tol: 0.002, origin: recomputed}

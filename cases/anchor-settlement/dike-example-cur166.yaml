# L and EI_wall are not printed: they are fitted. g_rod = 0.636/cos(40 deg) gives the printed 23.2 kN/m.
title: "Dike example 1a: half the head settlement, wall spring without the angle"
source: "POVM knowledge document (2021), Table 4.3, variant 1a"
ruleset: anchor-settlement@cur166-2012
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
  u_head: 0.52 m
  u_mean: 0.26 m
  EI_wall: 138000 kNm2/m
  c_bed: 4500 kN/m3
  cover: 2 m
expect:
  values:
    EA: {value: 1700000, unit: kN, rel_tol: 0.005, origin: printed}
    q_perp: {value: 23.2, unit: kN/m, rel_tol: 0.005, origin: printed}
    lambda_wall: {value: 3.33, unit: m, rel_tol: 0.005, origin: printed}
    k_eff: {value: 42000, unit: kN/m, rel_tol: 0.005, origin: printed}
    u_n: {value: 0.2, unit: m, abs_tol: 0.055, origin: printed}
    delta_F: {value: 419, unit: kN, rel_tol: 0.005, origin: printed}
    load_case: {value: 2, unit: "-", abs_tol: 0.001, origin: recomputed}
    alpha: {value: 3.1258, unit: "-", rel_tol: 0.002, origin: recomputed}
    gamma_zb: {value: 1, unit: "-", abs_tol: 0.001, origin: recomputed}
    F_total: {value: 552.86, unit: kN, rel_tol: 0.002, origin: recomputed}
    M_max: {value: 58.705, unit: kNm, rel_tol: 0.002, origin: recomputed}
    sigma_max: {value: 638.34, unit: MPa, rel_tol: 0.002, origin: recomputed}
    y_max: {value: 0.19917, unit: m, rel_tol: 0.002, origin: recomputed}
    alpha_1: {value: 14.845, unit: "-", rel_tol: 0.002, origin: recomputed}
    y_0: {value: 0.88126, unit: m, rel_tol: 0.002, origin: recomputed}
    n_ratio: {value: 4.4246, unit: "-", rel_tol: 0.002, origin: recomputed}
  verdict: incomplete
  checks:
    wall-stiffness: out-of-scope
    wall-model-range: not-applicable
---
title: "Dike example 1b: half the head settlement, wall spring with the angle"
source: "POVM knowledge document (2021), Table 4.3, variant 1b"
ruleset: anchor-settlement@cur166-2012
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
  u_head: 0.52 m
  u_mean: 0.26 m
  EI_wall: 138000 kNm2/m
  c_bed: 4500 kN/m3
  cover: 2 m
  k_wall: 54740 kN/m
expect:
  values:
    delta_F: {value: 468.98, unit: kN, rel_tol: 0.002, origin: recomputed, printed: 468}
    load_case: {value: 2, unit: "-", abs_tol: 0.001, origin: recomputed}
    alpha: {value: 3.4999, unit: "-", rel_tol: 0.002, origin: recomputed}
    gamma_zb: {value: 1, unit: "-", abs_tol: 0.001, origin: recomputed}
    F_total: {value: 602.98, unit: kN, rel_tol: 0.002, origin: recomputed}
    M_max: {value: 53.825, unit: kNm, rel_tol: 0.002, origin: recomputed}
    sigma_max: {value: 597.13, unit: MPa, rel_tol: 0.002, origin: recomputed}
    y_max: {value: 0.19917, unit: m, rel_tol: 0.002, origin: recomputed}
  verdict: incomplete
  checks:
    wall-stiffness: not-applicable
    wall-model-range: not-applicable
---
title: "Dike example 1c: mean settlement, wall spring without the angle"
source: "POVM knowledge document (2021), Table 4.3, variant 1c"
ruleset: anchor-settlement@cur166-2012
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
  u_head: 0.52 m
  u_mean: 0.35 m
  EI_wall: 138000 kNm2/m
  c_bed: 4500 kN/m3
  cover: 2 m
expect:
  values:
    delta_F: {value: 576.91, unit: kN, rel_tol: 0.002, origin: recomputed, printed: 575}
    load_case: {value: 2, unit: "-", abs_tol: 0.001, origin: recomputed}
    alpha: {value: 4.3053, unit: "-", rel_tol: 0.002, origin: recomputed}
    gamma_zb: {value: 1, unit: "-", abs_tol: 0.001, origin: recomputed}
    F_total: {value: 710.91, unit: kN, rel_tol: 0.002, origin: recomputed}
    M_max: {value: 45.653, unit: kNm, rel_tol: 0.002, origin: recomputed}
    sigma_max: {value: 531.08, unit: MPa, rel_tol: 0.002, origin: recomputed}
    y_max: {value: 0.26812, unit: m, rel_tol: 0.002, origin: recomputed}
  verdict: incomplete
  checks:
    wall-stiffness: out-of-scope
    wall-model-range: not-applicable

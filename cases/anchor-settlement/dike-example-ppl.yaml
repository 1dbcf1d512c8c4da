# L and EI_wall are not printed: they are fitted. g_rod = 0.636/cos(40 deg) gives the printed 23.2 kN/m.
title: "Dike example 2a: half the head settlement, wall spring without the angle"
source: "POVM knowledge document (2021), Table 4.3, variant 2a"
ruleset: anchor-settlement@ppl-2020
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
    delta_F: {value: 748, unit: kN, rel_tol: 0.005, origin: printed}
    load_case: {value: 2, unit: "-", abs_tol: 0.001, origin: recomputed}
    alpha: {value: 4.4668, unit: "-", rel_tol: 0.002, origin: recomputed}
    gamma_zb: {value: 1.25, unit: "-", abs_tol: 0.001, origin: recomputed}
    F_total: {value: 882.19, unit: kN, rel_tol: 0.002, origin: recomputed}
    M_max: {value: 44.304, unit: kNm, rel_tol: 0.002, origin: recomputed}
    sigma_max: {value: 539.11, unit: MPa, rel_tol: 0.002, origin: recomputed}
    y_max: {value: 0.19917, unit: m, rel_tol: 0.002, origin: recomputed}
    alpha_1: {value: 17.642, unit: "-", rel_tol: 0.002, origin: recomputed}
    y_0: {value: 0.74905, unit: m, rel_tol: 0.002, origin: recomputed}
    n_ratio: {value: 3.7608, unit: "-", rel_tol: 0.002, origin: recomputed}
  verdict: incomplete
  checks:
    wall-stiffness: out-of-scope
    wall-model-range: not-applicable
---
title: "Dike example 2c: mean settlement, wall spring without the angle"
source: "POVM knowledge document (2021), Table 4.3, variant 2c"
ruleset: anchor-settlement@ppl-2020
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
    delta_F: {value: 1024.3, unit: kN, rel_tol: 0.002, origin: recomputed, printed: 1020}
    load_case: {value: 2, unit: "-", abs_tol: 0.001, origin: recomputed}
    alpha: {value: 6.1152, unit: "-", rel_tol: 0.002, origin: recomputed}
    gamma_zb: {value: 1.25, unit: "-", abs_tol: 0.001, origin: recomputed}
    F_total: {value: 1158.3, unit: kN, rel_tol: 0.002, origin: recomputed}
    M_max: {value: 34.04, unit: kNm, rel_tol: 0.002, origin: recomputed}
    sigma_max: {value: 473.48, unit: MPa, rel_tol: 0.002, origin: recomputed}
    y_max: {value: 0.26812, unit: m, rel_tol: 0.002, origin: recomputed}
  verdict: incomplete
  checks:
    wall-stiffness: out-of-scope
    wall-model-range: not-applicable
---
title: "Dike example 2d: mean settlement, wall spring with the angle"
source: "POVM knowledge document (2021), Table 4.3, variant 2d"
ruleset: anchor-settlement@ppl-2020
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
  k_wall: 54740 kN/m
expect:
  values:
    delta_F: {value: 1142.4, unit: kN, rel_tol: 0.002, origin: recomputed, printed: 1137}
    load_case: {value: 2, unit: "-", abs_tol: 0.001, origin: recomputed}
    alpha: {value: 6.8206, unit: "-", rel_tol: 0.002, origin: recomputed}
    gamma_zb: {value: 1.25, unit: "-", abs_tol: 0.001, origin: recomputed}
    F_total: {value: 1276.4, unit: kN, rel_tol: 0.002, origin: recomputed}
    M_max: {value: 30.97, unit: kNm, rel_tol: 0.002, origin: recomputed}
    sigma_max: {value: 458.23, unit: MPa, rel_tol: 0.002, origin: recomputed}
    y_max: {value: 0.26812, unit: m, rel_tol: 0.002, origin: recomputed}
  verdict: incomplete
  checks:
    wall-stiffness: not-applicable
    wall-model-range: not-applicable

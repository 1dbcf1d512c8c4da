# L and EI_wall are fitted. Variants 3 agree with print when the rod weight is left out.
title: "Dike example 3a: decreasing settlement, analytical wall spring"
source: "POVM knowledge document (2021), Table 4.2 and Table 4.3, variant 3a"
ruleset: anchor-settlement@povm-2021
inputs:
  L: 25 m
  beta: 40 deg
  D: 101.6 mm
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
    q_perp: {value: 22.6, unit: kN/m, rel_tol: 0.005, origin: printed}
    k_low: {value: 27400, unit: kN/m, rel_tol: 0.005, origin: printed}
    k_mid: {value: 54739, unit: kN/m, rel_tol: 0.002, origin: recomputed, printed: 54800}
    k_high: {value: 109478, unit: kN/m, rel_tol: 0.002, origin: recomputed, printed: 109600}
    delta_F: {value: 889, unit: kN, rel_tol: 0.005, origin: printed}
    load_case: {value: 2, unit: "-", abs_tol: 0.001, origin: recomputed}
    alpha: {value: 5.3061, unit: "-", rel_tol: 0.002, origin: recomputed}
    gamma_zb: {value: 1.25, unit: "-", abs_tol: 0.001, origin: recomputed}
    F_total: {value: 1022.8, unit: kN, rel_tol: 0.002, origin: recomputed}
    M_max: {value: 29.339, unit: kNm, rel_tol: 0.002, origin: recomputed}
    sigma_max: {value: 411.1, unit: MPa, rel_tol: 0.002, origin: recomputed}
    y_max: {value: 0.39834, unit: m, rel_tol: 0.002, origin: recomputed}
    L_n: {value: 5.4614, unit: m, rel_tol: 0.002, origin: recomputed}
    y_0: {value: 0.79981, unit: m, rel_tol: 0.002, origin: recomputed}
    n_ratio: {value: 2.0078, unit: "-", rel_tol: 0.002, origin: recomputed}
    theta_head: {value: 8.2995, unit: deg, rel_tol: 0.002, origin: recomputed}
  verdict: incomplete
  checks:
    wall-stiffness: pass
    wall-model-range: not-applicable
---
title: "Dike example 3c: decreasing settlement, drained wall spring as printed"
source: "POVM knowledge document (2021), Table 4.3, variant 3c"
ruleset: anchor-settlement@povm-2021
inputs:
  L: 25 m
  beta: 40 deg
  D: 101.6 mm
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
  k_wall: 28500 kN/m
expect:
  values:
    delta_F: {value: 651.22, unit: kN, rel_tol: 0.002, origin: recomputed, printed: 653}
    load_case: {value: 2, unit: "-", abs_tol: 0.001, origin: recomputed}
    alpha: {value: 3.8879, unit: "-", rel_tol: 0.002, origin: recomputed}
    gamma_zb: {value: 1.25, unit: "-", abs_tol: 0.001, origin: recomputed}
    F_total: {value: 785.22, unit: kN, rel_tol: 0.002, origin: recomputed}
    M_max: {value: 37.852, unit: kNm, rel_tol: 0.002, origin: recomputed}
    sigma_max: {value: 464.48, unit: MPa, rel_tol: 0.002, origin: recomputed}
    y_max: {value: 0.39834, unit: m, rel_tol: 0.002, origin: recomputed}
    L_n: {value: 4.8082, unit: m, rel_tol: 0.002, origin: recomputed}
    k_req: {value: 27370, unit: kN/m, rel_tol: 0.002, origin: recomputed}
  verdict: incomplete
  checks:
    wall-stiffness: pass
    wall-model-range: not-applicable

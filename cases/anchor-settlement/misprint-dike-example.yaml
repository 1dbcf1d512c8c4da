# Printed figures that do not follow from their stated inputs.
title: "Variant 3a with the line load that the table caption states"
source: "POVM knowledge document (2021), Table 4.3, variant 3a"
ruleset: anchor-settlement@povm-2021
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
    delta_F: {value: 896.05, unit: kN, rel_tol: 0.002, origin: recomputed, printed: 889}
    load_case: {value: 2, unit: "-", abs_tol: 0.001, origin: recomputed}
    alpha: {value: 5.3495, unit: "-", rel_tol: 0.002, origin: recomputed}
    gamma_zb: {value: 1.25, unit: "-", abs_tol: 0.001, origin: recomputed}
    F_total: {value: 1030, unit: kN, rel_tol: 0.002, origin: recomputed}
    M_max: {value: 29.959, unit: kNm, rel_tol: 0.002, origin: recomputed}
    sigma_max: {value: 418.02, unit: MPa, rel_tol: 0.002, origin: recomputed}
    y_max: {value: 0.39834, unit: m, rel_tol: 0.002, origin: recomputed}
  verdict: incomplete
  checks:
    wall-stiffness: pass
    wall-model-range: not-applicable
---
title: "Variant 3c with the wall spring from 900 kN and 0.04 m"
source: "POVM knowledge document (2021), 4.3 a) and 4.4"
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
  dF_wall: 900 kN
  du_wall: 0.04 m
expect:
  values:
    k_eff: {value: 29372, unit: kN/m, rel_tol: 0.002, origin: recomputed, printed: 28500}
    delta_F: {value: 661.71, unit: kN, rel_tol: 0.002, origin: recomputed, printed: 647}
    load_case: {value: 2, unit: "-", abs_tol: 0.001, origin: recomputed}
    alpha: {value: 3.9505, unit: "-", rel_tol: 0.002, origin: recomputed}
    gamma_zb: {value: 1.25, unit: "-", abs_tol: 0.001, origin: recomputed}
    F_total: {value: 795.71, unit: kN, rel_tol: 0.002, origin: recomputed}
    M_max: {value: 37.373, unit: kNm, rel_tol: 0.002, origin: recomputed}
    sigma_max: {value: 461.12, unit: MPa, rel_tol: 0.002, origin: recomputed}
    y_max: {value: 0.39834, unit: m, rel_tol: 0.002, origin: recomputed}
  verdict: incomplete
  checks:
    wall-stiffness: pass
    wall-model-range: pass
---
title: "Variant 1c with the mean settlement at 0.65 times 0.52 m"
source: "POVM knowledge document (2021), Table 4.3, variant 1c and its note"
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
  u_mean: 0.338 m
  EI_wall: 138000 kNm2/m
  c_bed: 4500 kN/m3
  cover: 2 m
expect:
  values:
    delta_F: {value: 555.81, unit: kN, rel_tol: 0.002, origin: recomputed, printed: 575}
    load_case: {value: 2, unit: "-", abs_tol: 0.001, origin: recomputed}
    alpha: {value: 4.1478, unit: "-", rel_tol: 0.002, origin: recomputed}
    gamma_zb: {value: 1, unit: "-", abs_tol: 0.001, origin: recomputed}
    F_total: {value: 689.81, unit: kN, rel_tol: 0.002, origin: recomputed}
    M_max: {value: 47.05, unit: kNm, rel_tol: 0.002, origin: recomputed}
    sigma_max: {value: 542.04, unit: MPa, rel_tol: 0.002, origin: recomputed}
    y_max: {value: 0.25892, unit: m, rel_tol: 0.002, origin: recomputed}
  verdict: incomplete
  checks:
    wall-stiffness: out-of-scope
    wall-model-range: not-applicable
---
title: "Variant 1a with the real 101.6 x 22.2 tube instead of a solid bar"
source: "POVM knowledge document (2021), 4.1"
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
  t_wall: 22.2 mm
expect:
  values:
    EA: {value: 1160000, unit: kN, rel_tol: 0.005, origin: printed}
    delta_F: {value: 372.02, unit: kN, rel_tol: 0.002, origin: recomputed, printed: 419}
    load_case: {value: 2, unit: "-", abs_tol: 0.001, origin: recomputed}
    alpha: {value: 2.7763, unit: "-", rel_tol: 0.002, origin: recomputed}
    gamma_zb: {value: 1, unit: "-", abs_tol: 0.001, origin: recomputed}
    F_total: {value: 506.02, unit: kN, rel_tol: 0.002, origin: recomputed}
    M_max: {value: 57.694, unit: kNm, rel_tol: 0.002, origin: recomputed}
    sigma_max: {value: 714.3, unit: MPa, rel_tol: 0.002, origin: recomputed}
    y_max: {value: 0.19917, unit: m, rel_tol: 0.002, origin: recomputed}
  verdict: incomplete
  checks:
    wall-stiffness: out-of-scope
    wall-model-range: not-applicable

# The rod weight (0.3 kN/m, from the section) is in the printed figures although the text denies it.
title: "Cofferdam tie, uniform settlement of 0.15 m"
source: "Dijkstra (2015), 3.4.2, Table 3.2"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 22 m
  beta: 0 deg
  D: 70 mm
  g_rod: 0.3 kN/m
  F_0: 900 kN
  u_head: 0.15 m
  layers:
    - {length: 22 m, soil: sand, q_z: 7.8 kN/m}
expect:
  values:
    F_total: {value: 1061, unit: kN, abs_tol: 2.6, origin: printed}
    delta_F: {value: 161, unit: kN, abs_tol: 0.82, origin: printed}
    alpha: {value: 0.18, unit: "-", abs_tol: 0.0054, origin: printed}
    y_max: {value: 0.15, unit: m, abs_tol: 0.0053, origin: printed}
    M_max: {value: 1.9, unit: kNm, abs_tol: 0.054, origin: printed}
    sigma_max: {value: 332, unit: MPa, abs_tol: 1.2, origin: printed}
    theta_head: {value: 2.5, unit: deg, abs_tol: 0.055, origin: printed}
    V_max: {value: 3.912, unit: kN, rel_tol: 0.005, origin: recomputed}
    delta_L: {value: 4.3853, unit: mm, rel_tol: 0.005, origin: recomputed}
---
title: "The same with w_p halved to 7 mm"
source: "Dijkstra (2015), 3.5.3, Table 3.3 (its column heads are swapped)"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 22 m
  beta: 0 deg
  D: 70 mm
  g_rod: 0.3 kN/m
  F_0: 900 kN
  u_head: 0.15 m
  layers:
    - {length: 22 m, soil: sand, q_z: 7.8 kN/m, w_p: 7 mm}
expect:
  values:
    F_total: {value: 1066, unit: kN, abs_tol: 2.6, origin: printed}
    delta_F: {value: 166, unit: kN, abs_tol: 0.83, origin: printed}
    alpha: {value: 0.18, unit: "-", abs_tol: 0.0054, origin: printed}
    y_max: {value: 0.15, unit: m, abs_tol: 0.0053, origin: printed}
    M_max: {value: 1.9, unit: kNm, abs_tol: 0.054, origin: printed}
    sigma_max: {value: 333, unit: MPa, abs_tol: 1.2, origin: printed}
    theta_head: {value: 2.5, unit: deg, abs_tol: 0.055, origin: printed}
    V_max: {value: 3.9029, unit: kN, rel_tol: 0.005, origin: recomputed}
    delta_L: {value: 4.5196, unit: mm, rel_tol: 0.005, origin: recomputed}

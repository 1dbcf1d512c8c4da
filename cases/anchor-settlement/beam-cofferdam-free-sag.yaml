# The rod weight (0.3 kN/m, from the section) is in the printed figures although the text denies it. Any
# settlement above 0.36 m gives the same result.
title: "Cofferdam tie, soil flows past the whole rod"
source: "Dijkstra (2015), 3.4.1, Table 3.1"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 22 m
  beta: 0 deg
  D: 70 mm
  g_rod: 0.3 kN/m
  F_0: 900 kN
  u_head: 1 m
  layers:
    - {length: 22 m, soil: sand, q_z: 7.8 kN/m}
expect:
  values:
    F_total: {value: 1423, unit: kN, abs_tol: 3.3, origin: printed}
    delta_F: {value: 523, unit: kN, abs_tol: 1.5, origin: printed}
    alpha: {value: 0.58159, unit: "-", rel_tol: 0.005, origin: recomputed, printed: 0.581}
    y_max: {value: 0.34, unit: m, abs_tol: 0.0057, origin: printed}
    M_max: {value: 1.4, unit: kNm, abs_tol: 0.053, origin: printed}
    sigma_max: {value: 412, unit: MPa, abs_tol: 1.3, origin: printed}
    theta_head: {value: 3.4, unit: deg, abs_tol: 0.057, origin: printed}
    EA: {value: 808200, unit: kN, abs_tol: 1700, origin: printed}
    I_rod: {value: 1178588, unit: mm4, abs_tol: 2400, origin: printed}
    W_rod: {value: 33670, unit: mm3, abs_tol: 72, origin: printed}
    V_max: {value: 3.3776, unit: kN, rel_tol: 0.005, origin: recomputed}
    R_head: {value: 89.1, unit: kN, rel_tol: 0.005, origin: recomputed}
    delta_L: {value: 14.249, unit: mm, rel_tol: 0.005, origin: recomputed}
    bedding_ratio: {value: 0, unit: "-", abs_tol: 0.005, origin: recomputed}
---
title: "The same without the rod weight, as the text describes it"
source: "Dijkstra (2015), 3.4.1"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 22 m
  beta: 0 deg
  D: 70 mm
  F_0: 900 kN
  u_head: 1 m
  layers:
    - {length: 22 m, soil: sand, q_z: 7.8 kN/m}
expect:
  values:
    delta_F: {value: 500.98, unit: kN, rel_tol: 0.005, origin: recomputed, printed: 523}
    F_total: {value: 1401, unit: kN, rel_tol: 0.005, origin: recomputed}
    y_max: {value: 0.33585, unit: m, rel_tol: 0.005, origin: recomputed}
    M_max: {value: 1.378, unit: kNm, rel_tol: 0.005, origin: recomputed}
    V_max: {value: 3.2784, unit: kN, rel_tol: 0.005, origin: recomputed}
    sigma_max: {value: 404.96, unit: MPa, rel_tol: 0.005, origin: recomputed}
    theta_head: {value: 3.371, unit: deg, rel_tol: 0.005, origin: recomputed}

# The example of CUR 166 itself. Print includes the rod weight and rounds q_0 up to 10.4 kN/m.
# spacing and u_head are not printed; they do not affect the printed figures.
title: "Cofferdam tie in sand fill, rigid wall, free sag"
source: "Dijkstra (2015), 3.4, Table 3.1"
ruleset: anchor-settlement@cur166-2012
inputs:
  L: 22 m
  beta: 0 deg
  D: 70 mm
  g_rod: 0.302 kN/m
  F_0: 900 kN
  spacing: 1 m
  layers:
    - {length: 22 m, soil: sand, sigma_v_eff: 90 kPa, phi: 30 deg}
  installation: backfilled
  u_head: 1 m
  k_wall: 1000000000000 kN/m
expect:
  values:
    q_v: {value: 7.8, unit: kN/m, abs_tol: 0.055, origin: printed}
    EA: {value: 808200, unit: kN, rel_tol: 0.005, origin: printed}
    I_rod: {value: 1178588, unit: mm4, rel_tol: 0.005, origin: printed}
    W_rod: {value: 33670, unit: mm3, rel_tol: 0.005, origin: printed}
    F_total: {value: 1423.8, unit: kN, rel_tol: 0.002, origin: recomputed, printed: 1427}
    delta_F: {value: 523.8, unit: kN, rel_tol: 0.002, origin: recomputed, printed: 527}
    alpha: {value: 0.582, unit: "-", rel_tol: 0.002, origin: recomputed, printed: 0.585}
    y_max: {value: 0.36, unit: m, abs_tol: 0.0055, origin: printed}
    M_max: {value: 1.8, unit: kNm, abs_tol: 0.055, origin: printed}
    sigma_max: {value: 423.41, unit: MPa, rel_tol: 0.002, origin: recomputed, printed: 424}
    load_case: {value: 1, unit: "-", abs_tol: 0.001, origin: recomputed}
    theta_head: {value: 3.5944, unit: deg, rel_tol: 0.002, origin: recomputed}
    R_head: {value: 89.437, unit: kN, rel_tol: 0.002, origin: recomputed}
    V_wall: {value: 89.437, unit: kN/m, rel_tol: 0.002, origin: recomputed}

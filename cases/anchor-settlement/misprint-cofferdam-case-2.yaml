# The printed force increase does not follow from the case 2 equation.
title: "Cofferdam tie in sand fill, rigid wall, 0.15 m settlement"
source: "Dijkstra (2015), 3.4.2, Table 3.2"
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
  u_head: 0.15 m
  k_wall: 1000000000000 kN/m
expect:
  values:
    y_max: {value: 0.15, unit: m, abs_tol: 0.0055, origin: printed}
    alpha: {value: 0.1836, unit: "-", rel_tol: 0.002, origin: recomputed, printed: 0.23}
    delta_F: {value: 165.24, unit: kN, rel_tol: 0.002, origin: recomputed, printed: 207}
    F_total: {value: 1065.2, unit: kN, rel_tol: 0.002, origin: recomputed, printed: 1107}
    M_max: {value: 2.4053, unit: kNm, rel_tol: 0.002, origin: recomputed, printed: 2.3}
    sigma_max: {value: 348.23, unit: MPa, rel_tol: 0.002, origin: recomputed, printed: 356}
    load_case: {value: 2, unit: "-", abs_tol: 0.001, origin: recomputed}
    n_ratio: {value: 2.3771, unit: "-", rel_tol: 0.002, origin: recomputed}
    L_n: {value: 12.342, unit: m, rel_tol: 0.002, origin: recomputed}

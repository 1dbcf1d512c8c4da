# ASSUMED: Figure 5.7 is lost: 30 deg and 20 m (from the levels and Table 5.2), water at NAP 0, and the 40 kPa
# surcharge of chapters 6 and 7, which the printed shear forces need.
title: "Clay, 0.50 m at the head"
source: "Dijkstra (2015), Tables 5.1 and 5.2"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 20 m
  beta: 30 deg
  D: 51 mm
  t_wall: 10 mm
  f_y: 550 MPa
  f_u: 720 MPa
  g_rod: 0.1 kN/m
  F_0: 285 kN
  profile: decreasing
  u_head: 0.5 m
  layers:
    - {length: 20 m, soil: clay, sigma_v_eff: 102 kPa, gamma_eff: 6 kN/m3, phi: 20 deg, c_eff: 5 kPa}
expect:
  values:
    delta_F: {value: 258.01, unit: kN, rel_tol: 0.005, origin: recomputed, printed: 249}
    y_max: {value: 0.34349, unit: m, rel_tol: 0.005, origin: recomputed, printed: 0.34}
    M_max: {value: 1.5841, unit: kNm, rel_tol: 0.005, origin: recomputed, printed: 1.5}
    V_max: {value: 4.2791, unit: kN, rel_tol: 0.005, origin: recomputed, printed: 4.3}
    sigma_M: {value: 140.87, unit: MPa, rel_tol: 0.005, origin: recomputed, printed: 131}
    sigma_max_d: {value: 667.83, unit: MPa, rel_tol: 0.005, origin: recomputed, printed: 649}
    P_d_rod: {value: 678.76, unit: kN, rel_tol: 0.005, origin: recomputed, printed: 667}
    delta_L: {value: 19.077, unit: mm, rel_tol: 0.005, origin: recomputed, printed: 18.4}
    F_total: {value: 543.01, unit: kN, rel_tol: 0.005, origin: recomputed}
    sigma_max: {value: 562.44, unit: MPa, rel_tol: 0.005, origin: recomputed}
    theta_head: {value: 7.0069, unit: deg, rel_tol: 0.005, origin: recomputed}
  verdict: fail
  checks:
    rod-uls: fail
    rod-sls: pass
    rod-stress: fail
    rod-stress-design: fail
    rod-shear: pass
---
# ASSUMED: as above.
title: "Clay, 0.24 m at the head"
source: "Dijkstra (2015), Table 5.1"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 20 m
  beta: 30 deg
  D: 51 mm
  t_wall: 10 mm
  f_y: 550 MPa
  f_u: 720 MPa
  g_rod: 0.1 kN/m
  F_0: 285 kN
  profile: decreasing
  u_head: 0.24 m
  layers:
    - {length: 20 m, soil: clay, sigma_v_eff: 102 kPa, gamma_eff: 6 kN/m3, phi: 20 deg, c_eff: 5 kPa}
expect:
  values:
    delta_F: {value: 103.63, unit: kN, rel_tol: 0.005, origin: recomputed, printed: 101}
    y_max: {value: 0.18556, unit: m, rel_tol: 0.005, origin: recomputed, printed: 0.18}
    M_max: {value: 2.0337, unit: kNm, rel_tol: 0.005, origin: recomputed, printed: 2.0}
    V_max: {value: 5.0662, unit: kN, rel_tol: 0.005, origin: recomputed, printed: 5.0}
    sigma_M: {value: 180.85, unit: MPa, rel_tol: 0.005, origin: recomputed, printed: 175}
    sigma_max_d: {value: 558, unit: MPa, rel_tol: 0.005, origin: recomputed, printed: 550}
    P_d_rod: {value: 485.79, unit: kN, rel_tol: 0.005, origin: recomputed, printed: 483}
    F_total: {value: 388.63, unit: kN, rel_tol: 0.005, origin: recomputed}
    sigma_max: {value: 482.57, unit: MPa, rel_tol: 0.005, origin: recomputed}
    theta_head: {value: 5.672, unit: deg, rel_tol: 0.005, origin: recomputed}
  verdict: fail
  checks:
    rod-uls: pass
    rod-sls: pass
    rod-stress: pass
    rod-stress-design: fail
    rod-shear: pass
---
# ASSUMED: as above.
title: "Clay, 0.20 m at the head"
source: "Dijkstra (2015), Table 7.4"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 20 m
  beta: 30 deg
  D: 51 mm
  t_wall: 10 mm
  f_y: 550 MPa
  f_u: 720 MPa
  g_rod: 0.1 kN/m
  F_0: 285 kN
  profile: decreasing
  u_head: 0.2 m
  layers:
    - {length: 20 m, soil: clay, sigma_v_eff: 102 kPa, gamma_eff: 6 kN/m3, phi: 20 deg, c_eff: 5 kPa}
expect:
  values:
    delta_F: {value: 80.172, unit: kN, rel_tol: 0.005, origin: recomputed, printed: 79}
    y_max: {value: 0.15734, unit: m, rel_tol: 0.005, origin: recomputed, printed: 0.16}
    M_max: {value: 2.1048, unit: kNm, rel_tol: 0.005, origin: recomputed, printed: 2.0}
    sigma_M: {value: 187.17, unit: MPa, rel_tol: 0.005, origin: recomputed, printed: 182}
    sigma_max_d: {value: 541.56, unit: MPa, rel_tol: 0.005, origin: recomputed, printed: 535}
    P_d_rod: {value: 456.46, unit: kN, rel_tol: 0.005, origin: recomputed, printed: 455}
    F_total: {value: 365.17, unit: kN, rel_tol: 0.005, origin: recomputed}
    V_max: {value: 5.2245, unit: kN, rel_tol: 0.005, origin: recomputed}
    sigma_max: {value: 470.68, unit: MPa, rel_tol: 0.005, origin: recomputed}
    theta_head: {value: 5.2568, unit: deg, rel_tol: 0.005, origin: recomputed}
  verdict: incomplete
  checks:
    rod-uls: pass
    rod-sls: pass
    rod-stress: pass
    rod-stress-design: pass
    rod-shear: pass

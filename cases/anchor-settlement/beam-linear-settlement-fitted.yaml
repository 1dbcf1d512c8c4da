# ASSUMED: as beam-linear-settlement-elastic.yaml, but with gamma_eff fitted (1.5 kN/m3 where the stated soil has 6).
title: "Clay, 0.50 m at the head, fitted stress gradient"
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
    - {length: 20 m, soil: clay, sigma_v_eff: 79.5 kPa, gamma_eff: 1.5 kN/m3, phi: 20 deg, c_eff: 5 kPa}
expect:
  values:
    delta_F: {value: 249.1, unit: kN, rel_tol: 0.005, origin: recomputed, printed: 249}
    y_max: {value: 0.33914, unit: m, rel_tol: 0.005, origin: recomputed, printed: 0.34}
    M_max: {value: 1.4748, unit: kNm, rel_tol: 0.005, origin: recomputed, printed: 1.5}
    V_max: {value: 4.2805, unit: kN, rel_tol: 0.005, origin: recomputed, printed: 4.3}
    sigma_M: {value: 131.15, unit: MPa, rel_tol: 0.005, origin: recomputed, printed: 131}
    sigma_max_d: {value: 649.47, unit: MPa, rel_tol: 0.005, origin: recomputed, printed: 649}
    P_d_rod: {value: 667.63, unit: kN, rel_tol: 0.005, origin: recomputed, printed: 667}
    delta_L: {value: 18.418, unit: mm, rel_tol: 0.005, origin: recomputed, printed: 18.4}
---
# ASSUMED: as above.
title: "Clay, 0.24 m at the head, fitted stress gradient"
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
    - {length: 20 m, soil: clay, sigma_v_eff: 79.5 kPa, gamma_eff: 1.5 kN/m3, phi: 20 deg, c_eff: 5 kPa}
expect:
  values:
    delta_F: {value: 101.41, unit: kN, rel_tol: 0.005, origin: recomputed, printed: 101}
    y_max: {value: 0.18445, unit: m, rel_tol: 0.005, origin: recomputed, printed: 0.18}
    M_max: {value: 1.9642, unit: kNm, rel_tol: 0.005, origin: recomputed, printed: 2.0}
    V_max: {value: 5.0336, unit: kN, rel_tol: 0.005, origin: recomputed, printed: 5.0}
    sigma_M: {value: 174.67, unit: MPa, rel_tol: 0.005, origin: recomputed, printed: 175}
    sigma_max_d: {value: 549.66, unit: MPa, rel_tol: 0.005, origin: recomputed, printed: 550}
    P_d_rod: {value: 483.01, unit: kN, rel_tol: 0.005, origin: recomputed, printed: 483}
---
# ASSUMED: as above.
title: "Clay, 0.20 m at the head, fitted stress gradient"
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
    - {length: 20 m, soil: clay, sigma_v_eff: 79.5 kPa, gamma_eff: 1.5 kN/m3, phi: 20 deg, c_eff: 5 kPa}
expect:
  values:
    delta_F: {value: 78.623, unit: kN, rel_tol: 0.005, origin: recomputed, printed: 79}
    y_max: {value: 0.15652, unit: m, rel_tol: 0.005, origin: recomputed, printed: 0.16}
    M_max: {value: 2.0423, unit: kNm, rel_tol: 0.005, origin: recomputed, printed: 2.0}
    sigma_M: {value: 181.62, unit: MPa, rel_tol: 0.005, origin: recomputed, printed: 182}
    sigma_max_d: {value: 534.5, unit: MPa, rel_tol: 0.005, origin: recomputed, printed: 535}
    P_d_rod: {value: 454.53, unit: kN, rel_tol: 0.005, origin: recomputed, printed: 455}
  verdict: incomplete
  checks:
    rod-uls: pass
    rod-sls: pass
    rod-stress: pass
    rod-stress-design: pass
    rod-shear: pass
---
# ASSUMED: as above.
title: "Plastic analysis, lighter tube, fitted stress gradient"
source: "Dijkstra (2015), Table 7.4"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 20 m
  beta: 30 deg
  D: 42.4 mm
  t_wall: 8 mm
  f_y: 550 MPa
  f_u: 720 MPa
  g_rod: 0.07 kN/m
  F_0: 285 kN
  profile: decreasing
  u_head: 0.2 m
  layers:
    - {length: 20 m, soil: clay, sigma_v_eff: 79.5 kPa, gamma_eff: 1.5 kN/m3, phi: 20 deg, c_eff: 5 kPa}
  analysis: plastic
  head_type: rocker-plate
expect:
  values:
    delta_F: {value: 53.184, unit: kN, rel_tol: 0.005, origin: recomputed, printed: 53}
    y_max: {value: 0.15634, unit: m, rel_tol: 0.005, origin: recomputed, printed: 0.16}
    P_d_rod: {value: 422.73, unit: kN, rel_tol: 0.005, origin: recomputed, printed: 423}
    sigma_max_d: {value: 488.95, unit: MPa, rel_tol: 0.005, origin: recomputed, printed: 489}
    kappa_max: {value: 0.031852, unit: 1/m, rel_tol: 0.005, origin: recomputed}
    eps_max: {value: 0.0036789, unit: "-", rel_tol: 0.005, origin: recomputed}
  verdict: fail
  checks:
    rod-uls: pass
    rod-sls: pass
    rod-stress-design: pass
    rod-shear: pass
    hinged-head: pass
    rod-strain: pass
    section-class: pass
    yield-limit: fail

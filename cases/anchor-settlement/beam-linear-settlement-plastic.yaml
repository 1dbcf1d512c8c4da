# ASSUMED: Figure 5.7 is lost: 30 deg and 20 m (from the levels and Table 5.2), water at NAP 0, and the 40 kPa
# surcharge of chapters 6 and 7, which the printed shear forces need. The thesis caps the force at the resistance.
title: "Plastic analysis, 0.50 m at the head"
source: "Dijkstra (2015), Table 5.2, (5.19)"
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
  analysis: plastic
  head_type: rocker-plate
expect:
  values:
    delta_F: {value: 260.71, unit: kN, rel_tol: 0.005, origin: recomputed, printed: 249}
    y_max: {value: 0.34437, unit: m, rel_tol: 0.005, origin: recomputed, printed: 0.34}
    delta_L: {value: 19.276, unit: mm, rel_tol: 0.005, origin: recomputed, printed: 18.7}
    kappa_max: {value: 0.027035, unit: 1/m, rel_tol: 0.005, origin: recomputed, printed: 0.025}
    eps_max: {value: 0.0039006, unit: "-", rel_tol: 0.005, origin: recomputed, printed: 0.00377}
    sigma_max_d: {value: 529.58, unit: MPa, rel_tol: 0.005, origin: recomputed, printed: 518}
    F_total: {value: 545.71, unit: kN, rel_tol: 0.005, origin: recomputed}
    M_max: {value: 0, unit: kNm, abs_tol: 0.001, origin: recomputed}
    V_max: {value: 4.2791, unit: kN, rel_tol: 0.005, origin: recomputed}
    sigma_max: {value: 423.67, unit: MPa, rel_tol: 0.005, origin: recomputed}
    theta_head: {value: 7.4161, unit: deg, rel_tol: 0.005, origin: recomputed}
  verdict: fail
  checks:
    rod-uls: fail
    rod-sls: pass
    rod-stress-design: pass
    rod-shear: pass
    hinged-head: pass
    rod-strain: pass
    section-class: pass
    yield-limit: fail
---
# ASSUMED: as above. The printed strain lacks the factor 1.25.
title: "Plastic analysis, lighter tube, 0.20 m at the head"
source: "Dijkstra (2015), 7.3, Table 7.4"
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
    - {length: 20 m, soil: clay, sigma_v_eff: 102 kPa, gamma_eff: 6 kN/m3, phi: 20 deg, c_eff: 5 kPa}
  analysis: plastic
  head_type: rocker-plate
expect:
  values:
    delta_F: {value: 54.332, unit: kN, rel_tol: 0.005, origin: recomputed, printed: 53}
    y_max: {value: 0.15721, unit: m, rel_tol: 0.005, origin: recomputed, printed: 0.16}
    P_d_rod: {value: 424.17, unit: kN, rel_tol: 0.005, origin: recomputed, printed: 423}
    sigma_max_d: {value: 490.61, unit: MPa, rel_tol: 0.005, origin: recomputed, printed: 489}
    eps_max: {value: 0.0037608, unit: "-", rel_tol: 0.005, origin: recomputed, printed: 0.0032}
    kappa_max: {value: 0.033598, unit: 1/m, rel_tol: 0.005, origin: recomputed}
    V_max: {value: 3.0839, unit: kN, rel_tol: 0.005, origin: recomputed}
    M_max: {value: 0, unit: kNm, abs_tol: 0.001, origin: recomputed}
    theta_head: {value: 5.7054, unit: deg, rel_tol: 0.005, origin: recomputed}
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

# The design of complete-design.yaml, unchanged.
title: "Quay wall anchor with every input given"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 24 m
  beta: 35 deg
  D: 82.5 mm
  t_wall: 20 mm
  f_y: 500 MPa
  f_u: 700 MPa
  t_corr: 1.2 mm
  A_s: 3200 mm2
  g_rod: 0.31 kN/m
  F_0: 450 kN
  F_gov: 580 kN
  spacing: 2.8 m
  layers:
    - {length: 6 m, soil: clay, s_u: 32 kPa}
    - {length: 14 m, soil: clay, s_u: 24 kPa}
    - {length: 4 m, soil: sand, sigma_v_eff: 130 kPa, phi: 30 deg}
  profile: decreasing
  u_head: 0.12 m
  u_mean: 0.06 m
  EI_wall: 79000 kNm2/m
  c_bed: 6000 kN/m3
  cover: 4.5 m
  head_type: rocker-plate
  theta_allow: 8 deg
  R_a: 1300 kN
  all_tested: true
expect:
  values:
    delta_F: {value: 84.752, unit: kN, rel_tol: 0.005, origin: recomputed}
    F_total: {value: 534.75, unit: kN, rel_tol: 0.005, origin: recomputed}
    sigma_max_d: {value: 462.42, unit: MPa, rel_tol: 0.005, origin: recomputed}
    V_max: {value: 23.281, unit: kN, rel_tol: 0.005, origin: recomputed}
    theta_head: {value: 3.591, unit: deg, rel_tol: 0.005, origin: recomputed}
    P_d_rod: {value: 830.94, unit: kN, rel_tol: 0.005, origin: recomputed}
    P_d_grout: {value: 731.23, unit: kN, rel_tol: 0.005, origin: recomputed}
    R_t_d: {value: 1612.8, unit: kN, rel_tol: 0.005, origin: recomputed}
    R_a_d: {value: 1083.3, unit: kN, rel_tol: 0.005, origin: recomputed}
    M_max: {value: 12.293, unit: kNm, rel_tol: 0.005, origin: recomputed}
  verdict: pass
  checks:
    rod-uls: pass
    rod-sls: pass
    rod-stress: pass
    rod-stress-design: pass
    rod-shear: pass
    grout-body: pass
    failure-order: pass
    head-rotation: pass
    sleeve-clearance: not-applicable
    hinged-head: not-applicable
    rod-strain: not-applicable
    section-class: not-applicable
    yield-limit: not-applicable
---
title: "The same with 0.35 m of settlement and a trumpet, elastic"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 24 m
  beta: 35 deg
  D: 82.5 mm
  t_wall: 20 mm
  f_y: 500 MPa
  f_u: 700 MPa
  t_corr: 1.2 mm
  A_s: 3200 mm2
  g_rod: 0.31 kN/m
  F_0: 450 kN
  F_gov: 580 kN
  spacing: 2.8 m
  layers:
    - {length: 6 m, soil: clay, s_u: 32 kPa}
    - {length: 14 m, soil: clay, s_u: 24 kPa}
    - {length: 4 m, soil: sand, sigma_v_eff: 130 kPa, phi: 30 deg}
  profile: decreasing
  u_head: 0.35 m
  u_mean: 0.175 m
  EI_wall: 79000 kNm2/m
  c_bed: 6000 kN/m3
  cover: 4.5 m
  head_type: rocker-plate
  theta_allow: 8 deg
  R_a: 1450 kN
  all_tested: true
  L_sleeve: 1 m
  gap_sleeve: 120 mm
expect:
  values:
    delta_F: {value: 412.18, unit: kN, rel_tol: 0.005, origin: recomputed}
    F_total: {value: 862.18, unit: kN, rel_tol: 0.005, origin: recomputed}
    sigma_max_d: {value: 596.9, unit: MPa, rel_tol: 0.005, origin: recomputed}
    V_max: {value: 11.025, unit: kN, rel_tol: 0.005, origin: recomputed}
    theta_head: {value: 5.7216, unit: deg, rel_tol: 0.005, origin: recomputed}
    P_d_rod: {value: 1240.2, unit: kN, rel_tol: 0.005, origin: recomputed}
    P_d_grout: {value: 1091.4, unit: kN, rel_tol: 0.005, origin: recomputed}
    R_t_d: {value: 1612.8, unit: kN, rel_tol: 0.005, origin: recomputed}
    R_a_d: {value: 1208.3, unit: kN, rel_tol: 0.005, origin: recomputed}
    M_max: {value: 13.424, unit: kNm, rel_tol: 0.005, origin: recomputed}
    y_sleeve: {value: 98.021, unit: mm, rel_tol: 0.005, origin: recomputed}
  verdict: fail
  checks:
    rod-uls: pass
    rod-sls: pass
    rod-stress: pass
    rod-stress-design: fail
    rod-shear: pass
    grout-body: pass
    failure-order: pass
    head-rotation: pass
    sleeve-clearance: pass
    hinged-head: not-applicable
    rod-strain: not-applicable
    section-class: not-applicable
    yield-limit: not-applicable
---
title: "The same with 0.35 m of settlement and a trumpet, plastic"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 24 m
  beta: 35 deg
  D: 82.5 mm
  t_wall: 20 mm
  f_y: 500 MPa
  f_u: 700 MPa
  t_corr: 1.2 mm
  A_s: 3200 mm2
  g_rod: 0.31 kN/m
  F_0: 450 kN
  F_gov: 580 kN
  spacing: 2.8 m
  layers:
    - {length: 6 m, soil: clay, s_u: 32 kPa}
    - {length: 14 m, soil: clay, s_u: 24 kPa}
    - {length: 4 m, soil: sand, sigma_v_eff: 130 kPa, phi: 30 deg}
  profile: decreasing
  u_head: 0.35 m
  u_mean: 0.175 m
  EI_wall: 79000 kNm2/m
  c_bed: 6000 kN/m3
  cover: 4.5 m
  head_type: rocker-plate
  theta_allow: 8 deg
  R_a: 1450 kN
  all_tested: true
  analysis: plastic
  L_sleeve: 1 m
  gap_sleeve: 120 mm
expect:
  values:
    delta_F: {value: 435.07, unit: kN, rel_tol: 0.005, origin: recomputed}
    F_total: {value: 885.07, unit: kN, rel_tol: 0.005, origin: recomputed}
    sigma_max_d: {value: 350.46, unit: MPa, rel_tol: 0.005, origin: recomputed}
    V_max: {value: 11.025, unit: kN, rel_tol: 0.005, origin: recomputed}
    theta_head: {value: 5.8929, unit: deg, rel_tol: 0.005, origin: recomputed}
    P_d_rod: {value: 1268.8, unit: kN, rel_tol: 0.005, origin: recomputed}
    P_d_grout: {value: 1116.6, unit: kN, rel_tol: 0.005, origin: recomputed}
    R_t_d: {value: 1612.8, unit: kN, rel_tol: 0.005, origin: recomputed}
    R_a_d: {value: 1208.3, unit: kN, rel_tol: 0.005, origin: recomputed}
    eps_max: {value: 0.0044138, unit: "-", rel_tol: 0.005, origin: recomputed}
    y_sleeve: {value: 103.07, unit: mm, rel_tol: 0.005, origin: recomputed}
  verdict: pass
  checks:
    rod-uls: pass
    rod-sls: pass
    rod-stress: not-applicable
    rod-stress-design: pass
    rod-shear: pass
    grout-body: pass
    failure-order: pass
    head-rotation: pass
    sleeve-clearance: pass
    hinged-head: pass
    rod-strain: pass
    section-class: pass
    yield-limit: pass

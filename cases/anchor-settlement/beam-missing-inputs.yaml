# Each case is a design of beam-complete-design.yaml with one piece of evidence taken away.
title: "Plastic, head type not stated"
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
  theta_allow: 8 deg
  R_a: 1450 kN
  all_tested: true
  analysis: plastic
  L_sleeve: 1 m
  gap_sleeve: 120 mm
expect:
  values:
    delta_F: {value: 435.07, unit: kN, rel_tol: 0.005, origin: recomputed}
  verdict: incomplete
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
    hinged-head: not-checked
    rod-strain: pass
    section-class: pass
    yield-limit: pass
---
title: "Trumpet without its free room"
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
expect:
  values:
    delta_F: {value: 435.07, unit: kN, rel_tol: 0.005, origin: recomputed}
  verdict: incomplete
  checks:
    rod-uls: pass
    rod-sls: pass
    rod-stress: not-applicable
    rod-stress-design: pass
    rod-shear: pass
    grout-body: pass
    failure-order: pass
    head-rotation: pass
    sleeve-clearance: not-checked
    hinged-head: pass
    rod-strain: pass
    section-class: pass
    yield-limit: pass
---
title: "Undrained without the rate of settlement"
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
  drainage: undrained
  c_v: 0.00000002 m2/s
expect:
  values:
    delta_F: {value: 71.602, unit: kN, rel_tol: 0.005, origin: recomputed}
  verdict: incomplete
  checks:
    rod-uls: not-checked
    rod-sls: not-checked
    rod-stress: not-checked
    rod-stress-design: not-checked
    rod-shear: not-checked
    grout-body: not-checked
    failure-order: pass
    head-rotation: not-checked
    sleeve-clearance: not-applicable
    hinged-head: not-applicable
    rod-strain: not-applicable
    section-class: not-applicable
    yield-limit: not-applicable

# Each case is complete-design.yaml with one piece of evidence taken away.
title: "No tensile strength"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@cur166-2012
inputs:
  L: 24 m
  beta: 35 deg
  D: 82.5 mm
  t_wall: 20 mm
  f_y: 500 MPa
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
    delta_F: {value: 33.713, unit: kN, rel_tol: 0.002, origin: recomputed}
    R_tg_d: {value: 1810.2, unit: kN, rel_tol: 0.002, origin: recomputed}
  verdict: incomplete
  checks:
    rod-uls: not-checked
    rod-sls: pass
    rod-stress: pass
    grout-body: pass
    head-rotation: pass
    wall-model-range: not-applicable
    failure-order: not-checked
    hinged-head: not-applicable
    wall-stiffness: pass
---
title: "No pull-out resistance"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@ppl-2020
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
expect:
  values:
    delta_F: {value: 79.419, unit: kN, rel_tol: 0.002, origin: recomputed}
  verdict: incomplete
  checks:
    rod-uls: pass
    rod-sls: pass
    rod-stress: not-applicable
    grout-body: not-checked
    head-rotation: pass
    wall-model-range: not-applicable
    failure-order: not-checked
    hinged-head: pass
    wall-stiffness: pass
---
title: "Rocker plate without its rotation capacity"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@povm-2021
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
  R_a: 1300 kN
  all_tested: true
expect:
  values:
    delta_F: {value: 84.932, unit: kN, rel_tol: 0.002, origin: recomputed}
  verdict: incomplete
  checks:
    rod-uls: pass
    rod-sls: pass
    rod-stress: not-applicable
    grout-body: pass
    head-rotation: not-checked
    wall-model-range: not-applicable
    failure-order: pass
    hinged-head: pass
    wall-stiffness: pass
---
title: "Head type not stated"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@ppl-2020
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
  theta_allow: 8 deg
  R_a: 1300 kN
  all_tested: true
expect:
  values:
    delta_F: {value: 79.419, unit: kN, rel_tol: 0.002, origin: recomputed}
  verdict: incomplete
  checks:
    rod-uls: pass
    rod-sls: pass
    rod-stress: not-applicable
    grout-body: pass
    head-rotation: pass
    wall-model-range: not-applicable
    failure-order: pass
    hinged-head: not-checked
    wall-stiffness: pass
---
title: "No cover, spring by the CUR formula"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@cur166-2012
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
  head_type: rocker-plate
  theta_allow: 8 deg
  R_a: 1300 kN
  all_tested: true
expect:
  values:
    delta_F: {value: 33.713, unit: kN, rel_tol: 0.002, origin: recomputed}
  verdict: incomplete
  checks:
    rod-uls: pass
    rod-sls: pass
    rod-stress: pass
    grout-body: pass
    head-rotation: pass
    wall-model-range: not-applicable
    failure-order: pass
    hinged-head: not-applicable
    wall-stiffness: not-checked
---
title: "No cover, standard spring: option 1 needs none"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@povm-2021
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
  head_type: rocker-plate
  theta_allow: 8 deg
  R_a: 1300 kN
  all_tested: true
expect:
  values:
    delta_F: {value: 84.932, unit: kN, rel_tol: 0.002, origin: recomputed}
    k_req: {value: 55250, unit: kN/m, rel_tol: 0.002, origin: recomputed}
  verdict: pass
  checks:
    rod-uls: pass
    rod-sls: pass
    rod-stress: not-applicable
    grout-body: pass
    head-rotation: pass
    wall-model-range: not-applicable
    failure-order: pass
    hinged-head: pass
    wall-stiffness: pass
---
title: "No cover, model spring softer than the standard one"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@povm-2021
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
  head_type: rocker-plate
  theta_allow: 8 deg
  R_a: 1300 kN
  all_tested: true
  dF_wall: 400 kN
  du_wall: 0.012 m
expect:
  values:
    delta_F: {value: 75.211, unit: kN, rel_tol: 0.002, origin: recomputed}
    k_eff: {value: 40692, unit: kN/m, rel_tol: 0.002, origin: recomputed}
    k_mid: {value: 55250, unit: kN/m, rel_tol: 0.002, origin: recomputed}
  verdict: incomplete
  checks:
    rod-uls: pass
    rod-sls: pass
    rod-stress: not-applicable
    grout-body: pass
    head-rotation: pass
    wall-model-range: pass
    failure-order: pass
    hinged-head: pass
    wall-stiffness: not-checked
---
title: "Spring given, no wall data to hold it against"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@povm-2021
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
  cover: 4.5 m
  head_type: rocker-plate
  theta_allow: 8 deg
  R_a: 1300 kN
  all_tested: true
  k_wall: 60000 kN/m
expect:
  values:
    delta_F: {value: 87.435, unit: kN, rel_tol: 0.002, origin: recomputed}
  verdict: incomplete
  checks:
    rod-uls: pass
    rod-sls: pass
    rod-stress: not-applicable
    grout-body: pass
    head-rotation: pass
    wall-model-range: not-applicable
    failure-order: pass
    hinged-head: pass
    wall-stiffness: not-checked
---
title: "No steel strengths and a clamped far end: the missing input comes first"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@cur166-2012
inputs:
  L: 24 m
  beta: 35 deg
  D: 82.5 mm
  t_wall: 20 mm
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
  far_end: clamped
expect:
  values:
    delta_F: {value: 33.713, unit: kN, rel_tol: 0.002, origin: recomputed}
  verdict: incomplete
  checks:
    rod-uls: not-checked
    rod-sls: not-checked
    rod-stress: not-checked
    grout-body: out-of-scope
    head-rotation: out-of-scope
    wall-model-range: not-applicable
    failure-order: not-checked
    hinged-head: not-applicable
    wall-stiffness: pass

# The wall spring against its bounds, an equation without a root, and the warnings.
title: "Model spring below the lower bound"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@povm-2021
inputs:
  L: 24 m
  beta: 35 deg
  D: 82.5 mm
  t_wall: 20 mm
  f_y: 500 MPa
  f_u: 700 MPa
  F_0: 450 kN
  spacing: 2.8 m
  layers:
    - {length: 24 m, soil: clay, s_u: 28 kPa}
  profile: decreasing
  u_head: 0.12 m
  EI_wall: 79000 kNm2/m
  c_bed: 6000 kN/m3
  cover: 2 m
  head_type: conical-nut
  R_a: 1300 kN
  all_tested: true
  dF_wall: 500 kN
  du_wall: 0.04 m
expect:
  verdict: fail
  values:
    k_eff: {value: 15260, unit: kN/m, rel_tol: 0.0002, origin: recomputed}
    k_req: {value: 27625, unit: kN/m, rel_tol: 0.0002, origin: recomputed}
    delta_F: {value: 40.926, unit: kN, rel_tol: 0.0002, origin: recomputed}
  checks:
    wall-stiffness: fail
    wall-model-range: pass
---
title: "The same, after a rerun with level ground"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@povm-2021
inputs:
  L: 24 m
  beta: 35 deg
  D: 82.5 mm
  t_wall: 20 mm
  f_y: 500 MPa
  f_u: 700 MPa
  F_0: 450 kN
  spacing: 2.8 m
  layers:
    - {length: 24 m, soil: clay, s_u: 28 kPa}
  profile: decreasing
  u_head: 0.12 m
  EI_wall: 79000 kNm2/m
  c_bed: 6000 kN/m3
  cover: 2 m
  head_type: conical-nut
  R_a: 1300 kN
  all_tested: true
  dF_wall: 500 kN
  du_wall: 0.04 m
  k_low_verified: true
expect:
  verdict: fail
  values:
    k_eff: {value: 15260, unit: kN/m, rel_tol: 0.0002, origin: recomputed}
    k_req: {value: 0, unit: kN/m, abs_tol: 0.001, origin: recomputed}
  checks:
    wall-stiffness: pass
---
title: "With enough cover a softer spring than the standard one is not allowed"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@povm-2021
inputs:
  L: 24 m
  beta: 35 deg
  D: 82.5 mm
  t_wall: 20 mm
  f_y: 500 MPa
  f_u: 700 MPa
  F_0: 450 kN
  spacing: 2.8 m
  layers:
    - {length: 24 m, soil: clay, s_u: 28 kPa}
  profile: decreasing
  u_head: 0.12 m
  EI_wall: 79000 kNm2/m
  c_bed: 6000 kN/m3
  cover: 4.5 m
  head_type: conical-nut
  R_a: 1300 kN
  all_tested: true
  k_wall: 40000 kN/m
  k_low_verified: true
expect:
  verdict: fail
  values:
    k_req: {value: 55250, unit: kN/m, rel_tol: 0.0002, origin: recomputed}
  checks:
    wall-stiffness: fail
---
title: "Force increase beyond the force in the wall model"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@povm-2021
inputs:
  L: 24 m
  beta: 35 deg
  D: 82.5 mm
  t_wall: 20 mm
  f_y: 500 MPa
  f_u: 700 MPa
  F_0: 450 kN
  spacing: 2.8 m
  layers:
    - {length: 24 m, soil: clay, s_u: 28 kPa}
  profile: decreasing
  u_head: 0.12 m
  EI_wall: 79000 kNm2/m
  c_bed: 6000 kN/m3
  cover: 4.5 m
  head_type: conical-nut
  R_a: 1300 kN
  all_tested: true
  dF_wall: 50 kN
  du_wall: 0.001 m
expect:
  verdict: incomplete
  values:
    k_eff: {value: 61039, unit: kN/m, rel_tol: 0.0002, origin: recomputed}
    delta_F: {value: 82.574, unit: kN, rel_tol: 0.0002, origin: recomputed}
  checks:
    wall-model-range: out-of-scope
    rod-uls: pass
---
title: "Weak top over a far stronger end: equation 3-10 has no root"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@povm-2021
inputs:
  L: 24 m
  beta: 35 deg
  D: 82.5 mm
  t_wall: 20 mm
  f_y: 500 MPa
  f_u: 700 MPa
  F_0: 450 kN
  spacing: 2.8 m
  layers:
    - {length: 22 m, soil: clay, s_u: 1 kPa}
    - {length: 2 m, soil: clay, s_u: 300 kPa}
  profile: decreasing
  u_head: 0.8 m
  EI_wall: 79000 kNm2/m
  c_bed: 6000 kN/m3
  cover: 4.5 m
  head_type: conical-nut
  R_a: 1300 kN
  all_tested: true
expect:
  verdict: incomplete
  values:
    n_ratio: {value: 1.12, unit: "-", rel_tol: 0.0002, origin: recomputed}
    alpha: absent
    L_n: absent
    delta_F: absent
  checks:
    rod-uls: out-of-scope
    rod-sls: out-of-scope
    grout-body: out-of-scope
    head-rotation: out-of-scope
    failure-order: pass
---
title: "The smallest settlement under the heaviest load: the root lies in the first step"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@povm-2021
inputs:
  L: 80 m
  beta: 35 deg
  D: 82.5 mm
  t_wall: 20 mm
  f_y: 500 MPa
  f_u: 700 MPa
  F_0: 10 kN
  spacing: 2.8 m
  layers:
    - {length: 80 m, soil: clay, s_u: 300 kPa}
  profile: decreasing
  u_head: 0.001 m
  EI_wall: 79000 kNm2/m
  c_bed: 6000 kN/m3
  cover: 4.5 m
  head_type: conical-nut
  R_a: 1300 kN
  all_tested: true
  D_load: 500 mm
  alpha_su: 30
expect:
  verdict: fail
  values:
    L_n: {value: 0.0022462, unit: m, rel_tol: 0.0002, origin: recomputed}
    alpha: {value: 0.17302, unit: "-", rel_tol: 0.0002, origin: recomputed}
---
title: "Decreasing settlement beyond the free sag, in two layers"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@povm-2021
inputs:
  L: 24 m
  beta: 35 deg
  D: 82.5 mm
  t_wall: 20 mm
  f_y: 500 MPa
  f_u: 700 MPa
  F_0: 450 kN
  spacing: 2.8 m
  layers:
    - {length: 8 m, soil: clay, s_u: 40 kPa}
    - {length: 16 m, soil: clay, s_u: 20 kPa}
  profile: decreasing
  u_head: 1.5 m
  EI_wall: 79000 kNm2/m
  c_bed: 6000 kN/m3
  cover: 4.5 m
  head_type: conical-nut
  R_a: 1300 kN
  all_tested: true
expect:
  verdict: fail
  values:
    load_case: {value: 1, unit: "-", rel_tol: 0.0002, origin: recomputed}
    gamma_zb: {value: 1, unit: "-", rel_tol: 0.0002, origin: recomputed}
    delta_F: {value: 1297.6, unit: kN, rel_tol: 0.0002, origin: recomputed}
  warnings: [step-at-case-1, mean-over-layers, bending-neglected, sensitivity]
---
title: "Grout body stronger than the rod"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@cur166-2012
inputs:
  L: 24 m
  beta: 35 deg
  D: 82.5 mm
  t_wall: 20 mm
  f_y: 500 MPa
  f_u: 700 MPa
  F_0: 450 kN
  spacing: 2.8 m
  layers:
    - {length: 24 m, soil: clay, s_u: 28 kPa}
  profile: decreasing
  u_head: 0.12 m
  EI_wall: 79000 kNm2/m
  c_bed: 6000 kN/m3
  cover: 4.5 m
  head_type: conical-nut
  R_a: 2600 kN
  all_tested: true
expect:
  verdict: fail
  values:
    R_a_d: {value: 2166.7, unit: kN, rel_tol: 0.0002, origin: recomputed}
    R_t_d: {value: 1963.5, unit: kN, rel_tol: 0.0002, origin: recomputed}
  checks:
    failure-order: fail
  warnings: [one-soil-one-settlement]
---
title: "Inclined rod in disturbed soil"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@cur166-2012
inputs:
  L: 24 m
  beta: 35 deg
  D: 82.5 mm
  t_wall: 20 mm
  f_y: 500 MPa
  f_u: 700 MPa
  F_0: 450 kN
  spacing: 2.8 m
  layers:
    - {length: 24 m, soil: clay, s_u: 28 kPa}
  profile: decreasing
  u_head: 0.12 m
  EI_wall: 79000 kNm2/m
  c_bed: 6000 kN/m3
  cover: 4.5 m
  head_type: conical-nut
  R_a: 1300 kN
  all_tested: true
  installation: backfilled
expect:
  verdict: pass
  values:
    alpha_su_used: {value: 5, unit: "-", rel_tol: 0.0002, origin: recomputed}
    delta_F: {value: 78.211, unit: kN, rel_tol: 0.0002, origin: recomputed}
  warnings: [influence-factor-horizontal]
---
title: "The PPL overrules a higher influence factor"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@ppl-2020
inputs:
  L: 24 m
  beta: 35 deg
  D: 82.5 mm
  t_wall: 20 mm
  f_y: 500 MPa
  f_u: 700 MPa
  F_0: 450 kN
  spacing: 2.8 m
  layers:
    - {length: 24 m, soil: clay, s_u: 28 kPa}
  profile: decreasing
  u_head: 0.12 m
  EI_wall: 79000 kNm2/m
  c_bed: 6000 kN/m3
  cover: 4.5 m
  head_type: conical-nut
  R_a: 1300 kN
  all_tested: true
  alpha_su: 12
expect:
  verdict: pass
  values:
    alpha_su_used: {value: 9, unit: "-", rel_tol: 0.0002, origin: recomputed}
    delta_F: {value: 217.24, unit: kN, rel_tol: 0.0002, origin: recomputed}
  warnings: [influence-factor-overruled, anchor-factors]

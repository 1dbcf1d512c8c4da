title: "Every nail tested, and a friction factor of its own that peat does not get"
source: "Composed example"
ruleset: dike-nail@vianen-2015
inputs:
  D: 150 mm
  L: 18 m
  L_active: 8 m
  pattern: triangular
  s_h: 2.5 m
  s_v: 1.2 m
  layers:
    - {start: 0 m, soil: clay, q_c: 1.5 MPa, alpha_t: 0.012}
    - {start: 14 m, soil: peat, q_c: 0.5 MPa, alpha_t: 0.02}
  all_nails_tested: true
  N: 60 kN
expect:
  values:
    gamma_a: {value: 1.2, unit: "-", rel_tol: 0.00001, origin: recomputed}
    xi: {value: 1, unit: "-", rel_tol: 0.00001, origin: recomputed}
    gamma_qs: {value: 1.452, unit: "-", rel_tol: 0.00001, origin: recomputed}
    R_passive_k: {value: 50.8938, unit: kN, rel_tol: 0.00001, origin: recomputed}
    R_passive_d: {value: 35.0508, unit: kN, rel_tol: 0.00001, origin: recomputed}
  checks:
    pull-out: fail
---
title: "The default factor in sand gives a warning"
source: "Composed example"
ruleset: dike-nail@vianen-2015
inputs:
  D: 150 mm
  L: 18 m
  L_active: 8 m
  pattern: triangular
  s_h: 2.5 m
  s_v: 1.2 m
  layers:
    - {start: 0 m, soil: sand, q_c: 6 MPa}
expect:
  values:
    R_passive_k: {value: 452.389, unit: kN, rel_tol: 0.00001, origin: recomputed}
  warnings: [factor-in-sand]
---
title: "Sand dominates both zones: peat counts for a quarter in the active zone and not at all in the passive zone"
source: "Composed example"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 18 m
  L_active: 8 m
  pattern: triangular
  s_h: 2.5 m
  s_v: 1.2 m
  layers:
    - {start: 0 m, soil: sand, q_c: 9 MPa, sigma_v0: 60 kPa, sigma_v_hw: 45 kPa}
    - {start: 4 m, soil: loam, q_c: 1 MPa, sigma_v0: 60 kPa, sigma_v_hw: 45 kPa}
    - {start: 6 m, soil: peat, q_c: 0.5 MPa, sigma_v0: 60 kPa, sigma_v_hw: 45 kPa}
    - {start: 10 m, soil: clay, q_c: 1 MPa, sigma_v0: 60 kPa, sigma_v_hw: 45 kPa}
    - {start: 12 m, soil: sand, q_c: 9 MPa, sigma_v0: 60 kPa, sigma_v_hw: 45 kPa}
expect:
  values:
    R_active_k: {value: 94.3791, unit: kN, rel_tol: 0.00001, origin: recomputed}
    R_passive_k: {value: 139.344, unit: kN, rel_tol: 0.00001, origin: recomputed}
    f_hw: {value: 0.869699, unit: "-", rel_tol: 0.00001, origin: recomputed}
    f_hw_full: {value: 0.870134, unit: "-", rel_tol: 0.00001, origin: recomputed}
    peat_share: {value: 0.0531915, unit: "-", rel_tol: 0.00001, origin: recomputed}
  checks:
    peat-share: pass
  warnings: [mean-friction-factor]
---
title: "Peat dominates the active zone, so nothing is reduced there"
source: "Composed example"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 18 m
  L_active: 8 m
  pattern: triangular
  s_h: 2.5 m
  s_v: 1.2 m
  layers:
    - {start: 0 m, soil: sand, q_c: 2 MPa, sigma_v0: 60 kPa, sigma_v_hw: 45 kPa}
    - {start: 1 m, soil: peat, q_c: 0.6 MPa, sigma_v0: 60 kPa, sigma_v_hw: 45 kPa}
    - {start: 7 m, soil: clay, q_c: 1.2 MPa, sigma_v0: 60 kPa, sigma_v_hw: 45 kPa}
expect:
  values:
    R_active_k: {value: 41.7342, unit: kN, rel_tol: 0.00001, origin: recomputed}
    R_passive_k: {value: 85.419, unit: kN, rel_tol: 0.00001, origin: recomputed}
    f_hw: {value: 0.944088, unit: "-", rel_tol: 0.00001, origin: recomputed}
    f_hw_full: {value: 0.940821, unit: "-", rel_tol: 0.00001, origin: recomputed}
---
title: "Sand and clay give the same sum: the tie goes to sand"
source: "Composed example"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 18 m
  L_active: 8 m
  pattern: triangular
  s_h: 2.5 m
  s_v: 1.2 m
  layers:
    - {start: 0 m, soil: clay, q_c: 1.5 MPa, sigma_v0: 60 kPa, sigma_v_hw: 45 kPa}
    - {start: 13 m, soil: sand, q_c: 4 MPa, sigma_v0: 60 kPa, sigma_v_hw: 45 kPa}
expect:
  values:
    R_active_k: {value: 48.0482, unit: kN, rel_tol: 0.00001, origin: recomputed}
    R_passive_k: {value: 75.666, unit: kN, rel_tol: 0.00001, origin: recomputed}
    f_hw: {value: 0.892046, unit: "-", rel_tol: 0.00001, origin: recomputed}
    f_hw_full: {value: 0.911562, unit: "-", rel_tol: 0.00001, origin: recomputed}
---
title: "Clay and peat give the same sum: the tie goes to clay, and half from peat is within scope"
source: "Composed example"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 18 m
  L_active: 8 m
  pattern: triangular
  s_h: 2.5 m
  s_v: 1.2 m
  layers:
    - {start: 0 m, soil: clay, q_c: 1 MPa, sigma_v0: 60 kPa, sigma_v_hw: 45 kPa}
    - {start: 13 m, soil: peat, q_c: 0.8 MPa, sigma_v0: 60 kPa, sigma_v_hw: 45 kPa}
expect:
  values:
    R_active_k: {value: 32.0321, unit: kN, rel_tol: 0.00001, origin: recomputed}
    R_passive_k: {value: 53.3869, unit: kN, rel_tol: 0.00001, origin: recomputed}
    f_hw: {value: 0.944088, unit: "-", rel_tol: 0.00001, origin: recomputed}
    f_hw_full: {value: 0.944088, unit: "-", rel_tol: 0.00001, origin: recomputed}
    peat_share: {value: 0.5, unit: "-", rel_tol: 0.00001, origin: recomputed}
  checks:
    peat-share: pass
---
title: "A tested layer is not reduced, and an untested one keeps the high factors"
source: "Composed example"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 18 m
  L_active: 8 m
  pattern: triangular
  s_h: 2.5 m
  s_v: 1.2 m
  layers:
    - {start: 0 m, soil: clay, q_c: 1 MPa, sigma_v0: 60 kPa, sigma_v_hw: 45 kPa, alpha_t: 0.018}
    - {start: 12 m, soil: sand, q_c: 9 MPa, sigma_v0: 60 kPa, sigma_v_hw: 45 kPa}
  design_on_tests: true
expect:
  values:
    gamma_qs: {value: 2.34135, unit: "-", rel_tol: 0.00001, origin: recomputed}
    R_active_k: {value: 64.0643, unit: kN, rel_tol: 0.00001, origin: recomputed}
    R_passive_k: {value: 164.258, unit: kN, rel_tol: 0.00001, origin: recomputed}
    f_hw: {value: 0.880219, unit: "-", rel_tol: 0.00001, origin: recomputed}
    f_hw_full: {value: 0.89725, unit: "-", rel_tol: 0.00001, origin: recomputed}
  checks:
    alpha-t-limit: not-applicable
  warnings: [layer-not-tested]
---
title: "A layer beyond the tip needs no tests, cone resistance or stresses"
source: "Composed example"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 18 m
  L_active: 8 m
  pattern: triangular
  s_h: 2.5 m
  s_v: 1.2 m
  layers:
    - {start: 0 m, soil: clay, q_c: 1 MPa, sigma_v0: 60 kPa, sigma_v_hw: 45 kPa, alpha_t: 0.018}
    - {start: 18 m, soil: sand}
  design_on_tests: true
  N: 40 kN
expect:
  values:
    gamma_qs: {value: 1.84585, unit: "-", rel_tol: 0.00001, origin: recomputed}
    R_passive_d: {value: 43.3839, unit: kN, rel_tol: 0.00001, origin: recomputed}
  checks:
    pull-out: pass
---
title: "A higher effective stress gives no increase, and none at all gives no friction"
source: "Composed example"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 18 m
  L_active: 8 m
  pattern: triangular
  s_h: 2.5 m
  s_v: 1.2 m
  layers:
    - {start: 0 m, soil: clay, q_c: 1 MPa, sigma_v0: 30 kPa, sigma_v_hw: 40 kPa}
    - {start: 8 m, soil: sand, q_c: 8 MPa, sigma_v0: 80 kPa, sigma_v_hw: 0 kPa}
  N: 1 kN
  F_head: 0 kN
expect:
  values:
    R_active_k: {value: 33.9292, unit: kN, rel_tol: 0.00001, origin: recomputed}
    R_passive_k: {value: 0, unit: kN, rel_tol: 0.00001, origin: recomputed}
    f_hw: {value: 0, unit: "-", rel_tol: 0.00001, origin: recomputed}
    f_hw_full: {value: 0.130435, unit: "-", rel_tol: 0.00001, origin: recomputed}
  checks:
    pull-out: fail
    active-anchorage: pass

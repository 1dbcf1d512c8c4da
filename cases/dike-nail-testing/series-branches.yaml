title: "A weak series, stopped early; exactly 2 mm holds"
source: "Composed example"
ruleset: dike-nail-testing@vianen-2015
inputs:
  subject: series
  D: 150 mm
  xi_a: 1.13
  alpha_t_design: 0.016
  P_0: 65 kN
  grout_zone: passive
  F_d: 50 kN
  failure_tests:
    - {L_grout: 10 m, q_c: 1 MPa, F_max: 65 kN, F_prev: 58 kN, k_45_180: 1.2 mm, k_90_180: 1.1 mm}
    - {L_grout: 10 m, q_c: 1 MPa, F_max: 65 kN, F_prev: 58 kN, k_45_180: 2 mm, k_90_180: 2 mm}
    - {L_grout: 10 m, q_c: 1 MPa, F_max: 81 kN, F_prev: 65 kN, k_45_180: 2.4 mm, k_90_180: 2.6 mm}
expect:
  values:
    n_held: {value: 2, unit: "-", rel_tol: 0.00001, origin: recomputed}
    F_r_net: {value: 42.609, unit: kN, rel_tol: 0.00001, origin: recomputed}
    alpha_t_test: {value: 0.0137934, unit: "-", rel_tol: 0.00001, origin: recomputed}
  checks:
    friction-confirmed: fail
    holding-capacity: fail
    proof-load: fail
---
title: "The same with every nail tested and an anchor factor, which needs no correlation factor"
source: "Composed example"
ruleset: dike-nail-testing@cur166-2008
inputs:
  subject: series
  D: 150 mm
  alpha_t_design: 0.016
  P_0: 65 kN
  grout_zone: passive
  F_d: 50 kN
  failure_tests:
    - {L_grout: 10 m, q_c: 1 MPa, F_max: 65 kN, F_prev: 58 kN, k_45_180: 1.2 mm, k_90_180: 1.1 mm}
    - {L_grout: 10 m, q_c: 1 MPa, F_max: 65 kN, F_prev: 58 kN, k_45_180: 2 mm, k_90_180: 2 mm}
    - {L_grout: 10 m, q_c: 1 MPa, F_max: 81 kN, F_prev: 65 kN, k_45_180: 2.4 mm, k_90_180: 2.6 mm}
  all_nails_tested: true
  f_sa: 1.1
  n_nails: 100
  n_accept_full: 5
  n_accept_passive: 5
expect:
  values:
    gamma_a: {value: 1.2, unit: "-", rel_tol: 0.00001, origin: recomputed}
    xi: {value: 1, unit: "-", rel_tol: 0.00001, origin: recomputed}
    F_r_d: {value: 49.2424, unit: kN, rel_tol: 0.00001, origin: recomputed}
    tau_d: {value: 10.4496, unit: kPa, rel_tol: 0.00001, origin: recomputed}
  checks:
    friction-confirmed: fail
    holding-capacity: fail
    proof-load: fail
  warnings: [not-all-tested]
---
title: "No nail held, so none had to reach the top load"
source: "Composed example"
ruleset: dike-nail-testing@cur166-2008
inputs:
  subject: series
  D: 150 mm
  xi_a: 1.13
  alpha_t_design: 0.016
  grout_zone: passive
  F_d: 50 kN
  failure_tests:
    - {L_grout: 10 m, q_c: 1 MPa, F_max: 97.5 kN, F_prev: 83 kN, runaway: true}
expect:
  values:
    n_held: {value: 0, unit: "-", rel_tol: 0.00001, origin: recomputed}
    F_r_rep: {value: 73.3407, unit: kN, rel_tol: 0.00001, origin: recomputed}
  checks:
    friction-confirmed: pass
    holding-capacity: pass
    proof-load: not-applicable
---
title: "One window of a nail is absent, though the other already rejects it"
source: "Composed example"
ruleset: dike-nail-testing@deltares-2016
inputs:
  subject: series
  D: 150 mm
  xi_a: 1.13
  alpha_t_design: 0.016
  P_0: 65 kN
  grout_zone: passive
  F_d: 50 kN
  f_hw: 1
  f_group: 1
  failure_tests:
    - {L_grout: 10 m, q_c: 1 MPa, F_max: 97.5 kN, F_prev: 83 kN, k_45_180: 2.5 mm}
expect:
  values:
    n_tests: {value: 1, unit: "-", rel_tol: 0.00001, origin: recomputed}
    n_held: absent
    F_r_mean: absent
  checks:
    friction-confirmed: not-checked
    holding-capacity: not-checked
    proof-load: not-checked
---
title: "A series in sand has no results"
source: "Composed example"
ruleset: dike-nail-testing@cur166-2008
inputs:
  subject: series
  D: 150 mm
  xi_a: 1.13
  alpha_t_design: 0.016
  P_0: 65 kN
  grout_zone: passive
  F_d: 50 kN
  cohesive: false
  failure_tests:
    - {L_grout: 10 m, q_c: 1 MPa, F_max: 65 kN, F_prev: 58 kN, k_45_180: 1.2 mm, k_90_180: 1.1 mm}
    - {L_grout: 10 m, q_c: 1 MPa, F_max: 65 kN, F_prev: 58 kN, k_45_180: 2 mm, k_90_180: 2 mm}
    - {L_grout: 10 m, q_c: 1 MPa, F_max: 81 kN, F_prev: 65 kN, k_45_180: 2.4 mm, k_90_180: 2.6 mm}
expect:
  values:
    n_tests: absent
    n_held: absent
    gamma_a: absent
    xi: absent
    F_r_mean: absent
    F_r_min: absent
    F_r_rep: absent
    F_r_d: absent
    F_r_net: absent
    tau_d: absent
    alpha_t_test: absent
    alpha_t_d: absent
    F_proof: {value: 97.5, unit: kN, rel_tol: 0.00001, origin: recomputed}
  checks:
    friction-confirmed: out-of-scope
    holding-capacity: out-of-scope
    proof-load: out-of-scope
---
title: "In sand too, an absent input goes before the limit"
source: "Composed example"
ruleset: dike-nail-testing@cur166-2008
inputs:
  subject: series
  alpha_t_design: 0.016
  P_0: 65 kN
  grout_zone: passive
  F_d: 50 kN
  cohesive: false
  failure_tests:
    - {L_grout: 10 m, q_c: 1 MPa, F_max: 65 kN, F_prev: 58 kN, k_45_180: 1.2 mm, k_90_180: 1.1 mm}
    - {L_grout: 10 m, q_c: 1 MPa, F_max: 65 kN, F_prev: 58 kN, k_45_180: 2 mm, k_90_180: 2 mm}
    - {L_grout: 10 m, q_c: 1 MPa, F_max: 81 kN, F_prev: 65 kN, k_45_180: 2.4 mm, k_90_180: 2.6 mm}
expect:
  checks:
    friction-confirmed: not-checked
    holding-capacity: not-checked
    proof-load: out-of-scope
---
title: "The Vianen protocol asks for failure tests whatever the design rests on"
source: "Composed example"
ruleset: dike-nail-testing@vianen-2015
inputs:
  subject: series
  D: 150 mm
  xi_a: 1.13
  alpha_t_design: 0.016
  P_0: 65 kN
  grout_zone: passive
  F_d: 50 kN
  design_on_tests: false
expect:
  checks:
    friction-confirmed: not-checked
    holding-capacity: not-checked
    proof-load: not-checked

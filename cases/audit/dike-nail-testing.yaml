title: "The quoted 0.018 does not follow from the same report's table, with q_c taken as 1 MPa"
source: "Deltares 2016, Table 2.3 and section 3.3"
ruleset: dike-nail-testing@deltares-2016
inputs:
  subject: series
  D: 150 mm
  xi_a: 1.13
  alpha_t_design: 0.016
  failure_tests:
    - {L_grout: 10.5 m, q_c: 1 MPa, F_max: 81.25 kN, F_prev: 65 kN, k_45_180: 1.01 mm, k_90_180: 0.5 mm}
    - {L_grout: 8.5 m, q_c: 1 MPa, F_max: 81.25 kN, F_prev: 65 kN, k_45_180: 2.41 mm, k_90_180: 1.99 mm, runaway: true}
    - {L_grout: 10.5 m, q_c: 1 MPa, F_max: 81.25 kN, F_prev: 65 kN, k_45_180: 0.59 mm, k_90_180: 0.66 mm}
    - {L_grout: 10.5 m, q_c: 1 MPa, F_max: 97.5 kN, F_prev: 65 kN, k_45_180: 2.93 mm, k_90_180: 2.99 mm, runaway: true}
claims:
  n_tests: "4"
  n_held: "2"
  alpha_t_test: "0.018"
expect:
  verdict: deviates
  findings:
    n_tests: agrees
    n_held: agrees
    alpha_t_test: error
  effect:
    alpha_t_test: unsafe
---
title: "Nail 33: the evaluation lists 0.13 mm; the readings are back-calculated from the 0.65 mm of Deltares"
source: "Consortium evaluation, section 5.3.2; Deltares 2016, Table 2.8"
ruleset: dike-nail-testing@vianen-2015
inputs:
  subject: load-step
  test_type: acceptance
  grout_zone: full
  F_d: 53.8 kN
  R_active_d: 45.1 kN
  F_test: 98.9 kN
  readings:
    - {t: 7 min, s: 45 mm}
    - {t: 10 min, s: 45.0989 mm}
    - {t: 15 min, s: 45.2151 mm}
claims:
  F_test_req: "98.9 kN"
  k: "0.13 mm"
  creep: "pass"
expect:
  verdict: deviates
  findings:
    F_test_req: agrees
    k: error
    creep: agrees
  effect:
    k: unsafe
---
title: "Nail 96: the load is typed as 83.8 kN for 53.8 kN"
source: "Consortium evaluation, section 5.3.2"
ruleset: dike-nail-testing@vianen-2015
inputs:
  subject: load-step
  test_type: acceptance
  grout_zone: passive
  F_d: 53.8 kN
  F_test: 53.8 kN
  readings:
    - {t: 7 min, s: 45 mm}
    - {t: 10 min, s: 45.0555 mm}
    - {t: 15 min, s: 45.096 mm}
claims:
  F_test_req: "83.8 kN"
  k: "0.29 mm"
  creep: "pass"
expect:
  verdict: deviates
  findings:
    F_test_req: error
    k: agrees
    creep: agrees
  effect:
    F_test_req: safe
---
title: "Load steps of the Vianen failure tests: correct"
source: "Deltares 2016, Table 2.2; Consortium evaluation, section 5.3.1"
ruleset: dike-nail-testing@vianen-2015
inputs:
  P_0: 65 kN
claims:
  F_proof: "81.25 kN"
  F_step_1: "26 kN"
  F_step_2: "36 kN"
  F_step_3: "46 kN"
  F_step_4: "52 kN"
  F_step_5: "59 kN"
  F_step_6: "65 kN"
  F_step_7: "81 kN"
  F_step_8: "98 kN"
expect:
  verdict: agrees
  findings:
    F_proof: agrees
    F_step_1: agrees
    F_step_2: agrees
    F_step_3: agrees
    F_step_4: agrees
    F_step_5: agrees
    F_step_6: agrees
    F_step_7: agrees
    F_step_8: agrees
---
title: "Nail 164: correct; 77.3 kN for 77.2 kN is rounding of the parts"
source: "Consortium evaluation, section 5.3.2"
ruleset: dike-nail-testing@vianen-2015
inputs:
  subject: load-step
  test_type: acceptance
  grout_zone: full
  F_d: 36.4 kN
  R_active_d: 40.8 kN
  F_test: 77.3 kN
  readings:
    - {t: 7 min, s: 45 mm}
    - {t: 10 min, s: 45.0268 mm}
    - {t: 15 min, s: 45.0761 mm}
claims:
  F_test_req: "77.3 kN"
  k: "0.23 mm"
  creep: "pass"
expect:
  verdict: agrees
  findings:
    F_test_req: agrees
    k: agrees
    creep: agrees

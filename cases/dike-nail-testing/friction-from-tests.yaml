title: "Passive zone, creep measures of the consortium, nail 5 at 125 %: one way to the printed 1.82 %"
source: "Consortium evaluation, section 5.3.1; lengths and loads from Deltares 2016, Table 2.3"
ruleset: dike-nail-testing@vianen-2015
inputs:
  subject: series
  D: 150 mm
  xi_a: 1.13
  alpha_t_design: 0.016
  P_0: 65 kN
  failure_tests:
    - {L_grout: 10.5 m, q_c: 1 MPa, F_max: 81.25 kN, F_prev: 65 kN, k_90_180: 0.349 mm}
    - {L_grout: 8.5 m, q_c: 1 MPa, F_max: 81.25 kN, F_prev: 65 kN, k_90_180: 1.218 mm}
    - {L_grout: 10.5 m, q_c: 1 MPa, F_max: 81.25 kN, F_prev: 65 kN, k_90_180: 0.588 mm}
    - {L_grout: 10.5 m, q_c: 1 MPa, F_max: 97.5 kN, F_prev: 65 kN, k_90_180: 1.562 mm}
expect:
  values:
    alpha_t_test: {value: 0.0182, unit: "-", abs_tol: 0.000051, origin: printed}
    n_tests: {value: 4, unit: "-", abs_tol: 0.001, origin: recomputed}
    n_held: {value: 4, unit: "-", abs_tol: 0.001, origin: recomputed}
    F_r_mean: {value: 85.312, unit: kN, rel_tol: 0.0005, origin: recomputed}
    F_r_min: {value: 81.25, unit: kN, rel_tol: 0.0005, origin: recomputed}
    F_r_rep: {value: 75.498, unit: kN, rel_tol: 0.0005, origin: recomputed}
    F_r_d: {value: 55.924, unit: kN, rel_tol: 0.0005, origin: recomputed}
    tau_d: {value: 11.936, unit: kPa, rel_tol: 0.0005, origin: recomputed}
    alpha_t_d: {value: 0.011936, unit: "-", rel_tol: 0.0005, origin: recomputed}
  checks:
    friction-confirmed: pass
    proof-load: pass
  verdict: incomplete
---
title: "The same with nail 5 at 150 %, as the consortium tabulates it"
source: "Consortium evaluation, section 5.3.1"
ruleset: dike-nail-testing@vianen-2015
inputs:
  subject: series
  D: 150 mm
  xi_a: 1.13
  alpha_t_design: 0.016
  P_0: 65 kN
  failure_tests:
    - {L_grout: 10.5 m, q_c: 1 MPa, F_max: 81.25 kN, F_prev: 65 kN, k_90_180: 0.349 mm}
    - {L_grout: 8.5 m, q_c: 1 MPa, F_max: 97.5 kN, F_prev: 65 kN, k_90_180: 1.218 mm}
    - {L_grout: 10.5 m, q_c: 1 MPa, F_max: 81.25 kN, F_prev: 65 kN, k_90_180: 0.588 mm}
    - {L_grout: 10.5 m, q_c: 1 MPa, F_max: 97.5 kN, F_prev: 65 kN, k_90_180: 1.562 mm}
expect:
  values:
    alpha_t_test: {value: 0.019222, unit: "-", rel_tol: 0.0005, origin: recomputed}
  checks:
    friction-confirmed: pass
  verdict: incomplete
---
title: "Passive zone, creep measures of Deltares, nails 5 and 7 at 65 kN, q_c taken as 1 MPa: a low estimate"
source: "Deltares 2016, Table 2.3 and section 3.3"
ruleset: dike-nail-testing@deltares-2016
inputs:
  subject: series
  D: 150 mm
  xi_a: 1.13
  alpha_t_design: 0.016
  P_0: 65 kN
  failure_tests:
    - {L_grout: 10.5 m, q_c: 1 MPa, F_max: 81.25 kN, F_prev: 65 kN, k_45_180: 1.01 mm, k_90_180: 0.5 mm}
    - {L_grout: 8.5 m, q_c: 1 MPa, F_max: 81.25 kN, F_prev: 65 kN, k_45_180: 2.41 mm, k_90_180: 1.99 mm, runaway: true}
    - {L_grout: 10.5 m, q_c: 1 MPa, F_max: 81.25 kN, F_prev: 65 kN, k_45_180: 0.59 mm, k_90_180: 0.66 mm}
    - {L_grout: 10.5 m, q_c: 1 MPa, F_max: 97.5 kN, F_prev: 65 kN, k_45_180: 2.93 mm, k_90_180: 2.99 mm, runaway: true}
expect:
  values:
    alpha_t_test: {value: 0.015551, unit: "-", rel_tol: 0.0005, origin: recomputed, printed: 0.018}
    n_tests: {value: 4, unit: "-", abs_tol: 0.001, origin: recomputed}
    n_held: {value: 2, unit: "-", abs_tol: 0.001, origin: recomputed}
    F_r_mean: {value: 73.125, unit: kN, rel_tol: 0.0005, origin: recomputed}
    F_r_min: {value: 65.0, unit: kN, rel_tol: 0.0005, origin: recomputed}
    F_r_rep: {value: 64.712, unit: kN, rel_tol: 0.0005, origin: recomputed}
    F_r_d: {value: 47.935, unit: kN, rel_tol: 0.0005, origin: recomputed}
    tau_d: {value: 10.194, unit: kPa, rel_tol: 0.0005, origin: recomputed}
    alpha_t_d: {value: 0.010194, unit: "-", rel_tol: 0.0005, origin: recomputed}
  checks:
    friction-confirmed: fail
    holding-capacity: not-checked
    proof-load: fail
  verdict: fail
---
title: "The same had nail 7 held the 81 kN step that it skipped: above 0.016"
source: "Composed example; Deltares 2016, Table 2.3"
ruleset: dike-nail-testing@deltares-2016
inputs:
  subject: series
  D: 150 mm
  xi_a: 1.13
  alpha_t_design: 0.016
  P_0: 65 kN
  failure_tests:
    - {L_grout: 10.5 m, q_c: 1 MPa, F_max: 81.25 kN, F_prev: 65 kN, k_45_180: 1.01 mm, k_90_180: 0.5 mm}
    - {L_grout: 8.5 m, q_c: 1 MPa, F_max: 81.25 kN, F_prev: 65 kN, k_45_180: 2.41 mm, k_90_180: 1.99 mm, runaway: true}
    - {L_grout: 10.5 m, q_c: 1 MPa, F_max: 81.25 kN, F_prev: 65 kN, k_45_180: 0.59 mm, k_90_180: 0.66 mm}
    - {L_grout: 10.5 m, q_c: 1 MPa, F_max: 97.5 kN, F_prev: 81.25 kN, k_45_180: 2.93 mm, k_90_180: 2.99 mm, runaway: true}
expect:
  values:
    alpha_t_test: {value: 0.016372, unit: "-", rel_tol: 0.0005, origin: recomputed}
    F_r_mean: {value: 77.188, unit: kN, rel_tol: 0.0005, origin: recomputed}
  checks:
    friction-confirmed: pass
    holding-capacity: not-checked
    proof-load: fail
  verdict: fail
---
title: "Two tests only: the lowest counts, and 0.85 of the runaway load governs"
source: "Composed example; Deltares 2016, section 2.2.3"
ruleset: dike-nail-testing@cur166-2008
inputs:
  subject: series
  D: 150 mm
  xi_a: 1.25
  F_d: 45 kN
  P_0: 65 kN
  failure_tests:
    - {L_grout: 10 m, q_c: 1.2 MPa, F_max: 97.5 kN, F_prev: 83 kN, k_45_180: 1.3 mm, k_90_180: 1.1 mm}
    - {L_grout: 10 m, q_c: 1.1 MPa, F_max: 90 kN, F_prev: 83 kN, runaway: true}
  grout_zone: passive
expect:
  values:
    n_tests: {value: 2, unit: "-", abs_tol: 0.001, origin: recomputed}
    n_held: {value: 1, unit: "-", abs_tol: 0.001, origin: recomputed}
    F_r_mean: {value: 87.0, unit: kN, rel_tol: 0.0005, origin: recomputed}
    F_r_min: {value: 76.5, unit: kN, rel_tol: 0.0005, origin: recomputed}
    F_r_rep: {value: 61.2, unit: kN, rel_tol: 0.0005, origin: recomputed}
    F_r_d: {value: 45.333, unit: kN, rel_tol: 0.0005, origin: recomputed}
    tau_d: {value: 9.62, unit: kPa, rel_tol: 0.0005, origin: recomputed}
    alpha_t_test: {value: 0.014758, unit: "-", rel_tol: 0.0005, origin: recomputed}
    alpha_t_d: {value: 0.0087455, unit: "-", rel_tol: 0.0005, origin: recomputed}
  checks:
    holding-capacity: pass
    proof-load: pass
  verdict: incomplete

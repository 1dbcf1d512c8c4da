title: "A time is repeated"
source: "Composed example"
ruleset: dike-nail-testing@cur166-2008
inputs:
  subject: load-step
  test_type: acceptance
  readings:
    - {t: 5 min, s: 20 mm}
    - {t: 15 min, s: 20.2 mm}
    - {t: 15 min, s: 20.3 mm}
expect:
  error: "row 3: the time must be later"
---
title: "One reading after time 0"
source: "Composed example"
ruleset: dike-nail-testing@cur166-2008
inputs:
  subject: load-step
  test_type: acceptance
  readings:
    - {t: 0 min, s: 20 mm}
    - {t: 15 min, s: 20.2 mm}
expect:
  error: "at least two rows after time 0"
---
title: "The lower load is not lower"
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
  failure_tests:
    - {L_grout: 10 m, q_c: 1 MPa, F_max: 80 kN, F_prev: 80 kN, k_45_180: 1.2 mm, k_90_180: 1.1 mm}
expect:
  error: "F_prev is 80 kN; expected less than"
---
title: "Half a nail"
source: "Composed example"
ruleset: dike-nail-testing@cur166-2008
inputs:
  subject: programme
  n_nails: 10.5
expect:
  error: "expected a whole number"

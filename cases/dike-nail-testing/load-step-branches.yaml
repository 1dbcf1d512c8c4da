title: "Accepted after the second extension"
source: "Composed example"
ruleset: dike-nail-testing@cur166-2008
inputs:
  subject: load-step
  test_type: acceptance
  readings:
    - {t: 5 min, s: 20 mm}
    - {t: 7 min, s: 20.2 mm}
    - {t: 15 min, s: 20.65 mm}
    - {t: 30 min, s: 21 mm}
    - {t: 60 min, s: 21.25 mm}
expect:
  values:
    k_5_15: {value: 1.36234, unit: mm, rel_tol: 0.00001, origin: recomputed}
    k_15_30: {value: 1.16267, unit: mm, rel_tol: 0.00001, origin: recomputed}
    k_30_60: {value: 0.830482, unit: mm, rel_tol: 0.00001, origin: recomputed}
    k_45_180: absent
    k: {value: 0.830482, unit: mm, rel_tol: 0.00001, origin: recomputed}
  checks:
    creep: pass
    hold-time: pass
  warnings: [long-test-recommended]
---
title: "The Vianen protocol has no second extension, and no comparison with failure tests"
source: "Composed example"
ruleset: dike-nail-testing@vianen-2015
inputs:
  subject: load-step
  test_type: acceptance
  readings:
    - {t: 5 min, s: 20 mm}
    - {t: 7 min, s: 20.2 mm}
    - {t: 15 min, s: 20.65 mm}
    - {t: 30 min, s: 21 mm}
    - {t: 60 min, s: 21.25 mm}
  matches_failure_tests: true
expect:
  values:
    k: {value: 1.16267, unit: mm, rel_tol: 0.00001, origin: recomputed}
    k_limit: {value: 1, unit: mm, rel_tol: 0.00001, origin: recomputed}
  checks:
    creep: fail
---
title: "Exactly 1 mm passes, and the next window is not read"
source: "Composed example"
ruleset: dike-nail-testing@cur166-2008
inputs:
  subject: load-step
  test_type: acceptance
  readings:
    - {t: 1.5 min, s: 10 mm}
    - {t: 15 min, s: 11 mm}
    - {t: 30 min, s: 12 mm}
expect:
  values:
    k: {value: 1, unit: mm, rel_tol: 0.00001, origin: recomputed}
    k_15_30: {value: 3.32193, unit: mm, rel_tol: 0.00001, origin: recomputed}
  checks:
    creep: pass
---
title: "Too low a load on the active zone, held for 10 minutes"
source: "Composed example"
ruleset: dike-nail-testing@cur166-2008
inputs:
  subject: load-step
  test_type: acceptance
  grout_zone: active
  R_active_d: 42 kN
  F_test: 40 kN
  readings:
    - {t: 1 min, s: 20 mm}
    - {t: 5 min, s: 20.3 mm}
    - {t: 10 min, s: 20.4 mm}
expect:
  values:
    F_design: {value: 42, unit: kN, rel_tol: 0.00001, origin: recomputed}
    k: absent
    t_end: {value: 10, unit: min, rel_tol: 0.00001, origin: recomputed}
  checks:
    test-load: fail
    creep: out-of-scope
    hold-time: fail
---
title: "The same under the Vianen protocol"
source: "Composed example"
ruleset: dike-nail-testing@vianen-2015
inputs:
  subject: load-step
  test_type: acceptance
  grout_zone: active
  R_active_d: 42 kN
  F_test: 40 kN
  readings:
    - {t: 1 min, s: 20 mm}
    - {t: 5 min, s: 20.3 mm}
    - {t: 10 min, s: 20.4 mm}
expect:
  values:
    F_test_req: {value: 42, unit: kN, rel_tol: 0.00001, origin: recomputed}
    k: absent
  checks:
    test-load: fail
    creep: out-of-scope
    hold-time: fail
---
title: "A row at time 0 does not span a window, and a later window does not stand in for the first"
source: "Composed example"
ruleset: dike-nail-testing@cur166-2008
inputs:
  subject: load-step
  test_type: acceptance
  readings:
    - {t: 0 min, s: 19 mm}
    - {t: 7 min, s: 20 mm}
    - {t: 15 min, s: 20.1 mm}
    - {t: 30 min, s: 20.2 mm}
expect:
  values:
    k_5_15: absent
    k_15_30: {value: 0.332193, unit: mm, rel_tol: 0.00001, origin: recomputed}
    k: absent
  checks:
    creep: out-of-scope
    hold-time: pass
---
title: "One of the two windows is not spanned"
source: "Composed example"
ruleset: dike-nail-testing@deltares-2016
inputs:
  subject: load-step
  test_type: failure
  readings:
    - {t: 60 min, s: 20 mm}
    - {t: 90 min, s: 20.1 mm}
    - {t: 180 min, s: 20.3 mm}
expect:
  values:
    k_90_180: {value: 0.664386, unit: mm, rel_tol: 0.00001, origin: recomputed}
    k: absent
  checks:
    test-load: not-applicable
    creep: out-of-scope
    hold-time: pass
---
title: "The kind of test is not stated"
source: "Composed example"
ruleset: dike-nail-testing@deltares-2016
inputs:
  subject: load-step
  readings:
    - {t: 45 min, s: 20 mm}
    - {t: 180 min, s: 20.3 mm}
  grout_zone: passive
  F_d: 40 kN
  f_hw: 1
  f_group: 1
  F_test: 50 kN
expect:
  values:
    k_45_180: {value: 0.498289, unit: mm, rel_tol: 0.00001, origin: recomputed}
    k: absent
    k_limit: absent
    t_req: absent
  checks:
    test-load: not-checked
    creep: not-checked
    hold-time: not-checked
---
title: "The head moves back"
source: "Composed example"
ruleset: dike-nail-testing@cur166-2008
inputs:
  subject: load-step
  test_type: acceptance
  readings:
    - {t: 5 min, s: 20 mm}
    - {t: 15 min, s: 19.8 mm}
expect:
  values:
    k: {value: -0.419181, unit: mm, rel_tol: 0.00001, origin: recomputed}
  warnings: [negative-creep]

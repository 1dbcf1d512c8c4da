title: "Six failure tests, but two in the active zone; at least five acceptance tests"
source: "Composed example"
ruleset: dike-nail-testing@vianen-2015
inputs:
  subject: programme
  n_nails: 60
  failure_counts:
    - {n_active: 2, n_passive: 4, n_full: 0}
  n_accept_full: 2
  n_accept_passive: 2
expect:
  values:
    n_fail: {value: 6, unit: "-", rel_tol: 0.00001, origin: recomputed}
    n_fail_kind: {value: 2, unit: "-", rel_tol: 0.00001, origin: recomputed}
    n_accept_req: {value: 5, unit: "-", rel_tol: 0.00001, origin: recomputed}
  checks:
    failure-test-count: fail
    acceptance-test-count: fail
---
title: "6 % of 350 is exactly 21; three subsoils take 18 failure tests"
source: "Composed example"
ruleset: dike-nail-testing@deltares-2016
inputs:
  subject: programme
  n_nails: 350
  design_on_tests: true
  failure_counts:
    - {n_active: 2, n_passive: 2, n_full: 2}
    - {n_active: 2, n_passive: 2, n_full: 2}
    - {n_active: 2, n_passive: 2, n_full: 2}
  n_accept_full: 21
  n_accept_passive: 30
  s_sets: 25 m
expect:
  values:
    n_fail_req: {value: 18, unit: "-", rel_tol: 0.00001, origin: recomputed}
    n_accept_req: {value: 42, unit: "-", rel_tol: 0.00001, origin: recomputed}
    n_accept: {value: 42, unit: "-", rel_tol: 0.00001, origin: recomputed}
  checks:
    failure-test-count: pass
    acceptance-test-count: pass
    failure-tests-per-soil: pass
    set-spacing: pass
---
title: "Too few failure tests, but it is not stated whether the design rests on them"
source: "Composed example"
ruleset: dike-nail-testing@deltares-2016
inputs:
  subject: programme
  n_nails: 350
  failure_counts:
    - {n_active: 1, n_passive: 1, n_full: 1}
  n_accept_full: 42
  n_accept_passive: 42
  s_sets: 10 m
expect:
  values:
    n_accept_req: absent
    s_sets_max: absent
  checks:
    failure-test-count: not-checked
    acceptance-test-count: not-checked
    failure-tests-per-soil: not-checked
    set-spacing: not-checked

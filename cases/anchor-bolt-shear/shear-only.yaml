title: "ACI without a stand-off"
source: "Composed example"
ruleset: anchor-bolt-shear@aci318-2019
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 0 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
expect:
  verdict: pass
  values:
    V_Rd: {value: 94.08, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 376.32, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.159439, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
  warnings: [comparison-only]
---
title: "ACI across an open gap"
source: "Composed example"
ruleset: anchor-bolt-shear@aci318-2019
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 30 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
  fill: open
expect:
  verdict: incomplete
  values:
    V_Rd: {value: 94.08, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 376.32, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.159439, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: out-of-scope
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "ACI under too much shear"
source: "Composed example"
ruleset: anchor-bolt-shear@aci318-2019
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 30 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 320 kN
expect:
  verdict: fail
  values:
    V_Rd: {value: 75.264, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 301.056, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 1.06293, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: fail
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "ACI with tension"
source: "Composed example"
ruleset: anchor-bolt-shear@aci318-2019
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 30 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
  N_Ed: 40 kN
expect:
  verdict: incomplete
  values:
    V_Rd: {value: 75.264, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 301.056, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.199298, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: out-of-scope
    steel-interaction: out-of-scope
---
title: "Stevin includes the effect of tension"
source: "Composed example"
ruleset: anchor-bolt-shear@stevin-1989
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 30 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
  N_Ed: 40 kN
expect:
  verdict: incomplete
  values:
    V_Rd: {value: 39.2, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 156.8, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.382653, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: out-of-scope
    steel-interaction: not-applicable
---
title: "Stevin without a stand-off"
source: "Composed example"
ruleset: anchor-bolt-shear@stevin-1989
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 0 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
expect:
  verdict: incomplete
  values:
    V_Rd: {value: 39.2, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 156.8, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.382653, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: out-of-scope
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "Stevin for class 5.8"
source: "Composed example"
ruleset: anchor-bolt-shear@stevin-1989
inputs:
  size: M20
  grade: "5.8"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 30 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
expect:
  verdict: incomplete
  values:
    V_Rd: absent
    V_Rd_group: absent
    uc_shear: absent
  checks:
    steel-shear: out-of-scope
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "Stevin for M30"
source: "Composed example"
ruleset: anchor-bolt-shear@stevin-1989
inputs:
  size: M30
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 30 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
expect:
  verdict: incomplete
  values:
    V_Rd: {value: 89.76, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 359.04, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.167112, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: out-of-scope
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "Stevin under too much shear"
source: "Composed example"
ruleset: anchor-bolt-shear@stevin-1989
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 30 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 170 kN
expect:
  verdict: fail
  values:
    V_Rd: {value: 39.2, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 156.8, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 1.08418, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: fail
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "Mallée for a single row"
source: "Composed example"
ruleset: anchor-bolt-shear@mallee-2005
inputs:
  size: M20
  grade: "8.8"
  n_x: 1
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 30 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
expect:
  verdict: fail
  values:
    V_Rd: {value: 20.7704, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 41.5409, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 1.44436, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: fail
    steel-tension: not-applicable
    steel-interaction: not-applicable
  warnings: [beyond-tests]
---
title: "Mallée with a very short lever arm"
source: "Composed example"
ruleset: anchor-bolt-shear@mallee-2005
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 10 mm
  b_min: 320 mm
  t_gap: 2 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
expect:
  verdict: pass
  values:
    V_Rd: {value: 94.08, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 376.32, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.159439, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "Mallée with tension"
source: "Composed example"
ruleset: anchor-bolt-shear@mallee-2005
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 30 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
  N_Ed: 40 kN
expect:
  verdict: incomplete
  values:
    V_Rd: {value: 57.4252, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 229.701, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.261209, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: out-of-scope
    steel-tension: out-of-scope
    steel-interaction: out-of-scope
---
title: "Mallée without a stand-off"
source: "Composed example"
ruleset: anchor-bolt-shear@mallee-2005
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  t_fix: 20 mm
  b_min: 320 mm
  t_gap: 0 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
expect:
  verdict: incomplete
  values:
    V_Rd: {value: 88.5809, unit: kN, rel_tol: 0.0001, origin: recomputed}
    V_Rd_group: {value: 354.323, unit: kN, rel_tol: 0.0001, origin: recomputed}
    uc_shear: {value: 0.169337, unit: "-", rel_tol: 0.0001, origin: recomputed}
  checks:
    steel-shear: out-of-scope
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "Mallée without the plate thickness"
source: "Composed example"
ruleset: anchor-bolt-shear@mallee-2005
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 220 mm
  s_y: 220 mm
  b_min: 320 mm
  t_gap: 30 mm
  f_grout: 70 MPa
  alpha_M: 2
  V_Ed: 60 kN
expect:
  verdict: incomplete
  values:
    V_Rd: absent
    V_Rd_group: absent
    uc_shear: absent
  checks:
    steel-shear: not-checked
    steel-tension: not-applicable
    steel-interaction: not-applicable

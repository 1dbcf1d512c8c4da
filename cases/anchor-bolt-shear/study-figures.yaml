title: "EN 1993-1-8 anchor M20 8.8"
source: "De Gelder 2022, 3.4, 5.6.2, 6.3.1 and appendix 5.1"
ruleset: anchor-bolt-shear@en1993-1-8-2005
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 120 mm
  s_y: 120 mm
  t_fix: 15 mm
  b_min: 240 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 100 kN
expect:
  verdict: pass
  values:
    alpha_bc: {value: 0.25, unit: "-", abs_tol: 0.0051, origin: printed}
    V_Rd: {value: 38.9, unit: kN, abs_tol: 0.051, origin: printed}
    V_Rd_0: {value: 94.1, unit: kN, abs_tol: 0.051, origin: printed}
    d_s: {value: 17.66, unit: mm, abs_tol: 0.0051, origin: printed}
    N_Rd: {value: 141.12, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta: {value: 0.413333, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "EN 1993-1-8 anchor M20 4.6"
source: "De Gelder 2022, 3.4, 5.6.2 and appendix 5.3"
ruleset: anchor-bolt-shear@en1993-1-8-2005
inputs:
  size: M20
  grade: "4.6"
  n_x: 2
  n_y: 2
  s_x: 120 mm
  s_y: 120 mm
  t_fix: 15 mm
  b_min: 240 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 100 kN
expect:
  verdict: pass
  values:
    alpha_bc: {value: 0.37, unit: "-", abs_tol: 0.0051, origin: printed}
    V_Rd: {value: 28.9, unit: kN, abs_tol: 0.051, origin: printed}
    V_Rd_0: {value: 47.0, unit: kN, abs_tol: 0.051, origin: printed}
    N_Rd: {value: 70.56, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta: {value: 0.613333, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
# The printed resistance fits 560 mm2; the table has 561 mm2.
title: "Bolt resistance M30 8.8"
source: "De Gelder 2022, appendix 5.1 and appendix 5.3"
ruleset: anchor-bolt-shear@en1993-1-8-2005
inputs:
  size: M30
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 120 mm
  s_y: 120 mm
  t_fix: 15 mm
  b_min: 240 mm
  t_gap: 0 mm
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 100 kN
  joint: bolt
expect:
  verdict: pass
  values:
    V_Rd: {value: 215.424, unit: kN, rel_tol: 0.001, origin: recomputed, printed: 215.0}
    d_s: {value: 26.73, unit: mm, abs_tol: 0.0051, origin: printed}
    N_Rd: {value: 323.136, unit: kN, rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "Stevin rule M20 4.6"
source: "De Gelder 2022, 5.1.1"
ruleset: anchor-bolt-shear@stevin-1989
inputs:
  size: M20
  grade: "4.6"
  n_x: 2
  n_y: 2
  s_x: 120 mm
  s_y: 120 mm
  t_fix: 15 mm
  b_min: 240 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 100 kN
expect:
  verdict: pass
  values:
    beta: {value: 0.625, unit: "-", abs_tol: 0.00051, origin: printed}
    alpha_bc: {value: 0.375, unit: "-", rel_tol: 0.001, origin: recomputed}
    V_Rd: {value: 29.4, unit: kN, rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "Stevin rule M20 8.8"
source: "De Gelder 2022, 5.1.1"
ruleset: anchor-bolt-shear@stevin-1989
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 120 mm
  s_y: 120 mm
  t_fix: 15 mm
  b_min: 240 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 100 kN
expect:
  verdict: pass
  values:
    beta: {value: 0.42, unit: "-", abs_tol: 0.0051, origin: printed}
    alpha_bc: {value: 0.25, unit: "-", rel_tol: 0.001, origin: recomputed}
    V_Rd: {value: 39.2, unit: kN, rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "Proposal M20 4.6"
source: "De Gelder 2022, 8.4.2"
ruleset: anchor-bolt-shear@de-gelder-2022
inputs:
  size: M20
  grade: "4.6"
  n_x: 2
  n_y: 2
  s_x: 120 mm
  s_y: 120 mm
  t_fix: 15 mm
  b_min: 240 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 100 kN
expect:
  verdict: pass
  values:
    beta: {value: 0.625, unit: "-", abs_tol: 0.00051, origin: printed}
    V_Rd: {value: 29.4, unit: kN, rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
# The study's own eq. 15 does not give its printed 0.438.
title: "Proposal M20 8.8"
source: "De Gelder 2022, 8.4.2"
ruleset: anchor-bolt-shear@de-gelder-2022
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 120 mm
  s_y: 120 mm
  t_fix: 15 mm
  b_min: 240 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 100 kN
expect:
  verdict: pass
  values:
    beta: {value: 0.425, unit: "-", rel_tol: 0.001, origin: recomputed, printed: 0.438}
    V_Rd: {value: 39.984, unit: kN, rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "Hand check 5.8 with factor 0.6"
source: "De Gelder 2022, appendix 2.1"
ruleset: anchor-bolt-shear@en1992-4-2018
inputs:
  size: M20
  grade: "5.8"
  n_x: 2
  n_y: 2
  s_x: 200 mm
  s_y: 200 mm
  t_fix: 10 mm
  b_min: 300 mm
  t_gap: 0 mm
  fill: grout
  f_grout: 30 MPa
  alpha_M: 2
  V_Ed: 100 kN
  anchor_type: bonded
  concrete: C30/37
  cracked: true
  dense_rebar: false
  other_edges_far: true
expect:
  verdict: incomplete
  values:
    V_Rd: {value: 58.8, unit: kN, abs_tol: 0.051, origin: printed}
    k_6: {value: 0.6, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: not-checked
    pry-out-bond: not-checked
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
---
title: "Hand check 5.8 with factor 0.5"
source: "De Gelder 2022, appendix 2.1"
ruleset: anchor-bolt-shear@etag001-2010
inputs:
  size: M20
  grade: "5.8"
  n_x: 2
  n_y: 2
  s_x: 200 mm
  s_y: 200 mm
  t_fix: 10 mm
  b_min: 300 mm
  t_gap: 0 mm
  fill: grout
  f_grout: 30 MPa
  alpha_M: 2
  V_Ed: 100 kN
  anchor_type: bonded
  concrete: C30/37
  cracked: true
  dense_rebar: false
  other_edges_far: true
expect:
  verdict: incomplete
  values:
    V_Rd: {value: 49, unit: kN, abs_tol: 0.51, origin: printed}
    k_6: {value: 0.5, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: not-checked
    pry-out-bond: not-checked
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
---
# A_s is set so that d_s = 17.7 mm, as the study rounds it.
title: "Hand check with lever arm, M20 5.8, 15 mm"
source: "De Gelder 2022, appendix 2.1"
ruleset: anchor-bolt-shear@en1992-4-2018
inputs:
  size: M20
  grade: "5.8"
  n_x: 2
  n_y: 2
  s_x: 200 mm
  s_y: 200 mm
  t_fix: 10 mm
  b_min: 300 mm
  t_gap: 15 mm
  fill: grout
  f_grout: 30 MPa
  alpha_M: 2
  V_Ed: 100 kN
  anchor_type: bonded
  concrete: C30/37
  cracked: true
  dense_rebar: false
  A_s: 246.06 mm2
  other_edges_far: true
expect:
  verdict: fail
  values:
    V_Rd: {value: 17.42, unit: kN, abs_tol: 0.0051, origin: printed}
    l_a: {value: 30, unit: mm, abs_tol: 0.51, origin: printed}
  checks:
    steel-shear: fail
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: not-checked
    pry-out-bond: not-checked
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
---
# A_s is set so that d_s = 17.7 mm, as the study rounds it.
title: "Hand check with lever arm, M20 8.8, 15 mm"
source: "De Gelder 2022, appendix 2.1"
ruleset: anchor-bolt-shear@en1992-4-2018
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 200 mm
  s_y: 200 mm
  t_fix: 10 mm
  b_min: 300 mm
  t_gap: 15 mm
  fill: grout
  f_grout: 30 MPa
  alpha_M: 2
  V_Ed: 100 kN
  anchor_type: bonded
  concrete: C30/37
  cracked: true
  dense_rebar: false
  A_s: 246.06 mm2
  other_edges_far: true
expect:
  verdict: incomplete
  values:
    V_Rd: {value: 27.87, unit: kN, abs_tol: 0.0051, origin: printed}
    l_a: {value: 30, unit: mm, abs_tol: 0.51, origin: printed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: not-checked
    pry-out-bond: not-checked
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
---
# A_s is set so that d_s = 17.7 mm, as the study rounds it.
title: "Hand check with lever arm, M20 8.8, 30 mm"
source: "De Gelder 2022, appendix 2.1"
ruleset: anchor-bolt-shear@en1992-4-2018
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 200 mm
  s_y: 200 mm
  t_fix: 10 mm
  b_min: 300 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 30 MPa
  alpha_M: 2
  V_Ed: 100 kN
  anchor_type: bonded
  concrete: C30/37
  cracked: true
  dense_rebar: false
  A_s: 246.06 mm2
  other_edges_far: true
expect:
  verdict: fail
  values:
    V_Rd: {value: 18.58, unit: kN, abs_tol: 0.0051, origin: printed}
    l_a: {value: 45, unit: mm, abs_tol: 0.51, origin: printed}
  checks:
    steel-shear: fail
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: not-checked
    pry-out-bond: not-checked
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
---
title: "Lever arm of 60 mm on the scale of the tests"
source: "De Gelder 2022, 5.6.2"
ruleset: anchor-bolt-shear@en1992-4-2018
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 200 mm
  s_y: 200 mm
  t_fix: 10 mm
  b_min: 300 mm
  t_gap: 45 mm
  fill: grout
  f_grout: 30 MPa
  alpha_M: 2
  V_Ed: 100 kN
  anchor_type: bonded
  concrete: C30/37
  cracked: true
  dense_rebar: false
  other_edges_far: true
expect:
  verdict: fail
  values:
    beta_ref: {value: 0.15, unit: "-", abs_tol: 0.0051, origin: printed}
    l_a: {value: 60, unit: mm, rel_tol: 0.001, origin: recomputed}
    V_Rd: {value: 13.847, unit: kN, rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: fail
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: not-checked
    pry-out-bond: not-checked
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable

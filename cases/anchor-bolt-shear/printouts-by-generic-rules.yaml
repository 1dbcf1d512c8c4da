# The printouts held against EN 1992-4 without product values. Hilti's shear resistance for class 5.8 fits a factor
# 0.5 where the code has 0.6, fischer rounds its product values, and B+BTec and Halfen design to ETAG 001.
title: "Hilti 5.8 without stand-off against the generic rule: 17 % low"
source: "De Gelder 2022, appendix 2.5"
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
  h_ef: 90 mm
  other_edges_far: true
expect:
  verdict: incomplete
  values:
    V0_Rk_s: {value: 73.5, unit: kN, rel_tol: 0.001, origin: recomputed, printed: 61.300}
    V_Rd: {value: 58.8, unit: kN, rel_tol: 0.001, origin: recomputed, printed: 49.040}
    k_6: {value: 0.6, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: not-checked
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
---
title: "fischer 5.8 without stand-off against the generic rule: 0.7 % high"
source: "De Gelder 2022, appendix 2.3"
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
  cracked: false
  dense_rebar: false
  h_ef: 90 mm
  other_edges_far: true
expect:
  verdict: incomplete
  values:
    V0_Rk_s: {value: 73.5, unit: kN, rel_tol: 0.001, origin: recomputed, printed: 74.00}
    V_Rd: {value: 58.8, unit: kN, rel_tol: 0.001, origin: recomputed, printed: 59.20}
    k_6: {value: 0.6, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: not-checked
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
---
title: "fischer 5.8, 15 mm, against the generic rule: rounded product values"
source: "De Gelder 2022, appendix 2.3"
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
  cracked: false
  dense_rebar: false
  h_ef: 400 mm
  other_edges_far: true
expect:
  verdict: fail
  values:
    N_Rd: {value: 81.6667, unit: kN, rel_tol: 0.001, origin: recomputed, printed: 82.00}
    M0_Rk_s: {value: 0.324538, unit: kNm, rel_tol: 0.001, origin: recomputed, printed: 0.32400}
    V_Rd: {value: 17.3087, unit: kN, rel_tol: 0.001, origin: recomputed, printed: 17.28}
    route: {value: 3, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: fail
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: not-checked
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
---
title: "B+BTec 5.8 without stand-off (ETAG) against EN 1992-4"
source: "De Gelder 2022, appendix 2.2"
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
  cracked: false
  dense_rebar: false
  h_ef: 90 mm
  other_edges_far: true
expect:
  verdict: incomplete
  values:
    V_Rd: {value: 58.8, unit: kN, rel_tol: 0.001, origin: recomputed, printed: 48.80}
    V_Rd_cp: {value: 207.838, unit: kN, rel_tol: 0.001, origin: recomputed, printed: 211.93}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: not-checked
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
---
title: "Halfen 5.8, 15 mm (ETAG, product cone) against EN 1992-4"
source: "De Gelder 2022, appendix 2.4"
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
  cracked: false
  dense_rebar: true
  h_ef: 170 mm
  other_edges_far: true
expect:
  verdict: fail
  values:
    V_Rd: {value: 17.3087, unit: kN, rel_tol: 0.001, origin: recomputed, printed: 17.33}
    N0_Rk_c: {value: 133.545, unit: kN, rel_tol: 0.001, origin: recomputed, printed: 75.00}
    V_Rd_cp: {value: 345.097, unit: kN, rel_tol: 0.001, origin: recomputed, printed: 252.25}
  checks:
    steel-shear: fail
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: not-checked
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
---
title: "Stand-off left out of the program: the run without stand-off submitted for 30 mm of grout"
source: "De Gelder 2022, 4.4 and appendix 2.5"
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
  h_ef: 90 mm
  other_edges_far: true
expect:
  verdict: fail
  values:
    V_Rd: {value: 18.4626, unit: kN, rel_tol: 0.001, origin: recomputed, printed: 78.400}
    route: {value: 3, unit: "-", rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 1.35409, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: fail
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: not-checked
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
---
title: "fischer 8.8, 30 mm, with the rows 210 mm apart: the grout rule opens"
source: "De Gelder 2022, 3.3.2, eq. 9"
ruleset: anchor-bolt-shear@en1992-4-2018
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 210 mm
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
  cracked: false
  dense_rebar: false
  h_ef: 400 mm
  other_edges_far: true
expect:
  verdict: incomplete
  values:
    route: {value: 2, unit: "-", rel_tol: 0.001, origin: recomputed}
    beta: {value: 0.7, unit: "-", rel_tol: 0.001, origin: recomputed}
    V_Rd: {value: 54.88, unit: kN, rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 0.455539, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: not-checked
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable

# Spacing and f_grout are not legible and are taken from the other printouts; N_Rk_s follows from the printed N_Rd,s.
title: "fischer C-FIX, 4 M20 5.8, no stand-off"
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
  V0_Rk_s: 74 kN
  M0_Rk_s: 0.324 kNm
  N_Rk_s: 123 kN
  other_edges_far: true
expect:
  verdict: incomplete
  values:
    V_Rd: {value: 59.20, unit: kN, abs_tol: 0.0051, origin: printed}
    uc_shear: {value: 0.422, unit: "-", abs_tol: 0.00051, origin: printed}
    V_Rd_cp: {value: 207.84, unit: kN, abs_tol: 0.0051, origin: printed}
    uc_pry_out: {value: 0.481, unit: "-", abs_tol: 0.00051, origin: printed}
    gamma_Ms_V: {value: 1.25, unit: "-", abs_tol: 0.0051, origin: printed}
    route: {value: 1, unit: "-", rel_tol: 0.001, origin: recomputed}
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
# Spacing and f_grout are not legible and are taken from the other printouts; N_Rk_s follows from the printed N_Rd,s.
title: "fischer C-FIX, 4 M20 5.8, 15 mm grout"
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
  V0_Rk_s: 74 kN
  M0_Rk_s: 0.324 kNm
  N_Rk_s: 123 kN
  other_edges_far: true
expect:
  verdict: fail
  values:
    l_a: {value: 30, unit: mm, abs_tol: 0.51, origin: printed}
    N_Rd: {value: 82.00, unit: kN, abs_tol: 0.0051, origin: printed}
    V_Rk_s_M: {value: 21.60, unit: kN, abs_tol: 0.0051, origin: printed}
    V_Rd: {value: 17.28, unit: kN, abs_tol: 0.0051, origin: printed}
    uc_shear: {value: 1.447, unit: "-", abs_tol: 0.00051, origin: printed}
    V_Rd_cp: {value: 874.73, unit: kN, abs_tol: 0.0051, origin: printed}
    uc_pry_out: {value: 0.114, unit: "-", abs_tol: 0.00051, origin: printed}
    gamma_Ms_V: {value: 1.25, unit: "-", abs_tol: 0.0051, origin: printed}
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
# Spacing and f_grout are not legible and are taken from the other printouts.
title: "fischer C-FIX, 4 M20 8.8, no stand-off"
source: "De Gelder 2022, appendix 2.3"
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
  M0_Rk_s: 0.519 kNm
  other_edges_far: true
expect:
  verdict: incomplete
  values:
    V_Rd: {value: 78.40, unit: kN, abs_tol: 0.0051, origin: printed}
    uc_shear: {value: 0.319, unit: "-", abs_tol: 0.00051, origin: printed}
    V_Rd_cp: {value: 207.84, unit: kN, abs_tol: 0.0051, origin: printed}
    uc_pry_out: {value: 0.481, unit: "-", abs_tol: 0.00051, origin: printed}
    gamma_Ms_V: {value: 1.25, unit: "-", abs_tol: 0.0051, origin: printed}
    route: {value: 1, unit: "-", rel_tol: 0.001, origin: recomputed}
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
# Spacing and f_grout are not legible and are taken from the other printouts.
title: "fischer C-FIX, 4 M20 8.8, 15 mm grout"
source: "De Gelder 2022, appendix 2.3"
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
  cracked: false
  dense_rebar: false
  h_ef: 90 mm
  M0_Rk_s: 0.519 kNm
  other_edges_far: true
expect:
  verdict: incomplete
  values:
    l_a: {value: 30, unit: mm, abs_tol: 0.51, origin: printed}
    N_Rd: {value: 130.67, unit: kN, abs_tol: 0.0051, origin: printed}
    V_Rk_s_M: {value: 34.60, unit: kN, abs_tol: 0.0051, origin: printed}
    V_Rd: {value: 27.68, unit: kN, abs_tol: 0.0051, origin: printed}
    uc_shear: {value: 0.903, unit: "-", abs_tol: 0.00051, origin: printed}
    V_Rd_cp: {value: 207.84, unit: kN, abs_tol: 0.0051, origin: printed}
    uc_pry_out: {value: 0.481, unit: "-", abs_tol: 0.00051, origin: printed}
    gamma_Ms_V: {value: 1.25, unit: "-", abs_tol: 0.0051, origin: printed}
    route: {value: 3, unit: "-", rel_tol: 0.001, origin: recomputed}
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
# Spacing and f_grout are not legible and are taken from the other printouts.
title: "fischer C-FIX, 4 M20 8.8, 30 mm grout"
source: "De Gelder 2022, appendix 2.3"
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
  cracked: false
  dense_rebar: false
  h_ef: 400 mm
  M0_Rk_s: 0.519 kNm
  other_edges_far: true
expect:
  verdict: fail
  values:
    l_a: {value: 45, unit: mm, rel_tol: 0.001, origin: recomputed}
    N_Rd: {value: 130.67, unit: kN, abs_tol: 0.0051, origin: printed}
    V_Rk_s_M: {value: 23.07, unit: kN, abs_tol: 0.0051, origin: printed}
    V_Rd: {value: 18.45, unit: kN, abs_tol: 0.0051, origin: printed}
    uc_shear: {value: 1.355, unit: "-", abs_tol: 0.00051, origin: printed}
    V_Rd_cp: {value: 874.73, unit: kN, abs_tol: 0.0051, origin: printed}
    uc_pry_out: {value: 0.114, unit: "-", abs_tol: 0.00051, origin: printed}
    gamma_Ms_V: {value: 1.25, unit: "-", abs_tol: 0.0051, origin: printed}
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

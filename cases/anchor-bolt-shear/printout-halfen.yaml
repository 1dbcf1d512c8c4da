title: "Halfen, 4 M20 5.8, no stand-off"
source: "De Gelder 2022, appendix 2.4"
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
  cracked: false
  dense_rebar: true
  h_ef: 170 mm
  V0_Rk_s: 61 kN
  M0_Rk_s: 0.325 kNm
  N0_Rk_c: 75 kN
  s_cr_N: 340 mm
  other_edges_far: true
expect:
  verdict: incomplete
  values:
    V_Rd: {value: 48.80, unit: kN, abs_tol: 0.0051, origin: printed}
    uc_shear: {value: 0.512, unit: "-", abs_tol: 0.00051, origin: printed}
    gamma_Ms_V: {value: 1.25, unit: "-", abs_tol: 0.0051, origin: printed}
    A_c_N: {value: 291600, unit: mm2, abs_tol: 0.51, origin: printed}
    A0_c_N: {value: 115600, unit: mm2, abs_tol: 0.51, origin: printed}
    psi_re_N: {value: 1.00, unit: "-", abs_tol: 0.0051, origin: printed}
    V_Rk_cp: {value: 378.37, unit: kN, abs_tol: 0.0051, origin: printed}
    V_Rd_cp: {value: 252.25, unit: kN, abs_tol: 0.0051, origin: printed}
    uc_pry_out: {value: 0.396, unit: "-", abs_tol: 0.00051, origin: printed}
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
title: "Halfen, 4 M20 5.8, 15 mm grout"
source: "De Gelder 2022, appendix 2.4"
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
  V0_Rk_s: 61 kN
  M0_Rk_s: 0.325 kNm
  N0_Rk_c: 75 kN
  s_cr_N: 340 mm
  other_edges_far: true
expect:
  verdict: fail
  values:
    V_Rd_0: {value: 48.80, unit: kN, abs_tol: 0.0051, origin: printed}
    l_a: {value: 30.0, unit: mm, abs_tol: 0.051, origin: printed}
    V_Rk_s_M: {value: 21.67, unit: kN, abs_tol: 0.0051, origin: printed}
    V_Rd: {value: 17.33, unit: kN, abs_tol: 0.0051, origin: printed}
    uc_shear: {value: 1.442, unit: "-", abs_tol: 0.00051, origin: printed}
    gamma_Ms_V: {value: 1.25, unit: "-", abs_tol: 0.0051, origin: printed}
    A_c_N: {value: 291600, unit: mm2, abs_tol: 0.51, origin: printed}
    A0_c_N: {value: 115600, unit: mm2, abs_tol: 0.51, origin: printed}
    psi_re_N: {value: 1.00, unit: "-", abs_tol: 0.0051, origin: printed}
    V_Rk_cp: {value: 378.37, unit: kN, abs_tol: 0.0051, origin: printed}
    V_Rd_cp: {value: 252.25, unit: kN, abs_tol: 0.0051, origin: printed}
    uc_pry_out: {value: 0.396, unit: "-", abs_tol: 0.00051, origin: printed}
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

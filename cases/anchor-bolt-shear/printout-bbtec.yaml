# The printed bond-side figures lie 0.004 % below the recomputed ones, which fits pi = 3.1415.
# Spacing follows from the printed A_c,N, tau_Rk from the printed N0_Rk,p; f_grout is assumed.
title: "B+BTec DesignFiX, 4 M20 5.8, no stand-off"
source: "De Gelder 2022, appendix 2.2"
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
  dense_rebar: false
  h_ef: 90 mm
  tau_Rk: 14.56 MPa
  V0_Rk_s: 61 kN
  M0_Rk_s: 0.324 kNm
  N_Rk_s: 122 kN
  other_edges_far: true
expect:
  verdict: pass
  values:
    V_Rd: {value: 48.80, unit: kN, abs_tol: 0.0051, origin: printed}
    uc_shear: {value: 0.512, unit: "-", abs_tol: 0.00051, origin: printed}
    N0_Rk_c: {value: 52.45, unit: kN, abs_tol: 0.0051, origin: printed}
    psi_re_N: {value: 1.000, unit: "-", abs_tol: 0.00051, origin: printed}
    V_Rk_cp: {value: 317.90, unit: kN, abs_tol: 0.0051, origin: printed}
    V_Rd_cp: {value: 211.93, unit: kN, abs_tol: 0.0051, origin: printed}
    uc_pry_out: {value: 0.472, unit: "-", abs_tol: 0.00051, origin: printed}
    V_Rk_cp_p: {value: 498.979, unit: kN, rel_tol: 0.001, origin: recomputed, printed: 498.96}
    V_Rd_cp_p: {value: 332.652, unit: kN, rel_tol: 0.001, origin: recomputed, printed: 332.64}
    uc_pry_out_bond: {value: 0.301, unit: "-", abs_tol: 0.00051, origin: printed}
    gamma_Ms_V: {value: 1.25, unit: "-", abs_tol: 0.0051, origin: printed}
    A0_c_N: {value: 72900, unit: mm2, abs_tol: 0.51, origin: printed}
    route: {value: 1, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: pass
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
---
# Spacing follows from the printed A_c,N, tau_Rk from the printed N0_Rk,p; f_grout is assumed.
title: "B+BTec DesignFiX, 4 M20 5.8, 15 mm grout"
source: "De Gelder 2022, appendix 2.2"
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
  f_grout: 35 MPa
  alpha_M: 2
  V_Ed: 100 kN
  anchor_type: bonded
  concrete: C35/45
  cracked: false
  dense_rebar: true
  h_ef: 90 mm
  tau_Rk: 14.98 MPa
  V0_Rk_s: 61 kN
  M0_Rk_s: 0.324 kNm
  N_Rk_s: 122 kN
  other_edges_far: true
expect:
  verdict: fail
  values:
    l_a: {value: 30, unit: mm, abs_tol: 0.51, origin: printed}
    V_Rk_s_M: {value: 21.60, unit: kN, abs_tol: 0.0051, origin: printed}
    V_Rd: {value: 17.28, unit: kN, abs_tol: 0.0051, origin: printed}
    uc_shear: {value: 1.447, unit: "-", abs_tol: 0.00051, origin: printed}
    gamma_Ms_N: {value: 1.50, unit: "-", abs_tol: 0.0051, origin: printed}
    N0_Rk_c: {value: 57.85, unit: kN, abs_tol: 0.0051, origin: printed}
    psi_re_N: {value: 0.950, unit: "-", abs_tol: 0.00051, origin: printed}
    V_Rk_cp: {value: 333.05, unit: kN, abs_tol: 0.0051, origin: printed}
    V_Rd_cp: {value: 222.04, unit: kN, abs_tol: 0.0051, origin: printed}
    uc_pry_out: {value: 0.450, unit: "-", abs_tol: 0.00051, origin: printed}
    V_Rk_cp_p: {value: 487.704, unit: kN, rel_tol: 0.001, origin: recomputed, printed: 487.69}
    V_Rd_cp_p: {value: 325.136, unit: kN, rel_tol: 0.001, origin: recomputed, printed: 325.13}
    uc_pry_out_bond: {value: 0.308, unit: "-", abs_tol: 0.00051, origin: printed}
    gamma_Ms_V: {value: 1.25, unit: "-", abs_tol: 0.0051, origin: printed}
    A0_c_N: {value: 72900, unit: mm2, abs_tol: 0.51, origin: printed}
    route: {value: 3, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: fail
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: pass
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
---
# Spacing follows from the printed A_c,N, tau_Rk from the printed N0_Rk,p; f_grout is assumed.
title: "B+BTec DesignFiX, 4 M20 5.8, 30 mm grout"
source: "De Gelder 2022, appendix 2.2"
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
  t_gap: 30 mm
  fill: grout
  f_grout: 35 MPa
  alpha_M: 2
  V_Ed: 100 kN
  anchor_type: bonded
  concrete: C35/45
  cracked: false
  dense_rebar: true
  h_ef: 90 mm
  tau_Rk: 14.98 MPa
  V0_Rk_s: 61 kN
  M0_Rk_s: 0.324 kNm
  N_Rk_s: 122 kN
  other_edges_far: true
expect:
  verdict: fail
  values:
    l_a: {value: 45, unit: mm, abs_tol: 0.51, origin: printed}
    V_Rk_s_M: {value: 14.40, unit: kN, abs_tol: 0.0051, origin: printed}
    V_Rd: {value: 11.52, unit: kN, abs_tol: 0.0051, origin: printed}
    uc_shear: {value: 2.170, unit: "-", abs_tol: 0.00051, origin: printed}
    gamma_Ms_N: {value: 1.50, unit: "-", abs_tol: 0.0051, origin: printed}
    N0_Rk_c: {value: 57.85, unit: kN, abs_tol: 0.0051, origin: printed}
    psi_re_N: {value: 0.950, unit: "-", abs_tol: 0.00051, origin: printed}
    V_Rk_cp: {value: 333.05, unit: kN, abs_tol: 0.0051, origin: printed}
    V_Rd_cp: {value: 222.04, unit: kN, abs_tol: 0.0051, origin: printed}
    uc_pry_out: {value: 0.450, unit: "-", abs_tol: 0.00051, origin: printed}
    V_Rk_cp_p: {value: 487.704, unit: kN, rel_tol: 0.001, origin: recomputed, printed: 487.69}
    V_Rd_cp_p: {value: 325.136, unit: kN, rel_tol: 0.001, origin: recomputed, printed: 325.13}
    uc_pry_out_bond: {value: 0.308, unit: "-", abs_tol: 0.00051, origin: printed}
    gamma_Ms_V: {value: 1.25, unit: "-", abs_tol: 0.0051, origin: printed}
    A0_c_N: {value: 72900, unit: mm2, abs_tol: 0.51, origin: printed}
    route: {value: 3, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: fail
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: pass
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
---
# Spacing follows from the printed A_c,N, tau_Rk from the printed N0_Rk,p; f_grout is assumed.
title: "B+BTec DesignFiX, 4 M20 8.8, no stand-off"
source: "De Gelder 2022, appendix 2.2"
ruleset: anchor-bolt-shear@etag001-2010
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
  tau_Rk: 14.56 MPa
  V0_Rk_s: 98 kN
  M0_Rk_s: 0.519 kNm
  N_Rk_s: 196 kN
  other_edges_far: true
expect:
  verdict: pass
  values:
    V_Rd: {value: 78.40, unit: kN, abs_tol: 0.0051, origin: printed}
    uc_shear: {value: 0.319, unit: "-", abs_tol: 0.00051, origin: printed}
    N0_Rk_c: {value: 52.45, unit: kN, abs_tol: 0.0051, origin: printed}
    psi_re_N: {value: 1.000, unit: "-", abs_tol: 0.00051, origin: printed}
    V_Rk_cp: {value: 317.90, unit: kN, abs_tol: 0.0051, origin: printed}
    V_Rd_cp: {value: 211.93, unit: kN, abs_tol: 0.0051, origin: printed}
    uc_pry_out: {value: 0.472, unit: "-", abs_tol: 0.00051, origin: printed}
    V_Rk_cp_p: {value: 498.979, unit: kN, rel_tol: 0.001, origin: recomputed, printed: 498.96}
    V_Rd_cp_p: {value: 332.652, unit: kN, rel_tol: 0.001, origin: recomputed, printed: 332.64}
    uc_pry_out_bond: {value: 0.301, unit: "-", abs_tol: 0.00051, origin: printed}
    gamma_Ms_V: {value: 1.25, unit: "-", abs_tol: 0.0051, origin: printed}
    A0_c_N: {value: 72900, unit: mm2, abs_tol: 0.51, origin: printed}
    route: {value: 1, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: pass
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable
---
# Spacing follows from the printed A_c,N, tau_Rk from the printed N0_Rk,p; f_grout is assumed.
title: "B+BTec DesignFiX, 4 M20 8.8, 15 mm grout"
source: "De Gelder 2022, appendix 2.2"
ruleset: anchor-bolt-shear@etag001-2010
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
  f_grout: 35 MPa
  alpha_M: 2
  V_Ed: 100 kN
  anchor_type: bonded
  concrete: C35/45
  cracked: false
  dense_rebar: true
  h_ef: 90 mm
  tau_Rk: 14.98 MPa
  V0_Rk_s: 98 kN
  M0_Rk_s: 0.519 kNm
  N_Rk_s: 196 kN
  other_edges_far: true
expect:
  verdict: pass
  values:
    l_a: {value: 30, unit: mm, abs_tol: 0.51, origin: printed}
    V_Rk_s_M: {value: 34.60, unit: kN, abs_tol: 0.0051, origin: printed}
    V_Rd: {value: 27.68, unit: kN, abs_tol: 0.0051, origin: printed}
    uc_shear: {value: 0.903, unit: "-", abs_tol: 0.00051, origin: printed}
    gamma_Ms_N: {value: 1.50, unit: "-", abs_tol: 0.0051, origin: printed}
    N0_Rk_c: {value: 57.85, unit: kN, abs_tol: 0.0051, origin: printed}
    psi_re_N: {value: 0.950, unit: "-", abs_tol: 0.00051, origin: printed}
    V_Rk_cp: {value: 333.05, unit: kN, abs_tol: 0.0051, origin: printed}
    V_Rd_cp: {value: 222.04, unit: kN, abs_tol: 0.0051, origin: printed}
    uc_pry_out: {value: 0.450, unit: "-", abs_tol: 0.00051, origin: printed}
    V_Rk_cp_p: {value: 487.704, unit: kN, rel_tol: 0.001, origin: recomputed, printed: 487.69}
    V_Rd_cp_p: {value: 325.136, unit: kN, rel_tol: 0.001, origin: recomputed, printed: 325.13}
    uc_pry_out_bond: {value: 0.308, unit: "-", abs_tol: 0.00051, origin: printed}
    gamma_Ms_V: {value: 1.25, unit: "-", abs_tol: 0.0051, origin: printed}
    A0_c_N: {value: 72900, unit: mm2, abs_tol: 0.51, origin: printed}
    route: {value: 3, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: pass
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable

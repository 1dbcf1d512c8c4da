# Hilti rounds utilisations upward.
# Spacing follows from the printed A_c,N.
title: "Hilti PROFIS, 4 M20 5.8, no stand-off"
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
  V0_Rk_s: 61.3 kN
  other_edges_far: true
expect:
  verdict: incomplete
  values:
    V_Rd: {value: 49.040, unit: kN, abs_tol: 0.00051, origin: printed}
    uc_shear: {value: 0.51, unit: "-", abs_tol: 0.0051, origin: printed}
    k_1: {value: 7.700, unit: "-", abs_tol: 0.00051, origin: printed}
    k_8: {value: 2.000, unit: "-", abs_tol: 0.00051, origin: printed}
    s_cr_N: {value: 270.0, unit: mm, abs_tol: 0.051, origin: printed}
    c_cr_N: {value: 135.0, unit: mm, abs_tol: 0.051, origin: printed}
    A0_c_N: {value: 72900, unit: mm2, abs_tol: 0.51, origin: printed}
    N0_Rk_c: {value: 36.009, unit: kN, abs_tol: 0.00051, origin: printed}
    psi_s_N: {value: 1.000, unit: "-", abs_tol: 0.00051, origin: printed}
    psi_re_N: {value: 1.000, unit: "-", abs_tol: 0.00051, origin: printed}
    gamma_Ms_V: {value: 1.250, unit: "-", abs_tol: 0.00051, origin: printed}
    V_Rd_cp: {value: 145.486, unit: kN, abs_tol: 0.00051, origin: printed}
    uc_pry_out: {value: 0.69, unit: "-", abs_tol: 0.0051, origin: printed}
    route: {value: 1, unit: "-", rel_tol: 0.001, origin: recomputed}
    A_c_N: {value: 220900, unit: mm2, rel_tol: 0.001, origin: recomputed}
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
# Spacing follows from the printed A_c,N; the fourth decimal of M0_Rk_s from the printed V_Rk,s,M.
title: "Hilti PROFIS, 4 M20 5.8, 15 mm grout"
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
  t_gap: 15 mm
  fill: grout
  f_grout: 30 MPa
  alpha_M: 2
  V_Ed: 100 kN
  anchor_type: bonded
  concrete: C30/37
  cracked: true
  dense_rebar: false
  h_ef: 90 mm
  V0_Rk_s: 61.3 kN
  M0_Rk_s: 0.3245 kNm
  other_edges_far: true
expect:
  verdict: fail
  values:
    V_Rd_0: {value: 49.040, unit: kN, abs_tol: 0.00051, origin: printed}
    l_a: {value: 30.0, unit: mm, abs_tol: 0.051, origin: printed}
    V_Rk_s_M: {value: 21.633, unit: kN, abs_tol: 0.00051, origin: printed}
    V_Rd: {value: 17.307, unit: kN, abs_tol: 0.00051, origin: printed}
    uc_shear: {value: 1.44453, unit: "-", rel_tol: 0.001, origin: recomputed, printed: 1.45}
    gamma_Ms_V: {value: 1.250, unit: "-", abs_tol: 0.00051, origin: printed}
    V_Rd_cp: {value: 145.486, unit: kN, abs_tol: 0.00051, origin: printed}
    uc_pry_out: {value: 0.69, unit: "-", abs_tol: 0.0051, origin: printed}
    route: {value: 3, unit: "-", rel_tol: 0.001, origin: recomputed}
    A_c_N: {value: 220900, unit: mm2, rel_tol: 0.001, origin: recomputed}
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
# Spacing follows from the printed A_c,N.
title: "Hilti PROFIS, 4 M20 8.8, no stand-off"
source: "De Gelder 2022, appendix 2.5"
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
  cracked: true
  dense_rebar: false
  h_ef: 90 mm
  other_edges_far: true
expect:
  verdict: incomplete
  values:
    V0_Rk_s: {value: 98.000, unit: kN, abs_tol: 0.00051, origin: printed}
    V_Rd: {value: 78.400, unit: kN, abs_tol: 0.00051, origin: printed}
    uc_shear: {value: 0.32, unit: "-", abs_tol: 0.0051, origin: printed}
    k_1: {value: 7.700, unit: "-", abs_tol: 0.00051, origin: printed}
    k_8: {value: 2.000, unit: "-", abs_tol: 0.00051, origin: printed}
    s_cr_N: {value: 270.0, unit: mm, abs_tol: 0.051, origin: printed}
    c_cr_N: {value: 135.0, unit: mm, abs_tol: 0.051, origin: printed}
    A0_c_N: {value: 72900, unit: mm2, abs_tol: 0.51, origin: printed}
    N0_Rk_c: {value: 36.009, unit: kN, abs_tol: 0.00051, origin: printed}
    psi_s_N: {value: 1.000, unit: "-", abs_tol: 0.00051, origin: printed}
    psi_re_N: {value: 1.000, unit: "-", abs_tol: 0.00051, origin: printed}
    gamma_Ms_V: {value: 1.250, unit: "-", abs_tol: 0.00051, origin: printed}
    V_Rd_cp: {value: 145.486, unit: kN, abs_tol: 0.00051, origin: printed}
    uc_pry_out: {value: 0.69, unit: "-", abs_tol: 0.0051, origin: printed}
    route: {value: 1, unit: "-", rel_tol: 0.001, origin: recomputed}
    A_c_N: {value: 220900, unit: mm2, rel_tol: 0.001, origin: recomputed}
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
# Spacing follows from the printed A_c,N; the fourth decimal of M0_Rk_s from the printed V_Rk,s,M.
title: "Hilti PROFIS, 4 M20 8.8, 30 mm grout"
source: "De Gelder 2022, appendix 2.5"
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
  M0_Rk_s: 0.5193 kNm
  other_edges_far: true
expect:
  verdict: fail
  values:
    V_Rd_0: {value: 78.400, unit: kN, abs_tol: 0.00051, origin: printed}
    l_a: {value: 45.0, unit: mm, abs_tol: 0.051, origin: printed}
    V_Rk_s_M: {value: 23.080, unit: kN, abs_tol: 0.00051, origin: printed}
    V_Rd: {value: 18.464, unit: kN, abs_tol: 0.00051, origin: printed}
    uc_shear: {value: 1.35399, unit: "-", rel_tol: 0.001, origin: recomputed, printed: 1.36}
    gamma_Ms_V: {value: 1.250, unit: "-", abs_tol: 0.00051, origin: printed}
    V_Rd_cp: {value: 145.486, unit: kN, abs_tol: 0.00051, origin: printed}
    uc_pry_out: {value: 0.69, unit: "-", abs_tol: 0.0051, origin: printed}
    route: {value: 3, unit: "-", rel_tol: 0.001, origin: recomputed}
    A_c_N: {value: 220900, unit: mm2, rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: fail
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: not-checked
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable

# The design gives no product values, so the generic rules apply.
title: "Hilti, 5.8, flush: factor 0.5 where EN 1992-4 has 0.6"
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
claims:
  V0_Rk_s: "61.300 kN"
  V_Rk_s: "61.300 kN"
  gamma_Ms_V: "1.250"
  V_Rd: "49.040 kN"
  uc_shear: "0.51"
  N0_Rk_c: "36.009 kN"
  A_c_N: "220900 mm2"
  V_Rd_cp: "145.486 kN"
  uc_pry_out: "0.69"
expect:
  verdict: deviates
  findings:
    V0_Rk_s: error
    V_Rk_s: carried
    gamma_Ms_V: agrees
    V_Rd: carried
    uc_shear: carried
    N0_Rk_c: agrees
    A_c_N: agrees
    V_Rd_cp: agrees
    uc_pry_out: agrees
  effect:
    V0_Rk_s: safe
  explained_by:
    V0_Rk_s: [k_6, V0_Rk_s]
---
# The design gives no product values, so the generic rules apply.
title: "fischer, 5.8, flush: 73.5 kN rounded up to 74.00"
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
claims:
  V0_Rk_s: "74.00 kN"
  V_Rd: "59.20 kN"
  uc_shear: "0.422"
  V_Rd_cp: "207.84 kN"
  uc_pry_out: "0.481"
expect:
  verdict: deviates
  findings:
    V0_Rk_s: error
    V_Rd: carried
    uc_shear: carried
    V_Rd_cp: agrees
    uc_pry_out: agrees
  effect:
    V0_Rk_s: unsafe
---
# The design gives no product values, so the generic rules apply.
title: "B+BTec, 5.8, flush: an ETAG 001 calculation held against EN 1992-4"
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
claims:
  V0_Rk_s: "61.00 kN"
  V_Rd: "48.80 kN"
  uc_shear: "0.512"
  N0_Rk_c: "52.45 kN"
  A_c_N: "220900 mm2"
  A0_c_N: "72900 mm2"
  V_Rk_cp: "317.90 kN"
  V_Rd_cp: "211.93 kN"
  uc_pry_out: "0.472"
expect:
  verdict: deviates
  findings:
    V0_Rk_s: error
    V_Rd: carried
    uc_shear: carried
    N0_Rk_c: error
    A_c_N: agrees
    A0_c_N: agrees
    V_Rk_cp: carried
    V_Rd_cp: carried
    uc_pry_out: carried
  effect:
    V0_Rk_s: safe
    N0_Rk_c: unsafe
---
# The design gives no product values, so the generic rules apply.
title: "Halfen, 5.8, 15 mm: a product cone held against EN 1992-4"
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
claims:
  l_a: "30.0 mm"
  V_Rk_s_M: "21.67 kN"
  V_Rd: "17.33 kN"
  N0_Rk_c: "75.00 kN"
  A_c_N: "291600 mm2"
  A0_c_N: "115600 mm2"
  V_Rk_cp: "378.37 kN"
  V_Rd_cp: "252.25 kN"
expect:
  verdict: deviates
  findings:
    l_a: agrees
    V_Rk_s_M: agrees
    V_Rd: agrees
    N0_Rk_c: error
    A_c_N: error
    A0_c_N: error
    V_Rk_cp: carried
    V_Rd_cp: carried
  effect:
    N0_Rk_c: safe
---
title: "The run without stand-off, submitted for 30 mm of grout"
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
claims:
  V0_Rk_s: "98.000 kN"
  gamma_Ms_V: "1.250"
  V_Rd: "78.400 kN"
  uc_shear: "0.32"
  V_Rd_cp: "145.486 kN"
  uc_pry_out: "0.69"
expect:
  verdict: deviates
  findings:
    V0_Rk_s: agrees
    gamma_Ms_V: agrees
    V_Rd: error
    uc_shear: carried
    V_Rd_cp: agrees
    uc_pry_out: agrees
  effect:
    V_Rd: unsafe
  explained_by:
    V_Rd: [V_Rd, route, t_gap]
---
title: "The study takes a partial factor of 1.25 for grade 4.6"
source: "De Gelder 2022, 2.3, 3.4 and appendix 4"
ruleset: anchor-bolt-shear@en1992-4-2018
inputs:
  size: M20
  grade: "4.6"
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
claims:
  k_6: "0.6"
  gamma_Ms_V: "1.25"
  V_Rd: "47.0 kN"
expect:
  verdict: deviates
  findings:
    k_6: agrees
    gamma_Ms_V: error
    V_Rd: carried
  effect:
    gamma_Ms_V: unsafe
---
title: "The study prints 0.438 for its own factor for grade 8.8"
source: "De Gelder 2022, 8.4.2 and appendix 4"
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
claims:
  V_Rd_0: "94.1 kN"
  beta_0: "0.438"
expect:
  verdict: deviates
  findings:
    V_Rd_0: agrees
    beta_0: error
  effect:
    beta_0: unsafe
---
title: "Correct: the hand check that carries d_s = 17.7 mm forward"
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
  h_ef: 90 mm
  other_edges_far: true
claims:
  d_s: "17.7 mm"
  l_a: "30 mm"
  V_Rd: "17.42 kN"
expect:
  verdict: agrees
  findings:
    d_s: agrees
    l_a: agrees
    V_Rd: agrees
---
title: "Correct: fischer, 8.8, 30 mm"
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
  other_edges_far: true
claims:
  M0_Rk_s: "0.51900 kNm"
  N_Rd: "130.67 kN"
  V_Rk_s_M: "23.07 kN"
  V_Rd: "18.45 kN"
  uc_shear: "1.355"
  V_Rd_cp: "874.73 kN"
  uc_pry_out: "0.114"
expect:
  verdict: agrees
  findings:
    M0_Rk_s: agrees
    N_Rd: agrees
    V_Rk_s_M: agrees
    V_Rd: agrees
    uc_shear: agrees
    V_Rd_cp: agrees
    uc_pry_out: agrees

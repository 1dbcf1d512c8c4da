# The PPL gives 746 kN. CUR's beta_F and gamma_zb together give 418 kN, which matches; either alone gives 522 or 597 kN.
# L and EI_wall are fitted. In every dike case the steel grade and head are assumed, so that an
# error has an effect.
title: "The submitted dike example: 416 kN although the PPL applied"
source: "POVM knowledge document (2021), 4.1 and 4.4"
ruleset: anchor-settlement@ppl-2020
inputs:
  L: 25 m
  beta: 40 deg
  D: 101.6 mm
  g_rod: 0.6 kN/m
  F_0: 134 kN
  spacing: 2.8 m
  layers:
    - {length: 25 m, soil: clay, s_u: 29 kPa}
  alpha_su: 9
  profile: decreasing
  u_head: 0.52 m
  u_mean: 0.26 m
  EI_wall: 138000 kNm2/m
  c_bed: 4500 kN/m3
  cover: 2 m
  f_y: 355 MPa
  f_u: 490 MPa
  head_type: rocker-plate
claims:
  EA: "1700000 kN"
  lambda_wall: "3.33 m"
  delta_F: "416 kN"
expect:
  verdict: deviates
  findings:
    EA: agrees
    lambda_wall: agrees
    delta_F: error
  effect:
    delta_F: unsafe
  explained_by:
    delta_F: [beta_F, gamma_zb]
---
# The table prints the factors as 4*pi^2 and 1.
title: "The same design with its two factors written out (variant 1a, held against the PPL)"
source: "POVM knowledge document (2021), Table 4.3, variant 1a"
ruleset: anchor-settlement@ppl-2020
inputs:
  L: 25 m
  beta: 40 deg
  D: 101.6 mm
  g_rod: 0.83 kN/m
  F_0: 134 kN
  spacing: 2.8 m
  layers:
    - {length: 25 m, soil: clay, s_u: 29 kPa}
  alpha_su: 9
  profile: decreasing
  u_head: 0.52 m
  u_mean: 0.26 m
  EI_wall: 138000 kNm2/m
  c_bed: 4500 kN/m3
  cover: 2 m
  f_y: 355 MPa
  f_u: 490 MPa
  head_type: rocker-plate
claims:
  q_perp: "23.2 kN/m"
  k_eff: "42000 kN/m"
  beta_F: "39.48"
  gamma_zb: "1.00"
  delta_F: "419 kN"
expect:
  verdict: deviates
  findings:
    q_perp: agrees
    k_eff: agrees
    beta_F: error
    gamma_zb: error
    delta_F: carried
  effect:
    beta_F: unsafe
    gamma_zb: unsafe
  explained_by:
    beta_F: [beta_F]
    gamma_zb: [gamma_zb]
---
title: "Dike example: the stiffness of a solid bar for a tube"
source: "POVM knowledge document (2021), 4.1 and Table 4.3, variant 1a"
ruleset: anchor-settlement@cur166-2012
inputs:
  L: 25 m
  beta: 40 deg
  D: 101.6 mm
  g_rod: 0.83 kN/m
  F_0: 134 kN
  spacing: 2.8 m
  layers:
    - {length: 25 m, soil: clay, s_u: 29 kPa}
  alpha_su: 9
  profile: decreasing
  u_head: 0.52 m
  u_mean: 0.26 m
  EI_wall: 138000 kNm2/m
  c_bed: 4500 kN/m3
  cover: 2 m
  f_y: 355 MPa
  f_u: 490 MPa
  head_type: rocker-plate
  t_wall: 22.2 mm
claims:
  EA: "1700000 kN"
  q_perp: "23.2 kN/m"
  k_eff: "42000 kN/m"
  delta_F: "419 kN"
expect:
  verdict: deviates
  findings:
    EA: error
    q_perp: agrees
    k_eff: agrees
    delta_F: carried
  explained_by:
    EA: [EA, A, D_in, t_wall]
---
title: "Dike example 3c: the model spring does not follow from 900 kN and 0.04 m"
source: "POVM knowledge document (2021), 4.3 a) and Table 4.3, variant 3c"
ruleset: anchor-settlement@povm-2021
inputs:
  L: 25 m
  beta: 40 deg
  D: 101.6 mm
  F_0: 134 kN
  spacing: 2.8 m
  layers:
    - {length: 25 m, soil: clay, s_u: 29 kPa}
  alpha_su: 9
  profile: decreasing
  u_head: 0.52 m
  u_mean: 0.35 m
  EI_wall: 138000 kNm2/m
  c_bed: 4500 kN/m3
  cover: 2 m
  dF_wall: 900 kN
  du_wall: 0.04 m
  f_y: 355 MPa
  f_u: 490 MPa
  head_type: rocker-plate
claims:
  k_low: "27400 kN/m"
  k_eff: "28500 kN/m"
  gamma_zb: "1.25"
  delta_F: "653 kN"
expect:
  verdict: deviates
  findings:
    k_low: agrees
    k_eff: error
    gamma_zb: agrees
    delta_F: carried
  effect:
    k_eff: unsafe
---
title: "Sheet J.1: the inclination is left out of the load and of the settlement"
source: "Dijkstra (2015), appendix J.1"
ruleset: anchor-settlement@cur166-2012
inputs:
  L: 20 m
  beta: 30 deg
  D: 51 mm
  t_wall: 10 mm
  f_y: 550 MPa
  g_rod: 0.16 kN/m
  F_0: 400 kN
  spacing: 2.5 m
  layers:
    - {length: 20 m, soil: clay, s_u: 29.5 kPa}
  alpha_su: 9
  u_head: 0.23 m
  EI_wall: 173880 kNm2/m
  c_bed: 2000 kN/m3
claims:
  EA: "270491.1 kN"
  q_v: "15.05 kN/m"
  q_perp: "15.21 kN/m"
  q_0: "19.36 kN/m"
  k_eff: "21592 kN/m"
  rhs_1: "9.869"
  alpha_1: "1.535"
  y_0: "0.77 m"
  n_ratio: "3.36"
  rhs_2: "0.1569"
  alpha: "0.341"
  delta_F: "136.4 kN"
  F_total: "536 kN"
  M_max: "2.17 kNm"
  sigma_max: "610 MPa"
  FOS: "0.90"
expect:
  verdict: deviates
  findings:
    EA: agrees
    q_v: agrees
    q_perp: error
    q_0: carried
    k_eff: agrees
    rhs_1: carried
    alpha_1: carried
    y_0: carried
    n_ratio: error
    rhs_2: carried
    alpha: carried
    delta_F: carried
    F_total: carried
    M_max: carried
    sigma_max: carried
    FOS: carried
  effect:
    q_perp: safe
  explained_by:
    q_perp: [q_perp, beta]
    n_ratio: [u_n, n_ratio, beta]
---
title: "Sheet K.1: the sag is divided by the vertical settlement"
source: "Dijkstra (2015), appendix K.1"
ruleset: anchor-settlement@cur166-2012
inputs:
  L: 20 m
  beta: 30 deg
  D: 51 mm
  t_wall: 10 mm
  f_y: 550 MPa
  g_rod: 0.16 kN/m
  F_0: 400 kN
  spacing: 2.5 m
  layers:
    - {length: 20 m, soil: sand, sigma_v_eff: 121 kPa, phi: 30 deg}
  u_head: 0.136 m
  EI_wall: 173880 kNm2/m
  c_bed: 10000 kN/m3
claims:
  q_v: "7.67 kN/m"
  q_perp: "6.78 kN/m"
  q_0: "8.63 kN/m"
  k_eff: "72197 kN/m"
  rhs_1: "2.688"
  alpha_1: "0.815"
  y_0: "0.48 m"
  n_ratio: "3.54"
  rhs_2: "0.0271"
  alpha: "0.153"
  delta_F: "61.2 kN"
  F_total: "461 kN"
  M_max: "1.13 kNm"
  sigma_max: "458 MPa"
expect:
  verdict: deviates
  findings:
    q_v: agrees
    q_perp: agrees
    q_0: agrees
    k_eff: agrees
    rhs_1: agrees
    alpha_1: agrees
    y_0: agrees
    n_ratio: error
    rhs_2: carried
    alpha: carried
    delta_F: carried
    F_total: carried
    M_max: carried
    sigma_max: carried
  effect:
    n_ratio: safe
  explained_by:
    n_ratio: [u_n, n_ratio, beta]
---
# No cause is known.
title: "Cofferdam tie by CUR case 2: 207 kN for 165 kN"
source: "Dijkstra (2015), 3.4.2, Table 3.2"
ruleset: anchor-settlement@cur166-2012
inputs:
  L: 22 m
  beta: 0 deg
  D: 70 mm
  g_rod: 0.302 kN/m
  F_0: 900 kN
  spacing: 1 m
  layers:
    - {length: 22 m, soil: sand, sigma_v_eff: 90 kPa, phi: 30 deg}
  installation: backfilled
  u_head: 0.15 m
  k_wall: 1000000000000 kN/m
claims:
  alpha: "0.23"
  delta_F: "207 kN"
  F_total: "1107 kN"
  y_max: "0.15 m"
  M_max: "2.3 kNm"
  sigma_max: "356 MPa"
expect:
  verdict: deviates
  findings:
    alpha: error
    delta_F: carried
    F_total: carried
    y_max: agrees
    M_max: carried
    sigma_max: carried
---
# The stress gradient is fitted.
title: "Plastic design: the strain lacks the load factor"
source: "Dijkstra (2015), 7.3 and Table 7.4"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 20 m
  beta: 30 deg
  D: 42.4 mm
  t_wall: 8 mm
  f_y: 550 MPa
  f_u: 720 MPa
  g_rod: 0.07 kN/m
  F_0: 285 kN
  profile: decreasing
  u_head: 0.2 m
  layers:
    - {length: 20 m, soil: clay, sigma_v_eff: 79.5 kPa, gamma_eff: 1.5 kN/m3, phi: 20 deg, c_eff: 5 kPa}
  analysis: plastic
  head_type: rocker-plate
claims:
  A: "865 mm2"
  delta_F: "53 kN"
  F_total: "338 kN"
  P_d_rod: "423 kN"
  R_t_d: "448 kN"
  sigma_max_d: "489 MPa"
  eps_max: "0.0032"
expect:
  verdict: deviates
  findings:
    A: agrees
    delta_F: agrees
    F_total: agrees
    P_d_rod: agrees
    R_t_d: agrees
    sigma_max_d: agrees
    eps_max: error
  effect:
    eps_max: unsafe
---
title: "Dike example 2a, correct under the PPL"
source: "POVM knowledge document (2021), Table 4.3, variant 2a"
ruleset: anchor-settlement@ppl-2020
inputs:
  L: 25 m
  beta: 40 deg
  D: 101.6 mm
  g_rod: 0.83 kN/m
  F_0: 134 kN
  spacing: 2.8 m
  layers:
    - {length: 25 m, soil: clay, s_u: 29 kPa}
  alpha_su: 9
  profile: decreasing
  u_head: 0.52 m
  u_mean: 0.26 m
  EI_wall: 138000 kNm2/m
  c_bed: 4500 kN/m3
  cover: 2 m
  f_y: 355 MPa
  f_u: 490 MPa
  head_type: rocker-plate
claims:
  EA: "1700000 kN"
  q_perp: "23.2 kN/m"
  lambda_wall: "3.33 m"
  k_eff: "42000 kN/m"
  beta_F: "24"
  gamma_zb: "1.25"
  delta_F: "748 kN"
expect:
  verdict: agrees
  findings:
    EA: agrees
    q_perp: agrees
    lambda_wall: agrees
    k_eff: agrees
    beta_F: agrees
    gamma_zb: agrees
    delta_F: agrees
---
title: "Cofferdam tie by the beam on springs, correct"
source: "Dijkstra (2015), 3.4.2, Table 3.2"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 22 m
  beta: 0 deg
  D: 70 mm
  g_rod: 0.3 kN/m
  F_0: 900 kN
  u_head: 0.15 m
  layers:
    - {length: 22 m, soil: sand, q_z: 7.8 kN/m}
claims:
  delta_F: "161 kN"
  F_total: "1061 kN"
  alpha: "0.18"
  y_max: "0.15 m"
  M_max: "1.9 kNm"
  sigma_max: "332 MPa"
  theta_head: "2.5 deg"
expect:
  verdict: agrees
  findings:
    delta_F: agrees
    F_total: agrees
    alpha: agrees
    y_max: agrees
    M_max: agrees
    sigma_max: agrees
    theta_head: agrees

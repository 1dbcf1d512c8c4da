title: "Gorkum clay under the dike: the cohesion is divided by 1.18 instead of 1.25 (nail and layers are illustrative)"
source: "Vianen final design, Tables 3.3 and 3.4"
ruleset: dike-nail@vianen-2015
inputs:
  D: 150 mm
  L: 18 m
  L_active: 7.5 m
  pattern: triangular
  s_h: 2.75 m
  s_v: 1.0 m
  layers:
    - {start: 0 m, soil: clay, q_c: 2.0 MPa, sigma_v0: 35 kPa, sigma_v_hw: 25 kPa}
    - {start: 7.5 m, soil: clay, q_c: 1.0 MPa, sigma_v0: 90 kPa, sigma_v_hw: 65 kPa}
  c_k: 15.4 kPa
  phi_k: 16.0 deg
claims:
  c_d: "13.1 kPa"
  phi_d: "14.6 deg"
  c_fem: "19.4 kPa"
  phi_fem: "21.1 deg"
expect:
  verdict: deviates
  findings:
    c_d: error
    phi_d: agrees
    c_fem: carried
    phi_fem: agrees
  effect:
    c_d: none
---
title: "Gorkum clay beside the dike: the same slip (nail and layers are illustrative)"
source: "Vianen final design, Tables 3.3 and 3.4"
ruleset: dike-nail@vianen-2015
inputs:
  D: 150 mm
  L: 18 m
  L_active: 7.5 m
  pattern: triangular
  s_h: 2.75 m
  s_v: 1.0 m
  layers:
    - {start: 0 m, soil: clay, q_c: 2.0 MPa, sigma_v0: 35 kPa, sigma_v_hw: 25 kPa}
    - {start: 7.5 m, soil: clay, q_c: 1.0 MPa, sigma_v0: 90 kPa, sigma_v_hw: 65 kPa}
  c_k: 3.2 kPa
  phi_k: 21.0 deg
claims:
  c_d: "2.7 kPa"
  phi_d: "19.2 deg"
  c_fem: "4.0 kPa"
  phi_fem: "27.1 deg"
expect:
  verdict: deviates
  findings:
    c_d: error
    phi_d: agrees
    c_fem: carried
    phi_fem: agrees
  effect:
    c_d: none
---
title: "1.5 % of the cone resistance is printed, without a unit, as a tenth of its value in kPa"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 450 kPa, alpha_t: 0.015, sigma_v0: 20 kPa, sigma_v_hw: 15 kPa, m: 0.8}
claims:
  q_c_hw: "424.8 kPa"
  f_hw: "0.94"
  q_s_k: "0.64 kPa"
expect:
  verdict: deviates
  findings:
    q_c_hw: agrees
    f_hw: agrees
    q_s_k: error
  effect:
    q_s_k: none
  explained_by:
    q_s_k: [q_s_k, R_passive_k]
---
title: "Partial factors, bar and Talren check of section DO-002: correct (nail and layers are illustrative)"
source: "Vianen final design, Tables 2.3 to 2.7 and 4.2, section 4.3.1"
ruleset: dike-nail@vianen-2015
inputs:
  D: 150 mm
  L: 18 m
  L_active: 7.5 m
  pattern: triangular
  s_h: 2.75 m
  s_v: 1.0 m
  layers:
    - {start: 0 m, soil: clay, q_c: 2.0 MPa, sigma_v0: 35 kPa, sigma_v_hw: 25 kPa}
    - {start: 7.5 m, soil: clay, q_c: 1.0 MPa, sigma_v0: 90 kPa, sigma_v_hw: 65 kPa}
  f_br_d: 650 MPa
  A_bar: 360 mm2
  W_el: 6360 mm3
  E_bar: 40000 MPa
  I_bar: 235300 mm4
  uplift: true
  FS_G1: 1.71
  FS_G2: 1.18
claims:
  gamma_qs: "1.85"
  gamma_pu: "1.49"
  gamma_sp: "1.38"
  N_Rd: "234 kN"
  M_Rd: "4.13 kNm"
  EI: "9.41 kNm2"
  gamma_g: "1.34"
  gamma_i: "1.18"
  stability-g1: "pass"
  stability-g2: "pass"
expect:
  verdict: agrees
  findings:
    gamma_qs: agrees
    gamma_pu: agrees
    gamma_sp: agrees
    N_Rd: agrees
    M_Rd: agrees
    EI: agrees
    gamma_g: agrees
    gamma_i: agrees
    stability-g1: agrees
    stability-g2: agrees
---
title: "Plaxis check and soil cutting of section DO-001: correct (nail and layers are illustrative)"
source: "Vianen final design, sections 2.3.7, 5.3.2 and 5.4.4"
ruleset: dike-nail@vianen-2015
inputs:
  D: 150 mm
  L: 18 m
  L_active: 7.5 m
  pattern: triangular
  s_h: 2.75 m
  s_v: 1.0 m
  layers:
    - {start: 0 m, soil: clay, q_c: 2.0 MPa, sigma_v0: 35 kPa, sigma_v_hw: 25 kPa}
    - {start: 7.5 m, soil: clay, q_c: 1.0 MPa, sigma_v0: 90 kPa, sigma_v_hw: 65 kPa}
  c_u: 80 kPa
  sigma_n: 200 kPa
  uplift: false
  fine_tuning: true
  Msf_G2: 1.68
claims:
  p_cut_d: "533 kPa"
  soil-cutting: "pass"
  gamma_g_fem: "1.74"
  gamma_i_fem: "1.68"
  FS_G2_fem: "1.12"
  stability-g2-fem: "pass"
expect:
  verdict: agrees
  findings:
    p_cut_d: agrees
    soil-cutting: agrees
    gamma_g_fem: agrees
    gamma_i_fem: agrees
    FS_G2_fem: agrees
    stability-g2-fem: agrees

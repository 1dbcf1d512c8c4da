title: "An overloaded glass-fibre nail: cutting brings the 3D factor back"
source: "Composed example"
ruleset: dike-nail@vianen-2015
inputs:
  D: 150 mm
  L: 18 m
  L_active: 8 m
  pattern: triangular
  s_h: 2.5 m
  s_v: 1.2 m
  layers:
    - {start: 0 m, soil: clay, q_c: 1.5 MPa, sigma_v0: 60 kPa, sigma_v_hw: 45 kPa}
  N: 180 kN
  V: 30 kN
  M: 3.2 kNm
  F_head: 95 kN
  bar_material: glass-fibre
  f_u: 975 MPa
  A_bar: 360 mm2
  W_el: 6360 mm3
  E_bar: 40000 MPa
  I_bar: 235300 mm4
  V_Rd: 40 kN
  b_facing: 550 mm
  q_facing: 450 kPa
  F_facing_Rd: 110 kN
  c_u: 25 kPa
  sigma_n: 200 kPa
  fine_tuning: true
  Msf_G2: 1.68
  L_dike: 501 m
  n_3D: 1
expect:
  values:
    f_d: {value: 650, unit: MPa, rel_tol: 0.00001, origin: recomputed}
    N_Rd: {value: 234, unit: kN, rel_tol: 0.00001, origin: recomputed}
    M_Rd: {value: 4.134, unit: kNm, rel_tol: 0.00001, origin: recomputed}
    EI: {value: 9.412, unit: kNm2, rel_tol: 0.00001, origin: recomputed}
    R_bearing_d: {value: 91.6667, unit: kN, rel_tol: 0.00001, origin: recomputed}
    p_cut_d: {value: 166.667, unit: kPa, rel_tol: 0.00001, origin: recomputed}
    gamma_3D_fem: {value: 1.1, unit: "-", rel_tol: 0.00001, origin: recomputed}
    gamma_i_fem: {value: 1.85, unit: "-", rel_tol: 0.00001, origin: recomputed}
    n_3D_req: {value: 2, unit: "-", rel_tol: 0.00001, origin: recomputed}
  checks:
    bar-tension: fail
    bar-shear: fail
    bar-bending: fail
    facing-strength: fail
    facing-bearing: fail
    soil-cutting: fail
    stability-g2-fem: fail
    fem-3d-count: fail
---
title: "Yield governs a steel bar, and exactly 1000 m takes two 3D calculations"
source: "Composed example"
ruleset: dike-nail@vianen-2015
inputs:
  D: 150 mm
  L: 18 m
  L_active: 8 m
  pattern: triangular
  s_h: 2.5 m
  s_v: 1.2 m
  layers:
    - {start: 0 m, soil: clay, q_c: 1.5 MPa, sigma_v0: 60 kPa, sigma_v_hw: 45 kPa}
  bar_material: steel
  f_y: 355 MPa
  f_u: 510 MPa
  L_dike: 1000 m
  n_3D: 2
expect:
  values:
    f_d: {value: 355, unit: MPa, rel_tol: 0.00001, origin: recomputed}
    n_3D_req: {value: 2, unit: "-", rel_tol: 0.00001, origin: recomputed}
  checks:
    fem-3d-count: pass
---
title: "A required factor of 1.265 is rounded up"
source: "Composed example"
ruleset: dike-nail@vianen-2015
inputs:
  D: 150 mm
  L: 18 m
  L_active: 8 m
  pattern: triangular
  s_h: 2.5 m
  s_v: 1.2 m
  layers:
    - {start: 0 m, soil: clay, q_c: 1.5 MPa, sigma_v0: 60 kPa, sigma_v_hw: 45 kPa}
  gamma_n_G2: 1.15
  gamma_b: 1.1
  FS_G2: 1.265
expect:
  values:
    gamma_i: {value: 1.27, unit: "-", rel_tol: 0.00001, origin: recomputed}
  checks:
    stability-g2: fail
---
title: "Short only by the factor for 3D effects"
source: "Composed example"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 18 m
  L_active: 8 m
  pattern: triangular
  s_h: 2.5 m
  s_v: 1.2 m
  layers:
    - {start: 0 m, soil: clay, q_c: 1.5 MPa, sigma_v0: 60 kPa, sigma_v_hw: 45 kPa}
  uplift: false
  FS_G2: 1.25
expect:
  values:
    gamma_i: {value: 1.3, unit: "-", rel_tol: 0.00001, origin: recomputed}
  checks:
    stability-g2: fail
  warnings: [fails-by-3d-factor, vianen-not-reassessed]
---
title: "Strength parameters of peat, with dilatancy"
source: "Composed example"
ruleset: dike-nail@vianen-2015
inputs:
  D: 150 mm
  L: 18 m
  L_active: 8 m
  pattern: triangular
  s_h: 2.5 m
  s_v: 1.2 m
  layers:
    - {start: 0 m, soil: clay, q_c: 1.5 MPa, sigma_v0: 60 kPa, sigma_v_hw: 45 kPa}
  c_k: 5 kPa
  phi_k: 25 deg
  psi_k: 3 deg
  is_peat: true
expect:
  values:
    c_d: {value: 4, unit: kPa, rel_tol: 0.00001, origin: recomputed}
    phi_d: {value: 22.0718, unit: deg, rel_tol: 0.00001, origin: recomputed}
    c_fem: {value: 5.86277, unit: kPa, rel_tol: 0.00001, origin: recomputed}
    phi_fem: {value: 30.7237, unit: deg, rel_tol: 0.00001, origin: recomputed}

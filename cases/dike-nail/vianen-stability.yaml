title: "Section DO-002, Talren, as designed"
source: "Vianen final design, Table 4.2"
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
  uplift: true
  FS_G1: 1.71
  FS_G2: 1.18
expect:
  values:
    gamma_g: {value: 1.34, unit: "-", rel_tol: 0.0005, origin: recomputed}
    gamma_i: {value: 1.18, unit: "-", rel_tol: 0.0005, origin: recomputed}
  checks:
    stability-g1: pass
    stability-g2: pass
  verdict: incomplete
---
title: "The DO-002 factors in a dike where the uplift factor applies (not so at Vianen)"
source: "Composed example; minutes of 13 April 2015, items 4 and 5; Deltares 2016, chapter 6"
ruleset: dike-nail@deltares-2016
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
  uplift: true
  FS_G1: 1.71
  FS_G2: 1.18
expect:
  values:
    gamma_g: {value: 1.34, unit: "-", rel_tol: 0.0005, origin: recomputed}
    gamma_i: {value: 1.43, unit: "-", rel_tol: 0.0005, origin: recomputed}
    gamma_3D: {value: 1.1, unit: "-", rel_tol: 0.0005, origin: recomputed}
  checks:
    stability-g1: pass
    stability-g2: fail
  verdict: fail
---
title: "The printed factor of DO-002 is below what the proposal asks of a new design, if its factor 1.1 is on the stability factor"
source: "Vianen final design, Table 4.2; Deltares 2016, chapter 6"
ruleset: dike-nail@deltares-2016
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
  uplift: false
  FS_G1: 1.71
  FS_G2: 1.18
expect:
  values:
    gamma_g: {value: 1.22, unit: "-", rel_tol: 0.0005, origin: recomputed}
    gamma_i: {value: 1.3, unit: "-", rel_tol: 0.0005, origin: recomputed}
  checks:
    stability-g1: pass
    stability-g2: fail
  verdict: fail
---
title: "Plaxis 2D check with the 3D factor waived by the 9 c_u rule"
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
  fine_tuning: true
  Msf_G2: 1.68
  L_dike: 250 m
  n_3D: 1
  uplift: false
expect:
  values:
    gamma_g_fem: {value: 1.74, unit: "-", abs_tol: 0.0051, origin: printed}
    gamma_i_fem: {value: 1.68, unit: "-", abs_tol: 0.0051, origin: printed}
    p_cut_d: {value: 533, unit: kPa, abs_tol: 0.51, origin: printed}
    FS_G2_fem: {value: 1.12, unit: "-", abs_tol: 0.0051, origin: printed}
    gamma_3D_fem: {value: 1.0, unit: "-", rel_tol: 0.0005, origin: recomputed}
    n_3D_req: {value: 1, unit: "-", abs_tol: 0.001, origin: recomputed}
  checks:
    stability-g2-fem: pass
    soil-cutting: pass
    fem-3d-count: pass
  verdict: incomplete
---
title: "The same Plaxis result held against the proposal, which names no waiver"
source: "Deltares 2016, section 6.1"
ruleset: dike-nail@deltares-2016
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
  fine_tuning: true
  Msf_G2: 1.68
  L_dike: 250 m
  n_3D: 1
  uplift: false
expect:
  values:
    gamma_g_fem: {value: 1.74, unit: "-", rel_tol: 0.0005, origin: recomputed}
    gamma_i_fem: {value: 1.85, unit: "-", rel_tol: 0.0005, origin: recomputed}
    gamma_3D_fem: {value: 1.1, unit: "-", rel_tol: 0.0005, origin: recomputed}
    p_cut_d: {value: 533.33, unit: kPa, rel_tol: 0.0005, origin: recomputed}
  checks:
    stability-g2-fem: fail
    soil-cutting: pass
  verdict: fail
---
title: "Deltares view in the minutes: FE with uplift, no fine-tuning, no scaling"
source: "Minutes of 13 April 2015, item 4"
ruleset: dike-nail@deltares-2016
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
  uplift: true
  gamma_s: 1.0
expect:
  values:
    gamma_i_fem: {value: 1.36, unit: "-", abs_tol: 0.0051, origin: printed}
---
title: "Consortium view in the minutes: 1.18 x 0.95 is printed as 1.13"
source: "Minutes of 13 April 2015, item 4"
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
  uplift: true
  fine_tuning: true
  gamma_s: 1.0
expect:
  values:
    gamma_i_fem: {value: 1.12, unit: "-", rel_tol: 0.0005, origin: recomputed, printed: 1.13}
---
title: "Section DO-001 before nailing (damage factor 1.17)"
source: "Vianen final design, Tables 4.1 and 5.1, Appendix 6"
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
  gamma_n_G1: 1.17
  FS_G1: 0.9
  Msf_G1: 1.43
  uplift: false
expect:
  values:
    gamma_g: {value: 1.17, unit: "-", abs_tol: 0.0051, origin: printed}
    FS_G1_fem: {value: 0.95, unit: "-", abs_tol: 0.0051, origin: printed}
  checks:
    stability-g1: fail
    stability-g1-fem: fail
  verdict: fail

title: "Anchors with tension, combined"
source: "Composed example"
ruleset: anchor-bolt-shear@en1993-1-8-2005
inputs:
  size: M24
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 260 mm
  s_y: 200 mm
  t_fix: 25 mm
  b_min: 320 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 140 kN
  alpha_M: 2
  N_Ed: 300 kN
expect:
  verdict: pass
  values:
    alpha_v: {value: 0.6, unit: "-", rel_tol: 0.001, origin: recomputed}
    alpha_bc: {value: 0.248, unit: "-", rel_tol: 0.001, origin: recomputed}
    V_Rd_0: {value: 135.552, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta: {value: 0.413333, unit: "-", rel_tol: 0.001, origin: recomputed}
    V_Rd: {value: 56.0282, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta_ref: {value: 0.413333, unit: "-", rel_tol: 0.001, origin: recomputed}
    F_f_Rd: {value: 0, unit: kN, abs_tol: 0.001, origin: recomputed}
    V_Rd_group: {value: 224.113, unit: kN, rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 0.624686, unit: "-", rel_tol: 0.001, origin: recomputed}
    N_Rd: {value: 203.328, unit: kN, rel_tol: 0.001, origin: recomputed}
    uc_interaction: {value: 0.888159, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: pass
    steel-interaction: pass
---
title: "Anchors with tension, combination waived"
source: "Composed example"
ruleset: anchor-bolt-shear@en1993-1-8-2005
inputs:
  size: M24
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 260 mm
  s_y: 200 mm
  t_fix: 25 mm
  b_min: 320 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 140 kN
  alpha_M: 2
  N_Ed: 300 kN
  combine_tension: false
expect:
  verdict: pass
  values:
    alpha_v: {value: 0.6, unit: "-", rel_tol: 0.001, origin: recomputed}
    alpha_bc: {value: 0.248, unit: "-", rel_tol: 0.001, origin: recomputed}
    V_Rd_0: {value: 135.552, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta: {value: 0.413333, unit: "-", rel_tol: 0.001, origin: recomputed}
    V_Rd: {value: 56.0282, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta_ref: {value: 0.413333, unit: "-", rel_tol: 0.001, origin: recomputed}
    F_f_Rd: {value: 0, unit: kN, abs_tol: 0.001, origin: recomputed}
    V_Rd_group: {value: 224.113, unit: kN, rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 0.624686, unit: "-", rel_tol: 0.001, origin: recomputed}
    N_Rd: {value: 203.328, unit: kN, rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: pass
    steel-interaction: not-applicable
---
title: "Friction added"
source: "Composed example"
ruleset: anchor-bolt-shear@en1993-1-8-2005
inputs:
  size: M24
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 260 mm
  s_y: 200 mm
  t_fix: 25 mm
  b_min: 320 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 140 kN
  alpha_M: 2
  N_c_Ed: 250 kN
expect:
  verdict: pass
  values:
    alpha_v: {value: 0.6, unit: "-", rel_tol: 0.001, origin: recomputed}
    alpha_bc: {value: 0.248, unit: "-", rel_tol: 0.001, origin: recomputed}
    V_Rd_0: {value: 135.552, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta: {value: 0.413333, unit: "-", rel_tol: 0.001, origin: recomputed}
    V_Rd: {value: 56.0282, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta_ref: {value: 0.413333, unit: "-", rel_tol: 0.001, origin: recomputed}
    F_f_Rd: {value: 50, unit: kN, rel_tol: 0.001, origin: recomputed}
    V_Rd_group: {value: 274.113, unit: kN, rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 0.510739, unit: "-", rel_tol: 0.001, origin: recomputed}
    N_Rd: {value: 203.328, unit: kN, rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "Oversize holes: friction alone"
source: "Composed example"
ruleset: anchor-bolt-shear@en1993-1-8-2005
inputs:
  size: M24
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 260 mm
  s_y: 200 mm
  t_fix: 25 mm
  b_min: 320 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 140 kN
  alpha_M: 2
  N_c_Ed: 250 kN
  oversize_holes: true
expect:
  verdict: fail
  values:
    alpha_v: {value: 0.6, unit: "-", rel_tol: 0.001, origin: recomputed}
    alpha_bc: {value: 0.248, unit: "-", rel_tol: 0.001, origin: recomputed}
    V_Rd_0: {value: 135.552, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta: {value: 0.413333, unit: "-", rel_tol: 0.001, origin: recomputed}
    V_Rd: {value: 56.0282, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta_ref: {value: 0.413333, unit: "-", rel_tol: 0.001, origin: recomputed}
    F_f_Rd: {value: 50, unit: kN, rel_tol: 0.001, origin: recomputed}
    V_Rd_group: {value: 50, unit: kN, rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 2.8, unit: "-", rel_tol: 0.001, origin: recomputed}
    N_Rd: {value: 203.328, unit: kN, rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: fail
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "Grade 10.9 anchors"
source: "Composed example"
ruleset: anchor-bolt-shear@en1993-1-8-2005
inputs:
  size: M24
  grade: "10.9"
  n_x: 2
  n_y: 2
  s_x: 260 mm
  s_y: 200 mm
  t_fix: 25 mm
  b_min: 320 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 140 kN
  alpha_M: 2
expect:
  verdict: incomplete
  checks:
    steel-shear: out-of-scope
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "Steel-to-steel bolts through packings"
source: "Composed example"
ruleset: anchor-bolt-shear@en1993-1-8-2005
inputs:
  size: M24
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 260 mm
  s_y: 200 mm
  t_fix: 25 mm
  b_min: 320 mm
  t_gap: 30 mm
  fill: steel
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 140 kN
  alpha_M: 2
  joint: bolt
  n_packs: 2
expect:
  verdict: pass
  values:
    alpha_v: {value: 0.6, unit: "-", rel_tol: 0.001, origin: recomputed}
    beta_p: {value: 0.765957, unit: "-", rel_tol: 0.001, origin: recomputed}
    V_Rd_0: {value: 135.552, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta: {value: 0.765957, unit: "-", rel_tol: 0.001, origin: recomputed}
    V_Rd: {value: 103.827, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta_ref: {value: 0.765957, unit: "-", rel_tol: 0.001, origin: recomputed}
    F_f_Rd: {value: 0, unit: kN, abs_tol: 0.001, origin: recomputed}
    V_Rd_group: {value: 415.308, unit: kN, rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 0.337099, unit: "-", rel_tol: 0.001, origin: recomputed}
    N_Rd: {value: 203.328, unit: kN, rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "Proposal with two packings"
source: "Composed example"
ruleset: anchor-bolt-shear@de-gelder-2022
inputs:
  size: M24
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 260 mm
  s_y: 200 mm
  t_fix: 25 mm
  b_min: 320 mm
  t_gap: 30 mm
  fill: steel
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 140 kN
  alpha_M: 2
  n_packs: 2
expect:
  verdict: pass
  values:
    alpha_v: {value: 0.6, unit: "-", rel_tol: 0.001, origin: recomputed}
    beta_0: {value: 0.765957, unit: "-", rel_tol: 0.001, origin: recomputed}
    V_Rd_0: {value: 135.552, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta: {value: 0.765957, unit: "-", rel_tol: 0.001, origin: recomputed}
    V_Rd: {value: 103.827, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta_ref: {value: 0.765957, unit: "-", rel_tol: 0.001, origin: recomputed}
    F_f_Rd: {value: 0, unit: kN, abs_tol: 0.001, origin: recomputed}
    V_Rd_group: {value: 415.308, unit: kN, rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 0.337099, unit: "-", rel_tol: 0.001, origin: recomputed}
    N_Rd: {value: 203.328, unit: kN, rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "Proposal with one packing"
source: "Composed example"
ruleset: anchor-bolt-shear@de-gelder-2022
inputs:
  size: M24
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 260 mm
  s_y: 200 mm
  t_fix: 25 mm
  b_min: 320 mm
  t_gap: 30 mm
  fill: steel
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 140 kN
  alpha_M: 2
  n_packs: 1
expect:
  verdict: pass
  values:
    alpha_v: {value: 0.6, unit: "-", rel_tol: 0.001, origin: recomputed}
    beta_0: {value: 0.425, unit: "-", rel_tol: 0.001, origin: recomputed}
    V_Rd_0: {value: 135.552, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta: {value: 0.425, unit: "-", rel_tol: 0.001, origin: recomputed}
    V_Rd: {value: 57.6096, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta_ref: {value: 0.425, unit: "-", rel_tol: 0.001, origin: recomputed}
    F_f_Rd: {value: 0, unit: kN, abs_tol: 0.001, origin: recomputed}
    V_Rd_group: {value: 230.438, unit: kN, rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 0.607538, unit: "-", rel_tol: 0.001, origin: recomputed}
    N_Rd: {value: 203.328, unit: kN, rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "Proposal with grout above 0.2 b_min"
source: "Composed example"
ruleset: anchor-bolt-shear@de-gelder-2022
inputs:
  size: M24
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 260 mm
  s_y: 200 mm
  t_fix: 25 mm
  b_min: 320 mm
  t_gap: 70 mm
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 140 kN
  alpha_M: 2
expect:
  verdict: incomplete
  checks:
    steel-shear: out-of-scope
    steel-tension: not-applicable
    steel-interaction: not-applicable
---
title: "EN 1992-4 thin bed, with tension, headed anchors near an edge"
source: "Composed example"
ruleset: anchor-bolt-shear@en1992-4-2018
inputs:
  size: M24
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 260 mm
  s_y: 200 mm
  t_fix: 25 mm
  b_min: 320 mm
  t_gap: 10 mm
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 140 kN
  alpha_M: 2
  N_Ed: 120 kN
  h_ef: 250 mm
  c_x1: 200 mm
  anchor_type: headed
  other_edges_far: true
expect:
  verdict: incomplete
  values:
    route: {value: 1, unit: "-", rel_tol: 0.001, origin: recomputed}
    gamma_Ms_V: {value: 1.25, unit: "-", rel_tol: 0.001, origin: recomputed}
    V_Rd_0: {value: 112.96, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta: {value: 1, unit: "-", rel_tol: 0.001, origin: recomputed}
    V_Rd: {value: 112.96, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta_ref: {value: 0.833333, unit: "-", rel_tol: 0.001, origin: recomputed}
    V_Rd_group: {value: 451.84, unit: kN, rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 0.309844, unit: "-", rel_tol: 0.001, origin: recomputed}
    N_Rd: {value: 188.267, unit: kN, rel_tol: 0.001, origin: recomputed}
    uc_interaction: {value: 0.121395, unit: "-", rel_tol: 0.001, origin: recomputed}
    psi_s_N: {value: 0.86, unit: "-", rel_tol: 0.001, origin: recomputed}
    psi_re_N: {value: 1, unit: "-", rel_tol: 0.001, origin: recomputed}
    A_c_N: {value: 793250, unit: mm2, rel_tol: 0.001, origin: recomputed}
    N_Rk_c: {value: 233.694, unit: kN, rel_tol: 0.001, origin: recomputed}
    V_Rd_cp: {value: 311.591, unit: kN, rel_tol: 0.001, origin: recomputed}
    uc_cone: {value: 0.77024, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: pass
    steel-tension: pass
    steel-interaction: pass
    pry-out: pass
    pry-out-bond: not-applicable
    concrete-cone: pass
    concrete-edge: out-of-scope
    concrete-tension-other: out-of-scope
---
title: "EN 1992-4 lever arm with tension"
source: "Composed example"
ruleset: anchor-bolt-shear@en1992-4-2018
inputs:
  size: M24
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 260 mm
  s_y: 200 mm
  t_fix: 25 mm
  b_min: 320 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 140 kN
  alpha_M: 2
  N_Ed: 120 kN
  h_ef: 250 mm
  cracked: false
  anchor_type: headed
  other_edges_far: true
expect:
  verdict: fail
  values:
    route: {value: 3, unit: "-", rel_tol: 0.001, origin: recomputed}
    gamma_Ms_V: {value: 1.25, unit: "-", rel_tol: 0.001, origin: recomputed}
    V_Rd_0: {value: 112.96, unit: kN, rel_tol: 0.001, origin: recomputed}
    l_a: {value: 54.5, unit: mm, rel_tol: 0.001, origin: recomputed}
    M_Rk_s: {value: 0.754943, unit: kNm, rel_tol: 0.001, origin: recomputed}
    V_Rd_M: {value: 22.1635, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta: {value: 0.196206, unit: "-", rel_tol: 0.001, origin: recomputed}
    V_Rd: {value: 22.1635, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta_ref: {value: 0.163505, unit: "-", rel_tol: 0.001, origin: recomputed}
    V_Rd_group: {value: 88.6539, unit: kN, rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 1.57917, unit: "-", rel_tol: 0.001, origin: recomputed}
    N_Rd: {value: 188.267, unit: kN, rel_tol: 0.001, origin: recomputed}
    uc_interaction: {value: 0.121395, unit: "-", rel_tol: 0.001, origin: recomputed}
    psi_s_N: {value: 1, unit: "-", rel_tol: 0.001, origin: recomputed}
    psi_re_N: {value: 1, unit: "-", rel_tol: 0.001, origin: recomputed}
    A_c_N: {value: 959500, unit: mm2, rel_tol: 0.001, origin: recomputed}
    N_Rk_c: {value: 469.026, unit: kN, rel_tol: 0.001, origin: recomputed}
    V_Rd_cp: {value: 625.368, unit: kN, rel_tol: 0.001, origin: recomputed}
    uc_cone: {value: 0.383774, unit: "-", rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: fail
    steel-tension: pass
    steel-interaction: pass
    pry-out: pass
    pry-out-bond: not-applicable
    concrete-cone: pass
    concrete-edge: not-applicable
    concrete-tension-other: out-of-scope
---
title: "EN 1992-4 bonded anchors with bond data"
source: "Composed example"
ruleset: anchor-bolt-shear@en1992-4-2018
inputs:
  size: M24
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 260 mm
  s_y: 200 mm
  t_fix: 25 mm
  b_min: 320 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 140 kN
  alpha_M: 2
  anchor_type: bonded
  h_ef: 300 mm
  tau_Rk: 7 MPa
  tau_Rk_ucr: 14 MPa
  other_edges_far: true
expect:
  verdict: fail
  values:
    route: {value: 3, unit: "-", rel_tol: 0.001, origin: recomputed}
    gamma_Ms_V: {value: 1.25, unit: "-", rel_tol: 0.001, origin: recomputed}
    V_Rd_0: {value: 112.96, unit: kN, rel_tol: 0.001, origin: recomputed}
    l_a: {value: 54.5, unit: mm, rel_tol: 0.001, origin: recomputed}
    M_Rk_s: {value: 0.898046, unit: kNm, rel_tol: 0.001, origin: recomputed}
    V_Rd_M: {value: 26.3646, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta: {value: 0.233398, unit: "-", rel_tol: 0.001, origin: recomputed}
    V_Rd: {value: 26.3646, unit: kN, rel_tol: 0.001, origin: recomputed}
    beta_ref: {value: 0.194498, unit: "-", rel_tol: 0.001, origin: recomputed}
    V_Rd_group: {value: 105.459, unit: kN, rel_tol: 0.001, origin: recomputed}
    uc_shear: {value: 1.32754, unit: "-", rel_tol: 0.001, origin: recomputed}
    N_Rd: {value: 188.267, unit: kN, rel_tol: 0.001, origin: recomputed}
    psi_s_N: {value: 1, unit: "-", rel_tol: 0.001, origin: recomputed}
    psi_re_N: {value: 1, unit: "-", rel_tol: 0.001, origin: recomputed}
    A_c_N: {value: 1276000, unit: mm2, rel_tol: 0.001, origin: recomputed}
    N_Rk_c: {value: 345.222, unit: kN, rel_tol: 0.001, origin: recomputed}
    V_Rd_cp: {value: 460.296, unit: kN, rel_tol: 0.001, origin: recomputed}
    s_cr_Np: {value: 655.538, unit: mm, rel_tol: 0.001, origin: recomputed}
    V_Rd_cp_p: {value: 384.803, unit: kN, rel_tol: 0.001, origin: recomputed}
  checks:
    steel-shear: fail
    steel-tension: not-applicable
    steel-interaction: not-applicable
    pry-out: pass
    pry-out-bond: pass
    concrete-cone: not-applicable
    concrete-edge: not-applicable
    concrete-tension-other: not-applicable

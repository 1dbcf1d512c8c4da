title: "Projected friction area, with factors of its own on the toe"
source: "Grotegoed and Spruit, case study, slip method; constructed wall"
ruleset: sheet-pile-vertical@cur166-2005
inputs:
  method: slip
  z_top: 0 m
  z_toe: -10 m
  z_exc: -5 m
  O_s: 1.4
  w_wall: 1 kN/m2
  anchors:
    - {F: 200 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 30 deg}
  pressures:
    - {z: 0 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -10 m, sigma_a: 60 kPa, sigma_p: 120 kPa}
  friction_area: projected
  q_b: 4 MPa
  A_b: 0.015 m2/m
  A_b_plug: 0.4 m2/m
  xi_3_user: 1.3
  xi_4_user: 1.5
  z_rev_run: -7 m
expect:
  verdict: pass
  values:
    V_net_0: {value: 110.0000, unit: kN/m, abs_tol: 0.001, origin: recomputed}
    xi_3: {value: 1.3000, unit: "-", abs_tol: 0.001, origin: recomputed}
    xi_4: {value: 1.5000, unit: "-", abs_tol: 0.001, origin: recomputed}
    R_b_d: {value: 33.3333, unit: kN/m, abs_tol: 0.001, origin: recomputed}
    R_b_d_plug: {value: 888.8889, unit: kN/m, abs_tol: 0.001, origin: recomputed}
    z_rev_req: {value: -8.0000, unit: m, abs_tol: 0.001, origin: recomputed}
    z_rev: {value: -7.0000, unit: m, abs_tol: 0.001, origin: recomputed}
    R_up: {value: 198.2118, unit: kN/m, abs_tol: 0.001, origin: recomputed}
    R_up_plug: {value: 1140.1863, unit: kN/m, abs_tol: 0.001, origin: recomputed}
    L_shaft: absent
    R_c_d: absent
  checks:
    slip-equilibrium: pass
    slip-equilibrium-plugged: pass
    wall-run-reversed: pass
  warnings: [last-run]
---
title: "A wall that stands above the ground, with a reversal in the run that reaches its top"
source: "Grotegoed and Spruit, method 1; constructed wall"
ruleset: sheet-pile-vertical@cur166-2005
inputs:
  method: slip
  z_top: 0 m
  z_toe: -10 m
  z_exc: -5 m
  O_s: 1.4
  w_wall: 1 kN/m2
  anchors:
    - {F: 200 kN/m, angle: 30 deg}
  layers:
    - {top: -2 m, soil: sand, phi: 30 deg}
  pressures:
    - {z: 0 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -10 m, sigma_a: 60 kPa, sigma_p: 120 kPa}
  z_rev_run: 0 m
  consider_plug: false
expect:
  verdict: pass
  values:
    z_cap: {value: -2.0000, unit: m, abs_tol: 0.001, origin: recomputed}
    z_rev: {value: -2.0000, unit: m, abs_tol: 0.001, origin: recomputed}
    L_rev: {value: 8.0000, unit: m, abs_tol: 0.001, origin: recomputed}
    L_rev_run: {value: 10.0000, unit: m, abs_tol: 0.001, origin: recomputed}
    F_active: {value: 0.0000, unit: kN/m, abs_tol: 0.001, origin: recomputed}
    R_slip: {value: 146.7528, unit: kN/m, abs_tol: 0.001, origin: recomputed}
    R_up_plug: absent
    R_b_d_plug: absent
  checks:
    slip-equilibrium: pass
    wall-run-reversed: pass
---
title: "Peat at the toe gives no friction, so the reversal must pass it"
source: "Grotegoed and Spruit, method 1; constructed wall"
ruleset: sheet-pile-vertical@grotegoed-spruit-2011
inputs:
  method: slip
  z_top: 0 m
  z_toe: -10 m
  z_exc: -5 m
  O_s: 1.4
  w_wall: 1 kN/m2
  anchors:
    - {F: 20 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: clay, phi: 22 deg, c: 3 kPa}
    - {top: -4 m, soil: sand, phi: 30 deg}
    - {top: -8.5 m, soil: peat, phi: 15 deg, c: 5 kPa}
  pressures:
    - {z: 0 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -10 m, sigma_a: 60 kPa, sigma_p: 120 kPa}
  dz_slip: 0.25 m
  s_wall: 40 mm
  s_allow: 40 mm
expect:
  verdict: fail
  values:
    z_cap: {value: -8.5000, unit: m, abs_tol: 0.001, origin: recomputed}
    z_rev_req: {value: -8.5000, unit: m, abs_tol: 0.001, origin: recomputed}
    z_rev_exact: absent
    L_rev_cohesive: {value: 1.5000, unit: m, abs_tol: 0.001, origin: recomputed}
    R_mc: {value: 29.8068, unit: kN/m, abs_tol: 0.001, origin: recomputed}
    F_mc: {value: 48.6707, unit: kN/m, abs_tol: 0.001, origin: recomputed}
  checks:
    slip-equilibrium: fail
    slip-equilibrium-plugged: pass
    wall-run-reversed: fail
    local-shear: fail
    settlement-estimated: pass
    wall-settlement: pass
  warnings: [creep, forecast]
---
title: "The soil pushes the wall up"
source: "Grotegoed and Spruit, remark 3 on method 1; constructed wall"
ruleset: sheet-pile-vertical@grotegoed-spruit-2011
inputs:
  method: slip
  z_top: 0 m
  z_toe: -10 m
  z_exc: -5 m
  O_s: 1.4
  w_wall: 0 kN/m2
  layers:
    - {top: 0 m, soil: sand, phi: 30 deg}
  pressures:
    - {z: 0 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -10 m, sigma_a: 60 kPa, sigma_p: 200 kPa}
expect:
  verdict: pass
  values:
    V_net_0: {value: -101.9117, unit: kN/m, abs_tol: 0.001, origin: recomputed}
    z_rev: {value: -10.0000, unit: m, abs_tol: 0.001, origin: recomputed}
    z_rev_exact: {value: -10.0000, unit: m, abs_tol: 0.001, origin: recomputed}
    L_rev: {value: 0.0000, unit: m, abs_tol: 0.001, origin: recomputed}
    R_mc: {value: 0.0000, unit: kN/m, abs_tol: 0.001, origin: recomputed}
    F_mc: {value: 0.0000, unit: kN/m, abs_tol: 0.001, origin: recomputed}
  checks:
    slip-equilibrium: pass
    slip-equilibrium-plugged: pass
  warnings: [pushed-up, qc-method-asked, no-anchors]
---
title: "A toe vibrated into gravel"
source: "Grotegoed and Spruit, remark 2 on method 2; constructed wall"
ruleset: sheet-pile-vertical@grotegoed-spruit-2011
inputs:
  method: qc
  z_top: 0 m
  z_toe: -10 m
  z_exc: -5 m
  O_s: 1.4
  w_wall: 1 kN/m2
  anchors:
    - {F: 200 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 30 deg, alpha_s: 0.006, q_c: 8 MPa}
    - {top: -9 m, soil: gravel, phi: 35 deg, q_c: 30 MPa, alpha_s: 0.005}
  pressures:
    - {z: 0 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -10 m, sigma_a: 60 kPa, sigma_p: 120 kPa}
  z_shear0: -7 m
  s_rel: 10 mm
  q_b: 6 MPa
  A_b: 0.015 m2/m
  A_b_plug: 0.4 m2/m
expect:
  verdict: pass
  values:
    R_s_cal_mean: {value: 478.8000, unit: kN/m, abs_tol: 0.001, origin: recomputed}
    R_c_d: {value: 341.0072, unit: kN/m, abs_tol: 0.001, origin: recomputed}
    R_c_d_plug: {value: 1643.8849, unit: kN/m, abs_tol: 0.001, origin: recomputed}
    z_rev: absent
    R_mc: absent
  checks:
    qc-bearing: pass
    qc-bearing-plugged: pass
  warnings: [toe-vibrated]
---
title: "Settling sand below the excavation"
source: "Grotegoed and Spruit, remark 2 on method 1; constructed wall"
ruleset: sheet-pile-vertical@grotegoed-spruit-2011
inputs:
  method: qc
  z_top: 0 m
  z_toe: -10 m
  z_exc: -5 m
  O_s: 1.4
  w_wall: 1 kN/m2
  anchors:
    - {F: 200 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 30 deg, alpha_s: 0.006, q_c: 8 MPa}
    - {top: -8 m, soil: clay, phi: 22 deg, q_c: 1.5 MPa}
  pressures:
    - {z: 0 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -10 m, sigma_a: 60 kPa, sigma_p: 120 kPa}
  z_shear0: -7 m
  s_rel: 10 mm
expect:
  verdict: fail
  values:
    z_cap: {value: -8.0000, unit: m, abs_tol: 0.001, origin: recomputed}
    L_shaft: {value: 2.0000, unit: m, abs_tol: 0.001, origin: recomputed}
    F_active: {value: 97.8352, unit: kN/m, abs_tol: 0.001, origin: recomputed}
    R_passive: {value: 24.4588, unit: kN/m, abs_tol: 0.001, origin: recomputed}
    R_s_d: {value: 100.7194, unit: kN/m, abs_tol: 0.001, origin: recomputed}
  checks:
    qc-bearing: fail
    qc-bearing-plugged: fail
  warnings: [passive-friction-in-settling-soil, plug-without-toe]
---
title: "Clay that starts at the toe does not make the sand settle"
source: "Grotegoed and Spruit, remark 2 on method 1; constructed wall"
ruleset: sheet-pile-vertical@grotegoed-spruit-2011
inputs:
  method: qc
  z_top: 0 m
  z_toe: -10 m
  z_exc: -5 m
  O_s: 1.4
  w_wall: 1 kN/m2
  anchors:
    - {F: 200 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 30 deg, alpha_s: 0.006, q_c: 8 MPa}
    - {top: -10 m, soil: clay, phi: 22 deg}
  pressures:
    - {z: 0 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -10 m, sigma_a: 60 kPa, sigma_p: 120 kPa}
  z_shear0: -7 m
  s_rel: 10 mm
expect:
  verdict: pass
  values:
    z_cap: {value: 0.0000, unit: m, abs_tol: 0.001, origin: recomputed}
    L_shaft: {value: 3.0000, unit: m, abs_tol: 0.001, origin: recomputed}
    R_s_d: {value: 241.7266, unit: kN/m, abs_tol: 0.001, origin: recomputed}
  checks:
    qc-bearing: pass
    qc-bearing-plugged: pass
---
title: "A thin dense layer counts with the dense soil below the toe"
source: "NEN 9997-1, 7.6.2.3; constructed wall"
ruleset: sheet-pile-vertical@cur166-2005
inputs:
  method: qc
  z_top: 0 m
  z_toe: -10 m
  z_exc: -5 m
  O_s: 1.4
  w_wall: 1 kN/m2
  anchors:
    - {F: 200 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 30 deg, alpha_s: 0.006, q_c: 8 MPa}
    - {top: -9.5 m, soil: sand, phi: 30 deg, alpha_s: 0.006, q_c: 20 MPa}
    - {top: -10 m, soil: sand, phi: 30 deg, alpha_s: 0.006, q_c: 14 MPa}
  pressures:
    - {z: 0 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -10 m, sigma_a: 60 kPa, sigma_p: 120 kPa}
  z_shear0: -7 m
expect:
  verdict: pass
  values:
    R_s_cal_mean: {value: 453.6000, unit: kN/m, abs_tol: 0.001, origin: recomputed}
  checks:
    qc-bearing: pass
    qc-bearing-plugged: pass
---
title: "A layer without a cone resistance breaks a stratum"
source: "NEN 9997-1, 7.6.2.3; constructed wall"
ruleset: sheet-pile-vertical@cur166-2005
inputs:
  method: qc
  z_top: 0 m
  z_toe: -10 m
  z_exc: -5 m
  O_s: 1.4
  w_wall: 1 kN/m2
  anchors:
    - {F: 200 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 30 deg, alpha_s: 0.006, q_c: 8 MPa}
    - {top: -9.5 m, soil: sand, phi: 30 deg, alpha_s: 0.006, q_c: 20 MPa}
    - {top: -10 m, soil: sand, phi: 30 deg, alpha_s: 0.006}
    - {top: -10.2 m, soil: sand, phi: 30 deg, alpha_s: 0.006, q_c: 20 MPa}
  pressures:
    - {z: 0 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -10 m, sigma_a: 60 kPa, sigma_p: 120 kPa}
  z_shear0: -7 m
expect:
  verdict: pass
  values:
    R_s_cal_mean: {value: 436.8000, unit: kN/m, abs_tol: 0.001, origin: recomputed}
  checks:
    qc-bearing: pass
    qc-bearing-plugged: pass
---
title: "A negative reading counts as nothing, and rows may come in any order"
source: "NEN 9997-1, 7.6.2.3; constructed wall"
ruleset: sheet-pile-vertical@cur166-2005
inputs:
  method: qc
  z_top: 0 m
  z_toe: -10 m
  z_exc: -5 m
  O_s: 1.4
  w_wall: 1 kN/m2
  anchors:
    - {F: 200 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 30 deg, alpha_s: 0.006, q_c: 8 MPa}
  pressures:
    - {z: 0 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -10 m, sigma_a: 60 kPa, sigma_p: 120 kPa}
  z_shear0: -7 m
  cpts:
    - {cpt: A, z: -10 m, q_c: 9 MPa}
    - {cpt: A, z: -7 m, q_c: 6 MPa}
    - {cpt: A, z: -8 m, q_c: -0.2 MPa}
    - {cpt: A, z: -9 m, q_c: 13 MPa}
expect:
  verdict: fail
  values:
    R_s_cal_mean: {value: 344.4000, unit: kN/m, abs_tol: 0.001, origin: recomputed}
    cov_R: {value: 0.0000, unit: "-", abs_tol: 0.001, origin: recomputed}
  checks:
    qc-bearing: pass
    qc-bearing-plugged: fail
---
title: "Six CPTs take the factors of five"
source: "NEN 9997-1, A.3.3.3; constructed wall"
ruleset: sheet-pile-vertical@cur166-2005
inputs:
  method: qc
  z_top: 0 m
  z_toe: -10 m
  z_exc: -5 m
  O_s: 1.4
  w_wall: 1 kN/m2
  anchors:
    - {F: 200 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 30 deg, alpha_s: 0.006, q_c: 8 MPa}
  pressures:
    - {z: 0 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -10 m, sigma_a: 60 kPa, sigma_p: 120 kPa}
  z_shear0: -7 m
  cpts:
    - {cpt: S1, z: -6 m, q_c: 7 MPa}
    - {cpt: S1, z: -11 m, q_c: 8 MPa}
    - {cpt: S2, z: -6 m, q_c: 7.25 MPa}
    - {cpt: S2, z: -11 m, q_c: 8 MPa}
    - {cpt: S3, z: -6 m, q_c: 7.5 MPa}
    - {cpt: S3, z: -11 m, q_c: 8 MPa}
    - {cpt: S4, z: -6 m, q_c: 7.75 MPa}
    - {cpt: S4, z: -11 m, q_c: 8 MPa}
    - {cpt: S5, z: -6 m, q_c: 8 MPa}
    - {cpt: S5, z: -11 m, q_c: 8 MPa}
    - {cpt: S6, z: -6 m, q_c: 8.25 MPa}
    - {cpt: S6, z: -11 m, q_c: 8 MPa}
expect:
  verdict: pass
  values:
    n_cpt: {value: 6.0000, unit: "-", abs_tol: 0.001, origin: recomputed}
    xi_3: {value: 1.2800, unit: "-", abs_tol: 0.001, origin: recomputed}
    xi_4: {value: 1.0300, unit: "-", abs_tol: 0.001, origin: recomputed}
    cov_R: {value: 0.0299, unit: "-", abs_tol: 0.001, origin: recomputed}
    R_s_k: {value: 307.6172, unit: kN/m, abs_tol: 0.001, origin: recomputed}
  checks:
    qc-bearing: pass
    qc-bearing-plugged: pass
---
title: "CPTs that differ much are allowed with both factors given"
source: "NEN 9997-1, A.3.3.3; constructed wall"
ruleset: sheet-pile-vertical@cur166-2005
inputs:
  method: qc
  z_top: 0 m
  z_toe: -10 m
  z_exc: -5 m
  O_s: 1.4
  w_wall: 1 kN/m2
  anchors:
    - {F: 200 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 30 deg, alpha_s: 0.006, q_c: 8 MPa}
  pressures:
    - {z: 0 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -10 m, sigma_a: 60 kPa, sigma_p: 120 kPa}
  z_shear0: -7 m
  cpts:
    - {cpt: A, z: -6 m, q_c: 4 MPa}
    - {cpt: A, z: -11 m, q_c: 4 MPa}
    - {cpt: B, z: -6 m, q_c: 8 MPa}
    - {cpt: B, z: -11 m, q_c: 8 MPa}
  xi_3_user: 1.6
  xi_4_user: 1.4
expect:
  verdict: fail
  values:
    cov_R: {value: 0.4714, unit: "-", abs_tol: 0.001, origin: recomputed}
    R_s_k: {value: 144.0000, unit: kN/m, abs_tol: 0.001, origin: recomputed}
  checks:
    qc-bearing: fail
    qc-bearing-plugged: fail
  warnings: [own-factors-on-varying-cpts]
---
title: "One factor of its own does not lift the limit on variation"
source: "NEN 9997-1, A.3.3.3; constructed wall"
ruleset: sheet-pile-vertical@cur166-2005
inputs:
  method: qc
  z_top: 0 m
  z_toe: -10 m
  z_exc: -5 m
  O_s: 1.4
  w_wall: 1 kN/m2
  anchors:
    - {F: 200 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 30 deg, alpha_s: 0.006, q_c: 8 MPa}
  pressures:
    - {z: 0 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -10 m, sigma_a: 60 kPa, sigma_p: 120 kPa}
  z_shear0: -7 m
  cpts:
    - {cpt: A, z: -6 m, q_c: 4 MPa}
    - {cpt: A, z: -11 m, q_c: 4 MPa}
    - {cpt: B, z: -6 m, q_c: 8 MPa}
    - {cpt: B, z: -11 m, q_c: 8 MPa}
  xi_3_user: 1.6
expect:
  verdict: incomplete
  values:
    xi_3: {value: 1.6000, unit: "-", abs_tol: 0.001, origin: recomputed}
    xi_4: {value: 1.3200, unit: "-", abs_tol: 0.001, origin: recomputed}
  checks:
    qc-bearing: out-of-scope
    qc-bearing-plugged: out-of-scope
---
title: "Zero shear below the toe leaves no bearing zone"
source: "Grotegoed and Spruit, method 2; constructed wall"
ruleset: sheet-pile-vertical@cur166-2005
inputs:
  method: qc
  z_top: 0 m
  z_toe: -10 m
  z_exc: -5 m
  O_s: 1.4
  w_wall: 1 kN/m2
  anchors:
    - {F: 200 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 30 deg, alpha_s: 0.006, q_c: 8 MPa}
  pressures:
    - {z: 0 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -10 m, sigma_a: 60 kPa, sigma_p: 120 kPa}
  z_shear0: -11 m
  cpts:
    - {cpt: A, z: -1 m, q_c: 4 MPa}
    - {cpt: A, z: -2 m, q_c: 4 MPa}
    - {cpt: B, z: -1 m, q_c: 8 MPa}
    - {cpt: B, z: -2 m, q_c: 8 MPa}
expect:
  verdict: incomplete
  values:
    z_0: {value: -10.0000, unit: m, abs_tol: 0.001, origin: recomputed}
    L_shaft: {value: 0.0000, unit: m, abs_tol: 0.001, origin: recomputed}
    R_s_cal_mean: {value: 0.0000, unit: kN/m, abs_tol: 0.001, origin: recomputed}
    cov_R: {value: 0.0000, unit: "-", abs_tol: 0.001, origin: recomputed}
    F_s_d: {value: 110.0000, unit: kN/m, abs_tol: 0.001, origin: recomputed}
  checks:
    qc-bearing: out-of-scope
    qc-bearing-plugged: out-of-scope

# By hand: 2 x 1.25 x 0.006 x 1000 x (7 x 0.25 + (12 + 8 + 9 + 14 + 15) x 0.5 + 15 x 0.25) = 517.5 kN/m.
title: "One CPT: a thin peak is cut at 12 MPa, a thick one at 15 MPa"
source: "NEN 9997-1, 7.6.2.3; constructed wall"
ruleset: sheet-pile-vertical@cur166-2005
inputs:
  method: qc
  z_top: 0 m
  z_toe: -12 m
  z_exc: -5 m
  O_s: 1.25
  w_wall: 1.2 kN/m2
  z_shear0: -9 m
  s_rel: 20 mm
  q_b: 10 MPa
  A_b: 0.015 m2/m
  A_b_plug: 0.42 m2/m
  anchors:
    - {F: 300 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 32.5 deg, c: 0 kPa, alpha_s: 0.006}
  pressures:
    - {z: 0 m, sigma_a: 3 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -9 m, sigma_a: 42 kPa, sigma_p: 70 kPa}
    - {z: -12 m, sigma_a: 90 kPa, sigma_p: 60 kPa}
  cpts:
    - {cpt: S1, z: -8.5 m, q_c: 6 MPa}
    - {cpt: S1, z: -9 m, q_c: 7 MPa}
    - {cpt: S1, z: -9.5 m, q_c: 18 MPa}
    - {cpt: S1, z: -10 m, q_c: 8 MPa}
    - {cpt: S1, z: -10.5 m, q_c: 9 MPa}
    - {cpt: S1, z: -11 m, q_c: 14 MPa}
    - {cpt: S1, z: -11.5 m, q_c: 17 MPa}
    - {cpt: S1, z: -12 m, q_c: 16 MPa}
    - {cpt: S1, z: -12.5 m, q_c: 10 MPa}
expect:
  verdict: pass
  values:
    tau_mean: {value: 8.57143, unit: kPa, abs_tol: 0.01, origin: recomputed}
    n_cpt: {value: 1, unit: "-", abs_tol: 0.0005, origin: recomputed}
    xi_3: {value: 1.39, unit: "-", abs_tol: 0.0005, origin: recomputed}
    xi_4: {value: 1.39, unit: "-", abs_tol: 0.0005, origin: recomputed}
    R_b_d: {value: 89.9281, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_s_d: {value: 207.355, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_s_cal_mean: {value: 517.5, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_s_cal_min: {value: 517.5, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    cov_R: {value: 0.0, unit: "-", abs_tol: 0.0005, origin: recomputed}
    R_s_k: {value: 372.302, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_s_d: {value: 310.252, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_c_d: {value: 400.18, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_c_d_plug: {value: 2766.19, unit: kN/m, rel_tol: 0.001, origin: recomputed}
  checks:
    slip-equilibrium: not-applicable
    slip-equilibrium-plugged: not-applicable
    wall-run-reversed: not-applicable
    qc-bearing: pass
    qc-bearing-plugged: pass
---
title: "Three CPTs: the lowest governs"
source: "NEN 9997-1, 7.6.2.3; constructed wall"
ruleset: sheet-pile-vertical@cur166-2005
inputs:
  method: qc
  z_top: 0 m
  z_toe: -12 m
  z_exc: -5 m
  O_s: 1.25
  w_wall: 1.2 kN/m2
  z_shear0: -9 m
  s_rel: 20 mm
  q_b: 10 MPa
  A_b: 0.015 m2/m
  A_b_plug: 0.42 m2/m
  anchors:
    - {F: 300 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 32.5 deg, c: 0 kPa, alpha_s: 0.006}
  pressures:
    - {z: 0 m, sigma_a: 3 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -9 m, sigma_a: 42 kPa, sigma_p: 70 kPa}
    - {z: -12 m, sigma_a: 90 kPa, sigma_p: 60 kPa}
  cpts:
    - {cpt: S1, z: -8.5 m, q_c: 6 MPa}
    - {cpt: S1, z: -9 m, q_c: 7 MPa}
    - {cpt: S1, z: -9.5 m, q_c: 18 MPa}
    - {cpt: S1, z: -10 m, q_c: 8 MPa}
    - {cpt: S1, z: -10.5 m, q_c: 9 MPa}
    - {cpt: S1, z: -11 m, q_c: 14 MPa}
    - {cpt: S1, z: -11.5 m, q_c: 17 MPa}
    - {cpt: S1, z: -12 m, q_c: 16 MPa}
    - {cpt: S1, z: -12.5 m, q_c: 10 MPa}
    - {cpt: S2, z: -8.5 m, q_c: 5 MPa}
    - {cpt: S2, z: -9 m, q_c: 8 MPa}
    - {cpt: S2, z: -9.5 m, q_c: 9 MPa}
    - {cpt: S2, z: -10 m, q_c: 10 MPa}
    - {cpt: S2, z: -10.5 m, q_c: 11 MPa}
    - {cpt: S2, z: -11 m, q_c: 11 MPa}
    - {cpt: S2, z: -11.5 m, q_c: 12 MPa}
    - {cpt: S2, z: -12 m, q_c: 13 MPa}
    - {cpt: S2, z: -12.5 m, q_c: 20 MPa}
    - {cpt: S3, z: -8.5 m, q_c: 7 MPa}
    - {cpt: S3, z: -9 m, q_c: 9 MPa}
    - {cpt: S3, z: -9.5 m, q_c: 10 MPa}
    - {cpt: S3, z: -10 m, q_c: 9 MPa}
    - {cpt: S3, z: -10.5 m, q_c: 12 MPa}
    - {cpt: S3, z: -11 m, q_c: 13 MPa}
    - {cpt: S3, z: -11.5 m, q_c: 14 MPa}
    - {cpt: S3, z: -12 m, q_c: 11 MPa}
    - {cpt: S3, z: -12.5 m, q_c: 11 MPa}
expect:
  verdict: pass
  values:
    tau_mean: {value: 8.57143, unit: kPa, abs_tol: 0.01, origin: recomputed}
    n_cpt: {value: 3, unit: "-", abs_tol: 0.0005, origin: recomputed}
    xi_3: {value: 1.3, unit: "-", abs_tol: 0.0005, origin: recomputed}
    xi_4: {value: 1.3, unit: "-", abs_tol: 0.0005, origin: recomputed}
    R_b_d: {value: 96.1538, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_s_d: {value: 207.355, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_s_cal_mean: {value: 497.5, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_s_cal_min: {value: 472.5, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    cov_R: {value: 0.046056, unit: "-", abs_tol: 0.0005, origin: recomputed}
    R_s_k: {value: 363.462, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_s_d: {value: 302.885, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_c_d: {value: 399.038, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_c_d_plug: {value: 2934.62, unit: kN/m, rel_tol: 0.001, origin: recomputed}
  checks:
    slip-equilibrium: not-applicable
    slip-equilibrium-plugged: not-applicable
    wall-run-reversed: not-applicable
    qc-bearing: pass
    qc-bearing-plugged: pass
---
title: "Four CPTs, rigid structure: the mean governs"
source: "NEN 9997-1, 7.6.2.3; constructed wall"
ruleset: sheet-pile-vertical@grotegoed-spruit-2011
inputs:
  method: qc
  z_top: 0 m
  z_toe: -12 m
  z_exc: -5 m
  O_s: 1.25
  w_wall: 1.2 kN/m2
  z_shear0: -9 m
  s_rel: 20 mm
  q_b: 10 MPa
  A_b: 0.015 m2/m
  A_b_plug: 0.42 m2/m
  rigid_structure: true
  anchors:
    - {F: 300 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 32.5 deg, c: 0 kPa, alpha_s: 0.006}
  pressures:
    - {z: 0 m, sigma_a: 3 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -9 m, sigma_a: 42 kPa, sigma_p: 70 kPa}
    - {z: -12 m, sigma_a: 90 kPa, sigma_p: 60 kPa}
  cpts:
    - {cpt: S1, z: -8.5 m, q_c: 6 MPa}
    - {cpt: S1, z: -9 m, q_c: 7 MPa}
    - {cpt: S1, z: -9.5 m, q_c: 18 MPa}
    - {cpt: S1, z: -10 m, q_c: 8 MPa}
    - {cpt: S1, z: -10.5 m, q_c: 9 MPa}
    - {cpt: S1, z: -11 m, q_c: 14 MPa}
    - {cpt: S1, z: -11.5 m, q_c: 17 MPa}
    - {cpt: S1, z: -12 m, q_c: 16 MPa}
    - {cpt: S1, z: -12.5 m, q_c: 10 MPa}
    - {cpt: S2, z: -8.5 m, q_c: 5 MPa}
    - {cpt: S2, z: -9 m, q_c: 8 MPa}
    - {cpt: S2, z: -9.5 m, q_c: 9 MPa}
    - {cpt: S2, z: -10 m, q_c: 10 MPa}
    - {cpt: S2, z: -10.5 m, q_c: 11 MPa}
    - {cpt: S2, z: -11 m, q_c: 11 MPa}
    - {cpt: S2, z: -11.5 m, q_c: 12 MPa}
    - {cpt: S2, z: -12 m, q_c: 13 MPa}
    - {cpt: S2, z: -12.5 m, q_c: 20 MPa}
    - {cpt: S3, z: -8.5 m, q_c: 7 MPa}
    - {cpt: S3, z: -9 m, q_c: 9 MPa}
    - {cpt: S3, z: -9.5 m, q_c: 10 MPa}
    - {cpt: S3, z: -10 m, q_c: 9 MPa}
    - {cpt: S3, z: -10.5 m, q_c: 12 MPa}
    - {cpt: S3, z: -11 m, q_c: 13 MPa}
    - {cpt: S3, z: -11.5 m, q_c: 14 MPa}
    - {cpt: S3, z: -12 m, q_c: 11 MPa}
    - {cpt: S3, z: -12.5 m, q_c: 11 MPa}
    - {cpt: S4, z: -8.5 m, q_c: 6 MPa}
    - {cpt: S4, z: -9 m, q_c: 8 MPa}
    - {cpt: S4, z: -9.5 m, q_c: 11 MPa}
    - {cpt: S4, z: -10 m, q_c: 11 MPa}
    - {cpt: S4, z: -10.5 m, q_c: 10 MPa}
    - {cpt: S4, z: -11 m, q_c: 12 MPa}
    - {cpt: S4, z: -11.5 m, q_c: 11 MPa}
    - {cpt: S4, z: -12 m, q_c: 10 MPa}
    - {cpt: S4, z: -12.5 m, q_c: 9 MPa}
expect:
  verdict: pass
  values:
    tau_mean: {value: 8.57143, unit: kPa, abs_tol: 0.01, origin: recomputed}
    n_cpt: {value: 4, unit: "-", abs_tol: 0.0005, origin: recomputed}
    xi_3: {value: 1.17, unit: "-", abs_tol: 0.0005, origin: recomputed}
    xi_4: {value: 0.93, unit: "-", abs_tol: 0.0005, origin: recomputed}
    R_b_d: {value: 106.838, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_s_d: {value: 207.355, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_s_cal_mean: {value: 493.125, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_s_cal_min: {value: 472.5, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    cov_R: {value: 0.0418827, unit: "-", abs_tol: 0.0005, origin: recomputed}
    R_s_k: {value: 421.474, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_s_d: {value: 351.229, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_c_d: {value: 458.066, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_c_d_plug: {value: 3272.44, unit: kN/m, rel_tol: 0.001, origin: recomputed}
  checks:
    slip-equilibrium: not-applicable
    slip-equilibrium-plugged: not-applicable
    wall-run-reversed: not-applicable
    qc-bearing: pass
    qc-bearing-plugged: pass
    local-shear: not-applicable
    settlement-estimated: not-applicable
    wall-settlement: not-applicable
---
title: "Two CPTs that differ too much for the correlation factors"
source: "NEN 9997-1, A.3.3.3; constructed wall"
ruleset: sheet-pile-vertical@cur166-2005
inputs:
  method: qc
  z_top: 0 m
  z_toe: -12 m
  z_exc: -5 m
  O_s: 1.25
  w_wall: 1.2 kN/m2
  z_shear0: -9 m
  s_rel: 20 mm
  q_b: 10 MPa
  A_b: 0.015 m2/m
  A_b_plug: 0.42 m2/m
  anchors:
    - {F: 300 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 32.5 deg, c: 0 kPa, alpha_s: 0.006}
  pressures:
    - {z: 0 m, sigma_a: 3 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -9 m, sigma_a: 42 kPa, sigma_p: 70 kPa}
    - {z: -12 m, sigma_a: 90 kPa, sigma_p: 60 kPa}
  cpts:
    - {cpt: S1, z: -8.5 m, q_c: 6 MPa}
    - {cpt: S1, z: -9 m, q_c: 7 MPa}
    - {cpt: S1, z: -9.5 m, q_c: 18 MPa}
    - {cpt: S1, z: -10 m, q_c: 8 MPa}
    - {cpt: S1, z: -10.5 m, q_c: 9 MPa}
    - {cpt: S1, z: -11 m, q_c: 14 MPa}
    - {cpt: S1, z: -11.5 m, q_c: 17 MPa}
    - {cpt: S1, z: -12 m, q_c: 16 MPa}
    - {cpt: S1, z: -12.5 m, q_c: 10 MPa}
    - {cpt: S5, z: -8.5 m, q_c: 3 MPa}
    - {cpt: S5, z: -9 m, q_c: 4 MPa}
    - {cpt: S5, z: -9.5 m, q_c: 5 MPa}
    - {cpt: S5, z: -10 m, q_c: 5 MPa}
    - {cpt: S5, z: -10.5 m, q_c: 6 MPa}
    - {cpt: S5, z: -11 m, q_c: 7 MPa}
    - {cpt: S5, z: -11.5 m, q_c: 7 MPa}
    - {cpt: S5, z: -12 m, q_c: 8 MPa}
    - {cpt: S5, z: -12.5 m, q_c: 8 MPa}
expect:
  verdict: incomplete
  values:
    tau_mean: {value: 8.57143, unit: kPa, abs_tol: 0.01, origin: recomputed}
    n_cpt: {value: 2, unit: "-", abs_tol: 0.0005, origin: recomputed}
    xi_3: {value: 1.32, unit: "-", abs_tol: 0.0005, origin: recomputed}
    xi_4: {value: 1.32, unit: "-", abs_tol: 0.0005, origin: recomputed}
    R_b_d: {value: 94.697, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_s_d: {value: 207.355, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_s_cal_mean: {value: 393.75, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_s_cal_min: {value: 270.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    cov_R: {value: 0.444467, unit: "-", abs_tol: 0.0005, origin: recomputed}
    R_s_k: {value: 204.545, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_s_d: {value: 170.455, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_c_d: {value: 265.152, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_c_d_plug: {value: 2787.88, unit: kN/m, rel_tol: 0.001, origin: recomputed}
  checks:
    slip-equilibrium: not-applicable
    slip-equilibrium-plugged: not-applicable
    wall-run-reversed: not-applicable
    qc-bearing: out-of-scope
    qc-bearing-plugged: out-of-scope
---
# By hand: 2 x 1.25 x 0.006 x 1000 x (8 x 0.25 + (13 + 14 + 14 + 9 + 12) x 0.5 + 7 x 0.25) = 521.25 kN/m.
title: "A thick stratum is cut off at its lowest value"
source: "NEN 9997-1, 7.6.2.3; constructed wall"
ruleset: sheet-pile-vertical@cur166-2005
inputs:
  method: qc
  z_top: 0 m
  z_toe: -12 m
  z_exc: -5 m
  O_s: 1.25
  w_wall: 1.2 kN/m2
  z_shear0: -9 m
  s_rel: 20 mm
  q_b: 10 MPa
  A_b: 0.015 m2/m
  A_b_plug: 0.42 m2/m
  anchors:
    - {F: 300 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 32.5 deg, c: 0 kPa, alpha_s: 0.006}
  pressures:
    - {z: 0 m, sigma_a: 3 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -9 m, sigma_a: 42 kPa, sigma_p: 70 kPa}
    - {z: -12 m, sigma_a: 90 kPa, sigma_p: 60 kPa}
  cpts:
    - {cpt: S1, z: -9 m, q_c: 8 MPa}
    - {cpt: S1, z: -9.5 m, q_c: 13 MPa}
    - {cpt: S1, z: -10 m, q_c: 18 MPa}
    - {cpt: S1, z: -10.5 m, q_c: 14 MPa}
    - {cpt: S1, z: -11 m, q_c: 9 MPa}
    - {cpt: S1, z: -11.5 m, q_c: 20 MPa}
    - {cpt: S1, z: -12 m, q_c: 7 MPa}
expect:
  verdict: pass
  values:
    F_s_d: {value: 207.355, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_s_cal_min: {value: 521.25, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_s_d: {value: 312.5, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_c_d: {value: 402.428, unit: kN/m, rel_tol: 0.001, origin: recomputed}
  checks:
    slip-equilibrium: not-applicable
    slip-equilibrium-plugged: not-applicable
    wall-run-reversed: not-applicable
    qc-bearing: pass
    qc-bearing-plugged: pass

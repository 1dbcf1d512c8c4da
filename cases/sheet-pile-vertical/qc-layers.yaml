# By hand: R_s_cal = 2 x 1.25 x 0.006 x (8000 x 0.5 + 15000 x 2.5) = 622.5 kN/m.
title: "Layers with q_c: a thick dense stratum is cut off at 15 MPa"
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
    - {top: 0 m, soil: sand, phi: 30 deg, c: 0 kPa, q_c: 8 MPa, alpha_s: 0.006}
    - {top: -9.5 m, soil: coarse-sand, phi: 35 deg, c: 0 kPa, q_c: 16 MPa, alpha_s: 0.006}
    - {top: -11 m, soil: gravel, phi: 37.5 deg, c: 0 kPa, q_c: 26 MPa, alpha_s: 0.006}
  pressures:
    - {z: 0 m, sigma_a: 3 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -9 m, sigma_a: 42 kPa, sigma_p: 70 kPa}
    - {z: -12 m, sigma_a: 90 kPa, sigma_p: 60 kPa}
expect:
  verdict: pass
  values:
    V_anchor: {value: 150.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    G_wall: {value: 14.4, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    V_d: {value: 164.4, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    V_net_0: {value: 207.236, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    tau_mean: {value: 8.57143, unit: kPa, abs_tol: 0.01, origin: recomputed}
    n_cpt: {value: 1, unit: "-", abs_tol: 0.0005, origin: recomputed}
    xi_3: {value: 1.39, unit: "-", abs_tol: 0.0005, origin: recomputed}
    xi_4: {value: 1.39, unit: "-", abs_tol: 0.0005, origin: recomputed}
    R_b_d: {value: 89.9281, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_b_d_plug: {value: 2517.99, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    z_cap: {value: 0.0, unit: m, abs_tol: 0.002, origin: recomputed}
    F_active: {value: 103.049, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_passive: {value: 63.6948, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_down: {value: 267.449, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_s_d: {value: 203.754, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    L_shaft: {value: 3.0, unit: m, abs_tol: 0.002, origin: recomputed}
    R_s_cal_mean: {value: 622.5, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_s_cal_min: {value: 622.5, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    cov_R: {value: 0.0, unit: "-", abs_tol: 0.0005, origin: recomputed}
    R_s_k: {value: 447.842, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_s_d: {value: 373.201, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_c_d: {value: 463.129, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_c_d_plug: {value: 2816.55, unit: kN/m, rel_tol: 0.001, origin: recomputed}
  checks:
    slip-equilibrium: not-applicable
    slip-equilibrium-plugged: not-applicable
    wall-run-reversed: not-applicable
    qc-bearing: pass
    qc-bearing-plugged: pass
---
# By hand: 2 x 1.25 x 0.006 x (8000 x 0.5 + 11200 x 1.5 + 13000 x 1) = 507 kN/m.
title: "Vibrated into coarse sand and gravel"
source: "Grotegoed and Spruit, remark 2 on method 2; constructed wall"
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
  anchors:
    - {F: 300 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 30 deg, c: 0 kPa, q_c: 8 MPa, alpha_s: 0.006}
    - {top: -9.5 m, soil: coarse-sand, phi: 35 deg, c: 0 kPa, q_c: 16 MPa, alpha_s: 0.006}
    - {top: -11 m, soil: gravel, phi: 37.5 deg, c: 0 kPa, q_c: 26 MPa, alpha_s: 0.006}
  pressures:
    - {z: 0 m, sigma_a: 3 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -9 m, sigma_a: 42 kPa, sigma_p: 70 kPa}
    - {z: -12 m, sigma_a: 90 kPa, sigma_p: 60 kPa}
expect:
  verdict: pass
  values:
    V_anchor: {value: 150.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    G_wall: {value: 14.4, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    V_d: {value: 164.4, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    V_net_0: {value: 207.236, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    tau_mean: {value: 8.57143, unit: kPa, abs_tol: 0.01, origin: recomputed}
    n_cpt: {value: 1, unit: "-", abs_tol: 0.0005, origin: recomputed}
    xi_3: {value: 1.39, unit: "-", abs_tol: 0.0005, origin: recomputed}
    xi_4: {value: 1.39, unit: "-", abs_tol: 0.0005, origin: recomputed}
    R_b_d: {value: 89.9281, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_b_d_plug: {value: 2517.99, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    z_cap: {value: 0.0, unit: m, abs_tol: 0.002, origin: recomputed}
    F_active: {value: 103.049, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_passive: {value: 63.6948, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_down: {value: 267.449, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_s_d: {value: 203.754, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    L_shaft: {value: 3.0, unit: m, abs_tol: 0.002, origin: recomputed}
    R_s_cal_mean: {value: 507.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_s_cal_min: {value: 507.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    cov_R: {value: 0.0, unit: "-", abs_tol: 0.0005, origin: recomputed}
    R_s_k: {value: 364.748, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_s_d: {value: 303.957, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_c_d: {value: 393.885, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_c_d_plug: {value: 2761.15, unit: kN/m, rel_tol: 0.001, origin: recomputed}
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
title: "Pressed piles are not reduced"
source: "Grotegoed and Spruit, remark 2 on method 2; constructed wall"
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
  installation: pressed
  anchors:
    - {F: 300 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 30 deg, c: 0 kPa, q_c: 8 MPa, alpha_s: 0.006}
    - {top: -9.5 m, soil: coarse-sand, phi: 35 deg, c: 0 kPa, q_c: 16 MPa, alpha_s: 0.006}
    - {top: -11 m, soil: gravel, phi: 37.5 deg, c: 0 kPa, q_c: 26 MPa, alpha_s: 0.006}
  pressures:
    - {z: 0 m, sigma_a: 3 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -9 m, sigma_a: 42 kPa, sigma_p: 70 kPa}
    - {z: -12 m, sigma_a: 90 kPa, sigma_p: 60 kPa}
expect:
  verdict: pass
  values:
    tau_mean: {value: 8.57143, unit: kPa, abs_tol: 0.01, origin: recomputed}
    F_s_d: {value: 203.754, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_s_cal_min: {value: 622.5, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_c_d: {value: 463.129, unit: kN/m, rel_tol: 0.001, origin: recomputed}
  checks:
    slip-equilibrium: not-applicable
    slip-equilibrium-plugged: not-applicable
    wall-run-reversed: not-applicable
    qc-bearing: pass
    qc-bearing-plugged: pass
    local-shear: not-applicable
    settlement-estimated: not-applicable
    wall-settlement: not-applicable

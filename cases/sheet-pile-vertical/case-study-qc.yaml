# The article prints neither pressures nor anchor force: its total of 258 kN/m is entered as V_ext.
# z_exc is assumed.
title: "Case study, q_c method: 183 kN/m does not carry 258 kN/m"
source: "Grotegoed and Spruit, case study, q_c method"
ruleset: sheet-pile-vertical@cur166-2005
inputs:
  method: qc
  z_top: 1.3 m
  z_toe: -18 m
  z_exc: -7 m
  O_s: 1.38
  w_wall: 0 kN/m2
  V_ext: 258 kN/m
  z_shear0: -13 m
  rigid_structure: true
  consider_plug: false
  s_rel: 100 mm
  layers:
    - {top: 1.3 m, soil: sand, phi: 30 deg, c: 0 kPa}
    - {top: -5 m, soil: peat, phi: 15 deg, c: 2.5 kPa}
    - {top: -9.5 m, soil: clay, phi: 22 deg, c: 0 kPa}
    - {top: -11 m, soil: clay, phi: 22 deg, c: 0 kPa, q_c: 1 MPa}
    - {top: -15 m, soil: clay, phi: 20 deg, c: 5 kPa, q_c: 1 MPa}
    - {top: -24 m, soil: sand, phi: 30 deg, c: 0 kPa}
  pressures:
    - {z: 1.3 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -18 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
expect:
  verdict: fail
  values:
    n_cpt: {value: 1, unit: "-", abs_tol: 0.0005, origin: recomputed}
    xi_3: {value: 1.26, unit: "-", abs_tol: 0.001, origin: printed}
    xi_4: {value: 1.26, unit: "-", abs_tol: 0.001, origin: printed}
    F_s_d: {value: 258.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    L_shaft: {value: 5.0, unit: m, abs_tol: 0.002, origin: printed}
    R_s_cal_mean: {value: 276.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_s_cal_min: {value: 276.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_s_k: {value: 219.048, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_s_d: {value: 183, unit: kN/m, abs_tol: 0.5, origin: printed}
    R_c_d: {value: 182.54, unit: kN/m, rel_tol: 0.001, origin: recomputed}
  checks:
    slip-equilibrium: not-applicable
    slip-equilibrium-plugged: not-applicable
    wall-run-reversed: not-applicable
    qc-bearing: fail
    qc-bearing-plugged: not-applicable
---
title: "Case study, q_c method: 100 mm relative settlement is outside the method"
source: "Grotegoed and Spruit, case study, q_c method"
ruleset: sheet-pile-vertical@grotegoed-spruit-2011
inputs:
  method: qc
  z_top: 1.3 m
  z_toe: -18 m
  z_exc: -7 m
  O_s: 1.38
  w_wall: 0 kN/m2
  V_ext: 258 kN/m
  z_shear0: -13 m
  rigid_structure: true
  consider_plug: false
  s_rel: 100 mm
  layers:
    - {top: 1.3 m, soil: sand, phi: 30 deg, c: 0 kPa}
    - {top: -5 m, soil: peat, phi: 15 deg, c: 2.5 kPa}
    - {top: -9.5 m, soil: clay, phi: 22 deg, c: 0 kPa}
    - {top: -11 m, soil: clay, phi: 22 deg, c: 0 kPa, q_c: 1 MPa}
    - {top: -15 m, soil: clay, phi: 20 deg, c: 5 kPa, q_c: 1 MPa}
    - {top: -24 m, soil: sand, phi: 30 deg, c: 0 kPa}
  pressures:
    - {z: 1.3 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -18 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
expect:
  verdict: incomplete
  values:
    n_cpt: {value: 1, unit: "-", abs_tol: 0.0005, origin: recomputed}
    xi_3: {value: 1.26, unit: "-", abs_tol: 0.001, origin: printed}
    xi_4: {value: 1.26, unit: "-", abs_tol: 0.001, origin: printed}
    F_s_d: {value: 258.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    L_shaft: {value: 5.0, unit: m, abs_tol: 0.002, origin: printed}
    R_s_cal_mean: {value: 276.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_s_cal_min: {value: 276.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_s_k: {value: 219.048, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_s_d: {value: 183, unit: kN/m, abs_tol: 0.5, origin: printed}
    R_c_d: {value: 182.54, unit: kN/m, rel_tol: 0.001, origin: recomputed}
  checks:
    slip-equilibrium: not-applicable
    slip-equilibrium-plugged: not-applicable
    wall-run-reversed: not-applicable
    qc-bearing: out-of-scope
    qc-bearing-plugged: not-applicable
    local-shear: not-applicable
    settlement-estimated: not-applicable
    wall-settlement: not-applicable
---
title: "Case study, q_c method, with the plugged variant that the article leaves out"
source: "Grotegoed and Spruit, case study and remark 3 on method 2"
ruleset: sheet-pile-vertical@cur166-2005
inputs:
  method: qc
  z_top: 1.3 m
  z_toe: -18 m
  z_exc: -7 m
  O_s: 1.38
  w_wall: 0 kN/m2
  V_ext: 258 kN/m
  z_shear0: -13 m
  rigid_structure: true
  consider_plug: true
  s_rel: 100 mm
  layers:
    - {top: 1.3 m, soil: sand, phi: 30 deg, c: 0 kPa}
    - {top: -5 m, soil: peat, phi: 15 deg, c: 2.5 kPa}
    - {top: -9.5 m, soil: clay, phi: 22 deg, c: 0 kPa}
    - {top: -11 m, soil: clay, phi: 22 deg, c: 0 kPa, q_c: 1 MPa}
    - {top: -15 m, soil: clay, phi: 20 deg, c: 5 kPa, q_c: 1 MPa}
    - {top: -24 m, soil: sand, phi: 30 deg, c: 0 kPa}
  pressures:
    - {z: 1.3 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -18 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
expect:
  verdict: fail
  values:
    n_cpt: {value: 1, unit: "-", abs_tol: 0.0005, origin: recomputed}
    xi_3: {value: 1.26, unit: "-", abs_tol: 0.001, origin: printed}
    xi_4: {value: 1.26, unit: "-", abs_tol: 0.001, origin: printed}
    F_s_d: {value: 258.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    L_shaft: {value: 5.0, unit: m, abs_tol: 0.002, origin: printed}
    R_s_cal_mean: {value: 276.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_s_cal_min: {value: 276.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_s_k: {value: 219.048, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_s_d: {value: 183, unit: kN/m, abs_tol: 0.5, origin: printed}
    R_c_d: {value: 182.54, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_c_d_plug: {value: 132.275, unit: kN/m, rel_tol: 0.001, origin: recomputed}
  checks:
    slip-equilibrium: not-applicable
    slip-equilibrium-plugged: not-applicable
    wall-run-reversed: not-applicable
    qc-bearing: fail
    qc-bearing-plugged: fail

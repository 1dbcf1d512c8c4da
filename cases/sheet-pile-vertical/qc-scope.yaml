title: "Mean shear stress of 12.5 kPa"
source: "Grotegoed and Spruit, remark 3 on method 1; constructed wall"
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
  V_ext: 68.75 kN/m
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
    tau_mean: {value: 12.5, unit: kPa, rel_tol: 0.001, origin: recomputed}
    F_s_d: {value: 272.504, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_c_d: {value: 463.129, unit: kN/m, rel_tol: 0.001, origin: recomputed}
  checks:
    slip-equilibrium: not-applicable
    slip-equilibrium-plugged: not-applicable
    wall-run-reversed: not-applicable
    qc-bearing: pass
    qc-bearing-plugged: pass
---
title: "Mean shear stress above 12.5 kPa"
source: "Grotegoed and Spruit, remark 3 on method 1; constructed wall"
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
  V_ext: 75 kN/m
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
  verdict: incomplete
  values:
    tau_mean: {value: 12.8571, unit: kPa, rel_tol: 0.001, origin: recomputed}
    F_s_d: {value: 278.754, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_c_d: {value: 463.129, unit: kN/m, rel_tol: 0.001, origin: recomputed}
  checks:
    slip-equilibrium: not-applicable
    slip-equilibrium-plugged: not-applicable
    wall-run-reversed: not-applicable
    qc-bearing: out-of-scope
    qc-bearing-plugged: out-of-scope
---
title: "Relative settlement of 25 mm"
source: "Grotegoed and Spruit, remark 1 on method 2; constructed wall"
ruleset: sheet-pile-vertical@grotegoed-spruit-2011
inputs:
  method: qc
  z_top: 0 m
  z_toe: -12 m
  z_exc: -5 m
  O_s: 1.25
  w_wall: 1.2 kN/m2
  z_shear0: -9 m
  s_rel: 25 mm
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
    tau_mean: {value: 8.57143, unit: kPa, abs_tol: 0.01, origin: recomputed}
    F_s_d: {value: 203.754, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_c_d: {value: 393.885, unit: kN/m, rel_tol: 0.001, origin: recomputed}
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
title: "Relative settlement of 30 mm"
source: "Grotegoed and Spruit, remark 1 on method 2; constructed wall"
ruleset: sheet-pile-vertical@grotegoed-spruit-2011
inputs:
  method: qc
  z_top: 0 m
  z_toe: -12 m
  z_exc: -5 m
  O_s: 1.25
  w_wall: 1.2 kN/m2
  z_shear0: -9 m
  s_rel: 30 mm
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
  verdict: incomplete
  values:
    tau_mean: {value: 8.57143, unit: kPa, abs_tol: 0.01, origin: recomputed}
    F_s_d: {value: 203.754, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_c_d: {value: 393.885, unit: kN/m, rel_tol: 0.001, origin: recomputed}
  checks:
    slip-equilibrium: not-applicable
    slip-equilibrium-plugged: not-applicable
    wall-run-reversed: not-applicable
    qc-bearing: out-of-scope
    qc-bearing-plugged: out-of-scope
    local-shear: not-applicable
    settlement-estimated: not-applicable
    wall-settlement: not-applicable
---
title: "Relative settlement not estimated"
source: "Grotegoed and Spruit, remark 1 on method 2; constructed wall"
ruleset: sheet-pile-vertical@grotegoed-spruit-2011
inputs:
  method: qc
  z_top: 0 m
  z_toe: -12 m
  z_exc: -5 m
  O_s: 1.25
  w_wall: 1.2 kN/m2
  z_shear0: -9 m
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
  verdict: incomplete
  values:
    tau_mean: {value: 8.57143, unit: kPa, abs_tol: 0.01, origin: recomputed}
    F_s_d: {value: 203.754, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_c_d: {value: 393.885, unit: kN/m, rel_tol: 0.001, origin: recomputed}
  checks:
    slip-equilibrium: not-applicable
    slip-equilibrium-plugged: not-applicable
    wall-run-reversed: not-applicable
    qc-bearing: not-checked
    qc-bearing-plugged: not-checked
    local-shear: not-applicable
    settlement-estimated: not-applicable
    wall-settlement: not-applicable
---
title: "No fixity: the shear force is zero only above the excavation level"
source: "Grotegoed and Spruit, method 2; constructed wall"
ruleset: sheet-pile-vertical@cur166-2005
inputs:
  method: qc
  z_top: 0 m
  z_toe: -12 m
  z_exc: -5 m
  O_s: 1.25
  w_wall: 1.2 kN/m2
  z_shear0: -4 m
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
  verdict: incomplete
  values:
    tau_mean: {value: 8.57143, unit: kPa, abs_tol: 0.01, origin: recomputed}
    F_s_d: {value: 189.514, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_c_d: {value: 822.842, unit: kN/m, rel_tol: 0.001, origin: recomputed}
  checks:
    slip-equilibrium: not-applicable
    slip-equilibrium-plugged: not-applicable
    wall-run-reversed: not-applicable
    qc-bearing: out-of-scope
    qc-bearing-plugged: out-of-scope
---
title: "Pressures from a run with reversed wall friction"
source: "Grotegoed and Spruit, remark 3 on method 1 and case study; constructed wall"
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
  z_rev_run: -10 m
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
  verdict: incomplete
  values:
    tau_mean: {value: 8.57143, unit: kPa, abs_tol: 0.01, origin: recomputed}
    F_s_d: {value: 203.754, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_c_d: {value: 463.129, unit: kN/m, rel_tol: 0.001, origin: recomputed}
  checks:
    slip-equilibrium: not-applicable
    slip-equilibrium-plugged: not-applicable
    wall-run-reversed: not-applicable
    qc-bearing: out-of-scope
    qc-bearing-plugged: out-of-scope
---
title: "Relative settlement not estimated, and mean shear stress above 12.5 kPa"
source: "Grotegoed and Spruit, remark 3 on method 1 and conclusion 2; constructed wall"
ruleset: sheet-pile-vertical@grotegoed-spruit-2011
inputs:
  method: qc
  z_top: 0 m
  z_toe: -12 m
  z_exc: -5 m
  O_s: 1.25
  w_wall: 1.2 kN/m2
  z_shear0: -9 m
  q_b: 10 MPa
  A_b: 0.015 m2/m
  A_b_plug: 0.42 m2/m
  V_ext: 75 kN/m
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
  verdict: incomplete
  values:
    tau_mean: {value: 12.8571, unit: kPa, rel_tol: 0.001, origin: recomputed}
    F_s_d: {value: 278.754, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_c_d: {value: 393.885, unit: kN/m, rel_tol: 0.001, origin: recomputed}
  checks:
    slip-equilibrium: not-applicable
    slip-equilibrium-plugged: not-applicable
    wall-run-reversed: not-applicable
    qc-bearing: not-checked
    qc-bearing-plugged: not-checked
    local-shear: not-applicable
    settlement-estimated: not-applicable
    wall-settlement: not-applicable

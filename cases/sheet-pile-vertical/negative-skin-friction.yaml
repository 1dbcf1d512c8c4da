title: "Sand above peat: CUR 166 reverses through the sand layer"
source: "Grotegoed and Spruit, method 1; constructed wall"
ruleset: sheet-pile-vertical@cur166-2005
inputs:
  method: slip
  z_top: 0 m
  z_toe: -10 m
  z_exc: -5 m
  O_s: 1.4
  w_wall: 1 kN/m2
  s_wall: 15 mm
  s_allow: 30 mm
  z_rev_run: -6 m
  anchors:
    - {F: 300 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: clay, phi: 22.5 deg, c: 2 kPa}
    - {top: -4 m, soil: sand, phi: 32.5 deg, c: 0 kPa}
    - {top: -7 m, soil: peat, phi: 15 deg, c: 2 kPa}
    - {top: -8 m, soil: sand, phi: 32.5 deg, c: 0 kPa}
  pressures:
    - {z: 0 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -10 m, sigma_a: 60 kPa, sigma_p: 120 kPa}
expect:
  verdict: pass
  values:
    V_anchor: {value: 150.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    G_wall: {value: 10.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    V_d: {value: 160.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    V_net_0: {value: 159.652, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    tau_mean: {value: 10.7143, unit: kPa, rel_tol: 0.001, origin: recomputed}
    n_cpt: {value: 1, unit: "-", abs_tol: 0.0005, origin: recomputed}
    xi_3: {value: 1.39, unit: "-", abs_tol: 0.0005, origin: recomputed}
    xi_4: {value: 1.39, unit: "-", abs_tol: 0.0005, origin: recomputed}
    R_b_d: {value: 0.0, unit: kN/m, abs_tol: 0.01, origin: recomputed}
    R_b_d_plug: {value: 0.0, unit: kN/m, abs_tol: 0.01, origin: recomputed}
    z_cap: {value: 0.0, unit: m, abs_tol: 0.002, origin: recomputed}
    z_rev_req: {value: -6.0, unit: m, abs_tol: 0.002, origin: recomputed}
    z_rev_exact: {value: -6.09578, unit: m, abs_tol: 0.002, origin: recomputed}
    z_rev: {value: -6.0, unit: m, abs_tol: 0.002, origin: recomputed}
    L_rev: {value: 4.0, unit: m, abs_tol: 0.002, origin: recomputed}
    L_rev_run: {value: 4.0, unit: m, abs_tol: 0.002, origin: recomputed}
    F_active: {value: 51.3773, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_slip: {value: 81.7591, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_passive: {value: 133.484, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_active_net: {value: -30.3819, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_down: {value: 211.377, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_s_d: {value: 77.893, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_up: {value: 215.243, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_up_plug: {value: 273.71, unit: kN/m, rel_tol: 0.001, origin: recomputed}
  checks:
    slip-equilibrium: pass
    slip-equilibrium-plugged: pass
    wall-run-reversed: pass
    qc-bearing: not-applicable
    qc-bearing-plugged: not-applicable
---
title: "Sand above peat: the reversal stops below the sand layer"
source: "Grotegoed and Spruit, remark 2 on method 1; constructed wall"
ruleset: sheet-pile-vertical@grotegoed-spruit-2011
inputs:
  method: slip
  z_top: 0 m
  z_toe: -10 m
  z_exc: -5 m
  O_s: 1.4
  w_wall: 1 kN/m2
  s_wall: 15 mm
  s_allow: 30 mm
  z_rev_run: -6 m
  anchors:
    - {F: 300 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: clay, phi: 22.5 deg, c: 2 kPa}
    - {top: -4 m, soil: sand, phi: 32.5 deg, c: 0 kPa}
    - {top: -7 m, soil: peat, phi: 15 deg, c: 2 kPa}
    - {top: -8 m, soil: sand, phi: 32.5 deg, c: 0 kPa}
  pressures:
    - {z: 0 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -10 m, sigma_a: 60 kPa, sigma_p: 120 kPa}
expect:
  verdict: fail
  values:
    V_anchor: {value: 150.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    G_wall: {value: 10.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    V_d: {value: 160.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    V_net_0: {value: 159.652, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    tau_mean: {value: 10.7143, unit: kPa, rel_tol: 0.001, origin: recomputed}
    n_cpt: {value: 1, unit: "-", abs_tol: 0.0005, origin: recomputed}
    xi_3: {value: 1.39, unit: "-", abs_tol: 0.0005, origin: recomputed}
    xi_4: {value: 1.39, unit: "-", abs_tol: 0.0005, origin: recomputed}
    R_b_d: {value: 0.0, unit: kN/m, abs_tol: 0.01, origin: recomputed}
    R_b_d_plug: {value: 0.0, unit: kN/m, abs_tol: 0.01, origin: recomputed}
    z_cap: {value: -7.0, unit: m, abs_tol: 0.002, origin: recomputed}
    z_rev_req: {value: -7.0, unit: m, abs_tol: 0.002, origin: recomputed}
    z_rev: {value: -7.0, unit: m, abs_tol: 0.002, origin: recomputed}
    L_rev: {value: 3.0, unit: m, abs_tol: 0.002, origin: recomputed}
    L_rev_run: {value: 4.0, unit: m, abs_tol: 0.002, origin: recomputed}
    F_active: {value: 73.0684, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_slip: {value: 60.0679, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_passive: {value: 133.484, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_active_net: {value: 13.0005, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_down: {value: 233.068, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_s_d: {value: 99.5842, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_up: {value: 193.552, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_up_plug: {value: 245.953, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    L_rev_cohesive: {value: 1.0, unit: m, abs_tol: 0.002, origin: recomputed}
    R_mc: {value: 82.8613, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_mc: {value: 99.5842, unit: kN/m, rel_tol: 0.001, origin: recomputed}
  checks:
    slip-equilibrium: fail
    slip-equilibrium-plugged: pass
    wall-run-reversed: pass
    qc-bearing: not-applicable
    qc-bearing-plugged: not-applicable
    local-shear: fail
    settlement-estimated: pass
    wall-settlement: pass
---
title: "Sand above peat, shown not to settle more than the wall"
source: "Grotegoed and Spruit, remark 2 on method 1; constructed wall"
ruleset: sheet-pile-vertical@grotegoed-spruit-2011
inputs:
  method: slip
  z_top: 0 m
  z_toe: -10 m
  z_exc: -5 m
  O_s: 1.4
  w_wall: 1 kN/m2
  s_wall: 15 mm
  s_allow: 30 mm
  z_rev_run: -6 m
  sand_settles: false
  anchors:
    - {F: 300 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: clay, phi: 22.5 deg, c: 2 kPa}
    - {top: -4 m, soil: sand, phi: 32.5 deg, c: 0 kPa}
    - {top: -7 m, soil: peat, phi: 15 deg, c: 2 kPa}
    - {top: -8 m, soil: sand, phi: 32.5 deg, c: 0 kPa}
  pressures:
    - {z: 0 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -10 m, sigma_a: 60 kPa, sigma_p: 120 kPa}
expect:
  verdict: pass
  values:
    V_anchor: {value: 150.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    G_wall: {value: 10.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    V_d: {value: 160.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    V_net_0: {value: 159.652, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    tau_mean: {value: 10.7143, unit: kPa, rel_tol: 0.001, origin: recomputed}
    n_cpt: {value: 1, unit: "-", abs_tol: 0.0005, origin: recomputed}
    xi_3: {value: 1.39, unit: "-", abs_tol: 0.0005, origin: recomputed}
    xi_4: {value: 1.39, unit: "-", abs_tol: 0.0005, origin: recomputed}
    R_b_d: {value: 0.0, unit: kN/m, abs_tol: 0.01, origin: recomputed}
    R_b_d_plug: {value: 0.0, unit: kN/m, abs_tol: 0.01, origin: recomputed}
    z_cap: {value: 0.0, unit: m, abs_tol: 0.002, origin: recomputed}
    z_rev_req: {value: -6.0, unit: m, abs_tol: 0.002, origin: recomputed}
    z_rev_exact: {value: -6.09578, unit: m, abs_tol: 0.002, origin: recomputed}
    z_rev: {value: -6.0, unit: m, abs_tol: 0.002, origin: recomputed}
    L_rev: {value: 4.0, unit: m, abs_tol: 0.002, origin: recomputed}
    L_rev_run: {value: 4.0, unit: m, abs_tol: 0.002, origin: recomputed}
    F_active: {value: 51.3773, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_slip: {value: 81.7591, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_passive: {value: 133.484, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_active_net: {value: -30.3819, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_down: {value: 211.377, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_s_d: {value: 77.893, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_up: {value: 215.243, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_up_plug: {value: 273.71, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    L_rev_cohesive: {value: 1.0, unit: m, abs_tol: 0.002, origin: recomputed}
    R_mc: {value: 107.707, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_mc: {value: 77.893, unit: kN/m, rel_tol: 0.001, origin: recomputed}
  checks:
    slip-equilibrium: pass
    slip-equilibrium-plugged: pass
    wall-run-reversed: pass
    qc-bearing: not-applicable
    qc-bearing-plugged: not-applicable
    local-shear: pass
    settlement-estimated: pass
    wall-settlement: pass
---
title: "q_c method, sand above clay below the zero-shear level: CUR 166 counts the sand"
source: "Constructed design; Grotegoed and Spruit, method 2"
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
  q_b: 8 MPa
  A_b: 0.015 m2/m
  A_b_plug: 0.42 m2/m
  anchors:
    - {F: 320 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 30 deg, c: 0 kPa, q_c: 10 MPa, alpha_s: 0.006}
    - {top: -10 m, soil: clay, phi: 22.5 deg, c: 5 kPa, q_c: 1.5 MPa}
    - {top: -10.5 m, soil: sand, phi: 32.5 deg, c: 0 kPa, q_c: 10 MPa, alpha_s: 0.006}
  pressures:
    - {z: 0 m, sigma_a: 3 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -9 m, sigma_a: 42 kPa, sigma_p: 70 kPa}
    - {z: -12 m, sigma_a: 90 kPa, sigma_p: 60 kPa}
expect:
  verdict: pass
  values:
    z_cap: {value: 0.0, unit: m, abs_tol: 0.002, origin: recomputed}
    L_shaft: {value: 3.0, unit: m, abs_tol: 0.002, origin: recomputed}
    F_active: {value: 103.049, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_passive: {value: 63.6948, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_s_d: {value: 213.754, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_s_cal_min: {value: 412.5, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_s_d: {value: 247.302, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_c_d: {value: 319.245, unit: kN/m, rel_tol: 0.001, origin: recomputed}
  checks:
    slip-equilibrium: not-applicable
    slip-equilibrium-plugged: not-applicable
    wall-run-reversed: not-applicable
    qc-bearing: pass
    qc-bearing-plugged: pass
---
# By hand: from -9 to -10 m the sand adds 1.25 x 50 x tan 20 = 22.7 kN/m to F_active, which decides the check.
title: "q_c method, sand above clay below the zero-shear level: the sand loads the wall"
source: "Constructed design; Grotegoed and Spruit, remark 2 on method 1"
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
  q_b: 8 MPa
  A_b: 0.015 m2/m
  A_b_plug: 0.42 m2/m
  anchors:
    - {F: 320 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 30 deg, c: 0 kPa, q_c: 10 MPa, alpha_s: 0.006}
    - {top: -10 m, soil: clay, phi: 22.5 deg, c: 5 kPa, q_c: 1.5 MPa}
    - {top: -10.5 m, soil: sand, phi: 32.5 deg, c: 0 kPa, q_c: 10 MPa, alpha_s: 0.006}
  pressures:
    - {z: 0 m, sigma_a: 3 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -9 m, sigma_a: 42 kPa, sigma_p: 70 kPa}
    - {z: -12 m, sigma_a: 90 kPa, sigma_p: 60 kPa}
expect:
  verdict: fail
  values:
    z_cap: {value: -10.0, unit: m, abs_tol: 0.002, origin: recomputed}
    L_shaft: {value: 2.0, unit: m, abs_tol: 0.002, origin: recomputed}
    F_active: {value: 125.797, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_passive: {value: 63.6948, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_s_d: {value: 236.502, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_s_cal_min: {value: 262.5, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_s_d: {value: 157.374, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_c_d: {value: 229.317, unit: kN/m, rel_tol: 0.001, origin: recomputed}
  checks:
    slip-equilibrium: not-applicable
    slip-equilibrium-plugged: not-applicable
    wall-run-reversed: not-applicable
    qc-bearing: fail
    qc-bearing-plugged: pass
    local-shear: not-applicable
    settlement-estimated: not-applicable
    wall-settlement: not-applicable

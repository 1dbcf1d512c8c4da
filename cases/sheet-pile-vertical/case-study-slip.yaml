# Soil, levels and profile are the article's. Pressures, anchor force, z_exc and s_allow are constructed
# to be of its order of magnitude, so no value here counts as printed (article: reversal to -13 m,
# F_s;d = 258 kN/m, R_d = 265 kN/m, which does not follow from its formula).
title: "Case-study wall, slip method: five metres are reversed"
source: "Grotegoed and Spruit, case study, slip method, with constructed pressures"
ruleset: sheet-pile-vertical@grotegoed-spruit-2011
inputs:
  method: slip
  z_top: 1.3 m
  z_toe: -18 m
  z_exc: -7 m
  O_s: 1.38
  w_wall: 1.34 kN/m2
  z_rev_run: -13 m
  s_wall: 200 mm
  s_allow: 250 mm
  anchors:
    - {F: 535 kN/m, angle: 45 deg}
  layers:
    - {top: 1.3 m, soil: sand, phi: 30 deg, c: 0 kPa}
    - {top: -5 m, soil: peat, phi: 15 deg, c: 2.5 kPa}
    - {top: -9.5 m, soil: clay, phi: 22 deg, c: 0 kPa}
    - {top: -11 m, soil: clay, phi: 22 deg, c: 0 kPa, q_c: 1 MPa}
    - {top: -15 m, soil: clay, phi: 20 deg, c: 5 kPa, q_c: 1 MPa}
    - {top: -24 m, soil: sand, phi: 30 deg, c: 0 kPa}
  pressures:
    - {z: 1.3 m, sigma_a: 28 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 48 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 96 kPa, sigma_p: 0 kPa}
    - {z: -7 m, sigma_a: 100 kPa, sigma_p: 0 kPa}
    - {z: -7 m, sigma_a: 100 kPa, sigma_p: 6 kPa}
    - {z: -9.5 m, sigma_a: 104 kPa, sigma_p: 19 kPa}
    - {z: -9.5 m, sigma_a: 73 kPa, sigma_p: 22 kPa}
    - {z: -13 m, sigma_a: 85 kPa, sigma_p: 120 kPa}
    - {z: -13 m, sigma_a: 135 kPa, sigma_p: 120 kPa}
    - {z: -15 m, sigma_a: 146 kPa, sigma_p: 170 kPa}
    - {z: -15 m, sigma_a: 148 kPa, sigma_p: 155 kPa}
    - {z: -18 m, sigma_a: 162 kPa, sigma_p: 215 kPa}
expect:
  verdict: pass
  values:
    V_anchor: {value: 378.302, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    G_wall: {value: 25.862, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    V_d: {value: 404.164, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    V_net_0: {value: 501.836, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    tau_mean: {value: 12.4605, unit: kPa, rel_tol: 0.001, origin: recomputed}
    n_cpt: {value: 1, unit: "-", abs_tol: 0.0005, origin: recomputed}
    xi_3: {value: 1.39, unit: "-", abs_tol: 0.0005, origin: recomputed}
    xi_4: {value: 1.39, unit: "-", abs_tol: 0.0005, origin: recomputed}
    R_b_d: {value: 0.0, unit: kN/m, abs_tol: 0.01, origin: recomputed}
    R_b_d_plug: {value: 0.0, unit: kN/m, abs_tol: 0.01, origin: recomputed}
    z_cap: {value: -5.0, unit: m, abs_tol: 0.002, origin: recomputed}
    z_rev_req: {value: -13.0, unit: m, abs_tol: 0.002, origin: recomputed}
    z_rev_exact: {value: -13.0545, unit: m, abs_tol: 0.002, origin: recomputed}
    z_rev: {value: -13.0, unit: m, abs_tol: 0.002, origin: recomputed}
    L_rev: {value: 5.0, unit: m, abs_tol: 0.002, origin: recomputed}
    L_rev_run: {value: 5.0, unit: m, abs_tol: 0.002, origin: recomputed}
    F_active: {value: 220.111, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_slip: {value: 253.577, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_passive: {value: 376.016, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_active_net: {value: -33.4654, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_down: {value: 624.275, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_s_d: {value: 248.259, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_up: {value: 629.593, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_up_plug: {value: 691.701, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    L_rev_cohesive: {value: 5.0, unit: m, abs_tol: 0.002, origin: recomputed}
    R_mc: {value: 297.778, unit: kN/m, rel_tol: 0.001, origin: recomputed, printed: 265}
    F_mc: {value: 248.259, unit: kN/m, rel_tol: 0.001, origin: recomputed}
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
title: "The same wall to CUR 166"
source: "Grotegoed and Spruit, method 1 and case study, with constructed pressures"
ruleset: sheet-pile-vertical@cur166-2005
inputs:
  method: slip
  z_top: 1.3 m
  z_toe: -18 m
  z_exc: -7 m
  O_s: 1.38
  w_wall: 1.34 kN/m2
  z_rev_run: -13 m
  s_wall: 200 mm
  s_allow: 250 mm
  anchors:
    - {F: 535 kN/m, angle: 45 deg}
  layers:
    - {top: 1.3 m, soil: sand, phi: 30 deg, c: 0 kPa}
    - {top: -5 m, soil: peat, phi: 15 deg, c: 2.5 kPa}
    - {top: -9.5 m, soil: clay, phi: 22 deg, c: 0 kPa}
    - {top: -11 m, soil: clay, phi: 22 deg, c: 0 kPa, q_c: 1 MPa}
    - {top: -15 m, soil: clay, phi: 20 deg, c: 5 kPa, q_c: 1 MPa}
    - {top: -24 m, soil: sand, phi: 30 deg, c: 0 kPa}
  pressures:
    - {z: 1.3 m, sigma_a: 28 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 48 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 96 kPa, sigma_p: 0 kPa}
    - {z: -7 m, sigma_a: 100 kPa, sigma_p: 0 kPa}
    - {z: -7 m, sigma_a: 100 kPa, sigma_p: 6 kPa}
    - {z: -9.5 m, sigma_a: 104 kPa, sigma_p: 19 kPa}
    - {z: -9.5 m, sigma_a: 73 kPa, sigma_p: 22 kPa}
    - {z: -13 m, sigma_a: 85 kPa, sigma_p: 120 kPa}
    - {z: -13 m, sigma_a: 135 kPa, sigma_p: 120 kPa}
    - {z: -15 m, sigma_a: 146 kPa, sigma_p: 170 kPa}
    - {z: -15 m, sigma_a: 148 kPa, sigma_p: 155 kPa}
    - {z: -18 m, sigma_a: 162 kPa, sigma_p: 215 kPa}
expect:
  verdict: pass
  values:
    V_anchor: {value: 378.302, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    G_wall: {value: 25.862, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    V_d: {value: 404.164, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    V_net_0: {value: 501.836, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    tau_mean: {value: 12.4605, unit: kPa, rel_tol: 0.001, origin: recomputed}
    n_cpt: {value: 1, unit: "-", abs_tol: 0.0005, origin: recomputed}
    xi_3: {value: 1.39, unit: "-", abs_tol: 0.0005, origin: recomputed}
    xi_4: {value: 1.39, unit: "-", abs_tol: 0.0005, origin: recomputed}
    R_b_d: {value: 0.0, unit: kN/m, abs_tol: 0.01, origin: recomputed}
    R_b_d_plug: {value: 0.0, unit: kN/m, abs_tol: 0.01, origin: recomputed}
    z_cap: {value: 1.3, unit: m, abs_tol: 0.002, origin: recomputed}
    z_rev_req: {value: -13.0, unit: m, abs_tol: 0.002, origin: recomputed}
    z_rev_exact: {value: -13.0545, unit: m, abs_tol: 0.002, origin: recomputed}
    z_rev: {value: -13.0, unit: m, abs_tol: 0.002, origin: recomputed}
    L_rev: {value: 5.0, unit: m, abs_tol: 0.002, origin: recomputed}
    L_rev_run: {value: 5.0, unit: m, abs_tol: 0.002, origin: recomputed}
    F_active: {value: 220.111, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_slip: {value: 253.577, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_passive: {value: 376.016, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_active_net: {value: -33.4654, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_down: {value: 624.275, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_s_d: {value: 248.259, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_up: {value: 629.593, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_up_plug: {value: 691.701, unit: kN/m, rel_tol: 0.001, origin: recomputed}
  checks:
    slip-equilibrium: pass
    slip-equilibrium-plugged: pass
    wall-run-reversed: pass
    qc-bearing: not-applicable
    qc-bearing-plugged: not-applicable
---
title: "The same wall without a settlement estimate"
source: "Grotegoed and Spruit, conclusion 1"
ruleset: sheet-pile-vertical@grotegoed-spruit-2011
inputs:
  method: slip
  z_top: 1.3 m
  z_toe: -18 m
  z_exc: -7 m
  O_s: 1.38
  w_wall: 1.34 kN/m2
  z_rev_run: -13 m
  s_allow: 250 mm
  anchors:
    - {F: 535 kN/m, angle: 45 deg}
  layers:
    - {top: 1.3 m, soil: sand, phi: 30 deg, c: 0 kPa}
    - {top: -5 m, soil: peat, phi: 15 deg, c: 2.5 kPa}
    - {top: -9.5 m, soil: clay, phi: 22 deg, c: 0 kPa}
    - {top: -11 m, soil: clay, phi: 22 deg, c: 0 kPa, q_c: 1 MPa}
    - {top: -15 m, soil: clay, phi: 20 deg, c: 5 kPa, q_c: 1 MPa}
    - {top: -24 m, soil: sand, phi: 30 deg, c: 0 kPa}
  pressures:
    - {z: 1.3 m, sigma_a: 28 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 48 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 96 kPa, sigma_p: 0 kPa}
    - {z: -7 m, sigma_a: 100 kPa, sigma_p: 0 kPa}
    - {z: -7 m, sigma_a: 100 kPa, sigma_p: 6 kPa}
    - {z: -9.5 m, sigma_a: 104 kPa, sigma_p: 19 kPa}
    - {z: -9.5 m, sigma_a: 73 kPa, sigma_p: 22 kPa}
    - {z: -13 m, sigma_a: 85 kPa, sigma_p: 120 kPa}
    - {z: -13 m, sigma_a: 135 kPa, sigma_p: 120 kPa}
    - {z: -15 m, sigma_a: 146 kPa, sigma_p: 170 kPa}
    - {z: -15 m, sigma_a: 148 kPa, sigma_p: 155 kPa}
    - {z: -18 m, sigma_a: 162 kPa, sigma_p: 215 kPa}
expect:
  verdict: fail
  values:
    z_rev: {value: -13.0, unit: m, abs_tol: 0.002, origin: recomputed}
  checks:
    slip-equilibrium: pass
    slip-equilibrium-plugged: pass
    wall-run-reversed: pass
    qc-bearing: not-applicable
    qc-bearing-plugged: not-applicable
    local-shear: pass
    settlement-estimated: fail
    wall-settlement: not-checked
---
title: "The same wall when 50 mm of settlement is allowed"
source: "Grotegoed and Spruit, conclusion 1"
ruleset: sheet-pile-vertical@grotegoed-spruit-2011
inputs:
  method: slip
  z_top: 1.3 m
  z_toe: -18 m
  z_exc: -7 m
  O_s: 1.38
  w_wall: 1.34 kN/m2
  z_rev_run: -13 m
  s_wall: 200 mm
  s_allow: 50 mm
  anchors:
    - {F: 535 kN/m, angle: 45 deg}
  layers:
    - {top: 1.3 m, soil: sand, phi: 30 deg, c: 0 kPa}
    - {top: -5 m, soil: peat, phi: 15 deg, c: 2.5 kPa}
    - {top: -9.5 m, soil: clay, phi: 22 deg, c: 0 kPa}
    - {top: -11 m, soil: clay, phi: 22 deg, c: 0 kPa, q_c: 1 MPa}
    - {top: -15 m, soil: clay, phi: 20 deg, c: 5 kPa, q_c: 1 MPa}
    - {top: -24 m, soil: sand, phi: 30 deg, c: 0 kPa}
  pressures:
    - {z: 1.3 m, sigma_a: 28 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 48 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 96 kPa, sigma_p: 0 kPa}
    - {z: -7 m, sigma_a: 100 kPa, sigma_p: 0 kPa}
    - {z: -7 m, sigma_a: 100 kPa, sigma_p: 6 kPa}
    - {z: -9.5 m, sigma_a: 104 kPa, sigma_p: 19 kPa}
    - {z: -9.5 m, sigma_a: 73 kPa, sigma_p: 22 kPa}
    - {z: -13 m, sigma_a: 85 kPa, sigma_p: 120 kPa}
    - {z: -13 m, sigma_a: 135 kPa, sigma_p: 120 kPa}
    - {z: -15 m, sigma_a: 146 kPa, sigma_p: 170 kPa}
    - {z: -15 m, sigma_a: 148 kPa, sigma_p: 155 kPa}
    - {z: -18 m, sigma_a: 162 kPa, sigma_p: 215 kPa}
expect:
  verdict: fail
  values:
    z_rev: {value: -13.0, unit: m, abs_tol: 0.002, origin: recomputed}
  checks:
    slip-equilibrium: pass
    slip-equilibrium-plugged: pass
    wall-run-reversed: pass
    qc-bearing: not-applicable
    qc-bearing-plugged: not-applicable
    local-shear: pass
    settlement-estimated: pass
    wall-settlement: fail

# By hand: k = 1.4 tan 20 = 0.50956; active and passive friction are both 300 k, so V_net_0 = V_d = 160.
# Reversing below depth x gives 2 k (300 - 3 x^2) = 160, x = 6.904 m.
title: "Uniform sand, first run: 4 m must be reversed and the wall run repeated"
source: "Grotegoed and Spruit, method 1; constructed wall"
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
  anchors:
    - {F: 300 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 30 deg, c: 0 kPa}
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
    V_net_0: {value: 160.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    tau_mean: {value: 10.7143, unit: kPa, rel_tol: 0.001, origin: recomputed}
    n_cpt: {value: 1, unit: "-", abs_tol: 0.0005, origin: recomputed}
    xi_3: {value: 1.39, unit: "-", abs_tol: 0.0005, origin: recomputed}
    xi_4: {value: 1.39, unit: "-", abs_tol: 0.0005, origin: recomputed}
    R_b_d: {value: 0.0, unit: kN/m, abs_tol: 0.01, origin: recomputed}
    R_b_d_plug: {value: 0.0, unit: kN/m, abs_tol: 0.01, origin: recomputed}
    z_cap: {value: 0.0, unit: m, abs_tol: 0.002, origin: recomputed}
    z_rev_req: {value: -6.0, unit: m, abs_tol: 0.002, origin: recomputed}
    z_rev_exact: {value: -6.90414, unit: m, abs_tol: 0.002, origin: recomputed}
    z_rev: {value: -6.0, unit: m, abs_tol: 0.002, origin: recomputed}
    L_rev: {value: 4.0, unit: m, abs_tol: 0.002, origin: recomputed}
    L_rev_run: {value: 0.0, unit: m, abs_tol: 0.002, origin: recomputed}
    F_active: {value: 55.0323, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_slip: {value: 97.8352, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_passive: {value: 152.867, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_active_net: {value: -42.8029, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_down: {value: 215.032, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_s_d: {value: 62.1648, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_up: {value: 250.703, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_up_plug: {value: 283.243, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    L_rev_cohesive: {value: 0.0, unit: m, abs_tol: 0.002, origin: recomputed}
    R_mc: {value: 110.851, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_mc: {value: 62.1648, unit: kN/m, rel_tol: 0.001, origin: recomputed}
  checks:
    slip-equilibrium: pass
    slip-equilibrium-plugged: pass
    wall-run-reversed: fail
    qc-bearing: not-applicable
    qc-bearing-plugged: not-applicable
    local-shear: pass
    settlement-estimated: pass
    wall-settlement: pass
---
title: "Uniform sand, run reversed further than needed, steps of 0.5 m"
source: "Grotegoed and Spruit, method 1; constructed wall"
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
  z_rev_run: -5.5 m
  dz_slip: 0.5 m
  anchors:
    - {F: 300 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 30 deg, c: 0 kPa}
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
    V_net_0: {value: 160.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    tau_mean: {value: 10.7143, unit: kPa, rel_tol: 0.001, origin: recomputed}
    n_cpt: {value: 1, unit: "-", abs_tol: 0.0005, origin: recomputed}
    xi_3: {value: 1.39, unit: "-", abs_tol: 0.0005, origin: recomputed}
    xi_4: {value: 1.39, unit: "-", abs_tol: 0.0005, origin: recomputed}
    R_b_d: {value: 0.0, unit: kN/m, abs_tol: 0.01, origin: recomputed}
    R_b_d_plug: {value: 0.0, unit: kN/m, abs_tol: 0.01, origin: recomputed}
    z_cap: {value: 0.0, unit: m, abs_tol: 0.002, origin: recomputed}
    z_rev_req: {value: -6.5, unit: m, abs_tol: 0.002, origin: recomputed}
    z_rev_exact: {value: -6.90414, unit: m, abs_tol: 0.002, origin: recomputed}
    z_rev: {value: -5.5, unit: m, abs_tol: 0.002, origin: recomputed}
    L_rev: {value: 4.5, unit: m, abs_tol: 0.002, origin: recomputed}
    L_rev_run: {value: 4.5, unit: m, abs_tol: 0.002, origin: recomputed}
    F_active: {value: 46.2424, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_slip: {value: 106.625, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_passive: {value: 152.867, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_active_net: {value: -60.3827, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_down: {value: 206.242, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_s_d: {value: 53.3749, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_up: {value: 259.493, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_up_plug: {value: 293.812, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    L_rev_cohesive: {value: 0.0, unit: m, abs_tol: 0.002, origin: recomputed}
    R_mc: {value: 120.811, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_mc: {value: 53.3749, unit: kN/m, rel_tol: 0.001, origin: recomputed}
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
title: "Uniform sand, the toe carries the load and nothing is reversed"
source: "Grotegoed and Spruit, method 1; constructed wall"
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
  q_b: 15 MPa
  A_b: 0.02 m2/m
  A_b_plug: 0.45 m2/m
  anchors:
    - {F: 300 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 30 deg, c: 0 kPa}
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
    V_net_0: {value: 160.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    tau_mean: {value: 10.7143, unit: kPa, rel_tol: 0.001, origin: recomputed}
    n_cpt: {value: 1, unit: "-", abs_tol: 0.0005, origin: recomputed}
    xi_3: {value: 1.39, unit: "-", abs_tol: 0.0005, origin: recomputed}
    xi_4: {value: 1.39, unit: "-", abs_tol: 0.0005, origin: recomputed}
    R_b_d: {value: 179.856, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_b_d_plug: {value: 4046.76, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    z_cap: {value: 0.0, unit: m, abs_tol: 0.002, origin: recomputed}
    z_rev_req: {value: -10.0, unit: m, abs_tol: 0.002, origin: recomputed}
    z_rev_exact: {value: -10.0, unit: m, abs_tol: 0.002, origin: recomputed}
    z_rev: {value: -10.0, unit: m, abs_tol: 0.002, origin: recomputed}
    L_rev: {value: 0.0, unit: m, abs_tol: 0.002, origin: recomputed}
    L_rev_run: {value: 0.0, unit: m, abs_tol: 0.002, origin: recomputed}
    F_active: {value: 152.867, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_slip: {value: 0.0, unit: kN/m, abs_tol: 0.01, origin: recomputed}
    R_passive: {value: 152.867, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_active_net: {value: 152.867, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_down: {value: 312.867, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_s_d: {value: 160.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_up: {value: 332.724, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_up_plug: {value: 4199.63, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    L_rev_cohesive: {value: 0.0, unit: m, abs_tol: 0.002, origin: recomputed}
    R_mc: {value: 0.0, unit: kN/m, abs_tol: 0.01, origin: recomputed}
    F_mc: {value: 0.0, unit: kN/m, abs_tol: 0.01, origin: recomputed}
  checks:
    slip-equilibrium: pass
    slip-equilibrium-plugged: pass
    wall-run-reversed: not-applicable
    qc-bearing: not-applicable
    qc-bearing-plugged: not-applicable
    local-shear: not-applicable
    settlement-estimated: not-applicable
    wall-settlement: not-applicable
---
title: "Uniform sand, no equilibrium even when all is reversed"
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
  V_ext: 200 kN/m
  anchors:
    - {F: 300 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 30 deg, c: 0 kPa}
  pressures:
    - {z: 0 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -10 m, sigma_a: 60 kPa, sigma_p: 120 kPa}
expect:
  verdict: fail
  values:
    V_anchor: {value: 150.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    G_wall: {value: 10.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    V_d: {value: 360.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    V_net_0: {value: 360.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    tau_mean: {value: 25.0, unit: kPa, rel_tol: 0.001, origin: recomputed}
    n_cpt: {value: 1, unit: "-", abs_tol: 0.0005, origin: recomputed}
    xi_3: {value: 1.39, unit: "-", abs_tol: 0.0005, origin: recomputed}
    xi_4: {value: 1.39, unit: "-", abs_tol: 0.0005, origin: recomputed}
    R_b_d: {value: 0.0, unit: kN/m, abs_tol: 0.01, origin: recomputed}
    R_b_d_plug: {value: 0.0, unit: kN/m, abs_tol: 0.01, origin: recomputed}
    z_cap: {value: 0.0, unit: m, abs_tol: 0.002, origin: recomputed}
    z_rev_req: {value: 0.0, unit: m, abs_tol: 0.002, origin: recomputed}
    z_rev: {value: 0.0, unit: m, abs_tol: 0.002, origin: recomputed}
    L_rev: {value: 10.0, unit: m, abs_tol: 0.002, origin: recomputed}
    L_rev_run: {value: 0.0, unit: m, abs_tol: 0.002, origin: recomputed}
    F_active: {value: 0.0, unit: kN/m, abs_tol: 0.01, origin: recomputed}
    R_slip: {value: 152.867, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_passive: {value: 152.867, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_active_net: {value: -152.867, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_down: {value: 360.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_s_d: {value: 207.133, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_up: {value: 305.735, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_up_plug: {value: 346.41, unit: kN/m, rel_tol: 0.001, origin: recomputed}
  checks:
    slip-equilibrium: fail
    slip-equilibrium-plugged: fail
    wall-run-reversed: fail
    qc-bearing: not-applicable
    qc-bearing-plugged: not-applicable
---
title: "Rough wall: the soil shears before the steel slips"
source: "Grotegoed and Spruit, remark 4 on method 1; constructed wall"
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
  V_ext: 50 kN/m
  z_rev_run: -7 m
  anchors:
    - {F: 300 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 30 deg, c: 0 kPa, delta: 27.5 deg}
  pressures:
    - {z: 0 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -10 m, sigma_a: 60 kPa, sigma_p: 120 kPa}
expect:
  verdict: fail
  values:
    V_anchor: {value: 150.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    G_wall: {value: 10.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    V_d: {value: 210.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    V_net_0: {value: 210.0, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    tau_mean: {value: 14.2857, unit: kPa, rel_tol: 0.001, origin: recomputed}
    n_cpt: {value: 1, unit: "-", abs_tol: 0.0005, origin: recomputed}
    xi_3: {value: 1.39, unit: "-", abs_tol: 0.0005, origin: recomputed}
    xi_4: {value: 1.39, unit: "-", abs_tol: 0.0005, origin: recomputed}
    R_b_d: {value: 0.0, unit: kN/m, abs_tol: 0.01, origin: recomputed}
    R_b_d_plug: {value: 0.0, unit: kN/m, abs_tol: 0.01, origin: recomputed}
    z_cap: {value: 0.0, unit: m, abs_tol: 0.002, origin: recomputed}
    z_rev_req: {value: -7.0, unit: m, abs_tol: 0.002, origin: recomputed}
    z_rev_exact: {value: -7.2094, unit: m, abs_tol: 0.002, origin: recomputed}
    z_rev: {value: -7.0, unit: m, abs_tol: 0.002, origin: recomputed}
    L_rev: {value: 3.0, unit: m, abs_tol: 0.002, origin: recomputed}
    L_rev_run: {value: 3.0, unit: m, abs_tol: 0.002, origin: recomputed}
    F_active: {value: 107.133, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_slip: {value: 111.505, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_passive: {value: 218.638, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_active_net: {value: -4.37276, unit: kN/m, abs_tol: 0.01, origin: recomputed}
    F_down: {value: 317.133, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_s_d: {value: 98.4945, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_up: {value: 330.144, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    R_up_plug: {value: 268.809, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    L_rev_cohesive: {value: 0.0, unit: m, abs_tol: 0.002, origin: recomputed}
    R_mc: {value: 88.3346, unit: kN/m, rel_tol: 0.001, origin: recomputed}
    F_mc: {value: 98.4945, unit: kN/m, rel_tol: 0.001, origin: recomputed}
  checks:
    slip-equilibrium: pass
    slip-equilibrium-plugged: fail
    wall-run-reversed: pass
    qc-bearing: not-applicable
    qc-bearing-plugged: not-applicable
    local-shear: fail
    settlement-estimated: pass
    wall-settlement: pass

# The article prints 183 with the unit kN/m2.
title: "Case study, q_c method, for a rigid structure"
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
claims:
  L_shaft: "5.0 m"
  xi_3: "1.26"
  xi_4: "1.26"
  R_s_d: "183 kN/m"
  F_s_d: "258 kN/m"
  qc-bearing: "fail"
expect:
  verdict: agrees
  findings:
    L_shaft: agrees
    xi_3: agrees
    xi_4: agrees
    R_s_d: agrees
    F_s_d: agrees
    qc-bearing: agrees
---
# The article uses the factors of a rigid structure without saying that it has one.
title: "Case study, q_c method, if the structure does not redistribute load"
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
  rigid_structure: false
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
claims:
  L_shaft: "5.0 m"
  xi_3: "1.26"
  xi_4: "1.26"
  R_s_d: "183 kN/m"
  F_s_d: "258 kN/m"
  qc-bearing: "fail"
expect:
  verdict: deviates
  findings:
    L_shaft: agrees
    xi_3: error
    xi_4: error
    R_s_d: carried
    F_s_d: agrees
    qc-bearing: agrees
---
# Pressures and anchor force are constructed to give the printed -13 m and 258 kN/m. Any pressures that carry
# that load give R_mc of at least 302 kN/m.
title: "Case study, slip method: 265 kN/m does not follow from the printed formula"
source: "Grotegoed and Spruit, case study, slip method"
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
    - {F: 549 kN/m, angle: 45 deg}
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
    - {z: -13 m, sigma_a: 139 kPa, sigma_p: 120 kPa}
    - {z: -15 m, sigma_a: 150 kPa, sigma_p: 170 kPa}
    - {z: -15 m, sigma_a: 152 kPa, sigma_p: 155 kPa}
    - {z: -18 m, sigma_a: 166 kPa, sigma_p: 215 kPa}
claims:
  z_rev: "-13.00 m"
  L_rev: "5 m"
  F_s_d: "258 kN/m"
  R_mc: "265 kN/m"
  slip-equilibrium: "pass"
  local-shear: "pass"
expect:
  verdict: deviates
  findings:
    z_rev: agrees
    L_rev: agrees
    F_s_d: agrees
    R_mc: error
    slip-equilibrium: agrees
    local-shear: agrees
  effect:
    R_mc: safe
---
title: "Slip method by hand, with rounded figures carried forward"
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
  z_rev_run: -6 m
  anchors:
    - {F: 300 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 30 deg, c: 0 kPa}
  pressures:
    - {z: 0 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -10 m, sigma_a: 60 kPa, sigma_p: 120 kPa}
claims:
  V_anchor: "150 kN/m"
  G_wall: "10.0 kN/m"
  V_d: "160 kN/m"
  V_net_0: "160 kN/m"
  z_rev: "-6.00 m"
  F_active: "55 kN/m"
  R_slip: "98 kN/m"
  R_passive: "153 kN/m"
  F_down: "215 kN/m"
  F_s_d: "62 kN/m"
  R_up: "251 kN/m"
  R_mc: "111 kN/m"
  slip-equilibrium: "pass"
  local-shear: "pass"
expect:
  verdict: agrees
  findings:
    V_anchor: agrees
    G_wall: agrees
    V_d: agrees
    V_net_0: agrees
    z_rev: agrees
    F_active: agrees
    R_slip: agrees
    R_passive: agrees
    F_down: agrees
    F_s_d: agrees
    R_up: agrees
    R_mc: agrees
    slip-equilibrium: agrees
    local-shear: agrees

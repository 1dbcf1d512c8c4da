# ASSUMED: stresses rebuilt from sheets J.1 and K.1 and the axial friction limits of the same tables. Each row of soil
# is run as a rod of its own; only the loads are tested.
title: "Situation 1, clay"
source: "Dijkstra (2015), Table I.1"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 20 m
  beta: 30 deg
  D: 51 mm
  t_wall: 10 mm
  F_0: 400 kN
  u_head: 0.1 m
  layers:
    - {length: 20 m, soil: clay, sigma_v_eff: 102 kPa, gamma_eff: 6 kN/m3, phi: 20 deg, c_eff: 5 kPa}
expect:
  values:
    q_perp_head: {value: 12.627, unit: kN/m, rel_tol: 0.005, origin: recomputed, printed: 12.6}
    q_perp_end: {value: 20.785, unit: kN/m, rel_tol: 0.005, origin: recomputed, printed: 22.4}
---
# ASSUMED: as above.
title: "Situation 1, sand"
source: "Dijkstra (2015), Table I.1"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 2 m
  beta: 30 deg
  D: 51 mm
  t_wall: 10 mm
  F_0: 400 kN
  u_head: 0.1 m
  layers:
    - {length: 2 m, soil: sand, sigma_v_eff: 136.5 kPa, gamma_eff: 9 kN/m3, phi: 30 deg, c_eff: 0.1 kPa}
expect:
  values:
    q_perp_head: {value: 26.304, unit: kN/m, rel_tol: 0.005, origin: recomputed, printed: 26.3}
    q_perp_end: {value: 28.093, unit: kN/m, rel_tol: 0.005, origin: recomputed, printed: 28.1}
---
# ASSUMED: as above.
title: "Situation 2, upper sand"
source: "Dijkstra (2015), Table I.3"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 12 m
  beta: 30 deg
  D: 51 mm
  t_wall: 10 mm
  F_0: 400 kN
  u_head: 0.1 m
  layers:
    - {length: 12 m, soil: sand, sigma_v_eff: 103 kPa, gamma_eff: 9 kN/m3, phi: 30 deg}
expect:
  values:
    q_perp_head: {value: 15.105, unit: kN/m, rel_tol: 0.005, origin: recomputed, printed: 15.1}
    q_perp_end: {value: 25.838, unit: kN/m, rel_tol: 0.005, origin: recomputed, printed: 25.8}
---
# ASSUMED: as above.
title: "Situation 2, clay"
source: "Dijkstra (2015), Table I.3"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 8 m
  beta: 30 deg
  D: 51 mm
  t_wall: 10 mm
  F_0: 400 kN
  u_head: 0.1 m
  layers:
    - {length: 8 m, soil: clay, sigma_v_eff: 142 kPa, gamma_eff: 6 kN/m3, phi: 20 deg, c_eff: 5 kPa}
expect:
  values:
    q_perp_head: {value: 20.513, unit: kN/m, rel_tol: 0.005, origin: recomputed, printed: 20.5}
    q_perp_end: {value: 23.776, unit: kN/m, rel_tol: 0.005, origin: recomputed, printed: 28.9}
---
# ASSUMED: as above.
title: "Situation 2, lower sand"
source: "Dijkstra (2015), Table I.3"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 2 m
  beta: 30 deg
  D: 51 mm
  t_wall: 10 mm
  F_0: 400 kN
  u_head: 0.1 m
  layers:
    - {length: 2 m, soil: sand, sigma_v_eff: 158.5 kPa, gamma_eff: 9 kN/m3, phi: 30 deg}
expect:
  values:
    q_perp_head: {value: 30.608, unit: kN/m, rel_tol: 0.005, origin: recomputed, printed: 30.6}
    q_perp_end: {value: 32.397, unit: kN/m, rel_tol: 0.005, origin: recomputed, printed: 32.4}

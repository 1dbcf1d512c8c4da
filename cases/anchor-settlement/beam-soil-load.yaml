# Only the load and the section are tested; length, force and settlement are placeholders.
title: "Drained clay load at 51 kPa"
source: "Dijkstra (2015), Table 3.4"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 20 m
  beta: 0 deg
  F_0: 400 kN
  u_head: 0.1 m
  D: 82.5 mm
  t_wall: 25 mm
  layers:
    - {length: 20 m, soil: clay, phi: 23 deg, sigma_v_eff: 51 kPa}
expect:
  values:
    tau_head: {value: 19.9, unit: kPa, abs_tol: 0.09, origin: printed}
    q_z_head: {value: 14.8, unit: kN/m, abs_tol: 0.08, origin: printed}
    EA: {value: 948370, unit: kN, rel_tol: 0.005, origin: recomputed, printed: 948360}
    I_rod: {value: 2219210, unit: mm4, abs_tol: 4400, origin: printed}
    W_rod: {value: 53799, unit: mm3, abs_tol: 110, origin: printed}
---
title: "Drained clay load at 135 kPa"
source: "Dijkstra (2015), Table 3.4"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 20 m
  beta: 0 deg
  F_0: 400 kN
  u_head: 0.1 m
  D: 82.5 mm
  t_wall: 25 mm
  layers:
    - {length: 20 m, soil: clay, phi: 23 deg, sigma_v_eff: 135 kPa}
expect:
  values:
    tau_head: {value: 52.749, unit: kPa, rel_tol: 0.005, origin: recomputed, printed: 52.8}
    q_z_head: {value: 39.2, unit: kN/m, abs_tol: 0.13, origin: printed}
---
title: "Drained clay load at 209 kPa"
source: "Dijkstra (2015), Table 3.4"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 20 m
  beta: 0 deg
  F_0: 400 kN
  u_head: 0.1 m
  D: 82.5 mm
  t_wall: 25 mm
  layers:
    - {length: 20 m, soil: clay, phi: 23 deg, sigma_v_eff: 209 kPa}
expect:
  values:
    tau_head: {value: 81.7, unit: kPa, abs_tol: 0.21, origin: printed}
    q_z_head: {value: 60.635, unit: kN/m, rel_tol: 0.005, origin: recomputed, printed: 60.7}
---
title: "Speswhite clay, drained"
source: "Dijkstra (2015), appendix D"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 20 m
  beta: 0 deg
  F_0: 400 kN
  u_head: 0.1 m
  D: 100 mm
  drainage: drained
  layers:
    - {length: 20 m, soil: clay, phi: 23 deg, sigma_v_eff: 117 kPa}
expect:
  values:
    tau_head: {value: 46, unit: kPa, abs_tol: 0.59, origin: printed}
    q_z_head: {value: 41.144, unit: kN/m, rel_tol: 0.005, origin: recomputed}
---
title: "Speswhite clay, undrained"
source: "Dijkstra (2015), appendix D"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 20 m
  beta: 0 deg
  F_0: 400 kN
  u_head: 0.1 m
  D: 100 mm
  drainage: undrained
  layers:
    - {length: 20 m, soil: clay, phi: 23 deg, sigma_v_eff: 117 kPa}
expect:
  values:
    tau_head: {value: 32.872, unit: kPa, rel_tol: 0.005, origin: recomputed, printed: 32}
    q_z_head: {value: 29.584, unit: kN/m, rel_tol: 0.005, origin: recomputed}
---
title: "Drained load from s_u alone (tau = 1.5 s_u)"
source: "Dijkstra (2015), 2.5; not a printed calculation"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 20 m
  beta: 0 deg
  F_0: 400 kN
  u_head: 0.1 m
  D: 51 mm
  t_wall: 10 mm
  layers:
    - {length: 20 m, soil: clay, s_u: 29.5 kPa}
expect:
  values:
    q_z_head: {value: 20.311, unit: kN/m, rel_tol: 0.005, origin: recomputed}
    delta_F: {value: 63.572, unit: kN, rel_tol: 0.005, origin: recomputed}

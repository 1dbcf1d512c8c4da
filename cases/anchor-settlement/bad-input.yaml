# Each design breaks one requirement.
title: "Layers that end before the rod does"
source: "Bad input"
ruleset: anchor-settlement@cur166-2012
inputs:
  L: 24 m
  beta: 35 deg
  D: 82.5 mm
  F_0: 450 kN
  spacing: 2.8 m
  layers:
    - {length: 23.99 m, soil: clay, s_u: 28 kPa}
  u_head: 0.12 m
  k_wall: 50000 kN/m
expect:
  error: "shorter than the rod"
---
title: "Clay without its undrained strength"
source: "Bad input"
ruleset: anchor-settlement@cur166-2012
inputs:
  L: 24 m
  beta: 35 deg
  D: 82.5 mm
  F_0: 450 kN
  spacing: 2.8 m
  layers:
    - {length: 24 m, soil: clay, sigma_v_eff: 80 kPa, phi: 22 deg}
  u_head: 0.12 m
  k_wall: 50000 kN/m
expect:
  error: "clay and peat need s_u"
---
title: "Sand without a friction angle"
source: "Bad input"
ruleset: anchor-settlement@ppl-2020
inputs:
  L: 24 m
  beta: 35 deg
  D: 82.5 mm
  F_0: 450 kN
  spacing: 2.8 m
  layers:
    - {length: 24 m, soil: sand, sigma_v_eff: 80 kPa}
  u_head: 0.12 m
  k_wall: 50000 kN/m
expect:
  error: "sand needs sigma_v_eff and phi"
---
title: "No wall spring"
source: "Bad input"
ruleset: anchor-settlement@ppl-2020
inputs:
  L: 24 m
  beta: 35 deg
  D: 82.5 mm
  F_0: 450 kN
  spacing: 2.8 m
  layers:
    - {length: 24 m, soil: clay, s_u: 28 kPa}
  u_head: 0.12 m
  EI_wall: 79000 kNm2/m
expect:
  error: "give k_wall, or both EI_wall and c_bed"
---
title: "Half a wall model"
source: "Bad input"
ruleset: anchor-settlement@povm-2021
inputs:
  L: 24 m
  beta: 35 deg
  D: 82.5 mm
  F_0: 450 kN
  spacing: 2.8 m
  layers:
    - {length: 24 m, soil: clay, s_u: 28 kPa}
  u_head: 0.12 m
  k_wall: 50000 kN/m
  dF_wall: 900 kN
expect:
  error: "give both dF_wall and du_wall"
---
title: "No spacing"
source: "Bad input"
ruleset: anchor-settlement@povm-2021
inputs:
  L: 24 m
  beta: 35 deg
  D: 82.5 mm
  F_0: 450 kN
  layers:
    - {length: 24 m, soil: clay, s_u: 28 kPa}
  u_head: 0.12 m
  k_wall: 50000 kN/m
expect:
  error: "spacing (distance between the anchors) is required"
---
title: "Pull-out resistance without a correlation factor"
source: "Bad input"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 24 m
  beta: 35 deg
  D: 82.5 mm
  F_0: 450 kN
  spacing: 2.8 m
  layers:
    - {length: 24 m, soil: clay, s_u: 28 kPa}
  u_head: 0.12 m
  k_wall: 50000 kN/m
  R_a: 1300 kN
expect:
  error: "R_a needs xi_a"
---
title: "Sand with an undrained strength only"
source: "Bad input"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 24 m
  beta: 35 deg
  D: 82.5 mm
  F_0: 450 kN
  spacing: 2.8 m
  layers:
    - {length: 24 m, soil: sand, s_u: 28 kPa}
  u_head: 0.12 m
  k_wall: 50000 kN/m
expect:
  error: "give q_z, or sigma_v_eff and phi"
---
title: "A stress gradient that makes the stress negative"
source: "Bad input"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 24 m
  beta: 35 deg
  D: 82.5 mm
  F_0: 450 kN
  spacing: 2.8 m
  layers:
    - {length: 24 m, soil: clay, sigma_v_eff: 40 kPa, gamma_eff: 6 kN/m3, phi: 22 deg}
  u_head: 0.12 m
  k_wall: 50000 kN/m
expect:
  error: "top of the row is negative"
---
title: "A settlement in one row only"
source: "Bad input"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 24 m
  beta: 35 deg
  D: 82.5 mm
  F_0: 450 kN
  spacing: 2.8 m
  layers:
    - {length: 10 m, soil: clay, s_u: 28 kPa, u_bot: 0.05 m}
    - {length: 14 m, soil: clay, s_u: 28 kPa}
  u_head: 0.12 m
  k_wall: 50000 kN/m
expect:
  error: "give u_bot in all rows or in none"
---
title: "A sleeve as long as the rod"
source: "Bad input"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 24 m
  beta: 35 deg
  D: 82.5 mm
  F_0: 450 kN
  spacing: 2.8 m
  layers:
    - {length: 24 m, soil: clay, s_u: 28 kPa}
  u_head: 0.12 m
  k_wall: 50000 kN/m
  L_sleeve: 24 m
expect:
  error: "expected less than L"

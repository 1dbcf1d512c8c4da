title: "The first layer does not start at the head"
source: "Composed example"
ruleset: dike-nail@vianen-2015
inputs:
  D: 150 mm
  L: 18 m
  L_active: 8 m
  pattern: triangular
  s_h: 2.5 m
  s_v: 1.2 m
  layers:
    - {start: 1 m, soil: clay, q_c: 1 MPa, sigma_v0: 60 kPa, sigma_v_hw: 45 kPa}
expect:
  error: "the first layer must start at 0"
---
title: "Two layers start at one point"
source: "Composed example"
ruleset: dike-nail@vianen-2015
inputs:
  D: 150 mm
  L: 18 m
  L_active: 8 m
  pattern: triangular
  s_h: 2.5 m
  s_v: 1.2 m
  layers:
    - {start: 0 m, soil: clay, q_c: 1 MPa, sigma_v0: 60 kPa, sigma_v_hw: 45 kPa}
    - {start: 5 m, soil: sand, q_c: 6 MPa, sigma_v0: 60 kPa, sigma_v_hw: 45 kPa}
    - {start: 5 m, soil: clay, q_c: 1 MPa, sigma_v0: 60 kPa, sigma_v_hw: 45 kPa}
expect:
  error: "row 3: a layer must start further along the nail"
---
title: "The depths of the sounding do not rise"
source: "Composed example"
ruleset: dike-nail@vianen-2015
inputs:
  D: 150 mm
  L: 18 m
  L_active: 8 m
  pattern: triangular
  s_h: 2.5 m
  s_v: 1.2 m
  layers:
    - {start: 0 m, soil: clay, sigma_v0: 60 kPa, sigma_v_hw: 45 kPa}
  N: 40 kN
  F_head: 20 kN
  z_cpt: 5 m
  z_head: 2.5 m
  cpt:
    - {depth: 1 m, q_c: 1 MPa}
    - {depth: 6 m, q_c: 3 MPa}
    - {depth: 3 m, q_c: 1.2 MPa}
expect:
  error: "row 3: the depth must be greater"
---
title: "The slip surface lies at the tip"
source: "Composed example"
ruleset: dike-nail@vianen-2015
inputs:
  D: 150 mm
  L: 18 m
  L_active: 18 m
  pattern: triangular
  s_h: 2.5 m
  s_v: 1.2 m
  layers:
    - {start: 0 m, soil: clay, q_c: 1.5 MPa, sigma_v0: 60 kPa, sigma_v_hw: 45 kPa}
expect:
  error: "L_active is 18 m; expected less than"
---
title: "The nails touch"
source: "Composed example"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 18 m
  L_active: 8 m
  pattern: triangular
  s_h: 0.15 m
  s_v: 1.2 m
  layers:
    - {start: 0 m, soil: clay, q_c: 1.5 MPa, sigma_v0: 60 kPa, sigma_v_hw: 45 kPa}
expect:
  error: "s_h is 0.15 m; expected more than"

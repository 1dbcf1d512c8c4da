title: "A horizontal nail takes the value at its depth"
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
    - {depth: 2 m, q_c: 2 MPa}
    - {depth: 3 m, q_c: 1.2 MPa}
    - {depth: 6 m, q_c: 3 MPa}
  inclination: 0 deg
expect:
  values:
    q_c_mean: {value: 1600, unit: kPa, rel_tol: 0.00001, origin: recomputed}
    R_active_k: {value: 96.5097, unit: kN, rel_tol: 0.00001, origin: recomputed}
  checks:
    pull-out: pass
    active-anchorage: pass
---
title: "A nail that ends on the last reading is covered"
source: "Composed example"
ruleset: dike-nail@vianen-2015
inputs:
  D: 150 mm
  L: 7 m
  L_active: 2 m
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
    - {depth: 2 m, q_c: 2 MPa}
    - {depth: 3 m, q_c: 1.2 MPa}
    - {depth: 6 m, q_c: 3 MPa}
  inclination: 30 deg
expect:
  values:
    q_c_mean: {value: 2250, unit: kPa, rel_tol: 0.00001, origin: recomputed}
  checks:
    pull-out: pass
    active-anchorage: fail
---
title: "The head lies above the first reading: the passive zone has no results either"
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
  z_head: 4.5 m
  cpt:
    - {depth: 1 m, q_c: 1 MPa}
    - {depth: 2 m, q_c: 2 MPa}
    - {depth: 3 m, q_c: 1.2 MPa}
    - {depth: 6 m, q_c: 3 MPa}
expect:
  values:
    q_c_mean: absent
    q_c_hw: absent
    f_hw: absent
    f_hw_full: absent
    hw_loss: absent
    R_passive_k: absent
    R_active_k: absent
    q_s_d: absent
  checks:
    pull-out: out-of-scope
    active-anchorage: out-of-scope
---
title: "The same with a cone resistance for the layer above the first reading"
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
    - {start: 0 m, soil: clay, q_c: 0.8 MPa, sigma_v0: 60 kPa, sigma_v_hw: 45 kPa}
    - {start: 4 m, soil: clay, sigma_v0: 60 kPa, sigma_v_hw: 45 kPa}
  N: 40 kN
  F_head: 20 kN
  z_cpt: 5 m
  z_head: 4.5 m
  cpt:
    - {depth: 1 m, q_c: 1 MPa}
    - {depth: 2 m, q_c: 2 MPa}
    - {depth: 3 m, q_c: 1.2 MPa}
    - {depth: 6 m, q_c: 3 MPa}
expect:
  values:
    q_c_mean: {value: 1545.5, unit: kPa, rel_tol: 0.00001, origin: recomputed}
    q_c_hw: {value: 1545.5, unit: kPa, rel_tol: 0.00001, origin: recomputed}
    f_hw: {value: 1, unit: "-", rel_tol: 0.00001, origin: recomputed}
    f_hw_full: {value: 1, unit: "-", rel_tol: 0.00001, origin: recomputed}
    hw_loss: {value: 0, unit: "-", rel_tol: 0.00001, origin: recomputed}
    R_passive_k: {value: 116.528, unit: kN, rel_tol: 0.00001, origin: recomputed}
    R_active_k: {value: 70.6297, unit: kN, rel_tol: 0.00001, origin: recomputed}
    q_s_d: {value: 13.3965, unit: kPa, rel_tol: 0.00001, origin: recomputed}
  checks:
    pull-out: pass
    active-anchorage: pass
---
title: "A sounding without the level of the head cannot be read"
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
  cpt:
    - {depth: 1 m, q_c: 1 MPa}
    - {depth: 2 m, q_c: 2 MPa}
    - {depth: 3 m, q_c: 1.2 MPa}
    - {depth: 6 m, q_c: 3 MPa}
expect:
  values:
    q_c_mean: absent
    q_c_hw: absent
    f_hw: absent
    f_hw_full: absent
    hw_loss: absent
    R_passive_k: absent
    R_active_k: absent
    q_s_d: absent
  checks:
    pull-out: not-checked
    active-anchorage: not-checked
---
title: "An active piece without a cone resistance leaves the passive zone open too"
source: "Composed example"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 18 m
  L_active: 8 m
  pattern: triangular
  s_h: 2.5 m
  s_v: 1.2 m
  layers:
    - {start: 0 m, soil: clay, sigma_v0: 60 kPa, sigma_v_hw: 45 kPa}
    - {start: 8 m, soil: clay, q_c: 1 MPa, sigma_v0: 60 kPa, sigma_v_hw: 45 kPa}
  N: 40 kN
  F_head: 20 kN
expect:
  values:
    q_c_mean: absent
    q_c_hw: absent
    f_hw: absent
    f_hw_full: absent
    hw_loss: absent
    R_passive_k: absent
    R_active_k: absent
    q_s_d: absent
    peat_share: absent
  checks:
    pull-out: not-checked
    active-anchorage: not-checked
    peat-share: not-checked
    alpha-t-limit: pass
---
title: "An active piece without its stresses leaves only the mean cone resistance and the share of peat"
source: "Composed example"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 18 m
  L_active: 8 m
  pattern: triangular
  s_h: 2.5 m
  s_v: 1.2 m
  layers:
    - {start: 0 m, soil: clay, q_c: 2 MPa}
    - {start: 8 m, soil: clay, q_c: 1 MPa, sigma_v0: 60 kPa, sigma_v_hw: 45 kPa}
  N: 40 kN
  F_head: 20 kN
expect:
  values:
    q_c_mean: {value: 1000, unit: kPa, rel_tol: 0.00001, origin: recomputed}
    q_c_hw: absent
    f_hw: absent
    f_hw_full: absent
    hw_loss: absent
    R_passive_k: absent
    R_active_k: absent
    q_s_d: absent
    peat_share: {value: 0, unit: "-", rel_tol: 0.00001, origin: recomputed}
  checks:
    pull-out: not-checked
    active-anchorage: not-checked
    peat-share: pass
---
title: "An absent input goes before a limit"
source: "Composed example"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 18 m
  L_active: 8 m
  pattern: triangular
  s_h: 0.6 m
  s_v: 1.2 m
  layers:
    - {start: 0 m, soil: clay}
  N: 40 kN
  F_head: 20 kN
  z_cpt: 5 m
  z_head: 4.5 m
  cpt:
    - {depth: 1 m, q_c: 1 MPa}
    - {depth: 2 m, q_c: 2 MPa}
    - {depth: 3 m, q_c: 1.2 MPa}
    - {depth: 6 m, q_c: 3 MPa}
expect:
  values:
    f_group: absent
    f_lateral: {value: 0.812875, unit: "-", rel_tol: 0.00001, origin: recomputed}
  checks:
    pull-out: not-checked
    active-anchorage: not-checked
    peat-share: out-of-scope
    spacing: out-of-scope

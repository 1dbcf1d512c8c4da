title: "Inside every limit"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 20 m
  beta: 30 deg
  D: 51 mm
  t_wall: 10 mm
  f_y: 550 MPa
  f_u: 720 MPa
  g_rod: 0.1 kN/m
  F_0: 285 kN
  profile: decreasing
  u_head: 0.1 m
  layers:
    - {length: 20 m, soil: clay, sigma_v_eff: 102 kPa, gamma_eff: 6 kN/m3, phi: 20 deg, c_eff: 5 kPa}
  spacing: 2.5 m
  v_settle: 20 mm/year
  c_v: 1.0e-8 m2/s
expect:
  values:
    delta_F: {value: 27.199, unit: kN, rel_tol: 0.005, origin: recomputed}
    V_norm: {value: 0.0032322, unit: "-", rel_tol: 0.005, origin: recomputed}
  verdict: incomplete
  checks:
    rod-uls: pass
    rod-sls: pass
    rod-stress: pass
    rod-stress-design: pass
    rod-shear: pass
    grout-body: not-checked
    failure-order: not-checked
    head-rotation: not-checked
    sleeve-clearance: not-applicable
    hinged-head: not-applicable
    rod-strain: not-applicable
    section-class: not-applicable
    yield-limit: not-applicable
---
title: "Settling far end"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 20 m
  beta: 30 deg
  D: 51 mm
  t_wall: 10 mm
  f_y: 550 MPa
  f_u: 720 MPa
  g_rod: 0.1 kN/m
  F_0: 285 kN
  profile: decreasing
  u_head: 0.1 m
  layers:
    - {length: 20 m, soil: clay, sigma_v_eff: 102 kPa, gamma_eff: 6 kN/m3, phi: 20 deg, c_eff: 5 kPa}
  spacing: 2.5 m
  far_end: settling
expect:
  values:
    delta_F: {value: 27.199, unit: kN, rel_tol: 0.005, origin: recomputed}
  verdict: incomplete
  checks:
    rod-uls: out-of-scope
    rod-sls: out-of-scope
    rod-stress: out-of-scope
    rod-stress-design: out-of-scope
    rod-shear: out-of-scope
    grout-body: not-checked
    failure-order: not-checked
    head-rotation: not-checked
    sleeve-clearance: not-applicable
    hinged-head: not-applicable
    rod-strain: not-applicable
    section-class: not-applicable
    yield-limit: not-applicable
---
title: "Peat without its own load and w_p"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 20 m
  beta: 30 deg
  D: 51 mm
  t_wall: 10 mm
  f_y: 550 MPa
  f_u: 720 MPa
  g_rod: 0.1 kN/m
  F_0: 285 kN
  profile: decreasing
  u_head: 0.1 m
  layers:
    - {length: 20 m, soil: peat, s_u: 15 kPa}
  spacing: 2.5 m
expect:
  values:
    delta_F: {value: 22.624, unit: kN, rel_tol: 0.005, origin: recomputed}
  verdict: incomplete
  checks:
    rod-uls: out-of-scope
    rod-sls: out-of-scope
    rod-stress: out-of-scope
    rod-stress-design: out-of-scope
    rod-shear: out-of-scope
    grout-body: not-checked
    failure-order: not-checked
    head-rotation: not-checked
    sleeve-clearance: not-applicable
    hinged-head: not-applicable
    rod-strain: not-applicable
    section-class: not-applicable
    yield-limit: not-applicable
---
title: "Too fast to be drained"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 20 m
  beta: 30 deg
  D: 51 mm
  t_wall: 10 mm
  f_y: 550 MPa
  f_u: 720 MPa
  g_rod: 0.1 kN/m
  F_0: 285 kN
  profile: decreasing
  u_head: 0.1 m
  layers:
    - {length: 20 m, soil: clay, sigma_v_eff: 102 kPa, gamma_eff: 6 kN/m3, phi: 20 deg, c_eff: 5 kPa}
  spacing: 2.5 m
  v_settle: 700 mm/year
  c_v: 1.0e-8 m2/s
expect:
  values:
    delta_F: {value: 27.199, unit: kN, rel_tol: 0.005, origin: recomputed}
    V_norm: {value: 0.11313, unit: "-", rel_tol: 0.005, origin: recomputed}
  verdict: incomplete
  checks:
    rod-uls: out-of-scope
    rod-sls: out-of-scope
    rod-stress: out-of-scope
    rod-stress-design: out-of-scope
    rod-shear: out-of-scope
    grout-body: not-checked
    failure-order: not-checked
    head-rotation: not-checked
    sleeve-clearance: not-applicable
    hinged-head: not-applicable
    rod-strain: not-applicable
    section-class: not-applicable
    yield-limit: not-applicable
---
title: "Spacing below 8 diameters"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 20 m
  beta: 30 deg
  D: 51 mm
  t_wall: 10 mm
  f_y: 550 MPa
  f_u: 720 MPa
  g_rod: 0.1 kN/m
  F_0: 285 kN
  profile: decreasing
  u_head: 0.1 m
  layers:
    - {length: 20 m, soil: clay, sigma_v_eff: 102 kPa, gamma_eff: 6 kN/m3, phi: 20 deg, c_eff: 5 kPa}
  spacing: 1 m
  D_load: 150 mm
expect:
  values:
    delta_F: {value: 31.261, unit: kN, rel_tol: 0.005, origin: recomputed}
  verdict: incomplete
  checks:
    rod-uls: out-of-scope
    rod-sls: out-of-scope
    rod-stress: out-of-scope
    rod-stress-design: out-of-scope
    rod-shear: out-of-scope
    grout-body: not-checked
    failure-order: not-checked
    head-rotation: not-checked
    sleeve-clearance: not-applicable
    hinged-head: not-applicable
    rod-strain: not-applicable
    section-class: not-applicable
    yield-limit: not-applicable
---
title: "Plastic analysis with a fixed head"
source: "Recomputed from the rules; not a printed calculation"
ruleset: anchor-settlement@dijkstra-2015
inputs:
  L: 20 m
  beta: 30 deg
  D: 51 mm
  t_wall: 10 mm
  f_y: 550 MPa
  f_u: 720 MPa
  g_rod: 0.1 kN/m
  F_0: 285 kN
  profile: decreasing
  u_head: 0.1 m
  layers:
    - {length: 20 m, soil: clay, sigma_v_eff: 102 kPa, gamma_eff: 6 kN/m3, phi: 20 deg, c_eff: 5 kPa}
  spacing: 2.5 m
  analysis: plastic
  head_type: fixed
expect:
  values:
    delta_F: {value: 29.986, unit: kN, rel_tol: 0.005, origin: recomputed}
  verdict: fail
  checks:
    rod-uls: out-of-scope
    rod-sls: out-of-scope
    rod-stress: not-applicable
    rod-stress-design: out-of-scope
    rod-shear: out-of-scope
    grout-body: not-checked
    failure-order: not-checked
    head-rotation: not-applicable
    sleeve-clearance: not-applicable
    hinged-head: fail
    rod-strain: out-of-scope
    section-class: pass
    yield-limit: fail

title: "Layers out of order"
source: "Input requirement; constructed wall"
ruleset: sheet-pile-vertical@cur166-2005
inputs:
  method: slip
  z_top: 0 m
  z_toe: -10 m
  z_exc: -5 m
  O_s: 1.4
  w_wall: 1 kN/m2
  anchors:
    - {F: 200 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 30 deg, alpha_s: 0.006}
    - {top: 0 m, soil: sand, phi: 30 deg, alpha_s: 0.006}
  pressures:
    - {z: 0 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -10 m, sigma_a: 60 kPa, sigma_p: 120 kPa}
expect:
  error: "layers, row 2: the top of a layer must lie below"
---
title: "Retained ground below the excavation"
source: "Input requirement; constructed wall"
ruleset: sheet-pile-vertical@cur166-2005
inputs:
  method: slip
  z_top: 0 m
  z_toe: -10 m
  z_exc: -5 m
  O_s: 1.4
  w_wall: 1 kN/m2
  anchors:
    - {F: 200 kN/m, angle: 30 deg}
  layers:
    - {top: -6 m, soil: sand, phi: 30 deg, alpha_s: 0.006}
  pressures:
    - {z: 0 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -10 m, sigma_a: 60 kPa, sigma_p: 120 kPa}
expect:
  error: "cannot lie below z_exc"
---
title: "Wall friction above the friction angle"
source: "Input requirement; constructed wall"
ruleset: sheet-pile-vertical@cur166-2005
inputs:
  method: slip
  z_top: 0 m
  z_toe: -10 m
  z_exc: -5 m
  O_s: 1.4
  w_wall: 1 kN/m2
  anchors:
    - {F: 200 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 30 deg, alpha_s: 0.006, delta: 31 deg}
  pressures:
    - {z: 0 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -10 m, sigma_a: 60 kPa, sigma_p: 120 kPa}
expect:
  error: "expected at most phi"
---
title: "Pressures that run up"
source: "Input requirement; constructed wall"
ruleset: sheet-pile-vertical@cur166-2005
inputs:
  method: slip
  z_top: 0 m
  z_toe: -10 m
  z_exc: -5 m
  O_s: 1.4
  w_wall: 1 kN/m2
  anchors:
    - {F: 200 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 30 deg}
  pressures:
    - {z: 0 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -10 m, sigma_a: 60 kPa, sigma_p: 120 kPa}
    - {z: -6 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
expect:
  error: "pressures, row 3: the rows must run down"
---
title: "Pressures that stop above the toe"
source: "Input requirement; constructed wall"
ruleset: sheet-pile-vertical@cur166-2005
inputs:
  method: slip
  z_top: 0 m
  z_toe: -10 m
  z_exc: -5 m
  O_s: 1.4
  w_wall: 1 kN/m2
  anchors:
    - {F: 200 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 30 deg}
  pressures:
    - {z: 0 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
expect:
  error: "the pressures must cover the wall"
---
title: "Pressures that start below the top"
source: "Input requirement; constructed wall"
ruleset: sheet-pile-vertical@cur166-2005
inputs:
  method: slip
  z_top: 0 m
  z_toe: -10 m
  z_exc: -5 m
  O_s: 1.4
  w_wall: 1 kN/m2
  anchors:
    - {F: 200 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 30 deg}
  pressures:
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -10 m, sigma_a: 60 kPa, sigma_p: 120 kPa}
expect:
  error: "the pressures must cover the wall"
---
title: "Pressure on the excavated side between two rows above its ground"
source: "Input requirement; constructed wall"
ruleset: sheet-pile-vertical@cur166-2005
inputs:
  method: slip
  z_top: 0 m
  z_toe: -10 m
  z_exc: -5 m
  O_s: 1.4
  w_wall: 1 kN/m2
  anchors:
    - {F: 200 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 30 deg}
  pressures:
    - {z: 0 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -10 m, sigma_a: 60 kPa, sigma_p: 120 kPa}
expect:
  error: "pressures, row 1: sigma_p exceeds 0.01 kPa above z_exc"
---
title: "The q_c method without the level of zero shear"
source: "Input requirement; constructed wall"
ruleset: sheet-pile-vertical@cur166-2005
inputs:
  method: qc
  z_top: 0 m
  z_toe: -10 m
  z_exc: -5 m
  O_s: 1.4
  w_wall: 1 kN/m2
  anchors:
    - {F: 200 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 30 deg, alpha_s: 0.006, q_c: 8 MPa}
  pressures:
    - {z: 0 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -10 m, sigma_a: 60 kPa, sigma_p: 120 kPa}
expect:
  error: "z_shear0 (lowest level of zero shear force) is required"
---
title: "No cone resistance in the bearing zone"
source: "Input requirement; constructed wall"
ruleset: sheet-pile-vertical@cur166-2005
inputs:
  method: qc
  z_top: 0 m
  z_toe: -10 m
  z_exc: -5 m
  O_s: 1.4
  w_wall: 1 kN/m2
  anchors:
    - {F: 200 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 30 deg, alpha_s: 0.006}
  pressures:
    - {z: 0 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -10 m, sigma_a: 60 kPa, sigma_p: 120 kPa}
  z_shear0: -7 m
expect:
  error: "q_c is required in the bearing zone"
---
title: "Sand in the bearing zone without a shaft friction factor"
source: "Input requirement; constructed wall"
ruleset: sheet-pile-vertical@cur166-2005
inputs:
  method: qc
  z_top: 0 m
  z_toe: -10 m
  z_exc: -5 m
  O_s: 1.4
  w_wall: 1 kN/m2
  anchors:
    - {F: 200 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 30 deg, q_c: 8 MPa}
  pressures:
    - {z: 0 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -10 m, sigma_a: 60 kPa, sigma_p: 120 kPa}
  z_shear0: -7 m
expect:
  error: "alpha_s is required in the bearing zone"
---
title: "A CPT of one reading"
source: "Input requirement; constructed wall"
ruleset: sheet-pile-vertical@cur166-2005
inputs:
  method: slip
  z_top: 0 m
  z_toe: -10 m
  z_exc: -5 m
  O_s: 1.4
  w_wall: 1 kN/m2
  anchors:
    - {F: 200 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 30 deg}
  pressures:
    - {z: 0 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -10 m, sigma_a: 60 kPa, sigma_p: 120 kPa}
  cpts:
    - {cpt: A, z: -6 m, q_c: 4 MPa}
    - {cpt: A, z: -11 m, q_c: 4 MPa}
    - {cpt: B, z: -6 m, q_c: 8 MPa}
expect:
  error: "cpts, row 3: a CPT needs at least two readings"
---
title: "A CPT with a level twice"
source: "Input requirement; constructed wall"
ruleset: sheet-pile-vertical@cur166-2005
inputs:
  method: qc
  z_top: 0 m
  z_toe: -10 m
  z_exc: -5 m
  O_s: 1.4
  w_wall: 1 kN/m2
  anchors:
    - {F: 200 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 30 deg, alpha_s: 0.006, q_c: 8 MPa}
  pressures:
    - {z: 0 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -10 m, sigma_a: 60 kPa, sigma_p: 120 kPa}
  z_shear0: -7 m
  cpts:
    - {cpt: A, z: -6 m, q_c: 4 MPa}
    - {cpt: A, z: -8 m, q_c: 4 MPa}
    - {cpt: A, z: -8 m, q_c: 5 MPa}
    - {cpt: A, z: -11 m, q_c: 4 MPa}
expect:
  error: "two readings at this level"
---
title: "A CPT that stops above the toe"
source: "Input requirement; constructed wall"
ruleset: sheet-pile-vertical@cur166-2005
inputs:
  method: qc
  z_top: 0 m
  z_toe: -10 m
  z_exc: -5 m
  O_s: 1.4
  w_wall: 1 kN/m2
  anchors:
    - {F: 200 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 30 deg, alpha_s: 0.006, q_c: 8 MPa}
  pressures:
    - {z: 0 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -10 m, sigma_a: 60 kPa, sigma_p: 120 kPa}
  z_shear0: -7 m
  cpts:
    - {cpt: A, z: -6 m, q_c: 4 MPa}
    - {cpt: A, z: -11 m, q_c: 4 MPa}
    - {cpt: B, z: -6 m, q_c: 8 MPa}
    - {cpt: B, z: -9.9 m, q_c: 8 MPa}
expect:
  error: "cpts, row 4: this CPT does not cover the bearing zone"
---
title: "A CPT that starts inside the bearing zone"
source: "Input requirement; constructed wall"
ruleset: sheet-pile-vertical@cur166-2005
inputs:
  method: qc
  z_top: 0 m
  z_toe: -10 m
  z_exc: -5 m
  O_s: 1.4
  w_wall: 1 kN/m2
  anchors:
    - {F: 200 kN/m, angle: 30 deg}
  layers:
    - {top: 0 m, soil: sand, phi: 30 deg, alpha_s: 0.006, q_c: 8 MPa}
  pressures:
    - {z: 0 m, sigma_a: 0 kPa, sigma_p: 0 kPa}
    - {z: -5 m, sigma_a: 30 kPa, sigma_p: 0 kPa}
    - {z: -10 m, sigma_a: 60 kPa, sigma_p: 120 kPa}
  z_shear0: -7 m
  cpts:
    - {cpt: B, z: -7.1 m, q_c: 8 MPa}
    - {cpt: B, z: -11 m, q_c: 8 MPa}
expect:
  error: "does not cover the bearing zone"

# A lightly loaded wall with its toe fixed in sand, checked by the q_c method on two CPTs. All figures are made up.
#
#   codecheck check sheet-pile-vertical-qc.yaml -o report.html

ruleset: sheet-pile-vertical@grotegoed-spruit-2011

project:
  name: Building pit in sand

inputs:
  method: qc

  z_top: 0.5 m
  z_toe: -11 m
  z_exc: -4.5 m
  O_s: 1.33
  w_wall: 1.1 kN/m2
  installation: vibrated     # reduces q_c in coarse sand and gravel

  anchors:
    - {F: 190 kN/m, angle: 35 deg}
  V_ext: 20 kN/m

  # alpha_s is needed in the bearing zone only, which runs from z_shear0 to the toe
  layers:
    - {top: 0.5 m, soil: clay, phi: 22.5 deg, c: 3 kPa}
    - {top: -3 m, soil: sand, phi: 32.5 deg, c: 0 kPa, alpha_s: 0.006}
    - {top: -10 m, soil: coarse-sand, phi: 35 deg, c: 0 kPa, alpha_s: 0.006}

  # From a wall run without reversed friction
  z_shear0: -8.6 m           # at the fixity moment, not at the span moment
  pressures:
    - {z: 0.5 m, sigma_a: 4 kPa, sigma_p: 0 kPa}
    - {z: -3 m, sigma_a: 24 kPa, sigma_p: 0 kPa}
    - {z: -3 m, sigma_a: 16 kPa, sigma_p: 0 kPa}
    - {z: -4.5 m, sigma_a: 20 kPa, sigma_p: 0 kPa}
    - {z: -6.5 m, sigma_a: 25 kPa, sigma_p: 95 kPa}
    - {z: -8.6 m, sigma_a: 45 kPa, sigma_p: 70 kPa}
    - {z: -11 m, sigma_a: 75 kPa, sigma_p: 40 kPa}

  # Real CPTs are files: cpts: [S1.gef, S2.xml]
  cpts: sheet-pile-vertical-cpts.csv

  # The toe, from the soil report. Without it the plugged check governs
  q_b: 6 MPa
  A_b: 0.014 m2/m
  A_b_plug: 0.42 m2/m

  s_rel: 15 mm

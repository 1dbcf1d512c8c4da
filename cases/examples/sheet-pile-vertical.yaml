# An anchored quay wall in soft soil, checked by the slip method: the second run, with the friction reversed below -13 m.
#
# Soil, profile and levels are those of the case study of Grotegoed and Spruit. They print no pressures, anchor force or
# excavation level; these and s_allow are made up, to be of the same order.
#
#   codecheck check sheet-pile-vertical.yaml -o report.html
#   codecheck import WALL.shd --stage 2       writes a design like this from D-Sheet Piling

ruleset: sheet-pile-vertical@grotegoed-spruit-2011

project:
  name: Quay wall under a surcharge of 100 kPa

inputs:
  method: slip               # qc suits small loads; see sheet-pile-vertical-qc.yaml

  # The wall: AZ 24-700. Levels are in m NAP
  z_top: 1.3 m
  z_toe: -18 m
  z_exc: -7 m
  O_s: 1.38                  # coating area of one face
  w_wall: 1.34 kN/m2

  # Design values, per metre of wall: the rules add no load factor
  anchors:
    - {F: 549 kN/m, angle: 45 deg}
  V_ext: 0 kN/m

  # From the top down. Without delta a layer gets 2/3 of phi, and peat 0
  layers:
    - {top: 1.3 m, soil: sand, phi: 30 deg, c: 0 kPa}
    - {top: -5 m, soil: peat, phi: 15 deg, c: 2.5 kPa}
    - {top: -9.5 m, soil: clay, phi: 22 deg, c: 0 kPa}
    - {top: -15 m, soil: clay, phi: 20 deg, c: 5 kPa}
    - {top: -24 m, soil: sand, phi: 30 deg, c: 0 kPa}

  # Leave this out for a first run: the report then names the level for the next one
  z_rev_run: -13 m

  # Effective pressures from the wall program. A repeated level is a jump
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

  # This version asks for the settlement at which equilibrium is reached
  s_wall: {value: 200 mm, from: "Grotegoed and Spruit, case study"}
  s_allow: 250 mm

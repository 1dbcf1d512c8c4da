# One row of nails in the landward slope of a clay dike on sand, designed before there are failure tests.
#
# The nail, the bar and the facing are like those of the Lekdijk at Vianen. The soil, the forces and the stability
# factors are assumed, and the CPT beside this file is synthetic.
#
#   codecheck check dike-nail.yaml -o report.html
#   codecheck compare dike-nail.yaml vianen-2015 deltares-2016

ruleset: dike-nail@deltares-2016

project:
  name: Nailed clay dike, middle row

inputs:
  # The nail and its pattern
  D: 150 mm                  # outer diameter of the casing
  L: 18 m
  L_active: {value: 7.5 m, from: governing slip circle}
  inclination: 10 deg
  z_head: 2.6 m              # NAP
  pattern: triangular        # staggered rows
  s_h: 2.75 m
  s_v: 1.0 m

  # The soil along the nail, from the head. A row without q_c takes the mean of the CPT over its depth.
  cpt: dike-nail-cpt.csv     # a GEF or BRO-XML file does too, and then gives z_cpt itself
  z_cpt: 7.8 m               # NAP
  layers:
    - {start: 0 m, soil: clay, alpha_t: 0.009, sigma_v0: 30 kPa, sigma_v_hw: 22 kPa, q_c: 1.2 MPa}   # thin cover
    - {start: 3 m, soil: clay, alpha_t: 0.009, sigma_v0: 55 kPa, sigma_v_hw: 42 kPa}
    - {start: 7.5 m, soil: clay, alpha_t: 0.015, sigma_v0: 90 kPa, sigma_v_hw: 65 kPa}
    - {start: 14.5 m, soil: sand, sigma_v0: 115 kPa, sigma_v_hw: 70 kPa}
  design_on_tests: false

  # Forces per nail, before the factor on bar and facing
  N: {value: 34 kN, from: slip-circle calculation}
  V: 9.5 kN
  M: 1.4 kNm
  F_head: 30 kN              # 0 kN if there is no facing

  # A glass-fibre bar
  f_br_d: 650 MPa
  A_bar: 360 mm2
  W_el: 6360 mm3
  V_Rd: 40 kN

  # The facing, and cutting of the nail through the soil
  b_facing: 550 mm
  q_facing: 300 kPa
  F_facing_Rd: 110 kN
  c_u: 80 kPa
  sigma_n: {value: 200 kPa, from: 3D finite-element model}

  # Stability: G1 outside the nails, G2 through them. The damage and schematisation factors are the project's own.
  uplift: false
  fine_tuning: true
  gamma_n_G1: 1.22
  gamma_n_G2: 1.18
  gamma_b: 1.0
  FS_G1: 1.71
  FS_G2: 1.36
  Msf_G2: 1.95               # scaling factor 1.5 included
  L_dike: 250 m
  n_3D: 1

# A strength reduction finds only the weakest mechanism, so there is no Msf_G1
elsewhere:
  stability-g1-fem: The strength reduction finds G2 first, at a factor above that required for G1

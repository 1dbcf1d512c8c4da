# An anchor of a sheet pile wall in a dike, where the soil settles 0.52 m at the head.
#
# Geometry and soil are those of the worked example in chapter 4 of the POVM knowledge document (2021). It does not
# print L and EI_wall, which are fitted to its results. The steel grade, corrosion, A_s, R_a and theta_allow are assumed.
#
#   codecheck check dike-anchor.yaml -o report.html
#   codecheck check dike-anchor.yaml --ruleset ppl-2020

ruleset: anchor-settlement@povm-2021

project:
  name: Dike example of the POVM knowledge document

inputs:
  # The rod: a 101.6 x 22.2 tube
  L: 25 m                    # free length, from the head to the grout body
  beta: 40 deg               # from the horizontal
  D: 101.6 mm
  t_wall: 22.2 mm            # leave out for a solid bar
  f_y: 355 MPa
  f_u: 490 MPa
  t_corr: 2 mm               # lost from the radius at the end of the service life
  A_s: 3400 mm2              # in the thread, after corrosion
  g_rod: 0.43 kN/m

  # The soil along the rod, from the head down
  layers:
    - {length: 25 m, soil: clay, s_u: 29 kPa}
  alpha_su: 9
  profile: decreasing        # the settlement dies out towards the grout body
  u_head: 0.52 m
  u_mean: 0.35 m             # CUR 166 and the PPL take the mean

  # The wall
  spacing: 2.8 m
  EI_wall: 138000 kNm2/m
  c_bed: 4500 kN/m3
  cover: 2 m

  # Any input may say where it comes from; the report prints that beside it
  F_0: {value: 134 kN, from: "POVM, 4.1"}

  # The ends
  head_type: rocker-plate
  theta_allow: 10 deg
  R_a: 1420 kN
  all_tested: true

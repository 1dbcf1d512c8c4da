# A column base on a large slab: four bonded M24 anchors under a plate that stands on 30 mm of grout.
#
# The design is made up. Under EN 1992-4 the cracked slab closes the grout rule, so the anchors are checked in
# bending; EN 1993-1-8 allows the same anchors twice the shear.
#
#   codecheck check anchor-bolt-shear.yaml -o report.html
#   codecheck compare anchor-bolt-shear.yaml en1992-4-2018 en1993-1-8-2005 de-gelder-2022
#   codecheck sweep anchor-bolt-shear.yaml --vary "t_gap=0..60 mm"

ruleset: anchor-bolt-shear@en1992-4-2018

project:
  name: Column base on a slab

inputs:
  # The anchors: two rows of two. x is the direction of the shear
  size: M24
  grade: "8.8"
  cut_thread: false          # rolled thread
  n_x: 2
  n_y: 2
  s_x: 260 mm
  s_y: 200 mm

  # The plate and the gap under it
  t_fix: 25 mm
  b_min: 320 mm              # its smallest plan dimension
  oversize_holes: false      # 26 mm holes; wider ones have to be filled
  t_gap: 30 mm               # the largest that erection may leave, not the nominal one
  fill: grout
  f_grout: 70 MPa            # class K70
  grout_full: true
  alpha_M: 2                 # the column keeps the plate from rotating; 1 if nothing does

  # Design loads on the whole group
  V_Ed: 80 kN
  N_Ed: 0 kN                 # the sum of the anchor tensions
  has_moment: false          # with a moment, also give N_Ed_1 for the most loaded anchor

  # The concrete, which only EN 1992-4 and ETAG 001 check
  concrete: C30/37
  cracked: true
  anchor_type: bonded
  h_ef: 240 mm
  other_edges_far: true      # otherwise give c_x1, c_x2, c_y1 and c_y2

  # From the product's ETA. Its own resistances, such as V0_Rk_s and M0_Rk_s, would replace the formulas
  tau_Rk: 7.5 MPa
  tau_Rk_ucr: 15 MPa
  k_7: 1.0
  gamma_inst: 1.0

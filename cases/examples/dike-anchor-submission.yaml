# A submitted calculation: the dike anchor of the POVM knowledge document (2021), 4.1 and 4.4. It gave a force increase
# of 416 kN, although the PPL applied, which gives 746 kN.
#
# The document does not print L and EI_wall, which are fitted to its results. The steel grade and the head are assumed.
#
#   codecheck audit dike-anchor-submission.yaml -o findings.pdf
#   codecheck audit dike-anchor-submission.yaml --ruleset cur166-2012

ruleset: anchor-settlement@ppl-2020      # the rules that the submission should have followed

project:
  name: Dike example of the POVM knowledge document, as submitted

# The submitter's inputs. The audit takes them as they are.
inputs:
  L: 25 m
  beta: 40 deg
  D: 101.6 mm                # the submission takes the stiffness of a solid bar
  g_rod: 0.6 kN/m
  f_y: 355 MPa
  f_u: 490 MPa
  head_type: rocker-plate
  F_0: 134 kN

  layers:
    - {length: 25 m, soil: clay, s_u: 29 kPa}
  alpha_su: 9
  profile: decreasing
  u_head: 0.52 m
  u_mean: 0.26 m

  spacing: 2.8 m
  EI_wall: 138000 kNm2/m
  c_bed: 4500 kN/m3
  cover: 2 m

# The figures that the submission prints, with their digits as printed: those say how each was rounded. Any result or
# check of `codecheck show ppl-2020` can be claimed, in any unit. A sheet will do too: `claims: figures.csv`.
claims:
  EA: {value: 1700000 kN, from: "section 4.1"}
  lambda_wall: {value: 3.33 m, from: "section 4.1"}
  delta_F: {value: 416 kN, from: "section 4.1"}

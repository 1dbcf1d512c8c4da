# The tests of a project with 240 nails: five failure tests in the passive zone, one acceptance test, and the numbers.
# All figures are assumed. With `subject: load-step`, `series` or `programme` a file holds only one of the three.
#
#   codecheck check dike-nail-testing.yaml -o report.html
#   codecheck compare dike-nail-testing.yaml cur166-2008 vianen-2015 deltares-2016

ruleset: dike-nail-testing@deltares-2016

project:
  name: Nailed clay dike, tests on the passive zone

inputs:
  cohesive: true

  # From the design of the nails (the family dike-nail)
  grout_zone: passive
  F_d: {value: 46 kN, from: slip-circle calculation}
  f_hw: 0.92
  f_group: 1.0
  alpha_t_design: 0.015
  design_on_tests: true

  # The failure tests: creep at the highest load of each nail
  P_0: 64 kN                 # the estimate from which the load steps follow
  D: 150 mm
  xi_a: 1.13                 # NEN 9997-1, Table 8.a
  f_sa: 1.0
  failure_tests:
    - {L_grout: 10.5 m, q_c: 1.10 MPa, F_max: 96 kN, F_prev: 81.6 kN, k_45_180: 1.1 mm, k_90_180: 1.2 mm}
    - {L_grout: 10.5 m, q_c: 1.05 MPa, F_max: 96 kN, F_prev: 81.6 kN, k_45_180: 1.9 mm, k_90_180: 2.3 mm}
    - {L_grout: 10.5 m, q_c: 1.15 MPa, F_max: 96 kN, F_prev: 81.6 kN, k_45_180: 0.8 mm, k_90_180: 0.7 mm}
    - {L_grout: 10.5 m, q_c: 0.95 MPa, F_max: 81.6 kN, F_prev: 67.2 kN, runaway: true}
    - {L_grout: 10.5 m, q_c: 1.10 MPa, F_max: 96 kN, F_prev: 81.6 kN, k_45_180: 1.5 mm, k_90_180: 1.4 mm}

  # The last load step of one acceptance test. A logger's CSV file does too: `readings: nail-17.csv`
  test_type: acceptance
  F_test: 52 kN
  readings:
    - {t: 1 min, s: 28.40 mm}
    - {t: 2 min, s: 28.58 mm}
    - {t: 5 min, s: 28.81 mm}
    - {t: 10 min, s: 28.97 mm}
    - {t: 15 min, s: 29.07 mm}
    - {t: 30 min, s: 29.22 mm}
    - {t: 45 min, s: 29.31 mm}
    - {t: 60 min, s: 29.38 mm}
    - {t: 90 min, s: 29.47 mm}
    - {t: 120 min, s: 29.55 mm}
    - {t: 180 min, s: 29.66 mm}

  # The numbers of tests: one row for each type of subsoil
  n_nails: 240
  failure_counts:
    - {n_active: 3, n_passive: 5, n_full: 3}
    - {n_active: 2, n_passive: 2, n_full: 2}
  n_accept_full: 15
  n_accept_passive: 15
  s_sets: 17 m

title: "Upper bound, 2 rows, grade 4.6"
source: "De Gelder 2022, 8.4.2, Table 8-1"
ruleset: anchor-bolt-shear@de-gelder-upper-2022
inputs:
  size: M20
  grade: "4.6"
  n_x: 2
  n_y: 2
  s_x: 120 mm
  s_y: 120 mm
  t_fix: 15 mm
  b_min: 240 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 100 kN
expect:
  values:
    beta: {value: 0.625, unit: "-", abs_tol: 0.00051, origin: printed}
    alpha_i: {value: 1.00, unit: "-", abs_tol: 0.0051, origin: printed}
    V_Rd: {value: 29.4, unit: kN, rel_tol: 0.001, origin: recomputed}
---
# The study's own eq. 15 does not give its printed 0.428.
title: "Upper bound, 2 rows, grade 8.8"
source: "De Gelder 2022, 8.4.2, Table 8-1"
ruleset: anchor-bolt-shear@de-gelder-upper-2022
inputs:
  size: M20
  grade: "8.8"
  n_x: 2
  n_y: 2
  s_x: 120 mm
  s_y: 120 mm
  t_fix: 15 mm
  b_min: 240 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 100 kN
expect:
  values:
    beta: {value: 0.425, unit: "-", rel_tol: 0.001, origin: recomputed, printed: 0.428}
    V_Rd: {value: 39.984, unit: kN, rel_tol: 0.001, origin: recomputed}
---
title: "Upper bound, 3 rows, grade 4.6"
source: "De Gelder 2022, 8.4.2, Table 8-1"
ruleset: anchor-bolt-shear@de-gelder-upper-2022
inputs:
  size: M20
  grade: "4.6"
  n_x: 3
  n_y: 2
  s_x: 120 mm
  s_y: 120 mm
  t_fix: 15 mm
  b_min: 240 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 100 kN
expect:
  values:
    beta: {value: 0.73, unit: "-", abs_tol: 0.0051, origin: printed}
    alpha_i: {value: 0.67, unit: "-", abs_tol: 0.0051, origin: printed}
    V_Rd: {value: 34.3864, unit: kN, rel_tol: 0.001, origin: recomputed}
---
title: "Upper bound, 3 rows, grade 8.8"
source: "De Gelder 2022, 8.4.2, Table 8-1"
ruleset: anchor-bolt-shear@de-gelder-upper-2022
inputs:
  size: M20
  grade: "8.8"
  n_x: 3
  n_y: 2
  s_x: 120 mm
  s_y: 120 mm
  t_fix: 15 mm
  b_min: 240 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 100 kN
expect:
  values:
    beta: {value: 0.57, unit: "-", abs_tol: 0.0051, origin: printed}
    V_Rd: {value: 53.181, unit: kN, rel_tol: 0.001, origin: recomputed}
---
title: "Upper bound, 5 rows, grade 4.6"
source: "De Gelder 2022, 8.4.2, Table 8-1"
ruleset: anchor-bolt-shear@de-gelder-upper-2022
inputs:
  size: M20
  grade: "4.6"
  n_x: 5
  n_y: 2
  s_x: 120 mm
  s_y: 120 mm
  t_fix: 15 mm
  b_min: 240 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 100 kN
expect:
  values:
    beta: {value: 0.83, unit: "-", abs_tol: 0.0051, origin: printed}
    alpha_i: {value: 0.40, unit: "-", abs_tol: 0.0051, origin: printed}
    V_Rd: {value: 38.978, unit: kN, rel_tol: 0.001, origin: recomputed}
---
title: "Upper bound, 5 rows, grade 8.8"
source: "De Gelder 2022, 8.4.2, Table 8-1"
ruleset: anchor-bolt-shear@de-gelder-upper-2022
inputs:
  size: M20
  grade: "8.8"
  n_x: 5
  n_y: 2
  s_x: 120 mm
  s_y: 120 mm
  t_fix: 15 mm
  b_min: 240 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 100 kN
expect:
  values:
    beta: {value: 0.71, unit: "-", abs_tol: 0.0051, origin: printed}
    V_Rd: {value: 66.8118, unit: kN, rel_tol: 0.001, origin: recomputed}
---
title: "Upper bound, 6 rows, grade 4.6"
source: "De Gelder 2022, 8.4.2, Table 8-1"
ruleset: anchor-bolt-shear@de-gelder-upper-2022
inputs:
  size: M20
  grade: "4.6"
  n_x: 6
  n_y: 2
  s_x: 120 mm
  s_y: 120 mm
  t_fix: 15 mm
  b_min: 240 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 100 kN
expect:
  values:
    beta: {value: 0.85, unit: "-", abs_tol: 0.0051, origin: printed}
    alpha_i: {value: 0.33, unit: "-", abs_tol: 0.0051, origin: printed}
    V_Rd: {value: 40.2186, unit: kN, rel_tol: 0.001, origin: recomputed}
---
title: "Upper bound, 6 rows, grade 8.8"
source: "De Gelder 2022, 8.4.2, Table 8-1"
ruleset: anchor-bolt-shear@de-gelder-upper-2022
inputs:
  size: M20
  grade: "8.8"
  n_x: 6
  n_y: 2
  s_x: 120 mm
  s_y: 120 mm
  t_fix: 15 mm
  b_min: 240 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 100 kN
expect:
  values:
    beta: {value: 0.75, unit: "-", abs_tol: 0.0051, origin: printed}
    V_Rd: {value: 70.7338, unit: kN, rel_tol: 0.001, origin: recomputed}
---
title: "Upper bound, 8 rows, grade 4.6"
source: "De Gelder 2022, 8.4.2, Table 8-1"
ruleset: anchor-bolt-shear@de-gelder-upper-2022
inputs:
  size: M20
  grade: "4.6"
  n_x: 8
  n_y: 2
  s_x: 120 mm
  s_y: 120 mm
  t_fix: 15 mm
  b_min: 240 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 100 kN
expect:
  values:
    beta: {value: 0.89, unit: "-", abs_tol: 0.0051, origin: printed}
    alpha_i: {value: 0.25, unit: "-", abs_tol: 0.0051, origin: printed}
    V_Rd: {value: 41.8251, unit: kN, rel_tol: 0.001, origin: recomputed}
---
title: "Upper bound, 8 rows, grade 8.8"
source: "De Gelder 2022, 8.4.2, Table 8-1"
ruleset: anchor-bolt-shear@de-gelder-upper-2022
inputs:
  size: M20
  grade: "8.8"
  n_x: 8
  n_y: 2
  s_x: 120 mm
  s_y: 120 mm
  t_fix: 15 mm
  b_min: 240 mm
  t_gap: 30 mm
  fill: grout
  f_grout: 70 MPa
  concrete: C30/37
  V_Ed: 100 kN
expect:
  values:
    beta: {value: 0.81, unit: "-", abs_tol: 0.0051, origin: printed}
    V_Rd: {value: 75.9617, unit: kN, rel_tol: 0.001, origin: recomputed}

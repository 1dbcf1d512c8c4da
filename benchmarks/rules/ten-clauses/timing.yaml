title: Ten clauses
standing: proposal
rules:
  d_s: {unit: mm, formula: sqrt(4 * A_s / pi)}
  W_el: {unit: mm3, formula: pi * d_s**3 / 32}
  M_Rk: {unit: kNm, formula: "W_el * min(1.5 * f_yb, 1.2 * f_ub)"}
  alpha_bc: {unit: "-", formula: "0.44 - 0.0003 * f_yb / 1[MPa]"}
  V_1: {unit: kN, formula: 0.6 * f_ub * A_s / 1.25}
  V_2: {unit: kN, formula: alpha_bc * f_ub * A_s / 1.25}
  V_3: {unit: kN, formula: 2 * M_Rk / (1.25 * l_a)}
  V_Rd: {unit: kN, formula: "min(V_1, V_2, V_3)"}
  N_Rd: {unit: kN, formula: 0.9 * f_ub * A_s / 1.25}
  uc: {unit: "-", formula: V_Ed / V_Rd + N_Ed / (1.4 * N_Rd)}
checks:
  interaction: {demand: uc, resistance: 1}

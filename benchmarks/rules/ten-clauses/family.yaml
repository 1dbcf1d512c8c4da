# Ten closed-form clauses for an anchor bolt, the same as speed.py gives the peers. For timing only, not for design.
title: {en: Ten clauses, nl: Tien artikelen}
inputs:
  A_s: {unit: mm2, above: 0}
  f_yb: {unit: MPa, above: 0}
  f_ub: {unit: MPa, above: 0}
  l_a: {unit: mm, above: 0}
  V_Ed: {unit: kN, min: 0}
  N_Ed: {unit: kN, min: 0}

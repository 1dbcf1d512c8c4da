title: "The stand-off is left out"
source: "Bad input"
ruleset: anchor-bolt-shear@en1992-4-2018
inputs:
  size: M20
  grade: "8.8"
  V_Ed: 60 kN
expect:
  error: "t_gap"
---
title: "A size that is not in the table"
source: "Bad input"
ruleset: anchor-bolt-shear@en1992-4-2018
inputs:
  size: M22
  grade: "8.8"
  t_gap: 30 mm
  V_Ed: 60 kN
expect:
  error: "M22"
---
title: "Half a row"
source: "Bad input"
ruleset: anchor-bolt-shear@en1992-4-2018
inputs:
  size: M20
  grade: "8.8"
  t_gap: 30 mm
  V_Ed: 60 kN
  n_x: 2.5
expect:
  error: "whole"
---
title: "Compression given as negative tension"
source: "Bad input"
ruleset: anchor-bolt-shear@en1992-4-2018
inputs:
  size: M20
  grade: "8.8"
  t_gap: 30 mm
  V_Ed: 60 kN
  N_Ed: -50 kN
expect:
  error: "N_Ed"
---
title: "An edge too near to drill at"
source: "Bad input"
ruleset: anchor-bolt-shear@en1992-4-2018
inputs:
  size: M20
  grade: "8.8"
  t_gap: 30 mm
  V_Ed: 60 kN
  c_x1: 10 mm
expect:
  error: "c_x1"

title: "Size M6"
source: "De Gelder 2022, appendix 5.1"
ruleset: anchor-bolt-shear@en1993-1-8-2005
inputs:
  joint: bolt
  size: M6
  grade: "8.8"
  V_Ed: 5 kN
  t_gap: 0 mm
expect:
  values:
    d_s: {value: 5.06, unit: mm, abs_tol: 0.0051, origin: printed}
    A_s: {value: 20.1, unit: mm2, rel_tol: 0.001, origin: recomputed}
    V_Rd: {value: 7.7184, unit: kN, rel_tol: 0.001, origin: recomputed}
---
title: "Size M8"
source: "De Gelder 2022, appendix 5.1"
ruleset: anchor-bolt-shear@en1993-1-8-2005
inputs:
  joint: bolt
  size: M8
  grade: "8.8"
  V_Ed: 5 kN
  t_gap: 0 mm
expect:
  values:
    d_s: {value: 6.83, unit: mm, abs_tol: 0.0051, origin: printed}
    A_s: {value: 36.6, unit: mm2, rel_tol: 0.001, origin: recomputed}
    V_Rd: {value: 14.0544, unit: kN, rel_tol: 0.001, origin: recomputed}
---
title: "Size M16"
source: "De Gelder 2022, appendix 5.1"
ruleset: anchor-bolt-shear@en1993-1-8-2005
inputs:
  joint: bolt
  size: M16
  grade: "8.8"
  V_Ed: 5 kN
  t_gap: 0 mm
expect:
  values:
    d_s: {value: 14.14, unit: mm, abs_tol: 0.0051, origin: printed}
    A_s: {value: 157, unit: mm2, rel_tol: 0.001, origin: recomputed}
    V_Rd: {value: 60.288, unit: kN, rel_tol: 0.001, origin: recomputed}
---
title: "Size M24"
source: "De Gelder 2022, appendix 5.1"
ruleset: anchor-bolt-shear@en1993-1-8-2005
inputs:
  joint: bolt
  size: M24
  grade: "8.8"
  V_Ed: 5 kN
  t_gap: 0 mm
expect:
  values:
    d_s: {value: 21.20, unit: mm, abs_tol: 0.0051, origin: printed}
    A_s: {value: 353, unit: mm2, rel_tol: 0.001, origin: recomputed}
    V_Rd: {value: 135.552, unit: kN, rel_tol: 0.001, origin: recomputed}
---
title: "Size M36"
source: "De Gelder 2022, appendix 5.1"
ruleset: anchor-bolt-shear@en1993-1-8-2005
inputs:
  joint: bolt
  size: M36
  grade: "8.8"
  V_Ed: 5 kN
  t_gap: 0 mm
expect:
  values:
    d_s: {value: 32.25, unit: mm, abs_tol: 0.0051, origin: printed}
    A_s: {value: 817, unit: mm2, rel_tol: 0.001, origin: recomputed}
    V_Rd: {value: 313.728, unit: kN, rel_tol: 0.001, origin: recomputed}
---
title: "Size M42"
source: "De Gelder 2022, appendix 5.1"
ruleset: anchor-bolt-shear@en1993-1-8-2005
inputs:
  joint: bolt
  size: M42
  grade: "8.8"
  V_Ed: 5 kN
  t_gap: 0 mm
expect:
  values:
    d_s: {value: 37.76, unit: mm, abs_tol: 0.0051, origin: printed}
    A_s: {value: 1120, unit: mm2, rel_tol: 0.001, origin: recomputed}
    V_Rd: {value: 430.08, unit: kN, rel_tol: 0.001, origin: recomputed}
---
title: "Size M48"
source: "De Gelder 2022, appendix 5.1"
ruleset: anchor-bolt-shear@en1993-1-8-2005
inputs:
  joint: bolt
  size: M48
  grade: "8.8"
  V_Ed: 5 kN
  t_gap: 0 mm
expect:
  values:
    d_s: {value: 43.26, unit: mm, abs_tol: 0.0051, origin: printed}
    A_s: {value: 1470, unit: mm2, rel_tol: 0.001, origin: recomputed}
    V_Rd: {value: 564.48, unit: kN, rel_tol: 0.001, origin: recomputed}
---
title: "Size M64"
source: "De Gelder 2022, appendix 5.1"
ruleset: anchor-bolt-shear@en1993-1-8-2005
inputs:
  joint: bolt
  size: M64
  grade: "8.8"
  V_Ed: 5 kN
  t_gap: 0 mm
expect:
  values:
    d_s: {value: 58.37, unit: mm, abs_tol: 0.0051, origin: printed}
    A_s: {value: 2676, unit: mm2, rel_tol: 0.001, origin: recomputed}
    V_Rd: {value: 1027.58, unit: kN, rel_tol: 0.001, origin: recomputed}
---
title: "Size M80"
source: "De Gelder 2022, appendix 5.1"
ruleset: anchor-bolt-shear@en1993-1-8-2005
inputs:
  joint: bolt
  size: M80
  grade: "8.8"
  V_Ed: 5 kN
  t_gap: 0 mm
expect:
  values:
    d_s: {value: 74.37, unit: mm, abs_tol: 0.0051, origin: printed}
    A_s: {value: 4344, unit: mm2, rel_tol: 0.001, origin: recomputed}
    V_Rd: {value: 1668.1, unit: kN, rel_tol: 0.001, origin: recomputed}

title: "Effective stress 20 to 15 kPa, m = 0.8"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 450 kPa, alpha_t: 0.015, sigma_v0: 20 kPa, sigma_v_hw: 15 kPa, m: 0.8}
expect:
  values:
    f_hw: {value: 0.94, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.0559, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 424.8, unit: kPa, abs_tol: 0.051, origin: printed}
    q_s_k: {value: 6.3726, unit: kPa, rel_tol: 0.0005, origin: recomputed, printed: 0.64}
---
title: "Effective stress 40 to 35 kPa, m = 0.8"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 600 kPa, alpha_t: 0.015, sigma_v0: 40 kPa, sigma_v_hw: 35 kPa, m: 0.8}
expect:
  values:
    f_hw: {value: 0.97, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.0264, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 584.2, unit: kPa, abs_tol: 0.051, origin: printed}
    q_s_k: {value: 8.7628, unit: kPa, rel_tol: 0.0005, origin: recomputed}
---
title: "Effective stress 60 to 55 kPa, m = 0.8"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 750 kPa, alpha_t: 0.015, sigma_v0: 60 kPa, sigma_v_hw: 55 kPa, m: 0.8}
expect:
  values:
    f_hw: {value: 0.98, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.0173, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 737.1, unit: kPa, abs_tol: 0.051, origin: printed}
    q_s_k: {value: 11.056, unit: kPa, rel_tol: 0.0005, origin: recomputed}
---
title: "Effective stress 100 to 95 kPa, m = 0.8"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 1050 kPa, alpha_t: 0.015, sigma_v0: 100 kPa, sigma_v_hw: 95 kPa, m: 0.8}
expect:
  values:
    f_hw: {value: 0.99, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.0102, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 1039.3, unit: kPa, abs_tol: 0.051, origin: printed}
    q_s_k: {value: 15.589, unit: kPa, rel_tol: 0.0005, origin: recomputed}
---
title: "Effective stress 120 to 115 kPa, m = 0.8"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 1200 kPa, alpha_t: 0.015, sigma_v0: 120 kPa, sigma_v_hw: 115 kPa, m: 0.8}
expect:
  values:
    f_hw: {value: 0.99, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.0085, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 1189.83, unit: kPa, abs_tol: 0.02, origin: recomputed, printed: 1189.9}
    q_s_k: {value: 17.847, unit: kPa, rel_tol: 0.0005, origin: recomputed}
---
title: "Effective stress 140 to 135 kPa, m = 0.8"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 1350 kPa, alpha_t: 0.015, sigma_v0: 140 kPa, sigma_v_hw: 135 kPa, m: 0.8}
expect:
  values:
    f_hw: {value: 0.99, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.0072, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 1340.2, unit: kPa, abs_tol: 0.051, origin: printed}
    q_s_k: {value: 20.103, unit: kPa, rel_tol: 0.0005, origin: recomputed}
---
title: "Effective stress 20 to 15 kPa, m = 0.9"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 450 kPa, alpha_t: 0.015, sigma_v0: 20 kPa, sigma_v_hw: 15 kPa, m: 0.9}
expect:
  values:
    f_hw: {value: 0.97, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.0284, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 437.2, unit: kPa, abs_tol: 0.051, origin: printed}
    q_s_k: {value: 6.5586, unit: kPa, rel_tol: 0.0005, origin: recomputed}
---
title: "Effective stress 40 to 35 kPa, m = 0.9"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 600 kPa, alpha_t: 0.015, sigma_v0: 40 kPa, sigma_v_hw: 35 kPa, m: 0.9}
expect:
  values:
    f_hw: {value: 0.99, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.0133, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 592.0, unit: kPa, abs_tol: 0.051, origin: printed}
    q_s_k: {value: 8.8806, unit: kPa, rel_tol: 0.0005, origin: recomputed}
---
title: "Effective stress 80 to 75 kPa, m = 0.9"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 900 kPa, alpha_t: 0.015, sigma_v0: 80 kPa, sigma_v_hw: 75 kPa, m: 0.9}
expect:
  values:
    f_hw: {value: 0.99, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.0064, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 894.2, unit: kPa, abs_tol: 0.051, origin: printed}
    q_s_k: {value: 13.413, unit: kPa, rel_tol: 0.0005, origin: recomputed}
---
title: "Effective stress 120 to 115 kPa, m = 0.9"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 1200 kPa, alpha_t: 0.015, sigma_v0: 120 kPa, sigma_v_hw: 115 kPa, m: 0.9}
expect:
  values:
    f_hw: {value: 1.00, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.0042, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 1194.9, unit: kPa, abs_tol: 0.051, origin: printed}
    q_s_k: {value: 17.924, unit: kPa, rel_tol: 0.0005, origin: recomputed}
---
title: "Effective stress 140 to 135 kPa, m = 0.9"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 1350 kPa, alpha_t: 0.015, sigma_v0: 140 kPa, sigma_v_hw: 135 kPa, m: 0.9}
expect:
  values:
    f_hw: {value: 1.00, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.0036, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 1345.1, unit: kPa, abs_tol: 0.02, origin: recomputed, printed: 1344.1}
    q_s_k: {value: 20.176, unit: kPa, rel_tol: 0.0005, origin: recomputed}
---
title: "Effective stress 160 to 155 kPa, m = 0.9"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 1500 kPa, alpha_t: 0.015, sigma_v0: 160 kPa, sigma_v_hw: 155 kPa, m: 0.9}
expect:
  values:
    f_hw: {value: 1.00, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.0032, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 1495.2, unit: kPa, abs_tol: 0.051, origin: printed}
    q_s_k: {value: 22.429, unit: kPa, rel_tol: 0.0005, origin: recomputed}
---
title: "Effective stress 20 to 10 kPa, m = 0.8"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 450 kPa, alpha_t: 0.015, sigma_v0: 20 kPa, sigma_v_hw: 10 kPa, m: 0.8}
expect:
  values:
    f_hw: {value: 0.87, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.1294, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 391.75, unit: kPa, abs_tol: 0.02, origin: recomputed, printed: 391.8}
    q_s_k: {value: 5.8762, unit: kPa, rel_tol: 0.0005, origin: recomputed}
---
title: "Effective stress 60 to 50 kPa, m = 0.8"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 750 kPa, alpha_t: 0.015, sigma_v0: 60 kPa, sigma_v_hw: 50 kPa, m: 0.8}
expect:
  values:
    f_hw: {value: 0.96, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.0358, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 723.1, unit: kPa, abs_tol: 0.051, origin: printed}
    q_s_k: {value: 10.847, unit: kPa, rel_tol: 0.0005, origin: recomputed}
---
title: "Effective stress 80 to 70 kPa, m = 0.8"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 900 kPa, alpha_t: 0.015, sigma_v0: 80 kPa, sigma_v_hw: 70 kPa, m: 0.8}
expect:
  values:
    f_hw: {value: 0.97, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.0264, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 876.3, unit: kPa, abs_tol: 0.051, origin: printed}
    q_s_k: {value: 13.144, unit: kPa, rel_tol: 0.0005, origin: recomputed}
---
title: "Effective stress 100 to 90 kPa, m = 0.8"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 1050 kPa, alpha_t: 0.015, sigma_v0: 100 kPa, sigma_v_hw: 90 kPa, m: 0.8}
expect:
  values:
    f_hw: {value: 0.98, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.0209, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 1028.1, unit: kPa, abs_tol: 0.051, origin: printed}
    q_s_k: {value: 15.422, unit: kPa, rel_tol: 0.0005, origin: recomputed}
---
title: "Effective stress 140 to 130 kPa, m = 0.8"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 1350 kPa, alpha_t: 0.015, sigma_v0: 140 kPa, sigma_v_hw: 130 kPa, m: 0.8}
expect:
  values:
    f_hw: {value: 0.99, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.0147, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 1330.1, unit: kPa, abs_tol: 0.051, origin: printed}
    q_s_k: {value: 19.952, unit: kPa, rel_tol: 0.0005, origin: recomputed}
---
title: "Effective stress 160 to 150 kPa, m = 0.8"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 1500 kPa, alpha_t: 0.015, sigma_v0: 160 kPa, sigma_v_hw: 150 kPa, m: 0.8}
expect:
  values:
    f_hw: {value: 0.99, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.0128, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 1480.8, unit: kPa, abs_tol: 0.051, origin: printed}
    q_s_k: {value: 22.211, unit: kPa, rel_tol: 0.0005, origin: recomputed}
---
title: "Effective stress 40 to 30 kPa, m = 0.9"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 600 kPa, alpha_t: 0.015, sigma_v0: 40 kPa, sigma_v_hw: 30 kPa, m: 0.9}
expect:
  values:
    f_hw: {value: 0.97, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.0284, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 582.98, unit: kPa, abs_tol: 0.0051, origin: printed}
    q_s_k: {value: 8.7448, unit: kPa, rel_tol: 0.0005, origin: recomputed}
---
title: "Effective stress 60 to 50 kPa, m = 0.9"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 750 kPa, alpha_t: 0.015, sigma_v0: 60 kPa, sigma_v_hw: 50 kPa, m: 0.9}
expect:
  values:
    f_hw: {value: 0.98, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.0181, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 736.45, unit: kPa, abs_tol: 0.0051, origin: printed}
    q_s_k: {value: 11.047, unit: kPa, rel_tol: 0.0005, origin: recomputed}
---
title: "Effective stress 80 to 70 kPa, m = 0.9"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 900 kPa, alpha_t: 0.015, sigma_v0: 80 kPa, sigma_v_hw: 70 kPa, m: 0.9}
expect:
  values:
    f_hw: {value: 0.99, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.0133, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 888.06, unit: kPa, abs_tol: 0.0051, origin: printed}
    q_s_k: {value: 13.321, unit: kPa, rel_tol: 0.0005, origin: recomputed}
---
title: "Effective stress 120 to 110 kPa, m = 0.9"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 1200 kPa, alpha_t: 0.015, sigma_v0: 120 kPa, sigma_v_hw: 110 kPa, m: 0.9}
expect:
  values:
    f_hw: {value: 0.99, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.0087, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 1189.60, unit: kPa, abs_tol: 0.0051, origin: printed}
    q_s_k: {value: 17.844, unit: kPa, rel_tol: 0.0005, origin: recomputed}
---
title: "Effective stress 140 to 130 kPa, m = 0.9"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 1350 kPa, alpha_t: 0.015, sigma_v0: 140 kPa, sigma_v_hw: 130 kPa, m: 0.9}
expect:
  values:
    f_hw: {value: 0.99, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.0074, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 1340.03, unit: kPa, abs_tol: 0.0051, origin: printed}
    q_s_k: {value: 20.1, unit: kPa, rel_tol: 0.0005, origin: recomputed}
---
title: "Effective stress 160 to 150 kPa, m = 0.9"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 1500 kPa, alpha_t: 0.015, sigma_v0: 160 kPa, sigma_v_hw: 150 kPa, m: 0.9}
expect:
  values:
    f_hw: {value: 0.99, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.0064, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 1490.35, unit: kPa, abs_tol: 0.0051, origin: printed}
    q_s_k: {value: 22.355, unit: kPa, rel_tol: 0.0005, origin: recomputed}
---
title: "Effective stress 20 to 5 kPa, m = 0.8"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 450 kPa, alpha_t: 0.015, sigma_v0: 20 kPa, sigma_v_hw: 5 kPa, m: 0.8}
expect:
  values:
    f_hw: {value: 0.76, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.2421, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 341.04, unit: kPa, abs_tol: 0.0051, origin: printed}
    q_s_k: {value: 5.1155, unit: kPa, rel_tol: 0.0005, origin: recomputed}
---
title: "Effective stress 40 to 25 kPa, m = 0.8"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 600 kPa, alpha_t: 0.015, sigma_v0: 40 kPa, sigma_v_hw: 25 kPa, m: 0.8}
expect:
  values:
    f_hw: {value: 0.91, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.0897, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 546.17, unit: kPa, abs_tol: 0.0051, origin: printed}
    q_s_k: {value: 8.1925, unit: kPa, rel_tol: 0.0005, origin: recomputed}
---
title: "Effective stress 60 to 45 kPa, m = 0.8"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 750 kPa, alpha_t: 0.015, sigma_v0: 60 kPa, sigma_v_hw: 45 kPa, m: 0.8}
expect:
  values:
    f_hw: {value: 0.94, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.0559, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 708.07, unit: kPa, abs_tol: 0.0051, origin: printed}
    q_s_k: {value: 10.621, unit: kPa, rel_tol: 0.0005, origin: recomputed}
---
title: "Effective stress 100 to 85 kPa, m = 0.8"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 1050 kPa, alpha_t: 0.015, sigma_v0: 100 kPa, sigma_v_hw: 85 kPa, m: 0.8}
expect:
  values:
    f_hw: {value: 0.97, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.0320, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 1016.42, unit: kPa, abs_tol: 0.0051, origin: printed}
    q_s_k: {value: 15.246, unit: kPa, rel_tol: 0.0005, origin: recomputed}
---
title: "Effective stress 120 to 105 kPa, m = 0.8"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 1200 kPa, alpha_t: 0.015, sigma_v0: 120 kPa, sigma_v_hw: 105 kPa, m: 0.8}
expect:
  values:
    f_hw: {value: 0.97, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.0264, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 1168.38, unit: kPa, abs_tol: 0.0051, origin: printed}
    q_s_k: {value: 17.526, unit: kPa, rel_tol: 0.0005, origin: recomputed}
---
title: "Effective stress 140 to 125 kPa, m = 0.8"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 1350 kPa, alpha_t: 0.015, sigma_v0: 140 kPa, sigma_v_hw: 125 kPa, m: 0.8}
expect:
  values:
    f_hw: {value: 0.98, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.0224, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 1319.75, unit: kPa, abs_tol: 0.0051, origin: printed}
    q_s_k: {value: 19.796, unit: kPa, rel_tol: 0.0005, origin: recomputed}
---
title: "Effective stress 20 to 5 kPa, m = 0.9"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 450 kPa, alpha_t: 0.015, sigma_v0: 20 kPa, sigma_v_hw: 5 kPa, m: 0.9}
expect:
  values:
    f_hw: {value: 0.87, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.1294, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 391.75, unit: kPa, abs_tol: 0.0051, origin: printed}
    q_s_k: {value: 5.8762, unit: kPa, rel_tol: 0.0005, origin: recomputed}
---
title: "Effective stress 40 to 25 kPa, m = 0.9"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 600 kPa, alpha_t: 0.015, sigma_v0: 40 kPa, sigma_v_hw: 25 kPa, m: 0.9}
expect:
  values:
    f_hw: {value: 0.95, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.0459, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 572.45, unit: kPa, abs_tol: 0.0051, origin: printed}
    q_s_k: {value: 8.5868, unit: kPa, rel_tol: 0.0005, origin: recomputed}
---
title: "Effective stress 80 to 65 kPa, m = 0.9"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 900 kPa, alpha_t: 0.015, sigma_v0: 80 kPa, sigma_v_hw: 65 kPa, m: 0.9}
expect:
  values:
    f_hw: {value: 0.98, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.0205, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 881.51, unit: kPa, abs_tol: 0.0051, origin: printed}
    q_s_k: {value: 13.223, unit: kPa, rel_tol: 0.0005, origin: recomputed}
---
title: "Effective stress 100 to 85 kPa, m = 0.9"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 1050 kPa, alpha_t: 0.015, sigma_v0: 100 kPa, sigma_v_hw: 85 kPa, m: 0.9}
expect:
  values:
    f_hw: {value: 0.98, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.0161, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 1033.07, unit: kPa, abs_tol: 0.0051, origin: printed}
    q_s_k: {value: 15.496, unit: kPa, rel_tol: 0.0005, origin: recomputed}
---
title: "Effective stress 120 to 105 kPa, m = 0.9"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 1200 kPa, alpha_t: 0.015, sigma_v0: 120 kPa, sigma_v_hw: 105 kPa, m: 0.9}
expect:
  values:
    f_hw: {value: 0.99, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.0133, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 1184.08, unit: kPa, abs_tol: 0.0051, origin: printed}
    q_s_k: {value: 17.761, unit: kPa, rel_tol: 0.0005, origin: recomputed}
---
title: "Effective stress 160 to 145 kPa, m = 0.9"
source: "Deltares 2016, Appendix C"
ruleset: dike-nail@deltares-2016
inputs:
  D: 150 mm
  L: 10 m
  L_active: 0 m
  pattern: rectangular
  s_h: 3 m
  s_v: 3 m
  layers:
    - {start: 0 m, soil: clay, q_c: 1500 kPa, alpha_t: 0.015, sigma_v0: 160 kPa, sigma_v_hw: 145 kPa, m: 0.9}
expect:
  values:
    f_hw: {value: 0.99, unit: "-", abs_tol: 0.0051, origin: printed}
    hw_loss: {value: 0.0098, unit: "-", abs_tol: 0.000051, origin: printed}
    q_c_hw: {value: 1485.31, unit: kPa, abs_tol: 0.0051, origin: printed}
    q_s_k: {value: 22.28, unit: kPa, rel_tol: 0.0005, origin: recomputed}

# What all versions share. Each version adds V_Rd_0 and V_Rd.

rules:
  d:
    clause: &thread {en: metric thread, nl: metrische schroefdraad}
    quoted_in: De Gelder (2022), appendix 5.1
    lookup: size
    table: {M6: 6, M8: 8, M10: 10, M12: 12, M16: 16, M20: 20, M24: 24, M27: 27, M30: 30, M36: 36, M39: 39, M42: 42, M48: 48, M56: 56, M64: 64, M80: 80}
  A_s:
    clause: *thread
    quoted_in:
      en: De Gelder (2022), appendix 5.1; M39 from public design notes
      nl: De Gelder (2022), bijlage 5.1; M39 uit openbare ontwerpnotities
    lookup: size
    table:
      {M6: 20.1, M8: 36.6, M10: 58, M12: 84.3, M16: 157, M20: 245, M24: 353, M27: 459, M30: 561, M36: 817, M39: 976,
       M42: 1120, M48: 1470, M56: 2030, M64: 2676, M80: 4344}
  f_yb:
    clause: EN 1993-1-8, Table 3.1
    quoted_in: &summaries {en: public summaries of the standard, nl: openbare samenvattingen van de norm}
    lookup: grade
    table: {"4.6": 240, "4.8": 320, "5.6": 300, "5.8": 400, "6.8": 480, "8.8": 640, "10.9": 900}
  f_ub:
    clause: EN 1993-1-8, Table 3.1
    quoted_in: *summaries
    lookup: grade
    table: {"4.6": 400, "4.8": 400, "5.6": 500, "5.8": 500, "6.8": 600, "8.8": 800, "10.9": 1000}
  n:
    clause: &layout {en: layout of the joint, nl: opbouw van de verbinding}
    basis: derived
    formula: n_x * n_y
  d_s:
    clause: De Gelder (2022), 2.4, eq. 2
    formula: sqrt(4 * A_s / pi)
  W_el:
    clause: De Gelder (2022), 3.2, eq. 5
    formula: pi * d_s**3 / 32
  M0_Rk_s:
    clause: De Gelder (2022), 3.2, eq. 4
    basis: convention
    note:
      en: >-
        The study has 1.5 f_yb and public design notes on EN 1992-4 have 1.2 f_ub; the lesser is taken. They agree for
        classes 4.8, 5.8, 6.8 and 8.8. A product's ETA governs.
      nl: >-
        Het onderzoek geeft 1,5 f_yb en openbare ontwerpnotities bij EN 1992-4 geven 1,2 f_ub; de kleinste is
        aangehouden. Voor de klassen 4.8, 5.8, 6.8 en 8.8 zijn zij gelijk. De ETA van een product gaat voor.
    formula: W_el * min(1.5 * f_yb, 1.2 * f_ub)

  flush: {clause: *layout, basis: derived, formula: t_gap == 0}
  grouted: {clause: *layout, basis: derived, formula: not flush and fill == "grout"}
  packed: {clause: *layout, basis: derived, formula: not flush and fill == "steel"}

  N_1:
    clause: &shares {en: distribution of the load, nl: verdeling van de belasting}
    basis: derived
    cases:
      - if: has_moment or given(N_Ed_1)
        formula: max(N_Ed_1, N_Ed / n)
      - formula: N_Ed / n
  tension: {clause: *shares, basis: derived, formula: N_1 > 0}
  combined: {clause: *shares, basis: derived, formula: tension and V_Ed > 0}

  V_Rd_group: {clause: *shares, basis: derived, formula: n * V_Rd}
  uc_shear:
    clause: {en: demand over resistance, nl: belasting gedeeld door weerstand}
    basis: derived
    applies: V_Rd_group > 0
    formula: V_Ed / V_Rd_group
  beta:
    clause: De Gelder (2022), 3.6, eq. 12
    formula: V_Rd / V_Rd_0
  V_Rd_ref:
    clause: De Gelder (2022), 5.2
    formula: 0.6 * A_s * f_ub / 1.25
  beta_ref:
    clause: De Gelder (2022), 5.2
    formula: V_Rd / V_Rd_ref

warnings:
  strengths-reversed:
    clause: EN 1993-1-8, Table 3.1
    applies: f_yb > f_ub
    text:
      en: The yield strength of {f_yb} lies above the tensile strength of {f_ub}, which no steel has. Give both or neither.
      nl: De vloeigrens van {f_yb} ligt boven de treksterkte van {f_ub}, wat bij geen staal voorkomt. Geef beide op of geen van beide.

notes:
  premises:
    clause: *layout
    basis: convention
    text:
      en: >-
        The plate is of steel and touches each anchor over at least half its thickness. The anchors have no sleeves and
        take equal shares of the shear. Default factors are the recommended ones, without a national annex.
      nl: >-
        De plaat is van staal en ligt over ten minste de halve dikte tegen elk anker aan. De ankers hebben geen hulzen en
        nemen elk een gelijk deel van de afschuifkracht op. Standaardfactoren zijn de aanbevolen waarden, zonder nationale bijlage.

not_covered:
  concrete: {en: "The concrete: it is not checked at all", nl: "Het beton: dat wordt in het geheel niet getoetst"}
  plate: {en: "Bearing on the plate, punching, plate bending and prying", nl: "Stuik, pons, buiging van de plaat en wrikkrachten"}
  special-bolts:
    en: Countersunk heads, a second shear plane, long joints, and the factor 0.85 for M12 and M14 bolts in holes with 2 mm clearance
    nl: Verzonken koppen, een tweede afschuifvlak, lange verbindingen, en de factor 0,85 voor bouten M12 en M14 in gaten met 2 mm speling
  displacement:
    en: Displacement; the tests failed at up to 50 mm
    nl: Verplaatsing; de proeven bezweken bij verplaatsingen tot 50 mm
  load-types: {en: "Fatigue, earthquake and fire", nl: "Vermoeiing, aardbeving en brand"}

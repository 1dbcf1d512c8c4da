# For the versions of which only a rule for steel in shear is known.

extends: [_common, _anchors-only]

rules:
  V_Rd_0:
    clause: De Gelder (2022), 2.4, eq. 2
    note:
      en: The study takes 0.6 for every class under this version.
      nl: Het onderzoek houdt bij deze versie voor elke klasse 0,6 aan.
    formula: 0.6 * A_s * f_ub / gamma_M2

checks:
  steel-tension:
    clause: &no-rule {en: no rule in the sources, nl: geen regel in de bronnen}
    applies: tension
    holds: false
    otherwise: out-of-scope
    if_not_applicable: {en: No anchor is in tension., nl: Geen anker is op trek belast.}
    if_not_met:
      en: This version covers shear only. Check the tension of {N_1} in an anchor elsewhere.
      nl: Deze versie dekt alleen afschuiving. Toets de trekkracht van {N_1} in een anker elders.
  steel-interaction:
    clause: *no-rule
    applies: combined
    holds: false
    otherwise: out-of-scope
    if_not_applicable: {en: Tension and shear need not be combined., nl: Trek en afschuiving hoeven niet te worden gecombineerd.}
    if_not_met:
      en: This version covers shear only. Check the combination with tension elsewhere.
      nl: Deze versie dekt alleen afschuiving. Toets de combinatie met trek elders.

not_covered:
  tension: {en: The anchor steel in tension, nl: Het ankerstaal op trek}

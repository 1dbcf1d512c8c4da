extends: en1992-4-2018
title: ETAG 001 (2010)
document:
  en: EOTA ETAG 001, Annex C (1997, amended 2010), with TR 029
  nl: EOTA ETAG 001, bijlage C (1997, gewijzigd in 2010), met TR 029
standing: superseded
known_through:
  en: De Gelder (2022), 2.5, with the B+BTec and Halfen printouts in its appendix 2; public implementations
  nl: De Gelder (2022), 2.5, met de uitdraaien van B+BTec en Halfen in bijlage 2; openbare implementaties
summary:
  en: >-
    The forerunner of EN 1992-4 for post-installed anchors, which some suppliers' programs still follow. It has one shear
    factor for every class, no grout rule, and takes the cube strength for the concrete cone.
  nl: >-
    De voorloper van EN 1992-4 voor achteraf aangebrachte ankers, die sommige programma's van leveranciers nog volgen. Zij
    kent één afschuiffactor voor elke klasse, geen mortelregel, en rekent de betonkegel met de kubusdruksterkte.

removes:
  limits: [normal-holes]
  notes: [grout-rule-declined, grout-rule-cracked, grout-rule-one-row, grout-rule-spacing, grout-rule-tension, grout-rule-thickness]

rules:
  k_6:
    clause: ETAG 001, Annex C, eq. 5.4
    quoted_in: De Gelder (2022), 2.5
    formula: 0.5
  route:
    clause: ETAG 001, Annex C
    basis: unverified
    note:
      en: >-
        There is no grout rule. The conditions for leaving out the lever arm are taken from EN 1992-4, and oversize holes
        are taken to need the lever arm.
      nl: >-
        Er is geen mortelregel. De voorwaarden om de hefboomarm weg te laten zijn overgenomen uit EN 1992-4, en bij
        overmaatse gaten is met hefboomarm gerekend.
    cases:
      - if: not oversize_holes and (flush or (bed and t_gap <= d/2))
        formula: 1
      - formula: 3
  f_ck_cube:
    clause: {en: concrete class, nl: betonsterkteklasse}
    lookup: concrete
    table: {C20/25: 25, C25/30: 30, C30/37: 37, C35/45: 45, C40/50: 50, C45/55: 55, C50/60: 60}
  k_1:
    clause: ETAG 001, Annex C
    quoted_in: &implementations {en: public implementations of the guideline, nl: openbare implementaties van de richtlijn}
    cases:
      - if: cracked
        formula: 7.2
      - formula: 10.1
        basis: inferred
        note:
          en: This value gives the B+BTec printouts in De Gelder (2022), appendix 2.2.
          nl: Deze waarde geeft de uitdraaien van B+BTec in De Gelder (2022), bijlage 2.2.
  N0_Rk_c:
    clause: ETAG 001, Annex C
    quoted_in: *implementations
    formula: k_1 * sqrt(f_ck_cube / 1[MPa]) * (h_ef / 1[mm])**1.5 * 1[N]
  s_cr_Np:
    clause: TR 029
    quoted_in: *implementations
    applies: anchor_type == "bonded"
    cases:
      - if: given(tau_Rk_ucr)
        formula: min(3 * h_ef, 20 * d * sqrt(tau_Rk_ucr / 7.5[MPa]))
      - formula: 3 * h_ef
        basis: convention
        note:
          en: Without the bond strength in uncracked concrete the upper bound is taken, which is on the safe side.
          nl: Zonder de aanhechtsterkte in ongescheurd beton is de bovengrens aangehouden, wat aan de veilige kant ligt.

checks:
  steel-shear:
    clause: ETAG 001, Annex C
    quoted_in: De Gelder (2022), 2.5 and appendix 2.2
    demand: V_Ed
    resistance: V_Rd_group
  pry-out:
    clause: TR 029, eq. 5.7a
    quoted_in: De Gelder (2022), appendix 2.2
    applies: V_Ed > 0
    demand: V_Ed
    resistance: V_Rd_cp
    if_not_applicable: {en: There is no shear., nl: Er is geen afschuifkracht.}
  pry-out-bond:
    clause: TR 029, eq. 5.7
    quoted_in: De Gelder (2022), appendix 2.2
    applies: V_Ed > 0 and anchor_type == "bonded"
    demand: V_Ed
    resistance: V_Rd_cp_p
    if_not_applicable: {en: It concerns bonded anchors in shear only., nl: Dit betreft alleen lijmankers op afschuiving.}

limits:
  post-installed:
    title: {en: the anchors are mechanical or bonded, nl: de ankers zijn mechanische ankers of lijmankers}
    clause: ETAG 001, Annex C
    holds: anchor_type in ["mechanical", "bonded"]
    bounds: version
    outside: {en: The guideline concerns post-installed anchors., nl: De richtlijn betreft achteraf aangebrachte ankers.}
  no-interaction:
    title: {en: tension and shear do not act together, nl: trek en afschuiving treden niet samen op}
    clause: {en: no rule in the sources, nl: geen regel in de bronnen}
    holds: not combined
    bounds: [uc_interaction]
    outside:
      en: The sources do not quote the guideline's rule for the combination. The figure shown is that of EN 1992-4.
      nl: De bronnen noemen de regel van de richtlijn voor de combinatie niet. Het getoonde getal is dat van EN 1992-4.

warnings:
  steel-factors:
    clause: ETAG 001, Annex C
    basis: unverified
    applies: grade not in ["5.8", "8.8"] and not (given(gamma_Ms_V) and given(gamma_Ms_N))
    text:
      en: The partial factors for steel are those of EN 1992-4. The printouts confirm them for classes 5.8 and 8.8 only.
      nl: De partiële factoren voor staal zijn die van EN 1992-4. De uitdraaien bevestigen ze alleen voor de klassen 5.8 en 8.8.

notes:
  cited-by-successor:
    clause: ETAG 001, Annex C
    basis: convention
    text:
      en: Rules for which the sources show no difference from EN 1992-4 are cited by their clause in that standard.
      nl: Regels waarvoor de bronnen geen verschil met EN 1992-4 laten zien, zijn aangehaald met hun artikel in die norm.

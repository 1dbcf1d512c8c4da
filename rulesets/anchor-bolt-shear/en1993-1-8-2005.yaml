extends: _common
title: EN 1993-1-8 (2005)
document: NEN-EN 1993-1-8, Design of joints, Table 3.4, 3.6.1 and 6.2.2
standing: in-force
known_through:
  en: De Gelder, Afschuifcapaciteit van ankers met mortelgevulde stelruimte (2022), eq. 2, 8 and 11; public design notes and software manuals
  nl: De Gelder, Afschuifcapaciteit van ankers met mortelgevulde stelruimte (2022), vgl. 2, 8 en 11; openbare ontwerpnotities en softwarehandleidingen
summary:
  en: >-
    The steel code. An anchor gets one reduced shear resistance, whatever the thickness of the grout, and friction under
    the plate may be added. A bolt through packings has a reduction of its own.
  nl: >-
    De staalnorm. Een anker krijgt één gereduceerde afschuifweerstand, ongeacht de dikte van de mortelvoeg, en de wrijving
    onder de voetplaat mag worden meegeteld. Een bout door vulplaten heeft een eigen reductie.

rules:
  c_cut:
    clause: EN 1993-1-8, 3.6.1(3)
    quoted_in: &manuals {en: public software manuals, nl: openbare softwarehandleidingen}
    cases:
      - if: cut_thread
        formula: 0.85
      - formula: 1

  # Shear
  alpha_v:
    clause: EN 1993-1-8, Table 3.4
    quoted_in: De Gelder (2022), 8.3
    cases:
      - if: not thread_in_shear
        formula: 0.6
      - lookup: grade
        table: {"4.6": 0.6, "4.8": 0.5, "5.6": 0.6, "5.8": 0.5, "6.8": 0.5, "8.8": 0.6, "10.9": 0.5}
  A:
    clause: EN 1993-1-8, Table 3.4
    quoted_in: De Gelder (2022), 8.3
    cases:
      - if: thread_in_shear
        formula: A_s
      - formula: pi * d**2 / 4
  V_Rd_0:
    clause: EN 1993-1-8, Table 3.4
    quoted_in: De Gelder (2022), 2.4, eq. 2
    formula: c_cut * alpha_v * f_ub * A / gamma_M2
  alpha_bc:
    clause: EN 1993-1-8, 6.2.2(7)
    quoted_in: De Gelder (2022), 3.3.1, eq. 8
    applies: joint == "anchor"
    formula: 0.44 - 0.0003 * f_yb / 1[MPa]
  beta_p:
    clause: EN 1993-1-8, 3.6.1(12)
    quoted_in: De Gelder (2022), 3.3.4, eq. 11
    applies: joint == "bolt"
    cases:
      - if: t_gap <= d/3
        formula: 1
      - formula: 9*d / (8*d + 3*t_gap)
  V_Rd:
    clause: EN 1993-1-8, 6.2.2(7)
    quoted_in: De Gelder (2022), 3.3.1, eq. 8
    cases:
      - if: joint == "anchor"
        formula: min(V_Rd_0, alpha_bc * f_ub * A_s / gamma_M2)
        note: {en: The reduction also holds without a stand-off., nl: De reductie geldt ook zonder stelruimte.}
      - formula: beta_p * V_Rd_0
        clause: EN 1993-1-8, 3.6.1(12)
        quoted_in: De Gelder (2022), 3.3.4, eq. 11
  uplift:
    clause: EN 1993-1-8, 6.2.2(6)
    basis: convention
    note:
      en: Tension in the anchors without a moment lifts the whole plate, so no compression can act on the grout.
      nl: Trek in de ankers zonder moment tilt de hele voetplaat op, zodat er geen druk op de mortel kan staan.
    formula: N_Ed > 0 and not has_moment
  F_f_Rd:
    clause: EN 1993-1-8, 6.2.2(6)
    quoted_in: &notes {en: public design notes, nl: openbare ontwerpnotities}
    cases:
      - if: joint == "anchor" and grouted and not uplift
        formula: C_fd * N_c_Ed
      - formula: 0
  V_Rd_group:
    clause: EN 1993-1-8, 6.2.2(5) and (8)
    quoted_in: *notes
    cases:
      - if: joint == "anchor" and oversize_holes
        formula: F_f_Rd
        note:
          en: Anchors in oversize holes do not count. De Gelder (2022), 4.2.1, says that they do; the code is followed.
          nl: Ankers in overmaatse gaten tellen niet mee. Volgens De Gelder (2022), 4.2.1, doen zij dat wel; de norm is gevolgd.
      - formula: F_f_Rd + n * V_Rd

  # Tension
  N_Rd:
    clause: EN 1993-1-8, Table 3.4
    quoted_in: *manuals
    formula: c_cut * 0.9 * f_ub * A_s / gamma_M2
  uc_tension:
    clause: EN 1993-1-8, Table 3.4
    quoted_in: *manuals
    applies: tension
    formula: N_1 / N_Rd
  waived:
    clause: De Gelder (2022), 3.3.1
    formula: not combine_tension and joint == "anchor" and grouted
  combined:
    clause: EN 1993-1-8, Table 3.4
    quoted_in: *notes
    formula: tension and V_Ed > 0 and not waived
  uc_interaction:
    clause: EN 1993-1-8, Table 3.4
    quoted_in: *notes
    basis: convention
    note:
      en: >-
        The shear that friction leaves is held against the reduced resistance. De Gelder (2022), 3.3.1, argues that this
        resistance needs no combination with tension, but no such clause was found in the code.
      nl: >-
        De afschuifkracht die na de wrijving overblijft is getoetst aan de gereduceerde weerstand. Volgens De Gelder (2022),
        3.3.1, hoeft die weerstand niet met trek te worden gecombineerd, maar zo'n artikel is in de norm niet gevonden.
    applies: combined
    formula: max(V_Ed - F_f_Rd, 0) / (n * V_Rd) + N_1 / (1.4 * N_Rd)

checks:
  steel-shear:
    clause: EN 1993-1-8, Table 3.4 and 6.2.2
    quoted_in: De Gelder (2022), 3.3.1 and 3.3.4
    demand: V_Ed
    resistance: V_Rd_group
  steel-tension:
    clause: EN 1993-1-8, Table 3.4
    quoted_in: *manuals
    applies: tension
    demand: N_1
    resistance: N_Rd
    if_not_applicable: {en: No anchor is in tension., nl: Geen anker is op trek belast.}
  steel-interaction:
    clause: EN 1993-1-8, Table 3.4
    quoted_in: *notes
    applies: combined
    demand: uc_interaction
    resistance: 1
    if_not_applicable: {en: Tension and shear need not be combined., nl: Trek en afschuiving hoeven niet te worden gecombineerd.}

limits:
  anchor-fill:
    title: {en: the plate lies flush or on grout, nl: de voetplaat ligt direct aan of op mortel}
    clause: EN 1993-1-8, 6.2.2
    quoted_in: De Gelder (2022), 3.3.1
    applies: joint == "anchor"
    holds: flush or grouted
    bounds: &shear [V_Rd, V_Rd_group]
    outside:
      en: The code has no rule for anchors across an open gap or through packings.
      nl: De norm heeft geen regel voor ankers met een open stelruimte of met vulplaten.
  yield-range:
    title: {en: the yield strength is 235 to 640 MPa, nl: de vloeigrens is 235 tot en met 640 MPa}
    clause: EN 1993-1-8, 6.2.2(7)
    quoted_in: *notes
    applies: joint == "anchor"
    holds: 235[MPa] <= f_yb <= 640[MPa]
    bounds: *shear
    outside: {en: "The code has no rule for anchors with {f_yb}.", nl: "De norm heeft geen regel voor ankers met {f_yb}."}
  bolt-fill:
    title: {en: the bolted plates lie flush or on packings, nl: de geboute platen liggen direct aan of op vulplaten}
    clause: EN 1993-1-8, 3.6.1(12)
    quoted_in: De Gelder (2022), 3.3.4
    applies: joint == "bolt"
    holds: flush or packed
    bounds: *shear
    outside:
      en: The code has no rule for bolts across an open gap or through grout.
      nl: De norm heeft geen regel voor bouten met een open tussenruimte of met mortel.

warnings:
  thick-grout:
    clause: De Gelder (2022), 8.2
    applies: joint == "anchor" and t_gap > 3*d
    text:
      en: >-
        The stand-off of {t_gap} exceeds three times the diameter. The code sets no limit, but De Gelder advises a shear
        nib or a reinforced joint there: the resistance then leans on friction, and the anchors deform much.
      nl: >-
        De stelruimte van {t_gap} is groter dan driemaal de diameter. De norm stelt geen grens, maar De Gelder raadt dan een
        afschuifnok of een gewapende voeg aan: de weerstand steunt dan op wrijving, en de ankers vervormen sterk.
  interaction-waived:
    clause: De Gelder (2022), 3.3.1 and 8.3
    applies: waived and V_Ed > 0 and (has_moment or tension)
    text:
      en: >-
        The design claims that tension and shear need not be combined, since the reduced shear resistance includes the
        tension. That is De Gelder's argument; no such clause was found in EN 1993-1-8.
      nl: >-
        Het ontwerp stelt dat trek en afschuiving niet hoeven te worden gecombineerd, omdat de trek in de gereduceerde
        afschuifweerstand is verwerkt. Dat is het betoog van De Gelder; in EN 1993-1-8 is zo'n artikel niet gevonden.

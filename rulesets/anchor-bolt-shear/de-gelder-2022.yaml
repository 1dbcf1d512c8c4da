extends: en1993-1-8-2005
title: De Gelder (2022)
document: A. de Gelder, Afschuifcapaciteit van ankers met mortelgevulde stelruimte, BV/BmS 17803 (2022), 8.3
standing: proposal
summary:
  en: >-
    A graduation study's proposal for EN 1993-1-8: one factor for the stand-off, for anchors and bolts alike, with limits
    on the gap and its fill. Anchors in oversize holes count.
  nl: >-
    Het voorstel van een afstudeeronderzoek voor EN 1993-1-8: één factor voor de stelruimte, voor ankers en bouten, met
    grenzen aan de stelruimte en haar vulling. Ankers in overmaatse gaten tellen mee.

removes:
  rules: [alpha_bc, beta_p]
  limits: [anchor-fill, bolt-fill]
  warnings: [thick-grout]

rules:
  beta_0:
    clause: De Gelder (2022), 8.3, eq. 15
    cases:
      - if: t_gap <= d/3
        formula: 1
      - if: packed and n_packs > 1
        formula: 9*d / (8*d + 3*t_gap)
        note:
          en: As printed, although for class 8.8 several packings get more than one packing, while 8.1 finds them worse.
          nl: Zoals afgedrukt, al krijgen meerdere vulplaten bij klasse 8.8 meer dan één vulplaat, terwijl zij volgens 8.1 ongunstiger zijn.
      - formula: 0.745 - 0.0005 * f_yb / 1[MPa]
        basis: inferred
        note:
          en: >-
            The strength in the formula is illegible; only f_yb gives the printed 0.625 for class 4.6. For 8.8 it gives
            0.425, where 8.4.2 prints 0.438 and Table 8-1 prints 0.428. Classes 4.8, 5.8 and 6.8 come out about 15 % below EN 1993-1-8.
          nl: >-
            De sterkte in de formule is onleesbaar; alleen f_yb geeft de afgedrukte 0,625 voor klasse 4.6. Voor 8.8 volgt
            0,425, waar 8.4.2 0,438 noemt en tabel 8-1 0,428. De klassen 4.8, 5.8 en 6.8 komen ongeveer 15 % onder EN 1993-1-8 uit.
  V_Rd:
    clause: De Gelder (2022), 8.3, eq. 15
    formula: beta_0 * V_Rd_0
  V_Rd_group:
    clause: De Gelder (2022), 8.3
    basis: convention
    note:
      en: >-
        The factor includes the effect of oversize holes. Friction, tension and their combination stay as in EN 1993-1-8,
        since the proposal withdraws none of them.
      nl: >-
        Het effect van overmaatse gaten is in de factor verwerkt. Wrijving, trek en de combinatie blijven als in
        EN 1993-1-8, omdat het voorstel geen daarvan intrekt.
    formula: F_f_Rd + n * V_Rd
  waived:
    clause: De Gelder (2022), 8.1 and 8.3
    basis: convention
    note:
      en: Up to a third of the diameter nothing is reduced, so there the combination cannot be waived.
      nl: Tot een derde van de diameter wordt niets gereduceerd, dus daar is geen vrijstelling van de combinatie mogelijk.
    formula: not combine_tension and joint == "anchor" and grouted and t_gap > d/3

checks:
  steel-shear:
    clause: De Gelder (2022), 8.3, eq. 15
    demand: V_Ed
    resistance: V_Rd_group

limits:
  size-range:
    title: {en: the size is M12 to M39, nl: de draadmaat is M12 tot en met M39}
    clause: De Gelder (2022), 8.2
    holds: 12[mm] <= d <= 39[mm]
    bounds: [V_Rd]
  yield-range:
    title: {en: the yield strength is 240 to 640 MPa, nl: de vloeigrens is 240 tot en met 640 MPa}
    clause: De Gelder (2022), 8.2
    holds: 240[MPa] <= f_yb <= 640[MPa]
    bounds: [V_Rd]
    outside: {en: The proposal is for classes 4.6 to 8.8., nl: Het voorstel geldt voor de klassen 4.6 tot en met 8.8.}
  filled-gap:
    title:
      en: any gap is filled with packings or, under a base plate, with grout
      nl: een stelruimte is gevuld met vulplaten of, onder een voetplaat, met mortel
    clause: De Gelder (2022), 8.3
    holds: flush or packed or (grouted and joint == "anchor")
    bounds: [V_Rd]
  gap-to-diameter:
    title: {en: the stand-off is at most three times the diameter, nl: de stelruimte is ten hoogste driemaal de diameter}
    clause: De Gelder (2022), 8.1 and 8.3
    holds: t_gap <= 3*d
    bounds: [V_Rd]
    outside: {en: Use a shear nib or a reinforced joint., nl: Pas een afschuifnok of een gewapende voeg toe.}
  gap-to-plate:
    title:
      en: the stand-off is at most 0.2 times the width of the plate
      nl: de stelruimte is ten hoogste 0,2 maal de breedte van de voetplaat
    clause: De Gelder (2022), 8.1 and 8.3
    note:
      en: The study credits this limit to EN 1992-1-1; it is from EN 1993-1-8, 6.2.5(7).
      nl: Het onderzoek schrijft deze grens toe aan EN 1992-1-1; zij komt uit EN 1993-1-8, 6.2.5(7).
    applies: joint == "anchor" and not flush
    holds: t_gap <= 0.2 * b_min
    bounds: [V_Rd]
  grout-strength:
    title: {en: the grout has a strength of at least 30 MPa, nl: de mortel heeft een druksterkte van ten minste 30 MPa}
    clause: De Gelder (2022), 8.1
    applies: joint == "anchor" and grouted
    holds: f_grout >= 30[MPa]
    bounds: [V_Rd]
  full-bed:
    title: {en: the grout lies under the whole plate, nl: de mortel ligt onder de hele voetplaat}
    clause: De Gelder (2022), 8.1
    applies: joint == "anchor" and grouted
    holds: grout_full
    bounds: [V_Rd]
  packings:
    title:
      en: there are at most three packings, between parallel faces that close all round
      nl: er zijn ten hoogste drie vulplaten, tussen evenwijdige vlakken die rondom aansluiten
    clause: De Gelder (2022), 8.1 and 8.3
    applies: joint == "anchor" and packed
    holds: n_packs <= 3 and faces_parallel
    bounds: [V_Rd]
    outside: {en: Fill the gap with grout., nl: Vul de stelruimte met mortel.}

extends: [de-gelder-2022, _anchors-only]
title: {en: "De Gelder (2022), upper bound", nl: "De Gelder (2022), bovengrens"}
document: A. de Gelder, Afschuifcapaciteit van ankers met mortelgevulde stelruimte, BV/BmS 17803 (2022), 8.4.2
standing: proposal
summary:
  en: >-
    The proposal with further factors for nuts, holes and the number of rows. Its author has not validated them and
    offers them for research, so this version is not for design.
  nl: >-
    Het voorstel met extra factoren voor moeren, gaten en het aantal ankerrijen. De auteur heeft ze niet gevalideerd en
    draagt ze aan voor onderzoek; deze versie is dus niet bedoeld om mee te ontwerpen.

removes:
  rules: [waived]
  warnings: [interaction-waived]

rules:
  alpha_n:
    clause: De Gelder (2022), 8.4.2, eq. 16
    cases:
      - if: levelling_nut and clamping_nut
        formula: 1.5
      - if: levelling_nut or clamping_nut
        formula: 1.2
      - formula: 1
  alpha_h:
    clause: De Gelder (2022), 8.4.2, eq. 16
    cases:
      - if: oversize_holes
        formula: 0.8
      - formula: 1
  alpha_i:
    clause: De Gelder (2022), 8.4.2, eq. 16
    formula: min(1, 2 / n_x)
  V_Rd:
    clause: De Gelder (2022), 8.4.2, eq. 16
    basis: inferred
    note:
      en: >-
        The term for the rows looks like a factor, but only as an exponent does it give Table 8-1. The cap at 1 is added:
        a stand-off cannot make an anchor stronger.
      nl: >-
        De term voor de rijen lijkt een factor, maar geeft alleen als exponent tabel 8-1. De begrenzing op 1 is toegevoegd:
        een stelruimte kan een anker niet sterker maken.
    formula: min(1, alpha_n * alpha_h * beta_0**alpha_i) * V_Rd_0
  combined:
    clause: De Gelder (2022), 8.1
    note:
      en: With a raised shear resistance the combination cannot be waived.
      nl: Bij een verhoogde afschuifweerstand is geen vrijstelling van de combinatie mogelijk.
    formula: tension and V_Ed > 0

checks:
  steel-shear:
    clause: De Gelder (2022), 8.4.2, eq. 16
    demand: V_Ed
    resistance: V_Rd_group

warnings:
  not-for-design:
    clause: De Gelder (2022), 8.4.2
    text:
      en: This is a possible upper bound that its author has not validated. Do not design with it.
      nl: Dit is een mogelijke bovengrens die de auteur niet heeft gevalideerd. Ontwerp er niet mee.

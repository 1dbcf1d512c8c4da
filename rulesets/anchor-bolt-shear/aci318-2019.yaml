extends: _shear-only
title: ACI 318-19
document:
  en: ACI 318-19, 17.7.1.2.1, in the Eurocode format of De Gelder (2022)
  nl: ACI 318-19, 17.7.1.2.1, in de Eurocode-schrijfwijze van De Gelder (2022)
standing: in-force
known_through: De Gelder (2022), 3.3.3
summary:
  en: >-
    The code in force in the USA, here for comparison only. A grout bed of any thickness leaves 80 % of the shear resistance.
  nl: >-
    De norm die in de Verenigde Staten geldt, hier alleen ter vergelijking. Een mortelvoeg van elke dikte laat 80 % van de
    afschuifweerstand over.

rules:
  V_Rd:
    clause: ACI 318-19, 17.7.1.2.1
    quoted_in: De Gelder (2022), 3.3.3, eq. 10
    cases:
      - if: grouted
        formula: 0.8 * V_Rd_0
        note:
          en: The study's text speaks of a reduction of 80 %; its equation has the factor 0.8.
          nl: De tekst van het onderzoek spreekt van een reductie van 80 %; de vergelijking heeft de factor 0,8.
      - formula: V_Rd_0

checks:
  steel-shear:
    clause: ACI 318-19, 17.7.1.2.1
    quoted_in: De Gelder (2022), 3.3.3, eq. 10
    demand: V_Ed
    resistance: V_Rd_group

limits:
  anchor-fill:
    title: {en: the plate lies flush or on grout, nl: de voetplaat ligt direct aan of op mortel}
    clause: ACI 318-19, 17.7.1.2.1
    quoted_in: De Gelder (2022), 3.3.3
    holds: flush or grouted
    bounds: [V_Rd]

warnings:
  comparison-only:
    clause: De Gelder (2022), 3.3.3
    text:
      en: >-
        This is no check to ACI 318, which has a strength reduction factor of 0.65 and load factors of its own where this
        version has a partial factor. Four Stevin tests on class 8.8 lie below its factor 0.8. Use it for comparison only.
      nl: >-
        Dit is geen toets volgens ACI 318; die norm heeft een sterktereductiefactor van 0,65 en eigen belastingfactoren waar
        deze versie een partiële factor heeft. Vier Stevin-proeven op klasse 8.8 liggen onder de factor 0,8. Gebruik haar alleen ter vergelijking.

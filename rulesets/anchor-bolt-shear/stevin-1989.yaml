extends: _shear-only
title: Stevin (1989)
document: >-
  Bouwman, Gresnigt, Romeijn, Onderzoek naar de bevestiging van stalen voetplaten aan funderingen van beton (TU Delft, 1989);
  NEN 6772, 11.7.2.3.3
standing: superseded
known_through: De Gelder (2022), 5.1.1
summary:
  en: >-
    The rule from the tests at the Stevin laboratory, which became NEN 6772. EN 1993-1-8 interpolates between its two
    factors. They include the effect of tension.
  nl: >-
    De regel uit de proeven in het Stevin-laboratorium, die in NEN 6772 is opgenomen. EN 1993-1-8 interpoleert tussen haar
    twee factoren. Het effect van trek is daarin verwerkt.

rules:
  alpha_bc:
    clause: NEN 6772, 11.7.2.3.3
    quoted_in: De Gelder (2022), 5.1.1
    cases:
      - if: grade == "4.6"
        formula: 0.375
      - if: grade == "8.8"
        formula: 0.25
      - formula: absent
  V_Rd:
    clause: NEN 6772, 11.7.2.3.3
    quoted_in: De Gelder (2022), 5.1.1
    formula: alpha_bc * A_s * f_ub / gamma_M2
  combined:
    clause: Bouwman, Gresnigt and Romeijn (1989), p. 41
    quoted_in: De Gelder (2022), 3.3.1
    note: {en: The shear factor includes the effect of tension., nl: Het effect van trek is in de afschuiffactor verwerkt.}
    formula: false

checks:
  steel-shear:
    clause: NEN 6772, 11.7.2.3.3
    quoted_in: De Gelder (2022), 5.1.1
    demand: V_Ed
    resistance: V_Rd_group

limits:
  on-grout:
    title: {en: the plate lies on grout, nl: de voetplaat ligt op mortel}
    clause: &report Bouwman, Gresnigt and Romeijn (1989)
    quoted_in: De Gelder (2022), 5.1.1
    holds: grouted
    bounds: [V_Rd]
  tested-classes:
    title: {en: the class is 4.6 or 8.8, nl: de sterkteklasse is 4.6 of 8.8}
    clause: *report
    quoted_in: De Gelder (2022), 5.1.1
    holds: grade in ["4.6", "8.8"]
    bounds: [V_Rd]
  size-range:
    title: {en: the size is M12 to M24, nl: de draadmaat is M12 tot en met M24}
    clause: *report
    quoted_in: De Gelder (2022), 5.2.4
    holds: 12[mm] <= d <= 24[mm]
    bounds: [V_Rd]

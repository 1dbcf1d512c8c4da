extends: _shear-only
title: Mallée (2005)
document: R. Mallée, Größere Querlasten, fischer connect it 5 (2005)
standing: proposal
known_through: De Gelder (2022), 5.1.3 and 5.3.2
summary:
  en: >-
    A proposal from tests on bonded M12 anchors. The front row bends, over a shorter lever arm than in EN 1992-4, and the
    rows behind it keep their full shear resistance.
  nl: >-
    Een voorstel uit proeven op lijmankers M12. De voorste rij buigt, over een kortere hefboomarm dan in EN 1992-4, en de
    rijen daarachter houden hun volle afschuifweerstand.

rules:
  l_a:
    clause: Mallée (2005)
    quoted_in: De Gelder (2022), 5.3.2
    note:
      en: The grout confines the concrete, so the anchor is clamped at its surface.
      nl: De mortel sluit het beton op, zodat het anker aan het oppervlak is ingeklemd.
    formula: t_gap + t_fix/2
  V_Rd_M:
    clause: Mallée (2005)
    quoted_in: De Gelder (2022), 5.1.3, eq. 14
    formula: alpha_M * M0_Rk_s / (l_a * gamma_M2)
  V_Rd:
    clause: Mallée (2005)
    quoted_in: De Gelder (2022), 5.1.3, eq. 14
    basis: convention
    note:
      en: The mean over the rows. The cap on the front row is added, so that bending never gives more than pure shear.
      nl: Het gemiddelde over de rijen. De begrenzing van de voorste rij is toegevoegd, zodat buiging nooit meer geeft dan zuivere afschuiving.
    formula: ((n_x - 1) * V_Rd_0 + min(V_Rd_0, V_Rd_M)) / n_x

checks:
  steel-shear:
    clause: Mallée (2005)
    quoted_in: De Gelder (2022), 5.1.3, eq. 14
    demand: V_Ed
    resistance: V_Rd_group

limits:
  on-grout:
    title: {en: the plate lies on grout, nl: de voetplaat ligt op mortel}
    clause: Mallée (2005)
    quoted_in: De Gelder (2022), 5.1.3
    holds: grouted
    bounds: [V_Rd]
  pure-shear:
    title: {en: no anchor is in tension, nl: geen anker is op trek belast}
    clause: Mallée (2005)
    quoted_in: De Gelder (2022), 5.1.3
    holds: not tension
    bounds: [V_Rd]
    outside: {en: The tests were in pure shear., nl: De proeven zijn op zuivere afschuiving uitgevoerd.}

warnings:
  beyond-tests:
    clause: Mallée (2005)
    quoted_in: De Gelder (2022), appendix 4
    applies: size != "M12" or t_gap > 30[mm]
    text:
      en: The proposal was tested on M12 only, with up to 30 mm of grout. This design has {size} and {t_gap}.
      nl: Het voorstel is alleen beproefd op M12, met ten hoogste 30 mm mortel. Dit ontwerp heeft {size} en {t_gap}.

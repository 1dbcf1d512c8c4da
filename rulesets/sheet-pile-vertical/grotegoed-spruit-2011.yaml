extends: cur166-2005
title: {en: Grotegoed and Spruit (2011), nl: Grotegoed en Spruit (2011)}
document:
  en: D. Grotegoed and R. Spruit, Het verticale evenwicht van een verankerde damwand
  nl: D. Grotegoed en R. Spruit, Het verticale evenwicht van een verankerde damwand
standing: proposal
summary:
  en: >-
    Additions to CUR 166. The slip method also needs a shear check of the soil and an acceptable settlement; the q_c method
    holds up to 25 mm of relative settlement and reduces the cone resistance for vibrating; sand that settles on soft layers
    gives no support. The text bears no date or journal: its latest reference is of March 2011, and the year is unverified.
  nl: >-
    Aanvullingen op CUR 166. De slipmethode vraagt ook een toets van de grond op afschuiving en een toelaatbare zetting; de
    q_c-methode geldt tot 25 mm relatieve zetting en reduceert de conusweerstand voor intrillen; zand dat op slappe lagen
    zakt levert geen draagkracht. De tekst noemt geen datum of tijdschrift: de jongste verwijzing is van maart 2011, en het
    jaartal is niet geverifieerd.

rules:
  # Negative skin friction
  settling_sand:
    clause: Grotegoed and Spruit, remark 2 on method 1
    per: layers
    formula: soil in ["sand", "coarse-sand", "gravel"] and given(z_soft) and top > z_soft
  z_soft:
    clause: Grotegoed and Spruit, remark 2 on method 1
    formula: min(top, over=layers, where=soil in ["clay", "peat"] and top - z_toe >= dz_same, empty=absent)
  z_cap:
    clause: Grotegoed and Spruit, remark 2 on method 1
    cases:
      - if: sand_settles and any(settling_sand, over=layers)
        basis: convention
        note:
          en: >-
            The article excludes a sand layer that could settle more than the wall, under the slip method. Adopted for both
            methods, and for all soil above that layer, which settles at least as much. Such soil loads the wall, also below
            the fixity point. The excavated side is unloaded and keeps its friction; a stricter reading would drop that too.
          nl: >-
            Het artikel sluit bij de slipmethode een zandlaag uit die meer zou kunnen zakken dan de wand. Dit is aangehouden
            voor beide methoden, en voor alle grond boven die laag, die minstens zoveel zakt. Zulke grond belast de wand als
            negatieve kleef, ook onder de inklemming. De passieve zijde is ontlast en houdt haar wrijving; een strengere
            lezing zou ook die laten vervallen.
        formula: min(z_top, min(bottom, over=layers, where=settling_sand))
      - formula: min(z_top, z_ground)

  # Slip method
  L_rev_cohesive:
    clause: Grotegoed and Spruit, remark 1 on method 1
    applies: method == "slip"
    formula: >-
      sum(min(top, z_rev) - max(bottom, z_toe), over=layers,
      where=soil in ["clay", "loam", "peat"] and min(top, z_rev) - max(bottom, z_toe) >= dz_same)
  c_slice:
    clause: {en: geometry, nl: geometrie}
    basis: derived
    per: slices
    applies: method == "slip"
    formula: last(c, over=layers, where=top > middle, empty=0)
  R_mc:
    clause: Grotegoed and Spruit, case study, slip method
    basis: convention
    note:
      en: >-
        The soil shears along the flat plane across the troughs, 1 m² per m². The article does not say on how many faces.
        Adopted: the retained face, checked on the sum and not per level. Its 265 kN/m does not follow from its formula,
        which gives at least 302 kN/m for pressures that carry its 258 kN/m. A partial factor may be hidden in it; none is
        stated and none is applied, so enter design values of the strength.
      nl: >-
        De grond schuift af langs het rechte vlak over de damwandkassen, 1 m² per m². Het artikel zegt niet aan hoeveel
        zijden. Aangehouden is de actieve zijde, getoetst op de som en niet per niveau. Zijn 265 kN/m volgt niet uit zijn
        formule, die ten minste 302 kN/m geeft bij drukken die zijn 258 kN/m dragen. Er kan een partiële factor in zitten;
        die is niet genoemd en niet toegepast, dus voer rekenwaarden van de sterkte in.
    applies: method == "slip"
    formula: sum((c_slice + sigma_a_rev * tan(phi_slice)) * h_rev, over=slices, where=h_rev > 0)
  F_mc:
    clause: Grotegoed and Spruit, case study, slip method
    applies: method == "slip"
    formula: max(F_s_d - R_b_d, 0)

  # q_c method
  f_install:
    clause: Grotegoed and Spruit, remark 2 on method 2
    note:
      en: '"To about 70 %" is read as a factor 0.7. The reduction precedes the cut-off.'
      nl: '"Tot ca. 70 %" is gelezen als een factor 0,7. De reductie gaat vooraf aan het afsnuiten.'
    per: layers
    applies: method == "qc"
    cases:
      - if: installation == "vibrated" and soil == "coarse-sand"
        formula: 0.7
      - if: installation == "vibrated" and soil == "gravel"
        formula: 0.5
      - formula: 1

checks:
  local-shear:
    clause: Grotegoed and Spruit, remark 4 on method 1 and case study
    applies: method == "slip" and L_rev > 0
    if_not_applicable: &nothing-reversed
      en: The design uses the q_c method, or no friction is reversed.
      nl: Het ontwerp gebruikt de q_c-methode, of er is geen wrijving omgedraaid.
    demand: F_mc
    resistance: R_mc
    if_not_met:
      en: The soil shears before the steel slips. If only this check fails, reverse one step more and run the wall again.
      nl: De grond schuift af voordat het staal slipt. Voldoet alleen deze toets niet, draai dan één stap meer om en reken de wand opnieuw.
  settlement-estimated:
    clause: Grotegoed and Spruit, conclusion 1
    applies: method == "slip" and L_rev > 0
    if_not_applicable: *nothing-reversed
    holds: given(s_wall) and given(s_allow)
    if_not_met:
      en: The slip method may be used only with an estimate of the settlement and of what is allowed. Give s_wall and s_allow.
      nl: De slipmethode mag alleen worden gebruikt met een schatting van de zetting en van wat toelaatbaar is. Geef s_wall en s_allow op.
  wall-settlement:
    clause: Grotegoed and Spruit, conclusion 1
    applies: method == "slip" and L_rev > 0
    if_not_applicable: *nothing-reversed
    demand: s_wall
    resistance: s_allow
    if_not_met:
      en: The wall reaches equilibrium only after more settlement than its function allows.
      nl: De wand bereikt pas evenwicht na meer zetting dan zijn functie toelaat.

limits:
  small-settlement:
    title: {en: the relative settlement is at most 25 mm, nl: de relatieve zetting is ten hoogste 25 mm}
    clause: Grotegoed and Spruit, remark 1 on method 2 and conclusion 2
    basis: convention
    note:
      en: >-
        "In the order of 25 mm" is taken as a hard limit on relative settlement. It might be read as an alternative to the
        limit on the load; adopted is that both must hold.
      nl: >-
        "In de orde van grootte van 25 mm" is opgevat als een harde grens aan de relatieve zetting. Zij is ook te lezen als
        alternatief voor de grens aan de belasting; aangehouden is dat beide moeten gelden.
    applies: method == "qc"
    holds: s_rel <= 25[mm]
    bounds: [qc-bearing, qc-bearing-plugged]
    outside:
      en: Beyond that the shaft friction grows no further. Use the slip method.
      nl: Daarboven neemt de schachtwrijving niet meer toe. Gebruik de slipmethode.

warnings:
  passive-friction-in-settling-soil:
    clause: Grotegoed and Spruit, remark 2 on method 1
    applies: z_exc - z_cap >= dz_same
    text:
      en: The friction on the excavated side, R_passive, includes that of the settling layers between {z_exc} and {z_cap}.
      nl: De wrijving aan de passieve zijde omvat die van de zakkende lagen tussen {z_exc} en {z_cap}.
  creep:
    clause: Grotegoed and Spruit, remark 1 on method 1 and conclusion 1
    applies: method == "slip" and L_rev_cohesive > 0
    text:
      en: >-
        Of the reversed length, {L_rev_cohesive} lies in clay, loam or peat, so the wall may go on settling with time. The
        article sets no limit.
      nl: >-
        Van de omgedraaide lengte ligt {L_rev_cohesive} in klei, leem of veen; de wand kan dus in de tijd blijven zakken. Het
        artikel stelt geen grens.
  toe-vibrated:
    clause: Grotegoed and Spruit, remark 2 on method 2
    applies: >-
      q_b > 0 and installation == "vibrated"
      and last(soil, over=layers, where=z_toe - top < dz_same) in ["coarse-sand", "gravel"]
    text:
      en: The toe is vibrated into coarse sand or gravel, so q_b = {q_b} must come from the reduced cone resistance.
      nl: De punt is in grof zand of grind getrild; q_b = {q_b} moet dus uit de gereduceerde conusweerstand volgen.

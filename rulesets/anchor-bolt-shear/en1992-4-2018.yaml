extends: [_common, _anchors-only]
title: EN 1992-4 (2018)
document: NEN-EN 1992-4:2018, Design of fastenings for use in concrete, 6.2.2.3 and 7.2
standing: in-force
known_through:
  en: >-
    De Gelder, Afschuifcapaciteit van ankers met mortelgevulde stelruimte (2022), eq. 3, 4 and 9, with the Hilti and fischer
    printouts in its appendix 2; an excerpt of 6.2.2.3; public design notes and implementations
  nl: >-
    De Gelder, Afschuifcapaciteit van ankers met mortelgevulde stelruimte (2022), vgl. 3, 4 en 9, met de uitdraaien van Hilti
    en fischer in bijlage 2; een uittreksel van 6.2.2.3; openbare ontwerpnotities en implementaties
summary:
  en: >-
    The code for fastenings in concrete. A thin grout bed costs nothing and, under strict conditions, a thicker one
    little; otherwise the anchor is a bar in bending. Friction never counts. Pry-out and the concrete cone are checked too.
  nl: >-
    De norm voor verankeringen in beton. Een dunne mortelvoeg kost niets en een dikkere, onder strenge voorwaarden, weinig;
    anders is het anker een staaf op buiging. Wrijving telt nooit mee. Ook achteruitbreken en kegelbreuk worden getoetst.

removes:
  not_covered: [concrete]

rules:
  # Steel in tension
  gamma_Ms_N:
    clause: EN 1992-4, Table 4.1
    quoted_in: &notes {en: public design notes, nl: openbare ontwerpnotities}
    formula: max(1.2 * f_ub / f_yb, 1.4)
  N_Rk_s:
    clause: EN 1992-4, 7.2.1.3
    quoted_in: *notes
    formula: A_s * f_ub
  N_Rd:
    clause: EN 1992-4, 7.2.1.3
    quoted_in: *notes
    formula: N_Rk_s / gamma_Ms_N
  uc_tension:
    clause: EN 1992-4, 7.2.1.3
    quoted_in: *notes
    applies: tension
    formula: N_1 / N_Rd

  # Steel in shear
  gamma_Ms_V:
    clause: EN 1992-4, Table 4.1
    quoted_in: {en: "De Gelder (2022), list of symbols; public design notes", nl: "De Gelder (2022), symbolenlijst; openbare ontwerpnotities"}
    cases:
      - if: f_ub <= 800[MPa] and f_yb / f_ub <= 0.8
        formula: max(f_ub / f_yb, 1.25)
        note:
          en: For class 4.6 this is 1.67. De Gelder draws his curves for that class with 1.25, a third too high.
          nl: Voor klasse 4.6 is dit 1,67. De Gelder tekent zijn lijnen voor die klasse met 1,25, een derde te hoog.
      - formula: 1.5
  k_6:
    clause: EN 1992-4, 7.2.2.3.1
    quoted_in: De Gelder (2022), 2.5
    cases:
      - if: f_ub <= 500[MPa]
        formula: 0.6
      - formula: 0.5
  V0_Rk_s:
    clause: EN 1992-4, 7.2.2.3.1
    quoted_in: De Gelder (2022), 2.4 and 2.5
    formula: k_6 * A_s * f_ub
  V_Rk_s:
    clause: EN 1992-4, eq. 7.35
    quoted_in: &hilti De Gelder (2022), appendix 2.5
    cases:
      - if: n > 1
        formula: k_7 * V0_Rk_s
      - formula: V0_Rk_s
  V_Rd_0:
    clause: EN 1992-4, Table 7.2
    quoted_in: *hilti
    formula: V_Rk_s / gamma_Ms_V
  f_ck:
    clause: {en: concrete class, nl: betonsterkteklasse}
    lookup: concrete
    table: {C20/25: 20, C25/30: 25, C30/37: 30, C35/45: 35, C40/50: 40, C45/55: 45, C50/60: 50}
  bed:
    clause: EN 1992-4, 6.2.2.3
    note:
      en: The grout must also be as strong as the concrete, which De Gelder (2022), 3.3.2, omits.
      nl: De mortel moet ook even sterk zijn als het beton, wat De Gelder (2022), 3.3.2, niet vermeldt.
    formula: grouted and grout_full and f_grout >= max(30[MPa], f_ck)
  route:
    clause: EN 1992-4, 6.2.2.3
    note:
      en: >-
        The conditions are the standard's: a spacing above 10 d and a bed up to and including 5 d. De Gelder (2022), 3.3.2,
        has at least 10 d and less than 5 d. The factor of the grout rule is known from his eq. 9 alone.
      nl: >-
        De voorwaarden zijn die van de norm: een steek groter dan 10 d en een voeg tot en met 5 d. De Gelder (2022), 3.3.2,
        noemt ten minste 10 d en minder dan 5 d. De factor van de mortelregel is alleen bekend uit zijn vgl. 9.
    cases:
      - if: not oversize_holes and (flush or (bed and t_gap <= d/2))
        formula: 1
      - if: >-
          use_grout_rule and bed and not oversize_holes and not cracked and n_x >= 2 and s_x > 10*d
          and not tension and not has_moment and t_gap <= min(40[mm], 5*d)
        formula: 2
      - formula: 3
  l_a:
    clause: EN 1992-4, eq. 6.2
    quoted_in: De Gelder (2022), 3.1 and 3.2
    applies: route == 3
    cases:
      - if: clamping_nut
        formula: t_gap + t_fix/2
      - formula: t_gap + t_fix/2 + d/2
  M_Rk_s:
    clause: EN 1992-4, eq. 7.38
    quoted_in: *hilti
    applies: route == 3
    formula: M0_Rk_s * max(0, 1 - N_1 / N_Rd)
  V_Rk_s_M:
    clause: EN 1992-4, eq. 7.37
    quoted_in: *hilti
    applies: route == 3
    formula: alpha_M * M_Rk_s / l_a
  V_Rd_M:
    clause: EN 1992-4, Table 7.2
    quoted_in: *hilti
    applies: route == 3
    formula: V_Rk_s_M / gamma_Ms_V
  V_Rd:
    clause: EN 1992-4, 7.2.2.3.1
    quoted_in: De Gelder (2022), 3.3.2
    cases:
      - if: route == 1
        formula: V_Rd_0
      - if: route == 2
        formula: (1 - 0.01 * t_gap / 1[mm]) * V_Rd_0
      - formula: min(V_Rd_0, V_Rd_M)
        clause: EN 1992-4, 7.2.2.3.2
        quoted_in: De Gelder (2022), 3.2, eq. 3, and appendix 2.5
  uc_interaction:
    clause: EN 1992-4, Table 7.3, eq. 7.54
    quoted_in: *notes
    basis: convention
    note:
      en: The shear resistance without lever arm is used on every route, as tension already reduces the bending resistance.
      nl: Op elke route is de afschuifweerstand zonder hefboomarm gebruikt, omdat de trek de buigweerstand al verlaagt.
    applies: combined
    formula: (N_1 / N_Rd)**2 + (V_Ed / (n * V_Rd_0))**2

  # Concrete cone
  c_min:
    clause: EN 1992-4, eq. 7.4
    quoted_in: *hilti
    formula: min(c_x1, c_x2, c_y1, c_y2)
  c_far:
    clause: EN 1992-4, 7.2.2.5
    quoted_in: De Gelder (2022), appendix 2.4
    formula: max(10 * h_ef, 60 * d)
  k_1:
    clause: EN 1992-4, eq. 7.2
    quoted_in: *notes
    cases:
      - if: anchor_type == "headed" and cracked
        formula: 8.9
      - if: anchor_type == "headed"
        formula: 12.7
      - if: anchor_type in ["mechanical", "bonded"] and cracked
        formula: 7.7
      - if: anchor_type in ["mechanical", "bonded"]
        formula: 11.0
      - formula: absent
  N0_Rk_c:
    clause: EN 1992-4, eq. 7.2
    quoted_in: *hilti
    formula: k_1 * sqrt(f_ck / 1[MPa]) * (h_ef / 1[mm])**1.5 * 1[N]
  s_cr_N:
    clause: EN 1992-4, eq. 7.3
    quoted_in: *hilti
    formula: 3 * h_ef
  c_cr_N:
    clause: EN 1992-4, eq. 7.4
    quoted_in: *hilti
    formula: s_cr_N / 2
  n_edges:
    clause: &geometry {en: geometry of the cone, nl: geometrie van de kegel}
    basis: derived
    formula: >-
      (1 if c_x1 < c_cr_N else 0) + (1 if c_x2 < c_cr_N else 0) + (1 if c_y1 < c_cr_N else 0) + (1 if c_y2 < c_cr_N else 0)
  A0_c_N:
    clause: EN 1992-4, eq. 7.3
    quoted_in: *hilti
    formula: s_cr_N**2
  area:
    clause: *geometry
    basis: derived
    of: {s: mm}
    formula: >-
      (min(c_x1, s/2) + (n_x - 1) * min(s_x, s) + min(c_x2, s/2))
      * (min(c_y1, s/2) + (n_y - 1) * min(s_y, s) + min(c_y2, s/2))
  A_c_N:
    clause: EN 1992-4, eq. 7.1
    quoted_in: *hilti
    formula: area(s_cr_N)
  psi_s_N:
    clause: EN 1992-4, eq. 7.4
    quoted_in: *hilti
    formula: min(1, 0.7 + 0.3 * c_min / c_cr_N)
  psi_re_N:
    clause: EN 1992-4, eq. 7.1
    quoted_in: *notes
    cases:
      - if: dense_rebar
        formula: min(1, 0.5 + h_ef / 200[mm])
      - formula: 1
  N_Rk_c:
    clause: EN 1992-4, eq. 7.1
    quoted_in: *hilti
    note:
      en: The load is concentric, so the factors for eccentricity and for a moment are 1.
      nl: De belasting is centrisch, dus de factoren voor excentriciteit en voor een moment zijn 1.
    formula: N0_Rk_c * A_c_N / A0_c_N * psi_s_N * psi_re_N
  N_Rd_c:
    clause: EN 1992-4, Table 4.1
    quoted_in: &implementations {en: public implementations of the standard, nl: openbare implementaties van de norm}
    formula: N_Rk_c / (gamma_c * gamma_inst)
  uc_cone:
    clause: &ratio {en: demand over resistance, nl: belasting gedeeld door weerstand}
    basis: derived
    applies: tension
    formula: N_Ed / N_Rd_c

  # Pry-out
  k_8:
    clause: EN 1992-4, eq. 7.39
    quoted_in: *notes
    cases:
      - if: h_ef >= 60[mm]
        formula: 2
      - formula: 1
  V_Rk_cp:
    clause: EN 1992-4, eq. 7.39
    quoted_in: *hilti
    formula: k_8 * N_Rk_c
  V_Rd_cp:
    clause: EN 1992-4, Table 7.2
    quoted_in: *hilti
    formula: V_Rk_cp / gamma_c
  uc_pry_out: {clause: *ratio, basis: derived, applies: V_Ed > 0, formula: V_Ed / V_Rd_cp}

  # Pry-out of bonded anchors
  s_cr_Np:
    clause: EN 1992-4, eq. 7.15
    quoted_in: *implementations
    applies: &bonded anchor_type == "bonded"
    cases:
      - if: given(tau_Rk_ucr)
        formula: min(3 * h_ef, 7.3 * d * sqrt(tau_Rk_ucr / 1[MPa]))
      - formula: 3 * h_ef
        basis: convention
        note:
          en: Without the bond strength in uncracked concrete the upper bound is taken, which is on the safe side.
          nl: Zonder de aanhechtsterkte in ongescheurd beton is de bovengrens aangehouden, wat aan de veilige kant ligt.
  N0_Rk_p:
    clause: EN 1992-4, eq. 7.13
    quoted_in: *implementations
    note: {en: No load is taken as sustained., nl: Geen belasting is als langdurig beschouwd.}
    applies: *bonded
    formula: pi * d * h_ef * tau_Rk
  A_p_N:
    clause: EN 1992-4, eq. 7.13
    quoted_in: *implementations
    applies: *bonded
    formula: area(s_cr_Np)
  psi_s_Np:
    clause: EN 1992-4, eq. 7.13
    quoted_in: *implementations
    applies: *bonded
    formula: min(1, 0.7 + 0.6 * c_min / s_cr_Np)
  N_Rk_p:
    clause: EN 1992-4, eq. 7.13
    quoted_in: *implementations
    basis: convention
    note:
      en: The group factor is held at 1, which is its lower bound and its value in all the printouts.
      nl: De groepsfactor is op 1 gehouden; dat is zijn ondergrens en zijn waarde in alle uitdraaien.
    applies: *bonded
    formula: N0_Rk_p * A_p_N / s_cr_Np**2 * psi_s_Np * psi_re_N
  V_Rk_cp_p:
    clause: EN 1992-4, eq. 7.39c
    quoted_in: *hilti
    note:
      en: The standard takes the lesser of cone and bond; here each is a check of its own.
      nl: De norm neemt de kleinste van kegel en aanhechting; hier is elk een eigen toets.
    applies: *bonded
    formula: k_8 * N_Rk_p
  V_Rd_cp_p:
    clause: EN 1992-4, Table 7.2
    quoted_in: *hilti
    applies: *bonded
    formula: V_Rk_cp_p / gamma_c
  uc_pry_out_bond:
    clause: *ratio
    basis: derived
    applies: V_Ed > 0 and anchor_type == "bonded"
    formula: V_Ed / V_Rd_cp_p

checks:
  steel-shear:
    clause: EN 1992-4, 7.2.2.3
    quoted_in: De Gelder (2022), 3.2 and 3.3.2
    demand: V_Ed
    resistance: V_Rd_group
  steel-tension:
    clause: EN 1992-4, 7.2.1.3
    quoted_in: *notes
    applies: tension
    demand: N_1
    resistance: N_Rd
    if_not_applicable: &no-tension {en: No anchor is in tension., nl: Geen anker is op trek belast.}
  steel-interaction:
    clause: EN 1992-4, Table 7.3
    quoted_in: *notes
    applies: combined
    demand: uc_interaction
    resistance: 1
    if_not_applicable: {en: Tension and shear do not act together., nl: Trek en afschuiving treden niet samen op.}
  pry-out:
    clause: EN 1992-4, Table 7.2, eq. 7.39
    quoted_in: *hilti
    applies: V_Ed > 0
    demand: V_Ed
    resistance: V_Rd_cp
    if_not_applicable: {en: There is no shear., nl: Er is geen afschuifkracht.}
  pry-out-bond:
    clause: EN 1992-4, Table 7.2, eq. 7.39c
    quoted_in: *hilti
    applies: V_Ed > 0 and anchor_type == "bonded"
    demand: V_Ed
    resistance: V_Rd_cp_p
    if_not_applicable: {en: It concerns bonded anchors in shear only., nl: Dit betreft alleen lijmankers op afschuiving.}
  concrete-cone:
    clause: EN 1992-4, eq. 7.1
    quoted_in: *hilti
    applies: tension
    demand: N_Ed
    resistance: N_Rd_c
    if_not_applicable: *no-tension
  concrete-edge:
    clause: EN 1992-4, 7.2.2.5
    quoted_in: De Gelder (2022), appendix 2.4
    applies: V_Ed > 0 and c_min < inf and c_min < c_far
    holds: false
    otherwise: out-of-scope
    if_not_applicable: {en: "There is no shear, or no edge is near.", nl: "Er is geen afschuifkracht, of geen rand ligt dichtbij."}
    if_not_met:
      en: An edge lies at {c_min}, nearer than {c_far}. Edge failure is not covered here; check it elsewhere.
      nl: Een rand ligt op {c_min}, dichterbij dan {c_far}. Randbreuk is hier niet gedekt; toets die elders.
  concrete-tension-other:
    clause: EN 1992-4, 7.2.1.5 to 7.2.1.8 and Table 7.3
    quoted_in: *notes
    applies: tension
    holds: false
    otherwise: out-of-scope
    if_not_applicable: *no-tension
    if_not_met:
      en: Pull-out, splitting, blow-out and the combination of tension and shear in the concrete are not covered here; check them elsewhere.
      nl: Uittrekken, splijten, zijdelings uitbreken en de combinatie van trek en afschuiving in het beton zijn hier niet gedekt; toets die elders.

limits:
  steel-strength:
    title: {en: the tensile strength is at most 1000 MPa, nl: de treksterkte is ten hoogste 1000 MPa}
    clause: EN 1992-4, 7.2.2.3.1
    quoted_in: De Gelder (2022), 2.5
    holds: f_ub <= 1000[MPa]
    bounds: version
  normal-holes:
    title: {en: the holes are not oversize, nl: de gaten zijn niet overmaats}
    clause: EN 1992-4, Table 6.1
    quoted_in: De Gelder (2022), 4.2.1, Table 4-2
    basis: convention
    note:
      en: The lever arm for oversize holes is from the book of Eligehausen and others, not from the standard. Its values are shown as indicative.
      nl: De hefboomarm bij overmaatse gaten komt uit het boek van Eligehausen e.a., niet uit de norm. De waarden zijn ter indicatie getoond.
    holds: not oversize_holes
    bounds: [V_Rd, uc_interaction]
    outside: {en: Fill the holes or weld washers to the plate., nl: Vul de gaten of las ringen op de voetplaat.}
  embedment:
    title: {en: the embedment is at least 40 mm, nl: de verankeringsdiepte is ten minste 40 mm}
    clause: &scope {en: "EN 1992-4, scope", nl: "EN 1992-4, toepassingsgebied"}
    quoted_in: *notes
    holds: h_ef >= 40[mm]
    bounds: &concrete [N_Rk_c, N_Rk_p]
  not-hooked:
    title: {en: the anchors are not hooked, nl: de ankers zijn geen haakankers}
    clause: *scope
    quoted_in: *notes
    holds: anchor_type != "hooked"
    bounds: *concrete
    outside: {en: The sources give no concrete resistance for hooked anchors., nl: De bronnen geven geen betonweerstand voor haakankers.}
  wide-member:
    title: {en: at most two edges cut the cone, nl: ten hoogste twee randen snijden de kegel af}
    clause: EN 1992-4, eq. 7.1
    basis: convention
    note: {en: The rule for three or more near edges is not encoded., nl: De regel voor drie of meer nabije randen is niet opgenomen.}
    holds: n_edges <= 2
    bounds: *concrete
    outside: {en: Narrow members are not covered., nl: Smalle betonelementen zijn niet gedekt.}
  concentric-tension:
    title: {en: all anchors have the same tension, nl: alle ankers hebben dezelfde trekkracht}
    clause: EN 1992-4, eq. 7.1
    basis: convention
    note: {en: The factors for eccentricity and for a moment are not encoded., nl: De factoren voor excentriciteit en voor een moment zijn niet opgenomen.}
    holds: not has_moment and N_1 <= N_Ed / n
    bounds: [uc_cone, concrete-cone]
    outside: {en: Eccentric tension is not covered., nl: Excentrische trek is niet gedekt.}

warnings:
  edges-far:
    clause: EN 1992-4, 7.2.2.5
    applies: other_edges_far and not (given(c_x1) and given(c_x2) and given(c_y1) and given(c_y2))
    text:
      en: >-
        The design states that each edge without a distance is absent, or at least 10 h_ef and 60 d away ({c_far}). Those
        edges count as infinitely far: c_x1 = {c_x1}, c_x2 = {c_x2}, c_y1 = {c_y1}, c_y2 = {c_y2}.
      nl: >-
        Volgens het ontwerp ontbreekt elke rand zonder afstand, of ligt die op ten minste 10 h_ef en 60 d ({c_far}). Die
        randen tellen als oneindig ver: c_x1 = {c_x1}; c_x2 = {c_x2}; c_y1 = {c_y1}; c_y2 = {c_y2}.

# Why a more favourable route is closed
notes:
  route-holes:
    clause: &routes EN 1992-4, 6.2.2.3
    applies: oversize_holes
    text: {en: The lever arm counts because the holes are oversize., nl: De hefboomarm telt omdat de gaten overmaats zijn.}
  route-no-grout:
    clause: *routes
    applies: not flush and not grouted
    text: {en: The lever arm counts because the gap is not grouted., nl: De hefboomarm telt omdat de stelruimte niet met mortel is gevuld.}
  route-poor-bed:
    clause: *routes
    applies: grouted and not bed
    text:
      en: The lever arm counts because the grout does not lie under the whole plate, or is weaker than 30 MPa or than the concrete.
      nl: De hefboomarm telt omdat de mortel niet onder de hele voetplaat ligt, of zwakker is dan 30 MPa of dan het beton.
  route-thick-bed:
    clause: *routes
    applies: grouted and t_gap > d/2
    text:
      en: Route 1 is closed because the stand-off of {t_gap} exceeds half the diameter of {d}.
      nl: Route 1 vervalt omdat de stelruimte van {t_gap} groter is dan de helft van de diameter van {d}.
  grout-rule-declined:
    clause: *routes
    applies: route == 3 and grouted and not use_grout_rule
    text: {en: The grout rule is closed because the design declines it., nl: De mortelregel vervalt omdat het ontwerp ervan afziet.}
  grout-rule-cracked:
    clause: *routes
    applies: route == 3 and grouted and cracked
    text: {en: The grout rule is closed because the concrete is cracked., nl: De mortelregel vervalt omdat het beton gescheurd is.}
  grout-rule-one-row:
    clause: *routes
    applies: route == 3 and grouted and n_x < 2
    text: {en: The grout rule is closed because there is only one row., nl: De mortelregel vervalt omdat er maar één ankerrij is.}
  grout-rule-spacing:
    clause: *routes
    applies: route == 3 and grouted and n_x >= 2 and s_x <= 10*d
    text:
      en: The grout rule is closed because the spacing of {s_x} does not exceed ten times the diameter of {d}.
      nl: De mortelregel vervalt omdat de steek van {s_x} niet groter is dan tienmaal de diameter van {d}.
  grout-rule-tension:
    clause: *routes
    applies: route == 3 and grouted and (has_moment or tension)
    text:
      en: The grout rule is closed because tension or a moment acts on the plate.
      nl: De mortelregel vervalt omdat op de voetplaat een trekkracht of een moment werkt.
  grout-rule-thickness:
    clause: *routes
    applies: route == 3 and grouted and t_gap > min(40[mm], 5*d)
    text:
      en: The grout rule is closed because the stand-off of {t_gap} exceeds 40 mm or five times the diameter.
      nl: De mortelregel vervalt omdat de stelruimte van {t_gap} groter is dan 40 mm of dan vijfmaal de diameter.

not_covered:
  edge-failure: {en: "Concrete edge failure (EN 1992-4, 7.2.2.5)", nl: "Betonrandbreuk (EN 1992-4, 7.2.2.5)"}
  pull-out:
    en: Pull-out (7.2.1.5), and combined pull-out and cone failure of bonded anchors in tension (7.2.1.6)
    nl: Uittrekken (7.2.1.5), en de combinatie van uittrekken en kegelbreuk van lijmankers op trek (7.2.1.6)
  splitting: {en: Splitting (7.2.1.7) and blow-out (7.2.1.8), nl: Splijten (7.2.1.7) en zijdelings uitbreken (7.2.1.8)}
  reinforcement: {en: Supplementary reinforcement, nl: Bijlegwapening}
  concrete-interaction:
    en: The combination of tension and shear in the concrete (Table 7.3)
    nl: De combinatie van trek en afschuiving in het beton (tabel 7.3)
  eccentricity: {en: Torsion and eccentric loads, nl: Wringing en excentrische belasting}
  narrow-members: {en: Narrow members, nl: Smalle betonelementen}
  detailing:
    en: Minimum spacing, edge distance and member thickness, and the permitted anchor layouts
    nl: Minimale steek, randafstand en betondikte, en de toegestane ankerpatronen

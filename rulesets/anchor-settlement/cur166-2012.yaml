title: CUR 166 (2012)
document: CUR-publicatie 166, Damwandconstructies (2012), part 2, 4.9.13, with part 1
standing: guidance
known_through: POVM knowledge document (2021), 2.1 and annex B; Dijkstra thesis (TU Delft, 2015), 3.2 and appendix B
summary:
  en: >-
    The national handbook. The rod is a cable under a sine-shaped load, in one soil with one settlement, held by a
    spring for the wall. The anchor checks are those of part 1.
  nl: >-
    Het nationale handboek. De staaf is een kabel onder een sinusvormige belasting, in één grondsoort met één zetting,
    vastgehouden door een veer voor de wand. De ankertoetsen zijn die van deel 1.

rules:
  # Section
  D_in:
    clause: &section {en: section properties, nl: doorsnedegrootheden}
    basis: derived
    cases:
      - if: given(t_wall)
        formula: D - 2*t_wall
      - formula: 0
  D_net:
    clause: *section
    basis: convention
    note:
      en: >-
        The sources give no corrosion rule. Load and stiffness take the new section, which gives the larger force
        increase; stress and resistance take the corroded one.
      nl: >-
        De bronnen geven geen corrosieregel. Belasting en stijfheid volgen uit de nieuwe doorsnede, wat de grootste
        krachttoename geeft; spanning en sterkte uit de gecorrodeerde.
    formula: D - 2*t_corr
  A: {clause: *section, basis: derived, formula: pi/4 * (D**2 - D_in**2)}
  A_net: {clause: *section, basis: derived, formula: pi/4 * (D_net**2 - D_in**2)}
  I_rod: {clause: *section, basis: derived, formula: pi/64 * (D**4 - D_in**4)}
  W_rod: {clause: *section, basis: derived, formula: 2*I_rod / D}
  EA: {clause: *section, basis: derived, formula: E * A}
  EI_rod: {clause: *section, basis: derived, formula: E * I_rod}

  # Soil load
  alpha_su_used:
    clause: &settling CUR 166 part 2, 4.9.13
    quoted_in: POVM knowledge document, eq. 2-2
    cases:
      - if: installation == "drilled"
        formula: max(alpha_su, 8) if given(alpha_su) else 8
      - formula: max(alpha_su, 5) if given(alpha_su) else 5
  x_top:
    clause: &geometry {en: geometry, nl: geometrie}
    basis: derived
    per: layers
    formula: running_sum(length) - length
  q_row:
    clause: *settling
    quoted_in: POVM knowledge document, eq. 2-1 and 2-2
    per: layers
    cases:
      - if: soil == "sand"
        formula: sigma_v_eff * D_load * (1 + (1 + 2*K_0) * tan(delta) / 3)
      - formula: s_u * D_load * (1 + alpha_su_used)
  Q:
    clause: *geometry
    basis: derived
    of: {s: m}
    formula: sum(q_row * min(s - x_top, length), over=layers, where=x_top < s)
  q_v:
    clause: POVM knowledge document, 3.2, note 2
    basis: convention
    note:
      en: >-
        CUR 166 and the PPL do not say how layers are weighted. Adopted is the mean of the line load over the length,
        which is too low for a stiff layer on a soft one.
      nl: >-
        CUR 166 en de PPL zeggen niet hoe lagen worden gewogen. Aangehouden is het gemiddelde van de lijnlast over de
        lengte; dat is te laag bij een stijve laag op een slappe.
    formula: Q(L) / L
  q_perp:
    clause: *settling
    quoted_in: POVM knowledge document, eq. 2-3
    note:
      en: >-
        The rod's weight is not in the equation. It is added before resolving, as in the Dijkstra thesis, appendix K.1.
        Friction along the rod is neglected.
      nl: >-
        Het eigen gewicht staat niet in de vergelijking. Het is vóór het ontbinden opgeteld, zoals in de scriptie van
        Dijkstra, bijlage K.1. Wrijving langs de staaf is verwaarloosd.
    formula: (q_v + g_rod) * cos(beta)
  q_0:
    clause: *settling
    quoted_in: POVM knowledge document, eq. 2-10
    formula: 4/pi * q_perp
  u:
    clause: POVM knowledge document, 4.4
    basis: convention
    note:
      en: >-
        CUR 166 and the PPL do not say which settlement an inclined rod takes. Adopted is the mean along the rod, on
        which the PPL's model factor was calibrated.
      nl: >-
        CUR 166 en de PPL zeggen niet welke zetting voor een schuine staaf geldt. Aangehouden is het gemiddelde langs
        de staaf, waarop de modelfactor van de PPL is gekalibreerd.
    formula: u_mean
  u_n:
    clause: *settling
    quoted_in: POVM knowledge document, eq. 2-13
    formula: u * cos(beta)

  # Wall spring
  lambda_wall:
    clause: *settling
    quoted_in: POVM knowledge document, eq. 2-5
    formula: (4 * EI_wall / c_bed)**(1/4)
  k_eff:
    clause: *settling
    quoted_in: POVM knowledge document, eq. 2-5
    cases:
      - if: given(k_wall)
        formula: k_wall
      - formula: spacing * c_bed * lambda_wall
        note:
          en: As prescribed, without the inclination of the rod. To include it, enter k_wall.
          nl: Zoals voorgeschreven, zonder de helling van de staaf. Vul k_wall in om die mee te nemen.
  C:
    clause: *settling
    quoted_in: POVM knowledge document, eq. 2-11
    formula: L/EA + 1/k_eff

  # Case 1: the soil flows past the whole rod
  beta_F:
    clause: *settling
    quoted_in: POVM knowledge document, eq. 2-11
    formula: 4 * pi**2
  rhs_1:
    clause: *settling
    quoted_in: POVM knowledge document, eq. 2-11
    formula: q_0**2 * L**3 / (beta_F * F_0**3 * C)
  alpha_1:
    clause: *settling
    quoted_in: POVM knowledge document, eq. 2-11
    solve: alpha_1 * (1 + alpha_1)**2 == rhs_1
    between: ["0", "rhs_1**(1/3) + 1"]
  y_0:
    clause: *settling
    quoted_in: POVM knowledge document, eq. 2-12
    formula: q_0 * L**2 / (pi**2 * F_0 * (1 + alpha_1))

  # Case 2: part of the rod moves with the soil
  n_ratio:
    clause: *settling
    quoted_in: POVM knowledge document, eq. 2-13
    formula: y_0 / u_n
  load_case:
    clause: *settling
    quoted_in: POVM knowledge document, 2.1
    cases:
      - if: n_ratio <= 1
        formula: 1
      - formula: 2
  rhs_2:
    clause: *settling
    quoted_in: POVM knowledge document, eq. 2-14
    applies: load_case == 2
    formula: alpha_1**2 * (1 + alpha_1) / n_ratio**3
  alpha:
    clause: *settling
    quoted_in: POVM knowledge document, eq. 2-14
    cases:
      - if: load_case == 1
        formula: alpha_1
      - solve: alpha**2 * (1 + alpha) == rhs_2
        between: ["0", "rhs_2**(1/3)"]
        note:
          en: The one positive root. A small right-hand side also gives two negative roots, which have no meaning.
          nl: De enige positieve wortel. Een klein rechterlid geeft ook twee negatieve wortels, zonder betekenis.
  L_n:
    clause: POVM knowledge document, eq. C-8
    cases:
      - if: load_case == 1
        formula: L
      - formula: L * sqrt((1 + alpha) / (n_ratio * (1 + alpha_1)))
        basis: derived
        note:
          en: Both curved parts together. Equation C-8, for the sag of case 2 over that of case 1.
          nl: Beide gekromde delen samen. Vergelijking C-8, voor de uitbuiging van geval 2 gedeeld door die van geval 1.
  L_head:
    clause: &statics {en: statics of the cable, nl: statica van de kabel}
    basis: derived
    formula: L_n / 2
  q_perp_n:
    clause: *statics
    basis: derived
    formula: q_perp
  y_max:
    clause: Dijkstra thesis, Tables 3.2 and 7.2
    formula: min(y_0, u_n)

  # The force increase and its effects
  gamma_zb:
    clause: *settling
    quoted_in: POVM knowledge document, 2.2, item 4
    note: {en: CUR 166 has no model factor., nl: CUR 166 kent geen modelfactor.}
    formula: 1
  delta_F:
    clause: *settling
    quoted_in: POVM knowledge document, 2.1 and 2.2
    formula: gamma_zb * alpha * F_0
  F_total:
    clause: {en: sum of the forces, nl: som van de krachten}
    basis: derived
    formula: F_0 + delta_F
  H:
    clause: *statics
    basis: derived
    formula: F_0 * (1 + alpha)
  M_max:
    clause: *settling
    quoted_in: POVM knowledge document, eq. 2-15
    note:
      en: Printed for case 1. It serves case 2 as well, as in the Dijkstra thesis, appendix J.1 and K.1.
      nl: Gegeven voor geval 1. Zij dient ook voor geval 2, zoals in de scriptie van Dijkstra, bijlage J.1 en K.1.
    formula: q_0 * EI_rod / H
  sigma_M:
    clause: Dijkstra thesis, appendix J.1
    formula: M_max * D_net / (2*I_rod)
  sigma_max:
    clause: Dijkstra thesis, appendix J.1
    formula: F_total/A_net + sigma_M
  FOS:
    clause: Dijkstra thesis, appendix J.1
    formula: f_y / sigma_max
  R_head:
    clause: *statics
    basis: derived
    formula: q_perp_n * L_head
  theta_head:
    clause: *statics
    basis: derived
    note:
      en: The slope of the cable at the head; CUR 166 gives no rotation. It is largest at the lowest anchor force.
      nl: De helling van de kabel bij de kop; CUR 166 geeft geen hoekverdraaiing. Zij is het grootst bij de laagste ankerkracht.
    formula: atan(R_head / H)
  P_max:
    clause: &anchors CUR 166 part 1
    quoted_in: Dijkstra thesis, B.5.1
    basis: convention
    note:
      en: The plain sum stands in for a new wall analysis with the increased force.
      nl: De gewone som vervangt een nieuwe damwandberekening met de verhoogde kracht.
    formula: F_gov + delta_F
  q_waling:
    clause: &equilibrium {en: equilibrium of the anchor head, nl: evenwicht van de ankerkop}
    basis: derived
    note: {en: No load factor., nl: Zonder belastingfactor.}
    formula: P_max * cos(beta) / spacing
  delta_q_waling:
    clause: *equilibrium
    basis: derived
    formula: delta_F * cos(beta) / spacing
  V_wall:
    clause: *equilibrium
    basis: derived
    note: {en: No load factor., nl: Zonder belastingfactor.}
    formula: (P_max * sin(beta) + R_head * cos(beta)) / spacing
  delta_V_wall:
    clause: *equilibrium
    basis: derived
    formula: (delta_F * sin(beta) + R_head * cos(beta)) / spacing

  # Design values
  P_d_rod:
    clause: *anchors
    quoted_in: Dijkstra thesis, eq. B.34
    formula: 1.25 * P_max
  P_d_grout:
    clause: *anchors
    quoted_in: Dijkstra thesis, eq. B.33
    formula: 1.1 * P_max
  k_t: {clause: NEN-EN 1993-5, quoted_in: "Dijkstra thesis, eq. B.26", formula: 0.9}
  gamma_M0: {clause: NEN-EN 1993-5, quoted_in: "Dijkstra thesis, eq. B.27", formula: 1.0}
  gamma_M2:
    clause: NEN-EN 1993-5
    quoted_in: Dijkstra thesis, eq. B.26
    note:
      en: Section B.5.2 of the thesis prints 1.2; its equations B.26 and 5.4 have 1.25.
      nl: Paragraaf B.5.2 van de scriptie noemt 1,2; de vergelijkingen B.26 en 5.4 hebben 1,25.
    formula: 1.25
  gamma_Mt_ser: {clause: NEN-EN 1993-5, quoted_in: "Dijkstra thesis, eq. B.28", formula: 1.1}
  R_tt_d:
    clause: NEN-EN 1993-5
    quoted_in: Dijkstra thesis, eq. B.26
    formula: k_t * f_u * A_s / gamma_M2
  R_tg_d:
    clause: NEN-EN 1993-5
    quoted_in: Dijkstra thesis, eq. B.27
    formula: A_net * f_y / gamma_M0
  R_t_d:
    clause: NEN-EN 1993-5
    quoted_in: Dijkstra thesis, eq. B.25
    formula: min(R_tt_d, R_tg_d)
  R_t_ser:
    clause: NEN-EN 1993-5
    quoted_in: Dijkstra thesis, eq. B.28
    formula: f_y * A_s / gamma_Mt_ser
  R_a_d:
    clause: *anchors
    quoted_in: Dijkstra thesis, eq. B.30 to B.32
    cases:
      - if: all_tested
        formula: R_a / 1.2
      - formula: R_a / (xi_a * 1.35)

checks:
  rod-uls:
    clause: *anchors
    quoted_in: Dijkstra thesis, eq. B.23
    note:
      en: >-
        The source chains the load, the pull-out resistance and the rod's resistance in one inequality. Adopted is each
        part against its own design load, and their order as a check of its own.
      nl: >-
        De bron zet belasting, houdkracht en staafsterkte in één ongelijkheid. Aangehouden is elk onderdeel tegen zijn
        eigen rekenbelasting, en hun volgorde als aparte toets.
    demand: P_d_rod
    resistance: R_t_d
  rod-sls:
    clause: NEN-EN 1993-5
    quoted_in: Dijkstra thesis, eq. B.28
    demand: F_total
    resistance: R_t_ser
  rod-stress:
    clause: *settling
    quoted_in: Dijkstra thesis, B.3.1 and appendix J.1
    note: {en: No load factor., nl: Zonder belastingfactor.}
    demand: sigma_max
    resistance: f_y
  grout-body:
    clause: *anchors
    quoted_in: Dijkstra thesis, eq. B.24
    demand: P_d_grout
    resistance: R_a_d
  failure-order:
    clause: *anchors
    quoted_in: Dijkstra thesis, eq. B.23
    demand: R_a_d
    resistance: R_t_d
    if_not_met:
      en: The rod is weaker than the grout body, so it would fail first.
      nl: De staaf is zwakker dan het groutlichaam en zou dus als eerste bezwijken.
  head-rotation:
    clause: Dijkstra thesis, 8.2.1
    note: {en: A demand of the detail; no clause of a code., nl: Een eis van het detail; geen artikel van een norm.}
    applies: not given(head_type) or head_type != "fixed"
    if_not_applicable: {en: The head is fixed., nl: De ankerkop is ingeklemd.}
    demand: theta_head
    resistance: theta_allow
  wall-stiffness:
    clause: *settling
    quoted_in: POVM knowledge document, eq. 2-5
    applies: not given(k_wall)
    if_not_applicable: {en: The wall spring is given., nl: De veerstijfheid van de wand is opgegeven.}
    demand: 1.5 * lambda_wall
    resistance: cover
    otherwise: out-of-scope
    if_not_met:
      en: >-
        The formula for the wall spring needs a cover of 1.5 times the characteristic length, and CUR 166 has no other.
        Less cover only softens the spring, so the other checks stand. Enter k_wall from a wall analysis.
      nl: >-
        De formule voor de veerstijfheid vraagt een gronddekking van 1,5 maal de golflengte, en CUR 166 kent geen andere.
        Minder dekking maakt de veer alleen slapper, dus de overige toetsen blijven geldig. Vul k_wall in uit een
        damwandberekening.

limits:
  hinged-ends:
    title: {en: both ends are hinged and do not settle, nl: beide einden zijn scharnierend en zakken niet}
    clause: *settling
    quoted_in: POVM knowledge document, B.4
    holds: (not given(head_type) or head_type != "fixed") and far_end == "hinged"
    bounds: alpha
    outside:
      en: >-
        These are cases 3 and 4 of CUR 166, whose formulas the sources do not give. The values are computed as if
        hinged; a fixed head gave eight times the moment in the Dijkstra thesis, Table 4.3.
      nl: >-
        Dit zijn de gevallen 3 en 4 van CUR 166, waarvan de bronnen de formules niet geven. De waarden zijn scharnierend
        berekend; een ingeklemde kop gaf acht maal het moment in de scriptie van Dijkstra, tabel 4.3.

requirements:
  layers-reach-the-end:
    at: layers
    holds: sum(length, over=layers) >= L - 1[mm]
    text:
      en: the layers together are shorter than the rod, L = {L}
      nl: de lagen zijn samen korter dan de staaf, L = {L}
  cohesive-strength:
    per: layers
    at: s_u
    applies: soil != "sand"
    holds: given(s_u)
    text: {en: clay and peat need s_u, nl: klei en veen hebben s_u nodig}
  sand-strength:
    per: layers
    at: soil
    applies: soil == "sand"
    holds: given(sigma_v_eff) and given(phi)
    text: {en: sand needs sigma_v_eff and phi, nl: zand heeft sigma_v_eff en phi nodig}
  wall-spring:
    at: k_wall
    holds: given(k_wall) or (given(EI_wall) and given(c_bed))
    text:
      en: give k_wall, or both EI_wall and c_bed
      nl: geef k_wall op, of zowel EI_wall als c_bed
  wall-model:
    at: dF_wall
    holds: given(dF_wall) == given(du_wall)
    text:
      en: give both dF_wall and du_wall, or neither
      nl: geef dF_wall en du_wall beide op, of geen van beide
  correlation-factor:
    at: R_a
    applies: given(R_a)
    holds: all_tested or given(xi_a)
    text:
      en: "R_a needs xi_a, or 'all_tested: true'"
      nl: "bij R_a hoort xi_a, of 'all_tested: true'"

warnings:
  one-soil-one-settlement:
    clause: POVM knowledge document, chapter 5
    applies: profile == "decreasing" or count(over=layers, where=x_top < L) > 1
    text:
      en: >-
        The CUR 166 formulas are meant for a horizontal rod in one soil with one settlement. With a mean settlement
        they are on the unsafe side.
      nl: >-
        De formules van CUR 166 zijn bedoeld voor een horizontale staaf in één grondsoort met één zetting. Met een
        gemiddelde zetting liggen zij aan de onveilige kant.
  influence-factor-overruled:
    applies: given(alpha_su) and alpha_su != alpha_su_used
    text:
      en: The influence factor alpha_su = {alpha_su} is overruled; this version takes {alpha_su_used}.
      nl: De invloedsfactor alpha_su = {alpha_su} is niet gebruikt; deze versie houdt {alpha_su_used} aan.
  influence-factor-horizontal:
    clause: POVM knowledge document, eq. 2-2
    applies: alpha_su_used == 5 and beta > 0
    text:
      en: The influence factor 5 is meant for horizontal anchors, and this one is inclined.
      nl: De invloedsfactor 5 is bedoeld voor horizontale ankers, en dit anker ligt schuin.

notes:
  cable-model:
    text:
      en: >-
        The rod is an elastic cable with small slopes; the sources set no number for either assumption. The moment does
        not vanish as the settlement does, so the stress is overstated where the curved length is short.
      nl: >-
        De staaf is een elastische kabel met kleine hellingen; de bronnen geven voor geen van beide een grens. Het
        moment gaat niet met de zetting naar nul, zodat de spanning bij een korte gekromde lengte wordt overschat.

not_covered:
  other-supports:
    en: A settling or clamped end (cases 3 and 4 of CUR 166)
    nl: Een meezakkend of ingeklemd einde (gevallen 3 en 4 van CUR 166)
  waling: {en: The strength of the waling, nl: De sterkte van de gording}
  wall: {en: Bending and vertical bearing capacity of the wall, nl: Buiging en verticaal draagvermogen van de wand}
  strands: {en: Strand bundles, nl: Strengankers}
  plastic-design: {en: Plastic design of the rod, nl: Plastisch ontwerp van de staaf}
  sleeve: {en: Clearance in the sleeve of the head, nl: Speling in de mantelbuis van de ankerkop}

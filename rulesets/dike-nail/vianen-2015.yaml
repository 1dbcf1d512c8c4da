title: {en: Vianen design basis (2015), nl: Ontwerpbasis Vianen (2015)}
document:
  en: >-
    Grontmij and Witteveen+Bos, Dijkvernageling Lekdijk Vianen, Definitief ontwerp, GM-0146489 rev. D4 (30 April 2015),
    with two rules from the consortium's evaluation W13-043-EVA-002 (4 April 2016)
  nl: >-
    Grontmij en Witteveen+Bos, Dijkvernageling Lekdijk Vianen, Definitief ontwerp, GM-0146489 rev. D4 (30 april 2015),
    met twee regels uit de evaluatie van het consortium, W13-043-EVA-002 (4 april 2016)
standing: project-basis
summary:
  en: >-
    The design basis of the Lekdijk at Vianen, for a reliability index of 4.3 over the service life. It quotes its factors
    from CUR 219 (2007), CUR 166, NEN 9997-1 and the two KIS guidelines of Deltares (2013). One friction factor serves all
    soils but peat, with no reduction for high water or group effect.
  nl: >-
    De ontwerpbasis van de Lekdijk in Vianen, voor een betrouwbaarheidsindex van 4,3 over de levensduur. De factoren zijn
    ontleend aan CUR 219 (2007), CUR 166, NEN 9997-1 en de twee KIS-richtlijnen van Deltares (2013). Eén
    schachtwrijvingsfactor geldt voor alle grond behalve veen, zonder reductie voor hoogwater of groepswerking.

rules:
  # Nail and pattern
  L_passive:
    clause: Deltares report, Figure 2.1
    formula: L - L_active
  s_group:
    clause: Deltares report, appendix D.3.2
    basis: unverified
    note:
      en: >-
        Figure D.7 was not available. From the text, configuration 1 is read as rectangular and configuration 2 as
        triangular, measured between the edge nails.
      nl: >-
        Figuur D.7 was niet beschikbaar. Uit de tekst is configuratie 1 gelezen als rechthoekig en configuratie 2 als
        driehoekig, gemeten tussen de randnagels.
    cases:
      - if: pattern == "rectangular"
        formula: min(s_h, s_v)
      - formula: min(s_h, 2 * s_v)
  s_min:
    clause: {en: geometry of the pattern, nl: geometrie van het stramien}
    basis: derived
    cases:
      - if: pattern == "rectangular"
        formula: s_group
      - formula: min(s_group, sqrt((s_h/2)**2 + s_v**2))
  group_loss:
    clause: Vianen final design, Table 2.5
    note: {en: The design has no reduction for group effect., nl: Het ontwerp kent geen reductie voor groepswerking.}
    formula: 0
  f_group:
    clause: Deltares report, appendix D.3.3
    formula: 1 - group_loss
  f_lateral:
    clause: Vianen final design, 5.4.4
    formula: 1

  # Soil along the nail
  pieces:
    clause: Deltares report, 2.2.3
    basis: derived
    hook: cut
    with: {starts: layers.start, start: 0, end: L, at: [L_active], merge: 0}
    joins: {layers: row}
  zone:
    clause: Deltares report, Figure 2.1
    per: pieces
    cases:
      - if: middle < L_active
        formula: '"active"'
      - formula: '"passive"'
  d_head:
    clause: {en: geometry of the nail, nl: geometrie van de nagel}
    basis: derived
    formula: z_cpt - z_head
  d_1:
    clause: {en: geometry of the nail, nl: geometrie van de nagel}
    basis: derived
    per: pieces
    formula: d_head + start * sin(inclination)
  d_2:
    clause: {en: geometry of the nail, nl: geometrie van de nagel}
    basis: derived
    per: pieces
    formula: d_head + end * sin(inclination)
  d_first:
    clause: {en: the CPT, nl: de sondering}
    formula: min(depth, over=cpt)
  d_last:
    clause: {en: the CPT, nl: de sondering}
    formula: max(depth, over=cpt)
  q_i:
    clause: Deltares report, 2.2.3
    per: pieces
    cases:
      - if: given(q_c)
        formula: q_c
      - hook: profile_mean
        with: {x: cpt.depth, y: cpt.q_c, start: d_1, end: d_2}
        note: {en: The cone resistance is not capped., nl: De conusweerstand wordt niet afgesnoten.}
  # Unknown as long as one piece, in either zone, has no value. The results that apply on it then stay open.
  q_c_known:
    clause: Deltares report, 2.2.3
    basis: convention
    formula: all(q_i >= 0, over=pieces)
  q_c_mean:
    clause: Deltares report, 2.2.3
    applies: q_c_known
    formula: sum(q_i * length, over=pieces, where=zone == "passive") / L_passive

  # Partial factors
  gamma_a:
    clause: Vianen final design, Table 2.5
    cases:
      - if: all_nails_tested
        clause: CUR 166
        quoted_in: Deltares report, 2.2.3
        formula: 1.20
      - formula: 1.35
  xi:
    clause: Vianen final design, Table 2.5
    cases:
      - if: all_nails_tested
        clause: NEN 9997-1
        quoted_in: Deltares report, 2.2.3
        formula: 1.00
      - formula: xi_a
  gamma_qs:
    clause: Vianen final design, Table 2.5
    note:
      en: "In order: load on the grout, material, extra model factor for an unproven technique, correlation. It is not rounded."
      nl: "Achtereenvolgens: belasting op het grout, materiaal, additionele modelfactor voor een niet-bewezen techniek, correlatie. Er wordt niet afgerond."
    formula: 1.10 * gamma_a * 1.10 * xi
  gamma_pu:
    clause: Vianen final design, Table 2.6
    note: {en: "Undrained strength, and the extra model factor.", nl: "Ongedraineerde schuifsterkte, en de additionele modelfactor."}
    formula: 1.35 * 1.10
  gamma_sp:
    clause: Vianen final design, Table 2.7
    note: {en: "Load, and the extra model factor.", nl: "Belasting, en de additionele modelfactor."}
    formula: 1.25 * 1.10

  # Pull-out resistance
  a_i:
    clause: Vianen final design, 2.3.6
    per: pieces
    cases:
      - if: soil == "peat"
        clause: Vianen evaluation, 3.7
        note: {en: "Peat gives no friction, whatever factor is entered.", nl: "Veen levert geen wrijving, welke factor ook is ingevoerd."}
        formula: 0
      - if: given(alpha_t)
        formula: alpha_t
      - formula: 0.016
  c_i:
    clause: Vianen final design, 2.3.6
    per: pieces
    formula: 1
  h_i:
    clause: Vianen final design, 2.3.6
    per: pieces
    formula: 1
  friction_known:
    clause: Deltares report, 2.2.3
    basis: convention
    formula: all(h_i * q_i >= 0, over=pieces)
  q_c_hw:
    clause: Deltares report, 4.4
    applies: friction_known
    formula: sum(h_i * q_i * length, over=pieces, where=zone == "passive") / L_passive
  f_hw:
    clause: Vianen final design, 2.3.6
    note: {en: The design has no reduction for high water., nl: Het ontwerp kent geen reductie voor hoogwater.}
    applies: friction_known
    formula: 1
  f_hw_full:
    clause: Vianen final design, 2.3.6
    applies: friction_known
    formula: 1
  hw_loss:
    clause: Deltares report, appendix C
    formula: 1 - f_hw
  R_passive_k:
    clause: Vianen final design, Table 2.5; Deltares report, 2.2.3
    applies: friction_known
    formula: pi * D * f_group * sum(h_i * c_i * a_i * q_i * length, over=pieces, where=zone == "passive")
  R_active_k:
    clause: Vianen final design, Table 2.5; Deltares report, 2.2.3
    applies: friction_known
    formula: pi * D * f_group * sum(h_i * c_i * a_i * q_i * length, over=pieces, where=zone == "active")
  R_passive_d:
    clause: Vianen final design, Table 2.5
    formula: R_passive_k / gamma_qs
  R_active_d:
    clause: Vianen final design, Table 2.5
    formula: R_active_k / gamma_qs
  q_s_k:
    clause: Deltares report, 2.2.3
    formula: R_passive_k / (pi * D * L_passive)
  q_s_d:
    clause: Vianen final design, Table 2.5
    formula: q_s_k / gamma_qs

  # Bar
  f_d:
    clause: Vianen final design, Table 2.7
    cases:
      - if: given(f_br_d)
        clause: Vianen final design, 4.3.1
        formula: f_br_d
      - if: bar_material == "glass-fibre"
        formula: f_u / 1.5
      - formula: min(f_y / 1.0, f_u / 1.4)
  N_Rd:
    clause: Vianen final design, 4.3.1
    formula: A_bar * f_d
  M_Rd:
    clause: Vianen final design, 4.3.1
    formula: W_el * f_d
  EI:
    clause: Vianen final design, 4.3.1
    formula: E_bar * I_bar
  N_Ed:
    clause: Vianen final design, Table 2.7
    formula: gamma_sp * N
  V_Ed:
    clause: Vianen final design, Table 2.7
    formula: gamma_sp * V
  M_Ed:
    clause: Vianen final design, Table 2.7
    note:
      en: In 5.4.3 the design compares its 3D moment without this factor. Here it always applies.
      nl: In 5.4.3 vergelijkt het ontwerp het 3D-moment zonder deze factor. Hier geldt hij altijd.
    formula: gamma_sp * M

  # Facing and soil cutting
  F_facing_Ed:
    clause: Vianen final design, Table 2.7
    formula: gamma_sp * F_head
  R_bearing_d:
    clause: Vianen final design, Table 2.6
    formula: q_facing * b_facing**2 / gamma_pu
  p_cut_d:
    clause: Vianen final design, 5.4.4; minutes of 13 April 2015, item 5
    note:
      en: >-
        The design divides by 1.35, as agreed in the minutes, although its Table 2.6 asks for 1.49. It compares with the total
        stress, where the minutes say effective stress.
      nl: >-
        Het ontwerp deelt door 1,35, zoals in het verslag is afgesproken, al vraagt tabel 2.6 om 1,49. Het vergelijkt met de
        totaalspanning, waar het verslag korrelspanning zegt.
    formula: f_lateral * 9 * c_u / 1.35

  # Required stability factors
  d_circle:
    clause: Vianen final design, Table 2.3; Vianen evaluation, Table 2.3
    note:
      en: The final design takes the factor for uplift and so asks for 1.34; the evaluation leaves it out and asks for 1.22.
      nl: Het definitief ontwerp rekent met de factor voor opdrijven en eist zo 1,34; de evaluatie laat die weg en eist 1,22.
    cases:
      - if: uplift
        formula: 1.10
      - formula: 1.00
  d2_circle:
    clause: Vianen final design, Table 2.4
    note: {en: With or without uplift., nl: Met of zonder opdrijven.}
    formula: 1.00
  d_fem:
    clause: Vianen final design, 2.3.7; minutes of 13 April 2015, item 4
    cases:
      - if: uplift and fine_tuning
        formula: 1.00
      - if: uplift
        formula: 1.05
      - if: fine_tuning
        formula: 0.95
      - formula: 1.00
  d2_fem:
    clause: Vianen final design, 2.3.7
    note: {en: With or without uplift., nl: Met of zonder opdrijven.}
    cases:
      - if: fine_tuning
        formula: 0.95
      - formula: 1.00
  gamma_3D:
    clause: Vianen final design, Table 2.4
    formula: 1.0
  gamma_3D_fem:
    clause: Vianen final design, 2.3.7; minutes of 13 April 2015, item 5
    note:
      en: The factor is waived only where cutting is ruled out.
      nl: De factor vervalt alleen als snijden is uitgesloten.
    cases:
      - if: passes("soil-cutting")
        formula: 1.0
      - formula: 1.1
  gamma_g:
    clause: Vianen final design, eq. 2.2
    formula: round(gamma_n_G1 * gamma_b * d_circle, 2)
  gamma_i:
    clause: Vianen final design, eq. 2.3
    formula: round(gamma_n_G2 * gamma_b * d2_circle * gamma_3D, 2)
  gamma_g_fem:
    clause: Vianen final design, 2.3.7 and eq. 2.2
    formula: round(gamma_s * gamma_n_G1 * gamma_b * d_fem, 2)
  gamma_i_fem:
    clause: Vianen final design, 2.3.7 and eq. 2.3
    note:
      en: The required factors are rounded to two decimals, as the design does when it accepts 1.68 against 1.6815 in 5.3.2.
      nl: De vereiste factoren zijn afgerond op twee decimalen, zoals het ontwerp doet als het in 5.3.2 1,68 goedkeurt tegen 1,6815.
    formula: round(gamma_s * gamma_n_G2 * gamma_b * d2_fem * gamma_3D_fem, 2)
  FS_G1_fem:
    clause: Vianen final design, 2.3.7
    formula: Msf_G1 / gamma_s
  FS_G2_fem:
    clause: Vianen final design, 2.3.7
    formula: Msf_G2 / gamma_s
  n_3D_req:
    clause: KIS guidelines
    quoted_in: Deltares report, 6.1
    formula: ceil(L_dike / 500[m])

  # Strength parameters for the stability models
  c_d:
    clause: Vianen final design, Table 2.2
    note:
      en: Tables 3.3 and 3.4 of the design divide by 1.18 for both Gorkum clays, a slip on the unsafe side. It is not followed.
      nl: De tabellen 3.3 en 3.4 van het ontwerp delen voor beide kleien van Gorkum door 1,18, een vergissing aan de onveilige kant. Die is niet gevolgd.
    formula: c_k / 1.25
  gamma_phi:
    clause: Vianen final design, Table 2.2
    applies: phi_k > 0
    cases:
      - if: is_peat
        formula: 1.15
      - formula: 1.10
  phi_d:
    clause: Vianen final design, Table 2.2
    formula: atan(tan(phi_k) / gamma_phi)
  psi_d:
    clause: Vianen final design, Table 2.2
    basis: convention
    note:
      en: The design gives no factor for dilatancy, which is 0 throughout. That of the friction angle is used.
      nl: Het ontwerp geeft geen factor voor de dilatantie, die overal 0 is. Die van de wrijvingshoek is aangehouden.
    formula: atan(tan(psi_k) / gamma_phi)
  R:
    clause: Vianen final design, eq. 2.5
    formula: cos(psi_d) * sin(phi_d) / (1 - sin(psi_d) * sin(phi_d))
  beta:
    clause: Vianen final design, eq. 2.5
    basis: inferred
    note:
      en: The terms were out of order in the text available. Only this order reproduces Table 3.4.
      nl: In de beschikbare tekst stonden de termen door elkaar. Alleen deze volgorde geeft tabel 3.4 terug.
    formula: 45[deg] + (phi_d + 4 * psi_d) / 10
  phi_eq:
    clause: Vianen final design, eq. 2.5
    formula: asin(R / (sin(2 * beta) - R * cos(2 * beta)))
  phi_fem:
    clause: Vianen final design, eq. 2.6
    formula: atan(gamma_s * tan(phi_eq))
  c_fem:
    clause: Vianen final design, eq. 2.5 and 2.6
    formula: gamma_s * c_d * tan(phi_eq) / tan(phi_d)

checks:
  pull-out:
    clause: Vianen final design, Table 2.5
    demand: N
    resistance: R_passive_d
    if_not_met:
      en: The stability calculation counts on more force than the nail holds. Repeat it with a friction limit of {q_s_d}, or lengthen the nail.
      nl: De stabiliteitsberekening rekent op meer kracht dan de nagel houdt. Herhaal haar met een wrijving van ten hoogste {q_s_d}, of verleng de nagel.
  active-anchorage:
    clause: Vianen evaluation, 3.2.1 and 5.3.1
    basis: derived
    note:
      en: Friction in the active zone and the facing together take the nail force. Enter 0 for the facing if there is none.
      nl: De wrijving in de actieve zone en de kopplaat nemen samen de nagelkracht op. Vul 0 in voor de kopplaat als die er niet is.
    demand: N
    resistance: R_active_d + F_head
    if_not_met: {en: The facing has to take more of the force., nl: De kopplaat moet een groter deel van de kracht opnemen.}
  spacing:
    clause: Vianen evaluation, 3.2.1
    note: {en: The minimum is printed without a unit and read as metres., nl: Het minimum staat er zonder eenheid en is gelezen als meters.}
    demand: 1.5[m]
    resistance: s_min
    if_not_met:
      en: The nails are too close together.
      nl: De nagels staan te dicht op elkaar.
  bar-tension:
    clause: Vianen final design, Table 2.7 and 4.3.1
    demand: N_Ed
    resistance: N_Rd
  bar-shear:
    clause: Vianen final design, Table 2.7
    demand: V_Ed
    resistance: V_Rd
  bar-bending:
    clause: Vianen final design, Table 2.7 and 4.3.1
    demand: M_Ed
    resistance: M_Rd
  facing-strength:
    clause: Vianen final design, Table 2.7 and 4.3.4
    applies: F_head > 0
    if_not_applicable: {en: There is no facing., nl: Er is geen kopplaat.}
    demand: F_facing_Ed
    resistance: F_facing_Rd
  facing-bearing:
    clause: Vianen final design, Table 2.6 and 4.3.4
    applies: F_head > 0
    if_not_applicable: {en: There is no facing., nl: Er is geen kopplaat.}
    demand: F_head
    resistance: R_bearing_d
  soil-cutting:
    clause: Vianen final design, 5.4.4
    demand: sigma_n
    resistance: p_cut_d
  stability-g1:
    clause: Vianen final design, Table 2.3
    demand: gamma_g
    resistance: FS_G1
    if_not_met:
      en: The stability factor is below the required {gamma_g}.
      nl: De stabiliteitsfactor is lager dan de vereiste {gamma_g}.
  stability-g2:
    clause: Vianen final design, Table 2.4
    demand: gamma_i
    resistance: FS_G2
    if_not_met:
      en: The stability factor is below the required {gamma_i}.
      nl: De stabiliteitsfactor is lager dan de vereiste {gamma_i}.
  stability-g1-fem:
    clause: Vianen final design, 2.3.7
    note:
      en: >-
        A strength reduction finds only the weakest mechanism, so this takes a run of its own; the final design prints none for
        the nailed dike. Without one the check stays open, and a design may list it under elsewhere.
      nl: >-
        Een sterktereductie vindt alleen het zwakste mechanisme, dus hiervoor is een eigen berekening nodig; het definitief ontwerp
        geeft er geen voor de vernagelde dijk. Zonder die blijft de toets open, en kan een ontwerp haar onder elsewhere noemen.
    demand: gamma_g_fem
    resistance: Msf_G1
    if_not_met:
      en: The stability factor is below the required {gamma_g_fem}.
      nl: De stabiliteitsfactor is lager dan de vereiste {gamma_g_fem}.
  stability-g2-fem:
    clause: Vianen final design, 2.3.7
    note:
      en: The evaluation (3.4.3) says that FE factors are not checked. The final design checks them, and is followed.
      nl: Volgens de evaluatie (3.4.3) worden EEM-factoren niet getoetst. Het definitief ontwerp toetst ze wel, en is gevolgd.
    demand: gamma_i_fem
    resistance: Msf_G2
    if_not_met:
      en: The stability factor is below the required {gamma_i_fem}.
      nl: De stabiliteitsfactor is lager dan de vereiste {gamma_i_fem}.
  fem-3d-count:
    clause: KIS guidelines
    quoted_in: Deltares report, 6.1
    demand: n_3D_req
    resistance: n_3D
    if_not_met:
      en: Each 500 m of dike takes one cross-section in 3D.
      nl: Elke 500 m dijk vraagt één dwarsprofiel in 3D.

limits:
  cpt-covers-nail:
    title: {en: the CPT covers every piece that needs it, nl: de sondering beslaat elk stuk dat haar nodig heeft}
    clause: Deltares report, 2.2.3
    basis: convention
    applies: not all(given(q_c), over=pieces)
    # Measured from the last reading: at a depth of 0 a relative tolerance would not absorb round-off.
    holds: all(d_last - d_1 <= d_last - d_first and d_2 <= d_last, over=pieces, where=not given(q_c))
    bounds: [q_i]
    outside:
      en: The CPT runs from a depth of {d_first} to {d_last}, and is not extrapolated. Give q_c for the layers beyond it.
      nl: De sondering loopt van {d_first} tot {d_last} diep, en wordt niet geëxtrapoleerd. Geef q_c op voor de lagen daarbuiten.

requirements:
  first-layer-at-head:
    per: layers
    at: layers.start
    applies: row() == 1
    holds: start == 0
    text: {en: "the first layer must start at 0, the nail head", nl: "de eerste laag moet beginnen op 0, de nagelkop"}
  layers-in-order:
    per: layers
    at: layers.start
    applies: row() > 1
    holds: start > previous(start, 0)
    text: {en: a layer must start further along the nail than the one before, nl: een laag moet verder langs de nagel beginnen dan de vorige}
  depths-rise:
    per: cpt
    at: cpt.depth
    applies: row() > 1
    holds: depth > previous(depth, 0)
    text: {en: the depth must be greater than in the row before, nl: de diepte moet groter zijn dan in de vorige rij}

warnings:
  factor-in-sand:
    clause: Deltares report, 3.2
    applies: any(soil == "sand" and not given(alpha_t), over=pieces)
    text:
      en: The factor 0.016 was measured in a clay dike and is used here in sand too. The Deltares report of 2016 allows 0.006 there.
      nl: De factor 0,016 is gemeten in een kleidijk en wordt hier ook in zand gebruikt. Het Deltares-rapport van 2016 staat daar 0,006 toe.

notes:
  evidence:
    clause: Deltares report, 7.1; Vianen evaluation, 3.9
    text:
      en: >-
        The evidence is a clay dike on sand or sandy clay, without peat or a thick Holocene pack, reinforced against landward
        macro-instability only.
      nl: >-
        De ervaring betreft een kleidijk op zand of zandige klei, zonder veen of dik holoceen pakket, alleen versterkt tegen
        macro-instabiliteit binnenwaarts.
  cover:
    clause: Vianen evaluation, 5.3.1
    text:
      en: Under 1.5 to 2.5 m of cover the tests gave half the friction factor. The evaluation calls 4.5 m of cover the minimum.
      nl: Bij 1,5 tot 2,5 m gronddekking gaven de proeven de halve schachtwrijvingsfactor. De evaluatie noemt 4,5 m dekking het minimum.
  project-factors:
    clause: Vianen final design, Tables 2.3 to 2.5
    applies: not (given(xi_a) and given(gamma_n_G1) and given(gamma_n_G2) and given(gamma_b))
    text:
      en: The defaults of the correlation, damage and schematisation factors are those of Vianen. Another project has its own.
      nl: De standaardwaarden van de correlatie-, schade- en schematiseringsfactor zijn die van Vianen. Een ander project heeft zijn eigen waarden.
  friction-limit:
    clause: Deltares report, 2.2.3
    text:
      en: >-
        The stability factors through the nails and the nail forces depend on the friction limit of the stability model. They
        are kept as entered, also in a comparison of versions, so a lower friction limit calls for a new stability calculation.
      nl: >-
        De stabiliteitsfactoren door de nagels en de nagelkrachten hangen af van de grenswaarde van de wrijving in het
        stabiliteitsmodel. Zij blijven zoals ingevoerd, ook bij een vergelijking van versies; een lagere grenswaarde vraagt dus
        een nieuwe stabiliteitsberekening.

not_covered:
  stability-models:
    en: >-
      The stability factors, slip surface, nail forces and effective stresses themselves (Talren, D-Geo Stability, Plaxis). If a
      3D check shows that 2D is not on the safe side, raise the forces before entering them
    nl: >-
      De stabiliteitsfactoren, het glijvlak, de nagelkrachten en de korrelspanningen zelf (Talren, D-Geo Stability, Plaxis). Blijkt
      uit een 3D-controle dat 2D niet aan de veilige kant is, verhoog dan de krachten vóór het invoeren
  interaction:
    en: The interaction of tension with shear and bending (C3, C4; CUR 219). The three checks of the bar are necessary, not sufficient
    nl: De interactie van trek met dwarskracht en buiging (C3, C4; CUR 219). De drie toetsen van de staaf zijn nodig, niet voldoende
  resistances-entered:
    en: The shear strength of the bar and the bearing formula for the facing (CUR 219). Their results are inputs
    nl: De afschuifsterkte van de staaf en de draagkrachtformule voor de kopplaat (CUR 219). De uitkomsten daarvan zijn invoer
  nen-tables:
    en: NEN 9997-1 Tables 7.c, 7.d and 8.a, which were not available. Only the values that the sources quote are used
    nl: NEN 9997-1 tabellen 7.c, 7.d en 8.a, die niet beschikbaar waren. Alleen de waarden die de bronnen noemen zijn gebruikt
  deformations:
    en: Deformations, for which the sources give no limit
    nl: Vervormingen, waarvoor de bronnen geen eis geven
  soil-block:
    en: The soil-block check and the internal equilibrium of each row (Deltares report, appendix D.2.3)
    nl: Het kluitcriterium en het inwendig evenwicht van elke rij (Deltares-rapport, bijlage D.2.3)
  load-tests:
    en: Failure and acceptance tests (see dike-nail-testing)
    nl: Bezwijk- en controleproeven (zie dike-nail-testing)

figures:
  cpt:
    title: {en: The CPT with the nail, nl: De sondering met de nagel}
    group: soil
    applies: given(cpt) and given(d_head)
    axis: {title: {en: depth, nl: diepte}, unit: m, inverted: true}
    vertical: true
    panels:
      - title: {en: cone resistance, nl: conusweerstand}
        unit: MPa
        series:
          - {title: {en: CPT, nl: sondering}, at: cpt.depth, value: cpt.q_c}
          - {title: {en: value used for a piece, nl: aangehouden waarde van een stuk}, at: (d_1 + d_2) / 2, value: q_i, style: points}
    marks:
      - {title: {en: "nail, from head to tip", nl: "nagel, van kop tot punt"}, at: d_head, to: d_head + L * sin(inclination)}
      - {title: {en: slip surface, nl: glijvlak}, at: d_head + L_active * sin(inclination)}

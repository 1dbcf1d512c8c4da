extends: cur166-2012
title: Dijkstra (2015)
document:
  en: S.D. Dijkstra, Zakkende grond op ankers, MSc thesis, TU Delft (23 September 2015)
  nl: S.D. Dijkstra, Zakkende grond op ankers, afstudeerscriptie TU Delft (23 september 2015)
standing: proposal
summary:
  en: >-
    A research method, never compared with a field test. The rod is a beam in tension on non-linear soil springs, with
    strength and settlement varying along it, between a rigid wall and grout body. Unlike the other versions it takes
    the full vertical settlement across the rod.
  nl: >-
    Een onderzoeksmethode, nooit met een veldproef vergeleken. De staaf is een ligger onder trek op niet-lineaire
    grondveren, met sterkte en zetting die langs de staaf verlopen, tussen een starre wand en een star groutlichaam.
    Anders dan de andere versies neemt zij de volle verticale zetting loodrecht op de staaf.

required: {spacing: false}

removes:
  rules: [alpha_su_used, q_row, Q, q_v, q_perp, q_0, u, u_n, lambda_wall, k_eff, C, beta_F, rhs_1, alpha_1, y_0,
          n_ratio, load_case, rhs_2, L_n, L_head, q_perp_n, gamma_zb, H]
  checks: [wall-stiffness]
  limits: [hinged-ends]
  requirements: [cohesive-strength, sand-strength, wall-spring, wall-model]
  warnings: [one-soil-one-settlement, influence-factor-overruled, influence-factor-horizontal]
  notes: [cable-model]
  not_covered: [other-supports, plastic-design, sleeve]

rules:
  # The points between which soil and settlement vary linearly
  x_bot:
    clause: &geometry {en: geometry, nl: geometrie}
    basis: derived
    per: layers
    formula: x_top + length
  in_use:
    clause: *geometry
    basis: convention
    per: layers
    formula: x_top < L - 1[mm]
  segments:
    clause: *geometry
    basis: derived
    hook: cut
    with: {starts: layers.x_top, start: 0, end: L, at: [L_sleeve], merge: "1[mm]"}
    joins: {layers: row}
  in_sleeve:
    clause: Dijkstra thesis, 4.3
    per: segments
    formula: middle < L_sleeve
  points:
    clause: *geometry
    basis: derived
    hook: both_ends
    with: {start: segments.start, end: segments.end}
    joins: {segments: row}

  # Soil load
  sigma_x:
    clause: Dijkstra thesis, Tables I.1 and I.3
    basis: inferred
    note:
      en: The stress includes the surcharge that causes the settlement; the printed loads need that.
      nl: De spanning bevat de bovenbelasting die de zetting veroorzaakt; de gedrukte belastingen vragen dat.
    per: points
    applies: given(sigma_v_eff) and given(phi) and not given(q_z)
    formula: sigma_v_eff + gamma_eff * sin(beta) * (x - (x_top + x_bot)/2)
  tau:
    clause: Dijkstra thesis, appendix D
    per: points
    applies: not given(q_z)
    cases:
      - if: (drainage == "drained" or soil == "sand") and given(sigma_x)
        clause: Dijkstra thesis, eq. D.6 and D.7
        formula: (c_eff * cos(phi) + K_0 * sigma_x * sin(phi)) / (1 - sin(phi))
      - if: drainage == "drained"
        clause: Dijkstra thesis, 2.5
        note:
          en: The factor 1.5 is a rule of thumb from tests on two clays.
          nl: De factor 1,5 is een vuistregel uit proeven op twee kleisoorten.
        formula: 1.5 * s_u
      - if: given(s_u)
        clause: Dijkstra thesis, eq. 2.13
        formula: s_u
      - clause: Dijkstra thesis, eq. D.4 and D.5
        formula: (c_eff * cos(phi) + sigma_x * sin(phi)) / (1 + sin(phi))
  f_i:
    clause: Dijkstra thesis, 2.5 and 9.3
    note:
      en: >-
        The same drained, undrained and in sand. The thesis calls it an upper bound, but the natural clay that was tested
        gave twice this load (Table 2.11).
      nl: >-
        Gelijk voor gedraineerd, ongedraineerd en zand. De scriptie noemt het een bovengrens, maar de beproefde
        natuurlijke klei gaf het dubbele van deze belasting (tabel 2.11).
    formula: 8
  q_z_x:
    clause: Dijkstra thesis, eq. 2.12
    per: points
    cases:
      - if: given(q_z)
        clause: Dijkstra thesis, 3.4
        formula: q_z
      - formula: tau * D_load * (1 + f_i)
  q_lim:
    clause: Dijkstra thesis, Figure 3.5
    basis: inferred
    note:
      en: >-
        The text leaves the rod's weight out, but Tables 3.1 to 3.3 only follow with it. No partial factor acts on the
        load or the springs.
      nl: >-
        De tekst laat het eigen gewicht weg, maar de tabellen 3.1 tot en met 3.3 volgen alleen mét dat gewicht. Op
        belasting en veren werkt geen partiële factor.
    per: points
    formula: (q_z_x + g_rod) * cos(beta)
  tau_head:
    clause: Dijkstra thesis, appendix D
    applies: first(not given(q_z), over=points)
    formula: first(tau, over=points)
  q_z_head: {clause: "Dijkstra thesis, Table 3.4", formula: "first(q_z_x, over=points)"}
  q_z_end: {clause: "Dijkstra thesis, Table 3.4", formula: "last(q_z_x, over=points)"}
  q_perp_head: {clause: "Dijkstra thesis, Tables I.1 and I.3", formula: "first(q_lim, over=points)"}
  q_perp_end: {clause: "Dijkstra thesis, Tables I.1 and I.3", formula: "last(q_lim, over=points)"}
  V_norm:
    clause: Dijkstra thesis, eq. 2.4
    formula: v_settle * D_load / c_v

  # Settlement
  u_top:
    clause: Dijkstra thesis, 3.3.4
    per: layers
    applies: given(u_bot)
    formula: previous(u_bot, u_head)
  w_soil:
    clause: Dijkstra thesis, 3.3.4
    basis: inferred
    note:
      en: >-
        The full vertical settlement acts across the rod: the thesis resolves only the load, and its deflections (Table
        7.3) need this. It is geometrically wrong but safe. The other versions multiply by cos β.
      nl: >-
        De volle verticale zetting werkt loodrecht op de staaf: de scriptie ontbindt alleen de belasting, en haar
        doorbuigingen (tabel 7.3) vragen dit. Het is meetkundig onjuist maar veilig. De andere versies vermenigvuldigen
        met cos β.
    per: points
    cases:
      - if: given(u_bot)
        note:
          en: Straight lines stand in for the polynomial of the thesis's program.
          nl: Rechte lijnen vervangen de polynoom van het programma uit de scriptie.
        formula: u_top + (u_bot - u_top) * (x - x_top) / (x_bot - x_top)
      - if: profile == "decreasing"
        clause: Dijkstra thesis, 5.3.1
        formula: u_head * (1 - x/L)
      - clause: Dijkstra thesis, 3.4.2
        formula: u_mean

  # Springs
  w_p_used:
    clause: Dijkstra thesis, 3.3.3
    per: segments
    cases:
      - if: given(w_p)
        formula: w_p
      - if: soil == "sand"
        clause: Dijkstra thesis, eq. 3.10 and 3.11
        basis: convention
        note: &loaded-diameter
          en: The diameter is taken as the one that the soil bears on.
          nl: Als diameter is die aangehouden waarop de grond drukt.
        formula: 0.2 * D_load
      - clause: Dijkstra thesis, eq. 3.12 and 3.13
        basis: convention
        note: *loaded-diameter
        formula: 0.6 * D_load
  k_load:
    clause: Dijkstra thesis, eq. 3.5 and 3.9
    per: points
    cases:
      - if: in_sleeve
        clause: &sleeve Dijkstra thesis, 4.3
        formula: 0
      - basis: inferred
        note:
          en: Equation 3.9 has no cos β. It is included so that the load has no step at w_p, as section 3.5.7 implies.
          nl: Vergelijking 3.9 heeft geen cos β. Die is toegevoegd zodat de belasting bij w_p niet springt, zoals uit 3.5.7 volgt.
        formula: q_lim / w_p_used
  k_bed:
    clause: Dijkstra thesis, eq. 3.7 and 3.8
    per: points
    cases:
      - if: in_sleeve
        clause: *sleeve
        formula: 0
      - formula: q_z_x / w_p_used
  p_sleeve:
    clause: *sleeve
    per: points
    cases:
      - if: in_sleeve
        formula: g_rod * cos(beta)
      - formula: 0

  # The rod
  beam:
    clause: Dijkstra thesis, eq. 3.1 to 3.7
    note:
      en: >-
        The public edition of the thesis withholds its solution, so the procedure is this program's own. The settlement
        is applied in one step, and friction along the rod is neglected.
      nl: >-
        De openbare uitgave van de scriptie laat de oplossing weg; de rekenwijze is dus die van dit programma. De zetting
        wordt in één stap opgelegd, en wrijving langs de staaf is verwaarloosd.
    hook: beam_on_springs
    with:
      x: points.x
      w_g: w_soil
      k_load: k_load
      p_limit: q_lim
      k_bed: k_bed
      p_fixed: p_sleeve
      EA: EA
      F_0: F_0
      EI: EI_rod
      clamped: given(head_type) and head_type == "fixed"
    joins: {points: row}
  cable:
    clause: Dijkstra thesis, eq. 5.17
    note:
      en: >-
        It stands for a rod that has yielded in bending everywhere, an upper bound on the deflection. The thesis caps
        the force at the resistance, by which the rod would always pass; here it has no cap.
      nl: >-
        Zij staat voor een staaf die overal op buiging vloeit, een bovengrens van de doorbuiging. De scriptie begrenst de
        kracht op de sterkte, waardoor de staaf altijd zou voldoen; hier is zij niet begrensd.
    applies: analysis == "plastic"
    hook: cable_on_springs
    with:
      x: points.x
      w_g: w_soil
      k_load: k_load
      p_limit: q_lim
      k_bed: k_bed
      p_fixed: p_sleeve
      EA: EA
      F_0: F_0
    joins: {points: row}

  # Its results: from the beam in an elastic analysis, from the cable in a plastic one
  delta_L:
    clause: Dijkstra thesis, Table 5.2
    cases:
      - if: analysis == "elastic"
        formula: beam.stretch
      - formula: cable.stretch
  y_max:
    clause: Dijkstra thesis, Table 5.2
    cases:
      - if: analysis == "elastic"
        formula: max(w, over=beam)
      - formula: max(w, over=cable)
  x_y_max:
    clause: Dijkstra thesis, Table H.3
    note: &plateau
      en: Under a uniform load the maximum is a plateau, and its place means little.
      nl: Bij een gelijkmatige belasting is het maximum een plateau, en zegt de plaats weinig.
    cases:
      - if: analysis == "elastic"
        formula: first(x, over=beam, where=w == max(w, over=beam))
      - formula: first(x, over=cable, where=w == max(w, over=cable))
  slope_head:
    clause: Dijkstra thesis, Table 4.1
    cases:
      - if: analysis == "elastic"
        formula: first(slope, over=beam)
      - formula: first(slope, over=cable)
  y_sleeve:
    clause: Dijkstra thesis, 8.2.2
    applies: L_sleeve > 0
    cases:
      - if: analysis == "elastic"
        hook: profile_value
        with: {x: beam.x, y: beam.w, at: L_sleeve}
      - hook: profile_value
        with: {x: cable.x, y: cable.w, at: L_sleeve}
  bedding_ratio:
    clause: Dijkstra thesis, 3.5.4
    cases:
      - if: analysis == "elastic"
        formula: max((w - w_g) / w_p_used, over=beam, where=w > w_g and not in_sleeve, empty=0)
      - formula: max((w - w_g) / w_p_used, over=cable, where=w > w_g and not in_sleeve, empty=0)

  delta_F:
    clause: Dijkstra thesis, eq. 4.1
    note: {en: No model factor., nl: Zonder modelfactor.}
    formula: EA * delta_L / L
  alpha:
    clause: Dijkstra thesis, Table 3.1
    note:
      en: The thesis labels it as a share of the total force, but its figures are shares of the initial force.
      nl: De scriptie noemt het een deel van de totale kracht, maar haar getallen zijn delen van de beginkracht.
    formula: delta_F / F_0
  M_max:
    clause: Dijkstra thesis, Tables 4.1 and 5.2
    cases:
      - if: analysis == "elastic"
        formula: max(abs(M), over=beam)
      - formula: 0
  x_M_max:
    clause: Dijkstra thesis, Table 4.1
    note: *plateau
    applies: analysis == "elastic"
    formula: first(x, over=beam, where=abs(M) == max(abs(M), over=beam))
  V_max:
    clause: Dijkstra thesis, eq. 5.13
    basis: inferred
    note:
      en: The derivative of the moment, as Tables 4.1 and 7.2 need. It is that of the beam in a plastic analysis too.
      nl: De afgeleide van het moment, zoals de tabellen 4.1 en 7.2 vragen. Ook bij een plastische berekening die van de ligger.
    formula: max(abs(V), over=beam)
  theta_head:
    clause: Dijkstra thesis, Table 4.1
    formula: abs(atan(slope_head))
  R_head:
    clause: {en: equilibrium of the anchor head, nl: evenwicht van de ankerkop}
    basis: derived
    cases:
      - if: analysis == "elastic"
        formula: first(V, over=beam) + F_total * slope_head
      - formula: F_total * slope_head
  kappa_max:
    clause: Dijkstra thesis, eq. 5.17
    applies: analysis == "plastic"
    formula: max(abs(p), over=cable) / F_total

  # Design values
  sigma_max_d:
    clause: Dijkstra thesis, Tables 5.1 and 7.4
    note: {en: The moment has no load factor., nl: Het moment heeft geen belastingfactor.}
    formula: P_d_rod/A_net + sigma_M
  eps_max:
    clause: Dijkstra thesis, eq. 5.18
    note:
      en: >-
        The section turns about its top, hence the whole diameter. The axial strain is that of the design load, as in
        equation 5.19; section 7.3 omits the load factor.
      nl: >-
        De doorsnede draait om haar bovenkant, vandaar de hele diameter. De axiale rek is die bij de rekenbelasting,
        zoals in vergelijking 5.19; paragraaf 7.3 laat de belastingfactor weg.
    applies: analysis == "plastic"
    formula: P_d_rod / (E * A_net) + kappa_max * D
  V_pl_Rd:
    clause: Dijkstra thesis, eq. 5.12
    basis: convention
    note:
      en: The shear area of a tube serves for a solid bar too, which is safe.
      nl: Het afschuifoppervlak van een buis dient ook voor een massieve staaf, wat veilig is.
    formula: 2 * A_net * f_y / (pi * sqrt(3) * gamma_M0)

checks:
  rod-stress:
    clause: Dijkstra thesis, Table 7.2
    note: {en: No load factor., nl: Zonder belastingfactor.}
    applies: analysis == "elastic"
    if_not_applicable: {en: The analysis is plastic., nl: De berekening is plastisch.}
    demand: sigma_max
    resistance: f_y
  rod-stress-design:
    clause: Dijkstra thesis, 7.3
    note:
      en: The thesis has two elastic criteria, with and without a load factor on the axial force. Both are checked.
      nl: De scriptie kent twee elastische criteria, met en zonder belastingfactor op de normaalkracht. Beide zijn getoetst.
    demand: sigma_max_d
    resistance: f_y
  rod-shear:
    clause: Dijkstra thesis, 5.3.2
    demand: V_max
    resistance: 0.5 * V_pl_Rd
    if_not_met:
      en: Above half the shear resistance the other resistances are reduced, for which the thesis has no rule.
      nl: Boven de halve dwarskrachtweerstand nemen de andere weerstanden af; daarvoor heeft de scriptie geen regel.
  sleeve-clearance:
    clause: Dijkstra thesis, 8.2.2
    applies: L_sleeve > 0
    if_not_applicable: {en: There is no sleeve., nl: Er is geen mantelbuis.}
    demand: y_sleeve
    resistance: gap_sleeve
  rod-strain:
    clause: Dijkstra thesis, eq. 5.19
    applies: analysis == "plastic"
    if_not_applicable: &elastic {en: The analysis is elastic., nl: De berekening is elastisch.}
    demand: eps_max
    resistance: eps_u
  hinged-head:
    clause: Dijkstra thesis, 5.4.2 and 9.3
    applies: analysis == "plastic"
    if_not_applicable: *elastic
    holds: head_type != "fixed"
    if_not_met: {en: A plastic analysis needs a hinged head., nl: Een plastische berekening vraagt een scharnierende ankerkop.}
  section-class:
    clause: NEN-EN 1993-1-1
    quoted_in: Dijkstra thesis, Figure 5.6
    applies: analysis == "plastic" and given(t_wall) and t_wall < D/2
    if_not_applicable:
      en: It concerns a tube in a plastic analysis.
      nl: Dit betreft een buis in een plastische berekening.
    demand: D_net / (t_wall - t_corr)
    resistance: 50 * 235[MPa] / f_y
  yield-limit:
    clause: NEN-EN 1993-5
    quoted_in: Dijkstra thesis, 5.2.3
    note:
      en: >-
        The thesis lists it among the conditions for plastic design, so it is applied there only. Its own plastic examples
        have 550 MPa and do not meet it.
      nl: >-
        De scriptie noemt dit bij de voorwaarden voor plastisch ontwerp, dus het geldt alleen daar. Haar eigen plastische
        voorbeelden hebben 550 MPa en voldoen er niet aan.
    applies: analysis == "plastic"
    if_not_applicable: *elastic
    demand: f_y
    resistance: 500[MPa]

limits:
  hinged-far-end:
    title: {en: the far end is hinged and does not settle, nl: het andere einde is scharnierend en zakt niet}
    clause: Dijkstra thesis, 3.3.4 and 7.1.2
    holds: far_end == "hinged"
    bounds: [beam, cable]
    outside:
      en: In this method the grout body neither moves nor takes a moment. The values are computed as if hinged.
      nl: In deze methode verplaatst het groutlichaam niet en neemt het geen moment op. De waarden zijn scharnierend berekend.
  peat:
    title: {en: peat has its own load and spring, nl: veen heeft een eigen belasting en veer}
    clause: Dijkstra thesis, chapter 2
    holds: all(given(q_z) and given(w_p), over=layers, where=soil == "peat" and in_use)
    bounds: [beam, cable]
    outside:
      en: The thesis rests on tests on two clays. Give q_z and w_p for each peat layer; it is now computed as clay.
      nl: De scriptie berust op proeven op twee kleisoorten. Geef q_z en w_p op voor elke veenlaag; nu is als klei gerekend.
  drained:
    title: {en: the settlement is slow enough to be drained, nl: de zetting is traag genoeg voor gedraineerd gedrag}
    clause: Dijkstra thesis, B.2.2
    applies: drainage == "drained" and given(v_settle) and given(c_v)
    holds: V_norm < 0.1
    bounds: [beam, cable]
    outside: &partly-drained
      en: The normalised rate is {V_norm}. Between 0.1 and 30 the soil is partly drained, for which there is no rule.
      nl: De genormaliseerde snelheid is {V_norm}. Tussen 0,1 en 30 is de grond deels gedraineerd; daarvoor is er geen regel.
  undrained:
    title: {en: the settlement is fast enough to be undrained, nl: de zetting is snel genoeg voor ongedraineerd gedrag}
    clause: Dijkstra thesis, 2.5 and B.2.2
    note:
      en: Undrained soil gives about a third less load and is unrealistic for creep and subsidence, so it has to be shown.
      nl: Ongedraineerde grond geeft ongeveer een derde minder belasting en is niet reëel bij kruip en bodemdaling; het moet dus worden aangetoond.
    applies: drainage == "undrained"
    holds: V_norm > 30
    bounds: [beam, cable]
    outside: *partly-drained
  single-rod:
    title: {en: the rods do not act as a group, nl: de staven werken niet als groep}
    clause: Dijkstra thesis, B.2.3
    applies: given(spacing)
    holds: spacing > 8 * D_load
    bounds: [beam, cable]
    outside:
      en: The load is that on a single rod. Closer rods each take less, by an amount that the thesis does not give.
      nl: De belasting is die op een enkele staaf. Dichter bijeen krijgt elke staaf minder; de scriptie zegt niet hoeveel.
  free-rotation:
    title: {en: a plastic rod is free to rotate, nl: een plastische staaf kan vrij roteren}
    clause: Dijkstra thesis, 5.4.2
    applies: analysis == "plastic"
    holds: not given(head_type) or head_type != "fixed"
    bounds: [beam, cable]
    outside:
      en: A fixed head is a hard point, which can exhaust the strain capacity. The cable is computed as hinged.
      nl: Een ingeklemde kop is een hard punt, dat de rekcapaciteit kan uitputten. De kabel is scharnierend berekend.

requirements:
  strength:
    per: layers
    at: soil
    applies: in_use
    holds: given(q_z) or (given(sigma_v_eff) and given(phi)) or (soil != "sand" and given(s_u))
    text:
      en: give q_z, or sigma_v_eff and phi, or (for clay and peat) s_u
      nl: geef q_z op, of sigma_v_eff en phi, of (bij klei en veen) s_u
  stress-at-the-top:
    per: layers
    at: gamma_eff
    applies: in_use and given(sigma_v_eff)
    holds: sigma_v_eff >= gamma_eff * sin(beta) * length/2
    text:
      en: with this gamma_eff the stress at the top of the row is negative; sigma_v_eff is that at its middle
      nl: met deze gamma_eff is de spanning bovenin de laag negatief; sigma_v_eff is die in het midden
  settlement-in-all-rows:
    per: layers
    at: u_bot
    applies: any(given(u_bot), over=layers)
    holds: given(u_bot)
    text: {en: give u_bot in all rows or in none, nl: geef u_bot op in alle rijen of in geen}

warnings:
  sand-not-validated:
    clause: Dijkstra thesis, 4.1 and 9.2
    applies: any(soil == "sand" and not given(q_z), over=layers, where=in_use)
    text:
      en: The rule for the load is not validated for sand. At a friction angle of 30° it gives 3.6 times the load of CUR 166.
      nl: De regel voor de belasting is niet gevalideerd voor zand. Bij een wrijvingshoek van 30° geeft zij 3,6 maal de belasting van CUR 166.
  strength-by-rule-of-thumb:
    clause: Dijkstra thesis, 2.5
    applies: drainage == "drained" and any(given(tau) and not given(sigma_x), over=points)
    text:
      en: The drained strength is taken as 1.5 times s_u, a rule of thumb from two clays. Give sigma_v_eff and phi to compute it.
      nl: Als gedraineerde sterkte is 1,5 maal s_u aangehouden, een vuistregel uit twee kleisoorten. Geef sigma_v_eff en phi op om haar te berekenen.
  drained-below-undrained:
    applies: any(tau < s_u, over=points, where=given(tau) and given(s_u))
    text:
      en: A drained strength lies below the s_u of the same layer, as in stiff, shallow clay. The load may be too low.
      nl: Een gedraineerde sterkte ligt onder de s_u van dezelfde laag, zoals bij stijve, ondiepe klei. De belasting kan te laag zijn.
  straight-settlement:
    applies: profile == "decreasing" and not any(given(u_bot), over=layers) and given(u_mean) and u_mean > u_head/2
    text:
      en: >-
        The settlement is taken as a straight line from {u_head} to zero, which understates the given mean of {u_mean}.
        Give u_bot for each layer.
      nl: >-
        De zetting is rechtlijnig van {u_head} naar nul aangehouden, wat minder is dan het opgegeven gemiddelde van
        {u_mean}. Geef u_bot op voor elke laag.
  bedding-exceeded:
    clause: Dijkstra thesis, 3.3.2
    applies: bedding_ratio > 1
    text:
      en: The support under the rod is {bedding_ratio} times the soil's strength. The thesis assumes that this is rare or harmless.
      nl: De bedding onder de staaf is {bedding_ratio} maal de sterkte van de grond. De scriptie neemt aan dat dit zeldzaam of onschadelijk is.
  settlement-not-resolved:
    applies: beta > 0
    text:
      en: This version takes the full vertical settlement across the rod, where the other versions multiply it by cos β.
      nl: Deze versie neemt de volle verticale zetting loodrecht op de staaf, waar de andere versies met cos β vermenigvuldigen.
  wall-spring-ignored:
    applies: given(k_wall) or given(EI_wall) or given(c_bed) or given(dF_wall) or given(du_wall)
    text:
      en: The wall spring is not used. This version takes the wall as rigid, which gives a larger force.
      nl: De veerstijfheid van de wand is niet gebruikt. Deze versie neemt de wand star, wat een grotere kracht geeft.
  settlement-at-the-far-end:
    clause: Dijkstra thesis, 3.3.4 and 3.4
    # Not 0: a profile that ends at zero may miss it by rounding.
    applies: last(w_soil, over=points) > 0.001[mm]
    text:
      en: The soil settles at the far end, while that end stays put. The thesis allows this only for its comparison with CUR 166.
      nl: De grond zakt bij het andere einde, terwijl dat einde op zijn plaats blijft. De scriptie staat dit alleen toe voor haar vergelijking met CUR 166.
  hard-point:
    clause: Dijkstra thesis, 5.4.2 and 8.2
    applies: analysis == "plastic" or theta_head > theta_allow or y_sleeve > gap_sleeve
    text:
      en: The results hold only if the rod touches no hard point, such as the edge of a sleeve or a head at the end of its rotation.
      nl: De resultaten gelden alleen als de staaf geen hard punt raakt, zoals de rand van een mantelbuis of een kop aan het einde van zijn slag.
  lowest-force:
    clause: Dijkstra thesis, 8.2.2 and 8.3
    text:
      en: The rotation of the head and the deflection in a sleeve are largest at the lowest anchor force. Check that one too.
      nl: De hoekverdraaiing van de kop en de doorbuiging in een mantelbuis zijn het grootst bij de laagste ankerkracht. Toets die ook.

notes:
  small-slopes:
    clause: Dijkstra thesis, 3.5.1
    text:
      en: Slopes are taken as small. The thesis examines this at 3.4°, uses it up to 7° and gives no limit.
      nl: De hellingen zijn klein verondersteld. De scriptie onderzoekt dit bij 3,4°, gebruikt het tot 7° en geeft geen grens.
  validation:
    clause: Dijkstra thesis, Tables 7.2 and 7.3
    text:
      en: >-
        The method has not been compared with a field test. In the thesis's two examples its force increase lies 19 % under
        that of Plaxis 3D and 21 % under that of Plaxis 2D.
      nl: >-
        De methode is niet met een veldproef vergeleken. In de twee voorbeelden van de scriptie ligt de krachttoename 19 %
        onder die van Plaxis 3D en 21 % onder die van Plaxis 2D.

not_covered:
  moving-ends:
    en: Movement of the wall and the grout body, which both relieve the rod
    nl: Verplaatsing van de wand en het groutlichaam, die beide de staaf ontlasten
  friction: {en: Friction along the rod, nl: Wrijving langs de staaf}
  partial-yielding: {en: A rod that yields in part, nl: Een staaf die gedeeltelijk vloeit}
  contact: {en: Contact between the rod and its sleeve, nl: Contact tussen de staaf en de mantelbuis}
  displacing-installation:
    en: The higher load after a soil-displacing installation; enter it as q_z
    nl: De hogere belasting na grondverdringend aanbrengen; vul die in als q_z

figures:
  beam:
    title: {en: the rod as a beam, nl: de staaf als ligger}
    group: sag
    axis: &along {title: {en: distance from the head, nl: afstand vanaf de ankerkop}, unit: m}
    panels:
      - title: &movement {en: movement, nl: verplaatsing}
        unit: mm
        inverted: true
        series:
          - {title: &rod {en: rod, nl: staaf}, at: beam.x, value: beam.w}
          - {title: &settlement {en: settlement of the soil, nl: zetting van de grond}, at: beam.x, value: beam.w_g}
      - title: &load {en: line load, nl: lijnlast}
        unit: kN/m
        inverted: true
        series:
          - {title: *rod, at: beam.x, value: beam.p}
          - {title: &limit {en: limit load, nl: grensbelasting}, at: points.x, value: q_lim}
      - title: {en: moment, nl: moment}
        unit: kNm
        inverted: true
        series:
          - {title: *rod, at: beam.x, value: beam.M}
      - title: {en: shear force, nl: dwarskracht}
        unit: kN
        series:
          - {title: *rod, at: beam.x, value: beam.V}
    marks: &marks
      - {title: {en: sleeve, nl: mantelbuis}, at: 0, to: L_sleeve if L_sleeve > 0 else absent}
  cable:
    title: {en: "the rod as a cable, yielded in bending", nl: "de staaf als kabel, gevloeid op buiging"}
    group: sag
    applies: analysis == "plastic"
    axis: *along
    panels:
      - title: *movement
        unit: mm
        inverted: true
        series:
          - {title: *rod, at: cable.x, value: cable.w}
          - {title: *settlement, at: cable.x, value: cable.w_g}
      - title: *load
        unit: kN/m
        inverted: true
        series:
          - {title: *rod, at: cable.x, value: cable.p}
          - {title: *limit, at: points.x, value: q_lim}
    marks: *marks

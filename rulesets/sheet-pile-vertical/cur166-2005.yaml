title: CUR 166 (2005)
document:
  en: CUR publication 166, Damwandconstructies, parts 1 and 2 (2005), with shaft resistance to NEN 9997-1:2010
  nl: CUR-publicatie 166, Damwandconstructies, deel 1 en 2 (2005), met het schachtdraagvermogen volgens NEN 9997-1:2010
standing: superseded
known_through: Grotegoed and Spruit, Het verticale evenwicht van een verankerde damwand
summary:
  en: >-
    The slip method, the q_c method with its limit of 12.5 kPa, and plugging. Guidance, superseded by the 6th edition of
    2012. The article cites a 5th edition of 2005, but the 4th is of 2005 and the 5th of 2008; which one it used is
    unknown. What it does not print of NEN 9997-1 comes from public software for later editions, and is marked unverified.
  nl: >-
    De slipmethode, de q_c-methode met haar grens van 12,5 kPa, en plugvorming. Een richtlijn, vervangen door de 6e druk
    van 2012. Het artikel noemt een 5e druk uit 2005, maar de 4e is van 2005 en de 5e van 2008; welke het gebruikte is
    onbekend. Wat het van NEN 9997-1 niet vermeldt komt uit openbare programmatuur voor latere uitgaven, en is gemarkeerd
    als niet geverifieerd.

rules:
  dz_same:
    clause: {en: round-off in levels, nl: afronding van niveaus}
    basis: convention
    formula: 1e-6[m]

  # Soil
  z_ground:
    clause: {en: geometry, nl: geometrie}
    basis: derived
    formula: first(top, over=layers)
  bottom:
    clause: {en: geometry, nl: geometrie}
    basis: derived
    per: layers
    formula: next(top, -inf)
  z_cap:
    clause: {en: geometry, nl: geometrie}
    basis: derived
    formula: min(z_top, z_ground)
  soundings:
    clause: {en: geometry, nl: geometrie}
    basis: derived
    applies: count(over=cpts) > 0
    hook: series
    with: {name: cpts.cpt, x: cpts.z}

  # Wall friction. Within a slice the soil is one and the pressure linear, so the trapezoid rule is exact.
  O_delta:
    clause: Grotegoed and Spruit, case study, slip method
    note:
      en: >-
        The article says that D-Sheet Piling multiplies wall friction by the coating area. Version 24.1 does not: its
        benchmarks are reproduced with an area of 1.
      nl: >-
        Volgens het artikel vermenigvuldigt D-Sheet Piling de wandwrijving met het verfoppervlak. Versie 24.1 doet dat
        niet: haar benchmarks volgen uit een oppervlak van 1.
    cases:
      - if: friction_area == "coating"
        formula: O_s
      - clause: D-Sheet Piling 24.1
        basis: inferred
        formula: 1
  dz_row:
    clause: &linear {en: linear interpolation, nl: lineaire interpolatie}
    basis: derived
    per: pressures
    formula: z - next(z, z)
  slope_a:
    clause: *linear
    basis: derived
    per: pressures
    formula: (next(sigma_a, sigma_a) - sigma_a) / dz_row if dz_row >= dz_same else 0
  slope_p:
    clause: *linear
    basis: derived
    per: pressures
    formula: (next(sigma_p, sigma_p) - sigma_p) / dz_row if dz_row >= dz_same else 0
  slices:
    clause: &trapezoid {en: trapezoid rule, nl: trapeziumregel}
    basis: derived
    hook: cut
    with: {starts: pressures.z, start: z_top, end: z_toe, at: layers.top, merge: dz_same}
    joins: {pressures: row}
  delta_slice:
    clause: {en: geometry, nl: geometrie}
    basis: derived
    note: {en: Above the first layer nothing rubs., nl: Boven de eerste laag is er geen wrijving.}
    per: slices
    formula: last(delta, over=layers, where=top > middle, empty=0)
  t_a_top:
    clause: Grotegoed and Spruit, case study, slip method
    per: slices
    formula: O_delta * (sigma_a + slope_a * (z - start)) * tan(delta_slice)
  t_a_bottom:
    clause: Grotegoed and Spruit, case study, slip method
    per: slices
    formula: O_delta * (sigma_a + slope_a * (z - end)) * tan(delta_slice)
  T_a:
    clause: *trapezoid
    basis: derived
    per: slices
    formula: (t_a_top + t_a_bottom) / 2 * length
  t_p_top:
    clause: Grotegoed and Spruit, case study, slip method
    per: slices
    formula: O_delta * (sigma_p + slope_p * (z - start)) * tan(delta_slice)
  t_p_bottom:
    clause: Grotegoed and Spruit, case study, slip method
    per: slices
    formula: O_delta * (sigma_p + slope_p * (z - end)) * tan(delta_slice)
  T_p:
    clause: *trapezoid
    basis: derived
    per: slices
    formula: (t_p_top + t_p_bottom) / 2 * length
  I_a:
    clause: *trapezoid
    basis: derived
    of: {x: m}
    formula: >-
      sum(T_a, over=slices, where=start <= x)
      + sum((t_a_bottom + (t_a_top - t_a_bottom) * (x - end) / (2 * length)) * (x - end), over=slices, where=end < x < start)
  I_p:
    clause: *trapezoid
    basis: derived
    of: {x: m}
    formula: >-
      sum(T_p, over=slices, where=start <= x)
      + sum((t_p_bottom + (t_p_top - t_p_bottom) * (x - end) / (2 * length)) * (x - end), over=slices, where=end < x < start)
  T_a_total:
    clause: *trapezoid
    basis: derived
    formula: sum(T_a, over=slices)
  T_p_total:
    clause: *trapezoid
    basis: derived
    formula: sum(T_p, over=slices)

  # Loads
  V_anchor:
    clause: CUR 166, vertical equilibrium
    quoted_in: Grotegoed and Spruit, introduction
    note:
      en: The article names no load factor, and none is applied. D-Sheet Piling 24.1 takes 1.1 times the anchor force.
      nl: Het artikel noemt geen belastingfactor, en er is er geen toegepast. D-Sheet Piling 24.1 neemt 1,1 maal de ankerkracht.
    formula: sum(F * sin(angle), over=anchors)
  G_wall:
    clause: Grotegoed and Spruit, case study, slip method
    note:
      en: D-Sheet Piling 24.1 leaves the weight of the wall out of its vertical balance.
      nl: D-Sheet Piling 24.1 laat het eigen gewicht buiten het verticale evenwicht.
    formula: w_wall * (z_top - z_toe)
  V_d:
    clause: Grotegoed and Spruit, case study, slip method
    formula: V_anchor + V_ext + G_wall
  V_net_0:
    clause: Grotegoed and Spruit, case study, slip method
    formula: V_d + T_a_total - T_p_total
  tau_mean:
    clause: CUR 166, q_c method
    quoted_in: Grotegoed and Spruit, remark 3 on method 1
    basis: convention
    note:
      en: >-
        The article takes a mean over both sides, and states no length or area. Adopted: the applied load without the
        wall's weight, over the coating area of both faces of the embedded part. Counting the retained face above the
        excavation would be more lenient; the projected area would be stricter.
      nl: >-
        Het artikel middelt over beide zijden, en noemt geen lengte of oppervlak. Aangehouden is de bovenbelasting zonder
        eigen gewicht, over het verfoppervlak van beide zijden van het deel onder de ontgraving. Meetellen van de actieve
        zijde daarboven zou milder zijn; het geprojecteerde oppervlak strenger.
    formula: (V_anchor + V_ext) / (2 * O_s * (z_exc - z_toe))

  # Factors and toe resistance
  n_cpt:
    clause: NEN 9997-1, A.3.3.3
    basis: convention
    note: {en: A profile of layers counts as one CPT., nl: Een bodemopbouw in lagen telt als één sondering.}
    cases:
      - if: count(over=cpts) > 0
        formula: count(over=soundings)
      - formula: 1
  xi_3:
    clause: NEN 9997-1, A.3.3.3
    note:
      en: >-
        The article prints only 1.26, the value for one CPT under a rigid structure. The tables come from public software
        for later editions. For 6, 8 or 9 CPTs the column of the smaller number is taken, which is on the safe side.
      nl: >-
        Het artikel vermeldt alleen 1,26, de waarde voor één sondering onder een stijf bouwwerk. De tabellen komen uit
        openbare programmatuur voor latere uitgaven. Bij 6, 8 of 9 sonderingen geldt de kolom van het kleinere aantal, wat
        aan de veilige kant ligt.
    cases:
      - if: given(xi_3_user)
        formula: xi_3_user
      - if: rigid_structure
        clause: NEN 9997-1, Table A.10b
        basis: unverified
        lookup: n_cpt
        table: {1: 1.26, 2: 1.20, 3: 1.18, 4: 1.17, 5: 1.17, 7: 1.15, 10: 1.14}
      - clause: NEN 9997-1, Table A.10a
        basis: unverified
        lookup: n_cpt
        table: {1: 1.39, 2: 1.32, 3: 1.30, 4: 1.28, 5: 1.28, 7: 1.27, 10: 1.25}
  xi_4:
    clause: NEN 9997-1, A.3.3.3
    cases:
      - if: given(xi_4_user)
        formula: xi_4_user
      - if: rigid_structure
        clause: NEN 9997-1, Table A.10b
        basis: unverified
        lookup: n_cpt
        table: {1: 1.26, 2: 0.96, 3: 0.94, 4: 0.93, 5: 0.93, 7: 0.92, 10: 0.91}
      - clause: NEN 9997-1, Table A.10a
        basis: unverified
        lookup: n_cpt
        table: {1: 1.39, 2: 1.32, 3: 1.30, 4: 1.03, 5: 1.03, 7: 1.01, 10: 1.00}
  gamma_s:
    clause: NEN 9997-1, A.3.3.2
    quoted_in: Grotegoed and Spruit, case study, q_c method
    formula: 1.2
  gamma_b:
    clause: NEN 9997-1, toe resistance
    basis: unverified
    note: {en: From the output of D-Sheet Piling 24.1., nl: Afgeleid uit de uitvoer van D-Sheet Piling 24.1.}
    formula: 1.2
  R_b_d:
    clause: NEN 9997-1, toe resistance
    basis: unverified
    note:
      en: >-
        The article allows for the toe, but neglects it in its example. One toe resistance serves all CPTs, so it is both
        mean and minimum and takes the larger factor. Shaft and toe are factored apart, which is never unsafe.
      nl: >-
        Het artikel staat puntdraagvermogen toe, maar verwaarloost het in het voorbeeld. Eén puntweerstand geldt voor alle
        sonderingen; zij is dus gemiddelde en minimum tegelijk en krijgt de grootste factor. Schacht en punt krijgen elk
        hun eigen factor, wat nooit onveilig is.
    formula: q_b * A_b / (max(xi_3, xi_4) * gamma_b)
  R_b_d_plug:
    clause: NEN 9997-1, toe resistance
    basis: unverified
    applies: consider_plug
    formula: q_b * A_b_plug / (max(xi_3, xi_4) * gamma_b)

  # Slip method. Reversing the friction below a level removes a load and adds an equal support.
  reversal_suffices:
    clause: CUR 166, slip method
    quoted_in: Grotegoed and Spruit, method 1
    applies: method == "slip"
    formula: V_net_0 <= 2 * I_a(z_cap) + R_b_d
  z_rev_req:
    clause: CUR 166, slip method
    quoted_in: Grotegoed and Spruit, method 1 and case study
    note:
      en: >-
        CUR 166 also allows a wall friction angle of 0 as a half step. The case study only reverses, and so do these
        rules. No partial factor on wall friction is named, and none is applied.
      nl: >-
        CUR 166 staat als halve stap ook een wandwrijvingshoek van 0 toe. Het praktijkvoorbeeld draait alleen om, en deze regels
        ook. Een partiële factor op de wandwrijving is niet genoemd en niet toegepast.
    applies: method == "slip"
    cases:
      - if: reversal_suffices
        solve: V_net_0 <= 2 * I_a(z_rev_req) + R_b_d
        between: [z_toe, z_cap]
        step: dz_slip
      - formula: z_cap
  z_rev_exact:
    clause: CUR 166, slip method
    quoted_in: Grotegoed and Spruit, method 1
    basis: derived
    note: {en: For information; no check rests on it., nl: Ter informatie; geen toets berust erop.}
    applies: method == "slip" and reversal_suffices
    solve: V_net_0 <= 2 * I_a(z_rev_exact) + R_b_d
    between: [z_toe, z_cap]
    steps: 4
  z_rev:
    clause: CUR 166, slip method
    quoted_in: Grotegoed and Spruit, method 1
    basis: convention
    note:
      en: A run that reverses more than is needed is checked as it was run.
      nl: Een berekening die meer omdraait dan nodig is wordt getoetst zoals zij is uitgevoerd.
    applies: method == "slip"
    cases:
      - if: z_rev_run - z_toe < dz_same
        formula: z_rev_req
      - if: abs(z_rev_run - z_rev_req) < dz_same
        formula: min(z_rev_run, z_cap)
      - formula: max(z_rev_req, min(z_rev_run, z_cap))
  L_rev:
    clause: {en: geometry, nl: geometrie}
    basis: derived
    applies: method == "slip"
    formula: z_rev - z_toe
  L_rev_run:
    clause: {en: geometry, nl: geometrie}
    basis: derived
    applies: method == "slip"
    formula: z_rev_run - z_toe
  h_rev:
    clause: {en: geometry, nl: geometrie}
    basis: derived
    per: slices
    applies: method == "slip"
    formula: max(min(start, z_rev) - end, 0)
  sigma_a_rev:
    clause: *linear
    basis: derived
    per: slices
    applies: method == "slip" and h_rev > 0
    formula: sigma_a + slope_a * (z - end - h_rev / 2)
  sigma_p_rev:
    clause: *linear
    basis: derived
    per: slices
    applies: method == "slip" and consider_plug and h_rev > 0
    formula: sigma_p + slope_p * (z - end - h_rev / 2)
  phi_slice:
    clause: {en: geometry, nl: geometrie}
    basis: derived
    per: slices
    applies: method == "slip"
    formula: last(phi, over=layers, where=top > middle, empty=0)

  # q_c method
  z_0:
    clause: CUR 166, q_c method
    quoted_in: Grotegoed and Spruit, method 2
    applies: method == "qc"
    formula: max(z_shear0, z_toe)
  L_shaft:
    clause: CUR 166, q_c method
    quoted_in: Grotegoed and Spruit, method 2
    applies: method == "qc"
    formula: min(z_0, z_cap) - z_toe
  z_shaft:
    clause: {en: geometry, nl: geometrie}
    basis: derived
    applies: method == "qc"
    formula: z_toe + L_shaft
  with_cpts:
    clause: CUR 166, q_c method
    quoted_in: Grotegoed and Spruit, method 2
    applies: method == "qc"
    formula: count(over=cpts) > 0
  h_stratum:
    clause: NEN 9997-1, 7.6.2.3
    basis: unverified
    applies: method == "qc"
    formula: 1[m]
  cut_off:
    clause: NEN 9997-1, 7.6.2.3
    basis: unverified
    note:
      en: >-
        From public software for later editions: 12 MPa in a stratum thinner than 1 m, else the stratum's lowest value and
        at most 15 MPa. Only one source has the lowest value; it is the stricter reading.
      nl: >-
        Uit openbare programmatuur voor latere uitgaven: 12 MPa in een pakket dunner dan 1 m, anders de laagste waarde van
        het pakket en ten hoogste 15 MPa. De laagste waarde staat in slechts één bron; het is de strengere lezing.
    of: {q: MPa, q_min: MPa}
    formula: min(max(q_min, 12[MPa]), 15[MPa]) if q > 12[MPa] else q
  f_install:
    clause: CUR 166, q_c method
    quoted_in: Grotegoed and Spruit, remark 2 on method 2
    basis: convention
    note:
      en: The article brings in the reduction for vibrating as its own comment, so this version has none.
      nl: Het artikel voert de reductie voor intrillen in als eigen kanttekening; deze versie kent haar dus niet.
    per: layers
    applies: method == "qc"
    formula: 1
  h_layer:
    clause: {en: geometry, nl: geometrie}
    basis: derived
    per: layers
    applies: method == "qc"
    formula: max(min(top, z_shaft) - max(bottom, z_toe), 0)

  # ... from the layers
  q_c_layer:
    clause: Grotegoed and Spruit, case study, q_c method
    per: layers
    applies: method == "qc" and not with_cpts and given(q_c)
    formula: f_install * q_c
  layer_strata:
    clause: NEN 9997-1, 7.6.2.3
    basis: convention
    note:
      en: The stratum of a layer may reach outside the bearing zone.
      nl: Het pakket van een laag mag tot buiten de dragende zone reiken.
    applies: method == "qc" and not with_cpts
    hook: best_run
    with: {name: absent, length: layers.top - layers.bottom, y: q_c_layer, thickness: h_stratum, none: 0}
    joins: {layers: row}
  q_c_layer_cut:
    clause: NEN 9997-1, 7.6.2.3
    basis: unverified
    per: layer_strata
    applies: h_layer >= dz_same
    formula: cut_off(q_c_layer, lowest)
  R_s_cal_layers:
    clause: NEN 9997-1, 7.6.2.3
    quoted_in: Grotegoed and Spruit, case study, q_c method
    note:
      en: >-
        The 10 m of the case study is two faces of 5 m, so the coating area is that of one face. What it calls the maximum
        shaft friction, 1.0 MPa, is the cone resistance.
      nl: >-
        De 10 m van het praktijkvoorbeeld is twee zijden van 5 m; het verfoppervlak is dus dat van één zijde. Wat daar de maximale
        schachtwrijving heet, 1,0 MPa, is de conusweerstand.
    applies: method == "qc" and not with_cpts
    formula: 2 * O_s * sum(alpha_s * q_c_layer_cut * h_layer, over=layer_strata, where=h_layer >= dz_same)

  # ... or from CPTs
  cells:
    clause: NEN 9997-1, 7.6.2.3
    basis: convention
    note:
      en: >-
        Cells and strata are this ruleset's way to apply the cut-off to measured data. A reading further from the bearing
        zone than the least thickness of a stratum cannot change the result.
      nl: >-
        Met cellen en pakketten past deze regelset het afsnuiten toe op meetgegevens. Een meting die verder van de dragende
        zone ligt dan de minste dikte van een pakket kan de uitkomst niet veranderen.
    applies: method == "qc" and with_cpts
    hook: cells
    with:
      name: cpts.cpt
      x: cpts.z
      y: cpts.q_c
      starts: layers.top
      start: min(z_shaft + h_stratum, z_ground)
      end: z_toe - h_stratum
      merge: dz_same
    joins: {layers: row}
  h_cell:
    clause: {en: geometry, nl: geometrie}
    basis: derived
    per: cells
    formula: max(min(start, z_shaft) - max(end, z_toe), 0)
  q_c_cell:
    clause: Grotegoed and Spruit, method 2
    per: cells
    formula: f_install * max(reading, 0)
  cell_strata:
    clause: NEN 9997-1, 7.6.2.3
    basis: convention
    note:
      en: The stratum of a cell may reach outside the bearing zone.
      nl: Het pakket van een cel mag tot buiten de dragende zone reiken.
    applies: method == "qc" and with_cpts
    hook: best_run
    with: {name: cells.name, length: cells.length, y: q_c_cell, thickness: h_stratum, none: 0}
    joins: {cells: row}
  q_c_cell_cut:
    clause: NEN 9997-1, 7.6.2.3
    basis: unverified
    per: cell_strata
    applies: h_cell >= dz_same
    formula: cut_off(q_c_cell, lowest)
  R_s_cal:
    clause: NEN 9997-1, 7.6.2.3
    quoted_in: Grotegoed and Spruit, case study, q_c method
    per: soundings
    applies: method == "qc"
    formula: 2 * O_s * sum(alpha_s * q_c_cell_cut * h_cell, over=cell_strata, where=name == soundings.name and h_cell >= dz_same)

  R_s_cal_mean:
    clause: NEN 9997-1, 7.6.2.3
    quoted_in: Grotegoed and Spruit, case study, q_c method
    applies: method == "qc"
    cases:
      - if: with_cpts
        formula: mean(R_s_cal, over=soundings)
      - formula: R_s_cal_layers
  R_s_cal_min:
    clause: NEN 9997-1, 7.6.2.3
    quoted_in: Grotegoed and Spruit, case study, q_c method
    applies: method == "qc"
    cases:
      - if: with_cpts
        formula: min(R_s_cal, over=soundings)
      - formula: R_s_cal_layers
  cov_R:
    clause: NEN 9997-1, A.3.3.3
    basis: unverified
    applies: method == "qc"
    cases:
      - if: n_cpt > 1 and R_s_cal_mean > 0
        formula: std(R_s_cal, over=soundings) / R_s_cal_mean
      - formula: 0
  R_s_k:
    clause: NEN 9997-1, 7.6.2.3
    quoted_in: Grotegoed and Spruit, case study, q_c method
    applies: method == "qc"
    formula: min(R_s_cal_mean / xi_3, R_s_cal_min / xi_4)
  R_s_d:
    clause: NEN 9997-1, 7.6.2.3
    quoted_in: Grotegoed and Spruit, case study, q_c method
    note:
      en: The case study prints its 183 with the unit kN/m²; it is kN/m.
      nl: Het praktijkvoorbeeld geeft zijn 183 de eenheid kN/m²; het is kN/m.
    applies: method == "qc"
    formula: R_s_k / gamma_s

  # Equilibrium
  F_active:
    clause: CUR 166, vertical equilibrium
    cases:
      - if: method == "slip"
        clause: CUR 166, slip method
        quoted_in: Grotegoed and Spruit, method 1
        formula: T_a_total - I_a(z_rev)
      - clause: CUR 166, q_c method
        quoted_in: Grotegoed and Spruit, method 2
        note:
          en: The retained soil drags the wall down as far as the bearing zone.
          nl: De gekeerde grond trekt de wand omlaag tot aan de dragende zone.
        formula: T_a_total - I_a(z_shaft)
  R_slip:
    clause: CUR 166, slip method
    quoted_in: Grotegoed and Spruit, method 1
    applies: method == "slip"
    formula: I_a(z_rev)
  F_active_net:
    clause: CUR 166, slip method
    quoted_in: Grotegoed and Spruit, method 1
    applies: method == "slip"
    formula: F_active - R_slip
  R_passive:
    clause: CUR 166, vertical equilibrium
    cases:
      - if: method == "slip"
        clause: CUR 166, slip method
        quoted_in: Grotegoed and Spruit, method 1
        formula: T_p_total
      - clause: CUR 166, q_c method
        quoted_in: Grotegoed and Spruit, method 2
        formula: T_p_total - I_p(z_0)
  F_down:
    clause: Grotegoed and Spruit, case study, slip method
    formula: V_d + F_active
  F_s_d:
    clause: Grotegoed and Spruit, case study, slip method
    note:
      en: >-
        The case study also holds the 258 kN/m of its slip run against the resistance of the q_c method. That method needs
        a run without reversal, with wall friction only above the fixity point, and is encoded so.
      nl: >-
        Het praktijkvoorbeeld zet de 258 kN/m van de slipmethode ook af tegen het draagvermogen van de q_c-methode. Die methode
        vraagt een berekening zonder omdraaien, met alleen wandwrijving boven de inklemming, en is zo vastgelegd.
    formula: F_down - R_passive
  R_up:
    clause: CUR 166, slip method
    quoted_in: Grotegoed and Spruit, method 1 and case study
    applies: method == "slip"
    formula: R_passive + R_slip + R_b_d
  R_slip_plug:
    clause: CUR 166, plugging
    quoted_in: Grotegoed and Spruit, remark 3 on method 2
    basis: convention
    note:
      en: >-
        The plug fills "the lower part", taken as the reversed part, with 1 m² per m² on each face. The article expects
        less friction from it, but with a wall friction angle of two thirds of the friction angle that takes a coating
        area above about 1.5.
      nl: >-
        De plug vult "het onderste deel", opgevat als het omgedraaide deel, met 1 m² per m² aan elke zijde. Het artikel
        verwacht daarvan minder wrijving, maar bij een wandwrijvingshoek van twee derde van de hoek van inwendige wrijving
        vraagt dat een verfoppervlak boven ongeveer 1,5.
    applies: method == "slip" and consider_plug
    formula: sum((sigma_a_rev + sigma_p_rev) * tan(phi_slice) * h_rev, over=slices, where=h_rev > 0)
  R_up_plug:
    clause: CUR 166, plugging
    quoted_in: Grotegoed and Spruit, remark 3 on method 2
    applies: method == "slip" and consider_plug
    formula: T_p_total - I_p(z_rev) + R_slip_plug + R_b_d_plug
  R_c_d:
    clause: CUR 166, q_c method
    quoted_in: Grotegoed and Spruit, method 2
    applies: method == "qc"
    formula: R_s_d + R_b_d
  R_c_d_plug:
    clause: CUR 166, plugging
    quoted_in: Grotegoed and Spruit, remark 3 on method 2
    basis: convention
    note:
      en: >-
        The plug fills the bearing zone. This method has no wall friction angle, so only the area changes, to 1 m² per m²
        on each face. The case study skips this variant.
      nl: >-
        De plug vult de dragende zone. Deze methode kent geen wandwrijvingshoek; alleen het oppervlak verandert dus, naar
        1 m² per m² aan elke zijde. Het praktijkvoorbeeld slaat deze variant over.
    applies: method == "qc" and consider_plug
    formula: R_s_d / O_s + R_b_d_plug

checks:
  slip-equilibrium:
    clause: CUR 166, slip method
    quoted_in: Grotegoed and Spruit, method 1
    applies: method == "slip"
    if_not_applicable: {en: The design uses the q_c method., nl: Het ontwerp gebruikt de q_c-methode.}
    demand: F_down
    resistance: R_up
    if_not_met:
      en: There is no equilibrium even with the friction reversed up to {z_cap}. Lengthen the wall or lower the load.
      nl: Ook met de wrijving omgedraaid tot {z_cap} is er geen evenwicht. Verleng de wand of verlaag de belasting.
  slip-equilibrium-plugged:
    clause: CUR 166, plugging
    quoted_in: Grotegoed and Spruit, remark 3 on method 2
    applies: method == "slip" and consider_plug
    if_not_applicable:
      en: The design uses the q_c method, or does not consider a plug.
      nl: Het ontwerp gebruikt de q_c-methode, of beschouwt geen plug.
    demand: F_down
    resistance: R_up_plug
    if_not_met:
      en: With a plug there is no equilibrium. If only this check fails, reverse one step more and run the wall again.
      nl: Met een plug is er geen evenwicht. Voldoet alleen deze toets niet, draai dan één stap meer om en reken de wand opnieuw.
  wall-run-reversed:
    clause: CUR 166, slip method
    quoted_in: Grotegoed and Spruit, method 1
    basis: derived
    note:
      en: Reversed friction raises the earth pressure, the anchor force and the bending moment, so the wall run must have it too.
      nl: Omgedraaide wrijving verhoogt de gronddruk, de ankerkracht en het buigend moment; de damwandberekening moet haar dus ook hebben.
    applies: method == "slip" and L_rev > 0
    if_not_applicable:
      en: The design uses the q_c method, or no friction is reversed.
      nl: Het ontwerp gebruikt de q_c-methode, of er is geen wrijving omgedraaid.
    demand: L_rev
    resistance: L_rev_run
    if_not_met:
      en: >-
        Split the layers at {z_rev}, make the wall friction angle negative below it on the retained side only, and run the
        wall again. Then enter the new pressures and anchor forces, with z_rev_run = {z_rev}.
      nl: >-
        Splits de lagen op {z_rev}, maak de wandwrijvingshoek daaronder alleen aan de actieve zijde negatief, en reken de
        wand opnieuw. Voer dan de nieuwe gronddrukken en ankerkrachten in, met z_rev_run = {z_rev}.
  qc-bearing:
    clause: CUR 166, q_c method
    quoted_in: Grotegoed and Spruit, method 2 and case study
    applies: method == "qc"
    if_not_applicable: {en: The design uses the slip method., nl: Het ontwerp gebruikt de slipmethode.}
    demand: F_s_d
    resistance: R_c_d
    if_not_met:
      en: The part below the fixity point does not carry the load. By this method the wall must be longer.
      nl: Het deel onder de inklemming draagt de belasting niet. Volgens deze methode moet de wand langer worden.
  qc-bearing-plugged:
    clause: CUR 166, plugging
    quoted_in: Grotegoed and Spruit, remark 3 on method 2
    note:
      en: The lower of the resistances with and without a plug counts, so both checks must pass.
      nl: Het laagste van de draagvermogens met en zonder plug telt; beide toetsen moeten dus voldoen.
    applies: method == "qc" and consider_plug
    if_not_applicable:
      en: The design uses the slip method, or does not consider a plug.
      nl: Het ontwerp gebruikt de slipmethode, of beschouwt geen plug.
    demand: F_s_d
    resistance: R_c_d_plug
    if_not_met:
      en: With a plug, the part below the fixity point does not carry the load.
      nl: Met een plug draagt het deel onder de inklemming de belasting niet.

limits:
  small-load:
    title: {en: the mean shear stress is at most 12.5 kPa, nl: "de gemiddelde schuifspanning is ten hoogste 12,5 kPa"}
    clause: CUR 166, q_c method
    quoted_in: Grotegoed and Spruit, remark 3 on method 1
    note:
      en: The article has both "up to" and "below" 12.5 kPa. The value itself is allowed.
      nl: Het artikel schrijft zowel "tot" als "kleiner dan" 12,5 kPa. De waarde zelf is toegestaan.
    applies: method == "qc"
    holds: tau_mean <= 12.5[kPa]
    bounds: [qc-bearing, qc-bearing-plugged]
    outside:
      en: At {tau_mean} the load may change forces and deflections by over 10 %. Use the slip method or finite elements.
      nl: Bij {tau_mean} kan de belasting krachten en vervormingen meer dan 10 % veranderen. Gebruik de slipmethode of eindige elementen.
  fixity:
    title: {en: the level of zero shear force lies between the toe and the excavation, nl: het dwarskrachtennulpunt ligt tussen de punt en de ontgraving}
    clause: CUR 166, q_c method
    quoted_in: Grotegoed and Spruit, method 2
    applies: method == "qc"
    holds: z_shear0 - z_toe >= dz_same and z_shear0 - z_exc < dz_same
    bounds: [qc-bearing, qc-bearing-plugged]
    outside:
      en: The toe is not fixed, so no part of the wall acts as a pile.
      nl: Er is geen voetinklemming, zodat geen deel van de wand als paal werkt.
  run-not-reversed:
    title: {en: the wall run has no reversed friction, nl: de damwandberekening heeft geen omgedraaide wrijving}
    clause: CUR 166, q_c method
    quoted_in: Grotegoed and Spruit, remark 3 on method 1
    applies: method == "qc"
    holds: z_rev_run - z_toe < dz_same
    bounds: [qc-bearing, qc-bearing-plugged]
    outside:
      en: These pressures belong to the slip method.
      nl: Deze gronddrukken horen bij de slipmethode.
  cpt-variation:
    title: {en: "the CPTs vary by at most 12 %, or both correlation factors are given", nl: "de sonderingen variëren ten hoogste 12 %, of beide correlatiefactoren zijn opgegeven"}
    clause: NEN 9997-1, A.3.3.3
    basis: unverified
    applies: method == "qc"
    holds: cov_R <= 0.12 or (given(xi_3_user) and given(xi_4_user))
    bounds: [qc-bearing, qc-bearing-plugged]
    outside:
      en: The coefficient of variation is {cov_R}, so the tabulated factors do not hold. Split the group of CPTs.
      nl: De variatiecoëfficiënt is {cov_R}, zodat de factoren uit de tabel niet gelden. Splits de groep sonderingen.

requirements:
  layers-run-down:
    per: layers
    at: top
    holds: previous(top, inf) - top >= dz_same
    text:
      en: the top of a layer must lie below that of the layer before
      nl: de bovenkant van een laag moet onder die van de vorige liggen
  ground-above-excavation:
    at: layers
    holds: z_exc - z_ground < dz_same
    text:
      en: the first layer's top, {z_ground}, is the retained ground level and cannot lie below z_exc = {z_exc}
      nl: de bovenkant van de eerste laag, {z_ground}, is het maaiveld aan de actieve zijde en kan niet onder z_exc = {z_exc} liggen
  pressures-run-down:
    per: pressures
    at: z
    holds: z - previous(z, z) < dz_same
    text:
      en: the rows must run down, but this level lies above the one before
      nl: de rijen moeten omlaag lopen, maar dit niveau ligt boven het vorige
  pressures-cover-the-wall:
    at: pressures
    holds: z_top - max(z, over=pressures) < dz_same and min(z, over=pressures) - z_toe < dz_same
    text:
      en: the pressures must cover the wall from z_top = {z_top} to z_toe = {z_toe}
      nl: de gronddrukken moeten de wand beslaan van z_top = {z_top} tot z_toe = {z_toe}
  no-pressure-above-excavation:
    per: pressures
    at: sigma_p
    applies: z - z_exc >= dz_same
    holds: max(sigma_p, sigma_p + slope_p * min(dz_row, z - z_exc)) <= 0.01[kPa]
    text:
      en: >-
        sigma_p exceeds 0.01 kPa above z_exc = {z_exc}, in this row or on the way to the next. Are the sides swapped, or is
        a row with sigma_p = 0 missing at z_exc?
      nl: >-
        sigma_p is boven z_exc = {z_exc} groter dan 0,01 kPa, in deze rij of op weg naar de volgende. Zijn de zijden
        verwisseld, of ontbreekt op z_exc een rij met sigma_p = 0?
  cpt-has-two-readings:
    per: cpts
    at: cpt
    holds: all(readings >= 2, over=soundings, where=name == cpt)
    text: {en: a CPT needs at least two readings, nl: een sondering heeft ten minste twee metingen nodig}
  cpt-levels-differ:
    per: cpts
    at: z
    holds: all(gap >= dz_same, over=soundings, where=name == cpt and gap_at == z)
    text: {en: this CPT has two readings at this level, nl: deze sondering heeft op dit niveau twee metingen}
  zero-shear-level:
    at: z_shear0
    applies: method == "qc"
    holds: given(z_shear0)
    text:
      en: z_shear0 (lowest level of zero shear force) is required for the q_c method
      nl: z_shear0 (onderste dwarskrachtennulpunt) is verplicht bij de q_c-methode
  cpt-covers-the-zone:
    per: cpts
    at: z
    applies: method == "qc" and L_shaft >= dz_same
    holds: all(z_shaft - high < dz_same and low - z_toe < dz_same, over=soundings, where=name == cpt and low == z)
    text:
      en: this CPT does not cover the bearing zone from {z_shaft} to {z_toe}, and nothing is extrapolated
      nl: deze sondering beslaat de dragende zone van {z_shaft} tot {z_toe} niet, en er wordt niet geëxtrapoleerd
  cone-resistance-in-the-zone:
    per: layers
    at: q_c
    applies: method == "qc" and not with_cpts and h_layer >= dz_same
    holds: given(q_c)
    text:
      en: without cpts, q_c is required in the bearing zone, from {z_shaft} to {z_toe}
      nl: zonder cpts is q_c verplicht in de dragende zone, van {z_shaft} tot {z_toe}
  shaft-factor-in-the-zone:
    per: layers
    at: alpha_s
    applies: method == "qc" and h_layer >= dz_same
    holds: given(alpha_s) or soil in ["clay", "peat"]
    text:
      en: alpha_s is required in the bearing zone, from {z_shaft} to {z_toe}; only clay and peat have a default
      nl: alpha_s is verplicht in de dragende zone, van {z_shaft} tot {z_toe}; alleen klei en veen hebben een standaardwaarde

warnings:
  forecast:
    applies: method == "slip" and L_rev > L_rev_run
    text:
      en: >-
        The wall has not yet been run with the friction reversed below {z_rev}, so the other verdicts are a forecast. That
        run may need a step more or less, since the pressures and the anchor force will have risen.
      nl: >-
        De wand is nog niet berekend met de wrijving omgedraaid onder {z_rev}; de overige oordelen zijn dus een prognose.
        Die berekening kan een stap meer of minder vragen, omdat de gronddrukken en de ankerkracht dan zijn gestegen.
  own-factors-on-varying-cpts:
    applies: method == "qc" and cov_R > 0.12 and given(xi_3_user) and given(xi_4_user)
    text:
      en: The CPTs vary too much for the tabulated factors ({cov_R}). The given xi_3_user and xi_4_user must allow for that.
      nl: De sonderingen variëren te veel voor de factoren uit de tabel ({cov_R}). De opgegeven xi_3_user en xi_4_user moeten dat dekken.
  no-anchors:
    applies: not given(anchors)
    text:
      en: No anchors are given, so no anchor force loads the wall. That favours the design.
      nl: Er zijn geen ankers opgegeven; de wand krijgt dus geen ankerkracht. Dat is gunstig voor het ontwerp.

notes:
  finite-elements:
    clause: Grotegoed and Spruit, remark 3 on method 1 and conclusion 4
    text:
      en: Wall and soil move each other, so for large loads a finite-element calculation is preferred.
      nl: Wand en grond beïnvloeden elkaars verplaatsing; bij grote belastingen heeft een eindige-elementenberekening daarom de voorkeur.
  pushed-up:
    applies: V_net_0 < 0
    text:
      en: >-
        With nothing reversed the net downward force is {V_net_0}: the soil pushes the wall up, so the assumed passive
        friction cannot all act. The article does not treat this case.
      nl: >-
        Zonder omdraaien is de resulterende neerwaartse kracht {V_net_0}: de grond duwt de wand omhoog, zodat de aangenomen
        passieve wrijving niet geheel kan optreden. Het artikel behandelt dit geval niet.
  qc-method-asked:
    clause: Grotegoed and Spruit, remark 3 on method 1
    applies: method == "slip" and L_rev == 0 and tau_mean <= 12.5[kPa]
    text:
      en: Nothing is reversed and the mean shear stress is only {tau_mean}. For such a load the article asks for the q_c method.
      nl: Er is niets omgedraaid en de gemiddelde schuifspanning is slechts {tau_mean}. Bij zo'n belasting vraagt het artikel de q_c-methode.
  last-run:
    clause: Grotegoed and Spruit, method 1
    applies: method == "slip" and L_rev > 0
    text:
      en: Reversed friction raises the bending moments. Check the steel, the anchors and the embedment on the last wall run.
      nl: Omgedraaide wrijving vergroot de buigende momenten. Toets het staal, de ankers en de inbeddingsdiepte met de laatste damwandberekening.
  confirm-fixity:
    clause: Grotegoed and Spruit, method 2
    applies: method == "qc"
    text:
      en: Confirm that {z_shear0} is the level of the fixity moment, and not that of the span moment.
      nl: Ga na dat {z_shear0} het niveau van het inklemmingsmoment is, en niet dat van het veldmoment.
  plug-without-toe:
    clause: Grotegoed and Spruit, remark 3 on method 2
    applies: method == "qc" and consider_plug and R_b_d_plug == 0
    text:
      en: >-
        The plugged check governs because q_b or A_b_plug is 0: the plug takes shaft area away and gains no toe resistance
        in return.
      nl: >-
        De toets met plug is maatgevend omdat q_b of A_b_plug 0 is: de plug kost schachtoppervlak en levert er geen
        puntdraagvermogen voor terug.

not_covered:
  wall-program:
    en: Earth pressures, anchor forces, the level of zero shear force, and all horizontal and structural checks
    nl: Gronddrukken, ankerkrachten, het dwarskrachtennulpunt, en alle horizontale en constructieve toetsen
  other-stages:
    en: Other construction stages; each needs a design of its own
    nl: Andere bouwfasen; elke fase vraagt een eigen ontwerp
  settlements:
    en: Calculating the settlement of wall and soil, and showing that the wall settles more than the soil over the reversed part
    nl: Het berekenen van de zetting van wand en grond, en het aantonen dat de wand over het omgedraaide deel meer zakt dan de grond
  soil-report:
    en: The unit toe resistance, the shaft friction factor outside clay and peat, and reducing the cone resistance for excavation or overconsolidation
    nl: De puntweerstand, de schachtwrijvingsfactor buiten klei en veen, en het reduceren van de conusweerstand voor ontgraving of overconsolidatie
  soil-on-anchors:
    en: Extra anchor force from soil that settles on the rods; include it in the anchor force
    nl: Extra ankerkracht door zakkende grond op de ankerstaven; neem die op in de ankerkracht
  anchor-relaxation:
    en: Relaxation of the anchor as the wall sinks
    nl: Ontspanning van het anker als de wand zakt

figures:
  wall-pressures:
    title: {en: Earth pressures on the wall, nl: Gronddrukken op de damwand}
    group: friction
    axis: {title: {en: level, nl: niveau}, unit: m}
    vertical: true
    panels:
      - title: {en: effective pressure, nl: effectieve gronddruk}
        unit: kPa
        series:
          - {title: {en: retained side, nl: actieve zijde}, at: pressures.z, value: pressures.sigma_a}
          - {title: {en: excavated side, nl: passieve zijde}, at: pressures.z, value: pressures.sigma_p}
    marks:
      - {title: {en: excavation, nl: ontgraving}, at: z_exc}
      - {title: {en: reversed friction, nl: omgedraaide wrijving}, at: z_toe, to: z_rev}
      - {title: {en: reversal level, nl: omslagniveau}, at: z_rev}
      - {title: {en: bearing zone, nl: dragende zone}, at: z_toe, to: z_shaft}
  cone-resistance:
    title: {en: CPTs and the bearing zone, nl: Sonderingen en de dragende zone}
    group: shaft
    applies: method == "qc" and with_cpts
    axis: {title: {en: level, nl: niveau}, unit: m}
    vertical: true
    panels:
      - title: {en: measured cone resistance, nl: gemeten conusweerstand}
        unit: MPa
        series:
          - {title: {en: CPT, nl: sondering}, at: cpts.z, value: cpts.q_c, by: cpts.cpt}
      - title: {en: cone resistance that counts, nl: conusweerstand in rekening}
        unit: MPa
        series:
          - {title: {en: CPT, nl: sondering}, at: (cell_strata.start + cell_strata.end) / 2, value: q_c_cell_cut, by: cell_strata.name}
    marks:
      - {title: {en: excavation, nl: ontgraving}, at: z_exc}
      - {title: {en: bearing zone, nl: dragende zone}, at: z_toe, to: z_shaft}

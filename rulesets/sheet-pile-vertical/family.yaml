title: {en: Vertical equilibrium of a sheet pile wall, nl: Verticaal evenwicht van een damwand}
summary:
  en: >-
    An inclined anchor pushes a wall down, as do its weight and the friction of the retained soil. The slip method finds
    support by reversing the wall friction over the lowest part; the q_c method treats the part below the fixity point
    as a pile. One design is one construction stage. Forces are per metre of wall and levels are positive upward. Loads
    and soil strengths are design values: the rules add no load factor.
  nl: >-
    Een schuin anker drukt een damwand omlaag, net als het eigen gewicht en de wrijving van de gekeerde grond. De
    slipmethode vindt draagkracht door de wandwrijving over het onderste deel om te draaien; de q_c-methode ziet het deel
    onder de inklemming als een paal. Eén ontwerp is één bouwfase. Krachten gelden per meter wand en niveaus zijn positief
    omhoog. Belastingen en grondsterkten zijn rekenwaarden: de regels voegen geen belastingfactor toe.

# The article numbers neither sections nor equations, so it is cited by its headings and its numbered remarks.
citation_terms:
  vertical equilibrium: verticaal evenwicht
  slip method: slipmethode
  q_c method: q_c-methode
  introduction: inleiding
  method: methode
  remark: kanttekening
  "on": bij
  conclusion: conclusie
  conclusions: conclusies
  plugging: plugvorming
  case study: praktijkvoorbeeld
  toe resistance: puntdraagvermogen

key_results: [V_d, F_s_d, z_rev, L_rev, R_c_d]

groups:
  wall: {en: Wall and method, nl: Damwand en methode}
  soil: {en: Soil, nl: Grond}
  friction: {en: Earth pressure and wall friction, nl: Gronddruk en wandwrijving}
  loads: {en: Vertical loads, nl: Verticale belastingen}
  toe: {en: Factors and toe resistance, nl: Factoren en puntdraagvermogen}
  reversal: {en: Reversal of the wall friction, nl: Omdraaien van de wandwrijving}
  shaft: {en: Shaft resistance, nl: Schachtdraagvermogen}
  balance: {en: Vertical equilibrium, nl: Verticaal evenwicht}
  settlement: {en: Settlement, nl: Zetting}

inputs:
  method:
    title: {en: method, nl: methode}
    symbol: {nl: methode}
    note:
      en: The slip method suits large loads and settlements, the q_c method small ones.
      nl: De slipmethode past bij grote belastingen en zettingen, de q_c-methode bij kleine.
    group: wall
    options: {slip: slip, qc: qc}
  z_top:
    title: {en: top of the wall, nl: bovenkant van de damwand}
    symbol: {nl: z_kop}
    note: {en: "Levels are in m NAP, positive upward.", nl: "Niveaus zijn in m NAP, positief omhoog."}
    group: wall
    unit: m
  z_toe:
    title: {en: toe of the wall, nl: onderkant van de damwand}
    symbol: {nl: z_punt}
    group: wall
    unit: m
    below: z_top
  z_exc:
    title: {en: ground level on the excavated side, nl: maaiveld aan de passieve zijde}
    symbol: {nl: z_ontgr}
    group: wall
    unit: m
    above: z_toe
    max: z_top
  O_s:
    title: {en: coating area of one face per m² of wall, nl: verfoppervlak van één zijde per m² wand}
    note: {en: 1.38 for an AZ 24-700., nl: "1,38 voor een AZ 24-700."}
    group: wall
    unit: "-"
    min: 1
    max: 2
  w_wall:
    title: {en: weight per m² of wall, nl: eigen gewicht per m² wand}
    symbol: {nl: w_wand}
    group: wall
    unit: kN/m2
    min: 0
    max: 5
  consider_plug:
    title: {en: also check the plugged wall, nl: ook toetsen met plugvorming}
    symbol: {nl: met plug}
    group: wall
    type: flag
    default: true
  installation:
    title: {en: how the wall is installed, nl: wijze van inbrengen}
    symbol: {nl: inbrengwijze}
    group: wall
    options: {vibrated: getrild, driven: geheid, pressed: gedrukt}
    default: vibrated

  layers:
    title: {en: soil profile, nl: bodemopbouw}
    symbol: {nl: lagen}
    note:
      en: >-
        From the top down, the same on both sides. The first top is the retained ground level. A layer ends at the top of
        the next, and the last has no end.
      nl: >-
        Van boven naar beneden, aan beide zijden gelijk. De eerste bovenkant is het maaiveld aan de actieve zijde. Een laag
        eindigt bij de bovenkant van de volgende, en de laatste loopt door.
    group: soil
    columns:
      top:
        title: {en: top of the layer, nl: bovenkant van de laag}
        symbol: z_t
        unit: m
      soil:
        title: {en: soil, nl: grondsoort}
        symbol: {nl: grondsoort}
        note:
          en: Gravel has a d50 above 2 mm, coarse sand above 0.6 mm.
          nl: Grind heeft een d50 boven 2 mm, grof zand boven 0,6 mm.
        options: {gravel: grind, coarse-sand: grof-zand, sand: zand, loam: leem, clay: klei, peat: veen}
      phi:
        title: {en: effective friction angle, nl: effectieve hoek van inwendige wrijving}
        unit: deg
        min: 0
        max: 50
      c:
        title: {en: effective cohesion, nl: effectieve cohesie}
        unit: kPa
        default: 0
        min: 0
        max: 100
      delta:
        title: {en: wall friction angle, nl: wandwrijvingshoek}
        note: {en: "Its magnitude, also where it is reversed.", nl: "De grootte, ook waar hij is omgedraaid."}
        unit: deg
        default: 0 if soil == "peat" else 2/3 * phi
        min: 0
        max: phi
      q_c:
        title: {en: cone resistance, nl: conusweerstand}
        note:
          en: For the q_c method without CPTs, in the bearing zone. With CPTs it is ignored.
          nl: Voor de q_c-methode zonder sonderingen, in de dragende zone. Met sonderingen telt zij niet mee.
        unit: MPa
        optional: true
        min: 0
        max: 100
      alpha_s:
        title: {en: shaft friction factor, nl: schachtwrijvingsfactor}
        note:
          en: >-
            For the q_c method, in the bearing zone. As guidance only, from software for NEN 9997-1, Tables 7.c and 7.d:
            0.006 for a driven steel section in sand; clay 0.02 below 2 MPa and 0.03 from 2.5 MPa; loam 0.025; peat 0.
          nl: >-
            Voor de q_c-methode, in de dragende zone. Alleen ter indicatie, uit programmatuur voor NEN 9997-1, tabellen 7.c
            en 7.d: 0,006 voor een geheid stalen profiel in zand; klei 0,02 onder 2 MPa en 0,03 vanaf 2,5 MPa; leem 0,025;
            veen 0.
        unit: "-"
        optional: true
        default: 0.02 if soil == "clay" else 0 if soil == "peat" else absent
        min: 0
        max: 0.05
  sand_settles:
    title: {en: sand above soft layers may settle more than the wall, nl: zand boven slappe lagen kan meer zakken dan de wand}
    symbol: {nl: zand zakt}
    group: soil
    type: flag
    default: true
  cpts:
    title: {en: CPTs, nl: sonderingen}
    symbol: {nl: sonderingen}
    note:
      en: Rows with one name form one CPT, in any order. A GEF or BRO-XML file is one CPT.
      nl: Rijen met dezelfde naam vormen één sondering, in willekeurige volgorde. Een GEF- of BRO-XML-bestand is één sondering.
    group: soil
    min_rows: 0
    sounding: {columns: {cpt: name, z: level, q_c: q_c}, drop_pre_excavated: true}
    columns:
      cpt:
        title: {en: name of the CPT, nl: naam van de sondering}
        symbol: {nl: sondeernaam}
        type: text
      z:
        title: {en: level, nl: niveau}
        unit: m
      q_c:
        title: {en: cone resistance, nl: conusweerstand}
        note: {en: A negative reading counts as 0., nl: Een negatieve meting telt als 0.}
        unit: MPa
        max: 100

  pressures:
    title: {en: horizontal effective earth pressures, nl: horizontale effectieve gronddrukken}
    symbol: {nl: gronddrukken}
    note:
      en: >-
        From the wall program, for one stage, without water. The rows run down and cover the wall. Pressure is linear
        between rows, and a repeated level is a jump.
      nl: >-
        Uit het damwandprogramma, voor één fase, zonder waterdruk. De rijen lopen van boven naar beneden over de hele wand.
        Tussen de rijen verloopt de druk lineair, en een herhaald niveau is een sprong.
    group: friction
    min_rows: 2
    columns:
      z:
        title: {en: level, nl: niveau}
        unit: m
      sigma_a:
        title: {en: pressure on the retained side, nl: druk aan de actieve zijde}
        unit: kPa
        min: 0
      sigma_p:
        title: {en: pressure on the excavated side, nl: druk aan de passieve zijde}
        unit: kPa
        min: 0
  friction_area:
    title: {en: area over which wall friction acts, nl: oppervlak waarover de wandwrijving werkt}
    symbol: {nl: wrijvingsoppervlak}
    note:
      en: The article takes the coating area. D-Sheet Piling 24.1 takes the projected area, 1 m² per m².
      nl: Het artikel neemt het verfoppervlak. D-Sheet Piling 24.1 neemt het geprojecteerde oppervlak, 1 m² per m².
    group: friction
    options: {coating: verfoppervlak, projected: geprojecteerd}
    default: coating
    rare: true

  anchors:
    title: {en: anchors that act in this stage, nl: ankers die in deze fase werken}
    symbol: {nl: ankers}
    group: loads
    min_rows: 0
    columns:
      F:
        title: {en: axial force per metre of wall, nl: axiale kracht per meter wand}
        unit: kN/m
        min: 0
      angle:
        title: {en: angle below the horizontal, nl: hoek onder de horizontaal}
        symbol: β
        unit: deg
        min: 0
        max: 90
  V_ext:
    title: {en: other vertical load on the wall, nl: overige bovenbelasting op de wand}
    note: {en: Downward., nl: Omlaag gericht.}
    group: loads
    unit: kN/m
    default: 0
    favourable: true
    min: 0
    max: 5000

  rigid_structure:
    title: {en: the structure redistributes load, nl: de constructie herverdeelt de belasting (stijf bouwwerk)}
    symbol: {nl: stijf bouwwerk}
    group: toe
    type: flag
    default: false
  xi_3_user:
    title: {en: own correlation factor on the mean, nl: eigen correlatiefactor op het gemiddelde}
    symbol: {en: "ξ_3,user", nl: "ξ_3,eigen"}
    group: toe
    unit: "-"
    optional: true
    min: 0.9
    max: 2
    rare: true
  xi_4_user:
    title: {en: own correlation factor on the minimum, nl: eigen correlatiefactor op het minimum}
    symbol: {en: "ξ_4,user", nl: "ξ_4,eigen"}
    group: toe
    unit: "-"
    optional: true
    min: 0.9
    max: 2
    rare: true
  q_b:
    title: {en: maximum unit toe resistance, nl: maximale puntweerstand}
    note: {en: "Unfactored, from the soil report.", nl: "Zonder factoren, uit het grondrapport."}
    group: toe
    unit: MPa
    default: 0
    min: 0
    max: 15
  A_b:
    title: {en: steel area at the toe, nl: staaldoorsnede aan de punt}
    group: toe
    unit: m2/m
    default: 0
    min: 0
    max: 0.1
  A_b_plug:
    title: {en: toe area with a plug, nl: puntoppervlak met plug}
    note: {en: D-Sheet Piling takes the height of the profile., nl: D-Sheet Piling neemt de hoogte van het profiel.}
    group: toe
    unit: m2/m
    default: 0
    min: 0
    max: 1.5

  z_rev_run:
    title: {en: level below which the wall run had reversed friction, nl: niveau waaronder de wrijving in de damwandberekening is omgedraaid}
    symbol: {nl: "z_om,berek"}
    note:
      en: In the run that gave the pressures, delta was negative below it on the retained side. Leave out for a first run.
      nl: In de berekening die de drukken gaf was delta daaronder negatief aan de actieve zijde. Weglaten bij een eerste berekening.
    group: reversal
    unit: m
    default: z_toe
    min: z_toe
    max: z_top
  dz_slip:
    title: {en: step of the reversal, nl: stap van het omdraaien}
    symbol: Δz_slip
    group: reversal
    unit: m
    default: 1
    min: 0.01
    max: 2
    rare: true

  z_shear0:
    title: {en: lowest level of zero shear force, nl: onderste dwarskrachtennulpunt}
    note:
      en: For the q_c method. That of the fixity moment, not of the span moment.
      nl: Voor de q_c-methode. Dat van het inklemmingsmoment, niet van het veldmoment.
    symbol: z_V=0
    group: shaft
    unit: m
    optional: true
    max: z_top

  s_rel:
    title: {en: expected settlement of the wall relative to the soil, nl: verwachte zetting van de wand ten opzichte van de grond}
    note: {en: For the q_c method., nl: Voor de q_c-methode.}
    group: settlement
    unit: mm
    optional: true
    min: 0
    max: 2000
  s_wall:
    title: {en: estimated settlement of the wall at equilibrium, nl: geschatte zetting van de wand bij evenwicht}
    symbol: {nl: s_wand}
    note: {en: For the slip method., nl: Voor de slipmethode.}
    group: settlement
    unit: mm
    optional: true
    min: 0
    max: 2000
  s_allow:
    title: {en: settlement that the wall's function allows, nl: zetting die de functie van de wand toelaat}
    symbol: {nl: s_toel}
    note: {en: For the slip method., nl: Voor de slipmethode.}
    group: settlement
    unit: mm
    optional: true
    min: 0
    max: 2000

quantities:
  dz_same: {title: {en: distance within which two levels are one, nl: afstand waarbinnen twee niveaus samenvallen}, symbol: Δz_0, group: wall, unit: m}

  z_ground: {title: {en: ground level on the retained side, nl: maaiveld aan de actieve zijde}, symbol: {nl: z_mv}, group: soil, unit: m}
  bottom: {title: {en: bottom of the layer, nl: onderkant van de laag}, symbol: z_b, group: soil, unit: m}
  z_soft: {title: {en: top of the lowest clay or peat layer above the toe, nl: bovenkant van de onderste klei- of veenlaag boven de punt}, symbol: {nl: z_slap}, group: soil, unit: m}
  settling_sand: {title: {en: sand or gravel above a soft layer, nl: zand of grind boven een slappe laag}, symbol: {nl: zakkend zand}, group: soil, type: flag}
  z_cap: {title: {en: highest level that may give support, nl: hoogste niveau dat draagkracht mag leveren}, symbol: {nl: z_grens}, group: soil, unit: m}
  soundings:
    title: {en: extent of the CPTs, nl: bereik van de sonderingen}
    symbol: {nl: sondeerbereik}
    group: soil
    results:
      name: {title: {en: CPT, nl: sondering}, symbol: {en: CPT, nl: sondering}}
      readings: {title: {en: number of readings, nl: aantal metingen}, symbol: n}
      low: {title: {en: lowest level, nl: laagste niveau}, symbol: z_min, unit: m}
      high: {title: {en: highest level, nl: hoogste niveau}, symbol: z_max, unit: m}
      gap: {title: {en: least spacing, nl: kleinste meetafstand}, symbol: Δz_min, unit: m}
      gap_at: {title: {en: level of the least spacing, nl: niveau van de kleinste meetafstand}, symbol: z_Δ, unit: m}

  O_delta: {title: {en: friction area per m² of wall, nl: wrijvingsoppervlak per m² wand}, symbol: O_δ, group: friction, unit: "-"}
  dz_row: {title: {en: distance to the next row, nl: afstand tot de volgende rij}, symbol: Δz, group: friction, unit: m}
  slope_a: {title: {en: "rise of the pressure with depth, retained side", nl: "toename van de druk met de diepte, actieve zijde"}, symbol: g_a, group: friction, unit: kN/m3}
  slope_p: {title: {en: "rise of the pressure with depth, excavated side", nl: "toename van de druk met de diepte, passieve zijde"}, symbol: g_p, group: friction, unit: kN/m3}
  slices:
    title: {en: slices of the wall, nl: moten van de wand}
    symbol: {nl: moten}
    group: friction
    results:
      start: {title: {en: top of the slice, nl: bovenkant van de moot}, symbol: z_1, unit: m}
      end: {title: {en: bottom of the slice, nl: onderkant van de moot}, symbol: z_2, unit: m}
      middle: {title: {en: middle of the slice, nl: midden van de moot}, symbol: z_m, unit: m}
      length: {title: {en: height of the slice, nl: hoogte van de moot}, symbol: h, unit: m}
      row: {title: {en: row of the pressures, nl: rij van de gronddrukken}, symbol: i}
  delta_slice: {title: {en: wall friction angle of the slice, nl: wandwrijvingshoek van de moot}, symbol: δ_m, group: friction, unit: deg}
  t_a_top: {title: {en: "wall friction at the top, retained side", nl: "wandwrijving bovenaan, actieve zijde"}, symbol: "t_a,1", group: friction, unit: kPa}
  t_a_bottom: {title: {en: "wall friction at the bottom, retained side", nl: "wandwrijving onderaan, actieve zijde"}, symbol: "t_a,2", group: friction, unit: kPa}
  T_a: {title: {en: "friction force, retained side", nl: "wrijvingskracht, actieve zijde"}, group: friction, unit: kN/m}
  t_p_top: {title: {en: "wall friction at the top, excavated side", nl: "wandwrijving bovenaan, passieve zijde"}, symbol: "t_p,1", group: friction, unit: kPa}
  t_p_bottom: {title: {en: "wall friction at the bottom, excavated side", nl: "wandwrijving onderaan, passieve zijde"}, symbol: "t_p,2", group: friction, unit: kPa}
  T_p: {title: {en: "friction force, excavated side", nl: "wrijvingskracht, passieve zijde"}, group: friction, unit: kN/m}
  I_a: {title: {en: "friction from the toe up to a level, retained side", nl: "wrijving van de punt tot een niveau, actieve zijde"}, group: friction, unit: kN/m}
  I_p: {title: {en: "friction from the toe up to a level, excavated side", nl: "wrijving van de punt tot een niveau, passieve zijde"}, group: friction, unit: kN/m}
  T_a_total: {title: {en: all friction on the retained side, nl: alle wrijving aan de actieve zijde}, symbol: "T_a,tot", group: friction, unit: kN/m}
  T_p_total: {title: {en: all friction on the excavated side, nl: alle wrijving aan de passieve zijde}, symbol: "T_p,tot", group: friction, unit: kN/m}

  V_anchor: {title: {en: vertical component of the anchor forces, nl: verticale component van de ankerkrachten}, symbol: {nl: V_anker}, group: loads, unit: kN/m}
  G_wall: {title: {en: weight of the wall, nl: eigen gewicht van de damwand}, symbol: {nl: G_wand}, group: loads, unit: kN/m}
  V_d: {title: {en: vertical load, nl: verticale belasting}, group: loads, unit: kN/m}
  V_net_0: {title: {en: net downward force with nothing reversed, nl: resulterende neerwaartse kracht zonder omdraaien}, group: loads, unit: kN/m}
  tau_mean: {title: {en: mean shear stress from the applied load, nl: gemiddelde schuifspanning door de bovenbelasting}, symbol: {nl: τ_gem}, group: loads, unit: kPa}

  n_cpt: {title: {en: number of CPTs, nl: aantal sonderingen}, symbol: {nl: n_sond}, group: toe, unit: "-"}
  xi_3: {title: {en: correlation factor on the mean, nl: correlatiefactor op het gemiddelde}, group: toe, unit: "-"}
  xi_4: {title: {en: correlation factor on the minimum, nl: correlatiefactor op het minimum}, group: toe, unit: "-"}
  gamma_s: {title: {en: partial factor on the shaft resistance, nl: partiële factor op het schachtdraagvermogen}, group: toe, unit: "-"}
  gamma_b: {title: {en: partial factor on the toe resistance, nl: partiële factor op het puntdraagvermogen}, group: toe, unit: "-"}
  R_b_d: {title: {en: design toe resistance, nl: rekenwaarde van het puntdraagvermogen}, group: toe, unit: kN/m}
  R_b_d_plug: {title: {en: design toe resistance with a plug, nl: rekenwaarde van het puntdraagvermogen met plug}, group: toe, unit: kN/m}

  reversal_suffices: {title: {en: reversal can give equilibrium, nl: omdraaien kan evenwicht geven}, symbol: {nl: omdraaien volstaat}, group: reversal, type: flag}
  z_rev_req: {title: {en: level up to which friction must be reversed, nl: niveau tot waar de wrijving moet worden omgedraaid}, symbol: {nl: "z_om,eis"}, group: reversal, unit: m}
  z_rev_exact: {title: {en: level of equilibrium without steps, nl: niveau van evenwicht zonder stappen}, symbol: {nl: "z_om,exact"}, group: reversal, unit: m}
  z_rev: {title: {en: reversal level that is checked, nl: getoetst omslagniveau}, symbol: {nl: z_om}, group: reversal, unit: m}
  L_rev: {title: {en: reversed length, nl: omgedraaide lengte}, symbol: {nl: L_om}, group: reversal, unit: m}
  L_rev_run: {title: {en: reversed length in the wall run, nl: omgedraaide lengte in de damwandberekening}, symbol: {nl: "L_om,berek"}, group: reversal, unit: m}
  L_rev_cohesive: {title: {en: "reversed length in clay, loam and peat", nl: "omgedraaide lengte in klei, leem en veen"}, symbol: {en: "L_rev,coh", nl: "L_om,coh"}, group: reversal, unit: m}
  h_rev: {title: {en: reversed height of the slice, nl: omgedraaide hoogte van de moot}, symbol: {nl: h_om}, group: reversal, unit: m}
  sigma_a_rev: {title: {en: "mean pressure on that height, retained side", nl: "gemiddelde druk op die hoogte, actieve zijde"}, symbol: {nl: "σ_a,om"}, group: reversal, unit: kPa}
  sigma_p_rev: {title: {en: "mean pressure on that height, excavated side", nl: "gemiddelde druk op die hoogte, passieve zijde"}, symbol: {nl: "σ_p,om"}, group: reversal, unit: kPa}
  phi_slice: {title: {en: friction angle of the slice, nl: hoek van inwendige wrijving van de moot}, symbol: φ_m, group: reversal, unit: deg}
  c_slice: {title: {en: cohesion of the slice, nl: cohesie van de moot}, symbol: c_m, group: reversal, unit: kPa}

  z_0: {title: {en: level of fixity, nl: niveau van de inklemming}, group: shaft, unit: m}
  L_shaft: {title: {en: length of the bearing zone, nl: lengte van de dragende zone}, symbol: {nl: L_schacht}, group: shaft, unit: m}
  z_shaft: {title: {en: top of the bearing zone, nl: bovenkant van de dragende zone}, symbol: {nl: z_schacht}, group: shaft, unit: m}
  with_cpts: {title: {en: the cone resistance comes from CPTs, nl: de conusweerstand komt uit sonderingen}, symbol: {nl: met sonderingen}, group: shaft, type: flag}
  h_stratum: {title: {en: least thickness of a stratum that may exceed 12 MPa, nl: minste dikte van een pakket dat boven 12 MPa mag komen}, symbol: h_min, group: shaft, unit: m}
  cut_off: {title: {en: cone resistance after the cut-off, nl: afgesnoten conusweerstand}, symbol: {en: "q_c,cut", nl: "q_c,afgesneden"}, group: shaft, unit: MPa}
  f_install: {title: {en: factor on the cone resistance for installation, nl: factor op de conusweerstand voor het inbrengen}, symbol: f_inst, group: shaft, unit: "-"}
  h_layer: {title: {en: height of the layer in the bearing zone, nl: hoogte van de laag in de dragende zone}, symbol: h_s, group: shaft, unit: m}
  q_c_layer: {title: {en: cone resistance of the layer after installation, nl: conusweerstand van de laag na het inbrengen}, symbol: "q_c,inst", group: shaft, unit: MPa}
  layer_strata:
    title: {en: strata of layers, nl: pakketten van lagen}
    symbol: {nl: laagpakketten}
    group: shaft
    results:
      row: {title: {en: layer, nl: laag}, symbol: i}
      lowest: {title: {en: lowest cone resistance of its stratum (0 without one), nl: laagste conusweerstand van het pakket (0 zonder pakket)}, symbol: {en: "q_c,low", nl: "q_c,laagst"}, unit: MPa}
  q_c_layer_cut: {title: {en: cone resistance of the layer after the cut-off, nl: afgesnoten conusweerstand van de laag}, symbol: "q_c,z", group: shaft, unit: MPa}
  R_s_cal_layers: {title: {en: calculated shaft resistance from the layers, nl: berekend schachtdraagvermogen uit de lagen}, symbol: "R_s,cal", group: shaft, unit: kN/m}
  cells:
    title: {en: cells of the CPTs in and near the bearing zone, nl: cellen van de sonderingen in en bij de dragende zone}
    symbol: {nl: cellen}
    group: shaft
    results:
      name: {title: {en: CPT, nl: sondering}, symbol: {en: CPT_j, nl: sondering_j}}
      start: {title: {en: top of the cell, nl: bovenkant van de cel}, symbol: z_1, unit: m}
      end: {title: {en: bottom of the cell, nl: onderkant van de cel}, symbol: z_2, unit: m}
      length: {title: {en: height of the cell, nl: hoogte van de cel}, symbol: h, unit: m}
      row: {title: {en: layer, nl: laag}, symbol: i}
      reading: {title: {en: measured cone resistance, nl: gemeten conusweerstand}, symbol: q_c, unit: MPa}
  h_cell: {title: {en: height of the cell in the bearing zone, nl: hoogte van de cel in de dragende zone}, symbol: h_s, group: shaft, unit: m}
  q_c_cell: {title: {en: cone resistance of the cell after installation, nl: conusweerstand van de cel na het inbrengen}, symbol: "q_c,inst", group: shaft, unit: MPa}
  cell_strata:
    title: {en: strata of cells, nl: pakketten van cellen}
    symbol: {nl: celpakketten}
    group: shaft
    results:
      row: {title: {en: cell, nl: cel}, symbol: j}
      lowest: {title: {en: lowest cone resistance of its stratum (0 without one), nl: laagste conusweerstand van het pakket (0 zonder pakket)}, symbol: {en: "q_c,low", nl: "q_c,laagst"}, unit: MPa}
  q_c_cell_cut: {title: {en: cone resistance of the cell after the cut-off, nl: afgesnoten conusweerstand van de cel}, symbol: "q_c,z", group: shaft, unit: MPa}
  R_s_cal: {title: {en: calculated shaft resistance of the CPT, nl: berekend schachtdraagvermogen van de sondering}, group: shaft, unit: kN/m}
  R_s_cal_mean: {title: {en: mean calculated shaft resistance, nl: gemiddeld berekend schachtdraagvermogen}, symbol: {nl: "R_s,cal,gem"}, group: shaft, unit: kN/m}
  R_s_cal_min: {title: {en: lowest calculated shaft resistance, nl: laagste berekende schachtdraagvermogen}, group: shaft, unit: kN/m}
  cov_R: {title: {en: coefficient of variation of the shaft resistance, nl: variatiecoëfficiënt van het schachtdraagvermogen}, symbol: {nl: VC_R}, group: shaft, unit: "-"}
  R_s_k: {title: {en: characteristic shaft resistance, nl: karakteristiek schachtdraagvermogen}, group: shaft, unit: kN/m}
  R_s_d: {title: {en: design shaft resistance, nl: rekenwaarde van het schachtdraagvermogen}, group: shaft, unit: kN/m}

  F_active: {title: {en: downward friction of the retained soil, nl: neerwaartse wrijving aan de actieve zijde}, symbol: {nl: F_act}, group: balance, unit: kN/m}
  R_slip: {title: {en: upward friction of the retained soil, nl: opwaartse wrijving aan de actieve zijde}, group: balance, unit: kN/m}
  F_active_net: {title: {en: net downward friction of the retained soil, nl: resulterende neerwaartse wrijving aan de actieve zijde}, symbol: {nl: "F_act,net"}, group: balance, unit: kN/m}
  R_passive: {title: {en: upward friction on the excavated side, nl: opwaartse wrijving aan de passieve zijde}, symbol: {nl: R_pas}, group: balance, unit: kN/m}
  F_down: {title: {en: all downward forces, nl: som van de neerwaartse krachten}, symbol: {nl: F_neer}, group: balance, unit: kN/m}
  F_s_d: {title: {en: load that the lowest part must carry, nl: belasting op het onderste deel van de wand}, group: balance, unit: kN/m}
  R_up: {title: {en: all upward forces, nl: som van de opwaartse krachten}, symbol: {nl: R_op}, group: balance, unit: kN/m}
  R_slip_plug: {title: {en: friction on both faces of the plugged part, nl: wrijving op beide zijden van het deel met plug}, group: balance, unit: kN/m}
  R_up_plug: {title: {en: all upward forces with a plug, nl: som van de opwaartse krachten met plug}, symbol: {nl: "R_op,plug"}, group: balance, unit: kN/m}
  R_mc: {title: {en: shear resistance of the soil along the reversed part, nl: schuifweerstand van de grond langs het omgedraaide deel}, group: balance, unit: kN/m}
  F_mc: {title: {en: shear force on the soil along the reversed part, nl: schuifkracht op de grond langs het omgedraaide deel}, group: balance, unit: kN/m}
  R_c_d: {title: {en: design bearing resistance, nl: rekenwaarde van het draagvermogen}, group: balance, unit: kN/m}
  R_c_d_plug: {title: {en: design bearing resistance with a plug, nl: rekenwaarde van het draagvermogen met plug}, group: balance, unit: kN/m}

checks:
  slip-equilibrium: {title: {en: Vertical equilibrium by the slip method, nl: Verticaal evenwicht volgens de slipmethode}}
  slip-equilibrium-plugged: {title: {en: "Vertical equilibrium by the slip method, with a plug", nl: "Verticaal evenwicht volgens de slipmethode, met plug"}}
  wall-run-reversed: {governs: false, title: {en: Reversed length in the wall run, nl: Omgedraaide lengte in de damwandberekening}}
  local-shear: {title: {en: Local shear failure of the soil, nl: Lokaal bezwijken van de grond}}
  settlement-estimated: {title: {en: The settlement is estimated, nl: De zetting is geschat}}
  wall-settlement: {title: {en: Settlement of the wall, nl: Zetting van de damwand}}
  qc-bearing: {title: {en: Bearing resistance by the q_c method, nl: Draagvermogen volgens de q_c-methode}}
  qc-bearing-plugged: {title: {en: "Bearing resistance by the q_c method, with a plug", nl: "Draagvermogen volgens de q_c-methode, met plug"}}

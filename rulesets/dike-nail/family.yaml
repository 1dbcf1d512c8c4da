title: {en: Grouted nails in a dike slope, nl: Dijkvernageling}
summary:
  en: >-
    Near-horizontal grouted nails in the landward slope tie the sliding mass to the stable soil behind the slip surface. A
    design is one row of nails in one cross-section; forces are per nail. The stability factors and nail forces come from
    a slip-circle and a finite-element (FE) program. Mechanisms: G1 and G2 slip circles outside and through the nails, C1
    nail slip, C2 lateral soil failure, C3 shear and C4 bending of the nail, C5 strength of and C6 bearing under the facing.
  nl: >-
    Bijna horizontale groutnagels in het binnentalud verbinden de afschuivende moot met de stabiele grond achter het
    glijvlak. Een ontwerp is één nagelrij in één dwarsprofiel; krachten gelden per nagel. De stabiliteitsfactoren en
    nagelkrachten komen uit een glijcirkelprogramma en een eindige-elementenmodel (EEM). Mechanismen: G1 en G2 glijcirkels
    buiten en door de nagels, C1 slip van de nagel, C2 zijdelingse grondbreuk, C3 afschuiving en C4 buiging van de nagel, C5
    sterkte van en C6 draagkracht onder de kopplaat.

key_results: [R_passive_d, R_active_d, q_s_d, gamma_qs, gamma_i]

citation_terms:
  Deltares report: Deltares-rapport
  Vianen final design: definitief ontwerp Vianen
  Vianen evaluation: evaluatie Vianen
  minutes of 13 April 2015: verslag van 13 april 2015
  KIS guidelines: KIS-richtlijnen
  items: punten

groups:
  nail: {en: Nail and pattern, nl: Nagel en stramien}
  soil: {en: Soil along the nail, nl: Grond langs de nagel}
  factors: {en: Partial factors, nl: Partiële factoren}
  friction: {en: Pull-out resistance, nl: Houdkracht}
  bar: {en: Nail forces and bar, nl: Nagelkrachten en staaf}
  facing: {en: Facing and soil cutting, nl: Kopplaat en snijden}
  stability: {en: Stability factors, nl: Stabiliteitsfactoren}
  strength: {en: Strength parameters for the stability models, nl: Sterkteparameters voor de stabiliteitsmodellen}

inputs:
  D:
    title: {en: diameter of the grout body, nl: diameter van het groutlichaam}
    note: {en: The outer diameter of the casing., nl: De buitendiameter van de boorbuis.}
    group: nail
    unit: mm
    min: 50
    max: 400
  L:
    title: {en: grouted length from the head, nl: gegroute lengte vanaf de kop}
    group: nail
    unit: m
    min: 2
    max: 40
  L_active:
    title: {en: length from the head to the governing slip surface, nl: lengte van de kop tot het maatgevende glijvlak}
    symbol: {nl: L_act}
    group: nail
    unit: m
    min: 0
    below: L
  inclination:
    title: {en: dip below the horizontal, nl: helling onder de horizontaal}
    symbol: θ
    group: nail
    unit: deg
    default: 10
    min: 0
    max: 60
  z_head:
    title: {en: level of the nail head (NAP), nl: niveau van de nagelkop (NAP)}
    symbol: {nl: z_kop}
    note: {en: Needed to read the CPT., nl: Nodig om de sondering af te lezen.}
    group: nail
    unit: m
    optional: true
    min: -15
    max: 60
  pattern:
    title: {en: pattern of the nails, nl: stramien van de nagels}
    symbol: {nl: stramien}
    note: {en: "Rectangular: the rows are aligned. Triangular: they are staggered.", nl: "Rechthoekig: de rijen liggen recht boven elkaar. Driehoekig: zij verspringen."}
    group: nail
    options: {rectangular: rechthoekig, triangular: driehoekig}
  s_h:
    title: {en: centre distance within a row, nl: h.o.h.-afstand in een rij}
    group: nail
    unit: m
    above: D
    max: 10
  s_v:
    title: {en: distance between the rows, nl: afstand tussen de rijen}
    group: nail
    unit: m
    above: D
    max: 10

  layers:
    title: {en: soil along the nail, nl: grond langs de nagel}
    symbol: {nl: lagen}
    note:
      en: In order from the head. A row runs to the start of the next, the last to the tip.
      nl: Op volgorde vanaf de kop. Een rij loopt tot het begin van de volgende, de laatste tot de punt.
    group: soil
    columns:
      start:
        title: {en: start along the nail, nl: begin langs de nagel}
        note: {en: The first is 0., nl: De eerste is 0.}
        symbol: x
        unit: m
        min: 0
      soil:
        title: {en: soil, nl: grondsoort}
        symbol: {nl: grondsoort}
        options: {sand: zand, clay: klei, loam: leem, peat: veen}
      q_c:
        title: {en: mean cone resistance, nl: gemiddelde conusweerstand}
        note: {en: Leave out to take it from the CPT., nl: Weglaten om deze uit de sondering te halen.}
        unit: MPa
        optional: true
        min: 0.05
        max: 50
      alpha_t:
        title: {en: shaft friction factor, nl: schachtwrijvingsfactor}
        note:
          en: A mean, without any partial factor. Leave out for the value of the version.
          nl: Een gemiddelde, zonder partiële factor. Weglaten voor de waarde van de versie.
        unit: "-"
        optional: true
        min: 0.001
        max: 0.05
      sigma_v0:
        title: {en: vertical effective stress when sounded, nl: verticale korrelspanning bij het sonderen}
        note: {en: Only deltares-2016 needs it., nl: Alleen nodig voor deltares-2016.}
        symbol: σ'_v0
        unit: kPa
        optional: true
        above: 0
      sigma_v_hw:
        title: {en: vertical effective stress in the design situation, nl: verticale korrelspanning in de maatgevende situatie}
        note:
          en: At high water or extreme rain, whichever is lower. Only deltares-2016 needs it.
          nl: Bij hoogwater (MHW) of extreme neerslag, de laagste van beide. Alleen nodig voor deltares-2016.
        symbol: σ'_v,hw
        unit: kPa
        optional: true
        min: 0
      m:
        title: {en: strength increase exponent, nl: sterktetoename-exponent}
        unit: "-"
        default: 0.8
        rare: true
        min: 0.5
        max: 1
  cpt:
    title: {en: CPT, nl: sondering}
    symbol: {nl: sondering}
    note:
      en: For the layers without a cone resistance of their own. A GEF or BRO-XML file also gives z_cpt.
      nl: Voor de lagen zonder eigen conusweerstand. Een GEF- of BRO-XML-bestand geeft ook z_cpt.
    group: soil
    optional: true
    min_rows: 2
    sounding: {columns: {depth: depth, q_c: q_c}, surface: z_cpt}
    columns:
      depth: {title: {en: depth below its ground level, nl: diepte onder maaiveld}, symbol: d, unit: m}
      q_c: {title: {en: cone resistance, nl: conusweerstand}, unit: MPa, min: 0}
  z_cpt:
    title: {en: ground level of the CPT (NAP), nl: maaiveldniveau van de sondering (NAP)}
    symbol: {nl: z_sond}
    group: soil
    unit: m
    optional: true
    min: -15
    max: 60

  design_on_tests:
    title:
      en: the friction factors given come from enough failure tests
      nl: de opgegeven schachtwrijvingsfactoren komen uit voldoende bezwijkproeven
    symbol: {nl: ontwerp op proeven}
    group: factors
    type: flag
    default: false
  all_nails_tested:
    title: {en: every nail gets an acceptance test, nl: elke nagel krijgt een controleproef}
    symbol: {nl: alle beproefd}
    group: factors
    type: flag
    default: false
  xi_a:
    title: {en: correlation factor for the failure tests, nl: correlatiefactor voor de bezwijkproeven}
    note: {en: From NEN 9997-1 Table 8.a. The default is that of Vianen., nl: Uit NEN 9997-1 tabel 8.a. De standaardwaarde is die van Vianen.}
    group: factors
    unit: "-"
    default: 1.13
    favourable: true
    min: 1
    max: 1.5

  N:
    title: {en: axial force in the nail, nl: normaalkracht in de nagel}
    note:
      en: From the stability calculation, before the factor on bar and facing. So are V, M and F_head.
      nl: Uit de stabiliteitsberekening, zonder de factor op staaf en kopplaat. Dat geldt ook voor V, M en F_head.
    group: bar
    unit: kN
    optional: true
    min: 0
    max: 2000
  V:
    title: {en: shear force in the nail, nl: dwarskracht in de nagel}
    group: bar
    unit: kN
    optional: true
    min: 0
    max: 2000
  M:
    title: {en: bending moment in the nail, nl: buigend moment in de nagel}
    group: bar
    unit: kNm
    optional: true
    min: 0
    max: 100
  f_br_d:
    title: {en: known design tensile strength of the bar, nl: bekende rekenwaarde van de treksterkte van de staaf}
    note: {en: Otherwise give the material and its strength., nl: Geef anders het materiaal en zijn sterkte op.}
    symbol: f_br,d
    group: bar
    unit: MPa
    optional: true
    min: 100
    max: 2000
  bar_material:
    title: {en: material of the bar, nl: materiaal van de staaf}
    symbol: {nl: staafmateriaal}
    group: bar
    options: {glass-fibre: glasvezel, steel: staal}
    optional: true
  f_u:
    title: {en: characteristic rupture strength, nl: karakteristieke breuksterkte}
    group: bar
    unit: MPa
    optional: true
    min: 200
    max: 2500
  f_y:
    title: {en: yield strength, nl: vloeigrens}
    note: {en: For steel only., nl: Alleen voor staal.}
    group: bar
    unit: MPa
    optional: true
    min: 200
    max: 2500
  A_bar:
    title: {en: area of the bar, nl: doorsnede van de staaf}
    symbol: {nl: A_staaf}
    group: bar
    unit: mm2
    optional: true
    above: 0
  W_el:
    title: {en: elastic section modulus, nl: elastisch weerstandsmoment}
    group: bar
    unit: mm3
    optional: true
    above: 0
  I_bar:
    title: {en: second moment of area, nl: traagheidsmoment}
    symbol: {nl: I_staaf}
    group: bar
    unit: mm4
    optional: true
    rare: true
    above: 0
  E_bar:
    title: {en: Young's modulus of the bar, nl: elasticiteitsmodulus van de staaf}
    symbol: {nl: E_staaf}
    group: bar
    unit: MPa
    optional: true
    rare: true
    above: 0
  V_Rd:
    title: {en: design shear strength of the bar, nl: rekenwaarde van de afschuifsterkte van de staaf}
    note: {en: From its supplier., nl: Volgens de leverancier.}
    group: bar
    unit: kN
    optional: true
    above: 0

  F_head:
    title: {en: force on the facing, nl: kracht op de kopplaat}
    symbol: {nl: F_kop}
    note: {en: 0 means that there is no facing., nl: 0 betekent dat er geen kopplaat is.}
    group: facing
    unit: kN
    optional: true
    min: 0
    max: 2000
  b_facing:
    title: {en: side of the square facing, nl: zijde van de vierkante kopplaat}
    symbol: {nl: b_kopplaat}
    group: facing
    unit: mm
    optional: true
    min: 100
    max: 2000
  q_facing:
    title: {en: characteristic bearing pressure under the facing, nl: karakteristieke opneembare druk onder de kopplaat}
    symbol: {nl: q_kopplaat}
    group: facing
    unit: kPa
    optional: true
    above: 0
  F_facing_Rd:
    title: {en: design strength of the facing under a point load, nl: rekenwaarde van de sterkte van de kopplaat bij een puntlast}
    symbol: {en: "F_facing,Rd", nl: "F_kopplaat,Rd"}
    group: facing
    unit: kN
    optional: true
    above: 0
  c_u:
    title: {en: undrained shear strength, nl: ongedraineerde schuifsterkte}
    group: facing
    unit: kPa
    optional: true
    min: 1
    max: 500
  sigma_n:
    title: {en: largest soil stress normal to the nail, nl: grootste grondspanning loodrecht op de nagel}
    note: {en: From the 3D finite-element model., nl: Uit het 3D-eindige-elementenmodel.}
    group: facing
    unit: kPa
    optional: true
    min: 0
    max: 5000

  FS_G1:
    title: {en: slip-circle stability factor outside the nails, nl: stabiliteitsfactor van de glijcirkel buiten de nagels}
    group: stability
    unit: "-"
    optional: true
    min: 0.1
    max: 10
  FS_G2:
    title: {en: slip-circle stability factor through the nails, nl: stabiliteitsfactor van de glijcirkel door de nagels}
    group: stability
    unit: "-"
    optional: true
    min: 0.1
    max: 10
  Msf_G1:
    title: {en: FE strength reduction factor outside the nails, nl: sterktereductiefactor uit de EEM buiten de nagels}
    note: {en: Scaling factor included., nl: Inclusief opschaalfactor.}
    group: stability
    unit: "-"
    optional: true
    min: 0.1
    max: 10
  Msf_G2:
    title: {en: FE strength reduction factor through the nails, nl: sterktereductiefactor uit de EEM door de nagels}
    note: {en: Scaling factor included., nl: Inclusief opschaalfactor.}
    group: stability
    unit: "-"
    optional: true
    min: 0.1
    max: 10
  uplift:
    title: {en: the model factor for uplift applies, nl: de modelfactor voor opdrijven is van toepassing}
    symbol: {nl: opdrijven}
    group: stability
    type: flag
    optional: true
  fine_tuning:
    title: {en: the FE model is backed by mesh and stiffness studies, nl: het EEM-model is onderbouwd met studies naar elementennet en stijfheid}
    symbol: {nl: EEM onderbouwd}
    group: stability
    type: flag
    default: false
  gamma_n_G1:
    title: {en: damage factor outside the nails, nl: schadefactor buiten de nagels}
    note:
      en: The default is that of Vianen, where G1 has 25 % of the failure probability. Its dike without nails has 1.17.
      nl: De standaardwaarde is die van Vianen, waar G1 25 % van de faalkans krijgt. Voor die dijk zonder nagels geldt 1,17.
    symbol: γ_n,G1
    group: stability
    unit: "-"
    default: 1.22
    min: 1
    max: 1.5
  gamma_n_G2:
    title: {en: damage factor through the nails, nl: schadefactor door de nagels}
    note:
      en: The default is that of Vianen, where G2 has 75 % of the failure probability.
      nl: De standaardwaarde is die van Vianen, waar G2 75 % van de faalkans krijgt.
    symbol: γ_n,G2
    group: stability
    unit: "-"
    default: 1.18
    min: 1
    max: 1.5
  gamma_b:
    title: {en: schematisation factor, nl: schematiseringsfactor}
    note: {en: The default is that of Vianen., nl: De standaardwaarde is die van Vianen.}
    group: stability
    unit: "-"
    default: 1.0
    favourable: true
    min: 1
    max: 1.3
  gamma_s:
    title: {en: scaling factor of the FE strength parameters, nl: opschaalfactor van de sterkteparameters in de EEM}
    group: stability
    unit: "-"
    default: 1.5
    min: 1
    max: 2
  L_dike:
    title: {en: length of the reinforced dike, nl: lengte van de versterkte dijk}
    symbol: {nl: L_dijk}
    group: stability
    unit: m
    optional: true
    above: 0
  n_3D:
    title: {en: cross-sections checked in 3D, nl: in 3D gecontroleerde dwarsprofielen}
    group: stability
    unit: "-"
    whole: true
    optional: true
    min: 0

  c_k:
    title: {en: characteristic effective cohesion, nl: karakteristieke effectieve cohesie}
    note:
      en: Of one soil, whose strength parameters are converted for the stability models. No check rests on it.
      nl: Van één grondsoort, waarvan de sterkteparameters voor de stabiliteitsmodellen worden omgerekend. Er berust geen toets op.
    symbol: c'_k
    group: strength
    unit: kPa
    optional: true
    rare: true
    min: 0
    max: 100
  phi_k:
    title: {en: characteristic friction angle, nl: karakteristieke hoek van inwendige wrijving}
    symbol: φ'_k
    group: strength
    unit: deg
    optional: true
    rare: true
    min: 1
    max: 50
  psi_k:
    title: {en: characteristic dilatancy angle, nl: karakteristieke dilatantiehoek}
    group: strength
    unit: deg
    default: 0
    rare: true
    min: 0
    max: 20
  is_peat:
    title: {en: that soil is peat, nl: die grondsoort is veen}
    symbol: {nl: is veen}
    group: strength
    type: flag
    default: false
    rare: true

quantities:
  L_passive: {title: {en: length in the passive zone, nl: lengte in de passieve zone}, symbol: {nl: L_pas}, group: nail, unit: m}
  s_group: {title: {en: distance that governs the group effect, nl: maatgevende afstand voor groepswerking}, symbol: {nl: s_groep}, group: nail, unit: m}
  s_min: {title: {en: smallest distance between nails, nl: kleinste afstand tussen nagels}, group: nail, unit: m}
  group_loss: {title: {en: loss of friction by group effect, nl: reductie van de wrijving door groepswerking}, symbol: {en: r_group, nl: r_groep}, group: nail, unit: "-"}
  f_group: {title: {en: group factor on friction, nl: groepsfactor op de wrijving}, symbol: {nl: f_groep}, group: nail, unit: "-"}
  f_lateral: {title: {en: group factor on lateral resistance, nl: groepsfactor op de zijdelingse weerstand}, symbol: {nl: f_zijd}, group: nail, unit: "-"}

  pieces:
    title: {en: pieces of the nail, nl: stukken van de nagel}
    symbol: {nl: stukken}
    group: soil
    results:
      start: {title: {en: start, nl: begin}, symbol: x_1, unit: m}
      end: {title: {en: end, nl: einde}, symbol: x_2, unit: m}
      middle: {title: {en: middle, nl: midden}, symbol: x_m, unit: m}
      length: {title: {en: length, nl: lengte}, symbol: l_i, unit: m}
      row: {title: {en: layer, nl: laag}, symbol: j, unit: "-"}
  zone: {title: {en: side of the slip surface, nl: zijde van het glijvlak}, group: soil, options: {active: actief, passive: passief}}
  d_head: {title: {en: depth of the nail head in the CPT, nl: diepte van de nagelkop in de sondering}, symbol: {nl: d_kop}, group: soil, unit: m}
  d_1: {title: {en: depth of the start in the CPT, nl: diepte van het begin in de sondering}, group: soil, unit: m}
  d_2: {title: {en: depth of the end in the CPT, nl: diepte van het einde in de sondering}, group: soil, unit: m}
  d_first: {title: {en: depth of the first reading, nl: diepte van de eerste meting}, symbol: {nl: d_eerste}, group: soil, unit: m}
  d_last: {title: {en: depth of the last reading, nl: diepte van de laatste meting}, symbol: {nl: d_laatste}, group: soil, unit: m}
  q_i: {title: {en: cone resistance of the piece, nl: conusweerstand van het stuk}, group: soil, unit: kPa}
  q_c_known: {title: {en: every piece has a cone resistance, nl: elk stuk heeft een conusweerstand}, symbol: {nl: conusweerstand bekend}, group: soil, type: flag}
  q_c_mean: {title: {en: mean cone resistance in the passive zone, nl: gemiddelde conusweerstand in de passieve zone}, symbol: {en: "q_c,mean", nl: "q_c,gem"}, group: soil, unit: kPa}

  untested: {title: {en: the design does not rest on failure tests, nl: het ontwerp berust niet op bezwijkproeven}, symbol: {nl: onbeproefd}, group: factors, type: flag}
  gamma_a: {title: {en: material factor on shaft friction, nl: materiaalfactor op de schachtwrijving}, group: factors, unit: "-"}
  xi: {title: {en: correlation factor, nl: correlatiefactor}, group: factors, unit: "-"}
  gamma_qs: {title: {en: total factor on shaft friction, nl: totale factor op de schachtwrijving}, group: factors, unit: "-"}
  gamma_pu: {title: {en: total factor on soil bearing, nl: totale factor op de draagkracht van de grond}, group: factors, unit: "-"}
  gamma_sp: {title: {en: total factor on bar and facing, nl: totale factor op staaf en kopplaat}, group: factors, unit: "-"}

  a_i: {title: {en: shaft friction factor of the piece, nl: schachtwrijvingsfactor van het stuk}, group: friction, unit: "-"}
  a_max: {title: {en: ceiling of the shaft friction factor, nl: bovengrens van de schachtwrijvingsfactor}, group: friction, unit: "-"}
  alpha_t_ratio:
    title: {en: largest ratio of a friction factor to its ceiling, nl: grootste verhouding van een wrijvingsfactor tot zijn bovengrens}
    symbol: r_α
    group: friction
    unit: "-"
  S_i: {title: {en: friction of the piece per metre of perimeter, nl: wrijving van het stuk per meter omtrek}, group: friction, unit: kN/m}
  S_sand_active: {title: {en: sum for sand in the active zone, nl: som voor zand in de actieve zone}, symbol: {en: "S_sand,a", nl: "S_zand,a"}, group: friction, unit: kN/m}
  S_clay_active: {title: {en: sum for clay and loam in the active zone, nl: som voor klei en leem in de actieve zone}, symbol: {en: "S_clay,a", nl: "S_klei,a"}, group: friction, unit: kN/m}
  S_peat_active: {title: {en: sum for peat in the active zone, nl: som voor veen in de actieve zone}, symbol: {en: "S_peat,a", nl: "S_veen,a"}, group: friction, unit: kN/m}
  dominant_active:
    title: {en: soil that dominates the active zone, nl: overheersende grondsoort in de actieve zone}
    symbol: {nl: hoofdgrondsoort_act}
    group: friction
    options: {sand: zand, clay-loam: klei-leem, peat: veen}
  S_sand_passive: {title: {en: sum for sand in the passive zone, nl: som voor zand in de passieve zone}, symbol: {en: "S_sand,p", nl: "S_zand,p"}, group: friction, unit: kN/m}
  S_clay_passive: {title: {en: sum for clay and loam in the passive zone, nl: som voor klei en leem in de passieve zone}, symbol: {en: "S_clay,p", nl: "S_klei,p"}, group: friction, unit: kN/m}
  S_peat_passive: {title: {en: sum for peat in the passive zone, nl: som voor veen in de passieve zone}, symbol: {en: "S_peat,p", nl: "S_veen,p"}, group: friction, unit: kN/m}
  dominant_passive:
    title: {en: soil that dominates the passive zone, nl: overheersende grondsoort in de passieve zone}
    symbol: {nl: hoofdgrondsoort_pas}
    group: friction
    options: {sand: zand, clay-loam: klei-leem, peat: veen}
  dominant:
    title: {en: soil that dominates its zone, nl: overheersende grondsoort in zijn zone}
    symbol: {nl: hoofdgrondsoort}
    group: friction
    options: {sand: zand, clay-loam: klei-leem, peat: veen}
  c_i: {title: {en: multiplier for mixed soils, nl: factor voor gemengde grondslag}, group: friction, unit: "-"}
  peat_share: {title: {en: share of peat in the passive resistance, nl: aandeel van veen in de passieve houdkracht}, symbol: {en: r_peat, nl: r_veen}, group: friction, unit: "-"}
  r_i: {title: {en: ratio of the effective stresses, nl: verhouding van de korrelspanningen}, group: friction, unit: "-"}
  h_i: {title: {en: factor on cone resistance at high water, nl: factor op de conusweerstand bij hoogwater}, group: friction, unit: "-"}
  friction_known: {title: {en: every piece has all that its friction needs, nl: elk stuk heeft alles wat voor de wrijving nodig is}, symbol: {nl: wrijving bekend}, group: friction, type: flag}
  q_c_hw:
    title: {en: mean cone resistance in the passive zone at high water, nl: gemiddelde conusweerstand in de passieve zone bij hoogwater}
    symbol: q_c,hw
    group: friction
    unit: kPa
  f_hw: {title: {en: high-water factor of the passive zone, nl: hoogwaterfactor van de passieve zone}, group: friction, unit: "-"}
  f_hw_full: {title: {en: high-water factor of the whole nail, nl: hoogwaterfactor van de hele nagel}, symbol: {en: "f_hw,full", nl: "f_hw,geheel"}, group: friction, unit: "-"}
  hw_loss: {title: {en: loss at high water in the passive zone, nl: verlies bij hoogwater in de passieve zone}, symbol: r_hw, group: friction, unit: "-"}
  R_passive_k: {title: {en: pull-out resistance of the passive zone, nl: houdkracht van de passieve zone}, symbol: {en: "R_passive,k", nl: "R_pas,k"}, group: friction, unit: kN}
  R_active_k: {title: {en: pull-out resistance of the active zone, nl: houdkracht van de actieve zone}, symbol: {en: "R_active,k", nl: "R_act,k"}, group: friction, unit: kN}
  R_passive_d:
    title: {en: design pull-out resistance of the passive zone, nl: rekenwaarde van de houdkracht van de passieve zone}
    symbol: {en: "R_passive,d", nl: "R_pas,d"}
    group: friction
    unit: kN
  R_active_d:
    title: {en: design pull-out resistance of the active zone, nl: rekenwaarde van de houdkracht van de actieve zone}
    symbol: {en: "R_active,d", nl: "R_act,d"}
    group: friction
    unit: kN
  q_s_k: {title: {en: mean shaft friction in the passive zone, nl: gemiddelde schachtwrijving in de passieve zone}, symbol: "q_s,k", group: friction, unit: kPa}
  q_s_d: {title: {en: friction limit for the stability model, nl: grenswaarde van de wrijving voor het stabiliteitsmodel}, symbol: "q_s,d", group: friction, unit: kPa}

  f_d: {title: {en: design tensile strength, nl: rekenwaarde van de treksterkte}, group: bar, unit: MPa}
  N_Rd: {title: {en: design tension resistance, nl: rekenwaarde van de opneembare trekkracht}, group: bar, unit: kN}
  M_Rd: {title: {en: design moment resistance, nl: rekenwaarde van het opneembare moment}, group: bar, unit: kNm}
  EI: {title: {en: bending stiffness, nl: buigstijfheid}, group: bar, unit: kNm2}
  N_Ed: {title: {en: design axial force, nl: rekenwaarde van de normaalkracht}, group: bar, unit: kN}
  V_Ed: {title: {en: design shear force, nl: rekenwaarde van de dwarskracht}, group: bar, unit: kN}
  M_Ed: {title: {en: design bending moment, nl: rekenwaarde van het buigend moment}, group: bar, unit: kNm}

  F_facing_Ed: {title: {en: design force on the facing, nl: rekenwaarde van de kracht op de kopplaat}, symbol: {en: "F_facing,Ed", nl: "F_kopplaat,Ed"}, group: facing, unit: kN}
  R_bearing_d: {title: {en: design bearing resistance under the facing, nl: rekenwaarde van de draagkracht onder de kopplaat}, symbol: {en: "R_bearing,d", nl: "R_draag,d"}, group: facing, unit: kN}
  p_cut_d: {title: {en: design stress at which the nail cuts, nl: rekenwaarde van de spanning waarbij de nagel snijdt}, symbol: {en: "p_cut,d", nl: "p_snij,d"}, group: facing, unit: kPa}

  d_circle: {title: {en: "model factor, slip circle outside the nails", nl: "modelfactor, glijcirkel buiten de nagels"}, symbol: "γ_d,g", group: stability, unit: "-"}
  d2_circle: {title: {en: "model factor, slip circle through the nails", nl: "modelfactor, glijcirkel door de nagels"}, symbol: "γ_d,i", group: stability, unit: "-"}
  d_fem: {title: {en: "model factor, FE outside the nails", nl: "modelfactor, EEM buiten de nagels"}, symbol: {en: "γ_d,g,fem", nl: "γ_d,g,EEM"}, group: stability, unit: "-"}
  d2_fem: {title: {en: "model factor, FE through the nails", nl: "modelfactor, EEM door de nagels"}, symbol: {en: "γ_d,i,fem", nl: "γ_d,i,EEM"}, group: stability, unit: "-"}
  gamma_3D: {title: {en: "factor for 3D effects, slip circle", nl: "factor voor 3D-effecten, glijcirkel"}, group: stability, unit: "-"}
  gamma_3D_fem: {title: {en: "factor for 3D effects, FE", nl: "factor voor 3D-effecten, EEM"}, symbol: {en: "γ_3D,fem", nl: "γ_3D,EEM"}, group: stability, unit: "-"}
  gamma_g: {title: {en: required slip-circle factor outside the nails, nl: vereiste factor van de glijcirkel buiten de nagels}, group: stability, unit: "-"}
  gamma_i: {title: {en: required slip-circle factor through the nails, nl: vereiste factor van de glijcirkel door de nagels}, group: stability, unit: "-"}
  gamma_g_fem: {title: {en: required FE factor outside the nails, nl: vereiste EEM-factor buiten de nagels}, symbol: {en: "γ_g,fem", nl: "γ_g,EEM"}, group: stability, unit: "-"}
  gamma_i_fem: {title: {en: required FE factor through the nails, nl: vereiste EEM-factor door de nagels}, symbol: {en: "γ_i,fem", nl: "γ_i,EEM"}, group: stability, unit: "-"}
  FS_G1_fem: {title: {en: "FE stability factor outside the nails, unscaled", nl: "EEM-stabiliteitsfactor buiten de nagels, zonder opschaling"}, symbol: {en: "FS_G1,fem", nl: "FS_G1,EEM"}, group: stability, unit: "-"}
  FS_G2_fem: {title: {en: "FE stability factor through the nails, unscaled", nl: "EEM-stabiliteitsfactor door de nagels, zonder opschaling"}, symbol: {en: "FS_G2,fem", nl: "FS_G2,EEM"}, group: stability, unit: "-"}
  n_3D_req: {title: {en: cross-sections to be checked in 3D, nl: in 3D te controleren dwarsprofielen}, symbol: {en: "n_3D,req", nl: "n_3D,eis"}, group: stability, unit: "-"}

  c_d: {title: {en: design cohesion, nl: rekenwaarde van de cohesie}, symbol: c'_d, group: strength, unit: kPa}
  gamma_phi: {title: {en: material factor on the friction angle, nl: materiaalfactor op de wrijvingshoek}, symbol: γ_φ, group: strength, unit: "-"}
  phi_d: {title: {en: design friction angle, nl: rekenwaarde van de wrijvingshoek}, symbol: φ'_d, group: strength, unit: deg}
  psi_d: {title: {en: design dilatancy angle, nl: rekenwaarde van de dilatantiehoek}, group: strength, unit: deg}
  R: {title: {en: stress ratio on the shear plane, nl: spanningsverhouding op het schuifvlak}, group: strength, unit: "-"}
  beta: {title: {en: angle of the shear plane, nl: hoek van het schuifvlak}, group: strength, unit: deg}
  phi_eq: {title: {en: equivalent associative friction angle, nl: equivalente associatieve wrijvingshoek}, symbol: φ'_eq, group: strength, unit: deg}
  phi_fem: {title: {en: scaled friction angle for the FE model, nl: opgeschaalde wrijvingshoek voor de EEM}, symbol: {en: φ'_fem, nl: φ'_EEM}, group: strength, unit: deg}
  c_fem: {title: {en: scaled cohesion for the FE model, nl: opgeschaalde cohesie voor de EEM}, symbol: {en: c'_fem, nl: c'_EEM}, group: strength, unit: kPa}

checks:
  pull-out: {title: {en: Pull-out from the passive zone (C1), nl: Houdkracht in de passieve zone (C1)}}
  active-anchorage: {title: {en: Anchorage in the active zone (C1), nl: Verankering in de actieve zone (C1)}}
  alpha-t-limit: {governs: false, title: {en: Ceiling of the shaft friction factor, nl: Bovengrens van de schachtwrijvingsfactor}}
  peat-share: {governs: false, title: {en: Share of peat in the resistance, nl: Aandeel van veen in de houdkracht}}
  spacing: {title: {en: Distance between the nails, nl: Afstand tussen de nagels}, unit: m}
  bar-tension: {title: {en: Tension in the bar, nl: Trek in de staaf}}
  bar-shear: {title: {en: Shear in the bar (C3), nl: Dwarskracht in de staaf (C3)}}
  bar-bending: {title: {en: Bending of the bar (C4), nl: Buiging van de staaf (C4)}}
  facing-strength: {title: {en: Strength of the facing (C5), nl: Sterkte van de kopplaat (C5)}}
  facing-bearing: {title: {en: Bearing under the facing (C6), nl: Draagkracht onder de kopplaat (C6)}}
  soil-cutting: {title: {en: Nail cutting through the soil (C2), nl: Snijden van de nagel door de grond (C2)}}
  stability-g1: {title: {en: Slip circle outside the nails (G1), nl: Glijcirkel buiten de nagels (G1)}}
  stability-g2: {title: {en: Slip circle through the nails (G2), nl: Glijcirkel door de nagels (G2)}}
  stability-g1-fem: {title: {en: FE stability outside the nails (G1), nl: EEM-stabiliteit buiten de nagels (G1)}}
  stability-g2-fem: {title: {en: FE stability through the nails (G2), nl: EEM-stabiliteit door de nagels (G2)}}
  fem-3d-count: {governs: false, title: {en: Number of 3D calculations, nl: Aantal 3D-berekeningen}}

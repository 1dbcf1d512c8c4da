title: {en: Anchor bolts in shear with a stand-off, nl: Ankers op afschuiving met stelruimte}
summary:
  en: >-
    A steel base plate stands off the concrete on a rectangular group of anchors, and the gap is filled with grout.
    The shear has to cross that gap, so the anchors bend and stretch, and resist less than in pure shear. Loads are
    static design values on the whole group; x is the direction of the shear.
  nl: >-
    Een stalen voetplaat staat op een rechthoekige groep ankers vrij van het beton, en de stelruimte is met mortel
    gevuld. De afschuifkracht moet die ruimte overbruggen; de ankers buigen en rekken daardoor, en dragen minder dan bij
    zuivere afschuiving. Belastingen zijn statische rekenwaarden op de hele groep; x is de richting van de afschuifkracht.

key_results: [V_Rd_0, beta, V_Rd, V_Rd_group]

citation_terms:
  printout: uitdraai
  Annex: bijlage
  list of symbols: symbolenlijst

groups:
  anchors: {en: Anchors, nl: Ankers}
  joint: {en: Plate and stand-off, nl: Voetplaat en stelruimte}
  loads: {en: Loads, nl: Belastingen}
  shear: {en: Steel in shear, nl: Staal op afschuiving}
  tension: {en: Steel in tension, nl: Staal op trek}
  concrete: {en: Concrete, nl: Beton}

inputs:
  joint:
    title: {en: kind of joint, nl: soort verbinding}
    symbol: {nl: verbinding}
    note: {en: "An anchor joins steel to concrete, a bolt steel to steel.", nl: "Een anker verbindt staal met beton, een bout staal met staal."}
    group: anchors
    options: {anchor: anker, bolt: bout}
    default: anchor
  size:
    title: {en: thread size, nl: draadmaat}
    symbol: {nl: draadmaat}
    group: anchors
    options: [M6, M8, M10, M12, M16, M20, M24, M27, M30, M36, M39, M42, M48, M56, M64, M80]
  grade:
    title: {en: property class, nl: sterkteklasse}
    symbol: {nl: sterkteklasse}
    group: anchors
    options: ["4.6", "4.8", "5.6", "5.8", "6.8", "8.8", "10.9"]
  A_s:
    title: {en: stress area, nl: spanningsdoorsnede}
    note: {en: Replaces the area that follows from the size., nl: Vervangt de doorsnede die uit de draadmaat volgt.}
    group: anchors
    unit: mm2
    min: 10
    max: 5000
    replaces_rule: true
    rare: true
  f_yb:
    title: {en: yield strength, nl: vloeigrens}
    note: &by-class {en: Replaces the value that follows from the class., nl: Vervangt de waarde die uit de sterkteklasse volgt.}
    group: anchors
    unit: MPa
    min: 200
    max: 1400
    replaces_rule: true
    rare: true
  f_ub:
    title: {en: tensile strength, nl: treksterkte}
    note: *by-class
    group: anchors
    unit: MPa
    min: 200
    max: 1400
    replaces_rule: true
    rare: true
  thread_in_shear:
    title: {en: the shear plane passes through the thread, nl: het afschuifvlak gaat door de draad}
    symbol: {nl: draad in afschuifvlak}
    group: anchors
    type: flag
    default: true
    rare: true
  cut_thread:
    title: {en: cut thread that does not comply with EN 1090, nl: gesneden draad die niet aan EN 1090 voldoet}
    symbol: {nl: gesneden draad}
    group: anchors
    type: flag
    default: false
    favourable: true
  n_x:
    title: {en: number of rows behind each other, nl: aantal rijen achter elkaar}
    note: {en: In the direction of the shear., nl: In de richting van de afschuifkracht.}
    group: anchors
    unit: "-"
    whole: true
    default: 1
    min: 1
    max: 12
  n_y:
    title: {en: number of anchors in a row, nl: aantal ankers in een rij}
    group: anchors
    unit: "-"
    whole: true
    default: 1
    min: 1
    max: 12
  s_x:
    title: {en: spacing along the shear, nl: steek in de richting van de afschuifkracht}
    note: &safe {en: The default is on the safe side., nl: De standaardwaarde ligt aan de veilige kant.}
    group: anchors
    unit: mm
    default: 0
    min: 0
    max: 3000
  s_y:
    title: {en: spacing across the shear, nl: steek dwars op de afschuifkracht}
    note: *safe
    group: anchors
    unit: mm
    default: 0
    min: 0
    max: 3000

  t_fix:
    title: {en: plate thickness, nl: dikte van de voetplaat}
    group: joint
    unit: mm
    optional: true
    min: 3
    max: 200
  b_min:
    title: {en: smallest plan dimension of the plate, nl: kleinste breedte van de voetplaat}
    group: joint
    unit: mm
    optional: true
    min: 50
    max: 5000
  oversize_holes:
    title: {en: oversize holes, nl: overmaatse gaten}
    symbol: {nl: overmaatse gaten}
    note:
      en: >-
        Wider than normal, not filled and without welded washers. Under EN 1992-4 a normal hole is d + 1 mm up to M8,
        d + 2 mm up to M24 and d + 3 mm above.
      nl: >-
        Ruimer dan normaal, niet gevuld en zonder afgelaste ringen. Volgens EN 1992-4 is een normaal gat d + 1 mm tot en
        met M8, d + 2 mm tot en met M24 en daarboven d + 3 mm.
    group: joint
    type: flag
    default: false
    favourable: true
  t_gap:
    title: {en: stand-off, nl: stelruimte}
    symbol: {nl: t_stel}
    note:
      en: The largest that erection may leave; 0 if the plate lies flush.
      nl: De grootste die bij de montage kan ontstaan; 0 als de plaat direct aanligt.
    group: joint
    unit: mm
    min: 0
    max: 300
  fill:
    title: {en: what fills the gap, nl: vulling van de stelruimte}
    symbol: {nl: vulling}
    note: {en: Ignored without a stand-off., nl: Telt niet mee zonder stelruimte.}
    group: joint
    options: {grout: mortel, steel: staal, open: open}
    default: grout
    favourable: true
  f_grout:
    title: {en: compressive strength of the grout, nl: druksterkte van de mortel}
    symbol: {nl: f_mortel}
    note: {en: 70 MPa for class K70., nl: 70 MPa bij klasse K70.}
    group: joint
    unit: MPa
    optional: true
    min: 5
    max: 150
  grout_full:
    title: {en: "grout under the whole plate, on rough concrete", nl: "mortel onder de hele voetplaat, op ruw beton"}
    symbol: {nl: volle mortelvoeg}
    group: joint
    type: flag
    default: true
    favourable: true
  n_packs:
    title: {en: number of steel packings, nl: aantal stalen vulplaten}
    symbol: {nl: n_vulplaten}
    group: joint
    unit: "-"
    whole: true
    default: 1
    favourable: true
    min: 1
    max: 10
    rare: true
  faces_parallel:
    title: {en: the packed faces are parallel and closed all round, nl: de aansluitvlakken zijn evenwijdig en sluiten rondom aan}
    symbol: {nl: vlakken evenwijdig}
    group: joint
    type: flag
    default: true
    favourable: true
    rare: true
  levelling_nut:
    title: {en: levelling nut under the plate, nl: stelmoer onder de voetplaat}
    symbol: {nl: stelmoer}
    group: joint
    type: flag
    default: false
  clamping_nut:
    title: {en: clamping nut tight on the concrete, nl: klemmoer vast op het beton}
    symbol: {nl: klemmoer}
    group: joint
    type: flag
    default: false
  alpha_M:
    title: {en: degree of restraint, nl: inklemmingsgraad}
    note:
      en: 1 if the plate is free to rotate, which is on the safe side; 2 if it is fully restrained.
      nl: 1 als de voetplaat vrij kan draaien, wat aan de veilige kant ligt; 2 als zij volledig is ingeklemd.
    group: joint
    unit: "-"
    default: 1
    min: 1
    max: 2

  V_Ed:
    title: {en: shear on the group, nl: afschuifkracht op de groep}
    note: {en: Through its centre., nl: Door het hart van de groep.}
    group: loads
    unit: kN
    min: 0
    max: 20000
  N_Ed:
    title: {en: sum of the anchor tensions, nl: som van de trekkrachten in de ankers}
    group: loads
    unit: kN
    default: 0
    favourable: true
    min: 0
    max: 20000
  has_moment:
    title: {en: a bending moment acts on the plate, nl: op de voetplaat werkt een buigend moment}
    symbol: {nl: met moment}
    group: loads
    type: flag
    default: false
    favourable: true
  N_Ed_1:
    title: {en: tension in the most loaded anchor, nl: trekkracht in het zwaarst belaste anker}
    note: {en: Needed with a bending moment., nl: Nodig bij een buigend moment.}
    group: loads
    unit: kN
    optional: true
    min: 0
    max: 5000
  N_c_Ed:
    title: {en: column compression, nl: drukkracht in de kolom}
    note: {en: The least that acts with the shear; 0 under uplift., nl: De kleinste die met de afschuifkracht samengaat; 0 bij trek.}
    group: loads
    unit: kN
    default: 0
    min: 0
    max: 50000

  C_fd:
    title: {en: friction coefficient between plate and grout, nl: wrijvingscoëfficiënt tussen voetplaat en mortel}
    note: {en: The default is for sand-cement mortar., nl: De standaardwaarde geldt voor zandcementmortel.}
    symbol: C_f,d
    group: shear
    unit: "-"
    default: 0.20
    min: 0
    max: 0.6
    rare: true
  gamma_M2:
    title: {en: partial factor for bolts, nl: partiële factor voor bouten}
    group: shear
    unit: "-"
    default: 1.25
    min: 1
    max: 2
    rare: true
  use_grout_rule:
    title: {en: use the grout rule of EN 1992-4, nl: de mortelregel van EN 1992-4 toepassen}
    symbol: {nl: mortelregel}
    note: {en: It counts only where all its conditions hold., nl: Zij telt alleen als aan al haar voorwaarden is voldaan.}
    group: shear
    type: flag
    default: true
    rare: true
  k_7:
    title: {en: ductility factor of a group, nl: ductiliteitsfactor van een groep}
    note: {en: From the product's ETA; 0.8 for brittle steel., nl: "Uit de ETA van het product; 0,8 bij bros staal."}
    group: shear
    unit: "-"
    default: 1.0
    favourable: true
    min: 0.8
    max: 1
    rare: true
  V0_Rk_s:
    title: {en: characteristic shear resistance of a single anchor, nl: karakteristieke afschuifweerstand van een enkel anker}
    note: &product {en: A value from the product's ETA replaces the formula., nl: Een waarde uit de ETA van het product vervangt de formule.}
    symbol: V⁰_Rk,s
    group: shear
    unit: kN
    min: 1
    max: 5000
    replaces_rule: true
    rare: true
  M0_Rk_s:
    title: {en: characteristic bending resistance, nl: karakteristieke buigweerstand}
    note: *product
    symbol: M⁰_Rk,s
    group: anchors
    unit: kNm
    min: 0.001
    max: 100
    replaces_rule: true
    rare: true
  gamma_Ms_V:
    title: {en: partial factor for steel in shear, nl: partiële factor voor staalbreuk bij afschuiving}
    note: *product
    group: shear
    unit: "-"
    min: 1
    max: 3
    replaces_rule: true
    rare: true

  combine_tension:
    title: {en: combine tension with shear, nl: trek met afschuiving combineren}
    symbol: {nl: trek combineren}
    note:
      en: False claims the waiver for grouted anchors that De Gelder (2022), 3.3.1, argues for.
      nl: Onwaar beroept zich op de vrijstelling voor ankers met mortelvoeg die De Gelder (2022), 3.3.1, bepleit.
    group: tension
    type: flag
    default: true
    rare: true
  N_Rk_s:
    title: {en: characteristic tension resistance of an anchor, nl: karakteristieke trekweerstand van een anker}
    note: *product
    group: tension
    unit: kN
    min: 1
    max: 5000
    replaces_rule: true
    rare: true
  gamma_Ms_N:
    title: {en: partial factor for steel in tension, nl: partiële factor voor staalbreuk bij trek}
    note: *product
    group: tension
    unit: "-"
    min: 1
    max: 3
    replaces_rule: true
    rare: true

  concrete:
    title: {en: concrete class, nl: betonsterkteklasse}
    symbol: {nl: betonklasse}
    group: concrete
    options: [C20/25, C25/30, C30/37, C35/45, C40/50, C45/55, C50/60]
    optional: true
  cracked:
    title: {en: the concrete is cracked, nl: het beton is gescheurd}
    symbol: {nl: gescheurd}
    group: concrete
    type: flag
    default: true
  dense_rebar:
    title: {en: dense reinforcement, nl: dichte wapening}
    symbol: {nl: dichte wapening}
    note:
      en: Bars closer than 150 mm, or than 100 mm if they are 10 mm or thinner.
      nl: Staven dichter bijeen dan 150 mm, of dan 100 mm als zij 10 mm of dunner zijn.
    group: concrete
    type: flag
    default: true
  anchor_type:
    title: {en: type of anchor, nl: type anker}
    symbol: {nl: ankertype}
    note: {en: Headed and hooked anchors are cast in., nl: Kopankers en haakankers zijn ingestort.}
    group: concrete
    options: {headed: kopanker, hooked: haakanker, mechanical: mechanisch, bonded: lijmanker}
    optional: true
  h_ef:
    title: {en: embedment depth, nl: effectieve verankeringsdiepte}
    group: concrete
    unit: mm
    optional: true
    min: 20
    max: 2000
  c_x1:
    title: {en: first edge distance along the shear, nl: eerste randafstand in de richting van de afschuifkracht}
    note: &edge {en: From the outer anchors., nl: Vanaf de buitenste ankers.}
    group: concrete
    unit: mm
    default: &far inf if other_edges_far else absent
    min: 30
  c_x2:
    title: {en: second edge distance along the shear, nl: tweede randafstand in de richting van de afschuifkracht}
    note: *edge
    group: concrete
    unit: mm
    default: *far
    min: 30
  c_y1:
    title: {en: first edge distance across the shear, nl: eerste randafstand dwars op de afschuifkracht}
    note: *edge
    group: concrete
    unit: mm
    default: *far
    min: 30
  c_y2:
    title: {en: second edge distance across the shear, nl: tweede randafstand dwars op de afschuifkracht}
    note: *edge
    group: concrete
    unit: mm
    default: *far
    min: 30
  other_edges_far:
    title: {en: the edges without a distance are far away, nl: de randen zonder afstand liggen ver weg}
    symbol: {nl: overige randen ver}
    note:
      en: Each is absent, or at least 10 h_ef and 60 d away. Otherwise an edge without a distance is unknown.
      nl: Elk ontbreekt, of ligt op ten minste 10 h_ef en 60 d. Anders is een rand zonder afstand onbekend.
    group: concrete
    type: flag
    default: false
  tau_Rk:
    title: {en: bond strength, nl: aanhechtsterkte}
    note: {en: "From the product's ETA, for this class and state of concrete.", nl: "Uit de ETA van het product, voor deze klasse en toestand van het beton."}
    group: concrete
    unit: MPa
    optional: true
    min: 1
    max: 30
  tau_Rk_ucr:
    title: {en: bond strength in uncracked C20/25, nl: aanhechtsterkte in ongescheurd C20/25}
    note: &eta {en: From the product's ETA., nl: Uit de ETA van het product.}
    group: concrete
    unit: MPa
    optional: true
    min: 1
    max: 30
  gamma_c:
    title: {en: partial factor for concrete, nl: partiële factor voor beton}
    group: concrete
    unit: "-"
    default: 1.5
    min: 1
    max: 2
    rare: true
  gamma_inst:
    title: {en: installation factor, nl: montagefactor}
    note: *eta
    group: concrete
    unit: "-"
    default: 1.0
    favourable: true
    min: 1
    max: 2
    rare: true
  N0_Rk_c:
    title: {en: characteristic cone resistance of a single anchor, nl: karakteristieke weerstand tegen kegelbreuk van een enkel anker}
    note: *product
    symbol: N⁰_Rk,c
    group: concrete
    unit: kN
    min: 1
    max: 5000
    replaces_rule: true
    rare: true
  s_cr_N:
    title: {en: characteristic spacing for cone failure, nl: karakteristieke steek voor kegelbreuk}
    note: *product
    group: concrete
    unit: mm
    min: 40
    max: 8000
    replaces_rule: true
    rare: true
  k_8:
    title: {en: pry-out factor, nl: factor voor achteruitbreken}
    note: *product
    group: concrete
    unit: "-"
    min: 1
    max: 5
    replaces_rule: true
    rare: true

quantities:
  d: {group: anchors, unit: mm, title: {en: nominal diameter, nl: nominale diameter}}
  n: {group: anchors, unit: "-", title: {en: number of anchors, nl: aantal ankers}}
  d_s: {group: anchors, unit: mm, title: {en: diameter of the stress area, nl: diameter van de spanningsdoorsnede}}
  W_el: {group: anchors, unit: mm3, title: {en: elastic section modulus, nl: elastisch weerstandsmoment}}
  c_cut: {group: anchors, unit: "-", title: {en: reduction for a cut thread, nl: reductiefactor voor gesneden draad}, symbol: {nl: c_snij}}

  flush: {group: joint, type: flag, title: {en: there is no stand-off, nl: er is geen stelruimte}, symbol: {nl: aanliggend}}
  grouted: {group: joint, type: flag, title: {en: the gap is filled with grout, nl: de stelruimte is met mortel gevuld}, symbol: {nl: ondersabeld}}
  packed: {group: joint, type: flag, title: {en: the gap is filled with steel packings, nl: de stelruimte is met stalen vulplaten gevuld}, symbol: {nl: met vulplaten}}
  f_ck: {group: joint, unit: MPa, title: {en: cylinder strength of the concrete, nl: cilinderdruksterkte van het beton}}
  bed: {group: joint, type: flag, title: {en: the grout bed is complete and strong enough, nl: de mortelvoeg is volledig en sterk genoeg}, symbol: {nl: dragende voeg}}

  N_1: {group: loads, unit: kN, title: {en: governing tension in one anchor, nl: maatgevende trekkracht in één anker}}
  tension: {group: loads, type: flag, title: {en: an anchor is in tension, nl: een anker is op trek belast}, symbol: {nl: trek}}
  uplift: {group: loads, type: flag, title: {en: the plate is lifted, nl: de voetplaat wordt opgetild}, symbol: {nl: opgetild}}
  waived: {group: loads, type: flag, title: {en: the combination with tension is waived, nl: de combinatie met trek is vrijgesteld}, symbol: {nl: vrijgesteld}}
  combined: {group: loads, type: flag, title: {en: tension and shear are to be combined, nl: trek en afschuiving moeten worden gecombineerd}, symbol: {nl: gecombineerd}}

  alpha_v: {group: shear, unit: "-", title: {en: shear strength over tensile strength, nl: verhouding van afschuifsterkte en treksterkte}}
  A: {group: shear, unit: mm2, title: {en: area in the shear plane, nl: doorsnede in het afschuifvlak}}
  k_6: {group: shear, unit: "-", title: {en: shear strength over tensile strength, nl: verhouding van afschuifsterkte en treksterkte}}
  V_Rk_s: {group: shear, unit: kN, title: {en: characteristic shear resistance of an anchor in the group, nl: karakteristieke afschuifweerstand van een anker in de groep}}
  V_Rd_0: {group: shear, unit: kN, title: {en: shear resistance of one anchor without stand-off, nl: afschuifweerstand van één anker zonder stelruimte}}
  alpha_bc: {group: shear, unit: "-", title: {en: shear factor for anchors, nl: afschuiffactor voor ankers}}
  beta_p: {group: shear, unit: "-", title: {en: reduction for packings, nl: reductiefactor voor vulplaten}}
  beta_0: {group: shear, unit: "-", title: {en: proposed reduction for the stand-off, nl: voorgestelde reductiefactor voor de stelruimte}}
  alpha_n: {group: shear, unit: "-", title: {en: factor for the nuts, nl: invloedsfactor van de moeren}}
  alpha_h: {group: shear, unit: "-", title: {en: factor for the hole clearance, nl: invloedsfactor van de gatspeling}}
  alpha_i: {group: shear, unit: "-", title: {en: exponent for the number of rows, nl: exponent voor het aantal ankerrijen}}
  route: {group: shear, unit: "-", title: {en: "route: 1 is without lever arm, 2 the grout rule, 3 with lever arm", nl: "route: 1 is zonder hefboomarm, 2 de mortelregel, 3 met hefboomarm"}}
  l_a: {group: shear, unit: mm, title: {en: lever arm, nl: hefboomarm (rekenkundige stelruimte)}}
  M_Rk_s: {group: shear, unit: kNm, title: {en: bending resistance that the tension leaves, nl: buigweerstand die naast de trekkracht overblijft}}
  V_Rk_s_M: {group: shear, unit: kN, title: {en: characteristic shear resistance with lever arm, nl: karakteristieke afschuifweerstand met hefboomarm}}
  V_Rd_M: {group: shear, unit: kN, title: {en: shear resistance of one anchor in bending, nl: afschuifweerstand van één anker op buiging}}
  V_Rd: {group: shear, unit: kN, title: {en: shear resistance of one anchor as built, nl: afschuifweerstand van één anker zoals uitgevoerd}}
  F_f_Rd: {group: shear, unit: kN, title: {en: friction resistance under the plate, nl: wrijvingsweerstand onder de voetplaat}}
  V_Rd_group: {group: shear, unit: kN, title: {en: shear resistance of the group, nl: afschuifweerstand van de groep}, symbol: {nl: "V_Rd,groep"}}
  uc_shear: {group: shear, unit: "-", symbol: uc_V, title: {en: utilisation of the steel in shear, nl: unity check van het staal op afschuiving}}
  beta: {group: shear, unit: "-", title: {en: share of the shear resistance that is left, nl: deel van de afschuifweerstand dat overblijft}}
  V_Rd_ref: {group: shear, unit: kN, title: {en: reference resistance for comparing versions and tests, nl: referentieweerstand om versies en proeven te vergelijken}}
  beta_ref: {group: shear, unit: "-", title: {en: relative shear resistance, nl: relatieve afschuifweerstand}}

  N_Rd: {group: tension, unit: kN, title: {en: tension resistance of one anchor, nl: trekweerstand van één anker}}
  uc_tension: {group: tension, unit: "-", symbol: uc_N, title: {en: utilisation of the steel in tension, nl: unity check van het staal op trek}}
  uc_interaction: {group: tension, unit: "-", symbol: uc_NV, title: {en: utilisation of the steel in tension and shear, nl: unity check van het staal op trek en afschuiving}}

  f_ck_cube: {group: concrete, unit: MPa, title: {en: cube strength of the concrete, nl: kubusdruksterkte van het beton}}
  c_min: {group: concrete, unit: mm, title: {en: least edge distance, nl: kleinste randafstand}}
  c_far: {group: concrete, unit: mm, title: {en: distance from which an edge cannot fail, nl: randafstand vanaf waar geen randbreuk optreedt}, symbol: {nl: c_ver}}
  k_1: {group: concrete, unit: "-", title: {en: factor for the type of anchor and the state of the concrete, nl: factor voor het type anker en de toestand van het beton}}
  c_cr_N: {group: concrete, unit: mm, title: {en: characteristic edge distance for cone failure, nl: karakteristieke randafstand voor kegelbreuk}}
  n_edges: {group: concrete, unit: "-", title: {en: number of edges that cut the cone, nl: aantal randen dat de kegel afsnijdt}, symbol: {nl: n_randen}}
  area: {group: concrete, unit: mm2, symbol: A_proj, title: {en: projected area of the group for a characteristic spacing s, nl: geprojecteerd oppervlak van de groep bij een karakteristieke steek s}}
  A0_c_N: {group: concrete, unit: mm2, symbol: "A⁰_c,N", title: {en: projected area of the cone of a single anchor, nl: geprojecteerd oppervlak van de kegel van een enkel anker}}
  A_c_N: {group: concrete, unit: mm2, title: {en: projected area of the cone of the group, nl: geprojecteerd oppervlak van de kegel van de groep}}
  psi_s_N: {group: concrete, unit: "-", title: {en: factor for an edge, nl: factor voor de invloed van een rand}}
  psi_re_N: {group: concrete, unit: "-", title: {en: factor for dense reinforcement, nl: factor voor dichte wapening}}
  N_Rk_c: {group: concrete, unit: kN, title: {en: characteristic cone resistance of the group, nl: karakteristieke weerstand van de groep tegen kegelbreuk}}
  N_Rd_c: {group: concrete, unit: kN, title: {en: design cone resistance, nl: rekenwaarde van de weerstand tegen kegelbreuk}}
  uc_cone: {group: concrete, unit: "-", symbol: uc_c, title: {en: utilisation for cone failure, nl: unity check voor kegelbreuk}}
  V_Rk_cp: {group: concrete, unit: kN, title: {en: characteristic pry-out resistance, nl: karakteristieke weerstand tegen achteruitbreken}}
  V_Rd_cp: {group: concrete, unit: kN, title: {en: design pry-out resistance, nl: rekenwaarde van de weerstand tegen achteruitbreken}}
  uc_pry_out: {group: concrete, unit: "-", symbol: uc_cp, title: {en: utilisation for pry-out, nl: unity check voor achteruitbreken}}
  s_cr_Np: {group: concrete, unit: mm, title: {en: characteristic spacing for bond failure, nl: karakteristieke steek voor bezwijken van de aanhechting}}
  N0_Rk_p: {group: concrete, unit: kN, symbol: "N⁰_Rk,p", title: {en: characteristic bond resistance of a single anchor, nl: karakteristieke aanhechtweerstand van een enkel anker}}
  A_p_N: {group: concrete, unit: mm2, title: {en: projected area of the group for bond failure, nl: geprojecteerd oppervlak van de groep voor de aanhechting}}
  psi_s_Np: {group: concrete, unit: "-", title: {en: factor for an edge in bond failure, nl: factor voor de invloed van een rand op de aanhechting}}
  N_Rk_p: {group: concrete, unit: kN, title: {en: characteristic bond resistance of the group, nl: karakteristieke aanhechtweerstand van de groep}}
  V_Rk_cp_p: {group: concrete, unit: kN, title: {en: characteristic pry-out resistance by bond, nl: karakteristieke weerstand tegen achteruitbreken via de aanhechting}}
  V_Rd_cp_p: {group: concrete, unit: kN, title: {en: design pry-out resistance by bond, nl: rekenwaarde van de weerstand tegen achteruitbreken via de aanhechting}}
  uc_pry_out_bond: {group: concrete, unit: "-", symbol: "uc_cp,p", title: {en: utilisation for pry-out by bond, nl: unity check voor achteruitbreken via de aanhechting}}

checks:
  steel-shear: {title: {en: Steel failure in shear, nl: Staalbreuk bij afschuiving}}
  steel-tension: {title: {en: Steel failure in tension, nl: Staalbreuk bij trek}}
  steel-interaction: {title: {en: Steel failure in tension and shear, nl: Staalbreuk bij trek en afschuiving}}
  pry-out: {title: {en: Concrete pry-out, nl: Achteruitbreken van het beton}}
  pry-out-bond: {title: {en: Pry-out by bond failure, nl: Achteruitbreken via de aanhechting}}
  concrete-cone: {title: {en: Concrete cone failure, nl: Betonkegelbreuk}}
  concrete-edge: {title: {en: Concrete edge failure, nl: Betonrandbreuk}}
  concrete-tension-other: {title: {en: Other concrete failure in tension, nl: Overige betonbreuk bij trek}}

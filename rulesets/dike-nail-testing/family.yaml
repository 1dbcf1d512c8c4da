title: {en: Failure and acceptance tests on dike nails, nl: Bezwijk- en controleproeven op dijknagels}
summary:
  en: >-
    Failure tests on sacrificial nails, before the works, give the pull-out resistance and the shaft friction factor.
    Acceptance tests on production nails show that they hold the design force. Both are judged by creep under constant
    load. A file holds the test loads, the readings of one load step, a series of failure tests in one zone and soil, and
    the numbers of tests in the project.
  nl: >-
    Bezwijkproeven op testnagels geven vóór de uitvoering de houdkracht en de schachtwrijvingsfactor. Controleproeven op
    productienagels tonen aan dat zij de ontwerpbelasting opnemen. Beide worden beoordeeld op kruip bij constante
    belasting. Een bestand bevat de proefbelastingen, de waarnemingen van één belastingstap, een reeks bezwijkproeven in
    één zone en grondslag, en de aantallen proeven in het project.

key_results: [F_test_req, k, alpha_t_test, F_r_net, n_accept_req]

citation_terms:
  Deltares report: Deltares-rapport
  Vianen evaluation: evaluatie Vianen
  Vianen monitoring plan: monitoringsplan Vianen

groups:
  general: {en: General, nl: Algemeen}
  loads: {en: Test loads, nl: Proefbelastingen}
  creep: {en: Creep in one load step, nl: Kruip in één belastingstap}
  series: {en: Resistance from failure tests, nl: Houdkracht uit bezwijkproeven}
  programme: {en: Number of tests, nl: Aantal proeven}

inputs:
  subject:
    title: {en: what the file is about, nl: onderwerp van het bestand}
    symbol: {nl: onderwerp}
    note:
      en: A project has all checks. The others have those of one load step, a series of failure tests, or the number of tests.
      nl: Een project heeft alle toetsen. De andere hebben die van één belastingstap, een reeks bezwijkproeven of het aantal proeven.
    group: general
    options: {project: project, load-step: belastingstap, series: reeks, programme: programma}
    default: project
  cohesive:
    title: {en: the resistance comes mainly from cohesive soil, nl: de houdkracht komt vooral uit cohesieve grond}
    symbol: {nl: cohesief}
    group: general
    type: flag
    default: true
    favourable: true

  grout_zone:
    title: {en: grouted part of the test nails, nl: gegrout deel van de beproefde nagels}
    symbol: {nl: gegrout deel}
    group: loads
    options: {passive: passief, active: actief, full: volledig}
    optional: true
  F_d:
    title: {en: design force to be anchored in the passive zone, nl: rekenwaarde van de kracht die de passieve zone moet opnemen}
    note:
      en: >-
        Load factor included. It is the nail force of the stability model if its friction was divided by the whole factor
        on shaft friction. If only the material and correlation factors were used, enter that force times 1.10.
      nl: >-
        Inclusief belastingfactor. Dit is de nagelkracht uit het stabiliteitsmodel als de wrijving daarin door de hele factor
        op de schachtwrijving is gedeeld. Zijn alleen de materiaal- en correlatiefactor gebruikt, vul dan die kracht maal 1,10 in.
    group: loads
    unit: kN
    optional: true
    min: 1
    max: 2000
  R_active_d:
    title: {en: design friction of the active zone, nl: rekenwaarde van de wrijving in de actieve zone}
    note:
      en: A low estimate lowers the test load on the full length, so it is not the safe one here.
      nl: Een lage schatting verlaagt de proefbelasting op de volledige lengte en is hier dus niet veilig.
    symbol: {en: "R_active,d", nl: "R_act,d"}
    group: loads
    unit: kN
    optional: true
    min: 0
    max: 2000
  f_hw:
    title: {en: resistance at high water over that when tested, nl: houdkracht bij hoogwater gedeeld door die bij beproeving}
    note:
      en: Over the grouted length, so f_hw or f_hw_full of dike-nail. Only deltares-2016 needs it.
      nl: Over de gegroute lengte, dus de hoogwaterfactor van de passieve zone of van de hele nagel uit dike-nail. Alleen nodig voor deltares-2016.
    group: loads
    unit: "-"
    optional: true
    min: 0.1
    max: 1
  f_group:
    title: {en: group factor, nl: factor voor groepswerking}
    symbol: {nl: f_groep}
    note: {en: From dike-nail. Only deltares-2016 needs it., nl: Uit dike-nail. Alleen nodig voor deltares-2016.}
    group: loads
    unit: "-"
    optional: true
    min: 0.3
    max: 1
  P_0:
    title: {en: estimated pull-out resistance, nl: geschatte houdkracht}
    note: {en: The load steps of a failure test follow from it., nl: Hieruit volgen de belastingstappen van een bezwijkproef.}
    group: loads
    unit: kN
    optional: true
    min: 1
    max: 2000

  test_type:
    title: {en: kind of test of the load step, nl: soort proef van de belastingstap}
    symbol: {nl: soort proef}
    group: creep
    options: {failure: bezwijkproef, acceptance: controleproef}
    optional: true
  F_test:
    title: {en: load held in the acceptance test, nl: aangehouden belasting in de controleproef}
    symbol: {nl: F_controle}
    group: creep
    unit: kN
    optional: true
    min: 1
    max: 3000
  readings:
    title: {en: readings of one load step, nl: waarnemingen van één belastingstap}
    symbol: {nl: waarnemingen}
    note: {en: In order of time. A row at time 0 is ignored., nl: Op volgorde van tijd. Een rij op tijdstip 0 telt niet mee.}
    group: creep
    optional: true
    min_rows: 2
    columns:
      t: {title: {en: time since the step began, nl: tijd sinds het begin van de stap}, unit: min, min: 0}
      s: {title: {en: head displacement, nl: kopverplaatsing}, unit: mm}
  matches_failure_tests:
    title:
      en: the creep was compared with the failure tests and accepted
      nl: de kruip is vergeleken met de bezwijkproeven en aanvaard
    symbol: {nl: kruip aanvaard}
    note: {en: The engineer's judgement of this nail., nl: Het oordeel van de ingenieur over deze nagel.}
    group: creep
    type: flag
    default: false
    rare: true

  failure_tests:
    title: {en: failure tests, nl: bezwijkproeven}
    symbol: {nl: bezwijkproeven}
    note: {en: "One row per test nail, all in one zone and soil.", nl: "Eén rij per testnagel, alle in dezelfde zone en grondslag."}
    group: series
    optional: true
    columns:
      L_grout: {title: {en: length of the grout body, nl: lengte van het groutlichaam}, unit: m, above: 0}
      q_c:
        title: {en: mean cone resistance along it, nl: gemiddelde conusweerstand daarlangs}
        note: {en: q_c_mean of dike-nail gives it from a CPT., nl: Met dike-nail volgt deze uit een sondering.}
        unit: MPa
        above: 0
      F_max: {title: {en: highest load applied, nl: hoogste aangebrachte belasting}, unit: kN, above: 0}
      F_prev:
        title: {en: highest lower load with creep within 2 mm, nl: hoogste lagere belasting met kruipmaat tot 2 mm}
        symbol: {nl: F_vorig}
        unit: kN
        min: 0
        below: F_max
      k_45_180:
        title: {en: "creep measure at the highest load, 45 to 180 min", nl: "kruipmaat bij de hoogste belasting, 45 tot 180 min"}
        note:
          en: A version needs the creep measures of its own windows, except for a nail that ran away.
          nl: Een versie heeft de kruipmaten van haar eigen intervallen nodig, behalve bij doorgaande vervorming.
        symbol: k_45–180
        unit: mm
        optional: true
      k_90_180:
        title: {en: "creep measure at the highest load, 90 to 180 min", nl: "kruipmaat bij de hoogste belasting, 90 tot 180 min"}
        symbol: k_90–180
        unit: mm
        optional: true
      runaway:
        title: {en: the displacement ran away at the highest load, nl: doorgaande vervorming bij de hoogste belasting}
        symbol: {nl: doorgaande vervorming}
        type: flag
        default: false
  D:
    title: {en: outer diameter of the casing, nl: buitendiameter van de boorbuis}
    group: series
    unit: mm
    optional: true
    min: 50
    max: 400
  xi_a:
    title: {en: correlation factor for the failure tests, nl: correlatiefactor voor de bezwijkproeven}
    note:
      en: From NEN 9997-1 Table 8.a; Vianen used 1.13. Not needed if every nail is tested.
      nl: Uit NEN 9997-1 tabel 8.a; in Vianen is 1,13 aangehouden. Niet nodig als elke nagel wordt beproefd.
    group: series
    unit: "-"
    optional: true
    min: 1
    max: 1.5
  f_sa:
    title: {en: factor for the type of anchor, nl: factor voor het ankertype}
    note: {en: "1.0 for most anchors, and presumed so for nails.", nl: "1,0 voor de meeste ankers, en zo verondersteld voor nagels."}
    symbol: f_s,a
    group: series
    unit: "-"
    default: 1.0
    favourable: true
    rare: true
    min: 1
    max: 1.5
  all_nails_tested:
    title: {en: every production nail gets an acceptance test, nl: elke productienagel krijgt een controleproef}
    symbol: {nl: alle beproefd}
    group: series
    type: flag
    default: false
  alpha_t_design:
    title: {en: shaft friction factor that the design assumes, nl: schachtwrijvingsfactor waarvan het ontwerp uitgaat}
    note: {en: Before partial factors., nl: Zonder partiële factoren.}
    symbol: {en: "α_t,design", nl: "α_t,ontwerp"}
    group: series
    unit: "-"
    optional: true
    min: 0.001
    max: 0.05

  n_nails:
    title: {en: number of production nails, nl: aantal productienagels}
    symbol: {nl: n_nagels}
    group: programme
    unit: "-"
    whole: true
    optional: true
    min: 1
  failure_counts:
    title: {en: numbers of failure tests, nl: aantallen bezwijkproeven}
    symbol: {nl: aantallen}
    note: {en: One row per type of subsoil along the dike., nl: Eén rij per type ondergrond langs de dijk.}
    group: programme
    optional: true
    columns:
      n_active: {title: {en: in the active zone, nl: in de actieve zone}, symbol: {nl: n_act}, unit: "-", whole: true, min: 0}
      n_passive: {title: {en: in the passive zone, nl: in de passieve zone}, symbol: {nl: n_pas}, unit: "-", whole: true, min: 0}
      n_full: {title: {en: on the full length, nl: op de volledige lengte}, symbol: {nl: n_geheel}, unit: "-", whole: true, min: 0}
  design_on_tests:
    title:
      en: the design takes its friction factors from failure tests
      nl: het ontwerp ontleent zijn schachtwrijvingsfactoren aan bezwijkproeven
    symbol: {nl: ontwerp op proeven}
    group: programme
    type: flag
    optional: true
  n_accept_full:
    title: {en: acceptance tests on the full length, nl: controleproeven op de volledige lengte}
    symbol: {en: "n_accept,full", nl: "n_controle,geheel"}
    group: programme
    unit: "-"
    whole: true
    optional: true
    min: 0
  n_accept_passive:
    title: {en: acceptance tests on the passive zone only, nl: controleproeven op alleen de passieve zone}
    symbol: {en: "n_accept,passive", nl: "n_controle,pas"}
    group: programme
    unit: "-"
    whole: true
    optional: true
    min: 0
  s_sets:
    title: {en: largest distance between pairs of acceptance tests, nl: grootste afstand tussen sets van twee controleproeven}
    note: {en: Along the dike., nl: Langs de dijk.}
    group: programme
    unit: m
    optional: true
    above: 0

quantities:
  F_design: {title: {en: design force on the grouted part, nl: ontwerpbelasting op het gegroute deel}, symbol: {nl: F_ontwerp}, group: loads, unit: kN}
  f_service:
    title: {en: resistance in service over that when tested, nl: houdkracht in gebruik gedeeld door die bij beproeving}
    symbol: {nl: f_gebruik}
    group: loads
    unit: "-"
  F_test_req: {title: {en: required load of an acceptance test, nl: vereiste belasting van een controleproef}, symbol: {en: "F_test,req", nl: "F_controle,eis"}, group: loads, unit: kN}
  F_proof: {title: {en: top load of a failure test, nl: maximale proeflast van een bezwijkproef}, symbol: {nl: "F_proef,max"}, group: loads, unit: kN}
  F_step_1: {title: {en: load step 1 of a failure test, nl: belastingstap 1 van een bezwijkproef}, symbol: {en: "F_step,1", nl: "F_stap,1"}, group: loads, unit: kN}
  F_step_2: {title: {en: load step 2 of a failure test, nl: belastingstap 2 van een bezwijkproef}, symbol: {en: "F_step,2", nl: "F_stap,2"}, group: loads, unit: kN}
  F_step_3: {title: {en: load step 3 of a failure test, nl: belastingstap 3 van een bezwijkproef}, symbol: {en: "F_step,3", nl: "F_stap,3"}, group: loads, unit: kN}
  F_step_4: {title: {en: load step 4 of a failure test, nl: belastingstap 4 van een bezwijkproef}, symbol: {en: "F_step,4", nl: "F_stap,4"}, group: loads, unit: kN}
  F_step_5: {title: {en: load step 5 of a failure test, nl: belastingstap 5 van een bezwijkproef}, symbol: {en: "F_step,5", nl: "F_stap,5"}, group: loads, unit: kN}
  F_step_6: {title: {en: load step 6 of a failure test, nl: belastingstap 6 van een bezwijkproef}, symbol: {en: "F_step,6", nl: "F_stap,6"}, group: loads, unit: kN}
  F_step_7: {title: {en: load step 7 of a failure test, nl: belastingstap 7 van een bezwijkproef}, symbol: {en: "F_step,7", nl: "F_stap,7"}, group: loads, unit: kN}
  F_step_8: {title: {en: load step 8 of a failure test, nl: belastingstap 8 van een bezwijkproef}, symbol: {en: "F_step,8", nl: "F_stap,8"}, group: loads, unit: kN}

  t_first: {title: {en: time of the first reading that counts, nl: tijdstip van de eerste waarneming die meetelt}, symbol: {nl: t_eerste}, group: creep, unit: min}
  t_end: {title: {en: time of the last reading, nl: tijdstip van de laatste waarneming}, symbol: {nl: t_eind}, group: creep, unit: min}
  s_5: {title: {en: head displacement at 5 min, nl: kopverplaatsing na 5 min}, group: creep, unit: mm}
  s_7: {title: {en: head displacement at 7 min, nl: kopverplaatsing na 7 min}, group: creep, unit: mm}
  s_10: {title: {en: head displacement at 10 min, nl: kopverplaatsing na 10 min}, group: creep, unit: mm}
  s_15: {title: {en: head displacement at 15 min, nl: kopverplaatsing na 15 min}, group: creep, unit: mm}
  s_30: {title: {en: head displacement at 30 min, nl: kopverplaatsing na 30 min}, group: creep, unit: mm}
  s_45: {title: {en: head displacement at 45 min, nl: kopverplaatsing na 45 min}, group: creep, unit: mm}
  s_60: {title: {en: head displacement at 60 min, nl: kopverplaatsing na 60 min}, group: creep, unit: mm}
  s_90: {title: {en: head displacement at 90 min, nl: kopverplaatsing na 90 min}, group: creep, unit: mm}
  s_180: {title: {en: head displacement at 180 min, nl: kopverplaatsing na 180 min}, group: creep, unit: mm}
  k_5_15: {title: {en: creep measure from 5 to 15 min, nl: kruipmaat van 5 tot 15 min}, symbol: k_5–15, group: creep, unit: mm}
  k_7_15: {title: {en: creep measure from 7 to 15 min, nl: kruipmaat van 7 tot 15 min}, symbol: k_7–15, group: creep, unit: mm}
  k_10_15: {title: {en: creep measure from 10 to 15 min, nl: kruipmaat van 10 tot 15 min}, symbol: k_10–15, group: creep, unit: mm}
  k_15_30: {title: {en: creep measure from 15 to 30 min, nl: kruipmaat van 15 tot 30 min}, symbol: k_15–30, group: creep, unit: mm}
  k_30_60: {title: {en: creep measure from 30 to 60 min, nl: kruipmaat van 30 tot 60 min}, symbol: k_30–60, group: creep, unit: mm}
  k_45_180: {title: {en: creep measure from 45 to 180 min, nl: kruipmaat van 45 tot 180 min}, symbol: k_45–180, group: creep, unit: mm}
  k_90_180: {title: {en: creep measure from 90 to 180 min, nl: kruipmaat van 90 tot 180 min}, symbol: k_90–180, group: creep, unit: mm}
  k: {title: {en: governing creep measure, nl: maatgevende kruipmaat}, group: creep, unit: mm}
  k_limit: {title: {en: largest creep measure allowed, nl: toelaatbare kruipmaat}, symbol: {nl: k_toel}, group: creep, unit: mm}
  t_req: {title: {en: required hold time, nl: vereiste belastingduur}, symbol: {nl: t_eis}, group: creep, unit: min}

  held: {title: {en: the nail held the highest load, nl: de nagel hield de hoogste belasting}, symbol: {nl: hield}, group: series, type: flag}
  F_k: {title: {en: highest load with creep within the limit, nl: hoogste belasting met toelaatbare kruip}, symbol: "F_r,k", group: series, unit: kN}
  F_r: {title: {en: pull-out resistance, nl: houdkracht}, group: series, unit: kN}
  tau: {title: {en: shaft friction, nl: schachtwrijving}, group: series, unit: kPa}
  alpha: {title: {en: shaft friction factor, nl: schachtwrijvingsfactor}, symbol: α_t, group: series, unit: "-"}
  n_tests: {title: {en: number of failure tests in the series, nl: aantal bezwijkproeven in de reeks}, symbol: {nl: n_proeven}, group: series, unit: "-"}
  n_held: {title: {en: number of nails that held, nl: aantal nagels dat hield}, symbol: {nl: n_hield}, group: series, unit: "-"}
  gamma_a: {title: {en: material factor on the pull-out resistance, nl: materiaalfactor op de houdkracht}, group: series, unit: "-"}
  xi: {title: {en: correlation factor, nl: correlatiefactor}, group: series, unit: "-"}
  F_r_mean: {title: {en: mean pull-out resistance, nl: gemiddelde houdkracht}, symbol: {en: "F_r,mean", nl: "F_r,gem"}, group: series, unit: kN}
  F_r_min: {title: {en: lowest pull-out resistance, nl: laagste houdkracht}, symbol: "F_r,min", group: series, unit: kN}
  F_r_rep: {title: {en: representative pull-out resistance, nl: representatieve houdkracht}, symbol: "F_r,rep", group: series, unit: kN}
  F_r_d: {title: {en: design pull-out resistance, nl: rekenwaarde van de houdkracht}, symbol: "F_r,d", group: series, unit: kN}
  F_r_net: {title: {en: design pull-out resistance in service, nl: rekenwaarde van de houdkracht in gebruik}, symbol: "F_r,net", group: series, unit: kN}
  tau_d: {title: {en: design shaft friction, nl: rekenwaarde van de schachtwrijving}, group: series, unit: kPa}
  alpha_t_test: {title: {en: shaft friction factor from the tests, nl: schachtwrijvingsfactor uit de proeven}, symbol: {en: "α_t,test", nl: "α_t,proef"}, group: series, unit: "-"}
  alpha_t_d: {title: {en: design shaft friction factor, nl: rekenwaarde van de schachtwrijvingsfactor}, symbol: "α_t,d", group: series, unit: "-"}
  F_held_min: {title: {en: lowest top load among the nails that held, nl: laagste eindbelasting van de nagels die hielden}, symbol: {en: "F_held,min", nl: "F_hield,min"}, group: series, unit: kN}

  n_fail: {title: {en: number of failure tests, nl: aantal bezwijkproeven}, symbol: {nl: n_bezwijk}, group: programme, unit: "-"}
  n_fail_req: {title: {en: required number of failure tests, nl: vereist aantal bezwijkproeven}, symbol: {en: "n_fail,req", nl: "n_bezwijk,eis"}, group: programme, unit: "-"}
  n_fail_kind: {title: {en: fewest failure tests of one kind, nl: kleinste aantal bezwijkproeven van één soort}, symbol: {en: "n_fail,kind", nl: "n_bezwijk,soort"}, group: programme, unit: "-"}
  n_fail_soil:
    title: {en: fewest failure tests of one kind in one subsoil, nl: kleinste aantal bezwijkproeven van één soort in één ondergrond}
    symbol: {en: "n_fail,soil", nl: "n_bezwijk,grond"}
    group: programme
    unit: "-"
  enough_tests: {title: {en: the design rests on enough failure tests, nl: het ontwerp berust op voldoende bezwijkproeven}, symbol: {nl: genoeg proeven}, group: programme, type: flag}
  p: {title: {en: share of the nails for each kind of acceptance test, nl: aandeel van de nagels per soort controleproef}, group: programme, unit: "-"}
  n_accept_req: {title: {en: required number of acceptance tests, nl: vereist aantal controleproeven}, symbol: {en: "n_accept,req", nl: "n_controle,eis"}, group: programme, unit: "-"}
  n_accept: {title: {en: number of acceptance tests that count, nl: aantal controleproeven dat meetelt}, symbol: {nl: n_controle}, group: programme, unit: "-"}
  s_sets_max: {title: {en: largest distance allowed between pairs, nl: toelaatbare afstand tussen de sets}, symbol: "s_sets,max", group: programme, unit: m}

checks:
  test-load: {governs: false, title: {en: Load of the acceptance test, nl: Belasting van de controleproef}}
  creep: {title: {en: Creep, nl: Kruipmaat}}
  hold-time: {governs: false, title: {en: Hold time, nl: Belastingduur}}
  friction-confirmed: {title: {en: Friction factor of the design confirmed, nl: Schachtwrijvingsfactor van het ontwerp bevestigd}}
  holding-capacity: {title: {en: Pull-out resistance, nl: Houdkracht}}
  proof-load: {governs: false, title: {en: Top load of the failure tests, nl: Maximale proeflast van de bezwijkproeven}}
  failure-test-count: {governs: false, title: {en: Failure tests of each kind, nl: Bezwijkproeven per soort}}
  failure-tests-per-soil: {governs: false, title: {en: Failure tests per type of subsoil, nl: Bezwijkproeven per type ondergrond}}
  acceptance-test-count: {governs: false, title: {en: Number of acceptance tests, nl: Aantal controleproeven}}
  set-spacing: {governs: false, title: {en: Distance between acceptance tests, nl: Afstand tussen controleproeven}}

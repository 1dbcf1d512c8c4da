extends: cur166-2008
title: {en: Deltares proposal (2016), nl: Deltares-voorstel (2016)}
document:
  en: Deltares, Invulling witte vlekken acceptatie dijkvernageling, 1209112-001-GEO-0005 (5 October 2016), 2.4 and 4.4
  nl: Deltares, Invulling witte vlekken acceptatie dijkvernageling, 1209112-001-GEO-0005 (5 oktober 2016), 2.4 en 4.4
standing: proposal
summary:
  en: >-
    A proposal for later projects: at least fifteen failure tests, acceptance tests of 180 minutes on 12 % or 24 % of the
    nails, two creep windows, and a test load raised for high water and group effect.
  nl: >-
    Een voorstel voor latere projecten: ten minste vijftien bezwijkproeven, controleproeven van 180 minuten op 12 % of 24 %
    van de nagels, twee meetintervallen, en een proefbelasting die is verhoogd voor hoogwater en groepswerking.

removes:
  notes: [long-test-recommended]

rules:
  f_service:
    clause: Deltares report, 2.4 and 4.4
    basis: derived
    note:
      en: >-
        The report adds the loss at high water to the test load and asks that group effect be allowed for, without a formula.
        Dividing by both factors leaves a nail that still holds the design force in service.
      nl: >-
        Het rapport telt het verlies bij hoogwater op bij de proefbelasting en vraagt rekening te houden met groepswerking,
        zonder formule. Na delen door beide factoren houdt de nagel ook in gebruik de ontwerpbelasting.
    formula: f_hw * f_group

  k:
    clause: Deltares report, 2.4
    cases:
      - if: test_type == "failure"
        clause: Deltares report, 2.2.4 and 2.4
        formula: max(k_45_180, k_90_180)
      - clause: Deltares report, 2.3.3 and 2.4
        formula: max(k_45_180, k_90_180)
  t_req:
    clause: Deltares report, 2.4
    cases:
      - if: test_type == "failure"
        clause: Deltares report, 2.2.1 and 2.4
        formula: 180[min]
      - clause: Deltares report, 2.3.3 and 2.4
        formula: 180[min]

  held:
    clause: Deltares report, 2.2.4 and 2.4
    per: failure_tests
    formula: not runaway and max(k_45_180, k_90_180) <= 2[mm]

  n_fail_req:
    clause: Deltares report, 2.4
    formula: 3 * max(5, 2 * count(over=failure_counts))
  n_fail_kind:
    clause: Deltares report, 2.4
    formula: min(sum(n_active, over=failure_counts), sum(n_passive, over=failure_counts), sum(n_full, over=failure_counts))
  n_fail_soil:
    clause: Deltares report, 2.4
    formula: min(min(n_active, n_passive, n_full), over=failure_counts)
  enough_tests:
    clause: Deltares report, 2.3.3 and 2.4
    note:
      en: >-
        The report attaches the larger share of acceptance tests both to too few failure tests and to a design that is not
        based on them. Here either is enough.
      nl: >-
        Het rapport verbindt het grotere aandeel controleproeven zowel aan te weinig bezwijkproeven als aan een ontwerp dat
        daar niet op berust. Hier volstaat een van beide.
    cases:
      - if: design_on_tests
        formula: n_fail_kind >= 5 and n_fail_soil >= 2
      - formula: false
  p:
    clause: Deltares report, 2.4
    cases:
      - if: enough_tests
        formula: 0.06
      - formula: 0.12
  n_accept_req:
    clause: Deltares report, 2.4
    note:
      en: That the other nails need no test presumes that all tests pass.
      nl: Dat de overige nagels geen proef nodig hebben veronderstelt dat alle proeven voldoen.
    formula: 2 * ceil(p * n_nails)
  n_accept:
    clause: Deltares report, 2.4
    note:
      en: The tests count in pairs, one on the full length and one on the passive zone.
      nl: De proeven tellen in sets van twee, één op de volledige lengte en één op de passieve zone.
    formula: 2 * min(n_accept_full, n_accept_passive)
  s_sets_max:
    clause: Deltares report, 2.4
    cases:
      - if: enough_tests
        formula: 25[m]
      - formula: 12[m]

checks:
  test-load:
    clause: Deltares report, 2.4 and 4.4
    applies: subject in ["project", "load-step"] and test_type == "acceptance"
    if_not_applicable: {en: The file is not about an acceptance test., nl: Het bestand gaat niet over een controleproef.}
    demand: F_test_req
    resistance: F_test
    if_not_met:
      en: The test load is below the required {F_test_req}.
      nl: De proefbelasting is lager dan de vereiste {F_test_req}.
  creep:
    clause: Deltares report, 2.4
    applies: subject in ["project", "load-step"]
    if_not_applicable: {en: The file is not about a load step., nl: Het bestand gaat niet over een belastingstap.}
    demand: k
    resistance: k_limit
    if_not_met: {en: The nail does not hold this load., nl: De nagel houdt deze belasting niet.}
  hold-time:
    clause: Deltares report, 2.4
    applies: subject in ["project", "load-step"]
    if_not_applicable: {en: The file is not about a load step., nl: Het bestand gaat niet over een belastingstap.}
    demand: t_req
    resistance: t_end
    if_not_met:
      en: The load was held for less than {t_req}.
      nl: De belasting is korter aangehouden dan {t_req}.
  failure-test-count:
    clause: Deltares report, 2.4
    applies: subject in ["project", "programme"] and design_on_tests
    if_not_applicable:
      en: The file is not about the number of tests, or the design does without failure tests.
      nl: Het bestand gaat niet over het aantal proeven, of het ontwerp doet het zonder bezwijkproeven.
    demand: 5
    resistance: n_fail_kind
    if_not_met:
      en: The active zone, the passive zone and the full length each need five tests.
      nl: De actieve zone, de passieve zone en de volledige lengte vragen elk vijf proeven.
  failure-tests-per-soil:
    clause: Deltares report, 2.4
    applies: subject in ["project", "programme"] and design_on_tests
    if_not_applicable:
      en: The file is not about the number of tests, or the design does without failure tests.
      nl: Het bestand gaat niet over het aantal proeven, of het ontwerp doet het zonder bezwijkproeven.
    demand: 2
    resistance: n_fail_soil
    if_not_met:
      en: Each type of subsoil needs two tests of each of the three kinds.
      nl: Elk type ondergrond vraagt twee proeven van elk van de drie soorten.
  acceptance-test-count:
    clause: Deltares report, 2.4
    applies: subject in ["project", "programme"]
    if_not_applicable: {en: The file is not about the number of tests., nl: Het bestand gaat niet over het aantal proeven.}
    demand: n_accept_req
    resistance: n_accept
    if_not_met:
      en: Too few nails are tested; {n_accept_req} tests are needed.
      nl: Er worden te weinig nagels beproefd; er zijn {n_accept_req} proeven nodig.
  set-spacing:
    clause: Deltares report, 2.4
    applies: subject in ["project", "programme"]
    if_not_applicable: {en: The file is not about the number of tests., nl: Het bestand gaat niet over het aantal proeven.}
    demand: s_sets
    resistance: s_sets_max
    if_not_met:
      en: The pairs of tests are more than {s_sets_max} apart.
      nl: De sets van twee proeven liggen meer dan {s_sets_max} uit elkaar.

limits:
  window-measured:
    title: {en: the readings span both creep windows, nl: de waarnemingen beslaan beide meetintervallen}
    clause: Deltares report, 2.4
    holds: t_first <= 45[min] and t_end >= 180[min]
    bounds: [k]
    voids: true
    outside:
      en: The readings run from {t_first} to {t_end}. Every test needs 45 to 180 min.
      nl: De waarnemingen lopen van {t_first} tot {t_end}. Elke proef vraagt 45 tot 180 min.

figures:
  creep:
    title: {en: Head displacement against log time, nl: Kopverplaatsing tegen de logaritme van de tijd}
    group: creep
    applies: given(readings)
    axis: {title: {en: time, nl: tijd}, unit: min, log: true}
    panels:
      - title: {en: head displacement, nl: kopverplaatsing}
        unit: mm
        series:
          - {title: {en: interpolated, nl: geïnterpoleerd}, at: readings.t if readings.t > 0 else absent, value: readings.s}
          - {title: {en: readings, nl: waarnemingen}, at: readings.t if readings.t > 0 else absent, value: readings.s, style: points}
    marks:
      - title: {en: "governing window, 45 to 180 min", nl: "maatgevend interval, 45 tot 180 min"}
        at: 45[min] if k == k_45_180 else absent
        to: 180[min]
      - title: {en: "governing window, 90 to 180 min", nl: "maatgevend interval, 90 tot 180 min"}
        at: 90[min] if k != k_45_180 else absent
        to: 180[min]
      - {title: 45 min, at: "45[min] if given(s_45) else absent"}
      - {title: 90 min, at: "90[min] if given(s_90) else absent"}
      - {title: 180 min, at: "180[min] if given(s_180) else absent"}

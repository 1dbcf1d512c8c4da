extends: cur166-2008
title: {en: Vianen protocol (2015), nl: Protocol Vianen (2015)}
document:
  en: Consortium Dijkvernageling, monitoring plan W13-043-DWP-001 rev. 06 (29 April 2015), 8.4, and evaluation W13-043-EVA-002 (4 April 2016), 5.3
  nl: Consortium Dijkvernageling, monitoringsplan W13-043-DWP-001 rev. 06 (29 april 2015), 8.4, en evaluatie W13-043-EVA-002 (4 april 2016), 5.3
standing: project-basis
summary:
  en: >-
    The protocol of the Lekdijk at Vianen, after NEN-EN 14490: three failure tests in each zone, up to 125 % of the
    estimated resistance, and an acceptance test of 15 minutes on 3 % of the nails.
  nl: >-
    Het protocol van de Lekdijk in Vianen, naar NEN-EN 14490: drie bezwijkproeven per zone, tot 125 % van de geschatte
    houdkracht, en een controleproef van 15 minuten op 3 % van de nagels.

rules:
  F_proof:
    clause: Vianen evaluation, 5.3.1
    formula: 1.25 * P_0
  F_step_1: {clause: "Deltares report, Table 2.2", formula: 0.40 * P_0}
  F_step_2: {clause: "Deltares report, Table 2.2", formula: 0.55 * P_0}
  F_step_3: {clause: "Deltares report, Table 2.2", formula: 0.70 * P_0}
  F_step_4: {clause: "Deltares report, Table 2.2", formula: 0.80 * P_0}
  F_step_5: {clause: "Deltares report, Table 2.2", formula: 0.90 * P_0}
  F_step_6: {clause: "Deltares report, Table 2.2", formula: 1.00 * P_0}
  F_step_7: {clause: "Deltares report, Table 2.2", formula: 1.25 * P_0}
  F_step_8: {clause: "Deltares report, Table 2.2", formula: 1.50 * P_0}

  k:
    clause: Vianen evaluation, 5.3.2
    note:
      en: Above 1 mm an acceptance test is extended, and the next window counts if it was measured.
      nl: Boven 1 mm wordt een controleproef verlengd, en telt het volgende interval als dat is gemeten.
    cases:
      - if: test_type == "failure"
        clause: Vianen evaluation, 5.3.1
        formula: k_90_180
      - if: k_7_15 <= 1[mm] or not given(k_15_30)
        formula: k_7_15
      - formula: k_15_30
  k_limit:
    clause: Vianen evaluation, 5.3.1 and 5.3.2
    cases:
      - if: test_type == "failure"
        formula: 2[mm]
      - formula: 1[mm]
  t_req:
    clause: Vianen evaluation, 5.3.1 and 5.3.2
    cases:
      - if: test_type == "failure"
        formula: 180[min]
      - formula: 15[min]

  held:
    clause: Vianen evaluation, 5.3.1
    per: failure_tests
    formula: not runaway and k_90_180 <= 2[mm]

  n_fail_req:
    clause: Vianen monitoring plan, 8.4.1.1
    note: {en: NEN-EN 14490 asks for 15., nl: NEN-EN 14490 vraagt er 15.}
    formula: 6
  n_fail_kind:
    clause: Vianen monitoring plan, 8.4.1.1
    formula: min(sum(n_active, over=failure_counts), sum(n_passive, over=failure_counts))
  n_accept_req:
    clause: Vianen monitoring plan, 8.4.2.1
    note:
      en: The minimum of 5 is that of NEN-EN 14490 (Deltares report, 2.3.1). The 10 tests at Vianen were a choice above the 8 that follow.
      nl: Het minimum van 5 is dat van NEN-EN 14490 (Deltares-rapport, 2.3.1). De 10 proeven in Vianen waren een keuze boven de vereiste 8.
    formula: max(5, ceil(0.03 * n_nails))

checks:
  test-load:
    clause: Vianen evaluation, 5.3.2
    applies: subject in ["project", "load-step"] and test_type == "acceptance"
    if_not_applicable: {en: The file is not about an acceptance test., nl: Het bestand gaat niet over een controleproef.}
    demand: F_test_req
    resistance: F_test
    if_not_met:
      en: The test load is below the required {F_test_req}.
      nl: De proefbelasting is lager dan de vereiste {F_test_req}.
  creep:
    clause: Vianen evaluation, 5.3.1 and 5.3.2
    applies: subject in ["project", "load-step"]
    if_not_applicable: {en: The file is not about a load step., nl: Het bestand gaat niet over een belastingstap.}
    demand: k
    resistance: k_limit
    if_not_met: {en: The nail does not hold this load., nl: De nagel houdt deze belasting niet.}
  hold-time:
    clause: Vianen evaluation, 5.3.1 and 5.3.2
    applies: subject in ["project", "load-step"]
    if_not_applicable: {en: The file is not about a load step., nl: Het bestand gaat niet over een belastingstap.}
    demand: t_req
    resistance: t_end
    if_not_met:
      en: The load was held for less than {t_req}.
      nl: De belasting is korter aangehouden dan {t_req}.
  # The protocol prescribes failure tests, so the next three apply whatever the design rests on.
  friction-confirmed:
    clause: Vianen evaluation, 5.3.1
    applies: subject in ["project", "series"]
    if_not_applicable: {en: The file is not about a series of failure tests., nl: Het bestand gaat niet over een reeks bezwijkproeven.}
    demand: alpha_t_design
    resistance: alpha_t_test
    needs: [D, n_held]
    if_not_met:
      en: Revise the design with the friction factor from the tests.
      nl: Herzie het ontwerp met de schachtwrijvingsfactor uit de proeven.
  holding-capacity:
    clause: CUR 166
    quoted_in: Deltares report, 2.2.3
    note:
      en: >-
        This presumes test nails with the grout length of the production nails. It holds the material and correlation
        factors only, and does not replace the check pull-out of dike-nail.
      nl: >-
        Dit veronderstelt testnagels met de groutlengte van de productienagels. De toets bevat alleen de materiaal- en
        correlatiefactor, en vervangt de houdkrachttoets van dike-nail niet.
    applies: subject in ["project", "series"]
    if_not_applicable: {en: The file is not about a series of failure tests., nl: Het bestand gaat niet over een reeks bezwijkproeven.}
    demand: F_design
    resistance: F_r_net
    needs: [xi, n_held]
  proof-load:
    clause: Vianen evaluation, 5.3.1
    applies: subject in ["project", "series"] and n_held > 0
    if_not_applicable:
      en: The file is not about a series of failure tests, or every nail was loaded to failure.
      nl: Het bestand gaat niet over een reeks bezwijkproeven, of elke nagel is tot bezwijken belast.
    demand: F_proof
    resistance: F_held_min
    if_not_met:
      en: A test was stopped before the nail failed and before the top load.
      nl: Een proef is gestopt voordat de nagel bezweek en voordat de maximale proeflast was bereikt.
  failure-test-count:
    clause: Vianen monitoring plan, 8.4.1.1
    applies: subject in ["project", "programme"]
    if_not_applicable: {en: The file is not about the number of tests., nl: Het bestand gaat niet over het aantal proeven.}
    demand: 3
    resistance: n_fail_kind
    if_not_met: {en: The active and the passive zone each need three tests., nl: De actieve en de passieve zone vragen elk drie proeven.}
  acceptance-test-count:
    clause: Vianen monitoring plan, 8.4.2.1
    applies: subject in ["project", "programme"]
    if_not_applicable: {en: The file is not about the number of tests., nl: Het bestand gaat niet over het aantal proeven.}
    demand: n_accept_req
    resistance: n_accept
    if_not_met:
      en: Too few nails are tested; {n_accept_req} tests are needed.
      nl: Er worden te weinig nagels beproefd; er zijn {n_accept_req} proeven nodig.

limits:
  window-measured:
    title: {en: the readings span the creep window, nl: de waarnemingen beslaan het meetinterval}
    clause: Vianen evaluation, 5.3.1 and 5.3.2
    holds: (t_first <= 90[min] and t_end >= 180[min]) if test_type == "failure" else (t_first <= 7[min] and t_end >= 15[min])
    bounds: [k]
    voids: true
    outside:
      en: The readings run from {t_first} to {t_end}. A failure test needs 90 to 180 min, an acceptance test 7 to 15 min.
      nl: De waarnemingen lopen van {t_first} tot {t_end}. Een bezwijkproef vraagt 90 tot 180 min, een controleproef 7 tot 15 min.

notes:
  failure-steps:
    clause: Deltares report, Table 2.2
    applies: given(P_0)
    text:
      en: >-
        The steps of a failure test lasted 15, 15, 60, 60, 60, 180, 180 and 180 min, after a datum load of 10 kN. Each nail
        took either step 7 or step 8.
      nl: >-
        De stappen van een bezwijkproef duurden 15, 15, 60, 60, 60, 180, 180 en 180 min, na een aanvangsbelasting van 10 kN.
        Elke nagel kreeg stap 7 of stap 8.
  acceptance-steps:
    clause: Deltares report, Table 2.7
    applies: test_type == "acceptance"
    text:
      en: An acceptance test held 40, 70 and 100 % of its load for 1, 1 and 15 min.
      nl: Een controleproef hield 40, 70 en 100 % van de proefbelasting gedurende 1, 1 en 15 min aan.

not_covered:
  step-limit:
    en: The limit of 0.5 mm between readings, which the monitoring plan (8.4.1.2) gives without an interval
    nl: De grens van 0,5 mm tussen waarnemingen, die het monitoringsplan (8.4.1.2) zonder interval geeft
  later-advice:
    en: The consortium's advice for later projects, 3 + 3 failure tests and 2.5 % + 2.5 % acceptance tests (evaluation, 5.6)
    nl: Het advies van het consortium voor latere projecten, 3 + 3 bezwijkproeven en 2,5 % + 2,5 % controleproeven (evaluatie, 5.6)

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
      - title: {en: "governing window, 7 to 15 min", nl: "maatgevend interval, 7 tot 15 min"}
        at: 7[min] if test_type == "acceptance" and k == k_7_15 else absent
        to: 15[min]
      - title: {en: "governing window, 15 to 30 min", nl: "maatgevend interval, 15 tot 30 min"}
        at: 15[min] if test_type == "acceptance" and k != k_7_15 else absent
        to: 30[min]
      - title: {en: "governing window, 90 to 180 min", nl: "maatgevend interval, 90 tot 180 min"}
        at: 90[min] if test_type == "failure" and given(k) else absent
        to: 180[min]
      - {title: 7 min, at: "7[min] if given(s_7) else absent"}
      - {title: 15 min, at: "15[min] if given(s_15) else absent"}
      - {title: 30 min, at: "30[min] if given(s_30) else absent"}
      - {title: 90 min, at: "90[min] if given(s_90) else absent"}
      - {title: 180 min, at: "180[min] if given(s_180) else absent"}

title: CUR 166 (2008)
document:
  en: CUR 166 Damwandconstructies, 5th edition (2008), with the acceptance windows of NEN-EN ISO 22477-5 and the correlation factor of NEN 9997-1
  nl: CUR 166 Damwandconstructies, 5e druk (2008), met de meetintervallen van NEN-EN ISO 22477-5 en de correlatiefactor van NEN 9997-1
standing: guidance
known_through: Deltares report 1209112-001-GEO-0005 (2016), chapter 2
summary:
  en: >-
    Guidance for ground anchors, applied to nails. It prescribes no failure tests, and an acceptance test of 15 minutes
    at the design force on every nail.
  nl: >-
    Richtlijn voor groutankers, toegepast op nagels. Zij schrijft geen bezwijkproeven voor, en op elke nagel een
    controleproef van 15 minuten bij de ontwerpbelasting.

rules:
  # Test loads
  F_design:
    clause: Vianen evaluation, 5.3.2
    note:
      en: A pull at the head loses the friction of the active zone on its way, so a test on the full length adds it. No further factor applies.
      nl: Bij trekken aan de kop gaat de wrijving van de actieve zone er onderweg af; een proef op de volledige lengte telt die dus op. Er komt geen factor bij.
    cases:
      - if: grout_zone == "passive"
        formula: F_d
      - if: grout_zone == "active"
        formula: R_active_d
      - formula: F_d + R_active_d
  f_service:
    clause: CUR 166
    quoted_in: Deltares report, 2.3.1
    note:
      en: The test is at the design force, with no allowance for high water or group effect.
      nl: De proef gebeurt bij de ontwerpbelasting, zonder toeslag voor hoogwater of groepswerking.
    formula: 1
  F_test_req:
    clause: CUR 166
    quoted_in: Deltares report, 2.3.1
    formula: F_design / f_service
  F_proof:
    clause: CUR 166
    quoted_in: Deltares report, 2.2.3
    formula: 1.5 * P_0
  F_step_1: {clause: CUR 166, quoted_in: "Deltares report, 2.2.3", formula: 0.25 * F_proof}
  F_step_2: {clause: CUR 166, quoted_in: "Deltares report, 2.2.3", formula: 0.40 * F_proof}
  F_step_3: {clause: CUR 166, quoted_in: "Deltares report, 2.2.3", formula: 0.55 * F_proof}
  F_step_4: {clause: CUR 166, quoted_in: "Deltares report, 2.2.3", formula: 0.70 * F_proof}
  F_step_5: {clause: CUR 166, quoted_in: "Deltares report, 2.2.3", formula: 0.85 * F_proof}
  F_step_6: {clause: CUR 166, quoted_in: "Deltares report, 2.2.3", formula: 1.00 * F_proof}

  # Creep in one load step
  t_first:
    clause: Deltares report, 2.2.1
    basis: derived
    note: {en: Time 0 has no logarithm., nl: Tijdstip 0 heeft geen logaritme.}
    formula: min(t, over=readings, where=t > 0)
  t_end:
    clause: Deltares report, 2.2.1
    formula: max(t, over=readings)
  s_5:
    clause: Deltares report, 2.2.1
    applies: t_first <= 5[min] <= t_end
    hook: profile_value_log
    with: {x: readings.t, y: readings.s, at: "5[min]"}
  s_7:
    clause: Deltares report, 2.2.1
    applies: t_first <= 7[min] <= t_end
    hook: profile_value_log
    with: {x: readings.t, y: readings.s, at: "7[min]"}
  s_10:
    clause: Deltares report, 2.2.1
    applies: t_first <= 10[min] <= t_end
    hook: profile_value_log
    with: {x: readings.t, y: readings.s, at: "10[min]"}
  s_15:
    clause: Deltares report, 2.2.1
    applies: t_first <= 15[min] <= t_end
    hook: profile_value_log
    with: {x: readings.t, y: readings.s, at: "15[min]"}
  s_30:
    clause: Deltares report, 2.2.1
    applies: t_first <= 30[min] <= t_end
    hook: profile_value_log
    with: {x: readings.t, y: readings.s, at: "30[min]"}
  s_45:
    clause: Deltares report, 2.2.1
    applies: t_first <= 45[min] <= t_end
    hook: profile_value_log
    with: {x: readings.t, y: readings.s, at: "45[min]"}
  s_60:
    clause: Deltares report, 2.2.1
    applies: t_first <= 60[min] <= t_end
    hook: profile_value_log
    with: {x: readings.t, y: readings.s, at: "60[min]"}
  s_90:
    clause: Deltares report, 2.2.1
    applies: t_first <= 90[min] <= t_end
    hook: profile_value_log
    with: {x: readings.t, y: readings.s, at: "90[min]"}
  s_180:
    clause: Deltares report, 2.2.1
    applies: t_first <= 180[min] <= t_end
    hook: profile_value_log
    with: {x: readings.t, y: readings.s, at: "180[min]"}
  k_5_15: {clause: "Deltares report, 2.2.1", formula: (s_15 - s_5) / log10(15 / 5)}
  k_7_15: {clause: "Deltares report, 2.2.1", formula: (s_15 - s_7) / log10(15 / 7)}
  k_10_15: {clause: "Deltares report, 2.2.1", formula: (s_15 - s_10) / log10(15 / 10)}
  k_15_30: {clause: "Deltares report, 2.2.1", formula: (s_30 - s_15) / log10(30 / 15)}
  k_30_60: {clause: "Deltares report, 2.2.1", formula: (s_60 - s_30) / log10(60 / 30)}
  k_45_180: {clause: "Deltares report, 2.2.1", formula: (s_180 - s_45) / log10(180 / 45)}
  k_90_180: {clause: "Deltares report, 2.2.1", formula: (s_180 - s_90) / log10(180 / 90)}
  k:
    clause: NEN-EN ISO 22477-5
    quoted_in: Deltares report, 2.3.1
    note:
      en: Above 1 mm an acceptance test is extended, and the next window counts if it was measured.
      nl: Boven 1 mm wordt een controleproef verlengd, en telt het volgende interval als dat is gemeten.
    cases:
      - if: test_type == "failure"
        clause: CUR 166
        quoted_in: Deltares report, 2.2.1
        formula: k_45_180
      - if: k_5_15 <= 1[mm] or not given(k_15_30)
        formula: k_5_15
      - if: k_15_30 <= 1[mm] or not given(k_30_60)
        formula: k_15_30
      - formula: k_30_60
  k_limit:
    clause: CUR 166
    quoted_in: Deltares report, 2.3.1
    cases:
      - if: test_type == "failure"
        clause: CUR 166
        quoted_in: Deltares report, 2.2.1 and 2.2.3
        note:
          en: The limit is printed both as below 2 mm and as at most 2 mm. Here 2 mm passes.
          nl: De grens staat er zowel als kleiner dan 2 mm als ten hoogste 2 mm. Hier voldoet 2 mm.
        formula: 2[mm]
      - if: matches_failure_tests
        note:
          en: Between 1 and 2 mm a nail may be accepted after comparison with the failure tests.
          nl: Tussen 1 en 2 mm kan een nagel worden goedgekeurd na vergelijking met de bezwijkproeven.
        formula: 2[mm]
      - note:
          en: The Deltares report also quotes 2 mm for production nails, from NEN-EN 14490. The 1 mm of CUR 166 is adopted.
          nl: Het Deltares-rapport noemt voor productienagels ook 2 mm, uit NEN-EN 14490. Aangehouden is de 1 mm van CUR 166.
        formula: 1[mm]
  t_req:
    clause: NEN-EN ISO 22477-5
    quoted_in: Deltares report, 2.2.1 and 2.3.1
    cases:
      - if: test_type == "failure"
        formula: 180[min]
      - formula: 15[min]

  # Resistance from a series of failure tests
  held:
    clause: CUR 166
    quoted_in: Deltares report, 2.2.1 and 2.2.3
    per: failure_tests
    formula: not runaway and k_45_180 <= 2[mm]
  F_k:
    clause: CUR 166
    quoted_in: Deltares report, 2.2.3
    per: failure_tests
    cases:
      - if: held
        formula: F_max
      - formula: F_prev
  F_r:
    clause: CUR 166
    quoted_in: Deltares report, 2.2.3
    note:
      en: >-
        The source allows 0.85 times the runaway load only with small load steps. Inside the minimum it can only lower the
        result, so it is always applied. Nothing is interpolated between steps.
      nl: >-
        De bron staat 0,85 maal de belasting bij doorgaande vervorming alleen toe bij kleine belastingstappen. Binnen het
        minimum kan die de uitkomst alleen verlagen, dus zij telt altijd mee. Tussen stappen wordt niet geïnterpoleerd.
    per: failure_tests
    cases:
      - if: runaway
        formula: min(F_k, 0.85 * F_max) / f_sa
      - formula: F_k / f_sa
  tau:
    clause: Deltares report, 2.2.3
    per: failure_tests
    formula: F_r / (pi * D * L_grout)
  alpha:
    clause: Deltares report, 2.2.3
    per: failure_tests
    formula: tau / q_c
  n_tests:
    clause: Deltares report, 2.2.3
    formula: count(over=failure_tests)
  n_held:
    clause: Deltares report, 2.2.3
    formula: count(over=failure_tests, where=held)
  gamma_a:
    clause: CUR 166
    quoted_in: Deltares report, 2.2.3
    cases:
      - if: all_nails_tested
        formula: 1.20
      - formula: 1.35
  xi:
    clause: NEN 9997-1, Table 8.a
    quoted_in: Deltares report, 2.2.3
    cases:
      - if: all_nails_tested
        formula: 1.00
      - formula: xi_a
  F_r_mean:
    clause: Deltares report, 2.2.3
    formula: mean(F_r, over=failure_tests)
  F_r_min:
    clause: Deltares report, 2.2.3
    formula: min(F_r, over=failure_tests)
  F_r_rep:
    clause: NEN 9997-1
    quoted_in: Deltares report, 2.2.3
    cases:
      - if: n_tests >= 3
        formula: F_r_mean / xi
      - basis: inferred
        note:
          en: >-
            For one or two tests the Deltares report multiplies by the correlation factor, which would raise the resistance.
            It is divided by here, as for three or more.
          nl: >-
            Bij één of twee proeven vermenigvuldigt het Deltares-rapport met de correlatiefactor, wat de houdkracht zou
            verhogen. Hier wordt erdoor gedeeld, zoals bij drie of meer.
        formula: F_r_min / xi
  F_r_d:
    clause: CUR 166
    quoted_in: Deltares report, 2.2.3
    formula: F_r_rep / gamma_a
  F_r_net:
    clause: Deltares report, 2.2.3
    formula: F_r_d * f_service
  tau_d:
    clause: Deltares report, 2.2.3
    cases:
      - if: n_tests >= 3
        formula: mean(tau, over=failure_tests) / (xi * gamma_a)
      - formula: min(tau, over=failure_tests) / (xi * gamma_a)
  alpha_t_test:
    clause: Deltares report, 2.2.3
    note:
      en: This is the value to enter as alpha_t in dike-nail, which applies all factors itself.
      nl: Deze waarde hoort als alpha_t in dike-nail, dat zelf alle factoren toepast.
    cases:
      - if: n_tests >= 3
        formula: mean(alpha, over=failure_tests)
      - formula: min(alpha, over=failure_tests)
  alpha_t_d:
    clause: Deltares report, 2.2.3
    formula: alpha_t_test / (xi * gamma_a)
  F_held_min:
    clause: Deltares report, 2.2.3
    basis: derived
    note:
      en: A nail that failed earlier did not have to reach the top load.
      nl: Een nagel die eerder bezweek hoefde de maximale proeflast niet te halen.
    applies: n_held > 0
    formula: min(F_max, over=failure_tests, where=held)

  # Number of tests
  n_fail:
    clause: Deltares report, 2.2.1
    formula: sum(n_active + n_passive + n_full, over=failure_counts)
  n_fail_req:
    clause: CUR 166
    quoted_in: Deltares report, 2.3.1
    formula: 0
  n_accept_req:
    clause: CUR 166
    quoted_in: Deltares report, 2.3.1
    formula: n_nails
  n_accept:
    clause: CUR 166
    quoted_in: Deltares report, 2.3.1
    formula: n_accept_full + n_accept_passive

checks:
  test-load:
    clause: CUR 166
    quoted_in: Deltares report, 2.3.1
    applies: subject in ["project", "load-step"] and test_type == "acceptance"
    if_not_applicable: {en: The file is not about an acceptance test., nl: Het bestand gaat niet over een controleproef.}
    demand: F_test_req
    resistance: F_test
    if_not_met:
      en: The test load is below the required {F_test_req}.
      nl: De proefbelasting is lager dan de vereiste {F_test_req}.
  creep:
    clause: CUR 166
    quoted_in: Deltares report, 2.2.1 and 2.3.1
    applies: subject in ["project", "load-step"]
    if_not_applicable: {en: The file is not about a load step., nl: Het bestand gaat niet over een belastingstap.}
    demand: k
    resistance: k_limit
    if_not_met: {en: The nail does not hold this load., nl: De nagel houdt deze belasting niet.}
  hold-time:
    clause: NEN-EN ISO 22477-5
    quoted_in: Deltares report, 2.2.1 and 2.3.1
    applies: subject in ["project", "load-step"]
    if_not_applicable: {en: The file is not about a load step., nl: Het bestand gaat niet over een belastingstap.}
    demand: t_req
    resistance: t_end
    if_not_met:
      en: The load was held for less than {t_req}.
      nl: De belasting is korter aangehouden dan {t_req}.
  friction-confirmed:
    clause: Deltares report, 2.2.1
    applies: subject in ["project", "series"] and (given(failure_tests) or design_on_tests)
    if_not_applicable:
      en: The file is not about a series of failure tests, or the design does without them.
      nl: Het bestand gaat niet over een reeks bezwijkproeven, of het ontwerp doet het zonder.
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
    applies: subject in ["project", "series"] and (given(failure_tests) or design_on_tests)
    if_not_applicable:
      en: The file is not about a series of failure tests, or the design does without them.
      nl: Het bestand gaat niet over een reeks bezwijkproeven, of het ontwerp doet het zonder.
    demand: F_design
    resistance: F_r_net
    needs: [xi, n_held]
  proof-load:
    clause: CUR 166
    quoted_in: Deltares report, 2.2.3
    applies: subject in ["project", "series"] and (given(failure_tests) or design_on_tests) and n_held > 0
    if_not_applicable:
      en: The file is not about a series of failure tests, the design does without them, or every nail was loaded to failure.
      nl: Het bestand gaat niet over een reeks bezwijkproeven, het ontwerp doet het zonder, of elke nagel is tot bezwijken belast.
    demand: F_proof
    resistance: F_held_min
    if_not_met:
      en: A test was stopped before the nail failed and before the top load.
      nl: Een proef is gestopt voordat de nagel bezweek en voordat de maximale proeflast was bereikt.
  acceptance-test-count:
    clause: CUR 166
    quoted_in: Deltares report, 2.3.1
    applies: subject in ["project", "programme"]
    if_not_applicable: {en: The file is not about the number of tests., nl: Het bestand gaat niet over het aantal proeven.}
    demand: n_accept_req
    resistance: n_accept
    if_not_met:
      en: Too few nails are tested; {n_accept_req} tests are needed.
      nl: Er worden te weinig nagels beproefd; er zijn {n_accept_req} proeven nodig.

limits:
  cohesive-soil:
    title: {en: the resistance comes mainly from cohesive soil, nl: de houdkracht komt vooral uit cohesieve grond}
    clause: Deltares report, Tables 2.1 and 2.6
    holds: cohesive
    bounds: [k, k_limit, t_req, held, n_tests, gamma_a, xi]
    voids: true
    outside:
      en: Shorter times apply in other soil, but the tables that give them were not available.
      nl: In andere grond gelden kortere tijden, maar de tabellen daarmee waren niet beschikbaar.
  window-measured:
    title: {en: the readings span the creep window, nl: de waarnemingen beslaan het meetinterval}
    clause: Deltares report, 2.2.1 and 2.3.1
    holds: (t_first <= 45[min] and t_end >= 180[min]) if test_type == "failure" else (t_first <= 5[min] and t_end >= 15[min])
    bounds: [k]
    voids: true
    outside:
      en: The readings run from {t_first} to {t_end}. A failure test needs 45 to 180 min, an acceptance test 5 to 15 min.
      nl: De waarnemingen lopen van {t_first} tot {t_end}. Een bezwijkproef vraagt 45 tot 180 min, een controleproef 5 tot 15 min.

requirements:
  times-rise:
    per: readings
    at: readings.t
    applies: row() > 1
    holds: t > previous(t, 0)
    text: {en: the time must be later than in the row before, nl: het tijdstip moet later zijn dan in de vorige rij}
  two-readings:
    at: readings
    holds: count(over=readings, where=t > 0) >= 2
    text: {en: readings needs at least two rows after time 0, nl: readings heeft ten minste twee rijen na tijdstip 0 nodig}

warnings:
  not-all-tested:
    applies: all_nails_tested and n_accept_full + n_accept_passive < n_nails
    text:
      en: The lower factors presume an acceptance test on every nail, but the file counts fewer tests than its {n_nails} nails.
      nl: De lagere factoren veronderstellen een controleproef op elke nagel, maar het bestand telt minder proeven dan de {n_nails} nagels.
  negative-creep:
    applies: k < 0
    text:
      en: The creep measure is {k}, so the head moved back. Check the sign of the readings and whether the load was held.
      nl: De kruipmaat is {k}, dus de kop is teruggekomen. Controleer het teken van de waarnemingen en of de belasting constant bleef.

notes:
  creep-measure:
    clause: Deltares report, 2.2.1
    basis: convention
    applies: given(readings)
    text:
      en: >-
        The source gives no base for the logarithm of the creep measure; it is 10, as usual for anchors. It reads the
        displacement at the ends of a window. Where no reading falls there, it is interpolated linearly in log time.
      nl: >-
        De bron noemt geen grondtal voor de logaritme in de kruipmaat; het is 10, zoals gebruikelijk bij ankers. Zij leest de
        verplaatsing af op de grenzen van een interval. Valt daar geen waarneming, dan is lineair in de logaritme van de tijd geïnterpoleerd.
  long-test-recommended:
    clause: CUR 166
    quoted_in: Deltares report, 2.3.1
    applies: cohesive and test_type == "acceptance" and t_end < 180[min]
    text:
      en: In cohesive soil CUR 166 recommends suitability tests that hold the top load for 180 min. It does not demand them.
      nl: In cohesieve grond beveelt CUR 166 geschiktheidsproeven aan met 180 min op de hoogste belasting. Zij eist die niet.
  safety-class:
    clause: Deltares report, 2.2.1
    applies: subject in ["project", "programme"]
    text:
      en: The numbers of tests hold for primary flood defences (safety class 3).
      nl: De aantallen proeven gelden voor primaire waterkeringen (veiligheidsklasse 3).
  rejected-nails:
    clause: Deltares report, 2.3.1 and 2.4
    text:
      en: >-
        A production nail whose displacement runs away is replaced. When nails are rejected, further tests fix the real
        resistance and the design is revised.
      nl: >-
        Een productienagel met doorgaande vervorming wordt vervangen. Worden nagels afgekeurd, dan leggen extra proeven de
        werkelijke houdkracht vast en wordt het ontwerp herzien.
  jack-in-peat:
    clause: Deltares report, 3.3
    text:
      en: In peat the jack must be able to hold the load through large displacements.
      nl: In veen moet de vijzel de belasting ook bij grote verplaatsingen constant kunnen houden.

not_covered:
  design:
    en: The design force, the reductions for high water and group effect, and the material factor 1.5 of a design without failure tests (see dike-nail)
    nl: De ontwerpbelasting, de reducties voor hoogwater en groepswerking, en de materiaalfactor 1,5 van een ontwerp zonder bezwijkproeven (zie dike-nail)
  correlation-table:
    en: The choice of the correlation factor from NEN 9997-1 Table 8.a, which was not available. The sources quote only 1.29 (no tests), 1.13 and 1.0
    nl: De keuze van de correlatiefactor uit NEN 9997-1 tabel 8.a, die niet beschikbaar was. De bronnen noemen alleen 1,29 (geen proeven), 1,13 en 1,0
  procedure:
    en: Load cycles, the datum load, the duration of the lower steps, and the apparatus and its accuracy
    nl: Belastingcycli, de aanvangsbelasting, de duur van de lagere stappen, en de apparatuur en haar nauwkeurigheid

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
      - title: {en: "governing window, 5 to 15 min", nl: "maatgevend interval, 5 tot 15 min"}
        at: 5[min] if test_type == "acceptance" and k == k_5_15 else absent
        to: 15[min]
      - title: {en: "governing window, 15 to 30 min", nl: "maatgevend interval, 15 tot 30 min"}
        at: 15[min] if test_type == "acceptance" and k != k_5_15 and k == k_15_30 else absent
        to: 30[min]
      - title: {en: "governing window, 30 to 60 min", nl: "maatgevend interval, 30 tot 60 min"}
        at: 30[min] if test_type == "acceptance" and k != k_5_15 and k != k_15_30 else absent
        to: 60[min]
      - title: {en: "governing window, 45 to 180 min", nl: "maatgevend interval, 45 tot 180 min"}
        at: 45[min] if test_type == "failure" and given(k) else absent
        to: 180[min]
      - {title: 5 min, at: "5[min] if given(s_5) else absent"}
      - {title: 15 min, at: "15[min] if given(s_15) else absent"}
      - {title: 30 min, at: "30[min] if given(s_30) else absent"}
      - {title: 45 min, at: "45[min] if given(s_45) else absent"}
      - {title: 60 min, at: "60[min] if given(s_60) else absent"}
      - {title: 180 min, at: "180[min] if given(s_180) else absent"}

extends: vianen-2015
title: {en: Deltares proposal (2016), nl: Deltares-voorstel (2016)}
document:
  en: >-
    Deltares, Invulling witte vlekken acceptatie dijkvernageling, 1209112-001-GEO-0005 (5 October 2016), with the position of
    Deltares in the minutes of 13 April 2015, item 4
  nl: >-
    Deltares, Invulling witte vlekken acceptatie dijkvernageling, 1209112-001-GEO-0005 (5 oktober 2016), met het standpunt van
    Deltares in het verslag van 13 april 2015, punt 4
standing: proposal
summary:
  en: >-
    A proposal for later projects. It adds friction by type of soil, a higher factor without failure tests, reductions for high
    water and group effect, and a stricter stability requirement through the nails.
  nl: >-
    Een voorstel voor latere projecten. Het voegt wrijving per grondsoort toe, een hogere factor zonder bezwijkproeven, reducties
    voor hoogwater en groepswerking, en een strengere stabiliteitseis door de nagels.

removes:
  warnings: [factor-in-sand]

rules:
  # Group effect
  group_loss:
    clause: Deltares report, appendix D.3.3
    cases:
      - if: pattern == "rectangular"
        formula: 0.20 * max(0, 8 - s_group / D) / 3
      - formula: 0.35 * max(0, 10 - s_group / D) / 5
  f_lateral:
    clause: Deltares report, 5.2
    cases:
      - if: s_min >= 6 * D
        formula: 1
      - clause: Reese and Van Impe
        quoted_in: Deltares report, appendix D.2.1.3
        basis: convention
        note:
          en: >-
            The report points to DIN 1054, whose chart was not available, and rates Reese and Van Impe equally. This is their
            lowest curve, for trailing rows. It steps from 0.95 to 1 at 6 D.
          nl: >-
            Het rapport verwijst naar DIN 1054, waarvan de grafiek niet beschikbaar was, en acht Reese en Van Impe gelijkwaardig.
            Dit is hun laagste kromme, voor volgende rijen. Zij springt bij 6 D van 0,95 naar 1.
        formula: 0.48 * (s_min / D)**0.38

  # Partial factors
  untested:
    clause: Deltares report, 2.2.1 and 2.2.3
    note:
      en: Each soil layer needs its own tests, so each needs its own friction factor.
      nl: Elke grondlaag vraagt eigen proeven, dus elke laag een eigen schachtwrijvingsfactor.
    formula: not (design_on_tests and all(given(alpha_t), over=pieces))
  gamma_a:
    clause: Deltares report, 2.2.3
    cases:
      - if: untested
        note:
          en: The report gives no lower value here for testing every nail.
          nl: Het rapport geeft hier geen lagere waarde als elke nagel wordt beproefd.
        formula: 1.50
      - if: all_nails_tested
        formula: 1.20
      - formula: 1.35
  xi:
    clause: Deltares report, 2.2.3
    cases:
      - if: all_nails_tested
        formula: 1.00
      - if: untested
        formula: 1.29
      - formula: xi_a

  # Friction by type of soil
  a_i:
    clause: Deltares report, 3.3
    per: pieces
    cases:
      - if: given(alpha_t)
        formula: alpha_t
      - if: soil == "sand"
        clause: Deltares report, 3.2
        formula: 0.006
      - if: soil == "peat"
        note: {en: The Vianen evaluation allows no friction in peat., nl: De evaluatie Vianen staat in veen geen wrijving toe.}
        formula: 0.020
      - if: zone == "active"
        basis: convention
        note:
          en: The report gives no value for clay and loam. This is the lowest mean that it cites for the active zone (Vianen).
          nl: Het rapport geeft geen waarde voor klei en leem. Dit is het laagste gemiddelde dat het voor de actieve zone noemt (Vianen).
        formula: 0.009
      - basis: convention
        note:
          en: >-
            The report gives no value for clay and loam. This is the lowest mean that it cites for the passive zone (Diefdijk;
            the Vianen final design says Lingedijk). Its 0.018 for Vianen fits only if nails count that its Table 2.3 rejects;
            the tests as reported neither prove nor refute 0.016.
          nl: >-
            Het rapport geeft geen waarde voor klei en leem. Dit is het laagste gemiddelde dat het voor de passieve zone noemt
            (Diefdijk; volgens het definitief ontwerp Vianen de Lingedijk). De 0,018 voor Vianen past alleen als nagels meetellen
            die tabel 2.3 afkeurt; de gerapporteerde proeven bewijzen noch weerleggen 0,016.
        formula: 0.016
  a_max:
    clause: Deltares report, 3.2 and 3.3
    per: pieces
    applies: not design_on_tests
    lookup: soil
    table: {sand: 0.006, clay: 0.030, loam: 0.025, peat: 0.020}
  alpha_t_ratio:
    clause: Deltares report, 3.2 and 3.3
    applies: not design_on_tests
    formula: max(a_i / a_max, over=pieces)

  # Mixed soils, in each zone separately
  S_i:
    clause: Deltares report, 2.2.3
    per: pieces
    formula: a_i * q_i * length
  S_sand_active:
    clause: Deltares report, 3.2 and 3.3
    applies: L_active > 0
    formula: sum(S_i, over=pieces, where=zone == "active" and soil == "sand")
  S_clay_active:
    clause: Deltares report, 3.2 and 3.3
    applies: L_active > 0
    formula: sum(S_i, over=pieces, where=zone == "active" and soil in ["clay", "loam"])
  S_peat_active:
    clause: Deltares report, 3.2 and 3.3
    applies: L_active > 0
    formula: sum(S_i, over=pieces, where=zone == "active" and soil == "peat")
  dominant_active:
    clause: Deltares report, 3.2 and 3.3
    basis: convention
    applies: L_active > 0
    cases:
      - if: S_sand_active >= max(S_clay_active, S_peat_active)
        formula: '"sand"'
      - if: S_clay_active >= S_peat_active
        formula: '"clay-loam"'
      - formula: '"peat"'
  S_sand_passive:
    clause: Deltares report, 3.2 and 3.3
    formula: sum(S_i, over=pieces, where=zone == "passive" and soil == "sand")
  S_clay_passive:
    clause: Deltares report, 3.2 and 3.3
    formula: sum(S_i, over=pieces, where=zone == "passive" and soil in ["clay", "loam"])
  S_peat_passive:
    clause: Deltares report, 3.2 and 3.3
    formula: sum(S_i, over=pieces, where=zone == "passive" and soil == "peat")
  dominant_passive:
    clause: Deltares report, 3.2 and 3.3
    basis: convention
    note:
      en: >-
        The report does not say how "most of the resistance" is measured. Here the largest sum in a zone dominates, before any
        reduction; a tie goes to sand, then to clay and loam.
      nl: >-
        Het rapport zegt niet hoe "het merendeel van de trekweerstand" wordt gemeten. Hier overheerst de grootste som in een zone,
        vóór elke reductie; bij gelijke sommen gaat zand voor, daarna klei en leem.
    cases:
      - if: S_sand_passive >= max(S_clay_passive, S_peat_passive)
        formula: '"sand"'
      - if: S_clay_passive >= S_peat_passive
        formula: '"clay-loam"'
      - formula: '"peat"'
  dominant:
    clause: Deltares report, 3.3
    per: pieces
    cases:
      - if: zone == "active"
        formula: dominant_active
      - formula: dominant_passive
  c_i:
    clause: Deltares report, 3.3
    per: pieces
    cases:
      - if: design_on_tests and given(alpha_t)
        formula: 1
      - if: soil == "sand"
        clause: Deltares report, 3.2
        formula: 1
      - if: soil != "peat" and dominant != "sand"
        clause: Deltares report, 3.2
        formula: 1
      - if: soil != "peat"
        clause: Deltares report, 3.2
        note:
          en: The factor halves as soon as sand dominates, so a nail that reaches a little further into sand can hold less.
          nl: De factor halveert zodra zand overheerst; een nagel die iets verder in het zand steekt kan dus minder houden.
        formula: 0.5
      # What is left is peat
      - if: dominant == "peat"
        formula: 1
      - if: dominant == "clay-loam"
        formula: 0.5
      - if: zone == "active"
        note:
          en: The rule for peat beside sand speaks of thin layers. Here it holds for any thickness.
          nl: De regel voor veen naast zand spreekt van dunne lagen. Hier geldt zij voor elke dikte.
        formula: 0.25
      - formula: 0
  peat_share:
    clause: Deltares report, 3.3
    applies: q_c_known
    formula: S_peat_passive / (S_sand_passive + S_clay_passive + S_peat_passive)

  # High water
  r_i:
    clause: Deltares report, 4.2 and 4.3
    note: {en: A higher stress gives no increase., nl: Een hogere spanning geeft geen toename.}
    per: pieces
    formula: min(1, sigma_v_hw / sigma_v0)
  h_i:
    clause: Deltares report, 4.3
    per: pieces
    cases:
      - if: soil == "sand"
        clause: Deltares report, 4.2
        basis: unverified
        note:
          en: >-
            The text available shows a ratio of stresses without a root sign. Appendix D says twice that this method goes with
            the root of the stress. A linear law would reduce more.
          nl: >-
            De beschikbare tekst toont een verhouding van spanningen zonder wortelteken. Bijlage D zegt tweemaal dat deze methode
            met de wortel van de spanning gaat. Een lineair verband zou meer reduceren.
        formula: sqrt(r_i)
      - basis: inferred
        note:
          en: >-
            The formula was not legible in the text available. This one reproduces the factor in all 48 rows of appendix C,
            which reach a loss of 24 % where the text reports 2 to 4 % on average.
          nl: >-
            De formule was in de beschikbare tekst niet leesbaar. Deze geeft de factor in alle 48 rijen van bijlage C terug,
            die tot 24 % verlies oplopen waar de tekst gemiddeld 2 tot 4 % noemt.
        formula: r_i**(1 - m)
  f_hw:
    clause: Deltares report, 4.4
    applies: friction_known
    formula: sum(h_i * c_i * S_i, over=pieces, where=zone == "passive") / sum(c_i * S_i, over=pieces, where=zone == "passive")
  f_hw_full:
    clause: Deltares report, 4.4
    applies: friction_known
    formula: sum(h_i * c_i * S_i, over=pieces) / sum(c_i * S_i, over=pieces)

  # Required stability factors
  d2_circle:
    clause: minutes of 13 April 2015, item 4
    note:
      en: The position of Deltares for later projects; its report is silent on uplift. It agreed that the factor does not apply at Vianen.
      nl: Het standpunt van Deltares voor latere projecten; het rapport zwijgt over opdrijven. Deltares was het ermee eens dat de factor in Vianen niet geldt.
    formula: d_circle
  d2_fem:
    clause: minutes of 13 April 2015, item 4
    formula: d_fem
  gamma_3D:
    clause: Deltares report, 6.1 and 6.2
    basis: inferred
    note:
      en: >-
        The report keeps a factor 1.1 for slip circles and FE alike, but does not say what it multiplies. Adopted is the safe
        reading: it is on the stability factor, besides the 1.1 on the nail forces. The consortium holds that the two are one;
        then this factor is 1.0.
      nl: >-
        Het rapport handhaaft een factor 1,1 voor zowel glijcirkels als EEM, maar zegt niet waarop. Aangehouden is de veilige
        lezing: hij staat op de stabiliteitsfactor, naast de 1,1 op de nagelkrachten. Volgens het consortium zijn beide dezelfde;
        dan is deze factor 1,0.
    formula: 1.1
  gamma_3D_fem:
    clause: Deltares report, 6.1 and 6.2
    basis: inferred
    note:
      en: The minutes of 13 April 2015 waive it where cutting is ruled out. The later report names no waiver.
      nl: Volgens het verslag van 13 april 2015 vervalt hij als snijden is uitgesloten. Het latere rapport noemt geen uitzondering.
    formula: 1.1

checks:
  alpha-t-limit:
    clause: Deltares report, 3.2 and 3.3
    applies: not design_on_tests
    if_not_applicable: {en: The friction factors come from failure tests., nl: De schachtwrijvingsfactoren komen uit bezwijkproeven.}
    demand: alpha_t_ratio
    resistance: 1
    if_not_met:
      en: A friction factor is above its ceiling, which takes failure tests. The resistances shown use it as entered.
      nl: Een schachtwrijvingsfactor ligt boven zijn bovengrens, en dat vraagt bezwijkproeven. De getoonde houdkracht rekent met de ingevoerde waarde.
  peat-share:
    clause: Deltares report, 3.3
    demand: peat_share
    resistance: 0.5
    otherwise: out-of-scope
  spacing:
    clause: Deltares report, appendix D.3.3
    demand: 5 * D
    resistance: s_group
    otherwise: out-of-scope
    if_not_met:
      en: The group effect of nails closer than 5 D was not calculated.
      nl: De groepswerking van nagels dichter bij elkaar dan 5 D is niet berekend.
  stability-g2:
    clause: Deltares report, 6.2
    demand: gamma_i
    resistance: FS_G2
    if_not_met:
      en: The stability factor is below the required {gamma_i}.
      nl: De stabiliteitsfactor is lager dan de vereiste {gamma_i}.
  stability-g2-fem:
    clause: Deltares report, 6.2
    demand: gamma_i_fem
    resistance: Msf_G2
    if_not_met:
      en: The stability factor is below the required {gamma_i_fem}.
      nl: De stabiliteitsfactor is lager dan de vereiste {gamma_i_fem}.

limits:
  five-diameters:
    title: {en: the nails are at least 5 D apart, nl: de nagels staan ten minste 5 D uit elkaar}
    clause: Deltares report, appendix D.3.3
    holds: s_group >= 5 * D
    bounds: [group_loss]
    voids: true
    outside:
      en: At {s_group} there are reductions, but the report did not calculate them.
      nl: Bij {s_group} treden reducties op, maar het rapport heeft die niet berekend.
  at-most-half-peat:
    title: {en: peat gives at most half of the passive resistance, nl: veen levert ten hoogste de helft van de passieve houdkracht}
    clause: Deltares report, 3.3
    holds: peat_share <= 0.5
    bounds: [peat-share]
    outside:
      en: The deformations need a separate study. The pull-out resistance is still judged.
      nl: De vervormingen vragen apart onderzoek. De houdkracht wordt wel getoetst.

warnings:
  mean-friction-factor:
    clause: Deltares report, 3.3
    applies: any(soil in ["clay", "loam"] and not given(alpha_t), over=pieces)
    text:
      en: The friction factor for clay or loam is a mean measured elsewhere, not a lower bound. Enter a cautious alpha_t for this site.
      nl: De schachtwrijvingsfactor voor klei of leem is een elders gemeten gemiddelde, geen ondergrens. Vul een voorzichtige alpha_t voor deze locatie in.
  layer-not-tested:
    clause: Deltares report, 2.2.1
    applies: design_on_tests and untested
    text:
      en: The design is said to rest on failure tests, but a layer has no alpha_t. The factors for a design without tests apply.
      nl: Het ontwerp zou op bezwijkproeven berusten, maar een laag heeft geen alpha_t. De factoren voor een ontwerp zonder proeven gelden.
  fails-by-3d-factor:
    clause: Deltares report, 6.2
    applies: >-
      round(gamma_n_G2 * gamma_b * d2_circle, 2) <= FS_G2 < gamma_i
      or round(gamma_s * gamma_n_G2 * gamma_b * d2_fem, 2) <= Msf_G2 < gamma_i_fem
    text:
      en: >-
        A stability factor through the nails falls short only by the factor for 3D effects. That this factor is on the
        stability factor is a reading of the report, which does not say what it multiplies.
      nl: >-
        Een stabiliteitsfactor door de nagels schiet alleen tekort door de factor voor 3D-effecten. Dat die factor op de
        stabiliteitsfactor staat is een lezing van het rapport, dat niet zegt waarop hij werkt.

notes:
  group-formulas:
    clause: Deltares report, Table D.1
    text:
      en: The group formulas rest on a cone resistance of 2 MPa. At 4 MPa and 5 D the table gives a loss of 43 %, against 20 % by the formula.
      nl: De formules voor groepswerking berusten op een conusweerstand van 2 MPa. Bij 4 MPa en 5 D geeft de tabel 43 % reductie, tegen 20 % volgens de formule.
  clay-ceiling:
    clause: Deltares report, 3.2
    applies: not design_on_tests and any(soil == "clay", over=pieces)
    text:
      en: The ceiling for clay is the highest value of a table that depends on cone resistance and was not available. Softer clay may have a lower one.
      nl: De bovengrens voor klei is de hoogste waarde uit een tabel die van de conusweerstand afhangt en niet beschikbaar was. Voor slappere klei kan zij lager zijn.
  acting-together:
    clause: Deltares report, 2.2.3
    applies: untested and not all_nails_tested
    text:
      en: The correlation factor 1.29 presumes that three or more nails act together, and so that they do not cut through the soil.
      nl: De correlatiefactor 1,29 veronderstelt dat drie of meer nagels samenwerken, en dus dat zij niet door de grond snijden.
  vianen-not-reassessed:
    clause: minutes of 13 April 2015, items 4 to 6
    applies: FS_G2 < gamma_i or Msf_G2 < gamma_i_fem
    text:
      en: >-
        The factors printed for Vianen through the nails (1.23 and 1.18 in Talren, 1.68 in Plaxis) meet what was agreed for that
        project. They are below the 1.30 and 1.85 that this version asks of a new design without uplift; that gap is the factor
        1.1 alone, and so rests on the reading adopted for it. The changes to the friction would alter the factors themselves,
        which has not been calculated. No source says that Vianen falls short: the report does not reassess it, and Deltares
        accepted its model factors.
      nl: >-
        De voor Vianen gerapporteerde factoren door de nagels (1,23 en 1,18 in Talren, 1,68 in Plaxis) voldoen aan wat voor dat
        project is afgesproken. Zij liggen onder de 1,30 en 1,85 die deze versie van een nieuw ontwerp zonder opdrijven vraagt; dat
        verschil is alleen de factor 1,1, en berust dus op de daarvoor aangehouden lezing. De wijzigingen in de wrijving zouden de
        factoren zelf veranderen, wat niet is berekend. Geen bron zegt dat Vianen tekortschiet: het rapport beoordeelt het niet
        opnieuw, en Deltares heeft de modelfactoren aanvaard.

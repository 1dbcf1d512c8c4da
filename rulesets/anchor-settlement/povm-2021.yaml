extends: ppl-2020
title: {en: POVM proposal (2021), nl: POVM-voorstel (2021)}
document:
  en: POVM knowledge document on settling soil on anchors (February 2021, draft), chapter 3
  nl: POVM-kennisdocument over zakkende grond op ankers (februari 2021, concept), hoofdstuk 3
standing: proposal
summary:
  en: >-
    A proposal to replace the PPL. The load is uniform, the wall spring takes the inclination into account, and a
    settlement that decreases along the rod has an equation of its own.
  nl: >-
    Een voorstel ter vervanging van de PPL. De belasting is gelijkmatig, de veerstijfheid houdt rekening met de helling,
    en een zetting die langs de staaf verloopt heeft een eigen vergelijking.

removes:
  rules: [q_0]
  warnings: [one-soil-one-settlement]

rules:
  alpha_su_used:
    clause: POVM knowledge document, eq. 3-3
    formula: max(alpha_su, 9) if given(alpha_su) else 9
  u:
    clause: POVM knowledge document, eq. 3-6 and 3-10
    cases:
      - if: profile == "decreasing"
        formula: u_head
      - formula: u_mean

  # Wall spring
  k_mid:
    clause: POVM knowledge document, eq. 3-16
    note:
      en: As printed. Resolving both the force and the movement would divide by the square of the cosine.
      nl: Zoals gedrukt. Ontbinden van zowel kracht als verplaatsing zou delen door het kwadraat van de cosinus geven.
    formula: spacing * c_bed * lambda_wall / cos(beta)
  k_low:
    clause: POVM knowledge document, eq. 3-15
    formula: k_mid / 2
  k_high:
    clause: POVM knowledge document, eq. 3-15
    formula: 2 * k_mid
  k_eff:
    clause: POVM knowledge document, 3.4
    cases:
      - if: given(k_wall)
        formula: k_wall
      - if: given(dF_wall)
        clause: POVM knowledge document, eq. 3-17
        formula: dF_wall / (cos(beta) * du_wall)
      - clause: POVM knowledge document, eq. 3-16
        formula: k_mid
  k_req:
    clause: POVM knowledge document, 3.4
    note:
      en: A stiffer spring gives a larger force increase, so this is a floor. The standard value holds at any cover.
      nl: Een stijvere veer geeft een grotere krachttoename, dus dit is een minimum. De tussenwaarde geldt bij elke dekking.
    cases:
      - if: not given(cover) and k_eff >= k_mid
        formula: k_mid
      - if: cover >= 1.5 * lambda_wall
        formula: k_mid
      - if: not k_low_verified
        formula: k_low
      - formula: 0

  # Case 1
  beta_F:
    clause: POVM knowledge document, eq. 3-1
    formula: 24
  rhs_1:
    clause: POVM knowledge document, eq. 3-1
    formula: q_perp**2 * L**3 / (beta_F * F_0**3 * C)
  alpha_1:
    clause: POVM knowledge document, eq. 3-1
    solve: alpha_1 * (1 + alpha_1)**2 == rhs_1
    between: ["0", "rhs_1**(1/3) + 1"]
  y_0:
    clause: POVM knowledge document, eq. 3-5
    formula: q_perp * L**2 / (8 * F_0 * (1 + alpha_1))

  # Case 2
  one_curve:
    clause: POVM knowledge document, 3.2 and 4.4
    basis: convention
    note:
      en: >-
        The document does not treat a settlement larger than the free sag. Adopted for that is case 1 without the model
        factor, the most that a uniform load can do.
      nl: >-
        Het document behandelt geen zetting die groter is dan de vrije uitbuiging. Daarvoor is geval 1 zonder modelfactor
        aangehouden, het meeste wat een gelijkmatige belasting kan doen.
    formula: profile == "decreasing" and load_case == 2
  rhs_2:
    clause: POVM knowledge document, eq. 3-7
    applies: load_case == 2 and not one_curve
    formula: alpha_1**2 * (1 + alpha_1) / n_ratio**3
  alpha_2:
    clause: POVM knowledge document, eq. 3-7
    applies: load_case == 2 and not one_curve
    solve: alpha_2**2 * (1 + alpha_2) == rhs_2
    between: ["0", "rhs_2**(1/3)"]
  alpha_s:
    clause: POVM knowledge document, eq. 3-10 and C-11
    of: {s: m}
    formula: s * (Q(s) + g_rod * s) / (2 * F_0 * u_head) - 1
  L_n:
    clause: POVM knowledge document, eq. C-8
    cases:
      - if: load_case == 1
        formula: L
      - if: one_curve
        clause: POVM knowledge document, eq. 3-10 and C-11 to C-13
        note:
          en: >-
            The stretch of the curved and the straight part equals the give of rod and wall. The first root is the one
            reached as the settlement grows; later ones, which the document does not mention, are false.
          nl: >-
            De verlenging van het gekromde en het rechte deel is gelijk aan wat staaf en wand meegeven. De eerste wortel
            wordt bereikt als de zetting groeit; latere, die het document niet noemt, zijn vals.
        solve: 2/3 * u_n**2 / L_n + sqrt((L - L_n)**2 + u_n**2) - (L - L_n) <= alpha_s(L_n) * F_0 * C
        between: ["0", "L"]
        steps: 1000
        no_root:
          en: Equation 3-10 has no root within the length of the rod, a case on which the document is silent
          nl: Vergelijking 3-10 heeft geen oplossing binnen de staaflengte, een geval waarover het document zwijgt
      - formula: L * sqrt((1 + alpha_2) / (n_ratio * (1 + alpha_1)))
        basis: derived
  alpha:
    clause: POVM knowledge document, eq. 3-7
    cases:
      - if: load_case == 1
        clause: POVM knowledge document, eq. 3-1
        formula: alpha_1
      - if: one_curve
        clause: POVM knowledge document, eq. 3-10
        formula: alpha_s(L_n)
      - formula: alpha_2
  L_head:
    clause: {en: statics of the cable, nl: statica van de kabel}
    basis: derived
    cases:
      - if: one_curve
        formula: L_n
      - formula: L_n / 2
  q_perp_n:
    clause: POVM knowledge document, 3.2
    cases:
      - if: one_curve
        clause: POVM knowledge document, eq. 3-10
        formula: (Q(L_n)/L_n + g_rod) * cos(beta)
      - formula: q_perp

  # Effects
  gamma_zb:
    clause: POVM knowledge document, eq. 3-4 and 3-8
    cases:
      - if: one_curve
        clause: POVM knowledge document, eq. 3-11
        formula: 1.25
      - formula: 1
  delta_F:
    clause: POVM knowledge document, eq. 3-4, 3-8 and 3-11
    formula: gamma_zb * alpha * F_0
  M_max:
    clause: POVM knowledge document, eq. 3-13 and 3-14
    formula: q_perp_n * EI_rod / H

checks:
  wall-stiffness:
    clause: POVM knowledge document, 3.4
    demand: k_req
    resistance: k_eff
    if_not_met:
      en: The wall spring is softer than allowed, which understates the force increase.
      nl: De veer is slapper dan toegestaan, waardoor de krachttoename wordt onderschat.
  wall-model-range:
    clause: POVM knowledge document, 3.4, option 2
    applies: given(dF_wall) and not given(k_wall)
    if_not_applicable: {en: The wall spring is not from a model., nl: De veerstijfheid komt niet uit een model.}
    demand: delta_F
    resistance: dF_wall
    otherwise: out-of-scope
    if_not_met:
      en: The spring holds up to the force applied in the model. Run it again with a larger force, and iterate if the spring varies.
      nl: De veer geldt tot de kracht die in het model is aangebracht. Reken opnieuw met een grotere kracht, en itereer als de veer verandert.

warnings:
  step-at-case-1:
    clause: POVM knowledge document, eq. 3-4 and 3-11
    applies: profile == "decreasing" and load_case == 1
    text:
      en: >-
        Case 1 governs, which has no model factor. A smaller settlement leads to equation 3-10 and can give a larger force
        increase: check that too.
      nl: >-
        Geval 1 is maatgevend, zonder modelfactor. Een kleinere zetting leidt tot vergelijking 3-10 en kan een grotere
        krachttoename geven: toets die ook.
  mean-over-layers:
    clause: POVM knowledge document, 3.2, note 2
    applies: count(over=layers, where=x_top < L) > 1 and not one_curve
    text:
      en: The mean load over the rod is too low if the strong soil lies where the rod cannot follow the settlement.
      nl: De gemiddelde belasting over de staaf is te laag als de sterke grond ligt waar de staaf de zetting niet kan volgen.
  sensitivity:
    clause: POVM knowledge document, 4.5
    text:
      en: The document asks for a sensitivity study on the settlement, the undrained strength and the wall spring.
      nl: Het document vraagt een gevoeligheidsanalyse op de zetting, de ongedraineerde sterkte en de veerstijfheid.

not_covered:
  wall-model:
    en: How a finite-element model of the wall was set up (phasing, upper characteristic soil values, interfaces)
    nl: De opzet van een eindige-elementenmodel van de wand (fasering, hoge karakteristieke grondwaarden, interfaces)

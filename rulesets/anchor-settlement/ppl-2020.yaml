extends: cur166-2012
title: PPL (2020)
document: POVM Publicatie Langsconstructies (2020), annex B1
standing: guidance
known_through: POVM knowledge document (2021), 2.2 and C.2
summary:
  en: >-
    Guidance for walls in dikes. It takes CUR 166 with a higher influence factor, another shape factor and a model
    factor, demands a hinged head, and lets the bending stress be neglected.
  nl: >-
    Richtlijn voor wanden in dijken. Zij volgt CUR 166 met een hogere invloedsfactor, een andere vormfactor en een
    modelfactor, eist een scharnierende ankerkop, en staat toe de buigspanning te verwaarlozen.

removes:
  checks: [rod-stress]
  warnings: [influence-factor-horizontal]

rules:
  alpha_su_used:
    clause: PPL annex B1
    quoted_in: POVM knowledge document, 2.2, item 1
    formula: 9
  beta_F:
    clause: PPL annex B1
    quoted_in: POVM knowledge document, 2.2, item 3
    note:
      en: >-
        As prescribed, although it is a known mistake: 24 belongs with the uniform load, and with the amplitude it counts
        the sine factor twice (POVM knowledge document, C.3.3). The higher force understates the moment and the rotation.
      nl: >-
        Zoals voorgeschreven, al is het een bekende fout: 24 hoort bij de gelijkmatige belasting, en met de amplitude telt
        de sinusfactor dubbel (POVM-kennisdocument, C.3.3). Door de hogere kracht vallen moment en hoekverdraaiing te laag uit.
    formula: 24
  gamma_zb:
    clause: PPL annex B1
    quoted_in: POVM knowledge document, 2.2, item 4
    cases:
      - if: beta < 40[deg]
        formula: 1.4
      - if: beta > 40[deg]
        formula: 1.25
      - formula: 1.25
        basis: convention
        note:
          en: Exactly 40° is in neither printed range. Table 4.3 of the knowledge document takes 1.25 there.
          nl: Precies 40° valt in geen van beide bereiken. Tabel 4.3 van het kennisdocument houdt daar 1,25 aan.

checks:
  hinged-head:
    clause: PPL annex B1
    quoted_in: POVM knowledge document, 2.2, item 2
    holds: head_type != "fixed"
    if_not_met: {en: The anchor head must be hinged., nl: De ankerkop moet scharnierend zijn.}

warnings:
  bending-neglected:
    clause: POVM knowledge document, 3.3, note 6
    applies: sigma_max > f_y
    text:
      en: >-
        With bending the steel stress is {sigma_max}, above the yield strength of {f_y}. This version does not check it;
        whether bending may be neglected is an open question.
      nl: >-
        Met buiging is de staalspanning {sigma_max}, boven de vloeigrens van {f_y}. Deze versie toetst dat niet; of
        buiging mag worden verwaarloosd is een open vraag.

notes:
  anchor-factors:
    clause: CUR 166 part 1
    basis: convention
    text:
      en: The sources do not quote the PPL's partial factors for the rod and the grout body. Those of CUR 166 are used.
      nl: De bronnen noemen de partiële factoren van de PPL voor staaf en groutlichaam niet. Die van CUR 166 zijn aangehouden.

not_covered:
  own-factors: {en: The PPL's own partial factors, nl: De eigen partiële factoren van de PPL}

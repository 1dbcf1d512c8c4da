title: {en: Settling soil on anchor rods, nl: Zakkende grond op ankerstaven}
summary:
  en: >-
    An anchor rod ties a sheet pile wall to a grout body or plate. When the soil round it settles, the rod sags like a
    cable, stretches and takes more force. Forces are per anchor; settlements are vertical, positive downward and
    relative to the two ends of the rod.
  nl: >-
    Een ankerstaaf verbindt een damwand met een groutlichaam of ankerschot. Als de grond eromheen zakt, hangt de staaf
    door als een kabel, rekt zij op en neemt de ankerkracht toe. Krachten gelden per anker; zettingen zijn verticaal,
    positief omlaag en gerekend ten opzichte van de twee staafeinden.

key_results: [delta_F, F_total, y_max, M_max]

citation_terms:
  POVM knowledge document: POVM-kennisdocument
  Dijkstra thesis: scriptie Dijkstra

groups:
  rod: {en: Anchor rod, nl: Ankerstaaf}
  soil: {en: Soil and settlement, nl: Grond en zetting}
  wall: {en: Wall spring, nl: Veerstijfheid van de wand}
  sag: {en: Sag of the rod, nl: Uitbuiging van de staaf}
  forces: {en: Anchor force and its effects, nl: Ankerkracht en gevolgen}
  ends: {en: Anchor head and grout body, nl: Ankerkop en groutlichaam}
  design: {en: Design values, nl: Rekenwaarden}

inputs:
  L:
    title: {en: free rod length, nl: vrije staaflengte}
    note: {en: From the hinge at the head to the grout body or anchor plate., nl: Van het scharnier in de ankerkop tot het groutlichaam of ankerschot.}
    group: rod
    unit: m
    min: 2
    max: 80
  beta:
    title: {en: inclination from the horizontal, nl: helling met de horizontaal}
    group: rod
    unit: deg
    min: 0
    max: 70
  D:
    title: {en: outer diameter of the new rod, nl: buitendiameter van de nieuwe staaf}
    group: rod
    unit: mm
    min: 15
    max: 300
  t_wall:
    title: {en: wall thickness of a tube, nl: wanddikte van een buis}
    symbol: {nl: t_wand}
    note: {en: Leave out for a solid bar., nl: Weglaten bij een massieve staaf.}
    group: rod
    unit: mm
    optional: true
    above: 0
    max: D / 2
  D_load:
    title: {en: diameter that the soil bears on, nl: diameter waarop de grond drukt}
    symbol: {nl: D_last}
    note: {en: Larger than the rod where it has a sleeve or a grout cover., nl: Groter dan de staaf bij een mantelbuis of groutomhulling.}
    group: rod
    unit: mm
    default: D
    min: D
    max: 500
    rare: true
  E:
    title: {en: Young's modulus of the rod, nl: elasticiteitsmodulus van de staaf}
    group: rod
    unit: MPa
    default: 210000
    min: 100000
    max: 220000
    rare: true
  f_y:
    title: {en: yield strength, nl: vloeigrens}
    group: rod
    unit: MPa
    optional: true
    min: 200
    max: 1800
  f_u:
    title: {en: tensile strength, nl: treksterkte}
    group: rod
    unit: MPa
    optional: true
    min: f_y if given(f_y) else 200[MPa]
    max: 2100
  t_corr:
    title: {en: corrosion loss on the outer radius, nl: corrosieafname van de buitenstraal}
    note: {en: At the end of the service life., nl: Aan het einde van de levensduur.}
    group: rod
    unit: mm
    default: 0
    favourable: true
    min: 0
    below: t_wall if given(t_wall) else D / 2
  A_s:
    title: {en: governing (thread) area, nl: maatgevende doorsnede (schroefdraad)}
    note: {en: At the end of the service life., nl: Aan het einde van de levensduur.}
    group: rod
    unit: mm2
    default: A_net
    favourable: true
    above: 0
    max: A
  g_rod:
    title: {en: weight of the rod, nl: eigen gewicht van de staaf}
    symbol: {nl: g_staaf}
    note: {en: For steel 78.5 kN/m3 times its area., nl: "Voor staal 78,5 kN/m3 maal de doorsnede."}
    group: rod
    unit: kN/m
    default: 0
    min: 0
    max: 6
  analysis:
    title: {en: analysis of the steel, nl: berekening van het staal}
    symbol: {nl: berekening}
    note: {en: Plastic lets the rod yield in bending and checks its strain., nl: Plastisch laat de staaf op buiging vloeien en toetst de rek.}
    group: rod
    options: {elastic: elastisch, plastic: plastisch}
    default: elastic
  eps_u:
    title: {en: strain at fracture, nl: breukrek}
    note: {en: "The default is that of the Dijkstra thesis, 5.2.3.", nl: "De standaardwaarde is die van de scriptie van Dijkstra, 5.2.3."}
    symbol: ε_u
    group: rod
    unit: "-"
    default: 0.035
    min: 0.001
    max: 0.3
    rare: true
  layers:
    title: {en: soil along the rod, nl: grond langs de staaf}
    symbol: {nl: lagen}
    note: {en: From the head down. What lies beyond the free length is cut off., nl: Vanaf de ankerkop. Wat voorbij de vrije lengte ligt telt niet mee.}
    group: soil
    max_rows: 20
    columns:
      length:
        title: {en: length along the rod, nl: lengte langs de staaf}
        symbol: l
        unit: m
        above: 0
      soil:
        title: {en: soil, nl: grondsoort}
        symbol: {nl: grondsoort}
        options: {clay: klei, peat: veen, sand: zand}
      s_u:
        title: {en: undrained shear strength, nl: ongedraineerde schuifsterkte}
        note: {en: High characteristic value; for clay and peat., nl: Hoge karakteristieke waarde; voor klei en veen.}
        unit: kPa
        optional: true
        min: 1
        max: 300
      sigma_v_eff:
        title: {en: vertical effective stress, nl: verticale korrelspanning}
        note:
          en: At the rod, mean of the row, with the surcharge that causes the settlement.
          nl: Ter hoogte van de staaf, gemiddeld over de laag, met de bovenbelasting die de zetting veroorzaakt.
        symbol: σ'_v
        unit: kPa
        optional: true
        min: 1
        max: 1000
      phi:
        title: {en: effective friction angle, nl: effectieve hoek van inwendige wrijving}
        unit: deg
        optional: true
        min: 15
        max: 45
      delta:
        title: {en: friction angle between soil and rod, nl: wrijvingshoek tussen grond en staaf}
        note: {en: "The default is that of the Dijkstra thesis, B.2.1.", nl: "De standaardwaarde is die van de scriptie van Dijkstra, B.2.1."}
        unit: deg
        default: 2/3 * phi
        min: 0
        max: phi
        rare: true
      K_0:
        title: {en: earth pressure coefficient at rest, nl: neutrale gronddrukcoëfficiënt}
        unit: "-"
        default: 1 - sin(phi)
        min: 0.2
        max: 3
        rare: true
      c_eff:
        title: {en: effective cohesion, nl: effectieve cohesie}
        symbol: c'
        unit: kPa
        default: 0
        min: 0
        max: 100
      gamma_eff:
        title: {en: effective unit weight, nl: effectief volumiek gewicht}
        note:
          en: The rise of the effective stress per metre of depth. Start a new row at the water table.
          nl: De toename van de korrelspanning per meter diepte. Begin een nieuwe rij bij de grondwaterstand.
        symbol: γ'
        unit: kN/m3
        default: 0
        min: 0
        max: 25
      u_bot:
        title: {en: settlement at the lower end, nl: zetting aan de onderkant}
        symbol: {nl: u_onder}
        note:
          en: In all rows or in none. Start a new row wherever the settlement profile bends.
          nl: In alle rijen of in geen. Begin een nieuwe rij bij elke knik in het zettingsprofiel.
        unit: m
        optional: true
        min: 0
        max: 5
      q_z:
        title: {en: own vertical limit load, nl: eigen verticale grensbelasting}
        note: {en: Replaces the load that follows from the strength., nl: Vervangt de belasting die uit de sterkte volgt.}
        unit: kN/m
        optional: true
        above: 0
        rare: true
      w_p:
        title: {en: own movement that mobilises the limit load, nl: eigen verplaatsing die de grensbelasting mobiliseert}
        unit: mm
        optional: true
        above: 0
        rare: true
  installation:
    title: {en: how the rod is installed, nl: wijze van aanbrengen}
    symbol: {nl: aanbrengwijze}
    note: {en: "Drilled in undisturbed soil, or laid in disturbed soil.", nl: "Geboord in ongeroerde grond, of gelegd in geroerde grond."}
    group: soil
    options: {drilled: geboord, backfilled: ingegraven}
    default: drilled
  alpha_su:
    title: {en: own influence factor for clay and peat, nl: eigen invloedsfactor voor klei en veen}
    note: {en: Counts only above the prescribed one., nl: Telt alleen boven de voorgeschreven waarde.}
    group: soil
    unit: "-"
    optional: true
    min: 5
    max: 30
    rare: true
  profile:
    title: {en: course of the settlement along the rod, nl: verloop van de zetting langs de staaf}
    symbol: {nl: zettingsverloop}
    note: {en: In a dike it decreases from the head to the far end., nl: In een dijk neemt zij af van de ankerkop naar het andere einde.}
    group: soil
    options: {uniform: gelijkmatig, decreasing: verlopend}
    default: uniform
  u_head:
    title: {en: settlement at the anchor head, nl: zetting bij de ankerkop}
    symbol: {nl: u_kop}
    group: soil
    unit: m
    min: 0.001
    max: 5
  u_mean:
    title: {en: mean settlement along the rod, nl: gemiddelde zetting langs de staaf}
    symbol: {nl: u_gem}
    group: soil
    unit: m
    default: u_head
    min: 0.001
    max: 5
  drainage:
    title: {en: behaviour of clay and peat, nl: gedrag van klei en veen}
    symbol: {nl: grondgedrag}
    note: {en: Undrained has to be shown with v_settle and c_v., nl: Ongedraineerd moet met v_settle en c_v worden aangetoond.}
    group: soil
    options: {drained: gedraineerd, undrained: ongedraineerd}
    default: drained
    rare: true
  v_settle:
    title: {en: rate of settlement, nl: zettingssnelheid}
    symbol: {nl: v_zetting}
    group: soil
    unit: mm/year
    optional: true
    above: 0
    rare: true
  c_v:
    title: {en: consolidation coefficient, nl: consolidatiecoëfficiënt}
    group: soil
    unit: m2/s
    optional: true
    min: 1e-10
    max: 1e-3
    rare: true
  spacing:
    title: {en: distance between the anchors, nl: hart-op-hartafstand van de ankers}
    symbol: a
    group: wall
    unit: m
    min: 0.5
    max: 20
  k_wall:
    title: {en: "wall spring per anchor, along the rod", nl: "veerstijfheid van de wand per anker, in staafrichting"}
    symbol: {nl: k_wand}
    note: {en: Replaces the computed spring. For a rigid wall enter 1e12 kN/m., nl: Vervangt de berekende veer. Vul voor een starre wand 1e12 kN/m in.}
    group: wall
    unit: kN/m
    optional: true
    min: 100
    max: 1e12
  EI_wall:
    title: {en: bending stiffness of the wall, nl: buigstijfheid van de wand}
    symbol: {nl: EI_wand}
    group: wall
    unit: kNm2/m
    optional: true
    min: 1e3
    max: 1e7
  c_bed:
    title: {en: horizontal subgrade modulus, nl: horizontale beddingsconstante}
    note: {en: High characteristic value., nl: Hoge karakteristieke waarde.}
    group: wall
    unit: kN/m3
    optional: true
    min: 100
    max: 2e5
  cover:
    title: {en: soil depth above the anchor head, nl: gronddekking boven de ankerkop}
    symbol: h_c
    group: wall
    unit: m
    optional: true
    min: 0
    max: 30
  dF_wall:
    title: {en: extra anchor force in a finite-element model of the wall, nl: extra ankerkracht in een eindige-elementenmodel van de wand}
    symbol: {en: ΔF_wall, nl: ΔF_wand}
    group: wall
    unit: kN
    optional: true
    above: 0
    rare: true
  du_wall:
    title: {en: horizontal movement of the waling under that force, nl: horizontale verplaatsing van de gording door die kracht}
    symbol: {en: Δu_wall, nl: Δu_wand}
    group: wall
    unit: m
    optional: true
    above: 0
    rare: true
  k_low_verified:
    title: {en: with level ground the model exceeds the lower bound, nl: bij horizontaal maaiveld ligt het model boven de ondergrens}
    symbol: {nl: ondergrens aangetoond}
    group: wall
    type: flag
    default: false
    rare: true
  F_0:
    title: {en: anchor force before settlement, nl: ankerkracht vóór de zetting (voorspankracht)}
    group: forces
    unit: kN
    min: 10
    max: 10000
  F_gov:
    title: {en: governing anchor force from the wall analysis, nl: maatgevende ankerkracht uit de damwandberekening}
    symbol: {nl: F_maatg}
    note: {en: Without the increase by settlement., nl: Zonder de toename door zakkende grond.}
    group: forces
    unit: kN
    default: F_0
    favourable: true
    min: F_0
    max: 10000
  head_type:
    title: {en: type of anchor head, nl: type ankerkop}
    symbol: {nl: koptype}
    note: {en: "If left out, the rod is computed as hinged.", nl: Zonder opgave wordt scharnierend gerekend.}
    group: ends
    options: {rocker-plate: kantelplaat, conical-nut: conische moer, fixed: ingeklemd}
    optional: true
  theta_allow:
    title: {en: rotation that the head can take, nl: toelaatbare hoekverdraaiing van de ankerkop}
    symbol: {nl: θ_toel}
    note:
      en: From the supplier. A conical nut hinges up to 5° (Dijkstra thesis, 8.2.1).
      nl: Volgens de leverancier. Een conische moer scharniert tot 5° (scriptie Dijkstra, 8.2.1).
    group: ends
    unit: deg
    default: 5[deg] if given(head_type) and head_type == "conical-nut" else absent
    above: 0
    max: 45
  L_sleeve:
    title: {en: length of a trumpet or sleeve, nl: lengte van een trompet of mantelbuis}
    symbol: {nl: L_mantel}
    note: {en: From the head; it keeps the soil off the rod., nl: Vanaf de ankerkop; zij houdt de grond van de staaf af.}
    group: ends
    unit: m
    default: 0
    min: 0
    below: L
  gap_sleeve:
    title: {en: free room under the rod at the end of the sleeve, nl: vrije ruimte onder de staaf aan het einde van de mantelbuis}
    note: {en: After building tolerances., nl: Na aftrek van de uitvoeringstoleranties.}
    symbol: {en: s_sleeve, nl: s_mantel}
    group: ends
    unit: mm
    optional: true
    above: 0
  far_end:
    title: {en: support at the far end, nl: oplegging aan het andere einde}
    symbol: {nl: ondereinde}
    group: ends
    options: {hinged: scharnierend, settling: meezakkend, clamped: ingeklemd}
    default: hinged
    rare: true
  R_a:
    title: {en: pull-out resistance, nl: houdkracht}
    note:
      en: The lowest of up to three failure tests, the mean of more, or an empirical value.
      nl: De laagste van ten hoogste drie bezwijkproeven, het gemiddelde van meer, of een empirische waarde.
    group: ends
    unit: kN
    optional: true
    above: 0
  all_tested:
    title: {en: every anchor gets an acceptance test, nl: elk anker krijgt een controleproef}
    symbol: {nl: alle beproefd}
    group: ends
    type: flag
    default: false
  xi_a:
    title: {en: correlation factor on the pull-out resistance, nl: correlatiefactor op de houdkracht}
    note: {en: Not used when every anchor is tested., nl: Niet gebruikt als elk anker wordt beproefd.}
    group: ends
    unit: "-"
    optional: true
    min: 1
    max: 2

quantities:
  D_in: {group: rod, unit: mm, title: {en: inner diameter, nl: binnendiameter}}
  D_net: {group: rod, unit: mm, title: {en: outer diameter after corrosion, nl: buitendiameter na corrosie}}
  A: {group: rod, unit: mm2, title: {en: area of the new section, nl: oppervlak van de nieuwe doorsnede}}
  A_net: {group: rod, unit: mm2, title: {en: area after corrosion, nl: oppervlak na corrosie}}
  I_rod: {group: rod, unit: mm4, title: {en: second moment of area, nl: traagheidsmoment}, symbol: {nl: I_staaf}}
  W_rod: {group: rod, unit: mm3, title: {en: section modulus, nl: weerstandsmoment}, symbol: {nl: W_staaf}}
  EA: {group: rod, unit: kN, title: {en: axial stiffness, nl: rekstijfheid}}
  EI_rod: {group: rod, unit: kNm2, title: {en: bending stiffness of the rod, nl: buigstijfheid van de staaf}, symbol: {nl: EI_staaf}}

  alpha_su_used: {group: soil, unit: "-", title: {en: influence factor for clay and peat, nl: invloedsfactor voor klei en veen}, symbol: {nl: "α_su,gebruikt"}}
  x_top: {group: soil, unit: m, title: {en: distance from the head to the layer, nl: afstand van de ankerkop tot de laag}, symbol: {nl: x_boven}}
  q_row: {group: soil, unit: kN/m, title: {en: vertical soil load in the layer, nl: verticale grondbelasting in de laag}, symbol: {nl: q_laag}}
  Q: {group: soil, unit: kN, title: {en: soil load within a distance s of the head, nl: grondbelasting binnen een afstand s van de ankerkop}}
  q_v: {group: soil, unit: kN/m, title: {en: mean vertical soil load, nl: gemiddelde verticale grondbelasting}}
  q_perp: {group: soil, unit: kN/m, symbol: q_⊥, title: {en: load normal to the rod, nl: belasting loodrecht op de staaf}}
  q_0: {group: soil, unit: kN/m, title: {en: amplitude of the sine-shaped load, nl: amplitude van de sinusvormige belasting}}
  u: {group: soil, unit: m, title: {en: settlement used, nl: aangehouden zetting}}
  u_n: {group: soil, unit: m, title: {en: soil movement normal to the rod, nl: grondverplaatsing loodrecht op de staaf}}
  x_bot: {group: soil, unit: m, title: {en: distance from the head to the end of the layer, nl: afstand van de ankerkop tot het einde van de laag}, symbol: {nl: x_onder}}
  in_use: {group: soil, type: flag, symbol: {en: used, nl: bereikt}, title: {en: the rod reaches the layer, nl: de staaf bereikt de laag}}
  segments:
    group: soil
    title: {en: "pieces of the rod, by layer and sleeve", nl: "stukken van de staaf, per laag en mantelbuis"}
    symbol: {nl: stukken}
    results: {start: {symbol: x_1}, end: {symbol: x_2}, middle: {symbol: x_m}, length: {symbol: Δx}, row: {symbol: i, title: {en: layer, nl: laag}}}
  in_sleeve: {group: soil, type: flag, symbol: {en: sleeve, nl: in mantelbuis}, title: {en: the piece lies in the sleeve, nl: het stuk ligt in de mantelbuis}}
  points:
    group: soil
    title: {en: points between which the soil varies linearly, nl: punten waartussen de grond lineair verloopt}
    symbol: {nl: punten}
    results: {row: {symbol: j}}
  sigma_x: {group: soil, unit: kPa, symbol: σ'_x, title: {en: vertical effective stress at the point, nl: verticale korrelspanning in het punt}}
  tau: {group: soil, unit: kPa, title: {en: shear strength, nl: schuifsterkte}}
  f_i: {group: soil, unit: "-", title: {en: influence factor, nl: invloedsfactor}}
  q_z_x: {group: soil, unit: kN/m, title: {en: vertical limit load, nl: verticale grensbelasting}}
  q_lim: {group: soil, unit: kN/m, title: {en: limit load normal to the rod, nl: grensbelasting loodrecht op de staaf}}
  tau_head: {group: soil, unit: kPa, title: {en: shear strength at the head, nl: schuifsterkte bij de ankerkop}, symbol: {nl: τ_kop}}
  q_z_head: {group: soil, unit: kN/m, title: {en: vertical limit load at the head, nl: verticale grensbelasting bij de ankerkop}, symbol: {nl: "q_z,kop"}}
  q_z_end: {group: soil, unit: kN/m, title: {en: vertical limit load at the far end, nl: verticale grensbelasting aan het andere einde}, symbol: {nl: "q_z,eind"}}
  q_perp_head: {group: soil, unit: kN/m, symbol: {en: "q_⊥,head", nl: "q_⊥,kop"}, title: {en: limit load normal to the rod at the head, nl: grensbelasting loodrecht op de staaf bij de ankerkop}}
  q_perp_end: {group: soil, unit: kN/m, symbol: {en: "q_⊥,end", nl: "q_⊥,eind"}, title: {en: limit load normal to the rod at the far end, nl: grensbelasting loodrecht op de staaf aan het andere einde}}
  V_norm: {group: soil, unit: "-", title: {en: normalised rate of settlement, nl: genormaliseerde zettingssnelheid}}
  u_top: {group: soil, unit: m, title: {en: settlement at the upper end of the layer, nl: zetting aan de bovenkant van de laag}, symbol: {nl: u_boven}}
  w_soil: {group: soil, unit: m, symbol: w_g, title: {en: movement of the soil across the rod, nl: grondverplaatsing dwars op de staaf}}
  w_p_used: {group: soil, unit: mm, title: {en: relative movement that mobilises the limit load, nl: relatieve verplaatsing die de grensbelasting mobiliseert}, symbol: {nl: "w_p,gebruikt"}}
  k_load: {group: soil, unit: kN/m2, title: {en: spring of the soil that loads the rod, nl: veer van de grond die de staaf belast}, symbol: {nl: k_last}}
  k_bed: {group: soil, unit: kN/m2, title: {en: spring of the soil that supports the rod, nl: bedding van de grond onder de staaf}}
  p_sleeve: {group: soil, unit: kN/m, title: {en: load on the rod in the sleeve, nl: belasting op de staaf in de mantelbuis}, symbol: {nl: p_mantel}}

  lambda_wall: {group: wall, unit: m, title: {en: characteristic length of the wall, nl: golflengte van de wand}, symbol: {nl: λ_wand}}
  k_mid: {group: wall, unit: kN/m, title: {en: standard wall spring, nl: standaard tussenwaarde van de veerstijfheid}}
  k_low: {group: wall, unit: kN/m, title: {en: lower bound of the wall spring, nl: ondergrens van de veerstijfheid}, symbol: {nl: k_onder}}
  k_high: {group: wall, unit: kN/m, title: {en: upper bound of the wall spring, nl: bovengrens van de veerstijfheid}, symbol: {nl: k_boven}}
  k_eff: {group: wall, unit: kN/m, title: {en: wall spring used, nl: aangehouden veerstijfheid van de wand}}
  k_req: {group: wall, unit: kN/m, title: {en: softest wall spring allowed, nl: laagste toegestane veerstijfheid}, symbol: {nl: k_eis}}
  C: {group: wall, unit: m/kN, title: {en: flexibility of rod and wall together, nl: flexibiliteit van staaf en wand samen}}

  beta_F: {group: sag, unit: "-", title: {en: shape factor of case 1, nl: vormfactor van geval 1}}
  rhs_1: {group: sag, unit: "-", symbol: r_1, title: {en: right-hand side of case 1, nl: rechterlid van geval 1}}
  alpha_1: {group: sag, unit: "-", title: {en: relative force increase in free sag (case 1), nl: relatieve krachttoename bij vrije uitbuiging (geval 1)}}
  y_0: {group: sag, unit: m, title: {en: free sag, nl: vrije uitbuiging}}
  n_ratio: {group: sag, unit: "-", symbol: n, title: {en: free sag over soil movement, nl: vrije uitbuiging gedeeld door grondverplaatsing}}
  load_case: {group: sag, unit: "-", title: {en: "case: 1 is free sag, 2 is restrained sag", nl: "geval: 1 is vrije uitbuiging, 2 is gehinderde uitbuiging"}, symbol: {nl: geval}}
  one_curve: {group: sag, type: flag, title: {en: case 2 for decreasing settlement, nl: geval 2 voor verlopende zetting}, symbol: {nl: verlopend geval 2}}
  rhs_2: {group: sag, unit: "-", symbol: r_2, title: {en: right-hand side of case 2, nl: rechterlid van geval 2}}
  alpha_2: {group: sag, unit: "-", title: {en: relative force increase in case 2 for uniform settlement, nl: relatieve krachttoename in geval 2 voor gelijkmatige zetting}}
  alpha_s: {group: sag, unit: "-", title: {en: relative force increase at which the curved part has length s, nl: relatieve krachttoename waarbij het gekromde deel lengte s heeft}}
  alpha: {group: sag, unit: "-", title: {en: relative force increase, nl: relatieve ankerkrachttoename}}
  L_n: {group: sag, unit: m, title: {en: curved length of the rod, nl: gekromde lengte van de staaf}}
  L_head: {group: sag, unit: m, title: {en: loaded length that the head carries, nl: belaste lengte die op de ankerkop afdraagt}, symbol: {nl: L_kop}}
  q_perp_n: {group: sag, unit: kN/m, symbol: "q_⊥,n", title: {en: load normal to the curved part, nl: belasting loodrecht op het gekromde deel}}
  beam:
    group: sag
    title: {en: the rod as a beam on soil springs, nl: de staaf als ligger op grondveren}
    symbol: {nl: ligger}
    results:
      stretch: {symbol: {en: ΔL_beam, nl: ΔL_ligger}}
      row: &row {symbol: {nl: rij}}
      R_start: &start {symbol: {nl: R_begin}}
      R_end: &end {symbol: {nl: R_eind}}
      slope: &slope {symbol: w'}
      load: &load {symbol: Σp}
      elements: &elements {symbol: n_el}
      element_size: &size {symbol: l_el}
      iterations: &iterations {symbol: n_it}
      residual: &residual {symbol: r}
  cable:
    group: sag
    title: {en: the rod as a cable on soil springs, nl: de staaf als kabel op grondveren}
    symbol: {nl: kabel}
    results:
      stretch: {symbol: {en: ΔL_cable, nl: ΔL_kabel}}
      row: *row
      R_start: *start
      R_end: *end
      slope: *slope
      load: *load
      elements: *elements
      element_size: *size
      iterations: *iterations
      residual: *residual
  delta_L: {group: sag, unit: mm, symbol: ΔL, title: {en: stretch of the rod, nl: verlenging van de staaf}}
  y_max: {group: sag, unit: m, title: {en: largest deflection, nl: grootste doorbuiging}}
  x_y_max: {group: sag, unit: m, title: {en: distance from the head to the largest deflection, nl: afstand van de ankerkop tot de grootste doorbuiging}}
  slope_head: {group: sag, unit: "-", symbol: {en: w'_head, nl: w'_kop}, title: {en: slope of the rod at the head, nl: helling van de staaf bij de ankerkop}}
  y_sleeve: {group: sag, unit: mm, title: {en: deflection at the end of the sleeve, nl: doorbuiging aan het einde van de mantelbuis}, symbol: {nl: y_mantel}}
  bedding_ratio: {group: sag, unit: "-", symbol: n_bed, title: {en: largest support over the soil's strength, nl: grootste bedding gedeeld door de sterkte van de grond}}

  gamma_zb: {group: forces, unit: "-", title: {en: model factor on the force increase, nl: modelfactor op de ankerkrachttoename}}
  delta_F: {group: forces, unit: kN, symbol: ΔF, title: {en: increase of the anchor force, nl: ankerkrachttoename}}
  F_total: {group: forces, unit: kN, title: {en: anchor force after settlement, nl: ankerkracht na de zetting}, symbol: {nl: F_tot}}
  H: {group: forces, unit: kN, title: {en: "cable force, without the model factor", nl: "kabelkracht, zonder modelfactor"}}
  M_max: {group: forces, unit: kNm, title: {en: largest bending moment in the rod, nl: grootste buigend moment in de staaf}}
  x_M_max: {group: forces, unit: m, title: {en: distance from the head to the largest moment, nl: afstand van de ankerkop tot het grootste moment}}
  V_max: {group: forces, unit: kN, title: {en: largest shear force in the rod, nl: grootste dwarskracht in de staaf}}
  kappa_max: {group: forces, unit: 1/m, title: {en: largest curvature of the cable, nl: grootste kromming van de kabel}}
  sigma_M: {group: forces, unit: MPa, title: {en: largest bending stress, nl: grootste buigspanning}}
  sigma_max: {group: forces, unit: MPa, title: {en: largest steel stress, nl: grootste staalspanning}}
  FOS: {group: forces, unit: "-", title: {en: factor of safety against yield, nl: veiligheidsfactor tegen vloeien}, symbol: {nl: VF}}
  R_head: {group: forces, unit: kN, title: {en: "reaction at the head, normal to the rod", nl: "reactie in de ankerkop, loodrecht op de staaf"}, symbol: {nl: R_kop}}
  theta_head: {group: forces, unit: deg, title: {en: rotation of the head, nl: hoekverdraaiing van de ankerkop}, symbol: {nl: θ_kop}}
  P_max: {group: forces, unit: kN, title: {en: largest anchor force, nl: grootste ankerkracht}}
  q_waling: {group: forces, unit: kN/m, title: {en: horizontal load on the waling, nl: horizontale belasting op de gording}, symbol: {nl: q_gording}}
  delta_q_waling: {group: forces, unit: kN/m, symbol: {en: Δq_waling, nl: Δq_gording}, title: {en: increase of the load on the waling, nl: toename van de belasting op de gording}}
  V_wall: {group: forces, unit: kN/m, title: {en: downward load on the wall, nl: neerwaartse belasting op de wand}, symbol: {nl: V_wand}}
  delta_V_wall: {group: forces, unit: kN/m, symbol: {en: ΔV_wall, nl: ΔV_wand}, title: {en: increase of the downward load on the wall, nl: toename van de neerwaartse belasting op de wand}}

  P_d_rod: {group: design, unit: kN, title: {en: design load on the rod, nl: rekenwaarde van de belasting op de staaf}, symbol: {nl: "P_d,staaf"}}
  P_d_grout: {group: design, unit: kN, title: {en: design load on the grout body, nl: rekenwaarde van de belasting op het groutlichaam}}
  sigma_max_d: {group: design, unit: MPa, title: {en: design value of the steel stress, nl: rekenwaarde van de staalspanning}}
  eps_max: {group: design, unit: "-", symbol: ε_max, title: {en: largest strain, nl: grootste rek}}
  k_t: {group: design, unit: "-", title: {en: reduction for the thread, nl: reductiefactor voor de schroefdraad}}
  gamma_M0: {group: design, unit: "-", title: {en: partial factor on yield, nl: partiële factor op vloeien}}
  gamma_M2: {group: design, unit: "-", title: {en: partial factor on fracture, nl: partiële factor op breuk}}
  gamma_Mt_ser: {group: design, unit: "-", title: {en: partial factor in service, nl: partiële factor in de bruikbaarheidsgrenstoestand}}
  R_tt_d: {group: design, unit: kN, title: {en: design resistance of the thread, nl: rekenwaarde van de sterkte van de schroefdraad}}
  R_tg_d: {group: design, unit: kN, title: {en: design resistance of the shaft, nl: rekenwaarde van de sterkte van de schacht}}
  R_t_d: {group: design, unit: kN, title: {en: design resistance of the rod, nl: rekenwaarde van de sterkte van de staaf}}
  R_t_ser: {group: design, unit: kN, title: {en: force allowed in service, nl: toelaatbare kracht in de bruikbaarheidsgrenstoestand}}
  V_pl_Rd: {group: design, unit: kN, title: {en: plastic shear resistance, nl: plastische dwarskrachtweerstand}}
  R_a_d: {group: design, unit: kN, title: {en: design pull-out resistance, nl: rekenwaarde van de houdkracht}}

checks:
  rod-uls: {title: {en: "Rod, ultimate limit state", nl: "Staaf, uiterste grenstoestand"}}
  rod-sls: {title: {en: "Rod, serviceability limit state", nl: "Staaf, bruikbaarheidsgrenstoestand"}}
  rod-stress: {title: {en: Steel stress with bending, nl: Staalspanning met buiging}}
  rod-stress-design: {title: {en: Design steel stress with bending, nl: Rekenwaarde van de staalspanning met buiging}}
  rod-shear: {title: {en: Shear force in the rod, nl: Dwarskracht in de staaf}}
  rod-strain: {title: {en: Strain of the yielded rod, nl: Rek van de gevloeide staaf}}
  section-class: {governs: false, title: {en: Section class 1, nl: Doorsnedeklasse 1}}
  yield-limit: {governs: false, title: {en: Yield strength for plastic design, nl: Vloeigrens voor plastisch ontwerp}}
  grout-body: {title: {en: Pull-out of the grout body, nl: Houdkracht van het groutlichaam}}
  failure-order: {governs: false, title: {en: The grout body fails before the rod, nl: Het groutlichaam bezwijkt vóór de staaf}}
  head-rotation: {title: {en: Rotation of the anchor head, nl: Hoekverdraaiing van de ankerkop}}
  sleeve-clearance: {title: {en: Clearance in the sleeve, nl: Speling in de mantelbuis}}
  hinged-head: {title: {en: Hinged anchor head, nl: Scharnierende ankerkop}}
  wall-stiffness: {governs: false, title: {en: Validity of the wall spring, nl: Geldigheid van de veerstijfheid}}
  wall-model-range: {governs: false, title: {en: Range of the wall model, nl: Bereik van het wandmodel}}

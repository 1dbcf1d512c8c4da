title: Probe
document: none
standing: proposal
summary: Reads soundings.
rules:
  q_max: {title: highest reading, unit: MPa, clause: "1", formula: "max(q_c, over=cpt)"}
  z_end: {title: end level, unit: m, clause: "2", formula: "z_cpt - max(depth, over=cpt)"}
  z_min: {title: lowest level, unit: m, clause: "3", formula: "min(z, over=cpts)"}
checks:
  firm: {title: Firm, clause: "4", demand: "1[MPa]", resistance: q_max}

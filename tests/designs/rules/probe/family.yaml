title: Probe
summary: Reads soundings in both of the ways that a family can.
inputs:
  z_cpt: {title: surface level, unit: m, optional: true}
  cpt:
    title: one sounding
    optional: true
    sounding: {columns: {depth: depth, q_c: q_c}, surface: z_cpt}
    columns:
      depth: {title: depth, unit: m}
      q_c: {title: cone resistance, unit: MPa, min: 0}
  cpts:
    title: soundings
    min_rows: 0
    sounding: {columns: {cpt: name, z: level, q_c: q_c}, drop_pre_excavated: true}
    columns:
      cpt: {title: name, type: text}
      z: {title: level, unit: m}
      q_c: {title: cone resistance, unit: MPa}

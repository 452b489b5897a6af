serves:
  fhwa.asd: [mse, concrete_cantilever]
add:
  clauses:
    - fhwa.asd.nominal_sliding_resistance
    - fhwa.asd.sliding_safety_factor
    - fhwa.asd.sliding
    - fhwa.asd.overturning_safety_factor
    - fhwa.asd.overturning
    - fhwa.asd.allowed_eccentricity
    - fhwa.asd.eccentricity
    - fhwa.asd.bearing_safety_factor
    - fhwa.asd.bearing
    - fhwa.asd.settlement
    - fhwa.asd.seismic_design
    - fhwa.asd_slope.seismic_design
  parameters:
    combination.asd.working:
      title: Working loads
      limit_state: asd
      factors: {DC: working, DW: working, EV: working, EH: working, EH0: working, ES: working, LS: working, WA: working}
      cite: loads
      standing: secondary
    load_factor.working: {value: 1.0, symbol: γ_1, title: Any working load, cite: loads, standing: secondary}
    safety_factor.sliding:
      {value: 1.5, symbol: "FS_s,min", title: Minimum factor of safety against sliding, cite: sliding, standing: secondary}
    safety_factor.overturning:
      {value: 2.0, symbol: "FS_o,min", title: Minimum factor of safety against overturning,
       cite: overturning, standing: secondary}
    safety_factor.bearing:
      {value: 2.5, symbol: "FS_b,min", title: Minimum factor of safety in bearing, cite: bearing, standing: unverified}
    eccentricity_limit.soil:
      {value: 1/6, symbol: k_e, title: Eccentricity over width on soil, cite: eccentricity, standing: secondary}
    eccentricity_limit.rock:
      {value: 1/4, symbol: k_e, title: Eccentricity over width on rock, cite: eccentricity, standing: unverified}
    stability_safety_factor.usual:
      {value: 1.3, symbol: FS_min, title: Minimum factor of safety for overall stability,
       cite: overall stability, standing: secondary}
    stability_safety_factor.strict:
      {value: 1.5, symbol: FS_min, title: The same with a structure or sparse soil data,
       cite: overall stability, standing: secondary}
cite:
  aashto.footing.base_loads: {article: loads}
  aashto.footing.bearing_loads: {article: loads}
  aashto.stability.required_stability_factor: {article: overall stability}
  aashto.stability.overall_stability: {article: overall stability}

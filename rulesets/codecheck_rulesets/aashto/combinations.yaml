add:
  clauses:
    # Listed beside its table, since allowable stress rulesets include mse-external.yaml.
    - aashto.mse.traffic_surcharge
  parameters:
    combination.service.I:
      title: Service I
      limit_state: service
      factors:
        {DC: service, DW: service, EV: service, EH: service, EH0: service, ES: service, LS: service, WA: water,
         FR: friction}
      cite: Table 3.4.1-1
      standing: secondary
    combination.strength.Ia:
      title: Strength I, maximum vertical load factors
      limit_state: strength
      walls: [aashto.footing]
      factors:
        {DC: dc_max, DW: dw_max, EV: ev_max, EH: eh_max, EH0: at_rest_max, ES: es_max, LS: traffic, WA: water,
         FR: friction}
      cite: Table 3.4.1-1
      standing: secondary
    combination.strength.Ib:
      title: Strength I, minimum vertical load factors
      limit_state: strength
      walls: [aashto.footing]
      factors:
        {DC: dc_min, DW: dw_max, DW_vertical: dw_min, EV: ev_min, EH: eh_max, ES: es_max, ES_vertical: es_min,
         EH0: at_rest_max, LS: traffic, WA: water, FR: friction}
      cite: Table 3.4.1-1
      standing: secondary

    load_factor.service: {value: 1.00, symbol: γ_ser, title: Any load at Service I, cite: Table 3.4.1-1, standing: secondary}
    load_factor.traffic: {value: 1.75, symbol: γ_LS, title: Live load surcharge at Strength I, cite: Table 3.4.1-1, standing: secondary}
    load_factor.water: {value: 1.00, symbol: γ_WA, title: Water, cite: Table 3.4.1-1, standing: secondary}
    load_factor.friction: {value: 1.00, symbol: γ_FR, title: Friction at bearings, source: FHWA-NHI-10-025, cite: Example E5, standing: secondary}
    load_factor.earthquake: {value: 1.00, symbol: γ_E, title: Earthquake forces, cite: Table 3.4.1-1, standing: secondary}
    load_factor.collision: {value: 1.00, symbol: γ_CT, title: Collision forces, cite: Table 3.4.1-1, standing: secondary}
    load_factor.dc_max: {value: 1.25, symbol: γ_DC, title: Maximum factor on structure weight, cite: Table 3.4.1-2, standing: secondary}
    load_factor.dc_min: {value: 0.90, symbol: γ_DC, title: Minimum factor on structure weight, cite: Table 3.4.1-2, standing: secondary}
    load_factor.dw_max: {value: 1.50, symbol: γ_DW, title: Maximum factor on pavement, cite: Table 3.4.1-2, standing: secondary}
    load_factor.dw_min: {value: 0.65, symbol: γ_DW, title: Minimum factor on pavement, cite: Table 3.4.1-2, standing: secondary}
    load_factor.ev_max: {value: 1.35, symbol: γ_EV, title: Maximum factor on soil weight, cite: Table 3.4.1-2, standing: secondary}
    load_factor.ev_min: {value: 1.00, symbol: γ_EV, title: Minimum factor on soil weight, cite: Table 3.4.1-2, standing: secondary}
    load_factor.eh_max: {value: 1.50, symbol: γ_EH, title: Maximum factor on active pressure, cite: Table 3.4.1-2, standing: secondary}
    load_factor.eh_min: {value: 0.90, symbol: γ_EH, title: Minimum factor on active pressure, cite: Table 3.4.1-2, standing: secondary}
    load_factor.at_rest_max: {value: 1.35, symbol: γ_EH, title: Maximum factor on at-rest pressure, cite: Table 3.4.1-2, standing: secondary}
    load_factor.es_max: {value: 1.50, symbol: γ_ES, title: Maximum factor on earth surcharge, cite: Table 3.4.1-2, standing: secondary}
    load_factor.es_min: {value: 0.75, symbol: γ_ES, title: Minimum factor on earth surcharge, cite: Table 3.4.1-2, standing: secondary}

    resistance_factor.extreme:
      {value: 1.00, symbol: φ, title: Anything not listed in an extreme event, cite: 11.5.8, standing: secondary}

    traffic_height.along_wall:
      title: Equivalent height of soil by wall height, for traffic at the wall and at traffic_height.clear_offset or more
      rows: [[5 ft, 5.0 ft, 2.0 ft], [10 ft, 3.5 ft, 2.0 ft], [20 ft, 2.0 ft, 2.0 ft]]
      cite: Table 3.11.6.4-2
      standing: secondary
    traffic_height.clear_offset:
      {value: 1.0 ft, symbol: x_1, title: Distance to traffic for the lower heights, cite: Table 3.11.6.4-2, standing: secondary}

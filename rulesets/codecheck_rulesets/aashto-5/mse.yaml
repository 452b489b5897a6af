add:
  clauses:
    - aashto.mse.centroid_acceleration
    - aashto.mse.effective_mass_height
    - aashto.mse.thrust_increment
    - aashto.mse.thrust_increment_forces
    - aashto.mse.effective_mass_width
  parameters:
    combination.mse.seismic.Ia:
      title: Extreme Event I, maximum vertical load factors
      limit_state: seismic
      walls: [mse]
      factors:
        {DC: dc_max, DW: dw_max, EV: ev_max, EH: eh_max, ES: es_max, LS: mse_extreme_traffic, WA: water,
         FR: friction, EQ: earthquake, PAE: mse_seismic_share, PIR: earthquake}
      cite: Table 3.4.1-1
      standing: secondary
    combination.mse.seismic.Ib:
      title: Extreme Event I, minimum vertical load factors
      limit_state: seismic
      walls: [mse]
      factors:
        {DC: dc_min, DW: dw_max, DW_vertical: dw_min, EV: ev_min, EH: eh_max, ES: es_max, ES_vertical: es_min,
         LS: mse_extreme_traffic, WA: water, FR: friction, EQ: earthquake, PAE: mse_seismic_share,
         PIR: earthquake}
      cite: Table 3.4.1-1
      standing: secondary
    combination.mse.collision.IIa:
      title: Extreme Event II, maximum vertical load factors
      limit_state: collision
      walls: [mse]
      factors:
        {DC: dc_max, DW: dw_max, EV: ev_max, EH: eh_max, ES: es_max, LS: mse_extreme_traffic, WA: water,
         FR: friction, CT: collision}
      cite: Table 3.4.1-1
      standing: secondary
    combination.mse.collision.IIb:
      title: Extreme Event II, minimum vertical load factors
      limit_state: collision
      walls: [mse]
      factors:
        {DC: dc_min, DW: dw_max, DW_vertical: dw_min, EV: ev_min, EH: eh_max, ES: es_max, ES_vertical: es_min,
         LS: mse_extreme_traffic, WA: water, FR: friction, CT: collision}
      cite: Table 3.4.1-1
      standing: secondary
    resistance_factor.mse_bearing_extreme:
      {value: 1.00, symbol: φ_b, title: Bearing of an MSE wall in an extreme event, cite: 11.5.8, standing: secondary}
    resistance_factor.steel_strip_tension_extreme:
      {value: 1.00, symbol: φ_t, title: Tension in a steel strip in an extreme event, cite: 11.5.8, standing: secondary}
    resistance_factor.steel_grid_tension_extreme:
      {value: 0.85, symbol: φ_t, title: Tension in a steel grid in an extreme event, cite: 11.5.8, standing: secondary}
    resistance_factor.geosynthetic_tension_extreme:
      {value: 1.20, symbol: φ_t, title: Tension in a geosynthetic in an extreme event,
       cite: 11.5.8, standing: secondary}
    resistance_factor.steel_pullout_seismic:
      {value: 1.20, symbol: φ_po, title: Pullout of steel in an earthquake, cite: 11.5.8, standing: secondary}
    resistance_factor.geosynthetic_pullout_seismic:
      {value: 1.20, symbol: φ_po, title: Pullout of a geosynthetic in an earthquake, cite: 11.5.8, standing: secondary}
    resistance_factor.mse_seismic_friction:
      {value: 0.8, symbol: k_F, title: Reduction factor on F* in an earthquake, cite: 11.10.7.2, standing: secondary}
    mse_extreme.static_load:
      {choice: strength, choices: [strength, extreme], title: Factors on a layer's static load in an extreme event,
       cite: 11.10.7.2, standing: secondary}
    mse_seismic.amplification:
      {value: 1.45, symbol: k_A, title: Constant of the centroid's acceleration, cite: 11.10.7.1, standing: secondary}
    mse_seismic.increment:
      {value: 0.375, symbol: k_AE, title: Dynamic increment over Am γ H², cite: 11.10.7.1, standing: secondary}
    mse_seismic.thrust_height:
      {value: 0.6, symbol: k_y, title: Height of the seismic thrust over that of the soil,
       cite: 11.10.7.1, standing: unverified}
    mse_seismic.steel_sharing:
      {choice: anchorage, choices: [anchorage, equal], title: How steel layers share the inertia,
       cite: 11.10.7.2, standing: secondary}
    mse_seismic.geosynthetic_sharing:
      {choice: anchorage, choices: [anchorage, equal], title: How geosynthetic layers share the inertia,
       cite: 11.10.7.2, standing: secondary}

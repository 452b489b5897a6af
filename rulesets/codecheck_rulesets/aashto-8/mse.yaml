add:
  clauses:
    - aashto.mse.code_seismic_coefficient
    - aashto.mse.site_class_credit
    - aashto.mse.reduction_ground
    - aashto.mse.seismic_height
    - aashto.mse.seismic_active_coefficient
    - aashto.mse.seismic_thrust
    - aashto.mse.seismic_thrust_forces
    - aashto.mse.seismic_surcharge_forces
    - aashto.mse.inertia_width
    - aashto.mse.shaken_facing_weight
  parameters:
    combination.mse.seismic.thrust:
      title: Extreme Event I, the full earth force with part of the inertia
      limit_state: seismic
      walls: [mse]
      factors:
        {DC: mse_extreme, DW: mse_extreme, EV: mse_extreme, ES: mse_extreme, LS: mse_extreme_traffic, WA: water,
         FR: friction, EQ: earthquake, PAE: earthquake, PIR: mse_seismic_share}
      cite: 11.10.7.1
      standing: secondary
    combination.mse.seismic.inertia:
      title: Extreme Event I, the full inertia with part of the earth force
      limit_state: seismic
      walls: [mse]
      factors:
        {DC: mse_extreme, DW: mse_extreme, EV: mse_extreme, ES: mse_extreme, LS: mse_extreme_traffic, WA: water,
         FR: friction, EQ: earthquake, PAEr: earthquake, PIR: earthquake}
      cite: 11.10.7.1
      standing: secondary
    combination.mse.collision.II:
      title: Extreme Event II
      limit_state: collision
      walls: [mse]
      factors:
        {DC: mse_extreme, DW: mse_extreme, EV: mse_extreme, ES: mse_extreme, EH: mse_extreme,
         LS: mse_extreme_traffic, WA: water, FR: friction, CT: collision}
      cite: Table 3.4.1-1
      standing: secondary
    load_factor.mse_extreme:
      {value: 1.00, symbol: γ_p, title: Permanent loads in an extreme event, cite: Table 3.4.1-1, standing: secondary}
    resistance_factor.mse_bearing_extreme:
      {value: 0.90, symbol: φ_b, title: Bearing of an MSE wall in an extreme event, cite: 11.5.8, standing: unverified}
    resistance_factor.steel_strip_tension_extreme:
      {value: 1.00, symbol: φ_t, title: Tension in a steel strip in an extreme event,
       cite: 11.5.8, standing: unverified}
    resistance_factor.steel_grid_tension_extreme:
      {value: 0.85, symbol: φ_t, title: Tension in a steel grid in an extreme event, cite: 11.5.8, standing: unverified}
    resistance_factor.geosynthetic_tension_extreme:
      {value: 1.20, symbol: φ_t, title: Tension in a geosynthetic in an extreme event,
       cite: 11.5.8, standing: unverified}
    resistance_factor.steel_pullout_seismic:
      {value: 1.20, symbol: φ_po, title: Pullout of steel in an earthquake, cite: 11.5.8, standing: unverified}
    resistance_factor.geosynthetic_pullout_seismic:
      {value: 1.20, symbol: φ_po, title: Pullout of a geosynthetic in an earthquake, cite: 11.5.8, standing: unverified}
    resistance_factor.mse_seismic_friction:
      {value: 0.8, symbol: k_F, title: Reduction factor on F* in an earthquake, cite: 11.10.7.2, standing: unverified}
    mse_extreme.static_load:
      {choice: extreme, choices: [strength, extreme], title: Factors on a layer's static load in an extreme event,
       cite: Table 3.4.1-1, standing: secondary}
    credit.unknown_facing_weight:
      {value: 120 psf, symbol: w_f, title: Weight of a facing that the file does not describe,
       source: codecheck, cite: review threshold, standing: project}
    mse_seismic.rock_site:
      {value: 1.2, symbol: k_AB, title: Factor on the acceleration for site classes A and B,
       cite: 11.10.7.1, standing: secondary}
    mse_seismic.sliding_movement:
      {value: 1 in, symbol: d_0, title: Minimum allowable displacement for the reduced coefficient,
       cite: 11.6.5.2.2, standing: secondary}
    mse_seismic.sliding_reduction:
      {value: 0.5, symbol: k_d, title: Factor on the coefficient of a wall that may slide,
       cite: 11.6.5.2.2, standing: secondary}
    mse_seismic.reduced_thrust:
      {value: 0.5, symbol: k_r, title: Share of the seismic thrust that acts with the whole inertia,
       cite: 11.10.7.1, standing: secondary}
    mse_seismic.thrust_height:
      {value: 1/3, symbol: k_y, title: Height of the seismic thrust over that of the soil,
       cite: 11.10.7.1, standing: secondary}
    mse_seismic.steel_sharing:
      {choice: anchorage, choices: [anchorage, equal], title: How steel layers share the inertia,
       cite: 11.10.7.2, standing: unverified}
    mse_seismic.geosynthetic_sharing:
      {choice: equal, choices: [anchorage, equal], title: How geosynthetic layers share the inertia,
       cite: 11.10.7.2, standing: unverified}

cite:
  aashto.mse.construction_applies: {article: "4.2", source: PennDOT MSE manual}
add:
  clauses:
    - aashto.mse.abutment_fill
    - aashto.mse.bare_abutment
    - aashto.mse.footing_setback
    - aashto.mse.bearing_setback
    - aashto.mse.pile_setback
    - aashto.mse.pile_abutment
    - aashto.mse.pile_abutment_forces
    - aashto.mse.pile_abutment_seismic_force
    - aashto.mse.abutment_length_on_active_zone
    - aashto.mse.abutment_load_on_active_zone
    - aashto.mse.construction_applies
    - aashto.mse.wet_footing
    - aashto.mse.construction_pressure
    - aashto.mse.construction_blanket
    - aashto.mse.abutment_layer
    - aashto.mse.abutment_tributary_band
    - aashto.mse.abutment_tributary_height
    - aashto.mse.abutment_layer_length
    - aashto.mse.abutment_coverage_ratio
    - aashto.mse.abutment_layer_loading
    - aashto.mse.abutment_lateral_profile
    - aashto.mse.abutment_lateral_coefficient
    - aashto.mse.abutment_overburden
    - aashto.mse.abutment_stress_depth
    - aashto.mse.abutment_vertical_spacing
    - aashto.mse.abutment_horizontal_stress
    - aashto.mse.abutment_reinforcement_load
    - aashto.mse.abutment_zinc_life
    - aashto.mse.abutment_steel_loss
    - aashto.mse.abutment_galvanizing
    - aashto.mse.abutment_inextensible_zone_width
    - aashto.mse.abutment_active_length
    - aashto.mse.abutment_anchorage_length
    - aashto.mse.abutment_transverse_diameter
    - aashto.mse.abutment_pullout_factor
    - aashto.mse.abutment_pullout_scale
    - aashto.mse.abutment_pullout_credit
    - aashto.mse.abutment_active_zone_weight
    - aashto.mse.abutment_total_anchorage_length
    - aashto.mse.abutment_inertia_share
    - aashto.mse.abutment_transient_load
    - aashto.mse.abutment_pullout_overburden
    - aashto.mse.abutment_unit_pullout_resistance
    - aashto.mse.abutment_pullout
    - aashto.mse.abutment_minimum_anchorage_length
    - aashto.mse.abutment_long_term_strength
    - aashto.mse.abutment_reinforcement_strength
    - aashto.mse.abutment_rupture
    - aashto.mse.abutment_reduction_factors
    - aashto.mse.abutment_stiffness_method
    - aashto.mse.abutment_fill_uniformity
    - aashto.mse.abutment_transverse_spacing
    - aashto.mse.abutment_long_term_connection_strength
    - aashto.mse.abutment_connection_load
    - aashto.mse.abutment_connection_resistance
    - aashto.mse.abutment_connection
    - aashto.mse.spread_abutment
    - aashto.mse.abutment_cover
    - aashto.mse.abutment_weights
    - aashto.mse.abutment_surcharges
    - aashto.mse.abutment_thrust
    - aashto.mse.abutment_seismic_forces
    - aashto.mse.abutment_force_list
    - aashto.mse.abutment_loads
    - aashto.mse.abutment_bearing_loads
    - aashto.mse.abutment_effective_width
    - aashto.mse.bridge_live_load_counts
    - aashto.mse.abutment_live_loads
    - aashto.mse.abutment_sliding
    - aashto.mse.abutment_eccentricity
    - aashto.mse.abutment_bearing
    - aashto.mse.bridge_forces
    - aashto.mse.tipping_loads
    - aashto.mse.bridge_reaction
    - aashto.mse.abutment_patch
    - aashto.mse.abutment_seismic_patch
    - aashto.mse.abutment_without_live_load
  parameters:
    combination.mse.construction.Ia:
      title: Casting the abutment, maximum vertical load factors
      limit_state: construction
      walls: [mse]
      factors:
        {DC: dc_max, EV: ev_max, EH: eh_max, ES: es_max, WA: water}
      source: PennDOT MSE manual
      cite: "4.2"
      standing: secondary
    combination.mse.construction.Ib:
      title: Casting the abutment, minimum vertical load factors
      limit_state: construction
      walls: [mse]
      factors:
        {DC: dc_min, EV: ev_min, EH: eh_max, ES: es_max, ES_vertical: es_min, WA: water}
      source: PennDOT MSE manual
      cite: "4.2"
      standing: secondary
    mse_abutment.construction_stage:
      {choice: omitted, choices: [checked, omitted], title: "PennDOT's construction stage for an abutment on piles",
       source: PennDOT MSE manual, cite: "4.2", standing: secondary}
    mse_abutment.construction_height:
      {value: 2 ft, symbol: h_t, title: Temporary surcharge as a height of soil,
       source: PennDOT MSE manual, cite: "4.2", standing: secondary}
    resistance_factor.mse_abutment_sliding:
      {value: 0.80, symbol: φ_τ, title: Sliding of a cast footing on the reinforced fill,
       cite: Table 10.5.5.2.2-1, standing: secondary}
    mse_abutment.service_bearing:
      {value: 4 ksf, symbol: q_ser, title: Maximum service stress under an abutment on reinforced fill,
       source: FHWA-NHI-10-025, cite: Example E5, standing: secondary}
    mse_abutment.strength_bearing:
      {value: 7 ksf, symbol: q_R, title: Factored bearing resistance of reinforced fill,
       source: FHWA-NHI-10-025, cite: Example E5, standing: secondary}
    mse_abutment.live_load:
      {choice: counted, choices: [counted, omitted], title: "The bridge's live load where it increases the eccentricity",
       cite: 3.4.1, standing: secondary}
    mse_abutment.footing_setback:
      {value: 6 in, symbol: "c_f,min", title: Minimum distance from the back of the facing to the footing,
       source: FHWA-NHI-10-024, cite: 6.1.1, standing: secondary}
    mse_abutment.bearing_setback:
      {value: 3.5 ft, symbol: "x_b,min", title: Minimum distance from the front of the facing to the bearings,
       source: FHWA-NHI-10-024, cite: 6.1.1, standing: secondary}
    mse_abutment.pile_setback:
      {value: 1.5 ft, symbol: "c_p,min", title: Minimum distance from the back of the facing to the piles,
       source: FHWA-NHI-10-024, cite: 6.1.2, standing: secondary}

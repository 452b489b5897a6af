replace:
  aashto.mse.uniform_length: penndot.mse.uniform_length
  aashto.mse.allowed_spacing: penndot.mse.allowed_spacing
  aashto.mse.active_coefficient: penndot.mse.active_coefficient
  aashto.mse.tabulated_traffic_height: penndot.mse.tabulated_traffic_height
  aashto.mse.traffic_surcharge: penndot.mse.traffic_surcharge
  aashto.mse.barrier_patch: penndot.mse.barrier_patch
  aashto.mse.thrust_increment: penndot.mse.thrust_increment
  aashto.mse.overlap: penndot.mse.overlap
  aashto.mse.interface_friction_angle: penndot.mse.interface_friction_angle
  aashto.mse.base_friction: penndot.mse.base_friction
  aashto.mse.bearing_resistance_factor: penndot.mse.bearing_resistance_factor
  aashto.mse.fill_active_coefficient: penndot.mse.fill_active_coefficient
  aashto.mse.slope_surcharge_depth: penndot.mse.slope_surcharge_depth
  aashto.mse.slope_overburden: penndot.mse.slope_overburden
  aashto.mse.connection: penndot.mse.connection
  aashto.footing.nominal_sliding_resistance: penndot.mse.nominal_sliding_resistance
  aashto.footing.bearing_loads: penndot.mse.bearing_loads
  aashto.footing.effective_width: penndot.mse.effective_width
  aashto.footing.bearing_unit_weights: penndot.mse.bearing_unit_weights
  aashto.footing.allowed_eccentricity: penndot.mse.allowed_eccentricity
  aashto.mse.internal_method: penndot.mse.internal_method
delete:
  - aashto.mse.interface_sliding
  - aashto.mse.friction_above_base
  - aashto.mse.abutment_traffic_height
  - traffic_height.abutment
  - credit.traffic_pressure
  - mse_surcharge.width_ratio
  - bearing.submerged_share
cite:
  aashto.footing.sliding: {article: D10.6.3.4, standing: agency}
  aashto.footing.computed_bearing_resistance: {article: D10.6.3.1.2a, standing: agency}
  aashto.mse.collision_force: {article: D11.10.10.2, standing: agency}
  aashto.mse.collision_load: {article: D11.10.10.2, standing: agency}
  aashto.mse.collision_pullout_load: {article: D11.10.10.2, standing: agency}
  aashto.mse.collision_pullout: {article: D11.10.10.2, standing: agency}
set:
  mse_abutment.construction_stage: {choice: checked, source: PennDOT MSE manual, cite: "4.2", standing: agency}
  resistance_factor.sliding: {open: true, most: 1, cite: Table 10.5.5.2.2-1, standing: agency}
  resistance_factor.mse_bearing: {open: true, most: 1, cite: Table 10.5.5.2.2-1, standing: agency}
  mse_collision.rupture_load: {open: true, unit: kip/ft, cite: D11.10.10.2, standing: agency}
  mse_collision.pullout_load: {open: true, unit: kip/ft, cite: D11.10.10.2, standing: agency}
  mse_embedment.level: {value: 3.0 ft, source: PennDOT, cite: BC-799M, standing: agency}
  mse_embedment.exposed: {value: 3.0 ft, source: PennDOT, cite: BC-799M, standing: agency}
  mse_sliding.interface_share:
    {value: 2/3, title: Untested interface friction angle over that of the soil, source: PennDOT MSE manual, cite: "3.2",
     standing: agency}
  load_factor.dw_min: {value: 0.75, cite: Table D3.4.1.1P-3, standing: agency}
  load_factor.mse_surcharge: {value: 1.35, source: PennDOT MSE manual, cite: "4.1.1", standing: agency}
  bearing.inclination: {choice: applied, cite: D10.6.3.1.2a, standing: agency}
  # The manual's Table 2 has no factor for EH in an earthquake, and its Section 3.5 applies the static forces.
  # EH is kept, with the factor that the table gives it elsewhere.
  combination.mse.seismic.Ia:
    factors:
      {DC: dc_max, DW: dw_max, EV: ev_max, EH: eh_max, ES: es_max, WA: water, FR: friction, EQ: earthquake,
       PAE: mse_seismic_share, PIR: earthquake}
    source: PennDOT MSE manual
    cite: "3.5"
    standing: unverified
  combination.mse.seismic.Ib:
    factors:
      {DC: dc_min, DW: dw_max, DW_vertical: dw_min, EV: ev_min, EH: eh_max, ES: es_max, ES_vertical: es_min,
       WA: water, FR: friction, EQ: earthquake, PAE: mse_seismic_share, PIR: earthquake}
    source: PennDOT MSE manual
    cite: "3.5"
    standing: unverified
  combination.mse.collision.IIa:
    factors:
      {DC: dc_max, EV: ev_max, EH: eh_max, ES: es_max, LS: mse_extreme_traffic, WA: water, FR: friction,
       CT: collision}
    cite: Table D3.4.1.1P-3
    standing: agency
  combination.mse.collision.IIb:
    factors:
      {DC: dc_min, EV: ev_min, EH: eh_max, ES: es_max, ES_vertical: es_min, LS: mse_extreme_traffic, WA: water,
       FR: friction, CT: collision}
    cite: Table D3.4.1.1P-3
    standing: agency
add:
  clauses:
    - penndot.mse.facing_mass
    - penndot.mse.bearing_factor_credit
    - penndot.mse.impact_load_credit
    - penndot.mse.upper_layer_sliding
    - penndot.mse.added_bearing_weight
    - penndot.mse.saturated_conditions
    - penndot.mse.use_restrictions
    - penndot.mse.over_excavation
    - penndot.mse.rock_bearing_resistance
    - penndot.mse.redundant_members
    - penndot.mse.traffic_in_pullout
    - penndot.mse.redundancy_load
    - penndot.mse.redundancy_pullout_load
    - penndot.mse.redundancy_rupture
    - penndot.mse.redundancy_pullout
  parameters:
    combination.mse.strength.IIIa:
      title: Strength III, maximum vertical load factors
      limit_state: strength
      walls: [mse]
      factors:
        {DC: dc_max, DW: dw_max, EV: ev_max, EH: eh_max, ES: es_max, WA: water, FR: friction}
      cite: Table D3.4.1.1P-3
      standing: agency
    combination.mse.strength.IIIb:
      title: Strength III, minimum vertical load factors
      limit_state: strength
      walls: [mse]
      factors:
        {DC: dc_min, DW: dw_max, DW_vertical: dw_min, EV: ev_min, EH: eh_max, ES: es_max, ES_vertical: es_min,
         WA: water, FR: friction}
      cite: Table D3.4.1.1P-3
      standing: agency
    traffic_height.equivalent:
      {open: true, unit: ft, symbol: h_eq, title: Equivalent height of soil for traffic, cite: Table 3.11.6.4-2, standing: agency}
    # DM4's values are open, so those in a wall file are tested against these. The last three are the parent's values.
    credit.dm4_traffic_height:
      {value: 3 ft, symbol: "h_eq,1", title: Surcharge height below which a stated one is a credit until DM4's is entered,
       source: codecheck, cite: review threshold, standing: project}
    credit.dm4_bearing_factor:
      {value: 0.65, symbol: "φ_b,0", title: Entered resistance factor for bearing above which it is a credit,
       source: codecheck, cite: review threshold, standing: project}
    credit.dm4_impact_rupture_load:
      {value: 2.0 kip/ft, symbol: "P_CT,0", title: Entered impact load for rupture below which it is a credit,
       source: codecheck, cite: review threshold, standing: project}
    credit.dm4_impact_pullout_load:
      {value: 0.5 kip/ft, symbol: "P_CT,po,0", title: Entered impact load for pullout below which it is a credit,
       source: codecheck, cite: review threshold, standing: project}
    resistance_factor.rock_bearing:
      {open: true, most: 1, symbol: φ_b, title: Bearing on rock, cite: Table 10.5.5.2.2-1, standing: agency}
    mse_earth_pressure.least_fluid_weight:
      {value: 35 pcf, symbol: γ_eq, title: Minimum equivalent fluid unit weight, source: PennDOT MSE manual, cite: "3.0",
       standing: agency}
    mse_spacing.geosynthetic:
      {value: 2.0 ft, symbol: S_g, title: Maximum spacing of geosynthetics, cite: D11.10.6.2.1, standing: agency}
    clay_sliding.adhesion_slope:
      {value: 0.21, symbol: k_ca, title: Adhesion gained with cohesion, cite: D10.6.3.4, standing: agency}
    clay_sliding.adhesion_intercept:
      {value: 0.27 tsf, symbol: c_a0, title: Constant of the adhesion, cite: D10.6.3.4, standing: agency}
    clay_sliding.greatest_adhesion:
      {value: 1.0 tsf, symbol: "c_a,max", title: Maximum adhesion, cite: D10.6.3.4, standing: agency}
    bearing.dense_from:
      {value: 37 deg, symbol: ϕ_d, title: Friction angle from which the second groundwater equation holds,
       cite: D10.6.3.1.2gP, standing: agency}
    load_factor.redundancy_horizontal:
      {value: 1.1, symbol: γ_EH, title: Horizontal stress in the redundancy check,
       cite: D11.10.6.4.5P, standing: agency}
    load_factor.redundancy_vertical:
      {value: 1.0, symbol: γ_EV, title: Vertical stress in the redundancy check, cite: D11.10.6.4.5P, standing: agency}

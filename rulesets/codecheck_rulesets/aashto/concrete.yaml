# Concrete cantilever walls: the loads. See also newmark.yaml and reinforced-concrete.yaml.
walls: [concrete_cantilever]
add:
  clauses:
    # The section and its weights
    - aashto.concrete.stem_back
    - aashto.concrete.heel_length
    - aashto.concrete.backfill_surface
    - aashto.concrete.outline
    - aashto.concrete.base_width
    - aashto.concrete.base_depth
    - aashto.concrete.lost_depth
    - aashto.concrete.base_level
    - aashto.concrete.base_friction
    - aashto.concrete.foundation_soil
    - aashto.concrete.bearing_resistance_factor
    - aashto.concrete.water_levels
    - aashto.concrete.level_water_credit
    - aashto.concrete.concrete_weights
    - aashto.concrete.soil_weights
    - aashto.concrete.backslope_weights
    - aashto.concrete.barrier_weight
    - aashto.concrete.saturation_weights
    - aashto.concrete.weight_forces
    - aashto.concrete.removable_soil
    - aashto.concrete.removable_forces
    # Thrusts on the wall
    - aashto.concrete.plane
    - aashto.concrete.cohesion_credit
    - aashto.concrete.wall_friction_credit
    - aashto.concrete.steep_backslope
    - aashto.concrete.critical_wedge
    - aashto.concrete.active_thrust_angle
    - aashto.concrete.at_rest_coefficient
    - aashto.concrete.active_coefficient
    - aashto.concrete.active_thrust
    - aashto.concrete.earth_parts
    - aashto.concrete.traffic_pressure
    - aashto.concrete.traffic_surcharge
    - aashto.concrete.traffic_edge
    - aashto.concrete.traffic_reach
    - aashto.concrete.traffic_thrust
    - aashto.concrete.traffic_parts
    - aashto.concrete.buoyant_relief
    - aashto.concrete.water_parts
    - aashto.concrete.thrust_forces
    - aashto.concrete.traffic_weight
    - aashto.concrete.water_forces
    # Passive resistance
    - aashto.concrete.passive_zone
    - aashto.concrete.passive_slope
    - aashto.concrete.soil_block
    - aashto.concrete.weight_below_base
    - aashto.concrete.soil_block_forces
    - aashto.concrete.moment_below_base
    - aashto.concrete.passive_angle
    - aashto.concrete.passive_coefficient
    - aashto.concrete.given_coefficients
    - aashto.concrete.passive_pressure
    - aashto.concrete.seismic_passive_coefficient
    - aashto.concrete.seismic_passive_pressure
    - aashto.concrete.passive_force
    - aashto.concrete.passive_factor
    - aashto.concrete.passive_resistance
    - aashto.concrete.undrained_passive_resistance
    # A resultant behind the middle of the base
    - aashto.concrete.backward_loads
    - aashto.concrete.backward_eccentricity
    - aashto.concrete.backward_bearing
    # Earthquake
    - aashto.concrete.design_earthquake
    - aashto.concrete.has_earthquake
    - aashto.concrete.peak_coefficient
    - aashto.concrete.horizontal_coefficient
    - aashto.concrete.seismic_wedge
    - aashto.concrete.seismic_thrust
    - aashto.concrete.seismic_parts
    - aashto.concrete.seismic_traffic_parts
    - aashto.concrete.inertia_force
    - aashto.concrete.seismic_forces
    - aashto.concrete.sliding_waiver
    # Collision
    - aashto.concrete.has_collision
    - aashto.concrete.collision_spread
    - aashto.concrete.collision_force
    - aashto.concrete.collision_forces
    - aashto.concrete.collision_credit
    # For an engineer
    - aashto.concrete.drainage
    - aashto.concrete.seismic_design
    - aashto.concrete.footing_on_slope
    - aashto.concrete.wind_on_stem
    - aashto.concrete.ground_in_place
    - aashto.concrete.ground_removed
  parameters:
    combination.concrete.strength.IV:
      title: Strength IV
      limit_state: strength
      walls: [aashto.footing]
      not_for: [mse]
      factors: {DC: dc_strength_iv, EV: ev_max, EH: eh_max, EH0: at_rest_max, WA: water}
      cite: Table 3.4.1-1
      standing: secondary
    load_factor.dc_strength_iv:
      {value: 1.50, symbol: γ_DC, title: Dead load (DC) at Strength IV, cite: Table 3.4.1-2, standing: secondary}
    load_factor.concrete_whole:
      {value: 1.0, symbol: s, title: Full value of a seismic force,
       source: AASHTO LRFD 8th, cite: 11.6.5.1, standing: secondary}
    load_factor.concrete_seismic_traffic:
      {value: 0.50, symbol: γ_EQ, title: "Live load at Extreme Event I, as the commentary suggests",
       cite: 3.4.1, standing: secondary}
    load_factor.concrete_collision_traffic:
      {value: 0.50, symbol: γ_LS, title: Live load at Extreme Event II, cite: Table 3.4.1-1, standing: secondary}

    concrete_backslope.safety_factor:
      {value: 1.3, symbol: FS_b, title: Safety factor of a cohesive bank on a plane wedge,
       source: codecheck, cite: review threshold, standing: project}
    concrete_wind.parapet_height:
      {value: 4 ft, symbol: h_p, title: Height of stem above the backfill up to which wind is neglected,
       source: codecheck, cite: review threshold, standing: project}
    concrete_traffic.reach:
      {value: 1/2, symbol: r_q, title: Distance over wall height within which a surcharge applies,
       cite: 3.11.6.4, standing: secondary}
    concrete_passive.wedge_friction:
      {value: 1/2, symbol: r_δ, title: Maximum δ/ϕ for a plane passive wedge, cite: 3.11.5.4, standing: secondary}
    concrete_passive.spiral_friction:
      {value: 0.7, symbol: r_δ, title: Maximum δ/ϕ for the log spiral fit,
       cite: Figure 3.11.5.4-1, standing: secondary}
    concrete_passive.shallow_depth:
      {value: 5 ft, symbol: D_s, title: Embedment below which seismic passive pressure is the static one,
       source: AASHTO LRFD 8th, cite: 11.6.5.5, standing: secondary}
    concrete_passive.fit_from:
      {value: 32.5 deg, symbol: ϕ_min, title: Minimum friction angle at which the seismic fit matches the chart,
       source: AASHTO LRFD 8th, cite: Figure A11.4-2, standing: unverified}
    concrete_passive.fit_to:
      {value: 35 deg, symbol: ϕ_max, title: Maximum friction angle at which the seismic fit matches the chart,
       source: AASHTO LRFD 8th, cite: Figure A11.4-2, standing: unverified}
    concrete_collision.spread:
      {value: 1, symbol: m, title: "Distribution of an impact to each side, per unit of depth",
       source: Colorado DOT BDM, cite: Example 11, standing: unverified}

    concrete_seismic.moving_share:
      {value: 0.5, symbol: r_m, title: Fraction of kh0 for a wall that may displace,
       source: AASHTO LRFD 8th, cite: 11.6.5.2.2, standing: secondary}
    concrete_seismic.movement:
      {value: 2 in, symbol: d_m, title: Acceptable displacement that permits a reduced kh,
       source: AASHTO LRFD 8th, cite: 11.6.5.2.2, standing: secondary}

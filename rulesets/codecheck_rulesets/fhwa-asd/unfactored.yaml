format: 1
name: aashto-5-unfactored
title: The loads, geometry and soil mechanics of AASHTO LRFD, 5th edition
source: AASHTO LRFD 5th
include:
  - ../aashto/articles-footing.yaml
  - ../aashto/articles-concrete.yaml
  - ../aashto/articles-mse.yaml
  - ../aashto/articles-stability.yaml
  - ../aashto/mse-dimensions.yaml
  - ../aashto/mse-external.yaml
  - ../aashto/mse-internal.yaml
  - ../aashto/earth-pressure.yaml
  - ../aashto/footing.yaml
  - ../aashto/given-values.yaml
  - ../aashto/stability.yaml
add:
  clauses:
    - aashto.mse.traffic_surcharge
    - aashto.mse.top_block_height
    - aashto.mse.overlap_length
    - aashto.mse.overlap_grip
    - aashto.mse.minimum_overlap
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
    - aashto.concrete.passive_zone
    - aashto.concrete.passive_slope
    - aashto.concrete.soil_block
    - aashto.concrete.weight_below_base
    - aashto.concrete.soil_block_forces
    - aashto.concrete.passive_angle
    - aashto.concrete.passive_coefficient
    - aashto.concrete.given_coefficients
    - aashto.concrete.drainage
    - aashto.concrete.footing_on_slope
    - aashto.concrete.wind_on_stem
    - aashto.concrete.ground_in_place
    - aashto.concrete.ground_removed
  parameters:
    traffic_height.along_wall:
      title: Equivalent height of soil by wall height, for traffic at the wall and at traffic_height.clear_offset or more
      rows: [[5 ft, 5.0 ft, 2.0 ft], [10 ft, 3.5 ft, 2.0 ft], [20 ft, 2.0 ft, 2.0 ft]]
      cite: Table 3.11.6.4-2
      standing: secondary
    traffic_height.clear_offset:
      {value: 1.0 ft, symbol: x_1, title: Distance to traffic for the lower heights,
       cite: Table 3.11.6.4-2, standing: secondary}
    mse_spacing.block_top:
      {value: 1.5, symbol: k_u, title: Maximum depth of the top layer over the depth of a block,
       source: FHWA-NHI-10-024, cite: 4.4.7.d, standing: secondary}
    mse_facing.least_overlap:
      {value: 3 ft, symbol: "L_o,min", title: Minimum overlap of a wrapped face, cite: 11.10.6.4.4b, standing: secondary}
    mse_pullout.overlap:
      {value: 2/3, symbol: C_o, title: F* of an untested overlap over tan ϕ, cite: 11.10.6.4.4b, standing: secondary}
    mse_pullout.tested_overlap:
      {value: 0.7, symbol: C_o, title: F* of an overlap over the tested tan ρ, cite: 11.10.6.4.4b, standing: secondary}
    concrete_backslope.safety_factor:
      {value: 1.3, symbol: FS_b, title: Safety factor of a cohesive bank on a plane wedge,
       source: codecheck, cite: review threshold, standing: project}
    concrete_wind.parapet_height:
      {value: 4 ft, symbol: h_p, title: Height of stem above the backfill up to which wind is neglected,
       source: codecheck, cite: review threshold, standing: project}
    concrete_traffic.reach:
      {value: 1/2, symbol: r_q, title: Distance over height within which traffic presses in full,
       cite: 3.11.6.4, standing: secondary}
    concrete_passive.wedge_friction:
      {value: 1/2, symbol: r_δ, title: Maximum δ/ϕ for a plane passive wedge, cite: 3.11.5.4, standing: secondary}
    concrete_passive.spiral_friction:
      {value: 0.7, symbol: r_δ, title: Maximum δ/ϕ for the log spiral fit,
       cite: Figure 3.11.5.4-1, standing: secondary}

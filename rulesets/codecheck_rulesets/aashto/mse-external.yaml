add:
  clauses:
    - aashto.mse.backslope_shape
    - aashto.mse.backslope_angle
    - aashto.mse.thrust_angle
    - aashto.mse.thrust_height
    - aashto.mse.active_coefficient
    - aashto.mse.active_thrust
    - aashto.mse.soil_forces
    - aashto.mse.backslope_force
    - aashto.mse.tabulated_traffic_height
    - aashto.mse.abutment_traffic_height
    - aashto.mse.traffic_pressure
    - aashto.mse.abutment_traffic_pressure
    - aashto.mse.traffic_width
    - aashto.mse.traffic_weight
    - aashto.mse.traffic_thrust
    - aashto.mse.traffic_forces
    - aashto.mse.pavement_pressure
    - aashto.mse.pavement_blanket
    - aashto.mse.blanket_forces
    - aashto.mse.concentrated_patches
    - aashto.mse.barrier_patch
    - aashto.mse.patch_forces
    - aashto.mse.standing_water
    - aashto.mse.water_forces
    - aashto.mse.level_water_credit
    - aashto.mse.cohesion_credit
    - aashto.mse.base_friction
    - aashto.mse.friction_above_base
    - aashto.mse.default_interface_angle
    - aashto.mse.interface_friction_angle
    - aashto.mse.continuous_layers
    - aashto.mse.interface_sliding
    - aashto.mse.flexible_base
    - aashto.mse.base_depth
    - aashto.mse.base_level
    - aashto.mse.foundation_soil
    - aashto.mse.bearing_resistance_factor
  parameters:
    resistance_factor.mse_bearing:
      {value: 0.65, symbol: φ_b, title: Bearing of an MSE wall, cite: Table 11.5.7-1, standing: secondary}
    mse_sliding.interface_share:
      {value: 2/3, symbol: k_ρ, title: Default interface friction angle over that of the fill,
       cite: 11.10.5.3, standing: secondary}
    mse_sliding.continuous_coverage:
      {value: 0.9, symbol: "R_c,0", title: Coverage ratio from which a layer counts as continuous,
       source: codecheck, cite: review threshold, standing: project}
    traffic_height.abutment:
      title: Equivalent height of soil for traffic behind an abutment
      rows: [[5 ft, 4.0 ft], [10 ft, 3.0 ft], [20 ft, 2.0 ft]]
      cite: Table 3.11.6.4-1
      standing: secondary
    mse_water.differential_head:
      {value: 3 ft, symbol: Δh_w, title: Minimum differential head on a wall along a stream,
       cite: 11.10.10.3, standing: unverified}

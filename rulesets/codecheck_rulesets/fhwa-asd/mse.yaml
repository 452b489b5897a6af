replace:
  aashto.mse.default_interface_angle: fhwa.mse.default_interface_angle
  aashto.mse.minimum_length: fhwa.mse.minimum_length
  aashto.footing.bearing_depth: fhwa.asd_mse.bearing_depth
set:
  mse_grid.spacing_limit: {choice: required, source: FHWA-NHI-10-024, cite: 3.4.2, standing: secondary}
  mse_embedment.level: {value: 2.0 ft, source: FHWA-NHI-10-024, cite: Table 2-2, standing: secondary}
  mse_pullout.traffic: {choice: included, source: FHWA-NHI-10-025, cite: Appendix E, standing: secondary}
add:
  clauses:
    - fhwa.asd_mse.no_abutment
    - fhwa.asd_mse.interface_sliding
    - fhwa.mse.lateral_squeeze
    - fhwa.mse.wide_grid_credit
    - fhwa.asd_mse.internal_factors
    - fhwa.asd_mse.allowable_tension
    - fhwa.asd_mse.rupture
    - fhwa.asd_mse.connection
    - fhwa.asd_mse.pullout_resistance
    - fhwa.asd_mse.pullout_safety_factor
    - fhwa.asd_mse.pullout
    - fhwa.asd_mse.overlap
    - fhwa.asd_mse.facing_design
    - fhwa.asd_mse.collision
  parameters:
    mse_length.floor:
      {value: 8 ft, symbol: L_0, title: Minimum length for compaction,
       source: FHWA-NHI-10-024, cite: 4.4.3, standing: secondary}
    mse_bearing.embedment:
      {choice: omitted, choices: [counted, omitted], title: The embedment term under an MSE wall,
       source: FHWA-NHI-10-025, cite: Example E2, standing: secondary}
    allowable_stress.steel_strip:
      {value: 0.55, symbol: k_y, title: Allowable over yield stress in a strip, cite: tension, standing: secondary}
    allowable_stress.steel_grid:
      {value: 0.48, symbol: k_y, title: Allowable over yield stress in a grid, cite: tension, standing: secondary}
    safety_factor.geosynthetic:
      {value: 1.5, symbol: FS_t, title: Factor of safety on a geosynthetic's long-term strength,
       cite: tension, standing: unverified}
    safety_factor.pullout:
      {value: 1.5, symbol: "FS_po,min", title: Minimum factor of safety against pullout, cite: pullout, standing: unverified}
    mse_squeeze.strength_ratio:
      {value: 3, symbol: n_sq, title: Maximum weight of the wall over the undrained strength of its foundation,
       source: FHWA-NHI-10-024, cite: 4.4.6.c, standing: secondary}
    mse_grid.longitudinal_spacing:
      {value: 6 in, symbol: "S_l,0", title: Maximum spacing of longitudinal wires for the default α,
       source: FHWA-NHI-10-024, cite: Table 3-6, standing: secondary}

walls: [mse]
add:
  clauses:
    - aashto.mse.base_width
    - aashto.mse.minimum_length
    - aashto.mse.uniform_length
    - aashto.mse.embedment
    - aashto.mse.bench
    - aashto.mse.lowest_layer
    - aashto.mse.vertical_spacing
    - aashto.mse.end_spacing
    - aashto.mse.fill_friction_angle
    - aashto.mse.fill_chemistry
    - aashto.mse.drainage
    - aashto.mse.seismic_design
    - aashto.mse.active_coefficient
    - aashto.mse.active_thrust
    - aashto.mse.traffic_pressure
    - aashto.mse.soil_forces
    - aashto.mse.traffic_forces
    - aashto.mse.base_friction
    - aashto.mse.flexible_base
    - aashto.mse.base_depth
    - aashto.mse.base_level
    - aashto.mse.foundation_soil
    - aashto.mse.bearing_resistance_factor
    - aashto.mse.layer
    - aashto.mse.tributary_height
    - aashto.mse.fill_active_coefficient
    - aashto.mse.fill_traffic_pressure
    - aashto.mse.lateral_coefficient
    - aashto.mse.overburden
    - aashto.mse.reinforcement_load
    - aashto.mse.pullout_load
    - aashto.mse.zinc_life
    - aashto.mse.steel_loss
    - aashto.mse.coverage_ratio
    - aashto.mse.layer_length
    - aashto.mse.pullout_scale
    - aashto.mse.reinforcement_strength
    - aashto.mse.anchorage_length
    - aashto.mse.transverse_diameter
    - aashto.mse.pullout_factor
    - aashto.mse.unit_pullout_resistance
    - aashto.mse.required_anchorage_length
    - aashto.mse.pullout
    - aashto.mse.minimum_anchorage_length
    - aashto.mse.long_term_strength
    - aashto.mse.long_term_connection_strength
    - aashto.mse.rupture
    - aashto.mse.connection
    - aashto.mse.panel_resistance
    - aashto.mse.facing_pressure
    - aashto.mse.facing_bands
    - aashto.mse.facing_flexure
    - aashto.mse.facing_shear
    - aashto.mse.facing_overhang_flexure
    - aashto.mse.facing_overhang_shear
  parameters:
    mse_length.height_ratio:
      {value: 0.70, symbol: k_L, title: Least length over height, cite: 11.10.2.1, standing: secondary}
    mse_embedment.level:
      {value: 1.0 ft, symbol: d_0, title: Least embedment on level ground, cite: 11.10.2.2, standing: secondary}
    mse_embedment.exposed:
      {value: 2.0 ft, symbol: d_0, title: Least embedment on a slope or where the toe may be lost, cite: 11.10.2.2, standing: secondary}
    mse_embedment.sloping_from:
      {value: "4H:1V", symbol: β_0, title: Ground that counts as sloping, cite: 11.10.2.2, standing: secondary}
    mse_embedment.below_scour:
      {value: 2.0 ft, symbol: d_1, title: Least embedment below scour, cite: 11.10.2.2, standing: secondary}
    mse_embedment.bench:
      {value: 4.0 ft, symbol: b_min, title: Least bench above a slope, cite: 11.10.2.2, standing: secondary}
    mse_spacing.greatest:
      {value: 32 in, symbol: S_max, title: Greatest vertical spacing, cite: 11.10.6.2.1, standing: secondary}
    mse_fill.untested_friction:
      {value: 34 deg, symbol: ϕ_max, title: Greatest friction angle without tests, cite: 11.10.6.2, standing: secondary}
    mse_fill.tested_friction:
      {value: 40 deg, symbol: ϕ_max, title: Greatest friction angle with tests, cite: 11.10.6.2, standing: secondary}
    load_factor.mse_fill:
      {value: 1.35, symbol: γ_EV, title: Soil weight in internal checks, cite: Table 3.4.1-2, standing: secondary}
    load_factor.mse_traffic:
      {value: 1.35, symbol: γ_LS, title: Traffic in internal checks, cite: 11.10.6.2.1, standing: secondary}
    resistance_factor.mse_bearing:
      {value: 0.65, symbol: φ_b, title: Bearing of an MSE wall, cite: Table 11.5.7-1, standing: secondary}
    resistance_factor.steel_grid_tension:
      {value: 0.65, symbol: φ_t, title: Tension in a steel grid on rigid facing, cite: Table 11.5.7-1, standing: secondary}
    resistance_factor.steel_pullout:
      {value: 0.90, symbol: φ_po, title: Pullout of steel, cite: Table 11.5.7-1, standing: secondary}
    stress_ratio.grid_top:
      {value: 2.5, symbol: K_0, title: kr/ka for a steel grid at the top, cite: Figure 11.10.6.2.1-3, standing: secondary}
    stress_ratio.steel_deep:
      {value: 1.2, symbol: K_20, title: kr/ka for steel at depth, cite: Figure 11.10.6.2.1-3, standing: secondary}
    stress_ratio.depth:
      {value: 20 ft, symbol: z_20, title: Depth below which kr/ka is constant, cite: Figure 11.10.6.2.1-3, standing: secondary}
    active_zone.top_width:
      {value: 0.3, symbol: c_1, title: Width of the active zone over height for steel, cite: Figure 11.10.6.3.1-1, standing: secondary}
    active_zone.slope:
      {value: 0.6, symbol: c_2, title: Slope of the active zone's lower boundary for steel, cite: Figure 11.10.6.3.1-1, standing: secondary}
    mse_pullout.grid_top:
      {value: 20, symbol: N_0, title: F* over t/St at the top, cite: Figure 11.10.6.3.2-1, standing: secondary}
    mse_pullout.grid_deep:
      {value: 10, symbol: N_20, title: F* over t/St at depth, cite: Figure 11.10.6.3.2-1, standing: secondary}
    mse_pullout.depth:
      {value: 20 ft, symbol: z_20, title: Depth below which F* is constant, cite: Figure 11.10.6.3.2-1, standing: secondary}
    mse_pullout.steel_scale:
      {value: 1.0, symbol: α, title: Scale effect for steel, cite: Table 11.10.6.3.2-1, standing: secondary}
    mse_pullout.surfaces:
      {value: 2, symbol: C, title: Surface geometry factor, cite: 11.10.6.3.2, standing: secondary}
    mse_pullout.least_anchorage:
      {value: 3.0 ft, symbol: "L_e,min", title: Least length behind the active zone, cite: 11.10.6.3.2, standing: secondary}
    corrosion.early_period:
      {value: 2 yr, symbol: t_1, title: First period of zinc loss, cite: 11.10.6.4.2a, standing: secondary}
    corrosion.early_zinc_rate:
      {value: 0.58 mil/yr, symbol: r_1, title: Zinc loss in the first period, cite: 11.10.6.4.2a, standing: secondary}
    corrosion.zinc_rate:
      {value: 0.16 mil/yr, symbol: r_2, title: Zinc loss afterwards, cite: 11.10.6.4.2a, standing: secondary}
    corrosion.steel_rate:
      {value: 0.47 mil/yr, symbol: r_s, title: Steel loss from each side, cite: 11.10.6.4.2a, standing: secondary}
    mse_panel.flexure_factor:
      {value: 0.90, symbol: φ_f, title: Flexure of a tension-controlled section, cite: 5.5.4.2, standing: secondary}
    mse_panel.shear_factor:
      {value: 0.90, symbol: φ_v, title: Shear in concrete, cite: 5.5.4.2, standing: secondary}
    mse_panel.compression_factor:
      {value: 0.75, symbol: φ_c, title: Flexure of a compression-controlled section, cite: 5.5.4.2, standing: unverified}
    mse_panel.tension_controlled_strain:
      {value: 0.005, symbol: ε_tl, title: Strain of a tension-controlled section, cite: 5.5.4.2, standing: secondary}
    mse_panel.crushing_strain:
      {value: 0.003, symbol: ε_cu, title: Crushing strain of concrete, cite: 5.6.2.1, standing: secondary}
    mse_panel.steel_modulus:
      {value: 29000 ksi, symbol: E_s, title: Modulus of the bars, cite: Section 5, standing: secondary}
    mse_panel.block_stress:
      {value: 0.85, symbol: α_1, title: Stress of the compression block over f′c, cite: 5.6.3.1.1, standing: secondary}
    mse_panel.block_ratio:
      {value: 0.85, symbol: β_1, title: Depth of the compression block over that of the neutral axis, cite: 5.6.3.1.1, standing: secondary}
    mse_panel.ordinary_strength:
      {value: 4 ksi, symbol: f′_c0, title: Strength up to which that ratio holds, cite: 5.6.3.1.1, standing: secondary}
    mse_panel.shear_coefficient:
      {value: 0.0316, symbol: k_v, title: Shear strength over β √f′c in ksi, cite: 5.7.3.3, standing: secondary}
    mse_panel.shear_beta:
      {value: 2.0, symbol: β, title: Shear factor of the simplified procedure, cite: 5.7.3.4.1, standing: secondary}
    mse_panel.block_ratios:
      title: That ratio for stronger concrete
      rows: [[4 ksi, 0.85], [8 ksi, 0.65]]
      cite: Section 5
      standing: unverified
    mse_embedment.height_ratio:
      title: Least embedment over height, by the slope in front
      rows: [[0 deg, 1/20], ["3H:1V", 1/10], ["2H:1V", 1/7], ["1.5H:1V", 1/5]]
      cite: Table C11.10.2.2-1
      standing: secondary

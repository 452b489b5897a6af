add:
  clauses:
    - aashto.mse.layer
    - aashto.mse.tributary_band
    - aashto.mse.tributary_height
    - aashto.mse.layer_length
    - aashto.mse.coverage_ratio
    - aashto.mse.internal_method
    - aashto.mse.stiffness_method
    - aashto.mse.fill_active_coefficient
    - aashto.mse.fill_traffic_pressure
    - aashto.mse.slope_surcharge_depth
    - aashto.mse.mechanical_cover
    - aashto.mse.rigid_block
    - aashto.mse.internal_factors
    - aashto.mse.layer_loading
    - aashto.mse.lateral_profile
    - aashto.mse.lateral_coefficient
    - aashto.mse.overburden
    - aashto.mse.stress_depth
    - aashto.mse.horizontal_stress
    - aashto.mse.reinforcement_load
    - aashto.mse.pullout_stress
    - aashto.mse.pullout_load
    - aashto.mse.zinc_life
    - aashto.mse.steel_loss
    - aashto.mse.galvanizing
    - aashto.mse.surcharge_slabs
    - aashto.mse.inextensible_zone_width
    - aashto.mse.extensible_zone_slope
    - aashto.mse.active_length
    - aashto.mse.anchorage_length
    - aashto.mse.transverse_diameter
    - aashto.mse.pullout_factor
    - aashto.mse.pullout_scale
    - aashto.mse.fill_uniformity
    - aashto.mse.transverse_spacing
    - aashto.mse.slope_overburden
    - aashto.mse.pullout_overburden
    - aashto.mse.unit_pullout_resistance
    - aashto.mse.required_anchorage_length
    - aashto.mse.pullout
    - aashto.mse.minimum_anchorage_length
    - aashto.mse.long_term_strength
    - aashto.mse.reinforcement_strength
    - aashto.mse.rupture
    - aashto.mse.reduction_factors
    - aashto.mse.long_term_connection_strength
    - aashto.mse.connection_load
    - aashto.mse.connection_resistance
    - aashto.mse.connection
    - aashto.mse.layers_without_groundwater
    - aashto.mse.pullout_credit
    - aashto.mse.design_life_credit
  parameters:
    load_factor.mse_fill:
      {value: 1.35, symbol: γ_EV, title: Soil weight in internal checks, cite: Table 3.4.1-2, standing: secondary}
    load_factor.mse_traffic:
      {value: 1.35, symbol: γ_LS, title: Traffic in internal checks, cite: 11.10.6.2.1, standing: secondary}
    load_factor.mse_surcharge:
      {value: 1.50, symbol: γ_ES, title: Permanent surcharge in internal checks,
       cite: Table 3.4.1-2, standing: secondary}
    resistance_factor.steel_grid_tension:
      {value: 0.65, symbol: φ_t, title: Tension in a steel grid on rigid facing, cite: Table 11.5.7-1, standing: secondary}
    resistance_factor.steel_strip_tension:
      {value: 0.75, symbol: φ_t, title: "Tension in a steel strip, or a grid on flexible facing",
       cite: Table 11.5.7-1, standing: secondary}
    resistance_factor.geosynthetic_tension:
      {value: 0.90, symbol: φ_t, title: Tension in a geosynthetic, cite: Table 11.5.7-1, standing: secondary}
    resistance_factor.steel_pullout:
      {value: 0.90, symbol: φ_po, title: Pullout of steel, cite: Table 11.5.7-1, standing: secondary}
    resistance_factor.geosynthetic_pullout:
      {value: 0.90, symbol: φ_po, title: Pullout of a geosynthetic, cite: Table 11.5.7-1, standing: secondary}
    mse_surcharge.width_ratio:
      {value: 0.7, symbol: k_S, title: Minimum width over height across which a backslope is averaged,
       source: FHWA-NHI-10-024, cite: 4.4.7.c, standing: secondary}
    stress_ratio.strip_top:
      {value: 1.7, symbol: K_0, title: kr/ka for a steel strip at the top,
       cite: Figure 11.10.6.2.1-3, standing: secondary}
    stress_ratio.geosynthetic:
      {value: 1.0, symbol: K_g, title: kr/ka for a geosynthetic, cite: Figure 11.10.6.2.1-3, standing: secondary}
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
      {value: 3.0 ft, symbol: "L_e,min", title: Minimum embedment length in the resistant zone, cite: 11.10.6.3.2, standing: secondary}
    mse_pullout.ribbed_base:
      {value: 1.2, symbol: F*_b, title: "F* of a ribbed strip at the top, before log Cu is added",
       cite: Figure 11.10.6.3.2-1, standing: secondary}
    mse_pullout.ribbed_top:
      {value: 2.0, symbol: F*_max, title: Maximum F* of a ribbed strip,
       cite: Figure 11.10.6.3.2-1, standing: secondary}
    mse_pullout.assumed_uniformity:
      {value: 4, symbol: C_u, title: Uniformity coefficient where none is given,
       source: FHWA-NHI-10-024, cite: 3.4.2, standing: secondary}
    mse_pullout.least_uniformity:
      {value: 4, symbol: "C_u,min", title: Minimum uniformity coefficient for the default F*,
       cite: 11.10.6.3.2, standing: secondary}
    mse_pullout.smooth_strip:
      {value: 0.4, symbol: F*_s, title: F* of a smooth strip, cite: Figure 11.10.6.3.2-1, standing: secondary}
    mse_pullout.geosynthetic:
      {value: 0.67, symbol: C_i, title: F* of a geosynthetic over tan ϕ,
       cite: Figure 11.10.6.3.2-1, standing: secondary}
    mse_pullout.geogrid_scale:
      {value: 0.8, symbol: α, title: Scale effect for a geogrid, cite: Table 11.10.6.3.2-1, standing: secondary}
    mse_pullout.geotextile_scale:
      {value: 0.6, symbol: α, title: Scale effect for a geotextile, cite: Table 11.10.6.3.2-1, standing: secondary}
    mse_pullout.traffic:
      {choice: excluded, choices: [excluded, included], title: Traffic in the load for pullout,
       cite: 11.10.6.3.2, standing: secondary}
    corrosion.early_period:
      {value: 2 yr, symbol: t_1, title: First period of zinc loss, cite: 11.10.6.4.2a, standing: secondary}
    corrosion.early_zinc_rate:
      {value: 0.58 mil/yr, symbol: r_1, title: Zinc loss in the first period, cite: 11.10.6.4.2a, standing: secondary}
    corrosion.zinc_rate:
      {value: 0.16 mil/yr, symbol: r_2, title: Zinc loss after the first period, cite: 11.10.6.4.2a, standing: secondary}
    corrosion.steel_rate:
      {value: 0.47 mil/yr, symbol: r_s, title: Corrosion rate of steel on each side, cite: 11.10.6.4.2a, standing: secondary}
    mse_geosynthetic.least_reduction:
      {value: 1.1, symbol: RF_0, title: Minimum factor for installation damage and for durability,
       cite: 11.10.6.4.3b, standing: secondary}
    mse_geosynthetic.method:
      {choice: simplified, choices: [simplified, stiffness], title: Method for the load in geosynthetics,
       cite: 11.10.6.2.1, standing: secondary}
    mse_durability.minimum_zinc:
      {value: 85 um, symbol: "t_z,0", title: "Minimum thickness of zinc, 2 oz/ft²", cite: 11.10.6.4.2a, standing: secondary}
    mse_durability.temporary_life:
      {value: 3 yr, symbol: t_temp, title: Maximum design life of a temporary wall, cite: 11.5.1, standing: secondary}
    mse_grid.maximum_spacing:
      {value: 24 in, symbol: "S_t,0", title: Maximum spacing of transverse wires for the default F*,
       source: FHWA-NHI-10-024, cite: 3.4.2, standing: secondary}
    mse_grid.minimum_spacing:
      {value: 6 in, symbol: "S_t,min", title: Minimum spacing of transverse wires for the default F*,
       source: FHWA-NHI-10-024, cite: 3.4.2, standing: secondary}
    mse_grid.spacing_limit:
      {choice: advisory, choices: [advisory, required], title: "FHWA's limit on the spacing of transverse wires",
       source: codecheck, cite: review threshold, standing: project}
    mse_slab.heavy_from:
      {value: 500 psf, symbol: q_slab, title: Pressure from which a dead load moves the boundary of the active zone,
       source: codecheck, cite: review threshold, standing: project}
    credit.select_fill_friction:
      {value: 30 deg, symbol: ϕ_sel, title: Friction angle of the fill below which the default F* of steel is tested,
       source: codecheck, cite: review threshold, standing: project}

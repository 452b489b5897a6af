replace:
  aashto.mse.minimum_length: caltrans.mse.minimum_length
  aashto.mse.zinc_life: caltrans.mse.zinc_life
  aashto.mse.transverse_diameter: caltrans.mse.transverse_diameter
  aashto.mse.abutment_zinc_life: caltrans.mse.abutment_zinc_life
  aashto.mse.abutment_transverse_diameter: caltrans.mse.abutment_transverse_diameter
delete:
  - corrosion.early_period
  - corrosion.early_zinc_rate
  - corrosion.zinc_rate
set:
  mse_embedment.height_ratio:
    rows: [[0 deg, 1/10], ["3H:1V", 1/10], ["2H:1V", 1/7], ["1.5H:1V", 1/5]]
    cite: 11.10.2.2
    standing: agency
  mse_embedment.level: {value: 2.0 ft, cite: 11.10.2.2, standing: agency}
  load_factor.mse_traffic: {value: 1.75, source: Caltrans BDP, cite: 11.2.5.3.8.3, standing: agency}
  resistance_factor.steel_grid_tension: {value: 0.80, cite: Table 11.5.7-1, standing: agency}
  # California's factors for these were not read. They keep AASHTO's values, which are no higher than those recalled.
  resistance_factor.steel_strip_tension: {value: 0.75, source: AASHTO LRFD 8th, cite: Table 11.5.7-1, standing: unverified}
  resistance_factor.geosynthetic_tension: {value: 0.90, source: AASHTO LRFD 8th, cite: Table 11.5.7-1, standing: unverified}
  resistance_factor.geosynthetic_pullout: {value: 0.90, source: AASHTO LRFD 8th, cite: Table 11.5.7-1, standing: unverified}
  corrosion.steel_rate: {value: 1.1 mil/yr, cite: 11.10.6.4.2a, standing: agency}
add:
  clauses:
    - caltrans.mse.layer_separation
    - caltrans.mse.coupler_strength
    - caltrans.mse.coupler
    - caltrans.mse.standard_connection
  parameters:
    mse_spacing.separation:
      {value: 6 in, symbol: S_min, title: Minimum soil between layers, source: Caltrans BDP, cite: 11.2.5.3.8.1,
       standing: agency}
    mse_coupler.yield_strength:
      {value: 36 ksi, symbol: "F_y,cp", title: Yield strength of a coupler, source: Caltrans BDP, cite: 11.2.5.4.1,
       standing: agency}
    mse_coupler.standard_wire:
      {value: 0.5642 in, symbol: D_std, title: Diameter of the standard W25 connection wire, source: Caltrans BDP,
       cite: 11.2.5.3.8.5, standing: agency}
    mse_coupler.standard_efficiency:
      {value: 0.95, symbol: η_std, title: Fraction of the wire's strength that the standard swaged connection develops,
       source: Caltrans BDP, cite: 11.2.5.3.8.5, standing: agency}
    mse_length.floor:
      {value: 8 ft, symbol: L_0, title: Minimum reinforcement length for compaction, source: Caltrans BDP, cite: 11.2.5.2, standing: agency}
    corrosion.zinc_life:
      {value: 10 yr, symbol: t_CA, title: Life of the standard zinc coat, cite: 11.10.6.4.2a, standing: agency}
    corrosion.standard_coat:
      {value: 3.386 mil, symbol: t_z0, title: Thickness of a 2 oz/ft² coat, source: FHWA-NHI-10-025, cite: Appendix E,
       standing: secondary}

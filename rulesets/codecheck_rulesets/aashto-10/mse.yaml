set:
  resistance_factor.mse_bearing: {value: 0.65, cite: Table 11.5.7-1, standing: secondary}
  resistance_factor.steel_strip_tension: {value: 0.75, cite: Table 11.5.7-1, standing: secondary}
  resistance_factor.steel_grid_tension: {value: 0.65, cite: Table 11.5.7-1, standing: secondary}
  resistance_factor.steel_pullout: {value: 0.90, cite: Table 11.5.7-1, standing: secondary}
  resistance_factor.geosynthetic_tension: {value: 0.80, cite: Table 11.5.7-1, standing: secondary}
  resistance_factor.geosynthetic_pullout: {value: 0.70, cite: Table 11.5.7-1, standing: secondary}
  resistance_factor.mse_bearing_extreme: {value: 0.90, cite: 11.5.8, standing: secondary}
  resistance_factor.steel_strip_tension_extreme: {value: 1.00, cite: 11.5.8, standing: secondary}
  resistance_factor.steel_grid_tension_extreme: {value: 0.85, cite: 11.5.8, standing: secondary}
  resistance_factor.geosynthetic_tension_extreme: {value: 1.00, cite: 11.5.8, standing: secondary}
  resistance_factor.steel_pullout_seismic: {value: 1.20, cite: 11.5.8, standing: secondary}
  resistance_factor.geosynthetic_pullout_seismic: {value: 1.00, cite: 11.5.8, standing: secondary}

add:
  clauses:
    - aashto.mse.panel_resistance
    - aashto.mse.facing_pressure
    - aashto.mse.horizontal_panel_span
    - aashto.mse.facing_bands
    - aashto.mse.facing_flexure
    - aashto.mse.facing_shear
    - aashto.mse.facing_overhang_flexure
    - aashto.mse.facing_overhang_shear
    - aashto.mse.facing_design
    - aashto.mse.top_block_height
    - aashto.mse.overlap_length
    - aashto.mse.overlap_grip
    - aashto.mse.overlap
    - aashto.mse.minimum_overlap
  parameters:
    # Panels also read concrete_flexure and concrete_shear, in reinforced-concrete.yaml.
    mse_panel.shear_beta:
      {value: 2.0, symbol: β, title: Shear factor of the simplified procedure, cite: 5.7.3.4.1, standing: secondary}
    mse_spacing.block_top:
      {value: 1.5, symbol: k_u, title: Maximum depth of the top layer over the depth of a block,
       source: FHWA-NHI-10-024, cite: 4.4.7.d, standing: secondary}
    mse_facing.least_overlap:
      {value: 3 ft, symbol: "L_o,min", title: Minimum overlap of a wrapped face, cite: 11.10.6.4.4b, standing: secondary}
    mse_pullout.overlap:
      {value: 2/3, symbol: C_o, title: F* of an untested overlap over tan ϕ, cite: 11.10.6.4.4b, standing: secondary}
    mse_pullout.tested_overlap:
      {value: 0.7, symbol: C_o, title: F* of an overlap over the tested tan ρ, cite: 11.10.6.4.4b, standing: secondary}

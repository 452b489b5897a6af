add:
  clauses:
    - aashto.mse.panel_resistance
    - aashto.mse.facing_pressure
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
    mse_spacing.block_top:
      {value: 1.5, symbol: k_u, title: Greatest depth of the top layer over the depth of a block,
       source: FHWA-NHI-10-024, cite: block facing, standing: secondary}
    mse_facing.least_overlap:
      {value: 3 ft, symbol: "L_o,min", title: Least overlap of a wrapped face, cite: 11.10.6.4.4b, standing: secondary}
    mse_pullout.overlap:
      {value: 2/3, symbol: C_o, title: F* of an untested overlap over tan ϕ, cite: 11.10.6.4.4b, standing: secondary}
    mse_pullout.tested_overlap:
      {value: 0.7, symbol: C_o, title: F* of an overlap over the tested tan ρ, cite: 11.10.6.4.4b, standing: secondary}

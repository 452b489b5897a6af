walls: [mse]
add:
  clauses:
    - aashto.mse.base_width
    - aashto.mse.design_height
    - aashto.mse.minimum_length
    - aashto.mse.uniform_length
    - aashto.mse.front_slope
    - aashto.mse.distant_front_slope
    - aashto.mse.embedment
    - aashto.mse.bench
    - aashto.mse.lowest_layer
    - aashto.mse.allowed_spacing
    - aashto.mse.vertical_spacing
    - aashto.mse.end_spacing
    - aashto.mse.batter
    - aashto.mse.fill_friction_angle
    - aashto.mse.fill_chemistry
    - aashto.mse.drainage
  parameters:
    mse_length.height_ratio:
      {value: 0.70, symbol: k_L, title: Minimum length over height, cite: 11.10.2.1, standing: secondary}
    mse_embedment.level:
      {value: 1.0 ft, symbol: d_0, title: Minimum embedment on level ground, cite: 11.10.2.2, standing: secondary}
    mse_embedment.exposed:
      {value: 2.0 ft, symbol: d_0, title: Minimum embedment on a slope or where erosion or excavation may occur, cite: 11.10.2.2, standing: secondary}
    mse_embedment.sloping_from:
      {value: "4H:1V", symbol: β_0, title: Minimum slope that counts as sloping ground, cite: 11.10.2.2, standing: secondary}
    mse_embedment.below_scour:
      {value: 2.0 ft, symbol: d_1, title: Minimum embedment below scour, cite: 11.10.2.2, standing: secondary}
    mse_embedment.bench:
      {value: 4.0 ft, symbol: b_min, title: Minimum bench above a slope, cite: 11.10.2.2, standing: secondary}
    mse_spacing.greatest:
      {value: 32 in, symbol: S_max, title: Maximum vertical spacing, cite: 11.10.6.2.1, standing: secondary}
    mse_fill.untested_friction:
      {value: 34 deg, symbol: ϕ_max, title: Maximum friction angle without tests, cite: 11.10.6.2, standing: secondary}
    mse_fill.permanent_life:
      {value: 75 yr, symbol: t_min, title: Design life of a permanent wall, cite: 11.10.6.4.2, standing: secondary}
    mse_fill.tested_friction:
      {value: 40 deg, symbol: ϕ_max, title: Maximum friction angle with tests, cite: 11.10.6.2, standing: secondary}
    mse_embedment.height_ratio:
      title: Minimum embedment over height, by the slope in front
      rows: [[0 deg, 1/20], ["3H:1V", 1/10], ["2H:1V", 1/7], ["1.5H:1V", 1/5]]
      cite: Table C11.10.2.2-1
      standing: secondary
    mse_embedment.abutment_ratio:
      {value: 1/10, symbol: k_d, title: Minimum embedment over height under an abutment,
       cite: Table C11.10.2.2-1, standing: secondary}
    mse_spacing.block:
      {value: 2, symbol: k_u, title: Maximum spacing over the depth of a block,
       source: FHWA-NHI-10-024, cite: 4.4.7.d, standing: secondary}
    mse_facing.vertical_below:
      {value: 10 deg, symbol: ω_max, title: Batter below which a face counts as vertical,
       cite: Figure 11.10.6.3.1-1, standing: secondary}

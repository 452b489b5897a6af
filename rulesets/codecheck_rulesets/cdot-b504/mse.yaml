replace:
  aashto.mse.minimum_length: cdot.mse.minimum_length
  aashto.mse.uniform_length: cdot.mse.uniform_length
  aashto.mse.slope_surcharge_depth: cdot.mse.slope_surcharge_depth
  aashto.mse.slope_overburden: cdot.mse.slope_overburden
  aashto.mse.internal_method: cdot.mse.internal_method
  aashto.mse.lateral_coefficient: cdot.mse.lateral_coefficient
  aashto.mse.traffic_weight: cdot.mse.traffic_weight
delete:
  - aashto.mse.lateral_profile
  - mse_surcharge.width_ratio
set:
  load_factor.mse_traffic: {value: 1.75, cite: B-504-H4, standing: agency}
  mse_pullout.traffic: {choice: included, cite: B-504-H4, standing: agency}
  mse_pullout.geogrid_scale: {value: 0.6, cite: B-504-H4, standing: agency}
  mse_embedment.level: {value: 1.5 ft, cite: B-504, standing: secondary}
cite:
  fhwa.mse.bearing_waiver: {article: B-504-H4, standing: agency}
add:
  clauses:
    - cdot.mse.truncated_base
    - cdot.mse.top_layer_length
    - cdot.mse.long_top_layers
    - cdot.mse.pullout_waiver
    - cdot.mse.backslope_height
    - cdot.mse.crest_fill
    - cdot.mse.owner_traffic_height
    - cdot.mse.collision_waiver
    - cdot.mse.summed_strength
    - fhwa.mse.bearing_waiver
  parameters:
    mse_length.floor:
      {value: 8 ft, symbol: L_0, title: Minimum length of any but a low wall, cite: B-504, standing: secondary}
    mse_length.low_walls:
      title: Minimum length of a low wall, by its maximum height
      rows: [[6 ft, 6 ft], [7 ft 4 in, 7 ft]]
      cite: B-504
      standing: secondary
    mse_length.truncated_ratio:
      {value: 0.45, symbol: k_T, title: Minimum length of a truncated base over height, cite: B-504, standing: secondary}
    mse_length.truncated_floor:
      {value: 4 ft, symbol: L_T, title: Minimum length of a truncated base, cite: B-504, standing: secondary}
    mse_length.long_layers:
      {value: 2, symbol: n, title: Number of top layers that are longer, cite: B-504-H4, standing: agency}
    mse_length.long_ratio:
      {value: 2, symbol: k_top, title: Length of the top layers over the normal length, cite: B-504-H4, standing: agency}
    traffic_height.worksheet:
      {value: 2 ft, symbol: h_eq, title: Live load surcharge of the worksheet, cite: B-504-H4, standing: agency}
    traffic_height.worksheet_pressure:
      {value: 250 psf, symbol: q_0, title: Pressure of the worksheet's 2 ft of surcharge at 125 pcf, cite: B-504-H4,
       standing: agency}
    cdot_backslope.height:
      {value: 3 ft, symbol: S_0, title: Height of the worksheet's backslope, cite: B-504-H4, standing: agency}

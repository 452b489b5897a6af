# Problem 1 of the verification matrix in PennDOT's MSE spreadsheet manual. The matrix names the parts of the wall
# and no figures, so every value here is this project's. Those under `parameters` stand in for DM4's: look them up.
format: 1
id: PennDOT-1
title: Panels and bar mats under a stub abutment on piles
type: mse
ruleset: penndot-dm4-2012
height: 22.5 ft
embedment: 3 ft
design_life: 100 yr
soils:
  reinforced: {unit_weight: 120 pcf, friction_angle: 34 deg}
  retained: {unit_weight: 120 pcf, friction_angle: 30 deg}
  foundation: {unit_weight: 125 pcf, friction_angle: 35 deg}
seismic: {peak_ground_acceleration: 0.1}
abutment:
  type: on_piles
  offset: 2 ft
  width: 4 ft
  thickness: 3 ft
  fill_height: 7.5 ft
  horizontal_load: 0.5 kip/ft
  reinforcement:
    length: 16 ft
    horizontal_spacing: 5 ft
    layers:
      - {depth: 1.5 ft, product: tie}
      - {depth: 4 ft, product: tie}
      - {depth: 6.5 ft, product: tie}
geotechnical: {permissible_stress: 6 ksf}
facing:
  type: precast_panel
  width: 5 ft
  height: 5 ft
  thickness: 6 in
  concrete_strength: 4 ksi
  bars: {size: 4, spacing: 8 in, yield_strength: 60 ksi}
  connection_resistance: 6 kip/ft
  extreme_connection_resistance: 7.5 kip/ft
products:
  mat:
    type: steel_grid
    width: 2.5 ft
    yield_strength: 65 ksi
    zinc_thickness: 3.386 mil
    longitudinal: {size: W15, count: 6}
    transverse: {size: W11, spacing: 12 in}
  tie:
    type: steel_grid
    width: 2.5 ft
    yield_strength: 65 ksi
    zinc_thickness: 3.386 mil
    longitudinal: {size: W11, count: 4}
    transverse: {size: W11, spacing: 6 in}
    connection: {size: W15, efficiency: 0.95}
reinforcement:
  length: 30 ft
  horizontal_spacing: 5 ft
  layers:
    - {depth: 1.25 ft, product: mat}
    - {depth: 3.75 ft, product: mat}
    - {depth: 6.25 ft, product: mat}
    - {depth: 8.75 ft, product: mat}
    - {depth: 11.25 ft, product: mat}
    - {depth: 13.75 ft, product: mat}
    - {depth: 16.25 ft, product: mat}
    - {depth: 18.75 ft, product: mat}
    - {depth: 21.25 ft, product: mat}
parameters:
  resistance_factor.sliding: 0.9
  resistance_factor.mse_bearing: 0.45

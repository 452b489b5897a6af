# Problem 3 of the verification matrix in PennDOT's MSE spreadsheet manual. The matrix names the parts of the wall
# and no figures, so every value here is this project's. Those under `parameters` stand in for DM4's: look them up.
format: 1
id: PennDOT-3
title: Blocks and bar mats under a level road and its barrier, in SI units
type: mse
ruleset: penndot-dm4-2012
height: 6 m
embedment: 1 m
design_life: 100 yr
soils:
  reinforced: {unit_weight: 19 kN/m3, friction_angle: 34 deg}
  retained: {unit_weight: 19 kN/m3, friction_angle: 30 deg}
  foundation: {unit_weight: 19.5 kN/m3, friction_angle: 32 deg, cohesion: 20 kPa, saturated_unit_weight: 21 kN/m3}
water_table: {depth: 8 m}
traffic: {offset: 1.8 m}
pavement: {thickness: 300 mm, unit_weight: 23 kN/m3, offset: 1.8 m}
barrier: {offset: 0 m, width: 1.8 m, weight: 16 kN/m}
seismic: {peak_ground_acceleration: 0.12}
geotechnical: {permissible_stress: 250 kPa}
facing:
  type: modular_block
  height: 200 mm
  thickness: 450 mm
  unit_weight: 20 kN/m3
  connection_resistance: 50 kN/m
  extreme_connection_resistance: 65 kN/m
products:
  mat:
    type: steel_grid
    width: 0.6 m
    yield_strength: 450 MPa
    zinc_thickness: 86 um
    longitudinal: {size: MW80, count: 4}
    transverse: {size: MW70, spacing: 300 mm}
reinforcement:
  length: 6.5 m
  horizontal_spacing: 1.2 m
  layers:
    - {depth: 0.3 m, product: mat}
    - {depth: 0.9 m, product: mat}
    - {depth: 1.5 m, product: mat}
    - {depth: 2.1 m, product: mat}
    - {depth: 2.7 m, product: mat}
    - {depth: 3.3 m, product: mat}
    - {depth: 3.9 m, product: mat}
    - {depth: 4.5 m, product: mat}
    - {depth: 5.1 m, product: mat}
    - {depth: 5.7 m, product: mat}
parameters:
  resistance_factor.sliding: 0.9
  resistance_factor.mse_bearing: 0.45
  traffic_height.equivalent: 0.9 m
  mse_collision.rupture_load: 29 kN/m
  mse_collision.pullout_load: 7.3 kN/m

# Problem 2 of the verification matrix in PennDOT's MSE spreadsheet manual. The matrix names the parts of the wall
# and no figures, so every value here is this project's. Those under `parameters` stand in for DM4's: look them up.
format: 1
id: PennDOT-2
title: Panels and ribbed strips under a broken backslope, a road and its barrier
type: mse
ruleset: penndot-dm4-2012
height: 30 ft
embedment: 3 ft
design_life: 100 yr
backslope: {slope: "2H:1V", height: 4 ft}
soils:
  reinforced: {unit_weight: 120 pcf, friction_angle: 34 deg, uniformity_coefficient: 6}
  retained: {unit_weight: 120 pcf, friction_angle: 30 deg}
  foundation: {unit_weight: 125 pcf, friction_angle: 36 deg}
traffic: {offset: 12 ft}
pavement: {thickness: 12 in, unit_weight: 145 pcf, offset: 12 ft}
barrier: {offset: 8 ft, width: 4 ft, weight: 1.1 kip/ft}
seismic: {peak_ground_acceleration: 0.1}
geotechnical: {permissible_stress: 7 ksf}
facing:
  type: precast_panel
  width: 10 ft
  height: 5 ft
  thickness: 6 in
  concrete_strength: 4 ksi
  bars: {size: 4, spacing: 8 in, yield_strength: 60 ksi}
  connection_resistance: 6 kip/ft
  extreme_connection_resistance: 7.5 kip/ft
products:
  strip:
    type: steel_strip
    ribbed: true
    width: 50 mm
    thickness: 5 mm
    yield_strength: 65 ksi
    zinc_thickness: 3.386 mil
reinforcement:
  length: 30 ft
  horizontal_spacing: 2 ft
  layers:
    - {depth: 1.25 ft, product: strip}
    - {depth: 3.75 ft, product: strip}
    - {depth: 6.25 ft, product: strip}
    - {depth: 8.75 ft, product: strip}
    - {depth: 11.25 ft, product: strip}
    - {depth: 13.75 ft, product: strip}
    - {depth: 16.25 ft, product: strip}
    - {depth: 18.75 ft, product: strip}
    - {depth: 21.25 ft, product: strip}
    - {depth: 23.75 ft, product: strip}
    - {depth: 26.25 ft, product: strip}
    - {depth: 28.75 ft, product: strip}
parameters:
  resistance_factor.sliding: 0.9
  resistance_factor.mse_bearing: 0.45
  traffic_height.equivalent: 3 ft
  mse_collision.rupture_load: 2 kip/ft
  mse_collision.pullout_load: 0.5 kip/ft

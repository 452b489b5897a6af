# Problem 4 of the verification matrix in PennDOT's MSE spreadsheet manual. The matrix names the parts of the wall
# and no figures, so every value here is this project's. Those under `parameters` stand in for DM4's: look them up.
format: 1
id: PennDOT-4
title: Welded wire face and mesh under a continuous slope, on rock
type: mse
ruleset: penndot-dm4-2012
height: 18 ft
embedment: 3 ft
design_life: 100 yr
backslope: {slope: "3H:1V"}
soils:
  reinforced: {unit_weight: 120 pcf, friction_angle: 34 deg}
  retained: {unit_weight: 120 pcf, friction_angle: 32 deg}
  foundation: {unit_weight: 140 pcf, friction_angle: 35 deg}
seismic: {peak_ground_acceleration: 0.1}
geotechnical:
  permissible_stress: 20 ksf
  rock: {compressive_strength: 300 tsf, bearing_coefficient: 0.08}
facing: {type: welded_wire, weight: 5 psf, connection_resistance: 3.5 kip/ft}
products:
  mesh:
    type: steel_grid
    width: 8 ft
    yield_strength: 65 ksi
    zinc_thickness: 3.386 mil
    longitudinal: {size: W8, count: 13}
    transverse: {size: W4, spacing: 12 in}
reinforcement:
  length: 20 ft
  horizontal_spacing: 8 ft
  layers:
    - {depth: 1 ft, product: mesh}
    - {depth: 3 ft, product: mesh}
    - {depth: 5 ft, product: mesh}
    - {depth: 7 ft, product: mesh}
    - {depth: 9 ft, product: mesh}
    - {depth: 11 ft, product: mesh}
    - {depth: 13 ft, product: mesh}
    - {depth: 15 ft, product: mesh}
    - {depth: 17 ft, product: mesh}
parameters:
  resistance_factor.sliding: 0.9
  resistance_factor.rock_bearing: 0.45

# Problem 5 of the verification matrix in PennDOT's MSE spreadsheet manual. The matrix names the parts of the wall
# and no figures, so every value here is this project's. Those under `parameters` stand in for DM4's: look them up.
format: 1
id: PennDOT-5
title: Wrapped geotextile wall with level backfill, in SI units
type: mse
ruleset: penndot-dm4-2012
height: 4.5 m
embedment: 1 m
design_life: 100 yr
soils:
  reinforced: {unit_weight: 19 kN/m3, friction_angle: 34 deg}
  retained: {unit_weight: 18 kN/m3, friction_angle: 34 deg}
  foundation: {unit_weight: 19 kN/m3, friction_angle: 32 deg}
seismic: {peak_ground_acceleration: 0.1}
geotechnical: {permissible_stress: 200 kPa}
facing: {type: geotextile_wrap, overlap: 1.2 m, weight: 0.05 kPa}
products:
  sheet:
    type: geotextile
    ultimate_strength: 70 kN/m
    reduction_factors: {installation: 1.4, creep: 1.8, durability: 1.2}
    coverage_ratio: 1.0
reinforcement:
  length: 4.5 m
  layers:
    - {depth: 0.5 m, product: sheet}
    - {depth: 1 m, product: sheet}
    - {depth: 1.5 m, product: sheet}
    - {depth: 2 m, product: sheet}
    - {depth: 2.5 m, product: sheet}
    - {depth: 3 m, product: sheet}
    - {depth: 3.5 m, product: sheet}
    - {depth: 4 m, product: sheet}
    - {depth: 4.5 m, product: sheet}
parameters:
  resistance_factor.sliding: 0.9
  resistance_factor.mse_bearing: 0.45

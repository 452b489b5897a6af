# A soldier pile wall section.
# Give each dimension its unit, US or SI: 15 ft, 15'-6", 4.5 m, 125 pcf, 19 kN/m3, 35 deg, 2H:1V.
format: 1
id: Wall 1
title: Soldier pile wall with one row of anchors
type: soldier_pile
# ruleset: caltrans-8             # or give --ruleset; `codecheck rulesets` lists them
# project: {name: Route 1 widening, number: 04-1234, designer: Consultant, submittal: First}

height: 20 ft                     # from the excavation line to the top
embedment: 12 ft                  # of the piles, below the excavation line

piles:
  shape: HP14x89                  # an AISC W or HP shape, or your own properties under `section:`
  yield_strength: 50 ksi
  spacing: 8 ft
  hole_diameter: 2 ft             # delete it for driven piles
  # allowable_deflection: 1 in    # a manual item without it

lagging:                          # actual sizes and adjusted design values
  thickness: 6 in
  width: 12 in
  bending_strength: 1.5 ksi
  shear_strength: 0.14 ksi
  bearing_strength: 0.45 ksi
  elastic_modulus: 1700 ksi

soils:                            # either may add wall_friction, active_coefficient or passive_coefficient
  retained: {unit_weight: 120 pcf, friction_angle: 32 deg}    # above the excavation line
  foundation: {unit_weight: 125 pcf, friction_angle: 34 deg}  # below it
# strata:                         # above or below the excavation line
#   - {depth: 28 ft, soil: {unit_weight: 130 pcf, friction_angle: 38 deg}}
# The ground is level and dry unless you add these:
# water_table: {depth: 24 ft}     # below the top of the wall
# backslope: {slope: "2H:1V", height: 5 ft}
# toe_slope: {slope: "2H:1V", bench: 4 ft, height: 10 ft}

traffic: {equivalent_height: 2 ft}  # or {pressure: 250 psf}; delete the line if there is none
# strip_loads:
#   - {kind: live, pressure: 300 psf, from: 10 ft, to: 30 ft}

anchors:                          # one entry for each row; delete them all for a cantilever
  - depth: 6 ft
    inclination: 15 deg
    # What the submittal leaves to the contractor becomes a manual item.
    # free_length: 20 ft
    # bond_length: 25 ft
    # tendon: {area: 0.868 in2, strength: 270 ksi}
    # bond: {ground: granular, stress: 5 ksf, diameter: 6 in}
# methods: {anchor_loads: modified_hinge}  # or hinge, or tributary_area

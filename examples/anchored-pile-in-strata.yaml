format: 1
id: Anchored-strata
title: Two rows of anchors, with a backslope, groundwater and a clay stratum
notes: An invented wall, which shows most of what a soldier pile file can hold.
type: soldier_pile
height: 26 ft
embedment: 12 ft
piles: {shape: HP14x73, yield_strength: 50 ksi, spacing: 7 ft, hole_diameter: 2.5 ft, allowable_deflection: 1.5 in}
lagging:
  thickness: 6 in
  width: 12 in
  bending_strength: 1.5 ksi
  shear_strength: 0.14 ksi
  bearing_strength: 0.45 ksi
  elastic_modulus: 1700 ksi
soils:
  retained: {unit_weight: 120 pcf, saturated_unit_weight: 128 pcf, friction_angle: 34 deg, wall_friction: 11 deg}
  foundation: {unit_weight: 125 pcf, saturated_unit_weight: 132 pcf, friction_angle: 36 deg, wall_friction: 12 deg}
strata:
  - depth: 29 ft
    soil: {unit_weight: 128 pcf, saturated_unit_weight: 128 pcf, friction_angle: 30 deg, undrained_strength: 2.5 ksf}
water_table: {depth: 23 ft}
backslope: {slope: "3H:1V", height: 4 ft}
traffic: {equivalent_height: 2 ft}
geotechnical: {factored_axial_resistance: 160 kip}
anchors:
  - depth: 7 ft
    inclination: 15 deg
    free_length: 20 ft
    bond_length: 20 ft
    tendon: {area: 0.651 in2, strength: 270 ksi}
    bond: {ground: granular, stress: 5 ksf, diameter: 6 in, proof_tested: true}
  - depth: 18 ft
    inclination: 15 deg
    free_length: 15 ft
    bond_length: 20 ft
    tendon: {area: 0.651 in2, strength: 270 ksi}
    bond: {ground: granular, stress: 5 ksf, diameter: 6 in, proof_tested: true}

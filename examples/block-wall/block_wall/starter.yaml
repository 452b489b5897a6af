# A rectangular block of plain concrete. Give each dimension its unit, US or SI.
format: 1
id: Block 1
type: concrete_block
by_others: [structural]           # the stresses in the concrete are not checked

height: 6 ft
base_width: 4.5 ft
embedment: 1.5 ft
unit_weight: 145 pcf
base_friction_angle: 30 deg

soils:
  retained: {unit_weight: 120 pcf, friction_angle: 34 deg}
  foundation: {unit_weight: 120 pcf, friction_angle: 32 deg}

traffic: {equivalent_height: 2 ft}  # delete the line if there is none
geotechnical:
  permissible_stress: 3 ksf
  nominal_bearing_resistance: 8 ksf
overall_stability: {}             # delete the line to leave it to the geotechnical report

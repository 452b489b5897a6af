format: 1
id: GEC11-E5
title: Ribbed strip wall under a spread footing abutment
type: mse
height: 25.5 ft
embedment: 2.5 ft
design_life: 100 yr
soils:
  reinforced: {unit_weight: 125 pcf, friction_angle: 34 deg, uniformity_coefficient: 7}
  retained: {unit_weight: 125 pcf, friction_angle: 30 deg}
  foundation: {unit_weight: 120 pcf, friction_angle: 30 deg}
traffic: {}  # heights from the code's table
abutment:
  type: spread_footing
  offset: 0.5 ft
  width: 10.75 ft
  thickness: 1.5 ft
  fill_height: 10.35 ft
  toe: 1.5 ft
  seat_width: 4 ft
  seat_height: 3.85 ft
  backwall_thickness: 1 ft
  bearing_offset: 3 ft
  bearing_height: 5.43 ft
  dead_load: 10.6 kip/ft
  live_load: 5.7 kip/ft
  horizontal_load: 0.82 kip/ft
geotechnical:
  permissible_stress: 7 ksf
  factored_bearing_resistance: 15 ksf
facing: {type: precast_panel, width: 10 ft}
products:
  strip:
    type: steel_strip
    ribbed: true
    width: 1.969 in
    thickness: 0.157 in
    yield_strength: 65 ksi
    zinc_thickness: 3.386 mil
reinforcement:
  length: 26 ft
  layers:  # six, seven or eight strips to a 10 ft panel
    - {depth: 1.12 ft, product: strip, horizontal_spacing: 20 in}
    - {depth: 2.35 ft, product: strip, horizontal_spacing: 20 in}
    - {depth: 4.81 ft, product: strip, horizontal_spacing: 15 in}
    - {depth: 7.27 ft, product: strip, horizontal_spacing: 17.143 in}
    - {depth: 9.73 ft, product: strip, horizontal_spacing: 17.143 in}
    - {depth: 12.19 ft, product: strip, horizontal_spacing: 17.143 in}
    - {depth: 14.65 ft, product: strip, horizontal_spacing: 17.143 in}
    - {depth: 17.11 ft, product: strip, horizontal_spacing: 17.143 in}
    - {depth: 19.57 ft, product: strip, horizontal_spacing: 15 in}
    - {depth: 22.03 ft, product: strip, horizontal_spacing: 15 in}
    - {depth: 24.49 ft, product: strip, horizontal_spacing: 15 in}

# Colorado DOT Bridge Design Manual, Example 11, from public transcriptions of it.
format: 1
id: CDOT-11
title: Concrete cantilever wall with a shear key, traffic and a rail
type: concrete_cantilever
stem:
  height: 15 ft
  top_thickness: 18 in
  base_thickness: 21 in
  battered_face: back
  bars: {size: 5, spacing: 6 in, cover: 2 in}
  front_bars: {size: 5, spacing: 12 in}  # not in the transcriptions, like the other bars for temperature
  horizontal_bars: {size: 5, spacing: 12 in}
footing:
  width: 10 ft
  thickness: 1.25 ft
  toe: 2.75 ft
  toe_cover: 2 ft
  disregarded_depth: 1 ft
  key:
    width: 18 in
    depth: 12 in
    center_from_toe: 6.5 ft
    bars: {size: 4, spacing: 6 in, cover: 3 in, hooked: true}  # the hook is assumed
    longitudinal_bars: {size: 4, spacing: 12 in}
  toe_bars: {size: 5, spacing: 6 in, cover: 3 in}
  heel_bars: {size: 6, spacing: 6 in, cover: 2 in}
  longitudinal_bars: {size: 4, spacing: 12 in}
barrier:
  weight: 0.486 kip/ft
  center_from_toe: 3.32 ft
  height: 2.67 ft
  collision_load: 54 kip
  collision_length: 3.5 ft
  at_wall_end: true
traffic: {equivalent_height: 2 ft, offset: 2 ft}
concrete: {strength: 4.5 ksi, unit_weight: 150 pcf, exposure_class: 2}
steel: {specification: A615, yield_strength: 60 ksi}
soils:
  retained: {unit_weight: 130 pcf, friction_angle: 34 deg, wall_friction: 22.67 deg, minimum_fluid_weight: 36 pcf}
  foundation: {unit_weight: 130 pcf, friction_angle: 20 deg, passive_coefficient: 7.6}
geotechnical: {nominal_bearing_resistance: 7.5 ksf}
methods: {earth_pressure: coulomb, concrete_shear: simplified}

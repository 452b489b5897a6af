# A concrete cantilever wall section.
# Give each dimension its unit, US or SI: 12 ft, 12'-6", 3.6 m, 120 pcf, 18.85 kN/m3, 34 deg, 2H:1V.
format: 1
id: Wall 1
title: Concrete cantilever wall with level backfill and traffic
type: concrete_cantilever
# ruleset: caltrans-8             # or give --ruleset; `codecheck rulesets` lists them
# project: {name: Route 1 widening, number: 04-1234, designer: Consultant, submittal: First}
# by_others: [structural]         # external checks only; leave out the bars

stem:
  height: 12 ft                   # above the footing
  top_thickness: 12 in
  base_thickness: 16 in
  battered_face: back             # or front
  freeboard: 6 in                 # from the top of the stem down to the backfill
  bars: {size: 6, spacing: 9 in, cover: 2 in}  # add alternate_bars_stop_at: 6 ft where half of them stop
  front_bars: {size: 5, spacing: 12 in}
  horizontal_bars: {size: 5, spacing: 12 in}   # each face

footing:
  width: 9 ft
  thickness: 18 in
  toe: 2.5 ft
  toe_cover: 2 ft                 # soil over the toe
  # disregarded_depth: 2 ft       # ground in front that scour, frost or excavation may remove; 0 ft for none
  # passive_resistance: false     # where the soil in front may be lost
  # base_friction_angle: 26 deg   # where it is less than the foundation soil's
  # key: {width: 18 in, depth: 12 in, center_from_toe: 6 ft}
  toe_bars: {size: 5, spacing: 9 in, cover: 3 in}
  heel_bars: {size: 6, spacing: 9 in, cover: 2 in}
  longitudinal_bars: {size: 5, spacing: 12 in}  # each face

concrete:
  strength: 4 ksi
  unit_weight: 150 pcf
  aggregate_size: 1 in
  exposure_class: 1               # or 2, where cracks matter more
steel: {specification: A706, yield_strength: 60 ksi}

soils:
  retained: {unit_weight: 120 pcf, friction_angle: 34 deg}
  foundation: {unit_weight: 120 pcf, friction_angle: 32 deg}

traffic: {equivalent_height: 2 ft}  # or {pressure: 250 psf}; delete the line if there is none
# The ground is level and dry, and carries no other load, unless you add these:
# backslope: {slope: "2H:1V", height: 6 ft}
# barrier: {weight: 0.5 kip/ft, height: 32 in, collision_load: 54 kip, collision_length: 3.5 ft}
# seismic: {peak_ground_acceleration: 0.4, peak_ground_velocity: 20 in/s, allowable_displacement: 2 in}
# water_table: {depth: 10 ft}     # below the top of the stem

geotechnical:                     # from the geotechnical report
  permissible_stress: 4 ksf       # net, at the service limit state
  nominal_bearing_resistance: 12 ksf

# methods: {earth_pressure: trial_wedge, concrete_shear: general}

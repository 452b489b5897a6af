# An MSE wall section.
# Give each dimension its unit, US or SI: 25.6 ft, 25'-7", 7.8 m, 120 pcf, 18.85 kN/m3, 34 deg, 2H:1V.
format: 1
id: Wall 1
title: Welded wire MSE wall with level backfill and traffic
type: mse
# ruleset: caltrans-8             # or give --ruleset; `codecheck rulesets` lists them
# project: {name: Route 1 widening, number: 04-1234, designer: Consultant, submittal: First}
# by_others: [internal_stability] # checks outside this submittal become manual items

height: 12.5 ft                   # from the leveling pad to the top, embedment included
embedment: 3 ft                   # of the leveling pad, below the ground in front
design_life: 75 yr
# The ground is level and dry unless you add these:
# water_table: {depth: 10 ft}     # below the top of the wall
# backslope: {slope: "2H:1V", height: 4 ft}  # a broken back; the slope alone is continuous
# toe_slope: {slope: "3H:1V", bench: 4 ft}

soils:
  reinforced: {unit_weight: 120 pcf, friction_angle: 34 deg}  # above 34 deg, add friction_angle_tested: true
  retained: {unit_weight: 120 pcf, friction_angle: 30 deg}
  foundation: {unit_weight: 120 pcf, friction_angle: 30 deg}

# Delete the traffic if there is none, and add the other loads that apply.
traffic: {equivalent_height: 2 ft}  # or {pressure: 250 psf}, or {} for the code's table
# pavement: {thickness: 12 in, unit_weight: 145 pcf}
# barrier: {offset: 0 ft, width: 6 ft, weight: 1.1 kip/ft}  # adds the vehicle impact checks
# concentrated_loads: [{kind: dead, offset: 4 ft, width: 3 ft, vertical: 2 kip/ft}]
# seismic: {peak_ground_acceleration: 0.25, spectral_acceleration_1s: 0.2, site_class: D}
# methods: {internal_stability: coherent_gravity}

geotechnical:                     # from the geotechnical report
  permissible_stress: 4 ksf       # net, at the service limit state
  factored_bearing_resistance: 6 ksf  # delete it to have it computed from the foundation soil

facing:
  type: precast_panel             # or modular_block, welded_wire, twisted_wire, geotextile_wrap
  width: 5 ft                     # delete the lines that your type of facing does not have
  height: 5 ft
  thickness: 6 in
  concrete_strength: 4 ksi
  bars: {size: 4, spacing: 10 in, yield_strength: 60 ksi}  # vertical, at mid-depth; write 4 or "#4"

products:                         # name each as you like
  main:
    type: steel_grid              # for a strip or a geosynthetic, use the lines below in place of these
    width: 2.5 ft                 # between the outer wires
    yield_strength: 65 ksi
    zinc_thickness: 3.386 mil     # 2 oz/ft2
    longitudinal: {size: W20, count: 4}
    transverse: {size: W15, spacing: 6 in}
    connection: {size: W25, efficiency: 0.95}

    # type: steel_strip
    # ribbed: not stated            # true or false
    # width: not stated             # e.g., 50 mm
    # thickness: not stated         # e.g., 4 mm
    # yield_strength: not stated    # e.g., 65 ksi
    # zinc_thickness: not stated    # e.g., 3.386 mil
    # connection: {strength: not stated}  # e.g., 9 kip

    # type: geogrid                 # or geotextile
    # ultimate_strength: not stated # e.g., 6000 lb/ft
    # reduction_factors: {installation: not stated, creep: not stated, durability: not stated}  # e.g., 1.3, 1.85, 1.15
    # connection: {type: not stated, long_term_ratio: not stated}  # frictional or mechanical; e.g., 0.3

reinforcement:
  length: 11 ft                   # from the back of the facing
  horizontal_spacing: 5 ft        # of mats or strips; delete it for a geosynthetic
  layers:                         # one line for each layer, with its depth below the top of the wall
    - {depth: 1.25 ft, product: main}
    - {depth: 3.75 ft, product: main}
    - {depth: 6.25 ft, product: main}
    - {depth: 8.75 ft, product: main}
    - {depth: 11.25 ft, product: main}

# A slope with no wall.
# Give each dimension its unit, US or SI. Lines are pairs of distance and elevation, from either side.
format: 1
id: Slope 1
title: Embankment on clay, with groundwater and traffic
type: slope
# ruleset: aashto-8               # or give --ruleset; `codecheck rulesets` lists them

ground: {unit: ft, points: [[0, 100], [60, 100], [110, 120], [190, 120]]}
base: 60 ft                       # no surface passes below this elevation

soils:                            # name each as you like
  upper:
    unit_weight: 125 pcf
    friction_angle: 32 deg
    cohesion: 50 psf
  lower:
    unit_weight: 118 pcf
    friction_angle: 26 deg
    cohesion: 150 psf
    undrained_strength: 1200 psf  # delete it for a soil that drains
strata:                           # from the top down
  - {soil: upper}
  - {soil: lower, top: {unit: ft, points: [[0, 100], [190, 100]]}}

# Delete the water and the loads if there are none.
water_table: {unit: ft, points: [[0, 94], [190, 96]]}
strip_loads:
  - {kind: live, pressure: 250 psf, from: 114 ft, to: 190 ft}
# seismic: {horizontal_coefficient: 0.15}

overall_stability:
  surface: circular               # or block, or one circle: {center: [70 ft, 150 ft], radius: 55 ft}
  # method: bishop                # or spencer; both run without it
  # tension_crack: {depth: 3 ft, water_filled: true}
  # supports_structure: true      # this, or limited_soil_data, asks for the higher safety factor

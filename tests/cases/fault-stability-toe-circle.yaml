# The circle passes 3 mm below the toe, and runs on under the ground in front.
format: 1
type: slope
ground: {unit: m, points: [[-30, 0], [0, 0], [3, 10], [30, 10]]}
base: -10 m
soils:
  soil: {unit_weight: 20 kN/m3, friction_angle: 30 deg, cohesion: 30 kPa}
strata: [{soil: soil}]
overall_stability: {surface: {center: [-5.53 m, 10 m], radius: 11.43 m}}

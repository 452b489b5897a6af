# An invented wall, with a low slope 60 ft in front of it.
format: 1
type: soldier_pile
by_others: [structural]
height: 10 ft
embedment: 9.5 ft
piles: {shape: W24x146, yield_strength: 50 ksi, spacing: 6 ft, hole_diameter: 3 ft}
soils:
  retained: {unit_weight: 120 pcf, friction_angle: 32 deg}
  foundation: {unit_weight: 120 pcf, friction_angle: 32 deg, cohesion: 300 psf}
toe_slope: {slope: 2H:1V, height: 3 ft, bench: 60 ft}

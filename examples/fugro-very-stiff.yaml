format: 1
id: NTE-2E-very-stiff
title: 20 ft MSE wall on very stiff subgrade
type: mse
height: 20 ft
embedment: 2 ft
by_others: [internal_stability]
soils:
  reinforced: {unit_weight: 125 pcf, friction_angle: 34 deg}
  retained: {unit_weight: 125 pcf, friction_angle: 21 deg}
  foundation: {unit_weight: 125 pcf, friction_angle: 24 deg, cohesion: 150 psf, undrained_strength: 1500 psf}
traffic: {pressure: 0.25 ksf}
reinforcement: {length: 16 ft}
extensions:
  nte-2e: {subgrade: very_stiff}
submitted:  # the consultant's figures
  active_thrust: 11.80 kip/ft
  bearing/asd.demand: 3.87 ksf
  bearing_factor_nc: 23.36
  bearing_factor_nq: 11.4
  bearing_factor_ngamma: 7.08
  nominal_bearing_resistance/asd: 13.43 ksf
  nominal_bearing_resistance/asd/undrained: 8.8 ksf
  sliding_safety_factor/asd: 1.91
  overturning_safety_factor/asd: 3.13

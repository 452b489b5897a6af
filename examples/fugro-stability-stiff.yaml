# The memo's stability sections are lost. This one is rebuilt from its table of soils and its wall dimensions.
format: 1
id: NTE-2E-stiff-stability
title: Overall stability of the 20 ft MSE wall on very stiff subgrade
type: mse
height: 20 ft
embedment: 2 ft
by_others: [internal_stability]
soils:
  reinforced: {unit_weight: 125 pcf, friction_angle: 34 deg}
  retained: {unit_weight: 125 pcf, friction_angle: 21 deg, cohesion: 150 psf, undrained_strength: 800 psf}
  foundation: {unit_weight: 125 pcf, friction_angle: 24 deg, cohesion: 150 psf, undrained_strength: 1500 psf}
traffic: {pressure: 0.25 ksf}
reinforcement: {length: 16 ft}
overall_stability: {}

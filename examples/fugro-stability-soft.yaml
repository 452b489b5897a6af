# The memo's stability sections are lost. This one is rebuilt from its table of soils and its wall dimensions.
format: 1
id: NTE-2E-soft-stability
title: Overall stability of the 10 ft MSE wall on soft subgrade
type: mse
height: 10 ft
embedment: 2 ft
by_others: [internal_stability]
soils:
  reinforced: {unit_weight: 125 pcf, friction_angle: 34 deg}
  retained: {unit_weight: 125 pcf, friction_angle: 21 deg, cohesion: 150 psf, undrained_strength: 800 psf}
  foundation: {unit_weight: 125 pcf, friction_angle: 19 deg, cohesion: 125 psf, undrained_strength: 750 psf}
traffic: {pressure: 0.25 ksf}
reinforcement: {length: 8 ft}
overall_stability: {}

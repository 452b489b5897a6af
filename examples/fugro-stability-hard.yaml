# The memo's stability sections are lost. This one is rebuilt from its table of soils and its wall dimensions.
format: 1
id: NTE-2E-hard-stability
title: Overall stability of the 40 ft MSE wall on hard subgrade
type: mse
height: 40 ft
embedment: 2 ft
by_others: [internal_stability]
soils:
  reinforced: {unit_weight: 125 pcf, friction_angle: 34 deg}
  retained: {unit_weight: 125 pcf, friction_angle: 21 deg, cohesion: 150 psf, undrained_strength: 800 psf}
  foundation: {unit_weight: 125 pcf, friction_angle: 29 deg, cohesion: 175 psf, undrained_strength: 2500 psf}
traffic: {pressure: 0.25 ksf}
reinforcement: {length: 40 ft}
overall_stability: {}

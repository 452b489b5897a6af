format: 1
id: GEC11-E2
title: Bearing of the E1 wall, computed, with groundwater
type: mse
height: 20 ft
embedment: 2 ft
design_life: 100 yr
backslope: {slope: "2H:1V", height: 9 ft}
soils:
  reinforced: {unit_weight: 125 pcf, friction_angle: 34 deg}
  retained: {unit_weight: 125 pcf, friction_angle: 30 deg}
  foundation: {unit_weight: 125 pcf, friction_angle: 30 deg}
traffic: {pressure: 250 psf, offset: 18 ft}  # from the back of the facing
water_table: {depth: 30 ft}  # 12 ft below the ground in front
geotechnical: {permissible_stress: 7.5 ksf}
by_others: [internal_stability]
reinforcement: {length: 18 ft}

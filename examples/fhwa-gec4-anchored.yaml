format: 1
id: GEC4-1
title: Anchored wall of FHWA-IF-99-015, Design Example 1
notes: The source designs by service loads. Its two channels are entered by their section modulus alone.
type: soldier_pile
height: 10 m
embedment: 2.5 m
piles:
  section: {section_modulus: 1109 cm3}  # two MC12x31
  yield_strength: 345 MPa
  spacing: 2.5 m
  hole_diameter: 0.6 m
  unbraced_length: 0 m  # the source allows the full bending stress
soils:
  retained: {unit_weight: 18 kN/m3, friction_angle: 33 deg}
  foundation: {unit_weight: 18 kN/m3, friction_angle: 39 deg}  # the unit weight is assumed
traffic: {pressure: 11 kPa}
geotechnical:
  total_load: 344.9 kN/m  # 0.65 ka γ H²; AASHTO's own envelope holds 2/3 ka γ H²
anchors:
  - {depth: 2.5 m, inclination: 15 deg, bond_length: 12 m, bond: {ground: granular, resistance: 100 kN/m}}
  - {depth: 6.25 m, inclination: 15 deg, bond_length: 12 m, bond: {ground: granular, resistance: 100 kN/m}}
methods: {anchor_loads: tributary_area}

# Changes to the examples that bring in the fields which no example or scenario gives.
- wall: caltrans-mse
  change:
    facing.unit_weight: 150 pcf
    geotechnical.original_overburden: 0.3 ksf
    seismic: {peak_ground_acceleration: 0.5, peak_ground_velocity: 30 in/s, allowable_displacement: 4 in}
    water_table: {depth: 30 ft, front_depth: 28 ft}
- wall: caltrans-mse
  change:
    seismic: {peak_ground_acceleration: 0.5}
    overall_stability: {safety_factor: 1.6, seismic_safety_factor: 1.2}
    geotechnical:
      permissible_stress: 7 ksf
      bearing_table:
        - {effective_width: 2 ft, nominal_bearing_resistance: 12 ksf, nominal_seismic_bearing_resistance: 10 ksf}
        - {effective_width: 20 ft, nominal_bearing_resistance: 20 ksf, nominal_seismic_bearing_resistance: 18 ksf}
- wall: fhwa-e2-bearing
  change:
    soils.foundation: {unit_weight: 125 pcf, friction_angle: 30 deg, cohesion: 200 psf, undrained_strength: 3 ksf}
    toe_slope: {slope: "3H:1V", bench: 4 ft, height: 3 ft}
    geotechnical.slope_bearing_factors: {ngamma: 18, nc: 12, nc_undrained: 4}
    overall_stability: {surface: {center: [0 ft, 35 ft], radius: 46 ft}, method: bishop, tension_crack: {depth: 3 ft}}
- wall: fhwa-e2-bearing
  change: {overall_stability: {surface: circular, method: bishop, minimum_depth: 15 ft}}
- wall: fhwa-e5-abutment
  change: {abutment.unit_weight: 145 pcf, products.strip.connection: {strength: 9 kip}}
- wall: penndot-5-wrap
  change:
    facing: {type: modular_block, height: 200 mm, thickness: 300 mm}
    products:
      grid:
        type: geogrid
        ultimate_strength: 90 kN/m
        reduction_factors: {installation: 1.2, creep: 2, durability: 1.15}
        connection: {type: frictional, long_term_ratio: 0.4, short_term_ratio: 0.7}
    reinforcement: {length: 5 m, layers: [{depth: 0.5 m, product: grid}, {depth: 1 m, product: grid}]}

- wall: cdot-concrete
  change:
    barrier.at_wall_end: false
    barrier.joint_spacing: 20 ft
    traffic: {pressure: 250 psf}
    soils.foundation: {unit_weight: 130 pcf, friction_angle: 30 deg, cohesion: 200 psf, undrained_strength: 3 ksf}
    geotechnical: {base_length: 30 ft}
- wall: cdot-concrete
  change: {strata: [{depth: 25 ft, soil: {unit_weight: 120 pcf, friction_angle: 28 deg}}]}
- wall: cdot-concrete
  change:
    soils.foundation: {unit_weight: 130 pcf, friction_angle: 30 deg, cohesion: 200 psf, undrained_strength: 3 ksf}
    toe_slope: {slope: "3H:1V", bench: 4 ft, height: 3 ft}
    geotechnical: {slope_bearing_factors: {ngamma: 18, nc: 12, nc_undrained: 4}}
    overall_stability: {surface: {center: [0 ft, 25 ft], radius: 32 ft}, method: bishop, tension_crack: {depth: 3 ft}}
- wall: cdot-concrete
  change:
    geotechnical: {rock: {compressive_strength: 500 ksf, bearing_coefficient: 0.08}}
    overall_stability: {surface: circular, method: bishop, minimum_depth: 15 ft}
- wall: caltrans-concrete
  change:
    overall_stability: {safety_factor: 1.6, seismic_safety_factor: 1.2}
    geotechnical:
      bearing_table:
        - {effective_width: 5 ft, factored_bearing_resistance: 12 ksf}
        - {effective_width: 20 ft, factored_bearing_resistance: 30 ksf}

- wall: caltrans-cantilever-pile
  change:
    piles.shape: null
    piles.section:
      {depth: 14.5 in, flange_width: 14.7 in, flange_thickness: 0.94 in, web_thickness: 0.59 in, area: 35.3 in2,
       moment_of_inertia: 1380 in4, section_modulus: 190 in3, weak_radius_of_gyration: 3.74 in}
    lagging.allowable_deflection: 0.3 in
    traffic.offset: 6 ft
    water_table: {depth: 20 ft, front_depth: 22 ft}
    overall_stability: {safety_factor: 1.6, seismic_safety_factor: 1.2}
    seismic:
      {horizontal_coefficient: 0.1, spectral_acceleration_1s: 0.2, peak_ground_velocity: 9 in/s, allowable_displacement: 2 in}
- wall: caltrans-cantilever-pile
  change:
    geotechnical: {stiff_clay_coefficient: 0.3, base_failure_depth: 10 ft}
    overall_stability: {surface: {center: [0 ft, 25 ft], radius: 50 ft}, method: bishop, tension_crack: {depth: 3 ft}}
- wall: caltrans-cantilever-pile
  change: {overall_stability: {surface: circular, method: bishop, minimum_depth: 15 ft}}

- wall: slope-fredlund-krahn
  change:
    soils.clay.saturated_unit_weight: 128 pcf
    water_table: {unit: ft, points: [[0, 40], [140, 20]]}
    strip_loads: [{kind: dead, pressure: 250 psf, from: 48 ft, to: 59 ft}]
    overall_stability.tension_crack: {depth: 3 ft}
    seismic:
      {horizontal_coefficient: 0.1, spectral_acceleration_1s: 0.2, peak_ground_velocity: 9 in/s, allowable_displacement: 2 in}
- wall: slope-acads-1a
  change: {overall_stability: {surface: circular, method: bishop, minimum_depth: 3 m}}

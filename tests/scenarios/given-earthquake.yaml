scenarios:
  a small coefficient given alone in zone 4, on a wall that holds under a usual one:
    wall: caltrans-mse
    ruleset: aashto-8
    change: {seismic: {horizontal_coefficient: 0.01, zone: 4}}
    expect: {sliding/seismic: pass}
    credits: {low_coefficient_for_zone: not_needed}
  the same on a wall that does not:
    wall: caltrans-mse
    ruleset: aashto-8
    # Sliding resistance is 0.120 x 25.6 x 18 x tan 23 = 23.5 kip/ft.
    change: {seismic: {horizontal_coefficient: 0.01, zone: 4}, soils.foundation.friction_angle: 23 deg}
    expect: {sliding/seismic: pass, sliding/strength: pass}
    credits: {low_coefficient_for_zone: needed}
    verdict: incomplete
  a pile wall that is exempt from seismic design:
    wall: caltrans-cantilever-pile
    ruleset: aashto-8
    change: {seismic: {peak_ground_acceleration: 0.05, zone: 1}}
    expect: {seismic_design: manual}
    says: {seismic_design: Seismic zone 1 is exempt}

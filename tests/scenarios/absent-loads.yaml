# Each failing wall passes the named check as given, and fails it when the load is deleted from its file.
scenarios:
  traffic that draws the resultant to the middle:
    wall: caltrans-concrete
    ruleset: caltrans-8
    change: &long_toe
      seismic: null
      backslope: null
      footing.toe: 10 ft
      footing.width: 18 ft
      geotechnical.permissible_stress: 1.3 ksf
      traffic: {equivalent_height: 2 ft, offset: 8 ft}
    expect: {bearing/service: pass, without_live_load: fail}
    says: {without_live_load: bearing/service with no live load}
  the same on firmer ground:
    wall: caltrans-concrete
    ruleset: caltrans-8
    change: {<<: *long_toe, geotechnical.permissible_stress: 1.4 ksf}
    expect: {without_live_load: pass}
  traffic of no weight that raises the limit on eccentricity in an earthquake:
    wall: caltrans-concrete
    ruleset: aashto-8
    change:
      footing.width: 17.5 ft
      footing.toe: 4 ft
      seismic.horizontal_coefficient: 0.35
      traffic: {equivalent_height: 0 ft}
    expect: {eccentricity/seismic: pass, without_live_load: fail}
    says: {without_live_load: eccentricity/seismic}
  traffic that helps nothing:
    wall: caltrans-mse
    ruleset: caltrans-8
    expect: {without_live_load: not_applicable}
  uplift that eases bearing:
    wall: caltrans-concrete
    ruleset: caltrans-8
    # Dry, Bridge Design Practice prints 2.47 ksf.
    change: {seismic: null, geotechnical.permissible_stress: 2.35 ksf, water_table: {depth: 21 ft}}
    expect: {bearing/service: pass, without_groundwater: fail}
    verdict: fail
  uplift on ground that holds dry too:
    wall: caltrans-concrete
    ruleset: caltrans-8
    change: {seismic: null, geotechnical.permissible_stress: 2.5 ksf, water_table: {depth: 21 ft}}
    expect: {without_groundwater: pass}
  uplift on a clay:
    wall: caltrans-mse
    ruleset: aashto-8
    change:
      reinforcement.length: 30 ft
      geotechnical: {permissible_stress: 7.5 ksf}
      soils.foundation: {unit_weight: 120 pcf, friction_angle: 32 deg, undrained_strength: 1.4 ksf}
      water_table: {depth: 10 ft}
    expect: {bearing/strength/undrained: fail}
  a live strip that bends an anchored pile back:
    wall: caltrans-anchored
    ruleset: caltrans-8
    change: &one_row
      backslope: null
      height: 30 ft
      embedment: 12 ft
      anchors: [{depth: 9 ft, inclination: 15 deg}]
      piles.allowable_deflection: 1 in
      strip_loads: [{kind: live, pressure: 0.6 ksf, from: 1 ft, to: 6 ft}]
    expect: {pile_deflection/service: pass, without_live_load: fail}
  the same with more deflection allowed:
    wall: caltrans-anchored
    ruleset: caltrans-8
    change: {<<: *one_row, piles.allowable_deflection: 1.2 in}
    expect: {without_live_load: pass}
  friction at the bearings that draws a footing's load forward, to its middle:
    wall: fhwa-e5-abutment
    ruleset: aashto-8
    change: &heel_heavy
      traffic: null
      abutment.bearing_offset: 5.4 ft
      abutment.live_load: 0 kip/ft
      abutment.dead_load: 30 kip/ft
    expect: {abutment_without_live_load: pass}
  the same under a heavier bridge:
    wall: fhwa-e5-abutment
    ruleset: aashto-8
    change: {<<: *heel_heavy, abutment.dead_load: 31 kip/ft}
    expect: {abutment_bearing/service: pass, abutment_without_live_load: fail}

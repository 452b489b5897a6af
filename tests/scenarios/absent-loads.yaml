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
  the limit on eccentricity in an earthquake stays the same without the traffic:
    wall: caltrans-concrete
    ruleset: aashto-8
    change:
      footing.width: 17.5 ft
      footing.toe: 4 ft
      seismic.horizontal_coefficient: 0.35
      traffic: {equivalent_height: 0 ft}
    expect: {eccentricity/seismic: pass, without_live_load: not_applicable}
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
  water that lightens the passive pressure on a key:
    wall: caltrans-concrete
    ruleset: caltrans-8
    change:
      seismic: null
      water_table: {depth: 21 ft}
      footing.key:
        width: 14 in
        depth: 3 ft
        center_from_toe: 14 ft
        bars: {size: 6, spacing: 8 in, cover: 3 in, hooked: true}
        longitudinal_bars: {size: 5, spacing: 12 in}
    expect: {key_shear/strength: pass, without_groundwater: fail}
    says: {without_groundwater: key_}
  a wall that needs either its water or its traffic:
    wall: caltrans-concrete
    ruleset: caltrans-8
    change: {<<: *long_toe, water_table: {depth: 24.5 ft}}
    expect: {bearing/service: pass, without_live_load: pass, without_groundwater: fail}
    says: {without_groundwater: no groundwater and no live load}
  a live load that harms, beside traffic that helps:
    wall: caltrans-mse
    ruleset: aashto-8
    change:
      reinforcement.length: 14 ft
      geotechnical: {permissible_stress: 9 ksf, nominal_bearing_resistance: 24 ksf}
      concentrated_loads: [{kind: live, vertical: 1.5 kip/ft, width: 3 ft, offset: 15 ft}]
    expect: {bearing/strength: pass, without_live_load: fail}
    says: {without_live_load: bearing/strength with traffic only behind the base}
  water that the file says is permanent:
    wall: caltrans-concrete
    ruleset: caltrans-8
    change: {seismic: null, geotechnical.permissible_stress: 2.35 ksf, water_table: {depth: 21 ft, permanent: true}}
    expect: {bearing/service: pass, without_groundwater: not_applicable}
    credits: {permanent_groundwater: needed}
  permanent water that the wall does not rely on:
    wall: caltrans-mse
    ruleset: aashto-8
    change: {water_table: {depth: 25 ft, permanent: true}}
    credits: {permanent_groundwater: not_needed}
    expect: {without_groundwater: not_applicable}
    verdict: pass
  permanent water in front that props a wall against a deep slide:
    wall: fugro-stability-stiff
    ruleset: aashto-8
    change:
      water_table: {depth: 1 ft, front_depth: 1 ft, permanent: true}
      traffic: null
      overall_stability: {surface: circular, method: bishop}
    expect: {overall_stability_unaided: not_applicable}
    says: {overall_stability_unaided: tested as a credit}
  a slope that stands only under its pool:
    wall: slope-fredlund-krahn
    ruleset: aashto-8
    # Buoyancy halves the weight, which is the same as doubling the cohesion.
    change: &pool
      soils.clay.cohesion: 100 psf
      water_table: {unit: ft, points: [[0, 70], [180, 70]]}
    expect: {overall_stability/service: pass}
    credits: {standing_water: needed}
    verdict: incomplete
  a slope that stands without its pool too:
    wall: slope-fredlund-krahn
    ruleset: aashto-8
    change: {<<: *pool, soils.clay.cohesion: 1000 psf}
    expect: {overall_stability/service: pass}
    credits: {standing_water: not_needed}
    verdict: pass
  water on both sides, over a clay:
    wall: caltrans-mse
    ruleset: fhwa-asd
    # Dry, the safety factor is 0.8 × 26 / (13.107 + 2.048) = 1.37.
    change:
      reinforcement.length: 26 ft
      soils.foundation.undrained_strength: 800 psf
      geotechnical: {nominal_bearing_resistance: 12 ksf}
      water_table: {depth: 12 ft, front_depth: 12 ft}
    expect: {sliding/asd/undrained: pass, without_groundwater: fail}
  a crack that cuts off the active wedge:
    wall: fugro-stability-stiff
    ruleset: nte-2e
    change:
      extensions: {nte-2e: {subgrade: very_stiff}}
      overall_stability: {limited_soil_data: true, tension_crack: {depth: 12.8 ft}}
    expect: {overall_stability/asd: pass, overall_stability_unaided: fail}
    says: {overall_stability_unaided: with no tension crack}
  the same crack where less is required:
    wall: fugro-stability-stiff
    ruleset: aashto-8
    change: {overall_stability: {surface: circular, method: bishop, tension_crack: {depth: 12.8 ft}}}
    expect: {overall_stability_unaided: pass}
  a clay that takes two envelopes, the lighter with the higher peak:
    wall: caltrans-anchored
    ruleset: aashto-8
    # 1.35 × 0.4 γH = 1.296 ksf, where the heavier envelope has 1.026.
    change:
      backslope: null
      strip_loads: null
      height: 20 ft
      embedment: 15 ft
      anchors: [{depth: 6 ft, inclination: 15 deg}]
      soils.retained: {unit_weight: 120 pcf, friction_angle: 0 deg, cohesion: 410 psf}
      soils.foundation: {unit_weight: 125 pcf, friction_angle: 38 deg}
      lagging.thickness: 5.5 in
    expect: {lagging_flexure/strength: fail}

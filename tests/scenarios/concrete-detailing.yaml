scenarios:
  the Caltrans wall is properly detailed:
    wall: caltrans-concrete
    ruleset: caltrans-8
    change:
      stem.contraction_joint_spacing: 24 ft
      stem.expansion_joint_spacing: 72 ft
      footing.toe_bars.alternate_bars_stop_at: 4 ft
      footing.heel_bars.alternate_bars_stop_at: 7 ft
    expect:
      maximum_bar_spacing/stem: pass
      clear_bar_spacing/footing: pass
      bar_cover/footing: pass
      contraction_joints: pass
      expansion_joints: pass
      stem_continuing_bars/seismic: pass
      toe_continuing_bars/seismic: pass
      heel_continuing_bars/seismic: pass
  a dense concrete needs less cover:
    wall: caltrans-concrete
    ruleset: aashto-8
    change: {concrete.water_cement_ratio: 0.4, stem.front_bars.cover: 1.75 in}
    expect: {bar_cover/stem: pass}
  joints that the file does not give are left to the reviewer:
    wall: caltrans-concrete
    ruleset: caltrans-8
    expect: {contraction_joints: manual, expansion_joints: manual}
  bars and joints outside their limits:
    wall: caltrans-concrete
    ruleset: aashto-9
    change:
      stem.contraction_joint_spacing: 32 ft
      stem.expansion_joint_spacing: 96 ft
      stem.front_bars.spacing: 18 in
      footing.heel_bars: {size: 11, spacing: 3 in, cover: 1.5 in}
    expect:
      maximum_bar_spacing/stem: fail
      clear_bar_spacing/footing: fail
      bar_cover/footing: fail
      contraction_joints: fail
      expansion_joints: fail
  continuing bars too long to develop in short members:
    wall: cdot-concrete
    ruleset: aashto-8
    change:
      stem.height: 4 ft
      stem.bars: {size: 5, spacing: 12 in, cover: 2 in, alternate_bars_stop_at: 2 ft}
      barrier.center_from_toe: null
      footing.width: 4.25 ft
      footing.toe: 1.25 ft
      footing.key: null
      footing.toe_bars: {size: 6, spacing: 9 in, cover: 4 in, alternate_bars_stop_at: 1 ft}
      footing.heel_bars: {size: 6, spacing: 9 in, cover: 4 in, alternate_bars_stop_at: 1 ft}
    expect:
      stem_continuing_bars/collision: fail
      toe_continuing_bars/strength: fail
      heel_continuing_bars/strength: fail
  a cohesive bank stands:
    wall: cdot-concrete
    ruleset: aashto-8
    change: {backslope: {slope: "1H:1V", height: 3 ft}, soils.retained.cohesion: 200 psf}
    expect: {steep_backslope: pass}
  a stem that stands far above the backfill takes wind:
    wall: cdot-concrete
    ruleset: aashto-8
    change: {stem.freeboard: 6 ft}
    expect: {wind_on_stem: error}
  the Colorado wall holds whether or not the ground in front stays:
    wall: cdot-concrete
    ruleset: aashto-9
    change: {barrier: null, footing.toe: 1 ft, footing.width: 8.5 ft, geotechnical.nominal_bearing_resistance: 12 ksf}
    expect: {ground_in_place: pass}
  a long toe bears harder once its soil is gone:
    wall: caltrans-concrete
    ruleset: aashto-8
    change: &long_toe
      stem: {height: 14 ft, top_thickness: 18 in, base_thickness: 18 in}
      footing: {width: 8 ft, thickness: 18 in, toe: 5 ft, toe_cover: 6 ft, disregarded_depth: 5 ft}
      soils.retained.friction_angle: 30 deg
      backslope: null
      seismic: null
      geotechnical: {permissible_stress: 20 ksf, nominal_bearing_resistance: 30 ksf}
    expect: {ground_removed: pass}
  and that is more than the ground can bear:
    wall: caltrans-concrete
    ruleset: aashto-8
    change:
      <<: *long_toe
      geotechnical: {permissible_stress: 20 ksf, nominal_bearing_resistance: 9 ksf}
    expect: {bearing/strength: pass, ground_removed: fail}
  a plain key shears off while the ground is in place:
    wall: cdot-concrete
    ruleset: aashto-8
    change:
      footing.key: {width: 12 in, depth: 12 in, center_from_toe: 6 ft}
      footing.toe_cover: 7 ft
      footing.disregarded_depth: 6 ft
    expect: {plain_key_shear/strength: pass, ground_in_place: fail}
  a deep key takes its credit:
    wall: cdot-concrete
    ruleset: aashto-8
    change: {footing.key.depth: 3 ft, water_table: {depth: 15 ft}}
    expect: {sliding/strength: pass}
  a moderate earthquake needs no analysis:
    wall: cdot-concrete
    ruleset: aashto-8
    change: {seismic: {peak_ground_acceleration: 0.3}}
    expect: {sliding/seismic: not_applicable, seismic_design: manual}

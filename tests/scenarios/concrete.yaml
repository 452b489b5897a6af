scenarios:
  the Caltrans wall fails in its stem alone:
    wall: caltrans-concrete
    ruleset: caltrans-8
    verdict: fail
    expect:
      stem_flexure/seismic: fail
      sliding/seismic: not_applicable
      displacement/seismic: pass
      coefficient_reduction/seismic: pass
      stem_bar_cutoff/seismic: pass
      stem_longitudinal_steel/seismic/cutoff: pass
      stem_interface_shear/seismic: pass
      stem_interface_steel: pass
      key_flexure/strength: not_applicable
      plain_key: manual
      plain_key_shear/strength: pass
      backward_eccentricity/strength: pass
      backward_bearing/strength: pass
      detailing: manual
      drainage: manual
      seismic_design: manual
      footing_on_slope: not_applicable
      stem_flexure/collision: not_applicable
  with its stem bars a little closer it passes:
    wall: caltrans-concrete
    ruleset: caltrans-8
    verdict: pass
    change:
      stem.bars.spacing: 7.5 in
      footing.disregarded_depth: 0 ft
    expect:
      stem_flexure/seismic: pass
  the example's first cut-off, at 6 ft 6 in, is too low:
    wall: caltrans-concrete
    ruleset: caltrans-8
    change:
      stem.bars.alternate_bars_stop_at: 6 ft 6 in
    expect:
      stem_longitudinal_steel/seismic/cutoff: fail
      stem_bar_cutoff/seismic: fail
  the heel needs its stirrups, and the wall its six inches:
    wall: caltrans-concrete
    ruleset: caltrans-8
    change:
      footing.heel_stirrups: null
      seismic.allowable_displacement: 5 in
    expect:
      heel_shear/seismic: fail
      heel_stirrup_area: not_applicable
      displacement/seismic: fail
  a low coefficient needs an allowable displacement:
    wall: caltrans-concrete
    ruleset: caltrans-8
    change:
      seismic.allowable_displacement: null
    expect:
      displacement/seismic: missing_input
      sliding/seismic: fail
  a wall that yields late takes more than its coefficient:
    wall: caltrans-concrete
    ruleset: caltrans-8
    change:
      seismic.horizontal_coefficient: 0.272  # a block that yields here moves 5.8 in
    expect:
      coefficient_reduction/seismic: manual
  neither sliding nor displacement justifies the coefficient:
    wall: caltrans-concrete
    ruleset: caltrans-8
    verdict: fail
    says: {coefficient_reduction/seismic: move more than is allowed}
    change:
      seismic.horizontal_coefficient: 0.2  # 11.4 in
    expect:
      coefficient_reduction/seismic: fail
      stem_flexure/seismic: pass
      displacement/seismic: pass
  half the peak acceleration needs room to move:
    wall: caltrans-concrete
    ruleset: caltrans-8
    change:
      seismic.peak_ground_acceleration: 0.3
      seismic.horizontal_coefficient: 0.15
      seismic.allowable_displacement: 0.25 in
    expect:
      coefficient_reduction/seismic: manual
      displacement/seismic: pass
  a resultant outside the base:
    wall: caltrans-concrete
    ruleset: caltrans-8
    says: {eccentricity/seismic: outside the base, bearing/seismic: outside the base}
    change:
      footing.width: 9 ft
      footing.toe: 1 ft
      footing.key: null
    expect:
      eccentricity/seismic: fail
      bearing/seismic: fail
      heel_flexure/seismic: fail
  an endless slope slides in the earthquake:
    wall: caltrans-concrete
    ruleset: caltrans-8
    says: {eccentricity/seismic: the ground slides}
    change:
      backslope: {slope: "2H:1V"}
    expect:
      eccentricity/seismic: fail
      displacement/seismic: fail
      eccentricity/strength: pass
  a slope steeper than its soil:
    wall: caltrans-concrete
    ruleset: aashto-8
    says: {steep_backslope: steeper than the friction angle}
    change:
      backslope: {slope: "1H:1V", height: 4 ft}
    expect:
      steep_backslope: fail
      sliding/strength: pass
  water, traffic and a crest over the heel, with every coefficient computed:
    wall: caltrans-concrete
    ruleset: aashto-10
    change:
      backslope: {slope: "3H:1V", height: 2 ft}
      traffic: {offset: 8 ft}
      water_table: {depth: 18 ft}
      stem.battered_face: front
      steel.epoxy_coated: true
      soils.retained.saturated_unit_weight: 130 pcf
      soils.foundation: {unit_weight: 120 pcf, friction_angle: 34 deg, wall_friction: 20 deg, undrained_strength: 3 ksf}
      seismic:
        {peak_ground_acceleration: 0.4, spectral_acceleration_1s: 0.6, allowable_displacement: 4 in, analysis_required: true}
    expect:
      sliding/strength: pass
      sliding/strength/undrained: fail  # clay gives at most half of the 38 kip/ft on it
      displacement/seismic: fail  # and it yields on that, not on its drained friction
  open water in front, and a slope below:
    wall: caltrans-concrete
    ruleset: aashto-5
    says: {eccentricity/seismic: hydrodynamic}
    change:
      water_table: {depth: 15 ft, front_depth: 19 ft}
      toe_slope: {slope: "3H:1V", bench: 8 ft, height: 10 ft}
      soils.foundation: {unit_weight: 120 pcf, friction_angle: 34 deg}
    expect:
      footing_on_slope: manual
      eccentricity/strength: pass
      eccentricity/seismic: error
  every member passes, with stirrups and a deep key:
    wall: cdot-concrete
    ruleset: caltrans-8
    change:
      barrier: null
      footing.key.depth: 24 in
      footing.key.bars.size: 5
      methods.concrete_shear: general
      stem.stirrups: {size: 4, spacing: 8 in}
      footing.toe_stirrups: {size: 4, spacing: 8 in}
      footing.heel_stirrups: {size: 4, spacing: 8 in}
      footing.key.stirrups: {size: 4, spacing: 8 in}
    expect:
      stem_flexure/strength: pass
      toe_flexure/strength: pass
      heel_flexure/strength: pass
      key_flexure/strength: pass
      stem_minimum_reinforcement/strength: pass
      toe_minimum_reinforcement/strength: pass
      heel_minimum_reinforcement/strength: pass
      key_minimum_reinforcement/strength: pass
      stem_crack_control/service: pass
      toe_crack_control/service: pass
      heel_crack_control/service: pass
      key_crack_control/service: pass
      stem_service_stress/service: pass
      toe_service_stress/service: pass
      heel_service_stress/service: pass
      key_service_stress/service: pass
      stem_shear/strength: pass
      toe_shear/strength: pass
      heel_shear/strength: pass
      key_shear/strength: pass
      stem_stirrup_area: pass
      toe_stirrup_area: pass
      heel_stirrup_area: pass
      key_stirrup_area: pass
      stem_stirrup_spacing/strength: pass
      toe_stirrup_spacing/strength: pass
      heel_stirrup_spacing/strength: pass
      key_stirrup_spacing/strength: pass
      stem_longitudinal_steel/strength: pass
      toe_longitudinal_steel/strength: pass
      heel_longitudinal_steel/strength: pass
      key_longitudinal_steel/strength: pass
      stem_temperature_steel: pass
      toe_temperature_steel: pass
      heel_temperature_steel: pass
      key_temperature_steel: pass
      stem_temperature_spacing: pass
      toe_temperature_spacing: pass
      heel_temperature_spacing: pass
      key_temperature_spacing: pass
      stem_development/strength: pass
      toe_development/strength: pass
      heel_development/strength: pass
      key_development/strength: pass
      stem_anchorage/strength: pass
      toe_anchorage/strength: pass
      heel_anchorage/strength: pass
      key_anchorage/strength: pass
      stem_strain_limit: pass
      toe_strain_limit: pass
      heel_strain_limit: pass
      key_strain_limit: pass
      key_interface_shear/strength: pass
      key_interface_steel: pass
      plain_key_shear/strength: not_applicable
  every member is thin and starved of steel:
    wall: cdot-concrete
    ruleset: aashto-8
    change:
      stem.top_thickness: 7 in
      stem.base_thickness: 7 in
      stem.bars: {size: 3, spacing: 30 in, cover: 3.5 in}
      barrier: null
      footing.thickness: 7 in
      footing.toe: 4 ft
      footing.toe_bars: {size: 3, spacing: 30 in, cover: 3.5 in}
      footing.heel_bars: {size: 3, spacing: 30 in, cover: 3.5 in}
      footing.key.width: 7 in
      footing.key.depth: 36 in
      footing.key.bars: {size: 3, spacing: 30 in, cover: 3.5 in}
      methods.concrete_shear: general
      stem.stirrups: {size: 3, spacing: 30 in}
      footing.toe_stirrups: {size: 3, spacing: 30 in}
      footing.heel_stirrups: {size: 3, spacing: 30 in}
      footing.key.stirrups: {size: 3, spacing: 30 in}
    expect:
      stem_flexure/strength: fail
      toe_flexure/strength: fail
      heel_flexure/strength: fail
      key_flexure/strength: fail
      stem_minimum_reinforcement/strength: fail
      toe_minimum_reinforcement/strength: fail
      heel_minimum_reinforcement/strength: fail
      key_minimum_reinforcement/strength: fail
      stem_crack_control/service: fail
      toe_crack_control/service: fail
      heel_crack_control/service: fail
      key_crack_control/service: fail
      stem_service_stress/service: fail
      toe_service_stress/service: fail
      heel_service_stress/service: fail
      key_service_stress/service: fail
      stem_shear/strength: fail
      toe_shear/strength: fail
      heel_shear/strength: fail
      key_shear/strength: fail
      stem_stirrup_area: fail
      toe_stirrup_area: fail
      heel_stirrup_area: fail
      key_stirrup_area: fail
      stem_stirrup_spacing/strength: fail
      toe_stirrup_spacing/strength: fail
      heel_stirrup_spacing/strength: fail
      key_stirrup_spacing/strength: fail
      stem_longitudinal_steel/strength: fail
      toe_longitudinal_steel/strength: fail
      heel_longitudinal_steel/strength: fail
      key_longitudinal_steel/strength: fail
      stem_temperature_steel: fail
      toe_temperature_steel: fail
      heel_temperature_steel: fail
      key_temperature_steel: fail
      stem_temperature_spacing: fail
      toe_temperature_spacing: fail
      heel_temperature_spacing: fail
      key_temperature_spacing: fail
      stem_anchorage/strength: fail
      key_anchorage/strength: fail
      stem_interface_steel: fail
      stem_interface_shear/strength: fail
      key_interface_steel: fail
      key_interface_shear/strength: fail
  every member has more steel than can yield:
    wall: cdot-concrete
    ruleset: caltrans-8
    change:
      stem.bars: {size: 18, spacing: 4 in, cover: 2 in}
      footing.toe_bars: {size: 18, spacing: 4 in, cover: 2 in}
      footing.heel_bars: {size: 18, spacing: 4 in, cover: 2 in}
      footing.key.bars: {size: 18, spacing: 4 in, cover: 2 in}
    expect:
      stem_strain_limit: fail
      toe_strain_limit: fail
      heel_strain_limit: fail
      key_strain_limit: fail
      key_development/strength: fail
  members too short for straight bars:
    wall: cdot-concrete
    ruleset: aashto-5
    change:
      stem: {height: 1 ft, top_thickness: 8 in, base_thickness: 8 in, bars: {size: 5, spacing: 6 in, cover: 2 in}}
      footing.width: 2 ft
      footing.toe: 8 in
      footing.toe_cover: 0 ft
      footing.key: null
      barrier: null
      traffic: null
    expect:
      stem_development/strength: fail
      toe_development/strength: fail
      heel_development/strength: fail
  a wall without a heel leaves no room for the toe bars:
    wall: cdot-concrete
    ruleset: aashto-8
    says: {stem_flexure/strength: stem.bars}
    change:
      stem: {height: 5 ft, top_thickness: 12 in, base_thickness: 12 in}
      footing.width: 5 ft
      footing.toe: 4 ft
      footing.toe_cover: 1 ft
      footing.key: null
      barrier: null
    expect:
      toe_anchorage/strength: fail
      heel_flexure/strength: not_applicable
      stem_flexure/strength: missing_input
  a wall without a toe leaves no room for the heel bars:
    wall: cdot-concrete
    ruleset: aashto-8
    change:
      stem.top_thickness: 12 in
      stem.base_thickness: 12 in
      footing.toe: 0 ft
      barrier: null
    expect:
      heel_anchorage/strength: fail
      toe_flexure/strength: not_applicable
  hooks make that room:
    wall: cdot-concrete
    ruleset: aashto-8
    change:
      stem.top_thickness: 18 in
      stem.base_thickness: 18 in
      footing.toe: 0 ft
      footing.heel_bars.hooked: true
      barrier: null
    expect:
      heel_anchorage/strength: pass
  the Colorado stem does not carry the collision:
    wall: cdot-concrete
    ruleset: aashto-9
    expect:
      stem_flexure/collision: fail
      sliding/collision: pass
      eccentricity/collision: pass
      stem_upper_flexure/collision: not_applicable
      stem_upper_shear/collision: pass
  a collision breaks the thin top of a tapered stem:
    wall: cdot-concrete
    ruleset: aashto-8
    change:
      stem.top_thickness: 8 in
      stem.base_thickness: 48 in
      footing.width: 13 ft
      barrier.center_from_toe: null
      stem.bars.size: 5
    expect:
      stem_flexure/collision: pass
      stem_upper_flexure/collision: fail
      stem_upper_shear/collision: fail
  a thicker top carries it:
    wall: cdot-concrete
    ruleset: aashto-8
    change:
      stem.top_thickness: 14 in
      stem.base_thickness: 48 in
      footing.width: 13 ft
      barrier.center_from_toe: null
      stem.bars.size: 7
    expect:
      stem_upper_flexure/collision: pass
  a barrier needs its collision load:
    wall: cdot-concrete
    ruleset: aashto-8
    change:
      barrier.collision_load: null
    expect:
      sliding/collision: missing_input
  a deep key needs bars:
    wall: cdot-concrete
    ruleset: aashto-8
    change:
      footing.key: {width: 12 in, depth: 24 in, center_from_toe: 6 ft}
    expect:
      key_flexure/strength: missing_input
  Mononobe-Okabe, on a wall that may not slide:
    wall: cdot-concrete
    ruleset: aashto-8
    change:
      seismic: {peak_ground_acceleration: 0.5}
    expect:
      sliding/seismic: fail
      displacement/seismic: not_applicable
  structural design by others:
    wall: caltrans-concrete
    ruleset: caltrans-8
    verdict: pass
    change:
      by_others: [structural]
      stem: {height: 23 ft, top_thickness: 11.25 in, base_thickness: 28.5 in, freeboard: 1 ft}
      footing: {width: 19 ft, thickness: 2.5 ft, toe: 5.5 ft, toe_cover: 2 ft}
      concrete: null
      steel: null
      seismic: null
    expect:
      stem_flexure/strength: manual
      heel_shear/strength: manual
      sliding/strength: pass
  a key without bars shears off:
    wall: cdot-concrete
    ruleset: aashto-8
    change:
      footing.key: {width: 12 in, depth: 12 in, center_from_toe: 6 ft}
      footing.toe_cover: 7 ft
    expect:
      plain_key_shear/strength: fail
  half of the footing's bars stop well out:
    wall: caltrans-concrete
    ruleset: caltrans-8
    change:
      footing.toe_bars.alternate_bars_stop_at: 4 ft
      footing.heel_bars.alternate_bars_stop_at: 7 ft
    expect:
      toe_bar_cutoff/seismic: pass
      heel_bar_cutoff/seismic: pass
      toe_flexure/seismic/cutoff: pass
      heel_longitudinal_steel/seismic/cutoff: pass
  they stop too soon:
    wall: caltrans-concrete
    ruleset: caltrans-8
    change:
      footing.toe_bars.alternate_bars_stop_at: 6 in
      footing.heel_bars.alternate_bars_stop_at: 1 ft
    expect:
      toe_bar_cutoff/seismic: fail
      heel_bar_cutoff/seismic: fail
      toe_flexure/seismic/cutoff: fail
      heel_flexure/seismic/cutoff: fail
  a tall stem with little fill bends its heel upward:
    wall: cdot-concrete
    ruleset: aashto-8
    change:
      stem.freeboard: 12 ft
      barrier: null
      footing.key: null
      footing.toe: 4 ft
    expect:
      heel_reverse_flexure/strength: pass
      toe_reverse_flexure/strength: not_applicable
  and the bottom bars do not carry that:
    wall: cdot-concrete
    ruleset: aashto-8
    change:
      stem.freeboard: 12 ft
      barrier: null
      footing.key: null
      footing.toe: 4 ft
      footing.toe_bars: {size: 3, spacing: 48 in, cover: 3 in}
    expect:
      heel_reverse_flexure/strength: fail
  on the back of its footing it bends the toe downward:
    wall: cdot-concrete
    ruleset: aashto-8
    change:
      stem.freeboard: 12 ft
      barrier: null
      footing.key: null
      footing.toe: 8 ft
    expect:
      toe_reverse_flexure/strength: pass
  and the top bars do not carry that:
    wall: cdot-concrete
    ruleset: aashto-8
    change:
      stem.freeboard: 12 ft
      barrier: null
      footing.key: null
      footing.toe: 8 ft
      footing.heel_bars: {size: 3, spacing: 48 in, cover: 3 in}
    expect:
      toe_reverse_flexure/strength: fail
  a heavy stem on the back of its footing is worse off with less earth pressure:
    wall: cdot-concrete
    ruleset: aashto-5
    change:
      stem: {height: 15 ft, top_thickness: 3 ft, base_thickness: 3 ft, freeboard: 8 ft}
      footing: {width: 14 ft, thickness: 1 ft, toe: 11 ft}
      barrier: null
      traffic: {equivalent_height: 3 ft}
      geotechnical.nominal_bearing_resistance: 3.3 ksf
    expect:
      backward_eccentricity/strength: fail
      backward_bearing/strength: fail
  at rest under a slope, with the coefficient given:
    wall: caltrans-concrete
    ruleset: caltrans-8
    change:
      seismic: null
      methods.earth_pressure: at_rest
      soils.retained.at_rest_coefficient: 0.6
    expect:
      sliding/strength: fail
  Colorado reads its passive coefficient at the backfill's angle:
    wall: cdot-concrete
    ruleset: aashto-9
    expect: {given_coefficients: not_applicable}
    says: {given_coefficients: "is given as 7.6; 2.04 is calculated"}
  an at-rest coefficient below that of the soil:
    wall: caltrans-concrete
    ruleset: caltrans-8
    change: {seismic: null, backslope: null, methods.earth_pressure: at_rest, soils.retained.at_rest_coefficient: 0.25}
    expect: {given_coefficients: not_applicable}
    says: {given_coefficients: "is given as 0.25; 0.441 is calculated"}
  bars that stop too soon to be developed where the rest fall short:
    wall: caltrans-concrete
    ruleset: caltrans-8
    change:
      stem.bars.alternate_bars_stop_at: 8 ft
      footing.toe_bars.alternate_bars_stop_at: 2 ft
      footing.heel_bars.alternate_bars_stop_at: 3 ft
    expect:
      stem_developed_cutoff/seismic: manual
      toe_developed_cutoff/seismic: manual
      heel_developed_cutoff/seismic: manual
  bars that stop far out:
    wall: caltrans-concrete
    ruleset: caltrans-8
    change:
      stem.bars.alternate_bars_stop_at: 14 ft
      footing.toe_bars.alternate_bars_stop_at: 5 ft
      footing.heel_bars.alternate_bars_stop_at: 10 ft
    expect:
      stem_developed_cutoff/strength: pass
      toe_developed_cutoff/strength: pass
      heel_developed_cutoff/strength: pass
referred:
  - caltrans.concrete.stem_developed_cutoff
  - caltrans.concrete.toe_developed_cutoff
  - caltrans.concrete.heel_developed_cutoff

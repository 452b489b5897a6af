scenarios:
  the published cantilever passes:
    wall: caltrans-cantilever-pile
    ruleset: caltrans-8
    verdict: pass
    expect:
      pile_embedment/strength: pass
      pile_flexure/strength: pass
      pile_buckling/strength: pass
      pile_shear/strength: pass
      pile_deflection/service: manual
      pile_axial_flexure/strength: not_applicable
      pile_bearing/strength: not_applicable
      lagging_bearing/strength: pass
      lagging_flexure/strength: pass
      lagging_shear/strength: pass
      lagging_deflection/service: pass
      flange_width: pass
      drainage: manual
      seismic_design: manual
  what the file leaves to the contractor is manual:
    wall: caltrans-anchored
    ruleset: caltrans-8
    verdict: pass
    expect:
      anchor_tendon/strength/anchor-1: manual
      anchor_free_length/anchor-2: manual
      anchor_pullout/strength/anchor-4: manual
      pile_bearing/strength: manual
      construction_stages: manual
  a fully described wall passes drained and undrained:
    wall: anchored-pile-in-strata
    ruleset: aashto-10
    verdict: pass
    expect:
      pile_embedment/strength/undrained: pass
      pile_deflection/service: pass
      pile_axial_flexure/strength: pass
      pile_bearing/strength: pass
      anchor_tendon/strength/anchor-1: pass
      anchor_free_length/anchor-2: pass
      anchor_pullout/strength/anchor-1: pass
      anchor_bond_length/anchor-1: pass
      base_heave: manual
  small anchors fail:
    wall: anchored-pile-in-strata
    ruleset: aashto-5
    change:
      anchors[1].tendon: {area: 0.79 in2, strength: 75 ksi, steel: mild}
      anchors[1].free_length: 12 ft
      anchors[1].bond_length: 8 ft
      anchors[2].bond: {ground: cohesive, resistance: 2 kip/ft}
      anchors[2].bond_length: 60 ft
      geotechnical.factored_axial_resistance: 50 kip
    expect:
      anchor_tendon/strength/anchor-1: fail
      anchor_free_length/anchor-1: fail
      anchor_bond_length/anchor-1: fail
      anchor_pullout/strength/anchor-2: fail
      pile_bearing/strength: fail
  a light pile fails:
    wall: caltrans-cantilever-pile
    ruleset: caltrans-8
    change: {piles.shape: W14x22, piles.allowable_deflection: 2 in, embedment: 18 ft}
    expect:
      pile_embedment/strength: fail
      pile_flexure/strength: fail
      pile_buckling/strength: fail
      pile_shear/strength: fail
      pile_deflection/service: fail
      flange_width: fail
  thin, soft lagging fails:
    wall: caltrans-anchored
    ruleset: caltrans-8
    change: {lagging.thickness: 3 in, lagging.bearing_strength: 0.06 ksi, confirmed: [lagging.bearing_strength]}
    expect:
      lagging_bearing/strength: fail
      lagging_flexure/strength: fail
      lagging_shear/strength: fail
      lagging_deflection/service: fail
  steep anchors overload a pile that passes in flexure:
    wall: caltrans-anchored
    ruleset: caltrans-8
    change: {"anchors[1].inclination": 45 deg, "anchors[2].inclination": 45 deg, "anchors[3].inclination": 45 deg,
             "anchors[4].inclination": 45 deg}
    expect: {pile_flexure/strength: pass, pile_axial_flexure/strength: fail}
  a section modulus alone gives flexure, and the rest ask for more:
    wall: fhwa-gec4-anchored
    ruleset: aashto-8
    verdict: incomplete
    expect:
      total_load: pass
      pile_flexure/strength: pass
      pile_shear/strength: missing_input
      lagging_flexure/strength: missing_input
    says: {pile_shear/strength: piles.section.depth}
  a total load below the active thrust fails:
    wall: fhwa-gec4-anchored
    ruleset: aashto-8
    change: {geotechnical.total_load: 34.49 kN/m}
    expect: {total_load: fail}
  no embedment balances a wall in soft clay:
    wall: caltrans-cantilever-pile
    ruleset: caltrans-8
    change: {soils.foundation: {unit_weight: 110 pcf, friction_angle: 0 deg, undrained_strength: 300 psf}}
    verdict: fail
    expect: {pile_embedment/strength/undrained: fail, long_term_stability: missing_input,
             stability_number/undrained: fail, base_heave: error, lagging_flexure/strength: pass, pile_buckling/strength/undrained: pass}
    says: {pile_embedment/strength/undrained: No embedment balances}
  a slope steeper than its soil fails:
    wall: caltrans-cantilever-pile
    ruleset: caltrans-8
    change: {backslope: {slope: "1H:1V", height: 6 ft}}
    expect: {backslope_angle: fail, flange_width: pass}
    says: {backslope_angle: steeper than the soil's friction angle}
  an earthquake is not analysed:
    wall: caltrans-cantilever-pile
    ruleset: caltrans-8
    change: {seismic: {peak_ground_acceleration: 0.5}}
    verdict: incomplete
    expect: {seismic_design: error, pile_embedment/strength: pass}
  an anchor below mid-height turns the toe back:
    wall: caltrans-cantilever-pile
    ruleset: caltrans-8
    change: {anchors: [{depth: 12 ft, inclination: 15 deg}]}
    verdict: incomplete
    expect: {pile_embedment/strength: error}
    says: {pile_embedment/strength: turns the toe back}
  an anchor that would push is not passed:
    wall: caltrans-anchored
    ruleset: caltrans-8
    change: {"anchors[1].depth": 16 ft}
    expect: {anchor_tendon/strength/anchor-2: error}
    says: {anchor_tendon/strength/anchor-2: would be in compression}
  clay between stiff and soft, under a backslope:
    wall: anchored-pile-in-strata
    ruleset: aashto-8
    change: {soils.retained.undrained_strength: 650 psf, traffic: {}, embedment: 25 ft}
    expect: {lagging_flexure/strength: fail}
  driven piles above a toe slope:
    wall: caltrans-cantilever-pile
    ruleset: aashto-8
    change: {piles.hole_diameter: null, toe_slope: {slope: "3H:1V", bench: 4 ft}, backslope: {slope: 10 deg}}
    expect: {pile_embedment/strength: fail}
  a weak stratum just below the pivot fails a pile that is long enough in one soil:
    wall: caltrans-cantilever-pile
    ruleset: caltrans-8
    change: {strata: [{depth: 30.5 ft, soil: {unit_weight: 110 pcf, friction_angle: 22 deg}}]}
    expect: {pile_embedment/strength: fail}
  a given coefficient that forgets the backslope is a credit:
    wall: caltrans-cantilever-pile
    ruleset: caltrans-8
    change: {soils.retained.active_coefficient: 0.271, backslope: {slope: 20 deg}, toe_slope: {slope: 40 deg},
             soils.foundation.passive_coefficient: 3.69}
    expect: {given_coefficients: not_applicable}
    says: {given_coefficients: "soils.retained.active_coefficient is given as 0.271; 0.344 is calculated"}
  strata above the excavation line, and a bench in front:
    wall: anchored-pile-in-strata
    ruleset: aashto-8
    change:
      strata:
        - {depth: 8 ft, soil: {unit_weight: 115 pcf, friction_angle: 28 deg, undrained_strength: 1.5 ksf}}
        - {depth: 17 ft, soil: {unit_weight: 125 pcf, friction_angle: 33 deg, wall_friction: 10 deg}}
        - {depth: 33 ft, soil: {unit_weight: 130 pcf, friction_angle: 38 deg, cohesion: 200 psf}}
      toe_slope: {slope: "2H:1V", bench: 5 ft, height: 10 ft}
      strip_loads: [{kind: dead, pressure: 500 psf, from: 0 ft, to: 3 ft}]
    expect: {anchor_free_length/anchor-1: fail, base_heave: not_applicable}
  a total load between the active thrust and the code's:
    wall: caltrans-anchored
    ruleset: caltrans-8
    change: {geotechnical: {total_load: 48.5 kip/ft}}  # 0.5 and 2/3 of 0.310 × 0.125 × 50² are 48.4 and 64.6
    expect: {total_load: pass}
    credits: {given_total_load: not_needed}
  FHWA's total load:
    wall: caltrans-anchored
    ruleset: caltrans-8
    change: {geotechnical: {total_load: 63 kip/ft}}  # 0.65 of it
    expect: {total_load: pass}

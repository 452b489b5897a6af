scenarios:
  the layout and the first stage of a sound anchored wall:
    wall: anchored-pile-in-strata
    ruleset: aashto-8
    verdict: pass
    expect:
      backslope_angle: pass
      anchor_overburden/anchor-1: pass
      anchor_spacing: pass
      first_stage_embedment: pass
      first_stage_strength: pass
      without_groundwater: pass
  a shallow, flat anchor that is close to the next:
    wall: anchored-pile-in-strata
    ruleset: aashto-8
    change: {"anchors[1].depth": 4 ft, "anchors[1].inclination": 10 deg, "anchors[2].depth": 7 ft,
             "anchors[2].inclination": 10 deg}
    expect: {anchor_overburden/anchor-1: fail, anchor_spacing: fail}
  a shallow anchor whose length is left to the contractor:
    wall: caltrans-anchored
    ruleset: caltrans-8
    change: {backslope: null, "anchors[1].depth": 5 ft}
    expect: {anchor_overburden/anchor-1: manual}
  the stated excavation before the top anchor is stressed is too deep:
    wall: anchored-pile-in-strata
    ruleset: aashto-8
    change: {overexcavation: 10 ft, embedment: 11 ft}
    expect: {first_stage_embedment: fail, first_stage_strength: fail, pile_flexure/strength: pass}
  a pile that fails only at the assumed first stage:
    wall: caltrans-anchored
    ruleset: caltrans-8
    change: {"anchors[1].depth": 12.5 ft, "anchors[2].depth": 24 ft, "anchors[3].depth": 33 ft, "anchors[4].depth": 42 ft,
             piles.shape: W14x132}
    verdict: incomplete
    expect: {first_stage_strength: missing_input, pile_flexure/strength: pass}
    says: {first_stage_strength: Provide the construction sequence}
  a gentle toe slope:
    wall: caltrans-cantilever-pile
    ruleset: caltrans-8
    change: {toe_slope: {slope: "4H:1V", bench: 10 ft, height: 6 ft}}
    expect: {toe_slope_angle: pass}
  a toe slope in soil with cohesion:
    wall: caltrans-cantilever-pile
    ruleset: caltrans-8
    change: {toe_slope: {slope: "1H:1V", bench: 10 ft, height: 6 ft}, soils.foundation.cohesion: 200 psf}
    expect: {toe_slope_angle: not_applicable}
  a toe slope that cannot stand:
    wall: caltrans-cantilever-pile
    ruleset: caltrans-8
    change: {toe_slope: {slope: "1H:1V"}}
    expect: {toe_slope_angle: fail, pile_embedment/strength: fail, pile_buckling/strength: pass, lagging_shear/strength: pass}
  a distant steep slope of unknown height:
    wall: caltrans-cantilever-pile
    ruleset: caltrans-8
    change: {toe_slope: {slope: "1H:1V", bench: 100 ft}}
    verdict: incomplete
    expect: {pile_embedment/strength: missing_input}
    says: {pile_embedment/strength: toe_slope.height}
  a permanent wall in stiff clay with no drained strength:
    wall: caltrans-cantilever-pile
    ruleset: caltrans-8
    change: &in_clay {soils.foundation: {unit_weight: 125 pcf, friction_angle: 0 deg, undrained_strength: 2.5 ksf}}
    verdict: incomplete
    expect: {long_term_stability: missing_input, pile_embedment/strength/undrained: pass, stability_number/undrained: pass}
  the same as a temporary wall:
    wall: caltrans-cantilever-pile
    ruleset: caltrans-8
    change: {<<: *in_clay, design_life: 18 month}
    verdict: pass
    expect: {long_term_stability: manual, base_heave: manual}
  lagging that is adequate only while the soil is submerged:
    wall: caltrans-cantilever-pile
    ruleset: caltrans-8
    change: &submerged {water_table: {depth: 0 ft, front_depth: 0 ft}, lagging.thickness: 3.5 in, embedment: 22 ft}
    expect: {lagging_flexure/strength: pass, without_groundwater: fail}
  the same where the water is permanent:
    wall: caltrans-cantilever-pile
    ruleset: caltrans-8
    change: {<<: *submerged, water_table: {depth: 0 ft, front_depth: 0 ft, permanent: true}}
    verdict: incomplete
    expect: {without_groundwater: not_applicable}
    credits: {permanent_groundwater: needed}
  a pile that fails only for want of stated bracing:
    wall: caltrans-anchored
    ruleset: aashto-8
    change: &narrow {piles.shape: W24x62, embedment: 10 ft}
    expect: {pile_flexure/strength: missing_input, pile_buckling/strength: missing_input}
    says: {pile_buckling/strength: piles.unbraced_length}
  the same with no bracing between its anchors:
    wall: caltrans-anchored
    ruleset: aashto-8
    change: {<<: *narrow, piles.unbraced_length: 10 ft}
    expect: {pile_buckling/strength: fail}
  Caltrans limits on the lagging are advisory under AASHTO:
    wall: caltrans-cantilever-pile
    ruleset: aashto-8
    change: {lagging.elastic_modulus: 600 ksi}
    expect: {lagging_deflection/service: manual}
  a limit that the owner sets on the lagging is not:
    wall: caltrans-cantilever-pile
    ruleset: aashto-8
    change: {lagging.allowable_deflection: 0.1 in}
    expect: {lagging_deflection/service: fail}
  an embedment that is short only with less arching than AASHTO permits:
    wall: caltrans-cantilever-pile
    ruleset: aashto-8
    change: &marginal {embedment: 20.5 ft, piles.shape: W14x145}
    expect: {pile_embedment/strength: missing_input}
    says: {pile_embedment/strength: Needs piles.arching_factor}
  the same with the designer's arching factor:
    wall: caltrans-cantilever-pile
    ruleset: aashto-8
    change: {<<: *marginal, piles.arching_factor: 3}
    verdict: pass
    expect: {pile_embedment/strength: pass}
    credits: {given_arching_factor: null}
  scour with no water level:
    wall: caltrans-cantilever-pile
    ruleset: caltrans-8
    change: {scour_depth: 1 ft, embedment: 21 ft, piles.shape: W14x159, lagging.thickness: 6 in}
    verdict: incomplete
    expect: {pile_embedment/strength: pass}
    credits: {level_water: needed}

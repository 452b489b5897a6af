scenarios:
  PennDOT problem 1:
    wall: penndot-1-abutment
    ruleset: penndot-dm4-2012
    verdict: pass
    expect:
      pullout/construction/layer-1: pass
      abutment_rupture/strength/layer-3: pass
      abutment_pullout/seismic/layer-1: pass
      abutment_connection/strength/layer-3: pass
      abutment_minimum_anchorage_length/layer-1: pass
      uniform_length: pass
      saturated_conditions: manual
      use_restrictions: manual
      over_excavation: not_applicable
  PennDOT problem 2:
    wall: penndot-2-strips
    ruleset: penndot-dm4-2012
    verdict: pass
    expect: {redundancy_rupture/strength/layer-12: pass, redundancy_pullout/strength/layer-1: pass, connection/collision/layer-1: pass}
  PennDOT problem 3:
    wall: penndot-3-blocks
    ruleset: penndot-dm4-2012
    verdict: pass
    expect: {bearing/strength: pass, pullout/collision/layer-1: pass}
  PennDOT problem 4:
    wall: penndot-4-wire
    ruleset: penndot-dm4-2012
    verdict: pass
    expect: {bearing/strength: pass, redundancy_rupture/strength/layer-1: not_applicable}
  PennDOT problem 5:
    wall: penndot-5-wrap
    ruleset: penndot-dm4-2012
    verdict: pass
    expect: {overlap/seismic/layer-1: pass, minimum_overlap: pass}
  DM4's open values are asked for:
    wall: penndot-2-strips
    ruleset: penndot-dm4-2012
    change: {parameters: null, traffic.equivalent_height: 3 ft}
    verdict: incomplete
    expect: {sliding/strength: missing_input, bearing/strength: missing_input, rupture/collision/layer-1: missing_input}
    says: {sliding/strength: parameters.resistance_factor.sliding, rupture/collision/layer-1: mse_collision.rupture_load}
  a factored resistance needs no DM4 factor:
    wall: fhwa-e4-bar-mat
    ruleset: penndot-dm4-2012
    expect: {bearing/strength: pass, bearing/seismic: missing_input, connection/strength/layer-1: manual}
    says: {connection/strength/layer-1: supplier}
  one strip to a panel has no redundancy:
    wall: penndot-2-strips
    ruleset: penndot-dm4-2012
    change: {facing.width: 2 ft, facing.connection_resistance: 1 kip/ft, "reinforcement.layers[1].length": 32 ft}
    expect:
      redundancy_rupture/strength/layer-1: fail
      redundancy_pullout/strength/layer-1: fail
      rupture/strength/layer-1: pass
      connection/strength/layer-12: fail
      uniform_length: fail
  PennDOT spaces geosynthetics at 2 ft:
    wall: cdot-40ft
    ruleset: penndot-dm4-2012
    change:
      parameters: {resistance_factor.sliding: 0.9, resistance_factor.mse_bearing: 0.45}
      water_table.depth: 45 ft
      soils.foundation: {unit_weight: 125 pcf, friction_angle: 38 deg, undrained_strength: 500 psf}
    expect: {vertical_spacing: fail, sliding/strength/undrained: fail, over_excavation: manual}
  the Colorado worksheet:
    wall: cdot-40ft
    ruleset: cdot-b504
    change: {barrier: {offset: 6 ft, width: 4 ft}, products.hdpe-12000.connection: {type: mechanical}}
    expect:
      minimum_length: pass
      uniform_length: pass
      long_top_layers: pass
      backslope_height: pass
      summed_strength/strength: pass
      truncated_base: not_applicable
      pullout/strength/layer-2: not_applicable
      pullout/strength/layer-3: pass
      sliding/collision: not_applicable
  short top layers keep their pullout check:
    wall: cdot-40ft
    ruleset: cdot-b504
    change:
      "reinforcement.layers[2].length": 40 ft
      "reinforcement.layers[9].length": 27 ft
      products.hdpe-12000.ultimate_strength: 6000 lb/ft
    expect:
      long_top_layers: fail
      pullout/strength/layer-2: pass
      summed_strength/strength: fail
      uniform_length: manual
      minimum_length: fail
  a truncated base:
    wall: cdot-40ft
    ruleset: cdot-b504
    change: {"reinforcement.layers[27].length": 18 ft, "reinforcement.layers[26].length": 24 ft}
    expect: {truncated_base: pass, minimum_length: pass, uniform_length: manual}
  a base truncated too far:
    wall: cdot-40ft
    ruleset: cdot-b504
    change: {"reinforcement.layers[27].length": 17 ft}
    expect: {truncated_base: fail}
  a wall that is short all the way up is not truncated:
    wall: cdot-40ft
    ruleset: cdot-b504
    change:
      reinforcement.layers:
        - {depth: 8 in, product: pp-4800, length: 56 ft}
        - {depth: 16 in, product: pp-4800, length: 56 ft}
        - {depth: 20 ft, product: hdpe-12000, length: 24 ft}
        - {depth: 39 ft, product: hdpe-12000, length: 24 ft}
    expect: {truncated_base: not_applicable, minimum_length: fail}
  the long top layers are checked for pullout under a concentrated load:
    wall: cdot-40ft
    ruleset: cdot-b504
    change: {concentrated_loads: [{kind: live, offset: 0 ft, width: 1 ft, horizontal: 9 kip/ft}]}
    expect: {pullout/strength/layer-1: fail}
  a load on the abutment's fill is not covered:
    wall: penndot-1-abutment
    ruleset: penndot-dm4-2012
    change: {concentrated_loads: [{kind: dead, offset: 8 ft, width: 2 ft, vertical: 0.5 kip/ft}]}
    expect: {abutment_rupture/strength/layer-1: error, rupture/strength/layer-1: pass}
  a barrier on a spread footing abutment is not covered:
    wall: fhwa-e5-abutment
    ruleset: fhwa-gec11
    change: {barrier: {offset: 6 ft, width: 4 ft}}
    expect: {abutment_sliding/strength: error, abutment_eccentricity/strength: error, abutment_bearing/service: error}
  a short design life is put to the reviewer:
    wall: caltrans-mse
    ruleset: caltrans-8
    change: {design_life: 20 yr}
    expect: {fill_chemistry: manual}
    says: {fill_chemistry: design life is less}
  steel under a slope higher than Colorado's:
    wall: penndot-2-strips
    ruleset: cdot-b504
    change: {barrier.offset: 0 ft}
    expect: {backslope_height: manual, sliding/collision: pass}
  an abutment tied back with a geogrid that has no reduction for damage:
    wall: penndot-1-abutment
    ruleset: aashto-9
    change:
      products.tie:
        {type: geogrid, ultimate_strength: 12 kip/ft, reduction_factors: {installation: 1.0, creep: 2, durability: 1.0}}
      soils.reinforced.uniformity_coefficient: 2
    expect: {abutment_reduction_factors: fail, abutment_stiffness_method: error, abutment_fill_uniformity: missing_input}
  and with one that has:
    wall: penndot-1-abutment
    ruleset: penndot-dm4-2012
    change:
      products.tie:
        {type: geogrid, ultimate_strength: 12 kip/ft, reduction_factors: {installation: 1.1, creep: 2, durability: 1.1}}
      soils.reinforced.uniformity_coefficient: 6
    expect: {abutment_reduction_factors: pass, abutment_fill_uniformity: pass}
referred:
  - cdot.mse.uniform_length
  - cdot.mse.backslope_height
  - aashto.mse.abutment_fill_uniformity

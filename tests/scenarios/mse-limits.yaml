scenarios:
  galvanized mats with transverse wires at 24 in:
    wall: caltrans-mse
    ruleset: caltrans-8
    expect: {galvanizing: pass, transverse_spacing: pass, footing_setback: not_applicable}
  a thin coat of zinc, and wires at 30 in under FHWA:
    wall: fhwa-e4-bar-mat
    ruleset: fhwa-gec11
    change: {products.4W11-6.zinc_thickness: 2 mil, products.4W15-18.transverse.spacing: 30 in, barrier: {width: 5 ft}}
    expect: {galvanizing: fail, transverse_spacing: fail, pullout/collision/layer-1: pass}
  bare steel in a temporary wall:
    wall: caltrans-mse
    ruleset: aashto-8
    change: {products.4W15-6.zinc_thickness: 0 mil, design_life: 2 yr}
    expect: {galvanizing: not_applicable}
  a stub abutment that is well laid out:
    wall: penndot-1-abutment
    ruleset: fhwa-gec11
    change: {parameters: null, seismic: null, abutment.pile_clearance: 2.5 ft}
    expect:
      footing_setback: pass
      pile_setback: pass
      abutment_vertical_spacing: pass
      abutment_galvanizing: pass
      abutment_transverse_spacing: pass
      pullout/construction: not_applicable
  a stub abutment against the facing, with few and bare ties:
    wall: penndot-1-abutment
    ruleset: fhwa-gec11
    change:
      parameters: null
      seismic: null
      abutment.offset: 3 in
      abutment.pile_clearance: 1 ft
      abutment.reinforcement.layers: [{depth: 1 ft, product: tie}, {depth: 4.5 ft, product: tie}]
      products.tie.zinc_thickness: 0 mil
      products.tie.transverse.spacing: 30 in
    expect:
      footing_setback: fail
      pile_setback: fail
      abutment_vertical_spacing: fail
      abutment_galvanizing: fail
      abutment_transverse_spacing: fail
  the published abutment, with strong connections:
    wall: fhwa-e5-abutment
    ruleset: fhwa-gec11
    change: {products.strip.connection.strength: 10 kip}
    expect: {bearing_setback: pass, footing_clearance: pass, connections_under_abutment/strength: pass}
  bearings near the face, a shallow top layer and a weak connection:
    wall: fhwa-e5-abutment
    ruleset: fhwa-gec11
    change:
      abutment.bearing_offset: 2 ft
      facing.thickness: 5.5 in
      products.strip.connection.strength: 6 kip
      reinforcement.layers[1].depth: 6 in
    expect: {bearing_setback: fail, footing_clearance: fail, connections_under_abutment/strength: fail}
  a setback that the thickness of the facing decides:
    wall: fhwa-e5-abutment
    ruleset: aashto-8
    change: {abutment.bearing_offset: 2.75 ft}
    expect: {bearing_setback: missing_input}
    says: {bearing_setback: facing.thickness}
  a live load that tips the whole wall:
    wall: fhwa-e5-abutment
    ruleset: aashto-5
    change: {reinforcement.length: 34 ft}
    expect: {eccentricity/strength: pass}
  a stiff clay:
    wall: fhwa-e4-bar-mat
    ruleset: fhwa-gec11
    change: {soils.foundation.undrained_strength: 1.1 ksf}
    expect: {lateral_squeeze: pass}
  a clay given by its cohesion alone:
    wall: fhwa-e4-bar-mat
    ruleset: fhwa-gec11
    change: {soils.foundation.friction_angle: 0 deg, soils.foundation.cohesion: 1 ksf}
    expect: {lateral_squeeze: fail}
  a flooded wall that also holds when dry:
    wall: caltrans-mse
    ruleset: caltrans-8
    change: {water_table: {depth: 15 ft, front_depth: 15 ft}}
    expect: {layers_without_groundwater: pass}
  a lowest layer that holds only while it is under water:
    wall: caltrans-mse
    ruleset: caltrans-8
    change: {water_table: {depth: 5 ft, front_depth: 5 ft}, 'reinforcement.layers[11].product': 4W15-12}
    expect: {rupture/strength/layer-11: pass, layers_without_groundwater: fail}
  blocks that stand far below their lowest layer:
    wall: fhwa-e1-geogrid
    ruleset: aashto-8
    change: {height: 23 ft, embedment: 4 ft}
    expect: {end_spacing: fail}
  a heavy slab on the active zone:
    wall: caltrans-mse
    ruleset: aashto-8
    change: {concentrated_loads: [{kind: dead, offset: 1 ft, width: 15 ft, vertical: 15 kip/ft}]}
    expect: {minimum_anchorage_length/layer-1: pass}
  a lighter retained soil under FHWA's backslope:
    wall: fhwa-e1-geogrid
    ruleset: fhwa-gec11
    change: {soils.retained.unit_weight: 110 pcf, products.grade-2.interface_friction_angle: 30 deg}
    expect: {interface_sliding/strength: pass, rupture/strength/layer-4: pass}
  a slope far in front of the wall:
    wall: caltrans-mse
    ruleset: aashto-8
    change: {toe_slope: {slope: "1.5H:1V", bench: 100 ft}}
    expect: {embedment: pass}
    verdict: pass
  the same slope at the wall:
    wall: caltrans-mse
    ruleset: aashto-8
    change: {toe_slope: {slope: "1.5H:1V", bench: 4 ft}}
    expect: {embedment: fail}
  a slick sheet above PennDOT's lowest:
    wall: penndot-5-wrap
    ruleset: penndot-dm4-2012
    change:
      products.slick: &slick
        {type: geotextile, ultimate_strength: 70 kN/m, long_term_fraction: 0.3, interface_friction_angle: 8 deg}
      reinforcement.layers[8].product: slick
    expect: {upper_layer_sliding/strength: fail, sliding/strength: pass}
  the same sheet near the top:
    wall: penndot-5-wrap
    ruleset: penndot-dm4-2012
    change: {products.slick: *slick, 'reinforcement.layers[2].product': slick}
    expect: {upper_layer_sliding/strength: pass}
  layers that rely on permanent water:
    wall: caltrans-mse
    ruleset: caltrans-8
    change: {water_table: {depth: 5 ft, front_depth: 5 ft, permanent: true}}
    expect: {layers_without_groundwater: not_applicable}
  large blocks in an earthquake, with free water in front:
    wall: fhwa-e1-geogrid
    ruleset: aashto-8
    change:
      backslope: null
      facing.thickness: 48 in
      water_table: {depth: 12 ft, front_depth: 12 ft}
      seismic: {horizontal_coefficient: 0.05}
    expect: {sliding/seismic: pass, rupture/seismic/layer-1: pass}

scenarios:
  blocks and geogrid under a broken backslope:
    wall: fhwa-e1-geogrid
    ruleset: fhwa-gec11
    verdict: incomplete
    expect:
      backslope_angle: pass
      batter: pass
      minimum_length: pass
      eccentricity/service: pass
      top_block_height: pass
      reduction_factors: pass
      facing_design: manual
      interface_sliding/strength: missing_input
      facing_flexure/strength: not_applicable
      stiffness_method: not_applicable
  a backslope steeper than its soil:
    wall: fhwa-e1-geogrid
    ruleset: aashto-8
    change: {backslope: {slope: "1.5H:1V"}}
    verdict: fail
    expect: {backslope_angle: fail, sliding/strength: fail}
    says: {backslope_angle: steeper than its soil, sliding/strength: steeper than its soil}
  a short backslope steeper than its soil:
    wall: fhwa-e1-geogrid
    ruleset: aashto-8
    change: {backslope: {run: 2 ft, height: 2 ft}}
    expect: {backslope_angle: fail, sliding/strength: pass}
  a face too battered to count as vertical:
    wall: fhwa-e1-geogrid
    ruleset: fhwa-gec11
    change: {facing.batter: 10 deg}
    verdict: incomplete
    expect: {batter: error}
  shallow blocks and light reduction factors:
    wall: fhwa-e1-geogrid
    ruleset: fhwa-gec11
    change:
      facing.thickness: 8 in
      "reinforcement.layers[1].depth": 1.1 ft
      products.grade-2.reduction_factors.durability: 1.05
    expect: {vertical_spacing: fail, top_block_height: fail, reduction_factors: fail}
  short geogrid:
    wall: fhwa-e1-geogrid
    ruleset: fhwa-gec11
    change: {reinforcement.length: 10 ft}
    expect: {minimum_length: fail, eccentricity/service: fail, pullout/strength/layer-1: fail}
    says: {pullout/strength/layer-1: inside the active zone}
  the 9th edition asks for the Stiffness Method:
    wall: penndot-5-wrap
    ruleset: aashto-9
    verdict: incomplete
    expect: {stiffness_method: error, rupture/strength/layer-8: pass, interface_sliding/strength: pass}
    says: {stiffness_method: not implemented}
  the file asks for the Stiffness Method:
    wall: fhwa-e1-geogrid
    ruleset: fhwa-gec11
    change: {methods.internal_stability: stiffness}
    verdict: incomplete
    expect: {stiffness_method: error}
  a short overlap under PennDOT:
    wall: penndot-5-wrap
    ruleset: penndot-dm4-2012
    change: {products.sheet.interface_friction_angle: 10 deg, facing.overlap: 0.3 m, confirmed: [facing.overlap]}
    expect: {overlap/strength/layer-1: fail}
  a wrapped face under AASHTO:
    wall: penndot-5-wrap
    ruleset: aashto-8
    expect: {overlap/strength/layer-9: pass}
  abutment layers that end in the wall's active zone:
    wall: penndot-1-abutment
    ruleset: aashto-8
    change:
      abutment.offset: 0.5 ft
      abutment.width: 2 ft
      abutment.horizontal_load: 3 kip/ft
      abutment.reinforcement.length: 6 ft
      facing.connection_resistance: 4 kip/ft
    expect: {connection/strength/layer-3: pass}
    credits: {abutment_anchored_in_active_zone: needed}
  a slick sheet at the base:
    wall: penndot-5-wrap
    ruleset: aashto-8
    change: {products.sheet.interface_friction_angle: 10 deg, facing.overlap: 0.3 m, confirmed: [facing.overlap]}
    expect:
      interface_sliding/strength: fail
      sliding/strength: pass
      overlap/strength/layer-1: fail
      minimum_overlap: fail
      connection/strength/layer-1: not_applicable
  coherent gravity:
    wall: penndot-2-strips
    ruleset: aashto-8
    change: {methods.internal_stability: coherent_gravity}
    verdict: pass
    expect: {rupture/strength/layer-12: pass, fill_uniformity: pass}
  coherent gravity is for steel:
    wall: fhwa-e1-geogrid
    ruleset: aashto-8
    change: {methods.internal_stability: coherent_gravity}
    verdict: incomplete
    expect: {rupture/strength/layer-1: error}
  strips corroded through in a uniform sand:
    wall: penndot-2-strips
    ruleset: caltrans-8
    change: {soils.reinforced.uniformity_coefficient: 2, products.strip.ribbed: false}
    expect: {rupture/strength/layer-1: fail, fill_uniformity: missing_input}
    says: {rupture/strength/layer-1: corrode through}
  water behind the facing:
    wall: caltrans-mse
    ruleset: caltrans-8
    change: {water_table.depth: 10 ft, soils.reinforced.saturated_unit_weight: 130 pcf}
    expect: {sliding/strength: fail, rupture/strength/layer-10: fail, rupture/strength/layer-3: pass}
  concentrated loads on and behind the wall:
    wall: caltrans-mse
    ruleset: fhwa-gec11
    change:
      concentrated_loads:
        - {kind: dead, offset: 2 ft, width: 4 ft, eccentricity: 6 in, vertical: 12 kip/ft, horizontal: 1 kip/ft}
        - {kind: dead, offset: 16 ft, width: 4 ft, vertical_force: 40 kip, length: 6 ft}
        - {kind: live, offset: 6 ft, width: 0 ft, vertical_force: 10 kip}
        - {kind: live, offset: 22 ft, width: 2 ft, vertical: 2 kip/ft, horizontal: 0.2 kip/ft}
    expect: {pullout/strength/layer-1: fail, rupture/strength/layer-3: fail}
  a barrier under FHWA:
    wall: fhwa-e4-bar-mat
    ruleset: fhwa-gec11
    change: {barrier: {width: 5 ft}}
    expect:
      pullout/collision/layer-1: pass
      rupture/collision/layer-1: fail
      rupture/collision/layer-2: pass
      rupture/collision/layer-3: not_applicable
      sliding/seismic: pass
      seismic_design: manual
  a barrier on sparse smooth strips:
    wall: penndot-2-strips
    ruleset: aashto-8
    change: {products.strip.ribbed: false, reinforcement.horizontal_spacing: 5 ft}
    expect: {pullout/collision/layer-1: fail}
  a moderate earthquake is exempt under the 8th edition:
    wall: fhwa-e4-bar-mat
    ruleset: aashto-8
    change: {seismic.peak_ground_acceleration: 0.4}
    expect: {sliding/seismic: not_applicable, seismic_design: manual}
    says: {sliding/seismic: exempt, seismic_design: liquefaction}
  zone 3 is exempt:
    wall: fhwa-e4-bar-mat
    ruleset: aashto-8
    change: {seismic: {peak_ground_acceleration: 0.5, zone: 3}}
    expect: {sliding/seismic: not_applicable}
  the exemption is declined:
    wall: fhwa-e4-bar-mat
    ruleset: aashto-8
    change: {seismic.analysis_required: true}
    expect: {sliding/seismic: pass, rupture/seismic/layer-4: pass}
  California takes no exemption:
    wall: fhwa-e4-bar-mat
    ruleset: caltrans-8
    expect: {sliding/seismic: pass}
  a low coefficient from the designer:
    wall: fhwa-e4-bar-mat
    ruleset: aashto-8
    change: {seismic: {peak_ground_acceleration: 0.7, horizontal_coefficient: 0.1}}
    expect: {sliding/seismic: pass, seismic_design: manual, coefficient_reduction/seismic: fail}
    says: {seismic_design: displacement analysis, coefficient_reduction/seismic: 0.1 is below the ruleset's 0.7}
    verdict: fail
  the halved coefficient of a wall that may slide:
    wall: fhwa-e4-bar-mat
    ruleset: aashto-8
    change:
      seismic: {peak_ground_acceleration: 0.4, horizontal_coefficient: 0.2, allowable_displacement: 2 in}
    expect: {coefficient_reduction/seismic: pass}
  a halved coefficient with no word on movement:
    wall: fhwa-e4-bar-mat
    ruleset: aashto-8
    change:
      seismic: {peak_ground_acceleration: 0.4, horizontal_coefficient: 0.2}
    expect: {coefficient_reduction/seismic: manual}
  a halved coefficient on rock:
    wall: fhwa-e4-bar-mat
    ruleset: aashto-8
    change:  # half of 1.2 × 0.4 is 0.24
      seismic: {peak_ground_acceleration: 0.4, horizontal_coefficient: 0.2, site_class: B}
    expect: {coefficient_reduction/seismic: fail}
  a halved coefficient of a wall that may not slide:
    wall: fhwa-e4-bar-mat
    ruleset: aashto-8
    change:
      seismic: {peak_ground_acceleration: 0.4, horizontal_coefficient: 0.2, allowable_displacement: 0.25 in}
    expect: {coefficient_reduction/seismic: fail}
  a lower coefficient within the allowed movement:
    wall: fhwa-e4-bar-mat
    ruleset: caltrans-8
    change:  # Caltrans prints 5.4 in for this earthquake and coefficient
      seismic: {peak_ground_acceleration: 0.7, horizontal_coefficient: 0.28, peak_ground_velocity: 39.9 in/s,
                allowable_displacement: 5.5 in}
    expect: {coefficient_reduction/seismic: manual}
  a lower coefficient beyond the allowed movement:
    wall: fhwa-e4-bar-mat
    ruleset: caltrans-8
    change:
      seismic: {peak_ground_acceleration: 0.7, horizontal_coefficient: 0.28, peak_ground_velocity: 39.9 in/s,
                allowable_displacement: 5.2 in}
    expect: {coefficient_reduction/seismic: fail}
  a lower coefficient whose movement cannot be worked out:
    wall: fhwa-e4-bar-mat
    ruleset: aashto-8
    change:
      seismic: {peak_ground_acceleration: 0.7, horizontal_coefficient: 0.28, allowable_displacement: 6 in}
    expect: {coefficient_reduction/seismic: missing_input}
  no coefficient at all in a strong earthquake:
    wall: fhwa-e4-bar-mat
    ruleset: aashto-8
    change:
      seismic: {peak_ground_acceleration: 0.7, horizontal_coefficient: 0, allowable_displacement: 6 in}
    expect: {coefficient_reduction/seismic: fail}
  the ground's acceleration in place of the centroid's:
    wall: fhwa-e4-bar-mat
    ruleset: aashto-5
    change:  # (1.45 − 0.2) × 0.2 = 0.25
      seismic: {peak_ground_acceleration: 0.2, horizontal_coefficient: 0.2, allowable_displacement: 2 in}
    expect: {coefficient_reduction/seismic: fail}
  the centroid's acceleration from the designer:
    wall: fhwa-e4-bar-mat
    ruleset: aashto-5
    change:
      seismic: {peak_ground_acceleration: 0.2, horizontal_coefficient: 0.25}
    expect: {coefficient_reduction/seismic: pass}
  a coefficient below FHWA's average:
    wall: fhwa-e4-bar-mat
    ruleset: fhwa-gec11
    change:  # 0.3 × [1 + 0.2564 (0.5 × 0.1 / 0.3 − 1)] = 0.236
      seismic: {peak_ground_acceleration: 0.3, horizontal_coefficient: 0.2, spectral_acceleration_1s: 0.1}
    expect: {coefficient_reduction/seismic: fail}
  a coefficient with no acceleration to judge it by:
    wall: fhwa-e4-bar-mat
    ruleset: aashto-8
    change: {seismic: {horizontal_coefficient: 0.1}}
    expect: {coefficient_reduction/seismic: not_applicable, seismic_design: manual}
  a seismic angle with no solution:
    wall: fhwa-e1-geogrid
    ruleset: aashto-8
    change: {seismic: {peak_ground_acceleration: 0.5, site_class: D}}
    verdict: fail
    expect: {sliding/seismic: fail, connection/seismic/layer-1: fail}
    says: {sliding/seismic: has no solution}
  an abutment on a spread footing:
    wall: fhwa-e5-abutment
    ruleset: fhwa-gec11
    expect: {abutment_sliding/strength: pass, abutment_eccentricity/strength: pass, abutment_bearing/service: pass}
  a spread footing in an earthquake:
    wall: fhwa-e5-abutment
    ruleset: aashto-8
    change:
      seismic: {peak_ground_acceleration: 0.3}
      abutment.seismic_load: 10 kip/ft
      pavement: {thickness: 6 in, unit_weight: 145 pcf}
    expect: {abutment_sliding/seismic: fail, abutment_eccentricity/seismic: fail, abutment_bearing/seismic: fail}
  a spread footing needs the bridge's seismic load:
    wall: fhwa-e5-abutment
    ruleset: aashto-8
    change: {seismic: {peak_ground_acceleration: 0.3}}
    expect: {sliding/seismic: missing_input, rupture/seismic/layer-1: missing_input}
    says: {sliding/seismic: abutment.seismic_load}
  weak layers behind a stub abutment:
    wall: penndot-1-abutment
    ruleset: caltrans-8
    change:
      abutment.horizontal_load: 12 kip/ft
      abutment.seismic_load: 1 kip/ft
      abutment.reinforcement.length: 5 ft
      traffic: {}
      pavement: {thickness: 6 in, unit_weight: 145 pcf}
    expect:
      abutment_rupture/strength/layer-1: fail
      abutment_pullout/strength/layer-1: fail
      abutment_connection/strength/layer-1: fail
      abutment_minimum_anchorage_length/layer-1: fail
referred:
  - aashto.mse.batter
  - aashto.mse.fill_uniformity

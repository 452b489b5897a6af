scenarios:
  the published wall passes:
    wall: caltrans-mse
    ruleset: caltrans-8
    verdict: pass
    expect:
      minimum_length: pass
      uniform_length: pass
      embedment: pass
      bench: not_applicable
      lowest_layer: pass
      vertical_spacing: pass
      end_spacing: pass
      fill_friction_angle: pass
      sliding/strength: pass
      eccentricity/strength: pass
      bearing/strength: pass
      bearing/service: pass
      rupture/strength/layer-5: pass
      pullout/strength/layer-6: pass
      connection/strength/layer-11: pass
      minimum_anchorage_length/layer-1: pass
      facing_flexure/strength: pass
      facing_shear/strength: pass
      facing_overhang_flexure/strength: pass
      facing_overhang_shear/strength: pass
      fill_chemistry: manual
      drainage: manual
      seismic_design: manual
  0.7 H exactly is long enough:
    wall: caltrans-mse
    ruleset: aashto-8
    change: {reinforcement.length: 17.92 ft}
    expect: {minimum_length: pass}
  short reinforcement:
    wall: caltrans-mse
    ruleset: aashto-8
    change: {reinforcement.length: 10 ft}
    verdict: fail
    expect:
      minimum_length: fail
      sliding/strength: fail
      eccentricity/strength: fail
      bearing/strength: fail
      bearing/service: fail
      pullout/strength/layer-6: fail
      minimum_anchorage_length/layer-1: fail
  a layer inside the active zone:
    wall: caltrans-mse
    ruleset: caltrans-8
    change: {reinforcement.length: 7 ft}
    expect: {minimum_length: fail, pullout/strength/layer-1: fail, bearing/strength: fail}
    says: {pullout/strength/layer-1: inside the active zone, bearing/strength: outside the base}
  one longer layer:
    wall: caltrans-mse
    ruleset: caltrans-8
    change: {"reinforcement.layers[1].length": 22 ft}
    expect: {uniform_length: manual}
  one shorter layer sets the base:
    wall: caltrans-mse
    ruleset: caltrans-8
    change: {"reinforcement.layers[11].length": 12 ft}
    expect: {uniform_length: manual, minimum_length: fail}
  a shallow toe:
    wall: caltrans-mse
    ruleset: caltrans-8
    change: {embedment: 1 ft}
    expect: {embedment: fail, lowest_layer: fail}
  a 2H:1V slope in front needs H/7:
    wall: caltrans-mse
    ruleset: caltrans-8
    change: {embedment: 3.6 ft, toe_slope: {slope: "2H:1V", bench: 3 ft}}
    expect: {embedment: fail, bench: fail}
  a bench and H/7:
    wall: caltrans-mse
    ruleset: caltrans-8
    change: {embedment: 3.7 ft, toe_slope: {slope: "2H:1V", bench: 4 ft}}
    expect: {embedment: pass, bench: pass}
  frost below the pad:
    wall: caltrans-mse
    ruleset: aashto-8
    change: {frost_depth: 3 ft}
    expect: {embedment: fail}
  scour bares the lowest layer:
    wall: caltrans-mse
    ruleset: aashto-8
    change: {scour_depth: 2 ft}
    expect: {embedment: fail, lowest_layer: fail}
  a layer left out:
    wall: caltrans-mse
    ruleset: caltrans-8
    change: {"reinforcement.layers[5]": null}
    expect: {vertical_spacing: fail, rupture/strength/layer-4: fail}
  a high friction angle with no word of tests:
    wall: caltrans-mse
    ruleset: caltrans-8
    change: {soils.reinforced.friction_angle: 36 deg}
    verdict: incomplete
    expect: {fill_friction_angle: missing_input}
    says: {fill_friction_angle: soils.reinforced.friction_angle_tested}
  a high friction angle untested:
    wall: caltrans-mse
    ruleset: caltrans-8
    change: {soils.reinforced.friction_angle: 36 deg, soils.reinforced.friction_angle_tested: false}
    expect: {fill_friction_angle: fail}
  a high friction angle tested:
    wall: caltrans-mse
    ruleset: caltrans-8
    change: {soils.reinforced.friction_angle: 40 deg, soils.reinforced.friction_angle_tested: true}
    expect: {fill_friction_angle: pass}
  over 40 degrees even when tested:
    wall: caltrans-mse
    ruleset: caltrans-8
    change: {soils.reinforced.friction_angle: 41 deg, soils.reinforced.friction_angle_tested: true}
    expect: {fill_friction_angle: fail}
  wires corroded through:
    wall: caltrans-mse
    ruleset: caltrans-8
    change: {design_life: 150 yr, products.4W15-6.longitudinal.size: W4}
    expect: {rupture/strength/layer-1: fail}
    says: {rupture/strength/layer-1: corrode through}
  a weak connection:
    wall: caltrans-mse
    ruleset: caltrans-8
    change: {products.4W20-24.connection.size: W11}
    expect: {connection/strength/layer-11: fail}
  a thin panel:
    wall: caltrans-mse
    ruleset: caltrans-8
    change: {facing.thickness: 2.5 in, facing.bars: {size: 3, spacing: 12 in, yield_strength: 60 ksi}}
    expect: {facing_flexure/strength: fail, facing_shear/strength: fail}
  a panel that stands far above its first layer:
    wall: caltrans-mse
    ruleset: caltrans-8
    change:
      reinforcement.layers: [{depth: 12 ft, product: 4W20-18}, {depth: 14 ft, product: 4W20-18}, {depth: 24 ft, product: 4W20-18}]
    expect: {end_spacing: manual, facing_overhang_flexure/strength: fail, facing_overhang_shear/strength: fail}
  a panel with no bars given:
    wall: caltrans-mse
    ruleset: caltrans-8
    change: {facing.bars: null}
    verdict: incomplete
    expect: {facing_flexure/strength: missing_input, rupture/strength/layer-5: pass}
    says: {facing_flexure/strength: facing.bars}
  internal stability by others:
    wall: caltrans-mse
    ruleset: caltrans-8
    change: {by_others: [internal_stability], reinforcement: {length: 18 ft}, products: null, facing: null}
    verdict: pass
    expect: {rupture/strength: manual, facing_flexure/strength: manual, sliding/strength: pass}
referred:
  - aashto.mse.uniform_length

scenarios:
  without an analysis:
    wall: caltrans-mse
    ruleset: caltrans-8
    expect: {overall_stability/service: manual, critical_surface: not_applicable, compound_stability: not_applicable}
  a given circle with strength to spare:
    wall: slope-fredlund-krahn
    ruleset: aashto-8
    change: {seismic: {horizontal_coefficient: 0.15}, strip_loads: [{kind: live, pressure: 250 psf, from: 0 ft, to: 55 ft}]}
    expect: {overall_stability/service: pass, overall_stability/seismic: pass, critical_surface: manual}
    verdict: pass
  a strong earthquake:
    wall: slope-fredlund-krahn
    ruleset: aashto-8
    change: {seismic: {horizontal_coefficient: 0.4}}
    expect: {overall_stability/service: pass, overall_stability/seismic: fail}
  the 5th edition leaves the seismic factor open:
    wall: slope-fredlund-krahn
    ruleset: aashto-5
    change: {seismic: {horizontal_coefficient: 0.15}}
    expect: {overall_stability/seismic: missing_input}
    says: {overall_stability/seismic: parameters.resistance_factor.stability_seismic}
  an earthquake with no coefficient:
    wall: slope-fredlund-krahn
    ruleset: aashto-8
    change: {seismic: {peak_ground_acceleration: 0.3}}
    expect: {overall_stability/service: pass, overall_stability/seismic: missing_input}
  soft when undrained:
    wall: slope-fredlund-krahn
    ruleset: aashto-8
    change: {soils.clay.undrained_strength: 600 psf}
    expect: {overall_stability/service: pass, overall_stability/service/undrained: fail}
  a weak seam:
    wall: slope-acads-3b
    ruleset: aashto-8
    expect: {overall_stability/service: fail}
  a weak seam at strength:
    wall: slope-acads-3b
    ruleset: aashto-9
    expect: {overall_stability/strength: fail}
  a given circle at strength:
    wall: slope-fredlund-krahn
    ruleset: aashto-10
    expect: {overall_stability/strength: pass}
  a slope with no block:
    wall: slope-acads-1a
    ruleset: aashto-8
    change: {overall_stability: null}
    expect: {overall_stability/service: manual}
    verdict: incomplete
  another program's factor, enough without a structure:
    wall: caltrans-mse
    ruleset: aashto-8
    change: {overall_stability: {safety_factor: 1.4}}
    expect: {overall_stability/service: pass}
  the same with a structure:
    wall: caltrans-mse
    ruleset: aashto-8
    change: {overall_stability: {safety_factor: 1.4, supports_structure: true}}
    expect: {overall_stability/service: fail}
  the same in California:
    wall: caltrans-mse
    ruleset: caltrans-8
    change: {overall_stability: {safety_factor: 1.4}}
    expect: {overall_stability/service: fail}
  an MSE wall, global and compound:
    wall: caltrans-mse
    ruleset: aashto-8
    change: {overall_stability: {method: bishop}}
    expect: {overall_stability/service: pass, compound_stability: not_applicable, strata_under_base: not_applicable}
  an MSE wall over soft clay, its layers by others:
    wall: caltrans-mse
    ruleset: aashto-8
    change:
      overall_stability: {method: bishop}
      reinforcement.layers: null
      strata: [{depth: 30 ft, soil: {unit_weight: 110 pcf, friction_angle: 28 deg, undrained_strength: 400 psf}}]
    expect: {overall_stability/service/undrained: fail, compound_stability: manual, strata_under_base: manual}
  a concrete wall in a strong earthquake:
    wall: caltrans-concrete
    ruleset: caltrans-8
    change: {overall_stability: {method: bishop}}
    expect: {overall_stability/service: pass}
never:
  aashto.stability.critical_surface: [pass, fail]
  aashto.stability_mse.compound_stability: [pass, fail]
  aashto.stability_wall.strata_under_base: [pass, fail]

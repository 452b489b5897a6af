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
  a search that runs out of section:
    wall: slope-acads-1a
    ruleset: aashto-8
    change: {overall_stability.method: bishop, soils.fill: {unit_weight: 20 kN/m3, friction_angle: 0 deg, cohesion: 60 kPa}}
    expect: {overall_stability/service: pass, critical_surface: manual}
    says: {overall_stability/service: touches the base, critical_surface: touches the base}
  an MSE wall with loads on top, in an earthquake:
    wall: caltrans-mse
    ruleset: aashto-9
    change:
      overall_stability: {method: bishop}
      seismic: {horizontal_coefficient: 0.3}
      pavement: {thickness: 12 in, unit_weight: 145 pcf}
      barrier: {width: 5 ft, weight: 1.1 kip/ft}
      concentrated_loads: [{kind: dead, offset: 20 ft, width: 4 ft, vertical: 8 kip/ft, horizontal: 1 kip/ft}]
    expect: {overall_stability/strength: fail, overall_stability/seismic: fail}
  a point load has no place in a section:
    wall: caltrans-mse
    ruleset: aashto-8
    change:
      overall_stability: {}
      concentrated_loads: [{kind: live, offset: 8 ft, width: 0 ft, vertical_force: 16 kip}]
    expect: {overall_stability/service: error}
  an abutment asks for the higher safety factor:
    wall: caltrans-mse
    ruleset: aashto-8
    change:
      overall_stability: {method: bishop}
      abutment: {type: on_piles, offset: 2 ft, width: 4 ft, thickness: 3 ft, fill_height: 6 ft, horizontal_load: 0.5 kip/ft}
    expect: {overall_stability/service: fail}
  a cantilever pile wall:
    wall: caltrans-cantilever-pile
    ruleset: caltrans-8
    change: {overall_stability: {method: bishop}}
    expect: {overall_stability/service: pass}
  anchors of no stated length:
    wall: caltrans-anchored
    ruleset: caltrans-8
    change: {overall_stability: {}}
    expect: {overall_stability/service: missing_input}
    says: {overall_stability/service: "anchors[1].free_length"}
  a slope with another program's factors:
    wall: slope-arai-tagyo-3
    ruleset: aashto-9
    change: {overall_stability: {safety_factor: 1.5, seismic_safety_factor: 1.12}, seismic: {horizontal_coefficient: 0.1}}
    expect: {overall_stability/strength: pass, overall_stability/seismic: pass}
    # The published safety factor of this slope is 1.118.
    verdict: incomplete
  another program's static factor says nothing of an earthquake:
    wall: caltrans-concrete
    ruleset: caltrans-8
    change: {overall_stability: {safety_factor: 1.5}}
    expect: {overall_stability/service: pass, overall_stability/seismic: manual}
  Spencer alone on steep clay, where it has no solution on the critical circle:
    wall: slope-acads-1a
    ruleset: aashto-8
    change:
      overall_stability.method: spencer
      ground.points: [[0, 25], [30, 25], [34, 35], [70, 35]]
      soils.fill: {unit_weight: 20 kN/m3, friction_angle: 0 deg, cohesion: 70 kPa}
    expect: {overall_stability/service: pass}
    says: {overall_stability/service: Bishop's method}
  allowable stress asks for 1.3:
    wall: fugro-stability-stiff
    ruleset: fhwa-asd
    change: {overall_stability: {safety_factor: 1.3}}
    expect: {overall_stability/asd: pass}
  and for 1.5 on sparse data:
    wall: fugro-stability-stiff
    ruleset: fhwa-asd
    change: {overall_stability: {surface: block, limited_soil_data: true}}
    expect: {overall_stability/asd: fail, overall_stability/asd/undrained: pass}
  circles alone can miss a weak seam:
    wall: slope-acads-3b
    ruleset: aashto-8
    change: {overall_stability: {method: bishop}}
    expect: {overall_stability/service: pass, critical_surface: manual}
    says: {critical_surface: only circles}
  both searches find it:
    wall: slope-acads-3b
    ruleset: aashto-8
    change: {overall_stability: {}}
    expect: {overall_stability/service: fail, critical_surface: not_applicable}
  a slide that runs past the assumed end of a toe slope:
    wall: caltrans-mse
    ruleset: aashto-8
    change:
      overall_stability: {method: bishop}
      toe_slope: {slope: "3H:1V", bench: 4 ft}
      soils.foundation.undrained_strength: 1.5 ksf
    expect: {critical_surface: missing_input}
    says: {critical_surface: toe_slope.height}
  a backslope can slide without its wall:
    wall: caltrans-mse
    ruleset: aashto-8
    change: {overall_stability: {method: bishop}, backslope: {slope: "1.75H:1V", height: 4 ft}}
    expect: {overall_stability/service: pass, adjacent_slopes: manual}
    says: {adjacent_slopes: within the backslope}

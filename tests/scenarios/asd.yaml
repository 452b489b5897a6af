scenarios:
  the soft wall slides and is too eccentric:
    wall: fugro-soft
    ruleset: fhwa-asd
    expect:
      {sliding/asd: fail, sliding/asd/undrained: fail, eccentricity/asd: fail, overturning/asd: pass, bearing/asd: fail,
       settlement/asd: manual, seismic_design: manual, collision: not_applicable, rupture/asd: manual}
    verdict: fail
  a narrow wall overturns:
    wall: fugro-soft
    ruleset: fhwa-asd
    change: {reinforcement.length: 4 ft}
    expect: {overturning/asd: fail, bearing/asd: fail}
    says: {bearing/asd: outside the base}
  a steel grid wall:
    wall: caltrans-mse
    ruleset: fhwa-asd
    change: {geotechnical: {permissible_stress: 7.5 ksf}, reinforcement.length: 20 ft, reinforcement.horizontal_spacing: 4 ft}
    expect:
      {sliding/asd: pass, eccentricity/asd: pass, bearing/asd: pass, settlement/asd: pass, rupture/asd/layer-11: pass,
       pullout/asd/layer-1: pass, connection/asd/layer-11: pass, facing_design: manual}
    verdict: pass
  too few mats on ground that settles:
    wall: caltrans-mse
    ruleset: fhwa-asd
    change: {geotechnical: {permissible_stress: 3 ksf}, reinforcement.horizontal_spacing: 20 ft}
    expect: {settlement/asd: fail, rupture/asd/layer-11: fail, pullout/asd/layer-4: fail, connection/asd/layer-11: fail}
  a factored bearing resistance does not serve:
    wall: caltrans-mse
    ruleset: fhwa-asd
    expect: {bearing/asd: missing_input}
    says: {bearing/asd: geotechnical.nominal_bearing_resistance}
    verdict: incomplete
  the report's nominal resistance stands for both states:
    wall: fugro-hard
    ruleset: fhwa-asd
    change: {geotechnical: {nominal_bearing_resistance: 16 ksf}}
    expect: {bearing/asd: pass, bearing/asd/undrained: not_applicable}
  rock without a resistance:
    wall: fugro-hard
    ruleset: fhwa-asd
    change: {geotechnical: {rock: {}}}
    expect: {bearing/asd: missing_input}
  a wrapped wall in an earthquake:
    wall: penndot-5-wrap
    ruleset: fhwa-asd
    expect: {seismic_design: error, interface_sliding/asd: pass, overlap/asd/layer-9: pass, connection/asd/layer-9: not_applicable}
    verdict: incomplete
  a slick sheet with a short overlap:
    wall: penndot-5-wrap
    ruleset: fhwa-asd
    change: {products.sheet.interface_friction_angle: 8 deg, facing.overlap: 0.3 m}
    expect: {interface_sliding/asd: fail, overlap/asd/layer-9: fail}
  a barrier, and a connection that is known only factored:
    wall: penndot-2-strips
    ruleset: fhwa-asd
    change: {seismic: null}
    expect: {collision: error, connection/asd/layer-1: missing_input}
    verdict: incomplete
  an abutment stops every check:
    wall: penndot-1-abutment
    ruleset: fhwa-asd
    expect: {sliding/asd: error, bearing/asd: error, rupture/asd: error}
    verdict: incomplete
  the members of a concrete wall are not passed unchecked:
    wall: caltrans-concrete
    ruleset: fhwa-asd
    change: {seismic: null}
    expect: {structural_design: error, sliding/asd: pass, overturning/asd: pass, bearing/asd: pass}
    verdict: incomplete
  a wide concrete wall on clay, with its members by others:
    wall: caltrans-concrete
    ruleset: fhwa-asd
    change: {seismic: null, by_others: [structural], footing.width: 24 ft, soils.foundation.undrained_strength: 3 ksf}
    expect: {structural_design: manual, passive_reliance/asd: pass, sliding/asd/undrained: pass, collision: not_applicable}
    verdict: pass
  a concrete wall that needs its passive resistance:
    wall: caltrans-concrete
    ruleset: fhwa-asd
    change: {footing.base_friction_angle: 22 deg}
    expect: {sliding/asd: pass, passive_reliance/asd: manual, seismic_design: error}
  a concrete wall with a barrier:
    wall: cdot-concrete
    ruleset: fhwa-asd
    expect: {collision: error}
  overall stability from another program:
    wall: fugro-hard
    ruleset: nte-2e
    change: {overall_stability: {safety_factor: 1.25}}
    expect: {overall_stability/asd: fail}

  the hard wall, embedded as the memo asks:
    wall: fugro-hard
    ruleset: nte-2e
    change: {embedment: 4 ft}
    expect:
      {embedment: pass, maximum_height: pass, minimum_length: pass, local_shear: pass, subgrade_improvement: not_applicable,
       improved_ground: not_applicable}
    verdict: pass
  too high for a soft subgrade:
    wall: fugro-soft
    ruleset: nte-2e
    change: {height: 19 ft, reinforcement.length: 15 ft}
    expect: {maximum_height: fail, subgrade_improvement: fail, local_shear: fail, minimum_length: fail}
  a soft subgrade, replaced to the tabulated depth:
    wall: fugro-very-stiff
    ruleset: nte-2e
    change: {extensions.nte-2e: {subgrade: soft, improvement: compacted_clay, improvement_depth: 4 ft, tabulated_depth: 4 ft}}
    expect: {maximum_height: pass, subgrade_improvement: pass, improved_ground: manual}
  compacted clay does not carry more than 20 ft:
    wall: fugro-hard
    ruleset: nte-2e
    change: {extensions.nte-2e: {subgrade: soft, improvement: compacted_clay, improvement_depth: 27 ft}}
    expect: {maximum_height: fail, subgrade_improvement: fail}
  nothing carries more than 40 ft:
    wall: fugro-hard
    ruleset: nte-2e
    change: {height: 41 ft, extensions.nte-2e: {subgrade: stiff, improvement: flexbase, improvement_depth: 30 ft}}
    expect: {maximum_height: fail, subgrade_improvement: pass}
    says: {maximum_height: bridge}
  no subgrade class and no undrained strength:
    wall: fugro-hard
    ruleset: nte-2e
    change: {extensions: null, embedment: 4 ft, soils.foundation.undrained_strength: null}
    expect: {maximum_height: missing_input, minimum_length: missing_input, local_shear: missing_input}
    verdict: incomplete
  a toe slope needs its chart factors:
    wall: fugro-hard
    ruleset: nte-2e
    change: {toe_slope: {slope: "3H:1V", bench: 4 ft}}
    expect: {bearing/asd: missing_input}
  a slope is held to the safety factor:
    wall: slope-acads-3b
    ruleset: fhwa-asd
    expect: {overall_stability/asd: fail, seismic_design: manual}
  a slope's earthquake is not analysed:
    wall: slope-fredlund-krahn
    ruleset: fhwa-asd
    change: {seismic: {horizontal_coefficient: 0.4}}
    expect: {overall_stability/asd: pass, seismic_design: error}
    verdict: incomplete
  nor is it beside another program's static factor:
    wall: slope-fredlund-krahn
    ruleset: fhwa-asd
    change: {overall_stability: {safety_factor: 1.6}, seismic: {horizontal_coefficient: 0.4}}
    expect: {overall_stability/asd: pass, seismic_design: error}
    verdict: incomplete
referred:
  - fhwa.asd_concrete.passive_reliance

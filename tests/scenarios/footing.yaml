scenarios:
  a base at the surface needs the inclination factors omitted:
    wall: caltrans-mse
    ruleset: aashto-8
    change: {geotechnical: {permissible_stress: 7.5 ksf}, embedment: 0.5 ft, soils.foundation.friction_angle: 30 deg}
    expect: {bearing/strength: pass}
    credits: {inclination_factors_omitted: needed}
  bearing computed on a clay that is weak undrained:
    wall: caltrans-mse
    ruleset: aashto-8
    change:
      geotechnical: {permissible_stress: 7.5 ksf}
      soils.foundation: {unit_weight: 120 pcf, friction_angle: 30 deg, cohesion: 200 psf, undrained_strength: 1000 psf}
    expect: {sliding/strength: pass, sliding/strength/undrained: fail, bearing/strength: pass, bearing/strength/undrained: fail}
  a short base on stiff clay under an inclined load and water:
    wall: caltrans-mse
    ruleset: aashto-8
    change:
      geotechnical: {permissible_stress: 7.5 ksf, base_length: 40 ft, load_inclination: true}
      water_table: {depth: 30 ft}
      soils.foundation: {unit_weight: 120 pcf, friction_angle: 30 deg, undrained_strength: 4000 psf}
    expect: {sliding/strength/undrained: pass, bearing/strength: fail, bearing/strength/undrained: pass}
  a clay with no drained strength:
    wall: caltrans-mse
    ruleset: aashto-8
    change: {soils.foundation: {unit_weight: 120 pcf, friction_angle: 0 deg, undrained_strength: 4000 psf}}
    expect: {sliding/strength: missing_input, sliding/strength/undrained: pass, bearing/strength/undrained: not_applicable}
  a toe slope needs the chart factors:
    wall: caltrans-mse
    ruleset: aashto-8
    change: {geotechnical: {}, toe_slope: {slope: "3H:1V", bench: 4 ft}}
    expect: {bearing/strength: missing_input}
    says: {bearing/strength: slope_bearing_factors}
  a toe slope with the chart factors:
    wall: caltrans-mse
    ruleset: aashto-8
    change: {geotechnical: {slope_bearing_factors: {ngamma: 8}}, toe_slope: {slope: "3H:1V", bench: 4 ft}}
    expect: {bearing/strength: fail}
  a weak stratum under the base:
    wall: caltrans-mse
    ruleset: aashto-8
    change: {geotechnical: {}, strata: [{depth: 30 ft, soil: {unit_weight: 110 pcf, friction_angle: 20 deg}}]}
    expect: {bearing/strength: missing_input}
    says: {bearing/strength: weaker}
  rock needs the report's resistance:
    wall: caltrans-mse
    ruleset: aashto-8
    change: {geotechnical: {rock: {}}, reinforcement.length: 13.5 ft}
    expect: {bearing/strength: missing_input, eccentricity/strength: pass}
  a bearing table:
    wall: caltrans-mse
    ruleset: aashto-8
    change:
      geotechnical:
        bearing_table:
          - {effective_width: 8 ft, nominal_bearing_resistance: 10 ksf, permissible_stress: 5 ksf}
          - {effective_width: 16 ft, nominal_bearing_resistance: 18 ksf, permissible_stress: 4 ksf}
    expect: {bearing/strength: pass, bearing/service: fail}
  a bearing table that stops short:
    wall: caltrans-mse
    ruleset: aashto-8
    change:
      geotechnical:
        bearing_table:
          - {effective_width: 4 ft, factored_bearing_resistance: 10 ksf}
          - {effective_width: 8 ft, factored_bearing_resistance: 18 ksf}
    expect: {bearing/strength: missing_input}
    says: {bearing/strength: not extrapolated}
  a given resistance that the soil does not support:
    wall: caltrans-mse
    ruleset: aashto-8
    change: {soils.foundation.friction_angle: 23 deg, geotechnical.original_overburden: 4 ksf}
    expect: {given_bearing_resistance: not_applicable, given_overburden: not_applicable}
    says: {given_bearing_resistance: 1.79 times}  # 10.5 / (0.65 × 9.005)
    credits: {given_bearing_resistance: needed, original_overburden: not_needed}
    verdict: incomplete
  a slope far in front of a footing:
    wall: caltrans-concrete
    ruleset: caltrans-8
    change: {seismic: null, geotechnical: {}, toe_slope: {slope: "3H:1V", bench: 200 ft}}
    expect: {bearing/strength: pass}
  no frost depth:
    wall: caltrans-concrete
    ruleset: caltrans-8
    expect: {footing_depth: manual}
  a footing below the frost depth:
    wall: caltrans-concrete
    ruleset: caltrans-8
    change: {seismic: null, frost_depth: 2 ft}
    expect: {footing_depth: pass}
  a footing above the frost depth:
    wall: caltrans-concrete
    ruleset: fhwa-asd
    change: {seismic: null, frost_depth: 6 ft}
    expect: {footing_depth: fail}
  a footing that scour undermines:
    wall: caltrans-concrete
    ruleset: caltrans-8
    change: {seismic: null, footing.disregarded_depth: 6 ft}
    expect: {footing_depth: fail}
    says: {footing_depth: extends below the footing}

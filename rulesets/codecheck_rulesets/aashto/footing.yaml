serves:
  aashto.footing: [mse, concrete_cantilever]
add:
  clauses:
    - aashto.footing.base_loads
    - aashto.footing.bearing_loads
    - aashto.footing.drainage_state
    - aashto.footing.nominal_sliding_resistance
    - aashto.footing.sliding
    - aashto.footing.allowed_eccentricity
    - aashto.footing.eccentricity
    - aashto.footing.effective_width
    - aashto.footing.bearing_stress
    - aashto.footing.reported_bearing_field
    - aashto.footing.resistance_to_unfactor
    - aashto.footing.implied_bearing_resistance
    - aashto.footing.bearing_soil
    - aashto.footing.total_bearing_stress
    - aashto.footing.uniform_ground
    - aashto.footing.bearing_factor_nq
    - aashto.footing.bearing_factor_nc
    - aashto.footing.bearing_factor_ngamma
    - aashto.footing.slope_near_base
    - aashto.footing.slope_bearing_factors
    - aashto.footing.chart_factor_credit
    - aashto.footing.water_below_base
    - aashto.footing.bearing_depth
    - aashto.footing.bearing_unit_weights
    - aashto.footing.shape_factors
    - aashto.footing.inclination_factors
    - aashto.footing.inclination_credit
    - aashto.footing.computed_bearing_resistance
    - aashto.footing.nominal_bearing_resistance
    - aashto.footing.factored_nominal_resistance
    - aashto.footing.bearing_resistance
    - aashto.footing.bearing
    - aashto.footing.service_bearing
    - aashto.footing.given_bearing_resistance
    - aashto.footing.given_overburden
    - aashto.concrete.toe_projection
    - aashto.concrete.footing_depth
    - aashto.footing.without_live_load
    - aashto.footing.without_groundwater
  parameters:
    resistance_factor.sliding: {value: 1.00, symbol: φ_τ, title: Sliding, cite: Table 11.5.7-1, standing: secondary}
    clay_sliding.stress_share:
      {value: 0.5, symbol: k_σ, title: Maximum shear on clay over the normal stress, cite: Figure 10.6.3.4-1, standing: secondary}
    eccentricity_limit.seismic:
      {value: 1/3, symbol: k_e, title: Eccentricity over width in an earthquake with γEQ = 0, cite: 11.6.5.1, standing: secondary}
    eccentricity_limit.seismic_with_traffic:
      {value: 0.40, symbol: k_e1, title: Eccentricity over width in an earthquake with γEQ = 1, cite: 11.6.5.1, standing: secondary}
    bearing.submerged_share:
      {value: 0.5, symbol: C_w, title: Groundwater factor of submerged soil, cite: 10.6.3.1.2a, standing: secondary}
    bearing.water_reach:
      {value: 1.5, symbol: k_w, title: Depth that affects bearing over the width, cite: 10.6.3.1.2a, standing: secondary}
    bearing.continuous_from:
      {value: 5, symbol: k_c, title: Length over width of a continuous base, cite: 10.6.3.1.2a, standing: secondary}
    bearing.clay_shape:
      {value: 1/5, symbol: k_sc, title: Gain of the cohesion term on clay under a square base, cite: Table 10.6.3.1.2a-3, standing: secondary}
    bearing.weight_shape:
      {value: 0.4, symbol: k_sγ, title: Loss of the weight term under a square base, cite: Table 10.6.3.1.2a-3, standing: secondary}
    bearing.inclination:
      {choice: omitted, choices: [omitted, applied], title: Load inclination factors, cite: C10.6.3.1.2a, standing: unverified}
    credit.bearing_resistance_ratio:
      {value: 1.5, symbol: k_q, title: Ratio of given to computed bearing resistance above which it is a credit,
       source: codecheck, cite: review threshold, standing: project}
    credit.modest_embedment:
      {value: 1 ft, symbol: D_0, title: Embedment below which omitting the load inclination factors is a credit,
       source: codecheck, cite: review threshold, standing: project}
    bearing.embedment:
      {choice: counted, choices: [counted, omitted], title: The embedment term, cite: 10.6.3.1.2a, standing: secondary}

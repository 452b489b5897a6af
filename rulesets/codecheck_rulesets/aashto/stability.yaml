walls: [slope]
serves:
  aashto.stability: [mse, concrete_cantilever, soldier_pile, slope]
  aashto.stability_wall: [mse, concrete_cantilever, soldier_pile]
add:
  clauses:
    - aashto.stability.stability_request
    - aashto.stability.search_credits
    - aashto.stability_wall.supported_structure_credit
    - aashto.stability_slope.slope_earthquake
    - aashto.stability_slope.stability_seismic_coefficient
    - aashto.stability_slope.stability_site
    - aashto.stability_slope.section_blocks
    - aashto.stability_mse.compound_request
    - aashto.stability_mse.stability_ties
    - aashto.stability_mse.stability_pullout_share
    - aashto.stability_mse.stability_roadway
    - aashto.stability_mse.stability_concentrated_loads
    - aashto.stability_mse.stability_abutment
    - aashto.stability_mse.carries_structure
    - aashto.stability_mse.stability_structure
    - aashto.stability_concrete.stability_structure
    - aashto.stability_pile.stability_structure
    - aashto.stability_wall.stability_seismic_coefficient
    - aashto.stability_wall.stability_site
    - aashto.stability.stability_case
    - aashto.stability.stability_analysis
    - aashto.stability.safety_factor_bishop
    - aashto.stability.safety_factor_spencer
    - aashto.stability.stability_seismic_traffic
    - aashto.stability.seismic_stability_analysis
    - aashto.stability.seismic_safety_factor_bishop
    - aashto.stability.seismic_safety_factor_spencer
    - aashto.stability.stability_resistance_factor
    - aashto.stability.required_stability_factor
    - aashto.stability.overall_stability
    - aashto.stability.seismic_overall_stability
    - aashto.stability.overall_stability_unaided
    - aashto.stability.critical_surface
    - aashto.stability_mse.compound_stability
    - aashto.stability_wall.strata_under_base
    - aashto.stability_wall.adjacent_slopes
  parameters:
    resistance_factor.stability_usual:
      {value: 0.75, symbol: φ, title: Overall stability, cite: 11.6.2.3, standing: secondary}
    resistance_factor.stability_strict:
      {value: 0.65, symbol: φ, title: Overall stability with a structure or sparse soil data, cite: 11.6.2.3, standing: secondary}

    stability_load_factor.ls: {value: 1.00, symbol: γ_LS, title: Live load in overall stability, cite: Table 3.4.1-1, standing: secondary}
    stability_load_factor.es: {value: 1.00, symbol: γ_ES, title: Surcharges in overall stability, cite: Table 3.4.1-1, standing: secondary}
    stability_load_factor.dw: {value: 1.00, symbol: γ_DW, title: Pavement in overall stability, cite: Table 3.4.1-1, standing: secondary}
    stability_load_factor.dc:
      {value: 1.00, symbol: γ_DC, title: Structures on top in overall stability, cite: Table 3.4.1-1, standing: secondary}

    credit.block_search_allowance:
      {value: 0.07, symbol: k_block, title: Fraction by which a block search under a rigid wall may overstate the safety factor,
       source: codecheck, cite: review threshold, standing: project}
    credit.slope_seismic_fraction:
      {value: 0.5, symbol: k_As, title: Fraction of the peak ground acceleration below which a slope's kh is a credit,
       source: codecheck, cite: review threshold, standing: project}

    # For the types that have no seismic combination of their own.
    combination.stability.seismic.pseudo_static:
      title: Extreme Event I
      limit_state: seismic
      walls: [slope, soldier_pile]
      factors: {LS: stability_seismic_traffic}
      cite: Table 3.4.1-1
      standing: secondary
    load_factor.stability_seismic_traffic:
      {value: 0.50, symbol: γ_EQ, title: Live load in a pseudo-static analysis, cite: Table 3.4.1-1, standing: secondary}

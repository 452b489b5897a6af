# Overall stability moves to Strength I. Soil stays at its own weight. That loads on top take their greatest factors
# follows from the limit state, and was not seen in the article itself.
renumber:
  11.6.2.3: 11.6.3.7
replace:
  aashto.stability.stability_resistance_factor: aashto.stability.stability_resistance_factor_at_strength
  aashto.stability.required_stability_factor: aashto.stability.required_stability_factor_at_strength
  aashto.stability.overall_stability: aashto.stability.overall_stability_at_strength
add:
  parameters:
    combination.stability.strength.slope:
      title: Strength I
      limit_state: strength
      walls: [aashto.stability]
      not_for: [aashto.footing, soldier_pile]  # These have Strength I combinations of their own.
      factors: {ES: es_max, LS: traffic}
      cite: Table 3.4.1-1
      standing: secondary
set:
  resistance_factor.stability_usual: {value: 0.75, cite: 11.6.3.7, standing: secondary}
  resistance_factor.stability_strict: {value: 0.65, cite: 11.6.3.7, standing: secondary}
  resistance_factor.stability_seismic: {value: 0.90, cite: 11.5.8, standing: secondary}
  stability_load_factor.ls: {value: 1.75, cite: Table 3.4.1-1, standing: unverified}
  stability_load_factor.es: {value: 1.50, cite: Table 3.4.1-2, standing: unverified}
  stability_load_factor.dw: {value: 1.50, cite: Table 3.4.1-2, standing: unverified}
  stability_load_factor.dc: {value: 1.25, cite: Table 3.4.1-2, standing: unverified}

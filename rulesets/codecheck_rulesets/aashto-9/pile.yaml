# The 8th edition's values, which no source confirms for the 9th.
set:
  resistance_factor.pile_passive: {value: 0.75, cite: Table 11.5.7-1, standing: unverified}
  resistance_factor.pile_flexure: {value: 0.90, cite: Table 11.5.7-1, standing: unverified}
  resistance_factor.anchor_granular: {value: 0.65, cite: Table 11.5.7-1, standing: unverified}
  resistance_factor.anchor_cohesive: {value: 0.70, cite: Table 11.5.7-1, standing: unverified}
  resistance_factor.anchor_rock: {value: 0.50, cite: Table 11.5.7-1, standing: unverified}
  resistance_factor.anchor_tested: {value: 1.00, cite: Table 11.5.7-1, standing: unverified}
  resistance_factor.tendon_mild: {value: 0.90, cite: Table 11.5.7-1, standing: unverified}
  resistance_factor.tendon_high_strength: {value: 0.80, cite: Table 11.5.7-1, standing: unverified}
  # Unlike those above, this differs from the 8th edition.
  pile_steel.noncompact_interaction: {choice: linear, cite: 6.9.2.2, standing: unverified}

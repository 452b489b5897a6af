set:
  pile_steel.compact_length: {value: 1.1, cite: 6.10.8, standing: secondary}
  resistance_factor.pile_passive: {value: 0.75, cite: Table 11.5.7-1, standing: secondary}
  resistance_factor.pile_flexure: {value: 0.90, cite: Table 11.5.7-1, standing: secondary}
  resistance_factor.anchor_granular: {value: 0.65, cite: Table 11.5.7-1, standing: secondary}
  resistance_factor.anchor_cohesive: {value: 0.70, cite: Table 11.5.7-1, standing: secondary}
  resistance_factor.anchor_tested: {value: 1.00, cite: Table 11.5.7-1, standing: secondary}
  resistance_factor.tendon_mild: {value: 0.90, cite: Table 11.5.7-1, standing: secondary}
  resistance_factor.tendon_high_strength: {value: 0.80, cite: Table 11.5.7-1, standing: secondary}

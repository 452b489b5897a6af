set:
  resistance_factor.concrete_passive: {value: 0.50, cite: Table 10.5.5.2.2-1, standing: secondary}

set:
  pile_steel.compact_length: {value: 1.1, cite: 6.10.8, standing: secondary}

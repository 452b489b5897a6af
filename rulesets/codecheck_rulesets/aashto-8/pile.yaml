add:
  parameters:
    resistance_factor.pile_passive:
      {value: 0.75, symbol: φ_ep, title: Passive resistance of piles, cite: Table 11.5.7-1, standing: secondary}
    resistance_factor.pile_flexure:
      {value: 0.90, symbol: φ_f, title: Flexure of piles, cite: Table 11.5.7-1, standing: secondary}
    resistance_factor.pile_compression:
      {value: 0.95, symbol: φ_c, title: Steel in compression with flexure, cite: 6.5.4.2, standing: secondary}
    resistance_factor.anchor_granular:
      {value: 0.65, symbol: φ_a, title: Presumptive bond in granular soil, cite: Table 11.5.7-1, standing: secondary}
    resistance_factor.anchor_cohesive:
      {value: 0.70, symbol: φ_a, title: Presumptive bond in cohesive soil, cite: Table 11.5.7-1, standing: secondary}
    resistance_factor.anchor_rock:
      {value: 0.50, symbol: φ_a, title: Presumptive bond in rock, cite: Table 11.5.7-1, standing: secondary}
    resistance_factor.anchor_tested:
      {value: 1.00, symbol: φ_a, title: Bond where every anchor is tested, cite: Table 11.5.7-1, standing: secondary}
    resistance_factor.tendon_mild:
      {value: 0.90, symbol: φ_t, title: Mild steel tendon at yield, cite: Table 11.5.7-1, standing: secondary}
    resistance_factor.tendon_high_strength:
      {value: 0.80, symbol: φ_t, title: High strength tendon at ultimate, cite: Table 11.5.7-1, standing: secondary}

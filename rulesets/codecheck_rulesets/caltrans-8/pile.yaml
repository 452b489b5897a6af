replace:
  aashto.pile.web_depth: caltrans.pile.web_depth
  aashto.pile.seat_length: caltrans.pile.seat_length
set:
  resistance_factor.pile_passive: {value: 1.00, cite: Table 11.5.7-1, standing: agency}
  resistance_factor.tendon_high_strength: {value: 0.75, source: Caltrans BDP, cite: 11.2.4.3.4, standing: agency}
  pile_earth.plane_wedge_limit: {value: 1/3, source: Caltrans BDP, cite: 11.2.1.3.6, standing: agency}
  resistance_factor.pile_flexure: {value: 0.90, cite: Table 11.5.7-1, standing: agency}
  # AASHTO's values. California amends this table, and its own rows for anchors were not found.
  resistance_factor.anchor_granular: {value: 0.65, cite: Table 11.5.7-1, standing: unverified}
  resistance_factor.anchor_cohesive: {value: 0.70, cite: Table 11.5.7-1, standing: unverified}
  resistance_factor.anchor_rock: {value: 0.50, cite: Table 11.5.7-1, standing: unverified}
  resistance_factor.anchor_tested: {value: 1.00, cite: Table 11.5.7-1, standing: unverified}
  resistance_factor.tendon_mild: {value: 0.90, cite: Table 11.5.7-1, standing: unverified}
add:
  parameters:
    pile_lagging.least_bearing:
      {value: 3 in, symbol: l_min, title: Least bearing of a board,
       source: Caltrans BDP, cite: 11.2.3.3.3, standing: agency}

replace:
  aashto.pile.web_depth: caltrans.pile.web_depth
  aashto.pile.seat_length: caltrans.pile.seat_length
set:
  resistance_factor.pile_passive: {value: 1.00, cite: Table 11.5.7-1, standing: agency}
  resistance_factor.tendon_high_strength: {value: 0.75, source: Caltrans BDP, cite: 11.2.4.3.4, standing: agency}
  pile_earth.plane_wedge_limit: {value: 1/3, source: Caltrans BDP, cite: 11.2.1.3.6, standing: agency}
add:
  parameters:
    pile_lagging.least_bearing:
      {value: 3 in, symbol: l_min, title: Least bearing of a board,
       source: Caltrans BDP, cite: 11.2.3.3.3, standing: agency}

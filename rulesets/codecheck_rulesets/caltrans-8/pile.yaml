replace:
  aashto.pile.web_depth: caltrans.pile.web_depth
  aashto.pile.seat_length: caltrans.pile.seat_length
  aashto.pile.follows_bdp_conventions: caltrans.pile.follows_bdp_conventions
set:
  pile_clay.maximum_arching: {value: 2, source: Caltrans Trenching and Shoring Manual, cite: Figure 7-4, standing: secondary}
  pile_clay.neglected_widths: {value: 0, source: Caltrans Trenching and Shoring Manual, cite: Section 7-2, standing: secondary}
  pile_lagging.practice_limits: {choice: required, source: Caltrans BDP, cite: 11.2.3.2.1 and 11.2.3.3.3, standing: agency}
  credit.pile_arching_factor: {value: 1, source: codecheck, cite: review threshold, standing: project}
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
  clauses:
    - caltrans.pile.timber_credit
  parameters:
    pile_lagging.least_bearing:
      {value: 3 in, symbol: l_min, title: Minimum bearing of a board,
       source: Caltrans BDP, cite: 11.2.3.3.3, standing: agency}
    pile_lagging.bending_strength:
      {value: 1.5 ksi, symbol: F_b0, title: Design value of timber in flexure,
       source: Caltrans BDP, cite: Table 11.2.3-4, standing: agency}
    pile_lagging.shear_strength:
      {value: 0.14 ksi, symbol: F_v0, title: Design value of timber in shear,
       source: Caltrans BDP, cite: Table 11.2.3-4, standing: agency}
    pile_lagging.bearing_strength:
      {value: 0.45 ksi, symbol: F_cp0, title: Design value of timber in compression perpendicular to grain,
       source: Caltrans BDP, cite: Table 11.2.3-4, standing: agency}

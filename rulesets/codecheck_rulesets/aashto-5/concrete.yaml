add:
  parameters:
    combination.concrete.seismic.Ia:
      title: Extreme Event I, maximum vertical load factors
      limit_state: seismic
      walls: [concrete_cantilever]
      factors:
        {DC: dc_max, EV: ev_max, EH: eh_max, EH0: at_rest_max, WA: water, LS: concrete_seismic_traffic,
         EQ: earthquake, P_AE: concrete_whole, P_IR: concrete_whole}
      cite: Table 3.4.1-1
      standing: secondary
    combination.concrete.seismic.Ib:
      title: Extreme Event I, minimum vertical load factors
      limit_state: seismic
      walls: [concrete_cantilever]
      factors:
        {DC: dc_min, EV: ev_min, EH: eh_max, EH0: at_rest_max, WA: water, LS: concrete_seismic_traffic,
         EQ: earthquake, P_AE: concrete_whole, P_IR: concrete_whole}
      cite: Table 3.4.1-1
      standing: secondary
    combination.concrete.collision.IIa:
      title: Extreme Event II, maximum vertical load factors
      limit_state: collision
      walls: [concrete_cantilever]
      factors:
        {DC: dc_max, EV: ev_max, EH: eh_max, EH0: at_rest_max, WA: water, LS: concrete_collision_traffic,
         CT: collision}
      cite: Table 3.4.1-1
      standing: secondary
    combination.concrete.collision.IIb:
      title: Extreme Event II, minimum vertical load factors
      limit_state: collision
      walls: [concrete_cantilever]
      factors:
        {DC: dc_min, EV: ev_min, EH: eh_max, EH0: at_rest_max, WA: water, LS: concrete_collision_traffic,
         CT: collision}
      cite: Table 3.4.1-1
      standing: secondary

    resistance_factor.concrete_bearing:
      {value: 0.55, symbol: φ_b, title: Bearing of a semigravity wall, cite: Table 11.5.7-1, standing: unverified}
    resistance_factor.concrete_passive:
      {value: 0.50, symbol: φ_ep, title: Passive part of the resistance to sliding,
       cite: Table 10.5.5.2.2-1, standing: unverified}
    resistance_factor.concrete_extreme_bearing:
      {value: 1.00, symbol: φ_b, title: Bearing of a semigravity wall in an extreme event,
       cite: 11.5.8, standing: unverified}
    concrete_seismic.rock_amplification:
      {value: 1.0, symbol: F_r, title: kh0 over As on site class A or B, cite: 11.6.5, standing: unverified}

    concrete_minimum.rupture:
      {value: 0.37, symbol: k_r, title: "Modulus of rupture over √f′c in ksi, for minimum steel",
       cite: 5.4.2.6, standing: secondary}
    concrete_minimum.variability:
      {value: 1.2, symbol: k_cr, title: Minimum resistance over the moment that cracks the section,
       cite: 5.6.3.3, standing: secondary}
    concrete_minimum.a615_ratio:
      {value: 1.0, symbol: γ_3, title: "A615 bars, which this edition does not set apart",
       cite: 5.6.3.3, standing: secondary}
    concrete_minimum.a706_ratio:
      {value: 1.0, symbol: γ_3, title: Bars other than A615, cite: 5.6.3.3, standing: secondary}
    concrete_modulus.coefficient:
      {value: 33000 ksi, symbol: k_E, title: Constant of the concrete's modulus, cite: 5.4.2.4, standing: secondary}
    concrete_modulus.weight_power:
      {value: 1.5, symbol: p_w, title: Exponent of unit weight (kcf) in Ec, cite: 5.4.2.4, standing: secondary}
    concrete_modulus.strength_power:
      {value: 0.5, symbol: p_f, title: Exponent of f′c (ksi) in Ec, cite: 5.4.2.4, standing: secondary}

    concrete_development.area:
      {value: 1.25, symbol: k_A, title: Basic length in inches over Ab fy/√f′c, cite: 5.10.8.2, standing: secondary}
    concrete_development.area_floor:
      {value: 0.4, symbol: k_b, title: Minimum basic length over db fy in ksi, cite: 5.10.8.2, standing: secondary}
    concrete_development.top_bar:
      {value: 1.4, symbol: λ_rl, title: Top bars, cite: 5.10.8.2, standing: unverified}
    concrete_development.form:
      title: Form of the development length
      choice: bar_area
      choices: [bar_area, bar_diameter, splitting]
      cite: 5.10.8.2
      standing: secondary
    concrete_development.large_bars:
      title: Basic length over fy/√f′c for No. 14 and No. 18 bars, by diameter
      rows: [[1.693 in, 2.7 in], [2.257 in, 3.5 in]]
      cite: 5.10.8.2
      standing: secondary

# Section 5 as it was numbered before the 8th edition. An article whose old number is not known cites its parent.
renumber:
  11.6.5.3: 11.6.5
  11.6.5.1: 11.6.5
  5.12.8: 5.13.3
  5.10.8.4: 5.11.5
  5.10.8.2: 5.11.2
  5.10.8.1.2a: 5.11.1
  5.10.8: "5.11"
  5.10.6: 5.10.8
  5.10.1: 5.12.3
  5.7.4.4: 5.8.4
  5.7.4.3: 5.8.4
  5.7.4: 5.8.4
  5.7.3.5: 5.8.3.5
  5.7.3.4.2: 5.8.3.4.2
  5.7.3.4.1: 5.8.3.4.1
  5.7.3.4: 5.8.3.4
  5.7.3.3: 5.8.3.3
  5.7.3: 5.8.3
  5.7.2.8: 5.8.2.9
  5.7.2.6: 5.8.2.7
  5.7.2.5: 5.8.2.5
  5.6.7: 5.7.3.4
  5.6.3.3: 5.7.3.3.2
  5.6.3.2: 5.7.3.2
  5.6.2.2: 5.7.2.2
  5.7.3.2: 5.8.3
  5.6.2.1: "5.7"
  5.6.3: 5.7.3

# The 6th edition rewrote the seismic articles, and these clauses follow the later text.
cite:
  aashto.concrete.design_earthquake: {article: 11.6.5}
  aashto.concrete.seismic_design: {article: 11.5.4.2, source: AASHTO LRFD 8th}
  aashto.concrete.peak_coefficient: {article: 11.6.5.2, source: AASHTO LRFD 8th}
  aashto.concrete.horizontal_coefficient: {article: 11.6.5.2.2, source: AASHTO LRFD 8th}
  aashto.concrete.allowed_displacement: {article: 11.6.5.2.2, source: AASHTO LRFD 8th}
  aashto.concrete.sliding_waiver: {article: 11.6.5.2.2, source: AASHTO LRFD 8th}
  aashto.concrete.coefficient_reduction: {article: 11.6.5.2.2, source: AASHTO LRFD 8th}
  aashto.concrete.seismic_coefficient_credit: {article: 11.6.5.2.2, source: AASHTO LRFD 8th}
  aashto.concrete.seismic_passive_coefficient: {article: 11.6.5.5, source: AASHTO LRFD 8th}
  aashto.concrete.seismic_passive_pressure: {article: 11.6.5.5, source: AASHTO LRFD 8th}
  aashto.concrete.steady_loads: {article: A11.5, source: AASHTO LRFD 8th}
  aashto.concrete.yield_acceleration: {article: A11.5, source: AASHTO LRFD 8th}
  aashto.concrete.sliding_displacement: {article: A11.5.2, source: AASHTO LRFD 8th}
  aashto.concrete.displacement: {article: A11.5.2, source: AASHTO LRFD 8th}

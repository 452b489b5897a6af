add:
  clauses:
    - aashto.concrete.site_class_credit
    - aashto.concrete.stem_service_stress
    - aashto.concrete.toe_service_stress
    - aashto.concrete.heel_service_stress
    - aashto.concrete.key_service_stress
  parameters:
    combination.concrete.seismic.thrust:
      title: Extreme Event I, full earth force and half the inertia
      limit_state: seismic
      walls: [concrete_cantilever]
      factors:
        {DC: concrete_permanent, EV: concrete_permanent, EH: concrete_permanent, EH0: concrete_permanent, WA: water,
         LS: concrete_seismic_traffic, EQ: earthquake, P_AE: concrete_whole, P_IR: concrete_half}
      cite: 11.6.5.1
      standing: secondary
    combination.concrete.seismic.inertia:
      title: Extreme Event I, half the earth force and full inertia
      limit_state: seismic
      walls: [concrete_cantilever]
      factors:
        {DC: concrete_permanent, EV: concrete_permanent, EH: concrete_permanent, EH0: concrete_permanent, WA: water,
         LS: concrete_seismic_traffic, EQ: earthquake, P_AE: concrete_half, P_IR: concrete_whole}
      cite: 11.6.5.1
      standing: secondary
    combination.concrete.collision.II:
      title: Extreme Event II
      limit_state: collision
      walls: [concrete_cantilever]
      factors:
        {DC: concrete_permanent, EV: concrete_permanent, EH: concrete_permanent, EH0: concrete_permanent, WA: water,
         LS: concrete_collision_traffic, CT: collision}
      cite: Table 3.4.1-1
      standing: secondary

    load_factor.concrete_permanent:
      {value: 1.00, symbol: γ_p, title: Permanent loads in an extreme event, cite: Table 3.4.1-1, standing: secondary}
    load_factor.concrete_half:
      {value: 0.5, symbol: s, title: Fraction of one seismic force that acts with all of the other,
       cite: 11.6.5.1, standing: secondary}
    resistance_factor.concrete_bearing:
      {value: 0.55, symbol: φ_b, title: Bearing of a semigravity wall, cite: Table 11.5.7-1, standing: secondary}
    resistance_factor.concrete_passive:
      {value: 0.50, symbol: φ_ep, title: Passive part of the resistance to sliding,
       cite: Table 10.5.5.2.2-1, standing: unverified}
    resistance_factor.concrete_extreme_bearing:
      {value: 0.80, symbol: φ_b, title: Bearing of a semigravity wall in an extreme event,
       cite: 11.5.8, standing: secondary}
    concrete_seismic.rock_amplification:
      {value: 1.2, symbol: F_r, title: kh0 over As on site class A or B, cite: 11.6.5.2, standing: secondary}

    concrete_minimum.rupture:
      {value: 0.24, symbol: k_r, title: "Modulus of rupture over √f′c in ksi, for minimum steel",
       cite: 5.4.2.6, standing: secondary}
    concrete_minimum.variability:
      {value: 1.6, symbol: γ_1, title: Variability of flexural cracking, cite: 5.6.3.3, standing: secondary}
    concrete_minimum.a615_ratio:
      {value: 0.67, symbol: γ_3, title: Yield over ultimate strength of A615 Grade 60 bars,
       cite: 5.6.3.3, standing: secondary}
    concrete_minimum.a706_ratio:
      {value: 0.75, symbol: γ_3, title: "Yield over ultimate strength of A706 and higher-grade bars",
       cite: 5.6.3.3, standing: secondary}
    concrete_modulus.coefficient:
      {value: 120000 ksi, symbol: k_E, title: Constant of the concrete's modulus, cite: 5.4.2.4, standing: secondary}
    concrete_modulus.weight_power:
      {value: 2, symbol: p_w, title: Exponent of unit weight (kcf) in Ec, cite: 5.4.2.4, standing: secondary}
    concrete_modulus.strength_power:
      {value: 0.33, symbol: p_f, title: Exponent of f′c (ksi) in Ec, cite: 5.4.2.4, standing: secondary}
    concrete_cracking.stress:
      {value: 0.60, symbol: k_f, title: Maximum service stress over the yield strength,
       cite: 5.6.7, standing: secondary}

    concrete_development.diameter:
      {value: 2.4, symbol: k_b, title: Basic length over db fy/√f′c in ksi, cite: 5.10.8.2, standing: secondary}
    concrete_development.top_bar:
      {value: 1.3, symbol: λ_rl, title: Top bars, cite: 5.10.8.2, standing: secondary}
    concrete_development.least_confinement:
      {value: 0.4, symbol: λ_min, title: Minimum factor for confinement, cite: 5.10.8.2, standing: secondary}
    concrete_development.form:
      title: Form of the development length
      choice: bar_diameter
      choices: [bar_area, bar_diameter, splitting]
      cite: 5.10.8.2
      standing: secondary

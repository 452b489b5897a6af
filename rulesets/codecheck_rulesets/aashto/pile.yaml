walls: [soldier_pile]
add:
  clauses:
    - aashto.pile.pile_section
    - aashto.pile.steel_section
    - aashto.pile.embedded_width
    - aashto.pile.longest_span
    - aashto.pile.unbraced_length
    - aashto.pile.stress_state
    - aashto.pile.long_term_stability
    - aashto.pile.active_coefficient
    - aashto.pile.foundation_active_coefficient
    - aashto.pile.passive_coefficient
    - aashto.pile.arching_factor
    - aashto.pile.search_depth
    - aashto.pile.retained_layers
    - aashto.pile.embedded_layers
    - aashto.pile.front_water_depth
    - aashto.pile.overburden
    - aashto.pile.earth_load_factor
    - aashto.pile.active_pressure
    - aashto.pile.active_diagram
    - aashto.pile.embedded_active_diagram
    - aashto.pile.passive_resistance_factor
    - aashto.pile.service_passive_resistance_factor
    - aashto.pile.passive_diagram
    - aashto.pile.water_pressure
    - aashto.pile.water_diagram
    - aashto.pile.apparent_envelope
    - aashto.pile.apparent_pressure
    - aashto.pile.apparent_diagram
    - aashto.pile.other_loadings
    - aashto.pile.total_load
    - aashto.pile.traffic_pressure
    - aashto.pile.traffic_surcharge
    - aashto.pile.traffic_lateral_pressure
    - aashto.pile.traffic_diagram
    - aashto.pile.strip_influences
    - aashto.pile.strip_diagrams
    - aashto.pile.clay_backslope_diagram
    - aashto.pile.loaded_pile
    - aashto.pile.embedment_for_equilibrium
    - aashto.pile.pile_statics
    - aashto.pile.other_statics
    - aashto.pile.surcharge_relief
    - aashto.pile.embedment_in_weak_ground
    - aashto.pile.pile_embedment
    - aashto.pile.exposed_moment
    - aashto.pile.embedded_moment
    - aashto.pile.pile_moment
    - aashto.pile.pile_shear_force
    - aashto.pile.method_comparison
    - aashto.pile.pile_yield_strength
    - aashto.pile.flange_buckling_stress
    - aashto.pile.lateral_buckling_stress
    - aashto.pile.exposed_flexural_resistance
    - aashto.pile.embedded_flexural_resistance
    - aashto.pile.pile_flexure
    - aashto.pile.pile_buckling
    - aashto.pile.elastic_curve
    - aashto.pile.pile_deflection
    - aashto.pile.without_live_load
    - aashto.pile.web_depth
    - aashto.pile.shear_buckling_ratio
    - aashto.pile.pile_shear
    - aashto.pile.anchor
    - aashto.pile.anchor_horizontal_load
    - aashto.pile.anchor_load
    - aashto.pile.anchor_design_load
    - aashto.pile.anchor_vertical_load
    - aashto.pile.anchor_lock_off_load
    - aashto.pile.anchor_test_load
    - aashto.pile.least_tendon_area
    - aashto.pile.anchor_tendon
    - aashto.pile.anchor_free_length
    - aashto.pile.anchor_pullout
    - aashto.pile.anchor_bond_length
    - aashto.pile.wall_drag
    - aashto.pile.pile_axial_load
    - aashto.pile.pile_effective_area
    - aashto.pile.pile_euler_load
    - aashto.pile.pile_axial_resistance
    - aashto.pile.pile_axial_flexure
    - aashto.pile.pile_bearing_load
    - aashto.pile.pile_bearing
    - aashto.pile.lagging_arching
    - aashto.pile.lagging_pressure
    - aashto.pile.lagging_load
    - aashto.pile.lagging_clear_span
    - aashto.pile.lagging_bearing_length
    - aashto.pile.lagging_span
    - aashto.pile.lagging_bearing
    - aashto.pile.seat_length
    - aashto.pile.flange_width
    - aashto.pile.lagging_flexure
    - aashto.pile.lagging_shear
    - aashto.pile.lagging_deflection
    - aashto.pile.given_coefficients
    - aashto.pile.seismic_design
    - aashto.pile.drainage
    - aashto.pile.construction_stages
    - aashto.pile.base_heave
  parameters:
    combination.pile.strength.I:
      title: Strength I
      limit_state: strength
      walls: [soldier_pile]
      factors:
        {DC: dc_max, EV: ev_max, EH: eh_max, EH_apparent: eh_apparent, ES: es_max, ES_least: es_min,
         LS: traffic, WA: water}
      cite: Table 3.4.1-1
      standing: secondary
    load_factor.eh_apparent:
      {value: 1.35, symbol: γ_AEP, title: Greatest on apparent pressure, cite: Table 3.4.1-2, standing: secondary}

    resistance_factor.pile_service:
      {value: 1.00, symbol: φ_ser, title: Soldier pile walls at Service I, cite: 11.5.7, standing: secondary}
    resistance_factor.pile_shear: {value: 1.00, symbol: φ_v, title: Steel in shear, cite: 6.5.4.2, standing: secondary}
    resistance_factor.pile_compression:
      {value: 0.90, symbol: φ_c, title: Steel in compression with flexure, cite: 6.5.4.2, standing: unverified}
    resistance_factor.lagging_flexure:
      {value: 0.85, symbol: φ_f, title: Timber in flexure, cite: 8.5.2.2, standing: secondary}
    resistance_factor.lagging_shear:
      {value: 0.75, symbol: φ_v, title: Timber in shear, cite: 8.5.2.2, standing: secondary}
    resistance_factor.lagging_bearing:
      {value: 0.90, symbol: φ_cp, title: Timber across the grain, cite: 8.5.2.2, standing: secondary}

    pile_earth.plane_wedge_limit:
      {value: 1/2, symbol: r_δ, title: Greatest δ/ϕ for a plane passive wedge, cite: 3.11.5.4, standing: secondary}
    pile_earth.log_spiral_limit:
      {value: 0.7, symbol: r_δ, title: Greatest δ/ϕ for the log spiral fit,
       source: UFC 3-220-20, cite: Eq. 4-12, standing: unverified}
    pile_earth.least_clay_pressure:
      {value: 0.25, symbol: k_min, title: Least active pressure of clay over its overburden,
       cite: 3.11.5.6, standing: unverified}
    pile_earth.arching_per_degree:
      {value: 0.08, symbol: k_f, title: Arching factor per degree of friction,
       source: Caltrans BDP, cite: 11.2.3.2.1, standing: agency}
    pile_earth.most_arching:
      {value: 3, symbol: f_max, title: Greatest arching factor, cite: 3.11.5.6, standing: secondary}
    pile_earth.embedment_increase:
      {value: 1.2, symbol: k_D, title: Increase on a cantilever's embedment, cite: C11.8.4.1, standing: secondary}
    pile_earth.span_moment:
      {value: 1/10, symbol: k_M, title: Span moment over wL² with tributary areas,
       source: FHWA-IF-99-015, cite: Design Example 1, standing: secondary}

    pile_apparent.stiff_clay_to:
      {value: 4, symbol: N_1, title: Greatest stability number of stiff clay, cite: 3.11.5.7, standing: secondary}
    pile_apparent.soft_clay_from:
      {value: 6, symbol: N_2, title: Least stability number of soft clay, cite: 3.11.5.7, standing: unverified}
    pile_apparent.least_total_share:
      {value: 0.975, symbol: k_P, title: "FHWA's total load, 0.65 ka γ H², over AASHTO's", source: Caltrans BDP, cite: 11.2.4.1, standing: secondary}
    pile_apparent.stiff_clay_least:
      {value: 0.2, symbol: k_c1, title: Least pressure in stiff clay over γH, cite: 3.11.5.7, standing: secondary}
    pile_apparent.stiff_clay_most:
      {value: 0.4, symbol: k_c2, title: Greatest pressure in stiff clay over γH, cite: 3.11.5.7, standing: secondary}
    pile_apparent.soft_clay_least:
      {value: 0.22, symbol: k_s1, title: Least pressure in soft clay over γH, cite: 3.11.5.7, standing: secondary}
    pile_apparent.bearing_factor:
      {value: 5.14, symbol: N_c, title: Bearing factor of the clay below the base, cite: 3.11.5.7, standing: secondary}

    pile_steel.elastic_modulus:
      {value: 29000 ksi, symbol: E, title: Modulus of steel, source: Caltrans BDP, cite: 11.2.3.3.2, standing: agency}
    pile_steel.compact_flange:
      {value: 0.38, symbol: k_pf, title: Limit of a compact flange, cite: 6.10.8.2.2, standing: secondary}
    pile_steel.noncompact_flange:
      {value: 0.56, symbol: k_rf, title: Limit of a noncompact flange, cite: 6.10.8.2.2, standing: unverified}
    pile_steel.yield_onset:
      {value: 0.7, symbol: k_yr, title: Stress at first yield over the yield strength,
       cite: 6.10.8.2.2, standing: unverified}
    pile_steel.noncompact_web:
      {value: 5.7, symbol: k_rw, title: Limit of a web that sheds no load, cite: 6.10.1.10.2, standing: unverified}
    pile_steel.compact_length:
      {value: 1.0, symbol: k_Lp, title: Limit of the unbraced length for full yield, cite: 6.10.8, standing: secondary}
    pile_steel.shear_yield:
      {value: 0.58, symbol: k_v, title: Shear yield over tensile yield, cite: 6.10.9.2, standing: secondary}
    pile_steel.shear_buckling:
      {value: 5, symbol: k, title: Buckling coefficient of an unstiffened web, cite: 6.10.9.2, standing: unverified}
    pile_steel.shear_yield_limit:
      {value: 1.12, symbol: λ_vp, title: Limit of a web that yields in shear, cite: 6.10.9.3.2, standing: unverified}
    pile_steel.shear_inelastic_limit:
      {value: 1.40, symbol: λ_vr, title: Limit of inelastic shear buckling, cite: 6.10.9.3.2, standing: unverified}
    pile_steel.shear_elastic:
      {value: 1.57, symbol: k_ve, title: Coefficient of elastic shear buckling, cite: 6.10.9.3.2, standing: unverified}
    pile_steel.nonslender_flange:
      {value: 0.56, symbol: k_cf, title: Limit of a nonslender flange in compression,
       cite: Section 6, standing: unverified}
    pile_steel.nonslender_web:
      {value: 1.49, symbol: k_cw, title: Limit of a nonslender web in compression,
       cite: Section 6, standing: unverified}
    pile_steel.column_transition:
      {value: 0.44, symbol: r_e, title: Least Pe/Po for inelastic buckling, cite: Section 6, standing: unverified}
    pile_steel.column_inelastic:
      {value: 0.658, symbol: c_i, title: Base of the inelastic column curve, cite: Section 6, standing: unverified}
    pile_steel.column_elastic:
      {value: 0.877, symbol: c_e, title: Share of the Euler load that a column reaches,
       cite: Section 6, standing: unverified}

    pile_anchor.lock_off:
      {value: 0.55, symbol: k_LL, title: Lock-off load over design load,
       source: Caltrans BDP, cite: 11.2.4.3.4, standing: agency}
    pile_anchor.firm_lock_off:
      {value: 0.67, symbol: k_LL2, title: Lock-off load over design load for least movement,
       source: Caltrans BDP, cite: 11.2.4.3.4, standing: agency}
    pile_anchor.test_load:
      {value: 1.0, symbol: k_TL, title: Test load over factored design load,
       source: Caltrans BDP, cite: 11.2.4.3.4, standing: agency}
    pile_anchor.strand_strength:
      {value: 270 ksi, symbol: f_pu, title: Ultimate strength of strand,
       source: ASTM A416, cite: Grade 270, standing: unverified}
    pile_anchor.least_free_length:
      {value: 15 ft, symbol: L_0, title: Least free length,
       source: FHWA-IF-99-015, cite: free length, standing: secondary}
    pile_anchor.least_reach:
      {value: 5 ft, symbol: x_0, title: Least reach beyond the active wedge,
       source: FHWA-IF-99-015, cite: free length, standing: secondary}
    pile_anchor.reach_ratio:
      {value: 1/5, symbol: k_x, title: Reach beyond the active wedge over the height,
       source: FHWA-IF-99-015, cite: free length, standing: secondary}
    pile_anchor.least_rock_bond:
      {value: 10 ft, symbol: L_min, title: Least bond length in rock,
       source: FHWA-IF-99-015, cite: bond length, standing: secondary}
    pile_anchor.least_soil_bond:
      {value: 15 ft, symbol: L_min, title: Least bond length in soil,
       source: FHWA-IF-99-015, cite: bond length, standing: unverified}
    pile_anchor.useful_bond_length:
      {value: 40 ft, symbol: L_max, title: Longest bond in soil that adds resistance,
       source: FHWA-IF-99-015, cite: bond length, standing: secondary}

    pile_weight.concrete:
      {value: 150 pcf, symbol: γ_c, title: Weight of the concrete in a hole, cite: Section 3, standing: unverified}
    pile_weight.timber:
      {value: 50 pcf, symbol: γ_t, title: Weight of timber lagging, cite: Section 3, standing: unverified}

    pile_lagging.arching:
      {value: 0.664, symbol: f_a, title: Share of the moment that arching leaves, cite: C11.8.5.2, standing: secondary}
    pile_lagging.span_per_deflection:
      {value: 240, symbol: n_Δ, title: Span over the deflection that practice allows,
       source: Caltrans BDP, cite: 11.2.3.2.1, standing: agency}

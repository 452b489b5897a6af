walls: [soldier_pile]
add:
  clauses:
    - aashto.pile.pile_section
    - aashto.pile.steel_section
    - aashto.pile.section_credit
    - aashto.pile.embedded_width
    - aashto.pile.is_continuous
    - aashto.pile.follows_bdp_conventions
    - aashto.pile.longest_span
    - aashto.pile.unbraced_length
    - aashto.pile.design_height
    - aashto.pile.design_embedment
    - aashto.pile.soil_profile
    - aashto.pile.stress_state
    - aashto.pile.long_term_stability
    - aashto.pile.active_coefficient
    - aashto.pile.backslope_angle
    - aashto.pile.foundation_active_coefficient
    - aashto.pile.passive_reach
    - aashto.pile.near_toe_slope
    - aashto.pile.passive_coefficient
    - aashto.pile.toe_slope_angle
    - aashto.pile.arching
    - aashto.pile.arching_factor
    - aashto.pile.search_depth
    - aashto.pile.retained_layers
    - aashto.pile.embedded_soils
    - aashto.pile.embedded_layers
    - aashto.pile.front_water_depth
    - aashto.pile.overburden
    - aashto.pile.earth_load_factor
    - aashto.pile.embedded_load_factor
    - aashto.pile.active_pressure
    - aashto.pile.active_diagram
    - aashto.pile.embedded_active_diagram
    - aashto.pile.passive_resistance_factor
    - aashto.pile.service_passive_resistance_factor
    - aashto.pile.clay_resistance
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
    - aashto.pile.near_strip_influences
    - aashto.pile.strip_diagrams
    - aashto.pile.clay_backslope_diagram
    - aashto.pile.loaded_pile
    - aashto.pile.full_load_case
    - aashto.pile.embedment_for_equilibrium
    - aashto.pile.pile_statics
    - aashto.pile.other_statics
    - aashto.pile.load_cases
    - aashto.pile.surcharge_relief
    - aashto.pile.embedment_in_weak_ground
    - aashto.pile.wider_arching
    - aashto.pile.pile_embedment
    - aashto.pile.stability_number
    - aashto.pile.exposed_moment
    - aashto.pile.exposed_design_moment
    - aashto.pile.embedded_moment
    - aashto.pile.pile_moment
    - aashto.pile.pile_shear_force
    - aashto.pile.method_comparison
    - aashto.pile.embedded_design_moment
    - aashto.pile.maximum_design_moment
    - aashto.pile.design_shear
    - aashto.pile.unstated_bracing
    - aashto.pile.column_length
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
    - aashto.pile.without_groundwater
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
    - aashto.pile.critical_wedge_angle
    - aashto.pile.anchor_free_length
    - aashto.pile.anchor_pullout
    - aashto.pile.anchor_bond_length
    - aashto.pile.anchor_overburden
    - aashto.pile.anchor_spacing
    - aashto.pile.rock_bond_credit
    - aashto.pile.wall_drag
    - aashto.pile.pile_axial_load
    - aashto.pile.pile_effective_area
    - aashto.pile.pile_euler_load
    - aashto.pile.pile_axial_resistance
    - aashto.pile.has_bilinear_interaction
    - aashto.pile.pile_axial_flexure
    - aashto.pile.pile_bearing_load
    - aashto.pile.axial_resistance_estimate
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
    - aashto.pile.first_stage_depth
    - aashto.pile.first_stage
    - aashto.pile.first_stage_embedment
    - aashto.pile.first_stage_strength
    - aashto.pile.given_coefficients
    - aashto.pile.cohesion_credit
    - aashto.pile.wall_friction_credit
    - aashto.pile.stiff_clay_credit
    - aashto.pile.hinge_credit
    - aashto.pile.level_water_credit
    - aashto.pile.seismic_design
    - aashto.pile.drainage
    - aashto.pile.construction_stages
    - aashto.pile.heave_safety_factor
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
      {value: 1.35, symbol: γ_AEP, title: Maximum load factor on apparent pressure, cite: Table 3.4.1-2, standing: secondary}

    resistance_factor.pile_service:
      {value: 1.00, symbol: φ_ser, title: Soldier pile walls at Service I, cite: 11.5.7, standing: secondary}
    resistance_factor.pile_shear: {value: 1.00, symbol: φ_v, title: Steel in shear, cite: 6.5.4.2, standing: secondary}
    resistance_factor.lagging_flexure:
      {value: 0.85, symbol: φ_f, title: Timber in flexure, cite: 8.5.2.2, standing: secondary}
    resistance_factor.lagging_shear:
      {value: 0.75, symbol: φ_v, title: Timber in shear, cite: 8.5.2.2, standing: secondary}
    resistance_factor.lagging_bearing:
      {value: 0.90, symbol: φ_cp, title: Timber in compression perpendicular to grain, cite: 8.5.2.2, standing: secondary}

    pile_earth.plane_wedge_limit:
      {value: 1/2, symbol: r_δ, title: Maximum δ/ϕ for a plane passive wedge, cite: 3.11.5.4, standing: secondary}
    pile_earth.log_spiral_limit:
      {value: 0.7, symbol: r_δ, title: Maximum δ/ϕ for the log spiral fit,
       source: UFC 3-220-20, cite: Eq. 4-12, standing: unverified}
    pile_earth.least_clay_pressure:
      {value: 0.25, symbol: k_min, title: Minimum active pressure of clay over its overburden,
       cite: 3.11.5.6, standing: unverified}
    pile_earth.arching_per_degree:
      {value: 0.08, symbol: k_f, title: Arching factor per degree of friction,
       source: Caltrans BDP, cite: 11.2.3.2.1, standing: agency}
    pile_earth.most_arching:
      {value: 3, symbol: f_max, title: Maximum arching factor, cite: 3.11.5.6, standing: secondary}
    pile_earth.continuous_spacing:
      {value: 2, symbol: r_S, title: "Spacing, in pile widths, below which piles act as a continuous wall",
       source: codecheck, cite: review threshold, standing: project}
    pile_earth.distant_slope_ratio:
      {value: 2, symbol: r_x, title: "Bench, in widths of the passive wedge, beyond which a toe slope is ignored",
       source: codecheck, cite: review threshold, standing: project}
    pile_earth.embedment_increase:
      {value: 1.2, symbol: k_D, title: Increase on a cantilever's embedment, cite: C11.8.4.1, standing: secondary}
    pile_earth.span_moment:
      {value: 1/10, symbol: k_M, title: Span moment over wL² with tributary areas,
       source: FHWA-IF-99-015, cite: Design Example 1, standing: secondary}

    pile_clay.lateral_bearing_factor:
      {value: 9, symbol: N_p, title: Net pressure of clay on one pile over its undrained strength (Broms),
       source: FHWA-IF-99-015, cite: Figure 41, standing: secondary}
    pile_clay.neglected_widths:
      {value: 1.5, symbol: k_b, title: "Depth of clay that does not arch, in pile widths",
       source: FHWA-IF-99-015, cite: Figure 41, standing: secondary}
    pile_clay.maximum_arching:
      {value: 3, symbol: f_c, title: Maximum arching factor in undrained clay, cite: C3.11.5.6, standing: unverified}
    pile_clay.minimum_fluid_pressure:
      {value: 35 pcf, symbol: γ_min, title: Minimum pressure of retained clay on a cantilever per unit depth,
       cite: 3.11.5.6, standing: unverified}
    pile_clay.maximum_stability_number:
      {value: 3, symbol: N_max, title: Maximum stability number for a cantilever, cite: 3.11.5.6, standing: unverified}
    pile_clay.temporary_life:
      {value: 36 month, symbol: t_temp, title: Longest design life of a temporary wall, cite: 11.5.1, standing: unverified}
    pile_clay.heave_safety_factor:
      {value: 1.5, symbol: FS_min, title: Factor of safety against basal heave below which global stability is required,
       source: codecheck, cite: review threshold, standing: project}

    pile_apparent.stiff_clay_to:
      {value: 4, symbol: N_1, title: Maximum stability number of stiff clay, cite: 3.11.5.7, standing: secondary}
    pile_apparent.soft_clay_from:
      {value: 6, symbol: N_2, title: Minimum stability number of soft clay, cite: 3.11.5.7, standing: unverified}
    pile_apparent.least_total_share:
      {value: 0.975, symbol: k_P, title: "FHWA's total load, 0.65 ka γ H², over AASHTO's", source: Caltrans BDP, cite: 11.2.4.1, standing: secondary}
    pile_apparent.stiff_clay_least:
      {value: 0.2, symbol: k_c1, title: Minimum pressure in stiff clay over γH, cite: 3.11.5.7, standing: secondary}
    pile_apparent.stiff_clay_most:
      {value: 0.4, symbol: k_c2, title: Maximum pressure in stiff clay over γH, cite: 3.11.5.7, standing: secondary}
    pile_apparent.soft_clay_least:
      {value: 0.22, symbol: k_s1, title: Minimum pressure in soft clay over γH, cite: 3.11.5.7, standing: secondary}
    pile_apparent.bearing_factor:
      {value: 5.14, symbol: N_c, title: Bearing factor of the clay below the base, cite: 3.11.5.7, standing: secondary}

    pile_anchor.lock_off:
      {value: 0.55, symbol: k_LL, title: Lock-off load over design load,
       source: Caltrans BDP, cite: 11.2.4.3.4, standing: agency}
    pile_anchor.firm_lock_off:
      {value: 0.67, symbol: k_LL2, title: Lock-off load over design load where movement must be small,
       source: Caltrans BDP, cite: 11.2.4.3.4, standing: agency}
    pile_anchor.test_load:
      {value: 1.0, symbol: k_TL, title: Test load over factored design load,
       source: Caltrans BDP, cite: 11.2.4.3.4, standing: agency}
    pile_anchor.strand_strength:
      {value: 270 ksi, symbol: f_pu, title: Ultimate strength of strand,
       source: ASTM A416, cite: Grade 270, standing: secondary}
    pile_anchor.least_free_length:
      {value: 15 ft, symbol: L_0, title: Minimum unbonded length,
       source: FHWA-IF-99-015, cite: unbonded length, standing: secondary}
    pile_anchor.least_reach:
      {value: 5 ft, symbol: x_0, title: Minimum unbonded length beyond the active wedge,
       source: FHWA-IF-99-015, cite: unbonded length, standing: secondary}
    pile_anchor.reach_ratio:
      {value: 1/5, symbol: k_x, title: Unbonded length beyond the active wedge over the height,
       source: FHWA-IF-99-015, cite: unbonded length, standing: secondary}
    pile_anchor.least_rock_bond:
      {value: 10 ft, symbol: L_min, title: Minimum bond length in rock,
       source: FHWA-IF-99-015, cite: bond length, standing: secondary}
    pile_anchor.least_soil_bond:
      {value: 15 ft, symbol: L_min, title: Minimum bond length in soil,
       source: FHWA-IF-99-015, cite: bond length, standing: unverified}
    pile_anchor.useful_bond_length:
      {value: 40 ft, symbol: L_max, title: Maximum effective bond length in soil,
       source: FHWA-IF-99-015, cite: bond length, standing: secondary}

    pile_anchor.minimum_overburden:
      {value: 15 ft, symbol: z_0, title: Minimum overburden on the center of a bond zone in soil, cite: 11.9.1, standing: unverified}
    pile_anchor.minimum_spacing:
      {value: 1.2 m, symbol: s_0, title: Minimum spacing of bond zones, source: FHWA-IF-99-015, cite: Figure 37, standing: secondary}
    pile_stage.overexcavation:
      {value: 2 ft, symbol: h_0, title: Usual excavation below an anchor before it is stressed,
       source: FHWA-IF-99-015, cite: construction sequence, standing: secondary}

    pile_bond.granular_stress:
      {value: 1380 kPa, symbol: τ_max, title: Highest presumptive bond stress in granular soil,
       source: FHWA-IF-99-015, cite: Table 7, standing: secondary}
    pile_bond.cohesive_stress:
      {value: 380 kPa, symbol: τ_max, title: Highest presumptive bond stress in cohesive soil,
       source: FHWA-IF-99-015, cite: Table 7, standing: secondary}
    pile_bond.rock_stress:
      {value: 3100 kPa, symbol: τ_max, title: Highest presumptive bond stress in rock,
       source: FHWA-IF-99-015, cite: Table 7, standing: secondary}
    pile_bond.granular_resistance:
      {value: 290 kN/m, symbol: Q_max, title: Highest presumptive load transfer in granular soil,
       source: FHWA-IF-99-015, cite: Table 6, standing: secondary}
    pile_bond.cohesive_resistance:
      {value: 60 kN/m, symbol: Q_max, title: Highest presumptive load transfer in cohesive soil,
       source: FHWA-IF-99-015, cite: Table 6, standing: secondary}
    pile_bond.rock_resistance:
      {value: 730 kN/m, symbol: Q_max, title: Highest presumptive load transfer in rock,
       source: FHWA-IF-99-015, cite: Table 8, standing: secondary}

    pile_axial.clay_tip_factor:
      {value: 9, symbol: N_c, title: Tip bearing factor of clay in the estimate of axial resistance,
       source: codecheck, cite: review threshold, standing: project}
    pile_weight.concrete:
      {value: 150 pcf, symbol: γ_c, title: Weight of the concrete in a hole, cite: Table 3.5.1-1, standing: unverified}
    pile_weight.timber:
      {value: 50 pcf, symbol: γ_t, title: Weight of timber lagging, cite: Table 3.5.1-1, standing: unverified}

    pile_lagging.arching:
      {value: 0.664, symbol: f_a, title: Soil arching reduction on the lagging moment, cite: C11.8.5.2, standing: secondary}
    pile_lagging.span_per_deflection:
      {value: 240, symbol: n_Δ, title: Span over the deflection that practice allows,
       source: Caltrans BDP, cite: 11.2.3.2.1, standing: agency}
    pile_lagging.practice_limits:
      {choice: advisory, choices: [advisory, required], title: Caltrans limits on lagging deflection and flange width,
       source: codecheck, cite: review threshold, standing: project}

    credit.pile_wall_friction:
      {value: 0.7, symbol: r_δ0, title: Ratio δ/ϕ above which wall friction is a credit,
       source: codecheck, cite: review threshold, standing: project}
    credit.pile_arching_factor:
      {value: 3, symbol: f_0, title: Given arching factor that is never a credit,
       source: codecheck, cite: review threshold, standing: project}
    credit.pile_hinge_embedment:
      {value: 1, symbol: r_D, title: "Embedment, over the longest span, above which a hinge at the excavation line is a credit",
       source: codecheck, cite: review threshold, standing: project}
    credit.pile_wedge_angle:
      {value: 2 deg, symbol: Δα, title: Amount by which the critical wedge may be flatter than that of level ground,
       source: codecheck, cite: review threshold, standing: project}
    credit.pile_wedge_load_ratio:
      {value: 1.25, symbol: r_k, title: "Given earth load, over that of level ground, that implies a larger wedge",
       source: codecheck, cite: review threshold, standing: project}
    credit.pile_axial_ratio:
      {value: 1, symbol: r_R, title: "Factored axial resistance, over the estimated nominal one, above which it is a credit",
       source: codecheck, cite: review threshold, standing: project}
    credit.pile_section_ratio:
      {value: 1.15, symbol: r_S, title: "Given section property, over that of the flanges and web, above which it is a credit",
       source: codecheck, cite: review threshold, standing: project}
    credit.anchor_bond_ratio:
      {value: 1.5, symbol: r_τ, title: "Untested bond, over the highest presumptive value, above which it is a credit",
       source: codecheck, cite: review threshold, standing: project}
    credit.pile_differential_head:
      {value: 3 ft, symbol: Δh_w, title: Differential head below which the water levels at a scoured wall are a credit,
       source: codecheck, cite: review threshold, standing: project}

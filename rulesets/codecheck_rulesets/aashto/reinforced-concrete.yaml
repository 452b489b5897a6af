# Section 5 for the members of a concrete cantilever wall, numbered as in the 8th edition.
add:
  clauses:
    # All members
    - aashto.concrete.detailing
    - aashto.concrete.plain_key
    - aashto.concrete.materials
    - aashto.concrete.rupture_modulus
    - aashto.concrete.modular_ratio
    - aashto.concrete.concrete_shear_factor
    - aashto.concrete.shear_method
    # Stem
    - aashto.concrete.stem_plane
    - aashto.concrete.stem_wedge
    - aashto.concrete.stem_thrust_angle
    - aashto.concrete.stem_at_rest_coefficient
    - aashto.concrete.stem_coefficient
    - aashto.concrete.stem_thrust
    - aashto.concrete.stem_earth_parts
    - aashto.concrete.stem_traffic_reach
    - aashto.concrete.stem_traffic_thrust
    - aashto.concrete.stem_traffic_parts
    - aashto.concrete.stem_buoyant_relief
    - aashto.concrete.stem_water_parts
    - aashto.concrete.stem_front_water
    - aashto.concrete.stem_seismic_wedge
    - aashto.concrete.stem_seismic_thrust
    - aashto.concrete.stem_seismic_parts
    - aashto.concrete.stem_seismic_traffic_parts
    - aashto.concrete.stem_inertia
    - aashto.concrete.stem_collision
    - aashto.concrete.stem_loading
    - aashto.concrete.stem_level
    - aashto.concrete.stem_member
    - aashto.concrete.stem_section
    - aashto.concrete.stem_block
    - aashto.concrete.stem_nominal_moment
    - aashto.concrete.stem_flexure_factor
    - aashto.concrete.stem_flexural_resistance
    - aashto.concrete.stem_moment
    - aashto.concrete.stem_flexure
    - aashto.concrete.stem_cracking_moment
    - aashto.concrete.stem_minimum_reinforcement
    - aashto.concrete.stem_steel_stress
    - aashto.concrete.stem_crack_control
    - aashto.concrete.stem_shear_depth
    - aashto.concrete.stem_shear_section
    - aashto.concrete.stem_shear_force
    - aashto.concrete.stem_shear_factors
    - aashto.concrete.stem_shear_resistance
    - aashto.concrete.stem_shear
    - aashto.concrete.stem_stirrups
    - aashto.concrete.stem_stirrup_area
    - aashto.concrete.stem_stirrup_spacing
    - aashto.concrete.stem_longitudinal_steel
    - aashto.concrete.stem_bond
    - aashto.concrete.stem_steel_used
    - aashto.concrete.stem_development
    - aashto.concrete.stem_anchorage
    - aashto.concrete.stem_distribution_bars
    - aashto.concrete.stem_temperature_area
    - aashto.concrete.stem_temperature_steel
    - aashto.concrete.stem_temperature_spacing
    - aashto.concrete.stem_resistances
    - aashto.concrete.stem_cutoff
    - aashto.concrete.stem_theoretical_cutoff
    - aashto.concrete.stem_bar_cutoff
    - aashto.concrete.stem_continuing_bars
    - aashto.concrete.stem_upper_flexure
    - aashto.concrete.stem_upper_shear
    - aashto.concrete.stem_joint_steel
    - aashto.concrete.stem_joint_resistance
    - aashto.concrete.stem_interface_shear
    - aashto.concrete.stem_interface_steel
    # Toe
    - aashto.concrete.contact_pressure
    - aashto.concrete.loaded_contact_pressure
    - aashto.concrete.backward_contact_pressure
    - aashto.concrete.toe_length
    - aashto.concrete.toe_weights
    - aashto.concrete.toe_removed_soil
    - aashto.concrete.toe_water
    - aashto.concrete.passive_friction
    - aashto.concrete.passive_lift
    - aashto.concrete.toe_loading
    - aashto.concrete.toe_level
    - aashto.concrete.toe_member
    - aashto.concrete.toe_section
    - aashto.concrete.toe_block
    - aashto.concrete.toe_nominal_moment
    - aashto.concrete.toe_flexure_factor
    - aashto.concrete.toe_flexural_resistance
    - aashto.concrete.toe_moment
    - aashto.concrete.toe_flexure
    - aashto.concrete.toe_cracking_moment
    - aashto.concrete.toe_minimum_reinforcement
    - aashto.concrete.toe_steel_stress
    - aashto.concrete.toe_crack_control
    - aashto.concrete.toe_shear_depth
    - aashto.concrete.toe_shear_section
    - aashto.concrete.toe_shear_force
    - aashto.concrete.toe_shear_factors
    - aashto.concrete.toe_shear_resistance
    - aashto.concrete.toe_shear
    - aashto.concrete.toe_stirrups
    - aashto.concrete.toe_stirrup_area
    - aashto.concrete.toe_stirrup_spacing
    - aashto.concrete.toe_longitudinal_steel
    - aashto.concrete.toe_bond
    - aashto.concrete.toe_steel_used
    - aashto.concrete.toe_development
    - aashto.concrete.toe_anchorage
    - aashto.concrete.toe_distribution_bars
    - aashto.concrete.toe_temperature_area
    - aashto.concrete.toe_temperature_steel
    - aashto.concrete.toe_temperature_spacing
    - aashto.concrete.toe_resistances
    - aashto.concrete.toe_cutoff
    - aashto.concrete.toe_theoretical_cutoff
    - aashto.concrete.toe_bar_cutoff
    - aashto.concrete.toe_continuing_bars
    - aashto.concrete.toe_far_bars
    - aashto.concrete.toe_reverse_moment
    - aashto.concrete.toe_reverse_flexure
    # Heel
    - aashto.concrete.heel_weights
    - aashto.concrete.heel_traffic
    - aashto.concrete.heel_water
    - aashto.concrete.heel_thrusts
    - aashto.concrete.heel_balance
    - aashto.concrete.heel_loading
    - aashto.concrete.heel_level
    - aashto.concrete.heel_member
    - aashto.concrete.heel_section
    - aashto.concrete.heel_block
    - aashto.concrete.heel_nominal_moment
    - aashto.concrete.heel_flexure_factor
    - aashto.concrete.heel_flexural_resistance
    - aashto.concrete.heel_moment
    - aashto.concrete.heel_flexure
    - aashto.concrete.heel_cracking_moment
    - aashto.concrete.heel_minimum_reinforcement
    - aashto.concrete.heel_steel_stress
    - aashto.concrete.heel_crack_control
    - aashto.concrete.heel_shear_depth
    - aashto.concrete.heel_shear_section
    - aashto.concrete.heel_shear_force
    - aashto.concrete.heel_shear_factors
    - aashto.concrete.heel_shear_resistance
    - aashto.concrete.heel_shear
    - aashto.concrete.heel_stirrups
    - aashto.concrete.heel_stirrup_area
    - aashto.concrete.heel_stirrup_spacing
    - aashto.concrete.heel_longitudinal_steel
    - aashto.concrete.heel_bond
    - aashto.concrete.heel_steel_used
    - aashto.concrete.heel_development
    - aashto.concrete.heel_anchorage
    - aashto.concrete.heel_distribution_bars
    - aashto.concrete.heel_temperature_area
    - aashto.concrete.heel_temperature_steel
    - aashto.concrete.heel_temperature_spacing
    - aashto.concrete.heel_resistances
    - aashto.concrete.heel_cutoff
    - aashto.concrete.heel_theoretical_cutoff
    - aashto.concrete.heel_bar_cutoff
    - aashto.concrete.heel_continuing_bars
    - aashto.concrete.heel_far_bars
    - aashto.concrete.heel_reverse_moment
    - aashto.concrete.heel_reverse_flexure
    # Key
    - aashto.concrete.shear_key
    - aashto.concrete.key_loading
    - aashto.concrete.key_member
    - aashto.concrete.key_section
    - aashto.concrete.key_block
    - aashto.concrete.key_nominal_moment
    - aashto.concrete.key_flexure_factor
    - aashto.concrete.key_flexural_resistance
    - aashto.concrete.key_moment
    - aashto.concrete.key_flexure
    - aashto.concrete.key_cracking_moment
    - aashto.concrete.key_minimum_reinforcement
    - aashto.concrete.key_steel_stress
    - aashto.concrete.key_crack_control
    - aashto.concrete.key_shear_depth
    - aashto.concrete.key_shear_section
    - aashto.concrete.key_shear_force
    - aashto.concrete.key_shear_factors
    - aashto.concrete.key_shear_resistance
    - aashto.concrete.key_shear
    - aashto.concrete.key_stirrups
    - aashto.concrete.key_stirrup_area
    - aashto.concrete.key_stirrup_spacing
    - aashto.concrete.key_longitudinal_steel
    - aashto.concrete.key_bond
    - aashto.concrete.key_steel_used
    - aashto.concrete.key_development
    - aashto.concrete.key_anchorage
    - aashto.concrete.key_distribution_bars
    - aashto.concrete.key_temperature_area
    - aashto.concrete.key_temperature_steel
    - aashto.concrete.key_temperature_spacing
    - aashto.concrete.key_resistances
    - aashto.concrete.key_joint_steel
    - aashto.concrete.key_joint_resistance
    - aashto.concrete.key_interface_shear
    - aashto.concrete.key_interface_steel
    - aashto.concrete.plain_key_shear
  parameters:
    concrete_flexure.tension_factor:
      {value: 0.90, symbol: φ_t, title: Flexure of a tension-controlled section, cite: 5.5.4.2, standing: secondary}
    concrete_flexure.compression_factor:
      {value: 0.75, symbol: φ_c, title: Flexure of a compression-controlled section,
       cite: 5.5.4.2, standing: secondary}
    concrete_flexure.tension_controlled_strain:
      {value: 0.005, symbol: ε_tl, title: Strain of a tension-controlled section, cite: 5.5.4.2, standing: secondary}
    concrete_flexure.extreme_factor:
      {value: 1.00, symbol: φ, title: Flexure in an extreme event, cite: 11.5.8, standing: secondary}
    concrete_flexure.crushing_strain:
      {value: 0.003, symbol: ε_cu, title: Crushing strain of concrete, cite: 5.6.2.1, standing: secondary}
    concrete_flexure.steel_modulus:
      {value: 29000 ksi, symbol: E_s, title: Modulus of elasticity of the bars, cite: 5.4.3.2, standing: secondary}
    concrete_flexure.block_stress:
      {value: 0.85, symbol: α_1, title: Stress of the compression block over f′c, cite: 5.6.2.2, standing: secondary}
    concrete_flexure.block_ratio:
      {value: 0.85, symbol: β_1, title: Depth of the block over that of the neutral axis,
       cite: 5.6.2.2, standing: secondary}
    concrete_flexure.ordinary_strength:
      {value: 4 ksi, symbol: f′_c0, title: Maximum f′c for the unreduced β1, cite: 5.6.2.2, standing: secondary}
    concrete_flexure.block_ratios:
      title: Stress block factor β1, by f′c
      rows: [[4 ksi, 0.85], [8 ksi, 0.65]]
      cite: 5.6.2.2
      standing: secondary
    concrete_minimum.overstrength:
      {value: 1.33, symbol: k_u, title: Factor on Mu that may be used in place of the cracking moment,
       cite: 5.6.3.3, standing: secondary}
    concrete_minimum.ordinary_yield:
      {value: 60 ksi, symbol: f_y0, title: Maximum yield strength for the ratio of A615 bars,
       cite: 5.6.3.3, standing: secondary}

    concrete_cracking.rupture:
      {value: 0.24, symbol: k_r, title: Modulus of rupture over √f′c in ksi, cite: 5.4.2.6, standing: secondary}
    concrete_cracking.uncracked_share:
      {value: 0.8, symbol: k_c, title: Fraction of the modulus of rupture below which a section is uncracked,
       cite: 5.6.7, standing: secondary}
    concrete_cracking.spacing:
      {value: 700, symbol: k_s, title: "Constant of the spacing equation, in kip and in",
       cite: 5.6.7, standing: secondary}
    concrete_cracking.gradient:
      {value: 0.7, symbol: k_β, title: Constant of the strain ratio βs, cite: 5.6.7, standing: secondary}
    concrete_cracking.exposure_1:
      {value: 1.00, symbol: γ_e, title: Exposure class 1, cite: 5.6.7, standing: secondary}
    concrete_cracking.exposure_2:
      {value: 0.75, symbol: γ_e, title: Exposure class 2, cite: 5.6.7, standing: secondary}

    concrete_shear.factor:
      {value: 0.90, symbol: φ_v, title: Shear in concrete, cite: 5.5.4.2, standing: secondary}
    concrete_shear.coefficient:
      {value: 0.0316, symbol: k_v, title: Shear strength over β √f′c in ksi, cite: 5.7.3.3, standing: secondary}
    concrete_shear.crushing:
      {value: 0.25, symbol: k_max, title: Maximum shear stress over f′c, cite: 5.7.3.3, standing: secondary}
    concrete_shear.depth_share:
      {value: 0.9, symbol: k_d, title: Minimum dv over the depth to the bars, cite: 5.7.2.8, standing: secondary}
    concrete_shear.thickness_share:
      {value: 0.72, symbol: k_t, title: Minimum dv over the thickness, cite: 5.7.2.8, standing: secondary}
    concrete_shear.simplified_beta:
      {value: 2.0, symbol: β, title: β of the simplified procedure, cite: 5.7.3.4.1, standing: secondary}
    concrete_shear.simplified_theta:
      {value: 45 deg, symbol: θ, title: θ of the simplified procedure, cite: 5.7.3.4.1, standing: secondary}
    concrete_shear.simplified_thickness:
      {value: 16 in, symbol: h_max, title: Thickness below which the simplified procedure applies,
       cite: 5.7.3.4.1, standing: secondary}
    concrete_shear.simplified_footing_span:
      {value: 3, symbol: n_v, title: "Distance to zero shear, in multiples of dv, for the simplified procedure",
       cite: 5.7.3.4.1, standing: secondary}
    concrete_shear.greatest_strain:
      {value: 0.006, symbol: ε_max, title: Maximum strain in the general procedure,
       cite: 5.7.3.4.2, standing: secondary}
    concrete_shear.beta:
      {value: 4.8, symbol: β_0, title: β at no strain, cite: 5.7.3.4.2, standing: secondary}
    concrete_shear.beta_strain:
      {value: 750, symbol: k_ε, title: Coefficient on strain for β, cite: 5.7.3.4.2, standing: secondary}
    concrete_shear.size_numerator:
      {value: 51 in, symbol: s_1, title: Numerator of the size effect, cite: 5.7.3.4.2, standing: secondary}
    concrete_shear.size_offset:
      {value: 39 in, symbol: s_2, title: Size effect term added to sxe, cite: 5.7.3.4.2, standing: secondary}
    concrete_shear.theta:
      {value: 29 deg, symbol: θ_0, title: θ at no strain, cite: 5.7.3.4.2, standing: secondary}
    concrete_shear.theta_strain:
      {value: 3500 deg, symbol: θ_ε, title: Coefficient on strain for θ, cite: 5.7.3.4.2, standing: secondary}
    concrete_shear.aggregate_numerator:
      {value: 1.38 in, symbol: a_1, title: Numerator of the crack spacing, cite: 5.7.3.4.2, standing: secondary}
    concrete_shear.aggregate_offset:
      {value: 0.63 in, symbol: a_2, title: Term added to the aggregate size, cite: 5.7.3.4.2, standing: secondary}
    concrete_shear.least_crack_spacing:
      {value: 12 in, symbol: "s_xe,min", title: Minimum crack spacing in the general procedure,
       cite: 5.7.3.4.2, standing: secondary}
    concrete_shear.crack_spacing:
      {value: 80 in, symbol: "s_xe,max", title: Maximum crack spacing, cite: 5.7.3.4.2, standing: secondary}
    concrete_shear.heavy_stress:
      {value: 0.125, symbol: k_s, title: Shear stress over f′c from which stirrups are closer,
       cite: 5.7.2.6, standing: secondary}
    concrete_shear.light_spacing_share:
      {value: 0.8, symbol: k_1, title: "Maximum stirrup spacing over dv, at low shear stress",
       cite: 5.7.2.6, standing: secondary}
    concrete_shear.light_spacing:
      {value: 24 in, symbol: s_1, title: "Maximum stirrup spacing, at low shear stress",
       cite: 5.7.2.6, standing: secondary}
    concrete_shear.heavy_spacing_share:
      {value: 0.4, symbol: k_2, title: "Maximum stirrup spacing over dv, at high shear stress",
       cite: 5.7.2.6, standing: secondary}
    concrete_shear.heavy_spacing:
      {value: 12 in, symbol: s_2, title: "Maximum stirrup spacing, at high shear stress",
       cite: 5.7.2.6, standing: secondary}
    concrete_shear.theta_with_stirrups:
      title: θ in degrees, by vu/f′c; the first row holds 1000 εx
      rows:
        - [0, 0, 0.125, 0.25, 0.50, 0.75, 1.00]
        - [0.075, 21.8, 24.3, 26.6, 30.5, 33.7, 36.4]
        - [0.100, 22.5, 24.9, 27.1, 30.8, 34.0, 36.7]
        - [0.125, 23.7, 25.9, 27.9, 31.4, 34.4, 37.0]
        - [0.150, 25.0, 26.9, 28.8, 32.1, 34.9, 37.3]
        - [0.175, 26.2, 28.0, 29.7, 32.7, 35.2, 36.8]
        - [0.200, 27.4, 29.0, 30.6, 32.8, 34.5, 36.1]
        - [0.225, 28.5, 30.0, 30.8, 32.2, 34.0, 35.7]
        - [0.250, 29.7, 30.6, 31.3, 32.8, 34.3, 35.8]
      cite: Table B5.2-1
      standing: secondary
    concrete_shear.beta_with_stirrups:
      title: β, by vu/f′c; the first row holds 1000 εx
      rows:
        - [0, 0, 0.125, 0.25, 0.50, 0.75, 1.00]
        - [0.075, 3.75, 3.24, 2.94, 2.59, 2.38, 2.23]
        - [0.100, 3.14, 2.91, 2.75, 2.50, 2.32, 2.18]
        - [0.125, 2.87, 2.74, 2.62, 2.42, 2.26, 2.13]
        - [0.150, 2.72, 2.60, 2.52, 2.36, 2.21, 2.08]
        - [0.175, 2.60, 2.52, 2.44, 2.28, 2.14, 1.96]
        - [0.200, 2.51, 2.43, 2.37, 2.14, 1.94, 1.79]
        - [0.225, 2.40, 2.34, 2.14, 1.86, 1.73, 1.64]
        - [0.250, 2.33, 2.12, 1.93, 1.70, 1.58, 1.50]
      cite: Table B5.2-1
      standing: secondary
    concrete_shear.theta_without_stirrups:
      title: θ in degrees, by sxe; the first row holds 1000 εx
      rows:
        - [0 in, 0, 0.125, 0.25, 0.50, 0.75, 1.00, 1.50, 2.00]
        - [5 in, 26.4, 27.7, 28.9, 30.9, 32.4, 33.7, 35.6, 37.2]
        - [10 in, 29.3, 31.6, 33.5, 36.3, 38.4, 40.1, 42.7, 44.7]
        - [15 in, 31.1, 34.1, 36.5, 39.9, 42.4, 44.4, 47.4, 49.7]
        - [20 in, 32.3, 36.0, 38.8, 42.7, 45.5, 47.6, 50.9, 53.4]
        - [30 in, 34.2, 38.9, 42.3, 46.9, 50.1, 52.6, 56.3, 59.0]
        - [40 in, 36.6, 41.2, 45.0, 50.2, 53.7, 56.3, 60.2, 63.0]
        - [60 in, 40.8, 44.5, 49.2, 55.1, 58.9, 61.8, 65.8, 68.6]
        - [80 in, 44.3, 47.1, 52.3, 58.7, 62.8, 65.7, 69.7, 72.4]
      cite: Table B5.2-2
      standing: secondary
    concrete_shear.beta_without_stirrups:
      title: β, by sxe; the first row holds 1000 εx
      rows:
        - [0 in, 0, 0.125, 0.25, 0.50, 0.75, 1.00, 1.50, 2.00]
        - [5 in, 5.15, 4.41, 3.91, 3.26, 2.86, 2.58, 2.21, 1.96]
        - [10 in, 4.89, 4.05, 3.52, 2.88, 2.50, 2.23, 1.88, 1.65]
        - [15 in, 4.73, 3.82, 3.28, 2.64, 2.26, 2.01, 1.68, 1.46]
        - [20 in, 4.61, 3.65, 3.09, 2.46, 2.09, 1.85, 1.52, 1.31]
        - [30 in, 4.43, 3.39, 2.82, 2.19, 1.84, 1.60, 1.30, 1.10]
        - [40 in, 4.06, 3.20, 2.62, 2.00, 1.66, 1.43, 1.14, 0.95]
        - [60 in, 3.50, 2.92, 2.32, 1.72, 1.40, 1.18, 0.92, 0.75]
        - [80 in, 3.10, 2.71, 2.11, 1.52, 1.21, 1.01, 0.76, 0.62]
      cite: Table B5.2-2
      standing: secondary

    concrete_joint.cohesion:
      {value: 0.075 ksi, symbol: c, title: Cohesion of a joint that is not roughened,
       cite: 5.7.4.4, standing: secondary}
    concrete_joint.friction:
      {value: 0.6, symbol: μ, title: Friction factor of the joint, cite: 5.7.4.4, standing: secondary}
    concrete_joint.strength_share:
      {value: 0.2, symbol: K_1, title: Maximum interface shear stress over f′c, cite: 5.7.4.4, standing: secondary}
    concrete_joint.stress:
      {value: 0.8 ksi, symbol: K_2, title: Maximum interface shear stress, cite: 5.7.4.4, standing: secondary}
    concrete_joint.clamping:
      {value: 0.05 ksi, symbol: p_min, title: Minimum clamping stress from the bars, cite: 5.7.4, standing: secondary}
    concrete_joint.yield_strength:
      {value: 60 ksi, symbol: "f_y,max", title: Maximum yield strength that counts across a joint,
       cite: 5.7.4, standing: unverified}

    concrete_development.least_length:
      {value: 12 in, symbol: l_min, title: Minimum development length, cite: 5.10.8.2, standing: secondary}
    concrete_development.top_bar_depth:
      {value: 12 in, symbol: h_top, title: Fresh concrete below a top bar, cite: 5.10.8.2, standing: secondary}
    concrete_development.coating:
      {value: 1.2, symbol: λ_cf, title: Epoxy-coated bars, cite: 5.10.8.2, standing: secondary}
    concrete_development.close_coating:
      {value: 1.5, symbol: λ_cf, title: Epoxy-coated bars with little cover or space,
       cite: 5.10.8.2, standing: secondary}
    concrete_development.coating_cover:
      {value: 3, symbol: n_c, title: Cover in bar diameters for the higher coating factor,
       cite: 5.10.8.2, standing: secondary}
    concrete_development.coating_gap:
      {value: 6, symbol: n_s, title: Clear spacing in bar diameters for the higher coating factor,
       cite: 5.10.8.2, standing: secondary}
    concrete_development.most_placement:
      {value: 1.7, symbol: λ_max, title: Maximum product of the top bar and coating factors,
       cite: 5.10.8.2, standing: secondary}
    concrete_development.hook:
      {value: 38/60, symbol: k_h, title: Length of a standard hook over db fy/√f′c in ksi,
       cite: 5.10.8.2, standing: secondary}
    concrete_development.least_hook_diameters:
      {value: 8, symbol: n_h, title: "Minimum length of a hook, in bar diameters", cite: 5.10.8.2, standing: secondary}
    concrete_development.least_hook:
      {value: 6 in, symbol: "l_h,min", title: Minimum length of a hook, cite: 5.10.8.2, standing: secondary}
    concrete_development.end_zone:
      {value: 6 in, symbol: l_end, title: Distance from the end of the bars within which a shear section is left to the engineer,
       source: codecheck, cite: review threshold, standing: project}
    concrete_development.extension:
      {value: 15, symbol: n_e, title: Extension past the theoretical cutoff in bar diameters,
       cite: 5.10.8.1.2a, standing: secondary}

    concrete_temperature.coefficient:
      {value: 1.30, symbol: k_T, title: "Constant of the equation for area, in kip, in and ft",
       cite: 5.10.6, standing: secondary}
    concrete_temperature.least_area:
      {value: 0.11 in2/ft, symbol: A_min, title: Minimum area on each face, cite: 5.10.6, standing: secondary}
    concrete_temperature.most_area:
      {value: 0.60 in2/ft, symbol: A_max, title: Maximum area needed on each face, cite: 5.10.6, standing: secondary}
    concrete_temperature.spacing_ratio:
      {value: 3, symbol: n_T, title: Maximum spacing over the thickness, cite: 5.10.6, standing: secondary}
    concrete_temperature.spacing:
      {value: 18 in, symbol: s_T, title: Maximum spacing, cite: 5.10.6, standing: secondary}
    concrete_temperature.thick:
      {value: 18 in, symbol: h_T, title: Thickness above which bars are closer, cite: 5.10.6, standing: secondary}
    concrete_temperature.thick_spacing:
      {value: 12 in, symbol: s_T, title: Maximum spacing in a thicker wall or footing,
       cite: 5.10.6, standing: secondary}

# The constants of Section 6, for a steel member of any wall type. The group keeps its released name.
add:
  parameters:
    pile_steel.elastic_modulus:
      {value: 29000 ksi, symbol: E, title: Modulus of steel, source: Caltrans BDP, cite: 11.2.3.3.2, standing: agency}
    pile_steel.compact_flange:
      {value: 0.38, symbol: k_pf, title: Limit of a compact flange, cite: 6.10.8.2.2, standing: secondary}
    pile_steel.noncompact_flange:
      {value: 0.56, symbol: k_rf, title: Limit of a noncompact flange, cite: 6.10.8.2.2, standing: secondary}
    pile_steel.yield_onset:
      {value: 0.7, symbol: k_yr, title: Stress at first yield over the yield strength,
       cite: 6.10.8.2.2, standing: secondary}
    pile_steel.noncompact_web:
      {value: 5.7, symbol: k_rw, title: Limit of a noncompact web, cite: 6.10.1.10.2, standing: secondary}
    pile_steel.compact_length:
      {value: 1.0, symbol: k_Lp, title: Limit of the unbraced length for full yield, cite: 6.10.8, standing: secondary}
    pile_steel.shear_yield:
      {value: 0.58, symbol: k_v, title: Shear yield over tensile yield, cite: 6.10.9.2, standing: secondary}
    pile_steel.shear_buckling:
      {value: 5, symbol: k, title: Buckling coefficient of an unstiffened web, cite: 6.10.9.2, standing: secondary}
    pile_steel.shear_yield_limit:
      {value: 1.12, symbol: λ_vp, title: Limit of a web that yields in shear, cite: 6.10.9.3.2, standing: secondary}
    pile_steel.shear_inelastic_limit:
      {value: 1.40, symbol: λ_vr, title: Limit of inelastic shear buckling, cite: 6.10.9.3.2, standing: secondary}
    pile_steel.shear_elastic:
      {value: 1.57, symbol: k_ve, title: Coefficient of elastic shear buckling, cite: 6.10.9.3.2, standing: secondary}
    pile_steel.nonslender_flange:
      {value: 0.56, symbol: k_cf, title: Limit of a nonslender flange in compression,
       cite: Table 6.9.4.2.1-1, standing: secondary}
    pile_steel.nonslender_web:
      {value: 1.49, symbol: k_cw, title: Limit of a nonslender web in compression,
       cite: Table 6.9.4.2.1-1, standing: secondary}
    pile_steel.column_transition:
      {value: 0.44, symbol: r_e, title: Minimum Pe/Po for inelastic buckling, cite: 6.9.4.1.1, standing: secondary}
    pile_steel.column_inelastic:
      {value: 0.658, symbol: c_i, title: Base of the inelastic column curve, cite: 6.9.4.1.1, standing: secondary}
    pile_steel.column_elastic:
      {value: 0.877, symbol: c_e, title: Coefficient of the elastic column curve,
       cite: 6.9.4.1.1, standing: secondary}

    pile_steel.interaction_transition:
      {value: 0.2, symbol: r_P, title: Axial load ratio between the two interaction equations, cite: 6.9.2.2, standing: secondary}
    pile_steel.light_axial_divisor:
      {value: 2.0, symbol: k_P, title: Divisor on a small axial load ratio, cite: 6.9.2.2, standing: secondary}
    pile_steel.heavy_axial_flexure:
      {value: 8/9, symbol: k_M, title: Factor on the moment ratio under a large axial load, cite: 6.9.2.2, standing: secondary}
    pile_steel.noncompact_interaction:
      {choice: bilinear, choices: [bilinear, linear], title: Interaction for a noncompact section, cite: 6.9.2.2, standing: unverified}
    pile_steel.compact_web:
      {value: 3.76, symbol: k_pw, title: Limit of a compact web, cite: 6.9.2.2, standing: unverified}

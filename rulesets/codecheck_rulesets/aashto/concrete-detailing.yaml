# Cover, bar spacing and joints of a concrete cantilever wall.
add:
  clauses:
    - aashto.concrete.component
    - aashto.concrete.bar_cover
    - aashto.concrete.clear_bar_spacing
    - aashto.concrete.maximum_bar_spacing
    - aashto.concrete.contraction_joints
    - aashto.concrete.expansion_joints
  parameters:
    concrete_cover.exterior:
      {value: 2 in, symbol: c_t, title: Cover on an exterior face, cite: 5.10.1, standing: secondary}
    concrete_cover.against_earth:
      {value: 3 in, symbol: c_e, title: Cover on a face cast against earth, cite: 5.10.1, standing: secondary}
    concrete_cover.deicing_salts:
      {value: 2.5 in, symbol: c_t, title: Cover for exposure to deicing salts, cite: 5.10.1, standing: unverified}
    concrete_cover.coastal:
      {value: 3 in, symbol: c_t, title: Cover for coastal exposure, cite: 5.10.1, standing: unverified}
    concrete_cover.salt_water:
      {value: 4 in, symbol: c_t, title: Cover for direct exposure to salt water, cite: 5.10.1, standing: unverified}
    concrete_cover.coated:
      {value: 1.5 in, symbol: c_ep, title: Lowest cover that any edition allows on epoxy-coated main bars,
       cite: 5.10.1, standing: unverified}
    concrete_cover.low_ratio:
      {value: 0.40, symbol: W/CM_1, title: W/CM ratio up to which cover is reduced, cite: 5.10.1, standing: secondary}
    concrete_cover.low_ratio_factor:
      {value: 0.8, symbol: k_w, title: Factor on cover for a low W/CM ratio, cite: 5.10.1, standing: secondary}
    concrete_cover.high_ratio:
      {value: 0.50, symbol: W/CM_2, title: W/CM ratio from which cover is increased, cite: 5.10.1, standing: secondary}
    concrete_cover.high_ratio_factor:
      {value: 1.2, symbol: k_w, title: Factor on cover for a high W/CM ratio, cite: 5.10.1, standing: secondary}

    concrete_spacing.clear_diameters:
      {value: 1.5, symbol: n_b, title: Minimum clear distance in bar diameters, cite: 5.10.3.1, standing: secondary}
    concrete_spacing.clear_aggregate:
      {value: 1.5, symbol: n_a, title: Minimum clear distance over the maximum aggregate size,
       cite: 5.10.3.1, standing: secondary}
    concrete_spacing.clear:
      {value: 1.5 in, symbol: s_0, title: Minimum clear distance between bars, cite: 5.10.3.1, standing: secondary}
    concrete_spacing.thickness_ratio:
      {value: 1.5, symbol: n_h, title: Maximum bar spacing over the thickness of a wall or slab,
       cite: 5.10.3.2, standing: secondary}
    concrete_spacing.maximum:
      {value: 18 in, symbol: s_1, title: Maximum bar spacing in a wall or slab, cite: 5.10.3.2, standing: secondary}

    concrete_joint_spacing.contraction:
      {value: 30 ft, symbol: "L_cj,max", title: Maximum spacing of contraction joints,
       cite: 11.6.1.6, standing: unverified}
    concrete_joint_spacing.expansion:
      {value: 90 ft, symbol: "L_ej,max", title: Maximum spacing of expansion joints,
       cite: 11.6.1.6, standing: unverified}

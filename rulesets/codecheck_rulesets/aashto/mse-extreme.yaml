add:
  clauses:
    - aashto.mse.design_earthquake
    - aashto.mse.earthquake_applies
    - aashto.mse.seismic_coefficient
    - aashto.mse.coefficient_reduction
    - aashto.mse.seismic_design
    - aashto.mse.shaken_mass
    - aashto.mse.inertia_force
    - aashto.mse.inertia_forces
    - aashto.mse.hydrodynamic_force
    - aashto.mse.heavy_facing_weight
    - aashto.mse.active_zone_weight
    - aashto.mse.active_zone_inertia
    - aashto.mse.total_anchorage_length
    - aashto.mse.inertia_share
    - aashto.mse.seismic_load
    - aashto.mse.collision_applies
    - aashto.mse.collision_force
    - aashto.mse.collision_reach
    - aashto.mse.collision_share
    - aashto.mse.collision_load
    - aashto.mse.collision_pullout_load
    - aashto.mse.collision_pullout
  parameters:
    load_factor.mse_extreme_traffic:
      {value: 0.50, symbol: γ_EQ, title: Traffic in an earthquake or a vehicle impact,
       cite: Table 3.4.1-1, standing: secondary}
    load_factor.mse_seismic_share:
      {value: 0.50, symbol: k_E, title: Share of one seismic force that acts with the whole of the other,
       cite: 11.10.7.1, standing: secondary}
    mse_connection.seismic_friction:
      {value: 0.8, symbol: k_c, title: Reduction factor on a frictional connection in an earthquake,
       cite: 11.10.7.3, standing: secondary}
    mse_seismic.mass_width:
      {value: 0.5, symbol: k_B, title: Width of the inertial mass over its height, cite: 11.10.7.1, standing: secondary}
    mse_collision.rupture_load:
      {value: 2.0 kip/ft, symbol: P_CT, title: "Impact load for rupture, connections and external stability",
       cite: 11.10.10.2, standing: unverified}
    mse_collision.pullout_load:
      {value: 0.5 kip/ft, symbol: "P_CT,po", title: Impact load for pullout, cite: 11.10.10.2, standing: unverified}
    mse_collision.creep:
      {choice: dropped, choices: [dropped, kept], title: Creep factor on a geosynthetic's impact load,
       cite: 11.10.10.2, standing: secondary}
    credit.heavy_facing_weight:
      {value: 150 psf, symbol: "w_f,0", title: Weight of facing above which its inertia on the layers is tested,
       source: codecheck, cite: review threshold, standing: project}

replace:
  aashto.mse.abutment_cover: fhwa.mse.abutment_cover
  aashto.mse.slope_surcharge_depth: fhwa.mse.slope_surcharge_depth
  aashto.mse.default_interface_angle: fhwa.mse.default_interface_angle
  aashto.mse.minimum_length: fhwa.mse.minimum_length
  aashto.mse.horizontal_stress: fhwa.mse.horizontal_stress
  aashto.mse.pullout_stress: fhwa.mse.pullout_stress
  aashto.mse.collision_load: fhwa.mse.collision_load
  aashto.mse.collision_pullout_load: fhwa.mse.collision_pullout_load
  aashto.footing.bearing_loads: fhwa.mse.bearing_loads
  aashto.footing.bearing_stress: fhwa.mse.bearing_stress
  aashto.mse.centroid_acceleration: fhwa.mse.code_seismic_coefficient
  aashto.mse.thrust_increment_forces: fhwa.mse.seismic_thrust_forces
  aashto.mse.effective_mass_width: fhwa.mse.inertia_width
  aashto.mse.inertia_force: fhwa.mse.inertia_force
  aashto.mse.effective_mass_height: aashto.mse.seismic_height
  aashto.mse.thrust_increment: aashto.mse.seismic_thrust
delete:
  - aashto.mse.collision_reach
  - aashto.mse.collision_share
  - mse_collision.pullout_load
  - mse_pullout.traffic
  - mse_seismic.amplification
  - mse_seismic.increment
  - mse_seismic.mass_width
  - load_factor.mse_seismic_share
cite:
  aashto.mse.site_class_credit: {article: 7.1.1, source: FHWA-NHI-10-024}
  aashto.mse.seismic_surcharge_forces: {article: 7.1.1, source: FHWA-NHI-10-024, standing: unverified}
  aashto.mse.seismic_height: {article: Example E7}
  aashto.mse.seismic_thrust: {article: Example E7}
set:
  mse_abutment.live_load: {choice: omitted, cite: Example E5, standing: secondary}
  mse_grid.spacing_limit: {choice: required, source: FHWA-NHI-10-024, cite: 3.4.2, standing: secondary}
  combination.mse.seismic.Ia:
    factors:
      {DC: dc_max, DW: dw_max, EV: ev_max, ES: es_max, LS: mse_extreme_traffic, WA: water, FR: friction,
       EQ: earthquake, PAE: earthquake, PIR: earthquake}
    cite: Example E7
    standing: secondary
  combination.mse.seismic.Ib:
    factors:
      {DC: dc_min, DW: dw_max, DW_vertical: dw_min, EV: ev_min, ES: es_max, ES_vertical: es_min,
       LS: mse_extreme_traffic, WA: water, FR: friction, EQ: earthquake, PAE: earthquake, PIR: earthquake}
    cite: Example E7
    standing: secondary
  mse_embedment.level: {value: 2.0 ft, source: FHWA-NHI-10-024, cite: Table 2-2, standing: secondary}
  bearing.embedment: {choice: omitted, cite: Example E2, standing: secondary}
  bearing.inclination: {choice: omitted, cite: Example E2, standing: secondary}
  mse_collision.creep: {choice: kept, source: FHWA-NHI-10-024, cite: 7.2.1, standing: secondary}
  mse_seismic.thrust_height: {value: 1/2, cite: Example E7, standing: secondary}
  mse_seismic.steel_sharing: {choice: equal, cite: Example E7, standing: secondary}
  mse_seismic.geosynthetic_sharing: {choice: equal, cite: Example E7, standing: secondary}
add:
  clauses:
    - fhwa.mse.service_eccentricity
    - fhwa.mse.bearing_waiver
    - fhwa.mse.lateral_squeeze
    - fhwa.mse.wide_grid_credit
    - fhwa.mse.slope_unit_weight
    - fhwa.mse.impact_overburden
    - fhwa.mse.footing_clearance
    - fhwa.mse.connections_under_abutment
    - fhwa.mse.height_factor
    - aashto.mse.site_class_credit
    - fhwa.mse.seismic_wall_friction
    - fhwa.mse.thrust_acceleration
    - fhwa.mse.seismic_active_coefficient
    - fhwa.mse.seismic_traffic_force
    - aashto.mse.seismic_surcharge_forces
  parameters:
    mse_length.floor:
      {value: 8 ft, symbol: L_0, title: Minimum length for compaction,
       source: FHWA-NHI-10-024, cite: 4.4.3, standing: secondary}
    eccentricity_limit.service:
      {value: 1/6, symbol: k_e, title: Eccentricity over width in service, cite: Appendix E, standing: secondary}
    mse_seismic.rock_site:
      {value: 1.2, symbol: k_AB, title: Factor on the acceleration for site classes A and B,
       cite: Example E7, standing: secondary}
    mse_seismic.tall_from:
      {value: 20 ft, symbol: H_0, title: Height from which the height factor applies,
       cite: Example E7, standing: secondary}
    mse_seismic.height_scale:
      {value: 100 ft, symbol: H_α, title: Scale of the height factor, cite: Example E7, standing: secondary}
    mse_seismic.spectral_weight:
      {value: 0.5, symbol: k_S, title: Weight of the spectral ratio in the height factor,
       cite: Example E7, standing: secondary}
    mse_seismic.inertia_share:
      {value: 0.5, symbol: k_IR, title: Share of the reinforced mass that counts for inertia,
       cite: Example E7, standing: secondary}
    mse_collision.top_layer_rupture:
      {value: 2.3 kip/ft, symbol: T_CT1, title: Impact load on the top layer for rupture,
       cite: Example E6, standing: secondary}
    mse_collision.top_layer_pullout:
      {value: 1.3 kip/ft, symbol: T_CT1, title: Impact load on the top layer for pullout,
       cite: Example E6, standing: secondary}
    mse_collision.second_layer:
      {value: 0.6 kip/ft, symbol: T_CT2, title: Impact load on the second layer,
       cite: Example E6, standing: secondary}
    mse_squeeze.strength_ratio:
      {value: 3, symbol: n_sq, title: Maximum weight of the wall over the undrained strength of its foundation,
       source: FHWA-NHI-10-024, cite: 4.4.6.c, standing: secondary}
    mse_collision.traffic_height:
      {value: 2 ft, symbol: "h_eq,CT", title: Traffic surcharge that resists pullout during an impact,
       source: FHWA-NHI-10-024, cite: 7.2.1, standing: secondary}
    mse_abutment.top_layer_clearance:
      {value: 1 ft, symbol: "z_1,min", title: Minimum depth of the top layer below a spread footing,
       source: FHWA-NHI-10-024, cite: 6.1.1, standing: secondary}
    mse_grid.longitudinal_spacing:
      {value: 6 in, symbol: "S_l,0", title: Maximum spacing of longitudinal wires for the default α,
       source: FHWA-NHI-10-024, cite: Table 3-6, standing: secondary}

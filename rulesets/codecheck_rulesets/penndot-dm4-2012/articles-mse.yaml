# The DM4 articles that PennDOT's MSE manual cites, and then the sections of that manual.
articles:
  mse:
    "11.5.1": {review: "Confirm the design life against DM4, which may require more than AASHTO does."}

    D1.3.2.1:
      title: Load modifier
      not_applicable: DM4 sets the load modifier to 1.0, so it changes no result.
    D3.4: {title: Load factors and combinations, clauses: [aashto.footing.base_loads, aashto.mse.internal_factors]}
    D3.11.5.8: {title: Earth pressure on MSE walls, clauses: [penndot.mse.active_coefficient]}
    D3.11.6.4:
      title: Live load surcharge
      when: [traffic]
      review: Confirm the equivalent height of soil against DM4 Table 3.11.6.4-2.
      not_applicable: The wall carries no traffic.
    Table 10.5.5.2.2-1:
      title: Resistance factors for bearing and sliding
      clauses: [aashto.footing.sliding]
      when: [parameters.resistance_factor.*]
      review: Confirm the resistance factors in the wall file against this table.
    D10.6.1.9P: {title: Over-excavation and structure backfill on clay}
    D10.6.3.1.2a: {title: Bearing resistance of soil, topic: external stability, clauses: [aashto.footing.inclination_factors]}
    D10.6.3.1.2gP: {title: Groundwater in the bearing equation}
    D10.6.3.2.2:
      title: Bearing resistance of rock, semi-empirical procedure
      topic: external stability
      when: [geotechnical.rock.bearing_coefficient]
      review: Confirm Nms against DM4 Table 10.6.3.2.2-1P, and the compressive strength against the laboratory tests.
    D10.6.3.4: {title: Sliding, topic: external stability}
    D11.9.1: {title: Restrictions on use}
    DC11.10.4:
      title: Differential settlement and foundation improvement
      review: >-
        Where large differential settlement is expected over a short distance, confirm that the plans show full-height
        slip joints and an improved foundation.
    D11.10.5.1: {title: "External stability: additional limitations"}
    D11.10.6.2.1: {title: Maximum reinforcement loads and spacing}
    D11.10.6.4.5P: {title: Redundancy, topic: internal stability}
    D11.10.10.2:
      title: Vehicle impact on a barrier
      topic: internal stability
      when: [parameters.mse_collision.*]
      review: Confirm the vehicle impact loads in the wall file against this article.

    "2.0": {source: &manual PennDOT MSE manual, title: "Structure dimensions: weight of the facing"}
    "2.1": {source: *manual, title: Minimum length of soil reinforcement, clauses: [aashto.mse.minimum_length]}
    "2.2":
      source: *manual
      title: Minimum front face embedment
      clauses: [aashto.mse.embedment, aashto.mse.bench]
    "3.0": {source: *manual, title: "External stability: minimum earth pressure"}
    "3.1.2": {source: *manual, title: Earth surcharge, clauses: [aashto.mse.blanket_forces, aashto.mse.patch_forces]}
    "3.1.3":
      source: *manual
      title: Live load traffic surcharge
      clauses: [aashto.mse.traffic_forces, aashto.footing.without_live_load]
    "3.1.4": {source: *manual, title: Horizontal collision loads, clauses: [aashto.mse.collision_force]}
    "3.2": {source: *manual, title: Sliding, topic: external stability, clauses: [aashto.footing.sliding]}
    "3.3": {source: *manual, title: Bearing resistance, topic: external stability, clauses: [aashto.footing.bearing]}
    "3.4":
      source: *manual
      title: Overturning (eccentricity)
      topic: external stability
      clauses: [aashto.footing.eccentricity]
    "3.5": {source: *manual, title: Seismic considerations for external stability, topic: seismic design}
    "4.1": {source: *manual, title: "Internal stability: loading", clauses: [aashto.mse.fill_friction_angle]}
    "4.1.1": {source: *manual, title: Maximum reinforcement loads}
    "4.1.2": {source: *manual, title: Maximum reinforcement loads at the connection, clauses: [aashto.mse.connection_load]}
    "4.1.3": {source: *manual, title: Horizontal collision loads on the reinforcement, clauses: [aashto.mse.collision_load]}
    "4.2":
      source: *manual
      title: Reinforcement pullout
      topic: internal stability
      clauses: [aashto.mse.pullout, aashto.mse.minimum_anchorage_length]
    "4.3":
      source: *manual
      title: Reinforcement strength
      topic: internal stability
      clauses: [aashto.mse.rupture, aashto.mse.reduction_factors]
    "4.3.1.2": {source: *manual, title: Reinforcement/facing connection design, topic: internal stability}
    "4.3.2.2.2":
      source: *manual
      title: Geotextile wrap facing
      topic: internal stability
      clauses: [aashto.mse.minimum_overlap]
    "4.4":
      source: *manual
      title: Seismic considerations for internal stability
      topic: seismic design
      clauses: [aashto.mse.seismic_load]
      not_applicable: The file gives no earthquake.

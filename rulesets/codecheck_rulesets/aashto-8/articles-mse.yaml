articles:
  mse:
    "11.5.4.2": {title: "Extreme Event I: no analysis"}
    "11.5.6": {title: Load combinations and load factors, clauses: [aashto.footing.base_loads, aashto.mse.internal_factors]}
    "11.5.7":
      title: "Resistance factors: service and strength"
      clauses: [aashto.mse.bearing_resistance_factor, aashto.mse.unit_pullout_resistance, aashto.mse.connection_resistance]
    "11.5.8":
      title: "Resistance factors: extreme event limit state"
      clauses: [aashto.mse.inertia_force, aashto.mse.collision_force, aashto.mse.collision_load]
      not_applicable: The wall is not checked for an earthquake or a vehicle impact.
    "11.6.5.2.2": {title: Estimation of acceleration acting on wall mass}
    "11.10.7.4":
      title: Wall details for improved seismic performance
      when: [seismic]
      review: >-
        Confirm the seismic details: corners and slip joints, fill that drains and compacts well, longer top layers, and
        blocks that are secured above the top layer.
      not_applicable: The file gives no earthquake.

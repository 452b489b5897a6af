articles:
  concrete_cantilever:
    "11.5.4.2": {title: "Extreme Event I: no analysis"}
    "11.5.6": {title: Load combinations and load factors, clauses: [aashto.footing.base_loads]}
    "11.5.7":
      title: "Resistance factors: service and strength"
      clauses: [aashto.concrete.bearing_resistance_factor, aashto.concrete.passive_factor]
    "11.5.8":
      title: "Resistance factors: extreme event limit state"
      clauses: [aashto.concrete.inertia_force, aashto.concrete.collision_force]
      not_applicable: The wall is not checked for an earthquake or a vehicle impact.
    "11.6.5.2": {title: Calculation of seismic acceleration coefficients for wall design}
    "11.6.5.3": {title: Calculation of seismic active earth pressures}
    "11.6.5.5": {title: Calculation of seismic passive earth pressure}
    "11.6.5.6":
      title: Wall details for improved seismic performance
      when: [seismic]
      review: Confirm the seismic details, including the corners and joints, and backfill that drains and compacts well.
      not_applicable: The file gives no earthquake.
    "A11.5": {title: Estimating wall seismic acceleration considering wave scattering and wall displacement, topic: seismic design}

articles:
  concrete_cantilever:
    # Naming the source keeps these two numbers as this edition has them.
    "11.5.5": {source: AASHTO LRFD 5th, title: Load combinations and load factors, clauses: [aashto.footing.base_loads]}
    "11.5.6":
      source: AASHTO LRFD 5th
      title: Resistance factors
      clauses: [aashto.concrete.bearing_resistance_factor, aashto.concrete.passive_factor]
    # The seismic clauses follow the later text.
    "11.5.4.2": {source: AASHTO LRFD 8th, title: "Extreme Event I: no analysis"}
    "11.6.5.2": {source: AASHTO LRFD 8th, title: Calculation of seismic acceleration coefficients for wall design}
    "11.6.5.5": {source: AASHTO LRFD 8th, title: Calculation of seismic passive earth pressure}
    "A11.5":
      source: AASHTO LRFD 8th
      title: Estimating wall seismic acceleration considering wave scattering and wall displacement
      topic: seismic design

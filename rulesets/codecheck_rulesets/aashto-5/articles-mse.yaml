articles:
  mse:
    "11.5.5": {source: AASHTO LRFD 5th, title: Load combinations and load factors, clauses: [aashto.footing.base_loads, aashto.mse.internal_factors]}
    "11.5.6":
      source: AASHTO LRFD 5th
      title: Resistance factors
      clauses: [aashto.mse.bearing_resistance_factor, aashto.mse.unit_pullout_resistance, aashto.mse.connection_resistance]

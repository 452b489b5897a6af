add:
  parameters:
    eccentricity_limit.soil:
      {value: 1/3, symbol: k_e, title: Eccentricity over width on soil, cite: 11.6.3.3, standing: secondary}
    eccentricity_limit.rock:
      {value: 0.45, symbol: k_e, title: Eccentricity over width on rock, cite: 11.6.3.3, standing: secondary}
articles:
  aashto.footing:
    "11.5.6":
      title: Load combinations and load factors
      not_for: &own [mse, concrete_cantilever]
      clauses: [aashto.footing.base_loads]
    "11.5.7":
      title: "Resistance factors: service and strength"
      not_for: *own
      clauses: [aashto.footing.sliding, aashto.footing.bearing_resistance]

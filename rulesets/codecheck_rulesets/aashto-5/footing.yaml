add:
  parameters:
    eccentricity_limit.soil:
      {value: 1/4, symbol: k_e, title: Eccentricity over width on soil, cite: 11.6.3.3, standing: secondary}
    eccentricity_limit.rock:
      {value: 3/8, symbol: k_e, title: Eccentricity over width on rock, cite: 11.6.3.3, standing: secondary}
articles:
  aashto.footing:
    # Naming the source keeps these two numbers as this edition has them.
    "11.5.5":
      source: AASHTO LRFD 5th
      title: Load combinations and load factors
      not_for: &own [mse, concrete_cantilever]
      clauses: [aashto.footing.base_loads]
    "11.5.6":
      source: AASHTO LRFD 5th
      title: Resistance factors
      not_for: *own
      clauses: [aashto.footing.sliding, aashto.footing.bearing_resistance]

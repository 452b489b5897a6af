# The 5th edition has no such exemption. The two limits serve every wall type, and deleting them withdraws it.
add:
  clauses:
    - aashto.earth_pressure.seismic_exemption
    - aashto.mse.seismic_exemption
    - aashto.concrete.seismic_exemption
    - aashto.pile.seismic_exemption
    - aashto.pile.earthquake_applies
  parameters:
    mse_seismic.exempt_zone:
      {value: 3, symbol: Z, title: Highest seismic zone in which any type of wall is exempt,
       cite: 11.5.4.2, standing: secondary}
    mse_seismic.exempt_acceleration:
      {value: 0.4, symbol: A_0, title: Maximum peak ground acceleration at which any type of wall is exempt,
       cite: 11.5.4.2, standing: secondary}
articles:
  aashto.earth_pressure:
    "11.5.4.2": {title: "Extreme Event I: no analysis", clauses: [aashto.earth_pressure.seismic_design]}

add:
  clauses:
    - aashto.footing.base_loads
    - aashto.footing.bearing_loads
    - aashto.footing.sliding
    - aashto.footing.allowed_eccentricity
    - aashto.footing.eccentricity
    - aashto.footing.effective_width
    - aashto.footing.bearing_stress
    - aashto.footing.bearing_resistance
    - aashto.footing.bearing
    - aashto.footing.service_bearing
  parameters:
    resistance_factor.sliding: {value: 1.00, symbol: φ_τ, title: Sliding, cite: Table 11.5.7-1, standing: secondary}
    eccentricity_limit.seismic:
      {value: 1/3, symbol: k_e, title: Eccentricity over width in an earthquake, cite: 11.6.5.1, standing: secondary}

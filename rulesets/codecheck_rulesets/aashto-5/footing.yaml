add:
  parameters:
    eccentricity_limit.soil:
      {value: 1/4, symbol: k_e, title: Eccentricity over width on soil, cite: 11.6.3.3, standing: secondary}
    eccentricity_limit.rock:
      {value: 3/8, symbol: k_e, title: Eccentricity over width on rock, cite: 11.6.3.3, standing: secondary}

add:
  parameters:
    eccentricity_limit.soil:
      {value: 1/3, symbol: k_e, title: Eccentricity over width on soil, cite: 11.6.3.3, standing: secondary}

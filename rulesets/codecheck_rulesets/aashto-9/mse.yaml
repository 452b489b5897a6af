set:
  resistance_factor.mse_bearing: {value: 0.65, cite: Table 11.5.7-1, standing: unverified}

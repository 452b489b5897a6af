replace:
  aashto.stability.stability_resistance_factor: caltrans.stability.stability_resistance_factor
add:
  parameters:
    resistance_factor.stability_mse:
      {value: 0.65, symbol: φ, title: Overall stability of an MSE wall, source: Caltrans BDP, cite: 11.2.5.3.6.1, standing: agency}

add:
  parameters:
    resistance_factor.stability_seismic:
      {value: 0.90, symbol: φ, title: Overall stability in an earthquake, cite: 11.5.8, standing: unverified}

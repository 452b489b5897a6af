add:
  parameters:
    resistance_factor.stability_seismic:
      {open: true, most: 1, symbol: φ, title: Overall stability in an earthquake, cite: 11.6.2.3, standing: unverified}

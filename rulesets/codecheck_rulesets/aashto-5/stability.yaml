add:
  parameters:
    resistance_factor.stability_seismic:
      {open: true, most: 1, symbol: φ, title: Overall stability in an earthquake, cite: 11.6.2.3, standing: unverified}
    credit.stability_seismic_factor:
      {value: 0.90, symbol: φ_0, title: Resistance factor above which the wall file's is a credit,
       source: codecheck, cite: review threshold, standing: project}

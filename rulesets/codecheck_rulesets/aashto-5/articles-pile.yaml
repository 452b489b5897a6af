# This edition has no seismic exemption, and numbers the articles on factors differently.
cite:
  aashto.pile.seismic_design: {article: 11.8.6 and 11.9.6}
  aashto.pile.passive_resistance_factor: {article: 11.5.6}
  aashto.pile.service_passive_resistance_factor: {article: 11.5.6}
articles:
  soldier_pile:
    "11.5.5": {title: Load combinations and load factors, clauses: [aashto.pile.earth_load_factor]}
    "11.5.6": {title: Resistance factors}
    "11.8.3.2": {title: Overall stability, only_for: no anchors, not_applicable: "The wall is anchored, so Article 11.9 applies."}
    "11.9.3.2": {title: Overall stability, only_for: anchors, not_applicable: The wall has no anchors.}

articles:
  soldier_pile:
    "11.5.4.2": {title: "Extreme Event I: no analysis"}
    "11.5.6": {title: Load combinations and load factors, clauses: [aashto.pile.earth_load_factor]}
    "11.5.7": {title: "Resistance factors: service and strength"}
    "11.5.8":
      title: "Resistance factors: extreme event limit state"
      not_applicable: The piles and anchors are not checked for an extreme event. See Article 11.5.4.2.
    "11.8.3.2": {title: Overall stability, only_for: no anchors, not_applicable: "The wall is anchored, so Article 11.9 applies."}
    "11.9.3.2": {title: Overall stability, only_for: anchors, not_applicable: The wall has no anchors.}

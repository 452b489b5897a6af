articles:
  soldier_pile:
    "11.8.3.2": &pile {title: Overall stability, topic: global stability, clauses: [aashto.stability.overall_stability]}
    "11.9.3.2": *pile
  slope:
    "11.5.4.2":
      title: "Extreme Event I: no analysis"
      review: Confirm the seismic coefficient or, if the file gives no earthquake, that no seismic analysis is required.
    "11.5.6": {title: Load combinations and load factors, clauses: [aashto.stability.stability_analysis]}
    "11.5.7": {title: "Resistance factors: service and strength", clauses: [aashto.stability.stability_resistance_factor]}
    "11.5.8":
      title: "Resistance factors: extreme event limit state"
      clauses: [aashto.stability.seismic_overall_stability]
      not_applicable: The file gives no earthquake.

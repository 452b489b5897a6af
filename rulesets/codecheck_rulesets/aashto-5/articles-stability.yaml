articles:
  soldier_pile:
    "11.8.3.2": &pile {title: Overall stability, topic: global stability, clauses: [aashto.stability.overall_stability]}
    "11.9.3.2": *pile
  slope:
    "11.5.5": {source: AASHTO LRFD 5th, title: Load combinations and load factors, clauses: [aashto.stability.stability_analysis]}
    "11.5.6": {source: AASHTO LRFD 5th, title: Resistance factors, clauses: [aashto.stability.stability_resistance_factor]}
    "11.6.5":
      title: Seismic design
      review: Confirm the seismic coefficient or, if the file gives no earthquake, that no seismic analysis is required.

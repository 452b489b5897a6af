articles:
  aashto.stability_wall:
    "11.2.1.4.2":
      source: Caltrans BDP
      title: Design for overall and compound stability
      topic: global stability
      clauses: [aashto.stability.overall_stability, aashto.stability_mse.compound_stability]
  mse:
    "11.2.5.3.6.1":
      source: Caltrans BDP
      title: Overall global and compound stability
      topic: global stability
      clauses: [aashto.stability.overall_stability, aashto.stability_mse.compound_stability]

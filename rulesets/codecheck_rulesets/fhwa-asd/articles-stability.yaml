articles:
  aashto.stability:
    "11.6.2.3": {clauses: [aashto.stability.overall_stability]}
    overall stability: {title: Overall and compound stability, topic: global stability}
  slope:
    earthquake: {title: Seismic design, topic: seismic design}

scenarios:
  without an analysis:
    wall: caltrans-mse
    ruleset: caltrans-8
    expect: {overall_stability/service: manual}
never:
  aashto.stability.overall_stability: [pass, fail]

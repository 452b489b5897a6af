add:
  clauses:
    - aashto.stability.overall_stability

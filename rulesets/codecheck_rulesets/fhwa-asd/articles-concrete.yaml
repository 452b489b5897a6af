# The AASHTO articles on loads and external stability are inherited with the clauses.
articles:
  concrete_cantilever:
    "11.6.3.5": {clauses: [fhwa.asd_concrete.passive_reliance]}
    "A13.2": {clauses: [fhwa.asd_concrete.collision]}
    structural design: {title: "Structural design of the stem, footing and key", topic: structural design}
    collision: {title: Vehicle impact on a barrier, topic: external stability}

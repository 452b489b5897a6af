# A wall type on a footing must account for seismic design: with clauses of its own, or with this one, which holds the
# verdict unless the wall is exempt. The allowable stress ruleset has its own check, and does not include this file.
add:
  clauses: [aashto.earth_pressure.seismic_design]
articles:
  aashto.earth_pressure, aashto.footing:
    "11.6.5": {title: Seismic design, topic: seismic design, not_for: [mse, concrete_cantilever]}

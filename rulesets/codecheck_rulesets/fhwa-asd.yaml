format: 1
title: FHWA allowable stress design
source: FHWA ASD
notes: >-
  FHWA's allowable stress manuals were not read first hand, so clauses are cited by topic. Loads, geometry and the
  stresses in the layers are AASHTO's, unfactored. Earthquakes, collisions, abutments and concrete members are not analyzed.
parent: fhwa-asd/unfactored.yaml
walls: [mse, concrete_cantilever, slope]
include: [fhwa-asd/external.yaml, fhwa-asd/mse.yaml, fhwa-asd/concrete.yaml, fhwa-asd/without-lrfd.yaml,
          fhwa-asd/articles-*.yaml]

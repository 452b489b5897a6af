# FHWA's allowable stress manuals were not available, so their requirements are listed by topic.
articles:
  aashto.footing:
    "10.6.2.4": {clauses: [fhwa.asd.settlement]}
    "10.6.3.1": {clauses: [fhwa.asd.bearing]}
    "10.6.3.4": {clauses: [fhwa.asd.sliding]}
    "11.6.3.2": {clauses: [fhwa.asd.bearing]}
    "11.6.3.3": {clauses: [fhwa.asd.eccentricity]}
    "11.6.3.6": {clauses: [fhwa.asd.sliding]}
  fhwa.asd:
    loads: {title: Working loads}
    sliding: {title: Factor of safety against sliding, topic: external stability}
    overturning: {title: Factor of safety against overturning, topic: external stability}
    eccentricity: {title: Eccentricity of the resultant, topic: external stability}
    bearing: {title: Factor of safety against bearing capacity failure, topic: external stability}
    settlement: {title: Settlement, topic: external stability}
    earthquake: {title: Seismic design, topic: seismic design}
  concrete_cantilever:
    "10.6.5": {clauses: [fhwa.asd_concrete.structural_design]}

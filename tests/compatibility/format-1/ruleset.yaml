# An invented project's criteria.
format: 1
title: Route 9 widening, retaining wall criteria
source: Route 9 Criteria
parent: fhwa-asd
walls: [mse]
set:
  safety_factor.overturning: {value: 3.0, cite: "4.2", standing: agency}
  safety_factor.bearing: {open: true, cite: "4.3", standing: agency}
cite:
  fhwa.asd.overturning: {article: "4.2"}

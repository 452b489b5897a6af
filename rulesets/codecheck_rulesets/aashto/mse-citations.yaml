# The shared footing clauses, under the MSE articles that point to them.
cite:
  aashto.footing.sliding: {article: 11.10.5.3 and 10.6.3.4, walls: [mse]}
  aashto.footing.bearing: {article: 11.10.5.4 and 10.6.3.1.1, walls: [mse]}
  aashto.footing.eccentricity: {article: 11.10.5.5 and 11.6.3.3, walls: [mse]}
  aashto.footing.service_bearing: {article: 11.10.4.1 and 10.6.2.4, walls: [mse]}

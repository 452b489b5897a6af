format: 1
title: Example County wall standards (made up)
source: Example County
parent: aashto-8
walls: [mse]
replace:
  aashto.mse.minimum_length: county.mse.minimum_length
add:
  clauses: [county.mse.utility_clearance]
  parameters:
    county.clearance: {value: 3 ft, symbol: c_u, title: Clearance to a trench, cite: "4.2", standing: agency}
    county.length_ratio: {value: 0.8, symbol: k_L, title: Length over exposed height, cite: "4.1", standing: agency}

format: 1
title: Colorado DOT worksheet B-504-H4, MSE walls
source: CDOT
notes: >-
  The worksheet was read from a poor scan, and the limits on length and embedment from another program's notes. It
  names no AASHTO edition; the 8th as its parent is this project's choice. It states a resistance factor of 0.9 and
  leaves it out of its own examples; here it is applied.
parent: aashto-8
walls: [mse]
include: [cdot-b504/*.yaml]

format: 1
title: AASHTO LRFD Bridge Design Specifications, 8th edition (2017)
source: AASHTO LRFD 8th
notes: The specification was not read first hand. Its values come from agency manuals and worked examples that quote it.
include: [aashto/*.yaml, aashto-8/*.yaml]

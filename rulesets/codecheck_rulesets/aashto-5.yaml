format: 1
title: AASHTO LRFD Bridge Design Specifications, 5th edition (2010)
source: AASHTO LRFD 5th
notes: The specification was not read first hand. Its values come from agency manuals and worked examples that quote it.
include: [aashto/*.yaml, aashto-5/*.yaml]
renumber:
  Table 11.5.7-1: Table 11.5.6-1
  11.5.8: Table 11.5.6-1

format: 1
title: AASHTO LRFD Bridge Design Specifications, 9th edition (2020)
source: AASHTO LRFD 9th
notes: The specification was not read first hand. Only the changes from the 8th edition that other documents report are held.
parent: aashto-8
new_edition: true
include: [aashto-9/*.yaml]

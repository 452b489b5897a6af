format: 1
title: AASHTO LRFD Bridge Design Specifications, 10th edition (2024)
source: AASHTO LRFD 10th
notes: The specification was not read first hand. Only the changes from the 9th edition that other documents report are held.
parent: aashto-9
new_edition: true
include: [aashto-10/*.yaml]

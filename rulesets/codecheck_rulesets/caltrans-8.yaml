format: 1
title: California Amendments to AASHTO LRFD, 8th edition (2019)
source: CA Amendments
notes: The amendments are taken as Caltrans Bridge Design Practice (BDP), chapter 11.2, states and applies them.
parent: aashto-8
include: [caltrans-8/*.yaml]

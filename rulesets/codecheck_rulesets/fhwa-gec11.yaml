format: 1
title: FHWA GEC 11, Design and Construction of Mechanically Stabilized Earth Walls (2009)
source: FHWA-NHI-10-025
notes: The method is taken from the worked examples of Appendix E, read in transcriptions. They follow AASHTO's 2007 edition.
parent: aashto-5
walls: [mse]
include: [fhwa-gec11/*.yaml]

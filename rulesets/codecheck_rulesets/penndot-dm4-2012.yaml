format: 1
title: PennDOT Design Manual Part 4 (May 2012), MSE walls
source: PennDOT DM4
notes: >-
  DM4 was not read first hand. It is taken as PennDOT's manual Spreadsheet Design of Mechanically Stabilized Earth Walls
  states it. Values that the manual cites and does not print are open: give them under `parameters:` in the wall file.
parent: aashto-5
walls: [mse]
include: [penndot-dm4-2012/*.yaml]

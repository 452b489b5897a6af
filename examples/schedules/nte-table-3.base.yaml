# What the 37 walls of nte-table-3.csv share. The source is Fugro Technical Memo No. 2 (2009), Tables 1 to 3.
# Each row is a wall at its greatest height, with the least width and embedment of Table 2 and the improvement of
# Table 3. The memo gives no strength for improved ground, so the rows assume that of the class which carries the same
# height: very stiff for compacted clay, and hard for flexbase.
format: 1
type: mse
ruleset: nte-2e
project: {name: "North Tarrant Express, Segment 2E", location: "Tarrant County, Texas", submittal: Technical Memo No. 2}
by_others: [internal_stability]
soils:
  reinforced: {unit_weight: 125 pcf, friction_angle: 34 deg}
  retained: {unit_weight: 125 pcf, friction_angle: 21 deg}
  foundation: {unit_weight: 125 pcf}
traffic: {pressure: 0.25 ksf}

format: 1
title: Plain concrete blocks under AASHTO LRFD, 8th edition
source: AASHTO LRFD 8th
parent: aashto-8
walls: [concrete_block]
serves:
  aashto.earth_pressure: [concrete_block]
  aashto.footing: [concrete_block]
  aashto.stability: [concrete_block]
  aashto.stability_wall: [concrete_block]
add:
  clauses:
    - block.block_weight
    - block.base_friction
    - block.bearing_resistance_factor
    - block.foundation_soil
    - block.base_depth
    - block.base_level
    - block.stability_structure
    - block.concrete_stresses
articles:
  concrete_block:
    "10.6.1.2": {review: Confirm that the base is below the depth of frost and of any scour.}
    "10.6.5": {topic: structural design}
    "11.6.1.6": {title: Expansion and contraction joints, review: Confirm the spacing of the joints.}
    "11.6.6": {title: Drainage, review: Confirm that the plans show weep holes or another drain behind the block.}

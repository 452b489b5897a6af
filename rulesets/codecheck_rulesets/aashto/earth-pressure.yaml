# Active loads on a vertical plane, for a wall type that a ruleset lists under `serves`. The built-in wall types list
# the rules that they share under their own keys.
add:
  clauses:
    - aashto.earth_pressure.backslope_shape
    - aashto.earth_pressure.thrust_height
    - aashto.earth_pressure.thrust_angle
    - aashto.earth_pressure.active_coefficient
    - aashto.earth_pressure.active_thrust
    - aashto.earth_pressure.earth_forces
    - aashto.earth_pressure.backslope_weight
    - aashto.earth_pressure.cohesion_credit
    - aashto.earth_pressure.traffic_pressure
    - aashto.earth_pressure.traffic_surcharge
    - aashto.earth_pressure.traffic_thrust
    - aashto.earth_pressure.traffic_edge
    - aashto.earth_pressure.traffic_forces
    - aashto.earth_pressure.standing_water
    - aashto.earth_pressure.water_forces
    - aashto.earth_pressure.level_water_credit
articles:
  aashto.earth_pressure:
    "3.5.1": {title: Dead loads}
    "3.11.2":
      title: Compaction
      review: Confirm that heavy compaction equipment is kept away from the wall, or that the design allows for it.
    "3.11.3":
      title: Presence of water
      review: Confirm that the plans drain the backfill, and that the file gives any water that the drains cannot remove.
    "3.11.5":
      title: Earth pressure
      review: Confirm that the wall is free to move enough for active pressure.
    "3.11.5.2":
      title: At-rest lateral earth pressure coefficient
      not_applicable: The wall is designed for active pressure.
    "3.11.5.3": {title: Active lateral earth pressure coefficient}
    "3.11.5.4": {title: Passive lateral earth pressure coefficient, not_applicable: No passive resistance is counted.}
    "3.11.5.5":
      title: Equivalent-fluid method of estimating Rankine lateral earth pressures
      not_applicable: Earth pressure is calculated from the friction angle of the backfill.
    "3.11.6":
      title: Surcharge loads
      review: Confirm that no building, footing, stockpile or other surcharge, apart from traffic, loads the backfill.
    "3.11.6.4": {title: Live load surcharge}

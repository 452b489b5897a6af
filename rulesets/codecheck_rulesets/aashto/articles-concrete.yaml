# Loads and external stability of a concrete cantilever wall. The articles of Section 10 and 11.6.3 that it shares with
# an MSE wall are in articles-footing.yaml, and those whose numbers differ between editions are in each edition's folder.
articles:
  concrete_cantilever:
    "3.4.1": {title: Load factors and load combinations, clauses: [aashto.footing.base_loads]}
    "3.5.1": {title: Dead loads}
    "3.8": {title: Wind load}
    "3.11.2":
      title: Compaction
      review: Confirm that heavy compaction equipment is kept away from the stem, or that the design allows for it.
    "3.11.3": {title: Presence of water, not_applicable: The file gives no groundwater above the base.}
    "3.11.5":
      title: Earth pressure
      clauses: [aashto.concrete.active_thrust]
      review: Confirm that the wall is free to move enough for active pressure, unless the file selects at-rest pressure.
    "3.11.5.2":
      title: At-rest lateral earth pressure coefficient
      not_applicable: The wall is designed for active pressure.
    "3.11.5.3": {title: Active lateral earth pressure coefficient}
    "3.11.5.4": {title: Passive lateral earth pressure coefficient, not_applicable: No passive resistance is counted.}
    "3.11.5.5":
      title: Equivalent-fluid method of estimating Rankine lateral earth pressures
      when: [soils.retained.minimum_fluid_weight]
      review: Confirm the minimum equivalent fluid weight against the owner's criteria or the geotechnical report.
      not_applicable: Earth pressure is calculated from the friction angle of the backfill.
    "3.11.6":
      title: Surcharge loads
      review: Confirm that no building, footing, stockpile or other surcharge, apart from traffic, loads the backfill.
    "3.11.6.1": {title: Uniform surcharge loads, not_applicable: The file gives no permanent surcharge.}
    "3.11.6.2":
      title: "Point, line and strip loads: walls restrained from movement"
      not_applicable: &no_strip The file gives no point, line or strip load.
    "3.11.6.3": {title: "Strip loads: flexible walls", not_applicable: *no_strip}
    "3.11.6.4": {title: Live load surcharge}
    "10.7": {title: Driven piles, not_applicable: The wall is on a spread footing.}

    "11.4":
      title: Soil properties and materials
      review: Confirm the soil properties against the geotechnical report and the specification for the backfill.
    "11.5.1":
      title: "General: design life"
      review: Confirm that the concrete and the protection of the reinforcement suit the design life and the exposure.
    "11.5.2":
      title: Service limit states
      review: Confirm that the wall, and what it supports, can tolerate the expected settlement and lateral movement.
    "11.6.3.1": {title: "Bearing resistance and stability at the strength limit state: general"}
    "11.6.3.4":
      title: Subsurface erosion
      when: [footing.disregarded_depth, water_table]
      review: Confirm any scour depth against the hydraulic report, and that seepage cannot erode the soil under the base.
      not_applicable: The file gives no scour or groundwater.
    "11.6.3.5": {title: Passive resistance, topic: external stability}
    "11.6.6": {title: Drainage}
    "A13.2":
      title: Traffic railing design forces
      when: [barrier]
      review: Confirm the collision force, its length and its height against the test level of the barrier.
      not_applicable: &no_barrier The wall has no barrier.
    "A13.4":
      title: Deck overhang design
      when: [barrier]
      review: Confirm that the top of the stem and the barrier's anchorage develop the resistance of the barrier.
      not_applicable: *no_barrier

# Walls on a spread footing, and the base of an MSE wall.
articles:
  aashto.footing:
    # The built-in wall types word the general articles for themselves.
    "3.4.1": {title: Load factors and load combinations, not_for: &own [mse, concrete_cantilever]}
    "10.6.1.2": {title: Bearing depth}
    "10.6.1.3": {title: Effective footing dimensions}
    "10.6.1.4": {title: Bearing stress distributions}
    "10.6.2.4": {title: Settlement analyses, topic: external stability}
    "10.6.3.1": {title: Bearing resistance of soil, topic: external stability}
    "10.6.3.1.2": {title: Theoretical estimation, clauses: [aashto.footing.computed_bearing_resistance]}
    "10.6.3.1.2a": {title: Basic formulation, topic: external stability}
    "10.6.3.1.2b":
      title: Considerations for punching shear
      when: [soils.foundation.undrained_strength]
      review: >-
        Confirm that the geotechnical report rules out local shear, punching shear and lateral squeeze of the clay
        under the wall.
      not_applicable: The file does not describe the foundation soil as a clay.
    "10.6.3.1.2c":
      title: Considerations for footings on slopes
      when: [toe_slope]
      review: >-
        Confirm that the report's bearing resistance, or the factors read from the charts, are for this slope and this
        bench.
      not_applicable: The ground in front is level.
    "10.6.3.1.2d":
      title: Considerations for two-layer soil systems, critical depth
      when: [strata]
      review: Confirm that the bearing resistance allows for the strata under the wall.
      not_applicable: The file gives one foundation soil.
    "10.6.3.1.2e":
      title: Two-layered soil system in undrained loading
      not_applicable: &two_layers >-
        The two-layer equations are not used. Where a weaker stratum lies within reach of the base, the bearing
        resistance must come from the geotechnical report.
    "10.6.3.1.2f": {title: Two-layered soil system in drained loading, not_applicable: *two_layers}
    "10.6.3.2":
      title: Bearing resistance of rock
      when: [geotechnical.rock]
      review: Confirm that the borings show rock under the whole base, and that its resistance allows for joints and seams.
      not_applicable: The base is on soil.
    "10.6.3.4": {title: Failure by sliding, topic: external stability}
    "10.6.5": {title: Structural design}
    "11.4":
      title: Soil properties and materials
      not_for: *own
      review: Confirm the soil properties against the geotechnical report and the specification for the backfill.
    "11.5.1":
      title: "General: design life"
      not_for: *own
      review: Confirm that the materials of the wall suit the design life and the exposure.
    "11.5.2":
      title: Service limit states
      not_for: *own
      review: Confirm that the wall, and what it supports, can tolerate the expected settlement and lateral movement.
    "11.6.3.2": {title: Bearing resistance, topic: external stability, clauses: [aashto.footing.bearing]}
    "11.6.3.3": {title: Eccentricity limits, topic: external stability}
    "11.6.3.4":
      title: Subsurface erosion
      not_for: *own
      review: Confirm that scour and seepage cannot erode the soil under the base or in front of it.
    "11.6.3.5":
      title: Passive resistance
      not_for: *own
      topic: external stability
      not_applicable: No passive resistance is counted.
    "11.6.3.6": {title: Sliding, topic: external stability, clauses: [aashto.footing.sliding]}
  mse:
    "10.6.1.2":
      clauses: [aashto.mse.embedment]
      review: Confirm that the file gives any frost depth and scour depth, which the embedment check then includes.
    "10.6.5": {not_applicable: An MSE wall has no structural footing.}
  concrete_cantilever:
    "10.6.5": {clauses: [aashto.concrete.*contact_pressure]}

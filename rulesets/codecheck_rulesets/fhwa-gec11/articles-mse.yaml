# GEC 11's own requirements, from Volume I. The manual rests on AASHTO, whose articles are inherited.
articles:
  mse:
    "2.8.3":
      source: FHWA-NHI-10-024
      title: Performance criteria
      clauses: [aashto.mse.embedment, aashto.mse.bench]
      review: >-
        Confirm that the facing and its joints suit the differential settlement, and that the wall is designed for an
        earthquake where As exceeds 0.05.
    "2.8.4": {source: FHWA-NHI-10-024, title: Design life, clauses: [aashto.mse.fill_chemistry]}
    "3.2.1":
      source: FHWA-NHI-10-024
      title: Reinforced fill soil
      review: Confirm that the fill meets Table 3-1, with no more than 15% fines and a plasticity index of no more than 6.
    "3.4.2":
      source: FHWA-NHI-10-024
      title: Estimate of the reinforcement pullout capacity in MSE structures
      clauses: [aashto.mse.pullout_factor, aashto.mse.fill_uniformity]
    "3.4.3": {source: FHWA-NHI-10-024, title: Interface shear, topic: external stability, clauses: [aashto.mse.interface_*]}
    "3.5.1":
      source: FHWA-NHI-10-024
      title: Strength properties of steel reinforcements
      clauses: [aashto.mse.steel_loss, aashto.mse.galvanizing]
      when: [products.*.zinc_thickness]
      review: >-
        Confirm that no salt water, deicing salt, stray current or acid drainage reaches the steel, and that a strip
        thicker than 1/4 in has 3.9 mil of zinc.
    "3.5.2":
      source: FHWA-NHI-10-024
      title: Strength properties of geosynthetic reinforcement
      clauses: [aashto.mse.reduction_factors]
    "4.2": {source: FHWA-NHI-10-024, title: Loads and load combinations, clauses: [aashto.footing.base_loads]}
    "4.4.2": {source: FHWA-NHI-10-024, title: Establish project parameters, clauses: [aashto.mse.fill_friction_angle]}
    "4.4.3": {source: FHWA-NHI-10-024, title: Estimate wall embedment depth and reinforcement length}
    "4.4.4":
      source: FHWA-NHI-10-024
      title: Define nominal loads
      clauses: [aashto.mse.active_thrust, aashto.mse.traffic_pressure]
    "4.4.6.a": {source: FHWA-NHI-10-024, title: Evaluate sliding, topic: external stability, clauses: [aashto.footing.sliding]}
    "4.4.6.b": {source: FHWA-NHI-10-024, title: Eccentricity limit check, topic: external stability, clauses: [aashto.footing.eccentricity]}
    "4.4.6.c": {source: FHWA-NHI-10-024, title: Evaluate bearing on foundation, topic: external stability, clauses: [aashto.footing.bearing]}
    "4.4.6.d":
      source: FHWA-NHI-10-024
      title: Settlement estimate
      topic: external stability
      clauses: [aashto.footing.service_bearing]
    "4.4.7.b": {source: FHWA-NHI-10-024, title: Define critical slip surface, clauses: [aashto.mse.active_length]}
    "4.4.7.c": {source: FHWA-NHI-10-024, title: Define unfactored loads, clauses: [aashto.mse.layer_loading]}
    "4.4.7.d":
      source: FHWA-NHI-10-024
      title: Establish vertical layout of soil reinforcements
      clauses: [aashto.mse.vertical_spacing, aashto.mse.top_block_height]
    "4.4.7.e": {source: FHWA-NHI-10-024, title: Calculate factored tensile forces in reinforcements, clauses: [aashto.mse.reinforcement_load]}
    "4.4.7.f":
      source: FHWA-NHI-10-024
      title: Calculate soil reinforcement resistance
      topic: internal stability
      clauses: [aashto.mse.rupture]
    "4.4.7.h":
      source: FHWA-NHI-10-024
      title: Internal stability with respect to pullout failure
      topic: internal stability
      clauses: [aashto.mse.pullout, aashto.mse.minimum_anchorage_length]
    "4.4.7.i": {source: FHWA-NHI-10-024, title: Check connection strength, topic: internal stability, clauses: [aashto.mse.connection]}
    "4.4.7.j":
      source: FHWA-NHI-10-024
      title: Lateral movements
      review: Confirm the estimate of lateral movement, from Figure 2-15 or a closer analysis.
    "4.4.7.k":
      source: FHWA-NHI-10-024
      title: Vertical movement and bearing pads
      when: [facing.type=precast_panel]
      review: Confirm that the bearing pads keep the joints open under two to three times the weight of the panels above.
      not_applicable: The facing is not precast panels.
    "4.4.8":
      source: FHWA-NHI-10-024
      title: Design of facing elements
      topic: structural design
      clauses: [aashto.mse.facing_*flexure, aashto.mse.facing_*shear, aashto.mse.facing_design]
      when: [facing.type=modular_block]
      review: Confirm that the facing extends no more than one block depth below the lowest layer.
    "4.4.9": {source: FHWA-NHI-10-024, title: Assess overall/global stability, topic: global stability, clauses: [aashto.stability.overall_stability]}
    "4.4.10":
      source: FHWA-NHI-10-024
      title: Assess compound stability
      topic: global stability
      clauses: [aashto.stability.overall_stability, aashto.stability_mse.compound_stability]
    "4.4.11": {source: FHWA-NHI-10-024, title: Wall drainage systems, clauses: [aashto.mse.drainage]}
    "5.2":
      source: FHWA-NHI-10-024
      title: Bottom of wall elements
      review: Confirm that the leveling pad is of concrete and extends at least 3 in beyond each side of the facing.
    "5.4":
      source: FHWA-NHI-10-024
      title: Internal details
      review: Confirm the details at obstructions, penetrations, slip joints and curves, and 3 in between dissimilar metals.
    "6.1.1":
      source: FHWA-NHI-10-024
      title: MSEW abutments on spread footings
      topic: external stability
      when: [abutment.type=spread_footing]
      review: Confirm the frost protection under the footing, and that the abutment's reinforcement extends into the wingwalls.
      not_applicable: The wall carries no abutment on a spread footing.
    "6.1.2":
      source: FHWA-NHI-10-024
      title: MSEW abutments on stub footings supported by deep foundations through reinforced wall fill
      when: [abutment.type=on_piles]
      review: >-
        Confirm that the piles are isolated in casings, or that the layers are designed for their lateral load, which is
        not calculated here. Drilled shafts need 3 ft of clearance from the facing.
      not_applicable: The wall carries no abutment on piles.
    "6.2": {source: FHWA-NHI-10-024, title: Superimposed (tiered) MSE walls, not_applicable: The file describes a single wall.}
    "6.3": {source: FHWA-NHI-10-024, title: Walls with uneven reinforcement lengths, clauses: [aashto.mse.uniform_length]}
    "6.4": {source: FHWA-NHI-10-024, title: Back-to-back walls, not_applicable: The file describes a single wall.}
    "7.1.1":
      source: FHWA-NHI-10-024
      title: "Seismic events: external stability"
      topic: seismic design
      clauses: [fhwa.mse.inertia_force, fhwa.mse.seismic_thrust_forces]
      when: [seismic.site_class=F]
      review: Confirm that the accelerations come from a site-specific response analysis, as site class F requires.
    "7.1.2": {source: FHWA-NHI-10-024, title: "Seismic events: internal stability", topic: seismic design, clauses: [aashto.mse.seismic_load]}
    "7.1.3":
      source: FHWA-NHI-10-024
      title: Facing reinforcement connections
      topic: seismic design
      when: [seismic]
      review: >-
        For a block facing, confirm that keys or pins assist friction at the connections, and that the blocks above the
        top layer cannot topple.
      not_applicable: The file gives no earthquake.
    "7.2.1": {source: FHWA-NHI-10-024, title: Traffic barriers, topic: internal stability, clauses: [aashto.mse.collision_pullout]}
    "7.2.2":
      source: FHWA-NHI-10-024
      title: Post and beam railings
      when: [traffic]
      review: >-
        Where the plans show a post and beam railing, confirm that it is at least 3 ft from the face and driven 5 ft, and
        that each of the top two layers can take a further 150 lb/ft.
      not_applicable: The wall carries no traffic.
    "7.3":
      source: FHWA-NHI-10-024
      title: Superflood events and scour
      when: [scour_depth]
      review: Confirm that scour_depth is that of the design flood, and review the check flood as an extreme event.
      not_applicable: The file gives no scour.
    Appendix E: {title: Example calculations}
    Example E2: {title: Bearing check}
    Example E4: {title: Bar mat wall with level backfill and live load surcharge}
    Example E6: {title: Traffic barrier impact}
    Example E7: {title: Seismic loading, topic: seismic design}

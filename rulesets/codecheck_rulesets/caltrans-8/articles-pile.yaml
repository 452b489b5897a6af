# Caltrans Bridge Design Practice: the general requirements of 11.2.1, and the two design examples.
articles:
  soldier_pile:
    "11.2.1.3.3":
      <<: &bdp {source: Caltrans BDP}
      title: At-rest lateral earth pressure
      not_applicable: A soldier pile wall is designed for active or apparent earth pressure.
    "11.2.1.3.4": {<<: *bdp, title: Active lateral earth pressure, clauses: [aashto.pile.active_coefficient]}
    "11.2.1.3.5":
      <<: *bdp
      title: Trial wedge method
      only_for: backslope
      clauses: [aashto.pile.active_coefficient]
      not_applicable: The ground behind the wall is level.
    "11.2.1.3.6": {<<: *bdp, title: Passive lateral earth pressure, clauses: [aashto.pile.passive_coefficient]}
    "11.2.1.3.7":
      <<: &anchored {source: Caltrans BDP, only_for: anchors, not_applicable: The wall has no anchors.}
      title: Other lateral earth pressure
      clauses: [aashto.pile.apparent_diagram]
    "11.2.1.3.8":
      <<: *bdp
      title: Surcharge induced earth pressure
      clauses: [aashto.pile.traffic_diagram, aashto.pile.strip_diagrams]
      not_applicable: The file gives no surcharge.
    "11.2.1.4.1":
      <<: *bdp
      title: Design against foundation failure and against structural failure
      clauses: [aashto.pile.pile_embedment, aashto.pile.pile_flexure, aashto.pile.drainage, aashto.pile.seismic_design]
    "11.2.1.4.3":
      <<: *bdp
      title: Design for serviceability
      review: >-
        Confirm that surface runoff is kept out of the internal drains, and that the design allows for winter climate,
        erosion, joints in any concrete facing, and access for inspection.
    "11.2.1.5":
      <<: *bdp
      title: Design processes
      review: Confirm that the wall is designed for any greater load that the geotechnical designer needs for global stability.
    "11.2.1.6":
      <<: *bdp
      title: Caltrans design guidance publications
      review: Confirm that the design follows the current Structure Technical Policies and Bridge Design Memos for walls.

    # The anchored example refers to the cantilever example for these.
    "11.2.3.1": {<<: *bdp, title: Cantilevered soldier pile wall data, clauses: [aashto.pile.earth_load_factor]}
    "11.2.3.2.1": {<<: *bdp, clauses: [aashto.pile.pile_deflection, aashto.pile.arching_factor]}
    "11.2.3.3.2": {<<: *bdp, title: Vertical wall elements, topic: structural design, clauses: [aashto.pile.pile_flexure, aashto.pile.pile_shear]}
    "11.2.3.3.3":
      <<: *bdp
      topic: structural design
      clauses: &lagging [aashto.pile.lagging_flexure, aashto.pile.lagging_shear, aashto.pile.lagging_bearing]

    "11.2.3.2.2":
      <<: &cantilever {source: Caltrans BDP, only_for: no anchors, not_applicable: "The wall is anchored, so Section 11.2.4 applies."}
      title: "Service I: overall stability"
      topic: global stability
      clauses: [aashto.stability.overall_stability]
    "11.2.3.3.1":
      <<: *cantilever
      title: "Strength I: overall stability"
      topic: external stability
      clauses: [aashto.pile.pile_embedment]
      review: Confirm that the embedment is no less than Geotechnical Services requires for slope stability.

    "11.2.4.2.1": {<<: *anchored, title: Movement, clauses: [aashto.pile.pile_deflection, aashto.pile.lagging_deflection]}
    "11.2.4.2.2": {<<: *anchored, title: Overall stability, topic: global stability, clauses: [aashto.stability.overall_stability]}
    # The source gives both requirements this number.
    "11.2.4.3.1":
      <<: *anchored
      title: Bearing resistance, and anchor pullout capacity
      topic: external stability
      clauses: [aashto.pile.pile_bearing, aashto.pile.anchor_pullout]
    "11.2.4.3.2": {<<: *anchored, title: Passive resistance, topic: external stability, clauses: [aashto.pile.pile_embedment]}
    "11.2.4.3.4":
      <<: *anchored
      topic: internal stability
      clauses: [aashto.pile.anchor_tendon, aashto.pile.anchor_test_load, aashto.pile.hinge_credit]
      review: Confirm that the plans give each anchor's factored design load, factored test load and lock-off load.
    "11.2.4.3.5":
      <<: *anchored
      title: Vertical wall elements
      topic: structural design
      clauses: [aashto.pile.pile_flexure, aashto.pile.pile_buckling, aashto.pile.pile_shear]
    "11.2.4.3.6": {<<: *anchored, title: Facing, topic: structural design, clauses: *lagging}

# The articles whose numbers differ between editions are in each edition's own folder.
articles:
  soldier_pile:
    "3.4.1": {title: Load factors and load combinations}
    "3.11.2":
      title: Compaction
      review: Where fill is placed behind the wall, confirm that the plans keep heavy compaction equipment away from it.
    "3.11.3": {title: Presence of water, not_applicable: No water stands higher behind the wall than in front of it.}
    "3.11.5": {title: Earth pressure, clauses: [aashto.pile.loaded_pile]}
    "3.11.5.1": {title: Lateral earth pressure}
    "3.11.5.2":
      title: At-rest lateral earth pressure coefficient
      not_applicable: A soldier pile wall is designed for active or apparent earth pressure.
    "3.11.5.3": {title: Active lateral earth pressure coefficient}
    "3.11.5.4": {title: Passive lateral earth pressure coefficient}
    "3.11.5.5":
      title: Equivalent-fluid method of estimating Rankine lateral earth pressures
      not_applicable: Earth pressure is calculated from the properties of the soil.
    "3.11.5.6": {title: Lateral earth pressures for nongravity cantilevered walls}
    "3.11.5.7":
      title: Apparent earth pressure for anchored walls
      <<: &anchored {only_for: anchors, not_applicable: The wall has no anchors.}
      review: >-
        Confirm that the wall is built from the top down with stressed anchors, as the apparent pressure diagram
        presumes. A backfilled wall, or one that holds a landslide, needs its load from the geotechnical report.
    "3.11.6":
      title: Surcharge loads
      review: >-
        Confirm that the file gives every load behind the wall, and that no barrier, sound wall, sign or structure
        loads the piles directly.
    "3.11.6.1": {title: Uniform surcharge loads, clauses: [aashto.pile.traffic_diagram]}
    "3.11.6.2": {title: "Point, line and strip loads: walls restrained from movement"}
    "3.11.6.3":
      title: "Strip loads: flexible walls"
      not_applicable: Strip loads are calculated as for a restrained wall, under Article 3.11.6.2.
    "3.11.6.4": {title: Live load surcharge}

    "6.9.2.2": {title: Combined axial compression and flexure, topic: structural design, <<: *anchored}
    "6.9.4": {title: Compressive resistance of noncomposite members, <<: *anchored}
    "6.10": {title: I-section flexural members, topic: structural design, clauses: [aashto.pile.pile_flexure, aashto.pile.pile_shear]}
    "6.10.8": {title: Flexural resistance, topic: structural design}
    "6.10.9": {title: Shear resistance, topic: structural design}
    "8.6.2": {title: "Wood components in flexure: rectangular section", topic: structural design}
    "8.7": {title: Wood components under shear, topic: structural design}
    "8.8.3": {title: Compression perpendicular to grain, topic: structural design}

    "11.4":
      title: Soil properties and materials
      review: Confirm the soil properties, the strata and the groundwater levels against the geotechnical report.
    "11.5.1":
      title: "General: design life"
      clauses: [aashto.pile.long_term_stability]
      review: Confirm that the piles, the lagging or facing, and any anchors are detailed for the design life.
    "11.5.2":
      title: Service limit states
      clauses: [aashto.pile.pile_deflection]
      review: Confirm that whatever stands behind the wall can tolerate the movement of the ground.
    "11.6.3.4":
      title: Subsurface erosion
      review: >-
        Confirm that the excavation line, with any scour_depth, is the lowest level that scour, erosion or future
        excavation can reach in front of the wall, and that the lagging or facing extends down to it.

    "11.8.2":
      title: "Nongravity cantilevered walls: loading"
      clauses: [aashto.pile.loaded_pile]
      <<: &cantilever {only_for: no anchors, not_applicable: "The wall is anchored, so Article 11.9 applies."}
    "11.8.3.1": {title: Movement, <<: *cantilever}
    "11.8.4.1":
      title: "Safety against soil failure: overall stability"
      topic: external stability
      review: &hole >-
        Confirm that each pile fits its hole, and that the hole is filled with concrete below the excavation line
        wherever its diameter is counted as the width of the pile.
      <<: *cantilever
    "11.8.5": {title: Safety against structural failure, clauses: [aashto.pile.pile_flexure, aashto.pile.lagging_flexure], <<: *cantilever}
    "11.8.5.1":
      title: Vertical wall elements
      topic: structural design
      clauses: [aashto.pile.pile_flexure, aashto.pile.pile_buckling, aashto.pile.pile_shear]
      <<: *cantilever
    "11.8.5.2":
      title: Facing
      topic: structural design
      clauses: &lagging [aashto.pile.lagging_flexure, aashto.pile.lagging_shear, aashto.pile.lagging_bearing]
      review: &facing >-
        Confirm that the soil can arch between the piles, that permanent timber is treated against decay, and that any
        concrete facing and its connection to the piles have been designed.
      <<: *cantilever
    "11.8.6": {title: Seismic design of nongravity cantilevered walls, topic: seismic design, clauses: [aashto.pile.seismic_design], <<: *cantilever}
    "11.8.7":
      title: Corrosion protection
      review: Confirm that the piles are coated or encased, or have a sacrificial thickness. The full section was used.
      <<: *cantilever
    "11.8.8": {title: Drainage, <<: *cantilever}

    "11.9.1":
      title: "Anchored walls: general"
      review: >-
        Confirm that the anchors stay within the right-of-way and clear of utilities and foundations, that each bond
        zone lies in the ground assumed for it and behind any deeper slip surface, and that an anchor flatter than 10°
        can be fully grouted.
      <<: *anchored
    "11.9.2": {title: "Anchored walls: loading", <<: *anchored}
    "11.9.3.1": {title: Movement, <<: *anchored}
    "11.9.4.1":
      title: Bearing resistance
      topic: external stability
      when: [geotechnical.factored_axial_resistance]
      review: >-
        Confirm that the axial resistance is the geotechnical report's factored value for this pile and embedment, and
        that the load allows for any concrete facing. The resistance is only screened here, against an upper estimate.
      <<: *anchored
    "11.9.4.2": {title: Anchor pullout capacity, topic: internal stability, <<: *anchored}
    "11.9.4.3": {title: Passive resistance, topic: external stability, review: *hole, <<: *anchored}
    "11.9.5.1":
      title: Anchors
      topic: internal stability
      review: Confirm the anchor heads, their bearing plates and any wales, and their connections to the piles.
      <<: *anchored
    "11.9.5.2":
      title: Vertical wall elements
      topic: structural design
      clauses: [aashto.pile.pile_flexure, aashto.pile.pile_buckling, aashto.pile.pile_shear, aashto.pile.pile_axial_flexure]
      review: Confirm that the section is reinforced wherever an anchor passes through it. The full section was used.
      <<: *anchored
    "11.9.5.3": {title: Facing, topic: structural design, clauses: *lagging, review: *facing, <<: *anchored}
    "11.9.6": {title: Seismic design, topic: seismic design, clauses: [aashto.pile.seismic_design], <<: *anchored}
    "11.9.7":
      title: Corrosion protection
      review: >-
        Confirm that the class of corrosion protection for the tendons and anchor heads suits the ground and the design
        life, and that the piles are protected or have a sacrificial thickness.
      <<: *anchored
    "11.9.8.1":
      title: Anchor stressing and testing
      review: >-
        Confirm that the specifications test every anchor to at least its factored design load, and state the lock-off
        load and the acceptance criteria.
      <<: *anchored
    "11.9.9": {title: Drainage, <<: *anchored}

    # AASHTO has no such limits. They are advisory unless the ruleset requires them.
    "11.2.3.2.1": {source: Caltrans BDP, title: Movement}
    "11.2.3.3.3": {source: Caltrans BDP, title: Facing}
    "11.2.4.3.4": {source: Caltrans BDP, title: Anchors, only_for: anchors, not_applicable: The wall has no anchors.}

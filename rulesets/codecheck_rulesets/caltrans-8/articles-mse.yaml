# The requirements of Bridge Design Practice 11.2.1 and 11.2.5 for an MSE wall.
articles:
  mse:
    "11.5.4.2": {not_applicable: "Caltrans's seismic policy was not available, so no wall is treated as exempt."}

    "11.2.1.2":
      source: &bdp Caltrans BDP
      title: Type selection considerations
      review: Confirm that the wall and its reinforced zone suit the site, the utilities and the right-of-way.
    "11.2.1.3.4": {source: *bdp, title: Active lateral earth pressure, clauses: [aashto.mse.active_thrust]}
    "11.2.1.3.7":
      source: *bdp
      title: Other lateral earth pressure
      clauses: [aashto.mse.lateral_coefficient, aashto.mse.active_coefficient]
    "11.2.1.3.8":
      source: *bdp
      title: Surcharge induced earth pressure
      clauses: [aashto.mse.traffic_forces, aashto.mse.blanket_forces, aashto.mse.patch_forces]
    "11.2.1.4.1":
      source: *bdp
      title: Design against foundation failure and structural failure
      clauses: [aashto.footing.sliding, aashto.footing.eccentricity, aashto.footing.bearing]
      review: >-
        Confirm that the file gives every load that the wall carries, such as a barrier or a sign structure, and that
        the specifications limit compaction near the face.
    "11.2.1.4.2":
      source: *bdp
      title: Design for overall and compound stability
      topic: global stability
      clauses: [aashto.stability.overall_stability]
    "11.2.1.4.3":
      source: *bdp
      title: Design for serviceability
      review: >-
        Confirm that the plans allow for frost, deicing salt, erosion and access for inspection, and that surface runoff
        is kept out of the internal drains.
    "11.2.1.5":
      source: *bdp
      title: Design processes
      review: >-
        Confirm that this section governs its segment of the wall, and that the geotechnical designer has not specified
        a higher load on the wall for overall stability.
    "11.2.1.6":
      source: *bdp
      title: Caltrans design guidance publications
      review: Confirm that the design follows the Structure Technical Policies and Bridge Design Memos for walls.
    "11.2.5.2":
      source: *bdp
      title: General design guidelines
      clauses: [aashto.mse.uniform_length, aashto.mse.embedment, aashto.mse.bench, aashto.mse.lowest_layer]
    "11.2.5.3.1":
      source: *bdp
      title: "MSE example data: structure backfill"
      review: Confirm that the reinforced fill meets the gradation and electrochemical limits of Standard Specification 47-2.02C.
    "11.2.5.3.3":
      source: *bdp
      title: Depth of embedment and length of soil reinforcement
      review: Confirm that the structure backfill extends at least 1 ft beyond the ends of the reinforcement.
    "11.2.5.3.5":
      source: *bdp
      title: Load and resistance factors
      clauses: [aashto.footing.base_loads, aashto.mse.internal_factors]
    "11.2.5.3.6.2":
      source: *bdp
      title: Settlement analysis
      topic: external stability
      clauses: [aashto.footing.service_bearing]
      review: Where the face and the back of the reinforced zone will settle differently, confirm the connection strength.
    "11.2.5.3.7":
      source: *bdp
      title: External stability at the strength limit state
      topic: external stability
      clauses: [aashto.footing.sliding, aashto.footing.eccentricity, aashto.footing.bearing]
    "11.2.5.3.8.1":
      source: *bdp
      title: Layout of the soil reinforcement
      when: [barrier, pavement]
      review: Confirm that the top layer is clear of the road section, and 15 in below the bottom of any barrier slab.
    "11.2.5.3.8.2": {source: *bdp, title: "Soil reinforcement configuration: corrosion", clauses: [caltrans.mse.zinc_life]}
    "11.2.5.3.8.3": {source: *bdp, title: Maximum load at each level, clauses: [aashto.mse.reinforcement_load]}
    "11.2.5.3.8.4": {source: *bdp, title: Pullout resistance, topic: internal stability, clauses: [aashto.mse.pullout]}
    "11.2.5.3.8.5":
      source: *bdp
      title: Long-term tensile resistance
      topic: internal stability
      clauses: [aashto.mse.rupture, aashto.mse.connection]
    "11.2.5.4.1":
      source: *bdp
      title: Design of precast concrete facing panels
      topic: structural design
      clauses: [aashto.mse.facing_flexure, aashto.mse.facing_shear]
    "11.2.5.4.2":
      source: *bdp
      title: Panel connection design
      topic: internal stability
      when: [facing.type=precast_panel]
      review: >-
        Confirm that the couplers and the embedment of the connection in the panel follow the standard XS sheets, or
        that the submittal checks both.
      not_applicable: The file gives no precast panels.
    "11.2.5.5":
      source: *bdp
      title: Drainage
      review: Confirm that the plans show the underdrain, with its outlets and cleanouts.

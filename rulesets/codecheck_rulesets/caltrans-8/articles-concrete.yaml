# What Bridge Design Practice, sections 11.2.1 and 11.2.2, requires of a concrete cantilever wall.
articles:
  concrete_cantilever:
    "5.6.2.1": {title: "Assumptions for strength and extreme event limit states: net tensile strain", topic: structural design}
    "5.10.8.2.1d":
      title: Development length at a bar cutoff
      when: [stem.bars.alternate_bars_stop_at, footing.*_bars.alternate_bars_stop_at]
      review: >-
        The AASHTO development length was used. If the designer takes a shorter one from this amendment, confirm it.
      not_applicable: No bars are cut off.
    "11.2.1.2":
      source: &bdp Caltrans BDP
      title: Type selection considerations
      review: Confirm that the wall suits the site, the utilities, nearby structures and the right-of-way.
    "11.2.1.3.3":
      source: *bdp
      title: At-rest lateral earth pressure
      clauses: [aashto.concrete.at_rest_coefficient]
      not_applicable: The wall is designed for active pressure.
    "11.2.1.3.4": {source: *bdp, title: Active lateral earth pressure, clauses: [aashto.concrete.active_coefficient]}
    "11.2.1.3.5": {source: *bdp, title: Trial wedge method, clauses: [aashto.concrete.critical_wedge, aashto.concrete.stem_wedge]}
    "11.2.1.3.6":
      source: *bdp
      title: Passive lateral earth pressure
      clauses: [aashto.concrete.passive_coefficient, aashto.concrete.passive_factor]
      not_applicable: No passive resistance is counted.
    "11.2.1.3.8": {source: *bdp, title: Surcharge induced earth pressure, clauses: [aashto.concrete.traffic_thrust]}
    "11.2.1.4.1":
      source: *bdp
      title: Design against foundation failure and against structural failure
      review: >-
        Confirm that the file gives every load that acts directly on the wall, such as a barrier or a sign structure,
        and any water that drainage cannot remove. Confirm that compaction adds no load that the design leaves out.
    "11.2.1.4.3":
      source: *bdp
      title: Design for serviceability
      review: >-
        Confirm the allowance for differential settlement, tilt, corrosion, freeze-thaw and scour, and the access for
        inspection. Confirm that surface runoff is kept out of the internal drains, and that the stem has expansion
        joints and weakened planes.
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
    "11.2.2.2":
      source: *bdp
      title: Design requirements
      when: [seismic]
      review: Confirm the seismic coefficient and the allowable displacement against STP 11.29.
      not_applicable: The file gives no earthquake.
    "11.2.2.3.1":
      source: *bdp
      title: "External stability: extreme event limit state (seismic)"
      topic: seismic design
      clauses: [aashto.concrete.seismic_forces, aashto.concrete.displacement]
    "11.2.2.3.2":
      source: *bdp
      title: "External stability: service limit state"
      topic: external stability
      clauses: [aashto.footing.service_bearing]
    "11.2.2.3.3":
      source: *bdp
      title: "External stability: strength limit state"
      topic: external stability
      clauses: [aashto.footing.bearing, aashto.footing.eccentricity, aashto.footing.sliding]
    "11.2.2.4.1":
      source: *bdp
      title: Stem
      topic: structural design
      clauses: [aashto.concrete.stem_flexure, aashto.concrete.stem_shear, aashto.concrete.stem_interface_shear]
    "11.2.2.4.2":
      source: *bdp
      title: Toe
      topic: structural design
      clauses: [aashto.concrete.toe_flexure, aashto.concrete.toe_shear]
    "11.2.2.4.3":
      source: *bdp
      title: Heel, and temperature and shrinkage reinforcement
      topic: structural design
      clauses: [aashto.concrete.heel_flexure, aashto.concrete.heel_shear]
    "11.2.2.5":
      source: *bdp
      title: Final details
      topic: structural design
      clauses: [aashto.concrete.*_development, aashto.concrete.*_anchorage]

# The articles whose numbers differ between editions are in each edition's own folder.
articles:
  mse:
    "3.4.1": {title: Load factors and load combinations}
    "3.11.2":
      title: Compaction
      not_applicable: The design method for MSE walls already includes the stresses from compaction.
    "3.11.3": {title: Presence of water, clauses: [aashto.mse.standing_water, aashto.mse.water_forces]}
    "3.11.5": {title: Earth pressure, clauses: [aashto.mse.active_thrust]}
    "3.11.5.2":
      title: At-rest lateral earth pressure coefficient
      not_applicable: An MSE wall yields enough for the retained soil to reach active pressure.
    "3.11.5.3": {title: Active lateral earth pressure coefficient, clauses: [aashto.mse.active_coefficient]}
    "3.11.5.4":
      title: Passive lateral earth pressure coefficient
      not_applicable: Passive resistance in front of an MSE wall is neglected.
    "3.11.5.5":
      title: Equivalent-fluid method of estimating Rankine lateral earth pressures
      not_applicable: Earth pressure is calculated from the friction angle of the soil.
    "3.11.5.8": {title: Lateral earth pressures for mechanically stabilized earth walls, topic: external stability}
    "3.11.6": {title: Surcharge loads, clauses: [aashto.mse.traffic_pressure, aashto.mse.blanket_forces, aashto.mse.patch_forces]}
    "3.11.6.1": {title: Uniform surcharge loads, clauses: [aashto.mse.blanket_forces]}
    "3.11.6.2":
      title: "Point, line and strip loads: walls restrained from movement"
      not_applicable: An MSE wall is flexible, so Article 3.11.6.3 applies.
    "3.11.6.3": {title: "Strip loads: flexible walls"}
    "3.11.6.4": {title: Live load surcharge}

    "11.4":
      title: Soil properties and materials
      review: >-
        Confirm the soil properties against the geotechnical report, and against the test results for a reinforced fill
        whose friction angle is above 34°. Confirm that the gradation and plasticity of the reinforced fill meet the
        construction specifications, which the default pullout factors assume.
    "11.5.1": {title: "General: design life", clauses: [aashto.mse.fill_chemistry]}
    "11.5.2":
      title: Service limit states
      review: Confirm that the wall, and what it supports, can tolerate the expected movement.
    "11.6.3.4":
      title: Subsurface erosion
      when: [scour_depth]
      review: Confirm the scour depth against the hydraulic report, for the design flood and the check flood.
      not_applicable: The file gives no scour.
    "11.6.3.5": {title: Passive resistance, not_applicable: Passive resistance in front of an MSE wall is neglected.}

    "11.10.1":
      title: "General: limits on the use of MSE walls"
      review: >-
        Confirm that no utility lies in the reinforced zone, that erosion cannot undermine it, and that no aggressive
        water reaches it. Tiered, back-to-back and acute-corner walls need an analysis of their own.
    "11.10.2.1": {title: Minimum length of soil reinforcement}
    "11.10.2.2": {title: Minimum front face embedment}
    "11.10.2.3": {title: Facing, topic: structural design}
    "11.10.2.3.1":
      title: Stiff or rigid concrete, steel and timber facings
      when: [facing.type=precast_panel, facing.type=modular_block]
      review: >-
        Confirm the facing details: the thickness, cover, horizontal bars, temperature and shrinkage steel, and joints
        of panels, or the shear capacity between blocks.
      not_applicable: The file gives no facing of panels or blocks.
    "11.10.2.3.2":
      title: Flexible wall facings
      when: [facing.type=welded_wire, facing.type=twisted_wire, facing.type=geotextile_wrap]
      review: Confirm that the facing is detailed against bulging, and is tied to a layer at the top of the wall.
      not_applicable: The file gives no wire or wrapped facing.
    "11.10.2.3.3":
      title: Corrosion issues for MSE facing
      when: [products.*.zinc_thickness, facing.type=welded_wire, facing.type=twisted_wire]
      review: Confirm that the soil reinforcement and its connectors do not touch the steel in the facing or other metals.
      not_applicable: The file gives no steel reinforcement or wire facing.
    "11.10.4.1": {title: Settlement, topic: external stability}
    "11.10.4.2":
      title: Lateral displacement
      review: Confirm that the batter and the clearances allow for lateral displacement during construction.
    "11.10.5.2": {title: "External stability: loading"}
    "11.10.5.3": {title: Sliding, topic: external stability}
    "11.10.5.4": {title: Bearing resistance, topic: external stability}
    "11.10.5.5": {title: Overturning, topic: external stability}
    "11.10.6.2": {title: "Internal stability: loading"}
    "11.10.6.2.1": {title: Maximum reinforcement loads, topic: internal stability}
    "11.10.6.2.2": {title: Reinforcement loads at connection to wall face}
    "11.10.6.3.1": {title: Boundary between active and resistant zones}
    "11.10.6.3.2": {title: Reinforcement pullout design, topic: internal stability}
    "11.10.6.4.1": {title: "Reinforcement strength: general", topic: internal stability}
    "11.10.6.4.2": {title: Design life considerations}
    "11.10.6.4.2a": {title: Steel reinforcements}
    "11.10.6.4.2b":
      title: Geosynthetic reinforcements
      when: [products.*.ultimate_strength]
      review: Confirm the reduction factors against the product's test data, for this fill and this design life.
      not_applicable: The file gives no geosynthetic.
    "11.10.6.4.3": {title: Design tensile resistance}
    "11.10.6.4.4": {title: Reinforcement/facing connection design strength, topic: internal stability}
    "11.10.6.4.4b":
      title: "Connection design strength: geosynthetic reinforcements"
      when: [products.*.connection.type=frictional]
      review: >-
        Confirm the strength of the frictional connection against tests at the normal load on each layer, which is lowest
        near the top of the wall.
      not_applicable: The file gives no frictional connection or wrapped face.
    "11.10.7": {title: Seismic design of MSE walls, topic: seismic design}
    "11.10.7.1": {title: "Seismic design: external stability", topic: seismic design}
    "11.10.7.2": {title: "Seismic design: internal stability", topic: seismic design}
    "11.10.7.3":
      title: Facing reinforcement connections
      topic: seismic design
      clauses: [aashto.mse.seismic_load]
      not_applicable: The wall is not designed for an earthquake.
    "11.10.8": {title: Drainage}
    "11.10.9":
      title: Subsurface erosion
      when: [scour_depth, water_table]
      review: Confirm that filters at the joints, base and back of the wall keep the fill from washing out.
      not_applicable: The file gives no scour or groundwater.
    "11.10.10.1": {title: Concentrated dead loads}
    "11.10.10.2":
      title: Traffic loads and barriers
      topic: internal stability
      clauses: [aashto.mse.fill_traffic_pressure]
      when: [barrier]
      review: Confirm the strength, sliding and overturning of the barrier and its slab, and that neither bears on the facing.
    "11.10.10.3": {title: Hydrostatic pressures}
    "11.10.10.4":
      title: Obstructions in the reinforced soil zone
      review: >-
        Confirm that the plans detail the reinforcement around each inlet, pile and post, with a splay of no more
        than 15°.
    "11.10.11":
      title: MSE abutments
      topic: external stability
      when: [abutment]
      review: >-
        Confirm the structural design of the abutment and the loads during its construction. For an abutment on piles,
        confirm the piles, their clearance from the facing, their lateral load on the facing, and that they resist the abutment's own inertia.
      not_applicable: The wall carries no abutment.
    Example E5:
      source: FHWA-NHI-10-025
      title: MSE wall supporting a spread footing abutment
      topic: external stability
      not_applicable: The wall carries no abutment on a spread footing.
    "4.2":
      source: PennDOT MSE manual
      title: Reinforcement pullout, at the construction stage of an abutment on piles
    "3.4.2": {source: FHWA-NHI-10-024, title: Estimate of the reinforcement pullout capacity in MSE structures}

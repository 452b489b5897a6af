# Section 5 for any wall type's members, and then the concrete cantilever wall's own articles on structural and seismic
# design. They are numbered as in the 8th edition.
serves:
  aashto.reinforced_concrete: [concrete_cantilever]
articles:
  aashto.reinforced_concrete:
    "5.4": {title: Material properties}
    "5.5.4.2": {title: Resistance factors}
    "5.6.2.2": {title: Rectangular stress distribution}
    "5.6.3": {title: Flexural members, topic: structural design, clauses: ["*_nominal_moment"]}
    "5.6.3.2": {title: Flexural resistance, topic: structural design}
    "5.6.3.3": {title: Limits for reinforcement, topic: structural design}
    "5.6.7": {title: Control of cracking by distribution of reinforcement, topic: structural design}
    "5.7.2.5": {title: Minimum transverse reinforcement, topic: structural design}
    "5.7.2.6": {title: Maximum spacing of transverse reinforcement, topic: structural design}
    "5.7.2.8": {title: Shear stress on concrete}
    "5.7.3": {title: Sectional design model}
    "5.7.3.3": {title: Nominal shear resistance, topic: structural design}
    "5.7.3.4": {title: Procedures for determining shear resistance parameters β and θ}
    "5.7.3.5": {title: Longitudinal reinforcement, topic: structural design}
    "5.7.4": {title: "Interface shear transfer: shear friction", topic: structural design}
    "5.10.1": {title: Concrete cover}
    "5.10.3": {title: Spacing of reinforcement}
    "5.10.6": {title: Shrinkage and temperature reinforcement}
    "5.10.8": {title: Development and splices of reinforcement, clauses: ["*_bond"]}
    "5.10.8.1.2a":
      title: "Flexural reinforcement: general"
      topic: structural design
      not_applicable: No bars are cut off.
    "5.10.8.2": {title: Development of reinforcement, topic: structural design}
  concrete_cantilever:
    "5.10.8.4": {title: Splices of bar reinforcement}
    "5.12.8": {title: Footings}
    "11.6.1.6": {title: Expansion and contraction joints}
    "11.6.4":
      title: Safety against structural failure
      topic: structural design
      clauses: [aashto.concrete.*_flexure, aashto.concrete.*_shear, aashto.concrete.*_longitudinal_steel]
    "11.6.5": {title: Seismic design, topic: seismic design, clauses: [aashto.concrete.seismic_forces]}

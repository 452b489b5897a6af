add:
  clauses:
    - fhwa.asd_concrete.passive_pressure
    - fhwa.asd_concrete.passive_force
    - aashto.concrete.moment_below_base
    - fhwa.asd_concrete.undrained_passive_force
    - fhwa.asd_concrete.passive_reliance
    - fhwa.asd_concrete.structural_design
    - fhwa.asd_concrete.collision

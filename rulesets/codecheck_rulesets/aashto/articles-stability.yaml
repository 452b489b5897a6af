# Global stability of every wall type, and the whole list for a slope. The articles whose numbers differ between
# editions are in each edition's own folder.
articles:
  aashto.stability:
    "11.6.2.3": {title: Overall stability, topic: global stability}
  aashto.stability_wall:
    "3.4.1": {title: Load factors and load combinations, not_for: [mse, concrete_cantilever, soldier_pile]}
  mse:
    "11.10.4.3": {title: Overall stability, topic: global stability, clauses: [aashto.stability.overall_stability]}
  soldier_pile:
    "10.6.3.1.2a": {title: Basic formulation, not_applicable: The wall does not bear on a spread footing.}
  slope:
    "3.4.1": {title: Load factors and load combinations, clauses: [aashto.stability.stability_analysis]}
    "3.11.2": {title: Compaction, not_applicable: A slope has no wall for earth pressure to act on.}
    "3.11.3":
      title: Presence of water
      review: >-
        Confirm the highest groundwater level against the geotechnical report. Pore pressure is hydrostatic below the
        water table in the file, and zero where the file gives none.
    "3.11.5": {title: Earth pressure, not_applicable: A slope has no wall for earth pressure to act on.}
    "3.11.6":
      title: Surcharge loads
      review: Confirm that the file gives every load on the slope, including traffic and construction loads.
    "11.4":
      title: Soil properties and materials
      review: >-
        Confirm the soil properties against the geotechnical report. A clay needs an undrained strength, and a tension
        crack where one can form. Confirm that the resistance factor suits the soil data and any structure on the slope.
    "11.5.1": {title: "General: design life", not_applicable: An unreinforced slope has no member that deteriorates.}
    "11.5.2":
      title: Service limit states
      review: Confirm that whatever the slope supports can tolerate its settlement and lateral movement.
    "11.6.3.4":
      title: Subsurface erosion
      review: Confirm that the ground line allows for scour or erosion at the toe, and that the face is protected.

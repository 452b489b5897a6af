# The worksheet has no numbered articles, so its requirements are listed by subject.
articles:
  mse:
    B-504: {title: Reinforcement length and embedment, clauses: [aashto.mse.embedment]}
    B-504-H4: {title: Loads and strength of the reinforcement, topic: internal stability}
    "B-504-H4, design criteria":
      title: Class 1 backfill
      review: >-
        Confirm that the reinforced fill is Class 1 backfill compacted to 95% of AASHTO T 180, for which the worksheet
        uses 34° and 125 pcf.
    "B-504-H4, example 1":
      title: Long-term strength of the reinforcement
      clauses: [aashto.mse.long_term_strength]
      when: [products.*.long_term_fraction]
      review: Confirm each product's K value against the standard special provision.
    "B-504-H4, example 5":
      title: Factored bearing pressure
      topic: external stability
      clauses: [aashto.footing.bearing]
      review: Confirm the bearing resistance against the geotechnical report.
    "B-504-H4, seismic note":
      title: Details in place of a seismic analysis
      review: >-
        Confirm that the worksheet's companion sheet is in the plans, with the coping, extended top layers, panel
        joints, rail anchor slab, leveling pad and wall ends that allow Seismic Zones 1 to 3 to go without an analysis.

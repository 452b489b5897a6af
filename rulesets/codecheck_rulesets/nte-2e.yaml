format: 1
title: North Tarrant Express, Segment 2E, MSE walls in fill
source: Fugro Memo 2
notes: >-
  The criteria of Fugro Technical Memo No. 2 (20 November 2009), which calls itself preliminary. What it leaves unsaid,
  such as internal stability and the minimum safety factor for overall stability, comes from fhwa-asd.
parent: fhwa-asd
walls: [mse]

replace:
  # Terzaghi's factors, on the full width.
  aashto.footing.bearing_factor_nq: nte.mse.bearing_factor_nq
  aashto.footing.bearing_factor_nc: nte.mse.bearing_factor_nc
  aashto.footing.bearing_factor_ngamma: nte.mse.bearing_factor_ngamma
  aashto.footing.bearing_unit_weights: nte.mse.bearing_unit_weights
  aashto.footing.computed_bearing_resistance: nte.mse.computed_bearing_resistance
  fhwa.mse.minimum_length: nte.mse.minimum_length

# The memo takes the wall as a strip under an upright load, and has widths of its own.
delete:
  - aashto.footing.shape_factors
  - aashto.footing.inclination_factors
  - aashto.footing.inclination_credit
  - bearing.continuous_from
  - bearing.clay_shape
  - bearing.weight_shape
  - bearing.inclination
  - credit.modest_embedment
  - bearing.embedment
  - mse_length.height_ratio
  - mse_length.floor
  # nte.mse.local_shear is the same limit, with the memo's own citation.
  - fhwa.mse.lateral_squeeze
  - mse_squeeze.strength_ratio
  - article 4.4.6.c

set:
  safety_factor.bearing: {value: 2.0, cite: "Attachment 1, step 7", standing: secondary}
  mse_bearing.embedment: {choice: counted, cite: "Attachment 1, step 7", standing: secondary}
  # H/10 on level ground. The steeper rows are the parent's.
  mse_embedment.height_ratio:
    rows: [[0 deg, 1/10], ["3H:1V", 1/10], ["2H:1V", 1/7], ["1.5H:1V", 1/5]]
    cite: Table 2
    standing: secondary

cite:
  aashto.mse.embedment: {article: Table 2}
  aashto.footing.nominal_bearing_resistance: {article: "Attachment 1, step 7"}
  fhwa.asd.bearing: {article: "Attachment 1, step 7"}
  fhwa.asd.sliding: {article: "Attachment 1, step 8"}
  fhwa.asd.overturning: {article: "Attachment 1, step 9"}
  fhwa.asd.eccentricity: {article: Table 2}

add:
  clauses:
    - nte.mse.owner_traffic_height
    - nte.mse.limited_height
    - nte.mse.subgrade_class
    - nte.mse.subgrade_strength
    - nte.mse.natural_height_limit
    - nte.mse.maximum_height
    - nte.mse.required_improvement_depth
    - nte.mse.subgrade_improvement
    - nte.mse.improved_ground
    - nte.mse.reduced_soil
    - nte.mse.local_bearing_factor_nq
    - nte.mse.local_bearing_factor_nc
    - nte.mse.local_bearing_factor_ngamma
    - nte.mse.local_shear_resistance
    - nte.mse.local_shear_safety_factor
    - nte.mse.local_shear_height
    - nte.mse.local_shear
  parameters:
    traffic_height.memo_pressure:
      {value: 0.25 ksf, symbol: q, title: Live load surcharge of the memo, cite: "Attachment 1, step 3", standing: secondary}
    subgrade_strength.soft_cohesion:
      {value: 125 psf, symbol: c_T1, title: Effective cohesion of a soft subgrade, cite: Table 1, standing: secondary}
    subgrade_strength.soft_friction:
      {value: 19 deg, symbol: ϕ_T1, title: Effective friction angle of a soft subgrade, cite: Table 1, standing: secondary}
    subgrade_strength.soft_undrained:
      {value: 750 psf, symbol: "S_u,T1", title: Undrained strength of a soft subgrade, cite: Table 1, standing: secondary}
    subgrade_strength.very_stiff_cohesion:
      {value: 150 psf, symbol: c_T1, title: Effective cohesion of a very stiff subgrade, cite: Table 1, standing: secondary}
    subgrade_strength.very_stiff_friction:
      {value: 24 deg, symbol: ϕ_T1, title: Effective friction angle of a very stiff subgrade, cite: Table 1, standing: secondary}
    subgrade_strength.very_stiff_undrained:
      {value: 1500 psf, symbol: "S_u,T1", title: Undrained strength of a very stiff subgrade, cite: Table 1, standing: secondary}
    subgrade_strength.hard_cohesion:
      {value: 175 psf, symbol: c_T1, title: Effective cohesion of a hard subgrade, cite: Table 1, standing: secondary}
    subgrade_strength.hard_friction:
      {value: 29 deg, symbol: ϕ_T1, title: Effective friction angle of a hard subgrade, cite: Table 1, standing: secondary}
    subgrade_strength.hard_undrained:
      {value: 2500 psf, symbol: "S_u,T1", title: Undrained strength of a hard subgrade, cite: Table 1, standing: secondary}
    subgrade_height.soft:
      {value: 10 ft, symbol: H_soft, title: Maximum height on a soft subgrade, cite: Table 2, standing: secondary}
    subgrade_height.very_stiff:
      {value: 20 ft, symbol: H_stiff, title: Maximum height on a very stiff subgrade,
       cite: Table 2, standing: secondary}
    subgrade_height.hard:
      {value: 40 ft, symbol: H_hard, title: Maximum height on a hard subgrade, cite: Table 2, standing: secondary}
    subgrade_height.compacted_clay:
      {value: 20 ft, symbol: H_i, title: Maximum height on compacted clay, cite: Table 3, standing: secondary}
    subgrade_height.granular:
      {value: 40 ft, symbol: H_i, title: "Maximum height on flexbase, aggregate or stone columns",
       cite: Discussion, standing: secondary}
    subgrade_improvement.depth_ratio:
      {value: 0.7, symbol: k_i, title: Depth of improvement over height, cite: Discussion, standing: secondary}
    subgrade_improvement.shallowest_soft:
      title: Shallowest tabulated improvement of a soft subgrade, up to each height
      rows: [[20 ft, 3 ft], [40 ft, 6 ft]]
      cite: Table 3
      standing: secondary
    subgrade_improvement.shallowest_very_stiff:
      title: Shallowest tabulated improvement of a very stiff subgrade, up to each height
      rows: [[20 ft, 0 ft], [40 ft, 5 ft]]
      cite: Table 3
      standing: secondary
    subgrade_width.soft:
      title: Minimum width over height, and minimum width, up to each height on a soft subgrade
      rows: [[10 ft, 0.7, 8 ft]]
      cite: Table 2
      standing: secondary
    subgrade_width.very_stiff:
      title: Minimum width over height, and minimum width, up to each height on a very stiff subgrade
      rows: [[10 ft, 0.7, 0 ft], [15 ft, 0.75, 0 ft], [20 ft, 0.8, 0 ft]]
      cite: Table 2
      standing: secondary
    subgrade_width.hard:
      title: Minimum width over height, and minimum width, up to each height on a hard subgrade
      rows: [[10 ft, 0.7, 0 ft], [20 ft, 0.8, 0 ft], [30 ft, 0.9, 0 ft], [40 ft, 1.0, 0 ft]]
      cite: Table 2
      standing: secondary
    local_shear.strength_share:
      {value: 2/3, symbol: k_ls, title: Share of the cohesion and of tan ϕ in local shear,
       cite: "Attachment 1, step 7", standing: secondary}
    local_shear.height_factor:
      {value: 3, symbol: n_ls, title: Maximum height over undrained strength by unit weight,
       cite: "Attachment 1, step 7", standing: secondary}
    terzaghi.clay_factor:
      {value: 5.7, symbol: N_c0, title: Nc without friction, cite: "Attachment 1, step 7", standing: secondary}
    terzaghi.weight_factor:
      title: Nγ, by friction angle
      rows: [
        [0 deg, 0], [1 deg, 0.01], [2 deg, 0.04], [3 deg, 0.06], [4 deg, 0.10],
        [5 deg, 0.14], [6 deg, 0.20], [7 deg, 0.27], [8 deg, 0.35], [9 deg, 0.44],
        [10 deg, 0.56], [11 deg, 0.69], [12 deg, 0.85], [13 deg, 1.04], [14 deg, 1.26],
        [15 deg, 1.52], [16 deg, 1.82], [17 deg, 2.18], [18 deg, 2.59], [19 deg, 3.07],
        [20 deg, 3.64], [21 deg, 4.31], [22 deg, 5.09], [23 deg, 6.00], [24 deg, 7.08],
        [25 deg, 8.34], [26 deg, 9.84], [27 deg, 11.60], [28 deg, 13.70], [29 deg, 16.18],
        [30 deg, 19.13], [31 deg, 22.65], [32 deg, 26.87], [33 deg, 31.94], [34 deg, 38.04],
        [35 deg, 45.41], [36 deg, 54.36], [37 deg, 65.27], [38 deg, 78.61], [39 deg, 95.03],
        [40 deg, 115.31], [41 deg, 140.51], [42 deg, 171.99], [43 deg, 211.56], [44 deg, 261.60],
        [45 deg, 325.34], [46 deg, 407.11], [47 deg, 512.84], [48 deg, 650.67], [49 deg, 831.99]]
      source: Kumbhojkar
      cite: (1993)
      standing: secondary

articles:
  mse:
    Discussion:
      title: Improvement of the subgrade
      when: [extensions.nte-2e.tabulated_depth]
      review: Confirm the depth of improvement against Table 3 for this wall, its stations and its height.
    Introduction:
      title: Preliminary recommendations
      review: >-
        The memo is for preliminary design and quantities. Confirm that the final geotechnical report does not supersede
        it, and that the wall is in a fill section.
    Table 1: {title: Material properties}
    Table 2: {title: Results and recommendations for preliminary design, topic: external stability}
    Table 3:
      title: Subgrade consistency and improvement, by wall
      review: Confirm the subgrade class against Table 3 for this wall's stations.
    "Attachment 1, step 3": {title: Loads, clauses: [aashto.footing.base_loads, aashto.mse.traffic_surcharge]}
    "Attachment 1, step 6": {title: Bearing pressure, clauses: [aashto.footing.bearing_stress]}
    "Attachment 1, step 7": {title: Bearing capacity and local shear, topic: external stability}
    "Attachment 1, step 8": {title: Sliding, topic: external stability}
    "Attachment 1, step 9": {title: Overturning, topic: external stability}
    "Attachment 1, step 10":
      title: Global stability, in effective and total stress
      topic: global stability
      clauses: [aashto.stability.overall_stability]

# The displacement of a wall that slides in an earthquake.
add:
  clauses:
    - aashto.concrete.steady_loads
    - aashto.concrete.yield_acceleration
    - aashto.concrete.sliding_displacement
    - aashto.concrete.allowed_displacement
    - aashto.concrete.displacement
    - aashto.concrete.coefficient_reduction
    - aashto.concrete.seismic_coefficient_credit
  parameters:
    ground_motion.velocity_ratio:
      {value: 38 in/s, symbol: c_v, title: Peak ground velocity over the spectral acceleration at 1 s,
       source: AASHTO LRFD 8th, cite: A11.5.2, standing: secondary}
    western_displacement.constant:
      {value: 1.51, symbol: a_0, title: Constant of the displacement equation,
       source: AASHTO LRFD 8th, cite: A11.5.2, standing: secondary}
    western_displacement.ratio:
      {value: 0.74, symbol: a_1, title: Its factor on log(ky/kh0),
       source: AASHTO LRFD 8th, cite: A11.5.2, standing: secondary}
    western_displacement.excess:
      {value: 3.27, symbol: a_2, title: Its factor on log(1 − ky/kh0),
       source: AASHTO LRFD 8th, cite: A11.5.2, standing: secondary}
    western_displacement.acceleration:
      {value: 0.80, symbol: a_3, title: Its factor on log kh0,
       source: AASHTO LRFD 8th, cite: A11.5.2, standing: secondary}
    western_displacement.velocity:
      {value: 1.59, symbol: a_4, title: Its factor on log PGV,
       source: AASHTO LRFD 8th, cite: A11.5.2, standing: secondary}
    eastern_displacement.constant:
      {value: 1.31, symbol: a_0, title: Constant of the equation for rock in the central and eastern states,
       source: AASHTO LRFD 8th, cite: A11.5.2, standing: unverified}
    eastern_displacement.ratio:
      {value: 0.93, symbol: a_1, title: Its factor on log(ky/kh0),
       source: AASHTO LRFD 8th, cite: A11.5.2, standing: secondary}
    eastern_displacement.excess:
      {value: 4.52, symbol: a_2, title: Its factor on log(1 − ky/kh0),
       source: AASHTO LRFD 8th, cite: A11.5.2, standing: secondary}
    eastern_displacement.acceleration:
      {value: 0.46, symbol: a_3, title: Its factor on log kh0,
       source: AASHTO LRFD 8th, cite: A11.5.2, standing: secondary}
    eastern_displacement.velocity:
      {value: 1.12, symbol: a_4, title: Its factor on log PGV,
       source: AASHTO LRFD 8th, cite: A11.5.2, standing: secondary}

set:
  resistance_factor.concrete_bearing: {value: 0.55, cite: Table 11.5.7-1, standing: unverified}
  resistance_factor.concrete_extreme_bearing: {value: 0.80, cite: 11.5.8, standing: unverified}
  concrete_development.form: {choice: splitting, cite: 5.10.8.2, standing: secondary}
  concrete_development.least_confinement: {value: 0.3, cite: 5.10.8.2, standing: secondary}
delete:
  - concrete_development.diameter
  - concrete_development.hook
add:
  parameters:
    concrete_development.splitting:
      {value: 0.17, symbol: k_b, title: Constant of the basic length, cite: 5.10.8.2, standing: secondary}
    concrete_development.splitting_bond:
      {value: 1.97 ksi, symbol: f_b, title: Bond stress term at f′c = 1 ksi, cite: 5.10.8.2, standing: secondary}
    concrete_development.hook_efficiency:
      title: ν inside a hook, by f′c
      rows: [[4 ksi, 0.65], [8 ksi, 0.45]]
      cite: 5.10.8.2
      standing: secondary
    concrete_development.bend_radius:
      title: Radius of a standard hook at the bar's center, in diameters, by diameter
      rows: [[1.0 in, 3.5], [1.128 in, 4.5], [1.41 in, 4.5], [1.693 in, 5.5]]
      cite: 5.10.2
      standing: secondary

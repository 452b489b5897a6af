replace:
  aashto.concrete.stem_temperature_area: caltrans.concrete.stem_temperature_area
  aashto.concrete.toe_temperature_area: caltrans.concrete.toe_temperature_area
  aashto.concrete.heel_temperature_area: caltrans.concrete.heel_temperature_area
  aashto.concrete.key_temperature_area: caltrans.concrete.key_temperature_area
delete:
  # Bridge Design Practice checks these walls at Strength I alone.
  - combination.concrete.strength.IV
  - load_factor.dc_strength_iv
  - combination.concrete.seismic.thrust
  - combination.concrete.seismic.inertia
  - load_factor.concrete_half
  - concrete_temperature.coefficient
  - concrete_temperature.least_area
  - concrete_temperature.most_area
set:
  resistance_factor.concrete_passive:
    {value: 0.50, cite: Table 11.5.7-1, standing: agency}
  load_factor.concrete_seismic_traffic:
    {value: 0.0, cite: 3.4.1, standing: agency}
  concrete_passive.wedge_friction:
    {value: 1/3, source: Caltrans BDP, cite: 11.2.1.3.6, standing: agency}
  # The worked example accepts bars at 16 in, in members 28.5 and 30 in thick. No amendment was seen that allows it.
  concrete_temperature.thick_spacing:
    {value: 18 in, source: Caltrans BDP, cite: 11.2.2.4.3, standing: unverified}
add:
  clauses:
    - caltrans.concrete.stem_strain_limit
    - caltrans.concrete.toe_strain_limit
    - caltrans.concrete.heel_strain_limit
    - caltrans.concrete.key_strain_limit
    - caltrans.concrete.stem_developed_cutoff
    - caltrans.concrete.toe_developed_cutoff
    - caltrans.concrete.heel_developed_cutoff
  parameters:
    combination.concrete.seismic.I:
      title: Extreme Event I, full earth force and full inertia
      limit_state: seismic
      walls: [concrete_cantilever]
      factors:
        {DC: concrete_permanent, EV: concrete_permanent, EH: concrete_permanent, EH0: concrete_permanent, WA: water,
         LS: concrete_seismic_traffic, EQ: earthquake, P_AE: concrete_whole, P_IR: concrete_whole}
      source: Caltrans BDP
      cite: 11.2.2.3.1
      standing: agency
    concrete_flexure.least_strain:
      {value: 0.004, symbol: ε_min, title: Minimum net tensile strain,
       cite: 5.6.2.1, standing: agency}
    concrete_temperature.ratio:
      {value: 0.0018, symbol: ρ_T, title: Steel on both faces over the area of the section,
       source: Caltrans BDP, cite: 11.2.2.4.3, standing: agency}

# California's own seismic policy was not read, so no wall is taken as exempt.
delete:
  - aashto.earth_pressure.seismic_exemption
  - aashto.mse.seismic_exemption
  - aashto.concrete.seismic_exemption
  - aashto.pile.seismic_exemption
  - aashto.pile.earthquake_applies
  - mse_seismic.exempt_zone
  - mse_seismic.exempt_acceleration

# California's own seismic policy was not read, so no wall is taken as exempt.
delete:
  - aashto.mse.seismic_exemption
  - aashto.concrete.seismic_exemption
  - aashto.pile.seismic_exemption
  - aashto.pile.earthquake_applies
  - mse_seismic.exempt_zone
  - mse_seismic.exempt_acceleration

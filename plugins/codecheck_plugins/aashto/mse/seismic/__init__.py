"""Article 11.10.7: seismic design."""

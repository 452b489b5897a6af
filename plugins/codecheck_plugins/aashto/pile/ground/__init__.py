"""Article 3.11.5: the soil profile, the slopes and the earth pressure coefficients."""

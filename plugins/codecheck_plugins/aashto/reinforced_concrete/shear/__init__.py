"""Article 5.7: sectional shear and interface shear."""

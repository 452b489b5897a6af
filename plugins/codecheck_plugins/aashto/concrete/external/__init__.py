"""Article 11.6.3: what a concrete wall adds to the shared checks of sliding, eccentricity and bearing."""

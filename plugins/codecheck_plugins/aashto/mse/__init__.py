"""Article 11.10: mechanically stabilized earth walls. Base sliding, eccentricity and bearing: `aashto.footing`."""

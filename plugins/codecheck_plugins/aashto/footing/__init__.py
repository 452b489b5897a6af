"""The clause set `aashto.footing`: sliding, eccentricity and bearing of any wall that stands on its base."""

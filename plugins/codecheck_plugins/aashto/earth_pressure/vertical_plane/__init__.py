"""The clause set `aashto.earth_pressure`: active loads on a vertical plane through the back of the base."""

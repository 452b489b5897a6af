"""A slope with no wall, checked for overall stability alone."""

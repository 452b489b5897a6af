"""The section of a slope with no wall, for overall stability."""

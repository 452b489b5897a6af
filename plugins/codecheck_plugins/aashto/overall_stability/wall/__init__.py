"""The ground around a retaining wall of any type, for overall stability."""

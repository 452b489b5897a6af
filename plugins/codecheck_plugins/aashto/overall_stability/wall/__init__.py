"""The clause set `aashto.stability_wall`: the ground around a retaining wall of any type, for overall stability."""

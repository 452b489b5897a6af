"""Slip surfaces and slices, for slopes and for every wall type."""

WALLS = ("*",)

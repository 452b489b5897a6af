"""Allowable stress design of what only a concrete cantilever wall has."""

"""Soldier pile walls, cantilever and anchored."""

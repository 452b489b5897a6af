"""Reinforced concrete cantilever walls on spread footings."""

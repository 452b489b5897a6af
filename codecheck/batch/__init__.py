"""Checks many walls in one run, in parallel processes."""

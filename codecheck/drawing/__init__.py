"""Inline SVG that reads in black and white."""

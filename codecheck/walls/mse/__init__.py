"""Mechanically stabilized earth walls."""

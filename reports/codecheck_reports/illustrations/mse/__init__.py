"""Drawings of MSE walls."""

WALLS = ("mse",)

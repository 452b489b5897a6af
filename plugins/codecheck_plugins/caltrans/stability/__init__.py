"""California's practice on the overall stability of MSE walls."""

"""California's changes for MSE walls."""

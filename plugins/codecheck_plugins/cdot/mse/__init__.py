"""MSE walls by Colorado's worksheet B-504-H4."""

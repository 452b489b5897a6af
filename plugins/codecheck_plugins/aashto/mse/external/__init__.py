"""Article 11.10.5: external stability."""

"""Article 11.10.6: internal stability."""

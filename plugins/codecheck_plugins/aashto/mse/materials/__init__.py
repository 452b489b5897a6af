"""Article 11.10.6.4.2: the reinforced fill and the corrosion of steel in it."""

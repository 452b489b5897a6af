"""Article 3.11: lateral earth pressure, surcharges and water, for every wall type."""

"""Articles 3.4.1 and 3.11: the factored lateral pressures on the wall, and their load cases."""

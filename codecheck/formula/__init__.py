"""Numbers that remember how they were calculated."""

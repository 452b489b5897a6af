"""Article 11.6.4: the stem, toe, heel and key, with their loads. `design.py` applies Section 5 to each."""

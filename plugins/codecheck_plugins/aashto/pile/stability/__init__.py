"""Articles 11.8.4 and 11.9.4: safety against soil failure."""

"""Articles 11.8.5 and 11.9.5: the structural design of the piles and the lagging."""

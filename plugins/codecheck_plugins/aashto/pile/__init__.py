"""Articles 11.8 and 11.9: cantilever and anchored soldier pile walls."""

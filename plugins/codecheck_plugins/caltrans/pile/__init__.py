"""California's changes for soldier pile walls."""

"""Article 5.10: cover, spacing, shrinkage and temperature reinforcement, development and cutoffs."""

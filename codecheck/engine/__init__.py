"""Orders and evaluates rules. Knows no clause, agency or wall type."""

"""Builds the graph of a ruleset's clauses and evaluates it. It knows no clause, agency or wall type."""

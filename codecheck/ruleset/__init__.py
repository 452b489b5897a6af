"""Rulesets: which clauses apply, and every factor and limit."""

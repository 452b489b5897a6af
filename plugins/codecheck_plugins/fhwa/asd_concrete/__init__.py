"""Allowable stress design clauses that apply only to concrete cantilever walls."""

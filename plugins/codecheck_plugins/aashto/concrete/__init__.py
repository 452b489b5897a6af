"""Concrete cantilever walls. They also use the shared clauses in `footing` and `reinforced_concrete`."""

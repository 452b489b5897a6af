"""The clause set `fhwa.asd`: allowable stress design of any wall that stands on its base.

A check's capacity is the resistance divided by the required factor of safety. It is derived from the calculated factor,
so that a submitted factor can be traced to the check. Clauses are cited by topic, since the manual was not available.
"""

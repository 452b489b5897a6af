"""Documents that clauses cite apart from their ruleset's own, and the parts that a file may leave to others."""

BDP = "Caltrans BDP"
GEC11 = "FHWA-NHI-10-025"
GEC11_MANUAL = "FHWA-NHI-10-024"
PENNDOT_MANUAL = "PennDOT MSE manual"

INTERNAL = ("internal_stability",)
STRUCTURAL = ("structural",)

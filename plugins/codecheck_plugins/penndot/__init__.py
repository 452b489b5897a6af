"""The Pennsylvania Department of Transportation."""

MANUAL = "PennDOT MSE manual"

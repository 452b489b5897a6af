"""The Pennsylvania Department of Transportation."""

"""The Colorado Department of Transportation."""

"""Allowable stress design of what only an MSE wall has. The loads in its layers are AASHTO's, unfactored."""

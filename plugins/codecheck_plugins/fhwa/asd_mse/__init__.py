"""Allowable stress design of MSE walls. The reinforcement loads are AASHTO's, unfactored."""

"""Allowable stress design of a slope with no wall."""

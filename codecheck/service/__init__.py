"""Checks walls and exports their reports, for the command line and the workbench alike."""

"""Drawings, plots and tables for the report, by wall type or topic."""

"""Reads text, YAML and JSON files into validated models, and says on which line each fault is."""

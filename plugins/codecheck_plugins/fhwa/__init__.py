"""The Federal Highway Administration."""

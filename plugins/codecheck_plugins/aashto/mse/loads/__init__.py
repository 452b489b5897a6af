"""Articles 3.11 and 11.10.10: the backslope, surcharges, water and vehicle impact."""

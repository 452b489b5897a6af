"""MSE walls by PennDOT Design Manual Part 4, as the manual of its MSE spreadsheet states it."""

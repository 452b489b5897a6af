"""MSE walls by PennDOT Design Manual Part 4, as the manual of its MSE spreadsheet states it.

D3.11.6.4         external
D10.6.1.9P        external
D10.6.3.1.2gP     bearing
D10.6.3.2.2       bearing
D10.6.3.4         external
D11.9.1           external
D11.10.5.1        external
D11.10.6.2.1      internal
D11.10.6.4.5P     redundancy
"""

WALLS = ("mse",)

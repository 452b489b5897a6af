"""MSE walls by Colorado's worksheet B-504-H4.

B-504       layout
B-504-H4    loads
"""

WALLS = ("mse",)

"""Articles 11.8 and 11.9: cantilever and anchored soldier pile walls.

3.4.1         relief
3.11.5.3      coefficients, given
3.11.5.4      coefficients, given, earth, toe_slope
3.11.5.6      earth, layers, states, statics, section
3.11.5.7      apparent
3.11.6        surcharges
6.10.8        flexure
6.10.9        shear
11.5.4.2      review
11.8.4.1      embedment
11.8.5.2      lagging
11.9.4.1      bearing, axial
11.9.4.2      anchors
11.9.4.3      embedment; review for heave
11.9.5.1      anchors, comparison
11.9.5.2      axial; review for the stages of construction
"""

WALLS = ("soldier_pile",)

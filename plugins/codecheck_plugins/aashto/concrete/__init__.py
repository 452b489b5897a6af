"""Concrete cantilever walls: their loads, the earthquake, and the design of stem, toe, heel and key.

3.4.1         weights, barrier, stem_loads, footing_loads, backward
3.11          water
3.11.5.3      thrust, planes, heel_thrusts
3.11.5.4      passive
3.11.6.4      traffic
Section 5     members, cantilevers, along_members, reversal
5.6.3         flexure
5.6.7         cracking
5.7           shear; shear_factors for 5.7.3.4, joint for 5.7.4
5.10.6        temperature
5.10.8        development; along_members for cut-offs
11.6.3        section
11.6.5        seismic; displacement for the reduced coefficient
A11.5         yielding, displacement

Sliding, eccentricity and bearing are in `aashto.footing`.
"""

WALLS = ("concrete_cantilever",)

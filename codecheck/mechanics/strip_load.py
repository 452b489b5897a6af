"""Horizontal pressure on an unyielding wall from a uniform strip load, by Boussinesq's elastic solution."""

import math

from codecheck.mechanics.piecewise import Piecewise

_TOLERANCE = 5e-5  # of the greatest pressure


def strip_influence(near: float, far: float, depth: float) -> float:
    """Pressure on the wall over pressure on the strip, at a depth below the strip."""
    offset = math.atan2(near, depth)
    subtended = math.atan2(far, depth) - offset
    return 2 / math.pi * (subtended - math.sin(subtended) * math.cos(subtended + 2 * offset))


def strip_profile(near: float, far: float, level: float, bottom: float) -> Piecewise:
    """The influence from the top of the wall to `bottom`, for a strip that lies at the depth `level`."""

    def influence(depth: float) -> float:
        return strip_influence(near, far, depth - level)

    # The pressure changes over distances like that to the strip, and ever more slowly below.
    top, pace = max(level, 0), max(near, far / 1000) / 2
    depths = [top]
    while depths[-1] < bottom:
        depths.append(min(depths[-1] + pace, bottom))
        pace *= 2
    return Piecewise.fitted(influence, depths, _TOLERANCE * max(map(influence, depths)))

"""Slivers whose factor of safety tends to zero as they shrink. They are not real slides, so a search rejects them."""

import numpy as np

from codecheck.mechanics.slope.given import NEAR_THE_TOE
from codecheck.mechanics.slope.slices import Slices
from codecheck.mechanics.slope.strips import Strips
from codecheck.mechanics.slope.surfaces import Flags, Surfaces


def is_slab(strips: Strips, whole: Surfaces, shortened: Surfaces) -> Flags:
    """Whether the crack cuts a slab, thinner than the crack is deep, off a steep face above its toe.

    The thrust of water in the crack is the same however thin the slab, but such a slab opens and drains.
    """
    section, left = strips.section, shortened.left
    depth, step = section.crack.depth if section.crack else 0.0, NEAR_THE_TOE * section.relief
    on_face = shortened.elevation(left) - strips.ground_at(left - step) > step
    thin: Flags = (shortened.right < whole.right) & (shortened.right - left < depth)
    return thin & on_face


def is_under_load_edge(strips: Strips, slices: Slices, depth: float) -> Flags:
    """Whether a mass of frictional soil at the edge of a load is lighter than that load, and is too shallow to count.

    Sand has no bearing capacity at the very edge of a uniform load, where it ruts and the load spreads. A bearing
    failure is at least `depth` deep, or half as deep as the load is wide. A live load that is left off the toe of the
    mass has an edge there.
    """
    real, strip = slices.width > 2 * strips.tiny, strips.index(slices.x)
    pressure = np.where(
        slices.sin * slices.length > strips.tiny, strips.pressure.take(strip), strips.resisting_pressure.take(strip)
    )
    narrowest = strips.load_width.take(strip).min(axis=0, where=real, initial=np.inf)
    under_edge: Flags = (
        (pressure.min(axis=0, where=real, initial=np.inf) < pressure.max(axis=0, where=real, initial=0))
        & (slices.height.max(axis=0) < np.minimum(depth, narrowest / 2))
        & ((strips.pressure.take(strip) * slices.width).sum(axis=0) > slices.weight.sum(axis=0))
        & (slices.friction > 0).all(axis=0, where=real)
    )
    return under_edge

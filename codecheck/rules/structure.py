"""How a wall type describes itself to the analysis of overall stability. Lengths are in ft, and the wall faces −x."""

from collections.abc import Sequence
from dataclasses import dataclass

from codecheck.mechanics.slope.lines import Line
from codecheck.mechanics.slope.section import Body, Family, Tie
from codecheck.mechanics.slope.surface_loads import SurfaceLoad
from codecheck.model.soils import Soil


@dataclass(frozen=True)
class Structure:
    """The retained soil meets the foundation soil at y = 0, and depths in the file are measured from `top`.

    `face` is the ground line from the foot of the wall to where the backslope starts. `fills` are zones of other
    soils, by name, and `solids` are bodies that no surface cuts. `families` are the kinds of slip surface to search,
    from the most constrained to the least. The traffic's offset is measured from x = `back`. A wall in cut
    `retains_strata`, which may then lie above y = 0. `members` are piles and the like, which are only drawn.
    """

    top: float
    face: Line
    retained: Soil
    foundation: Soil
    families: Sequence[Family]
    fills: Sequence[tuple[str, Soil, Line]] = ()
    solids: Sequence[Body] = ()
    ties: Sequence[Tie] = ()
    loads: Sequence[SurfaceLoad] = ()
    back: float = 0.0
    retains_strata: bool = False
    members: tuple[Line, ...] = ()

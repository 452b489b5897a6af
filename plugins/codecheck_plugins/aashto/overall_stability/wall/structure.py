"""What each wall type tells the section about itself. Lengths are in ft, and the wall faces −x."""

from collections.abc import Sequence
from dataclasses import dataclass

from codecheck.mechanics.slope.lines import Line
from codecheck.mechanics.slope.section import Body, Family, Tie
from codecheck.plugin import Soil
from codecheck_plugins.aashto.overall_stability.analysis.site import SurfaceLoad


@dataclass(frozen=True)
class Structure:
    """The retained soil meets the foundation soil at y = 0, and depths in the file are measured from `top`.

    `face` is the ground line from the foot of the wall to where the backslope starts. `fills` are zones of other
    soils, by name, and `solids` are bodies that no surface cuts. `families` go from the strictest to the freest.
    Traffic is set off from `back`. A wall in cut `retains_strata`: they may lie above y = 0.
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

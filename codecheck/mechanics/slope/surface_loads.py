"""Unfactored loads on the ground surface of a section. Lengths are in ft."""

from typing import NamedTuple

from codecheck.mechanics.slope.section import Surcharge

# A line load is given this width, so that it stands on some slice.
_LINE_WIDTH = 0.1


class SurfaceLoad(NamedTuple):
    """An unfactored surcharge, and its kind of load: LS, ES, DW, DC, or EQ for one that acts only in an earthquake."""

    kind: str
    surcharge: Surcharge


def strip(
    kind: str, name: str, left: float, width: float, vertical: float, horizontal: float = 0, lever: float = 0
) -> SurfaceLoad:
    """Loads per length of wall, spread over a width. `horizontal` acts toward the face, `lever` above the ground."""
    width = max(width, _LINE_WIDTH)
    return SurfaceLoad(kind, Surcharge(name, left, left + width, vertical / width, horizontal / width, lever))

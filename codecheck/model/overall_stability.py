"""The `overall_stability` block of a wall file."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Discriminator, Field, Tag

from codecheck.formula.value import Value
from codecheck.model.fields import About, Measure, Role
from codecheck.model.part import Part
from codecheck.quantities import LARGEST, parse_unit
from codecheck.units import FT, NUMBER, SIZE_OF

MOST_POINTS = 500
_SHAPES = ("circular", "block")
_CHOICE = Role.PROPERTY


def _length_unit(written: str) -> str:
    label = parse_unit(written, FT)
    if label not in FT.spellings:
        raise ValueError(f"'{written}' is not a unit of length; use ft or m")
    return label


def _pair(written: Any) -> Any:
    if not isinstance(written, list | tuple) or len(written) != 2:
        raise ValueError("must be a pair, like [x, y]")
    return written


def _line(written: Any) -> Any:
    if isinstance(written, list | tuple) and len(written) < 2:
        raise ValueError("needs two points or more")
    return written


_Coordinate = Annotated[float, Field(gt=-LARGEST, lt=LARGEST)]
_Position = Annotated[Value, Measure(FT, "c", "A coordinate.", signed=True)]


class Polyline(Part):
    """A line across the section, from either side. It may step vertically, and may not double back."""

    unit: Annotated[str, AfterValidator(_length_unit), About("The unit of the coordinates, such as ft or m.")]
    points: Annotated[
        tuple[Annotated[tuple[_Coordinate, _Coordinate], BeforeValidator(_pair)], ...],
        Field(max_length=MOST_POINTS),
        BeforeValidator(_line),
        About("Pairs of distance and elevation."),
    ]

    @property
    def line(self) -> tuple[tuple[float, float], ...]:
        """In ft, from left to right."""
        size, points = SIZE_OF[self.unit], self.points
        ordered = points if points[0][0] < points[-1][0] else reversed(points)
        return tuple(dict.fromkeys((x * size, y * size) for x, y in ordered))

    def problems(self) -> Iterator[tuple[str, str]]:
        moves = [(x1 - x0, y1 - y0) for (x0, y0), (x1, y1) in pairwise(self.points)]
        onward = next((run for run, _ in moves if run), 0)
        if not onward:
            yield "points", "has no width; give points at different distances"
        last_step = 0.0
        for number, (run, rise) in enumerate(moves, start=2):
            if run * onward < 0 or (run == 0 and rise * last_step < 0):
                yield "points", f"doubles back at point {number}; list the points in order from one side to the other"
                return
            last_step = 0 if run else rise or last_step


class GivenCircle(Part):
    center: Annotated[
        tuple[_Position, _Position], BeforeValidator(_pair), About("Distance and elevation, each with its unit.")
    ]
    radius: Annotated[Value, Measure(FT, "R", "Radius of the circle.")]


def _kind_of_surface(written: Any) -> str:
    if isinstance(written, dict):
        return "GivenCircle" if written.keys() & {"center", "radius"} else "Polyline"
    return type(written).__name__ if isinstance(written, Part) else "shape"


def _shape(written: Any) -> Any:
    if not isinstance(written, str) or written.strip().lower() not in _SHAPES:
        raise ValueError("must be circular, block, a circle {center, radius} or a line {unit, points}")
    return written.strip().lower()


_Surface = Annotated[
    Annotated[Literal["circular", "block"], BeforeValidator(_shape), Tag("shape")]
    | Annotated[GivenCircle, Tag("GivenCircle")]
    | Annotated[Polyline, Tag("Polyline")],
    Discriminator(_kind_of_surface),
]


class TensionCrack(Part):
    depth: Annotated[Value, Measure(FT, "z_c", "Depth of the crack below the ground.", usual=(0, "30 ft"))]
    water_filled: Annotated[bool, About("Whether water fills the crack to the ground.")] = False


class OverallStability(Part):
    """Requests an analysis, even when empty, unless it gives only safety factors from another program."""

    surface: Annotated[
        _Surface | None,
        About("Search for circular or block surfaces, or try one circle or line. Both searches run without it."),
    ] = None
    method: Annotated[
        Literal["bishop", "spencer"] | None, About("One method only. Both run without it, where they apply.")
    ] = None
    tension_crack: Annotated[TensionCrack | None, About("A vertical crack at the upper end of each surface.")] = None
    minimum_depth: Annotated[
        Value | None, Measure(FT, "z_min", "Leaves out slides that are shallower than this.", usual=(0, "10 ft"))
    ] = None
    safety_factor: Annotated[
        Value | None, Measure(NUMBER, "FS_given", "Minimum static safety factor from another program.", usual=(0, 20))
    ] = None
    seismic_safety_factor: Annotated[
        Value | None,
        Measure(NUMBER, "FS_given", "Minimum pseudo-static safety factor from another program.", usual=(0, 20)),
    ] = None
    supports_structure: Annotated[
        bool, About("Whether the slope or wall supports or contains a structure, such as a bridge.", role=_CHOICE)
    ] = False
    limited_soil_data: Annotated[
        bool, About("Whether the soil parameters rest on sparse or highly variable data.", role=_CHOICE)
    ] = False

    @property
    def asks_for_analysis(self) -> bool:
        given = self.model_fields_set
        return bool(given & {"surface", "method", "tension_crack", "minimum_depth"}) or not (
            given & {"safety_factor", "seismic_safety_factor"}
        )

    def problems(self) -> Iterator[tuple[str, str]]:
        if self.method == "bishop" and (self.surface == "block" or isinstance(self.surface, Polyline)):
            yield "method", "is for circles only; use spencer for this surface, or leave the method out"

"""The wall file of `type: slope`, and the validation of its geometry."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from codecheck.errors import suggestion
from codecheck.formula.printing import format_quantity
from codecheck.mechanics.slope.given import SurfaceMisses, sliding_masses
from codecheck.mechanics.slope.lines import greatest_rise, lower_of
from codecheck.mechanics.slope.section import Circle
from codecheck.model.soils import MOST_STRATA
from codecheck.plugin import (
    FT,
    About,
    GivenCircle,
    Measure,
    OverallStability,
    Polyline,
    Seismic,
    Soil,
    Strip,
    Value,
    Wall,
    at_least,
    exceeds,
    if_stated,
)
from codecheck.units import SI_LABELS, System
from codecheck.walls.slope.soils import SlopeStratum

# Coordinates are rounded, so lines that meet may overlap by this fraction of the section's height.
_OVERLAP = 2e-3


class Slope(Wall):
    type: Literal["slope"]
    ground: Annotated[Polyline, About("The ground line. The slope may face either way.")]
    base: Annotated[Value, Measure(FT, "y_base", "Elevation below which no surface passes.", signed=True)]
    soils: Annotated[dict[str, Soil], About("The soils, by name.")]
    strata: Annotated[
        tuple[SlopeStratum, ...],
        Field(min_length=1, max_length=MOST_STRATA),
        About("The strata, from the top down. Each reaches down to the next, and the last to the base."),
    ]
    water_table: Annotated[
        Polyline | None, About("Groundwater, level beyond its ends. Where it is above the ground, water stands there.")
    ] = None
    strip_loads: Annotated[tuple[Strip, ...], Field(max_length=MOST_STRATA), About("Loads on the ground.")] = ()
    seismic: Annotated[Seismic | None, About("The earthquake. Only its horizontal coefficient is needed.")] = None
    overall_stability: Annotated[OverallStability | None, About("The analysis. A manual item without it.")] = None

    @property
    def system(self) -> System:
        with if_stated():
            return "si" if self.ground.unit in SI_LABELS else "us"
        return super().system

    def problems(self) -> Iterator[tuple[str, str]]:
        ground = self.ground.line
        levels = [y for _, y in ground]
        height = max(levels) - self.base.value
        if exceeds(self.base, min(levels)) or at_least(self.base, max(levels)):
            yield "base", "is not below the ground line; it is the elevation of the bottom of the section"
            return
        yield from self._strata_problems(_OVERLAP * height)
        for number, load in enumerate(self.strip_loads, start=1):
            if load.to <= ground[0][0] or load.from_ >= ground[-1][0]:
                yield f"strip_loads[{number}]", "lies beyond the ends of the ground line"
        surface = self.overall_stability.surface if self.overall_stability else None
        try:
            if isinstance(surface, GivenCircle):
                x, y = surface.center
                sliding_masses(Circle((x.value, y.value), surface.radius.value), ground, self.base.value)
            elif isinstance(surface, Polyline):
                sliding_masses(surface.line, ground, self.base.value)
        except SurfaceMisses as error:
            yield "overall_stability.surface", str(error)

    def _strata_problems(self, tolerance: float) -> Iterator[tuple[str, str]]:
        above = ground = self.ground.line
        for number, stratum in enumerate(self.strata, start=1):
            path = f"strata[{number}]"
            if stratum.soil not in self.soils:
                hint = suggestion(stratum.soil, self.soils)
                yield f"{path}.soil", f"'{stratum.soil}' is not under `soils`. {hint}".strip()
            if stratum.top is None:
                if number > 1:
                    yield f"{path}.top", "is required for every stratum but the first"
                continue
            top = lower_of(ground, stratum.top.line)
            rise, x = greatest_rise(top, above)
            if rise > tolerance:
                place = format_quantity(x, FT, self.system)
                yield (
                    f"{path}.top",
                    f"crosses the top of the stratum before it, and is above it at {place}. "
                    "List strata from the top down; where one pinches out, let the two lines run together.",
                )
            elif number == 1 and greatest_rise(ground, top)[0] > tolerance:
                yield f"{path}.top", "leaves ground with no soil above it; the first stratum needs no top"
            above = top


WALL = Slope

"""The soldier pile wall file."""

import math
from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from codecheck.model.soils import MOST_STRATA
from codecheck.plugin import FT, YEAR, About, Measure, Part, RetainingWall, Role, Value, at_least, falls_short
from codecheck.walls.soldier_pile.anchors import Anchor
from codecheck.walls.soldier_pile.loads import StripLoad
from codecheck.walls.soldier_pile.members import Lagging, Piles
from codecheck.walls.soldier_pile.soils import PileGeotechnical, PileStratum, Soils

MAXIMUM_ROWS = 50


class Methods(Part):
    anchor_loads: Annotated[
        Literal["modified_hinge", "hinge", "tributary_area"], About("How the load is shared among anchors and toe.")
    ] = "modified_hinge"


class SoldierPileWall(RetainingWall):
    type: Literal["soldier_pile"]
    height: Annotated[
        Value, Measure(FT, "H", "Design height, from the excavation line to the top.", usual=("2 ft", "150 ft"))
    ]
    embedment: Annotated[
        Value, Measure(FT, "D", "Length of pile below the excavation line.", least=0, usual=(0, "100 ft"))
    ]
    scour_depth: Annotated[
        Value | None,
        Measure(FT, "d_scour", "Depth below the excavation line that scour or erosion may remove.", least=0),
    ] = None
    design_life: Annotated[
        Value | None,
        Measure(
            YEAR,
            "t_d",
            "Design life. If omitted, the wall is permanent.",
            usual=("1 month", "200 yr"),
            role=Role.PROPERTY,
        ),
    ] = None
    piles: Annotated[Piles, About("The soldier piles.")]
    lagging: Annotated[Lagging | None, About("Timber lagging.", role=Role.PROPERTY)] = None
    soils: Annotated[Soils, About("The soils above and below the excavation line.")]
    strata: Annotated[
        tuple[PileStratum, ...],
        Field(max_length=MOST_STRATA),
        About(
            "Further strata, from the top down. One that starts above the excavation line ends there, where the "
            "foundation soil starts."
        ),
    ] = ()
    strip_loads: Annotated[
        tuple[StripLoad, ...], Field(max_length=MAXIMUM_ROWS), About("Strip loads behind the wall.")
    ] = ()
    anchors: Annotated[
        tuple[Anchor, ...],
        Field(max_length=MAXIMUM_ROWS),
        About("Rows of anchors, in any order. A cantilever has none."),
    ] = ()
    staggered_anchors: Annotated[
        bool,
        About(
            "True where adjacent anchors in a row differ in inclination or length, to keep their bond zones apart. "
            "It is a credit.",
            role=Role.PROPERTY,
        ),
    ] = False
    overexcavation: Annotated[
        Value | None,
        Measure(
            FT,
            "h_o",
            "Depth of excavation below the top anchor before it is stressed.",
            least=0,
            usual=(0, "10 ft"),
            role=Role.PROPERTY,
        ),
    ] = None
    geotechnical: Annotated[PileGeotechnical, About("Values from the geotechnical report.")] = Field(
        default_factory=PileGeotechnical
    )
    methods: Annotated[Methods, About("Choices of method.", role=Role.PROPERTY)] = Field(default_factory=Methods)

    def problems(self) -> Iterator[tuple[str, str]]:
        yield from super().problems()
        excavation = self.height.value
        rows: dict[float, int] = {}
        for number, anchor in enumerate(self.anchors, start=1):
            path = f"anchors[{number}].depth"
            if at_least(anchor.depth, excavation):
                yield path, "is at or below the excavation line; depths are measured down from the top of the wall"
            elif (first := rows.setdefault(round(anchor.depth.value, 6), number)) != number:
                yield path, f"is the same as that of anchors[{first}]; give each row once"
        for number, stratum in enumerate(self.strata, start=1):
            if math.isclose(stratum.depth.value, excavation):
                yield f"strata[{number}].depth", "is at the excavation line, where soils.foundation starts"
        if self.geotechnical.total_load and not self.anchors:
            yield "geotechnical.total_load", "is spread as apparent pressure, which needs anchors"
        water = self.water_table
        if water and water.front_depth and falls_short(water.front_depth, water.depth):
            yield "water_table.front_depth", "puts the water higher in front than behind, which must not be relied on"


WALL = SoldierPileWall

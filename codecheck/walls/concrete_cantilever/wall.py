"""The concrete cantilever wall file."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from codecheck.plugin import (
    FT,
    About,
    Geotechnical,
    Measure,
    RetainingWall,
    Role,
    Value,
    at_least,
    default,
    exceeds,
    falls_short,
    if_stated,
)
from codecheck.walls.concrete_cantilever.loads import Barrier
from codecheck.walls.concrete_cantilever.members import Footing, Stem
from codecheck.walls.concrete_cantilever.soils import Soils
from codecheck.walls.reinforced_concrete import Concrete, ConcreteMethods, Steel


class Methods(ConcreteMethods):
    earth_pressure: Annotated[
        Literal["trial_wedge", "trial_wedge_coulomb", "rankine", "coulomb", "at_rest"],
        About("The method for lateral earth pressure. `trial_wedge` is in the Rankine condition."),
    ] = default("trial_wedge")
    passive_pressure: Annotated[
        Literal["rankine", "coulomb", "log_spiral"] | None,
        About("Where no coefficient is given. Without it, the log spiral; or above a toe slope, a smooth wedge."),
    ] = None


class ConcreteCantileverWall(RetainingWall):
    type: Literal["concrete_cantilever"]
    stem: Annotated[Stem, About("The stem.")]
    footing: Annotated[Footing, About("The footing, with its toe, heel and key.")]
    barrier: Annotated[Barrier | None, About("A traffic barrier fixed on top of the stem.")] = None
    frost_depth: Annotated[Value | None, Measure(FT, "d_frost", "Frost depth, on soil that heaves.", least=0)] = None
    concrete: Annotated[Concrete, About("The concrete.", role=Role.PROPERTY)] = Field(default_factory=Concrete)
    steel: Annotated[Steel, About("The reinforcing steel.", role=Role.PROPERTY)] = Field(default_factory=Steel)
    soils: Annotated[Soils, About("The two soils.")]
    geotechnical: Annotated[Geotechnical, About("Values from the geotechnical report.", role=Role.PROPERTY)] = Field(
        default_factory=Geotechnical
    )
    methods: Annotated[Methods, About("Choices among the methods that the code allows.", role=Role.PROPERTY)] = Field(
        default_factory=Methods
    )

    def problems(self) -> Iterator[tuple[str, str]]:
        yield from super().problems()
        stem, footing = self.stem, self.footing
        back = footing.toe.value + stem.base_thickness.value
        if exceeds(back, footing.width):
            yield "footing.toe", "and stem.base_thickness together are wider than the footing"
        lengths = {"toe": footing.toe.value, "heel": footing.width.value - back}
        for member in lengths:
            with if_stated():
                bars = getattr(footing, f"{member}_bars")
                if bars and (stop := bars.alternate_bars_stop_at) and at_least(stop, lengths[member]):
                    yield f"footing.{member}_bars.alternate_bars_stop_at", f"is not short of the end of the {member}"
        if footing.toe_cover >= stem.height - stem.freeboard:
            yield "footing.toe_cover", "reaches the level of the backfill, so the wall retains nothing"
        if self.barrier and (center := self.barrier.center_from_toe):
            front = back - stem.top_thickness.value if stem.battered_face == "front" else footing.toe.value
            if falls_short(center, front) or exceeds(center, front + stem.top_thickness):
                yield "barrier.center_from_toe", "is not over the top of the stem; an overhang is not covered"
        if water := self.water_table:
            if falls_short(water.depth, stem.freeboard):
                yield "water_table.depth", "is above the backfill; it is measured down from the top of the stem"
            if water.front_depth and falls_short(water.front_depth, water.depth):
                yield "water_table.front_depth", "puts the water higher in front than behind, which is not covered"


WALL = ConcreteCantileverWall

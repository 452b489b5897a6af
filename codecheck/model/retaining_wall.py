"""The site that every retaining wall stands on."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Annotated

from pydantic import Field

from codecheck.model.fields import About
from codecheck.model.ground import Backslope, ToeSlope
from codecheck.model.loads import Seismic, Traffic
from codecheck.model.overall_stability import OverallStability
from codecheck.model.soils import MOST_STRATA, Stratum, WaterTable
from codecheck.model.unstated import if_stated
from codecheck.model.wall import Wall


class RetainingWall(Wall):
    backslope: Annotated[Backslope | None, About("Ground that rises behind the wall. Level without it.")] = None
    toe_slope: Annotated[ToeSlope | None, About("Ground that falls away in front. Level without it.")] = None
    traffic: Annotated[Traffic | None, About("Traffic behind the wall.")] = None
    seismic: Annotated[Seismic | None, About("The design earthquake.")] = None
    water_table: Annotated[WaterTable | None, About("Groundwater. The site is dry without it.")] = None
    strata: Annotated[
        tuple[Stratum, ...],
        Field(max_length=MOST_STRATA),
        About("Further strata below the foundation soil, from the top down."),
    ] = ()
    overall_stability: Annotated[OverallStability | None, About("Overall stability. A manual item without it.")] = None

    def problems(self) -> Iterator[tuple[str, str]]:
        with if_stated():
            for number, (upper, lower) in enumerate(pairwise(self.strata), start=2):
                if lower.depth <= upper.depth:
                    yield f"strata[{number}].depth", "is not below the stratum before it; list strata from the top down"

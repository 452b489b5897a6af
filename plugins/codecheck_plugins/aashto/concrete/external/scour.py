"""Article 11.6.3.5: ground in front of the wall that scour, frost or excavation may remove.

The wall is checked with that ground removed, except that bearing keeps its weight. Two rechecks cover the opposite.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated

from codecheck.plugin import (
    FT,
    KIP_PER_FT,
    KSF,
    Check,
    ChecksNamed,
    Force,
    NotApplicable,
    Recheck,
    Traffic,
    Value,
    WaterTable,
    at_most,
    check,
    least,
    path_of,
    quantity,
    step,
)
from codecheck.walls.concrete_cantilever.analysis import WaterLevels
from codecheck.walls.concrete_cantilever.members import Footing, Stem
from codecheck.walls.concrete_cantilever.soils import Soils
from codecheck_plugins.aashto.absent_loads import GROUNDWATER, live_loads, worst_with
from codecheck_plugins.aashto.concrete.geometry import batter_offset
from codecheck_plugins.aashto.concrete.loads.water import head_over, saturated
from codecheck_plugins.aashto.earth_pressure.coefficients import WATER
from codecheck_plugins.aashto.footing.absent_loads import traffic_behind_base

_WORSE_WITH_GROUND = ("eccentricity", "bearing", "sliding", "backward_*", "toe_*", "heel_*", "*key_*", "coefficient_*")


@dataclass(frozen=True)
class RemovableSoil:
    """Its pressure on the toe and its weight, both net of any water that takes its place."""

    depth: Value
    pressure: Value
    weight: Value
    x: Value


@quantity("11.6.3.5", "Soil over the toe that may be removed")
def removable_soil(
    lost_depth: Value, stem: Stem, footing: Footing, soils: Soils, water_levels: WaterLevels | None
) -> RemovableSoil:
    soil, cover, toe = soils.retained, footing.toe_cover, footing.toe
    lean = batter_offset(stem, "front", cover)
    if at_most(least(lost_depth, cover), 0) or (toe <= 0 and lean is None):
        raise NotApplicable("No soil over the toe is disregarded.")
    depth = step("d_r", least(lost_depth, cover), FT)
    left, pressure = cover - depth, soil.unit_weight * depth
    if water_levels and (head := head_over(footing.thickness + left, water_levels.front)):
        pressure -= (soil.unit_weight + WATER - saturated(soil)) * least(head, depth)
    pressure = step("q_r", pressure, KSF)
    weight, moment = pressure * toe, pressure * toe**2 / 2
    if lean:  # The soil on a battered face is a triangle, of which a smaller one remains.
        on_batter = soil.unit_weight * lean * cover / 2
        weight += on_batter * (1 - (left / cover) ** 2)
        moment += on_batter * (toe * (1 - (left / cover) ** 2) + lean / 3 * (1 - (left / cover) ** 3))
    weight = step("W_r", weight, KIP_PER_FT)
    return RemovableSoil(depth, pressure, weight, step("x_r", moment / weight if lean else toe / 2, FT))


@quantity("11.6.3.5", "Weight that is removed from the toe", adds_to="external_forces")
def removable_forces(removable_soil: RemovableSoil) -> list[Force]:
    weight, x = removable_soil.weight, removable_soil.x
    return [
        Force("Disregarded soil on the toe, deducted", "EV", "vertical", -weight, x),
        Force("Disregarded soil on the toe", "EV", "vertical", weight, x, transient=True),
    ]


def _worst(
    recheck: Recheck, instead: Mapping[str, Value | float], case: str, traffic: Traffic | None, water: WaterTable | None
) -> Check:
    """The ground may be there or gone whether or not the traffic and the groundwater are."""
    loads = [*live_loads(traffic, ()), *([GROUNDWATER] if water else [])]
    return worst_with(recheck, instead, case, loads, traffic_behind_base(recheck, traffic))


@check("11.6.3.5", "The wall with the disregarded ground in place", resistance=False)
def ground_in_place(
    recheck: Annotated[Recheck, ChecksNamed(*_WORSE_WITH_GROUND)],
    lost_depth: Value,
    footing: Footing,
    traffic: Traffic | None,
    water_table: WaterTable | None,
) -> Check:
    """That ground loads the heel and the key, and raises the yield acceleration."""
    if lost_depth <= 0:
        raise NotApplicable("No ground in front is disregarded.")
    in_place = {path_of(footing, "disregarded_depth"): 0.0}
    return _worst(recheck, in_place, "with the disregarded ground in place", traffic, water_table)


@check("11.6.3.5", "Bearing with the disregarded ground removed", resistance=False)
def ground_removed(
    recheck: Annotated[Recheck, ChecksNamed("bearing", "settlement")],
    removable_soil: RemovableSoil,
    lost_depth: Value,
    footing: Footing,
    traffic: Traffic | None,
    water_table: WaterTable | None,
) -> Check:
    """Less weight on the toe can reduce the effective width by more than it reduces the load."""
    removed = {
        path_of(footing, "toe_cover"): footing.toe_cover - removable_soil.depth,
        path_of(footing, "disregarded_depth"): lost_depth - removable_soil.depth,
    }
    return _worst(recheck, removed, "with the disregarded ground removed", traffic, water_table)

"""The loads along the stem and along the key."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from codecheck.plugin import (
    COLLISION,
    FT,
    LRFD,
    SEISMIC,
    Combination,
    NotApplicable,
    Value,
    note,
    quantity,
    required,
    step,
)
from codecheck.walls.concrete_cantilever.analysis import WaterLevels
from codecheck.walls.concrete_cantilever.loads import Barrier
from codecheck.walls.concrete_cantilever.members import Footing, Key, Stem
from codecheck.walls.reinforced_concrete import Concrete
from codecheck_plugins.aashto.concrete.external.passive_zone import PassivePressure
from codecheck_plugins.aashto.concrete.loads.collision import ImpactDistribution
from codecheck_plugins.aashto.concrete.loads.planes import Thrust
from codecheck_plugins.aashto.concrete.loads.water import head_over
from codecheck_plugins.aashto.concrete.seismic.forces import concurrent_fraction
from codecheck_plugins.aashto.earth_pressure.coefficients import WATER
from codecheck_plugins.aashto.reinforced_concrete.loading import Impact, Load, Loading, PointLoad, Pressure


class UnfactoredLoad(NamedTuple):
    """An unfactored load on a member, with its kind, such as "EH"."""

    kind: str
    load: Load
    transient: bool = False


def factored(applied: Iterable[UnfactoredLoad], combination: Combination, direction: str) -> tuple[Load, ...]:
    found = ((each.load, combination.factor(each.kind, direction)) for each in applied)
    return tuple(load.scaled(factor) for load, factor in found if factor)


def _pressure_of(thrust: Thrust) -> UnfactoredLoad:
    mean = thrust.horizontal / thrust.height
    near, far = (mean, mean) if thrust.uniform else (2 * thrust.horizontal / thrust.height, None)
    return UnfactoredLoad(thrust.load, Pressure(thrust.name, near, far, thrust.height))


@quantity("3.11.3", "Water on the front of the stem", adds_to="stem_loads")
def stem_front_water(water_levels: WaterLevels, footing: Footing) -> UnfactoredLoad:
    head = head_over(footing.thickness, water_levels.front)
    if head is None:
        raise NotApplicable("No water stands against the front of the stem.")
    return UnfactoredLoad("WA", Pressure("Water in front", -WATER * head, None, step("h", head, FT)))


@quantity("11.6.5.1", "Inertia of the stem and barrier", limit_states=SEISMIC, adds_to="stem_loads")
def stem_inertia(
    horizontal_coefficient: Value, stem: Stem, concrete: Concrete, barrier: Barrier | None, combination: Combination
) -> list[UnfactoredLoad]:
    """The inertia of the soil over the heel is already included in the wedge behind the stem."""
    acting = concurrent_fraction("P_IR", combination) * horizontal_coefficient
    near, far = (acting * concrete.unit_weight * each for each in (stem.base_thickness, stem.top_thickness))
    loads: list[Load] = [Pressure("Inertia of the stem", near, far, stem.height)]
    if barrier:
        loads.append(PointLoad("Inertia of the barrier", acting * barrier.weight, stem.height + barrier.height / 2))
    return [UnfactoredLoad("EQ", load) for load in loads]


@quantity("A13.2", "Vehicle impact on the stem", limit_states=COLLISION, adds_to="stem_loads")
def stem_collision(barrier: Barrier, stem: Stem, collision_spread: ImpactDistribution) -> UnfactoredLoad:
    height = step("y_CT", stem.height + barrier.height, FT)
    return UnfactoredLoad("CT", Impact("Collision", required(barrier.collision_load), height, collision_spread))


@quantity("3.4.1", "Stem: factored loads", limit_states=LRFD)
def stem_loading(
    stem_thrusts: Sequence[Thrust], stem_loads: Sequence[UnfactoredLoad], stem: Stem, combination: Combination
) -> Loading:
    """The axial load and the soil in front of the stem are favorable, and are neglected."""
    applied = [*map(_pressure_of, stem_thrusts), *stem_loads]
    return Loading(stem.height, factored(applied, combination, "horizontal")).named()


@quantity("3.11.5.4", "Key: factored loads", limit_states=LRFD, standing="unverified")
def key_loading(shear_key: Key, passive_pressure: PassivePressure, combination: Combination) -> Loading:
    note("The key takes the whole passive pressure on its face, factored as an earth load.")
    zone = passive_pressure.zone
    near, far = passive_pressure.at(zone.base), passive_pressure.at(zone.bottom)
    applied = [UnfactoredLoad("EH", Pressure("Passive pressure", near, far, shear_key.depth))]
    return Loading(shear_key.depth, factored(applied, combination, "horizontal")).named()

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
from codecheck_plugins.aashto.concrete.loads.collision import Spread
from codecheck_plugins.aashto.concrete.loads.planes import Thrust
from codecheck_plugins.aashto.concrete.loads.water import head_over
from codecheck_plugins.aashto.concrete.seismic.forces import share_of
from codecheck_plugins.aashto.earth_pressure.coefficients import WATER
from codecheck_plugins.aashto.reinforced_concrete.loading import Impact, Load, Loading, PointLoad, Pressure


class Applied(NamedTuple):
    """An unfactored load on a member, with its kind, such as "EH"."""

    kind: str
    load: Load
    transient: bool = False


def factored(applied: Iterable[Applied], combination: Combination, direction: str) -> tuple[Load, ...]:
    found = ((each.load, combination.factor(each.kind, direction)) for each in applied)
    return tuple(load.scaled(factor) for load, factor in found if factor)


def _pressure_of(thrust: Thrust) -> Applied:
    mean = thrust.horizontal / thrust.height
    near, far = (mean, mean) if thrust.uniform else (2 * thrust.horizontal / thrust.height, None)
    return Applied(thrust.load, Pressure(thrust.name, near, far, thrust.height))


@quantity("3.11.3", "Water on the front of the stem", adds_to="stem_loads")
def stem_front_water(water_levels: WaterLevels, footing: Footing) -> Applied:
    head = head_over(footing.thickness, water_levels.front)
    if head is None:
        raise NotApplicable("No water stands against the front of the stem.")
    return Applied("WA", Pressure("Water in front", -WATER * head, None, step("h", head, FT)))


@quantity("11.6.5.1", "Inertia of the stem and barrier", limit_states=SEISMIC, adds_to="stem_loads")
def stem_inertia(
    horizontal_coefficient: Value, stem: Stem, concrete: Concrete, barrier: Barrier | None, combination: Combination
) -> list[Applied]:
    """The soil over the heel is left out: the wedge behind the stem already holds its inertia."""
    acting = share_of("P_IR", combination) * horizontal_coefficient
    near, far = (acting * concrete.unit_weight * each for each in (stem.base_thickness, stem.top_thickness))
    loads: list[Load] = [Pressure("Inertia of the stem", near, far, stem.height)]
    if barrier:
        loads.append(PointLoad("Inertia of the barrier", acting * barrier.weight, stem.height + barrier.height / 2))
    return [Applied("EQ", load) for load in loads]


@quantity("A13.2", "The collision on the stem", limit_states=COLLISION, adds_to="stem_loads")
def stem_collision(barrier: Barrier, stem: Stem, collision_spread: Spread) -> Applied:
    height = step("y_CT", stem.height + barrier.height, FT)
    return Applied("CT", Impact("Collision", required(barrier.collision_load), height, collision_spread))


@quantity("3.4.1", "Stem: factored loads", limit_states=LRFD)
def stem_loading(
    stem_thrusts: Sequence[Thrust], stem_loads: Sequence[Applied], stem: Stem, combination: Combination
) -> Loading:
    """The stem's axial load and the soil in front of it, which both help, are left out."""
    applied = [*map(_pressure_of, stem_thrusts), *stem_loads]
    return Loading(stem.height, factored(applied, combination, "horizontal")).named()


@quantity("3.11.5.4", "Key: factored loads", limit_states=LRFD, standing="unverified")
def key_loading(shear_key: Key, passive_pressure: PassivePressure, combination: Combination) -> Loading:
    note("The key takes the whole passive pressure on its face, factored as an earth load.")
    zone = passive_pressure.zone
    near, far = passive_pressure.at(zone.base), passive_pressure.at(zone.bottom)
    applied = [Applied("EH", Pressure("Passive pressure", near, far, shear_key.depth))]
    return Loading(shear_key.depth, factored(applied, combination, "horizontal")).named()

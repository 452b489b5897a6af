"""Article 11.10.10.1: a heavy slab or footing on the active zone moves its boundary to the slab's back edge."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from codecheck.plugin import (
    FT,
    Credit,
    NotApplicable,
    Parameters,
    Value,
    at_least,
    at_most,
    falls_short,
    path_of,
    quantity,
    step,
    take_credit,
)
from codecheck.walls.mse.loads import ConcentratedLoad
from codecheck.walls.mse.reinforcement import Reinforcement
from codecheck_plugins.aashto.earth_pressure.backslope import BackslopeShape

UNIFORM_SLAB = Credit(
    "slab_as_uniform_surcharge",
    "Heavy dead load that covers the reinforcement, taken as a flexible surcharge",
    without="the active zone extended to the back edge of the load",
)


@dataclass(frozen=True)
class Slabs:
    """The heavy dead loads from the facing backward, on a wall whose layers are `length` long."""

    loads: Sequence[ConcentratedLoad]
    length: Value
    height: Value
    slope: BackslopeShape | None

    def ground(self, distance: Value) -> Value:
        """The height of the ground above the base."""
        return self.height + self.slope.rise(distance) if self.slope else self.height

    def back_edge(self, zone_width: Callable[[Value], Value]) -> Value | None:
        """The rearmost edge of the loads that begin on the active zone, whose width at a load is `zone_width`.

        A load that adjoins one of them counts too, so that dividing a slab into parts changes nothing.
        """
        back: Value | None = None
        for load in self.loads:
            if not (falls_short(load.offset, zone_width(load.offset)) or (back and at_most(load.offset, back))):
                continue
            edge = load.offset + load.width
            reason = f"{path_of(load)} begins on the active zone and reaches the end of the reinforcement."
            if at_least(edge, self.length) and take_credit(UNIFORM_SLAB, reason):
                continue
            if back is None or edge > back:
                back = step("x_slab", edge, FT, f"back edge of {load.name or path_of(load)}")
        return back


def _is_heavy(load: ConcentratedLoad, mse_slab: Parameters) -> bool:
    """A line or point load has no back edge."""
    weight = load.vertical or (load.vertical_force and load.length and load.vertical_force / load.length)
    if load.kind != "dead" or weight is None or load.width <= 0:
        return False
    return at_least(weight / load.width, mse_slab.heavy_from)


@quantity("11.10.10.1", "Heavy slabs and footings on the wall", standing="unverified")
def surcharge_slabs(
    concentrated_loads: tuple[ConcentratedLoad, ...],
    reinforcement: Reinforcement,
    height: Value,
    backslope_shape: BackslopeShape | None,
    mse_slab: Parameters,
) -> Slabs:
    heavy = sorted(
        (each for each in concentrated_loads if _is_heavy(each, mse_slab)), key=lambda each: each.offset.value
    )
    if not heavy:
        raise NotApplicable("The wall carries no heavy slab or footing.")
    return Slabs(heavy, reinforcement.effective_length, height, backslope_shape)

"""Articles 3.11.6.3 and 11.10.10.1: concentrated loads, spread at 2V:1H and as a triangle of horizontal stress."""

from dataclasses import dataclass

from codecheck.plugin import (
    FT,
    NotApplicable,
    Unstable,
    Value,
    constant,
    degrees,
    path_of,
    quantity,
    step,
    tan,
)
from codecheck.walls.mse.loads import Barrier, ConcentratedLoad
from codecheck_plugins.aashto.mse.loads.uniform_surcharges import AFTER_CONSTRUCTION, EVERY_STATE


@dataclass(frozen=True)
class LocalLoad:
    """A load on the ground, from `front` over its effective `width`.

    `vertical` is per length of wall; for a footing or a point it is the whole force, on a `length` of wall.
    """

    name: str
    load: str
    front: Value
    width: Value
    vertical: Value | None = None
    horizontal: Value | None = None
    length: Value | None = None
    path: str = ""  # in the wall file

    @property
    def live(self) -> bool:
        return self.load == "LS"

    @property
    def may_be_absent(self) -> bool:
        """A live load is transient, and an isolated footing or point load does not stabilize the wall beside it."""
        return self.live or self.length is not None

    @property
    def bears_on_a_line(self) -> bool:
        return self.vertical is not None and (self.width <= 0 or (self.length is not None and self.length <= 0))

    def spread(self, depth: Value, limit: Value | None = None) -> Value:
        """The width of its 2V:1H distribution, which is cut off at the facing or at a plane `limit` behind it."""
        clear = self.front - limit if limit else self.front
        return self.width + depth if depth.value <= 2 * clear.value else self.width + depth / 2 + clear

    def stress(self, depth: Value, limit: Value | None = None) -> Value:
        assert self.vertical
        area = self.spread(depth, limit)
        if self.length:
            area = area**2 if self.length <= 0 and self.width <= 0 else area * (self.length + depth)
        if area <= 0:
            raise Unstable(f"{self.name} bears on no area; give its width and length.")
        return self.vertical / area

    def per_length(self, depth: Value) -> Value:
        assert self.vertical
        return self.vertical / (self.length + depth) if self.length else self.vertical


def horizontal_reach(back: Value, friction: Value) -> Value:
    """The depth over which a horizontal load spreads, from the back of its footing."""
    return back * tan(degrees(45) + friction / 2)


def share_of_triangle(top: Value, bottom: Value, reach: Value) -> Value | None:
    """The share of a triangular stress, greatest at the top and zero at `reach`, that lies between two depths."""
    if top >= reach:
        return None
    above = (1 - top / reach) ** 2 if top > 0 else constant(1)
    return above - (1 - bottom / reach) ** 2 if bottom < reach else above


@quantity("3.11.6.3", "Concentrated loads", limit_states=EVERY_STATE, adds_to="patch_loads", standing="unverified")
def concentrated_patches(concentrated_loads: tuple[ConcentratedLoad, ...]) -> list[LocalLoad]:
    if not concentrated_loads:
        raise NotApplicable("The wall carries no concentrated load.")
    return [
        LocalLoad(
            each.name or f"Load {number}",
            "LS" if each.kind == "live" else "ES",
            each.offset,
            step("b′_f", each.width - 2 * each.eccentricity, FT) if each.eccentricity else each.width,
            each.vertical or each.vertical_force,
            each.horizontal,
            (each.length or constant(0, FT)) if each.vertical_force else None,
            path_of(each),
        )
        for number, each in enumerate(concentrated_loads, start=1)
    ]


@quantity("11.10.10.1", "Weight of the barrier", limit_states=AFTER_CONSTRUCTION, adds_to="patch_loads")
def barrier_patch(barrier: Barrier | None) -> LocalLoad:
    if barrier is None or barrier.weight is None:
        raise NotApplicable("No barrier's weight is given.")
    return LocalLoad("Barrier", "DC", barrier.offset, barrier.width, barrier.weight)

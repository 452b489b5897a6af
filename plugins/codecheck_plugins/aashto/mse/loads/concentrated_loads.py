"""Articles 3.11.6.3 and 11.10.10.1: concentrated loads, spread at 2V:1H and as a triangle of horizontal stress."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from codecheck.plugin import (
    FT,
    KIP_PER_FT,
    KSF,
    Force,
    NotApplicable,
    Unstable,
    Value,
    constant,
    degrees,
    greatest,
    least,
    quantity,
    step,
    tan,
)
from codecheck.walls.mse.loads import Barrier, ConcentratedLoad
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.mse.external.force_distribution import DistributedForce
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

    @property
    def live(self) -> bool:
        return self.load == "LS"

    @property
    def may_be_absent(self) -> bool:
        """A live load goes away, and a footing or a point does not hold down the wall beside it."""
        return self.live or self.length is not None

    @property
    def bears_on_a_line(self) -> bool:
        return self.vertical is not None and (self.width <= 0 or (self.length is not None and self.length <= 0))

    def spread(self, depth: Value, limit: Value | None = None) -> Value:
        """The width that it acts on, which stops growing forward at the facing or at a plane `limit` behind that."""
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
    """The share of a triangular stress, greatest at the top and nil at `reach`, that lies between two depths."""
    if top >= reach:
        return None
    above = (1 - top / reach) ** 2 if top > 0 else constant(1)
    return above - (1 - bottom / reach) ** 2 if bottom < reach else above


def horizontal_arm(front: Value, width: Value, soils: Soils, height: Value, base_width: Value) -> Value | None:
    """Where a horizontal load acts on the reinforced zone; None for one behind the active wedge."""
    friction = soils.retained.friction_angle
    if front > base_width + height * tan(degrees(45) - friction / 2):
        return None
    back = front + width - base_width if front > base_width else front + width
    return height - least(step("l_2", horizontal_reach(back, friction), FT), height) / 3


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
        )
        for number, each in enumerate(concentrated_loads, start=1)
    ]


@quantity("11.10.10.1", "Weight of the barrier", limit_states=AFTER_CONSTRUCTION, adds_to="patch_loads")
def barrier_patch(barrier: Barrier | None) -> LocalLoad:
    if barrier is None or barrier.weight is None:
        raise NotApplicable("No barrier's weight is given.")
    return LocalLoad("Barrier", "DC", barrier.offset, barrier.width, barrier.weight)


def _weights(patch: LocalLoad, weight: Value, arm: Value, base_width: Value) -> Iterator[Force]:
    """A load that may be absent must not help. At the back it would ease bearing, so it goes no further than midway.

    In front of the middle third it can tip the wall past the strictest limit, so its moment about that point counts
    even where its weight does not.
    """
    absent = patch.may_be_absent
    if absent and arm < base_width / 3:
        tipping = f"{patch.name}, tipping"
        yield Force(tipping, patch.load, "vertical", weight, arm)
        yield Force(tipping, patch.load, "vertical", -weight, base_width / 3)
        arm = base_width / 3
    yield Force(patch.name, patch.load, "vertical", weight, least(arm, base_width / 2) if absent else arm, absent)


def vertical_load_forces(patch: LocalLoad, coefficient: Value, height: Value, base_width: Value) -> Iterator[Force]:
    """The part on the reinforced zone weighs on it, and the part behind pushes on its back."""
    behind = greatest(patch.front + patch.width - base_width, 0)
    share: Value = constant(1)
    if patch.front < base_width:
        weight, on_top = patch.per_length(height), patch.width
        if behind > 0:
            on_top, share = base_width - patch.front, behind / patch.width
            weight *= on_top / patch.width
        weight = step("V_c", weight, KIP_PER_FT, patch.name)
        yield from _weights(patch, weight, patch.front + on_top / 2, base_width)
        if behind <= 0:
            return
        patch = LocalLoad(patch.name, patch.load, base_width, behind, patch.vertical, None, patch.length)
    start = step("z_2", 2 * (patch.front - base_width), FT, "where the spread reaches the reinforced zone")
    if start < height:
        # The stress falls off in a curve below this chord.
        top = step("σ_top", share * coefficient * patch.stress(start, base_width), KSF)
        bottom = step("σ_bot", share * coefficient * patch.stress(height, base_width), KSF)
        thrust = step("F_p", (top + bottom) / 2 * (height - start), KIP_PER_FT, patch.name)
        arm = (height - start) * (2 * top + bottom) / (3 * (top + bottom))
        yield DistributedForce(patch.name, patch.load, "horizontal", thrust, arm, centroid=arm, top=height - start)


@quantity("11.10.10.1", "Forces of concentrated loads", limit_states=EVERY_STATE, adds_to="external_forces")
def patch_forces(
    patch_loads: Sequence[LocalLoad], active_coefficient: Value, soils: Soils, thrust_height: Value, base_width: Value
) -> list[Force]:
    if not patch_loads:
        raise NotApplicable("The wall carries no concentrated load.")
    forces: list[Force] = []
    for each in patch_loads:
        if each.vertical:
            forces += vertical_load_forces(each, active_coefficient, thrust_height, base_width)
        if each.horizontal and (arm := horizontal_arm(each.front, each.width, soils, thrust_height, base_width)):
            forces.append(Force(each.name, each.load, "horizontal", each.horizontal, arm))
    return forces

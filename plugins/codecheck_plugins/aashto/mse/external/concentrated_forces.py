"""Article 11.10.10.1: the forces that concentrated loads put on the reinforced zone, for external stability."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from codecheck.plugin import (
    FT,
    KIP_PER_FT,
    KSF,
    Force,
    MissingInput,
    NotApplicable,
    Value,
    at_most,
    constant,
    greatest,
    least,
    ln,
    note,
    quantity,
    step,
    tan,
)
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.earth_pressure.backslope import BackslopeShape
from codecheck_plugins.aashto.mse.external.force_distribution import DistributedForce
from codecheck_plugins.aashto.mse.loads.concentrated_loads import LocalLoad, horizontal_reach
from codecheck_plugins.aashto.mse.loads.uniform_surcharges import EVERY_STATE


@dataclass(frozen=True)
class RetainedSoil:
    """The soil behind a reinforced zone of width `base_width`, through which concentrated loads push on that zone."""

    base_width: Value
    friction_angle: Value
    backslope: BackslopeShape | None
    thrust_angle: Value | None

    def rise_to(self, distance: Value) -> Value | None:
        """How much higher the ground is at a distance from the facing than at the back of the reinforced zone."""
        if self.backslope is None or distance <= self.base_width or self.backslope.crest_within(self.base_width):
            return None
        return step("Δh", self.backslope.rise(distance) - self.backslope.rise(self.base_width), FT)

    def is_on_active_wedge(self, distance: Value, height: Value) -> bool:
        """Rankine's wedge from the heel, which a backslope makes both flatter and taller."""
        friction = self.friction_angle.value
        slope = min(float(self.thrust_angle or 0), friction)
        flattening = math.asin(math.sin(slope) / math.sin(friction)) - slope if slope else 0
        ground = height.value + float(self.rise_to(distance) or 0)
        return at_most(
            distance.value - self.base_width.value, ground / math.tan((math.pi / 2 + friction - flattening) / 2)
        )


def horizontal_arm(front: Value, width: Value, soil: RetainedSoil, height: Value) -> Value | None:
    """The height at which a horizontal load acts on the reinforced zone, or None for one behind the active wedge."""
    if not soil.is_on_active_wedge(front, height):
        return None
    back = front + width - soil.base_width if front > soil.base_width else front + width
    return height - least(step("l_2", horizontal_reach(back, soil.friction_angle), FT), height) / 3


def _weights(load: LocalLoad, weight: Value, arm: Value, base_width: Value) -> Iterator[Force]:
    """A load that may be absent is never favorable, so for bearing it is placed no farther back than the center.

    In front of the middle third it increases the eccentricity, so its moment about that point counts even where its
    weight does not.
    """
    absent = load.may_be_absent
    if absent and arm < base_width / 3:
        tipping = f"{load.name}, tipping"
        yield Force(tipping, load.load, "vertical", weight, arm)
        yield Force(tipping, load.load, "vertical", -weight, base_width / 3)
        arm = base_width / 3
    yield Force(load.name, load.load, "vertical", weight, least(arm, base_width / 2) if absent else arm, absent)


def vertical_load_forces(load: LocalLoad, coefficient: Value, height: Value, soil: RetainedSoil) -> Iterator[Force]:
    """The part of a load that is on the reinforced zone adds weight, and the part behind it adds lateral pressure."""
    base_width = soil.base_width
    behind = greatest(load.front + load.width - base_width, 0)
    share: Value = constant(1)
    if load.front < base_width:
        weight, on_top = load.per_length(height), load.width
        if behind > 0:
            on_top, share = base_width - load.front, behind / load.width
            weight *= on_top / load.width
        weight = step("V_c", weight, KIP_PER_FT, load.name)
        yield from _weights(load, weight, load.front + on_top / 2, base_width)
        if behind <= 0:
            return
        load = replace(load, front=base_width, width=behind)
    yield from _lateral_force(load, share, coefficient, height, soil)


def _thrust_limit(load: LocalLoad, coefficient: Value, start: Value, end: Value, soil: RetainedSoil) -> Value | None:
    """The 2V:1H stress next to a line load is unbounded, but no wedge of soil can push with more than P cot ϕ.

    A load that has a width keeps at least the integral of its 2V:1H stress.
    """
    if soil.friction_angle <= 0:
        return None
    ratio = 1 / tan(soil.friction_angle)
    if load.width > 0:
        widening = load.spread(end, soil.base_width) / load.spread(start, soil.base_width)
        ratio = greatest(ratio, 2 * coefficient * ln(widening))
    return ratio * load.per_length(start)


def _lateral_force(
    load: LocalLoad, share: Value, coefficient: Value, height: Value, soil: RetainedSoil
) -> Iterator[Force]:
    """Of a `share` of a load behind the reinforced zone. Depths are measured from the ground under the load."""
    rise, clear = soil.rise_to(load.front), load.front - soil.base_width
    start = step(
        "z_2", greatest(2 * clear, rise) if rise else 2 * clear, FT, "where the load reaches the reinforced zone"
    )
    end = height + rise if rise else height
    if start >= end:
        return
    if load.length and load.length + start <= 0:
        reason = "A point load at the back of the reinforced zone needs the size of its footing."
        raise MissingInput(f"{load.path}.length", reason=reason)
    loaded_height = end - start
    limit = _thrust_limit(load, coefficient, start, end, soil)
    limit = limit and share * limit
    if limit and load.spread(start, soil.base_width) <= 0:
        thrust, arm = limit, loaded_height
    else:
        # The true distribution curves below this trapezoid.
        top = step("σ_top", share * coefficient * load.stress(start, soil.base_width), KSF)
        bottom = step("σ_bot", share * coefficient * load.stress(end, soil.base_width), KSF)
        thrust, arm = (top + bottom) / 2 * loaded_height, loaded_height * (2 * top + bottom) / (3 * (top + bottom))
        if limit and thrust > limit:
            thrust, arm = limit, least(arm * thrust / limit, loaded_height)
    if thrust is limit:
        note(f"{load.name} is close behind the reinforced zone. A trapezoid would overstate its lateral force.")
    thrust = step("F_p", thrust, KIP_PER_FT, load.name)
    yield DistributedForce(load.name, load.load, "horizontal", thrust, arm, centroid=arm, top=loaded_height)


@quantity("11.10.10.1", "Forces of concentrated loads", limit_states=EVERY_STATE, adds_to="external_forces")
def patch_forces(
    patch_loads: Sequence[LocalLoad],
    active_coefficient: Value,
    soils: Soils,
    thrust_height: Value,
    base_width: Value,
    backslope_shape: BackslopeShape | None,
    thrust_angle: Value | None,
) -> list[Force]:
    if not patch_loads:
        raise NotApplicable("The wall carries no concentrated load.")
    soil = RetainedSoil(base_width, soils.retained.friction_angle, backslope_shape, thrust_angle)
    forces: list[Force] = []
    for each in patch_loads:
        if each.vertical:
            forces += vertical_load_forces(each, active_coefficient, thrust_height, soil)
        if each.horizontal and (arm := horizontal_arm(each.front, each.width, soil, thrust_height)):
            forces.append(Force(each.name, each.load, "horizontal", each.horizontal, arm))
    return forces

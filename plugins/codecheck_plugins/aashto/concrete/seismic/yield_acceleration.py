"""Appendix A11.5: the yield acceleration, at which the wall begins to slide."""

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Annotated

from codecheck.mechanics.search import root
from codecheck.plugin import (
    KIP_PER_FT,
    NUMBER,
    Force,
    From,
    NotCovered,
    Parameters,
    Unstable,
    Value,
    constant,
    note,
    quantity,
    solved,
    step,
    total,
    unrecorded,
)
from codecheck.walls.concrete_cantilever.analysis import Plane, WaterLevels, Weight
from codecheck.walls.concrete_cantilever.soils import Soils
from codecheck.walls.concrete_cantilever.wall import Methods
from codecheck_plugins.aashto.concrete.external.deep_key import KeyBlock
from codecheck_plugins.aashto.concrete.loads.live_load_surcharge import distant_surcharge, thrust_from_surcharge
from codecheck_plugins.aashto.concrete.loads.planes import find_critical_wedge
from codecheck_plugins.aashto.concrete.seismic.forces import (
    require_seismic_scope,
    seismic_backfill,
    traffic_thrust_ratio,
)
from codecheck_plugins.aashto.earth_pressure.coefficients import tilted_passive_ratio
from codecheck_plugins.aashto.footing.combinations import Resultant
from codecheck_plugins.aashto.footing.sliding import resistance_of_clay

# No earthquake in a wall file is stronger than this, so the search for the yield acceleration may stop here.
_MAXIMUM_ACCELERATION = 4.0


@quantity("A11.5", "Vertical and horizontal loads other than the backfill's thrust")
def steady_loads(external_forces: Sequence[Force], load_factor: Parameters) -> tuple[Value, Value]:
    """Unfactored, with the share of the traffic's thrust that acts in an earthquake."""

    def summed(direction: str) -> Value:
        forces = [each for each in external_forces if each.direction == direction and not each.load.startswith("EH")]
        return total(_at_extreme_event(each, load_factor) for each in forces if not each.transient)

    return step("V_0", summed("vertical"), KIP_PER_FT), step("H_0", summed("horizontal"), KIP_PER_FT)


def _at_extreme_event(force: Force, load_factor: Parameters) -> Value:
    return load_factor.concrete_seismic_traffic * force.size if force.load == "LS" else force.size


def _static_moment(forces: Sequence[Force], load_factor: Parameters) -> float:
    """About the toe, and positive where it holds the wall up."""
    signs = {"vertical": 1, "horizontal": -1}
    lasting = (each for each in forces if not each.transient)
    return sum(signs[each.direction] * (_at_extreme_event(each, load_factor) * each.arm).value for each in lasting)


def _undrained_resistance(vertical: float, moment: float, width: Value, strength: Value, stress_share: Value) -> float:
    """It decreases with the width in contact, and is zero once the wall overturns."""
    loads = Resultant(constant(vertical), constant(0), constant(moment), constant(0))
    with unrecorded(), suppress(Unstable):
        return resistance_of_clay(loads, width, strength, stress_share).value
    return 0.0


def _remaining_passive_fraction(soils: Soils, design: Value, acceleration: float) -> float:
    """The share of the design earthquake's passive force that remains in a stronger one. A given force is kept."""
    soil = soils.foundation
    if acceleration <= design.value or soil.seismic_passive_coefficient:
        return 1.0
    if math.atan(acceleration) >= soil.friction_angle.value:
        return 0.0
    now, designed = (tilted_passive_ratio(soil.friction_angle, constant(math.atan(k))) for k in (acceleration, design))
    return now.value / designed.value


@quantity("A11.5", "Yield acceleration", "k_y")
def yield_acceleration(
    horizontal_coefficient: Value,
    active_thrust: Value,
    buoyant_relief: Value | None,
    steady_loads: tuple[Value, Value],
    weights: Sequence[Weight],
    plane: Plane,
    active_thrust_angle: Value,
    water_levels: WaterLevels | None,
    base_friction: Value,
    passive: Annotated[Value | None, From("passive_force", limit_state="seismic")],
    soils: Soils,
    methods: Methods,
    external_forces: Sequence[Force],
    base_width: Value,
    clay_sliding: Parameters,
    undrained_passive: Annotated[Value | None, From("undrained_passive_resistance", limit_state="seismic")],
    traffic_pressure: Value | None,
    traffic_edge: Value | None,
    traffic_reach: Value | None,
    load_factor: Parameters,
    base_depth: Value,
    soil_block: KeyBlock | None,
) -> Value:
    """The acceleration at which the full seismic earth force and inertia equal the sliding resistance.

    A clay gives the lesser of its drained and its undrained resistance.
    """
    require_seismic_scope(methods, water_levels, base_depth)
    clay = soils.foundation.undrained_strength
    if clay:
        passive = undrained_passive
    if base_friction <= 0:
        raise NotCovered("The yield acceleration is covered only for a base that resists by friction.")
    fill, (down, outward) = seismic_backfill(plane, water_levels, soils), steady_loads
    weight = step("ΣW", total(each.size for each in weights), KIP_PER_FT)
    # A minimum fluid weight can hold the static thrust above the wedge's.
    static = active_thrust.value - float(buoyant_relief or 0)
    static_moment = _static_moment(external_forces, load_factor) if clay else 0.0
    across, along, height = math.cos(active_thrust_angle), math.sin(active_thrust_angle), plane.height.value
    distant = None
    if traffic_pressure and traffic_edge:
        distant = distant_surcharge(traffic_pressure, traffic_edge, traffic_reach, plane, methods)

    def seismic_traffic(acceleration: float, added_thrust: float) -> float:
        if traffic_pressure is None:
            return 0.0
        added = traffic_thrust_ratio(traffic_pressure, plane, soils).value * added_thrust
        if distant:
            added = min(added, thrust_from_surcharge(fill, distant, active_thrust_angle, acceleration))
        return load_factor.concrete_seismic_traffic.value * added

    def reserve(acceleration: float) -> float:
        thrust = max(find_critical_wedge(fill, active_thrust_angle, acceleration).thrust, static)
        traffic, vertical = seismic_traffic(acceleration, thrust - static), down.value + thrust * along
        resisting = base_friction.value * (vertical + (soil_block.effective_weight.value if soil_block else 0))
        if clay:
            moment = static_moment + (thrust - static) * (along * plane.x.value - across * height / 3)
            moment -= traffic * height / 2 + acceleration * sum((each.size * each.y).value for each in weights)
            resisting = min(
                resisting, _undrained_resistance(vertical, moment, base_width, clay, clay_sliding.stress_share)
            )
        if passive:
            resisting += passive.value * _remaining_passive_fraction(soils, horizontal_coefficient, acceleration)
        if soil_block:
            below = (thrust * across + max(outward.value, 0) + traffic) * soil_block.growth(plane.height).value
            resisting -= soil_block.soil_factor.value * below + acceleration * soil_block.weight.value
        return resisting - outward.value - thrust * across - traffic - acceleration * weight.value

    if reserve(0) <= 0:
        return solved("k_y", 0, NUMBER, "the wall slides without any earthquake", down, outward, base_friction)
    inputs = (weight, down, outward, base_friction, active_thrust_angle, *filter(None, [passive, clay]))
    # A surcharge makes cohesive ground slide sooner, and no wedge exists beyond that.
    loaded = replace(fill, surcharges=(distant,)) if distant else fill
    strongest = min(loaded.sliding_acceleration(), _MAXIMUM_ACCELERATION)
    if reserve(strongest) >= 0:
        return solved("k_y", strongest, NUMBER, "the ground behind slides before the wall does", *plane.inputs)
    method = "root of μ (V0 + PAE sin δA) + Rep = H0 + PAE cos δA + ky ΣW, with a new wedge at each trial"
    if clay:
        note("At each trial, the base gives no more than the clay does under that trial's pressure.")
    return solved("k_y", root(reserve, 0, strongest, 1e-7), NUMBER, method, *inputs)

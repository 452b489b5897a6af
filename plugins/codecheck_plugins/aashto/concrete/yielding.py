"""Appendix A11.5: the acceleration at which the wall slides."""

import math
from collections.abc import Sequence
from typing import Annotated

from codecheck.mechanics.search import root
from codecheck.plugin import (
    KIP_PER_FT,
    NUMBER,
    SEISMIC,
    Each,
    Force,
    From,
    NotApplicable,
    NotCovered,
    Parameters,
    Unstable,
    Value,
    constant,
    least,
    quantity,
    solved,
    step,
    total,
)
from codecheck.walls.concrete_cantilever.analysis import Plane, WaterLevels, Weight
from codecheck.walls.concrete_cantilever.soils import Soils
from codecheck_plugins.aashto.concrete.earthquake import shaken_backfill, traffic_share
from codecheck_plugins.aashto.concrete.planes import searched
from codecheck_plugins.aashto.earth_pressure import tilted_passive_ratio
from codecheck_plugins.aashto.footing.combinations import Resultant
from codecheck_plugins.aashto.footing.drainage import PER, UNDRAINED

# No earthquake in a wall file is stronger than this, so the search for the yield acceleration may stop here.
_STRONGEST = 4.0


@quantity("A11.5", "Vertical and horizontal loads other than the backfill's thrust")
def steady_loads(external_forces: Sequence[Force], load_factor: Parameters) -> tuple[Value, Value]:
    """Unfactored, with the share of the traffic's thrust that acts in an earthquake."""

    def summed(direction: str) -> Value:
        forces = [each for each in external_forces if each.direction == direction and not each.transient]
        steady = (each for each in forces if not each.load.startswith("EH"))
        return total(load_factor.concrete_seismic_traffic * f.size if f.load == "LS" else f.size for f in steady)

    return step("V_0", summed("vertical"), KIP_PER_FT), step("H_0", summed("horizontal"), KIP_PER_FT)


@quantity("A11.5", "Undrained resistance of the base, as a friction", "μ_u", limit_states=SEISMIC, per=PER)
def undrained_friction(drainage_state: str, nominal_sliding_resistance: Value, base_loads: Resultant) -> Value:
    if drainage_state != UNDRAINED:
        raise NotApplicable("The foundation soil is drained.")
    return nominal_sliding_resistance / base_loads.vertical


def _passive_left(soils: Soils, design: Value, acceleration: float) -> float:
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
    seismic_thrust: Value,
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
    undrained_friction: Annotated[Each[Value | None], From(limit_state="seismic")],
    undrained_passive: Annotated[Value | None, From("undrained_passive_resistance", limit_state="seismic")],
    traffic_pressure: Value | None,
    load_factor: Parameters,
) -> Value:
    """Where the whole seismic thrust and the whole inertia just use up the resistance to sliding.

    A clay gives the lesser of its drained and its undrained resistance.
    """
    if undrained := [each for each in undrained_friction if each]:
        base_friction, passive = step("μ_y", least(base_friction, *undrained)), undrained_passive
    if base_friction <= 0:
        raise NotCovered("The yield acceleration is covered only for a base that resists by friction.")
    fill, (down, outward) = shaken_backfill(plane, water_levels, soils), steady_loads
    weight = step("ΣW", total(each.size for each in weights), KIP_PER_FT)
    # A least fluid weight can hold the static thrust above the wedge's.
    static = active_thrust.value - float(buoyant_relief or 0)
    net_push = math.cos(active_thrust_angle) - base_friction.value * math.sin(active_thrust_angle)

    traffic = 0.0
    if traffic_pressure:
        traffic = (load_factor.concrete_seismic_traffic * traffic_share(traffic_pressure, plane, soils)).value

    def reserve(acceleration: float) -> float:
        resisting = base_friction.value * down.value
        if passive:
            resisting += passive.value * _passive_left(soils, horizontal_coefficient, acceleration)
        thrust = max(searched(fill, active_thrust_angle, acceleration).thrust, static)
        shaken_traffic = traffic * (thrust - static)
        return resisting - outward.value - net_push * thrust - shaken_traffic - acceleration * weight.value

    if reserve(0) <= 0:
        raise Unstable("The wall slides without any earthquake.")
    inputs = (weight, down, outward, base_friction, active_thrust_angle, *filter(None, [passive]))
    strongest = min(fill.sliding_acceleration(), _STRONGEST)
    if reserve(strongest) >= 0:
        return solved("k_y", strongest, NUMBER, "the ground behind slides before the wall does", *plane.inputs)
    method = "root of μ (V0 + PAE sin δA) + Rep = H0 + PAE cos δA + ky ΣW, with a new wedge at each trial"
    return solved("k_y", root(reserve, 0, strongest, 1e-7), NUMBER, method, *inputs)

"""Appendix A11.5: the acceleration at which the wall slides, and how far it then moves."""

import math
from collections.abc import Sequence
from typing import Annotated

from codecheck.mechanics.search import root
from codecheck.model.loads import Seismic
from codecheck.plugin import (
    IN,
    IN_PER_S,
    KIP_PER_FT,
    NUMBER,
    SEISMIC,
    Check,
    Force,
    From,
    Manual,
    MissingInput,
    NotApplicable,
    NotCovered,
    Parameters,
    Unstable,
    Value,
    assume,
    check,
    constant,
    least,
    log10,
    measured_in,
    note,
    one,
    quantity,
    required,
    solved,
    step,
    total,
)
from codecheck.walls.concrete_cantilever.geometry import Plane, WaterLevels, Weight
from codecheck.walls.concrete_cantilever.materials import Soils
from codecheck.walls.concrete_cantilever.parts import ROUNDING
from codecheck_plugins.aashto.concrete.planes import searched
from codecheck_plugins.aashto.concrete.seismic import shaken_backfill
from codecheck_plugins.aashto.earth_pressure import tilted_passive_ratio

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
    steady_loads: tuple[Value, Value],
    weights: Sequence[Weight],
    plane: Plane,
    active_thrust_angle: Value,
    water_levels: WaterLevels | None,
    base_friction: Value,
    passive: Annotated[Value | None, From("passive_force", limit_state="seismic")],
    soils: Soils,
) -> Value:
    """Where the whole seismic thrust and the whole inertia just use up the resistance to sliding."""
    if base_friction <= 0:
        raise NotCovered("The yield acceleration is covered only for a base that resists by friction.")
    fill, (down, outward) = shaken_backfill(plane, water_levels, soils), steady_loads
    weight = step("ΣW", total(each.size for each in weights), KIP_PER_FT)
    net_push = math.cos(active_thrust_angle) - base_friction.value * math.sin(active_thrust_angle)

    def reserve(acceleration: float) -> float:
        resisting = base_friction.value * down.value
        if passive:
            resisting += passive.value * _passive_left(soils, horizontal_coefficient, acceleration)
        thrust = searched(fill, active_thrust_angle, acceleration).thrust
        return resisting - outward.value - net_push * thrust - acceleration * weight.value

    if reserve(0) <= 0:
        raise Unstable("The wall slides without any earthquake.")
    inputs = (weight, down, outward, base_friction, active_thrust_angle, *filter(None, [passive]))
    strongest = min(fill.sliding_acceleration(), _STRONGEST)
    if reserve(strongest) >= 0:
        return solved("k_y", strongest, NUMBER, "the ground behind slides before the wall does", *plane.inputs)
    method = "root of μ (V0 + PAE sin δA) + Rep = H0 + PAE cos δA + ky ΣW, with a new wedge at each trial"
    return solved("k_y", root(reserve, 0, strongest, 1e-7), NUMBER, method, *inputs)


def _velocity(seismic: Seismic, concrete_seismic: Parameters) -> Value:
    if seismic.spectral_acceleration_1s and not seismic.peak_ground_velocity:
        return step("PGV", concrete_seismic.velocity_ratio * seismic.spectral_acceleration_1s, IN_PER_S)
    return required(seismic.peak_ground_velocity, "Or give seismic.spectral_acceleration_1s.")


@quantity("A11.5.2", "Permanent displacement", "d", IN, limit_states=SEISMIC)
def sliding_displacement(
    seismic: Seismic,
    yield_acceleration: Value,
    peak_coefficient: Value | None,
    concrete_seismic: Parameters,
    western_displacement: Parameters,
    eastern_displacement: Parameters,
) -> Value:
    if peak_coefficient is None:
        raise MissingInput("seismic.peak_ground_acceleration", reason="The displacement depends on it.")
    ratio = step("r", yield_acceleration / peak_coefficient)
    if ratio >= 1:
        note("The earthquake never reaches the yield acceleration.")
        return constant(0, IN)
    if ratio <= ROUNDING:
        raise Unstable("The ground behind the wall slides at the least acceleration.")
    if seismic.region is None:
        assume("seismic.region is not given, so the displacement follows the equation for the western states.")
    eastern_rock = seismic.region == "central_eastern" and seismic.site_class in ("A", "B")
    fit = eastern_displacement if eastern_rock else western_displacement
    velocity = measured_in(_velocity(seismic, concrete_seismic), IN_PER_S)
    power = fit.excess * log10(1 - ratio) - fit.constant - fit.ratio * log10(ratio)
    power += fit.velocity * log10(velocity) - fit.acceleration * log10(peak_coefficient)
    return 10 ** step("n", power) * one(IN)


@quantity("11.6.5.2.2", "Displacement that the owner accepts", "d_a", IN, limit_states=SEISMIC)
def allowed_displacement(
    seismic: Seismic, horizontal_coefficient: Value, peak_coefficient: Value | None, concrete_seismic: Parameters
) -> Value:
    if seismic.allowable_displacement:
        return seismic.allowable_displacement
    if (
        peak_coefficient
        and horizontal_coefficient < (concrete_seismic.moving_share * peak_coefficient).value - ROUNDING
    ):
        reason = "A seismic coefficient this low must be justified by the wall's displacement."
        raise MissingInput("seismic.allowable_displacement", reason=reason)
    if peak_coefficient is None or horizontal_coefficient < peak_coefficient:
        assume("The owner accepts the movement that the given seismic coefficient implies.")
    raise NotApplicable("The file allows no displacement, so sliding is checked instead.")


@check("A11.5.2", "Displacement in the earthquake", limit_states=SEISMIC)
def displacement(allowed_displacement: Value, sliding_displacement: Value) -> Check:
    return Check(demand=sliding_displacement, capacity=allowed_displacement)


@quantity("11.6.5.2.2", "The displacement check takes the place of sliding", limit_states=SEISMIC)
def sliding_waiver(seismic: Seismic) -> str:
    if seismic.allowable_displacement is None:
        raise NotApplicable("The file allows no displacement.")
    return "The wall may slide in the earthquake, so its displacement is checked instead."


@check("11.6.5.2.2", "Reduction of the seismic coefficient", limit_states=SEISMIC, resistance=False)
def coefficient_reduction(
    horizontal_coefficient: Value, peak_coefficient: Value, yield_acceleration: Value, concrete_seismic: Parameters
) -> Check:
    """Only sliding keeps the forces below those of the usual reduction, and it starts at the yield acceleration."""
    needed = step("k_min", least(concrete_seismic.moving_share * peak_coefficient, yield_acceleration))
    if horizontal_coefficient < needed.value - ROUNDING:
        raise Manual(
            "The wall does not slide until beyond the given seismic coefficient, so it takes greater forces than "
            "were checked. Ask for the design at this coefficient, or for the reason why not.",
            needed,
        )
    return Check(demand=needed, capacity=horizontal_coefficient)

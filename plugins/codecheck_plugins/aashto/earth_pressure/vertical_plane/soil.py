"""Article 3.11.5: the active earth force, parallel to the ground, and the weight of a backslope over the base."""

from typing import Protocol

from codecheck.plugin import (
    DEG,
    FT,
    KIP_PER_FT,
    Backslope,
    Force,
    NotApplicable,
    NotCovered,
    Soil,
    Stratum,
    Unstable,
    Value,
    at_most,
    consulted,
    cos,
    exceeds,
    quantity,
    sin,
    step,
)
from codecheck_plugins.aashto.earth_pressure.backfill_cohesion import take_cohesion_credit
from codecheck_plugins.aashto.earth_pressure.backslope import BackslopeShape, crest_height, slope_angle
from codecheck_plugins.aashto.earth_pressure.coefficients import rankine_active

_TOO_STEEP = "The backslope is steeper than its soil's friction angle, so no active earth pressure can be found."


class Soils(Protocol):
    """What these clauses read of a wall type's `soils` block."""

    @property
    def retained(self) -> Soil: ...


def forces_on_plane(name: str, load: str, force: Value, arm: Value, angle: Value | None, width: Value) -> list[Force]:
    """The components of a force that acts parallel to the ground, at the height `arm` and at the back of the base."""
    if angle is None:
        return [Force(name, load, "horizontal", force, arm)]
    return [
        Force(name, load, "horizontal", force * cos(angle), arm),
        Force(name, load, "vertical", force * sin(angle), width),
    ]


@quantity("3.11.5", "Shape of the backslope")
def backslope_shape(backslope: Backslope | None) -> BackslopeShape:
    if backslope is None or backslope.is_level:
        raise NotApplicable("The ground behind the wall is level.")
    angle = slope_angle(backslope)
    return BackslopeShape(angle, crest_height(backslope, angle))


@quantity("3.11.5", "Height of soil at the back of the base", "h", FT)
def thrust_height(
    backslope_shape: BackslopeShape | None,
    height: Value,
    strata: tuple[Stratum, ...],
    backfill_width: Value | None = None,
) -> Value:
    consulted("strata")
    if strata and at_most(strata[0].depth, height):
        raise NotCovered("The first of the strata reaches the base, and the earth pressure is for one retained soil.")
    return height + backslope_shape.rise(backfill_width) if backslope_shape and backfill_width else height


@quantity("3.11.5", "Slope of the ground behind the base", "β", DEG)
def thrust_angle(backslope_shape: BackslopeShape, thrust_height: Value, backfill_width: Value | None = None) -> Value:
    """Taking a short slope as continuous is not conservative, since the inclined force also holds the wall down."""
    if backfill_width and backslope_shape.crest_within(backfill_width):
        raise NotApplicable("The ground is level behind the base.")
    reach = 2 * thrust_height
    if backslope_shape.crest_within(reach + backfill_width if backfill_width else reach):
        raise NotCovered("A backslope that ends within twice the height of the wall needs a trial wedge analysis.")
    return backslope_shape.angle


def require_active_state(soils: Soils, thrust_angle: Value | None) -> None:
    """Without one, the rules that need the thrust fail through `existing_coefficient`, and the rest still run."""
    if thrust_angle and exceeds(thrust_angle, soils.retained.friction_angle):
        raise NotApplicable(_TOO_STEEP)


def existing_coefficient(active_coefficient: Value | None) -> Value:
    if active_coefficient is None:
        raise Unstable(_TOO_STEEP)
    return active_coefficient


@quantity("3.11.5.3", "Active coefficient of the retained soil", "k_a")
def active_coefficient(soils: Soils, thrust_angle: Value | None) -> Value:
    """On a vertical plane, Coulomb's coefficient with δ = β is Rankine's."""
    require_active_state(soils, thrust_angle)
    return rankine_active(soils.retained.friction_angle, thrust_angle)


@quantity("3.11.5", "Lateral earth force (EH)", "F_1", KIP_PER_FT)
def active_thrust(active_coefficient: Value | None, soils: Soils, thrust_height: Value) -> Value:
    return 0.5 * existing_coefficient(active_coefficient) * soils.retained.unit_weight * thrust_height**2


@quantity("3.11.5", "Forces of the retained soil", adds_to="external_forces")
def earth_forces(
    active_thrust: Value, thrust_height: Value, thrust_angle: Value | None, base_width: Value
) -> list[Force]:
    return forces_on_plane("Retained soil", "EH", active_thrust, thrust_height / 3, thrust_angle, base_width)


@quantity("3.5.1", "Weight of the backslope over the base", adds_to="external_forces")
def backslope_weight(
    backslope_shape: BackslopeShape, soils: Soils, base_width: Value, backfill_width: Value | None = None
) -> Force:
    if backfill_width is None or backfill_width <= 0:
        raise NotApplicable("No backfill lies over the base.")
    wedge = backslope_shape.wedge(backfill_width)
    weight = step("V_2", soils.retained.unit_weight * wedge.area, KIP_PER_FT)
    return Force("Backslope", "EV", "vertical", weight, base_width - backfill_width + wedge.distance)


@quantity("3.11.5", "Credit for cohesion in the backfill")
def cohesion_credit(soils: Soils) -> None:
    """The earth force does not use it, but global stability does."""
    consulted("soils")
    take_cohesion_credit(soils.retained)

"""Article 10.6.3.1.2a: the factors for the shape of the base and the inclination of its load."""

from collections.abc import Iterator, Sequence

from codecheck.plugin import (
    KIP_PER_FT,
    Combination,
    Credit,
    Force,
    Geotechnical,
    NotApplicable,
    Parameters,
    Unstable,
    Value,
    assume,
    at_least,
    constant,
    greatest,
    least,
    path_of,
    quantity,
    step,
    take_credit,
    tan,
    total,
)
from codecheck_plugins.aashto.footing.bearing_equation import STATES, BearingSoil, Modifiers
from codecheck_plugins.aashto.footing.drained_and_undrained import PER

INCLINATION_OMITTED = Credit(
    "inclination_factors_omitted",
    "Load inclination factors omitted for a base with little embedment",
    without="the load inclination factors",
)
_SEISMIC_FORCES = ("EQ", "PAE", "PAEr", "PIR")


@quantity("10.6.3.1.2a", "Shape factors", limit_states=STATES, per=PER, adds_to="bearing_modifiers")
def shape_factors(
    bearing_soil: BearingSoil,
    geotechnical: Geotechnical,
    effective_width: Value,
    bearing_factor_nc: Value,
    bearing_factor_nq: Value,
    bearing: Parameters,
) -> Modifiers:
    length = geotechnical.base_length
    if length is None or length >= bearing.continuous_from * effective_width:
        raise NotApplicable("The base is continuous.")
    ratio = step("r", least(effective_width / length, 1))
    if bearing_soil.friction_angle is None:
        return Modifiers(cohesion=step("s_c", 1 + bearing.clay_shape * ratio))
    return Modifiers(
        step("s_c", 1 + ratio * bearing_factor_nq / bearing_factor_nc),
        step("s_q", 1 + ratio * tan(bearing_soil.friction_angle)),
        step("s_γ", 1 - bearing.weight_shape * ratio),
    )


def _unfactored(forces: Sequence[Force], combination: Combination, direction: str) -> Iterator[Value]:
    """The loads that act in the combination. A factor on a seismic force says how much of it acts, and is kept."""
    for force in forces:
        factor = combination.factor(force.load, direction) if force.direction == direction else None
        if factor and factor > 0:
            yield factor * force.size if force.load in _SEISMIC_FORCES else force.size


def _omits_inclination(geotechnical: Geotechnical, bearing: Parameters) -> bool:
    return not geotechnical.load_inclination and bearing.choice("inclination") == "omitted"


@quantity("10.6.3.1.2a", "Credit for omitting the load inclination factors", per=PER)
def inclination_credit(
    bearing_soil: BearingSoil,
    geotechnical: Geotechnical,
    bearing: Parameters,
    credit: Parameters,
    base_depth: Value | None = None,
    lost_depth: Value | None = None,
) -> None:
    """The commentary allows the factors to be omitted for a footing with modest embedment."""
    remaining = float(base_depth or 0) - float(lost_depth or 0)
    if not _omits_inclination(geotechnical, bearing) or at_least(remaining, credit.modest_embedment):
        raise NotApplicable("The factors are applied, or the base has modest embedment.")
    reason = "Too little ground remains above the base to count as modest embedment."
    take_credit(INCLINATION_OMITTED, reason, instead={path_of(geotechnical, "load_inclination"): True})


@quantity("10.6.3.1.2a", "Load inclination factors", limit_states=STATES, per=PER, adds_to="bearing_modifiers")
def inclination_factors(
    bearing_soil: BearingSoil,
    geotechnical: Geotechnical,
    external_forces: Sequence[Force],
    combination: Combination,
    effective_width: Value,
    bearing_factor_nc: Value,
    bearing_factor_nq: Value,
    bearing: Parameters,
    added_bearing_weight: Value | None = None,
) -> Modifiers:
    """The load acts perpendicular to the wall. The equations take the unfactored loads."""
    if _omits_inclination(geotechnical, bearing):
        assume("The load inclination factors are omitted from bearing; geotechnical.load_inclination applies them.")
        return Modifiers()
    power: Value = constant(2)
    if length := geotechnical.base_length:
        power = step("n", (2 + effective_width / length) / (1 + effective_width / length))
    push = abs(step("H", total(_unfactored(external_forces, combination, "horizontal")), KIP_PER_FT, "unfactored"))
    cohesion, friction = bearing_soil.cohesion, bearing_soil.friction_angle
    if friction is None:
        if cohesion <= 0:
            raise Unstable("The foundation soil has no strength.")
        return Modifiers(step("i_c", greatest(1 - power * push / (cohesion * effective_width * bearing_factor_nc), 0)))
    weights = [*_unfactored(external_forces, combination, "vertical"), *filter(None, [added_bearing_weight])]
    vertical = step("V", total(weights), KIP_PER_FT, "unfactored")
    if vertical <= 0:
        raise Unstable("The unfactored loads lift the wall off its base.")
    upright = greatest(1 - push / (vertical + effective_width * cohesion / tan(friction)), 0)
    embedment = step("i_q", upright**power)
    return Modifiers(
        step("i_c", greatest(embedment - (1 - embedment) / (bearing_factor_nq - 1), 0)),
        embedment,
        step("i_γ", upright ** (power + 1)),
    )

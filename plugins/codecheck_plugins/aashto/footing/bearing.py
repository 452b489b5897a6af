"""Bearing on the foundation."""

from collections.abc import Sequence

from codecheck.plugin import (
    ASD,
    FT,
    KIP_PER_FT,
    KSF,
    LRFD,
    SERVICE,
    ULTIMATE,
    Check,
    Combination,
    Force,
    Geotechnical,
    MissingInput,
    NotApplicable,
    Unstable,
    Value,
    check,
    greatest,
    note,
    path_of,
    quantity,
    step,
    total,
)
from codecheck_plugins.aashto.footing.bearing_equation import BearingSoil
from codecheck_plugins.aashto.footing.combinations import Resultant, factored
from codecheck_plugins.aashto.footing.drained_and_undrained import PER, UNDRAINED
from codecheck_plugins.aashto.footing.reported_bearing import FACTORED, NOMINAL, reported
from codecheck_plugins.aashto.footing.sliding import linear_pressure

_BOTH_STATES = "The bearing resistance does not come from the soil's strength, so it has no undrained case."


def width_in_bearing(offset: Value, width: Value, flexible: bool) -> Value:
    if abs(offset) >= width / 2:
        raise Unstable("The resultant falls outside the base, so the wall overturns.")
    return width - 2 * (greatest(offset, 0) if flexible else abs(offset))


@quantity("10.6.1.3", "Effective width of the base", "B′", FT, limit_states=LRFD | ASD)
def effective_width(bearing_loads: Resultant, base_width: Value, flexible_base: bool = False) -> Value:
    return width_in_bearing(step("e_b", bearing_loads.offset(base_width), FT), base_width, flexible_base)


@quantity("10.6.1.4", "Bearing stress", "σ_v", KSF, limit_states=LRFD | ASD)
def bearing_stress(
    bearing_loads: Resultant,
    effective_width: Value,
    base_width: Value,
    geotechnical: Geotechnical,
    flexible_base: bool = False,
) -> Value:
    """The stress is uniform over the effective width, except that a rigid base on rock takes the linear peak."""
    if geotechnical.rock and not flexible_base:
        note("A rigid base on rock is checked for the peak of a linear pressure, which exceeds the uniform stress.")
        return linear_pressure(bearing_loads, base_width)[0]
    return bearing_loads.vertical / effective_width


@quantity(
    "10.6.3.1.2a",
    "Bearing stress in total stress",
    "σ_t",
    KSF,
    limit_states=ULTIMATE | ASD,
    per=PER,
    standing="unverified",
)
def total_bearing_stress(
    bearing_soil: BearingSoil,
    bearing_stress: Value,
    effective_width: Value,
    external_forces: Sequence[Force],
    combination: Combination,
) -> Value:
    """The water under the base bears on the clay too, so its uplift does not reduce the stress."""
    lifting = [each for each in external_forces if each.load == "WA" and each.direction == "vertical" and each.size < 0]
    if bearing_soil.friction_angle or not lifting:
        raise NotApplicable("The soil is taken in effective stress, or no water lifts the base.")
    uplift = step("U", -total(size for size, _ in factored(lifting, combination, "vertical")), KIP_PER_FT)
    return bearing_stress + uplift / effective_width


@quantity("10.6.3.1.1", "Nominal bearing resistance", "q_n", KSF, limit_states=ULTIMATE | ASD, per=PER)
def nominal_bearing_resistance(
    drainage_state: str,
    geotechnical: Geotechnical,
    effective_width: Value,
    reported_bearing_field: str | None,
    computed_bearing_resistance: Value | None,
    implied_bearing_resistance: Value | None = None,
    rock_bearing_resistance: Value | None = None,
) -> Value:
    if drainage_state == UNDRAINED and (reported_bearing_field or not computed_bearing_resistance):
        raise NotApplicable(_BOTH_STATES)
    if reported_bearing_field == FACTORED and not implied_bearing_resistance:
        raise NotApplicable("The report gives the factored resistance.")
    if reported_bearing_field:
        return implied_bearing_resistance or reported(geotechnical, reported_bearing_field, effective_width)
    if resistance := computed_bearing_resistance or rock_bearing_resistance:
        return resistance
    raise MissingInput(path_of(geotechnical, NOMINAL), reason="On rock it must come from the geotechnical report.")


@quantity("10.6.3.1.1", "The nominal bearing resistance, factored", limit_states=ULTIMATE, per=PER)
def factored_nominal_resistance(nominal_bearing_resistance: Value, bearing_resistance_factor: Value) -> Value:
    """It is a separate rule, so that an open resistance factor is not requested when the report has applied it."""
    return bearing_resistance_factor * nominal_bearing_resistance


@quantity("10.6.3.1.1", "Factored bearing resistance", "q_R", KSF, limit_states=ULTIMATE, per=PER)
def bearing_resistance(
    drainage_state: str, geotechnical: Geotechnical, effective_width: Value, factored_nominal_resistance: Value | None
) -> Value:
    if drainage_state == UNDRAINED and not factored_nominal_resistance:
        raise NotApplicable(_BOTH_STATES)
    return factored_nominal_resistance or reported(geotechnical, FACTORED, effective_width)


@check("10.6.3.1.1", "Bearing resistance", limit_states=ULTIMATE, per=PER)
def bearing(
    bearing_stress: Value,
    bearing_resistance: Value,
    total_bearing_stress: Value | None,
    bearing_waiver: str | None = None,
) -> Check:
    """A waived combination is left out only if it passes."""
    stress = total_bearing_stress or bearing_stress
    if bearing_waiver and stress <= bearing_resistance:
        raise NotApplicable(bearing_waiver)
    return Check(demand=stress, capacity=bearing_resistance)


@check("10.6.2.4", "Net bearing stress, for settlement", name="bearing", limit_states=SERVICE)
def service_bearing(bearing_stress: Value, effective_width: Value, geotechnical: Geotechnical) -> Check:
    permissible = reported(geotechnical, "permissible_stress", effective_width)
    if geotechnical.permissible_stress is None:
        permissible = step("q_pn", permissible, KSF)
    if overburden := geotechnical.original_overburden:
        return Check(demand=step("σ_net", bearing_stress - overburden, KSF), capacity=permissible)
    return Check(demand=bearing_stress, capacity=permissible)

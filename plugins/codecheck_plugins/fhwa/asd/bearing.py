"""Bearing on the foundation, with traffic on top."""

from codecheck.plugin import (
    ASD,
    KSF,
    Check,
    Geotechnical,
    Manual,
    MissingInput,
    NotApplicable,
    Parameters,
    Value,
    check,
    path_of,
    quantity,
    step,
)
from codecheck_plugins.aashto.footing import bearing as lrfd
from codecheck_plugins.aashto.footing.drained_and_undrained import PER
from codecheck_plugins.aashto.footing.reported_bearing import FACTORED, NOMINAL


@quantity("bearing", "Safety factor in bearing", "FS_b", limit_states=ASD, per=PER)
def bearing_safety_factor(
    drainage_state: str,
    bearing_stress: Value,
    total_bearing_stress: Value | None,
    nominal_bearing_resistance: Value | None,
    geotechnical: Geotechnical,
) -> Value:
    if nominal_bearing_resistance:
        return nominal_bearing_resistance / (total_bearing_stress or bearing_stress)
    if drainage_state != "drained":
        raise NotApplicable("The bearing resistance does not come from the soil's strength.")
    reason = f"Give it in place of {FACTORED}, which holds a resistance factor; with neither, it is computed."
    raise MissingInput(path_of(geotechnical, NOMINAL), reason=reason)


@check("bearing", "Bearing capacity", limit_states=ASD, per=PER)
def bearing(
    bearing_stress: Value, total_bearing_stress: Value | None, bearing_safety_factor: Value, safety_factor: Parameters
) -> Check:
    stress = total_bearing_stress or bearing_stress
    allowed = bearing_safety_factor / safety_factor.bearing * stress
    return Check(demand=stress, capacity=step("q_a", allowed, KSF))


@check("settlement", "Net bearing stress, for settlement", limit_states=ASD)
def settlement(bearing_stress: Value, effective_width: Value, geotechnical: Geotechnical) -> Check:
    if not geotechnical.gives("permissible_stress"):
        raise Manual("Review the settlement under the bearing stress, or give geotechnical.permissible_stress.")
    compared: Check = lrfd.service_bearing.function(bearing_stress, effective_width, geotechnical)
    return compared

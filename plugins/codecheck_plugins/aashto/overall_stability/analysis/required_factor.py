"""The safety factor that overall stability must reach."""

from dataclasses import replace

from codecheck.plugin import (
    ASD,
    SEISMIC,
    SERVICE,
    STRENGTH,
    Credit,
    NotApplicable,
    NotCovered,
    OverallStability,
    Parameters,
    Value,
    exceeds,
    quantity,
    take_credit,
)

STATES = SERVICE | SEISMIC
GIVEN_SEISMIC_FACTOR = Credit(
    "given_stability_resistance_factor",
    "Resistance factor for global stability in an earthquake, given in the wall file",
    without="the resistance factor of the later editions",
)


def _case(request: OverallStability | None, limit_state: str, carries_structure: bool | None) -> str:
    if request is None:
        raise NotApplicable("The file has no overall_stability block.")
    if limit_state == "seismic":
        return "seismic"
    # Both are read, so that neither is listed as unused.
    reasons = request.supports_structure, request.limited_soil_data, carries_structure
    return "strict" if any(reasons) else "usual"


@quantity("11.6.2.3", "Resistance factor for overall stability", "φ_os", limit_states=STATES)
def stability_resistance_factor(
    overall_stability: OverallStability | None,
    limit_state: str,
    resistance_factor: Parameters,
    carries_structure: bool | None = None,
) -> Value:
    """The lower factor is for a slope or wall that supports a structure, and for sparse soil data."""
    return resistance_factor[f"stability_{_case(overall_stability, limit_state, carries_structure)}"]


@quantity("11.6.2.3", "Safety factor required of overall stability", "FS_req", limit_states=STATES | ASD)
def required_stability_factor(
    overall_stability: OverallStability | None,
    limit_state: str,
    stability_resistance_factor: Value | None = None,
    stability_safety_factor: Parameters | None = None,
    carries_structure: bool | None = None,
    parameters: dict[str, str] | None = None,
    credit: Parameters | None = None,
) -> Value:
    """Allowable stress design states it. Otherwise it is the inverse of the resistance factor."""
    case = _case(overall_stability, limit_state, carries_structure)
    if stability_safety_factor:
        return stability_safety_factor[case]
    if stability_resistance_factor is None:
        raise NotCovered("The ruleset gives no resistance factor or safety factor for overall stability.")
    if case == "seismic" and credit and "resistance_factor.stability_seismic" in (parameters or ()):
        usual, reason = credit.stability_seismic_factor, "The ruleset leaves the factor open, and the file's is high."
        if exceeds(stability_resistance_factor, usual) and not take_credit(GIVEN_SEISMIC_FACTOR, reason):
            return 1 / usual
    return 1 / stability_resistance_factor


AT_STRENGTH = tuple(
    replace(rule, key=f"{rule.key}_at_strength", article="11.6.3.7", limit_states=STRENGTH | SEISMIC)
    for rule in (stability_resistance_factor, required_stability_factor)
)

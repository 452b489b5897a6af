"""Bridge Design Practice 11.2.5.3.6.1: the resistance factor for global and compound stability of an MSE wall."""

from codecheck.plugin import NotApplicable, OverallStability, Parameters, Value, quantity
from codecheck_plugins.aashto.overall_stability.analysis.required_factor import STATES
from codecheck_plugins.names import BDP


@quantity(
    "11.2.5.3.6.1",
    "Resistance factor for overall stability",
    "φ_os",
    limit_states=STATES,
    source=BDP,
    standing="agency",
)
def stability_resistance_factor(
    overall_stability: OverallStability | None, limit_state: str, resistance_factor: Parameters
) -> Value:
    """Caltrans uses one static factor for every MSE wall, whether or not it supports a structure."""
    if overall_stability is None:
        raise NotApplicable("The file has no overall_stability block.")
    return resistance_factor.stability_seismic if limit_state == "seismic" else resistance_factor.stability_mse

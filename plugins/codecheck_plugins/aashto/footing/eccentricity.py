"""The position of the resultant on the base."""

from codecheck.plugin import (
    FT,
    ULTIMATE,
    Check,
    Combination,
    Geotechnical,
    Parameters,
    Value,
    check,
    least,
    quantity,
    step,
)
from codecheck_plugins.aashto.footing.combinations import Resultant


def static_limit(width: Value, geotechnical: Geotechnical, eccentricity_limit: Parameters) -> Value:
    return (eccentricity_limit.rock if geotechnical.rock else eccentricity_limit.soil) * width


@quantity("11.6.3.3", "Maximum eccentricity", "e_max", FT, limit_states=ULTIMATE)
def allowed_eccentricity(
    base_width: Value,
    geotechnical: Geotechnical,
    eccentricity_limit: Parameters,
    combination: Combination,
    limit_state: str,
) -> Value:
    """In an earthquake, Art. 11.6.5.1 sets the limit by the load factor γEQ, whatever live load the wall carries."""
    if limit_state != "seismic":
        return static_limit(base_width, geotechnical, eccentricity_limit)
    limit: Value = eccentricity_limit.seismic
    if (live_factor := combination.factor("LS")) and live_factor > 0:
        limit += (eccentricity_limit.seismic_with_traffic - limit) * least(live_factor, 1)
    return limit * base_width


@check("11.6.3.3", "Eccentricity of the resultant", limit_states=ULTIMATE)
def eccentricity(
    base_loads: Resultant, base_width: Value, allowed_eccentricity: Value, tipping_loads: Resultant | None = None
) -> Check:
    """A wall type gives `tipping_loads` where a live load on top increases the eccentricity."""
    offset = step("e", abs((tipping_loads or base_loads).offset(base_width)), FT)
    return Check(
        offset, allowed_eccentricity, "The resultant falls outside the base." if offset >= base_width / 2 else ""
    )

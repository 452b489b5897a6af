"""The position of the resultant on the base."""

from codecheck.plugin import FT, ULTIMATE, Check, Parameters, Value, check, quantity, step
from codecheck_plugins.aashto.footing.combinations import Resultant


@quantity("11.6.3.3", "Greatest eccentricity allowed", "e_max", FT, limit_states=ULTIMATE)
def allowed_eccentricity(base_width: Value, eccentricity_limit: Parameters, limit_state: str) -> Value:
    return (eccentricity_limit.seismic if limit_state == "seismic" else eccentricity_limit.soil) * base_width


@check("11.6.3.3", "Eccentricity of the resultant", limit_states=ULTIMATE)
def eccentricity(base_loads: Resultant, base_width: Value, allowed_eccentricity: Value) -> Check:
    offset = step("e", abs(base_loads.offset(base_width)), FT)
    return Check(
        offset, allowed_eccentricity, "The resultant falls outside the base." if offset >= base_width / 2 else ""
    )

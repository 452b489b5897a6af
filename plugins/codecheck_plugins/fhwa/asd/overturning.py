"""Overturning about the toe, and the position of the resultant. Traffic on top is left out of both."""

from dataclasses import replace

from codecheck.plugin import (
    ASD,
    FT,
    KIP_FT_PER_FT,
    Check,
    Geotechnical,
    NotApplicable,
    Parameters,
    Unstable,
    Value,
    check,
    quantity,
    step,
)
from codecheck_plugins.aashto.footing import eccentricity as lrfd
from codecheck_plugins.aashto.footing.combinations import Resultant


@quantity("overturning", "Safety factor against overturning", "FS_o", limit_states=ASD)
def overturning_safety_factor(base_loads: Resultant) -> Value:
    if base_loads.resisting_moment <= 0:
        raise Unstable("There is no resisting moment about the toe.")
    if base_loads.overturning_moment <= 0:
        raise NotApplicable("There is no overturning moment.")
    return base_loads.resisting_moment / base_loads.overturning_moment


@check("overturning", "Overturning about the toe", limit_states=ASD)
def overturning(base_loads: Resultant, overturning_safety_factor: Value, safety_factor: Parameters) -> Check:
    allowed = overturning_safety_factor / safety_factor.overturning * base_loads.overturning_moment
    return Check(demand=base_loads.overturning_moment, capacity=step("M_a", allowed, KIP_FT_PER_FT))


@quantity("eccentricity", "Maximum eccentricity", "e_max", FT, limit_states=ASD)
def allowed_eccentricity(base_width: Value, geotechnical: Geotechnical, eccentricity_limit: Parameters) -> Value:
    return lrfd.static_limit(base_width, geotechnical, eccentricity_limit)


eccentricity = replace(lrfd.eccentricity, article="eccentricity", limit_states=ASD)

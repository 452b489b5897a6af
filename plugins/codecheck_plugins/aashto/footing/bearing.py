"""Bearing on the foundation."""

from codecheck.model.geotechnical import Geotechnical
from codecheck.plugin import (
    ASD,
    EXTREME,
    FT,
    KSF,
    LRFD,
    SERVICE,
    ULTIMATE,
    Check,
    Unstable,
    Value,
    check,
    greatest,
    quantity,
    required,
    step,
)
from codecheck_plugins.aashto.footing.combinations import Resultant


@quantity("10.6.1.3", "Effective width of the base", "B′", FT, limit_states=LRFD | ASD)
def effective_width(bearing_loads: Resultant, base_width: Value, flexible_base: bool = False) -> Value:
    offset = step("e_b", bearing_loads.offset(base_width), FT)
    if abs(offset) >= base_width / 2:
        raise Unstable("The resultant falls outside the base, so the wall overturns.")
    return base_width - 2 * (greatest(offset, 0) if flexible_base else abs(offset))


@quantity("10.6.1.3", "Uniform bearing stress", "σ_v", KSF, limit_states=LRFD | ASD)
def bearing_stress(bearing_loads: Resultant, effective_width: Value) -> Value:
    return bearing_loads.vertical / effective_width


@quantity("10.6.3.1.1", "Factored bearing resistance", "q_R", KSF, limit_states=ULTIMATE)
def bearing_resistance(geotechnical: Geotechnical, bearing_resistance_factor: Value, limit_state: str) -> Value:
    if limit_state == "seismic" and geotechnical.nominal_seismic_bearing_resistance:
        return bearing_resistance_factor * geotechnical.nominal_seismic_bearing_resistance
    if geotechnical.nominal_bearing_resistance or limit_state in EXTREME:
        return bearing_resistance_factor * required(geotechnical.nominal_bearing_resistance)
    return required(geotechnical.factored_bearing_resistance)


@check("10.6.3.1.1", "Bearing resistance", limit_states=ULTIMATE)
def bearing(bearing_stress: Value, bearing_resistance: Value) -> Check:
    return Check(demand=bearing_stress, capacity=bearing_resistance)


@check("11.5", "Net bearing stress, for settlement", name="bearing", limit_states=SERVICE)
def service_bearing(bearing_stress: Value, geotechnical: Geotechnical) -> Check:
    permissible = required(geotechnical.permissible_stress)
    if overburden := geotechnical.original_overburden:
        return Check(demand=step("σ_net", bearing_stress - overburden, KSF), capacity=permissible)
    return Check(demand=bearing_stress, capacity=permissible)

"""Article 3.4.1: the minimum load factor on earth pressure, which governs where the resultant is toward the heel."""

from collections.abc import Sequence

from codecheck.plugin import (
    FT,
    KIP_FT_PER_FT,
    KIP_PER_FT,
    KSF,
    STRENGTH,
    Check,
    Combination,
    Force,
    Geotechnical,
    NotApplicable,
    Parameters,
    Value,
    check,
    least,
    note,
    quantity,
    step,
    total,
)
from codecheck_plugins.aashto.footing import bearing
from codecheck_plugins.aashto.footing.combinations import Resultant
from codecheck_plugins.aashto.footing.drained_and_undrained import PER


def backward_factor(load: str, direction: str, combination: Combination, load_factor: Parameters) -> Value | None:
    """The minimum factor on earth pressure, no live load, and the combination's own factors otherwise."""
    if load == "LS":
        return None
    return load_factor.eh_min if load.startswith("EH") else combination.factor(load, direction)


@quantity("3.4.1", "Factored loads with the minimum earth pressure and no traffic", limit_states=STRENGTH)
def backward_loads(
    external_forces: Sequence[Force], base_width: Value, combination: Combination, load_factor: Parameters
) -> Resultant:
    def sums(direction: str, force_symbol: str, moment_symbol: str) -> tuple[Value, Value]:
        found = [
            (backward_factor(each.load, direction, combination, load_factor), each)
            for each in external_forces
            if each.direction == direction and not each.transient
        ]
        sizes = [(factor * each.size, each.arm) for factor, each in found if factor]
        force = step(force_symbol, total(size for size, _ in sizes), KIP_PER_FT)
        return force, step(moment_symbol, total(size * arm for size, arm in sizes), KIP_FT_PER_FT)

    (down, resisting), (outward, overturning) = sums("vertical", "ΣV", "M_R"), sums("horizontal", "ΣH", "M_O")
    loads = Resultant(down, outward, resisting, overturning)
    if loads.offset(base_width) >= 0:
        raise NotApplicable(
            "The resultant stays in front of the middle of the base, even with the minimum earth pressure."
        )
    return loads


@check("11.6.3.3", "Eccentricity toward the heel, with the minimum earth pressure", limit_states=STRENGTH)
def backward_eccentricity(backward_loads: Resultant, base_width: Value, allowed_eccentricity: Value) -> Check:
    return Check(demand=step("e", abs(backward_loads.offset(base_width)), FT), capacity=allowed_eccentricity)


@check("10.6.3.1.1", "Bearing toward the heel, with the minimum earth pressure", limit_states=STRENGTH, per=PER)
def backward_bearing(
    backward_loads: Resultant,
    base_width: Value,
    effective_width: Value,
    bearing_resistance: Value,
    geotechnical: Geotechnical,
) -> Check:
    offset = step("e", backward_loads.offset(base_width), FT)
    width = step("B′_h", bearing.width_in_bearing(offset, base_width, flexible=False), FT)
    stress = step("σ_v", bearing.bearing_stress.function(backward_loads, width, base_width, geotechnical), KSF)
    if geotechnical.nominal_bearing_resistance or geotechnical.factored_bearing_resistance:
        return Check(demand=stress, capacity=bearing_resistance)
    note("The resistance is conservatively reduced in proportion to the effective width.")
    return Check(demand=stress, capacity=step("q_Rh", bearing_resistance * least(width / effective_width, 1), KSF))

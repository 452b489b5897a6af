"""Bearing values from the geotechnical report that are far more favorable than the file's own soils support."""

from collections.abc import Iterator
from typing import Annotated, Any

from codecheck.plugin import (
    PCF,
    Check,
    ChecksNamed,
    Credit,
    Geotechnical,
    NotApplicable,
    Parameters,
    Recheck,
    Soil,
    Value,
    check,
    consulted,
    exceeds,
    path_of,
    step,
    take_credit,
    value_behind,
)
from codecheck_plugins.aashto.footing.reported_bearing import FACTORED, NOMINAL, NOMINAL_SEISMIC

GIVEN_RESISTANCE = Credit(
    "given_bearing_resistance",
    "Given bearing resistance that is well above the computed one",
    without="the bearing resistance computed from the foundation soil",
)
REMOVED_OVERBURDEN = Credit(
    "original_overburden",
    "Original overburden that is deeper than the wall is high",
    without="an original overburden of soil only as deep as the wall is high",
)
# In ksf. A computed resistance can be zero.
_NEGLIGIBLE = 1e-9
# Neither a slope nor a weaker stratum adds resistance, so the equation without them is an upper bound.
_LEVEL_AND_UNIFORM = {"toe_slope": None, "strata": None}


@check("10.6.3.1.1", "Given bearing resistance", resistance=False)
def given_bearing_resistance(
    recheck: Annotated[Recheck, ChecksNamed("bearing")],
    geotechnical: Geotechnical,
    foundation_soil: Soil,
    credit: Parameters,
) -> Check:
    """The computed resistance is the ruleset's own, with any method that an agency puts in place of AASHTO's."""
    consulted("geotechnical")
    omitted = dict.fromkeys(_given_resistances(geotechnical))
    if not omitted or geotechnical.rock:
        raise NotApplicable("The file gives no bearing resistance for a base on soil.")
    step("γ", foundation_soil.unit_weight, PCF, "of the soil from which the resistance is computed")
    ratios, basis = _ratios(recheck, omitted), "the resistance computed from the foundation soil"
    if None in ratios:
        ratios += _ratios(recheck, omitted | _LEVEL_AND_UNIFORM)
        basis += ", with no reduction for a slope or a weaker stratum"
    ratio = max(filter(None, ratios), default=None)
    if ratio is None:
        raise NotApplicable("No bearing check that passes can be compared with a computed resistance.")
    comparison = f"The given resistance is {f'{ratio:.2f}' if ratio < 100 else 'over 100'} times {basis}."
    if not exceeds(ratio, credit.bearing_resistance_ratio):
        raise NotApplicable(comparison)
    take_credit(GIVEN_RESISTANCE, comparison, instead=omitted)
    raise NotApplicable(f"{comparison} The difference is tested as a credit.")


def _given_resistances(geotechnical: Geotechnical) -> Iterator[str]:
    for block in (geotechnical, *geotechnical.bearing_table):
        yield from (path_of(block, field) for field in (FACTORED, NOMINAL, NOMINAL_SEISMIC) if getattr(block, field))


def _ratios(recheck: Recheck, instead: dict[str, Any]) -> list[float | None]:
    """The given over the computed resistance, under each governing combination, or None where none is computed."""
    given = {
        (each.calculation.limit_state, each.calculation.combination): each
        for result in recheck.passing
        for each in result.combinations or (result,)
        if not each.calculation.location
    }
    ratios: list[float | None] = []
    for after in recheck.with_inputs(instead).values():
        before = given.get((after.calculation.limit_state, after.calculation.combination))
        if before is None:
            continue
        # Where the ruleset leaves the resistance factor open, the nominal resistance is an upper bound.
        nominal, computed = (
            value_behind(before, "nominal_bearing_resistance"),
            value_behind(after, "nominal_bearing_resistance"),
        )
        stated = nominal or value_behind(before, "bearing_resistance")
        computed = computed if nominal else value_behind(after, "bearing_resistance") or computed
        if stated:
            ratios.append(stated.value / max(computed.value, _NEGLIGIBLE) if computed else None)
    return ratios


@check("10.6.2.4", "Given original overburden", resistance=False)
def given_overburden(geotechnical: Geotechnical, foundation_soil: Soil, base_level: Value | None = None) -> Check:
    """It is deducted from the bearing stress for settlement, and a cut seldom removes more than the wall retains."""
    consulted("geotechnical", "soils")
    if geotechnical.original_overburden is None or base_level is None:
        raise NotApplicable("The file gives no original overburden.")
    full_cut = foundation_soil.unit_weight * base_level
    if not exceeds(geotechnical.original_overburden, full_cut):
        raise NotApplicable("The original overburden is no more than that of a cut as deep as the wall is high.")
    reason = "The original overburden is more than that of a cut as deep as the wall is high."
    take_credit(REMOVED_OVERBURDEN, reason, instead={path_of(geotechnical, "original_overburden"): full_cut})
    raise NotApplicable(f"{reason} The difference is tested as a credit.")

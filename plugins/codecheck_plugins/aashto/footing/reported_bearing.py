"""Bearing values from the geotechnical report: a single value, or a table against effective width."""

from itertools import pairwise
from typing import Annotated

from codecheck.plugin import (
    ASD,
    EXTREME,
    KSF,
    ULTIMATE,
    From,
    Geotechnical,
    MissingInput,
    NotApplicable,
    Value,
    assume,
    at_least,
    at_most,
    called,
    interpolate,
    path_of,
    quantity,
    required,
)

FACTORED, NOMINAL = "factored_bearing_resistance", "nominal_bearing_resistance"
NOMINAL_SEISMIC = "nominal_seismic_bearing_resistance"


def reported(geotechnical: Geotechnical, field: str, width: Value) -> Value:
    rows = [(row.effective_width, value) for row in geotechnical.bearing_table if (value := getattr(row, field))]
    if not rows:
        single: Value = required(getattr(geotechnical, field))
        return single
    for (narrow, first), (wide, second) in pairwise(rows):
        if at_least(width, narrow) and at_most(width, wide):
            return interpolate(
                width, (called("B′_1", narrow), called("q_1", first)), (called("B′_2", wide), called("q_2", second))
            )
    reason = "The effective width lies outside its rows, and it is not extrapolated."
    raise MissingInput(path_of(geotechnical, "bearing_table"), reason=reason)


@quantity("10.6.3.1.1", "Bearing resistance that the report gives", limit_states=ULTIMATE | ASD)
def reported_bearing_field(geotechnical: Geotechnical, limit_state: str) -> str:
    fields = (NOMINAL_SEISMIC, NOMINAL, FACTORED) if limit_state == "seismic" else (NOMINAL, FACTORED)
    if field := next((each for each in fields if geotechnical.gives(each)), None):
        if limit_state == "seismic" and field != NOMINAL_SEISMIC:
            assume(f"geotechnical.{NOMINAL_SEISMIC} is not given, so the static resistance holds in the earthquake.")
        return field
    raise NotApplicable("The report gives no bearing resistance.")


@quantity("10.6.3.1.1", "The report's factored resistance", limit_states=EXTREME)
def resistance_to_unfactor(reported_bearing_field: str, geotechnical: Geotechnical, effective_width: Value) -> Value:
    if reported_bearing_field != FACTORED:
        raise NotApplicable("The report gives the nominal resistance.")
    return reported(geotechnical, FACTORED, effective_width)


@quantity("10.6.3.1.1", "Nominal resistance behind the report's factored one", "q_n", KSF, limit_states=EXTREME)
def implied_bearing_resistance(
    resistance_to_unfactor: Value,
    strength_factor: Annotated[Value, From("bearing_resistance_factor", limit_state="strength")],
) -> Value:
    return resistance_to_unfactor / strength_factor

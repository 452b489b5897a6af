"""Given earth pressure coefficients and loads that are more favorable than the computed ones, for any wall type."""

from collections.abc import Callable, Iterator, Sequence
from typing import NoReturn

from codecheck.plugin import (
    Credit,
    MissingInput,
    NotApplicable,
    NotCovered,
    Parameters,
    Soil,
    Unstable,
    Value,
    exceeds,
    path_of,
    step,
    take_credit,
)

DRIVES, RESISTS = -1, 1
GIVEN_COEFFICIENT = Credit(
    "given_earth_pressure_coefficient",
    "Given earth pressure coefficient that is more favorable than the computed one",
    without="the computed earth pressure coefficients",
)
GIVEN_TOTAL_LOAD = Credit(
    "given_total_load",
    "Given total earth load that is less than the computed one",
    without="the specified apparent earth pressure diagram",
)


def is_more_favorable(given: Value, computed: Value, action: int, credit: Parameters) -> bool:
    """By more than the review threshold. `action` says whether the value `DRIVES` or `RESISTS`."""
    return exceeds(action * (given.value - computed.value), credit.given_value_margin.value * computed.value)


def credit_coefficient(
    soil: Soil, field: str, compute: Callable[[], Value], action: int, credit: Parameters, substitute: bool = False
) -> Iterator[str]:
    """Takes the credit for one given coefficient, if it is one, and yields the reason.

    Without the credit the field is removed, or with `substitute` is set to the computed value.
    """
    given, path, computed = getattr(soil, field), path_of(soil, field), None
    if given is None:
        return
    try:
        computed = step("k", compute(), remark=f"in place of {path}")
    except (MissingInput, NotCovered, Unstable):
        reason = f"{path} is given as {given.value:.3g}, and cannot be calculated for this soil and slope."
    else:
        if not is_more_favorable(given, computed, action, credit):
            return
        reason = f"{path} is given as {given.value:.3g}; {computed.value:.3g} is calculated."
    take_credit(GIVEN_COEFFICIENT, reason, instead={path: computed if substitute else None})
    yield reason


def report_coefficients(reasons: Sequence[str]) -> NoReturn:
    if not reasons:
        raise NotApplicable("No given coefficient is significantly more favorable than the computed one.")
    raise NotApplicable(" ".join([*reasons, "The difference is tested as a credit."]))

"""Finds whether an error in a submitted value is unconservative."""

import math
from collections.abc import Iterable, Mapping, Sequence

from codecheck.engine.analysis import Analysis
from codecheck.engine.check_results import FLOATING_POINT
from codecheck.engine.reevaluation import Change
from codecheck.outcomes import Unstable
from codecheck.review.submitted_values import SubmittedValue, side_of
from codecheck.rules.calculation import Calculation

_NUDGE = 1.01
_MAX_QUANTITIES_TRIED = 4


def errs_unsafely(result: Analysis, submitted: SubmittedValue) -> bool | None:
    """True if the error is unconservative for any check, False if it is only conservative, or None if unknown."""
    too_high = submitted.value > submitted.ours.value
    if submitted.side:
        return too_high != (submitted.side == "demand")
    own = submitted.calculation
    checks = _checks_after(result, [own])
    reevaluation = result.reevaluation(checks)
    if improvements := _improvements(checks, reevaluation.under(Change(quantities={own.key: submitted.value}))):
        return max(improvements) > 0
    # A value that does not govern, such as the higher of two safety factors, may do so when it errs the other way.
    if improvements := _improvements(
        checks, reevaluation.under(Change(quantities={own.key: submitted.ours.value * (0.5 if too_high else 2)}))
    ):
        return min(improvements) < 0
    higher_is_unconservative = _is_higher_safer(result, submitted)
    return None if higher_is_unconservative is None else too_high == higher_is_unconservative


def _checks_after(result: Analysis, sources: Iterable[Calculation]) -> list[Calculation]:
    reached = set(sources)
    for each in result.calculations:
        if not reached.isdisjoint(each.upstream):
            reached.add(each)
    return [each for each in result.calculations if each in reached and each.clause.rule.kind == "check"]


def _improvements(checks: Sequence[Calculation], recalculated: Mapping[str, Calculation]) -> list[float]:
    """The reduction in utilization of each check that changes."""
    utilizations = ((_utilization(each), _utilization(recalculated.get(each.key))) for each in checks)
    improvements = (
        before - after for before, after in utilizations if before is not None and after is not None and before != after
    )
    return [improvement for improvement in improvements if abs(improvement) > FLOATING_POINT]


def _utilization(check: Calculation | None) -> float | None:
    """Demand over capacity. Unlike the CDR, it is continuous at zero demand."""
    if check is None or check.stop:
        return math.inf if check and isinstance(check.stop, Unstable) else None
    demand, capacity = float(check.value.demand), float(check.value.capacity)
    return demand / capacity if capacity > 0 else math.inf


def _is_higher_safer(result: Analysis, submitted: SubmittedValue) -> bool | None:
    """Whether a higher value is safer, for a value that no check reads, such as a factor of safety or an anchor load.

    Its nearest upstream quantities are increased slightly. All that change both it and a check must agree.
    """
    own = submitted.calculation
    behind = [each for each in _nearest_first(own) if each.clause.rule.symbol and each.stop is None]
    checks = _checks_after(result, behind)
    reevaluation = result.reevaluation([own, *checks])
    answers: list[bool] = []
    for quantity in behind:
        change = Change(quantities={quantity.key: quantity.value.value * _NUDGE})
        if result.is_slow(reevaluation, change):
            continue
        recalculated = reevaluation.under(change)
        moved, improvements = side_of(recalculated.get(own.key), ""), _improvements(checks, recalculated)
        rise = moved.value - submitted.ours.value if moved else 0
        if (
            abs(rise) > FLOATING_POINT * abs(submitted.ours.value)
            and improvements
            and min(improvements) * max(improvements) > 0
        ):
            answers.append((rise > 0) == (improvements[0] > 0))
        if len(answers) == _MAX_QUANTITIES_TRIED:
            break
    return answers[0] if len(set(answers)) == 1 else None


def _nearest_first(calculation: Calculation) -> list[Calculation]:
    found = [calculation]
    for each in found:
        found += [upstream for upstream in dict.fromkeys(each.upstream) if upstream not in found]
    return found[1:]

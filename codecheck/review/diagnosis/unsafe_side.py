"""Whether a wrong figure makes the wall look safer than it is."""

import math
from collections.abc import Iterable, Mapping, Sequence

from codecheck.engine.analysis import Analysis
from codecheck.engine.check_results import FLOATING_POINT
from codecheck.engine.reevaluation import Change
from codecheck.outcomes import Unstable
from codecheck.review.submitted_values import Figure, side_of
from codecheck.rules.calculation import Calculation

_NUDGE = 1.01
_WITNESSES = 4


def errs_unsafely(result: Analysis, figure: Figure) -> bool | None:
    """True if it flatters any check, and False if it only harms them. None if no check tells."""
    too_high = figure.value > figure.ours.value
    if figure.side:
        return too_high != (figure.side == "demand")
    own = figure.calculation
    checks = _checks_after(result, [own])
    reevaluation = result.reevaluation(checks)
    if gains := _gains(checks, reevaluation.under(Change(quantities={own.key: figure.value}))):
        return max(gains) > 0
    # A figure that does not govern, such as the higher of two safety factors, may do so when it errs the other way.
    if gains := _gains(
        checks, reevaluation.under(Change(quantities={own.key: figure.ours.value * (0.5 if too_high else 2)}))
    ):
        return min(gains) < 0
    higher_flatters = _rises_as_checks_improve(result, figure)
    return None if higher_flatters is None else too_high == higher_flatters


def _checks_after(result: Analysis, sources: Iterable[Calculation]) -> list[Calculation]:
    reached = set(sources)
    for each in result.calculations:
        if not reached.isdisjoint(each.upstream):
            reached.add(each)
    return [each for each in result.calculations if each in reached and each.clause.rule.kind == "check"]


def _gains(checks: Sequence[Calculation], worked: Mapping[str, Calculation]) -> list[float]:
    """By how much each check that changes at all is better off."""
    uses = ((_use(each), _use(worked.get(each.key))) for each in checks)
    gains = (before - after for before, after in uses if before is not None and after is not None and before != after)
    return [gain for gain in gains if abs(gain) > FLOATING_POINT]


def _use(check: Calculation | None) -> float | None:
    """The share of its capacity that a check uses. Unlike the ratio, it passes smoothly through no demand."""
    if check is None or check.stop:
        return math.inf if check and isinstance(check.stop, Unstable) else None
    demand, capacity = float(check.value.demand), float(check.value.capacity)
    return demand / capacity if capacity > 0 else math.inf


def _rises_as_checks_improve(result: Analysis, figure: Figure) -> bool | None:
    """For a figure that decides no check, such as a safety factor or an anchor's load.

    The nearest quantities behind it are nudged. Those that move both it and some check must agree on the answer.
    """
    own = figure.calculation
    behind = [each for each in _nearest_first(own) if each.clause.rule.symbol and each.stop is None]
    checks = _checks_after(result, behind)
    reevaluation = result.reevaluation([own, *checks])
    answers: list[bool] = []
    for quantity in behind:
        change = Change(quantities={quantity.key: quantity.value.value * _NUDGE})
        if result.is_slow(reevaluation, change):
            continue
        worked = reevaluation.under(change)
        moved, gains = side_of(worked.get(own.key), ""), _gains(checks, worked)
        rise = moved.value - figure.ours.value if moved else 0
        if abs(rise) > FLOATING_POINT * abs(figure.ours.value) and gains and min(gains) * max(gains) > 0:
            answers.append((rise > 0) == (gains[0] > 0))
        if len(answers) == _WITNESSES:
            break
    return answers[0] if len(set(answers)) == 1 else None


def _nearest_first(calculation: Calculation) -> list[Calculation]:
    found = [calculation]
    for each in found:
        found += [upstream for upstream in dict.fromkeys(each.upstream) if upstream not in found]
    return found[1:]

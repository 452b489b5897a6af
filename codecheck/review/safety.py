"""Whether a wrong figure makes the wall look safer than it is."""

import math
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from codecheck.engine.calculation import Calculation
from codecheck.engine.judgement import FLOATING_POINT
from codecheck.formula.value import Symbol, Value
from codecheck.outcomes import Unstable
from codecheck.review.figures import Figure, side_of
from codecheck.review.replay import pieces, replayed
from codecheck.review.rework import Change, Rework

if TYPE_CHECKING:
    from codecheck.result import Result

_NUDGE = 1.001
_IN_STEP = 0.95


def errs_unsafely(result: "Result", figure: Figure) -> bool | None:
    """True if it flatters any check, and False if it only harms them. None if no check tells."""
    too_high = figure.value > figure.ours.value
    if figure.side:
        return too_high != (figure.side == "demand")
    reached = {figure.calculation}
    for each in result.calculations:
        if not reached.isdisjoint(each.upstream):
            reached.add(each)
    if checks := [each for each in result.calculations if each in reached and each.clause.rule.kind == "check"]:
        worked = Rework(result, checks).under(Change(figures={figure.calculation.key: figure.value}))
        gains = [gain for each in checks if abs(gain := _gain(each, worked)) > FLOATING_POINT]
        return max(gains) > 0 if gains else None
    higher_is_safer = _moves_with_a_ratio(figure, [check.calculation for check in result.checks.values()])
    return None if higher_is_safer is None else too_high == higher_is_safer


def _gain(check: Calculation, worked: Mapping[str, Calculation]) -> float:
    before, after = _use(check), _use(worked.get(check.key))
    return 0 if before is None or after is None or before == after else before - after


def _use(check: Calculation | None) -> float | None:
    """The share of its capacity that a check uses. Unlike the ratio, it passes smoothly through no demand."""
    if check is None or check.stop:
        return math.inf if check and isinstance(check.stop, Unstable) else None
    demand, capacity = float(check.value.demand), float(check.value.capacity)
    return demand / capacity if capacity > 0 else math.inf


def _moves_with_a_ratio(figure: Figure, checks: Sequence[Calculation]) -> bool | None:
    """For a figure that no check reads, such as a safety factor: whether it rises and falls with some check's ratio."""
    own = _response(figure.ours)
    place = (figure.calculation.limit_state, figure.calculation.location)
    ratios = (side_of(each, "ratio") for each in checks if (each.limit_state, each.location) == place)
    closest = max((_alignment(own, _response(ratio)) for ratio in ratios if ratio), key=abs, default=0)
    return closest > 0 if abs(closest) >= _IN_STEP else None


def _response(formula: Value) -> dict[str, float]:
    """The change in a formula for a small rise in each input."""
    uses: dict[str, dict[Value, float]] = {}
    for piece, _ in pieces(formula):
        if isinstance(piece, Symbol) and piece.operator == "input":
            uses.setdefault(piece.source, {})[piece] = piece.value * _NUDGE
    after = {path: replayed(formula, nudged) for path, nudged in uses.items()}
    return {path: value - formula.value for path, value in after.items() if value is not None}


def _alignment(first: Mapping[str, float], second: Mapping[str, float]) -> float:
    size = math.hypot(*first.values()) * math.hypot(*second.values())
    return sum(change * second.get(path, 0) for path, change in first.items()) / size if size else 0

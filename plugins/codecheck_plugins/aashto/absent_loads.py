"""Article 3.4.1: a wall must not need a load that can go away, for the clauses of any wall type."""

from collections.abc import Iterable, Sequence
from typing import Any

from codecheck.engine.judgement import CheckResult
from codecheck.engine.recheck import Recheck
from codecheck.model.loads import Traffic
from codecheck.outcomes import Outcome
from codecheck.plugin import Check, Manual, NotApplicable, Unstable, consulted, path_of, solved

NO_LIVE_LOAD = "with no live load"
# A search ends a little differently each time that its loads change.
_NOISE = 1e-6


def live_loads(traffic: Traffic | None, loads: Iterable[Any]) -> list[str]:
    """The paths of the traffic, and of those loads whose `kind` is live."""
    return [*(["traffic"] if traffic else []), *(path_of(each) for each in loads if each.kind == "live")]


def _is_worse(before: CheckResult, after: CheckResult) -> bool:
    if after.outcome in (Outcome.NOT_APPLICABLE, Outcome.MANUAL):
        return False
    return after.outcome is not Outcome.PASS or after.severity[1] < before.severity[1] * (1 - _NOISE)


def worst_without(recheck: Recheck, paths: Sequence[str], case: str) -> Check:
    """Of the checks that pass and that the loads help, the one with the least to spare once they are gone."""
    if not paths:
        raise NotApplicable("The wall carries no live load.")
    consulted(*paths)
    helped = [pair for pair in recheck.without(*paths) if _is_worse(*pair)]
    if not helped:
        raise NotApplicable(f"No check that passes is worse {case}.")
    before, after = min(helped, key=lambda pair: pair[1].severity)
    recheck.rest_on(before)
    if after.demand is None or after.capacity is None:
        stop = Unstable if after.outcome is Outcome.FAIL else Manual
        raise stop(f"{after.id} has no result {case}. {after.message}")
    method = f"{after.id}, worked again {case}"
    demand, capacity = (solved(side, getattr(after, side), after.unit, method) for side in ("demand", "capacity"))
    return Check(demand, capacity, f"This is {after.id} {case}.")

"""Article 3.4.1: a wall must not need a load that can go away, for the clauses of any wall type."""

from collections.abc import Iterable, Sequence
from typing import Any

from codecheck.engine.judgement import CheckResult
from codecheck.engine.recheck import Recheck
from codecheck.model.loads import Traffic
from codecheck.outcomes import Outcome
from codecheck.phrases import listed
from codecheck.plugin import Check, Manual, NotApplicable, Unstable, consulted, path_of, solved

GROUNDWATER, CRACK = "water_table", "overall_stability.tension_crack"
_NAMES = {GROUNDWATER: "groundwater", CRACK: "tension crack"}
# A search ends a little differently each time that its loads change.
_NOISE = 1e-6

Helped = list[tuple[CheckResult, CheckResult]]


def live_loads(traffic: Traffic | None, loads: Iterable[Any]) -> list[str]:
    """The paths of the traffic, and of those loads whose `kind` is live."""
    return [*(["traffic"] if traffic else []), *(path_of(each) for each in loads if each.kind == "live")]


def _is_worse(before: CheckResult, after: CheckResult) -> bool:
    if after.outcome in (Outcome.NOT_APPLICABLE, Outcome.MANUAL):
        return False
    return after.outcome is not Outcome.PASS or after.severity[1] < before.severity[1] * (1 - _NOISE)


def _selections(recheck: Recheck, always: Sequence[str], loads: Sequence[str]) -> dict[tuple[str, ...], Helped]:
    """Which of `loads` are taken away besides `always`, and the checks that are then worse.

    One that harms can hide one that helps. So besides all and each, it tries those that help one check, and the rest.
    """
    helped: dict[tuple[str, ...], Helped] = {}

    def tried(absent: tuple[str, ...]) -> Helped:
        if absent not in helped:
            pairs = recheck.without(*always, *absent) if always or absent else []
            helped[absent] = [pair for pair in pairs if _is_worse(*pair)]
        return helped[absent]

    tried(())
    tried(tuple(loads))
    helping: dict[str, list[str]] = {}
    for path in loads:
        for before, _ in tried((path,)):
            helping.setdefault(before.id, []).append(path)
    for paths in helping.values():
        tried(tuple(paths))
        tried(tuple(each for each in loads if each not in paths))
    return helped


def _described(absent: Sequence[str], every: Sequence[str]) -> str:
    """Such as "with no groundwater and no live load"."""
    names = [name for path, name in _NAMES.items() if path in absent]
    if live := [path for path in absent if path not in _NAMES]:
        names.append("live load" if len(live) == len(set(every) - _NAMES.keys()) else listed(live, 3))
    return f"with no {' and no '.join(names)}"


def worst_without(recheck: Recheck, paths: Sequence[str], always: Sequence[str] = ()) -> Check:
    """Of the checks that pass and that the loads help, the one with the least to spare once they are gone."""
    if not always and not paths:
        raise NotApplicable("The wall carries no live load.")
    consulted(*always, *paths)
    found = [(absent, *pair) for absent, pairs in _selections(recheck, always, paths).items() for pair in pairs]
    if not found:
        raise NotApplicable(f"No check that passes is worse {_described(always or paths, paths)}.")
    absent, before, after = min(found, key=lambda each: each[2].severity)
    case = _described([*always, *absent], paths)
    recheck.rest_on(before)
    if after.demand is None or after.capacity is None:
        stop = Unstable if after.outcome is Outcome.FAIL else Manual
        raise stop(f"{after.id} has no result {case}. {after.message}")
    method = f"{after.id}, worked again {case}"
    demand, capacity = (solved(side, getattr(after, side), after.unit, method) for side in ("demand", "capacity"))
    return Check(demand, capacity, f"This is {after.id} {case}.")

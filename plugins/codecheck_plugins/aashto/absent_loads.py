"""Article 3.4.1: a wall must not depend on a load that can be absent, for the clauses of any wall type."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import combinations
from typing import Any, NamedTuple

from codecheck.plugin import (
    Check,
    CheckResult,
    Credit,
    MissingInput,
    NotApplicable,
    NotCovered,
    Outcome,
    Recheck,
    Strip,
    Traffic,
    Unstable,
    WaterTable,
    consulted,
    path_of,
    set_aside,
    solved,
    take_credit,
)

GROUNDWATER, CRACK = "water_table", "overall_stability.tension_crack"
PERMANENT_GROUNDWATER = Credit("permanent_groundwater", "Groundwater that never recedes", without="no groundwater")
_NAMES = {GROUNDWATER: "groundwater", CRACK: "tension crack"}
# The result of a numerical search varies slightly with its loads.
_NOISE = 1e-6

Helped = list[tuple[CheckResult, CheckResult]]


class PartialLoad(NamedTuple):
    """Part of the live load at `path`. `instead` holds the inputs that leave only that part."""

    path: str
    description: str
    instead: Mapping[str, Any]


def live_loads(traffic: Traffic | None, loads: Iterable[Any]) -> list[str]:
    """The paths of the traffic, and of those loads whose `kind` is live."""
    return [*(["traffic"] if traffic else []), *(path_of(each) for each in loads if each.kind == "live")]


def strip_halves(strips: Iterable[Strip]) -> Iterator[PartialLoad]:
    """One half of a live strip load can help a wall while the other half harms it."""
    for strip in strips:
        if strip.kind == "live":
            path, middle = path_of(strip), (strip.from_.value + strip.to.value) / 2
            yield PartialLoad(path, f"only the near half of {path}", {f"{path}.to": middle})
            yield PartialLoad(path, f"only the far half of {path}", {f"{path}.from": middle})


def _water_is_permanent(recheck: Recheck) -> bool:
    """Whether the file says that the groundwater is permanent, and that credit is taken."""
    water = recheck.field(GROUNDWATER)
    if not isinstance(water, WaterTable):
        return False
    if not water.permanent:
        set_aside(path_of(water, "permanent"), "groundwater is treated as able to recede by default.")
        return False
    reason = "The file states that the groundwater is permanent, so the wall is not required to stand without it."
    return take_credit(PERMANENT_GROUNDWATER, reason)


def worst_without_groundwater(
    recheck: Recheck, water_table: WaterTable | None, live: Sequence[str], partial: Iterable[PartialLoad] = ()
) -> Check:
    if water_table is None:
        raise NotApplicable("The site is dry.")
    return worst_without(recheck, live, [GROUNDWATER], partial)


def worst_without(
    recheck: Recheck, paths: Sequence[str], always: Sequence[str] = (), partial: Iterable[PartialLoad] = ()
) -> Check:
    """Of the checks that pass and that the loads help, the one with the lowest CDR once they are gone or partial."""
    if GROUNDWATER in (*always, *paths) and _water_is_permanent(recheck):
        paths = [path for path in paths if path != GROUNDWATER]
        if GROUNDWATER in always or not paths:
            raise NotApplicable("The file states that the groundwater is permanent. That is tested as a credit.")
    if not always and not paths:
        raise NotApplicable("The wall carries no live load.")
    consulted(*always, *paths)
    return worst_of(recheck, dict(_cases(recheck, always, paths, partial)), _described(always or paths, paths))


def worse_with(recheck: Recheck, instead: Mapping[str, Any]) -> Helped:
    """The checks that pass and that are worse with these inputs, each before and after."""
    return [pair for pair in recheck.without(instead=instead) if _is_worse(*pair)]


def worst_with(
    recheck: Recheck, instead: Mapping[str, Any], description: str, loads: Sequence[str], partial: Iterable[PartialLoad]
) -> Check:
    """The lowest CDR with these inputs, under every combination of the few `loads` that may be absent or partial."""
    loads = [path for path in loads if path != GROUNDWATER or not _water_is_permanent(recheck)]
    parts, cases = list(partial), {}
    for absent in (each for count in range(len(loads) + 1) for each in combinations(loads, count)):
        for part in (PartialLoad("", "", {}), *(each for each in parts if each.path not in absent)):
            also = f" and {_described(absent, loads, part.description)}" if absent or part.path else ""
            cases[description + also] = worse_with(recheck, {**instead, **dict.fromkeys(absent), **part.instead})
    return worst_of(recheck, cases, description)


def worst_of(recheck: Recheck, cases: Mapping[str, Helped], summary: str) -> Check:
    """The check with the lowest CDR over several cases, each keyed by its description."""
    found = [(case, *pair) for case, pairs in cases.items() for pair in pairs]
    if not found:
        raise NotApplicable(f"No check that passes is worse {summary}.")
    case, before, after = min(found, key=lambda each: each[2].severity)
    recheck.rest_on(before)
    if after.missing:
        raise MissingInput(*after.missing, reason=f"{after.id} cannot be evaluated {case}.")
    if after.demand is None or after.capacity is None:
        stop = Unstable if after.outcome is Outcome.FAIL else NotCovered
        raise stop(f"{after.id} has no result {case}. {after.message}")
    method = f"{after.id}, recalculated {case}"
    demand, capacity = (solved(side, getattr(after, side), after.unit, method) for side in ("demand", "capacity"))
    return Check(demand, capacity, f"This is {after.id} {case}.")


def _cases(
    recheck: Recheck, always: Sequence[str], loads: Sequence[str], partial: Iterable[PartialLoad]
) -> Iterator[tuple[str, Helped]]:
    """Each arrangement of the loads that is tried, in words, with the checks that are then worse."""
    for absent, pairs in _selections(recheck, always, loads).items():
        if pairs:
            yield _described([*always, *absent], loads), pairs
    for part in partial:
        for absent in dict.fromkeys([(), tuple(each for each in loads if each != part.path)]):
            pairs = recheck.without(*always, *absent, instead=part.instead)
            case = _described([*always, *absent], loads, part.description)
            yield case, [pair for pair in pairs if _is_worse(*pair)]


def _is_worse(before: CheckResult, after: CheckResult) -> bool:
    if after.outcome in (Outcome.NOT_APPLICABLE, Outcome.MANUAL):
        return False
    return after.outcome is not Outcome.PASS or after.severity[1] < before.severity[1] * (1 - _NOISE)


def _selections(recheck: Recheck, always: Sequence[str], loads: Sequence[str]) -> dict[tuple[str, ...], Helped]:
    """The sets of `loads` that are removed along with `always`, each with the checks that are then worse.

    An unfavorable load can hide a favorable one. So this removes all the loads, each load alone, those that help a
    given check, and the remainder.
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


def _described(absent: Sequence[str], every: Sequence[str], remaining: str = "") -> str:
    """Such as "with no groundwater and no live load"."""
    names = [name for path, name in _NAMES.items() if path in absent]
    if live := [path for path in absent if path not in _NAMES]:
        first_few = ", ".join(live[:3]) + (f" and {len(live) - 3:,} more" if len(live) > 3 else "")
        names.append("live load" if len(live) == len(set(every) - _NAMES.keys()) else first_few)
    return "with " + " and ".join(filter(None, [*(f"no {name}" for name in names), remaining]))

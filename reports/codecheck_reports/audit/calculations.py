"""Chooses the calculations that the report shows in full: those behind each check at its governing location."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from codecheck.drawing.exhibit import Exhibit
from codecheck.engine.check_results import CheckResult
from codecheck.formula.value import Symbol, symbols_in
from codecheck.outcomes import NotApplicable, Outcome
from codecheck.result import Result
from codecheck.rules.calculation import Calculation, lineage_of
from codecheck.rules.clause import Clause
from codecheck_reports.audit.tables import forces_in
from codecheck_reports.wording import CheckGroup, grouped


@dataclass
class ShownCalculation:
    calculation: Calculation
    exhibits: list[Exhibit] = field(default_factory=list)


@dataclass
class Topic:
    """A check, with the calculations behind it that no earlier topic shows. The last topic may have no check.

    `repeats` are the same check of the same member where it does not govern. They are only tabulated.
    """

    group: CheckGroup | None
    shown: list[ShownCalculation]
    repeats: list[CheckResult] = field(default_factory=list)
    exhibits: list[Exhibit] = field(default_factory=list)


def topics_of(result: Result, exhibits: Sequence[Exhibit]) -> list[Topic]:
    position = {calculation: index for index, calculation in enumerate(result.calculations)}
    seen: set[Calculation] = set()

    def behind(target: Calculation) -> list[ShownCalculation]:
        found = sorted(_not_yet_shown(result, target, seen), key=position.__getitem__)
        return [ShownCalculation(each) for each in found if _has_steps(each)]

    groups = [group for group in grouped(result.checks.values()) if _is_shown(group)]
    groups.sort(key=lambda group: (_chapter(group.worst.calculation), position[group.worst.calculation]))
    illustrated = {exhibit.after for exhibit in exhibits}
    topics = [
        Topic(group, behind(group.worst.calculation), repeats) for group, repeats in _with_repeats(groups, illustrated)
    ]
    # What only the repeats need is left to `codecheck explain`; what no check needs is shown last.
    rated = (check for check in result.checks.values() if check.outcome in (Outcome.PASS, Outcome.FAIL))
    needed = set(lineage_of(check.calculation for check in rated))
    rest = [each for each in result.calculations if result.by_id[each.id] is each and not each.series]
    spare = [each for each in rest if each.stop is None and each not in needed and each.clause.rule.symbol]
    topics.append(Topic(None, [shown for each in spare for shown in behind(each)]))
    for exhibit in exhibits:
        _exhibits_beside(exhibit, topics).append(exhibit)
    return [topic for topic in topics if topic.group or topic.shown or topic.exhibits]


def _with_repeats(groups: list[CheckGroup], illustrated: set[str]) -> list[tuple[CheckGroup, list[CheckResult]]]:
    """A member's check is shown where it governs or fails. A check of the whole wall is shown at each limit state."""
    governing: dict[Clause, CheckGroup] = {}
    for group in sorted(groups, key=lambda each: each.worst.severity):
        governing.setdefault(group.worst.calculation.clause, group)
    repeats: dict[str, list[CheckResult]] = {group.id: [] for group in groups}
    for group in groups:
        check, clause = group.worst, group.worst.calculation.clause
        plain = check.outcome is Outcome.PASS and not check.calculation.series and group.id not in illustrated
        if plain and clause.rule.parts and governing[clause] is not group:
            del repeats[group.id]
            repeats[governing[clause].id].append(check)
    return [(group, repeats[group.id]) for group in groups if group.id in repeats]


def _chapter(check: Calculation) -> int:
    """Orders the report: the wall's dimensions, its external stability, its layers or anchors, and then its members."""
    rule = check.clause.rule
    # One that rechecks another follows it, or the loaded wall's calculation would stand under the wrong heading.
    if repeated := [each for each in check.upstream if each.clause.rule.kind == "check"]:
        return max(map(_chapter, repeated))
    if check.series or rule.parts:
        return 2 if check.series else 3
    return 1 if rule.resistance or check.limit_state else 0


def _is_shown(group: CheckGroup) -> bool:
    return group.worst.outcome is Outcome.FAIL or group.worst.demand is not None


def _has_steps(calculation: Calculation) -> bool:
    return bool(calculation.steps or calculation.notes or forces_in(calculation))


def _not_yet_shown(result: Result, target: Calculation, seen: set[Calculation]) -> Iterator[Calculation]:
    """The upstream calculations not yet shown.

    A result over all layers is traced into a layer only if it names just that one.
    """
    if target in seen:
        return
    seen.add(target)
    yield target
    if isinstance(target.stop, NotApplicable):
        return
    symbols: list[Symbol] = [each for step in target.steps for operand in step.operands for each in symbols_in(operand)]
    named = [result.by_id[each.source] for each in symbols if each.operator in _STEPS and each.source in result.by_id]
    places = {each.location for each in named if each.series}
    followed = {target.location, *(places if len(places) == 1 else ())}
    for each in (*target.upstream, *named):
        if each.location in followed or not each.series:
            yield from _not_yet_shown(result, each, seen)


_STEPS = ("step", "solution")


def _exhibits_beside(exhibit: Exhibit, topics: list[Topic]) -> list[Exhibit]:
    for topic in topics:
        if topic.group and exhibit.after in (topic.group.id, topic.group.worst.calculation.clause.rule.name):
            return topic.exhibits
        for shown in topic.shown:
            if exhibit.after in (shown.calculation.id, shown.calculation.clause.rule.name):
                return shown.exhibits
    return topics[-1].exhibits

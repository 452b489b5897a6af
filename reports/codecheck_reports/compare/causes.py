"""Finds the clauses and parameters that make one wall's check come out differently under two rulesets."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from codecheck.engine.check_results import CheckResult
from codecheck.formula.value import Value
from codecheck.outcomes import NotApplicable
from codecheck.result import Result
from codecheck.rules.calculation import Calculation
from codecheck.rules.parameters import LoadFactors, Parameter, Setting, Table

ABSENT = "not in this ruleset"


@dataclass(frozen=True)
class Cause:
    """A clause or parameter, and how each ruleset has it."""

    name: str
    title: str
    first: str
    second: str


def same_number(first: float | None, second: float | None) -> bool:
    if first is None or second is None:
        return first is second
    return math.isclose(first, second, rel_tol=1e-9, abs_tol=1e-12)


def same_check(first: CheckResult | None, second: CheckResult | None) -> bool:
    if first is None or second is None:
        return first is second
    same_values = same_number(first.demand, second.demand) and same_number(first.capacity, second.capacity)
    return same_values and first.outcome is second.outcome


class CauseFinder:
    """Follows a check upstream only through results that differ, so a change that makes no difference is not blamed."""

    def __init__(self, first: Result, second: Result) -> None:
        self._results = first, second
        self._found: dict[tuple[Calculation | None, Calculation | None], tuple[Cause, ...]] = {}

    def causes(self, first: CheckResult | None, second: CheckResult | None) -> tuple[Cause, ...]:
        return self._between(first.calculation if first else None, second.calculation if second else None)

    def _between(self, first: Calculation | None, second: Calculation | None) -> tuple[Cause, ...]:
        if (first, second) not in self._found:
            self._found[first, second] = tuple(dict.fromkeys(self._search(first, second)))
        return self._found[first, second]

    def _search(self, first: Calculation | None, second: Calculation | None) -> Iterator[Cause]:
        if first is None or second is None:
            only = first or second
            if only and not isinstance(only.stop, NotApplicable):
                yield _clause_cause(first, second)
            return
        if _same_value(first, second):
            return
        if first.clause.key != second.clause.key:
            yield _clause_cause(first, second)
        for name in {**first.settings, **second.settings}:
            one, other = (result.ruleset.settings.get(name) for result in self._results)
            one, other = first.settings.get(name, one), second.settings.get(name, other)
            # What only one ruleset has belongs to its own clause or combination, which is named already.
            if (one and other and _content(one) != _content(other)) or (
                first.clause.key == second.clause.key and not (one and other)
            ):
                yield Cause(name, (one or other).title, _stated(one), _stated(other))  # type: ignore[union-attr]
        ours, theirs = ({each.id: each for each in side.upstream} for side in (first, second))
        for identifier in ours | theirs:
            if first.clause.key == second.clause.key or (identifier in ours and identifier in theirs):
                yield from self._between(ours.get(identifier), theirs.get(identifier))


def _same_value(first: Calculation, second: Calculation) -> bool:
    """Whether the two gave the same value. It is False for values that cannot be compared, such as records."""
    if first.stop or second.stop:
        return isinstance(first.stop, NotApplicable) and isinstance(second.stop, NotApplicable)
    if isinstance(first.value, Value) and isinstance(second.value, Value):
        return same_number(first.value.value, second.value.value)
    return isinstance(first.value, str | bool) and first.value == second.value


def _clause_cause(first: Calculation | None, second: Calculation | None) -> Cause:
    clauses = [each.clause if each else None for each in (first, second)]
    rule = next(clause.rule for clause in reversed(clauses) if clause)
    one, other = (f"{clause.citation or clause.key} ({clause.layer})" if clause else ABSENT for clause in clauses)
    return Cause(rule.name, rule.title, one, other)


def _content(setting: Setting) -> object:
    content = setting.content
    if isinstance(content, Table):
        return [[round(cell.value, 12) for cell in row] for row in content.rows]
    if isinstance(content, LoadFactors):
        return content.factors
    return round(content.value, 12) if isinstance(content, Parameter) else content


def _stated(setting: Setting | None) -> str:
    return f"{setting.written} ({setting.citation})" if setting else ABSENT

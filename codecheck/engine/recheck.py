"""Lets a rule have other checks worked again on the wall less some of its loads."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from typing import TYPE_CHECKING, Any

from codecheck.engine.calculation import RUNNING, Calculation
from codecheck.engine.judgement import CheckResult, judge
from codecheck.model.changes import as_inputs, with_inputs
from codecheck.model.part import top_field
from codecheck.model.wall import Wall
from codecheck.outcomes import NotStated, Outcome

if TYPE_CHECKING:
    from codecheck.engine.plan import Task


class Of:
    """In `Annotated[Recheck, Of(...)]`: the names of the checks, with `*` for any text."""

    def __init__(self, *patterns: str) -> None:
        self.patterns = patterns


@dataclass(frozen=True)
class Recheck:
    """`checks` holds the calculations for the wall as it is. `again` works some of them for a changed one."""

    wall: Wall
    checks: Mapping["Task", Sequence[Calculation]]
    again: Callable[[list["Task"], Wall, set[str]], Sequence[Calculation]]

    @cached_property
    def _passing(self) -> dict["Task", list[CheckResult]]:
        judged = [(task, judge(calculations, self.wall.by_others)) for task, calculations in self.checks.items()]
        _require_stated(each for _, checks in judged for each in checks)
        passing = {task: [each for each in checks if each.outcome is Outcome.PASS] for task, checks in judged}
        return {task: checks for task, checks in passing.items() if checks}

    @property
    def passing(self) -> list[CheckResult]:
        return list(chain(*self._passing.values()))

    def without(self, *paths: str, instead: Mapping[str, Any] | None = None) -> list[tuple[CheckResult, CheckResult]]:
        """Each check that passes, and what it comes to with these blocks taken away and these quantities nil."""
        after = self._results(dict.fromkeys(paths) | as_inputs(self.wall, instead or {}))
        pairs = [(each, after[each.id]) for each in self.passing if each.id in after]
        _require_stated(again for _, again in pairs)
        return pairs

    def with_inputs(self, instead: Mapping[str, Any]) -> dict[str, CheckResult]:
        """Every check of the rules that pass, with inputs changed as `take_credit` changes them."""
        after = self._results(as_inputs(self.wall, instead))
        _require_stated(after.values())
        return after

    def _results(self, changes: Mapping[str, Any]) -> dict[str, CheckResult]:
        blocks = {top_field(type(self.wall), path) for path in changes}
        calculations = self.again(list(self._passing), with_inputs(self.wall, changes), blocks)
        return {each.id: each for each in judge(calculations, ())}

    def rest_on(self, check: CheckResult) -> None:
        """Traces the running rule to the check that it reports on."""
        if running := RUNNING.get():
            running.upstream += [each.calculation for each in check.combinations or (check,)]


def value_behind(check: CheckResult, quantity: str) -> Any:
    """The value of a quantity that the check rests on, or None. A rule that reads it here does not stop with it."""
    behind = (each for each in check.calculation.lineage() if each.clause.rule.name == quantity and not each.stop)
    return next((each.value for each in behind), None)


def _require_stated(checks: Iterable[CheckResult]) -> None:
    """The worst of some checks is unknown while one of them needs a value that is not stated."""
    if fields := [name for each in checks if isinstance(each.calculation.stop, NotStated) for name in each.missing]:
        raise NotStated(*fields)

"""Lets a rule have other checks worked again on the wall less some of its loads."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import TYPE_CHECKING

from codecheck.engine.calculation import RUNNING, Calculation
from codecheck.engine.judgement import CheckResult, judge
from codecheck.model.changes import with_inputs
from codecheck.model.part import top_field
from codecheck.model.wall import Wall
from codecheck.outcomes import Outcome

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

    def without(self, *paths: str) -> list[tuple[CheckResult, CheckResult]]:
        """Each check that passes, and what it comes to with these blocks taken away and these quantities nil."""
        wall = self.wall
        judged = {task: judge(each, wall.by_others) for task, each in self.checks.items()}
        passing = {task: [each for each in judged[task] if each.outcome is Outcome.PASS] for task in judged}
        changed = with_inputs(wall, dict.fromkeys(paths))
        blocks = {top_field(type(wall), path) for path in paths}
        again = self.again([task for task in passing if passing[task]], changed, blocks)
        after = {each.id: each for each in judge(again, ())}
        return [(each, after[each.id]) for each in chain(*passing.values()) if each.id in after]

    def rest_on(self, check: CheckResult) -> None:
        """Traces the running rule to the check that it reports on."""
        if running := RUNNING.get():
            running.upstream += [each.calculation for each in check.combinations or (check,)]

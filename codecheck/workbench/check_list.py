"""The list of checks, under one ruleset or two."""

from collections.abc import Sequence
from dataclasses import dataclass

from codecheck.engine.check_results import CheckResult
from codecheck.outcomes import SEVERITY, Outcome
from codecheck.result import Result
from codecheck_reports.wording import LIMIT_STATES, CheckGroup, grouped, ratio_text


@dataclass(frozen=True)
class Row:
    """A check at all of its locations, under each ruleset. None stands where a ruleset lacks it."""

    sides: tuple[CheckGroup | None, ...]

    @property
    def worst(self) -> CheckResult:
        return min((side.worst for side in self.sides if side), key=lambda check: check.severity)

    @property
    def side(self) -> int:
        """The first ruleset that has the check."""
        return next(index for index, side in enumerate(self.sides) if side)

    @property
    def group(self) -> CheckGroup:
        return next(side for side in self.sides if side)

    @property
    def where(self) -> str:
        calculation = self.group.worst.calculation
        place = calculation.place
        if calculation.series and len(self.group.checks) > 1:
            failed = tuple(each for each in self.group.checks if each.outcome is Outcome.FAIL)
            if failed and len(self.sides) == 1:
                place = f"fails at {CheckGroup(self.group.id, failed).places}"
            else:
                place = ("" if self.group.worst.ratio is None else "worst of ") + self.group.places
        return ", ".join(filter(None, (LIMIT_STATES.get(calculation.limit_state), place)))

    @property
    def differs(self) -> bool:
        return len({side and (side.worst.outcome, ratio_text(side.worst)) for side in self.sides}) > 1


def sections_of(results: Sequence[Result]) -> dict[Outcome, list[Row]]:
    """By outcome, the worst first. Within one, rows keep the code's order, so that they hold still during an edit."""
    sides = [{group.id: group for group in grouped(result.checks.values())} for result in results]
    identifiers = dict.fromkeys(identifier for side in sides for identifier in side)
    rows = [Row(tuple(side.get(identifier) for side in sides)) for identifier in identifiers]
    sections: dict[Outcome, list[Row]] = {}
    for row in sorted(rows, key=lambda row: SEVERITY[row.worst.outcome]):
        sections.setdefault(row.worst.outcome, []).append(row)
    return sections

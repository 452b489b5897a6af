"""One wall under two rulesets."""

from dataclasses import dataclass

from codecheck.engine.check_results import CheckResult
from codecheck.outcomes import Outcome
from codecheck.result import Result
from codecheck_reports.compare.causes import Cause, CauseFinder, same_check


@dataclass(frozen=True)
class Pair:
    """A check on each side, or None where that side lacks it. `causes` are numbers in the comparison's list."""

    id: str
    first: CheckResult | None
    second: CheckResult | None
    causes: tuple[int, ...] = ()

    @property
    def differs(self) -> bool:
        return not same_check(self.first, self.second)

    @property
    def title(self) -> str:
        return next(side.title for side in (self.second, self.first) if side)


@dataclass(frozen=True)
class RulesetComparison:
    first: Result
    second: Result
    pairs: list[Pair]
    causes: list[Cause]


def paired(first: Result, second: Result) -> list[Pair]:
    """Every check that applies on either side, in the first's order."""
    pairs = (Pair(each, first.checks.get(each), second.checks.get(each)) for each in {**first.checks, **second.checks})
    return [
        pair
        for pair in pairs
        if any(side and side.outcome is not Outcome.NOT_APPLICABLE for side in (pair.first, pair.second))
    ]


def compare_rulesets(first: Result, second: Result) -> RulesetComparison:
    finder = CauseFinder(first, second)
    numbers: dict[Cause, int] = {}
    pairs = []
    for pair in paired(first, second):
        causes = finder.causes(pair.first, pair.second) if pair.differs else ()
        numbered = sorted(numbers.setdefault(cause, len(numbers) + 1) for cause in causes)
        pairs.append(Pair(pair.id, pair.first, pair.second, tuple(numbered)))
    return RulesetComparison(first, second, pairs, list(numbers))

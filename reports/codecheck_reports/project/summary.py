"""One wall's line in the project report, and the project that gathers them."""

import math
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from codecheck.batch.results import Unusable
from codecheck.engine.check_results import CheckResult
from codecheck.errors import Problem
from codecheck.model.wall import Project as ProjectBlock
from codecheck.outcomes import Outcome, Verdict
from codecheck.phrases import counted, listed
from codecheck.result import Result
from codecheck.review.scope import Extent
from codecheck_reports.scope import fails_by_others, holds_of, scope_text
from codecheck_reports.wording import fields_to_provide, grouped, ratio_text, tally

# Solving for what it takes to pass costs many times a check.
MAX_WALLS_SOLVED = 200

_UNCHECKED = (Extent.NOT_CHECKED, Extent.PARTLY_CHECKED)
_RANK = {verdict: rank for rank, verdict in enumerate(Verdict)}


@dataclass(frozen=True, slots=True)
class WallSummary:
    """One wall's summary. `failed` lists its failures, `held` what holds its verdict, and `manual` its manual items."""

    id: str
    place: str
    ruleset: str
    project: tuple[tuple[str, str], ...]
    verdict: Verdict
    governing: str
    ratio: float | None
    ratio_text: str
    tally: str
    scope: str
    unchecked: tuple[str, ...]
    failed: tuple[str, ...]
    held: tuple[str, ...]
    manual: tuple[str, ...]
    manual_count: int
    fails_by_others: bool
    disputed: int

    @property
    def order(self) -> tuple[int, float]:
        """A sort key that puts the most critical first. A failure with no CDR is the most critical of all."""
        unrated = -math.inf if self.verdict is Verdict.FAIL else math.inf
        return _RANK[self.verdict], unrated if self.ratio is None else self.ratio

    @property
    def needs_attention(self) -> bool:
        return self.verdict is not Verdict.PASS or bool(self.disputed) or self.fails_by_others


def summarize(result: Result, place: str = "") -> WallSummary:
    def with_outcome(outcome: Outcome) -> tuple[str, ...]:
        checks = [check for check in result.checks.values() if check.outcome is outcome]
        return tuple(group.id for group in grouped(checks))

    governing = result.governing
    held = [
        *(f"needs {name}" for name in fields_to_provide(result)),
        *(f"{name} not evaluated" for name in with_outcome(Outcome.ERROR)),
        *(f"{note.field} not checked" for note in result.unused if note.holds_verdict),
        *(f"{note.field} is unusual" for note in result.unusual if note.holds_verdict),
        *(f"{subject} {state}" for subject, state in holds_of(result).items()),
    ]
    manual = [check for check in result.checks.values() if check.outcome is Outcome.MANUAL]
    block = result.wall.project or ProjectBlock()
    return WallSummary(
        id=result.wall.id,
        place=place or result.wall.origin.file,
        ruleset=result.ruleset.name,
        project=tuple((name, text) for name, text in block if text),
        verdict=result.verdict,
        governing=governing.id if governing else "",
        ratio=governing.ratio if governing else None,
        ratio_text=ratio_text(governing) if governing else "",
        tally=tally(result),
        scope=scope_text(result),
        unchecked=tuple(topic for topic, extent in result.scope.items() if extent in _UNCHECKED),
        failed=with_outcome(Outcome.FAIL),
        held=tuple(held),
        manual=tuple(dict.fromkeys(_item(check, result.wall.by_others) for check in manual)),
        manual_count=len(manual),
        fails_by_others=fails_by_others(result),
        disputed=sum(each.status in ("differs", "unmatched") for each in result.comparisons),
    )


def _item(check: CheckResult, by_others: Collection[str]) -> str:
    rule = check.calculation.clause.rule
    return f"{part}, by others" if (part := rule.part_in(by_others)) else rule.name


class Project:
    def __init__(
        self, walls: Sequence[WallSummary], unusable: Sequence[Unusable] = (), remarks: Sequence[str] = ()
    ) -> None:
        """`walls` are in the order they were read. Those that share a name are told apart by their place."""
        uses = Counter(wall.id for wall in walls)
        self.walls = [wall if uses[wall.id] == 1 else replace(wall, id=f"{wall.id} ({wall.place})") for wall in walls]
        self.unusable = unusable
        self.remarks = remarks

    @property
    def problems(self) -> list[Problem]:
        return [problem for each in self.unusable for problem in each.problems]

    @cached_property
    def worst_first(self) -> list[int]:
        """Indexes into `walls`."""
        return sorted(range(len(self.walls)), key=lambda index: self.walls[index].order)

    @cached_property
    def counts(self) -> Counter[Verdict]:
        return Counter(wall.verdict for wall in self.walls)

    @property
    def verdict(self) -> Verdict:
        """A project with a wall that was not checked cannot pass."""
        if self.counts[Verdict.FAIL]:
            return Verdict.FAIL
        return Verdict.INCOMPLETE if self.counts[Verdict.INCOMPLETE] or self.unusable else Verdict.PASS

    @property
    def tally(self) -> str:
        words = {Verdict.FAIL: "failed", Verdict.INCOMPLETE: "incomplete", Verdict.PASS: "passed"}
        parts = [f"{self.counts[verdict]:,} {word}" for verdict, word in words.items() if self.counts[verdict]]
        manual = counted(sum(wall.manual_count for wall in self.walls), "manual item")
        checked = f"{counted(len(self.walls), 'wall')} checked" + (f": {', '.join(parts)}; {manual}" if parts else "")
        noun = "row or file" if len(self.unusable) == 1 else "rows or files"
        return checked + (f"; {len(self.unusable):,} {noun} could not be used" if self.unusable else "")

    @property
    def scope(self) -> str:
        """The topics that the verdicts leave out."""
        walls = Counter(topic for wall in self.walls for topic in wall.unchecked)
        topics = [f"{topic} ({counted(number, 'wall')})" for topic, number in walls.most_common()]
        return f"Not checked, or checked only in part: {', '.join(topics)}." if topics else ""

    @cached_property
    def common_findings(self) -> list[tuple[str, str, list[str]]]:
        """Each kind and subject of finding, with the walls that share it. The most widespread of a kind comes first."""
        found = []
        for kind, name in (("FAIL", "failed"), ("incomplete", "held"), ("manual", "manual")):
            walls: dict[str, list[str]] = {}
            for wall in self.walls:
                for subject in getattr(wall, name):
                    walls.setdefault(subject, []).append(wall.id)
            found += [(kind, *each) for each in sorted(walls.items(), key=lambda each: -len(each[1]))]
        if failing := [wall.id for wall in self.walls if wall.fails_by_others]:
            found.append(("manual", "a part by others fails on the data given", failing))
        if disputed := [wall.id for wall in self.walls if wall.disputed]:
            found.append(("differs", "submitted figures", disputed))
        return found

    def names(self, walls: list[str], shown: int) -> str:
        if len(walls) == len(self.walls) > 1:
            return "all"
        return listed(walls, shown)

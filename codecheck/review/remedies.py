"""Finds the smallest change of one dimension that makes a failed check pass, and confirms it on the whole wall."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from codecheck.engine.analysis import Analysis
from codecheck.engine.check_results import CheckResult, judge
from codecheck.engine.reevaluation import Change, Reevaluation
from codecheck.errors import InputError
from codecheck.hooks import Adjustment
from codecheck.model.changes import with_inputs
from codecheck.outcomes import SETTLED, Outcome
from codecheck.phrases import counted, listed
from codecheck.review.credits import CreditTests
from codecheck.review.dimension_steps import DimensionSteps, steps_for
from codecheck.review.upstream_inputs import inputs_behind
from codecheck.rules.calculation import lineage_of

_LISTED = 3
_MAX_TRIED = 4
_UNSETTLED = (Outcome.FAIL, Outcome.ERROR, Outcome.MISSING_INPUT)


@dataclass(frozen=True)
class Remedy:
    """`changes` holds each field's new value as it would be written, and is empty where no change passes.

    `breaks` are the checks that do not pass after the change, and before it either passed or could not be evaluated.
    `credits` are those that the changed wall needs, and that a reviewer would have to accept.
    """

    checks: tuple[str, ...]
    text: str
    dimension: str = ""
    changes: dict[str, str] = field(default_factory=dict)
    breaks: tuple[str, ...] = ()
    credits: tuple[str, ...] = ()


def remedies_for(result: Analysis) -> dict[str, Remedy]:
    """One remedy serves a check at all its layers, or all the checks that fail by the same instability."""
    alike: dict[str, list[CheckResult]] = {}
    for each in result.checks.values():
        if each.outcome is Outcome.FAIL:
            group_key = each.message if each.calculation.stop else each.calculation.series_id
            alike.setdefault(group_key, []).append(each)
    adjustments = [
        *result.ruleset.registry.adjustments(result.wall.type),
        *(each for each in result.ruleset.adjustments if each.wall == result.wall.type),
    ]
    remedies = (_remedy(result, tuple(each.id for each in failed), adjustments) for failed in alike.values())
    return {identifier: remedy for remedy in remedies for identifier in remedy.checks}


def _fits(name: str, patterns: Sequence[str], rest: str = "") -> bool:
    return any(re.fullmatch(re.escape(each).replace(r"\*", ".*") + rest, name) for each in patterns)


def _remedy(result: Analysis, failed: tuple[str, ...], adjustments: Sequence[Adjustment]) -> Remedy:
    lineage = lineage_of(each for each in result.calculations if each.id in failed)
    reevaluation = result.reevaluation(lineage)
    behind = inputs_behind(result.wall, lineage)
    # A recheck stops applying once the check that it repeats fails. That is no remedy, so those must keep passing.
    beneath = {each.id for each in lineage if each.clause.rule.kind == "check"} - set(failed)
    kept = {each for each in beneath if result.checks[each].outcome is Outcome.PASS}
    tried: list[str] = []
    harmful = []
    for adjustment in adjustments:
        goal = {each for each in failed if _fits(each, adjustment.checks, "(/.*)?")}
        fields = [each for each in behind if goal and _fits(each.path, adjustment.fields)]
        if not fields or len(tried) == _MAX_TRIED:
            continue
        slow = result.is_slow(reevaluation, Change({each.path: each.value for each in fields}))
        steps = steps_for(fields, behind, grows=adjustment.grows, system=result.wall.system, coarse=slow)
        search = _Search(result, reevaluation, failed, goal, kept, adjustment, steps, slow)
        position, reached = search.first_passing()
        if position is not None and (remedy := search.confirmed(position)):
            if not remedy.breaks:
                return remedy
            harmful.append(remedy)
        elif reached:
            tried.append(f"{adjustment.noun} {'up' if adjustment.grows else 'down'} to {steps.text(reached)}")
        else:
            tried.append(f"{adjustment.noun}, which has no room to change")
    if harmful:
        return harmful[0]
    if tried:
        return Remedy(failed, f"No change of one dimension passes. Tried: {'; '.join(tried)}.")
    return Remedy(failed, "There is no one dimension to solve for.")


@dataclass(frozen=True)
class _Search:
    """Searches one dimension. `goal` and `kept` must pass; the rest of `failed` need only stop being unstable."""

    result: Analysis
    reevaluation: Reevaluation
    failed: tuple[str, ...]
    goal: set[str]
    kept: set[str]
    adjustment: Adjustment
    steps: DimensionSteps
    slow: bool

    def passes(self, position: int) -> bool | None:
        """Whether the checks pass at this step, or None if the changed wall is not a valid one."""
        try:
            changes = self.steps.values(position)
            with_inputs(self.result.wall, changes, consistent=True)
        except ValueError:
            return None
        recalculated = self.reevaluation.under(Change(changes))
        return self._met(
            judge((each for each in recalculated.values() if each.id in self.failed or each.id in self.kept), ())
        )

    def _met(self, checks: Sequence[CheckResult]) -> bool:
        settled = {each.id for each in checks if each.outcome in SETTLED}
        return settled >= self.goal | self.kept and not any(
            e.outcome is Outcome.FAIL and e.calculation.stop for e in checks
        )

    def first_passing(self) -> tuple[int | None, int]:
        """The first step that passes, and the last that fails.

        It takes growing strides, and then bisects the last one.
        """
        failing = 0
        for ahead in _strides(self.steps.last, self.slow):
            outcome = self.passes(ahead)
            if outcome is False:
                failing = ahead
                continue
            while ahead - failing > 1:
                middle = (failing + ahead) // 2
                if (found := self.passes(middle)) is False:
                    failing = middle
                else:
                    ahead, outcome = middle, found
            return (ahead if outcome else None), failing
        return None, failing

    def confirmed(self, position: int) -> Remedy | None:
        before = self.result.checks
        changes = self.steps.values(position)
        wall = with_inputs(self.result.wall, {**changes, "submitted": {}, "decisions": {}})
        try:
            changed = Analysis(wall, self.result.ruleset)
        except InputError:
            return None
        after = changed.checks
        if not self._met([after[each] for each in (*self.failed, *self.kept) if each in after]):
            return None
        breaks = tuple(
            name
            for name, each in after.items()
            if each.outcome in _UNSETTLED
            and (name in self.failed or name not in before or before[name].outcome in SETTLED)
        )
        applies = any(after[each].outcome is Outcome.PASS for each in self.goal)
        text = f"{'It passes' if applies else 'It no longer applies'} with {self._described(position, list(changes))}."
        if breaks:
            text += f" Then {listed(breaks, _LISTED)} {'does' if len(breaks) == 1 else 'do'} not pass."
        needed = [each for each in CreditTests(changed).results(()) if each.holds_verdict]
        if needed:
            titles = "; ".join(each.credit.title for each in needed)
            text += (
                f" The changed wall relies on {counted(len(needed), 'credit')} that the reviewer must accept: {titles}."
            )
        written = dict.fromkeys(changes, self.steps.text(position))
        return Remedy(self.failed, text, self.adjustment.noun, written, breaks, tuple(each.name for each in needed))

    def _described(self, position: int, paths: Sequence[str]) -> str:
        adjustment, steps = self.adjustment, self.steps
        verb = "increased" if adjustment.grows else "reduced"
        text = f"{adjustment.noun} {verb} from {steps.start} to {steps.text(position)}"
        # A field of a product or an anchor is one of several alike, so it has to be named.
        if len(paths) == 1 and paths[0] == adjustment.fields[0]:
            return text
        return f"{text} ({', '.join(paths) if len(paths) <= _LISTED else f'{len(paths)} fields'})"


def _strides(last: int, slow: bool) -> Iterator[int]:
    """Strides are short at first, so that a narrow range in which a check passes is not skipped."""
    position = 0
    while position < last:
        position = min(
            last, position + (max(1, last // 12, 2 * position) if slow else max(1, last // 60, position // 2))
        )
        yield position

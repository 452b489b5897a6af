"""What it takes to pass: the least change of one dimension, confirmed by checking the changed wall in full."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from codecheck.checking import check
from codecheck.engine.judgement import CheckResult, judge
from codecheck.hooks import Adjustment
from codecheck.model.part import Entry
from codecheck.outcomes import Outcome
from codecheck.review.inputs import inputs_behind, with_inputs
from codecheck.review.rework import Change, Rework
from codecheck.review.scale import Scale, scale_for

if TYPE_CHECKING:
    from codecheck.result import Result

_LISTED = 3


@dataclass(frozen=True)
class Remedy:
    """`changes` holds each field's new value as it would be written, and is empty where no change passes.

    `breaks` are the checks that passed before the change and do not after it.
    """

    checks: tuple[str, ...]
    text: str
    dimension: str = ""
    changes: dict[str, str] = field(default_factory=dict)
    breaks: tuple[str, ...] = ()


def remedies_for(result: "Result") -> dict[str, Remedy]:
    adjustments = result.ruleset.registry.adjustments(result.wall.type)
    alike: dict[str, list[CheckResult]] = {}
    for each in result.checks.values():
        if each.outcome is Outcome.FAIL:
            alike.setdefault(re.sub(r"/[^/]+-\d+$", "", each.id), []).append(each)
    remedies: dict[str, Remedy] = {}
    for failed in alike.values():
        fitting = [each for each in adjustments if _fits(failed[0].id, each.checks, "(/.*)?")]
        remedy = _remedy(result, failed, fitting)
        remedies |= dict.fromkeys(remedy.checks, remedy)
    return remedies


def _fits(name: str, patterns: Sequence[str], rest: str = "") -> bool:
    return any(re.fullmatch(re.escape(each).replace(r"\*", ".*") + rest, name) for each in patterns)


def _remedy(result: "Result", failed: Sequence[CheckResult], adjustments: Sequence[Adjustment]) -> Remedy:
    search = _Search(result, failed)
    tried, harmful = [], []
    for adjustment in adjustments:
        if not (fields := search.fields_of(adjustment)):
            continue
        scale = scale_for(fields, grows=adjustment.grows, system=result.wall.system)
        position, reached = search.least_passing(scale)
        if position is not None and (remedy := search.confirmed(adjustment, scale, position)):
            if not remedy.breaks:
                return remedy
            harmful.append(remedy)
        elif reached:
            tried.append(f"{adjustment.noun} {'up' if adjustment.grows else 'down'} to {scale.text(reached)}")
        else:
            tried.append(f"{adjustment.noun}, which has no room to change")
    if harmful:
        return harmful[0]
    if tried:
        return Remedy(search.ids, f"No change of one dimension passes. Tried: {'; '.join(tried)}.")
    return Remedy(search.ids, "No one dimension settles this check.")


class _Search:
    def __init__(self, result: "Result", failed: Sequence[CheckResult]) -> None:
        self.result = result
        self.ids = tuple(each.id for each in failed)
        self.rework = Rework(result, [each for each in result.calculations if each.id in self.ids])

    def fields_of(self, adjustment: Adjustment) -> list[Entry]:
        return [
            each for each in inputs_behind(self.result.wall, self.rework.lineage) if _fits(each.path, adjustment.fields)
        ]

    def passes(self, scale: Scale, position: int) -> bool | None:
        """None for a wall that could not exist."""
        try:
            changes = scale.values(position)
            with_inputs(self.result.wall, changes, consistent=True)
        except ValueError:
            return None
        worked = self.rework.under(Change(changes))
        checks = judge((each for each in worked.values() if each.id in self.ids), ())
        return len(checks) == len(self.ids) and all(each.outcome is Outcome.PASS for each in checks)

    def least_passing(self, scale: Scale) -> tuple[int | None, int]:
        """The first position that passes, and the farthest that fails. It strides out, then halves the last stride."""
        failing = 0
        for ahead in _strides(scale):
            outcome = self.passes(scale, ahead)
            if outcome is False:
                failing = ahead
                continue
            while ahead - failing > 1:
                middle = (failing + ahead) // 2
                if (found := self.passes(scale, middle)) is False:
                    failing = middle
                else:
                    ahead, outcome = middle, found
            return (ahead if outcome else None), failing
        return None, failing

    def confirmed(self, adjustment: Adjustment, scale: Scale, position: int) -> Remedy | None:
        before = self.result
        changes = scale.values(position)
        wall = with_inputs(before.wall, {**changes, "submitted": {}, "decisions": {}})
        after = check(wall, before.ruleset)
        passing = {each.id for each in after.checks.values() if each.outcome is Outcome.PASS}
        if not passing.issuperset(self.ids):
            return None
        breaks = tuple(
            each.id
            for each in after.checks.values()
            if each.outcome in (Outcome.FAIL, Outcome.ERROR, Outcome.MISSING_INPUT)
            and (
                each.id not in before.checks or before.checks[each.id].outcome in (Outcome.PASS, Outcome.NOT_APPLICABLE)
            )
        )
        # A field of a product or an anchor is one of several alike, so it has to be named.
        named = [path for path in changes if path not in adjustment.fields]
        where = "" if not named else f" ({', '.join(changes)})" if len(changes) <= 2 else f" ({len(changes)} fields)"
        verb = "increased" if adjustment.grows else "reduced"
        text = f"It passes with {adjustment.noun} {verb} from {scale.start} to {scale.text(position)}{where}."
        if breaks:
            more = f" and {len(breaks) - _LISTED} more" if len(breaks) > _LISTED else ""
            text += f" Then {', '.join(breaks[:_LISTED])}{more} no longer pass{'es' if len(breaks) == 1 else ''}."
        return Remedy(self.ids, text, adjustment.noun, dict.fromkeys(changes, scale.text(position)), breaks)


def _strides(scale: Scale) -> Iterator[int]:
    """Short at first, since a check that passes within a narrow range must not be stepped over."""
    position = 0
    while position < scale.last:
        position = min(scale.last, position + max(1, scale.last // 60, position // 2))
        yield position

"""Two submittals of one wall: what changed, and what became of each finding."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple

from codecheck.engine.check_results import CheckResult
from codecheck.engine.input_use import written
from codecheck.formula.value import Symbol
from codecheck.model.part import entries
from codecheck.outcomes import SETTLED, Outcome
from codecheck.result import Result
from codecheck_reports.compare.causes import same_number
from codecheck_reports.compare.rulesets import paired
from codecheck_reports.scope import holds_of
from codecheck_reports.wording import OUTCOMES, ratio_text

Status = Literal["new", "still open", "closed"]
STATUSES: tuple[Status, ...] = ("new", "still open", "closed")


class ChangedInput(NamedTuple):
    field: str
    old: str
    new: str


class Progress(NamedTuple):
    status: Status
    subject: str
    old: str
    new: str


@dataclass(frozen=True)
class Resubmittal:
    first: Result
    second: Result
    inputs: list[ChangedInput]
    findings: list[Progress]


def compare_submittals(old: Result, new: Result) -> Resubmittal:
    findings = sorted(
        [*_checks(old, new), *_holds(old, new), *_submitted_values(old, new)],
        key=lambda each: STATUSES.index(each.status),
    )
    return Resubmittal(old, new, list(_changed_inputs(old, new)), findings)


def outcome_text(check: CheckResult | None) -> str:
    return " ".join(filter(None, (OUTCOMES[check.outcome], ratio_text(check)))) if check else "not checked"


def _changed_inputs(old: Result, new: Result) -> Iterator[ChangedInput]:
    before, after = ({entry.path: entry.value for entry in entries(each.wall)} for each in (old, new))
    for field in before | after:
        was, now = before.get(field), after.get(field)
        quantities = isinstance(was, Symbol) and isinstance(now, Symbol)
        if not (same_number(float(was), float(now)) if quantities else written(was) == written(now)):  # type: ignore[arg-type]
            yield ChangedInput(field, *("not given" if each is None else written(each) for each in (was, now)))


def _checks(old: Result, new: Result) -> Iterator[Progress]:
    for pair in paired(old, new):
        before, after = (
            side.outcome if side and side.outcome not in SETTLED else None for side in (pair.first, pair.second)
        )
        if before or after:
            # A failure is news even where the check was open before, and one left to others is not closed.
            newly_failed = after is Outcome.FAIL and before is not Outcome.FAIL
            status: Status = "closed" if after is None else "new" if before is None or newly_failed else "still open"
            yield Progress(status, pair.id, outcome_text(pair.first), outcome_text(pair.second))


def _holds(old: Result, new: Result) -> Iterator[Progress]:
    """The inputs, credits, articles and decisions that hold either verdict."""
    before, after = (_input_notes(each) | holds_of(each) for each in (old, new))
    credits = {each.item: each.status.replace("_", " ") for each in new.credits}
    for subject in before | after:
        status: Status = "closed" if subject not in after else "still open" if subject in before else "new"
        yield Progress(status, subject, before.get(subject, ""), after.get(subject) or credits.get(subject, ""))


def _input_notes(result: Result) -> dict[str, str]:
    kinds = {"not checked": result.unused, "unusual": result.unusual, "not stated": result.not_stated}
    return {note.field: word for word, notes in kinds.items() for note in notes if note.holds_verdict}


def _submitted_values(old: Result, new: Result) -> Iterator[Progress]:
    before, after = ({each.id: str(each.status) for each in result.comparisons} for result in (old, new))
    for key in before | after:
        was, now = before.get(key, "not submitted"), after.get(key, "not submitted")
        wrong_before, wrong_now = (status not in ("agrees", "not submitted") for status in (was, now))
        if wrong_before or wrong_now:
            status: Status = "closed" if not wrong_now else "still open" if wrong_before else "new"
            yield Progress(status, f"submitted {key}", was, now)

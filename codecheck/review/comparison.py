"""Compares each submitted value with the calculated one, and separates errors from the values that inherit them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property

from codecheck.engine.analysis import Analysis
from codecheck.quantities import parse
from codecheck.review.diagnosis.hints import hint_for
from codecheck.review.diagnosis.substitution import Trial
from codecheck.review.diagnosis.unsafe_side import errs_unsafely
from codecheck.review.submitted_values import SubmittedValue, Unmatched, submitted_value_for
from codecheck.rules.calculation import Calculation
from codecheck.units import Unit, unit_written_as


class Status(StrEnum):
    AGREES = "agrees"
    DIFFERS = "differs"
    INHERITED = "inherited"
    UNMATCHED = "unmatched"


@dataclass(frozen=True)
class Comparison:
    """One submitted value and the calculated one, both in internal units. `id` is its key, and `label` its unit.

    An inherited value `follows` from other submitted values, which are listed by key.
    """

    id: str
    status: Status
    written: str
    label: str
    submitted: float
    unit: Unit
    computed: float | None = None
    calculation: Calculation | None = None
    side: str = ""
    follows: tuple[str, ...] = ()
    _reason: str = ""
    _trial: Trial | None = field(default=None, repr=False)

    @property
    def title(self) -> str:
        if self.calculation is None:
            return self.id
        return self.calculation.clause.rule.title + (f": {self.side}" if self.side else "")

    @cached_property
    def unsafe(self) -> bool | None:
        """Whether it makes the wall look safer than it is. None where it agrees, or no check tells."""
        return errs_unsafely(self._trial.result, self._trial.submitted) if self._trial else None

    @cached_property
    def hint(self) -> str:
        """A possible cause, what it follows from, or why it is unmatched. The search for a cause runs on first use."""
        if self.follows:
            return f"It follows from {', '.join(self.follows)}."
        return hint_for(self._trial) if self._trial else self._reason


def compare(result: Analysis) -> tuple[Comparison, ...]:
    comparisons, submitted_values = {}, []
    for key, written in result.wall.submitted.items():
        try:
            submitted_values.append(submitted_value_for(result, key, written))
        except Unmatched as why:
            value, label = parse(written)
            unit = unit_written_as(label)
            comparisons[key] = Comparison(key, Status.UNMATCHED, written, label, value, unit, _reason=str(why))
    for submitted in submitted_values:
        comparisons[submitted.id] = _compared(result, submitted, submitted_values)
    return tuple(comparisons[key] for key in result.wall.submitted)


def _compared(result: Analysis, submitted: SubmittedValue, submitted_values: Sequence[SubmittedValue]) -> Comparison:
    trial = None if submitted.agrees_with(submitted.ours.value) else Trial(result, submitted, submitted_values)
    follows = _inherited_from(trial) if trial else ()
    status = Status.INHERITED if follows else Status.DIFFERS if trial else Status.AGREES
    return Comparison(
        submitted.id, status, submitted.written, submitted.label, submitted.value, submitted.unit, submitted.ours.value,
        submitted.calculation, submitted.side, follows, _trial=trial,
    )  # fmt: skip


def _inherited_from(trial: Trial) -> tuple[str, ...]:
    """The incorrect upstream values that explain this one. Of several in a chain, only the nearest is returned."""
    wrong = [each for each in trial.upstream if not each.agrees_with(each.ours.value)]
    for used in _ways_to_use(trial.upstream, wrong):
        substituted = {each: each.value for each in used}
        right = {each: each.value for each in used if each not in wrong}
        for key, value in trial.values_that_follow(substituted).items():
            if _accounts_for(trial, substituted, key, value) and trial.values_that_follow(right).get(key) != value:
                others = ({other: other.value for other in used if other is not each} for each in used)
                needed = (
                    each.id
                    for each, without in zip(used, others, strict=True)
                    if each in wrong and trial.values_that_follow(without).get(key) != value
                )
                # Where two names for one number each make the other needless, both count.
                return tuple(needed) or tuple(each.id for each in wrong if each in used)
    return ()


def _accounts_for(trial: Trial, substituted: dict[SubmittedValue, float], key: str, value: float) -> bool:
    """Allows for rounding, since each substituted value is known only to half its last digit."""
    submitted = trial.submitted
    beyond = abs(value - submitted.value) - submitted.tolerance
    if beyond <= 0 or beyond > abs(submitted.value - submitted.ours.value) / 4:
        return beyond <= 0
    nudged = (trial.values_that_follow({**substituted, each: each.value + each.digit / 2}) for each in substituted)
    return beyond <= sum(abs(values.get(key, value) - value) for values in nudged)


def _ways_to_use(upstream: list[SubmittedValue], wrong: list[SubmittedValue]) -> Iterator[list[SubmittedValue]]:
    """A value may be printed rounded and carried exactly, or misprinted and never carried at all."""
    if wrong:
        yield wrong
    if wrong and wrong != upstream:
        yield upstream
    if len(wrong) > 1:
        yield from ([each] for each in wrong)
    if len(wrong) > 2:
        yield from ([other for other in wrong if other is not each] for each in wrong)

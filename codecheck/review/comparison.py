"""Sets each submitted figure beside ours, and tells a mistake from what only follows from one."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property

from codecheck.engine.analysis import Analysis
from codecheck.quantities import parse
from codecheck.review.diagnosis.hints import hint_for
from codecheck.review.diagnosis.substitution import Trial
from codecheck.review.diagnosis.unsafe_side import errs_unsafely
from codecheck.review.submitted_values import Figure, Unmatched, figure_for
from codecheck.rules.calculation import Calculation
from codecheck.units import Unit, unit_written_as


class Status(StrEnum):
    AGREES = "agrees"
    DIFFERS = "differs"
    INHERITED = "inherited"
    UNMATCHED = "unmatched"


@dataclass(frozen=True)
class Comparison:
    """`id` is the key as submitted, and `label` its unit. `submitted` and `computed` are in internal units.

    An inherited figure `follows` from others, by their keys.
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
        return errs_unsafely(self._trial.result, self._trial.figure) if self._trial else None

    @cached_property
    def hint(self) -> str:
        """A possible cause, what it follows from, or why it is unmatched. The search for a cause runs on first use."""
        if self.follows:
            return f"It follows from {', '.join(self.follows)}."
        return hint_for(self._trial) if self._trial else self._reason


def compare(result: Analysis) -> tuple[Comparison, ...]:
    comparisons, figures = {}, []
    for key, written in result.wall.submitted.items():
        try:
            figures.append(figure_for(result, key, written))
        except Unmatched as why:
            value, label = parse(written)
            unit = unit_written_as(label)
            comparisons[key] = Comparison(key, Status.UNMATCHED, written, label, value, unit, _reason=str(why))
    for figure in figures:
        comparisons[figure.id] = _compared(result, figure, figures)
    return tuple(comparisons[key] for key in result.wall.submitted)


def _compared(result: Analysis, figure: Figure, figures: Sequence[Figure]) -> Comparison:
    trial = None if figure.agrees_with(figure.ours.value) else Trial(result, figure, figures)
    follows = _inherited_from(trial) if trial else ()
    status = Status.INHERITED if follows else Status.DIFFERS if trial else Status.AGREES
    return Comparison(
        figure.id, status, figure.written, figure.label, figure.value, figure.unit, figure.ours.value,
        figure.calculation, figure.side, follows, _trial=trial,
    )  # fmt: skip


def _inherited_from(trial: Trial) -> tuple[str, ...]:
    """The wrong figures upstream that account for this one. Of several in a chain, that is the nearest."""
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


def _accounts_for(trial: Trial, substituted: dict[Figure, float], key: str, value: float) -> bool:
    """The consultant carried more digits than were printed, so each figure put in is known to half its last digit."""
    figure = trial.figure
    beyond = abs(value - figure.value) - figure.tolerance
    if beyond <= 0 or beyond > abs(figure.value - figure.ours.value) / 4:
        return beyond <= 0
    nudged = (trial.values_that_follow({**substituted, each: each.value + each.digit / 2}) for each in substituted)
    return beyond <= sum(abs(values.get(key, value) - value) for values in nudged)


def _ways_to_use(upstream: list[Figure], wrong: list[Figure]) -> Iterator[list[Figure]]:
    """A figure may be printed rounded and carried exactly, or misprinted and never carried at all."""
    if wrong:
        yield wrong
    if wrong and wrong != upstream:
        yield upstream
    if len(wrong) > 1:
        yield from ([each] for each in wrong)
    if len(wrong) > 2:
        yield from ([other for other in wrong if other is not each] for each in wrong)

"""Looks for the cause of a value that differs. A cause is offered only where it reproduces the value."""

from collections.abc import Iterator
from typing import NamedTuple

from codecheck.review.diagnosis.candidates import CandidateCauses
from codecheck.review.diagnosis.common_mistakes import Likelihood
from codecheck.review.diagnosis.misplaced_values import Candidate
from codecheck.review.diagnosis.substitution import Substitutions, Trial
from codecheck.review.submitted_values import SubmittedValue

MAX_HINTS = 3
# Hundreds of causes are tried, so some come within 1% by chance. These relative tolerances keep most of them out.
_EXACT, _NEAR = 0.0005, 0.005
_NEIGHBORHOOD = 0.25
_CHANCE_ALLOWED = 0.1


class _Match(NamedTuple):
    """Sorts the likeliest first."""

    inexact: bool
    alone: bool
    likelihood: Likelihood
    miss: float
    cause: str
    text: str


def hint_for(trial: Trial) -> str:
    # A cause cannot act through a value that the consultant has right, so those stay as they are.
    right = {each: each.ours.value for each in trial.upstream if each.agrees_with(each.ours.value)}
    as_submitted = {each: right.get(each, each.value) for each in trial.upstream}
    if rounding := _rounding(trial, list(right)):
        return rounding
    searches = [_Search(trial, right, trial.submitted.ours.value, "That")]
    if as_submitted != right and (carried := trial.value(as_submitted)) not in (None, trial.submitted.ours.value):
        searches.append(_Search(trial, as_submitted, carried or 0, "With the submitted figures before it, that"))
    matches = [match for search in searches for match in search.common()]
    if all(match.inexact for match in matches):
        matches += (match for search in searches for match in search.rarer())
    best = min((match[:3] for match in matches), default=None)
    # Each cause once, and without the submitted values if it needs none.
    offered = {match.cause: match for match in reversed(matches) if match[:3] == best}
    texts = [match.text for match in sorted(offered.values())[:MAX_HINTS]]
    return f"Possible cause: {' Or: '.join(texts)}" if texts else ""


def _rounding(trial: Trial, right: list[SubmittedValue]) -> str:
    submitted = trial.submitted
    for used in (*([each] for each in right), *([right] if len(right) > 1 else [])):
        value = trial.value({each: each.value for each in used})
        if value is not None and _explains(submitted, value, submitted.ours.value, _near(submitted)):
            rounded = ", ".join(f"{each.id} to {each.written}" for each in used)
            return f"Possible cause: rounding {rounded}. That gives {submitted.shown(value)}."
    return ""


def _exact(submitted: SubmittedValue) -> float:
    return max(0.51 * submitted.digit, _EXACT * abs(submitted.value))


def _near(submitted: SubmittedValue) -> float:
    return min(max(submitted.digit, _NEAR * abs(submitted.value)), submitted.tolerance)


def _explains(submitted: SubmittedValue, value: float, without: float, within: float) -> bool:
    """Whether a cause reproduces the submitted value, and comes much closer to it than the correct calculation does."""
    return abs(value - submitted.value) <= min(within, abs(without - submitted.value) / 3)


class _Search:
    def __init__(self, trial: Trial, substituted: Substitutions, without: float, lead: str) -> None:
        self.trial = trial
        self.submitted = trial.submitted
        self.without = without
        self.lead = lead
        self._candidates = CandidateCauses(trial, substituted, without)
        self._tried: list[Candidate] = []

    def common(self) -> Iterator[_Match]:
        self._tried += self._candidates.common()
        return self._matches(self._tried, _near(self.submitted))

    def rarer(self) -> Iterator[_Match]:
        """A rare cause must match to the last digit, and either explain another value or be unlikely by chance."""
        rarer = list(self._candidates.rarer())
        for match in self._matches(rarer, _exact(self.submitted)):
            competing = (each.value for each in (*self._tried, *rarer) if each.likelihood <= match.likelihood)
            apart = [
                each
                for each in competing
                if each is not None and abs(each - self.submitted.value) > self.submitted.digit
            ]
            if not match.alone or _chance(self.submitted, apart) <= _CHANCE_ALLOWED:
                yield match

    def _matches(self, candidates: list[Candidate], within: float) -> Iterator[_Match]:
        submitted = self.submitted
        for cause, value, likelihood, change in candidates:
            if value is not None and _explains(submitted, value, self.without, within):
                miss = abs(value - submitted.value)
                others = self.trial.also_reproduced(change) if change else []
                also = f", and the submitted {others[0]}{' and others' if others[1:] else ''}" if others else ""
                text = f"{cause}. {self.lead} gives {submitted.shown(value)}{also}."
                yield _Match(miss > _exact(submitted), not others, likelihood, float(f"{miss:.4g}"), cause, text)


def _chance(submitted: SubmittedValue, values: list[float]) -> float:
    """Estimates the probability that one of these candidate values matches the submitted value by chance."""
    reach = _NEIGHBORHOOD * abs(submitted.value)
    near = {f"{value:.4g}" for value in values if abs(value - submitted.value) < reach}
    return len(near) * _exact(submitted) / reach if near else 0

"""Looks for the cause of a figure that differs. A cause is offered only where it reproduces the figure."""

from collections.abc import Iterator
from typing import NamedTuple

from codecheck.review.diagnosis.candidates import Suspects
from codecheck.review.diagnosis.common_mistakes import Odds
from codecheck.review.diagnosis.misplaced_values import Candidate
from codecheck.review.diagnosis.substitution import Substitutions, Trial
from codecheck.review.submitted_values import Figure

MOST_HINTS = 3
# Hundreds of causes are tried, so some come within 1% by chance. These shares of the figure keep most of them out.
_EXACT, _NEAR = 0.0005, 0.005
_NEIGHBOURHOOD = 0.25
_CHANCE_ALLOWED = 0.1


class _Match(NamedTuple):
    """Sorts the likeliest first."""

    inexact: bool
    alone: bool
    odds: Odds
    miss: float
    cause: str
    text: str


def hint_for(trial: Trial) -> str:
    # A cause cannot act through a figure that the consultant has right, so those stay as they are.
    right = {each: each.ours.value for each in trial.upstream if each.agrees_with(each.ours.value)}
    as_submitted = {each: right.get(each, each.value) for each in trial.upstream}
    if rounding := _rounding(trial, list(right)):
        return rounding
    searches = [_Search(trial, right, trial.figure.ours.value, "That")]
    if as_submitted != right and (carried := trial.value(as_submitted)) not in (None, trial.figure.ours.value):
        searches.append(_Search(trial, as_submitted, carried or 0, "With the submitted figures before it, that"))
    matches = [match for search in searches for match in search.common()]
    if all(match.inexact for match in matches):
        matches += (match for search in searches for match in search.rarer())
    best = min((match[:3] for match in matches), default=None)
    # Each cause once, and without the submitted figures if it needs none.
    offered = {match.cause: match for match in reversed(matches) if match[:3] == best}
    texts = [match.text for match in sorted(offered.values())[:MOST_HINTS]]
    return f"Possible cause: {' Or: '.join(texts)}" if texts else ""


def _rounding(trial: Trial, right: list[Figure]) -> str:
    figure = trial.figure
    for used in (*([each] for each in right), *([right] if len(right) > 1 else [])):
        value = trial.value({each: each.value for each in used})
        if value is not None and _explains(figure, value, figure.ours.value, _near(figure)):
            rounded = ", ".join(f"{each.id} to {each.written}" for each in used)
            return f"Possible cause: rounding {rounded}. That gives {figure.shown(value)}."
    return ""


def _exact(figure: Figure) -> float:
    return max(0.51 * figure.digit, _EXACT * abs(figure.value))


def _near(figure: Figure) -> float:
    return min(max(figure.digit, _NEAR * abs(figure.value)), figure.tolerance)


def _explains(figure: Figure, value: float, without: float, within: float) -> bool:
    """It reaches the figure, and not merely because the figure was almost right."""
    return abs(value - figure.value) <= min(within, abs(without - figure.value) / 3)


class _Search:
    def __init__(self, trial: Trial, substituted: Substitutions, without: float, lead: str) -> None:
        self.trial = trial
        self.figure = trial.figure
        self.without = without
        self.lead = lead
        self._suspects = Suspects(trial, substituted, without)
        self._tried: list[Candidate] = []

    def common(self) -> Iterator[_Match]:
        self._tried += self._suspects.common()
        return self._matches(self._tried, _near(self.figure))

    def rarer(self) -> Iterator[_Match]:
        """These must match to the digit, and either explain another figure too or have few rivals."""
        rarer = list(self._suspects.rarer())
        for match in self._matches(rarer, _exact(self.figure)):
            rivals = (each.value for each in (*self._tried, *rarer) if each.odds <= match.odds)
            apart = [each for each in rivals if each is not None and abs(each - self.figure.value) > self.figure.digit]
            if not match.alone or _chance(self.figure, apart) <= _CHANCE_ALLOWED:
                yield match

    def _matches(self, candidates: list[Candidate], within: float) -> Iterator[_Match]:
        figure = self.figure
        for cause, value, odds, change in candidates:
            if value is not None and _explains(figure, value, self.without, within):
                miss = abs(value - figure.value)
                others = self.trial.also_reproduced(change) if change else []
                also = f", and the submitted {others[0]}{' and others' if others[1:] else ''}" if others else ""
                text = f"{cause}. {self.lead} gives {figure.shown(value)}{also}."
                yield _Match(miss > _exact(figure), not others, odds, float(f"{miss:.4g}"), cause, text)


def _chance(figure: Figure, values: list[float]) -> float:
    """About how often one of so many values, lying so thickly around the figure, would hit it by luck."""
    reach = _NEIGHBOURHOOD * abs(figure.value)
    near = {f"{value:.4g}" for value in values if abs(value - figure.value) < reach}
    return len(near) * _exact(figure) / reach if near else 0

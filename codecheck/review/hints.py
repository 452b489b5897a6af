"""Looks for the cause of a figure that differs. A cause is offered only where it reproduces the figure."""

from collections.abc import Iterator
from typing import NamedTuple

from codecheck.review.causes import Odds
from codecheck.review.elsewhere import Candidate
from codecheck.review.figures import Figure
from codecheck.review.suspects import Suspects
from codecheck.review.trial import PutIn, Trial

MOST_HINTS = 3
# Hundreds of causes are tried, so some come within 1% by chance. These shares of the figure keep most of them out.
_EXACT, _NEAR = 0.0005, 0.005
_NEIGHBOURHOOD = 0.25
_CHANCE_ALLOWED = 0.1


class _Match(NamedTuple):
    """Sorts the likeliest first."""

    inexact: bool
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
    matches.sort(key=lambda match: match[:3])
    offered: dict[str, str] = {}
    for match in matches:
        if match[:2] == matches[0][:2]:
            offered.setdefault(match.cause, match.text)
    return f"Possible cause: {' Or: '.join(list(offered.values())[:MOST_HINTS])}" if offered else ""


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
    def __init__(self, trial: Trial, put_in: PutIn, without: float, lead: str) -> None:
        self.figure = trial.figure
        self.without = without
        self.lead = lead
        self._suspects = Suspects(trial, put_in, without)
        self._tried: list[Candidate] = []

    def common(self) -> Iterator[_Match]:
        self._tried += self._suspects.common()
        for text, value, odds in self._tried:
            if value is not None and _explains(self.figure, value, self.without, _near(self.figure)):
                yield self._match(text, value, odds)

    def rarer(self) -> Iterator[_Match]:
        """These count only where they match to the digit, and few others come near."""
        figure = self.figure
        rarer = list(self._suspects.rarer())
        for text, value, odds in rarer:
            if value is not None and _explains(figure, value, self.without, _exact(figure)):
                rivals = (each.value for each in (*self._tried, *rarer) if each.odds <= odds)
                apart = [each for each in rivals if each is not None and abs(each - value) > figure.digit]
                if _chance(figure, apart) <= _CHANCE_ALLOWED:
                    yield self._match(text, value, odds)

    def _match(self, text: str, value: float, odds: Odds) -> _Match:
        miss = abs(value - self.figure.value)
        said = f"{text}. {self.lead} gives {self.figure.shown(value)}."
        return _Match(miss > _exact(self.figure), odds, float(f"{miss:.4g}"), text, said)


def _chance(figure: Figure, values: list[float]) -> float:
    """About how often one of so many values, lying so thickly around the figure, would hit it by luck."""
    reach = _NEIGHBOURHOOD * abs(figure.value)
    near = {f"{value:.4g}" for value in values if abs(value - figure.value) < reach}
    return len(near) * _exact(figure) / reach if near else 0

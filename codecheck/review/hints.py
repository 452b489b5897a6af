"""Looks for the cause of a figure that differs. A cause is offered only where it reproduces the figure."""

from collections.abc import Iterator
from typing import NamedTuple

from codecheck.review.causes import Odds
from codecheck.review.figures import Figure
from codecheck.review.suspects import suspects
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
    wrong = {each: each.value for each in trial.upstream if each not in right}
    if rounding := _rounding(trial, list(right)):
        return rounding
    matches = list(_matches(trial, right, "That"))
    if wrong and trial.value({**right, **wrong}) != trial.figure.ours.value:
        matches += _matches(trial, {**right, **wrong}, "With the submitted figures before it, that")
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


def _matches(trial: Trial, put_in: PutIn, lead: str) -> Iterator[_Match]:
    figure = trial.figure
    without = trial.value(put_in)
    if without is None:
        return
    tried = [(text, value, odds) for text, value, odds in suspects(trial, put_in, without) if value is not None]
    for text, value, odds in tried:
        exact = _explains(figure, value, without, _exact(figure))
        if odds is Odds.COMMON:
            believed = _explains(figure, value, without, _near(figure))
        else:
            rivals = [other for _, other, its_odds in tried if its_odds <= odds and abs(other - value) > figure.digit]
            believed = exact and _chance(figure, rivals) <= _CHANCE_ALLOWED
        if believed:
            miss = float(f"{abs(value - figure.value):.4g}")
            yield _Match(not exact, odds, miss, text, f"{text}. {lead} gives {figure.shown(value)}.")


def _chance(figure: Figure, values: list[float]) -> float:
    """About how often one of so many values, lying so thickly around the figure, would hit it by luck."""
    reach = _NEIGHBOURHOOD * abs(figure.value)
    near = {f"{value:.4g}" for value in values if abs(value - figure.value) < reach}
    return len(near) * _exact(figure) / reach if near else 0

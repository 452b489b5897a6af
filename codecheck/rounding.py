"""Comparisons with a threshold that come out the same for a wall in US and in SI units."""

from typing import SupportsFloat

ROUNDING = 1e-9


def _slack(threshold: SupportsFloat) -> float:
    return ROUNDING * max(abs(float(threshold)), 1)


def at_least(figure: SupportsFloat, threshold: SupportsFloat) -> bool:
    return float(figure) >= float(threshold) - _slack(threshold)


def at_most(figure: SupportsFloat, threshold: SupportsFloat) -> bool:
    return float(figure) <= float(threshold) + _slack(threshold)


def exceeds(figure: SupportsFloat, threshold: SupportsFloat) -> bool:
    return not at_most(figure, threshold)


def falls_short(figure: SupportsFloat, threshold: SupportsFloat) -> bool:
    return not at_least(figure, threshold)

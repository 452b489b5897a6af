"""Comparisons with a threshold that come out the same for a wall in US and in SI units."""

from typing import SupportsFloat

from codecheck.formula.value import compared

ROUNDING = 1e-9


def _slack(threshold: SupportsFloat) -> float:
    return ROUNDING * max(abs(float(threshold)), 1)


def at_least(value: SupportsFloat, threshold: SupportsFloat) -> bool:
    return float(value) >= compared(value, threshold) - _slack(threshold)


def at_most(value: SupportsFloat, threshold: SupportsFloat) -> bool:
    return float(value) <= compared(value, threshold) + _slack(threshold)


def exceeds(value: SupportsFloat, threshold: SupportsFloat) -> bool:
    return not at_most(value, threshold)


def falls_short(value: SupportsFloat, threshold: SupportsFloat) -> bool:
    return not at_least(value, threshold)

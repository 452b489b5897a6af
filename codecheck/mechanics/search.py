"""Searches on one variable. They take microseconds, where importing scipy takes most of a second."""

import math
from collections.abc import Callable

_GOLDEN = (math.sqrt(5) - 1) / 2


def peak(function: Callable[[float], float], low: float, high: float, tolerance: float) -> float:
    """Where a function with one peak between the bounds is greatest, by golden section."""
    left, right = high - _GOLDEN * (high - low), low + _GOLDEN * (high - low)
    at_left, at_right = function(left), function(right)
    while high - low > tolerance:
        if at_left >= at_right:
            high, right, at_right = right, left, at_left
            left = high - _GOLDEN * (high - low)
            at_left = function(left)
        else:
            low, left, at_left = left, right, at_right
            right = low + _GOLDEN * (high - low)
            at_right = function(right)
    return left if at_left >= at_right else right


def root(function: Callable[[float], float], low: float, high: float, tolerance: float) -> float:
    """Where a function that changes sign between the bounds is zero, by Ridders' method."""
    at_low, at_high = function(low), function(high)
    if at_low * at_high > 0:
        raise ValueError("the function does not change sign between the bounds")
    estimate = math.inf
    while at_low and at_high:
        middle = (low + high) / 2
        at_middle = function(middle)
        shift = (middle - low) * at_middle / math.sqrt(at_middle**2 - at_low * at_high)
        previous, estimate = estimate, middle + (shift if at_low > at_high else -shift)
        if abs(estimate - previous) <= tolerance or abs(high - low) <= tolerance:
            return estimate
        at_estimate = function(estimate)
        if at_middle * at_estimate < 0:
            low, at_low, high, at_high = middle, at_middle, estimate, at_estimate
        elif at_low * at_estimate < 0:
            high, at_high = estimate, at_estimate
        else:
            low, at_low = estimate, at_estimate
    return high if at_low else low

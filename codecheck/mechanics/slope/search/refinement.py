"""Finds the critical surface with a coarse grid, and refines the most critical trials by an evolution strategy."""

import math
from typing import Protocol

import numpy as np

from codecheck.mechanics.slope.results import Slip
from codecheck.mechanics.slope.search.trials import Trials
from codecheck.mechanics.slope.surfaces import Flags, Floats, Indices, Surfaces

RUNNERS_UP = 8
# The weight of each round's most critical surfaces in the covariance of the next round's sample.
_LEARNING_RATE = 0.55
_CONVERGED = 2e-5


class SurfaceSpace(Protocol):
    """Surfaces of one shape, each set by a row of numbers between `low` and `high`."""

    low: Floats
    high: Floats
    starts: int
    population: int
    rounds: int

    def coarse(self) -> Floats: ...

    def spread(self, rows: Floats) -> Floats:
        """The initial step size around each row."""

    def surfaces(self, rows: Floats) -> tuple[Surfaces, Flags]:
        """The surfaces, and whether each is geometrically possible."""


def critical_slips(space: SurfaceSpace, trials: Trials) -> list[Slip]:
    """The critical surface, and then the next most critical that differ from it. Empty if all were dropped."""
    with np.errstate(all="ignore"):
        rows = space.coarse()
        factors = trials.safety_factors(*space.surfaces(rows))
        if not np.isfinite(factors).any():
            return []
        starts = _distinct(space, rows, factors, space.starts, apart=0.16)
        best, least = _refined(space, trials, rows[starts], factors[starts], 1.0, space.rounds // 3)
        ahead = np.argsort(least, kind="stable")[: space.starts // 2]
        # A restart frees a search whose steps have become too small at a kink.
        final, lowest = _refined(space, trials, best[ahead], least[ahead], 0.4, space.rounds)
        rows, factors = np.concatenate([final, best, rows]), np.concatenate([lowest, least, factors])
        return trials.slips(space.surfaces(rows[_distinct(space, rows, factors, 1 + RUNNERS_UP, apart=0.05)])[0])


def _distinct(space: SurfaceSpace, rows: Floats, factors: Floats, count: int, apart: float) -> Indices:
    """The most critical rows whose surfaces differ from each other by the fraction `apart` of their width."""
    # Rounding keeps the order of equal surfaces the same in any units.
    order = np.argsort(factors.round(10), kind="stable")[: min(int(np.isfinite(factors).sum()), 1500)]
    surfaces, _ = space.surfaces(rows[order])
    width = surfaces.right - surfaces.left
    depths = surfaces.elevation(surfaces.left + np.array([[0.25], [0.5], [0.75]]) * width)
    marks = np.vstack([surfaces.left, surfaces.right, 2 * depths])
    free = np.ones(len(order), dtype=bool)
    chosen: list[int] = []
    while len(chosen) < count and free.any():
        chosen.append(first := int(free.argmax()))
        free &= np.abs(marks - marks[:, first, None]).max(axis=0) > apart * np.minimum(width, width[first])
    return order[chosen]


def _refined(
    space: SurfaceSpace, trials: Trials, rows: Floats, factors: Floats, reach: float, rounds: int
) -> tuple[Floats, Floats]:
    """Each round samples around each start, then updates the mean and covariance from the most critical trials.

    The safety factor has a kink wherever a surface meets a toe or a stratum. A sample stretches along such a valley,
    where steps along the axes would stall.
    """
    (starts, dimensions), population = rows.shape, space.population
    each = np.arange(starts)[:, None]
    spread = reach * space.spread(rows)[:, None]
    scale = np.where(spread > 0, spread, 1)
    weights = math.log(population // 4 + 0.5) - np.log(np.arange(1, population // 4 + 1))
    center, best, least = rows[:, None], rows[:, None], factors[:, None]
    shape = np.tile(np.eye(dimensions), (starts, 1, 1))
    for offsets in _quasi_random_offsets(rounds * population, dimensions).reshape(rounds, population, dimensions):
        steps = offsets @ np.linalg.cholesky(shape + 1e-12 * np.eye(dimensions)).transpose(0, 2, 1)
        sample = np.clip(center + spread * steps, space.low, space.high)
        found = trials.safety_factors(*space.surfaces(sample.reshape(-1, dimensions))).reshape(starts, population)
        sample, found = np.concatenate([best, sample], axis=1), np.concatenate([least, found], axis=1)
        ranks = np.argsort(found.round(10), axis=1, kind="stable")[:, : len(weights)]
        elite, found = sample[each, ranks], found[each, ranks]
        best, least = elite[:, :1], found[:, :1]
        if (found[:, -1] - found[:, 0] < _CONVERGED * found[:, 0]).all():
            break
        shares = (weights * np.isfinite(found))[:, :, None]
        shares /= shares.sum(axis=1, keepdims=True)
        moves = (elite - center) / scale
        shape = (1 - _LEARNING_RATE) * shape + _LEARNING_RATE * (shares * moves).transpose(0, 2, 1) @ moves
        center = np.where(spread > 0, (shares * elite).sum(axis=1, keepdims=True), center)
    return best[:, 0], least[:, 0]


def _quasi_random_offsets(count: int, dimensions: int) -> Floats:
    """Points of unit variance from a Kronecker sequence, so that a search is the same every time."""
    steps = np.sqrt([2, 3, 5, 7, 11, 13, 17][:dimensions])
    sample: Floats = (np.arange(1, count + 1)[:, None] * steps % 1 - 0.5) * math.sqrt(12)
    return sample

"""Forces on slices other than their weight: standing water, water in a crack, and ties."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from codecheck.mechanics.slope.lines import elevation
from codecheck.mechanics.slope.strips import Strips
from codecheck.mechanics.slope.surfaces import Floats, Indices, Surfaces


@dataclass
class Loads:
    """Downward, toward +x, and counterclockwise about the middle of the base. None stands for no sideways load."""

    vertical: Floats
    horizontal: Floats | None = None
    moment: Floats | float = 0.0

    def push(self, horizontal: Floats, moment: Floats) -> None:
        self.horizontal = horizontal if self.horizontal is None else self.horizontal + horizontal
        self.moment = self.moment + moment


@dataclass(frozen=True)
class TieForces:
    """The ties' nominal resistance on each slice, with the sign convention of `Loads`.

    The last three are by tie. `x` and `pullout` are NaN for an uncut tie, and `by_tie` is its horizontal force.
    """

    vertical: Floats
    horizontal: Floats
    moment: Floats
    x: Floats
    pullout: Floats
    by_tie: Floats


def standing_water(
    strips: Strips, loads: Loads, edges: Floats, y: Floats, depth: Floats, height: Floats, ground_slope: Floats
) -> None:
    """Water pressure acts normal to the ground, on its slopes and on its vertical steps."""
    section = strips.section
    weight = np.maximum(depth, 0) * section.water_unit_weight * (edges[1:] - edges[:-1])
    loads.vertical = loads.vertical + weight
    horizontal = weight * ground_slope
    moment = -horizontal * height
    for (x, before), (next_x, after) in pairwise(section.ground):
        if x == next_x:
            rising = after > before
            level = elevation(section.water, x, before=rising)
            force, first_moment = water_thrust(
                strips, np.array(level), np.array(min(before, after)), max(before, after)
            )
            (columns,) = np.nonzero((edges[0] < x - strips.tiny) & (edges[-1] > x + strips.tiny))
            sign = 1 if rising else -1
            rows = _slice_at(edges, columns, np.full(len(columns), x + sign * strips.tiny))
            horizontal[rows, columns] += sign * force
            moment[rows, columns] -= sign * (first_moment - force * y[rows, columns])
    loads.push(horizontal, moment)


def end_thrusts(strips: Strips, loads: Loads, edges: Floats, levels: Floats, y: Floats) -> None:
    """Water on a vertical end of the mass: a crack, or the face that the surface comes out of."""
    crack = strips.section.crack
    horizontal, moment = np.zeros_like(y), np.zeros_like(y)
    columns = np.arange(y.shape[1])
    for end, sign in ((0, 1), (-1, -1)):
        inward = sign * 2 * strips.tiny
        top = np.maximum(strips.ground_at(edges[end] + inward), levels[end])
        level = strips.water_at(edges[end] - inward)
        if end and crack and crack.water_filled:
            level = np.maximum(level, top)
        force, first_moment = water_thrust(strips, level, levels[end], top)
        rows = _slice_at(edges, columns, edges[end] + inward)
        horizontal[rows, columns] += sign * force
        moment[rows, columns] -= sign * (first_moment - force * y[rows, columns])
    loads.push(horizontal, moment)


def tie_forces(strips: Strips, surfaces: Surfaces, edges: Floats, x: Floats, y: Floats) -> TieForces:
    """Each tie pulls along its own line, with the lesser of its strength and its pullout beyond the surface."""
    ties = strips.ties
    crossing = surfaces.rising_through(ties)
    secant = np.sqrt(1 + ties.slope**2)
    from_head = (crossing - ties.left) * secant
    pullout = np.array([np.interp(reach, *table) for reach, table in zip(from_head, strips.pullout, strict=True)])
    tie, columns = np.nonzero(np.isfinite(crossing))
    at, slope = crossing[tie, columns], ties.slope[tie, 0]
    by_tie = np.fmax(np.minimum(pullout, strips.tie_strength) / secant, 0)
    horizontal = by_tie[tie, columns]
    rows = _slice_at(edges, columns, at)
    above_base = ties.intercept[tie, 0] + slope * x[rows, columns] - y[rows, columns]

    def on_slices(values: Floats) -> Floats:
        return np.bincount(rows * x.shape[1] + columns, values, x.size).reshape(x.shape).astype(float, copy=False)

    vertical, moment = on_slices(-horizontal * slope), on_slices(-horizontal * above_base)
    return TieForces(vertical, on_slices(horizontal), moment, crossing, pullout, by_tie)


def water_thrust(strips: Strips, level: Floats, bottom: Floats, top: Floats | float) -> tuple[Floats, Floats]:
    """The force of water at `level` on a vertical face, and that force times the elevation at which it acts."""
    deep, shallow = np.maximum(level - bottom, 0), np.maximum(level - top, 0)
    unit_weight = strips.section.water_unit_weight
    force = unit_weight * (deep**2 - shallow**2) / 2
    return force, force * level - unit_weight * (deep**3 - shallow**3) / 3


def _slice_at(edges: Floats, columns: Indices, x: Floats) -> Indices:
    """Lays the surfaces end to end, so that one search finds the slice under each point."""
    shift = np.arange(edges.shape[1]) * (2 * (edges[-1].max() - edges[0].min()))
    found = (edges + shift).T.ravel().searchsorted(x + shift[columns]) - columns * len(edges) - 1
    rows: Indices = np.minimum(np.maximum(found, 0), len(edges) - 2)
    return rows

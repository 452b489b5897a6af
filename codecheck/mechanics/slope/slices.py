"""Cuts a batch of surfaces into slices, and finds the weight, strength and loads of each."""

from dataclasses import dataclass, replace

import numpy as np

from codecheck.mechanics.slope.forces import Loads, TieForces, end_thrusts, standing_water, tie_forces
from codecheck.mechanics.slope.strips import Strips
from codecheck.mechanics.slope.surfaces import Circles, Floats, Indices, Polylines, Surfaces

SLICES = 50
# A block's straight bases are cut wherever anything changes, so only its moments depend on the count.
BLOCK_SLICES = 20


@dataclass(frozen=True)
class Slices:
    """Each base is a chord with its middle at `x`, `y`. `loads` include the weight; `friction` is tan ϕ.

    Surfaces with fewer slices than the rest of the batch are filled out with slices of no width.
    """

    edges: Floats
    x: Floats
    y: Floats
    width: Floats
    length: Floats
    sin: Floats
    cos: Floats
    height: Floats
    weight: Floats
    cohesion: Floats
    friction: Floats
    pore_pressure: Floats | float
    loads: Loads
    pull: TieForces | None


def cracked(strips: Strips, surfaces: Surfaces, not_before: float) -> Surfaces:
    """Ends each surface at the tension crack. A surface that is shallower than the crack is unchanged."""
    crack = strips.section.crack
    if crack is None:
        return surfaces
    lowered = strips.ground._replace(intercept=strips.ground.intercept - crack.depth)
    x = np.fmax.reduce(surfaces.rising_through(lowered))
    return replace(surfaces, right=np.where(x > surfaces.left, np.maximum(x, not_before), surfaces.right))


def cut(strips: Strips, surfaces: Surfaces, count: int) -> Slices:
    section = strips.section
    edges = _edges(strips, surfaces, count)
    levels = surfaces.elevation(edges)
    x, y = (edges[1:] + edges[:-1]) * 0.5, (levels[1:] + levels[:-1]) * 0.5
    run, rise = edges[1:] - edges[:-1], levels[1:] - levels[:-1]
    # The tiny added width gives a zero-width slice a level base, instead of a ratio of rounding errors.
    width = run + strips.tiny * 1e-2
    length = np.sqrt(width * width + rise * rise)
    strip = strips.index(x)
    # An arc sags below its chord, and the sliver between them has weight.
    floor = y - length * length * length / (width * (12 * surfaces.radius)) if isinstance(surfaces, Circles) else y

    heights = [
        strips.intercept[band].take(strip) + strips.slope[band].take(strip) * x - floor for band in range(strips.bands)
    ]
    stress, stress_moment = _overburden(strips, strip, heights)
    weight = stress * run
    loads = Loads(weight)
    if section.seismic_coefficient:
        loads.push(-section.seismic_coefficient * weight, section.seismic_coefficient * stress_moment * run)
    if section.surcharges:
        pressure = np.where(rise > strips.tiny, strips.pressure.take(strip), strips.resisting_pressure.take(strip))
        loads.vertical = loads.vertical + pressure * run
        if strips.traction.any():
            traction = strips.traction.take(strip)
            loads.push(-traction * run, (traction * heights[0] + strips.traction_moment.take(strip)) * run)
    pore_pressure: Floats | float = 0.0
    if section.water:
        head = strips.water_intercept.take(strip) + strips.water_slope.take(strip) * x - floor
        if strips.flooded:
            standing_water(strips, loads, edges, y, head - heights[0], heights[0], strips.slope[0].take(strip))
        # Pore pressure is limited to the total stress, since a negative effective stress would drive the slide.
        pore_pressure = np.minimum(np.maximum(head, 0) * section.water_unit_weight, loads.vertical / width)
    if section.water or (section.crack and section.crack.water_filled):
        end_thrusts(strips, loads, edges, levels, y)

    cohesion, friction = _strength(strips, strip, heights, -strips.tiny * 10)
    if isinstance(surfaces, Polylines) and strips.bands > 1:
        # A base that runs along a boundary shears the weaker side.
        upper_cohesion, upper_friction = _strength(strips, strip, heights, strips.tiny * 10)
        effective = loads.vertical / width - pore_pressure
        weaker = upper_cohesion + effective * upper_friction < cohesion + effective * friction
        cohesion, friction = np.where(weaker, upper_cohesion, cohesion), np.where(weaker, upper_friction, friction)
    friction *= run > strips.tiny
    pull = tie_forces(strips, surfaces, edges, x, y) if section.ties else None
    return Slices(
        edges, x, y, width, length, rise / length, width / length, heights[0], weight, cohesion, friction,
        pore_pressure, loads, pull,
    )  # fmt: skip


def _edges(strips: Strips, surfaces: Surfaces, count: int) -> Floats:
    """Equal slices, cut again wherever the section or the surface changes, so that no slice holds two soils."""
    left, right = surfaces.left, surfaces.right
    breaks = np.broadcast_to(strips.edges[:, None], (len(strips.edges), len(left)))
    if len(strips.boundaries.left) or isinstance(surfaces, Polylines):
        breaks = np.concatenate([breaks, surfaces.breaks(strips.boundaries)])
    inside = (breaks > left) & (breaks < right)
    edges = np.empty((len(left), count + 1 + len(breaks)))
    edges.T[: count + 1] = left + np.arange(count + 1)[:, None] * ((right - left) / count)
    edges.T[count + 1 :] = np.where(inside, breaks, right)
    edges.sort(axis=1)
    return np.ascontiguousarray(edges.T[: count + 1 + inside.sum(axis=0).max()])


def _overburden(strips: Strips, strip: Indices, heights: list[Floats]) -> tuple[Floats, Floats | float]:
    """The vertical stress on each base and, in an earthquake, its first moment about the base."""
    buried = [np.maximum(height, 0) for height in heights]
    parts = [height * added.take(strip) for height, added in zip(buried, strips.added_weight, strict=True)]
    stress = sum(parts[1:], parts[0])
    if not strips.section.seismic_coefficient:
        return stress, 0.0
    return stress, sum(part * height for part, height in zip(parts, buried, strict=True)) * 0.5


def _strength(strips: Strips, strip: Indices, heights: list[Floats], offset: float) -> tuple[Floats, Floats]:
    """Of the soil at `offset` above each base."""
    cell = strip
    for height in heights[1:]:
        cell = cell + (height > offset) * strips.cohesion.shape[1]
    return strips.cohesion.take(cell), strips.friction.take(cell)

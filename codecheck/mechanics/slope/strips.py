"""The section as vertical strips, in each of which every boundary is straight: a lookup table for cutting slices."""

import math
from itertools import combinations, pairwise
from typing import NamedTuple

import numpy as np

from codecheck.mechanics.slope.lines import Line, elevation, encloses
from codecheck.mechanics.slope.section import Material, Section
from codecheck.mechanics.slope.surfaces import Floats, Indices, Segments


class _Straight(NamedTuple):
    intercept: float
    slope: float

    def at(self, x: float) -> float:
        return self.intercept + self.slope * x


class _Band(NamedTuple):
    top: _Straight
    material: Material
    unit_weight: float


class Strips:
    """Tables by band, counted down from the ground, and by strip. A band that a strip lacks lies far below."""

    def __init__(self, section: Section) -> None:
        self.section = section
        self.tiny = 1e-9 * (section.ground[-1][0] - section.ground[0][0] + section.height)
        edges = _edges(section, self.tiny)
        stacks = [_bands(section, left, right, self.tiny) for left, right in pairwise(edges)]
        self.boundaries = _boundaries(edges, stacks, self.tiny)
        tops = [stack[0].material for stack in stacks]
        self.outcrops = [x for x, (before, after) in zip(edges[1:], pairwise(tops), strict=False) if before != after]
        self.bands = max(map(len, stacks))
        below = _Straight(section.base - section.height, 0.0)
        stacks = [stack + [stack[-1]._replace(top=below)] * (self.bands - len(stack)) for stack in stacks]
        table = np.array(
            [
                [
                    (*top, weight, material.cohesion, math.tan(material.friction_angle))
                    for top, material, weight in stack
                ]
                for stack in stacks
            ]
        )
        self.intercept, self.slope, unit_weight, self.cohesion, self.friction = table.T.copy()
        self.added_weight = np.diff(unit_weight, axis=0, prepend=0)
        self.edges = np.array(edges[1:-1])
        water = [_straight(section.water or ((0, below.intercept),), *strip) for strip in pairwise(edges)]
        self.water_intercept, self.water_slope = np.array(water).T.copy()
        ends = np.array([edges[:-1], edges[1:]])
        depth = self.water_intercept - self.intercept[0] + (self.water_slope - self.slope[0]) * ends
        self.flooded = bool((depth > self.tiny).any())
        middles = ends.mean(axis=0)
        self.pressure, self.resisting_pressure, self.traction, self.traction_moment = np.zeros((4, len(middles)))
        self.load_width = np.full(len(middles), np.inf)
        for load in section.surcharges:
            loaded = (middles > load.left) & (middles < load.right)
            self.load_width[loaded] = np.minimum(self.load_width[loaded], load.right - load.left)
            self.pressure += loaded * load.pressure
            self.resisting_pressure += loaded * load.pressure * load.resisting_share
            self.traction += loaded * load.traction
            self.traction_moment += loaded * load.traction * load.lever
        self.ties = Segments.of_lines(*((tie.head, tie.tail) for tie in section.ties))
        self.pullout = [np.array(tie.pullout).T.copy() for tie in section.ties]
        self.tie_strength = np.array([[tie.strength] for tie in section.ties])
        self.ground = Segments.of_lines(section.ground)

    def index(self, x: Floats) -> Indices:
        return self.edges.searchsorted(x)

    def ground_at(self, x: Floats) -> Floats:
        strip = self.index(x)
        return self.intercept[0].take(strip) + self.slope[0].take(strip) * x  # type: ignore[no-any-return]

    def water_at(self, x: Floats) -> Floats:
        strip = self.index(x)
        return self.water_intercept.take(strip) + self.water_slope.take(strip) * x  # type: ignore[no-any-return]


def _straight(line: Line, left: float, right: float) -> _Straight:
    # Read inside the strip, since a step in the line may lie a rounding error within it.
    x0, x1 = (3 * left + right) / 4, (left + 3 * right) / 4
    slope = (elevation(line, x1) - elevation(line, x0)) / (x1 - x0)
    return _Straight(elevation(line, x0) - slope * x0, slope)


def _straights(section: Section, left: float, right: float) -> list[_Straight]:
    """Every line across a strip, the ground first."""
    lines = [section.ground, *(layer.top for layer in section.layers[1:]), *([section.water] if section.water else [])]
    for body in section.bodies:
        sides = (tuple(sorted(side)) for side in pairwise((*body.outline, body.outline[0])))
        lines += [side for side in sides if side[0][0] < (left + right) / 2 < side[1][0]]
    return [_straight(line, left, right) for line in lines]


def _edges(section: Section, tiny: float) -> list[float]:
    first, last = section.ground[0][0], section.ground[-1][0]

    def distinct(xs: list[float]) -> list[float]:
        inside = sorted(x for x in xs if first + tiny < x < last - tiny)
        return [first, *(x for before, x in pairwise([first, *inside]) if x - before > tiny), last]

    lines = [section.ground, section.water, *(each.top for each in section.layers)]
    lines += [body.outline for body in section.bodies]
    bends = distinct(
        [x for line in lines for x, _ in line] + [x for q in section.surcharges for x in (q.left, q.right)]
    )
    crossings = [
        x
        for left, right in pairwise(bends)
        for one, other in combinations(_straights(section, left, right), 2)
        if abs(one.slope - other.slope) > 1e-9
        and left < (x := (other.intercept - one.intercept) / (one.slope - other.slope)) < right
    ]
    return distinct(bends + crossings)


def _bands(section: Section, left: float, right: float, tiny: float) -> list[_Band]:
    x = (left + right) / 2
    ground, *others = _straights(section, left, right)
    buried = (line for line in others if section.base + tiny < line.at(x) < ground.at(x))
    tops = [ground, *sorted(buried, key=lambda line: -line.at(x))]
    bands: list[_Band] = []
    for top, bottom in pairwise([*tops, _Straight(section.base - 4 * tiny, 0.0)]):
        if top.at(x) - bottom.at(x) > tiny:
            y = (top.at(x) + bottom.at(x)) / 2
            material = _material(section, x, y)
            wet = section.water and y < elevation(section.water, x)
            weight = material.saturated_unit_weight if wet else material.unit_weight
            if not bands or bands[-1][1:] != (material, weight):
                bands.append(_Band(top if bands else ground, material, weight))
    return bands


def _material(section: Section, x: float, y: float) -> Material:
    found = [section.layers[0].material]
    found += [layer.material for layer in section.layers[1:] if y < elevation(layer.top, x)]
    found += [body.material for body in section.bodies if encloses(body.outline, x, y)]
    return found[-1]


def _boundaries(edges: list[float], stacks: list[list[_Band]], tiny: float) -> Segments:
    """Where one material meets another, with runs across several strips joined."""
    rows: list[tuple[float, float, float, float]] = []
    for (left, right), stack in zip(pairwise(edges), stacks, strict=True):
        for top in (lower.top for upper, lower in pairwise(stack) if upper.material != lower.material):
            start = left
            for row in rows:
                if row[1] == left and all(abs(row[2] + row[3] * x - top.at(x)) < tiny for x in (left, right)):
                    rows.remove(row)
                    start = row[0]
                    break
            rows.append((start, right, *top))
    return Segments.of_rows(rows)

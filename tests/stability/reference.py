"""Limit equilibrium of one surface, worked apart from the program: thin equal slices, cells of soil, and bisection.

A section is a function from (x, y) to (unit weight, cohesion, friction angle in degrees). Slopes rise to the right.
"""

import math
from dataclasses import dataclass, field

import numpy as np

WATER = 0.0624


@dataclass
class Problem:
    """`ties` are (x, y, force, angle below the horizontal), at the points where the surface cuts them."""

    ground: object
    soil: object
    pressure: object = lambda x: 0 * x
    water: object = None
    kh: float = 0.0
    ties: list = field(default_factory=list)
    pushes: list = field(default_factory=list)  # (force toward the toe, elevation)


def arc(center, radius):
    return lambda x: center[1] - np.sqrt(np.maximum(radius**2 - (x - center[0]) ** 2, 0))


def ends(problem, surface, left, right):
    x = np.linspace(left, right, 400_001)
    buried = x[problem.ground(x) > surface(x)]
    return buried[0], buried[-1]


def _slices(problem, surface, left, right, count=1500, cells=200):
    edges = np.linspace(left, right, count + 1)
    x, width = (edges[1:] + edges[:-1]) / 2, edges[1] - edges[0]
    y, alpha = surface(x), np.arctan(np.diff(surface(edges)) / width)
    height = problem.ground(x) - y
    levels = y + height * ((np.arange(cells) + 0.5) / cells)[:, None]
    masses = problem.soil(x + 0 * levels, levels)[0] * width * height / cells
    _, cohesion, friction = problem.soil(x, y)
    pore = WATER * np.maximum(problem.water(x) - y, 0) if problem.water else 0 * x
    weight = masses.sum(axis=0)
    return (
        x,
        y,
        width,
        alpha,
        weight,
        (masses * levels).sum(axis=0) / weight,
        cohesion,
        np.tan(np.radians(friction)),
        pore,
    )


def _bisect(function, low, high):
    assert function(low) * function(high) < 0
    rising = function(high) > 0
    for _ in range(40):
        middle = (low + high) / 2
        low, high = (low, middle) if (function(middle) > 0) == rising else (middle, high)
    return low


def bishop(problem, center, radius):
    surface = arc(center, radius)
    span = ends(problem, surface, center[0] - radius, center[0] + radius)
    x, _, width, alpha, weight, centroid, cohesion, friction, pore = _slices(problem, surface, *span)
    load = weight + problem.pressure(x) * width
    driving = (load * (x - center[0]) + problem.kh * weight * (center[1] - centroid)).sum()
    driving += sum(force * (center[1] - level) for force, level in problem.pushes)
    factor = 2.0
    for _ in range(200):
        down, holding = load.copy(), 0
        for at, level, force, angle in problem.ties:
            down[np.abs(x - at).argmin()] += force * math.sin(angle) / factor
            holding += force * (math.cos(angle) * (center[1] - level) - math.sin(angle) * (at - center[0]))
        m_alpha = np.cos(alpha) + np.sin(alpha) * friction / factor
        factor = (radius * ((cohesion * width + (down - pore * width) * friction) / m_alpha).sum() + holding) / driving
    return factor


def spencer(problem, surface, left, right):
    """Marches the interslice force from slice to slice, then takes the moment of every outside force."""
    x, y, width, alpha, weight, centroid, cohesion, friction, pore = _slices(problem, surface, left, right)
    sin, cos, length = np.sin(alpha), np.cos(alpha), width / np.cos(alpha)

    def residuals(factor, theta):
        fx, fy = -problem.kh * weight, -weight - problem.pressure(x) * width
        moment = (x * fy - centroid * fx).sum()
        for at, level, force, angle in problem.ties:
            pull = force / factor * math.cos(angle), -force / factor * math.sin(angle)
            fx[np.abs(x - at).argmin()] += pull[0]
            fy[np.abs(x - at).argmin()] += pull[1]
            moment += at * pull[1] - level * pull[0]
        fixed, per_normal = (cohesion - pore * friction) * length / factor, friction / factor
        # Two equations to a slice, in its normal force and its change of interslice force.
        matrix = np.array(
            [[per_normal * cos - sin, math.cos(theta) + 0 * x], [cos + per_normal * sin, math.sin(theta) + 0 * x]]
        )
        known = -np.array([fx + fixed * cos, fy + fixed * sin])
        normal, change = np.linalg.solve(matrix.transpose(2, 0, 1), known.T[:, :, None])[:, :, 0].T
        shear = fixed + per_normal * normal
        return change.sum(), moment + (x * (normal * cos + shear * sin) - y * (shear * cos - normal * sin)).sum()

    def for_forces(theta):
        pole = (friction * np.tan(theta - alpha)).max()
        return _bisect(lambda factor: residuals(factor, theta)[0], max(1.001 * pole, 0.3), 20)

    return for_forces(_bisect(lambda theta: residuals(for_forces(theta), theta)[1], 0.05, 0.7))


def layered(*zones):
    """Zones of (test on x and y, soil); the first that holds a point gives its soil."""

    def soil(x, y):
        inside = [test(x, y) & (x == x) for test, _ in zones]
        return [np.select(inside, [each[index] for _, each in zones]) for index in range(3)]

    return soil


def through(points):
    return lambda x: np.interp(x, *zip(*points, strict=True))

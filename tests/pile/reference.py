"""A soldier pile worked out apart from the program: thin slices, sums, and textbook coefficients, in kip and ft."""

import math
import random
from types import SimpleNamespace

import numpy as np

SLICE = 0.005
FACTORS = {"service": (1, 1, 1, 1), "strength": (1.5, 1.35, 1.75, 1.5)}  # active, apparent, live, dead


def random_wall(seed):
    """Lengths are multiples of 0.1 ft, so that no slice straddles a jump."""
    pick = random.Random(seed)

    def tenths(low, high):
        return round(pick.uniform(low, high), 1)

    def soil():
        friction = pick.randint(28, 40)
        return SimpleNamespace(weight=pick.randint(105, 135) / 1000, friction=friction, rough=pick.choice([0, 9]))

    rows = seed % 5
    height = tenths(8, 18) + 9 * rows
    return SimpleNamespace(
        height=height,
        spacing=tenths(5, 9),
        hole=tenths(1.5, 3),
        anchors=[
            (round(height * (row + pick.uniform(0.55, 0.8)) / (rows + 0.9), 1), pick.randint(0, 30))
            for row in range(rows)
        ],
        method=("modified_hinge", "hinge", "tributary_area")[seed % 3] if rows else "cantilever",
        soils=[soil(), soil(), soil()],
        stratum=round(height + tenths(1, 8), 1),
        water=pick.choice([None, tenths(0.6 * height, height + 6)]),
        traffic=pick.choice([0, 0.25]),
        strip=pick.choice([None, (pick.choice(["live", "dead"]), 0.5, tenths(0, 8), tenths(9, 30), tenths(0, 3))]),
        slope=pick.choice([0, 0, 12]),
    )


def as_changes(wall, length=("ft", 1), weight=("kcf", 1), pressure=("ksf", 1)):
    """The wall as changes to the cantilever example, in any units."""

    def written(value, unit=length):
        return f"{value * unit[1]!r} {unit[0]}"

    def soil(each):
        angles = {"friction_angle": f"{each.friction} deg", "wall_friction": f"{each.rough} deg"}
        return {"unit_weight": written(each.weight, weight), **angles}

    changes = {
        "height": written(wall.height),
        "piles.spacing": written(wall.spacing),
        "piles.hole_diameter": written(wall.hole),
        "soils": {"retained": soil(wall.soils[0]), "foundation": soil(wall.soils[1])},
        "strata": [{"depth": written(wall.stratum), "soil": soil(wall.soils[2])}],
        "traffic": {"pressure": written(wall.traffic, pressure)},
        "anchors": [{"depth": written(at), "inclination": f"{angle} deg"} for at, angle in reversed(wall.anchors)],
    }
    if wall.anchors:
        changes["methods"] = {"anchor_loads": wall.method}
    if wall.water:
        changes["water_table"] = {"depth": written(wall.water)}
    if wall.slope:
        changes["backslope"] = {"slope": f"{wall.slope} deg"}
    if wall.strip:
        kind, load, *lengths = wall.strip
        edges = dict(zip(("from", "to", "above_wall"), map(written, lengths), strict=True))
        changes["strip_loads"] = [{"kind": kind, "pressure": written(load, pressure), **edges}]
    return changes


def _horizontal(soil, slope, sign):
    """Coulomb's coefficient times cos δ: active for a sign of 1, and passive for -1."""
    phi, delta, beta = map(math.radians, (soil.friction, soil.rough, slope))
    root = math.sqrt(math.sin(phi + delta) * math.sin(phi - beta) / (math.cos(delta) * math.cos(beta)))
    return math.cos(phi) ** 2 / (1 + sign * root) ** 2


def line_load(wall, state, passive_factor):
    """The depth of each slice's middle, and the force on it."""
    on_active, on_apparent, on_live, on_dead = FACTORS[state]
    height, water = wall.height, wall.water or math.inf
    z = np.arange(SLICE / 2, height + 120, SLICE)
    above, layer = z < height, (z > height).astype(int) + (z > wall.stratum)

    def by_layer(of):
        return np.array([of(soil) for soil in wall.soils])[layer]

    weight = (by_layer(lambda soil: soil.weight) - 0.0624 * (z > water)) * SLICE
    behind, in_front = (np.cumsum(each) - each / 2 for each in (weight, weight * ~above))
    active = by_layer(lambda soil: _horizontal(soil, wall.slope, 1))
    pressure = active * behind
    if wall.anchors:
        first, last = wall.anchors[0][0], height - wall.anchors[-1][0]
        shape = np.interp(z[above], [0, 2 * first / 3, height - 2 * last / 3, height], [0, 1, 1, 0])
        pressure[above] = shape * 4 / 3 * pressure[above].sum() / shape.sum()
    pressure *= on_apparent if wall.anchors else on_active
    pressure += on_live * active * wall.traffic * (above | (wall.spacing < 2 * wall.hole))
    pressure += 0.0624 * np.clip(z - water, 0, max(height - water, 0))
    if wall.strip:
        kind, load, near, far, raised = wall.strip
        # The line load 4 q x² z / (π R⁴), integrated across the strip.
        swept = [np.arctan(x / (z + raised)) - x * (z + raised) / (x**2 + (z + raised) ** 2) for x in (near, far)]
        pressure += (on_live if kind == "live" else on_dead) * 2 * load / math.pi * (swept[1] - swept[0])
    arching = by_layer(lambda soil: min(0.08 * soil.friction, 3, wall.spacing / wall.hole))
    pressure -= passive_factor * arching * by_layer(lambda soil: _horizontal(soil, 0, -1)) * in_front
    return z, pressure * np.where(above, wall.spacing, wall.hole) * SLICE


def solve(wall, state, passive_factor):
    z, force = line_load(wall, state, passive_factor)
    edge, height, depths = z + SLICE / 2, wall.height, [depth for depth, _ in wall.anchors]
    shear, first_moment = np.cumsum(force), np.cumsum(force * z)
    moment = shear * edge - first_moment

    def hinged(hinges):
        arms = np.clip(np.subtract.outer(hinges, depths[: len(hinges)]), 0, None)
        return list(np.linalg.solve(arms, np.interp(hinges, edge, moment))) if hinges else []

    if wall.method == "tributary_area":
        cuts = [0, *np.convolve([*depths, height], [0.5, 0.5], "valid")]
        anchors = list(np.diff(np.interp(cuts, edge, shear, left=0)))
    else:
        anchors = hinged([*depths[1:], height] if wall.method == "hinge" else depths[1:])
    if wall.method == "cantilever":
        imbalance = moment
    elif wall.method == "modified_hinge":
        imbalance = np.cumsum(force * (z - depths[-1])) + sum(
            t * (depths[-1] - a) for t, a in zip(anchors, depths, strict=False)
        )
    else:
        imbalance = shear - sum(anchors)
    last = np.flatnonzero((imbalance[:-1] > 0) & (imbalance[1:] <= 0) & (edge[1:] > height))[0]
    tip = edge[last] + SLICE * imbalance[last] / (imbalance[last] - imbalance[last + 1])
    if wall.method == "modified_hinge":
        anchors.append(np.interp(tip, edge, shear) - sum(anchors))
    at = np.array(sorted([*edge[edge < tip], tip, *(depth + side for depth in depths for side in (-1e-9, 1e-9))]))
    shears = np.interp(at, edge, shear) - sum(t * (at > a) for t, a in zip(anchors, depths, strict=True))
    moments = np.interp(at, edge, moment) - sum(
        t * np.clip(at - a, 0, None) for t, a in zip(anchors, depths, strict=True)
    )
    if wall.method == "hinge":  # The toe is a simple span, with no moment at either end.
        moments -= moments[-1] * np.clip(at - height, 0, None) / (tip - height)
    return SimpleNamespace(
        embedment=tip - height, anchors=anchors, at=at, shears=shears, moments=moments, z=z, force=force
    )

"""Runs each method on each shape and family of surfaces, in each direction that the section may slide."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise

import numpy as np

from codecheck.mechanics.slope.blocks import BlockSpace
from codecheck.mechanics.slope.circles import CircleSpace
from codecheck.mechanics.slope.given import SurfaceMisses, buried_part, circle_span
from codecheck.mechanics.slope.ground import Path
from codecheck.mechanics.slope.lines import Line, mirrored
from codecheck.mechanics.slope.results import Analysis, Limit, Method, Search, Shape, Slip
from codecheck.mechanics.slope.search import RUNNERS_UP, search
from codecheck.mechanics.slope.section import Circle, Family, Section
from codecheck.mechanics.slope.strips import Strips
from codecheck.mechanics.slope.surfaces import Circles, Polylines, Surfaces
from codecheck.mechanics.slope.trials import Trials

_ANY_SURFACE = (Family(),)


# Trying remedies checks a wall many times over, and most of them leave its section as it was.
@lru_cache(maxsize=16)
def analyse(
    section: Section,
    surfaces: tuple[Shape | Circle | Line, ...] = ("circular",),
    methods: tuple[Method, ...] = ("bishop", "spencer"),
    families: tuple[Family, ...] = _ANY_SURFACE,
) -> Analysis:
    """Searches for each shape named, and tries each surface given. Bishop's method is for circles only.

    Raises `SurfaceMisses` for a given surface that misses the ground or is not of the family.
    """
    facing_left = Strips(section)
    searches = []
    for surface in surfaces:
        for method in methods:
            if method == "spencer" or surface == "circular" or isinstance(surface, Circle):
                searches += [_each_way(facing_left, family, surface, method) for family in families]
    return Analysis(section, tuple(searches))


def _each_way(facing_left: Strips, family: Family, surface: Shape | Circle | Line, method: Method) -> Search:
    section = facing_left.section
    shape = surface if isinstance(surface, str) else None
    slips: list[Slip] = []
    runs = []
    for flipped in _directions(section, family, searching=shape is not None):
        strips = Strips(section.mirrored()) if flipped else facing_left
        runs.append(trials := Trials(strips, family, method, given=shape is None))
        if isinstance(surface, str):
            space = CircleSpace if surface == "circular" else BlockSpace
            found = search(space(strips, Path(strips, family)), trials)
        else:
            batch = _batch_of(strips.section, _mirrored_surface(surface) if flipped else surface)
            if not _belongs(batch, family, section):
                raise SurfaceMisses("does not carry the wall with it; pass it behind and below the wall")
            found = trials.slips(batch) if np.isfinite(trials.safety_factors(batch)[0]) else []
        slips += map(_mirrored_slip, found) if flipped else found
    slips.sort(key=lambda slip: slip.safety_factor)
    if shape is None:
        unconverged = int(not slips and any(each.unconverged for each in runs))
        return Search(
            method, None, family.name, next(iter(slips), None), (), 1, int(not slips) - unconverged, unconverged
        )
    return Search(
        method,
        shape,
        family.name,
        slips[0] if slips else None,
        tuple(slips[1 : 1 + RUNNERS_UP]),
        sum(each.tried for each in runs),
        sum(each.inadmissible for each in runs),
        sum(each.unconverged for each in runs),
        tuple(_limits_touched(section, slips[0])) if slips else (),
    )


def _directions(section: Section, family: Family, searching: bool) -> list[bool]:
    """Whether to mirror the section, for each way that it may slide."""
    if not family.either_way:
        return [False]
    rises = [after[1] - before[1] for before, after in pairwise(section.ground)]
    downhill = [flipped for flipped, falls in ((False, max(rises) > 0), (True, min(rises) < 0)) if falls]
    return downhill if downhill and searching and not section.surcharges else [False, True]


def _batch_of(section: Section, surface: Circle | Line) -> Surfaces:
    if isinstance(surface, Circle):
        span = circle_span(surface, section.ground, section.base)
        return Circles(*np.array([*span, *surface.center, surface.radius], dtype=float)[:, None])
    x, y = np.array(buried_part(surface, section.ground, section.base), dtype=float).T[:, :, None]
    return Polylines(x[0], x[-1], x, y)


def _belongs(surface: Surfaces, family: Family, section: Section) -> bool:
    slack = 1e-6 * section.height
    reaches = surface.left[0] <= family.exit_before + slack and surface.right[0] >= family.entry_after - slack
    return bool(reaches) and all(surface.elevation(np.array([x]))[0] <= y + slack for x, y in family.under)


def _limits_touched(section: Section, slip: Slip) -> Iterator[Limit]:
    xs = [x for x, _ in slip.points]
    near = 0.01 * (max(xs) - min(xs))
    if min(xs) < section.ground[0][0] + near or max(xs) > section.ground[-1][0] - near:
        yield "end"
    if min(y for _, y in slip.points) < section.base + near / 5:
        yield "base"


def _mirrored_surface(surface: Circle | Line) -> Circle | Line:
    return _mirrored_circle(surface) if isinstance(surface, Circle) else mirrored(surface)


def _mirrored_circle(circle: Circle) -> Circle:
    return Circle((-circle.center[0], circle.center[1]), circle.radius)


def _mirrored_slip(slip: Slip) -> Slip:
    return replace(
        slip,
        points=tuple((-x, y) for x, y in slip.points),
        circle=slip.circle and _mirrored_circle(slip.circle),
        slices=tuple(row._replace(x=-row.x) for row in slip.slices),
    )

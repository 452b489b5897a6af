"""Runs each method on each shape and family of surfaces, in each direction that the section may slide."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise, product

import numpy as np

from codecheck.mechanics.slope.given import NEAR_THE_TOE, Mass, SurfaceMisses, as_block, sliding_masses
from codecheck.mechanics.slope.lines import Line, mirrored
from codecheck.mechanics.slope.results import Analysis, Limit, Method, NearToe, Search, Shape, Slip
from codecheck.mechanics.slope.search.blocks import BlockSpace
from codecheck.mechanics.slope.search.circles import CircleSpace
from codecheck.mechanics.slope.search.ground_path import GroundPath
from codecheck.mechanics.slope.search.refinement import RUNNERS_UP, critical_slips
from codecheck.mechanics.slope.search.trials import LineSolver, Trials
from codecheck.mechanics.slope.section import Circle, Family, Section
from codecheck.mechanics.slope.strips import Strips
from codecheck.mechanics.slope.surfaces import Circles, Polylines, Surfaces

_ANY_SURFACE = (Family(),)
# Spencer's and Bishop's safety factors on one circle seldom differ by more than this.
_METHODS_AGREE_WITHIN = 1.05
# The wedges can be several percent above the exact solution, so a smaller difference from Spencer's proves nothing.
_NOT_ADMISSIBLE = 1.10


def analyze(
    section: Section,
    surfaces: tuple[Shape | Circle | Line, ...] = ("circular",),
    methods: tuple[Method, ...] = ("bishop", "spencer"),
    families: tuple[Family, ...] = _ANY_SURFACE,
) -> Analysis:
    """Searches for each shape named, and tries each surface given. Bishop's method is for circles only.

    Bishop's method is added where Spencer's has no solution on circles that may be the critical ones, as
    happens when the top of a cohesive mass is in tension. Raises `SurfaceMisses` for a given surface that misses the
    ground or is not of the family.
    """
    searches: list[Search] = []
    for surface, method, family in product(surfaces, methods, families):
        if method == "spencer" or surface == "circular" or isinstance(surface, Circle):
            screen_unsolved = "bishop" not in methods and surface != "block"
            found, least_dropped = one_search(section, family, surface, method, screen_unsolved)
            searches.append(found)
            if least_dropped < _METHODS_AGREE_WITHIN * found.safety_factor:
                searches.append(one_search(section, family, surface, "bishop", False)[0])
    return Analysis(section, tuple(searches))


# Remedies and credits check a wall many times over, and most of them leave most searches as they were.
@lru_cache(maxsize=96)
def one_search(
    section: Section, family: Family, surface: Shape | Circle | Line, method: Method, screen_unsolved: bool
) -> tuple[Search, float]:
    """With `screen_unsolved`, also returns the lowest Bishop factor of the circles that Spencer's could not solve."""
    section = section.cropped(*family.within) if family.within else section
    runs = {
        flipped: Trials(strips_of(section, flipped), family, method, given=not isinstance(surface, str))
        for flipped in _directions(section, family, searching=isinstance(surface, str))
    }
    found = _search_shape(runs, surface) if isinstance(surface, str) else _solve_given(runs, surface)
    return found, min(each.least_of_dropped() for each in runs.values()) if screen_unsolved else math.inf


@lru_cache(maxsize=4)
def strips_of(section: Section, flipped: bool) -> Strips:
    return Strips(section.mirrored() if flipped else section)


def _search_shape(runs: Mapping[bool, Trials], shape: Shape) -> Search:
    slips: list[tuple[Slip, tuple[Limit, ...]]] = []
    space = CircleSpace if shape == "circular" else BlockSpace
    for flipped, trials in runs.items():
        for slip in critical_slips(space(trials.strips, GroundPath(trials.strips, trials.family)), trials):
            touches = () if trials.family.within else tuple(_limits_touched(trials.strips.section, slip))
            slips.append((_mirrored_slip(slip) if flipped else slip, touches))
    slips.sort(key=lambda each: each[0].safety_factor)
    critical, touches = slips[0] if slips else (None, ())
    return Search(
        trials.method,
        shape,
        trials.family.name,
        critical,
        tuple(slip for slip, _ in slips[1 : 1 + RUNNERS_UP]),
        sum(each.tried for each in runs.values()),
        sum(each.inadmissible for each in runs.values()),
        sum(each.unconverged for each in runs.values()),
        touches,
    )


def _solve_given(runs: Mapping[bool, Trials], surface: Circle | Line) -> Search:
    """Where a given surface cuts out more than one sliding mass, the lowest factor of safety governs."""
    slips: list[tuple[Slip, Mass]] = []
    for flipped, trials in runs.items():
        section = trials.strips.section
        masses = sliding_masses(_mirrored_surface(surface) if flipped else surface, section.ground, section.base)
        masses = [mass for mass in masses if _is_in_family(_batch_of(mass), trials.family, section)]
        if not masses:
            raise SurfaceMisses("does not carry the wall with it; pass it behind and below the wall")
        for mass in masses:
            if slip := _slip_on_mass(trials, mass):
                slips.append((_mirrored_slip(slip) if flipped else slip, mass))
    if not slips:
        unconverged = int(any(each.unconverged for each in runs.values()))
        return Search(trials.method, None, trials.family.name, None, (), 1, 1 - unconverged, unconverged)
    slips.sort(key=lambda each: each[0].safety_factor)
    critical = slips[0][0]
    near_toe = (
        NearToe(mass.miss, slip.safety_factor < (1 + NEAR_THE_TOE) * critical.safety_factor)
        for slip, mass in slips
        if mass.miss is not None
    )
    return Search(trials.method, None, trials.family.name, critical, (), 1, 0, 0, near_toe=next(near_toe, None))


def _slip_on_mass(trials: Trials, mass: Mass) -> Slip | None:
    """By the method asked for. A line that Spencer's cannot solve is solved as three wedges, or else by forces."""
    slip = _slip_on(trials, mass)
    if isinstance(mass.surface, Circle):
        return slip

    def solver(name: LineSolver) -> Trials:
        return Trials(trials.strips, trials.family, trials.method, given=True, line_solver=name)

    block = as_block(mass.surface)
    wedges = _slip_on(solver("wedges"), mass._replace(surface=block)) if block else None
    if slip is None:
        by_forces = None if wedges else _slip_on(solver("forces"), mass)
        return replace(by_forces, by_forces=True) if by_forces else wedges
    if wedges and wedges.safety_factor > _NOT_ADMISSIBLE * slip.safety_factor:
        return replace(slip, wedge_safety_factor=wedges.safety_factor)
    return slip


def _slip_on(trials: Trials, mass: Mass) -> Slip | None:
    batch = _batch_of(mass)
    return trials.slips(batch)[0] if np.isfinite(trials.safety_factors(batch)[0]) else None


def _directions(section: Section, family: Family, searching: bool) -> list[bool]:
    """Whether to mirror the section, for each way that it may slide."""
    if not family.either_way:
        return [False]
    rises = [after[1] - before[1] for before, after in pairwise(section.ground)]
    downhill = [flipped for flipped, falls in ((False, max(rises) > 0), (True, min(rises) < 0)) if falls]
    return downhill if downhill and searching and not section.surcharges else [False, True]


def _batch_of(mass: Mass) -> Surfaces:
    surface = mass.surface
    if isinstance(surface, Circle):
        return Circles(*np.array([mass.left, mass.right, *surface.center, surface.radius], dtype=float)[:, None])
    x, y = np.array(surface, dtype=float).T[:, :, None]
    return Polylines(x[0], x[-1], x, y)


def _is_in_family(surface: Surfaces, family: Family, section: Section) -> bool:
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

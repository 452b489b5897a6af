"""The method of slices against closed forms, published values and a separate calculation."""

import math
import random
from dataclasses import replace

import numpy as np
import pytest

from codecheck.mechanics.slope.analysis import analyze
from codecheck.mechanics.slope.search.circles import CircleSpace
from codecheck.mechanics.slope.search.ground_path import GroundPath
from codecheck.mechanics.slope.search.trials import Trials
from codecheck.mechanics.slope.section import Circle, Crack, Family, Layer, Material, Section, Surcharge, Tie
from codecheck.mechanics.slope.strips import Strips
from tests.stability import reference

SLOPE = ((0, 0), (40, 0), (80, 20), (140, 20))
CIRCLE = Circle((52, 38), 44)


def soil(unit_weight, cohesion, degrees, saturated=None):
    return Material(f"{cohesion}/{degrees}", unit_weight, saturated or unit_weight, cohesion, math.radians(degrees))


def section(first, *lower, ground=SLOPE, base=-30, **more):
    layers = (Layer(first, ground), *(Layer(material, top) for material, top in lower))
    return Section(ground, base, layers, reference.WATER, **more)


def level(y):
    return ((0, y), (1, y))


def found(given, surface="circular", method="bishop"):
    (search,) = analyze(given, (surface,), (method,)).searches
    return search


def factor(given, surface="circular", method="bishop"):
    return found(given, surface, method).critical.safety_factor


@pytest.mark.parametrize(("surface", "method"), [("circular", "bishop"), ("circular", "spencer"), ("block", "spencer")])
@pytest.mark.parametrize("kh", [0, 0.15])
def test_a_sand_slope_fails_as_an_infinite_slope(surface, method, kh):
    exact = math.tan(math.radians(35)) * (1 - kh * 0.5) / (0.5 + kh)
    assert factor(section(soil(0.12, 0, 35), seismic_coefficient=kh), surface, method) == pytest.approx(exact, rel=1e-3)


def test_a_long_slide_with_cohesion_and_water_is_an_infinite_slope():
    ground, depth, beta = ((0, 0), (30_000, 10_000)), 6, math.atan(1 / 3)
    slide = ((0, 0), (18, 0), (29_990, 29_990 / 3 - depth), (30_000, 10_000))
    water = tuple((x, y - 2) for x, y in ground)
    normal = 0.12 * depth * math.cos(beta) ** 2 - reference.WATER * (depth - 2)
    exact = (0.1 + normal * math.tan(math.radians(30))) / (0.12 * depth * math.sin(beta) * math.cos(beta))
    assert factor(section(soil(0.12, 0.1, 30), ground=ground, water=water), slide, "spencer") == pytest.approx(
        exact, rel=2e-3
    )


def test_without_friction_both_methods_give_the_moment_about_the_centre():
    # The mass under a straight ground line is a circular segment, whose moment is known exactly.
    ground, circle = ((-100, -25), (100, 25)), Circle((0, 30), 50)
    beta = math.atan(0.25)
    half_angle = math.acos(30 * math.cos(beta) / 50)
    exact = 0.8 * 2 * half_angle * 50**2 / (0.12 * 2 / 3 * (50 * math.sin(half_angle)) ** 3 * math.sin(beta))
    clay = section(soil(0.12, 0.8, 0), ground=ground, base=-40)
    assert factor(clay, circle) == pytest.approx(exact, rel=1e-3)
    assert factor(clay, circle, "spencer") == pytest.approx(factor(clay, circle), rel=1e-7)


def test_taylors_circle_and_culmanns_plane_for_a_vertical_cut():
    cut = section(soil(0.1, 1, 0), ground=((-40, 0), (0, 0), (0, 10), (40, 10)))
    assert factor(cut) == pytest.approx(3.83, abs=0.005)
    assert factor(cut, "block", "spencer") == pytest.approx(4, abs=0.005)


def test_felleniuss_circle_under_a_strip_load_on_level_clay():
    loaded = section(soil(0.1, 1, 0), ground=((0, 0), (100, 0)), surcharges=(Surcharge("", 45, 55, 1),))
    assert factor(loaded) == pytest.approx(5.52, abs=0.01)


@pytest.mark.parametrize("filled", [False, True])
def test_a_plane_with_a_crack_an_anchor_and_an_earthquake(filled):
    ground, plane, dip, kh = ((-20, 0), (0, 0), (0, 20), (60, 20)), ((0, 0), (25, 20)), math.atan(0.8), 0.1
    slant = math.radians(15)
    anchor = Tie("", (0, 12), (40 * math.cos(slant), 12 - 40 * math.sin(slant)), 6, ((20, 9), (40, 0)))
    cut = section(soil(0.12, 0.2, 30), ground=ground, crack=Crack(4, filled), ties=(anchor,), seismic_coefficient=kh)
    weight, length, thrust = 0.12 * (20 + 4) / 2 * 20, 16 / math.sin(dip), reference.WATER * 4**2 / 2 * filled
    push, friction = kh * weight + thrust, math.tan(math.radians(30))
    driving = weight * math.sin(dip) + push * math.cos(dip)
    resisting = 0.2 * length + (weight * math.cos(dip) - push * math.sin(dip)) * friction + 6 * math.cos(dip + slant)
    # The anchor's share of the normal force is divided by the safety factor twice, which makes a quadratic.
    exact = (resisting + math.sqrt(resisting**2 + 4 * driving * 6 * math.sin(dip + slant) * friction)) / (2 * driving)
    (search,) = analyze(cut, (plane,), ("spencer",), (Family(exit_before=0),)).searches
    assert search.safety_factor == pytest.approx(exact, rel=1e-6)
    assert np.array(search.critical.points[-2:]) == pytest.approx(np.array([(20, 16), (20, 20)]))


@pytest.mark.parametrize("ground", [SLOPE, ((0, 0), (50, 0), (50, 8), (80, 20), (140, 20))])
@pytest.mark.parametrize("circle", [CIRCLE, Circle((52, 45), 42)])
def test_a_submerged_slope_is_a_dry_one_of_buoyant_weight(ground, circle):
    submerged = section(soil(0.11, 0.2, 25, saturated=0.125), ground=ground, water=level(33))
    buoyant = section(soil(0.125 - reference.WATER, 0.2, 25), ground=ground)
    assert factor(submerged, circle) == pytest.approx(factor(buoyant, circle), rel=2e-3)


def random_slope(seed):
    draw = random.Random(seed).uniform
    upper, lower = ((draw(0.11, 0.13), draw(0.1, 0.4), draw(18, 34)) for _ in range(2))
    top, water = ((0, draw(-5, 0)), (140, draw(2, 14))), ((0, -2), (40, -1), (140, draw(0, 12)))
    kh, pressure = draw(0, 0.15), draw(0, 0.6)
    ours = section(
        soil(*upper),
        (soil(*lower), top),
        water=water,
        seismic_coefficient=kh,
        surcharges=(Surcharge("", 83, 120, pressure),),
    )
    soils = reference.layered((lambda x, y: y < reference.through(top)(x), lower), (lambda x, y: True, upper))
    return ours, reference.Problem(
        reference.through(SLOPE), soils, lambda x: pressure * (x > 83), reference.through(water), kh
    )


@pytest.mark.parametrize("seed", range(4))
def test_layers_water_a_load_and_an_earthquake_against_a_separate_calculation(seed):
    ours, theirs = random_slope(seed)
    assert factor(ours, CIRCLE) == pytest.approx(reference.bishop(theirs, CIRCLE.center, CIRCLE.radius), rel=2e-3)
    block = ((30, 0), (42, -6), (72, -3), (96, 20))
    assert factor(ours, block, "spencer") == pytest.approx(
        reference.spencer(theirs, reference.through(block), 30, 96), rel=2e-3
    )


@pytest.mark.parametrize(("surface", "method"), [("circular", "bishop"), ("block", "spencer")])
def test_a_mirrored_section_gives_the_mirrored_surface(surface, method):
    given = replace(random_slope(7)[0], crack=Crack(3, True))
    left, right = (found(each, surface, method).critical for each in (given, given.mirrored()))
    assert right.safety_factor == pytest.approx(left.safety_factor, rel=1e-9)
    assert np.array(right.points) * (-1, 1) == pytest.approx(np.array(left.points))


def test_an_embankment_fails_on_its_steeper_side():
    ground = ((0, 0), (30, 0), (90, 20), (110, 20), (140, 0), (180, 0))
    points = found(section(soil(0.12, 0.2, 28), ground=ground)).critical.points
    assert points[0][0] == pytest.approx(140, abs=0.5)
    assert points[-1][0] < 110


OUTCROP = section(soil(0.12, 1.2, 0), (soil(0.115, 0.01, 12), level(7)), (soil(0.12, 1.2, 0), level(5)))


@pytest.mark.parametrize("given", [random_slope(1)[0], OUTCROP], ids=["layered", "a thin outcrop"])
def test_no_circle_of_a_dense_grid_beats_the_search(given):
    strips = Strips(given)
    space = CircleSpace(strips, GroundPath(strips, Family()))
    rows = np.random.default_rng(0).uniform(space.low, space.high, (30_000, 3))
    with np.errstate(all="ignore"):
        factors = Trials(strips, Family(), "bishop").safety_factors(*space.surfaces(rows))
    assert factor(given) <= factors.min()


def test_a_block_follows_a_thin_dipping_seam():
    top, bottom = ((0, -6), (140, 4)), ((0, -6.3), (140, 3.7))
    seamed = section(soil(0.12, 0.6, 25), (soil(0.12, 0, 9), top), (soil(0.12, 0.6, 25), bottom))
    critical = found(seamed, "block", "spencer").critical
    assert sum(row.width for row in critical.slices if row.cohesion == 0) > 25
    assert critical.safety_factor < factor(seamed, ((33, 0), (40, -3.3), (78, -0.6), (93, 20)), "spencer")


@pytest.mark.parametrize("method", ["bishop", "spencer"])
def test_the_slice_table_is_in_equilibrium(method):
    given = random_slope(2)[0]
    slip = found(given, CIRCLE, method).critical
    _, width, alpha, weight, load, pore, cohesion, friction, normal, shear = np.array(slip.slices).T
    length = width / np.cos(alpha)
    total = normal + pore * length
    assert shear * slip.safety_factor == pytest.approx(cohesion * length + normal * np.tan(friction))
    assert (total * np.cos(alpha) + shear * np.sin(alpha)).sum() == pytest.approx((weight + load).sum())
    if method == "spencer":
        assert (shear * np.cos(alpha) - total * np.sin(alpha)).sum() == pytest.approx(
            given.seismic_coefficient * weight.sum()
        )


def test_a_toe_too_steep_for_its_friction_is_dropped_and_counted():
    crust = section(soil(0.12, 0, 42), (soil(0.11, 0.25, 0), level(-4)), base=-45)
    search = found(crust, Circle((60, 20.5), 58))
    assert (search.critical, search.tried, search.inadmissible, search.unconverged) == (None, 1, 1, 0)
    searched = found(crust)
    assert 0 < searched.inadmissible < searched.tried
    for row in searched.critical.slices:
        lean = math.sin(row.inclination) * math.tan(row.friction_angle) / searched.safety_factor
        assert row.inclination > 0 or math.cos(row.inclination) + lean > 0.2 - 1e-6


def test_a_false_root_of_spencers_equations_is_not_the_minimum():
    # Blocks under this steep slope have roots near 0.69, with the interslice forces 31° below the horizontal.
    ground = ((0, 0), (58.3, 0), (64.6, 9.3), (95.9, 9.3))
    steep = section(soil(0.12, 0.065, 29), ground=ground, base=-3, seismic_coefficient=0.15)
    assert factor(steep, "block", "spencer") > 0.97 * factor(steep)


def test_the_limits_that_a_surface_touches():
    assert found(section(soil(0.12, 0.2, 30))).touches == ()
    assert found(section(soil(0.12, 0.8, 0), base=-10)).touches == ("base",)
    assert found(section(soil(0.12, 0.3, 25), ground=((0, 0), (40, 0), (80, 20), (81, 20)))).touches == ("end",)


def test_the_runners_up_are_worse_and_apart():
    search = found(random_slope(3)[0])
    factors = [slip.safety_factor for slip in (search.critical, *search.runners_up)]
    assert factors == sorted(set(factors))
    assert len(factors) == 9

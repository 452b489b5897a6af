"""The closed forms against published values, and the trial wedge against the closed forms."""

import math
import random
from math import radians

import pytest

from codecheck.mechanics.search import root
from codecheck.mechanics.wedge import Backfill, Surcharge, UnboundedWedge, Water, active_wedge
from codecheck.plugin import NotCovered, Unstable, constant, degrees
from codecheck_plugins.aashto.earth_pressure import coefficients as k

HALF, MOST = constant(0.5), constant(0.7)


@pytest.mark.parametrize(
    ("coefficient", "published"),
    [
        (lambda: k.at_rest(degrees(30)), 0.5),
        (lambda: k.rankine_active(degrees(34)), 0.283),
        (lambda: k.rankine_passive(degrees(30)), 3.0),
        (lambda: k.rankine_active(degrees(30), degrees(12.7)), 0.360),  # GEC 11, E1
        (lambda: k.coulomb_active(degrees(30), degrees(12.7), degrees(12.7)), 0.360),
        (lambda: k.coulomb_active(degrees(34), degrees(22.67), None, degrees(1)), 0.261),  # Colorado, Example 11
        (lambda: k.coulomb_active(degrees(34), degrees(22.67)), 0.254),
        (lambda: k.mononobe_okabe(degrees(30), constant(0.206), degrees(30)), 0.4785),  # GEC 11, E7
        (lambda: k.coulomb_passive(degrees(30), None, HALF), 3.0),
    ],
)
def test_published_coefficients(coefficient, published):
    assert coefficient().value == pytest.approx(published, abs=0.001)


def test_log_spiral_is_just_below_the_caltrans_chart_reading():
    assert 0.985 * 7.05 < k.log_spiral_passive(degrees(34), degrees(22.67), MOST).value < 7.05


@pytest.mark.parametrize(("friction", "kh", "chart"), [(32.5, 0.5, 3.6), (35, 0.5, 4.6), (34, 0.28, 5.2), (35, 0, 6.9)])
def test_seismic_passive_follows_the_chart_readings(friction, kh, chart):
    phi, delta = degrees(friction), degrees(friction * 2 / 3)
    found = k.log_spiral_passive(phi, delta, MOST) * k.seismic_passive_ratio(phi, constant(kh))
    assert found.value * math.cos(delta.value) == pytest.approx(chart, rel=0.03)


def test_coulomb_passive_is_the_least_of_plane_wedges():
    phi, delta, slope = radians(32), radians(10), radians(-12)
    angles = (slope + radians(0.02 * each) for each in range(1, 2900))
    least = min(math.sin(a + phi) / math.cos(a + phi + delta) / (math.tan(a) - math.tan(slope)) for a in angles)
    assert k.coulomb_passive(degrees(32), degrees(10), HALF, degrees(-12)).value == pytest.approx(least, rel=1e-5)


def test_rankine_coefficients_multiply_to_the_squared_cosine_of_the_slope():
    product = k.rankine_active(degrees(33), degrees(20)) * k.rankine_passive(degrees(33), degrees(20))
    assert product.value == pytest.approx(math.cos(radians(20)) ** 2)


@pytest.mark.parametrize(
    ("coefficient", "stop", "words"),
    [
        (lambda: k.rankine_active(degrees(30), degrees(31)), Unstable, "steeper"),
        (lambda: k.at_rest(degrees(30), degrees(10)), NotCovered, "level"),
        (lambda: k.rankine_passive(degrees(30), degrees(-31)), Unstable, "steeper"),
        (lambda: k.coulomb_active(degrees(30), degrees(20), degrees(31)), Unstable, "steeper"),
        (lambda: k.coulomb_active(degrees(30), degrees(31)), NotCovered, "exceeds"),
        (lambda: k.mononobe_okabe(degrees(34), constant(0.3), None, degrees(26.6)), Unstable, "no solution"),
        (lambda: k.coulomb_passive(degrees(30), degrees(16), HALF), NotCovered, "log spiral"),
        (lambda: k.log_spiral_passive(degrees(30), degrees(25), MOST), NotCovered, "0.70"),
        (lambda: k.log_spiral_passive(degrees(30), degrees(15), MOST, degrees(-10)), NotCovered, "level"),
        (lambda: k.seismic_passive_ratio(degrees(30), constant(0.6)), Unstable, "yields"),
    ],
)
def test_outside_its_range_a_coefficient_says_why(coefficient, stop, words):
    with pytest.raises(stop, match=words):
        coefficient()


@pytest.mark.parametrize("seed", range(25))
def test_wedge_gives_coulomb_rankine_and_mononobe_okabe_under_a_plane(seed):
    draw = random.Random(seed).uniform
    phi, height = draw(26, 42), draw(4, 40)
    delta, slope, batter, kh = draw(0, phi), draw(0, phi - 15), draw(0, 10), draw(0, 0.25)
    angles = [degrees(each) for each in (delta, slope, batter)]
    fluid = 0.5 * 0.12 * height**2
    battered = Backfill(((-height * math.tan(radians(batter)), height),), 0.12, radians(phi), far_slope=radians(slope))
    lean = radians(delta + batter)
    assert active_wedge(battered, lean).thrust == pytest.approx(fluid * k.coulomb_active(degrees(phi), *angles).value)
    seismic = k.mononobe_okabe(degrees(phi), constant(kh), *angles)
    assert active_wedge(battered, lean, kh).thrust == pytest.approx(fluid * seismic.value)
    rankine = active_wedge(Backfill(((0, height),), 0.12, radians(phi), far_slope=radians(slope)))
    assert rankine.thrust == pytest.approx(fluid * k.rankine_active(degrees(phi), degrees(slope)).value)
    assert rankine.inclination == pytest.approx(radians(slope))


def level(**changes):
    return Backfill(((0, 20),), 0.12, radians(30), **changes)


def test_wedge_with_a_uniform_surcharge():
    wedge = active_wedge(level(surcharges=(Surcharge(0.25),)))
    assert wedge.thrust == pytest.approx(8 + 0.25 * 20 / 3)
    assert wedge.slip_angle == pytest.approx(radians(60), abs=1e-5)


def test_a_surcharge_beyond_every_wedge_adds_nothing():
    assert active_wedge(level(surcharges=(Surcharge(0.25, 40),))).thrust == pytest.approx(8)


def test_a_heavy_strip_draws_the_wedge_to_its_far_edge():
    angle = math.atan2(20, 16)
    expected = (0.12 * 20 * 16 / 2 + 10 * 1) * math.tan(angle - radians(30))
    assert active_wedge(level(surcharges=(Surcharge(10, 15, 16),))).thrust == pytest.approx(expected)


@pytest.mark.parametrize("surcharge", [0, 0.3])
def test_cohesive_soil_cracks_to_rankines_depth(surcharge):
    crack = (2 * 0.2 * math.sqrt(3) - surcharge) / 0.12
    wedge = active_wedge(level(cohesion=0.2, surcharges=(Surcharge(surcharge),)))
    assert wedge.thrust == pytest.approx(0.12 / 3 * (20 - crack) ** 2 / 2)
    assert wedge.outline[2][1] - wedge.outline[1][1] == pytest.approx(crack, abs=1e-4)


def test_soil_that_stands_by_its_cohesion_gives_no_thrust():
    assert active_wedge(level(cohesion=2)).thrust == 0


def test_water_makes_the_soil_below_it_buoyant():
    lighter = 0.12 - (0.13 - 0.0624)
    assert active_wedge(level(water=Water(8, 0.13, 0.0624))).thrust == pytest.approx(8 - lighter * 8**2 / 6)


def test_upward_acceleration_lightens_the_soil():
    assert active_wedge(level(), 0, 0.18, 0.1).thrust == pytest.approx(0.9 * active_wedge(level(), 0, 0.2).thrust)


def test_ground_that_slides_has_no_greatest_wedge():
    with pytest.raises(UnboundedWedge):
        active_wedge(level(far_slope=radians(20)), 0, 0.25)


def test_caltrans_thrusts_under_a_broken_slope():
    fill = Backfill(((0, 30.44), (7.5, 34)), 0.12, radians(34))
    static = active_wedge(fill)
    assert (static.thrust, math.degrees(static.inclination)) == pytest.approx((17.54, 9.74), rel=0.01)
    assert active_wedge(fill, static.inclination, 0.28).thrust == pytest.approx(31.56, rel=0.01)


def test_root_of_a_curve():
    assert root(lambda x: x**3 - 2, 0, 5, 1e-12) == pytest.approx(2 ** (1 / 3), abs=1e-10)
    assert root(lambda x: 1 - x, 0, 4, 1e-12) == pytest.approx(1)

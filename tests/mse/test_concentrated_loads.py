"""Concentrated loads behind the reinforced zone, against calculations written out here. Units are kip and ft."""

import math

import pytest
from pytest import approx

from tests.support.walls import checked

# The Caltrans wall: its soils have ϕ = 30°, so ka = 1/3 on level ground.
HEIGHT, LENGTH, ES = 25.6, 18, 1.5
COT_PHI = 1 / math.tan(math.radians(30))
SLOPE = {"backslope": {"slope": "2H:1V"}, "traffic": None}


def loaded(offset, changes=None, **load):
    loads = [{"kind": "dead", "offset": f"{offset} ft", "width": "0 ft"} | load]
    return checked(ruleset="aashto-8", changes={"concentrated_loads": loads} | (changes or {}))


def added_thrust(offset, changes=None, **load):
    before = checked(ruleset="aashto-8", changes=changes).checks["sliding/strength"].demand
    return (loaded(offset, changes, **load).checks["sliding/strength"].demand - before) / ES


def wedge_bound():
    """The most that a unit load can add to the thrust of any Coulomb wedge on a smooth plane."""
    return max(math.tan(math.radians(tenth / 10 - 30)) for tenth in range(300, 901))


@pytest.mark.parametrize("behind", [0, 0.01, 0.3])
def test_a_line_load_at_the_back_of_the_reinforcement_has_a_finite_thrust(behind):
    assert added_thrust(LENGTH + behind, vertical="0.3 kip/ft") == approx(0.3 * wedge_bound())
    assert loaded(LENGTH + behind, vertical="0.3 kip/ft").checks["sliding/strength"].outcome == "pass"


def test_its_thrust_acts_at_the_top_of_the_wall():
    weight = 0.12 * HEIGHT * LENGTH
    before = checked(ruleset="aashto-8").checks["eccentricity/strength"].demand
    after = loaded(LENGTH, vertical="0.3 kip/ft").checks["eccentricity/strength"].demand
    assert after - before == approx(ES * 0.3 * COT_PHI * HEIGHT / weight)


def test_a_heavy_line_load_there_still_fails_the_wall():
    assert loaded(LENGTH, vertical="6 kip/ft").checks["sliding/strength"].outcome == "fail"


@pytest.mark.parametrize(("clear", "width"), [(0, 0.5), (0, 2), (0.6, 0), (2, 0), (4, 3)])
def test_the_thrust_is_no_less_than_the_integral_of_the_2_to_1_spread(clear, width):
    integral = 2 * math.log((width + clear + HEIGHT / 2) / (width + 2 * clear)) / 3
    assert added_thrust(LENGTH + clear, vertical="1 kip/ft", width=f"{width} ft") >= integral - 1e-9


def test_a_point_load_at_the_back_of_the_reinforcement_asks_for_its_footing():
    sliding = loaded(LENGTH, vertical_force="5 kip").checks["sliding/strength"]
    assert (sliding.outcome, list(sliding.missing)) == ("missing_input", ["concentrated_loads[1].length"])


def test_a_load_up_a_backslope_spreads_from_its_own_level():
    # It is 20 ft behind the zone and 10 ft above its top. Spread from that top, it would pass under the base.
    beta, phi = math.atan(0.5), math.radians(30)
    root = math.sqrt(math.cos(beta) ** 2 - math.cos(phi) ** 2)
    ka = math.cos(beta) * (math.cos(beta) - root) / (math.cos(beta) + root)
    base = HEIGHT + LENGTH / 2 + 10
    expected = ka * (10 / (4 + 40) + 10 / (4 + 20 + base / 2)) / 2 * (base - 40)
    assert added_thrust(LENGTH + 20, SLOPE, vertical="10 kip/ft", width="4 ft") == approx(expected)


@pytest.mark.parametrize(("share", "counted"), [(0.98, 1), (1.02, 0)])
def test_a_horizontal_load_counts_anywhere_on_the_wedge_under_a_backslope(share, counted):
    beta, phi, height = math.atan(0.5), math.radians(30), HEIGHT + LENGTH / 2

    def run(angle):
        return height / (math.tan(angle) - math.tan(beta))

    critical = max(
        (math.radians(step / 100) for step in range(3001, 9000)),
        key=lambda angle: run(angle) * math.sin(angle - phi) / math.cos(angle - phi - beta),
    )
    offset = LENGTH + share * run(critical)
    assert added_thrust(offset, SLOPE, horizontal="1 kip/ft", width="3 ft") == approx(counted)


def test_a_load_over_layers_that_all_exceed_the_common_length_bears_on_them():
    layers = {f"reinforcement.layers[{number}].length": "26 ft" for number in range(1, 12)}
    rupture = "rupture/strength/layer-11"
    load = {"vertical": "4 kip/ft", "width": "10 ft"}
    uniform = loaded(20, {"reinforcement.length": "26 ft"}, **load).checks[rupture].demand
    assert loaded(20, layers, **load).checks[rupture].demand == approx(uniform)
    assert uniform > checked(ruleset="aashto-8").checks[rupture].demand

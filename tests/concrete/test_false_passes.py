"""Ways in which a wall could be given more than it has, each against arithmetic of its own."""

from math import atan, cos, radians, sin, sqrt

import pytest
from pytest import approx

from tests.support.walls import checked

LEVEL = {"backslope": None, "seismic.horizontal_coefficient": None, "seismic.analysis_required": True}


def caltrans_wall(changes, ruleset="caltrans-8"):
    return checked("caltrans-concrete", ruleset, changes)


def number(result, identifier):
    return result.by_id[identifier].value.value


def coefficient(acceleration):
    """Mononobe-Okabe on a smooth plane under level ground, at 34°."""
    friction, tilt = radians(34), atan(acceleration)
    return cos(friction - tilt) ** 2 / (cos(tilt) * (1 + sqrt(sin(friction) * sin(friction - tilt) / cos(tilt)))) ** 2


def test_a_wall_on_clay_yields_at_its_undrained_resistance():
    clay = {"soils.foundation.undrained_strength": "4 ksf", "footing.passive_resistance": False}
    result = caltrans_wall(LEVEL | clay, "aashto-8")
    weight, yields = result.by_id["steady_loads"].value[0].value, number(result, "yield_acceleration")
    # The clay is strong enough that half the normal stress governs all along the base.
    assert 0.5 * coefficient(yields) * 0.12 * 24.5**2 + yields * weight == approx(0.5 * weight, rel=1e-3)


def test_traffic_is_shaken_with_its_wedge():
    changes = {"backslope": None, "traffic": {"equivalent_height": "2 ft"}}
    quiet, loaded = (caltrans_wall(each, "aashto-8") for each in ({"backslope": None}, changes))
    pushes = [each.by_id["base_loads/seismic@thrust"].value.horizontal.value for each in (quiet, loaded)]
    assert pushes[1] - pushes[0] == approx(0.5 * coefficient(0.28) * 0.24 * 24.5, rel=1e-4)


def test_the_yield_acceleration_feels_that_traffic():
    changes = {"traffic": {"equivalent_height": "2 ft"}, "footing.passive_resistance": False}
    result = caltrans_wall(LEVEL | changes, "aashto-8")
    weight, yields = result.by_id["steady_loads"].value[0].value, number(result, "yield_acceleration")
    thrust = coefficient(yields) * (0.5 * 0.12 * 24.5**2 + 0.5 * 0.24 * 24.5)
    assert thrust + yields * weight == approx(number(result, "base_friction") * weight, rel=1e-4)


@pytest.mark.parametrize(("depth", "outcome"), [("25.5 ft", "error"), ("26.25 ft", "error"), ("27 ft", "pass")])
def test_a_stratum_that_the_base_or_key_reaches_is_not_passed_over(depth, outcome):
    weak = [{"depth": depth, "soil": {"unit_weight": "120 pcf", "friction_angle": "20 deg"}}]
    assert caltrans_wall({"strata": weak}).checks["sliding/strength"].outcome == outcome


def test_a_given_seismic_passive_coefficient_acts_at_the_wall_friction():
    result = caltrans_wall({"soils.foundation.passive_coefficient": None, "toe_slope": {"slope": "6H:1V"}})
    assert number(result, "passive_force/seismic") == approx(5.64 * cos(radians(22.67)) * 0.06 * (5.25**2 - 2**2))


def test_disregarded_ground_does_not_make_a_footing_shallow():
    computed = {"soils.foundation.seismic_passive_coefficient": None}
    whole, less = (caltrans_wall(computed | each) for each in ({}, {"footing.disregarded_depth": "0.3 ft"}))
    assert number(less, "seismic_passive_coefficient") == number(whole, "seismic_passive_coefficient") < 7.05


def test_disregarded_ground_is_no_overburden_in_bearing():
    whole, less = (caltrans_wall({"geotechnical": {}} | each) for each in ({}, {"footing.disregarded_depth": "3 ft"}))
    name = "computed_bearing_resistance/strength@Ia"
    # Table 10.6.3.1.2a-1 has Nq = 29.4 at 34°.
    assert number(whole, name) - number(less, name) == approx(0.12 * 3 * 29.4, rel=0.002)


def test_a_static_bearing_resistance_in_an_earthquake_is_an_assumption():
    result = caltrans_wall({"geotechnical.nominal_seismic_bearing_resistance": None})
    assert any("static resistance holds in the earthquake" in each for each in result.assumptions)


def reserve_on_clay(acceleration, toe=5.5, width=19, strength=1.8):
    """Against sliding, with the lesser of the clay's strength and half the pressure summed along the base."""
    top, foot, stem, slab, fill = 11.25 / 12, 28.5 / 12, 23, 2.5, 22
    at_fill = top + (foot - top) / stem
    weights = [
        (0.15 * width * slab, width / 2, slab / 2),
        (0.15 * top * stem, toe + top / 2, slab + stem / 2),
        (0.15 * (foot - top) * stem / 2, toe + top + (foot - top) / 3, slab + stem / 3),
        (0.12 * (foot - at_fill) * fill / 2, toe + foot - (foot - at_fill) / 3, slab + 2 * fill / 3),
        (0.12 * (width - toe - foot) * fill, (width + toe + foot) / 2, slab + fill / 2),
        (0.12 * toe * 2, toe / 2, slab + 1),
    ]
    down, thrust = sum(each[0] for each in weights), 0.5 * coefficient(acceleration) * 0.12 * 24.5**2
    from_toe = (sum(size * (x - acceleration * y) for size, x, y in weights) - thrust * 24.5 / 3) / down
    assert from_toe < width / 3, "the heel must lift for the pressure to be a triangle"
    pressures = (2 * down / (3 * from_toe) * (n + 0.5) / 1000 for n in range(1000))
    return sum(min(strength, each / 2) for each in pressures) * 3 * from_toe / 1000 - thrust - acceleration * down


@pytest.mark.parametrize("ruleset", ["aashto-8", "caltrans-8"])
def test_a_clay_gives_what_it_has_at_the_yield_acceleration(ruleset):
    clay = {"unit_weight": "120 pcf", "friction_angle": "30 deg", "undrained_strength": "1.8 ksf"}
    changes = {"footing.key": None, "footing.passive_resistance": False, "soils.foundation": clay}
    sizes = {"footing.width": "17 ft", "footing.toe": "4 ft", "seismic.peak_ground_acceleration": 0.3}
    yields = number(caltrans_wall(LEVEL | changes | sizes, ruleset), "yield_acceleration")
    assert reserve_on_clay(yields, toe=4, width=17) == approx(0, abs=0.01)


def test_traffic_far_beyond_the_wedge_is_not_shaken():
    far = {"traffic": {"equivalent_height": "2 ft", "offset": "300 ft"}}
    quiet, loaded = (caltrans_wall(each, "aashto-8") for each in ({}, far))
    for name in ("stem_flexure/seismic", "displacement/seismic"):
        assert loaded.checks[name].demand == approx(quiet.checks[name].demand, rel=1e-4)


def test_a_given_seismic_passive_coefficient_is_set_beside_the_seismic_one():
    changes = {"soils.foundation.passive_coefficient": None, "soils.foundation.seismic_passive_coefficient": 6.95}
    credits = {each.name: each for each in caltrans_wall(changes).credits}
    assert "seismic_passive_coefficient is given as 6.95" in credits["given_earth_pressure_coefficient"].reason

"""Whole walls against a second calculation."""

import math
import re

import pytest

from codecheck.errors import InputError
from tests.concrete.reference import random_wall, separately, wall_file
from tests.support.walls import checked, data, wall

PLAIN = {
    "stem": {"height": "18 ft", "top_thickness": "2 ft", "base_thickness": "2 ft"},
    "footing": {"width": "14 ft", "thickness": "2 ft", "toe": "4 ft", "toe_cover": "2 ft"},
    "soils.retained": {"unit_weight": "120 pcf", "friction_angle": "30 deg"},
    "soils.foundation": {"unit_weight": "120 pcf", "friction_angle": "30 deg"},
    "backslope": None,
    "seismic": None,
    "by_others": ["structural"],
}
CONCRETE, SOIL = 0.15 * (18 * 2 + 14 * 2), 0.12 * (18 * 8 + 2 * 4)
TAN_30 = math.tan(math.radians(30))


def plain(changes=None, ruleset="aashto-8"):
    return checked("caltrans-concrete", ruleset, PLAIN | (changes or {}))


def number(result, identifier):
    return result.by_id[identifier].value.value


@pytest.mark.parametrize("seed", range(12))
def test_random_wall(seed):
    w = random_wall(seed)
    result = checked("caltrans-concrete", "caltrans-8", wall_file(w))
    cases = {"strength@Ia": (1.25, 1.35, 1.5, 1.75), "strength@Ib": (0.9, 1, 1.5, 1.75), "seismic": (1, 1, 1, 0, w.kh)}
    for case, factors in cases.items():
        expected = separately(w, *factors)
        loads = result.by_id[f"base_loads/{case}"].value
        assert loads.horizontal.value == pytest.approx(expected.push, rel=0.001)
        assert loads.offset(result.wall.footing.width).value == pytest.approx(expected.offset, abs=0.005)
        hold = number(result, f"nominal_sliding_resistance/{case}") + number(
            result, f"passive_resistance/{case.split('@')[0]}"
        )
        assert hold == pytest.approx(expected.hold, rel=0.001)
        assert number(result, f"bearing_stress/{case}") == pytest.approx(expected.stress, rel=0.001)
        for member in ("stem", "toe", "heel"):
            moment = result.by_id[f"{member}_loading/{case}"].value.moment().value
            assert moment == pytest.approx(getattr(expected, member), rel=0.002), member
    at_yield = separately(w, 1, 1, 1, 0, number(result, "yield_acceleration"))
    assert at_yield.push == pytest.approx(at_yield.hold, rel=0.001)


@pytest.mark.parametrize("method", ["trial_wedge", "trial_wedge_coulomb", "rankine", "coulomb"])
def test_every_active_method_gives_rankine_under_a_plane_slope(method):
    result = plain({"methods.earth_pressure": method, "backslope": {"slope": "12.7 deg"}})
    height = 20 + 8 * math.tan(math.radians(12.7))
    assert number(result, "active_thrust") == pytest.approx(0.5 * 0.360 * 0.12 * height**2, rel=0.002)
    assert math.degrees(number(result, "active_thrust_angle")) == pytest.approx(12.7)


def test_a_closed_form_gives_way_to_the_wedge_behind_a_crest():
    result = checked("caltrans-concrete", "caltrans-8", {"methods.earth_pressure": "rankine"})
    assert number(result, "active_thrust") == pytest.approx(17.54, rel=0.001)


def test_at_rest_pressure_takes_its_own_load_factor():
    result = plain({"methods.earth_pressure": "at_rest"})
    assert result.checks["sliding/strength"].demand == pytest.approx(1.35 * 0.5 * 0.5 * 0.12 * 20**2)


def test_base_friction_and_no_passive_resistance():
    result = plain({"footing.base_friction_angle": "22.5 deg", "footing.passive_resistance": False})
    assert result.checks["sliding/strength"].capacity == pytest.approx((0.9 * CONCRETE + SOIL) * (math.sqrt(2) - 1))


@pytest.mark.parametrize(
    ("changes", "force"),
    [
        ({}, 3 * 0.06 * (4**2 - 2**2)),
        ({"soils.foundation.cohesion": "200 psf"}, 3 * 0.06 * 12 + 2 * 0.2 * math.sqrt(3) * 2),
        ({"footing.disregarded_depth": "3 ft"}, 3 * 0.06),
        ({"methods.passive_pressure": "coulomb", "soils.foundation.wall_friction": "15 deg"}, 4.977 * 0.72 * 0.9659),
        ({"toe_slope": {"slope": "20 deg"}}, 1.548 * 0.72),
    ],
)
def test_passive_force(changes, force):
    assert number(plain(changes), "passive_force/strength") == pytest.approx(force, rel=0.001)


def test_california_holds_coulombs_passive_wedge_to_a_third_of_the_friction():
    changes = {"methods.passive_pressure": "coulomb", "soils.foundation.wall_friction": "15 deg"}
    sliding = plain(changes, "caltrans-8").checks["sliding/strength"]
    assert sliding.outcome == "error"
    assert "0.33" in sliding.message


@pytest.mark.parametrize(("offset", "height"), [("0 ft", 3.5), ("1 ft", 2.0)])
def test_traffic_height_from_the_table(offset, height):
    result = plain({"stem.height": "8 ft", "traffic": {"offset": offset}})
    assert number(result, "traffic_pressure") == pytest.approx(0.12 * height)


def test_traffic_beyond_the_wedge_adds_nothing():
    assert number(plain({"traffic": {"pressure": "250 psf", "offset": "60 ft"}}), "traffic_thrust") == pytest.approx(0)


def test_traffic_within_half_the_height_presses_in_full():
    near, far = (plain({"traffic": {"pressure": "240 psf", "offset": offset}}) for offset in ("9 ft", "10 ft"))
    assert number(near, "stem_traffic_thrust") == pytest.approx(0.24 * 18 / 3)
    assert number(far, "stem_traffic_thrust") < 0.24 * 18 / 6


def test_at_rest_under_a_slope_takes_the_given_coefficient_horizontally():
    changes = {"methods.earth_pressure": "at_rest", "backslope": {"slope": "2H:1V"}}
    assert plain(changes).checks["sliding/strength"].missing == ("soils.retained.at_rest_coefficient",)
    given = plain(changes | {"soils.retained.at_rest_coefficient": 0.7})
    assert given.checks["sliding/strength"].demand == pytest.approx(1.35 * 0.7 * 0.06 * 24**2)


def test_the_yield_acceleration_keeps_the_least_fluid_weight():
    changes = {"soils.retained.minimum_fluid_weight": "75 pcf", "footing.passive_resistance": False}
    result = plain(changes | {"seismic": {"peak_ground_acceleration": 0.2, "analysis_required": True}})
    assert number(result, "yield_acceleration") == pytest.approx(TAN_30 - 0.075 * 20**2 / 2 / (CONCRETE + SOIL))


def test_water_behind_in_front_and_below():
    changes = {"water_table": {"depth": "10 ft"}, "soils.retained.saturated_unit_weight": "130 pcf"}
    result = plain(changes)
    soil = (0.12 * 20**2 - (0.12 - 0.13 + 0.0624) * 10**2) / 6
    weight = 0.9 * CONCRETE + SOIL + 0.01 * (8 * 8 + 2 * 4) - 0.0624 * (10 + 4) / 2 * 14
    sliding = result.checks["sliding/strength"]
    assert sliding.demand == pytest.approx(1.5 * soil + 0.0624 * (10**2 - 4**2) / 2)
    assert sliding.capacity == pytest.approx(weight * TAN_30 + 0.5 * 3 * (0.12 - 0.0624) * 6)
    stem = (0.12 * 18**3 - 0.0524 * 8**3) / 18 + 0.0624 * (8**3 - 2**3) / 6
    assert result.by_id["stem_loading/service"].value.moment().value == pytest.approx(stem)


@pytest.mark.parametrize("changes", [{}, {"water_table": {"depth": "6 ft", "front_depth": "20 ft"}}])
def test_the_moments_at_the_joint_balance(changes):
    """Stem, toe and heel must hold the block between them in equilibrium, whatever loads each."""
    changes = changes | {"footing.passive_resistance": False, "soils.retained.saturated_unit_weight": "135 pcf"}
    result = plain(changes)
    stem, toe, heel = (result.by_id[f"{member}_loading/service"].value for member in ("stem", "toe", "heel"))
    contact, head = result.by_id["contact_pressure/service"].value, 14 if "water_table" in changes else 0
    gradient = (contact.high.value - contact.low.value) / contact.length.value - 0.0624 * head / 14
    top, bottom = (0.04 * depth + (0.0624 - 0.0474 / 3) * max(depth - 20 + head, 0) for depth in (18, 20))
    overturning = stem.moment().value + 2 * stem.shear().value + 2**2 * (2 * top + bottom) / 6
    resisting = toe.moment().value + toe.shear().value + heel.moment().value + heel.shear().value + gradient * 2**3 / 12
    assert overturning == pytest.approx(resisting)


def test_aashto_pairs_the_whole_of_one_seismic_force_with_half_of_the_other():
    result = plain({"seismic": {"peak_ground_acceleration": 0.2, "analysis_required": True}})
    thrust, inertia = 0.4733 * 0.06 * 20**2, 0.2 * (CONCRETE + SOIL)
    found = {each.calculation.combination: each.demand for each in result.checks["sliding/seismic"].combinations}
    assert found == pytest.approx({"thrust": thrust + inertia / 2, "inertia": 8 + inertia}, rel=0.001)


@pytest.mark.parametrize(
    ("seismic", "coefficient"),
    [
        ({}, 0.4),
        ({"site_class": "B"}, 0.48),
        ({"allowable_displacement": "2 in"}, 0.2),
        ({"allowable_displacement": "1 in"}, 0.4),
    ],
)
def test_seismic_coefficient(seismic, coefficient):
    result = plain({"seismic": {"peak_ground_acceleration": 0.4, "analysis_required": True} | seismic})
    assert number(result, "horizontal_coefficient") == pytest.approx(coefficient)


def test_displacement_on_eastern_rock():
    changes = {"seismic.region": "central_eastern", "seismic.site_class": "A", "seismic.peak_ground_velocity": None}
    result = checked("caltrans-concrete", "caltrans-8", changes | {"seismic.spectral_acceleration_1s": 0.5})
    ratio = 0.2763 / 0.84
    inches = 10**-1.31 * ratio**-0.93 * (1 - ratio) ** 4.52 * 0.84**-0.46 * 19**1.12
    assert 12 * result.checks["displacement/seismic"].demand == pytest.approx(inches, rel=0.002)


def in_si(value):
    if isinstance(value, dict):
        return {key: in_si(each) for key, each in value.items()}
    sizes = {"ft": (0.3048, "m"), "in": (25.4, "mm"), "ksi": (6.894757293168361, "MPa")}
    match = re.fullmatch(r"([\d.]+) (ft|in|ksi)", str(value))
    return f"{float(match[1]) * sizes[match[2]][0]} {sizes[match[2]][1]}" if match else value


@pytest.mark.parametrize("name", ["caltrans-concrete", "cdot-concrete"])
def test_the_same_wall_in_si_units(name):
    us, si = checked(name, "aashto-8"), checked(name, "aashto-8", in_si(data(name)))
    assert {key: (each.outcome, each.ratio) for key, each in si.checks.items()} == {
        key: (each.outcome, each.ratio and pytest.approx(each.ratio, rel=1e-6)) for key, each in us.checks.items()
    }


def test_outline_of_the_caltrans_wall():
    outline = checked(
        "caltrans-concrete", "caltrans-8", {"toe_slope": {"slope": "2H:1V", "bench": "8 ft", "height": "5 ft"}}
    )
    outline = outline.by_id["outline"].value
    assert sum(outline.behind, ()) == pytest.approx((6.5, 24.5, 26.5, 34))
    assert sum(outline.front, ()) == pytest.approx((5.5, 4.5, -2.5, 4.5, -12.5, -0.5))
    corners = zip(outline.concrete, outline.concrete[1:] + outline.concrete[:1], strict=True)
    area = sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in corners) / 2
    assert 0.15 * area == pytest.approx(3.23 + 2.48 + 7.12 + 0.22, abs=0.02)


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("footing.toe", "20 ft"),
        ("footing.toe", "18 ft"),
        ("footing.toe_cover", "22 ft"),
        ("footing.toe_bars.cover", "30 in"),
        ("footing.heel_bars.cover", "3 ft"),
        ("footing.key.center_from_toe", "18.5 ft"),
        ("stem.top_thickness", "30 in"),
        ("stem.freeboard", "23 ft"),
        ("stem.bars.cover", "11 in"),
        ("stem.bars.alternate_bars_stop_at", "23 ft"),
        ("soils.foundation.wall_friction", "35 deg"),
        ("concrete.exposure_class", 3),
        ("water_table.depth", "6 in"),
    ],
)
def test_an_impossible_wall_is_refused_by_field(field, value):
    with pytest.raises(InputError) as refusal:
        wall("caltrans-concrete", {field: value})
    assert [problem.field for problem in refusal.value.problems] == [field]


@pytest.mark.parametrize(("ruleset", "factor"), [("aashto-5", 1.35), ("aashto-8", 1.0)])
def test_a_collision_spreads_both_ways_between_joints_and_keeps_the_earth_pressure(ruleset, factor):
    barrier = {"weight": "0.5 kip/ft", "height": "3 ft", "collision_load": "54 kip", "collision_length": "4 ft"}
    changes = {"methods.earth_pressure": "at_rest", "barrier": barrier | {"at_wall_end": False}}
    assert plain(changes, ruleset).checks["sliding/collision"].demand == pytest.approx(12 * factor + 54 / (4 + 2 * 23))
    short = plain(changes | {"barrier.joint_spacing": "30 ft"}, ruleset)
    assert short.checks["sliding/collision"].demand == pytest.approx(12 * factor + 54 / 30)

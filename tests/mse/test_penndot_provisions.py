"""Provisions of PennDOT's MSE manual that its five verification problems do not reach."""

from math import cos, radians, tan

import pytest

from tests.support.walls import checked

RULESET = "penndot-dm4-2012"


def test_a_slope_steeper_than_the_35_pcf_angle_takes_the_limit_of_the_equation():
    changes = {"backslope": {"slope": "35 deg"}, "soils.retained.friction_angle": "40 deg", "seismic": None}
    coefficient = checked("penndot-4-wire", RULESET, changes).quantities["active_coefficient"]
    assert coefficient.value == pytest.approx(cos(radians(35)))


def test_rock_has_no_adhesion():
    plain, cohesive = (
        checked("penndot-4-wire", RULESET, {"soils.foundation.friction_angle": "25 deg", **more})
        for more in ({}, {"soils.foundation.cohesion": "2 ksf"})
    )
    assert cohesive.checks["sliding/strength"].capacity == pytest.approx(plain.checks["sliding/strength"].capacity)


def test_the_dynamic_thrust_takes_a_heavier_reinforced_fill():
    changes = {"backslope": None, "soils.reinforced.unit_weight": "135 pcf"}
    thrust = checked("penndot-4-wire", RULESET, changes).quantities["seismic_thrust"]
    assert thrust.value == pytest.approx(0.375 * (1.45 - 0.1) * 0.1 * 0.135 * 18**2)


def test_a_wall_that_overturns_keeps_its_friction_against_sliding():
    changes = {"seismic": None, "geotechnical.rock": None, "backslope": None, "reinforcement.length": "5 ft"}
    check = checked("penndot-4-wire", RULESET, changes | {"soils.foundation.cohesion": "200 psf"}).checks[
        "sliding/strength"
    ]
    assert check.capacity == pytest.approx(0.9 * (0.12 * 18 * 5 + 0.9 * 0.005 * 18) * tan(radians(34)))


def test_geosynthetic_strips_on_panels_are_checked_for_redundancy():
    strip = {"type": "geogrid", "ultimate_strength": "40 kip/ft", "long_term_fraction": 0.4, "coverage_ratio": 0.1}
    checks = checked("penndot-2-strips", RULESET, {"products.strip": strip}).checks
    # Four of the five strips on a 10 ft panel remain.
    assert checks["redundancy_rupture/strength/layer-1"].capacity == pytest.approx(0.9 * 40 * 0.4 * 0.1 * 4 / 5)

"""Panels and surcharges in an earthquake or a collision, each worked separately."""

from math import radians, sqrt

import pytest

from tests.mse.reference import wedge_search
from tests.support.walls import checked, data

PANEL = data()["facing"]
# No. 4 bars at 10 in, in the middle of a 6 in panel of 4 ksi concrete.
LEVER = 3 - 0.24 * 60 / (0.85 * 4 * 12) / 2
MOMENT, SHEAR = 0.24 * 60 * LEVER / 12, 0.0316 * 2 * sqrt(4) * 12 * LEVER


def test_the_panel_carries_the_seismic_load_of_example_e7():
    checks = checked("fhwa-e4-bar-mat", "fhwa-gec11", {"facing": PANEL}).checks
    shear, flexure = checks["facing_shear/seismic"], checks["facing_flexure/seismic"]
    # The lowest layer takes 21.00 kip from a 5 ft panel, over 2.52 ft.
    assert (shear.demand, flexure.demand) == pytest.approx((21 / 5 / 2, 21 / 5 * 2.52 / 8), rel=0.005)
    assert (shear.capacity, flexure.capacity) == pytest.approx((SHEAR, MOMENT))


def test_a_collision_breaks_a_light_panel_that_holds_at_strength():
    changes = {"facing": PANEL, "facing.bars.spacing": "20 in", "barrier": {"width": "5 ft"}}
    checks = checked("fhwa-e4-bar-mat", "fhwa-gec11", changes).checks
    struck = checks["facing_overhang_flexure/collision"]
    assert struck.demand == pytest.approx((1.25 + 2.3) / 3.12 * 1.87**2 / 2, rel=0.005)
    assert (checks["facing_overhang_flexure/strength"].outcome, struck.outcome) == ("pass", "fail")


@pytest.mark.parametrize(
    ("surcharge", "pressure_times_height"),
    [
        ({"pavement": {"thickness": "24 in", "unit_weight": "150 pcf", "offset": "18 ft"}}, 0.3 * 25.6),
        (
            {"concentrated_loads": [{"kind": "dead", "offset": "20 ft", "width": "4 ft", "vertical": "6 kip/ft"}]},
            (6 / 8 + 6 / 18.8) / 2 * 21.6,
        ),
    ],
)
def test_a_permanent_surcharge_behind_the_wall_is_shaken_with_its_wedge(surcharge, pressure_times_height):
    earthquake = {"seismic": {"peak_ground_acceleration": 0.3}}
    plain, loaded = (checked(changes=earthquake | each).checks["sliding/seismic"].demand for each in ({}, surcharge))
    assert loaded - plain == pytest.approx(wedge_search(radians(30), 0.3, 0, 0) * pressure_times_height)


def test_fhwa_keeps_the_peak_acceleration_in_the_thrust_when_the_file_gives_the_average():
    # The height factor is 1 + 0.2564 (0.5 × 0.1 / 0.3 − 1) = 0.786, so k_av is 0.236.
    seismic = {"peak_ground_acceleration": 0.3, "spectral_acceleration_1s": 0.1, "horizontal_coefficient": 0.24}
    result = checked("fhwa-e4-bar-mat", "fhwa-gec11", {"seismic": seismic})
    expected = wedge_search(radians(30), 0.3, radians(30), 0)
    assert result.quantities["seismic_active_coefficient"].value == pytest.approx(expected)


@pytest.mark.parametrize("ruleset", ["aashto-5", "aashto-8", "fhwa-gec11"])
@pytest.mark.parametrize(("coefficient", "extent"), [(None, "not_checked"), (0.02, "checked"), (0.5, "fails")])
def test_the_scope_of_the_verdict_follows_the_seismic_checks(ruleset, coefficient, extent):
    changes = {f"products.{name}.longitudinal.count": 6 for name in data()["products"]}
    if coefficient:
        changes["seismic"] = {"horizontal_coefficient": coefficient}
    assert checked(ruleset=ruleset, changes=changes).scope["seismic design"] == extent

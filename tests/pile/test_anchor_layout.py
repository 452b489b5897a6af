"""The unbonded length, the overburden and the spacing of anchors, against separate geometry."""

import math

import numpy as np
import pytest
from pytest import approx

from tests.support.walls import checked

SAND = {"unit_weight": "125 pcf", "friction_angle": "35 deg"}
LEVEL = {"backslope": None, "strip_loads": None, "soils": {"retained": SAND, "foundation": SAND}}
SLIPS = np.radians(np.linspace(35.01, 80, 45000))


def check(name, changes):
    return checked("caltrans-anchored", changes=LEVEL | changes).checks[name]


def required_length(weights):
    """For the top anchor, from the trial wedge with the greatest thrust."""
    slip = SLIPS[np.argmax(weights * np.tan(SLIPS - math.radians(35)))]
    dip = math.radians(15)
    return 40 / (math.cos(dip) * math.tan(slip) + math.sin(dip)) + 50 / 5


def test_an_endless_backslope_flattens_the_wedge():
    weights = 1 / (np.tan(SLIPS) - 0.5)
    assert check("anchor_free_length/anchor-1", {"backslope": {"slope": "2H:1V"}}).demand == approx(
        required_length(weights), rel=1e-3
    )


def test_a_broken_backslope_flattens_the_wedge():
    passes_crest = 70 / np.tan(SLIPS) > 40
    weights = np.where(passes_crest, 70**2 / np.tan(SLIPS) / 2 - 400, 50**2 / (np.tan(SLIPS) - 0.5) / 2)
    assert check("anchor_free_length/anchor-1", {"backslope": {"run": "40 ft", "height": "20 ft"}}).demand == approx(
        required_length(weights), rel=1e-3
    )


def test_a_heavy_strip_behind_the_usual_wedge_draws_the_wedge_out_to_it():
    reach = 50 / np.tan(SLIPS)
    weights = 0.125 * 50 * reach / 2 + 4 * np.clip(reach - 28, 0, 10)
    strip = {"kind": "dead", "pressure": "4 ksf", "from": "28 ft", "to": "38 ft"}
    assert check("anchor_free_length/anchor-1", {"strip_loads": [strip]}).demand == approx(
        required_length(weights), rel=1e-3
    )


def test_a_high_given_coefficient_implies_the_wedge_of_a_weaker_soil():
    weaker = {"soils.retained.friction_angle": "20 deg"}
    given = {"soils.retained.active_coefficient": math.tan(math.radians(35)) ** 2}
    assert check("anchor_free_length/anchor-1", given).demand == approx(
        check("anchor_free_length/anchor-1", weaker).demand
    )


@pytest.mark.parametrize(
    ("backslope", "rise"),
    [({}, 0), ({"slope": "4H:1V"}, 40 * math.cos(math.radians(15)) / 4), ({"slope": "4H:1V", "height": "3 ft"}, 3)],
)
def test_overburden_at_the_center_of_the_bond_length(backslope, rise):
    lengths = {"anchors[1].free_length": "30 ft", "anchors[1].bond_length": "20 ft", "backslope": backslope or None}
    assert check("anchor_overburden/anchor-1", lengths).capacity == approx(10 + 40 * math.sin(math.radians(15)) + rise)


@pytest.mark.parametrize("lower_dip", [10, 20, 27, 30, 45])
def test_distance_between_bond_zones(lower_dip):
    rows = [(10, 30), (15, lower_dip)]
    along = np.linspace(15, 45, 1501)
    first, second = (1j * depth + along * np.exp(1j * math.radians(dip)) for depth, dip in rows)
    nearest = abs(np.subtract.outer(first, second)).min()
    anchors = [
        {"depth": f"{depth} ft", "inclination": f"{dip} deg", "free_length": "15 ft", "bond_length": "30 ft"}
        for depth, dip in rows
    ]
    assert check("anchor_spacing", {"anchors": anchors}).capacity == approx(min(nearest, 8), abs=0.02)

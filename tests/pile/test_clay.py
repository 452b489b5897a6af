"""Piles in undrained clay, against closed-form solutions in kip and ft."""

import math

from pytest import approx

from tests.support.walls import checked

CANTILEVER = "caltrans-cantilever-pile"
KA = math.tan(math.radians(27.5)) ** 2
OVERBURDEN = 0.125 * 15


def clay(strength):
    return {"unit_weight": "120 pcf", "friction_angle": "0 deg", "undrained_strength": f"{strength} ksf"}


def service_embedment(strength, **changes):
    result = checked(CANTILEVER, changes={"traffic": None, "soils.foundation": clay(strength), **changes})
    return result.quantities["embedment_for_equilibrium/service/undrained"].value


def balancing_depth(thrust, arm, resistance):
    """For a thrust `arm` above the top of a uniform resistance."""
    return (thrust + math.sqrt(thrust**2 + 2 * resistance * thrust * arm)) / resistance


def test_a_continuous_wall_has_a_net_resistance_of_four_su_less_the_overburden():
    expected = balancing_depth(KA * OVERBURDEN * 7.5 * 2, 5, 2 * (4 * 0.7 - OVERBURDEN))
    assert service_embedment(0.7, **{"piles.spacing": "2 ft"}) == approx(expected)


def test_traffic_reduces_that_resistance_by_its_whole_pressure():
    earth, traffic = KA * OVERBURDEN * 7.5, KA * 0.25 * 15
    arm = (earth * 5 + traffic * 7.5) / (earth + traffic)
    changes = {"piles.spacing": "2 ft", "traffic": {"pressure": "250 psf"}}
    assert service_embedment(0.7, **changes) == approx(balancing_depth(earth + traffic, arm, 2.8 - OVERBURDEN - 0.25))


def test_a_row_of_piles_in_weak_clay_resists_no_more_than_a_continuous_wall():
    assert service_embedment(0.55) == approx(balancing_depth(KA * OVERBURDEN * 7.5 * 8, 5, 8 * (4 * 0.55 - OVERBURDEN)))


def test_a_single_pile_resists_no_more_than_broms_gives():
    """At depth, three pile widths of passive pressure exceed 9 Su."""
    result = checked(CANTILEVER, "aashto-8", {"traffic": None, "piles.spacing": "16 ft", "soils.foundation": clay(1)})
    load = result.by_id["loaded_pile/strength/undrained"].value.load
    assert load.below(17.9) == approx(-2 * (0.75 * (2 + 0.12 * 2.9) - 1.5 * 0.25 * (OVERBURDEN + 0.12 * 2.9)))
    assert load.below(18.1) == approx(-2 * (0.75 * 3 * (2 + 0.12 * 3.1) - 1.5 * 0.25 * (OVERBURDEN + 0.12 * 3.1)))
    assert load.below(60) == approx(-0.75 * 9 * 1 * 2)


def test_california_limits_the_arching_factor_in_clay_to_two():
    result = checked(CANTILEVER, changes={"soils.foundation": clay(3)})
    assert result.by_id["passive_diagram/strength/undrained"].value.below(20) == approx(2 * (6 + 0.12 * 5))


def test_stiff_retained_clay_presses_at_least_like_a_fluid_of_35_pcf():
    ours = checked(CANTILEVER, changes={"traffic": None, "soils.retained": clay(2)}).quantities
    assert ours["exposed_moment/service/undrained"].value == approx(8 * 0.035 * 15**3 / 6)


def test_basal_heave_counts_the_traffic_and_the_backslope():
    changes = {"soils.foundation": clay(1), "backslope": {"run": "12 ft", "height": "4 ft"}}
    factor = checked(CANTILEVER, changes=changes).quantities["heave_safety_factor/undrained"].value
    assert factor == approx(5.14 / (0.125 * (15 + 4 + 2)))

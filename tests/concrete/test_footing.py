"""The toe, heel and key, and the base under them, against free bodies worked separately."""

import math

import numpy as np
import pytest

from codecheck.errors import InputError
from tests.concrete.test_walls import number, plain
from tests.support.walls import checked, wall

DESIGNED = {
    "by_others": [],
    "footing.toe_bars": {"size": 7, "spacing": "6 in", "cover": "3 in"},
    "footing.heel_bars": {"size": 8, "spacing": "6 in", "cover": "2 in"},
}
X = (np.arange(14000) + 0.5) / 1000


def net_load(dc, ev, overturning, on_heel=0.0, at_end=0.0):
    """Downward, on each 0.001 ft of the plain wall's footing, while the whole base is in contact."""
    above = np.select([X < 4, X < 6], [ev * 0.12 * 2, dc * 0.15 * 18], ev * 0.12 * 18 + on_heel)
    down = (above + dc * 0.15 * 2) / 1000
    vertical = down.sum() + at_end
    about_middle = (down * (X - 7)).sum() + 7 * at_end - overturning
    reaction = vertical / 14 + about_middle * (X - 7) / (14**3 / 12)
    assert reaction.min() > 0
    return down - reaction / 1000


def test_the_heel_carries_the_friction_that_holds_the_wall_down():
    """Coulomb's coefficient for ϕ = 30° and δ = 20° is 0.2973."""
    result = plain(DESIGNED | {"methods.earth_pressure": "coulomb", "soils.retained.wall_friction": "20 deg"})
    thrust, lean = 1.5 * 0.2973 * 0.06 * 20**2, math.radians(20)
    friction, overturning = thrust * math.sin(lean), thrust * math.cos(lean) * 20 / 3
    nets = [net_load(dc, ev, overturning, at_end=friction) for dc, ev in ((1.25, 1.35), (0.9, 1))]
    expected = max((net * (X - 6))[X > 6].sum() for net in nets) + 8 * friction
    assert result.checks["heel_flexure/strength"].demand == pytest.approx(expected, rel=0.001)


@pytest.mark.parametrize("changes", [{}, {"backslope": {"slope": "2H:1V"}}])
def test_a_thrust_parallel_to_the_ground_needs_no_balancing(changes):
    assert plain(changes).by_id["heel_balance/service"].value == []


def test_traffic_on_the_heel_lessens_its_moment_and_adds_to_its_shear():
    result = plain(DESIGNED | {"traffic": {"pressure": "120 psf"}})
    overturning = 1.5 * 8 * 20 / 3 + 1.75 * 0.04 * 20**2 / 2
    off, on = (net_load(1.25, 1.35, overturning, traffic) for traffic in (0, 1.75 * 0.12))
    shears = [np.cumsum(net[X > 6][::-1]).max() for net in (off, on)]
    moments = [(net * (X - 6))[X > 6].sum() for net in (off, on)]
    assert shears[1] > 1.005 * shears[0]
    assert moments[1] < moments[0]
    assert number(result, "heel_shear_force/strength@Ia") == pytest.approx(shears[1], rel=1e-4)
    assert number(result, "heel_moment/strength@Ia") == pytest.approx(moments[0], rel=1e-4)


def test_half_the_bars_of_the_toe_and_heel_at_their_cutoffs():
    stops = {"footing.toe_bars.alternate_bars_stop_at": "1 ft", "footing.heel_bars.alternate_bars_stop_at": "3 ft"}
    result, net = plain(DESIGNED | stops), net_load(1.25, 1.35, 80)
    assert number(result, "toe_moment/strength/cutoff@Ia") == pytest.approx(-(net * (3 - X))[X < 3].sum(), rel=1e-4)
    assert number(result, "toe_shear_force/strength/cutoff@Ia") == pytest.approx(-net[X < 3].sum(), rel=1e-4)
    assert number(result, "heel_moment/strength/cutoff@Ia") == pytest.approx((net * (X - 9))[X > 9].sum(), rel=1e-4)
    halved = 0.9 * 0.79 * 60 * (21.5 - 0.79 * 60 / (0.85 * 4 * 12) / 2) / 12
    assert result.checks["heel_flexure/strength/cutoff"].capacity == pytest.approx(halved)


@pytest.mark.parametrize(("member", "stop"), [("toe", "5.5 ft"), ("heel", "12 ft")])
def test_a_cutoff_beyond_its_member_is_refused(member, stop):
    field = f"footing.{member}_bars.alternate_bars_stop_at"
    with pytest.raises(InputError) as refusal:
        wall("caltrans-concrete", {field: stop})
    assert [problem.field for problem in refusal.value.problems] == [field]


def test_a_heel_that_bends_upward_leans_on_the_bottom_bars():
    """With 3 ft of fill the stem's weight pushes the footing down between toe and heel."""
    check = plain(DESIGNED | {"stem.freeboard": "15 ft"}).checks["heel_reverse_flexure/strength"]
    assert check.calculation.combination == "IV"
    stem, extra_fill, overturning = 1.5 * 0.15 * 36, 1.35 * 0.12, 1.5 * 0.04 * 5**3 / 6
    # The slab's weight and 2 ft of soil, taken over the whole base, go straight down.
    down = np.select([X < 4, X < 6], [0, stem / 2 - 1.35 * 0.24], extra_fill) / 1000
    reaction = down.sum() / 14 + ((down * (X - 7)).sum() - overturning) * (X - 7) / (14**3 / 12)
    assert check.demand == pytest.approx(((reaction / 1000 - down) * (X - 6))[X > 6].sum(), rel=1e-4)
    assert check.capacity == pytest.approx(0.9 * 72 * (21 - 0.875 / 2 - 72 / (0.85 * 4 * 12) / 2) / 12)


def test_a_footing_with_no_toe_needs_temperature_bars_on_its_bottom_too():
    sparse = {"footing.toe": "0 ft", "footing.toe_bars.size": 3, "footing.toe_bars.spacing": "12 in"}
    check = checked("caltrans-concrete", "caltrans-8", sparse).checks["heel_temperature_steel"]
    assert (144 * check.capacity, check.outcome) == (pytest.approx(0.11), "fail")


def test_the_joint_of_colorados_key():
    result = checked("cdot-concrete", "aashto-9")
    shear, steel = result.checks["key_interface_shear/strength"], result.checks["key_interface_steel"]
    assert (shear.demand, shear.capacity) == pytest.approx((1.5 * 0.988 * 2.75, 0.9 * (0.075 * 216 + 0.6 * 0.4 * 60)))
    assert (144 * steel.demand, 144 * steel.capacity) == pytest.approx((0.05 * 216 / 60, 0.4))


def test_a_key_without_bars_has_cohesion_alone():
    check = checked("caltrans-concrete", "caltrans-8").checks["plain_key_shear/strength"]
    passive = 7.05 * math.cos(math.radians(22.67)) * 0.06 * (5.25**2 - 4.5**2)
    assert (check.demand, check.capacity) == pytest.approx((1.5 * passive, 0.9 * 0.075 * 288))


def test_the_least_earth_pressure_moves_the_caltrans_resultant_toward_the_heel():
    """Table 11.2.2-4, with 0.90 for 1.50 on both parts of the thrust."""
    result = checked("caltrans-concrete", "caltrans-8")
    vertical = 70.68 - 0.6 * 2.97
    offset = (600.48 + 0.6 * (17.29 * 10.15 - 2.97 * 19)) / vertical - 9.5
    assert result.checks["backward_eccentricity/strength"].demand == pytest.approx(offset, abs=0.01)
    bearing = result.checks["backward_bearing/strength"]
    assert (bearing.demand, bearing.capacity) == pytest.approx((vertical / (19 - 2 * offset), 31.78), rel=0.002)


def test_a_computed_bearing_resistance_falls_with_the_width_toward_the_heel():
    result = plain({"stem.freeboard": "15 ft", "footing.toe": "11 ft", "geotechnical": None})
    weights = [(1.25 * 0.15 * 36, 12), (1.25 * 0.15 * 28, 7), (1.35 * 0.24 * 11, 5.5), (1.35 * 0.36, 13.5)]
    vertical, resisting = sum(size for size, _ in weights), sum(size * arm for size, arm in weights)
    least, most = (2 * (14 - (resisting - factor * 0.04 * 5**3 / 6) / vertical) for factor in (0.9, 1.5))
    bearing = result.by_id["backward_bearing/strength@Ia"].value
    assert bearing.demand.value == pytest.approx(vertical / least)
    assert bearing.capacity.value == pytest.approx(number(result, "bearing_resistance/strength@Ia") * least / most)

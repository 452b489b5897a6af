"""Colorado's Example 11: its load groups, and each place where it does not follow AASHTO or this program."""

import math

import pytest

from tests.support.walls import checked

# The source's sums leave out the key, and count all the soil on the toe.
WHOLE_COVER = {"footing__key": None, "footing__disregarded_depth": "0 ft"}


def colorado(**changes):
    return checked("cdot-concrete", "aashto-9", {path.replace("__", "."): value for path, value in changes.items()})


def sums(result, identifier):
    loads = result.by_id[identifier].value
    return [each.value for each in (loads.vertical, loads.resisting_moment, loads.horizontal, loads.overturning_moment)]


@pytest.mark.parametrize(
    ("identifier", "printed"),
    [
        ("base_loads/strength@IV", [27.57, 171.34, 6.59, 35.69]),
        ("base_loads/strength@Ib", [19.86, 128.95, 8.63, 52.33]),
        ("bearing_loads/strength@Ia", [27.78, 179.27, 8.63, 52.33]),
        ("bearing_loads/service", [20.53, 130.18, 5.56, 33.30]),
    ],
)
def test_load_groups_leave_out_the_weight_of_the_key(identifier, printed):
    """Colorado's Ia has the least weights, which is Ib here."""
    assert sums(colorado(**WHOLE_COVER), identifier) == pytest.approx(printed, rel=0.002)


def test_without_its_key_the_wall_slides():
    result = colorado(**WHOLE_COVER, footing__passive_resistance=False)
    sliding = result.checks["sliding/strength"]
    # The source rounds tan 20° to 0.36.
    assert (sliding.demand, sliding.capacity * 0.36 / math.tan(math.radians(20))) == pytest.approx(
        (8.63, 7.15), abs=0.01
    )
    assert sliding.outcome == "fail"
    assert result.checks["eccentricity/strength"].demand == pytest.approx(1.14, abs=0.01)


def test_the_other_edition_has_no_least_fluid_weight():
    result = colorado(soils__retained__minimum_fluid_weight=None, footing__key=None)
    found = {name: result.checks[f"{name}/strength"].demand for name in ("sliding", "stem_shear", "stem_flexure")}
    assert found == pytest.approx({"sliding": 7.92, "stem_shear": 6.88, "stem_flexure": 38.75}, rel=0.002)
    assert result.checks["bearing/strength"].demand == pytest.approx(2.94, abs=0.01)
    assert result.quantities["stem_moment/service"].value == pytest.approx(24.59, rel=0.002)


def test_departure_the_soil_that_gives_no_passive_pressure_still_gives_friction():
    assert sums(colorado(footing__key=None), "base_loads/strength@Ib")[0] == pytest.approx(
        19.86 - 0.13 * 2.75, rel=0.002
    )


def test_departure_the_collision_groups_have_no_earth_pressure():
    """Colorado prints 2.61 kip/ft. Extreme Event II keeps the earth pressure and half of the traffic's."""
    assert colorado().checks["sliding/collision"].demand == pytest.approx(2.61 + 4.39 + 1.17 / 2, rel=0.002)


def test_departure_bearing_in_a_collision_takes_a_factor_of_one():
    assert colorado().checks["bearing/collision"].capacity == pytest.approx(0.8 * 7.5)


def test_departure_the_stem_is_not_checked_for_the_collision():
    flexure = colorado().checks["stem_flexure/collision"]
    assert flexure.demand == pytest.approx(3.74 * 5 + 0.5 * 1.08 * 7.5 + 54 * 17.67 / (1.75 + 17.67), rel=0.002)
    assert flexure.outcome == "fail"


def test_departure_passive_pressure_acts_on_an_inert_block_below_the_key():
    """Colorado has 8.00 kip/ft, down to 4.61 ft. Here it acts on the footing and key alone."""
    assert colorado().quantities["passive_force/strength"].value == pytest.approx(0.988 * (3.25**2 - 1**2) / 2)


def test_departure_the_key_takes_the_load_of_that_block():
    """Colorado has 10.48 kip-ft/ft. Here the key takes the pressure on its own face."""
    assert colorado().checks["key_flexure/strength"].demand == pytest.approx(1.5 * 0.988 * (2.25 + 2 * 3.25) / 6)


def test_departure_the_passive_coefficient_is_that_of_the_backfill():
    """In the 20° soil that the key sits in, the wall slides."""
    result = colorado(soils__foundation__passive_coefficient=None)
    assert result.quantities["passive_coefficient"].value == pytest.approx(2.04, abs=0.005)
    assert result.checks["sliding/strength"].outcome == "fail"


def test_departure_the_heel_has_no_reaction_and_the_toe_no_weight():
    """Colorado's 44.08 and 11.65 kip-ft/ft are on the safe side of these, from its own Strength I sums."""
    result = colorado(**WHOLE_COVER)
    offset = 5 - (179.27 - 52.33) / 27.78
    tip, face = (2.778 * (1 + 0.6 * offset * (1 - x / 5)) for x in (0, 2.75))
    with_traffic = 2.75**2 * ((face + 2 * tip) / 6 - (1.25 * 0.1875 + 1.35 * 0.26) / 2)
    assert with_traffic <= result.checks["toe_flexure/strength"].demand < 11.65
    # Its least weights, with traffic on top, on the heel and the soil over it. The thrusts on that soil balance.
    traffic = 1.75 * 0.98
    offset = 5 - (128.95 + 8.13 * traffic - 52.33) / (19.86 + traffic)
    tip, face = ((19.86 + traffic) / 10 * (1 + 0.6 * offset * (1 - x / 5)) for x in (10, 4.5))
    down = (10.73 + 0.9 * 0.1875 * 5.5) * 2.75 + traffic * (8.13 - 4.5) + 1.5 * 1.83 * 5.5
    heel = down - 5.5**2 * (face + 2 * tip) / 6
    assert result.checks["heel_flexure/strength"].demand == pytest.approx(heel, rel=0.005)


def test_departure_the_stems_shear_counts_its_axial_load():
    """Colorado's β of 1.81 takes 5.19 kip/ft of compression off the strain."""
    size = 51 / (39 + 18.28)
    beta = [4.8 * size / (1 + 750 * (42.23 * 12 / 18.28 + 7.50 - axial / 2) / (29000 * 0.62)) for axial in (5.19, 0)]
    assert beta[0] == pytest.approx(1.81, abs=0.005)
    assert colorado().by_id["stem_shear_factors/strength"].value.beta.value == pytest.approx(beta[1], rel=0.002)

"""Favorable values under the agencies' rulesets: each where it holds the verdict, and where it does not."""

from math import radians, tan
from pathlib import Path

import pytest
import yaml

import codecheck
from codecheck.inputs.wall_file import wall_from_data
from tests.support.walls import checked

CASES = Path(__file__).parents[1] / "cases"
FACTORS = {"resistance_factor.sliding": 1.0, "resistance_factor.mse_bearing": 0.45}


def penndot(length, parameters=None, **blocks):
    """A 15 ft wall with bar mats, in soils of 120 pcf. The retained soil's ka is 1/3."""
    wall = yaml.safe_load((CASES / "credit-traffic-height.yaml").read_text(encoding="utf-8"))
    wall["reinforcement"]["length"] = f"{length} ft"
    wall["soils"]["foundation"]["friction_angle"] = "38 deg"
    wall |= {"parameters": FACTORS | (parameters or {}), **blocks}
    return codecheck.check(wall_from_data(wall, "wall.yaml"), "penndot-dm4-2012")


def credit(result, name):
    return next((each for each in result.credits if each.name == name), None)


def without(taken, check):
    return next(each.after for each in taken.effects if each.after.id == check)


def eccentricity(length, surcharge):
    return (1.5 * 4.5 * 5 + 1.75 * 0.6 * surcharge * 7.5) / (0.12 * 15 * length)


def test_a_sound_wall_that_states_its_surcharge_passes_without_the_dm4_value():
    result = penndot(13)
    assert (result.verdict, credit(result, "low_traffic_surcharge").status) == ("pass", "not_needed")
    assert penndot(13, traffic={"pressure": "360 psf"}).credits == ()


def test_a_wall_that_needs_its_low_surcharge_is_held_until_the_dm4_value_is_entered():
    result = penndot(10.5)
    assert result.verdict == "incomplete"
    after = without(credit(result, "low_traffic_surcharge"), "eccentricity/strength")
    assert after.demand == pytest.approx(eccentricity(10.5, 3))
    assert penndot(10.5, {"traffic_height.equivalent": "2 ft"}).verdict == "pass"


@pytest.mark.parametrize("traffic", [{}, {"equivalent_height": "1 ft"}])
def test_an_entered_dm4_surcharge_below_aashtos(traffic):
    # The table gives 2.75 ft at the back of a 15 ft wall.
    entered, traffic = {"traffic_height.equivalent": "1 ft"}, traffic | {"offset": "0 ft"}
    result = penndot(10.5, entered, traffic=traffic)
    assert result.verdict == "incomplete"
    after = without(credit(result, "low_traffic_surcharge"), "eccentricity/strength")
    assert after.demand == pytest.approx(eccentricity(10.5, 2.75))
    assert penndot(13, entered, traffic=traffic).verdict == "pass"


@pytest.mark.parametrize(("nominal", "verdict"), [(4.5, "incomplete"), (9, "pass")])
def test_an_entered_bearing_factor_above_aashtos(nominal, verdict):
    report = {"permissible_stress": "12 ksf", "nominal_bearing_resistance": f"{nominal} ksf"}
    result = penndot(13, {"resistance_factor.mse_bearing": 1.0}, geotechnical=report)
    assert result.verdict == verdict
    after = without(credit(result, "given_bearing_resistance_factor"), "bearing/strength")
    assert after.capacity == pytest.approx(0.65 * nominal)


@pytest.mark.parametrize(("length", "verdict"), [(10.5, "incomplete"), (15, "pass")])
def test_entered_impact_loads_below_aashtos(length, verdict):
    entered = {"mse_collision.rupture_load": "0.1 kip/ft", "mse_collision.pullout_load": "0.1 kip/ft"}
    result = penndot(
        length, entered | {"traffic_height.equivalent": "2 ft"}, barrier={"offset": "0 ft", "width": "4 ft"}
    )
    assert result.verdict == verdict
    after = without(credit(result, "given_impact_load"), "sliding/collision")
    assert after.demand == pytest.approx(1.5 * 4.5 + 0.5 * 1.2 + 2.0)


def test_aashtos_impact_loads_in_si_are_no_credit():
    assert credit(checked("penndot-3-blocks", "penndot-dm4-2012"), "given_impact_load") is None


@pytest.mark.parametrize(("psf", "outcome"), [(250, "not_applicable"), (1000, "pass")])
def test_colorado_waives_pullout_only_under_the_worksheets_surcharge(psf, outcome):
    result = checked("cdot-40ft", "cdot-b504", {"traffic.equivalent_height": None, "traffic.pressure": f"{psf} psf"})
    assert result.checks["pullout/strength/layer-1"].outcome == outcome


def test_a_long_flat_backslope_weighs_on_a_colorado_top_layer_as_it_really_lies():
    # The crest is 54 ft back: behind the 28 ft zone, and just within the 56 ft top layer.
    result = checked("cdot-40ft", "cdot-b504", {"backslope.slope": "18H:1V"})
    start = (40 - 8 / 12) * tan(radians(28))
    mean = ((start / 18 + 3) / 2 * (54 - start) + 3 * 2) / (56 - start)
    assert result.quantities["slope_overburden/layer-1"].value == pytest.approx(0.125 * mean, rel=0.01)


@pytest.mark.parametrize(("tabulated", "improved", "status"), [(1, 1, "needed"), (1, 14, "not_needed"), (3, 3, None)])
def test_a_depth_of_improvement_that_table_3_does_not_give(tabulated, improved, status):
    subgrade = {"subgrade": "soft", "improvement": "compacted_clay"}
    subgrade |= {"improvement_depth": f"{improved} ft", "tabulated_depth": f"{tabulated} ft"}
    taken = credit(
        checked("fugro-very-stiff", "nte-2e", {"extensions.nte-2e": subgrade}), "tabulated_improvement_depth"
    )
    assert (taken and taken.status) == status
    if taken:
        assert without(taken, "subgrade_improvement").demand == pytest.approx(0.7 * 20)


@pytest.mark.parametrize(("ngamma", "status"), [(22, "needed"), (9, None)])
def test_a_chart_factor_that_ignores_the_toe_slope(ngamma, status):
    changes = {
        "toe_slope": {"slope": "2H:1V", "bench": "4 ft"},
        "reinforcement.length": "22 ft",
        "geotechnical": {"slope_bearing_factors": {"ngamma": ngamma}},
    }
    taken = credit(checked("caltrans-mse", "aashto-8", changes), "slope_bearing_factors")
    assert (taken and taken.status) == status
    if taken:
        # At 30°, Nγ = 22.40 and Nq = 18.40, and Prandtl's surface comes out 4.29 widths from the toe.
        at_crest = (1 - 0.5) ** 2 * (22.40 + 2 * 18.40 * 2.6 / 22)
        estimate = at_crest + (22.40 - at_crest) * 4 / (4.29 * 22)
        assert f"is {estimate:.3g}." in taken.reason


def test_a_high_chart_factor_that_the_wall_does_not_need():
    changes = {"toe_slope": {"slope": "2H:1V", "bench": "4 ft"}, "reinforcement.length": "60 ft"}
    changes["geotechnical"] = {"slope_bearing_factors": {"ngamma": 22}}
    assert credit(checked("caltrans-mse", "aashto-8", changes), "slope_bearing_factors").status == "not_needed"

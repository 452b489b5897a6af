"""Bearing of the Caltrans MSE wall, changed one way at a time and calculated here from the equations."""

from math import pi

import pytest

import codecheck
from tests.mse.reference import bearing_factors
from tests.support.walls import checked, wall

# 25.6 ft of 120 pcf fill, with k_a = 1/3 and 240 psf of traffic.
SOIL, TRAFFIC = 0.12 * 25.6**2 / 6, 0.24 * 25.6 / 3
MOMENT = 1.5 * SOIL * 25.6 / 3 + 1.75 * TRAFFIC * 12.8
COMPUTED = {"geotechnical": {"permissible_stress": "7.5 ksf"}}


def statuses(result):
    return {credit.name: credit.status for credit in result.credits}


def computed_nominal(friction):
    """Under Strength Ia, which governs."""
    width = 18 - 2 * MOMENT / (1.35 * 0.12 * 25.6 * 18 + 1.75 * 0.24 * 18)
    _, nq, ngamma = bearing_factors(friction * pi / 180)
    return 0.12 * 2.6 * nq + 0.06 * width * ngamma


@pytest.mark.parametrize("ruleset", ["aashto-5", "aashto-8", "caltrans-8"])
def test_traffic_behind_the_base_alone_narrows_the_effective_width(ruleset):
    changes = {"reinforcement.length": "14 ft", "geotechnical.factored_bearing_resistance": "10 ksf"}
    checks = checked("caltrans-mse", ruleset, changes).checks
    weight = 0.12 * 25.6 * 14
    assert (checks["bearing/strength"].outcome, checks["without_live_load"].outcome) == ("pass", "fail")
    assert checks["without_live_load"].demand == pytest.approx(weight / (14 - 2 * MOMENT / weight))


def test_traffic_behind_the_base_keeps_the_surcharge_of_the_table():
    layers = [{"depth": f"{depth} ft", "product": "4W15-6"} for depth in (1.25, 3.75, 6.25, 8.75)]
    changes = {"height": "10 ft", "traffic": {}, "reinforcement.length": "7 ft", "reinforcement.layers": layers}
    check = checked("caltrans-mse", "aashto-8", changes).checks["without_live_load"]
    moment = 1.5 * 2.0 * 10 / 3 + 1.75 * (3.5 * 0.12 * 10 / 3) * 5
    assert check.demand == pytest.approx(8.4 / (7 - 2 * moment / 8.4))


def test_a_bearing_table_must_reach_the_width_with_traffic_behind_the_base():
    """The effective widths are 11.2 ft with traffic on top and 10.3 ft without."""
    rows = [{"effective_width": f"{width} ft", "factored_bearing_resistance": "10 ksf"} for width in (11, 18)]
    result = checked(
        "caltrans-mse", "aashto-8", {"geotechnical": {"permissible_stress": "7.5 ksf", "bearing_table": rows}}
    )
    assert (result.checks["without_live_load"].missing, result.verdict) == (
        ("geotechnical.bearing_table",),
        "incomplete",
    )


@pytest.mark.parametrize("traffic", [None, {"equivalent_height": "2 ft"}])
def test_the_seismic_eccentricity_limit_follows_the_load_factor_alone(traffic):
    changes = {"seismic": {"horizontal_coefficient": 0.2}, "traffic": traffic}
    check = checked("caltrans-mse", "aashto-8", changes).checks["eccentricity/seismic"]
    assert check.capacity == pytest.approx((1 / 3 + 0.4) / 2 * 18)


def test_inclination_factors_are_the_same_under_both_sets_of_load_factors():
    result = checked("caltrans-mse", "aashto-8", COMPUTED | {"geotechnical.load_inclination": True})
    upright = 1 - (SOIL + TRAFFIC) / ((0.12 * 25.6 + 0.24) * 18)
    for label in ("Ia", "Ib"):
        assert result.by_id[f"inclination_factors/strength@{label}"].value.weight.value == pytest.approx(upright**3)


def test_inclination_factors_of_a_concrete_wall_take_the_service_loads():
    changes = {"seismic": None, "geotechnical": {"permissible_stress": "5 ksf", "load_inclination": True}}
    result = checked("caltrans-concrete", "caltrans-8", changes | {"soils.foundation.cohesion": "0 psf"})
    loads = result.by_id["bearing_loads/service"].value
    factor = result.by_id["inclination_factors/strength@Ib"].value.embedment.value
    assert factor == pytest.approx((1 - loads.horizontal.value / loads.vertical.value) ** 2)


@pytest.mark.parametrize(("friction", "status"), [(30, "needed"), (36, "not_needed")])
def test_omitting_the_inclination_factors_is_a_credit_for_a_base_at_the_surface(friction, status):
    """At 30° the factors leave 0.65 × 0.06 × 12.8 × 22.4 × 0.415 = 4.6 ksf under a stress of 6.4 ksf."""
    changes = {"embedment": "0.5 ft", "soils.foundation.friction_angle": f"{friction} deg"}
    assert statuses(checked("caltrans-mse", "aashto-8", COMPUTED | changes)) == {"inclination_factors_omitted": status}


def test_an_embedded_base_takes_no_credit_for_omitting_the_inclination_factors():
    result = checked("caltrans-mse", "aashto-8", COMPUTED)
    assert (result.verdict, result.credits) == ("pass", ())


@pytest.mark.parametrize(
    ("friction", "times", "status"),
    [(30, 1.49, None), (30, 1.51, "not_needed"), (23, 1.49, None), (23, 1.51, "needed")],
)
@pytest.mark.parametrize(("field", "factor"), [("nominal", 1), ("factored", 0.65)])
def test_a_given_resistance_is_a_credit_above_one_and_a_half_times_the_computed(friction, times, status, field, factor):
    """At 23° the computed resistance gives a CDR of 0.91."""
    given = {f"geotechnical.{field}_bearing_resistance": f"{times * factor * computed_nominal(friction)} ksf"}
    changes = COMPUTED | given | {"soils.foundation.friction_angle": f"{friction} deg"}
    result = checked("caltrans-mse", "aashto-8", changes)
    assert statuses(result).get("given_bearing_resistance") == status
    assert result.verdict == ("incomplete" if status == "needed" else "pass")


@pytest.mark.parametrize(
    ("ruleset", "changes", "status"),
    [
        ("aashto-8", {"geotechnical.rock": {}}, None),
        ("aashto-8", {"soils.foundation.undrained_strength": "1.5 ksf"}, "needed"),
        ("aashto-8", {"toe_slope": {"slope": "3H:1V", "bench": "4 ft"}}, "needed"),
        ("fhwa-asd", {"soils.foundation.friction_angle": "24 deg"}, "needed"),
        ("penndot-dm4-2012", {"parameters": {"resistance_factor.mse_bearing": 0.45}}, "needed"),
    ],
)
def test_a_given_resistance_of_40_ksf(ruleset, changes, status):
    given = {"geotechnical": {"nominal_bearing_resistance": "40 ksf"}}
    assert statuses(checked("caltrans-mse", ruleset, given | changes)).get("given_bearing_resistance") == status


def test_a_plausible_resistance_above_a_slope_is_no_credit():
    changes = {"toe_slope": {"slope": "3H:1V", "bench": "4 ft"}}
    assert statuses(checked("caltrans-mse", "aashto-8", changes)) == {}


def test_a_factored_resistance_is_compared_even_where_the_resistance_factor_is_open():
    result = checked("caltrans-mse", "penndot-dm4-2012", {"geotechnical.factored_bearing_resistance": "30 ksf"})
    assert statuses(result)["given_bearing_resistance"] == "needed"


def test_a_bearing_table_is_a_credit_too():
    rows = [{"effective_width": f"{width} ft", "nominal_bearing_resistance": "30 ksf"} for width in (5, 18)]
    changes = COMPUTED | {"geotechnical.bearing_table": rows, "soils.foundation.friction_angle": "23 deg"}
    assert statuses(checked("caltrans-mse", "aashto-8", changes)) == {"given_bearing_resistance": "needed"}


@pytest.mark.parametrize(
    ("overburden", "permissible", "status"),
    [("3 ksf", "1.5 ksf", None), ("4 ksf", "1.5 ksf", "not_needed"), ("4 ksf", "1 ksf", "needed")],
)
def test_overburden_deeper_than_the_wall_is_a_credit(overburden, permissible, status):
    """The service stress is 4.46 ksf, and 25.6 ft of soil weighs 3.07 ksf."""
    changes = {"geotechnical.original_overburden": overburden, "geotechnical.permissible_stress": permissible}
    result = checked("caltrans-mse", "aashto-8", changes)
    assert result.checks["bearing/service"].outcome == "pass"
    assert statuses(result).get("original_overburden") == status


@pytest.mark.parametrize(("bench", "outcome"), [(81, "missing_input"), (82, "pass")])
def test_a_slope_beyond_the_failure_surface_does_not_affect_bearing(bench, outcome):
    """Prandtl's surface reaches (18 × 2.477 + 2.6) tan 60° = 81.7 ft."""
    changes = COMPUTED | {"toe_slope": {"slope": "3H:1V", "bench": f"{bench} ft"}}
    check = checked("caltrans-mse", "aashto-8", changes).checks["bearing/strength"]
    assert check.outcome == outcome
    assert outcome != "pass" or check.capacity == pytest.approx(0.65 * computed_nominal(30))


def test_a_ruleset_may_still_name_a_clause_that_its_parent_has_replaced(tmp_path):
    path = tmp_path / "project.yaml"
    path.write_text("format: 1\ntitle: Project\nparent: penndot-dm4-2012\ndelete: [aashto.mse.traffic_surcharge]\n")
    assert "traffic_surcharge" not in codecheck.check(wall("penndot-2-strips"), path).checks


@pytest.mark.parametrize("name", ["without_live_load", "without_groundwater", "traffic_surcharge", "given_overburden"])
def test_a_backslope_that_cannot_stand_fails_no_unrelated_check(name):
    changes = {"backslope": {"slope": "40 deg"}, "traffic": {"equivalent_height": "2 ft"}}
    assert checked("caltrans-concrete", "aashto-8", changes).checks[name].outcome == "not_applicable"

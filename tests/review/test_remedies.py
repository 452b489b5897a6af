"""The least changes are worked here in closed form, for the Caltrans MSE wall."""

from math import ceil, radians, sqrt, tan

import pytest

from tests.support.commands import codecheck, wall_file
from tests.support.walls import checked

HEIGHT, WEIGHT, TRAFFIC = 25.6, 0.120, 0.240
THRUST, TRAFFIC_THRUST = 1.5 * 0.5 / 3 * WEIGHT * HEIGHT**2, 1.75 * TRAFFIC * HEIGHT / 3
OVERTURNING = THRUST * HEIGHT / 3 + TRAFFIC_THRUST * HEIGHT / 2
SHORT = {"reinforcement.length": "12 ft"}


@pytest.mark.parametrize(
    ("check", "least"),
    [
        ("sliding/strength", (THRUST + TRAFFIC_THRUST) / (WEIGHT * HEIGHT * tan(radians(30)))),
        ("eccentricity/strength", sqrt(3 * OVERTURNING / (WEIGHT * HEIGHT))),
        ("minimum_length", 0.7 * HEIGHT),
    ],
)
@pytest.mark.parametrize("length", ["12 ft", "5 ft"])
def test_the_least_length(check, least, length):
    remedy = checked(changes={"reinforcement.length": length}).remedies[check]
    assert remedy.changes == {"reinforcement.length": f"{ceil(round(least * 100, 6)) / 100:.2f} ft"}
    assert f"increased from {length} to" in remedy.text


def test_the_answer_is_in_the_unit_that_the_field_was_written_in():
    remedy = checked(changes={"embedment": "0.5 m"}).remedies["embedment"]
    assert remedy.changes == {"embedment": f"{ceil(0.1 * HEIGHT * 304.8) / 1000} m"}


def test_an_embedment_of_nothing_can_grow():
    assert checked(changes={"embedment": "0 ft"}).remedies["embedment"].changes == {"embedment": "2.56 ft"}


def test_layers_that_fail_alike_share_one_remedy():
    result = checked(changes=SHORT)
    failed = tuple(
        name for name, each in result.checks.items() if name.startswith("pullout") and each.outcome == "fail"
    )
    assert len(failed) > 1
    assert {result.remedies[name].checks for name in failed} == {failed}


def test_a_layer_with_a_length_of_its_own_grows_only_if_it_is_short():
    changes = {**SHORT, "reinforcement.layers[1].length": "25 ft", "reinforcement.layers[2].length": "10 ft"}
    assert checked(changes=changes).remedies["minimum_length"].changes == {
        "reinforcement.length": "17.92 ft",
        "reinforcement.layers[2].length": "17.92 ft",
    }


def test_it_says_when_nothing_passes():
    remedy = checked(changes={"geotechnical.factored_bearing_resistance": "2 ksf"}).remedies["bearing/strength"]
    assert remedy.changes == {}
    assert (
        f"No change of one dimension passes. Tried: the reinforcement length up to {3 * HEIGHT:.2f} ft" in remedy.text
    )


def test_the_search_stops_where_the_wall_could_not_exist():
    remedy = checked(changes={"frost_depth": "26 ft", "embedment": "8 ft"}).remedies["embedment"]
    assert remedy.changes == {}
    assert "the embedment up to 25.59 ft" in remedy.text


def test_a_check_with_no_natural_dimension_says_so():
    remedy = checked(changes={"soils.reinforced.friction_angle": "44 deg"}).remedies["fill_friction_angle"]
    assert (remedy.changes, remedy.text) == ({}, "There is no one dimension to solve for.")


def test_a_wall_that_passes_has_none():
    assert checked().remedies == {}


def test_remedies_in_json_and_at_the_terminal(tmp_path):
    run = codecheck("check", wall_file(tmp_path / "w.yaml", SHORT), "-r", "caltrans-8", "--json", "-")
    by_checks = {each["checks"][0]: each for each in run.json["walls"][0]["remedies"]}
    assert by_checks["minimum_length"]["changes"] == {"reinforcement.length": "17.92 ft"}
    assert "the reinforcement length increased from 12 ft to 17.92 ft" in " ".join(run.err.split())


def test_failing_with_the_load_too_is_no_cure_for_failing_without_it():
    changes = {"seismic": None, "geotechnical.permissible_stress": "2.35 ksf"}
    wet = changes | {"water_table": {"depth": "21 ft"}}
    remedy = checked("caltrans-concrete", changes=wet).remedies["without_groundwater"]
    assert list(remedy.changes) == ["footing.toe"]
    for site in (changes, wet):
        cured = checked("caltrans-concrete", changes=site | remedy.changes)
        assert cured.checks["bearing/service"].outcome == "pass"


def test_a_remedy_says_when_it_relies_on_a_credit():
    """The length that just resists 50 psf of traffic cannot resist the 240 psf of the code."""
    plain = checked(changes=SHORT).remedies["sliding/strength"]
    given = {"reinforcement.length": "8 ft", "traffic": {"pressure": "50 psf"}}
    remedy = checked(changes=given).remedies["sliding/strength"]
    assert (plain.credits, remedy.credits) == ((), ("low_traffic_surcharge",))
    assert "relies on 1 credit that the reviewer must accept" in remedy.text

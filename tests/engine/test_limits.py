"""A ruleset's own limits. The Caltrans MSE wall is 25.6 ft high, and its top layers are 1.17 and 1.85 ft down."""

import math

import pytest
import yaml

from codecheck.errors import InputError
from codecheck.ruleset.loading import FOLDERS_VARIABLE, load_ruleset
from tests.support.commands import codecheck, wall_file
from tests.support.walls import checked

HEAD = {"format": 1, "title": "State X", "source": "State X BDM", "parent": "caltrans-8"}
CITED = {"title": "The limit", "cite": "14.1", "standing": "agency"}
WALL = {"reinforcement.length": "24 ft"}


def ruleset(folder, walls=("mse",), **limit):
    content = HEAD | ({"walls": list(walls)} if walls else {}) | {"add": {"limits": {"limit": CITED | limit}}}
    (folder / "state.yaml").write_text(yaml.safe_dump(content, sort_keys=False))
    return folder / "state.yaml"


def limited(folder, changes=None, **limit):
    return checked("caltrans-mse", ruleset(folder, **limit), WALL | (changes or {}))


@pytest.mark.parametrize(
    ("limit", "outcome", "sides"),
    [
        ({"of": "reinforcement.length", "at_least": "24 ft"}, "pass", (24, 24)),
        ({"of": "reinforcement.length", "at_least": "7.62 m"}, "fail", (25, 24)),
        ({"of": "reinforcement.length", "at_least": {"times": "0.95", "of": "height"}}, "fail", (24.32, 24)),
        ({"of": "reinforcement.length", "at_most": {"of": "height"}}, "pass", (24, 25.6)),
        ({"of": "reinforcement.layers[*].depth", "at_least": "2 ft"}, "fail", (2, 1.17)),
        ({"of": "reinforcement.layers[2].depth", "at_least": "1.5 ft"}, "pass", (1.5, 1.85)),
        ({"of": "products.*.longitudinal.count", "at_most": "3"}, "fail", (4, 3)),
    ],
)
def test_a_limit_on_a_field(tmp_path, limit, outcome, sides):
    result = limited(tmp_path, **limit)
    check = result.checks["limit"]
    assert (check.outcome, (check.demand, check.capacity)) == (outcome, pytest.approx(sides))
    assert (result.verdict, check.calculation.clause.citation) == (outcome, "State X BDM 14.1")
    assert [each.status for each in result.articles if each.article.citation == "State X BDM 14.1"] == ["checked"]


def test_a_layer_that_overrides_the_field_is_held_to_the_limit(tmp_path):
    result = limited(tmp_path, {"reinforcement.layers[3].length": "22 ft"}, of="reinforcement.length", at_least="23 ft")
    assert (result.checks["limit"].outcome, result.checks["limit"].capacity) == ("fail", 22)
    assert result.remedies["limit"].changes == {"reinforcement.layers[3].length": "23.00 ft"}


def test_a_limit_on_a_layers_quantity_is_checked_at_each_layer(tmp_path):
    result = limited(tmp_path, of="reinforcement_load/strength", at_most="3 kip/ft")
    for number in range(1, 12):
        load, check = (
            result.quantities[f"reinforcement_load/strength/layer-{number}"],
            result.checks[f"limit/layer-{number}"],
        )
        assert (check.demand, check.outcome) == (load.value, "pass" if load.value <= 3 else "fail")
    assert {result.checks[f"limit/layer-{number}"].outcome for number in (1, 11)} == {"pass", "fail"}


def test_a_limit_on_a_quantity_is_remedied_by_the_dimension_that_drives_it(tmp_path):
    result = checked("caltrans-mse", ruleset(tmp_path, of="bearing_stress/service", at_most="4.2 ksf"))
    changes = result.remedies["limit"].changes
    assert list(changes) == ["reinforcement.length"]
    assert limited(tmp_path, changes, of="bearing_stress/service", at_most="4.2 ksf").checks["limit"].outcome == "pass"


@pytest.mark.parametrize(
    ("limit", "outcome"),
    [
        ({"of": "facing.type", "one_of": ["precast_panel", "modular block"]}, "pass"),
        ({"of": "products.*.type", "one_of": ["geogrid"]}, "fail"),
        ({"of": "design_life", "one_of": ["75 yr", "100 yr"]}, "pass"),
        ({"of": "design_life", "one_of": ["100 yr"], "advisory": True}, "manual"),
        ({"of": "height", "at_most": "20 ft", "advisory": True}, "manual"),
        ({"of": "height", "at_most": "30 ft", "advisory": True}, "pass"),
        ({"of": "height", "at_most": "20 ft", "when": "traffic"}, "fail"),
        ({"of": "height", "at_most": "20 ft", "when": "backslope"}, "not_applicable"),
        ({"of": "height", "at_most": "20 ft", "when": {"of": "embedment", "at_least": "20 ft"}}, "not_applicable"),
        (
            {
                "of": "height",
                "at_most": "20 ft",
                "when": ["traffic", {"of": "facing.type", "one_of": ["precast_panel"]}],
            },
            "fail",
        ),
        ({"of": "toe_slope.bench", "at_least": "4 ft"}, "not_applicable"),
        ({"of": "scour_depth", "at_most": "4 ft"}, "missing_input"),
    ],
)
def test_choices_conditions_and_advice(tmp_path, limit, outcome):
    result = limited(tmp_path, **limit)
    assert result.checks["limit"].outcome == outcome
    assert result.verdict == {"fail": "fail", "missing_input": "incomplete"}.get(outcome, "pass")


def test_a_value_that_is_not_stated_neither_meets_a_limit_nor_escapes_it(tmp_path):
    unstated = {"traffic": "not stated"}
    assert limited(tmp_path, unstated, of="height", at_most="20 ft", when="traffic").checks["limit"].missing == (
        "traffic",
    )


@pytest.mark.parametrize(
    ("limit", "key", "said"),
    [
        ({"of": "reinforcement.lenght", "at_least": "8 ft"}, "of", "Did you mean 'reinforcement.length'"),
        ({"of": "height", "at_most": "8 psf"}, "at_most", "is a pressure, and a length is needed"),
        ({"of": "height", "at_most": "8"}, "at_most", "has no unit"),
        ({"of": "height", "at_most": {"times": "2", "of": "design_life"}}, "at_most", "which is a duration"),
        ({"of": "bearing_stress", "at_most": "8 ksf"}, "of", "write bearing_stress/service or"),
        ({"of": "facing.type", "one_of": ["panel"]}, "one_of", "cannot be 'panel'"),
        ({"of": "facing.type", "at_most": "3"}, "at_most", "is not a number"),
        ({"of": "height", "at_most": "8 ft", "when": "trafic"}, "when", "Did you mean 'traffic'"),
    ],
)
def test_a_faulty_limit_is_refused_with_its_line(tmp_path, limit, key, said):
    path = ruleset(tmp_path, **limit)
    with pytest.raises(InputError) as error:
        load_ruleset(path)
    (problem,) = error.value.problems
    assert said in problem.message
    assert path.read_text().splitlines()[problem.line - 1].strip().startswith(f"{key}:")


def test_a_wall_type_that_lacks_the_field_gets_a_manual_item(tmp_path):
    path = ruleset(tmp_path, walls=(), of="reinforcement.length", at_least="8 ft")
    assert checked("caltrans-concrete", path).checks["limit"].outcome == "manual"


def test_a_child_changes_or_deletes_a_limit(tmp_path):
    ruleset(tmp_path, of="height", at_most="20 ft")
    child, head = tmp_path / "child.yaml", HEAD | {"parent": "state.yaml"}
    child.write_text(
        yaml.safe_dump(head | {"set": {"limit.limit": {"value": "30 ft", "cite": "2", "standing": "agency"}}})
    )
    assert checked("caltrans-mse", child).checks["limit"].capacity == 30
    child.write_text(yaml.safe_dump(head | {"delete": ["limits.limit"]}))
    result = checked("caltrans-mse", child)
    assert ("limit" in result.checks, result.verdict) == (False, "pass")


def test_a_limit_is_explained_drawn_and_audited(tmp_path):
    path, wall = (
        ruleset(tmp_path, of="embedment", at_least={"times": "1/5", "of": "height"}),
        wall_file(tmp_path / "w.yaml"),
    )
    assert "0.2 × 25.6 ft" in codecheck("explain", wall, "limit", "-r", path).words
    assert codecheck("graph", "limit", "-r", path).code == 0
    assert codecheck("check", wall, "-r", path, "--html", tmp_path / "a.html").code == 1
    assert "State X BDM 14.1" in (tmp_path / "a.html").read_text("utf-8")


def test_a_folder_makes_its_rulesets_available_by_name(tmp_path, monkeypatch):
    ruleset(tmp_path, of="height", at_most="20 ft")
    wall = wall_file(tmp_path / "wall.yaml", {"ruleset": "state"})
    assert codecheck("check", wall).code == 2
    monkeypatch.setenv(FOLDERS_VARIABLE, str(tmp_path))
    assert codecheck("check", wall).code == 1
    listing = codecheck("rulesets").words
    assert "state caltrans-8 mse State X" in listing and "wall " not in listing
    (tmp_path / "state.yaml").rename(tmp_path / "aashto-8.yaml")
    assert "has the same name" in codecheck("rulesets").err


@pytest.mark.parametrize("parent", ["aashto-9", "fhwa-asd"])
def test_a_new_ruleset_loads_as_written_and_with_its_samples_switched_on(tmp_path, parent):
    path = tmp_path / "ours.yaml"
    assert codecheck("new", path, "--ruleset-from", parent).code == 0
    assert checked("caltrans-mse", path).verdict == checked("caltrans-mse", parent).verdict
    lines = path.read_text().splitlines()
    path.write_text("\n".join(line[2:] if line[:3] == "#  " or line[-1:] == ":" else line for line in lines))
    result = checked("caltrans-mse", path)
    assert (result.checks["minimum_reinforcement_length"].demand, result.ruleset_faults) == (pytest.approx(20.48), ())


@pytest.mark.parametrize(
    ("backslope", "limit", "outcome", "demand"),
    [
        ({"height": "4 ft", "run": "10 ft"}, {"of": "backslope.slope", "at_most": "2H:1V"}, "pass", math.atan(0.4)),
        ({"height": "4 ft", "run": "10 ft"}, {"of": "backslope.slope", "at_most": "3H:1V"}, "fail", math.atan(0.4)),
        ({"slope": "2H:1V", "run": "10 ft"}, {"of": "backslope.height", "at_most": "4 ft"}, "fail", 5),
        ({"slope": "2H:1V", "height": "3 ft"}, {"of": "backslope.run", "at_most": "7 ft"}, "pass", 6),
        ({"slope": "4H:1V"}, {"of": "backslope.height", "at_most": "4 ft"}, "missing_input", None),
    ],
)
def test_a_limit_on_a_backslope_holds_however_the_file_describes_it(tmp_path, backslope, limit, outcome, demand):
    check = limited(tmp_path, {"backslope": backslope}, **limit).checks["limit"]
    assert (check.outcome, check.demand) == (outcome, pytest.approx(demand))


def test_a_face_with_no_batter_is_vertical(tmp_path):
    assert limited(tmp_path, of="facing.batter", at_most="10 deg").verdict == "pass"
    assert limited(tmp_path, of="facing.batter", at_least="1H:64V").verdict == "fail"
    result = limited(tmp_path, of="height", at_most="10 ft", when="facing.batter")
    assert result.checks["limit"].outcome == "not_applicable"


def test_a_layer_with_no_length_of_its_own_has_the_walls(tmp_path):
    check = limited(tmp_path, of="reinforcement.layers[*].length", at_least="20 ft").checks["limit"]
    assert (check.outcome, check.capacity) == ("pass", 24)


@pytest.mark.parametrize(
    ("location", "verdict"), [("layer-11", "fail"), ("layer-40", "pass"), ("layer11", "incomplete")]
)
def test_a_misspelled_location_does_not_leave_the_limit_unchecked(tmp_path, location, verdict):
    assert limited(tmp_path, of=f"reinforcement_load/strength/{location}", at_most="3 kip/ft").verdict == verdict


def test_lists_count_from_one(tmp_path):
    with pytest.raises(InputError, match="lists count from 1"):
        load_ruleset(ruleset(tmp_path, of="reinforcement.layers[0].depth", at_most="1 ft"))


def test_a_condition_on_a_list_holds_for_any_of_its_words(tmp_path):
    parts, when = {"by_others": ["internal_stability", "structural"]}, {"of": "by_others", "one_of": ["structural"]}
    assert limited(tmp_path, parts, of="height", at_most="20 ft", when=when).checks["limit"].outcome == "fail"


def with_limit_set(folder, value, changes=None):
    child = HEAD | {"parent": "state.yaml", "set": {"limit.limit": CITED | {"value": value}}}
    (folder / "child.yaml").write_text(yaml.safe_dump(child))
    return checked("caltrans-mse", folder / "child.yaml", WALL | (changes or {})).checks["limit"]


def test_a_child_sets_a_batter_from_the_vertical_as_its_parent_does(tmp_path):
    ruleset(tmp_path, of="facing.batter", at_most="1H:8V")
    check = with_limit_set(tmp_path, "1H:20V", {"facing.batter": "5 deg"})
    assert (check.outcome, check.capacity) == ("fail", pytest.approx(math.atan(1 / 20)))


def test_a_recommendation_quotes_the_value_that_a_child_has_set(tmp_path):
    ruleset(tmp_path, of="height", at_most="30 ft", advisory=True)
    assert "height is at most 20 ft" in with_limit_set(tmp_path, "20 ft").message

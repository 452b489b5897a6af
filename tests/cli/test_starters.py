"""`codecheck new` gives a wall no values of its own."""

import re

import jsonschema
import pytest
import yaml

from codecheck.checking import check
from codecheck.inputs.starter import starter_from
from codecheck.inputs.wall_file import load, wall_from_bytes
from codecheck.registry import registry
from codecheck.ruleset.loading import load_ruleset
from codecheck_reports.comments import wall_log
from tests.support.commands import codecheck

WALL_TYPES = registry().wall_types


def starter(wall_type):
    return codecheck("new", wall_type).out


@pytest.mark.parametrize("ruleset", registry().rulesets)
def test_nothing_passes_or_fails_on_an_untouched_starter(ruleset):
    for wall_type in load_ruleset(ruleset).walls:
        result = check(wall_from_bytes(starter(wall_type).encode(), "wall.yaml"), ruleset)
        assert (result.verdict, result.counts["pass"], result.counts["fail"]) == ("incomplete", 0, 0), wall_type
        asked = " ".join(each.finding for each in wall_log(result).comments if each.kind == "missing input")
        assert asked
        assert not re.search(r"\d (ft|in|pcf|deg|ksf|ksi)\b", asked)


@pytest.mark.parametrize("name", ["wall.yaml", "walls.csv", "walls.xlsx"])
@pytest.mark.parametrize("wall_type", WALL_TYPES)
def test_an_untouched_starter_exits_with_3_and_has_a_report(tmp_path, wall_type, name):
    assert codecheck("new", tmp_path / name, "--type", wall_type).code == 0
    assert codecheck("check", tmp_path / name, "-r", "aashto-8", "--html", tmp_path / "report.html").code == 3
    assert "not stated" in (tmp_path / "report.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("wall_type", WALL_TYPES)
def test_a_starter_has_no_number_and_fits_the_schema(wall_type):
    data = yaml.safe_load(starter(wall_type))
    assert jsonschema.Draft202012Validator(codecheck("schema").json).is_valid(data)
    assert not re.search(r"\d", str(data | {"format": ""}))


@pytest.mark.parametrize("wall_type", WALL_TYPES)
def test_the_examples_in_the_comments_make_a_whole_wall(wall_type):
    assert not check(load(WALL_TYPES[wall_type].starter), "caltrans-8").counts["missing_input"]


def test_a_partly_filled_starter_checks_what_is_filled():
    text = (
        starter("mse")
        .replace("\nheight: not stated", "\nheight: 20 ft")
        .replace(" length: not stated", " length: 10 ft")
    )
    result = check(wall_from_bytes(text.encode(), "wall.yaml"), "aashto-8")
    length = result.checks["minimum_length"]
    assert (length.outcome, length.demand, length.capacity) == ("fail", pytest.approx(0.7 * 20), 10)
    assert result.checks["sliding/strength"].outcome == "missing_input"


def test_a_plugins_sample_loses_its_values_whatever_its_layout(tmp_path):
    sample = tmp_path / "sample.yaml"
    sample.write_bytes(
        "format: 1\r\ntype: crib\r\nruleset: county\r\n"
        "notes: |\r\n  Two\r\n  lines\r\n"
        'angle: &angle "30° #1"  # from tests\r\n'
        "again: *angle\r\n"
        "soil: &soil {weight: 120 pcf,\r\n  drained: true}\r\n"
        "fill: *soil\r\n"
        "levels:\r\n- 1 ft\r\n- 2 ft\r\n# The loads follow.\r\n"
        "traffic: {}\r\n"
        "cribs: {wide: {width: 8 ft}}\r\n"
        "rows:\r\n  - {crib: wide, depth: Not stated}".encode()
    )
    text, blank = starter_from(sample).decode(), "not stated"
    assert yaml.safe_load(text) == {
        **{"format": 1, "type": "crib", "ruleset": "county"},
        **dict.fromkeys(("notes", "angle", "again", "levels", "traffic"), blank),
        **{name: {"weight": blank, "drained": blank} for name in ("soil", "fill")},
        "cribs": {"wide": {"width": blank}},
        "rows": [{"crib": "wide", "depth": "Not stated"}],
    }
    assert '# e.g., "30° #1"; from tests\n' in text
    assert "# The loads follow.\n" in text

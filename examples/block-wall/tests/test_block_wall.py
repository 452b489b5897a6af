"""The block wall against hand calculations, through the public API and the command line. Forces are in kip/ft."""

import json
import subprocess
import sys
from importlib.resources import files

import pytest
import yaml

import codecheck

RULESET = "block-aashto-8"
SAMPLE = yaml.safe_load((files("block_wall") / "starter.yaml").read_text())


def written(folder, **changes):
    """The sample wall with some fields changed. None removes one."""
    wall = {name: value for name, value in (SAMPLE | changes).items() if value is not None}
    (folder / "wall.yaml").write_text(yaml.safe_dump(wall))
    return folder / "wall.yaml"


def checked(folder, **changes):
    return codecheck.check(codecheck.load(written(folder, **changes)), RULESET)


def sides(result, identifier):
    return pytest.approx((result.checks[identifier].demand, result.checks[identifier].capacity), rel=2e-4)


def command(*arguments):
    return subprocess.run([sys.executable, "-m", "codecheck", *map(str, arguments)], capture_output=True, text=True)


def test_the_sample_wall(tmp_path):
    # Ka = tan²(45° - 34°/2) = 0.28271. EH = Ka (0.12)(6²)/2 = 0.61066 at 2 ft. LS = Ka (0.24)(6) = 0.40711 at 3 ft.
    # W = 0.145 (6)(4.5) = 3.915. At Strength I, H = 1.5 EH + 1.75 LS = 1.6284 and M = 3.9693.
    result = checked(tmp_path)
    assert sides(result, "sliding/strength") == (1.6284, 2.0343)  # 0.9 W tan 30°
    assert sides(result, "eccentricity/strength") == (1.1265, 1.5)  # M / 0.9 W; B/3
    assert sides(result, "bearing/strength") == (1.7005, 4.4)  # 1.25 W / (4.5 - 2 (0.8111)); 0.55 (8)
    assert sides(result, "bearing/service") == (1.2038, 3)  # W / (4.5 - 2 (2.4427 / W))
    assert result.verdict == "pass"
    assert dict(result.scope) == {
        "external stability": "checked",
        "global stability": "checked",
        "structural design": "not_checked",
        "seismic design": "not_checked",
    }


def test_a_narrow_block_fails(tmp_path):
    result = checked(tmp_path, base_width="3 ft", overall_stability=None)
    assert sides(result, "sliding/strength") == (1.6284, 1.3562)  # 0.9 (2.61) tan 30°
    assert result.verdict == "fail"


def test_a_backslope(tmp_path):
    # Rankine's Ka = 0.31076 at 15°, so EH = 0.67124. Factored, 0.97255 acts outward and 0.26059 downward.
    result = checked(tmp_path, backslope={"slope": "15 deg"}, traffic=None, overall_stability=None)
    assert sides(result, "sliding/strength") == (0.97255, 2.1847)  # (0.9 W + 0.26059) tan 30°


def test_groundwater(tmp_path):
    # The heads are 3 ft behind and 1.5 ft in front. The net water force is 0.0624 (3² - 1.5²)/2 = 0.2106, buoyancy
    # takes Ka (0.0624)(3²)/2 = 0.07939 from EH, and the uplift is 0.0624 (4.5)(3 + 1.5)/2 = 0.6318.
    result = checked(tmp_path, water_table={"depth": "3 ft"}, overall_stability=None)
    assert sides(result, "sliding/strength") == (1.7200, 1.6695)  # (0.9 W - 0.6318) tan 30°
    assert result.verdict == "fail"


@pytest.mark.parametrize(
    "uncovered",
    [
        {"by_others": None},
        {"seismic": {"peak_ground_acceleration": 0.6}},
        {"backslope": {"slope": "15 deg", "height": "1 ft"}},
        {"toe_slope": {"slope": "4H:1V", "height": "3 ft"}, "overall_stability": {}},
        {"strata": [{"depth": "6 ft", "soil": {"unit_weight": "110 pcf", "friction_angle": "20 deg"}}]},
        {"traffic": {"equivalent_height": "2 ft", "offset": "0 ft"}},
    ],
    ids=["concrete", "earthquake", "broken backslope", "toe slope", "stratum at the base", "low surcharge"],
)
def test_what_is_not_covered_holds_the_verdict(tmp_path, uncovered):
    assert checked(tmp_path, overall_stability=None).verdict == "pass"
    assert checked(tmp_path, **({"overall_stability": None} | uncovered)).verdict == "incomplete"


def test_the_report(tmp_path):
    run = command("check", written(tmp_path), "-r", RULESET, "--pdf", tmp_path / "a.pdf", "--html", tmp_path / "a.html")
    assert run.returncode == 0, run.stderr
    assert (tmp_path / "a.pdf").read_bytes().startswith(b"%PDF-")
    report = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert "Section through the block" in report
    assert "slices of the critical surface" in report


def test_a_new_file_does_not_pass_until_it_is_filled_in(tmp_path):
    assert command("new", tmp_path / "new.yaml", "--type", "concrete_block").returncode == 0
    run = command("check", tmp_path / "new.yaml", "-r", RULESET, "--html", tmp_path / "new.html")
    assert "Verdict: INCOMPLETE" in run.stdout, run.stderr


def test_a_schedule(tmp_path):
    (tmp_path / "walls.csv").write_text("id,base_width (ft)\nWide,4.5\nNarrow,3\n")
    base = written(tmp_path, overall_stability=None)
    run = command("check", tmp_path / "walls.csv", "--base", base, "-r", RULESET, "--json", "-")
    assert {wall["id"]: wall["verdict"] for wall in json.loads(run.stdout)["walls"]} == {
        "Wide": "pass",
        "Narrow": "fail",
    }

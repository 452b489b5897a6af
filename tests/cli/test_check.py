import os

import pytest

from tests.support.commands import codecheck, in_new_process, wall_file
from tests.support.walls import EXAMPLES

WALL = EXAMPLES / "caltrans-mse.yaml"
CHANGES = {
    "passes": {},
    "fails": {"embedment": "1 ft"},
    "incomplete": {"design_life": None},
    "unusable": {"height": "25.6"},
}


def test_the_terminal_gives_verdict_governing_check_and_manual_items():
    run = codecheck("check", WALL, "--ruleset", "caltrans-8")
    assert run.code == 0
    assert "Verdict: PASS" in run.words
    assert "manual items" in run.words
    assert "Governing: rupture/strength/layer-5, ratio 1.09" in run.words


@pytest.mark.parametrize(
    ("walls", "code"),
    [
        (["passes"], 0),
        (["fails"], 1),
        (["unusable"], 2),
        (["incomplete"], 3),
        (["passes", "incomplete"], 3),
        (["incomplete", "fails"], 1),
        (["fails", "unusable", "incomplete"], 2),
    ],
)
def test_exit_codes(tmp_path, walls, code):
    files = [wall_file(tmp_path / f"{name}.yaml", CHANGES[name]) for name in walls]
    assert codecheck("check", *files, "-r", "caltrans-8").code == code


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([WALL], "there is no default"),
        ([WALL, "-r", "caltrans8"], "Did you mean 'caltrans-8'?"),
        (["absent.yaml", "-r", "caltrans-8"], "absent.yaml: cannot be read"),
        ([WALL, "-r", "caltrans-8", "--html", WALL], "is named twice"),
        ([WALL, "-r", "caltrans-8", "--html", "no/such/folder/a.html"], "folder that exists"),
    ],
)
def test_an_unusable_request_exits_2_with_the_remedy(arguments, message):
    run = codecheck("check", *arguments)
    assert run.code == 2
    assert message in run.err


def test_json_on_standard_output_stands_alone_and_has_the_fixed_fields():
    content = codecheck("check", WALL, "-r", "caltrans-8", "--json", "-").json
    (wall,) = content["walls"]
    assert content["format"] == 1
    assert {"id", "ruleset", "verdict", "governing", "checks", "quantities", "comparisons"} <= wall.keys()
    fixed = {"id", "outcome", "demand", "capacity", "ratio", "unit", "clause", "message"}
    assert all(fixed <= check.keys() for check in wall["checks"])
    identifiers = [each["id"] for each in wall["checks"] + wall["quantities"]]
    assert len(identifiers) == len(set(identifiers))
    factor = next(each for each in wall["parameters"] if each["value"] == "0.80")
    assert (factor["layer"], factor["displaced"]["layer"], factor["displaced"]["value"]) == (
        "caltrans-8",
        "aashto-8",
        "0.65",
    )


@pytest.mark.parametrize(
    ("height", "options", "unit", "capacity"),
    [
        ("25.6 ft", [], "ft", 18),
        ("7.8 m", [], "m", 5.4864),
        ("7.8 m", ["--units", "us"], "ft", 18),
        ("25.6 ft", ["--units", "SI"], "m", 5.4864),
    ],
)
def test_units_follow_the_height_unless_asked_for(tmp_path, height, options, unit, capacity):
    file = wall_file(tmp_path / "wall.yaml", {"height": height})
    checks = codecheck("check", file, "-r", "caltrans-8", "--json", "-", *options).json["walls"][0]["checks"]
    found = next(check for check in checks if check["id"] == "minimum_length")
    assert (found["unit"], found["capacity"]) == (unit, pytest.approx(capacity))


def test_the_same_input_gives_the_same_json_byte_for_byte():
    arguments = ("check", WALL, "-r", "caltrans-8", "--json", "-")
    first, second = (in_new_process(*arguments, PYTHONHASHSEED=seed).out for seed in (1, 2))
    assert first == second != ""


def test_a_bad_file_leaves_the_last_report(tmp_path):
    (tmp_path / "audit.html").write_text("last good report")
    file = wall_file(tmp_path / "wall.yaml", CHANGES["unusable"])
    assert codecheck("check", file, "-r", "caltrans-8", "--html", tmp_path / "audit.html").code == 2
    assert (tmp_path / "audit.html").read_text() == "last good report"


@pytest.mark.parametrize("fault", [OSError(28, "No space left on device"), KeyboardInterrupt()])
def test_a_full_disk_or_an_interruption_leaves_every_output_whole(tmp_path, monkeypatch, fault):
    outputs = [tmp_path / "audit.html", tmp_path / "audit.json"]
    for output in outputs:
        output.write_text("last good report")
    synced = []

    def fail_on_the_second(descriptor):
        synced.append(descriptor)
        if len(synced) == 2:
            raise fault

    monkeypatch.setattr(os, "fsync", fail_on_the_second)
    run = codecheck("check", WALL, "-r", "caltrans-8", "--html", outputs[0], "--json", outputs[1])
    assert run.code not in (0, 1, 3)
    assert sorted(tmp_path.iterdir()) == outputs
    assert [output.read_text() for output in outputs] == ["last good report"] * 2


def test_without_pango_pdf_says_what_to_install_and_html_works(tmp_path):
    (tmp_path / "weasyprint.py").write_text("print('banner')\nraise OSError('cannot load library libpango-1.0-0')")
    pdf = in_new_process("check", WALL, "-r", "caltrans-8", "--pdf", tmp_path / "a.pdf", PYTHONPATH=tmp_path)
    assert pdf.code == 2
    assert "apt-get install libpango-1.0-0" in pdf.err
    html = in_new_process("check", WALL, "-r", "caltrans-8", "--html", tmp_path / "a.html", PYTHONPATH=tmp_path)
    assert html.code == 0
    assert "<svg" in (tmp_path / "a.html").read_text(encoding="utf-8")


def test_a_plain_check_imports_no_heavy_library():
    imported = in_new_process("check", WALL, "-r", "caltrans-8", PYTHONPROFILEIMPORTTIME=1).err
    modules = {line.rpartition("|")[2].strip() for line in imported.splitlines()}
    assert "networkx" in modules
    assert modules & {"numpy", "scipy", "weasyprint", "openpyxl", "jinja2", "starlette"} == set()

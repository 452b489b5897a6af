"""`codecheck check` on folders and schedules, and `codecheck new` for a schedule."""

import contextlib
import json
import os
import re
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from itertools import pairwise

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader

from codecheck.batch.parallel import in_order, through
from codecheck.errors import InputError
from codecheck.registry import registry
from codecheck.service import checking
from codecheck_reports.project import report
from tests.support.commands import codecheck, in_new_process, wall_file
from tests.support.schedules import BASE, HEADER, text_of, workbook_of

COLUMNS = [*HEADER, "permissible_stress"]
ROWS = {
    "pass": ["Sound", 12, 12, 32],
    "fail": ["Short", 20, 13, 32],
    "worse": ["=Shorter <b>", 20, 10, 32],
    "incomplete": ["Open", 12, 12, 32, "none"],
    "unusable": ["Broken", "tall", 12, 32],
}


def saved(folder, *kinds, name="walls.csv"):
    (folder / "walls.base.yaml").write_bytes(BASE)
    (folder / name).write_text(text_of([COLUMNS, *(ROWS[kind] for kind in kinds)]), encoding="utf-8")
    return folder / name


def checked(*arguments):
    return codecheck("check", *arguments, "-r", "aashto-8")


@pytest.mark.parametrize(
    ("kinds", "code"),
    [(["pass"], 0), (["pass", "incomplete"], 3), (["incomplete", "fail", "pass"], 1), (["fail", "unusable"], 2)],
)
def test_exit_codes(tmp_path, kinds, code):
    assert checked(saved(tmp_path, *kinds)).code == code


def test_a_row_gives_the_result_of_the_same_wall_in_a_file(tmp_path):
    file = tmp_path / "short.yaml"
    extra = b"id: Short\nheight: 20 ft\nreinforcement: {length: 13 ft}\n"
    file.write_bytes(BASE.replace(b"30 deg}\ntraffic", b"32 deg}\ntraffic") + extra)
    (row,), (alone,) = (checked(each, "--json", "-").json["walls"] for each in (saved(tmp_path, "fail"), file))
    assert row | {"sha256": ""} == alone | {"sha256": ""}


def test_json_is_the_same_whatever_the_jobs_and_however_the_schedule_was_saved(tmp_path):
    kinds = ["fail", "pass", "incomplete"]
    clean = checked(saved(tmp_path, *kinds), "--json", "-", "--jobs", 1)
    (tmp_path / "walls.xlsx").write_bytes(workbook_of([["Our walls"], [], COLUMNS, *(ROWS[kind] for kind in kinds)]))
    spread = in_new_process("check", tmp_path / "walls.xlsx", "-r", "aashto-8", "--json", "-", "--jobs", 3)
    assert spread.out == clean.out == json.dumps(clean.json, indent=1) + "\n"
    assert [wall["id"] for wall in clean.json["walls"]] == [ROWS[kind][0] for kind in kinds]


def test_every_output_has_the_worst_first_and_names_the_bad_row(tmp_path):
    files = {kind: tmp_path / f"out.{kind}" for kind in ("pdf", "html", "xlsx", "json")}
    options = [part for kind, file in files.items() for part in (f"--{kind}", file)]
    run = checked(saved(tmp_path, "pass", "fail", "unusable", "incomplete", "worse"), *options)
    pdf = PdfReader(files["pdf"])
    cells = [cell for row in load_workbook(files["xlsx"])["Comments"] for cell in row if cell.value]
    html = files["html"].read_text(encoding="utf-8")
    for text in (run.err, html, pdf.pages[0].extract_text(), " ".join(str(cell.value) for cell in cells)):
        assert "cell B4, height" in " ".join(text.split())
    for text in (
        run.out,
        html.partition("Walls, worst first")[2],
        pdf.pages[0].extract_text().partition("worst first")[2],
    ):
        places = [text.index(name) for name in ("=Shorter", "Short", "Open", "Sound")]
        assert places[0] < text.index("Short", places[1] + 1) < places[2] < places[3]
    assert [item.title for item in pdf.outline[-1] if not isinstance(item, list)][-3:] == [
        "=Shorter <b>",
        "Short",
        "Open",
    ]
    assert "=Shorter &lt;b&gt;" in html
    # A comment has one number, in the report and in the workbook.
    assert "<b>2.1</b>" in html.partition("<h2>Short</h2>")[2].partition("<h2>")[0]
    assert [after.value for cell, after in pairwise(cells) if cell.value == "2.1"] == ["Short"]
    assert {cell.data_type for cell in cells if cell.value == "=Shorter <b>"} == {"s"}
    record = json.loads(files["json"].read_text())
    assert len(record["walls"]) == 4
    assert [(each["id"], each["problems"][0]["line"]) for each in record["unusable"]] == [("Broken", 4)]


def test_a_project_with_an_unchecked_row_does_not_read_as_a_pass(tmp_path):
    assert "Verdict: INCOMPLETE (1 wall checked: 1 passed" in checked(saved(tmp_path, "pass", "unusable")).words


def test_a_fault_that_many_rows_share_is_not_repeated_without_end(tmp_path):
    run = checked(saved(tmp_path, *["unusable"] * 8), "--json", "-")
    assert (run.err.count("'tall' is not a length"), len(run.json["unusable"])) == (5, 8)
    assert "the same in 3 more places" in run.err


def test_a_part_by_others_that_fails_on_the_data_needs_attention(tmp_path):
    wall_file(tmp_path / "a.yaml", {"by_others": ["internal_stability"], "reinforcement.horizontal_spacing": "20 ft"})
    wall_file(tmp_path / "b.yaml", {"by_others": ["internal_stability"], "id": "B"})
    run = checked(tmp_path)
    assert (run.code, "a part by others fails on the data given 1 BDP-11.2.5" in run.words) == (0, True)


def test_a_run_that_checks_nothing_leaves_the_last_report(tmp_path):
    (tmp_path / "out.html").write_text("last good report")
    run = checked(saved(tmp_path, "unusable"), "--html", tmp_path / "out.html", "--json", "-")
    assert (run.code, run.json["walls"], len(run.json["unusable"])) == (2, [], 1)
    assert (tmp_path / "out.html").read_text() == "last good report"


def test_the_report_says_when_it_is_cut_short(tmp_path, monkeypatch):
    monkeypatch.setattr(report, "MAX_PAGES", 1)
    checked(saved(tmp_path, "fail", "worse"), "--html", tmp_path / "out.html")
    assert "2 walls need attention. The worst 1 follow" in (tmp_path / "out.html").read_text(encoding="utf-8")


def test_an_internal_fault_costs_one_wall(tmp_path, monkeypatch):
    real = checking.check
    monkeypatch.delenv("CODECHECK_DEBUG", raising=False)
    monkeypatch.setattr(checking, "check", lambda wall, ruleset: 1 / 0 if wall.id == "Short" else real(wall, ruleset))
    run = checked(saved(tmp_path, "fail", "pass"), "--json", "-")
    assert (run.code, [wall["id"] for wall in run.json["walls"]]) == (2, ["Sound"])
    assert "walls.csv:2: Internal fault" in run.err


def test_one_wall_in_full(tmp_path):
    file = saved(tmp_path, "fail", "pass", "unusable")
    run = checked(file, "--wall", "sound", "--html", tmp_path / "out.html")
    assert run.code == 0
    assert "Retaining wall code compliance audit" in (tmp_path / "out.html").read_text(encoding="utf-8")
    assert "Did you mean 'Sound'" in checked(file, "--wall", "Sond").err


def test_a_folder_is_searched_in_order_less_what_is_no_wall(tmp_path):
    (tmp_path / "north").mkdir()
    for name in ("wall 10.yaml", "wall 2.yml", "north/a.yaml", ".draft.yaml"):
        wall_file(tmp_path / name, {"id": name})
    saved(tmp_path, "pass")
    for name in ("~$walls.xlsx", "letter.txt", "plans.pdf"):
        (tmp_path / name).write_text("not a wall")
    outputs = ["--json", tmp_path / "out.json", "--xlsx", tmp_path / "log.xlsx"]
    assert [checked(tmp_path, *outputs).code for _ in range(2)] == [0, 0]
    walls = json.loads((tmp_path / "out.json").read_text())["walls"]
    assert [wall["id"] for wall in walls] == ["north/a.yaml", "wall 2.yml", "wall 10.yaml", "Sound"]


def test_an_output_never_replaces_an_input_found_in_a_folder(tmp_path):
    saved(tmp_path, "pass")
    for name in ("walls.csv", "walls.base.yaml"):
        before = (tmp_path / name).read_bytes()
        assert checked(tmp_path, "--json", tmp_path / name).code == 2
        assert (tmp_path / name).read_bytes() == before


def test_an_empty_folder_is_no_pass(tmp_path):
    run = checked(tmp_path)
    assert (run.code, "holds no wall files" in run.err) == (2, True)


def test_a_base_given_by_name_governs_and_finds_its_ruleset_beside_it(tmp_path):
    (tmp_path / "shared").mkdir()
    (tmp_path / "shared/ours.yaml").write_text("format: 1\ntitle: Ours\nparent: aashto-8\n")
    (tmp_path / "shared/base.yaml").write_bytes(BASE.replace(b"3 ft", b"0.5 ft") + b"ruleset: ours.yaml\n")
    run = codecheck("check", saved(tmp_path, "pass"), "--base", tmp_path / "shared/base.yaml", "--json", "-")
    assert [(wall["ruleset"], wall["governing"]) for wall in run.json["walls"]] == [("ours", "embedment")]


def test_results_keep_their_order_under_any_executor():
    def slow_at_first(number):
        time.sleep(0.02 if number == 0 else 0)
        return -number

    with ThreadPoolExecutor(3) as executor:
        assert list(through(executor, slow_at_first, range(500), 3)) == [-number for number in range(500)]


def test_a_worker_that_dies_stops_the_run():
    with pytest.raises(InputError, match="worker process was stopped"):
        list(in_order(os._exit, [1, 1], 2))


def drain(descriptor):
    """A terminal that nobody reads fills up, and then blocks the program that writes to it."""
    with contextlib.suppress(OSError), os.fdopen(descriptor, "rb", buffering=0) as screen:
        while screen.read(4096):
            pass


@pytest.mark.skipif(sys.platform == "win32", reason="needs a terminal and process groups")
@pytest.mark.parametrize("stop", ["interrupt", "kill"])
def test_a_stopped_batch_showed_progress_and_leaves_outputs_whole_and_no_workers(tmp_path, stop):
    file, output = saved(tmp_path, *["pass"] * 3000), tmp_path / "out.json"
    output.write_text("last good report")
    before = sorted(tmp_path.iterdir())
    screen, terminal = os.openpty()
    command = [sys.executable, "-m", "codecheck", "check", file, "-r", "aashto-8", "--json", output, "--jobs", "2"]
    environment = {**os.environ, "TERM": "xterm"}
    # A shell's background job ignores Ctrl-C, and so would this child of it.
    heed_interrupts = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    run = subprocess.Popen(
        command,
        stdout=subprocess.PIPE,
        stderr=terminal,
        start_new_session=True,
        env=environment,
        preexec_fn=heed_interrupts,
    )
    os.close(terminal)
    try:
        shown = b""
        while not re.search(rb"[1-9]\d/3000", shown):
            shown += os.read(screen, 4096)
        threading.Thread(target=drain, args=(os.dup(screen),), daemon=True).start()
        if stop == "interrupt":
            os.killpg(run.pid, signal.SIGINT)
        else:
            run.kill()
        # Its output ends only when every worker has ended too.
        run.communicate(timeout=60)
    finally:
        run.kill()
    os.close(screen)
    assert run.returncode not in (0, 1, 3)
    assert (output.read_text(), sorted(tmp_path.iterdir())) == ("last good report", before)


@pytest.mark.parametrize("suffix", [".xlsx", ".csv"])
@pytest.mark.parametrize("wall", registry().wall_types)
def test_a_starter_schedule_is_its_base_wall(tmp_path, wall, suffix):
    file = tmp_path / f"walls{suffix}"
    assert codecheck("new", file, "--type", wall).code == 0
    row, base = (checked(each, "--json", "-").json["walls"][0] for each in (file, tmp_path / "walls.base.yaml"))
    assert (row["verdict"], row["checks"]) == (base["verdict"], base["checks"])
    assert "already exists" in codecheck("new", file).err


@pytest.mark.parametrize("suffix", [".xlsx", ".csv"])
def test_a_name_that_looks_like_a_formula_stays_text_in_a_starter(tmp_path, suffix):
    file = tmp_path / f"walls{suffix}"
    codecheck("new", file, "--base", wall_file(tmp_path / "mine.yaml", {"id": "=1+1"}))
    assert checked(file, "--json", "-").json["walls"][0]["id"] == "=1+1"
    if suffix == ".xlsx":
        assert load_workbook(file)["Walls"]["A2"].data_type == "s"
    else:
        assert '"=""=1+1"""' in file.read_text(encoding="utf-8")

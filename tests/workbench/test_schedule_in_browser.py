"""A schedule of walls, in Chromium."""

import yaml
from openpyxl import load_workbook
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.support.commands import codecheck
from tests.support.walls import data

# The base wall needs 17.92 ft.
SCHEDULE = b"id,reinforcement.length (ft)\nRW-10,20\nRW-2,16\n<u>RW-3,long\nRW-4,12\n"
BASE = yaml.safe_dump(data()).encode()


def test_a_schedule_lists_the_worst_first_and_opens_each_wall(bench):
    bench.upload({"walls.csv": SCHEDULE, "base.yaml": BASE})
    bench.page.locator("#schedule").get_by_role("button", name="caltrans-8").click()
    names = bench.page.locator("#schedule").get_by_role("rowheader")
    expect(names).to_have_text(["<u>RW-3", "RW-4", "RW-2", "RW-10"])
    expect(bench.page.locator("#schedule .outcome")).to_have_text(["NOT CHECKED", "FAIL", "FAIL", "PASS"])
    expect(bench.page.locator("#schedule .refusal")).to_contain_text("cell B4")
    bench.button("Wall").click()
    expect(names).to_have_text(["<u>RW-3", "RW-2", "RW-4", "RW-10"])
    bench.button("Wall").click()
    expect(names).to_have_text(["RW-10", "RW-4", "RW-2", "<u>RW-3"])

    bench.button("RW-2").click()
    expect(bench.field("reinforcement.length")).to_have_value("16 ft")
    expect(bench.verdict).to_have_text("FAIL")
    bench.field("reinforcement.length").fill("18")
    expect(bench.verdict).to_have_text("PASS")
    bench.button("← Schedule").click()
    bench.button("RW-4").click()
    expect(bench.field("reinforcement.length")).to_have_value("12 ft")
    bench.button("← Schedule").click()
    bench.page.reload()
    bench.button("RW-2").click()
    expect(bench.field("reinforcement.length")).to_have_value("18 ft")


def test_the_base_wall_can_follow_the_schedule(bench):
    bench.upload({"walls.csv": SCHEDULE})
    with bench.page.expect_file_chooser() as chooser:
        bench.button("Choose the base wall…").click()
    chooser.value.set_files({"name": "base.yaml", "mimeType": "text/plain", "buffer": BASE})
    expect(bench.page.locator("#schedule")).to_contain_text("base.yaml")
    bench.choose_ruleset("caltrans-8")
    expect(bench.page.locator("#schedule")).to_contain_text("4 walls: 1 not checked, 2 fail, 1 pass.")


def test_the_project_report_is_that_of_the_command_line(bench, tmp_path, monkeypatch):
    bench.upload({"walls.csv": SCHEDULE, "base.yaml": BASE})
    expect(bench.page.locator("#schedule h2")).to_have_text("walls.csv")
    bench.choose_ruleset("caltrans-8")
    monkeypatch.chdir(tmp_path)
    (tmp_path / "walls.csv").write_bytes(SCHEDULE)
    (tmp_path / "base.yaml").write_bytes(BASE)
    codecheck("check", "walls.csv", "--base", "base.yaml", "-r", "caltrans-8", "--html", "a.html", "--xlsx", "a.xlsx")
    assert bench.download("HTML", tmp_path).read_bytes() == (tmp_path / "a.html").read_bytes()
    ours, theirs = (load_workbook(path)["Comments"] for path in (bench.download("Comments", tmp_path), "a.xlsx"))
    assert list(ours.values) == list(theirs.values)
    assert "2 failed, 1 passed" in PdfReader(bench.download("PDF", tmp_path)).pages[0].extract_text()


def test_the_example_schedule_opens(bench):
    bench.page.locator('[data-sample="nte-table-3.csv"]').click()
    expect(bench.page.locator("#schedule").get_by_role("rowheader")).to_have_count(37)
    bench.button("RWW01").click()
    expect(bench.field("height")).to_have_value("17.4 ft")
    expect(bench.page.locator("#verdict")).to_contain_text("nte-2e")

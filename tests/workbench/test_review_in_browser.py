"""A plan check from start to finish, in Chromium."""

import hashlib
import re
from pathlib import Path

from openpyxl import load_workbook
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.support.commands import codecheck


def test_the_main_job(bench, tmp_path):
    bench.example("caltrans-mse")
    expect(bench.verdict).to_have_text("PASS")

    # The source needs 0.7 × 25.6 = 17.92 ft.
    bench.field("reinforcement.length").fill("17.92")
    expect(bench.page.locator("#drawing")).to_contain_text("L = 17.92 ft")
    expect(bench.verdict).to_have_text("PASS")
    bench.field("reinforcement.length").fill("14")
    expect(bench.verdict).to_have_text("FAIL")
    expect(bench.check("minimum_length")).to_contain_text("FAIL 0.78")
    expect(bench.page.locator("#drawing")).to_contain_text("L = 14 ft")

    bench.choose_ruleset("penndot-dm4-2012")
    expect(bench.page.locator("#verdict")).to_contain_text("penndot-dm4-2012")
    expect(bench.verdict).to_have_text("FAIL")
    tally = re.search(r"\d+ failed, \d+ passed", bench.page.locator("#verdict").inner_text())[0]

    bench.open_check("sliding/strength")
    bench.detail.locator(".figures").get_by_role("link", name=re.compile("^Lateral earth force")).click()
    bench.settle()
    bench.follow("γb")
    expect(bench.field("soils.retained.unit_weight")).to_be_focused()
    expect(bench.field("soils.retained.unit_weight")).to_be_in_viewport()

    pdf, saved = bench.download("PDF", tmp_path), bench.download("Wall file", tmp_path)
    pages = [" ".join(page.extract_text().split()) for page in PdfReader(pdf).pages]
    assert "Ruleset penndot-dm4-2012 · FAIL" in pages[0]
    assert tally in pages[0]
    assert hashlib.sha256(saved.read_bytes()).hexdigest() in "".join(pages)

    run = codecheck("check", saved)
    assert (run.code, tally in run.words, "penndot-dm4-2012" in run.words) == (1, True, True)


def test_a_check_shows_what_governs_and_what_it_displaced(bench):
    bench.example()
    bench.open_check("rupture/strength")
    expect(bench.detail.locator("h2")).to_contain_text("layer 5")
    expect(bench.detail).to_contain_text(re.compile(r"0\.80 \(caltrans-8, .*\)\s+displaces 0\.65 \(aashto-8"))
    bench.follow("φt")
    expect(bench.detail).to_contain_text("Displaces 0.65")
    bench.page.locator("#trail").get_by_role("link", name="Rupture").click()
    bench.detail.get_by_role("link", name="1: 4.48").click()
    expect(bench.detail.locator("h2")).to_contain_text("layer 1 ")


def test_a_symbol_leads_into_a_folded_part_of_the_form(bench):
    bench.example()
    expect(bench.field("products.4W15-12.yield_strength")).to_be_hidden()
    bench.open_check("rupture/strength")
    bench.follow("Tal,w")
    bench.follow("Tal")
    bench.follow("Fy")
    expect(bench.field("products.4W15-12.yield_strength")).to_be_focused()


def test_two_rulesets_side_by_side(bench):
    bench.example()
    bench.page.get_by_label("Compare with").select_option("aashto-8")
    expect(bench.verdict).to_have_count(2)
    # 2.6 ft is given. California asks for a tenth of the 25.6 ft height, and AASHTO for a twentieth.
    expect(bench.check("embedment").locator(".figure")).to_have_text(["1.02", "2.03"])
    bench.check("rupture/strength").locator(".figure").last.click()
    expect(bench.detail.locator(".formula").first).to_contain_text("0.65 ×")
    expect(bench.detail.get_by_role("row").filter(has_text="Tension in a steel grid")).to_contain_text(
        re.compile(r"0\.80.*0\.65")
    )


def test_the_consultants_figure_is_judged_as_it_is_typed(bench, tmp_path):
    bench.example()
    bench.open_check("sliding/strength")
    box = bench.page.locator('[id="submitted:submitted.active_thrust"]')
    status = bench.detail.locator("tr", has=box).locator(".status")
    # ½ × ⅓ × 0.120 × 25.6² = 13.11 kip/ft.
    box.press_sequentially("13.1")
    expect(status).to_have_text("agrees")
    expect(box).to_be_focused()
    box.fill("11.1")
    expect(status).to_have_text("differs")
    expect(bench.detail.locator(".why")).to_contain_text("unsafe side")
    expect(bench.verdict).to_have_text("PASS")

    box.fill("11.1 bananas")
    expect(bench.detail.locator(".problem")).to_contain_text("bananas")
    box.fill("11.1")
    expect(status).to_have_text("differs")
    saved = bench.download("Wall file", tmp_path)
    (comparison,) = codecheck("check", saved, "--json", "-").json["walls"][0]["comparisons"]
    assert (comparison["id"], comparison["status"]) == ("active_thrust", "differs")


def test_any_value_can_be_found_by_name(bench):
    bench.example()
    bench.page.get_by_role("link", name="Consultant’s figures").click()
    bench.page.get_by_label("Find a value").fill("rupture/strength/layer-10 ratio")
    boxes = bench.detail.get_by_role("textbox")
    expect(boxes).to_have_count(1)
    boxes.fill("9.9")
    expect(bench.detail.locator(".filter b")).to_have_text("differs: 1")
    expect(boxes).to_be_focused()


def test_a_remedy_can_be_tried(bench):
    bench.example()
    bench.field("embedment").fill("2 ft")
    bench.page.get_by_role("link", name="To pass").click()
    bench.settle()
    bench.detail.locator(".remedy", has_text="Minimum embedment").get_by_role("button").click()
    expect(bench.verdict).to_have_text("PASS")
    assert 2.56 <= float(bench.field("embedment").input_value().removesuffix(" ft")) <= 2.6


def test_a_decision_is_recorded_and_lapses(bench):
    bench.example()
    bench.field("embedment").fill("2 ft")
    bench.open_check("embedment")
    bench.button("Record a decision").click()
    bench.field("decisions.embedment.decision").select_option("accepted")
    bench.field("decisions.embedment.by").fill("District office")
    bench.field("decisions.embedment.reason").fill("The toe is paved")
    expect(bench.detail).to_contain_text("Deviation accepted by District office: The toe is paved. The check still")
    expect(bench.verdict).to_have_text("FAIL")
    bench.field("embedment").fill("1.5 ft")
    expect(bench.detail).to_contain_text("lapsed")


def test_a_credit_is_accepted_from_the_findings(bench):
    wall = Path(__file__).parents[1] / "cases" / "credit-passive-resistance.yaml"
    bench.upload({wall.name: wall.read_bytes() + b"\nruleset: aashto-8\n"})
    expect(bench.verdict).to_have_text("INCOMPLETE")
    expect(bench.page.locator("#checks-held")).to_contain_text("credit/passive_resistance")
    bench.settle()
    expect(bench.button("Record a decision").first).to_be_in_viewport()
    bench.button("Record a decision").first.click()
    bench.field("decisions.credit/passive_resistance.decision").select_option("accepted")
    bench.field("decisions.credit/passive_resistance.by").fill("District office")
    bench.field("decisions.credit/passive_resistance.reason").fill("The toe is paved")
    expect(bench.verdict).to_have_text("PASS")


def test_the_comment_workbook_holds_the_failure(bench, tmp_path):
    bench.example()
    bench.field("embedment").fill("2 ft")
    rows = load_workbook(bench.download("Comments", tmp_path))["Comments"].values
    assert any("embedment" in str(row) and "2.56 ft" in str(row) for row in rows)


def test_by_keyboard_alone(bench):
    page, press = bench.page, bench.page.keyboard.press

    def tab_to(target):
        for _ in range(40):
            press("Tab")
            if target.evaluate("target => target === document.activeElement"):
                return
        raise AssertionError(f"Tab does not reach {target}")

    tab_to(page.locator('[data-sample="caltrans-mse.yaml"]'))
    press("Enter")
    expect(bench.verdict).to_have_text("PASS")
    expect(bench.field("embedment")).to_be_visible()
    tab_to(bench.field("embedment"))
    page.keyboard.type("2")
    expect(bench.check("embedment")).to_contain_text("FAIL 0.78")
    press("Alt+2")
    press("ArrowDown")
    expect(bench.detail.locator("h2")).to_contain_text("Minimum embedment")
    press("Alt+3")
    tab_to(bench.detail.locator(".formula").get_by_role("link", name="H", exact=True).first)
    press("Enter")
    expect(bench.field("height")).to_be_focused()
    press("Alt+4")
    tab_to(bench.button("Wall file"))
    with page.expect_download() as started:
        press("Enter")
    assert "embedment: 2 ft" in started.value.path().read_text(encoding="utf-8")

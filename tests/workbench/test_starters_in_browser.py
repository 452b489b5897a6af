"""A new wall in the form, and values that are not stated."""

import pytest
import yaml
from playwright.sync_api import expect

from codecheck.registry import registry
from tests.support.walls import data


def start(bench, wall_type):
    bench.example(f"new-{wall_type}")
    bench.choose_ruleset("caltrans-8")


def type_in(bench, values):
    for path, text in values.items():
        bench.field(path).click()
        bench.page.keyboard.type(text)
    bench.settle()


@pytest.mark.parametrize("wall_type", registry().wall_types)
def test_a_new_wall_shows_no_value_and_is_incomplete(bench, wall_type):
    start(bench, wall_type)
    expect(bench.verdict).to_have_text("INCOMPLETE")
    expect(bench.page.locator("#drawing")).to_contain_text("once the values that define it are stated")
    shown = bench.page.locator('#form input[id^="field:"]:not([type=checkbox])').evaluate_all(
        "all => all.map((each) => each.value)"
    )
    assert "not stated" in shown
    assert not any(sign.isdigit() for text in shown for sign in text)
    assert bench.page.locator("#form .stray").count() == 0


def test_typing_replaces_a_placeholder_and_choosing_a_type_offers_its_fields(bench, tmp_path):
    start(bench, "mse")
    type_in(bench, {"height": "20", "reinforcement.length": "10", "embedment": "3"})
    bench.field("products.main.type").select_option("steel_strip")
    bench.settle()
    expect(bench.verdict).to_have_text("FAIL")  # 10 ft is less than 0.7 H.
    expect(bench.field("products.main.thickness")).to_have_value("not stated")
    saved = yaml.safe_load(bench.download("Wall file", tmp_path).read_bytes())
    assert (saved["height"], saved["design_life"]) == ("20 ft", "not stated")
    assert saved["products"]["main"]["connection"] == {"strength": "not stated"}


def test_a_block_that_is_not_stated_can_be_entered_or_removed(bench):
    wall = data(changes={"water_table": "NOT STATED", "concentrated_loads": "not_stated", "ruleset": "caltrans-8"})
    bench.upload({"wall.yaml": yaml.safe_dump(wall).encode()})
    expect(bench.verdict).to_have_text("INCOMPLETE")
    bench.button("+ Enter water table").click()
    expect(bench.field("water_table.depth")).to_be_visible()
    bench.button("Remove Water table").click()
    bench.button("Remove Concentrated loads").click()
    expect(bench.verdict).to_have_text("PASS")

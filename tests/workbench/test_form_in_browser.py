"""Entering a wall, in Chromium."""

import re

import pytest
import yaml
from playwright.sync_api import expect

from codecheck.model.part import join
from codecheck.workbench import catalog
from codecheck.workbench.guards import LARGEST_UPLOAD
from tests.support.walls import data
from tests.workbench.driving import serving

LAYERS = "reinforcement.layers"


def saved(bench, folder):
    return yaml.load(bench.download("Wall file", folder).read_bytes(), yaml.BaseLoader)


def open_wall(bench, changes, name="wall.yaml"):
    bench.upload({name: yaml.safe_dump(data(changes={"ruleset": "caltrans-8", **changes})).encode()})
    expect(bench.field("height")).to_be_visible()
    bench.settle()


def values_in(value, path=""):
    if isinstance(value, dict | list):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from values_in(item, join(path, key))
    else:
        yield path, value


def test_every_example_opens_whole_at_laptop_width(bench):
    bench.page.set_viewport_size({"width": 1280, "height": 650})
    for name, offer in catalog.examples().items():
        bench.example(name.removesuffix(".yaml"))
        if not bench.page.locator("#ruleset").input_value():
            bench.unchecked.get_by_role("button").first.click()
        expect(bench.verdict).to_have_text(re.compile("PASS|FAIL|INCOMPLETE"))
        expect(bench.page.locator("#drawing svg")).to_be_in_viewport()
        shown = bench.page.evaluate(
            """() => Object.fromEntries([...document.querySelectorAll('#form [id^="field:"]')].map((each) =>
                each.type === "checkbox" ? [each.id, each.checked] : [each.id, each.value]))"""
        )
        for path, value in values_in(yaml.load(offer.path.read_bytes(), yaml.BaseLoader)):
            ticked = shown.get(f"field:{path.partition('[')[0]}.{value}") is True
            worded = bench.page.locator(f'[id="field:{path}.(form)"] option:checked')
            if path not in ("format", "type", "ruleset") and not ticked and shown.get(f"field:{path}") != value:
                assert worded.all_inner_texts() == [value], f"{name}: {path}"
        assert bench.page.locator("#form .stray").count() == 0, name
        overflowing = "all => all.filter((each) => each.scrollWidth > each.clientWidth).map((each) => each.id)"
        assert bench.page.locator("html, #form, #checks, #detail").evaluate_all(overflowing) == [], name
        bench.button("Open…").click()


def test_a_bad_entry_is_named_beside_its_field_and_survives_a_reload(bench):
    bench.example()
    bench.field("embedment").fill("3 ft")
    bench.field("height").fill("25 psf")
    for _ in range(2):
        expect(bench.message("height")).to_contain_text("is a pressure, and a length is needed")
        expect(bench.field("height")).to_have_attribute("aria-invalid", "true")
        expect(bench.unchecked).to_contain_text("NOT CHECKED")
        expect(bench.verdict).to_have_count(0)
        bench.page.reload()
    expect(bench.field("height")).to_have_value("25 psf")
    expect(bench.field("embedment")).to_have_value("3 ft")
    bench.button("PDF").click()
    expect(bench.notice).to_contain_text("was not made")
    bench.field("height").fill("25.6 ft")
    expect(bench.verdict).to_have_text("PASS")
    expect(bench.message("height")).to_be_empty()


def test_no_verdict_stands_while_the_server_is_away(bench):
    with serving() as address:
        bench.page.goto(address)
        bench.example()
    bench.field("embedment").fill("1 ft")
    expect(bench.unchecked).to_contain_text("not answering")
    expect(bench.verdict).to_have_count(0)
    with serving(int(address.strip("/").rpartition(":")[2])):
        bench.button("Try again").click()
        expect(bench.verdict).to_have_text("FAIL")


def test_a_bare_number_takes_the_unit_shown(bench, tmp_path):
    open_wall(bench, {"embedment": "800 mm"})
    bench.field("embedment").fill("900")
    expect(bench.page.locator(".entry", has=bench.field("embedment")).locator(".suffix")).to_have_text("mm")
    bench.field("height").fill("25'-7\"")
    expect(bench.field("embedment")).to_have_value("900 mm")
    wall = saved(bench, tmp_path)
    assert (wall["embedment"], wall["height"]) == ("900 mm", "25'-7\"")


def test_an_unusual_value_holds_the_verdict_until_it_is_confirmed(bench):
    bench.example()
    bench.field("facing.concrete_strength").fill("12")
    expect(bench.verdict).to_have_text("INCOMPLETE")
    bench.page.locator("#checks").get_by_role("link", name="facing.concrete_strength").click()
    expect(bench.field("facing.concrete_strength")).to_be_focused()
    bench.message("facing.concrete_strength").get_by_role("button", name="It is meant").click()
    expect(bench.verdict).to_have_text("PASS")


def test_cells_paste_from_a_spreadsheet(bench, tmp_path):
    bench.example()
    bench.paste(f"{LAYERS}[11].depth", '24\t4W20-18\r\n"25\'-1"""\t4W15-6\r\n')
    expect(bench.notice).to_contain_text("Pasted 2 rows. Depth is taken in ft.")
    assert saved(bench, tmp_path)["reinforcement"]["layers"][9:] == [
        {"depth": "21.85 ft", "product": "4W20-24"},
        {"depth": "24 ft", "product": "4W20-18"},
        {"depth": "25'-1\"", "product": "4W15-6"},
    ]

    bench.paste(f"{LAYERS}[3].depth", "Layer\tProduct\tDepth (m)\tLength [m]\n1\t4W15-6\t0.5\t7\n2\t4W15-12\t1.25\t\n")
    assert saved(bench, tmp_path)["reinforcement"]["layers"] == [
        {"depth": "0.5 m", "product": "4W15-6", "length": "7 m"},
        {"depth": "1.25 m", "product": "4W15-12"},
    ]
    bench.button("Undo").click()
    expect(bench.field(f"{LAYERS}[12].product")).to_have_value("4W15-6")


@pytest.mark.parametrize(
    ("cells", "reason"),
    [
        ("1\t4W15-6\t20\n", "3 columns wide"),
        ("Depth\tColour\n1\tred\n", "“Colour” is not a column"),
        ("Depth\tProduct (m)\n1\t2\n", "takes no unit"),
    ],
)
def test_a_paste_that_would_lose_cells_is_refused(bench, cells, reason):
    bench.example()
    bench.paste(f"{LAYERS}[1].depth", cells)
    expect(bench.notice).to_contain_text(reason)
    expect(bench.field(f"{LAYERS}[1].depth")).to_have_value("1.17 ft")


def test_blocks_rows_and_named_items_are_added_and_removed(bench, tmp_path):
    bench.example()
    bench.button("+ Water table").click()
    expect(bench.field("water_table.depth")).to_be_focused()
    expect(bench.message("water_table.depth")).to_contain_text("required")
    bench.page.keyboard.type("40")
    bench.button("Remove Traffic").click()
    bench.button("Remove row 2 of layers").click()
    bench.page.get_by_label("Name for a new entry in products").fill("extra")
    bench.page.keyboard.press("Enter")
    bench.field("products.extra.type").select_option("geogrid")
    bench.field("products.extra.ultimate_strength").fill("4")
    bench.page.get_by_label("structural").check()
    wall = saved(bench, tmp_path)
    assert (wall["water_table"], "traffic" in wall, wall["by_others"]) == ({"depth": "40 ft"}, False, ["structural"])
    assert [layer["depth"] for layer in wall["reinforcement"]["layers"][:2]] == ["1.17 ft", "4.35 ft"]
    assert wall["products"]["extra"] == {"type": "geogrid", "ultimate_strength": "4 kip/ft"}


def test_what_the_model_lacks_is_shown_and_not_dropped(bench):
    open_wall(bench, {"trafic": {"pressure": "250 psf"}, "embedment": ["2.6 ft"], f"{LAYERS}[2].lenght": "9 ft"})
    expect(bench.message("trafic")).to_contain_text("Did you mean 'traffic'?")
    expect(bench.field("trafic.pressure")).to_have_value("250 psf")
    expect(bench.message(f"{LAYERS}[2].lenght")).to_contain_text("Did you mean 'length'?")
    for name in ("trafic", "lenght", "Embedment"):
        expect(bench.verdict).to_have_count(0)
        bench.button(f"Remove {name}").click()
    bench.field("embedment").fill("2.6")
    expect(bench.verdict).to_have_text("PASS")


def test_a_missing_input_leads_to_its_field(bench):
    open_wall(bench, {"design_life": None})
    expect(bench.verdict).to_have_text("INCOMPLETE")
    bench.open_check("rupture/strength")
    bench.detail.get_by_role("link", name="design_life").click()
    bench.page.keyboard.type("75")
    expect(bench.verdict).to_have_text("PASS")


def test_a_dropped_file_opens_and_asks_for_its_ruleset(bench):
    dropped = bench.page.evaluate_handle(
        "text => { const held = new DataTransfer(); held.items.add(new File([text], 'RW-1.yml')); return held; }",
        yaml.safe_dump(data()),
    )
    bench.page.dispatch_event("body", "drop", {"dataTransfer": dropped})
    expect(bench.unchecked).to_contain_text("Choose the ruleset")
    bench.unchecked.get_by_role("button", name=re.compile("^caltrans-8")).click()
    expect(bench.verdict).to_have_text("PASS")


def test_a_file_that_cannot_be_opened_leaves_the_wall_alone(bench):
    bench.example()
    bench.field("embedment").fill("3 ft")
    bench.upload({"big.yaml": b"#" * (LARGEST_UPLOAD + 1)})
    expect(bench.notice).to_contain_text("up to 2 MiB")
    bench.upload({"broken.yaml": b"format: 1\nheight: [25 ft\n"})
    expect(bench.notice).to_contain_text("broken.yaml:2")
    expect(bench.field("embedment")).to_have_value("3 ft")


def test_users_text_is_shown_as_text(bench):
    text = "<u>A&B</u>\"'"
    product = data()["products"]["4W15-6"]
    changes = {"id": text, "title": text, f"products.{text}": product, f"{LAYERS}[5].product": text}
    open_wall(bench, {**changes, "submitted": {text: "1"}}, "<u>.yaml")
    expect(bench.page.locator("#drawing")).to_contain_text(text)
    expect(bench.page.locator("#form")).to_contain_text(text)
    expect(bench.page.locator("#file-name")).to_have_text("<u>.yaml")
    bench.page.get_by_role("link", name="Consultant’s figures").click()
    expect(bench.detail).to_contain_text(text)
    assert bench.page.locator("u").count() == 0
    bench.open_check("rupture/strength")
    bench.follow("Tal,w")
    bench.follow("Tal")
    expect(bench.detail).to_contain_text(text)
    bench.field("height").fill(text)
    expect(bench.unchecked).to_contain_text(text)
    assert bench.page.locator("u").count() == 0


def test_a_problem_leads_to_a_column_that_was_not_shown(bench):
    bench.example("caltrans-anchored")
    bench.button("+ Tendon area").click()
    bench.field("anchors[2].tendon.area").fill("1.5")
    expect(bench.message("anchors[2]")).to_contain_text("Tendon strength: is required")
    bench.unchecked.get_by_role("link", name="anchors[2].tendon.strength").click()
    expect(bench.field("anchors[2].tendon.strength")).to_be_focused()
    bench.field("anchors[2].tendon.area").fill("")
    expect(bench.verdict).to_have_text("PASS")


def test_a_parameter_that_the_ruleset_leaves_open_is_asked_for(bench, tmp_path):
    bench.example()
    bench.choose_ruleset("penndot-dm4-2012")
    bench.open_check("sliding/strength")
    bench.detail.get_by_role("link", name="parameters.resistance_factor.sliding").click()
    expect(bench.message("parameters.resistance_factor.sliding")).to_contain_text("Needed under penndot-dm4-2012")
    bench.page.keyboard.type("0.9")
    expect(bench.detail.locator(".formula").first).to_contain_text("0.9 ×")
    bench.choose_ruleset("caltrans-8")
    expect(bench.verdict).to_have_text("PASS")
    assert saved(bench, tmp_path)["parameters"] == {"resistance_factor.sliding": "0.9"}


def test_a_field_with_several_forms_is_switched_and_filled(bench, tmp_path):
    bench.example("slope-acads-3b")
    bench.field("overall_stability.surface.(form)").select_option(label="center and radius")
    for path, text in {"center[1]": "48 m", "center[2]": "55 m", "radius": "28 m"}.items():
        bench.field(f"overall_stability.surface.{path}").fill(text)
    expect(bench.verdict).to_have_count(1)
    assert saved(bench, tmp_path)["overall_stability"]["surface"] == {"center": ["48 m", "55 m"], "radius": "28 m"}
    bench.paste("ground.points[4][1]", "80\t40\n95\t41\n")
    assert saved(bench, tmp_path)["ground"]["points"][2:] == [["67.5", "40"], ["80", "40"], ["95", "41"]]

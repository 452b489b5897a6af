from xml.etree import ElementTree

import pytest

from codecheck.drawing.exhibit import FIRST_PAGE
from codecheck_reports.exhibits import exhibits_for
from tests.support.scenarios import SCENARIOS, result_of
from tests.support.walls import checked


@pytest.mark.parametrize("name", [name for name in SCENARIOS if name.startswith("concrete:")])
def test_any_wall_can_be_drawn(name):
    exhibits = exhibits_for(result_of(name), "si")
    assert exhibits[0].after == FIRST_PAGE
    for exhibit in exhibits:
        assert ElementTree.fromstring(str(exhibit.markup).replace("<br>", "")).tag in ("svg", "table")
        assert "nan" not in exhibit.markup


def test_the_caltrans_wall_shows_its_bars_wedges_forces_and_members():
    shown = {each.caption: each.markup for each in exhibits_for(checked("caltrans-concrete", "caltrans-8"), "us")}

    def under(caption):
        return next(markup for words, markup in shown.items() if words.startswith(caption))

    assert "#9 at 8 in" in under("Section")
    assert "30.44 ft" in under("Critical wedge behind the plane through the heel")
    assert "10.15 ft" in under("Free body: earthquake")
    assert "29.37" in under("Forces, and moments about the toe: strength")
    assert all("Resistance" in under(member) for member in ("Stem:", "Toe:", "Heel:"))

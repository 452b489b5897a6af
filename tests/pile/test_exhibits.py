import re
from xml.etree import ElementTree

import pytest

from codecheck_reports.exhibits import exhibits_for
from tests.support.scenarios import SCENARIOS, result_of
from tests.support.walls import checked


def words_in(exhibit):
    return " ".join(ElementTree.fromstring(exhibit.markup.replace("<br>", " ")).itertext())


@pytest.mark.parametrize("name", [name for name in SCENARIOS if name.startswith("pile: ")])
def test_every_wall_is_drawn(name):
    exhibits = exhibits_for(result_of(name), "si")
    assert "Retained soil" in words_in(exhibits[0])
    assert not any(re.search(r"\b(nan|inf)\b", exhibit.markup) or not words_in(exhibit) for exhibit in exhibits)


def test_strata_are_drawn_above_and_below_the_excavation_line():
    section = exhibits_for(result_of("pile: strata above the excavation line, and a bench in front"), "us")[0]
    names = re.findall(r"Retained soil|Stratum \d|Foundation", words_in(section))
    assert list(dict.fromkeys(names)) == ["Retained soil", "Stratum 1", "Stratum 2", "Foundation", "Stratum 3"]


def test_the_report_names_the_method_and_shows_the_others():
    section, _, diagrams, methods = exhibits_for(checked("caltrans-anchored"), "us")
    assert "Modified Hinge" in section.caption
    assert all(title in words_in(diagrams) for title in ("Pressure", "Shear", "Moment", "Deflection"))
    assert re.search(r"Modified Hinge +used here +Hinge +Tributary area", words_in(methods))
    assert re.search(r"Anchor 4 \(kip\) 173\.\d 157\.\d", words_in(methods))

import io
import re
from html.parser import HTMLParser

import pytest
from pypdf import PdfReader

from codecheck.ruleset.loading import load_ruleset
from codecheck_reports.audit import html, pdf
from codecheck_reports.provenance import amendment_of
from tests.support.commands import codecheck, wall_file
from tests.support.scenarios import SCENARIOS, result_of
from tests.support.walls import checked

HOSTILE = '<img src="file:///nothing.png"><script>x()</script> {{ 7*7 }} {% raw %} =1+1 [bold]b[/bold] </style>'


class Page(HTMLParser):
    def __init__(self, content):
        super().__init__()
        self.tags, self.ids, self.addresses, self.text = set(), [], [], ""
        self.feed(content.decode())

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.ids += [value for name, value in attributes if name == "id"]
        self.addresses += [value for name, value in attributes if name in ("href", "src")]

    def handle_data(self, data):
        self.text += data


def pages_of(reader):
    return [" ".join(page.extract_text().split()) for page in reader.pages]


def test_the_pdf_of_the_caltrans_wall():
    result = checked()
    reader = PdfReader(io.BytesIO(pdf.render([result], None)))
    pages = pages_of(reader)
    # Twenty pages, and five for the list of articles and the reviewer's checklist.
    assert len(pages) <= 25
    for number, text in enumerate(pages, start=1):
        assert all(words in text for words in ("BDP-11.2.5", "caltrans-8", f"Page {number} of {len(pages)}"))
    assert all(words in pages[0] for words in ("PASS", "1.09", "H = 25.6 ft", "Overall stability"))
    assert "in article order" in pages[1]
    assert "0.80 displaces 0.65" in " ".join(pages)
    assert result.wall.origin.sha256 in pages[-1].replace(" ", "")
    assert tuple(reader.pages[0].mediabox[2:]) == (612, 792)
    assert {"Audit", "Calculations", "Record"} <= {
        each.title for each in reader.outline[1] if not isinstance(each, list)
    }


def test_a_wall_with_everything_wrong_keeps_its_summary_to_one_page():
    changes = {
        "reinforcement.length": "9 ft",
        "embedment": "1 ft",
        "facing.thickness": "2.5 in",
        "design_life": "150 yr",
    }
    changes |= {
        "title": "A long title " * 40,
        "project": dict.fromkeys(("name", "location", "designer", "submittal"), "Words " * 40),
    }
    pages = pages_of(PdfReader(io.BytesIO(pdf.render([checked(changes=changes)], "si"))))
    assert "FAIL" in pages[0]
    assert re.search(r"And \d+ more", pages[0])
    assert "in article order" in pages[1]


@pytest.mark.parametrize("name", SCENARIOS)
def test_every_scenario_renders_with_every_article_and_no_broken_link(name):
    result = result_of(name)
    page = Page(html.render([result], "si" if len(name) % 2 else "us"))
    assert len(page.ids) == len(set(page.ids))
    assert {address[1:] for address in page.addresses} - set(page.ids) == set()
    titles = {check.title for check in result.checks.values() if check.outcome != "not_applicable"}
    titles |= {text for each in result.articles for text in (each.article.number, each.article.title)}
    assert [title for title in titles if title not in page.text] == []
    assert not re.search(r"\bnan\b", page.text)


def test_several_walls_in_one_file_keep_their_links_apart():
    page = Page(html.render([checked(), checked(ruleset="aashto-8")], None))
    assert len(page.ids) == len(set(page.ids))


def test_users_text_stays_text_in_every_output(tmp_path):
    product = checked().wall.origin.data["products"]["4W15-6"]
    changes = {"id": HOSTILE, "title": HOSTILE, "notes": HOSTILE + "\x1b[2J", "project.name": HOSTILE}
    changes |= {"products.<script>": product, "reinforcement.layers[1].product": "<script>"}
    file = wall_file(tmp_path / "wall.yaml", changes | {"title": HOSTILE + "\x1b[2J"})
    run = codecheck("check", file, "-r", "caltrans-8", "--html", tmp_path / "a.html", "--pdf", tmp_path / "a.pdf")
    assert run.code == 0
    assert "[bold]b[/bold]" in run.words
    assert "\x1b" not in run.out
    page = Page((tmp_path / "a.html").read_bytes())
    assert HOSTILE in page.text
    assert page.tags & {"img", "script", "link"} == set()
    assert "{{ 7*7 }}" in pages_of(PdfReader(tmp_path / "a.pdf"))[0]


def test_rendering_fetches_nothing(tmp_path):
    (tmp_path / "style.css").write_text("p::after { content: 'fetched' }")
    content = pdf.pdf_of([f'<link rel="stylesheet" href="{(tmp_path / "style.css").as_uri()}"><p>plain</p>'])
    assert pages_of(PdfReader(io.BytesIO(content))) == ["plain"]


@pytest.mark.parametrize(
    ("ruleset", "name", "says"),
    [
        ("fhwa-gec11", "combination.mse.seismic.Ia", ("no EH; PAE at load_factor.earthquake", "displaces")),
        ("penndot-dm4-2012", "combination.mse.collision.IIb", ("no DW", "displaces")),
        ("penndot-dm4-2012", "bearing.inclination", ("“applied”", "displaces")),
        ("aashto-9", "resistance_factor.mse_bearing", ("0.65", "restates")),
    ],
)
def test_an_amendment_says_only_what_it_changes(ruleset, name, says):
    amendment = amendment_of(load_ruleset(ruleset).settings[name])
    assert (amendment.value, amendment.verb) == says

"""The manual's commands run, its links lead somewhere, and its generated pages are current."""

import re
import runpy
import shlex
import shutil
from pathlib import Path

import pytest

from tests.support.commands import codecheck
from tests.support.walls import EXAMPLES

ROOT = Path(__file__).parents[1]
PAGES = {path: path.read_text(encoding="utf-8") for path in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]}


def commands_in(text):
    lines = "".join(re.findall(r"```sh\n(.*?)```", text, re.DOTALL)).splitlines()
    return [shlex.split(line, comments=True)[1:] for line in lines if line.startswith("codecheck ")]


@pytest.mark.parametrize(
    "page", [path for path, text in PAGES.items() if commands_in(text)], ids=lambda path: path.name
)
def test_the_commands_of_a_page_run_in_order(page, tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    for arguments in commands_in(PAGES[page]):
        run = codecheck(*arguments)
        # Some examples are walls that fail or are incomplete.
        assert run.code in ((0, 1, 3) if arguments[0] in ("check", "compare") else (0,)), (arguments, run.err)
        assert run.out
        for option, file in zip(arguments, arguments[1:], strict=False):  # noqa: RUF007
            assert option not in ("--pdf", "--html", "--xlsx") or Path(file).stat().st_size


def test_the_python_example_runs(monkeypatch, capsys):
    monkeypatch.chdir(ROOT)
    (example,) = re.findall(r"```python\n(.*?)```", PAGES[ROOT / "docs/architecture.md"], re.DOTALL)
    exec(example, {})
    assert "rupture/strength/layer-5 37.7" in capsys.readouterr().out


def anchors_in(text):
    headings = re.findall(r"^#+ (.*)", text, re.MULTILINE)
    return {re.sub(r"[^\w-]", "", heading.lower().replace(" ", "-")) for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda path: path.name)
def test_links_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", PAGES[page]):
        target = (page.parent / file).resolve() if file else page
        assert target.exists(), file
        assert not anchor or anchor in anchors_in(PAGES[target]), anchor


def test_the_readme_lists_every_page():
    assert [
        path.name for path in ROOT.glob("docs/*.md") if f"(docs/{path.name})" not in PAGES[ROOT / "README.md"]
    ] == []


def test_generated_pages_are_current():
    generated = runpy.run_path(str(ROOT / "scripts/generate_docs.py"))["pages"]()
    assert [path.name for path, text in generated.items() if text != PAGES[path]] == [], "run `make docs`"

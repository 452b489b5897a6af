"""Renders the page, and the panes that each edit replaces."""

from collections.abc import Callable
from functools import cache, lru_cache
from typing import Any, Literal

from jinja2 import ChoiceLoader, Environment, PackageLoader

from codecheck.errors import InputError
from codecheck.registry import registry
from codecheck.result import Result
from codecheck.service.checking import named_rulesets
from codecheck.units import System
from codecheck.workbench import catalog
from codecheck.workbench.check_list import sections_of
from codecheck.workbench.controls import label_of
from codecheck.workbench.detail_pane import DetailPane, calculation_for, link
from codecheck.workbench.draft import Draft
from codecheck.workbench.guards import LARGEST_UPLOAD, TOO_LARGE
from codecheck_reports.audit.html import templates
from codecheck_reports.compare.causes import Cause, CauseFinder, same_check
from codecheck_reports.findings import findings
from codecheck_reports.provenance import amendments_behind
from codecheck_reports.scope import scope_text
from codecheck_reports.wording import missing_fields, tally


class View(Draft):
    """`kind` and `subject` say what the detail pane shows, and `side` under which of the two rulesets."""

    second_ruleset: str = ""
    kind: str = "overview"
    subject: str = ""
    side: int = 0
    panes: tuple[Literal["verdict", "checks", "drawing", "detail"], ...] = ("verdict", "checks", "drawing", "detail")


@cache
def _templates() -> Environment:
    loaders = [PackageLoader("codecheck.workbench"), PackageLoader("codecheck_reports")]
    environment = templates().overlay(loader=ChoiceLoader(loaders), auto_reload=False)
    environment.globals = {**environment.globals, "link": link, "label_of": label_of}
    return environment


def rendered(template: str, **context: object) -> str:
    return _templates().get_template(template).render(context)


def page() -> str:
    rulesets = [{"name": name, "title": each.title, "walls": each.walls} for name, each in named_rulesets().items()]
    return rendered(
        "page.html",
        catalog=catalog,
        registry=registry(),
        facts={"rulesets": rulesets, "largestUpload": LARGEST_UPLOAD, "tooLarge": TOO_LARGE},
    )


def panes_for(view: View) -> dict[str, Any]:
    """The panes, or else the problems that keep the wall from being checked."""
    try:
        results = [view.result(), *([view.result(view.second_ruleset)] if view.second_ruleset else [])]
    except InputError as error:
        return {"problems": [{"field": each.field, "message": each.message} for each in error.problems]}
    system = view.units or results[0].wall.system
    side = min(max(view.side, 0), len(results) - 1)
    report = _report(results[side], system)
    shared = {"results": results, "side": side, "report": report, "result": report.result, "system": system}
    notes = _notes(results)
    holding = [note for note in notes if note["kind"] != "missing"]
    drawn: dict[str, Callable[[], str]] = {
        "verdict": lambda: rendered("verdict.html", **shared),
        "checks": lambda: rendered("checks.html", sections=sections_of(results), holding=holding, **shared),
        "drawing": lambda: rendered("drawing.html", **shared),
        "detail": lambda: _detail(view, report, shared),
    }
    return {
        "problems": [],
        "notes": notes,
        "system": system,
        "verdict": results[0].verdict,
        "announcement": " ".join(
            f"{each.ruleset.name}: {each.verdict}; {tally(each)}. {scope_text(each)}" for each in results
        ),
        "panes": {name: drawn[name]() for name in view.panes},
    }


@lru_cache(maxsize=2)
def _report(result: Result, system: System) -> DetailPane:
    """Kept, so that following a link does not draw the exhibits again."""
    return DetailPane(result, system)


def _detail(view: View, report: DetailPane, shared: dict[str, Any]) -> str:
    result = report.result
    if view.kind == "calculation" and (calculation := calculation_for(result, view.subject)):
        behind = {"amendments": amendments_behind(calculation), "causes": _causes(shared["results"], calculation.id)}
        return rendered("calculation.html", calculation=calculation, **behind, **shared)
    if view.kind == "parameter" and (setting := result.settings.get(view.subject)):
        return rendered("parameter.html", setting=setting, **shared)
    if view.kind in ("values", "remedies"):
        return rendered(f"{view.kind}.html", **shared)
    gone = view.subject if view.kind != "overview" else ""
    return rendered("overview.html", findings=list(findings(result, report.system)), gone=gone, **shared)


def _causes(results: list[Result], identifier: str) -> tuple[Cause, ...]:
    if len(results) == 1:
        return ()
    first, second = (result.checks.get(identifier) for result in results)
    return () if same_check(first, second) else CauseFinder(*results).causes(first, second)


def _notes(results: list[Result]) -> list[dict[str, str]]:
    """The notes to show beside valid fields that are missing, unchecked or unusual."""
    notes = {}
    for result in reversed(results):
        # A field that is not stated says so itself.
        unstated = {note.field for note in result.not_stated}
        for field in (each for each in missing_fields(result) if each not in unstated):
            notes[field] = "missing", f"Needed under {result.ruleset.name}: ask the designer."
        for note in result.unused:
            if note.holds_verdict:
                notes[note.field] = "unchecked", note.message
        for note in result.unusual:
            if note.holds_verdict:
                notes[note.field] = "unusual", note.message.partition(". Correct it")[0] + "."
    return [{"field": field, "kind": kind, "message": message} for field, (kind, message) in notes.items()]

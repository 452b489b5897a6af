"""The audit as one self-contained HTML file."""

from collections.abc import Sequence
from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined

from codecheck.drawing.notation import name_markup
from codecheck.outcomes import Outcome
from codecheck.result import Result
from codecheck.ruleset.confirmations import standing_text
from codecheck.units import System
from codecheck.version import __version__
from codecheck_reports import scope, wording
from codecheck_reports.audit import tables
from codecheck_reports.audit.report import Report
from codecheck_reports.provenance import amendments_in


@cache
def templates() -> Environment:
    environment = Environment(
        loader=PackageLoader("codecheck_reports"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(
        wording=wording,
        scope=scope,
        standing_text=standing_text,
        tables=tables,
        amendments_in=amendments_in,
        Outcome=Outcome,
        version=__version__,
    )
    environment.filters["symbol"] = name_markup
    return environment


def page(reports: Sequence[Report]) -> str:
    return templates().get_template("audit.html").render(reports=reports)


def reports_of(results: Sequence[Result], system: System | None) -> list[Report]:
    return [Report(result, system, f"w{number}") for number, result in enumerate(results, start=1)]


def render(results: Sequence[Result], system: System | None) -> bytes:
    return page(reports_of(results, system)).encode()

from pathlib import Path
from typing import Annotated

import typer

from codecheck.checking import check
from codecheck.cli.exit_codes import exit_code
from codecheck.cli.options import UnitsOption, system_of
from codecheck.cli.output import STANDARD_OUTPUT, refuse_clashes, write_and_report
from codecheck.errors import InputError
from codecheck.inputs.wall_file import load
from codecheck_reports.compare.documents import render
from codecheck_reports.compare.resubmittal import Resubmittal, compare_submittals
from codecheck_reports.compare.rulesets import RulesetComparison, compare_rulesets
from codecheck_reports.terminal.compare import comparison_view
from codecheck_reports.terminal.style import console


def command(
    files: Annotated[list[Path], typer.Argument(help="One wall file, or an old and a new one.")],
    rulesets: Annotated[
        list[str] | None, typer.Option("--ruleset", "-r", metavar="RULESET", help="Two for one file; one for two.")
    ] = None,
    pdf: Annotated[str | None, typer.Option(metavar="FILE", help="Write the comparison as PDF.")] = None,
    html: Annotated[str | None, typer.Option(metavar="FILE", help="Write the comparison as HTML.")] = None,
    json: Annotated[str | None, typer.Option(metavar="FILE", help="Write JSON; - for standard output.")] = None,
    units: UnitsOption = None,
) -> None:
    """Compare one wall under two rulesets, or a resubmittal with the submittal before it."""
    outputs = {kind: file for kind, file in (("pdf", pdf), ("html", html), ("json", json)) if file}
    refuse_clashes(outputs.values(), [*files, *(rulesets or ())])
    comparison = _compared(files, rulesets or [])
    screen = console(stderr=STANDARD_OUTPUT in outputs.values())
    screen.print(comparison_view(comparison))
    system = system_of(units) or comparison.second.wall.system
    write_and_report({file: render(comparison, kind, system) for kind, file in outputs.items()}, screen)
    current = [comparison.second] if isinstance(comparison, Resubmittal) else [comparison.first, comparison.second]
    raise typer.Exit(exit_code(result.verdict for result in current))


def _compared(files: list[Path], rulesets: list[str]) -> RulesetComparison | Resubmittal:
    if len(files) == 1 and len(rulesets) == 2:
        wall = load(files[0])
        return compare_rulesets(check(wall, rulesets[0]), check(wall, rulesets[1]))
    if len(files) == 2 and len(rulesets) <= 1:
        new = check(load(files[1]), rulesets[0] if rulesets else None)
        return compare_submittals(check(load(files[0]), new.ruleset), new)
    raise InputError("Give one file and two rulesets (FILE -r A -r B), or two files and one ruleset (OLD NEW -r A).")

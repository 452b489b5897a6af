from pathlib import Path
from typing import Annotated

import typer

from codecheck.cli.options import WallTypeOption, wall_type
from codecheck.cli.output import refuse_clashes, write_and_report
from codecheck.errors import InputError, Problem
from codecheck.phrases import counted
from codecheck.registry import registry
from codecheck.ruleset.loading import load_ruleset, reference_to, ruleset_names
from codecheck_reports.terminal.catalog import ruleset_list, ruleset_view
from codecheck_reports.terminal.style import console, printable


def command(
    ruleset: Annotated[str | None, typer.Argument(help="A ruleset's name or file.")] = None,
    wall: WallTypeOption = None,
    xlsx: Annotated[
        str | None, typer.Option(metavar="FILE", help="Write its unverified provisions, for an agency to confirm.")
    ] = None,
    filled: Annotated[
        Path | None, typer.Option("--import", metavar="FILE", help="Read that workbook, once it is filled in.")
    ] = None,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="The agency's ruleset; the workbook's name without it."),
    ] = None,
) -> None:
    """List the rulesets, show one's changes, faults and inputs, or confirm its unverified provisions."""
    if (xlsx or filled) and (ruleset is None or (xlsx and filled)):
        raise InputError("Name one ruleset, with either --xlsx or --import, as in: rulesets aashto-8 --xlsx FILE")
    if output and not filled:
        raise InputError("--output names the ruleset that --import writes; give --import too.")
    if ruleset is None:
        rulesets = map(load_ruleset, ruleset_names())
        console().print(ruleset_list([each for each in rulesets if wall is None or wall_type(wall) in each.walls]))
    elif xlsx:
        _export(ruleset, xlsx)
    elif filled:
        _import(ruleset, filled, output or filled.with_suffix(".yaml"))
    else:
        resolved = load_ruleset(ruleset)
        console().print(ruleset_view(resolved, [wall_type(wall)] if wall else resolved.walls))


# The workbook's modules are imported on use, since openpyxl is slow to load.
def _export(ruleset: str, file: str) -> None:
    from codecheck_reports.confirmation_workbook import confirmation_workbook

    refuse_clashes([file], [ruleset])
    write_and_report({file: confirmation_workbook(load_ruleset(ruleset))}, console())


def _import(ruleset: str, workbook: Path, output: Path) -> None:
    from codecheck.confirming.importing import read_answers, ruleset_text

    refuse_clashes([str(output)], [ruleset, workbook])
    if output.exists():
        raise InputError(Problem("exists already; name a new file with --output", str(output)))
    if output.stem.lower() in registry().rulesets:
        raise InputError(Problem("has the name of an installed ruleset; choose another with --output", str(output)))
    resolved = load_ruleset(ruleset)
    answers = read_answers(workbook, resolved)
    parent = reference_to(ruleset, output.parent)
    screen = console()
    write_and_report({str(output): ruleset_text(answers, resolved, parent).encode()}, screen)
    confirmed = len(answers.confirmations) - len(answers.disputed)
    screen.print(f"It confirms {counted(confirmed, 'provision')}, {len(answers.corrections)} of them with a new value.")
    if answers.disputed:
        screen.print(printable(f"Checks that use these are now reported as not covered: {', '.join(answers.disputed)}"))
    screen.print(printable(f"Use it with: codecheck check WALL --ruleset {output}"))

from pathlib import Path
from typing import Annotated

import typer

from codecheck.checking import check
from codecheck.cli.exit_codes import exit_code
from codecheck.cli.options import RulesetOption, UnitsOption, system_of
from codecheck.cli.output import STANDARD_OUTPUT, complain, refuse_clashes, write_all
from codecheck.errors import InputError, suggestion
from codecheck.reading.wall_file import load
from codecheck.registry import registry
from codecheck.ruleset.loading import load_ruleset
from codecheck_reports.terminal.style import console
from codecheck_reports.terminal.verdict import summary_view, wall_view


def command(
    files: Annotated[list[Path], typer.Argument(help="Wall files, YAML or JSON.")],
    ruleset: RulesetOption = None,
    pdf: Annotated[str | None, typer.Option(metavar="FILE", help="Write the audit as PDF.")] = None,
    html: Annotated[str | None, typer.Option(metavar="FILE", help="Write the audit as one HTML file.")] = None,
    json: Annotated[str | None, typer.Option(metavar="FILE", help="Write JSON; - for standard output.")] = None,
    render: Annotated[list[str] | None, typer.Option(metavar="FORMAT=FILE", help="Write a plugin's format.")] = None,
    units: UnitsOption = None,
    every_row: Annotated[bool, typer.Option("--all", help="List every check at every location.")] = False,
) -> None:
    """Check walls against a ruleset."""
    outputs = [(name, file) for name, file in (("pdf", pdf), ("html", html), ("json", json)) if file]
    outputs += map(_plugin_output, render or ())
    refuse_clashes([file for _, file in outputs], [*files, ruleset or ""])
    resolved = load_ruleset(ruleset) if ruleset else None
    system = system_of(units)
    results = []
    for file in files:
        try:
            results.append(check(load(file), resolved))
        except InputError as error:
            complain(error)
    screen = console(stderr=any(file == STANDARD_OUTPUT for _, file in outputs))
    for result in results:
        screen.print(wall_view(result, system, every_row=every_row, width=screen.width))
        if len(files) > 1:
            screen.rule()
    if len(files) > 1 and results:
        screen.print(summary_view(results))
    unusable = len(files) - len(results)
    if unusable and len(files) > 1:
        screen.print(f"{unusable} of {len(files)} files could not be used; see the errors above.")
    # A report that lacks a wall must not take the place of one that had it.
    written = [(name, file) for name, file in outputs if results and (not unusable or file == STANDARD_OUTPUT)]
    write_all({file: registry().renderers[name].render(results, system) for name, file in written})
    for output in outputs:
        if output[1] != STANDARD_OUTPUT and results:
            screen.print(f"{'Wrote' if output in written else 'Did not write'} {output[1]}")
    raise typer.Exit(exit_code((result.verdict for result in results), unusable=bool(unusable)))


def _plugin_output(request: str) -> tuple[str, str]:
    name, _, file = request.partition("=")
    if name not in registry().renderers or not file:
        raise InputError(f"--render takes FORMAT=FILE, not '{request}'. {suggestion(name, registry().renderers)}")
    return name, file

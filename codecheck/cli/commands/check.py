import os
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer
from rich.console import Console

from codecheck.cli.exit_codes import exit_code
from codecheck.cli.options import BaseOption, RulesetOption, UnitsOption, system_of
from codecheck.cli.output import STANDARD_OUTPUT, refuse_clashes, write_and_report
from codecheck.errors import InputError, suggestion
from codecheck.inputs.schedule.files import is_schedule
from codecheck.inputs.wall_file import load
from codecheck.registry import registry
from codecheck.result import Result
from codecheck.service.checking import Checker
from codecheck.service.exports import export
from codecheck.units import System
from codecheck_reports.terminal.style import console
from codecheck_reports.terminal.verdict import wall_view

if TYPE_CHECKING:
    from codecheck.inputs.sources import Batch

Outputs = list[tuple[str, str]]


def command(
    files: Annotated[list[Path], typer.Argument(help="Wall files (YAML, JSON), schedules (CSV, XLSX) or folders.")],
    ruleset: RulesetOption = None,
    pdf: Annotated[str | None, typer.Option(metavar="FILE", help="Write the report as PDF.")] = None,
    html: Annotated[str | None, typer.Option(metavar="FILE", help="Write the report as one HTML file.")] = None,
    xlsx: Annotated[str | None, typer.Option(metavar="FILE", help="Write the comment log as a workbook.")] = None,
    json: Annotated[str | None, typer.Option(metavar="FILE", help="Write JSON; - for standard output.")] = None,
    render: Annotated[list[str] | None, typer.Option(metavar="FORMAT=FILE", help="Write a plugin's format.")] = None,
    units: UnitsOption = None,
    base: BaseOption = None,
    wall: Annotated[str | None, typer.Option(metavar="ID", help="Check only this wall, and report it in full.")] = None,
    jobs: Annotated[
        int | None, typer.Option("--jobs", "-j", min=1, metavar="N", help="Processes to use; else as the work needs.")
    ] = None,
    every_row: Annotated[bool, typer.Option("--all", help="List every check of a wall, or every wall.")] = False,
) -> None:
    """Check a wall and write its audit, or many walls and write one project report."""
    outputs = [(name, file) for name, file in (("pdf", pdf), ("html", html), ("xlsx", xlsx), ("json", json)) if file]
    outputs += map(_plugin_output, render or ())
    targets = [file for _, file in outputs]
    refuse_clashes(targets, [*files, ruleset or ""])
    checker = Checker(ruleset)
    checker.given_ruleset()
    screen, system = console(stderr=STANDARD_OUTPUT in targets), system_of(units)
    if len(files) == 1 and not (base or wall or is_schedule(files[0]) or os.path.isdir(files[0])):  # noqa: PTH112
        raise typer.Exit(_one_wall(checker.check(load(files[0])), outputs, screen, system, every_row))

    # Imported here, to keep the start of a single wall's check short.
    from codecheck.inputs.sources import gather

    batch = gather(files, base, leave_out=[ruleset or ""])
    refuse_clashes(targets, batch.files)
    if wall:
        raise typer.Exit(_one_wall(checker(batch.only(wall)), outputs, screen, system, every_row))
    raise typer.Exit(_project(batch, checker, jobs, outputs, screen, system, every_row))


def _one_wall(result: Result, outputs: Outputs, screen: Console, system: System | None, every_row: bool) -> int:
    screen.print(wall_view(result, system, every_row=every_row, width=screen.width))
    write_and_report({file: export([result], name, system) for name, file in outputs}, screen)
    return exit_code([result.verdict])


def _project(
    batch: "Batch",
    checker: Checker,
    jobs: int | None,
    outputs: Outputs,
    screen: Console,
    system: System | None,
    every_row: bool,
) -> int:
    from codecheck.cli.project import run_project
    from codecheck.service.project import FORMATS
    from codecheck_reports.project.terminal import project_view

    run = run_project(batch, checker, system, [name for name, _ in outputs], jobs)
    project = run.project
    screen.print(project_view(project, every_row=every_row))
    # The last good report stays, rather than give way to one that has no wall or cannot say what it lacks.
    worth_writing = [
        (name, file)
        for name, file in outputs
        if not project.unusable or (name in FORMATS and (project.walls or file == STANDARD_OUTPUT))
    ]
    write_and_report({file: run.render(name) for name, file in worth_writing}, screen, [file for _, file in outputs])
    return exit_code(project.counts, unusable=bool(project.unusable))


def _plugin_output(request: str) -> tuple[str, str]:
    name, _, file = request.partition("=")
    if name not in registry().renderers or not file:
        raise InputError(f"--render takes FORMAT=FILE, not '{request}'. {suggestion(name, registry().renderers)}")
    return name, file

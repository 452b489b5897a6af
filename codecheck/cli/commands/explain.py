from pathlib import Path
from typing import Annotated

import typer

from codecheck.checking import check
from codecheck.cli.options import RulesetOption, UnitsOption, system_of
from codecheck.reading.wall_file import load
from codecheck_reports.terminal.explain import explanation
from codecheck_reports.terminal.style import console


def command(
    file: Annotated[Path, typer.Argument(help="A wall file.")],
    identifier: Annotated[str, typer.Argument(metavar="ID", help="Such as rupture/strength/layer-5.")],
    ruleset: RulesetOption = None,
    units: UnitsOption = None,
) -> None:
    """Show one calculation, the clause that governs it, and everything it rests on."""
    console().print(explanation(check(load(file), ruleset), identifier, system_of(units)))

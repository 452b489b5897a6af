from pathlib import Path
from typing import Annotated

import typer

from codecheck.checking import check
from codecheck.cli.options import BaseOption, RulesetOption, UnitsOption, system_of
from codecheck.errors import InputError
from codecheck.inputs.sources import gather
from codecheck_reports.terminal.explain import explanation
from codecheck_reports.terminal.style import console


def command(
    file: Annotated[Path, typer.Argument(help="A wall file; or, with --wall, a schedule or a folder.")],
    identifier: Annotated[str, typer.Argument(metavar="ID", help="Such as rupture/strength/layer-5.")],
    ruleset: RulesetOption = None,
    units: UnitsOption = None,
    base: BaseOption = None,
    wall: Annotated[str | None, typer.Option(metavar="ID", help="The wall, where FILE holds several.")] = None,
) -> None:
    """Show one calculation, the clause that governs it, and everything it depends on."""
    batch = gather([file], base, leave_out=[ruleset or ""])
    if not wall and len(batch.sources) > 1:
        raise InputError(f"{file} holds {len(batch.sources):,} walls; choose one with --wall.")
    source = batch.only(wall) if wall else batch.sources[0]
    console().print(explanation(check(source.wall(), ruleset), identifier, system_of(units)))

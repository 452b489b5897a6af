from pathlib import Path
from typing import Annotated

import typer

from codecheck.cli.options import WallTypeOption, wall_type
from codecheck.cli.output import STANDARD_OUTPUT, write_all
from codecheck.errors import InputError, Problem
from codecheck.registry import registry


def command(
    file: Annotated[str, typer.Argument(help="The file to write; - for standard output.")] = STANDARD_OUTPUT,
    wall: WallTypeOption = "mse",
) -> None:
    """Write a commented wall file to start from."""
    starter = registry().wall_types[wall_type(wall or "")].starter
    if starter is None:
        raise InputError(f"The wall type {wall} has no starter file.")
    if file != STANDARD_OUTPUT and Path(file).exists():
        raise InputError(Problem("already exists; choose another name", file))
    write_all({file: starter.read_bytes()})
    if file != STANDARD_OUTPUT:
        typer.echo(f"Wrote {file}. Edit it, then run: codecheck check {file} --ruleset RULESET")

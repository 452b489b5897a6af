import os
from pathlib import Path
from typing import Annotated

import typer

from codecheck.cli.options import USUAL_WALL_TYPE, WallTypeOption, wall_type
from codecheck.cli.output import STANDARD_OUTPUT, write_all
from codecheck.errors import InputError, Problem
from codecheck.files.text import read_bytes
from codecheck.inputs.schedule.files import base_beside, is_schedule
from codecheck.inputs.starter import starter_from
from codecheck.model.unstated import NOT_STATED
from codecheck.registry import registry
from codecheck.ruleset.loading import load_ruleset, reference_to
from codecheck.ruleset.starter import ruleset_starter


def command(
    file: Annotated[
        str, typer.Argument(help="The file to write: a wall, or a .xlsx or .csv schedule; - for standard output.")
    ] = STANDARD_OUTPUT,
    wall: WallTypeOption = None,
    base: Annotated[Path | None, typer.Option(metavar="FILE", help="A wall file to copy as a schedule's base.")] = None,
    ruleset_from: Annotated[
        str | None, typer.Option(metavar="PARENT", help="Write a ruleset that amends this one, and not a wall.")
    ] = None,
) -> None:
    """Write a commented wall file to start from, a schedule and its base wall, or a ruleset."""
    if ruleset_from:
        if wall or base or is_schedule(Path(file)):
            raise InputError("--ruleset-from writes a .yaml ruleset, and takes neither --type nor --base.")
        _ruleset(file, ruleset_from)
        return
    if wall is None and file in registry().wall_types:
        # `codecheck new slope` means the type; nobody wants an MSE wall in a file of that name.
        file, wall = STANDARD_OUTPUT, file
    if base and (wall or not is_schedule(Path(file))):
        raise InputError("--base goes with a .xlsx or .csv file to write, and takes the place of --type.")
    source = base or registry().wall_types[wall_type(wall or USUAL_WALL_TYPE)].starter
    if source is None:
        raise InputError(f"The wall type {wall} has no starter file.")
    content = read_bytes(source) if base else starter_from(source)
    contents = (
        _schedule(Path(file), source, content, is_sample=not base) if is_schedule(Path(file)) else {file: content}
    )
    _write_new(contents)
    if file != STANDARD_OUTPUT:
        advice = "Add a row for each wall" if base else f'Replace each "{NOT_STATED}" with the value in the submittal'
        typer.echo(f"Wrote {' and '.join(contents)}. {advice}, then run:\n  codecheck check {file} --ruleset RULESET")


def _write_new(contents: dict[str, bytes]) -> None:
    for name in contents:
        if name != STANDARD_OUTPUT and os.path.lexists(name):
            raise InputError(Problem("already exists; choose another name", name))
    write_all(contents)


def _ruleset(file: str, parent: str) -> None:
    if Path(file).stem.lower() in registry().rulesets:
        raise InputError(Problem("has the name of an installed ruleset; choose another", file))
    _write_new({file: ruleset_starter(load_ruleset(parent), reference_to(parent, Path(file).parent)).encode()})
    if file != STANDARD_OUTPUT:
        typer.echo(f"Wrote {file}. Enter your changes, then review them with:\n  codecheck rulesets {file}")


def _schedule(path: Path, source: Path, content: bytes, *, is_sample: bool) -> dict[str, bytes]:
    """The schedule, with columns for the main fields of `source`, and `content` as its base wall."""
    from codecheck.inputs.schedule.reading import read_base
    from codecheck.inputs.schedule.starter import starter_csv, starter_workbook

    write = {".xlsx": starter_workbook, ".csv": starter_csv}.get(path.suffix.lower())
    if write is None:
        raise InputError(Problem("cannot be written; name a .yaml wall file, or a .xlsx or .csv schedule", str(path)))
    base = read_base(read_bytes(source), str(source))
    if not base.data.get("type"):
        raise InputError(base.problem("type", "is required; add it."))
    in_place = os.path.realpath(source) == os.path.realpath(base_beside(path))
    return {str(path): write(base, is_sample)} | ({} if in_place else {str(base_beside(path)): content})

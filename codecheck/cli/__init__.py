"""The command line. Each module under `commands` is the command of its name."""

import atexit
import gc
import io
import sys
from importlib import import_module
from pathlib import Path
from typing import Annotated

import typer

from codecheck.cli.exit_codes import UNUSABLE
from codecheck.cli.output import print_errors
from codecheck.errors import InputError, internal_fault
from codecheck.version import __version__


def _print_version(asked: bool) -> None:
    if asked:
        typer.echo(f"codecheck {__version__}")
        raise typer.Exit


def _program(
    version: Annotated[bool, typer.Option("--version", callback=_print_version, help="Show the version.")] = False,
) -> None:
    """Check earth retaining walls against a design code, clause by clause.

    Exit codes: 0 pass, 1 fail, 2 unusable input, 3 incomplete.
    """


def application(wanted: str = "") -> typer.Typer:
    """Only the wanted command is imported, or all of them when it names none."""
    app = typer.Typer(callback=_program, no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
    names = sorted(path.stem for path in Path(__file__).with_name("commands").glob("[a-z]*.py"))
    for name in [wanted] if wanted in names else names:
        app.command(name)(import_module(f"{__name__}.commands.{name}").command)
    return app


def run(arguments: list[str]) -> None:
    try:
        application(arguments[0] if arguments else "")(arguments, prog_name="codecheck")
    except InputError as error:
        print_errors(error)
        sys.exit(UNUSABLE)


def main() -> None:
    # What start-up makes lives to the end. Collecting it again and again, and once more at exit, is a quarter of a run.
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    try:
        run(sys.argv[1:])
    except Exception as error:
        # Python's own exit code for a crash is 1, which would read as a failed wall.
        print_errors(internal_fault(error))
        sys.exit(UNUSABLE)

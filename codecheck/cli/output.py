"""Writes output files and error messages."""

import os
import shutil
import sys
import uuid
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import IO

from rich.console import Console

from codecheck.errors import InputError, Problem
from codecheck_reports.terminal.style import printable

STANDARD_OUTPUT = "-"


def print_errors(error: InputError) -> None:
    for problem in error.problems:
        print(f"error: {printable(str(problem))}", file=sys.stderr)


def refuse_clashes(outputs: Iterable[str], inputs: Iterable[str | Path]) -> None:
    """Before any work is done: an output must not replace an input or another output, and needs its folder."""
    taken = {os.path.realpath(path) for path in inputs}
    for output in outputs:
        place = output if output == STANDARD_OUTPUT else os.path.realpath(output)
        if place in taken:
            raise InputError(Problem("is named twice, as an output and as an input or another output", output))
        if output != STANDARD_OUTPUT and (Path(place).is_dir() or not Path(place).parent.is_dir()):
            raise InputError(Problem("cannot be written; name a file in a folder that exists", output))
        taken.add(place)


def write_and_report(contents: Mapping[str, bytes | IO[bytes]], screen: Console, asked: Iterable[str] = ()) -> None:
    """Writes the files and reports each, including any that was `asked` for and has no content."""
    write_all(contents)
    for file in asked or contents:
        if file != STANDARD_OUTPUT:
            screen.print(printable(f"{'Wrote' if file in contents else 'Did not write'} {file}"))


def write_all(contents: Mapping[str, bytes | IO[bytes]]) -> None:
    """Each file is replaced whole or not at all, and none is replaced until all are safely on disk."""
    drafts: dict[str, Path] = {}
    name = ""
    try:
        for name, content in contents.items():
            if name == STANDARD_OUTPUT:
                sys.stdout.flush()
                _copy(content, sys.stdout.buffer)
            elif Path(name).exists() and not Path(name).is_file():
                # A device or a pipe must be written to, not replaced.
                with Path(name).open("wb") as device:
                    _copy(content, device)
            else:
                drafts[name] = Path(name).resolve().with_name(f".codecheck-{uuid.uuid4().hex}.tmp")
                with drafts[name].open("xb") as file:
                    _copy(content, file)
                    file.flush()
                    os.fsync(file.fileno())
        for name, draft in drafts.items():
            draft.replace(Path(name).resolve())
    except OSError as error:
        hint = "; close it if it is open in another program" if isinstance(error, PermissionError) else ""
        raise InputError(Problem(f"cannot be written: {error.strerror}{hint}", name)) from None
    finally:
        for draft in drafts.values():
            draft.unlink(missing_ok=True)


def _copy(content: bytes | IO[bytes], file: IO[bytes]) -> None:
    if isinstance(content, bytes):
        file.write(content)
    else:
        content.seek(0)
        shutil.copyfileobj(content, file)

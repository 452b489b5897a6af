"""Finds the walls of a run. Whatever cannot be read takes its place in the order, to be reported."""

import io
import os
import re
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Protocol

from codecheck.errors import InputError, Problem, suggestion
from codecheck.files.text import read_bytes
from codecheck.inputs.schedule.files import (
    BASE_SUFFIX,
    SCHEDULE_SUFFIXES,
    base_beside,
    is_schedule,
    load_base,
    seen_from,
)
from codecheck.inputs.schedule.sheet import LARGEST_SCHEDULE, MAX_ROWS
from codecheck.inputs.wall_file import wall_from_bytes
from codecheck.model.wall import Origin, Wall
from codecheck.phrases import natural_order

MAX_WALLS = MAX_ROWS
# In a folder, a .txt file is more likely a letter than a schedule.
_IN_FOLDERS = {".yaml", ".yml", ".json", *SCHEDULE_SUFFIXES} - {".txt"}
_OWN_JSON = re.compile(rb'\{\s*"format": 1,\s*"program": "codecheck ')
_OWN_WORKBOOK = re.compile(rb"creator[^<>]*>codecheck[ <]")


class Source(Protocol):
    """A wall that has not been read yet. It is small, so that it can be sent to another process."""

    @property
    def id(self) -> str: ...

    @property
    def place(self) -> str: ...

    def wall(self) -> Wall: ...


@dataclass(frozen=True)
class WallFile:
    """It holds its bytes, so the file may change or vanish during a long run."""

    place: str
    content: bytes = b""
    problems: tuple[Problem, ...] = ()

    @property
    def id(self) -> str:
        return Path(self.place).name or self.place

    def wall(self) -> Wall:
        if self.problems:
            raise InputError(*self.problems)
        return wall_from_bytes(self.content, self.place)


@dataclass
class Batch:
    """`files` are all that were read, and `remarks` what a checker should know of how."""

    sources: list[Source] = field(default_factory=list)
    files: list[Path] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)

    def only(self, name: str) -> Source:
        """The wall with this id."""
        names = [_wall_id(source) for source in self.sources]
        found = [source for source, each in zip(self.sources, names, strict=True) if each.lower() == name.lower()]
        if len(found) > 1:
            raise InputError(f"'{name}' is in both {found[0].place} and {found[1].place}; check one file at a time.")
        if not found:
            unread = [each for source in self.sources if isinstance(source, WallFile) for each in source.problems]
            raise InputError(*unread, f"No wall is named '{name}'. {suggestion(name, names)}".strip())
        return found[0]


def gather(paths: Sequence[Path], base: Path | None = None, leave_out: Iterable[str] = ()) -> Batch:
    """Folders are searched to any depth, in the order of their names, without the files in `leave_out`."""
    batch = Batch(files=[base] if base else [])
    given_base = load_base(base) if base else None
    seen = {os.path.realpath(each) for each in (*leave_out, *map(str, batch.files))}
    for path in paths:
        for found in _search(path, seen, batch.remarks) if os.path.isdir(path) else [path]:  # noqa: PTH112
            if isinstance(found, WallFile):
                batch.sources.append(found)
                continue
            batch.files.append(found)
            try:
                batch.sources += _walls_in(found, given_base, batch)
            except InputError as error:
                batch.sources.append(WallFile(str(found), problems=error.problems))
            if len(batch.sources) > MAX_WALLS:
                raise InputError(f"There are more walls than the limit of {MAX_WALLS:,} in one run; split them.")
    if base and not any(map(is_schedule, batch.files)):
        raise InputError("--base is for a CSV or XLSX schedule, and none was given.")
    return batch


def _walls_in(path: Path, base: Origin | None, batch: Batch) -> Sequence[Source]:
    if not is_schedule(path):
        return [WallFile(str(path), read_bytes(path))]
    from codecheck.inputs.schedule.reading import read_schedule

    content = read_bytes(path, LARGEST_SCHEDULE)
    if base is None and base_beside(path).is_file():
        batch.files.append(base_beside(path))
        base = load_base(base_beside(path))
    schedule = read_schedule(content, str(path), base and seen_from(path, base))
    batch.remarks += [f"{path.name}: {remark}" for remark in schedule.remarks]
    return schedule.rows


def _search(folder: Path, seen: set[str], remarks: list[str]) -> list[Path | WallFile]:
    found = list(_below(folder, seen, remarks))
    return found or [_refused(folder, "holds no wall files (.yaml, .json) and no schedules (.csv, .xlsx)")]


def _below(folder: Path, seen: set[str], remarks: list[str]) -> Iterator[Path | WallFile]:
    try:
        paths = sorted(folder.iterdir(), key=lambda path: natural_order(path.name))
    except OSError as error:
        yield _refused(folder, f"cannot be read: {error.strerror}")
        return
    for path in paths:
        real = os.path.realpath(path)
        # ~$ marks the lock file of an open workbook.
        if path.name.startswith((".", "~$")) or path.name == "__MACOSX" or real in seen:
            continue
        seen.add(real)
        if os.path.isdir(path):  # noqa: PTH112 - never raises
            yield from _below(path, seen, remarks)
        elif path.name.lower().endswith(BASE_SUFFIX):
            if not any(is_schedule(each) and base_beside(each) == path for each in paths):
                remarks.append(f"{path.name}: It is named as a base wall, and no schedule beside it uses it.")
        elif path.suffix.lower() in _IN_FOLDERS:
            if not os.path.isfile(path):  # noqa: PTH113 - never raises
                yield _refused(path, "is a broken link, or not an ordinary file")
            elif not _is_own_output(path):
                yield path


def _refused(path: Path, message: str) -> WallFile:
    return WallFile(str(path), problems=(Problem(message, str(path)),))


def _is_own_output(path: Path) -> bool:
    """An earlier run's JSON or comment log, left beside the walls."""
    try:
        if path.suffix.lower() == ".xlsx":
            with zipfile.ZipFile(path) as archive, archive.open("docProps/core.xml") as properties:
                return bool(_OWN_WORKBOOK.search(properties.read(io.DEFAULT_BUFFER_SIZE)))
        with path.open("rb") as file:
            return bool(_OWN_JSON.match(file.read(100)))
    except Exception:
        # Reading it as an input will say what is wrong with it.
        return False


def _wall_id(source: Source) -> str:
    try:
        return source.wall().id if isinstance(source, WallFile) else source.id
    except InputError:
        return source.id

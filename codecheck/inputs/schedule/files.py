"""Schedules and base walls on disk."""

import os
from dataclasses import replace
from pathlib import Path

from codecheck.files.text import read_bytes
from codecheck.model.wall import Origin

# Workbooks in the older and the open formats are listed so that they are refused with a remedy.
SCHEDULE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".xlsb", ".ods")
BASE_SUFFIX = ".base.yaml"


def is_schedule(path: Path) -> bool:
    return path.suffix.lower() in SCHEDULE_SUFFIXES


def base_beside(schedule: Path) -> Path:
    """The base wall that a schedule takes when no other is given."""
    return schedule.with_suffix(BASE_SUFFIX)


def load_base(path: Path) -> Origin:
    from codecheck.inputs.schedule.reading import read_base

    return read_base(read_bytes(path), str(path))


def seen_from(schedule: Path, base: Origin) -> Origin:
    """A ruleset file that the base names lies beside the base, and a row looks for it beside the schedule."""
    named, folder = base.data.get("ruleset"), Path(base.file).parent
    if not isinstance(named, str) or folder == schedule.parent or not os.path.isfile(folder / named):  # noqa: PTH113
        return base
    return replace(base, data={**base.data, "ruleset": str((folder / named).absolute())})

"""Schedules and base walls on disk."""

from pathlib import Path

from codecheck.model.wall import Origin
from codecheck.reading.text import read_bytes

# Workbooks in the older and the open formats are listed so that they are refused with a remedy.
SCHEDULE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".xlsb", ".ods")
BASE_SUFFIX = ".base.yaml"


def is_schedule(path: Path) -> bool:
    return path.suffix.lower() in SCHEDULE_SUFFIXES


def base_beside(schedule: Path) -> Path:
    """The base wall that a schedule takes when no other is given."""
    return schedule.with_suffix(BASE_SUFFIX)


def load_base(path: Path) -> Origin:
    from codecheck.schedule.reading import read_base

    return read_base(read_bytes(path), str(path))

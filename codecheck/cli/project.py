"""`codecheck check` on many walls: its progress bar and its error messages."""

import contextlib
import sys
from collections.abc import Generator, Iterator, Sequence
from typing import TypeVar

from codecheck.cli.output import print_errors
from codecheck.errors import InputError, Problem
from codecheck.inputs.sources import Batch
from codecheck.service.checking import Checker
from codecheck.service.project import ProjectRun
from codecheck.units import System
from codecheck_reports.terminal.style import console

_REPEATS_SHOWN = 5


Item = TypeVar("Item")


def run_project(
    batch: Batch, checker: Checker, system: System | None, formats: Sequence[str], jobs: int | None
) -> ProjectRun:
    run = ProjectRun(batch, checker, system, formats, jobs, _with_progress)
    print_errors(InputError(*_without_repeats(run.project.problems)))
    return run


def _without_repeats(problems: Sequence[Problem]) -> Iterator[Problem]:
    """Shortens repeated errors, since one fault in a base wall or a ruleset is reported for every row."""
    alike: dict[tuple[str, str], list[Problem]] = {}
    for problem in dict.fromkeys(problems):
        alike.setdefault((problem.file, problem.message), []).append(problem)
    for (file, _), group in alike.items():
        yield from group[:_REPEATS_SHOWN]
        if len(group) > _REPEATS_SHOWN:
            yield Problem(f"the same in {len(group) - _REPEATS_SHOWN:,} more places", file)


def _with_progress(items: Generator[Item, None, None], total: int, doing: str) -> Iterator[Item]:
    with contextlib.closing(items):
        if not sys.stderr.isatty():
            yield from items
            return
        from rich.progress import MofNCompleteColumn, Progress

        # No thread redraws the bar, since workers may be forked while it shows.
        columns = (*Progress.get_default_columns(), MofNCompleteColumn())
        with Progress(*columns, console=console(stderr=True), auto_refresh=False, transient=True) as progress:
            task = progress.add_task(doing, total=total)
            for done, item in enumerate(items, start=1):
                progress.update(task, completed=done, refresh=done % (total // 200 + 1) == 0)
                yield item

"""`codecheck check` on many walls."""

import contextlib
import os
import sys
import tempfile
from collections.abc import Generator, Iterator, Sequence
from dataclasses import dataclass
from typing import IO, TypeVar

from codecheck.batch.checking import Checker, Rechecked, Unusable
from codecheck.batch.sources import Batch, Source
from codecheck.batch.spreading import in_order, jobs_for
from codecheck.cli.output import complain
from codecheck.errors import InputError, Problem
from codecheck.registry import registry
from codecheck.units import System
from codecheck_reports.comments import WallLog, wall_log
from codecheck_reports.json_result import wall_record
from codecheck_reports.project.json_stream import JsonStream, encoded
from codecheck_reports.project.summary import MOST_WALLS_SOLVED, Project, WallSummary, summarise
from codecheck_reports.terminal.style import console

Item = TypeVar("Item")

# The formats that can say which walls they lack.
FORMATS = ("json", "xlsx", "html", "pdf")
_REPEATS_SHOWN = 5


@dataclass(frozen=True)
class _Checked:
    summary: WallSummary
    record: bytes
    log: WallLog | None


@dataclass(frozen=True)
class _Work:
    """What a worker does. Results cannot leave their process, so it gives back only what the outputs need."""

    checker: Checker
    system: System | None
    formats: frozenset[str]
    remedies: bool

    def check(self, source: Source) -> _Checked | Unusable:
        try:
            result = self.checker(source)
            return _Checked(
                summarise(result, source.place),
                encoded(wall_record(result, self.system, remedies=self.remedies)) if "json" in self.formats else b"",
                wall_log(result, self.system, remedies=self.remedies) if "xlsx" in self.formats else None,
            )
        except InputError as error:
            placed = (each if each.file else Problem(str(each), source.place) for each in error.problems)
            return Unusable(source.id, source.place, tuple(placed))
        except Exception as error:
            if os.environ.get("CODECHECK_DEBUG"):
                raise
            message = f"Internal fault: {error!r}. Set CODECHECK_DEBUG=1 for the details, and report it."
            return Unusable(source.id, source.place, (Problem(message, source.place),))

    def page(self, numbered: tuple[int, Source]) -> str:
        from codecheck_reports.project.report import wall_page

        return wall_page(self.checker(numbered[1]), self.system, numbered[0])


class ProjectRun:
    """Checks a batch as it is made, and then renders it in any of the formats that it was told of."""

    def __init__(
        self, batch: Batch, ruleset: str | None, system: System | None, formats: Sequence[str], jobs: int | None
    ) -> None:
        self._work = _Work(Checker(ruleset), system, frozenset(formats), len(batch.sources) <= MOST_WALLS_SOLVED)
        self._jobs = jobs
        self._sources: list[Source] = []
        self._summaries: list[WallSummary] = []
        self._unusable: list[Unusable] = []
        self._logs: list[WallLog] = []
        self._pages: dict[int, str] | None = None
        try:
            self._json = self._check(batch.sources)
        except OSError as error:
            raise InputError(f"The run was stopped: {error.strerror or error}.") from None
        self.project = Project(self._summaries, self._unusable, batch.remarks)
        complain(InputError(*_without_repeats([problem for each in self._unusable for problem in each.problems])))

    def _check(self, sources: Sequence[Source]) -> IO[bytes] | None:
        # The JSON of thousands of walls waits on disk, in a file that no interruption can leave behind.
        stream = JsonStream(tempfile.TemporaryFile()) if "json" in self._work.formats else None  # noqa: SIM115
        outcomes = in_order(self._work.check, sources, jobs_for(len(sources), self._jobs))
        for outcome, source in zip(_with_progress(outcomes, len(sources), "Checking"), sources, strict=True):
            if isinstance(outcome, Unusable):
                self._unusable.append(outcome)
                continue
            self._sources.append(source)
            self._summaries.append(outcome.summary)
            if outcome.log:
                self._logs.append(outcome.log)
            if stream:
                stream.add(outcome.record)
        return stream.finish(self._unusable) if stream else None

    def render(self, name: str) -> bytes | IO[bytes]:
        if name == "json" and self._json:
            return self._json
        if name == "xlsx":
            from codecheck_reports.workbook import workbook

            logs = [self._logs[index] for index in self.project.worst_first]
            return workbook(logs, [str(problem) for each in self._unusable for problem in each.problems])
        if name == "html":
            return self._report(printed=False).encode()
        if name == "pdf":
            from codecheck_reports.audit.pdf import pdf_of

            return pdf_of([self._report(printed=True)])
        return registry().renderers[name].render(Rechecked(self._work.checker, self._sources), self._work.system)

    def _report(self, *, printed: bool) -> str:
        from codecheck_reports.project.report import project_page, walls_to_show

        if self._pages is None:
            shown = walls_to_show(self.project)
            numbered = [(number, self._sources[index]) for index, number in shown.items()]
            pages = in_order(self._work.page, numbered, jobs_for(len(shown), self._jobs))
            self._pages = dict(zip(shown, _with_progress(pages, len(shown), "Reporting"), strict=True))
        return project_page(self.project, self._pages, printed=printed)


def _without_repeats(problems: Sequence[Problem]) -> Iterator[Problem]:
    """One fault in a base wall or a ruleset spoils every row, and would fill the screen."""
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

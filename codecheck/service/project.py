"""Checks many walls, and renders the project report."""

import tempfile
from collections.abc import Callable, Generator, Iterable, Sequence
from dataclasses import dataclass
from typing import IO, Any

from codecheck.batch.parallel import in_order, jobs_for
from codecheck.batch.results import Rechecked, Unusable
from codecheck.errors import InputError
from codecheck.inputs.sources import Batch, Source
from codecheck.result import Result
from codecheck.service.exports import RENDERING, export
from codecheck.units import System
from codecheck_reports.comments import WallLog, wall_log
from codecheck_reports.json_result import wall_record
from codecheck_reports.project.json_stream import JsonStream, encoded
from codecheck_reports.project.summary import MAX_WALLS_SOLVED, Project, WallSummary, summarize

# The formats that can say which walls they lack.
FORMATS = ("json", "xlsx", "html", "pdf")


# Takes items as they are made, their number and what is being done, and passes the items on.
Watcher = Callable[[Generator[Any, None, None], int, str], Iterable[Any]]


@dataclass(frozen=True)
class _Checked:
    summary: WallSummary
    record: bytes
    log: WallLog | None


@dataclass(frozen=True)
class _Work:
    """The task of a worker process. Results cannot leave their process, so it returns only what the outputs need."""

    checker: Callable[[Source], Result]
    system: System | None
    formats: frozenset[str]
    remedies: bool

    def check(self, source: Source) -> _Checked | Unusable:
        try:
            result = self.checker(source)
            return _Checked(
                summarize(result, source.place),
                encoded(wall_record(result, self.system, remedies=self.remedies)) if "json" in self.formats else b"",
                wall_log(result, self.system, remedies=self.remedies) if "xlsx" in self.formats else None,
            )
        except Exception as error:
            return Unusable.of(source, error)

    def page(self, numbered: tuple[int, Source]) -> str:
        from codecheck_reports.project.report import wall_page

        return wall_page(self.checker(numbered[1]), self.system, numbered[0])


class ProjectRun:
    """Checks a batch as it is made, and then renders it in any of the formats that it was told of."""

    def __init__(
        self,
        batch: Batch,
        checker: Callable[[Source], Result],
        system: System | None,
        formats: Sequence[str],
        jobs: int | None = 1,
        watcher: Watcher = lambda items, _total, _doing: items,
    ) -> None:
        self._work = _Work(checker, system, frozenset(formats), len(batch.sources) <= MAX_WALLS_SOLVED)
        self._jobs, self._watcher = jobs, watcher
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

    def _check(self, sources: Sequence[Source]) -> IO[bytes] | None:
        # The JSON of thousands of walls waits on disk, in a file that no interruption can leave behind.
        stream = JsonStream(tempfile.TemporaryFile()) if "json" in self._work.formats else None  # noqa: SIM115
        outcomes = in_order(self._work.check, sources, jobs_for(len(sources), self._jobs))
        for outcome, source in zip(self._watcher(outcomes, len(sources), "Checking"), sources, strict=True):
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
            return workbook(logs, map(str, self.project.problems), self.project.remarks)
        if name == "html":
            return self._report(printed=False).encode()
        if name == "pdf":
            from codecheck_reports.audit.pdf import pdf_of

            page = self._report(printed=True)
            with RENDERING:
                return pdf_of([page])
        return export(Rechecked(self._work.checker, self._sources), name, self._work.system)

    def _report(self, *, printed: bool) -> str:
        from codecheck_reports.project.report import project_page, walls_to_show

        if self._pages is None:
            shown = walls_to_show(self.project)
            numbered = [(number, self._sources[index]) for index, number in shown.items()]
            pages = in_order(self._work.page, numbered, jobs_for(len(shown), self._jobs))
            self._pages = dict(zip(shown, self._watcher(pages, len(shown), "Reporting"), strict=True))
        return project_page(self.project, self._pages, printed=printed)

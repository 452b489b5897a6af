"""The files that the workbench hands out, made by the same renderers as the command line's."""

import threading
from typing import Literal

from codecheck.batch.sources import Batch
from codecheck.errors import InputError
from codecheck.registry import registry
from codecheck_reports.project.run import ProjectRun
from codecheck_reports.workbench.draft import Draft
from codecheck_reports.workbench.schedule import ScheduleView

# Each request has a thread of its own, and WeasyPrint is not made to run in two at once.
_RENDERING = threading.Lock()


class Download(Draft):
    format: Literal["pdf", "html", "xlsx", "yaml"]


class ProjectDownload(ScheduleView):
    format: Literal["pdf", "html", "xlsx"]


def content_of(download: Download) -> bytes:
    """The wall file is given even with mistakes in it, so that unfinished work can be saved."""
    if download.format == "yaml":
        return download.content
    with _RENDERING:
        return registry().renderers[download.format].render([download.result()], download.units)


def project_content_of(download: ProjectDownload) -> bytes:
    schedule = download.schedule
    batch = Batch(list(schedule.rows), remarks=[f"{download.file.name}: {remark}" for remark in schedule.remarks])
    run = ProjectRun(batch, download.result, download.units, [download.format])
    if not run.project.walls:
        raise InputError("No wall of the schedule could be checked.")
    with _RENDERING:
        content = run.render(download.format)
    assert isinstance(content, bytes)
    return content

"""The files that the workbench hands out, made by the same renderers as the command line's."""

from typing import Literal

from codecheck.errors import InputError
from codecheck.inputs.sources import Batch
from codecheck.service.exports import export
from codecheck.service.project import ProjectRun
from codecheck.workbench.draft import Draft
from codecheck.workbench.schedule import ScheduleView


class Download(Draft):
    format: Literal["pdf", "html", "xlsx", "yaml"]


class ProjectDownload(ScheduleView):
    format: Literal["pdf", "html", "xlsx"]


def content_of(download: Download) -> bytes:
    """The wall file is given even with mistakes in it, so that unfinished work can be saved."""
    if download.format == "yaml":
        return download.content
    return export([download.result()], download.format, download.units)


def project_content_of(download: ProjectDownload) -> bytes:
    schedule = download.schedule
    batch = Batch(list(schedule.rows), remarks=[f"{download.file.name}: {remark}" for remark in schedule.remarks])
    run = ProjectRun(batch, download.checker, download.units, [download.format])
    if not run.project.walls:
        raise InputError("No wall of the schedule could be checked.")
    content = run.render(download.format)
    assert isinstance(content, bytes)
    return content

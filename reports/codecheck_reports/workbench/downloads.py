"""The files that the workbench hands out, made by the same renderers as the command line's."""

import threading
from typing import Literal

from codecheck.batch.checking import Unusable
from codecheck.errors import InputError
from codecheck.registry import registry
from codecheck_reports.audit.pdf import pdf_of
from codecheck_reports.comments import wall_log
from codecheck_reports.project.report import project_page, wall_page, walls_to_show
from codecheck_reports.project.summary import MOST_WALLS_SOLVED, Project, summarise
from codecheck_reports.workbench.draft import Draft
from codecheck_reports.workbench.schedule import ScheduleView
from codecheck_reports.workbook import workbook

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
    solving = len(schedule.rows) <= MOST_WALLS_SOLVED
    unusable, checked, summaries, logs = [], [], [], []
    for row in schedule.rows:
        outcome = download.outcome(row)
        if isinstance(outcome, Unusable):
            unusable.append(outcome)
            continue
        checked.append(row)
        summaries.append(summarise(outcome, row.place))
        if download.format == "xlsx":
            logs.append(wall_log(outcome, download.units, remedies=solving))
    if not checked:
        raise InputError("No wall of the schedule could be checked.")
    remarks = [*([f"The base wall is {download.base.name}."] if download.base else []), *schedule.remarks]
    project = Project(summaries, unusable, [f"{download.file.name}: {remark}" for remark in remarks])
    if download.format == "xlsx":
        problems = [str(problem) for each in unusable for problem in each.problems]
        return workbook([logs[index] for index in project.worst_first], problems)
    shown = walls_to_show(project).items()
    pages = {index: wall_page(download.result(checked[index]), download.units, number) for index, number in shown}
    page = project_page(project, pages, printed=download.format == "pdf")
    with _RENDERING:
        return pdf_of([page]) if download.format == "pdf" else page.encode()

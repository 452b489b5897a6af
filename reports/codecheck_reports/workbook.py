"""The comment log as a workbook, for the designer to answer in."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from codecheck.phrases import listed
from codecheck.result import Result
from codecheck.units import System
from codecheck_reports.comments import WallLog, wall_log
from codecheck_reports.spreadsheets import add_sheet, new_workbook, saved

# Each sheet's headings, with their widths in characters.
_COMMENTS = {
    "No.": 7, "Wall": 16, "Kind": 13, "Clause": 24, "Subject": 30, "Finding": 62, "Required action": 46,
    "Response": 40, "Disposition": 16, "Item": 26, "Basis": 13,
}  # fmt: skip
_WALLS = {
    "No.": 7,
    "Wall": 26,
    "Ruleset": 18,
    "Verdict": 13,
    "Governing check": 36,
    "Ratio": 9,
    "Comments": 12,
    "Scope": 70,
}
_CHECKLIST = {"Article": 30, "Title": 36, "Confirm on the plans": 80, "Walls": 30, "Result": 30}
_SUBMITTED_VALUES = {
    "Wall": 16, "Identifier": 38, "Figure": 40, "Submitted": 16, "Computed": 16, "Difference": 13, "Status": 12,
    "Side": 9, "Remark": 70,
}  # fmt: skip


def render(results: Sequence[Result], system: System | None) -> bytes:
    return workbook([wall_log(result, system) for result in results])


def workbook(logs: Sequence[WallLog], problems: Iterable[str] = (), remarks: Sequence[str] = ()) -> bytes:
    """`problems` are the rows and files that could not be checked, and `remarks` say how the rest were read.

    Of several walls, 3.2 is wall 3's comment 2.
    """
    book = new_workbook()
    problems = list(problems)
    add_sheet(book, "Comments", _COMMENTS, _comment_rows(logs, problems))
    walls = (
        (number, log.wall, log.ruleset, log.verdict, log.governing, log.ratio, len(log.comments), log.scope)
        for number, log in enumerate(logs, start=1)
    )
    add_sheet(book, "Walls", _WALLS, walls, {"Ratio": "ratio"})
    if submitted := [
        (log.wall, row.id, row.title, row.submitted, row.computed, row.difference, row.status, row.side, row.hint)
        for log in logs
        for row in log.submitted
    ]:
        add_sheet(book, "Submitted figures", _SUBMITTED_VALUES, submitted, {"Difference": "share"})
    walls_by_item: dict[tuple[str, str, str], list[str]] = {}
    for log in logs:
        for item in log.checklist:
            walls_by_item.setdefault(item, []).append(log.wall)
    if walls_by_item:
        rows = ((*item, listed(names, 10), "") for item, names in walls_by_item.items())
        add_sheet(book, "Reviewer's checklist", _CHECKLIST, rows)
    if remarks:
        add_sheet(book, "How it was read", {"Remark": 140}, ([remark] for remark in remarks))
    return saved(book)


def _comment_rows(logs: Sequence[WallLog], problems: Sequence[str]) -> Iterator[tuple[Any, ...]]:
    for number, problem in enumerate(problems, start=1):
        yield f"0.{number}", "", "unusable", "", "Not checked", problem, "Correct the input.", "", "", "", ""
    for position, log in enumerate(logs, start=1):
        for each in log.comments:
            label = f"{position}.{each.number}" if len(logs) > 1 or problems else each.number
            said = (each.kind, each.clause, each.subject, each.finding, each.action)
            yield label, log.wall, *said, "", "", each.item, each.basis

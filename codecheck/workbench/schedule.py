"""A schedule as a list of walls, and each of its rows as a wall for the form."""

import re
from dataclasses import replace
from functools import lru_cache
from typing import Any

from pydantic import BaseModel

from codecheck.batch.results import Unusable
from codecheck.errors import InputError
from codecheck.inputs.schedule.reading import Schedule, read_base, read_schedule
from codecheck.inputs.schedule.row import Row
from codecheck.result import Result
from codecheck.service.checking import Checker
from codecheck.units import System
from codecheck.workbench.opening import editable
from codecheck.workbench.uploads import Upload
from codecheck_reports.project.summary import summarize
from codecheck_reports.wording import place_text

MAX_WALLS = 2000


class ScheduleView(BaseModel):
    """Without `ruleset`, each row names its own."""

    file: Upload
    base: Upload | None = None
    ruleset: str = ""
    units: System | None = None

    @property
    def schedule(self) -> Schedule:
        return _read(self.file, self.base)

    @property
    def checker(self) -> Checker:
        return Checker(self.ruleset, by_name_only=True)

    def outcome(self, row: Row) -> Result | Unusable:
        try:
            return self.checker(row)
        except InputError as error:
            return Unusable.of(row, error)


class RowWanted(ScheduleView):
    row: int


@lru_cache(maxsize=1)
def _read(file: Upload, base: Upload | None) -> Schedule:
    schedule = read_schedule(file.content, file.name, read_base(base.content, base.name) if base else None)
    if len(schedule.rows) > MAX_WALLS:
        raise InputError(
            f"{file.name} has {len(schedule.rows):,} walls, and the workbench lists up to {MAX_WALLS:,}. "
            "Split it, or check it with `codecheck check`."
        )
    return schedule


def list_walls(view: ScheduleView) -> dict[str, Any]:
    """Rows that could not be checked, and then the walls, the worst first."""
    rows = view.schedule.rows
    if not view.ruleset and (unnamed := [row for row in rows if row.origin.data and "ruleset" not in row.origin.data]):
        return {"needsRuleset": True, "type": unnamed[0].origin.data.get("type")}
    unusable, walls = [], []
    for index, row in enumerate(rows):
        listed = {
            "row": index,
            "id": row.id,
            "line": row.origin.row,
            "opens": bool(row.origin.data) and not row.problems,
        }
        outcome = view.outcome(row)
        if isinstance(outcome, Unusable):
            said = "\n".join(str(replace(each, file="")) for each in outcome.problems)
            unusable.append(listed | {"verdict": "unusable", "remark": said})
        else:
            order, columns = _columns(outcome)
            walls.append((order, listed | columns))
    walls.sort(key=lambda each: each[0])
    return {"walls": [*unusable, *(wall for _, wall in walls)], "remarks": view.schedule.remarks}


def _columns(result: Result) -> tuple[tuple[int, float], dict[str, Any]]:
    summary, governing = summarize(result), result.governing
    where = place_text(governing.calculation).lower() if governing else ""
    return summary.order, {
        "verdict": summary.verdict,
        "ruleset": summary.ruleset,
        "remark": f"{summary.scope} {summary.tally}".strip()
        + (f"; submitted figures in dispute: {summary.disputed}" if summary.disputed else ""),
        "governing": governing and governing.title + (f" ({where})" if where else ""),
        "ratio": summary.ratio,
        "ratioText": summary.ratio_text,
    }


def open_row(wanted: RowWanted) -> dict[str, Any]:
    rows = wanted.schedule.rows
    if not 0 <= wanted.row < len(rows):
        raise InputError("The schedule has no such row.")
    row = rows[wanted.row]
    # The data of such a row lacks its faulty cells, and could pass without them.
    if row.problems:
        raise InputError(*row.problems)
    data = {**row.origin.data, **({"ruleset": wanted.ruleset} if wanted.ruleset else {})}
    return editable(replace(row.origin, data=data), re.sub(r"[^\w.+-]+", "-", row.id))

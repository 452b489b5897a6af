"""A schedule as a list of walls, and each of its rows as a wall for the form."""

import re
from dataclasses import replace
from functools import lru_cache
from typing import Any, Literal

from pydantic import BaseModel

from codecheck.checking import check
from codecheck.errors import InputError
from codecheck.result import Result
from codecheck.schedule.reading import Schedule, read_base, read_schedule
from codecheck.schedule.row import Row
from codecheck_reports.wording import place_text, ratio_text, tally
from codecheck_reports.workbench.catalogue import installed_ruleset
from codecheck_reports.workbench.opening import editable
from codecheck_reports.workbench.uploads import Upload

MOST_WALLS = 2000
_WORST_FIRST = ("unusable", "fail", "incomplete", "pass")


class ScheduleView(BaseModel):
    """Without `ruleset`, each row names its own."""

    file: Upload
    base: Upload | None = None
    ruleset: str = ""
    units: Literal["us", "si"] | None = None

    @property
    def schedule(self) -> Schedule:
        return _read(self.file, self.base)

    def result(self, row: Row) -> Result:
        wall = row.wall()
        return check(wall, installed_ruleset(self.ruleset or wall.ruleset))


class RowWanted(ScheduleView):
    row: int


@lru_cache(maxsize=1)
def _read(file: Upload, base: Upload | None) -> Schedule:
    schedule = read_schedule(file.content, file.name, read_base(base.content, base.name) if base else None)
    if len(schedule.rows) > MOST_WALLS:
        raise InputError(
            f"{file.name} has {len(schedule.rows):,} walls, and the workbench lists up to {MOST_WALLS:,}. "
            "Split it, or check it with `codecheck check`."
        )
    return schedule


def list_walls(view: ScheduleView) -> dict[str, Any]:
    rows = view.schedule.rows
    if not view.ruleset and any(row.origin.data and not row.origin.data.get("ruleset") for row in rows):
        return {"needsRuleset": True, "types": sorted({str(row.origin.data.get("type", "")) for row in rows} - {""})}
    walls = [
        {"row": index, "id": row.id, "line": row.origin.row, **_summary(view, row)} for index, row in enumerate(rows)
    ]
    walls.sort(key=lambda wall: (_WORST_FIRST.index(wall["verdict"]), wall.get("ratio") or 0))
    return {"walls": walls, "remarks": view.schedule.remarks}


def _summary(view: ScheduleView, row: Row) -> dict[str, Any]:
    try:
        result = view.result(row)
    except InputError as error:
        said = (str(replace(each, file="")) for each in error.problems)
        return {"verdict": "unusable", "remark": "\n".join(said), "opens": bool(row.origin.data) and not row.problems}
    summary = {"verdict": result.verdict, "ruleset": result.ruleset.name, "remark": tally(result), "opens": True}
    if governing := result.governing:
        where = place_text(governing.calculation).lower()
        title = governing.title + (f" ({where})" if where else "")
        return summary | {"governing": title, "ratio": governing.ratio, "ratioText": ratio_text(governing)}
    return summary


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

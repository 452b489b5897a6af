"""Turns uploads, an example or a starter file into what the page holds."""

from pathlib import Path, PurePath
from typing import Any

from pydantic import BaseModel
from starlette.exceptions import HTTPException

from codecheck.errors import InputError
from codecheck.files.document import read_document
from codecheck.inputs.schedule.files import is_schedule
from codecheck.inputs.schedule.headings import type_named
from codecheck.inputs.starter import starter_from
from codecheck.inputs.wall_file import without_unstated_records
from codecheck.model.wall import FORMAT, Origin
from codecheck.registry import registry
from codecheck.service.checking import installed_ruleset
from codecheck.workbench import catalog
from codecheck.workbench.uploads import Upload


class Uploads(BaseModel):
    files: list[Upload]


class Sample(BaseModel):
    name: str


def open_uploads(uploads: Uploads) -> dict[str, Any]:
    schedules = [each for each in uploads.files if is_schedule(Path(each.name))]
    walls = [each for each in uploads.files if each not in schedules]
    if not uploads.files or len(schedules) > 1 or len(walls) > 1:
        raise InputError("Open one wall file, or one schedule with its base wall file.")
    return _schedule(schedules[0], walls[0] if walls else None) if schedules else _wall(walls[0])


def open_sample(sample: Sample) -> dict[str, Any]:
    offer = (catalog.examples() | catalog.starters() | catalog.schedules()).get(sample.name)
    if offer is None:
        raise HTTPException(404, "There is no such example.")
    if sample.name in catalog.starters():
        return _wall(Upload.model_construct(name=sample.name, content=starter_from(offer.path)))
    file = _shipped(offer.path, sample.name)
    return _schedule(file, _shipped(offer.base, offer.base.name)) if offer.base else _wall(file, offer.ruleset)


def _shipped(path: Path, name: str) -> Upload:
    return Upload.model_construct(name=name, content=path.read_bytes())


def _schedule(file: Upload, base: Upload | None) -> dict[str, Any]:
    return {"schedule": {"file": file.model_dump(mode="json"), "base": base and base.model_dump(mode="json")}}


def _wall(file: Upload, usual_ruleset: str = "") -> dict[str, Any]:
    """A wall with mistakes opens, to be put right in the form. A field given twice would not show there."""
    origin, problems = read_document(file.content, file.name)
    if hidden := [each for each in problems if not each.message.startswith("has no value")]:
        raise InputError(*hidden)
    return editable(origin, PurePath(file.name).stem or "wall", usual_ruleset)


def editable(origin: Origin, name: str, usual_ruleset: str = "") -> dict[str, Any]:
    # The file's name stands in for an id, and may not survive a download.
    data = {"id": name, **without_unstated_records(origin.data)}
    data["type"] = type_named(data.get("type"))
    if fault := registry().unknown_wall_type(data["type"]):
        raise InputError(origin.problem("type", fault if data["type"] else "is not given, so this is no wall file."))
    # The form has no field for it.
    if str(data.get("format")) != str(FORMAT):
        raise InputError(origin.problem("format", f"must be given, and must be {FORMAT}"))
    notice = ""
    if named := data.pop("ruleset", usual_ruleset):
        try:
            installed_ruleset(named)
            # It is offered by its file's name, which need not be the name that it has in reports.
            data["ruleset"] = named.lower()
        except InputError as error:
            notice = error.problems[0].message
    return {"name": f"{name}.yaml", "data": data, "notice": notice}
